"""The interlocking table on a station's page."""

from playwright.sync_api import expect

from tests.app.web.pages import open_station


def test_a_row_lights_its_route_and_flanks_by_mouse_and_by_keyboard(audited, page):
    open_station(page, "Светлояр")
    drawings = page.locator("figure:visible").count()
    page.get_by_role("link", name="Interlocking table").first.click()
    expect(page.locator(".interlocking .draft")).to_contain_text("draft for an engineer to check")
    expect(page.locator("figure:visible")).to_have_count(1)
    rows = page.locator(".sheet[data-sheet=routes] tr[data-lit]")
    rows.first.click()
    colours = {
        page.locator(f".on-{part} path").first.evaluate("node => getComputedStyle(node).stroke")
        for part in ("route", "flank")
    }
    assert len(colours) == 2
    first = page.locator(".on-route").all_text_contents()
    page.keyboard.press("ArrowDown")
    expect(rows.nth(1)).to_have_attribute("aria-current", "true")
    assert page.locator(".on-route").all_text_contents() != first
    page.locator(".interlocking").get_by_role("link", name="Close").click()
    expect(page.locator("figure:visible")).to_have_count(drawings)
    expect(page.locator(".on-route, .interlocking")).to_have_count(0)


def test_the_table_of_a_plan_that_is_not_stored_is_refused(audited, api):
    answer = api.get(f"stations/{api.station('Светлояр')}/interlocking", params={"document": "other.sps"})
    assert answer.status_code == 404

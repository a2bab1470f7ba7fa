"""Files dropped on the page wait their turn, and destroy no other document."""

import pytest
from playwright.sync_api import expect

from tests.app.conftest import LOOP
from tests.app.web.pages import drop

pytestmark = pytest.mark.usefixtures("audited")


def send(page, region, files):
    drop(page, files)
    page.get_by_label("Into the region").fill(region)
    page.get_by_role("button", name="Load and audit").click()


def paths(store, region):
    cypher = "MATCH (:Region {name: $region})-->(document:Document) RETURN document.path AS path ORDER BY path"
    return [row["path"] for row in store.query(cypher, {"region": region}).rows]


def test_a_second_upload_waits_its_turn_and_both_outcomes_outlive_a_reload(page, audited):
    for station in ("Первая", "Вторая"):
        with page.expect_response(lambda response: response.request.method == "POST"):
            send(page, "Queue", {f"{station}.sps": LOOP.replace("Разъезд", station)})
    drop(page, {"later.sps": LOOP})
    expect(page.locator(".report h2")).to_have_count(2)
    expect(page.locator(".files li")).to_contain_text("later.sps")
    page.reload()
    expect(page.locator(".report .loaded dd")).to_have_text(["1", "1"])
    assert paths(audited, "Queue") == ["Вторая.sps", "Первая.sps"]

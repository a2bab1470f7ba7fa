"""Files dropped on the page wait their turn, and destroy no other document."""

import pytest
from playwright.sync_api import expect

from tests.app.conftest import LOOP, REGION
from tests.app.web.pages import downloaded, drop, visit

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


def outcome(page):
    return page.locator(".report .documents li > *")


def test_a_corrected_file_dropped_alone_replaces_its_document_and_says_so(page, audited):
    before = paths(audited, "Example line")
    corrected = (REGION / "svetloyar" / "two-rail.xml").read_bytes() + b"<!-- corrected -->"
    send(page, "Example line", {"two-rail.xml": corrected})
    expect(outcome(page)).to_have_text(["svetloyar/two-rail.xml", "replaced svetloyar/two-rail.xml"])
    assert paths(audited, "Example line") == before


def test_two_stations_in_files_of_one_name_are_both_kept(page, audited):
    for folder, path in {"olkhovka": "schematic.xml", "vereskovy": "schematic (2).xml"}.items():
        send(page, "Namesakes", {"schematic.xml": (REGION / folder / "schematic.xml").read_bytes()})
        expect(outcome(page)).to_have_text([path, "new"])
    page.get_by_role("link", name="Open the region").click()
    for station in ("Ольховка", "Вересковый"):
        expect(page.locator("#region aside li a", has=page.get_by_text(station, exact=True))).not_to_contain_text(
            "no plan"
        )


def test_two_stations_written_in_the_editor_load_as_two(page, audited):
    for station in ("Первая", "Вторая"):
        visit(page, "Editor")
        page.get_by_label("The plan's text").fill(LOOP.replace("Разъезд", station))
        name, file = downloaded(page, "Download .sps")
        send(page, "Written", {name: file.read_bytes()})
        expect(outcome(page)).to_have_text([f"{station}.sps", "new"])
    assert paths(audited, "Written") == ["Вторая.sps", "Первая.sps"]


def test_a_map_cut_in_mid_row_is_refused_and_changes_nothing(page, audited):
    state = "MATCH (n) RETURN count(n) AS nodes, collect(n.stamp) AS stamps, collect(n.fingerprint) AS findings"
    before = audited.query(state).rows
    cut = (REGION / "whole-line-map.csv").read_bytes()[:20_000]
    assert not cut.endswith(b"\n")
    send(page, "Example line", {"whole-line-map.csv": cut})
    expect(page.locator(".report .failure")).to_contain_text("whole-line-map.csv")
    assert audited.query(state).rows == before

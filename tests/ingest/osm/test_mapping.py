"""Extracts as people really map and download them."""

import json

import networkx as nx
import osmium
import pytest

from railgraph.cli.views.route_lists import list_routes
from railgraph.ingest import osm
from railgraph.ingest.survey.signals import signal_attributes
from railgraph.ingest.survey.tags import kilometre
from railgraph.model.errors import InputError
from railgraph.model.routes import RouteTable, RoutingError
from railgraph.pipeline.files.opening import open_plans
from railgraph.queries.write.rows import GraphRows
from railgraph.services.capacity.ways import WayFinder
from railgraph.services.circuits.derive import derive_circuits, whole_marks_assumed
from railgraph.services.findings.wording import word
from railgraph.services.interlocking.routes import derive_routes
from tests.checking import checked
from tests.ingest.osm.extracts import Sketch, kinds, line

MAIN = {"railway": "signal", "railway__signal__direction": "forward", "railway__signal__main": "yes"}
MIDDLE = (0, 0)


def signalled():
    sketch = Sketch().way(*line(-300, -200, 0, 200, 400)).node((-200, 0), **MAIN, ref="A")
    return sketch.node((400, 0), railway="buffer_stop", ref="E")


def branched(**tags):
    return signalled().way(MIDDLE, (100, 10), (400, 10), **tags).node((400, 10), railway="buffer_stop", ref="F")


def read(text):
    return osm.read(text.encode(), "a.osm")


def routes(sketch):
    plan = sketch.whole()
    found = derive_routes(plan, derive_circuits(plan)).routes
    return sorted(f"{plan.elements[route.start].label}-{plan.elements[route.end].label}" for route in found)


def findings(sketch, code=None):
    """Those of one rule, or else every warning."""
    found = [f for plan in sketch.read().plans for f in checked(plan, "a")]
    found = [f for f in found if (f.code == code if code else f.severity == "warning")]
    assert all(word(finding, "en") != word(finding, "ru") for finding in found)
    return [(finding.arguments.get("case"), finding.where[0].id) for finding in found]


@pytest.mark.parametrize("said", ["<remark> runtime error: Query ran out of memory </remark>", "<error>memory</error>"])
def test_a_download_that_stopped_early_is_refused(said):
    with pytest.raises(InputError, match=r"a\.osm:\d+: the download was cut short.*memory"):
        read(branched().xml().replace("</osm>", f"{said}</osm>"))


def test_a_harmless_remark_is_no_damage():
    text = branched().xml().replace("</osm>", "<remark>runtime remark: Timeout is 180</remark></osm>")
    assert read(text) == branched().read()


@pytest.mark.parametrize("start", ["<way id=\"2\" action='delete'", '<way action="delete" id="2"'])
def test_a_way_deleted_in_an_editor_is_absent(start):
    assert read(branched().xml().replace('<way id="2"', start)) == signalled().read()


@pytest.mark.parametrize("suffix", ["osm", "osh.pbf"])
@pytest.mark.parametrize("latest", ['visible="false">', '><nd ref="3"/><nd ref="7"/><tag k="highway" v="path"/>'])
def test_only_the_latest_version_in_a_history_counts(tmp_path, latest, suffix):
    text = branched().xml().replace("<way ", '<way version="2" ').replace("<node ", '<node version="2" ')
    moved = '<node id="1" version="1" lat="55" lon="60"/>'
    text = text.replace("<node ", f"{moved}<node ", 1).replace(
        "</osm>", f'<way id="2" version="3" {latest}</way></osm>'
    )
    with osmium.SimpleWriter(tmp_path / f"a.{suffix}") as writer:
        osmium.apply(osmium.io.Reader(osmium.io.FileBuffer(text.encode(), "osm")), writer)
    content = text.encode() if suffix == "osm" else (tmp_path / f"a.{suffix}").read_bytes()
    assert osm.read(content, "a") == signalled().read()


def test_overpass_may_repeat_a_tagged_node_bare():
    text = branched().xml()
    bare = next(row for row in text.splitlines() if 'id="2" lat' in row).partition("><")[0] + "/>"
    assert read(text.replace("</osm>", f"{bare}</osm>")) == branched().read()


def test_one_node_may_have_its_position_only_on_its_way():
    text = branched().xml()
    row = next(row for row in text.splitlines() if 'id="6" lat' in row)
    position = row.removeprefix('<node id="6"').partition(">")[0]
    assert read(text.replace(row, "").replace('<nd ref="6"', f'<nd ref="6"{position}')) == branched().read()


@pytest.mark.parametrize("state", ["disused", "abandoned", "razed", "construction", "proposed"])
def test_a_way_that_is_not_in_use_is_not_driven(state):
    assert routes(branched(**{state: "yes"})) == ["A-E"]
    assert routes(branched(**{state: "no"})) == ["A-E", "A-F"]


def test_a_disused_station_names_nothing():
    sketch = branched().node((50, -20), railway="station", name="Old", disused="yes")
    assert sketch.read().plan.name != "Old"


@pytest.mark.parametrize(
    ("tags", "expected"),
    [
        ({"main": "x"}, ["A-B", "B-E"]),
        ({"main": "x", "main:deactivated": "yes", "speed_limit": "x"}, ["A-E"]),
        ({"main": "x", "distant": "x", "distant:deactivated": "yes"}, ["A-B", "B-E"]),
        ({"main": "no", "main:form": "light"}, ["A-E"]),
        ({"shunting": "DE-ESO:ra10"}, ["A-E"]),
        ({"shunting": "XX:any", "shunting:form": "sign"}, ["A-E"]),
        ({"shunting": "DE-ESO:ra11", "shunting:form": "sign"}, ["A-E", "B-E"]),
        ({"minor": "DE-ESO:sh2"}, ["A-B"]),
        ({"minor": "DE-ESO:sh0", "minor:form": "sign"}, ["A-B"]),
        ({"minor": "DE-ESO:sh", "minor:form": "light"}, ["A-E", "B-E"]),
        ({"train_protection": "DE-ESO:ne14"}, ["A-B", "B-E"]),
        ({"train_protection": "XX:any", "train_protection:type": "block_marker"}, ["A-B", "B-E"]),
        ({"train_protection": "DE-ESO:lzb-bereichskennzeichen"}, ["A-E"]),
    ],
)
def test_what_starts_and_ends_routes(tags, expected):
    tags = {f"railway:signal:{key}": value for key, value in (tags | {"direction": "forward"}).items()}
    assert routes(signalled().node((200, 0), railway="signal", ref="B", **tags)) == expected


def test_a_deactivated_main_signal_leaves_its_shunting_signal_working():
    tags = {"railway:signal:main": "x", "railway:signal:main:deactivated": "yes", "railway:signal:minor": "x"}
    assert signal_attributes(tags) == {"signalling": "shunting", "purpose": "shunting"}


def test_a_signal_on_the_first_node_starts_routes():
    assert routes(signalled().node((-300, 0), **MAIN, ref="Z")) == ["A-E", "Z-A"]


def test_a_signal_on_the_last_node_that_faces_out_is_only_an_end():
    assert routes(signalled().node((400, 0), **MAIN)) == ["A-n5"]


def test_a_signal_on_a_junction_is_a_finding():
    assert findings(branched().node(MIDDLE, **MAIN)) == [("signal", "n3")]


@pytest.mark.parametrize("far", [(0, 200), (100, 200), (-100, 200)])
def test_no_train_turns_onto_a_branch_at_a_wide_angle(far):
    sketch = signalled().way(MIDDLE, far)
    assert (routes(sketch), findings(sketch)) == (["A-E"], [("angle", "n3.2")])
    assert sketch.drives(far) == {MIDDLE}


def test_a_switch_keeps_its_legs_beside_a_branch_at_a_right_angle():
    assert routes(branched().way(MIDDLE, (0, -200))) == ["A-E", "A-F"]


def test_no_train_takes_a_right_angle_between_ways_or_a_hairpin_within_one():
    assert Sketch().way((-100, 0), MIDDLE).way(MIDDLE, (0, 100)).drives((-100, 0)) == {MIDDLE}
    assert Sketch().way((-100, 0), MIDDLE, (-100, 9)).drives((-100, 0)) == {MIDDLE}


def test_a_turntable_is_no_switch_whether_a_node_or_an_area():
    pit = branched().way((-9, -9), (9, -9), (9, 9), (-9, 9), (-9, -9), railway="turntable")
    for sketch in (pit, branched().node(MIDDLE, railway="turntable")):
        assert "switch" not in kinds(sketch.whole())
        assert findings(sketch) == findings(sketch, "S105") == []


def test_five_tracks_in_a_node_are_a_finding():
    assert findings(branched().way((-100, -9), MIDDLE, (100, -9))) == [("crowded", "n3")]


def mixed_gauge():
    sketch = Sketch().way(*line(-300, -200, 0), gauge="1435").way((-300, -9), (-200, -9), MIDDLE, gauge="1520")
    sketch.way(*line(0, 100, 200), gauge="1435;1520").node((100, 0), railway="level_crossing")
    sketch.way(*line(200, 400), gauge="1435").way((200, 0), (400, 12), gauge="1524")
    sketch.node((-200, 0), **MAIN, ref="A").node((-200, -9), **MAIN, ref="B")
    return sketch.node((400, 0), railway="buffer_stop", ref="E").node((400, 12), railway="buffer_stop", ref="F")


def test_a_train_keeps_its_gauge_over_a_mixed_stretch():
    assert routes(mixed_gauge()) == ["A-E", "B-F"]
    plan = mixed_gauge().whole()
    with pytest.raises(RoutingError, match="another gauge"):
        WayFinder(plan, derive_circuits(plan)).between("A", "F")


def test_stored_steps_keep_the_gauge_too():
    plan, rows = mixed_gauge().whole(), GraphRows()
    rows.add_plan(plan, derive_circuits(plan), RouteTable())
    names = {port: rows.nodes[element][1].get("name") for element, port in rows.links["HAS_PORT"]}
    steps = nx.DiGraph([step[:2] for step in rows.links["NEXT"]])
    for start, end in ("AE", "BF"):
        reached = {names[far] for port in steps if names[port] == start for far in nx.descendants(steps, port)}
        assert reached - {None} == {end}


@pytest.mark.parametrize(("tags", "expected"), [({}, []), ({"railway": "gauge_conversion"}, ["A-E"])])
def test_plain_track_changes_gauge_only_at_a_gauge_changer(tags, expected):
    sketch = Sketch().way(*line(-300, -200, 0), gauge="1435").way(*line(0, 400), gauge="1668").node(MIDDLE, **tags)
    assert routes(sketch.node((-200, 0), **MAIN, ref="A").node((400, 0), railway="buffer_stop", ref="E")) == expected


def test_a_way_drawn_over_another_is_one_finding_and_its_switches_are_in_doubt():
    sketch = signalled().way(MIDDLE, (90, 0.1), (200, 0))
    assert [case for case, _ in findings(sketch)] == ["doubled"]
    assert "kind" in sketch.whole().elements["n3"].assumed
    assert findings(signalled().way(MIDDLE, (90, 0.1), (200, 0), railway__interlaced="yes")) == []
    assert findings(signalled().way(MIDDLE, (90, 4), (200, 0))) == []


def test_an_end_that_lies_on_a_track_is_a_finding():
    assert findings(signalled().way((50, 0.2), (300, 20))) == [("touching", "n6")]
    assert findings(signalled().way((-300.4, 0), (-600, 0))) == [("gap", "n1")]
    assert findings(signalled().way((50, 0.2), (300, 20), layer="1", bridge="yes")) == []
    assert findings(signalled().way((-300, 0.8), (-200, 15))) == []


@pytest.mark.parametrize("text", ["mi:2.5", "2.5 mi", "mi;2.5", "2,5 Miles", "MP 2.5", "2½ mi", "2m 40ch", "4023 m"])
def test_miles_are_read_in_every_spelling(text):
    assert kilometre({"railway:position": text}) == 4.023


def test_a_second_figure_in_miles_leaves_the_first_in_kilometres():
    assert [kilometre({"railway:position": text}) for text in ("4.5;mi:2.5", "4.5 mi:2.5")] == [4.5, 4.5]


def test_guesses_show_in_routes_marks_findings_and_the_graph(tmp_path):
    sketch = Sketch().way(*line(-300, -200, -100, 0)).node((-200, 0), **MAIN).way((-200, -9), (-100, 0), (-20, 9))
    sketch.way(MIDDLE, (100, 5)).way(MIDDLE, (100, -5))
    assert sorted(findings(sketch, "S121")) == [("diamond", "n3"), ("legs", "n4")]
    (tmp_path / "a.osm").write_text(sketch.xml())
    listing = list_routes(open_plans(tmp_path / "a.osm"), None, None, False, "en")
    said = json.loads("".join(listing.as_json()))
    assert [route["assumed"] for route in said["routes"]] == [{"n3": ["kind"], "n4": ["legs"]}] * 2
    assert said["assumed_diamonds"] == ["n3"] and "guessed" in listing.headings
    plan, rows = sketch.whole(), GraphRows()
    assert [assumed for _, assumed in whole_marks_assumed(plan)] == [True]
    rows.add_plan(plan, circuits := derive_circuits(plan), derive_routes(plan, circuits))
    assert [rows.nodes[route][1]["assumed"] for _, route in rows.links["OFFERS"]] == [["n3", "n4"]] * 2
    assert findings(branched(), "S121") == []

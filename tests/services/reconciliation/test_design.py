import json
import re
from dataclasses import replace
from random import Random

import pytest
from typer.testing import CliRunner

import railgraph
from benchmarks.planting import STRUCTURAL, _Planter
from railgraph.cli import cli
from railgraph.ingest import railml, sps
from railgraph.ingest.formats import read_document
from railgraph.model.builder import dissolve
from railgraph.model.document import Document
from railgraph.model.items import Port, Route
from railgraph.model.plan import Plan
from railgraph.model.zones import Zone, ZoneKind
from railgraph.services.circuits.derive import derive_circuits
from railgraph.services.findings.wording import word
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.reconciliation.engine import reconcile_plans
from tests.services.reconciliation.designs import designed_loop
from tests.sketches import sketch


def renumbered(plan):
    """The same design with other ids, and every track stored the other way round."""

    def new(id):
        return id and f"x{id}"

    def settings(given):
        return {new(id): leg for id, leg in given.items()}

    twin = Plan()
    for element in plan.elements.values():
        twin.add(replace(element, id=new(element.id)))
    for track in plan.tracks.values():
        a, b = (Port(new(id), number) for id, number in (track.b, track.a))
        twin.add(replace(track, id=new(track.id), a=a, b=b, zones=track.zones_from(track.b)))
    for path in (*plan.overlaps.values(), *plan.routes.values()):
        ends = {"start": new(path.start), "end": new(path.end)}
        twin.add(replace(path, id=new(path.id), switches=settings(path.switches), **ends))
    for route in twin.routes.values():
        route.overlaps = tuple(map(new, route.overlaps))
    for flank in plan.flanks.values():
        twin.add(replace(flank, id=new(flank.id), switch=new(flank.switch), protectors=settings(flank.protectors)))
    for section in plan.sections.values():
        ends = tuple(replace(end, bound=new(end.bound)) for end in section.ends)
        twin.add(replace(section, id=new(section.id), ends=ends))
    return twin


def compare(edited, format="sps"):
    return reconcile_plans(PlanFacts(designed_loop(), "a", "sps"), PlanFacts(edited, "b", format))


def change(plan, kind, old, **values):
    for track in plan.tracks.values():
        track.zones = tuple(z._replace(**values) if (z.kind, z.value) == (kind, old) else z for z in track.zones)


EDITS = {
    "the speed is 100 km/h in a, but 80 km/h": lambda plan: change(plan, ZoneKind.SPEED, 100, value=80.0),
    "for trains “freight”": lambda plan: change(plan, ZoneKind.SPEED, 15, value=25.0),
    "the gradient is": lambda plan: change(plan, ZoneKind.GRADIENT, 2.5, value=-2.5),
    "760 mm high": lambda plan: change(plan, ZoneKind.PLATFORM, 550, value=760.0),
    "Over 100 m": lambda plan: change(plan, ZoneKind.PLATFORM, 550, start=150.0, end=450.0),
    "oute r2 from signal A is declared in a": lambda plan: plan.remove("r2"),
    "oute r1 from signal A is declared in a": lambda plan: (plan.remove("r1"), plan.remove("over")),
    "straight in a, but switch 3 diverging": lambda plan: plan.routes["r2"].switches.update({"3": "diverging"}),
    "purpose: shunting in a, but train": lambda plan: plan.routes["r3"].attributes.update(purpose="train"),
    "end: open end east in a, but signal B": lambda plan: setattr(plan.routes["r3"], "end", "B"),
    "length: 105 in a, but 50": lambda plan: plan.overlaps["over"].attributes.update(length=50.0),
    "protectors: signal N2 in a, but none": lambda plan: plan.flanks["f2"].protectors.pop("N2"),
    "flank protection of switch 3 (straight) is declared in a": lambda plan: plan.remove("f1"),
    "circuit s2 is declared in a": lambda plan: plan.remove("s2"),
    "bounds: joint e in a": lambda plan: setattr(plan.sections["s1"], "ends", plan.sections["s1"].ends[:2]),
}


@pytest.mark.parametrize("format", ["sps", "railml3"])
def test_other_ids_and_turned_tracks_are_no_difference(format):
    result = compare(renumbered(designed_loop()), format)
    assert result.findings == []
    assert {omission.what for omission in result.not_compared} <= {"lengths"}
    assert result.compared.items() >= {"routes": 3, "overlaps": 1, "flank": 2, "sections": 3, "platforms": 1}.items()


@pytest.mark.parametrize("format", ["sps", "railml3"])
@pytest.mark.parametrize("words", EDITS)
def test_one_edit_of_the_design_is_one_finding(words, format):
    EDITS[words](plan := designed_loop())
    [finding] = compare(renumbered(plan), format).findings
    assert words in word(finding)
    assert word(finding, "ru") != word(finding)


@pytest.mark.parametrize("kind", STRUCTURAL)
def test_an_edit_of_the_layout_does_not_also_raise_the_design(kind):
    # In so small a plan, some reconnections are not paired as such, and other track is then compared.
    for seed in range(3):
        STRUCTURAL[kind](_Planter(plan := designed_loop(), Random(seed)))
        assert not [word(finding) for finding in compare(plan).findings if finding.code in ("R205", "R206")]


def test_a_removed_signal_is_one_finding_with_its_routes_joined():
    dissolve(plan := designed_loop(), "N1")
    for id in ("r3", "over"):
        plan.remove(id)
    plan.routes["r1"].end, plan.routes["r1"].overlaps = "east", ()
    assert [finding.code for finding in compare(plan).findings] == ["R104"]


@pytest.mark.parametrize(("kept", "lost"), [(2, "e"), (3, "b")])
def test_either_side_of_a_loop_that_is_removed_is_one_finding(kept, lost):
    loop = sketch(
        "E:west 90 F:A 9 S:3 90 S:1 40 F:b 800 S:2.21 90 S:4 9 F:B 90 E:east",
        "S:1.3 45 F:e 800 S:2.3",
        "S:3.3 70 T:x",
        "S:4.3 300 T:y",
    )
    plain = loop.copy()
    plain.remove(lost)
    for switch in "12":
        dissolve(plain, switch, (1, kept))
    [finding] = reconcile_plans(PlanFacts(loop, "a"), PlanFacts(plain, "b")).findings
    assert f"the same goes for signal {lost}" in word(finding)


def test_coupled_switches_are_compared_through_the_pairing():
    def codes(partner):
        first, second = designed_loop(), renumbered(designed_loop())
        first.elements["1"].attributes["coupled"], second.elements["x1"].attributes["coupled"] = "2", partner
        return [finding.code for finding in reconcile_plans(PlanFacts(first, "a"), PlanFacts(second, "b")).findings]

    assert (codes("x2"), codes("x3")) == ([], ["R202"])


def test_what_one_format_lacks_is_named_and_is_no_finding(tmp_path):
    plan = designed_loop()
    document = Document("loop", "sps", [plan])
    written = sps.write(document)
    assert "Overlaps are left out (1)." in written.losses
    (tmp_path / "a.railml").write_bytes(railml.write(document, derive_circuits(plan)).content)
    (tmp_path / "b.sps").write_bytes(written.content)
    files = [str(tmp_path / name) for name in ("a.railml", "b.sps")]
    result = railgraph.reconcile(*files)
    omitted = {omission.what: omission.count for omission in result.not_compared if omission.document == "a.railml"}
    assert not result.findings
    assert omitted.items() >= {"speeds": len(plan.tracks), "overlaps": 1, "flank": 2}.items()
    shown = CliRunner().invoke(cli, ["reconcile", *files, "--report", str(tmp_path / "r.html")]).output
    for text in (shown, (tmp_path / "r.html").read_text()):
        assert re.search(r"Compared: .*routes \(3\)", text)
        assert re.search(r"Not compared in a.railml: .*overlaps \(1\)", text)
    told = json.loads(CliRunner().invoke(cli, ["reconcile", *files, "--format", "json"]).stdout)
    assert told["compared"] == result.compared
    assert {"document": "a.railml", "what": "flank", "count": 2, "read": True} in told["not_compared"]


def test_real_design_against_its_other_version_and_its_edits(real_files):
    old, new = (next(real_files.rglob(f"simple-example-rtc*_{version}*")).read_bytes() for version in ("2.4", "3.2"))

    def found(content):
        documents = (read_document(new, "a"), read_document(content, "b"))
        result = reconcile_plans(*(PlanFacts(read.plan, read.path, read.format) for read in documents))
        return [(finding.code, finding.arguments.get("key")) for finding in result.findings]

    assert found(old) == []
    assert found(new.replace(b'maxSpeed="', b'maxSpeed="1')) == [("R205", "speeds")]
    bare = re.sub(rb"(?s)<routes>.*</routes>|<overlaps>.*</overlaps>", b"", new)
    assert found(bare) == [("R206", "routes"), ("R206", "overlaps")]


def test_the_two_leeuwarden_files_differ_only_in_settings(real_files):
    result = railgraph.reconcile(*sorted(real_files.rglob("leeuwarden-*.zip")))
    keys = [finding.arguments["key"] for finding in result.findings]
    assert keys == ["controlDelay", *["sections axleCounterSectionFunction"] * 3]


def _findings(first, second):
    return reconcile_plans(PlanFacts(first, "a"), PlanFacts(second, "b")).findings


def test_a_changed_limit_is_one_finding_whatever_other_limits_lie_under_it():
    def limited(speed):
        plan = designed_loop()
        track = plan.links["b", 2]
        track.zones = (*track.zones, Zone(ZoneKind.SPEED, 100, 700, speed), Zone(ZoneKind.SPEED, 400, 800, 80.0))
        return plan

    assert [finding.code for finding in _findings(limited(60.0), limited(25.0))] == ["R205"]


def test_a_junction_that_is_coupled_twice_may_name_either_partner():
    first, second = designed_loop(), designed_loop()
    for plan, named in ((first, "1"), (second, "2")):
        for id, partner in (("1", "3"), ("2", "3"), ("3", named)):
            plan.elements[id].attributes["coupled"] = partner
    assert _findings(first, second) == []


def test_a_route_is_the_same_where_the_straight_roads_of_a_slip_are_guessed_otherwise():
    def crossing(ahead, other, position):
        plan = sketch(f"E:a 100 F:A 50 W:x.1{ahead} 200 F:B 70 T:b", f"T:c 400 W:x.2{other} 900 E:d")
        plan.elements["x"].assumed |= {"legs"}
        plan.add(Route("r", "A", "B", {"x": position}))
        return plan

    first = crossing(3, 4, "straight")
    assert _findings(first, crossing(4, 3, "diverging")) == []
    assert [finding.code for finding in _findings(first, crossing(4, 3, "straight"))] == ["R206"]

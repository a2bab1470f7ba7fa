from dataclasses import replace
from random import Random

import pytest

from benchmarks.stations import big_station
from railgraph.model.builder import dissolve
from railgraph.model.circuit import NameOrigin
from railgraph.model.items import Element, Section, SectionEnd
from railgraph.model.kinds import Kind
from railgraph.pipeline.files import reading as files
from railgraph.services.circuits.derive import derive_circuits
from railgraph.services.circuits.descriptions import condense, describe
from railgraph.services.circuits.facts import CircuitFacts
from railgraph.services.circuits.marks import plan_of_mark
from railgraph.services.two_rail.first_plan.derive import derive_two_rail
from tests.random_plans import random_plan
from tests.sketches import sketch


def described(plan):
    return describe(plan, derive_circuits(plan))


def condensed(plan):
    return condense(plan, derive_circuits(plan))


def assert_laws(plan):
    before = plan.copy()
    full, remarks = described(plan)
    short = condensed(plan)
    assert plan == before
    assert all(circuit.section.whole for circuit in derive_circuits(full))
    assert described(full)[0] == full
    assert described(short)[0] == full
    assert described(condensed(full))[0] == full
    assert condensed(short) == short
    if not remarks:
        assert condensed(full) == short
    made = {end.id for section in full.sections.values() for end in section.ends} - set(plan.by_id)
    assert made.isdisjoint(full.by_id)
    return remarks


def turnout(*sections):
    plan = sketch("E:w 90 C:a 20 S:1 30 P:p 30 C:b 300 T:e", "S:1.3 50 C:c 80 T:f")
    for section in sections:
        plan.add(section)
    return plan


def pointer(*ends, name=None, **attributes):
    return Section("s", False, switches=("1",), ends=ends, name=name, attributes=attributes)


def test_a_circuit_is_described_from_the_drawing():
    full, remarks = described(turnout())
    section = full.sections["rc-t2"]
    assert (section.name, section.tracks, section.centre) == ("1СП", ("t2", "t3", "t4", "t6"), "t2")
    assert (section.switches, section.crossings, remarks) == (("1",), ("p",), [])
    assert section.attributes == {
        "length": 130,
        "purpose": "switch",
        "location": "station",
        "branched": True,
        "joints_at_ends": True,
        "topology": "К1КК",
        "generated": True,
    }
    assert [(end.number, end.bound, end.track) for end in section.ends] == [
        (1, "a", "t2"),
        (2, "b", "t4"),
        (3, "c", "t6"),
    ]
    siding = full.sections["rc-t7"]
    assert (siding.name, siding.centre, siding.attributes["joints_at_ends"]) == (None, None, False)
    assert [end.attributes for end in siding.ends] == [{"joint": True}, {"joint": False}]
    assert condensed(full) == turnout()


@pytest.mark.parametrize(
    ("mark", "at_toe_of"),
    [
        *(("к11ккк", "d1"), ("к1к1кк", "d1"), ("к21ккк", "d1"), ("к01кк", "d2"), ("к101ккк", "d1")),
        *(("к12ккк", None), ("к12к(1.2)", None), ("к4ккк", None), ("к1(1.2)", None), ("кк", None)),
    ],
)
def test_the_centre_is_the_track_that_every_route_runs_over(mark, at_toe_of):
    plan = plan_of_mark(mark)
    [circuit] = derive_circuits(plan)
    assert CircuitFacts(plan, circuit).centre() == (at_toe_of and plan.links[at_toe_of, 1].id)


def test_design_facts_and_right_values_are_kept():
    feed = SectionEnd("f1", "c", number=1, name="1Б", attributes={"apparatus": "feed"}, extra={"Цвет": "1"})
    declared = pointer(feed, name="Горловина", frequency=25.0, length=80.5, topology="к3кк")
    declared.warning_starts, declared.unknown = ("p",), ("<a/>",)
    plan = turnout(declared)
    section = described(plan)[0].sections["s"]
    assert (section.name, section.warning_starts, section.unknown) == ("Горловина", ("p",), ("<a/>",))
    assert declared.attributes.items() <= section.attributes.items()
    assert section.ends[0] == replace(feed, track="t6", attributes={"apparatus": "feed", "joint": True})
    assert [(end.bound, end.number) for end in section.ends] == [("c", 1), ("a", 2), ("b", 3)]
    assert assert_laws(plan) == []


def test_stale_values_are_replaced_with_a_remark():
    plan = turnout(replace(pointer(length=500.0, topology="КК", branched=False), tracks=("t2", "gone")))
    full, [remark] = described(plan)
    assert {"length": 130, "topology": "К1КК", "branched": True}.items() <= full.sections["s"].attributes.items()
    for change in ("tracks (dropped gone)", "mark (was КК; is К1КК)", "length (was 500; is 130)", "branched (was no"):
        assert change in remark
    assert condensed(plan) == plan


def test_apparatus_follows_a_joint_that_was_redrawn():
    ends = [SectionEnd(f"e-{bound}", bound, attributes={"apparatus": "relay"}) for bound in ("a", "old", "c")]
    full, [remark] = described(turnout(pointer(*ends)))
    assert [(end.id, end.bound) for end in full.sections["s"].ends] == [("e-a", "a"), ("e-old", "b"), ("e-c", "c")]
    assert "dropped old" in remark


def test_apparatus_that_has_no_end_to_go_to_is_named():
    stray = SectionEnd("x", "old", equipment=("ДТ1",), attributes={"apparatus": "feed"})
    assert "end x, which is left out with apparatus=feed, ДТ1" in described(turnout(pointer(stray)))[1][1]


def test_an_end_may_be_placed_by_its_number_alone():
    end = SectionEnd("x", number=3, attributes={"apparatus": "feed"})
    assert described(turnout(pointer(end)))[0].sections["s"].ends[0].bound == "c"


def test_sections_with_no_circuit_of_their_own_stay_as_they_are():
    second, nowhere = Section("z", False, ("t3",), name="Вторая"), Section("n", tracks=("gone",))
    plan = turnout(pointer(), second, nowhere)
    full, remarks = described(plan)
    assert (full.sections["z"], full.sections["n"]) == (second, nowhere)
    assert [remark.split()[1] for remark in remarks] == ["Вторая", "n"]
    assert_laws(plan)


def test_a_supplied_name_does_not_pass_for_a_declared_one():
    full = described(turnout(pointer(frequency=25.0)))[0]
    circuit = next(circuit for circuit in derive_circuits(full) if circuit.switches)
    assert (circuit.section.name, circuit.name_origin) == ("1СП", NameOrigin.SWITCHES)
    assert condensed(full).sections == {"s": pointer(frequency=25.0)}


def test_a_declared_name_outlives_condensing_even_where_it_could_be_derived():
    assert condensed(described(turnout(pointer(name="1СП")))[0]).sections == {"s": pointer(name="1СП")}


def test_made_ids_avoid_those_in_use():
    plan = turnout()
    plan.add(Element("rc-t2", Kind.OTHER))
    plan.add(Element("rc-t1-a", Kind.OTHER))
    full = described(plan)[0]
    assert (full.sections["rc-t2~2"].name, full.sections["rc-t1"].ends[0].id) == ("1СП", "rc-t1-a~2")
    assert condensed(full) == plan


def test_the_two_ends_of_a_ring_with_one_joint_keep_their_own_apparatus():
    plan = sketch("C:j.2 900 C:j.1")
    ends = SectionEnd("r", "j", attributes={"apparatus": "relay"}), SectionEnd("f", "j", attributes={"kss": True})
    plan.add(Section("s", False, ("t1",), ends=ends))
    assert [(end.id, end.number) for end in described(plan)[0].sections["s"].ends] == [("r", 1), ("f", 2)]
    assert assert_laws(plan) == []


def test_the_laws_hold_on_random_plans():
    for seed in range(80):
        assert_laws(random_plan(seed, wild=seed % 2))


def test_the_laws_hold_when_a_described_plan_is_edited():
    for seed in range(30):
        dice = Random(seed)
        plan = described(random_plan(seed) if seed % 2 else big_station(4, seed))[0]
        for section in plan.sections.values():
            for end in section.ends:
                if dice.random() < 0.3:
                    end.attributes["apparatus"] = "relay"
            if len(section.ends) > 1 and dice.random() < 0.5:
                first, last = section.ends[0], section.ends[-1]
                first.number, last.number = last.number, first.number
        joints = [each.id for each in plan.elements.values() if each.kind is Kind.JOINT]
        if joints and seed % 3 == 0:
            dissolve(plan, dice.choice(joints))
        assert_laws(plan)


def test_the_laws_hold_on_two_rail_plans():
    schematic = big_station(25)
    plan = derive_two_rail(schematic, derive_circuits(schematic)).plan
    assert plan.equipment
    assert assert_laws(plan) == []


def test_the_laws_hold_on_real_files(real_files):
    stale = []
    for path in sorted(real_files.glob("railml?/*.railml")):
        if not path.name.startswith("generated") and assert_laws(files.read(path).plan):
            stale.append(path.name)
    assert stale == ["rna-example5_railaid.railml"]


def test_a_remark_calls_a_joint_by_its_label():
    plan = turnout(replace(pointer(), tracks=("t2", "t1")))
    plan.tracks["t1"].name = "Approach"
    assert "dropped Approach" in described(plan)[1][0]

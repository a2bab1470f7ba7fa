import pytest

from benchmarks.stations import big_station
from railgraph.model.builder import dissolve, insert
from railgraph.model.items import Element, Port, Route, Section, SectionEnd, Track
from railgraph.model.kinds import Kind
from railgraph.pipeline.files import reading as files
from railgraph.services.circuits.derive import derive_circuits
from railgraph.services.circuits.descriptions import describe
from railgraph.services.findings.catalogue import RuleSetting
from railgraph.services.findings.wording import word
from tests.checking import checked
from tests.ingest.oftd.files import BARE_RC, read
from tests.sketches import sketch


def findings(plan, **options):
    found = checked(plan, "plan.xml", **options)
    assert all(word(finding, "en") != word(finding, "ru") for finding in found)
    return found


def told(plan, **options):
    return [f"{finding.code} {word(finding)}" for finding in findings(plan, **options) if finding.code[0] == "D"]


def codes(plan, **options):
    return [line[:4] for line in told(plan, **options)]


def described(plan):
    return describe(plan, derive_circuits(plan))[0]


def by_joints(plan):
    """The plan with its circuits declared as railML does, by their joints alone."""
    for n, circuit in enumerate(derive_circuits(plan)):
        ends = tuple(SectionEnd(f"s{n}-{id}", id) for id in circuit.bounds)
        plan.add(Section(f"s{n}", ends=ends, name=f"{n + 1}П"))
    return plan


def loop():
    return sketch(
        "E:w 300 F:Н 0 C:a 100 C:a2 20 S:1 60 C:b 800 F:Н1 0 C:c 60 S:2.21 20 C:d 300 E:e",
        "S:1.3 50 C:f 800 F:Н3 0 C:g 50 S:2.3",
    )


def named(plan, name):
    return next(section for section in plan.sections.values() if section.name == name)


def swap_legs(plan, switch):
    tracks = [plan.links[switch, number] for number in (2, 3)]
    for track in tracks:
        plan.remove(track.id)
    for track in tracks:
        track.a, track.b = (Port(id, 5 - n) if id == switch else Port(id, n) for id, n in (track.a, track.b))
        plan.add(track)


@pytest.mark.parametrize("declare", [described, by_joints])
def test_any_one_joint_taken_out_or_put_in_gives_one_finding(declare):
    sound = declare(big_station(8, seed=3))
    assert codes(sound, practice=False) == []
    inner = {id for circuit in derive_circuits(sound) if len(circuit.bounds) > 1 for id in circuit.bounds}
    for id in inner:
        plan = sound.copy()
        dissolve(plan, id)
        assert len(told(plan, practice=declare is described)) == 1, id
    for circuit in derive_circuits(sound):
        for id in circuit.tracks if len(circuit.bounds) > 1 else ():
            plan = sound.copy()
            insert(plan, Element("new", Kind.JOINT), id)
            assert len(told(plan, practice=declare is described)) <= 1, id
            assert told(plan, practice=False) or len(circuit.ends) > len(circuit.bounds), id


def test_a_missing_joint_names_the_circuits_that_it_parted():
    plan = described(loop())
    dissolve(plan, "f")
    [line] = told(plan)
    assert line.startswith("D102 Declared circuits 1СП, 3П are one circuit on the layout: nothing parts them at f (")


def test_a_joint_moved_past_a_switch_is_one_finding_for_both_circuits():
    def ladder(run):
        return sketch(f"T:w 9 C:a 9 {run} 9 C:b 9 T:e", "S:1.3 9 C:c 9 T:f", "S:3.3 9 C:d 9 T:g")

    plan = ladder("S:1 9 S:3 9 C:m")
    for section in described(ladder("S:1 9 C:m 9 S:3")).sections.values():
        plan.add(section)
    assert len(told(plan)) == 1


def test_a_section_that_the_layout_does_not_give_names_the_nearest_circuit_and_the_bounds_that_differ():
    plan = loop()
    plan.add(Section("s", name="Горловина", ends=tuple(SectionEnd(f"s-{id}", id) for id in ("a2", "b", "g"))))
    assert "The nearest circuit, 1СП, ends at joint f, and not at joint g." in told(plan)[0]


def test_a_section_of_which_nothing_is_left():
    plan = loop()
    plan.add(Section("s", name="9СП", switches=("9",)))
    assert told(plan)[0].startswith("D101 Declared circuit 9СП lies nowhere on the layout; it points at: 9 (not in")


@pytest.mark.parametrize(
    ("field", "value", "words"),
    [
        ("switches", ("1", "2"), "lists what is not there: switch 2"),
        ("tracks", ("t4", "t5"), "leaves out track t11"),
        ("centre", "gone", "gone (not in the plan)"),
    ],
)
def test_wrong_members(field, value, words):
    plan = described(loop())
    setattr(named(plan, "1СП"), field, value)
    [line] = told(plan)
    assert line.startswith("D103")
    assert words in line


@pytest.mark.parametrize(("length", "expected"), [(130, []), (80, []), (110, []), (129.2, []), (70, ["D104"])])
def test_a_length_is_the_sum_of_the_tracks_or_the_longest_way(length, expected):
    plan = described(loop())
    named(plan, "1СП").attributes["length"] = length
    assert codes(plan) == expected
    assert codes(plan, settings={"D104": RuleSetting(limits={"tolerance": 10})}) == []


def test_a_length_that_cannot_be_checked_is_a_lack():
    plan = described(loop())
    plan.tracks["t4"].length = None
    assert any("D104" in finding.arguments.get("rules", ()) for finding in findings(plan))


@pytest.mark.parametrize(("key", "value"), [("branched", False), ("joints_at_ends", False), ("purpose", "plain")])
def test_a_wrong_flag(key, value):
    plan = described(loop())
    named(plan, "1СП").attributes[key] = value
    assert codes(plan) == ["D105"]


def test_a_joint_of_another_type_is_one_finding_for_both_its_sides():
    plan = described(loop())
    plan.elements["b"].attributes["type"] = "tonal"
    assert codes(plan) == ["D105"]


@pytest.mark.parametrize(("name", "expected"), [("3СП", ["D106"]), ("1-3СП", ["D106"]), ("1 cп", []), ("1CП", [])])
def test_a_name_is_held_against_the_switches_in_1520_practice_only(name, expected):
    plan = described(loop())
    named(plan, "1СП").name = name
    assert (codes(plan), codes(plan, practice=False)) == (expected, [])


def test_a_name_is_not_held_against_a_guess():
    plan = described(loop())
    named(plan, "3П").name = "7СП"
    named(plan, "2СП").name = "2-4СП"
    plan.elements["2"].name = None
    assert codes(plan) == []


@pytest.mark.parametrize(
    ("mark", "order", "expected"),
    [
        *(("К1КК", "a2 b f", []), ("k2kk", "b a2 f", []), ("К3КК", "f a2 b", [])),
        *(("К1КК", "a2 f b", ["D107"]), ("К2КК", "a2 b f", ["D107"]), ("К11ККК", "a2 b f", ["D107"])),
    ],
)
def test_a_mark_with_its_numbering_may_be_any_walk(mark, order, expected):
    plan = described(loop())
    section = named(plan, "1СП")
    section.attributes["topology"] = mark
    for end in section.ends:
        end.number = order.split().index(end.bound) + 1
    assert codes(plan) == expected


def test_swapped_legs_show_in_the_numbering_unless_they_are_assumed():
    plan = described(loop())
    swap_legs(plan, "1")
    assert "numbered 1: a2, 2: b, 3: f, but its mark reaches them as 1: a2, 2: f, 3: b" in told(plan)[0]
    plan.elements["1"].assumed = frozenset({"legs"})
    assert codes(plan) == []


def test_a_circuit_with_no_rc_where_the_others_have_one():
    plan = described(loop())
    plan.remove(named(plan, "2СП").id)
    assert told(plan)[0].startswith("D108 Circuit 2СП is not declared")
    assert codes(loop()) == []


@pytest.mark.parametrize("declare", [described, by_joints])
def test_a_break_in_the_track_is_left_to_the_structure_rules(declare):
    for id, track in loop().tracks.items():
        plan = declare(loop())
        plan.remove(id)
        plan.add(Track(id, track.a, Port("gone", 1)))
        plan.add(Route("r", "Н", "Н3", {"1": "diverging"}))
        assert codes(plan, practice=False) == [], id


def test_a_bare_rc_gives_a_note_and_no_fault():
    found = findings(read(BARE_RC).plan)
    assert [f.code for f in found if f.severity != "note"] == []
    assert sum("D101" in f.arguments.get("rules", ()) for f in found) == 1


@pytest.mark.parametrize(
    ("start", "end", "switches", "words"),
    [
        ("Н", "Н3", {"1": "diverging"}, None),
        ("Н", "e", {"1": "", "2": "diverging"}, None),
        ("Н", "Н1", {"1": "straight", "2": "diverging"}, None),
        ("Н", "Н3", {"1": "straight"}, "switch 1 must lie the other way"),
        ("Н3", "e", {"2": "straight"}, "switch 2 must lie the other way"),
        ("Н3", "Н", {}, "no way leads from signal Н3 to signal Н"),
        ("Н1", "g", {}, "no way leads"),
        ("Н", "Н3", {"7": "straight"}, "refers to 7 (not in the plan)"),
    ],
)
def test_a_declared_route_must_be_drivable(start, end, switches, words):
    plan = loop()
    plan.add(Route("r", start, end, switches))
    # Whether a switch off the path lies right to protect it is for D122.
    assert [words in line for line in told(plan) if not line.startswith("D122")] == ([True] if words else [])


@pytest.mark.parametrize(("end", "position"), [("c", "straight"), ("d", "diverging")])
def test_a_slip_is_straight_across_and_diverging_on_a_curve(end, position):
    plan = sketch("T:a 9 W:5 9 T:c", "T:b 9 W:5.24 9 T:d")
    route = plan.add(Route("r", "a", end, {"5": position}))
    assert codes(plan) == []
    route.switches["5"] = "straight" if position == "diverging" else "diverging"
    assert codes(plan) == ["D109"]


def test_routes_that_fail_for_one_cause_give_one_finding():
    plan = loop()
    plan.add(Route("Н-1", "Н", "Н1", {"1": "straight"}))
    plan.add(Route("Н-3", "Н", "Н3", {"1": "diverging"}))
    swap_legs(plan, "1")
    [line] = told(plan)
    assert "The same fault stops Н-3." in line


def test_the_real_files_give_only_their_true_faults(real_files):
    found = {}
    for path in real_files.glob("railml?/*.railml"):
        if not path.name.startswith("generated"):
            found[path.stem] = codes(files.read(path).plan, practice=False)
    # One declares two pairs of sections with the same detectors; the other sets a switch right for both its legs.
    assert {name: each for name, each in found.items() if each} == {
        "rna-example5_railaid": ["D102", "D102"],
        "tiny-infra_osrd": ["D109"],
    }

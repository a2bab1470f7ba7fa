import pytest

from railgraph.model.brief import BRIEF_KEYS
from tests.services.rules.runs import codes, found, lacks, run, typed

LOOP = """
T(line) L(100, main) S(1) C L(900, IП, main) C straight.S(2) L(100) T(line)
S(1).diverging C L:third(900, 3П, receiving) F>(Н3) C diverging.S(2)
"""
FULL = {
    "traction": "ac",
    "electrified": True,
    "least_useful_length": 850,
    "least_receiving_tracks": 1,
    "main_frogs": "1/11",
    "other_frogs": "1/9",
    "control": "central",
    "air_cleaning": True,
    "call_on": "entry",
    "clearance_3100": True,
    "crossing_categories": 1,
    "buffers": True,
    "track_circuits": "tonal",
}


def station(given, runs=LOOP):
    return typed(runs, f"schematic station({given})")


@pytest.mark.parametrize("key", BRIEF_KEYS)
def test_every_key_says_so_when_the_plan_has_no_data_for_it(key):
    findings = run("T(line) F>(Н) C P S(1) T; S(1).diverging T", brief={key: FULL[key]})
    assert len([code for f in findings for code in f.arguments.get("rules", ()) if code[0] == "B"]) == 1
    assert not [f for f in findings if f.code[0] == "B"]


def test_a_key_with_nothing_to_apply_to_lacks_nothing():
    assert lacks(LOOP, "B110", brief=FULL) == lacks(LOOP, "B111", brief=FULL) == []


def test_a_value_is_reported_where_it_is_given():
    brief = {"control": "central"}
    assert found(station("control=hand"), "B", brief=brief) == [("B106", None)]
    assert found(station("control=central", LOOP.replace("S(2) L", "S(2, control=local) L")), "B", brief=brief) == [
        ("B106", "2")
    ]
    parked = station("control=central", f"park(А, control=hand) {{ {LOOP} }}")
    assert found(parked, "B", brief=brief) == [("B106", next(iter(parked.parks)))]


def test_one_wrong_value_on_every_item_is_one_finding():
    plan = "T(line) L(9, current=dc) C L(9, current=dc) C L(9, current=dc) T"
    assert found(plan, "B", brief={"traction": "ac"}) == [("B101", None)]


def test_a_value_that_is_no_choice_at_all_is_left_to_the_structure_rules():
    assert codes(station("control=remote"), ("S", "B"), brief={"control": "central"}) == ["S108"]


@pytest.mark.parametrize(
    ("given", "brief", "expected"),
    [
        ("current=dc", {"traction": "both"}, []),
        ("current=both", {"traction": "ac"}, ["B101"]),
        ("current=none", {"traction": "ac"}, ["B101"]),
        ("electrified=no", {"traction": "ac", "electrified": True}, ["B101"]),
        ("electrified=no", {"electrified": True}, ["B102"]),
        ("electrified=no", {"traction": "none", "electrified": False}, []),
        ("electrified, current=ac", {"traction": "none", "electrified": False}, ["B101"]),
        ("electrified", {"traction": "none"}, ["B101"]),
    ],
)
def test_the_wrong_traction_is_one_finding(given, brief, expected):
    assert codes(station(given), "B", brief=brief) == expected


def test_a_siding_needs_no_wires_but_a_receiving_track_does():
    brief = {"traction": "ac", "electrified": True}
    for purpose, expected in (("siding", []), ("receiving", [("B102", "third")])):
        plan = station("electrified, current=ac", LOOP.replace("receiving", f"{purpose}, electrified=no"))
        assert found(plan, "B", brief=brief) == expected


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("receiving, useful_length=850", []),
        ("receiving, useful_length=849", ["B103"]),
        ("siding, useful_length=90", []),
    ],
)
def test_the_least_useful_length_is_allowed_and_spares_sidings(given, expected):
    assert codes(LOOP.replace("receiving", given), "B", brief={"least_useful_length": 850}) == expected


def test_a_track_in_pieces_or_with_a_switch_in_the_middle_counts_once():
    plan = LOOP.replace("F>(Н3)", "C L(9, receiving) S(12) L(9, 3П, receiving)") + "S(12).diverging T"
    assert [f.arguments["count"] for f in run(plan, brief={"least_receiving_tracks": 2}) if f.code == "B104"] == [1]


def test_frogs_are_judged_by_their_track_and_in_any_spelling():
    plan = 'T(line) L(9, main) C S(1, frog="1:11") S(3, frog=1/9) T; S(1).diverging S(5, frog=1/9) T'
    plan += "; S(3).diverging T; S(5).diverging T"
    brief = {"main_frogs": "1/11", "other_frogs": ["1/9", "1/11"]}
    assert found(plan, "B", brief=brief) == [("B105", "3")]
    unknown = plan.replace(", main", "").replace("5, frog=1/9", "5, frog=1/6")
    assert found(unknown, "B", brief=brief) == [("B105", "5")]
    assert lacks(unknown, "B105", brief=brief) == ["purposes of tracks"]


def test_what_the_brief_does_not_bear_on_is_spared():
    plan = "T(line) F>(М1, dwarf) C P(foot) S(1, control=hand) T(dismantled); S(1).diverging T(buffer)"
    plan = station("call_on=no, clearance_3100=no, air_cleaning=no, buffer=no", plan)
    keys = ("call_on", "clearance_3100", "air_cleaning", "buffers", "crossing_categories")
    assert found(plan, "B", brief={key: FULL[key] for key in keys}) == []


def test_circuits_all_of_the_wrong_kind_are_one_finding():
    plan = "T(line) L(9, circuit=1П) C L(9, circuit=2П) T; circuit(1П, frequency=25); circuit(2П, frequency=50)"
    assert found(typed(plan, "two_rail station"), "B", brief={"track_circuits": "tonal"}) == [("B112", None)]


def test_a_crossing_with_no_stated_category_is_judged_by_the_computed_one():
    plan = "T(line) P:road(attended=no, warning_delay=0) T"
    assert found(plan, "B", brief={"crossing_categories": [1, 2]}) == [("B110", "road")]

import pytest

import railgraph
from tests.ingest.planpro.cases import (
    DOUBLE_SLIP,
    FORK,
    LINE,
    W1,
    at,
    blades,
    called,
    counter,
    edge,
    fictive,
    flank,
    path,
    plan_of,
    section,
    signal,
    switch,
    thing,
)

SIGNALS = signal("A", "w 100 in") + signal("N1", "l 400 in") + signal("N2", "r 100 gegen")


def codes(plan):
    return [finding.code for finding in railgraph.check(plan) if finding.severity != "note"]


def pairs(plan):
    return {(route.kind.value, route.start, route.end) for route in railgraph.routes(plan)}


@pytest.mark.parametrize(
    ("kind", "given", "attributes"),
    [
        ("Mehrabschnittssignal", {"Signal_Funktion": "Einfahr_Signal"}, {"signalling": "train", "purpose": "entry"}),
        (
            "Hauptsperrsignal",
            {"Signal_Real_Aktiv": {"Signal_Funktion": "Ausfahr_Signal"}},
            {"signalling": "both", "purpose": "exit"},
        ),
        ("Sperrsignal", {}, {"signalling": "shunting", "purpose": "shunting"}),
        ("Vorsignal", {}, {"purpose": "distant"}),
        ("andere", {}, {"purpose": "board"}),
    ],
)
def test_a_signal_is_what_its_kind_and_function_say(kind, given, attributes):
    assert plan_of(LINE, signal("S", "e 5 in", kind=kind, **given)).elements["S"].attributes == attributes


def test_a_fictive_signal_ends_the_routes_of_its_own_kind():
    ends = fictive("T", "e 300 in", "Zug_Ziel_Strecke") + fictive("R", "e 600 in", "Rangier_Start_Ziel_ohne_Signal")
    plan = plan_of(LINE, signal("N", "e 100 in", kind="Hauptsperrsignal"), ends)
    assert pairs(plan) == {("train", "N", "T"), ("shunting", "N", "R"), ("shunting", "R", "b")}


@pytest.mark.parametrize(
    ("said", "purpose"),
    [
        ({"Fstr_Art": "ZR"}, "train"),
        ({"Fstr_Art": "RU"}, "shunting"),
        ({"Fstr_Zug": {}}, "train"),
        ({"Fstr_Rangier": {}}, "shunting"),
    ],
)
def test_a_route_has_the_purpose_of_either_version_and_the_positions_of_its_stretches(said, purpose):
    way = path("p", "A", "N2", "r 400 100", "w 100 300")
    plan = plan_of(FORK, W1, SIGNALS, way, thing("Fstr_Zug_Rangier", "route", ID_Fstr_Fahrweg="p", **said))
    [route] = plan.routes.values()
    assert (route.start, route.end, route.switches, route.attributes["purpose"]) == (
        "A",
        "N2",
        {"W1": "diverging"},
        purpose,
    )
    assert (purpose, "A", "N2") in pairs(plan)


def test_a_generated_file_has_paths_for_routes_and_may_share_an_id():
    plan = plan_of(
        FORK, SIGNALS, thing("Stellelement", "A"), path("p", "a", "N1", "w 100 300", "l 0 400", speed="None")
    )
    assert (plan.routes["p"].start, plan.routes["p"].attributes, plan.flaws) == ("A", {}, [])


def test_a_path_over_the_wrong_leg_is_found():
    assert codes(plan_of(FORK, W1, SIGNALS, path("p", "A", "N1", "w 100 300", "r 100 400"))) == ["D109"]


@pytest.mark.parametrize(
    ("inner", "last", "position"), [("ad 0 34", "ne 0 50", "straight"), ("ac 0 33.9", "se 50 100", "diverging")]
)
def test_a_path_sets_a_slip(inner, last, position):
    end = signal("N", "ne 50 in" if position == "straight" else "se 50 gegen")
    plan = plan_of(DOUBLE_SLIP, signal("A", "sw 50 in"), end, path("p", "A", "N", inner, "sw 50 100", last))
    assert (plan.routes["p"].switches, codes(plan)) == ({"slip": position}, [])


def test_an_overlap_has_its_lengths_speed_and_gradient():
    general = {"Laenge_Soll": 230, "Massgebende_Neigung": "-1.50"}
    plan = plan_of(
        FORK, W1, signal("F", "l 450 gegen"), signal("P1", "l 240 gegen"), path("p", "F", "P1", "l 240 450"),
        thing("Markanter_Punkt", "toe", ID_Markante_Stelle="bW1"), path("q", "P1", "toe", "l 0 240", speed=100),
        thing("Fstr_DWeg", "d", ID_Fstr_Fahrweg="q", Fstr_DWeg_Allg=general, Bezeichnung_Fstr_DWeg="D1"),
        thing("Fstr_Zug_Rangier", "route", ID_Fstr_Fahrweg="p", Fstr_Zug={"ID_Fstr_DWeg": "d"}),
    )  # fmt: skip
    overlap = plan.overlaps["d"]
    assert (overlap.name, overlap.start, overlap.end, overlap.switches) == ("P1 D1", "P1", "W1", {"W1": "straight"})
    assert overlap.attributes == {"length": 240, "required_length": 230, "gradient": -1.5, "speed": 100}
    assert [route.overlaps for route in plan.routes.values()] == [("d",)]


def test_flank_protection_is_followed_through_each_handing_on():
    track = FORK.replace("e1", "o").replace("<TOP_Anschluss_B><Wert>Ende", "<TOP_Anschluss_B><Wert>Spitze")
    track += edge("s", "o.Links", "3.Ende", 200) + edge("t", "o.Rechts", "4.Ende", 200) + switch("W2", "s 0", "t 0")
    derailers = thing("W_Kr_Gsp_Element", "mGs", **called("Gs")) + "".join(
        blades(f"shoe-{road}", "Gs", f"{road} 60", Entgleisungsschuh={}) for road in "st"
    )
    plan = plan_of(
        track, W1, derailers, signal("P", "s 100 gegen"),
        flank("f1", "W1", "rechts", ID_Fla_Weitergabe_L="f2", ID_Fla_Weitergabe_R="f3"),
        flank("f2", "W2", "links", ID_Fla_W_Gsp_Element="mGs", ID_Fla_Weitergabe_L="f1"),
        flank("f3", "W2", "rechts", ID_Fla_Signal="P"),
        flank("f4", "W1", "links", Fla_Verzicht="true"),
        flank("f5", "W2", "Spitze", ID_Fla_W_Gsp_Element="mW1", Fla_W_Lage="rechts"),
    )  # fmt: skip
    assert (plan.flanks["f1"].switch, plan.flanks["f1"].leg) == ("W1", "diverging")
    assert plan.flanks["f1"].protectors == {"mGs": "", "shoe-t": "", "P": ""}
    assert (plan.flanks["f4"].attributes, sorted(plan.flanks)) == ({"waived": True}, ["f1", "f2", "f3", "f4"])


def test_a_flank_of_a_slip_is_the_port_that_the_danger_comes_by():
    plan = plan_of(DOUBLE_SLIP, signal("P", "se 50 in"), flank("f", "5AB", "links", ID_Fla_Signal="P"))
    assert plan.across(("slip", int(plan.flanks["f"].leg))).element == "P"


def test_sections_take_their_names_and_may_overlap_between_axle_counters():
    ends = counter("1", "e 100", "G1") + counter("4", "e 900", "G2")
    sections = section("G1", "e 100 502") + section("G2", "e 500 900")
    plan = plan_of(LINE, ends, sections, counter("2", "e 500", "G2"), counter("3", "e 502", "G1"))
    assert codes(plan) == []
    assert {circuit.name: circuit.length for circuit in railgraph.circuits(plan) if circuit.sections} == {
        "G1": 400,
        "G2": 398,
    }


def test_a_counter_of_no_section_within_a_section_is_a_fault():
    counters = counter("1", "e 100", "G1") + counter("2", "e 500") + counter("3", "e 900", "G1")
    assert codes(plan_of(LINE, counters, section("G1", "e 100 900"))) == ["D101"]


def test_joints_that_name_a_missing_section_give_one_finding():
    joints = [thing("FMA_Komponente", f"j{n}", **at(f"e {n}00"), ID_FMAgrenze="0") for n in (1, 2, 3)]
    cascade = [thing("FMA_Anlage", f"c{n}", ID_Gleis_Abschnitt="B", FMA_Kaskade_Bezeichnung=f".{n}") for n in (1, 2)]
    plan = plan_of(LINE, *joints, *cascade, thing("Gleis_Abschnitt", "B", **called("B1")))
    assert ([section.name for section in plan.sections.values()], codes(plan)) == (["B1.1", "B1.2"], ["S102"])


def test_an_undeclared_section_is_named_the_german_way():
    counters = counter("1", "w 250") + counter("2", "l 60") + counter("3", "r 340") + counter("4", "l 400")
    plan = plan_of(FORK, switch("60W12", "l 0", "r 400"), counters, signal("60N3", "l 400 in"))
    assert {"W12", "G3"} <= {circuit.name for circuit in railgraph.circuits(plan)}


def test_a_path_that_is_left_over_beside_routes_is_no_route():
    ways = path("p", "A", "N2", "r 400 100", "w 100 300") + path("q", "A", "N1", "w 100 300", "l 0 400")
    plan = plan_of(FORK, W1, SIGNALS, ways, thing("Fstr_Zug_Rangier", "route", ID_Fstr_Fahrweg="p"))
    assert list(plan.routes) == ["route"]

import random

import pytest
from lxml import etree

from railgraph.ingest.formats import read_document
from railgraph.model.items import Route
from railgraph.model.kinds import ENDS
from railgraph.services.circuits.derive import derive_circuits
from railgraph.services.interlocking.conflicts import Hostility, RouteFootprint
from tests.services.interlocking.layouts import (
    SCISSORS,
    UNDRAWN_SCISSORS,
    brute_force,
    loop,
    routes_of,
    spelt,
    tangle,
    unsignalled_chain,
)
from tests.sketches import sketch


def table(plan, kind="train"):
    return sorted(spelt(route) for route in routes_of(plan).routes if route.kind == kind)


def hostile(plan):
    routes = routes_of(plan).routes
    found = Hostility(plan, derive_circuits(plan), [RouteFootprint(route.tracks, route.circuits) for route in routes])
    return {spelt(route): {spelt(routes[other]) for other in found.against(n)} for n, route in enumerate(routes)}


def test_a_shunting_route_ends_at_the_back_of_the_entry_signal():
    plan = loop()
    plan.elements["Н3"].attributes["signalling"] = "both"
    leaving = {(route.kind, route.end, route.length) for route in routes_of(plan).routes if route.start == "Н3"}
    assert leaving == {("train", "east", 405), ("shunting", "Ч", 105)}


def test_a_passing_loop_has_four_routes_in_and_four_out():
    assert table(loop()) == [
        *("Н 1+ Н1", "Н 1- Н3", "Н1 2+ east", "Н3 2- east"),
        *("Ч 2+ Ч1", "Ч 2- Ч3", "Ч1 1+ west", "Ч3 1- west"),
    ]


@pytest.mark.parametrize("run", ["F:A 5 C:a 95 C:b 695 F:B 5 C:c", "C:a 5 F:A 95 C:b 695 C:c 5 F:B"])
def test_a_route_holds_the_circuits_between_the_joints_at_its_signals(run):
    plan = sketch(f"E:w 500 {run} 500 E:e")
    route = routes_of(plan).routes[0]
    bounds = {circuit.id: set(circuit.bounds) for circuit in derive_circuits(plan)}
    assert [bounds[id] for id in route.circuits] == [{"a", "b"}, {"b", "c"}]
    assert route.length == 795


def test_trains_pass_shunting_signals_and_shunting_stops_at_any():
    plan = sketch("E:w F:Н F:М1 F:М2.21 F:Н1 F:М3 T:t")
    plan.elements["Н1"].attributes["signalling"] = "both"
    assert table(plan) == ["Н Н1", "Н1 t"]
    assert table(plan, "shunting") == ["М1 Н1", "М2 Н", "М3 t", "Н1 М3"]


@pytest.mark.parametrize(
    "attributes",
    [*({"purpose": each} for each in ("distant", "repeater", "board", "barrier")), {"status": "dismantled"}],
)
def test_some_signals_neither_start_nor_end_a_route(attributes):
    plan = sketch("E:w F:A F:B E:e")
    plan.elements["B"].attributes = attributes
    assert (table(plan), table(plan, "shunting")) == (["A e"], [])


def test_an_end_of_route_board_starts_none():
    plan = sketch("E:w F:A F:B T:t")
    plan.elements["B"].attributes = {"purpose": "board", "signalling": "train"}
    assert table(plan) == ["A B"]


def test_an_unmarked_signal_among_marked_ones_is_for_shunting_unless_a_declared_route_ends_there():
    plan = sketch("E:w F:A F:B F:C E:e")
    for id in "AC":
        plan.elements[id].attributes["purpose"] = "exit"
    assert (table(plan), table(plan, "shunting")) == (["A C", "C e"], ["B C"])
    plan.add(Route("r", "A", "B"))
    assert table(plan) == ["A B", "B C", "C e"]


def test_signals_at_one_place_each_start_and_end_routes():
    assert table(sketch("E:w 9 F:A 90 F:L 0 F:R 90 E:e")) == ["A L", "A R", "L e", "R e"]
    assert table(sketch("E:w 9 F:A 90 F:L 0 C:j 0 F:R 90 E:e")) == ["A L", "A R", "L e", "R e"]


def test_a_declared_route_with_other_ends_is_listed_only_if_it_can_be_driven():
    plan = loop()
    before = table(plan)
    plan.add(Route("from an end", "west", "Н"))
    plan.add(Route("past a signal", "Н", "d", {"1": "diverging"}))
    plan.add(Route("set wrongly", "Н", "f", {"1": "straight"}))
    plan.add(Route("backwards", "Н1", "Н"))
    assert table(plan) == sorted([*before, "west Н", "Н 1- 2- d"])
    assert sorted(spelt(route) for route in routes_of(plan).routes if route.only_declared) == ["west Н", "Н 1- 2- d"]


def test_a_balloon_loop_is_left_only_from_a_signal_on_it():
    assert table(sketch("E:w F:A S:1 O:o S:1.3")) == []
    assert table(sketch("E:w F:A S:1 F:B S:1.3")) == ["A 1+ B", "B 1- w"]


def test_a_ring_leads_back_to_its_signal_and_is_not_circled():
    assert table(sketch("F:A.2 S:1 F:A.1", "S:1.3 T:t")) == ["A 1+ A", "A 1- t"]
    assert table(sketch("E:w F:A S:1.3", "S:1.1 O:o S:1.2")) == []


@pytest.mark.parametrize(
    ("letter", "routes"),
    [
        ("X", ["A c", "B d"]),
        ("V", ["A x+ c", "A x- d", "B x+ d"]),
        ("W", ["A x+ c", "A x- d", "B x+ d", "B x- c"]),
    ],
)
def test_diamonds_and_slips_give_only_their_own_roads(letter, routes):
    assert table(sketch(f"E:a F:A {letter}:x.13 E:c", f"E:b F:B {letter}:x.24 E:d")) == routes


def test_a_figure_of_eight_crosses_its_diamond_twice():
    assert table(sketch("E:w F:A X:x.13 X:x.42 E:e")) == ["A e"]


def test_parallel_variants_are_numbered_from_the_straightest():
    routes = routes_of(sketch(*unsignalled_chain(2))).routes
    assert [(route.variant, route.length) for route in routes] == [(1, 1150), (2, 1160), (3, 1160), (4, 1170)]
    assert spelt(routes[0]) == "A a0+ b0+ a1+ b1+ east"


def test_a_search_that_is_cut_says_so_and_keeps_the_main_route_to_each_end():
    found = routes_of(sketch(*unsignalled_chain(600, "S:z 9 E:east"), "S:z.3 9 T:t"))
    assert found.cut == ["A"]
    assert [(r.end, [*r.switches.values()].count("diverging")) for r in found.routes] == [("east", 0), ("t", 1)]


def test_routes_agree_with_brute_force_whatever_the_order_of_the_file():
    total = 0
    for seed in range(300):
        plan, expected = tangle(seed), []
        use = {id: element.attributes.get("signalling") for id, element in plan.elements.items()}
        for kind, ending in (("train", ("train", "both")), ("shunting", ("train", "both", "shunting"))):

            def stops(port, plan=plan, use=use, ending=ending):
                return plan.elements[port[0]].kind in ENDS or (port[1] == 1 and use[port[0]] in ending)

            for id in (id for id in use if use[id] in (kind, "both")):
                expected += [(kind, id, *found) for found in brute_force(plan, (id, 2), stops)]
        found = routes_of(plan)
        assert sorted((r.kind, r.start, r.end, r.tracks) for r in found.routes) == sorted(expected), seed
        assert len({route.id for route in found.routes}) == len(expected)
        plan.elements = dict(random.Random(seed).sample(list(plan.elements.items()), len(plan.elements)))
        assert routes_of(plan) == found
        total += len(expected)
    assert total > 1000


def test_routes_that_share_a_circuit_are_hostile_and_one_that_follows_on_is_not():
    assert hostile(loop())["Н 1+ Н1"] == {"Н 1- Н3", "Ч1 1+ west", "Ч3 1- west", "Ч 2+ Ч1"}
    assert "Ч1 1+ west" not in hostile(loop())["Н1 2+ east"]


def test_without_joints_opposing_routes_onto_one_track_are_hostile():
    plan = sketch("E:w F:Н S:1 F:Ч1.21 F:Н1 S:2.21 F:Ч.21 E:e", "S:1.3 F:Ч3.21 F:Н3 S:2.3")
    assert hostile(plan)["Н 1+ Н1"] == {"Н 1- Н3", "Ч1 1+ w", "Ч3 1- w", "Ч 2+ Ч1"}


@pytest.mark.parametrize("runs", [SCISSORS, UNDRAWN_SCISSORS])
def test_the_diagonals_of_a_scissors_are_hostile_and_its_straight_roads_are_not(runs):
    found = hostile(sketch(*runs))
    assert "C 10- 18- b" in found["A 14- 20- d"]
    assert "C 10+ 20+ d" not in found["A 14+ 18+ b"]


def _not_among(routes, declared):
    return {
        each.id
        for each in declared
        if not any(
            (route.start, route.end) == (each.start, each.end)
            and all(lie in ("", route.switches.get(id)) for id, lie in each.switches.items())
            for route in routes
        )
    }


def _without_routes(content):
    root = etree.fromstring(content)
    etree.strip_elements(root, "{*}route")
    return etree.tostring(root)


def test_the_routes_that_real_files_declare_are_derived_from_files_that_do_not_declare_them(real_files):
    """Of 90, 83 are derived. One is wrong, and six are no routes by our definition; all seven are in one file."""
    # The file sets the switch to the right both for this route and for the one to the other buffer stop.
    wrong = {"rt.C6-buffer_stop_b"}
    from_buffer_stops = {"rt.buffer_stop_a-C1", "rt.buffer_stop_b-C3", "rt.buffer_stop_c-C2"}
    past_block_signals = {"rt.C1-S7", "rt.C3-S7", "rt.C2-C6"}
    total, not_derived, not_listed = 0, set(), set()
    for path in real_files.glob("railml*/*.railml"):
        if b"route " in (content := path.read_bytes()):
            plan, bare = (read_document(each, path.name).plan for each in (content, _without_routes(content)))
            listed, derived = routes_of(plan).routes, routes_of(bare).routes
            assert not bare.routes
            # A declaration adds a route that is marked as such, and changes no other.
            assert [route for route in listed if not route.only_declared] == derived
            total += len(plan.routes)
            not_derived |= _not_among(derived, plan.routes.values())
            not_listed |= _not_among(listed, plan.routes.values())
    assert (total, not_derived, not_listed) == (90, wrong | from_buffer_stops | past_block_signals, wrong)

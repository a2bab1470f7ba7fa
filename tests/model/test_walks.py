import pytest

from railgraph.model.items import Port
from railgraph.model.kinds import SHAPES, Kind
from railgraph.model.passages import forbid
from railgraph.model.walks import (
    ahead,
    by_port,
    chains_of,
    diverges,
    follow,
    onward,
    other_side,
    straight_on,
    straight_roads,
    stretches_of,
)
from tests.services.interlocking.layouts import SCISSORS, loop, tangle
from tests.sketches import sketch


def reached(plan, *arguments):
    return " ".join(f"{element.id}.{way_in}" for _, element, way_in in follow(plan, *arguments))


@pytest.mark.parametrize(
    ("kind", "ways_out"),
    [(Kind.SWITCH, [2, 1, 0]), (Kind.DOUBLE_SLIP, [3, 4, 1, 2]), (Kind.SIGNAL, [2, 1]), (Kind.BUFFER_STOP, [0])],
)
def test_straight_on_from_each_port(kind, ways_out):
    assert [straight_on(kind, port) for port in SHAPES[kind].ports] == ways_out


def test_only_diverging_legs_and_the_curves_of_slips_diverge():
    curved = {
        (kind, way_in, way_out)
        for kind, shape in SHAPES.items()
        for way_in, ways_out in shape.passes.items()
        for way_out in ways_out
        if way_in < way_out and diverges(kind, way_in, way_out)
    }
    assert curved == {(Kind.SWITCH, 1, 3), (Kind.SINGLE_SLIP, 1, 4), (Kind.DOUBLE_SLIP, 1, 4), (Kind.DOUBLE_SLIP, 2, 3)}


def test_a_walk_ends_at_the_first_element_of_a_kind_that_it_does_not_pass():
    assert reached(loop(), ("west", 1)) == "Н.1 a.1 1.1"
    assert reached(loop(), ("west", 1), {Kind.SIGNAL}) == "Н.1 a.1"
    assert reached(loop(), ("1", 3), SHAPES) == "e.1 Ч3.2 Н3.1 f.1 2.3"


def test_a_walk_ends_at_a_break_and_after_one_round_of_a_ring():
    assert reached(sketch("E:w C:a"), ("w", 1)) == "a.1"
    assert reached(sketch("C:a C:b C:a"), ("a", 2)) == "b.1 a.1"


def test_distances_come_from_ordinates_where_a_length_is_missing():
    plan = sketch("E:w 100 C:a C:b 20 C:c E:e")
    plan.elements["a"].ordinate, plan.elements["b"].ordinate = 5100, 5350
    assert [step.distance for step in ahead(plan, plan.elements["w"], 1)] == [100, 350, 370, None]


def test_a_stretch_passes_a_diamond_and_a_chain_stops_there():
    plan = sketch(*SCISSORS)
    stretch = by_port(stretches_of(plan))["14", 3]
    assert (stretch.other(("14", 3)), stretch.length) == (("20", 3), 92)
    assert [chain.end for chain in chains_of(plan) if chain.start == ("14", 3)] == [("x", 1)]


@pytest.mark.parametrize("seed", range(40))
def test_roads_hold_each_track_once_and_chains_each_port(seed):
    plan = tangle(seed)
    assert sorted(step.track.id for road in straight_roads(plan) for step in road[1:]) == sorted(plan.tracks)
    ports = [
        port
        for chain in chains_of(plan)
        for port in (chain.start, *chain.inner, *map(other_side, chain.inner), chain.end)
        if port
    ]
    assert sorted(ports) == sorted((id, port) for id in plan.elements for port in SHAPES[plan.elements[id].kind].ports)


def test_a_train_takes_no_forbidden_passage_at_a_switch_or_on_plain_track():
    plan = loop()
    forbid(plan.elements["1"], (1, 2))
    forbid(plan.elements["e"], (2, 1))
    [(port, stretch)] = onward(plan, by_port(stretches_of(plan)), Port("1", 1))
    assert (port, stretch.through(port), stretch.through(("2", 3))) == (("1", 3), ("2", 3), None)

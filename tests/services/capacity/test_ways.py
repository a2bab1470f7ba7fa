import pytest

from railgraph.model.kinds import ENDS, SHAPES, SWITCHES, Kind
from railgraph.model.routes import RoutingError
from railgraph.services.interlocking.names import NameIndex
from tests.services.interlocking.layouts import finder_of, loop, spelt, tangle, unsignalled_chain
from tests.sketches import sketch


def ways(plan, *arguments):
    return [spelt(way) for way in finder_of(plan).between(*arguments).ways]


def test_ways_pass_signals_and_come_best_first():
    assert ways(loop(), "Н", "east") == ["Н 1+ 2+ east", "Н 1- 2- east"]


@pytest.mark.parametrize("via", ["Н3", "h3", "3П", "track 3", "путь 3", "e"])
def test_a_way_can_be_sent_by_a_place_however_it_is_typed(via):
    assert ways(loop(), " h ", "east", [via]) == ["Н 1- 2- east"]


def test_a_move_to_or_from_a_track_stops_or_starts_at_its_exit_signal():
    assert ways(loop(), "west", "3П") == ["west 1- Н3"]
    assert ways(loop(), "3П", "west") == ["Ч3 1- west"]


def test_a_move_to_or_from_a_bare_track_does_not_hold_the_switch_beyond():
    plan = sketch(*unsignalled_chain(1))
    plan.tracks["t3"].name = "5"
    (arrival,), (departure,) = (finder_of(plan).between(*ends).ways for ends in (("A", "5"), ("5", "east")))
    assert (arrival.elements, arrival.length) == (("A", "a0"), 550)
    assert (departure.elements, departure.length) == (("b0", "east"), 50)


def test_the_best_ways_are_found_among_countless():
    finder = finder_of(sketch(*unsignalled_chain(300)))
    found = finder.between("A", "east", limit=3)
    assert found.cut
    assert [[*way.switches.values()].count("diverging") for way in found.ways] == [0, 2, 2]


def test_a_hopeless_search_gives_up_and_says_so():
    plan = sketch(*unsignalled_chain(40, "S:z 90 O:o 90 S:z.3"))
    with pytest.raises(RoutingError, match="was cut"):
        finder_of(plan).between("A", "west")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("H33", "east"), "called 'H33'\nDid you mean Н3"),
        (("Н1", "west"), "faces the other way"),
        (("Н1", "Н3"), "does not reverse"),
        (("Н", "Н1", ["Н3"]), "does not pass those places"),
    ],
)
def test_an_impossible_move_says_why(arguments, words):
    with pytest.raises(RoutingError) as caught:
        ways(loop(), *arguments)
    assert words in str(caught.value)


def test_a_name_wins_over_an_id_and_every_element_can_still_be_meant():
    plan = sketch("E:1 F:2 S:3 S:4 F:5 F:6 T:7", "S:3.3 T:8", "S:4.3 T:9")
    for id, name in {"3": "4", "4": "2", "2": "Н", "5": "Ч", "6": "Ч"}.items():
        plan.elements[id].name = name
    names = NameIndex(plan)
    assert (names.switch("4"), names.switch("#4"), names.switch("2"), names.end_of_move("2").id) == ("3", "4", "4", "2")
    for id in plan.elements:
        assert names.element(names.reference(id)).id == names.end_of_move(names.reference(id)).id == id
    with pytest.raises(RoutingError, match=r"2 elements are called 'Ч'\nGive the label of one: Ч \(1\), Ч \(2\)"):
        names.element("Ч")


def every_way(plan, port, end, held=(), left=()):
    """The tracks of each drive out of a port. A signal frees the switches behind it, and no drive runs in a circle."""
    there = plan.across(port)
    if there is None or (port in left and plan.elements[port[0]].kind in SWITCHES) or len(left) > 200:
        return
    left = (*left, port)
    if there.element == end:
        yield tuple(plan.links[port].id for port in left)
    elif there.element not in held:
        kind = plan.elements[there.element].kind
        held = () if (kind, there.number) == (Kind.SIGNAL, 1) else (*held, there.element) if kind in SWITCHES else held
        for way_out in SHAPES[kind].passes[there.number]:
            yield from every_way(plan, (there.element, way_out), end, held, left)


def test_a_way_round_a_balloon_loop_passes_its_switch_again_after_a_signal():
    plan = sketch("E:w 100 F:X.21 30 F:A 70 S:1 200 F:B 400 S:1.3")
    (way,) = finder_of(plan).between("A", "X").ways
    assert (way.length, way.passes) == (770, (("1", "straight"), ("1", "diverging")))


def test_ways_agree_with_brute_force():
    total = 0
    for seed in range(200):
        plan = tangle(seed)
        finder = finder_of(plan)
        for start in (id for id, element in plan.elements.items() if element.kind is Kind.SIGNAL):
            for end in (id for id, element in plan.elements.items() if element.kind in ENDS | {Kind.JOINT}):
                expected = sorted(every_way(plan, (start, 2), end))
                if not expected:
                    with pytest.raises(RoutingError, match="no way leads"):
                        finder.between(start, end)
                    continue
                found = finder.between(start, end, limit=10_000).ways
                assert sorted(way.tracks for way in found) == expected, seed
                ranks = [([lie for _, lie in way.passes].count("diverging"), way.length) for way in found]
                assert ranks == sorted(ranks)
                total += len(found)
    assert total > 400

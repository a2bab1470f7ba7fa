from railgraph.model.builder import dissolve, insert, join
from railgraph.model.items import Element
from railgraph.model.kinds import SHAPES, Kind
from railgraph.model.plan import FlawKind, Plan
from tests.sketches import sketch


def test_no_train_turns_from_leg_to_leg():
    assert SHAPES[Kind.SWITCH].passes == {1: (2, 3), 2: (1,), 3: (1,)}
    assert SHAPES[Kind.SINGLE_SLIP].passes == {1: (3, 4), 2: (4,), 3: (1,), 4: (2, 1)}


def test_a_symmetry_keeps_the_ways_through():
    for shape in SHAPES.values():
        ways = {(a, b) for a, exits in shape.passes.items() for b in exits}
        assert all({(turn[a], turn[b]) for a, b in ways} == ways for turn in shape.symmetries)


def test_a_repeated_id_is_made_unique_and_recorded():
    plan = Plan()
    ids = [plan.add(Element("a", Kind.JOINT)).id for _ in range(6)]
    assert ids == ["a", "a~2", "a~3", "a~4", "a~5", "a~6"]
    assert [(flaw.kind, flaw.value) for flaw in plan.flaws] == [(FlawKind.DUPLICATE_ID, "a")] * 5


def test_a_track_to_a_taken_or_missing_port_is_kept_aside():
    plan = sketch("E:a S:1 E:b")
    bad = [join(plan, ("1", 3), port).id for port in (("b", 1), ("gone", 1), ("1", 9), ("1", 3))]
    assert (list(plan.loose_tracks), len(plan.tracks)) == (bad, 2)


def test_inserting_and_dissolving_an_element_restores_the_plan():
    plan = sketch("E:a 100 T:b")
    edited = plan.copy()
    insert(edited, Element("j", Kind.JOINT), "t1", 0.3)
    assert [track.length for _, track in edited.tracks_at("j")] == [30, 70]
    assert len(plan.elements) == 2
    dissolve(edited, "j")
    assert edited == plan

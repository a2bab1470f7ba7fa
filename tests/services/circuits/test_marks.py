from collections import defaultdict
from itertools import combinations
from random import Random

import networkx as nx
import pytest

from railgraph.model.builder import insert, join
from railgraph.model.errors import RailgraphError
from railgraph.model.items import Element
from railgraph.model.kinds import DEVICES, SHAPES, Kind
from railgraph.model.plan import Plan
from railgraph.services.circuits.derive import derive_circuits
from railgraph.services.circuits.marks import (
    _tokens,
    canonical,
    five_symbol_walk,
    layout_of_mark,
    least_walk,
    matching_walk,
    plan_of_mark,
)
from tests.services.circuits.whole_marks import whole_marks
from tests.sketches import sketch

TABLE = {
    "кк": ["E:a E:b"],
    "к1кк": ["E:a S:1 E:b", "S:1.3 E:c"],
    "к4ккк": ["E:a W:1 E:b", "E:c W:1.24 E:d"],
    "к5ккк": ["E:a V:1 E:b", "E:c V:1.24 E:d"],
    "к7ккк": ["E:a X:1 E:b", "E:c X:1.24 E:d"],
    "к01кк": ["E:a D:d S:1 E:b", "S:1.3 E:c"],
    "к02кк": ["E:a S:1 D:d E:b", "S:1.3 E:c"],
    "к1(1.2)": ["E:a S:1 S:1.3"],
    "к3(1.2)": ["S:1.2 S:1.1", "S:1.3 T:a"],
    "к12к(1.2)": ["E:a C:j S:1 C:k S:2.21 E:b", "S:1.3 C:l S:2.3"],
    "12(1.0)(1.2)": ["S:1.2 S:2.21 S:1.1", "S:1.3 S:2.3"],
    "к12к73к2к(3.3)(1.2)": [
        "E:a S:1 S:3.21 E:b",
        "E:c S:5 S:7.21 E:d",
        "S:1.3 X:x.13 S:7.3",
        "S:5.3 X:x.24 S:3.3",
    ],
    "()": ["F:a F:a.1"],
}


@pytest.mark.parametrize(("mark", "runs"), TABLE.items())
def test_known_layouts_have_their_marks(mark, runs):
    assert whole_marks(sketch(*runs)) == [mark]
    assert canonical(mark) == mark


def walks(switches):
    """Every walk of a tree with so many switches, after its first к."""
    if not switches:
        return ["к"]
    return [
        symbol + first + second
        for left in range(switches)
        for first in walks(left)
        for second in walks(switches - 1 - left)
        for symbol in "123"
    ]


@pytest.mark.parametrize(("switches", "count"), [(1, 1), (2, 6), (3, 27), (4, 198), (5, 1458)])
def test_the_number_of_shapes_without_a_loop(switches, count):
    assert len({canonical(f"к{walk}") for walk in walks(switches)}) == count


def test_the_six_shapes_of_two_switches():
    assert {canonical(f"к{walk}") for walk in walks(2)} == {"к11ккк", "к12ккк", "к13ккк", "к1к1кк", "к1к3кк", "к21ккк"}


def random_layout(random, most=7):
    """Connected devices, with their spare ports joined into loops or ended."""
    plan, spare = Plan(), []
    for number in range(random.randint(1, most)):
        kind = random.choice([Kind.SWITCH] * 3 + sorted(DEVICES))
        ports = [(f"d{number}", port) for port in SHAPES[kind].ports]
        plan.add(Element(f"d{number}", kind))
        random.shuffle(ports)
        if spare:
            join(plan, spare.pop(random.randrange(len(spare))), ports.pop())
        spare += ports
    random.shuffle(spare)
    loops = random.choice([0, 0.3, 1])
    while spare:
        port = spare.pop()
        if spare and random.random() < loops:
            join(plan, port, spare.pop())
        else:
            join(plan, port, (plan.add(Element(f"e{len(spare)}", Kind.OPEN_END)).id, 1))
    return plan


def redrawn(plan, random):
    """Renumbered, shuffled, with each element mirrored or turned, and with tracks split by what does not count."""
    ids = list(plan.elements)
    new_id = dict(zip(ids, random.sample(ids, len(ids)), strict=True))
    turn = {id: random.choice(SHAPES[element.kind].symmetries) for id, element in plan.elements.items()}
    twin = Plan()
    for id in random.sample(ids, len(ids)):
        kind = plan.elements[id].kind
        twin.add(Element(new_id[id], Kind.BUFFER_STOP if kind is Kind.OPEN_END and random.random() < 0.5 else kind))
    for track in random.sample(list(plan.tracks.values()), len(plan.tracks)):
        join(twin, *((new_id[id], turn[id][port]) for id, port in random.sample([track.a, track.b], 2)))
    for number in range(random.randint(0, 6)):
        kind = random.choice([Kind.SIGNAL, Kind.LEVEL_CROSSING, Kind.OTHER])
        insert(twin, Element(f"x{number}", kind), random.choice(sorted(twin.tracks)))
    return twin


def mark_of(plan):
    [circuit] = derive_circuits(plan)
    return circuit.mark


def port_graph(plan):
    """The layout for networkx, built from the geometry of each kind and not from the tables that marks use."""
    graph = nx.Graph()
    for id, element in plan.elements.items():
        graph.add_node(id, label=element.kind.value)
        for port in SHAPES[element.kind].ports:
            graph.add_node((id, port), label=f"port {port}" if element.kind is Kind.SWITCH else "port")
            graph.add_edge(id, (id, port))
        if len(SHAPES[element.kind].ports) == 4:
            ties = [("road", 1, 3), ("road", 2, 4), ("side", 1, 2), ("side", 3, 4)]
            for label, a, b in ties + [("curve", 1, 4)] * (element.kind is Kind.SINGLE_SLIP):
                graph.add_node((id, a, b), label=label)
                graph.add_edges_from([((id, a, b), (id, a)), ((id, a, b), (id, b))])
    for id, track in plan.tracks.items():
        graph.add_node(id, label="track")
        graph.add_edges_from([(id, tuple(track.a)), (id, tuple(track.b))])
    return graph


def isomorphic(a, b):
    return nx.vf2pp_is_isomorphic(a, b, node_label="label")


def test_a_mark_survives_renumbering_mirroring_and_splitting():
    random = Random(1)
    for _ in range(1500):
        plan = random_layout(random, most=random.choice([4, 25]))
        assert mark_of(redrawn(plan, random)) == mark_of(plan)


def test_marks_are_equal_exactly_when_layouts_are_isomorphic():
    random = Random(2)
    by_mark = defaultdict(list)
    for _ in range(700):
        plan = random_layout(random, most=3)
        by_mark[mark_of(plan)].append(port_graph(plan))
    assert sum(len(graphs) - 1 for graphs in by_mark.values()) > 200
    assert all(isomorphic(first, other) for first, *others in by_mark.values() for other in others)
    of_like_parts = defaultdict(list)
    for first, *_ in by_mark.values():
        of_like_parts[tuple(sorted(label for _, label in first.nodes(data="label")))].append(first)
    rivals = [pair for graphs in of_like_parts.values() for pair in combinations(graphs, 2)]
    assert len(rivals) > 500
    assert not any(isomorphic(a, b) for a, b in rivals)


def test_a_mark_gives_its_layout_back():
    random = Random(3)
    for round in range(600):
        plan = random_layout(random)
        rebuilt = plan_of_mark(mark_of(plan))
        assert mark_of(rebuilt) == mark_of(plan)
        assert round % 10 or isomorphic(port_graph(rebuilt), port_graph(plan))


def test_a_large_layout_has_the_least_of_all_its_walks():
    random = Random(5)
    for _ in range(60):
        layout = layout_of_mark(mark_of(random_layout(random, most=60)))
        walks = ["".join(_tokens(layout, start, [])) for start in layout.ends or layout.across]
        assert least_walk(layout).text == min(walks)


def test_a_ladder_deeper_than_the_stack_is_marked():
    ladder = "к" + "1" * 5000 + "к" * 5001
    assert canonical(ladder) == ladder


@pytest.mark.parametrize("typed", ["К1КК", "k2kk", "K3KK", " к 3 кк "])
def test_case_spaces_and_a_latin_k_are_accepted(typed):
    assert canonical(typed) == "к1кк"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("к", "1 exit still to walk"),
        ("к11кк", "1 exit still to walk"),
        ("ккк", "over before place 3"),
        ("к8кк", "'8' at place 2"),
        ("к1(2.1)", "no exit of a device"),
        ("к1(1.3)", "no exit of a device"),
        ("к1(1.0)к", "taken"),
        ("к1(1.1)к", "taken"),
        ("1ккк", "starts with к"),
        ("(1.0)", "no exit of a device"),
    ],
)
def test_a_bad_mark_is_refused_with_its_cause(text, cause):
    with pytest.raises(RailgraphError, match=cause):
        canonical(text)


@pytest.mark.parametrize(
    ("mark", "short"), [("к1кк", "К1КК"), ("к01кк", "К11КК"), ("к02кк", "К11КК"), ("к7ккк", "К4ККК"), ("кк", "КК")]
)
def test_the_five_symbol_form(mark, short):
    assert five_symbol_walk(layout_of_mark(mark)).text == short


def test_any_walk_is_a_right_declaration_if_its_ends_are_numbered_to_match():
    layout = layout_of_mark("к1кк")
    toe, straight, diverging = layout.ends
    assert matching_walk(layout, "К3КК", {})
    assert matching_walk(layout, "К3КК", {diverging: 1, toe: 2, straight: 3})
    assert not matching_walk(layout, "К3КК", {toe: 1, straight: 2, diverging: 3})
    assert not matching_walk(layout, "К11ККК", {})


def test_the_five_symbol_form_is_always_a_valid_walk():
    random = Random(4)
    for _ in range(300):
        layout = layout_of_mark(mark_of(random_layout(random)))
        walk = five_symbol_walk(layout)
        assert set(walk.text) <= set("К1234")
        assert matching_walk(layout, walk.text, {end: number for number, end in enumerate(walk.ends, 1)})

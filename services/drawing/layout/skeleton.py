"""A plan as a graph that runs from west to east: junctions and ends, joined by edges of plain track."""

from collections import Counter
from dataclasses import dataclass, field

from railgraph.model.items import Element, Port
from railgraph.model.kinds import Kind
from railgraph.model.plan import Plan
from railgraph.model.walks import Chain, chains_of, other_side, side_of
from railgraph.services.drawing.canvas.geometry import Guide
from railgraph.services.drawing.layout.chains import metres_of, ordinate_of
from railgraph.services.drawing.layout.parities import Parities

_SHORT_METRES = 200
#: Ordinates are followed if this share of the chains agree on which way they grow.
_TRUSTED_SHARE = 0.8


@dataclass(slots=True, eq=False)
class Node:
    """A junction or an end. One with no element is a port with no track, or a turn, where a loop doubles back."""

    number: int
    element: Element | None = None
    #: The edges on each side; at a switch the straight leg comes first, at a crossing each road has one place in both.
    west: list["Edge"] = field(default_factory=list)
    east: list["Edge"] = field(default_factory=list)

    @property
    def is_end(self) -> bool:
        return len(self.west) + len(self.east) == 1

    @property
    def is_switch(self) -> bool:
        return len(self.west) + len(self.east) == 3

    @property
    def is_crossing(self) -> bool:
        return len(self.west) + len(self.east) == 4

    @property
    def is_turn(self) -> bool:
        return self.element is None and not self.is_end

    @property
    def legs(self) -> list["Edge"]:
        return self.west if len(self.west) == 2 else self.east


@dataclass(slots=True, eq=False)
class Edge:
    west: Node
    east: Node
    #: The westward port of each element on it, from west to east.
    inner: list[Port]
    #: The length of each of its tracks.
    metres: list[float | None]
    #: Whether it is a mere connection, which can be drawn as a slant, and no track for trains to stand on.
    short: bool = False

    def other(self, node: Node) -> Node:
        return self.east if node is self.west else self.west

    @property
    def extent(self) -> float:
        return sum(60 if metres is None else metres for metres in self.metres)


@dataclass(slots=True)
class LayoutGraph:
    plan: Plan
    nodes: list[Node] = field(default_factory=list)
    #: Each chain with its edges, and whether it goes eastward along each.
    chains: list[tuple[Chain, list[tuple[Edge, bool]]]] = field(default_factory=list)
    #: How far east each element is, where that is known.
    easting: dict[str, float] = field(default_factory=dict)

    def node(self, element: Element | None = None) -> Node:
        self.nodes.append(Node(len(self.nodes), element))
        return self.nodes[-1]

    @property
    def edges(self) -> list[Edge]:
        return [edge for node in self.nodes for edge in node.east]


def _is_short(plan: Plan, chain: Chain, metres: list[float | None]) -> bool:
    kinds = [plan.elements[id].kind for id, _ in chain.inner]
    signals = kinds.count(Kind.SIGNAL)
    if len(kinds) > 4 or len(kinds) - signals > 2 or signals > 2:
        return False
    if None in metres:
        return len(kinds) - signals <= 1 and signals <= 1
    return sum(filter(None, metres)) <= _SHORT_METRES


def _eastward(plan: Plan, node: Node, port: Port | None) -> int:
    """The choice that the port leads east. A node's own choice is that its port 1 does."""
    if port is None:
        return 2 * node.number
    return 2 * node.number + (side_of(plan.elements[port.element], port.number) > 0)


def _trend(chain: Chain, values: dict[str, float]) -> int:
    known = [values[port.element] for port in (chain.start, *chain.inner, chain.end) if port and port.element in values]
    return (known[-1] > known[0]) - (known[-1] < known[0]) if known else 0


def _orient(skeleton: LayoutGraph, chains: list[Chain], ways: list[int], parities: Parities, like: Guide) -> set[int]:
    """The root choices that hold. `ways` has the choice, for each chain, that it sets off eastward."""
    ordinates = {id: at for id, element in skeleton.plan.elements.items() if (at := ordinate_of(element)) is not None}
    guided = {id: x for id, (x, _) in like.places.items()}
    roots = [parities.root(way) for way in ways]
    by_guide: Counter[int] = Counter()
    by_ordinate: Counter[int] = Counter()
    for chain, root in zip(chains, roots, strict=True):
        for votes, values in ((by_guide, guided), (by_ordinate, ordinates)):
            if trend := _trend(chain, values):
                votes[root ^ (trend < 0)] += 1
    falling = sum((by_guide[r] - by_guide[r ^ 1]) * by_ordinate[r] for r in by_ordinate) < 0
    holding: set[int] = set()
    for root in roots:
        if root not in holding and root ^ 1 not in holding:
            holding.add(max(root, root ^ 1, key=lambda r: (by_guide[r] - by_guide[r ^ 1], by_ordinate[r ^ falling])))
    agreeing = sum(by_ordinate[root ^ falling] for root in holding)
    if agreeing and agreeing >= _TRUSTED_SHARE * by_ordinate.total():
        skeleton.easting = {id: -at if falling else at for id, at in ordinates.items()}
    else:
        skeleton.easting = guided
    return holding


def _reversed(inner: list[Port]) -> list[Port]:
    return [other_side(port) for port in reversed(inner)]


def _open_circles(skeleton: LayoutGraph) -> None:
    """Where eastward edges lead round in a circle, send one of them back west between two turns."""
    legs_of = {edge: legs for _, legs in skeleton.chains for edge, _ in legs}
    waiting = {node: len(node.west) for node in skeleton.nodes}
    ready = [node for node, count in waiting.items() if not count]
    for stuck in list(waiting):
        while stuck in waiting:
            if ready:
                node = ready.pop()
                del waiting[node]
                freed = [edge.east for edge in node.east if edge.east in waiting]
            else:
                trail: dict[Node, Edge] = {}
                node = stuck
                while node not in trail:
                    trail[node] = next(edge for edge in node.west if edge.west in waiting)
                    node = trail[node].west
                circle = list(trail.values())[list(trail).index(node) :]
                cut = max(circle, key=lambda edge: (-len(edge.west.east) - len(edge.east.west), edge.extent))
                _send_back(skeleton, cut, legs_of[cut])
                freed = [cut.east]
            for node in freed:
                waiting[node] -= 1
                if not waiting[node]:
                    ready.append(node)


def _send_back(skeleton: LayoutGraph, cut: Edge, legs: list[tuple[Edge, bool]]) -> None:
    west, east = skeleton.node(), skeleton.node()
    out, home = Edge(cut.west, east, [], [0]), Edge(west, cut.east, [], [0])
    back = Edge(west, east, _reversed(cut.inner), cut.metres[::-1])
    cut.west.east[cut.west.east.index(cut)] = out
    cut.east.west[cut.east.west.index(cut)] = home
    west.east, east.west = [home, back], [out, back]
    way = [(out, True), (back, False), (home, True)]
    legs[:] = way if legs[0][1] else [(edge, not eastward) for edge, eastward in reversed(way)]


def skeleton_of(plan: Plan, like: Guide) -> LayoutGraph:
    skeleton = LayoutGraph(plan)
    chains = chains_of(plan)
    named: dict[str, Node] = {}

    def node_at(port: Port | None) -> Node:
        if port and port.element not in named:
            named[port.element] = skeleton.node(plan.elements[port.element])
        return named[port.element] if port else skeleton.node()

    ends = [(node_at(chain.start), node_at(chain.end)) for chain in chains]
    ways = [_eastward(plan, start, chain.start) for chain, (start, _) in zip(chains, ends, strict=True)]
    backs = [_eastward(plan, end, chain.end) for chain, (_, end) in zip(chains, ends, strict=True)]
    lengths = [[metres_of(plan, port) for port, _ in chain.spans()] for chain in chains]
    parities = Parities(len(skeleton.nodes))
    # Short chains first, so that a balloon or a wye doubles back on its longest.
    for n in sorted(range(len(chains)), key=lambda n: (sum(filter(None, lengths[n])), len(lengths[n]))):
        parities.tie(ways[n], backs[n] ^ 1)
    holding = _orient(skeleton, chains, ways, parities, like)

    attached: list[tuple[int, list[Edge], Edge]] = []
    for chain, (start, end), way, back, metres in zip(chains, ends, ways, backs, lengths, strict=True):
        eastward, arrives_eastward = parities.root(way) in holding, parities.root(back) not in holding
        far = end if eastward == arrives_eastward else skeleton.node()
        if eastward:
            first = last = Edge(start, far, chain.inner, metres)
        else:
            first = last = Edge(far, start, _reversed(chain.inner), metres[::-1])
        legs = [(first, eastward)]
        if far is end:
            first.short = _is_short(plan, chain, metres)
        else:
            last = Edge(end, far, [], [0]) if eastward else Edge(far, end, [], [0])
            legs.append((last, not eastward))
            (far.west if eastward else far.east).extend((first, last))
        attached.append((chain.start.number if chain.start else 0, start.east if eastward else start.west, first))
        attached.append((chain.end.number if chain.end else 0, end.west if arrives_eastward else end.east, last))
        skeleton.chains.append((chain, legs))
    for _, side, edge in sorted(attached, key=lambda entry: entry[0]):
        side.append(edge)
    _open_circles(skeleton)
    return skeleton

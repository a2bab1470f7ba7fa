"""Orders in which a sweep from west to east may meet the nodes."""

from collections.abc import Iterator
from heapq import heapify, heappop, heappush
from math import inf

from railgraph.model.kinds import Kind
from railgraph.services.drawing.layout.positions import Springs
from railgraph.services.drawing.layout.skeleton import Node, Skeleton


def _estimate(skeleton: Skeleton, measured: bool) -> list[float]:
    """How far east each node is: as known, else by the lengths of its runs, else as near its neighbours as can be."""
    easting = skeleton.easting if measured else {}
    known = {
        node.number: easting[node.element.id] for node in skeleton.nodes if node.element and node.element.id in easting
    }
    if len(known) == len(skeleton.nodes):
        return list(known.values())
    springs = Springs(len(skeleton.nodes))
    origin = springs.point()
    for number, at in known.items():
        springs.tie(origin, number, at, 50)
    for run in skeleton.runs:
        springs.apart(run.west.number, run.east.number, 1)
        springs.tie(run.west.number, run.east.number, run.extent if measured else 1, 3 if run.short else 1)
    places = springs.settle()
    return [place - places[origin] for place in places]


def _sweep(skeleton: Skeleton, keys: list[float], outermost: set[Node], tight: set[Node]) -> list[Node]:
    """By key, as far as the runs allow. The `outermost` ends come first or last, the `tight` next to their nodes."""

    def entry(node: Node) -> tuple[float, int]:
        return (inf if node.west else -inf) if node in outermost else keys[node.number], node.number

    waiting = {node: sum(run.west not in tight for run in node.west) for node in skeleton.nodes if node not in tight}
    ready = [entry(node) for node, count in waiting.items() if not count]
    heapify(ready)
    order = []
    while ready:
        node = skeleton.nodes[heappop(ready)[1]]
        order += [run.west for run in node.west if run.west in tight]
        order.append(node)
        for run in node.east:
            if run.east in tight:
                order.append(run.east)
                continue
            waiting[run.east] -= 1
            if not waiting[run.east]:
                heappush(ready, entry(run.east))
    return order


def sweeps_of(skeleton: Skeleton) -> Iterator[list[Node]]:
    """The truest order first, then ones that give up more and more of the truth to spare crossings."""
    ends = [node for node in skeleton.nodes if node.is_end]
    spurs = {node for node in ends if not (node.west or node.east)[0].other(node).is_end}
    unplaced = {node for node in ends if not node.element or node.element.id not in skeleton.easting}
    exits = {node for node in ends if node.element and node.element.kind is Kind.OPEN_END}
    for measured in (True, False):
        keys = _estimate(skeleton, measured)
        if measured:
            yield _sweep(skeleton, keys, exits & unplaced, (spurs & unplaced) - exits)
        yield _sweep(skeleton, keys, exits & unplaced, spurs - exits)
        yield _sweep(skeleton, keys, set(), spurs)

"""Give each port a slope and each run a row. Neighbouring tracks are two rows apart."""

from dataclasses import dataclass

from railgraph.model.kinds import Kind
from railgraph.services.drawing.layout.positions import FIRM, Springs
from railgraph.services.drawing.layout.skeleton import Node, Run, Skeleton
from railgraph.services.drawing.layout.stacking import Stacking

#: Whether a run leaves a node downward (1), upward (-1) or level (0).
_Slopes = dict[tuple[Node, Run], int]


@dataclass(slots=True)
class Levels:
    rows: dict[Node | Run, int]
    slopes: _Slopes
    #: The runs that are one slant from node to node.
    slants: set[Run]


def _straight_on(node: Node, run: Run) -> Run | None:
    """The run that carries this one straight through the node."""
    near, far = (node.west, node.east) if run.east is node else (node.east, node.west)
    place = near.index(run)
    return far[place] if place < len(far) else None


def _lines(skeleton: Skeleton) -> list[list[Run]]:
    """The runs, strung along straight legs and roads; the longest line first."""
    lines = []
    for first in skeleton.runs:
        if _straight_on(first.west, first) is None:
            line = [first]
            while onward := _straight_on(line[-1].east, line[-1]):
                line.append(onward)
            lines.append(line)
    return sorted(lines, key=lambda line: -sum(run.extent for run in line))


def _is_diverging(node: Node, run: Run) -> bool:
    return node.is_switch and node.legs[1] is run


def _tilt(node: Node, run: Run, below: bool) -> int:
    """The slope at which a run on a straight road leaves the node, if that road is to be the slanting one."""
    side = 1 if below else -1
    if node.is_switch:
        return -side if run is node.legs[0] else side
    if run.east is node:
        return -side if run is node.west[0] else side
    return side if run is node.east[0] else -side


def _slopes(lines: list[list[Run]], stacking: Stacking) -> _Slopes:
    below = stacking.below
    slopes = {(node, node.legs[1]): 1 if down else -1 for node, down in below.items() if node.is_switch}
    settled: set[Node] = set()

    def slant(node: Node, run: Run) -> Run | None:
        onward = _straight_on(node, run)
        if onward:
            slopes[node, run] = _tilt(node, run, below[node])
            slopes[node, onward] = -slopes[node, run]
        return onward

    def climb(node: Node, run: Run | None) -> None:
        """Carry a slant on through the slips and the ladder's switches that it meets."""
        while run and run.short and (slope := slopes.get((node, run))):
            start, node = node, run.other(node)
            if node not in below or node.is_turn or _is_diverging(node, run) or (node, run) in slopes:
                return
            if _tilt(node, run, below[node]) != -slope:
                return
            if node.is_switch:
                leg = node.legs[1]
                if node in settled or (leg.short and _is_diverging(leg.other(node), leg)):
                    return
                slopes[node, leg] = 0
            settled.add(start)
            run = slant(node, run)

    # Each slant is followed from where it starts, before those that branch off it.
    facing = [node for node in stacking.order if node.is_switch and node.legs is node.east]
    trailing = [node for node in reversed(stacking.order) if node.is_switch and node.legs is node.west]
    for node in facing + trailing:
        climb(node, node.legs[1])
    for line in reversed(lines):
        for run in line:
            node = run.east
            if node.is_crossing and not any((node, each) in slopes for each in node.west):
                climb(node, slant(node, run))
                climb(node, run)
    return slopes


def _weight(skeleton: Skeleton, line: list[Run]) -> float:
    """How much it matters that the line has no bend."""
    ends = (line[0].west.element, line[-1].east.element)
    tracks = [skeleton.plan.links.get(port) for run in line for port in run.inner]
    main = any(track and track.attributes.get("purpose") == "main" for track in tracks)
    return 40 * (1 + 4 * main + 2 * sum(end is not None and end.kind is Kind.OPEN_END for end in ends))


def levels_of(skeleton: Skeleton, stacking: Stacking) -> Levels:
    lines = _lines(skeleton)
    slopes = _slopes(lines, stacking)
    slants = {
        run
        for run in skeleton.runs
        if slopes.get((run.west, run), 0) * slopes.get((run.east, run), 0) < 0 and (run.short or len(run.inner) < 2)
    }
    # The middle of a scissors crossover, where both roads slant, lies between two tracks.
    middles = {node for node in skeleton.nodes if node.is_crossing and all(slopes.get((node, r)) for r in node.west)}
    springs = Springs()
    things: list[Node | Run] = [*skeleton.nodes, *skeleton.runs]
    row = {thing: springs.point() for thing in things}
    for upper, lower in stacking.neighbours:
        gap = sum(thing not in slants and thing not in middles for thing in (upper, lower))
        springs.tie(row[upper], row[lower], gap, 0.05, FIRM)
    for line in lines:
        weight = _weight(skeleton, line)
        for run in line:
            for node in (run.west, run.east):
                if slope := slopes.get((node, run)):
                    upper, lower = (node, run) if slope > 0 else (run, node)
                    gap = (2 if run not in slants else 1 + (len(run.inner) > 2)) - (node in middles)
                    springs.tie(row[upper], row[lower], gap, 1, FIRM / 10)
                elif node.is_turn:
                    springs.tie(row[node], row[run], 0, 0.5)
                else:
                    springs.tie(row[node], row[run], 0, FIRM if node.is_end else weight)
    for node in skeleton.nodes:
        if not node.west:
            springs.tie(row[stacking.order[0]], row[node], 0, 0.001)
    places = springs.settle()
    return Levels({thing: round(places[point]) for thing, point in row.items()}, slopes, slants)

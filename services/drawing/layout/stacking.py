"""Decide which track lies above which, with as few crossings as can be found.

Two runs that do not cross keep their order for as long as both last, and all the runs at a node lie on one side of
any run that passes it. So the choices "this above that" fall into classes, and a first sweep finds them. A second
sweep decides each class when it first matters: by the guide, else by the switches' hands, else by custom.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import accumulate

from railgraph.model.kinds import Kind
from railgraph.services.drawing.canvas.geometry import Guide
from railgraph.services.drawing.layout.parities import Parities
from railgraph.services.drawing.layout.skeleton import Node, Run, Skeleton
from railgraph.services.drawing.layout.sweeps import sweeps_of

#: The first sweep costs the sum of the plan's widths at its nodes; past this, custom alone decides.
_MOST_PAIRS = 1_500_000
#: Roughly how many nodes all further tries may sweep between them.
_PATIENCE = 10_000


@dataclass(slots=True)
class Stacking:
    order: list[Node]
    #: Whether the second of a node's `legs` lies below the first.
    below: dict[Node, bool] = field(default_factory=dict)
    #: Each upper thing with a lower one that it faces.
    neighbours: list[tuple[Run | Node, Run | Node]] = field(default_factory=list)
    crossings: int = 0


@dataclass(slots=True)
class _Choices:
    parities: Parities = field(default_factory=Parities)
    #: The choice that is a node's `below`.
    legs: dict[Node, int] = field(default_factory=dict)
    #: For a node with nothing to its west, the choice that it lies above each run that passes it.
    starts: dict[Node, dict[Run, int]] = field(default_factory=dict)


def _choices(order: list[Node]) -> _Choices:
    found = _Choices()
    if sum(accumulate(len(node.east) - len(node.west) for node in order)) > _MOST_PAIRS:
        found.legs = {node: found.parities.new() for node in order}
        return found
    above: dict[Run, dict[Run, int]] = {}
    for node in order:
        rows = [above.pop(run) for run in node.west]
        if len(rows) == 2:
            found.legs[node] = rows[0].pop(node.west[1])
            del rows[1][node.west[0]]
            for other, choice in rows[0].items():
                found.parities.tie(choice, rows[1][other])
        elif len(node.east) == 2:
            found.legs[node] = found.parities.new()
        if not rows:
            rows = [{other: found.parities.new() for other in above}]
            found.starts[node] = rows[0]
        for other, row in above.items():
            for run in node.west:
                del row[run]
            for run in node.east:
                row[run] = rows[0][other] ^ 1
        for run in node.east:
            above[run] = dict(rows[0])
        if len(node.east) == 2:
            first, second = node.east
            above[first][second] = found.legs[node] ^ node.is_crossing
            above[second][first] = above[first][second] ^ 1
    return found


def _wishes(nodes: list[Node], like: Guide) -> dict[Node, tuple[bool, int]]:
    """The side that the guide or the document gives each switch, with a weight."""
    wishes = {}
    for node in nodes:
        if node.element and node.element.kind is Kind.SWITCH:
            hand = node.element.attributes.get("hand")
            if node.element.id in like.below:
                wishes[node] = like.below[node.element.id], 100
            elif hand in ("left", "right"):
                wishes[node] = (hand == "right") == (len(node.east) == 2), 1
    return wishes


def _fans_on(run: Run) -> bool:
    return run.short and run.east.is_switch and len(run.east.east) == 2


class _Sweep:
    def __init__(self, order: list[Node], choices: _Choices, wishes: dict[Node, tuple[bool, int]]) -> None:
        self.stacking = Stacking(order)
        self._choices = choices
        self._root = choices.parities.root
        self._runs: list[Run] = []
        #: For a run that leaves a switch at a slant, whether it goes down, and whether along a ladder.
        self._slants: dict[Run, tuple[bool, bool]] = {}
        votes: Counter[int] = Counter()
        for node, (below, weight) in wishes.items():
            votes[self._root(choices.legs[node]) ^ (not below)] += weight
        self._holding = {root for root in votes if (votes[root], root) > (votes[root ^ 1], root ^ 1)}
        for node in order:
            self._pass(node)

    def _decide(self, choice: int, custom: bool) -> bool:
        root = self._root(choice)
        if root not in self._holding and root ^ 1 not in self._holding:
            self._holding.add(root ^ (not custom))
        return root in self._holding

    def _customary_side(self, node: Node, place: int) -> bool:
        """Outward, but for the tracks that leave a ladder."""
        if node.is_switch and (slant := self._slants.get(node.west[0])) and node.west[0].short:
            down, on_ladder = slant
            straight, diverging = node.east
            if _fans_on(diverging) and not _fans_on(straight):
                return down
            if on_ladder or _fans_on(straight):
                return not down
            return down
        return 2 * place > len(self._runs)

    def _place_of_start(self, node: Node) -> int:
        runs, choices = self._runs, self._choices.starts.get(node, {})
        onward = node.east[0].east
        partner = next((run for run in onward.west if run is not node.east[0] and run in runs), None)
        wanted = len(runs)
        if partner:
            at = runs.index(partner)
            second = onward.west[0] is partner
            root = self._root(self._choices.legs[onward]) ^ (not second)
            wanted = at + (root in self._holding or (root ^ 1 not in self._holding and 2 * at >= len(runs)))
        if not choices:
            return wanted
        roots = [self._root(choices[run]) for run in runs]
        costs = list(accumulate(((root in self._holding) - (root ^ 1 in self._holding) for root in roots), initial=0))
        # Runs of one class must all lie on one side.
        last = {root: at for at, root in enumerate(roots)}
        reach = list(accumulate((last[root] for root in roots), max, initial=-1))
        place = min(range(len(costs)), key=lambda at: (costs[at], reach[at] >= at, abs(at - wanted)))
        for at, root in enumerate(roots):
            self._decide(root, at >= place)
        return place

    def _pass(self, node: Node) -> None:
        runs, stacking = self._runs, self.stacking
        if len(node.west) == 2:
            first, second = runs.index(node.west[0]), runs.index(node.west[1])
            stacking.below[node] = below = second > first
            stacking.crossings += abs(second - first) - 1
            del runs[second]
            if 0 < second < len(runs) and abs(second - first) > 1:
                stacking.neighbours.append((runs[second - 1], runs[second]))
            place = first - (not below)
            del runs[place]
        elif node.west:
            place = runs.index(node.west[0])
            del runs[place]
        else:
            place = self._place_of_start(node)
        leaving = node.east
        if len(leaving) == 2:
            if node.is_crossing:
                below = not stacking.below[node]
            else:
                below = self._decide(self._choices.legs[node], self._customary_side(node, place))
                stacking.below[node] = below
            if node.is_switch:
                came = self._slants.get(node.west[0])
                if came and node.west[0].short and came[0] != below:
                    self._slants[leaving[0]] = came[0], True
                else:
                    self._slants[leaving[1]] = below, False
            leaving = leaving if below else leaving[::-1]
            stacking.neighbours.append((leaving[0], leaving[1]))
        if place:
            stacking.neighbours += [(runs[place - 1], node), (runs[place - 1], leaving[0] if leaving else node)]
        if place < len(runs):
            stacking.neighbours += [(node, runs[place]), (leaving[-1] if leaving else node, runs[place])]
        if not leaving and 0 < place < len(runs):
            stacking.neighbours.append((runs[place - 1], runs[place]))
        runs[place:place] = leaving


def _tries(skeleton: Skeleton, wishes: dict[Node, tuple[bool, int]]) -> Iterator[Stacking]:
    for count, order in enumerate(sweeps_of(skeleton), 1):
        choices = _choices(order)
        yield _Sweep(order, choices, wishes).stacking
        if wishes:
            yield _Sweep(order, choices, {}).stacking
        if count * len(order) > _PATIENCE:
            return


def stack(skeleton: Skeleton, like: Guide) -> Stacking:
    """The first try that has no crossing, or else the one with the fewest; the way up that suits most wishes."""
    wishes = _wishes(skeleton.nodes, like)
    tries = _tries(skeleton, wishes)
    best = next(tries)
    while best.crossings and (other := next(tries, None)):
        best = min(best, other, key=lambda stacking: stacking.crossings)
    if sum(weight if best.below[node] == below else -weight for node, (below, weight) in wishes.items()) < 0:
        best.below = {node: not below for node, below in best.below.items()}
        best.neighbours = [(lower, upper) for upper, lower in best.neighbours]
    return best

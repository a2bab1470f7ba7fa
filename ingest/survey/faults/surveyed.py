"""The network as the searches for faults see it, and what they find."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from railgraph.ingest.survey.coverage import Coverage
from railgraph.ingest.survey.extract import Extract, Way
from railgraph.ingest.survey.junctions import Junctions
from railgraph.ingest.survey.nearness import Lines
from railgraph.ingest.survey.runs import Leg, Network, NodeRun, turn
from railgraph.model.items import Element
from railgraph.model.survey import Fault

#: Metres of a leg that give its direction, and the degrees by which a line that goes straight on may bend.
_REACH, _STRAIGHT = 20, 15


class Found(NamedTuple):
    fault: Fault
    #: The runs that it concerns. It lies on the first, at this offset.
    runs: tuple[NodeRun, ...]
    offset: float
    #: What its message quotes.
    details: tuple[object, ...] = ()
    #: The element that is at fault, if it is not the track.
    element: Element | None = None
    #: The node that is at fault, where that became no element.
    node: int | None = None


class Segment(NamedTuple):
    """One segment of a run, as a walk passes it."""

    run: NodeRun
    way: Way
    #: The node that it leads to, and the metres walked to there.
    node: int
    metres: float


@dataclass
class Surveyed:
    extract: Extract
    network: Network
    lines: Lines
    junctions: Junctions

    @cached_property
    def coverage(self) -> Coverage:
        return Coverage(self.extract, self.network.edge)

    def is_whole_at(self, node: int) -> bool:
        """Whether no track at this node was left out, for lying beyond the edge or for being of another kind."""
        return node not in self.extract.other_nodes and self.coverage.holds(node)

    def _straightest(self, leg: Leg) -> Leg | None:
        heading = leg.heading(_REACH) + 180
        others = (other for other in self.network.legs[leg.run.nodes[leg.end]] if other != leg)
        bends = {other: abs(turn(heading, other.heading(_REACH))) for other in others}
        passable = [other for other in bends if bends[other] <= _STRAIGHT]
        return min(passable, key=lambda other: (other.way is not leg.way, bends[other]), default=None)

    def walk(self, run: NodeRun, n: int, forward: bool, furthest: float) -> Iterator[Segment]:
        """The segments from a run's node of this number, straight on through junctions."""
        metres, passed = 0.0, set()
        while run not in passed:
            passed.add(run)
            for segment in range(n, len(run.ways)) if forward else range(n - 1, -1, -1):
                if metres > furthest:
                    return
                metres += run.offsets[segment + 1] - run.offsets[segment]
                yield Segment(run, run.ways[segment][0], run.nodes[segment + forward], metres)
            arrival = Leg(run, -forward)
            if not (onward := self._straightest(arrival)) or self._straightest(onward) != arrival:
                return
            run, forward = onward.run, onward.end == 0
            n = 0 if forward else len(run.ways)


def way_at(run: NodeRun, offset: float) -> Way:
    return run.ways[run.segment_at(offset)][0]

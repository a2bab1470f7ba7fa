"""A plan as stretches of plain track, each from a switch or an end to the next."""

from dataclasses import dataclass
from typing import NamedTuple

from railgraph.model.items import Element, Port, Track
from railgraph.model.kinds import ENDS, SHAPES, SWITCHES, Kind
from railgraph.model.plan import Plan

_BOUNDS = SWITCHES | ENDS
#: No diagonal of a scissors crossover is longer, in metres.
_LONGEST_DIAGONAL = 300


@dataclass(slots=True, eq=False)
class Stretch:
    a: Port
    b: Port
    #: From `a` to `b`.
    tracks: list[Track]
    #: What stands between its tracks, diamonds too, each with the port that looks to `a`.
    inner: list[tuple[Element, int]]
    length: float | None

    def other(self, port: tuple[str, int]) -> Port:
        return self.b if port == self.a else self.a

    def ports(self, forward: bool) -> list[Port]:
        """The ports by which a train leaves each element on it."""
        if not forward:
            return [self.b, *(Port(element.id, port) for element, port in reversed(self.inner))]
        return [self.a, *(Port(each.id, SHAPES[each.kind].passes[port][0]) for each, port in self.inner)]


class Scissors(NamedTuple):
    first: Stretch
    second: Stretch


def stretches_of(plan: Plan) -> list[Stretch]:
    """Each stretch once, in an order that does not depend on the file's. A ring with no switch has none."""
    elements, links = plan.elements, plan.links
    found = []
    walked: set[tuple[str, int]] = set()
    for start in sorted(port for port in links if elements[port[0]].kind in _BOUNDS):
        if start in walked:
            continue
        tracks, inner, port = [], [], start
        while True:
            tracks.append(links[port])
            end = tracks[-1].other(port)
            element = elements[end.element]
            if element.kind in _BOUNDS:
                break
            port = (element.id, SHAPES[element.kind].passes[end.number][0])
            if port not in links:
                break
            inner.append((element, end.number))
        walked.add(end)
        lengths = [track.length for track in tracks if track.length is not None]
        length = round(sum(lengths), 3) if len(lengths) == len(tracks) else None
        found.append(Stretch(Port(*start), end, tracks, inner, length))
    return found


def undrawn_scissors(plan: Plan, stretches: list[Stretch]) -> list[Scissors]:
    """The pairs of crossovers that have to cross, though the plan has no diamond there.

    Each of two tracks then has two switches whose straight legs meet, and each diverging leg leads to the other track.
    """
    far: dict[tuple[str, int], tuple[str, Stretch]] = {}
    for each in stretches:
        legs = each.a.number == each.b.number != 1 and (each.length or 0) <= _LONGEST_DIAGONAL
        if legs and all(plan.elements[port.element].kind is Kind.SWITCH for port in (each.a, each.b)):
            far[each.a], far[each.b] = (each.b.element, each), (each.a.element, each)
    found = []
    for (id, leg), (across, diagonal) in far.items():
        if leg == 3 and (id, 2) in far and (across, 2) in far:
            along, opposite = far[id, 2][0], far[across, 2][0]
            other_end, other = far.get((along, 3), ("", diagonal))
            drawn = any(element.kind is Kind.DIAMOND for element, _ in diagonal.inner)
            if other_end == opposite and id < min(across, along, opposite) and not drawn:
                found.append(Scissors(diagonal, other))
    return found

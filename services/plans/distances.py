"""Walks along the track, for the rules that measure or follow it."""

from collections.abc import Iterator
from typing import NamedTuple

from railgraph.model.items import Element, Item, Track
from railgraph.model.kinds import DIVERGING, SHAPES, TOE, Kind
from railgraph.model.language import Text
from railgraph.model.plan import Plan
from railgraph.services.findings.catalogue import Lack
from railgraph.services.plans.facts import PlanFacts

NO_DISTANCES = Lack(Text("track lengths or ordinates", "длины участков пути или ординаты"))
NO_ORDINATES = Lack(Text("ordinates of elements", "ординаты элементов"))

#: What a track passes without parting or crossing another.
IN_LINE = frozenset(kind for kind, shape in SHAPES.items() if len(shape.ports) == 2)
#: For each kind and way in, the way out on the straight road. A diverging leg has none.
_STRAIGHT_ON = {
    kind: {1: 3, 3: 1, 2: 4, 4: 2} if len(shape.ports) == 4 else {1: 2, 2: 1} if len(shape.ports) > 1 else {}
    for kind, shape in SHAPES.items()
}
_GONE = ("dismantled", "out_of_service")


class Step(NamedTuple):
    """An element that a walk has reached."""

    element: Element
    way_in: int
    track: Track
    #: Metres from the start of the walk, where that is known.
    distance: float | None


def stands(item: Item) -> bool:
    """Whether the item is at work in the station as designed: in service, or planned."""
    return item.attributes.get("status") not in _GONE


def ahead(plan: Plan, start: Element, way_out: int) -> Iterator[Step]:
    """Each element met on going straight on, as far as an end, a diverging leg, a break or the start again.

    Distances come from the lengths of tracks, and from ordinates where a length is missing.
    """
    links, elements = plan.links, plan.elements
    port = first = (start.id, way_out)
    distance: float | None = 0.0
    known, known_ordinate = 0.0, start.ordinate
    while track := links.get(port):
        id, way_in = track.b if track.a == port else track.a
        element = elements[id]
        ordinate = element.ordinate
        if distance is not None and track.length is not None:
            distance += track.length
        elif ordinate is not None and known_ordinate is not None:
            distance = known + abs(ordinate - known_ordinate)
        else:
            distance = None
        if ordinate is not None and distance is not None:
            known, known_ordinate = distance, ordinate
        yield Step(element, way_in, track, distance)
        port = (id, _STRAIGHT_ON[element.kind].get(way_in, 0))
        if port == first:
            return


def roads(subject: PlanFacts) -> list[list[Step]]:
    """The plan as straight roads, each track on one. A road's first step has the way out in place of a way in."""
    plan, found = subject.plan, []
    seen: set[str] = set()
    starts = [port for port in plan.links if (port[0], _onward(plan, port)) not in plan.links]
    # What the second pass finds is a ring.
    for ports in (starts, plan.links):
        for port in ports if len(seen) < len(plan.tracks) else ():
            if (track := plan.links[port]).id not in seen:
                start = plan.elements[port[0]]
                found.append([Step(start, port[1], track, 0.0), *ahead(plan, start, port[1])])
                seen.update([step.track.id for step in found[-1]])
    return found


def _onward(plan: Plan, port: tuple[str, int]) -> int | None:
    return _STRAIGHT_ON[plan.elements[port[0]].kind].get(port[1])


def road_numbers(subject: PlanFacts) -> dict[str, int]:
    """For the id of each track, the number of its straight road."""
    return {step.track.id: number for number, road in enumerate(subject.shared(roads)) for step in road}


def is_diverging(step: Step) -> bool:
    return step.element.kind is Kind.SWITCH and step.way_in == DIVERGING


def is_toe(step: Step) -> bool:
    return step.element.kind is Kind.SWITCH and step.way_in == TOE

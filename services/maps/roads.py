"""The roads through a plan that a map carries as its tracks."""

from collections.abc import Collection, Iterator
from heapq import heappop, heappush

from railgraph.model.items import Element, Port, Track
from railgraph.model.kinds import ENDS, SHAPES
from railgraph.model.main_lines import is_line_end
from railgraph.model.plan import Plan
from railgraph.model.walks import Passage, turned

Road = list[Passage]


def _is_main(track: Track | None) -> bool:
    return track is not None and track.attributes.get("purpose") == "main"


def _choices(plan: Plan, arrival: Port) -> list[Passage]:
    element = plan.elements[arrival.element]
    ways = [way for way in SHAPES[element.kind].passes[arrival.number] if (element.id, way) in plan.links]
    return [Passage(element, arrival.number, way) for way in ways or [0]]


def _main_road(plan: Plan, leaving: Port) -> Road:
    """All that lies ahead of a port, by the legs stated to be main or else by the straight ones, if open."""

    def rank(passage: Passage) -> tuple[bool, bool, bool]:
        shut = passage.is_forbidden and passage.reversed().is_forbidden
        return shut, not _is_main(plan.links.get((passage.element.id, passage.way_out))), passage.diverges

    road: Road = []
    met = {leaving.element}
    while (arrival := plan.across(leaving)) and arrival.element not in met:
        met.add(arrival.element)
        choices = _choices(plan, arrival)
        passage = min(choices, key=rank)
        road.append(passage)
        leaving = Port(arrival.element, passage.way_out)
    return road


def _way_to(plan: Plan, leaving: Port, goals: Collection[str], *, backward: bool) -> Road:
    """The way to one of the goals over the fewest diverging legs; with none in reach, the way straight on.

    If `backward`, trains come from the goal.
    """
    behind: dict[Port, tuple[Port, Passage] | None] = {leaving: None}
    waiting = [(0, 0, leaving)]
    while waiting:
        turns, steps, port = heappop(waiting)
        if port.element in goals and port != leaving:
            road = []
            while step := behind[port]:
                port, passage = step
                road.append(passage)
            return road[::-1]
        for passage in _choices(plan, arrival) if (arrival := plan.across(port)) else ():
            driven = passage.reversed() if backward else passage
            if not driven.is_forbidden and (onward := Port(passage.element.id, passage.way_out)) not in behind:
                behind[onward] = (port, passage)
                heappush(waiting, (turns + passage.diverges, steps + 1, onward))
    return _main_road(plan, leaving)


def road_through(plan: Plan, signal: Element, goals: Collection[str]) -> Road:
    """The road that a signal stands on, out to the goals where it can reach them."""
    back, ahead = (_way_to(plan, Port(signal.id, number), goals, backward=number == 1) for number in (1, 2))
    return [*turned(back), Passage(signal, 1, 2), *ahead]


def _roads_from(plan: Plan, ends: list[Element]) -> Iterator[Road]:
    reached = set()
    for end in ends:
        if ahead := _main_road(plan, Port(end.id, 1)):
            road = [Passage(end, 0, 1), *ahead]
            if (ids := frozenset(passage.element.id for passage in road)) not in reached:
                reached.add(ids)
                yield road


def main_roads(plan: Plan) -> list[Road]:
    """The straight roads in from the line, or from any end if there is no line; the likeliest main track first."""

    def rank(road: Road) -> tuple[int, int, int, int]:
        stated = any(_is_main(plan.links.get((passage.element.id, passage.way_out))) for passage in road)
        through = is_line_end(road[0].element) + is_line_end(road[-1].element)
        return -stated, -through, sum(passage.diverges for passage in road), -len(road)

    ends = [element for element in plan.elements.values() if element.kind in ENDS]
    roads = list(_roads_from(plan, list(filter(is_line_end, ends)))) or list(_roads_from(plan, ends))
    return sorted(roads, key=rank)

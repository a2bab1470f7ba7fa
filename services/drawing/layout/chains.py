"""Cut a plan into chains: stretches of plain track from one junction or end to the next."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import isfinite

from railgraph.model.items import Element, Point, Port
from railgraph.model.kinds import SHAPES
from railgraph.model.plan import Plan
from railgraph.services.drawing.canvas.geometry import Geometry, heading

#: A corner of a chain's line, and whether one of its inner elements stands there.
Waypoint = tuple[Point, bool]

_FARTHEST = 1e8


@dataclass(slots=True)
class Chain:
    #: The ports between which it runs; None where it stops at a port with no track.
    start: Port | None
    #: The port by which it enters each two-port element on its way.
    inner: list[Port]
    end: Port | None

    def spans(self) -> list[tuple[Port | None, Port | None]]:
        """The two ports of each of its tracks in turn."""
        leaving = [self.start, *[Port(id, 3 - number) for id, number in self.inner]]
        return list(zip(leaving, [*self.inner, self.end], strict=True))


def ordinate_of(element: Element) -> float | None:
    ordinate = element.ordinate
    return ordinate if ordinate is not None and abs(ordinate) < _FARTHEST else None


def metres_of(plan: Plan, port: Port | None) -> float | None:
    """The length of the track at a port, as stated or else by its ordinates."""
    track = plan.links.get(port) if port else None
    if track is None:
        return None
    if track.length is not None and isfinite(track.length):
        return min(abs(track.length), _FARTHEST)
    a, b = ordinate_of(plan.elements[track.a.element]), ordinate_of(plan.elements[track.b.element])
    return None if a is None or b is None else abs(a - b)


def chains_of(plan: Plan) -> list[Chain]:
    """Every port is on just one chain. A ring's chain starts and ends at one of its elements."""
    plain = {id for id, element in plan.elements.items() if len(SHAPES[element.kind].ports) == 2}
    done: set[Port] = set()
    chains = []

    def follow(start: Port | None, port: Port | None) -> None:
        inner = []
        while port and port.element in plain:
            plain.remove(port.element)
            inner.append(port)
            port = plan.across((port.element, 3 - port.number))
        done.update(end for end in (start, port) if end)
        chains.append(Chain(start, inner, port))

    for id in [id for id in plan.elements if id not in plain]:
        for number in SHAPES[plan.elements[id].kind].ports:
            if (id, number) not in done:
                follow(Port(id, number), plan.across((id, number)))
    for id in plan.elements:
        for number in (1, 2):
            if id in plain and (id, number) not in plan.links:
                follow(None, Port(id, number))
    for id in plan.elements:
        if id in plain:
            plain.remove(id)
            follow(Port(id, 2), plan.across((id, 2)))
    return chains


def lay_chain(plan: Plan, chain: Chain, waypoints: Sequence[Waypoint], geometry: Geometry) -> None:
    """Share a chain's line out among its tracks and elements."""
    lines = [[waypoints[0][0]]]
    for point, stands in waypoints[1:]:
        if len(lines[-1]) == 1 or point != lines[-1][-1]:
            lines[-1].append(point)
        if stands:
            lines.append([point])
    for (leaving, arriving), line in zip(chain.spans(), lines, strict=True):
        if len(line) > 2 and line[0] == line[1]:
            del line[0]
        if leaving:
            geometry.places[leaving.element] = line[0]
            geometry.headings[leaving] = heading(line[0], line[1])
        if arriving:
            geometry.places[arriving.element] = line[-1]
            geometry.headings[arriving] = heading(line[-1], line[-2])
        if leaving and arriving:
            track = plan.links[leaving]
            geometry.lines[track.id] = line if track.a == leaving else line[::-1]

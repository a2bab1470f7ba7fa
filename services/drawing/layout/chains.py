"""Measure the chains of plain track, and share the line of each out among its tracks and elements."""

from collections.abc import Sequence
from math import isfinite

from railgraph.model.items import Element, Point, Port
from railgraph.model.plan import Plan
from railgraph.model.walks import Chain
from railgraph.services.drawing.canvas.geometry import Geometry, heading

#: A corner of a chain's line, and whether one of its inner elements stands there.
Waypoint = tuple[Point, bool]

_FARTHEST = 1e8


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

"""Points and lines in the Dutch national grid, which is in metres."""

from collections.abc import Sequence
from functools import cache
from itertools import accumulate
from math import dist

from pyproj import Transformer

from railgraph.ingest.imx.situation import Situation, child
from railgraph.ingest.io.xml import Node
from railgraph.model.ground import Ground
from railgraph.model.plan import FlawKind

GridPoint = tuple[float, float]
Line = list[GridPoint]

#: Metres from the grid's origin. The whole country lies well within it.
_REACH = 2e6


def points(situation: Situation, node: Node, holder: str = "Location") -> Line:
    """An object's point or line. Heights are left out, since tools write 0 for one that they do not know."""
    location = child(node, holder)
    coordinates = None if location is None else next(location.iter("{*}coordinates"), None)
    if coordinates is None:
        return []
    try:
        line = [(float(x), float(y)) for x, y, *_ in [point.split(",") for point in (coordinates.text or "").split()]]
        if all(-_REACH < x < _REACH and -_REACH < y < _REACH for x, y in line):
            return line
    except ValueError:
        pass
    shown = (coordinates.text or "").strip()[:40]
    situation.flaw(FlawKind.WRONG_TYPE, None, coordinates.sourceline, "coordinates", shown)
    return []


def measures(line: Line) -> list[float]:
    """Metres along a line to each of its points."""
    return list(accumulate(map(dist, line, line[1:]), initial=0.0))


def turn(origin: GridPoint, ahead: GridPoint, point: GridPoint) -> float:
    """Positive if the point lies to the left, seen from `origin` towards `ahead`."""
    return (ahead[0] - origin[0]) * (point[1] - origin[1]) - (ahead[1] - origin[1]) * (point[0] - origin[0])


def joined(pieces: list[Line]) -> Line:
    """One line of pieces that come in any order and either way round. The first keeps its way."""
    line, left = pieces[0], list(range(1, len(pieces)))
    while left:
        _, number, at, end = min(
            (dist(line[at], pieces[number][end]), number, at, end)
            for number in left
            for at in (0, -1)
            for end in (0, -1)
        )
        piece = pieces[number][:: -1 if at == end else 1]
        line = line + piece if at else piece + line
        left.remove(number)
    return line


@cache
def _to_degrees() -> Transformer:
    return Transformer.from_crs("EPSG:28992", "EPSG:4326")


def on_ground(line: Sequence[GridPoint]) -> list[Ground]:
    if not line:
        return []
    north, east = _to_degrees().transform([x for x, _ in line], [y for _, y in line])
    return [Ground(round(latitude, 8), round(longitude, 8)) for latitude, longitude in zip(north, east, strict=True)]

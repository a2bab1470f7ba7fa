"""Where the stations of a region stand: panels, each a piece of ground to scale or a diagram of lines."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from math import ceil, cos, floor, radians, sqrt

from railgraph.model.disjoint_sets import DisjointSets, connected
from railgraph.model.ground import METRES_A_DEGREE, Ground
from railgraph.model.items import Point
from railgraph.model.network import Network
from railgraph.model.plan import PlaceKind
from railgraph.services.drawing.canvas.geometry import round_length

WIDTH = 1000
_STEP, _ROW, _TALLEST = 140, 64, 560
#: Stations of one line, or in touching squares of so many degrees, are drawn on one piece of ground.
_SQUARE = 0.25

_Beside = dict[str, list[str]]
#: A station's key, or a spot's number.
_Key = str | int


@dataclass(slots=True)
class Panel:
    #: Each station by its key, from the panel's top left corner.
    points: dict[str, Point]
    #: For a piece of ground, a round distance in kilometres and its length on the drawing.
    scale: tuple[float, float] | None = None
    #: Each spot on this piece of ground, by its number.
    spots: dict[int, Point] = field(default_factory=dict)

    @property
    def size(self) -> Point:
        xs, ys = zip(*self.points.values(), *self.spots.values(), strict=True)
        return max(xs), max(ys)


def _walk(start: str, beside: _Beside) -> dict[str, str | None]:
    """Each station that can be reached, the nearest first, with the one that it is reached from."""
    came: dict[str, str | None] = {start: None}
    queue = [start]
    for here in queue:
        for there in beside[here]:
            if there not in came:
                came[there] = here
                queue.append(there)
    return came


def _wrapped(keys: list[str], *, winding: bool) -> Panel:
    """In rows; a line winds back and forth, so that it stays joined."""
    across = max(WIDTH // _STEP, ceil(sqrt(len(keys) * 1.6)))
    step = min(_STEP, (WIDTH - _STEP) / (across - 1))
    points = {}
    for number, key in enumerate(keys):
        row, column = divmod(number, across)
        points[key] = (step * (across - 1 - column if winding and row % 2 else column), row * min(_ROW, step))
    return Panel(points)


def _diagram(keys: list[str], beside: _Beside) -> Panel:
    """The longest line runs along the top, and each branch takes the first row below that is free."""
    ends = [[*_walk(keys[0], beside)][-1]]
    ends.append([*_walk(ends[0], beside)][-1])
    came = _walk(min(ends), beside)
    if all(len(beside[key]) <= 2 for key in keys) and any(len(beside[key]) == 1 for key in keys):
        return _wrapped(list(came), winding=True)
    depth: dict[str | None, int] = {None: -1}
    for key, before in came.items():
        depth[key] = depth[before] + 1
    rows: dict[str, int] = {}
    taken: defaultdict[int, set[int]] = defaultdict(set)
    for tip in reversed(came):
        branch, at = [], tip
        while at not in rows:
            branch.append(at)
            if (before := came[at]) is None:
                break
            at = before
        if branch:
            columns = range(depth[branch[-1]], depth[tip] + 1)
            row = next(row for row in range(rows.get(at, -1) + 1, len(keys) + 1) if taken[row].isdisjoint(columns))
            taken[row].update(columns)
            rows |= dict.fromkeys(branch, row)
    step = min(_STEP, (WIDTH - _STEP) / max(depth.values()))
    rise = min(_ROW, _TALLEST / (max(rows.values()) or 1))
    return Panel({key: (depth[key] * step, row * rise) for key, row in rows.items()})


def _ground(located: dict[_Key, Ground], alone: bool) -> Panel:
    latitudes, longitudes = zip(*located.values(), strict=True)
    narrowing = cos(radians((min(latitudes) + max(latitudes)) / 2))
    west, north = min(longitudes), max(latitudes)
    wide, tall = (max(longitudes) - west) * narrowing, north - min(latitudes)
    abreast = 1 if alone or len(located) > 400 else 2 if len(located) > 12 else 4
    room = (WIDTH + 8) / abreast - 8 - _STEP
    zoom = min(room / (wide or 1e-9), min(room, _TALLEST) / (tall or 1e-9))
    drawn = {
        key: ((at.longitude - west) * narrowing * zoom, (north - at.latitude) * zoom) for key, at in located.items()
    }
    points = {key: at for key, at in drawn.items() if isinstance(key, str)}
    spots = {key: at for key, at in drawn.items() if isinstance(key, int)}
    if not (wide or tall):
        return Panel(points, None, spots)
    kilometres = round_length(120 / zoom * METRES_A_DEGREE / 1000)
    return Panel(points, (kilometres, kilometres * 1000 / METRES_A_DEGREE * zoom), spots)


def _pieces_of_ground(located: dict[_Key, Ground], beside: _Beside) -> list[dict[_Key, Ground]]:
    square_of = {key: (floor(at.latitude / _SQUARE), floor(at.longitude / _SQUARE)) for key, at in located.items()}
    numbers = {square: number for number, square in enumerate(dict.fromkeys(square_of.values()))}
    groups = DisjointSets(len(numbers))
    for (row, column), number in numbers.items():
        for near in ((row + 1, column - 1), (row + 1, column), (row + 1, column + 1), (row, column + 1)):
            groups.unite(number, numbers.get(near, number))
    for key, square in square_of.items():
        for other in beside[key] if isinstance(key, str) else ():
            groups.unite(numbers[square], numbers[square_of[other]])
    pieces: defaultdict[int, dict[_Key, Ground]] = defaultdict(dict)
    for key, at in located.items():
        pieces[groups.find(numbers[square_of[key]])][key] = at
    return list(pieces.values())


def _guessed(line: list[str], beside: _Beside, known: dict[str, Ground]) -> dict[str, Ground]:
    """The line's locations, where a station that has none stands among its neighbours, or a little beyond its one."""
    found = {key: known[key] for key in line if key in known}
    latitudes, longitudes = zip(*found.values(), strict=True)
    aside = max(max(latitudes) - min(latitudes), max(longitudes) - min(longitudes), 0.02) / (2 * sqrt(len(line)) + 2)
    for key in _walk(next(iter(found)), beside):
        if key not in found:
            around = [found[other] for other in beside[key] if other in found]
            latitude, longitude = (sum(values) / len(around) for values in zip(*around, strict=True))
            found[key] = Ground(latitude - aside * (len(around) == 1), longitude + aside * (len(around) == 1))
    return found


def panels_of(network: Network, spots: Sequence[Ground] = ()) -> list[Panel]:
    """The largest first. A line is drawn on the ground if most of its stations have a location."""
    stations = [place for place in network.places.values() if place.kind is PlaceKind.STATION]
    beside: _Beside = {station.key: [] for station in sorted(stations, key=lambda station: station.name)}
    for a, b in dict.fromkeys(tuple(sorted(place.joins)) for place in network.places.values() if len(place.joins) == 2):
        if a != b:
            beside[a].append(b)
            beside[b].append(a)
    known = {station.key: station.location for station in stations if station.location}
    located: dict[_Key, Ground] = dict(enumerate(spots))
    diagrams, lone = [], []
    for line in connected(beside, beside.__getitem__):
        if 2 * sum(key in known for key in line) > len(line):
            located.update(_guessed(line, beside, known).items())
        elif len(line) > 1:
            diagrams.append(_diagram(line, beside))
        else:
            lone += line
    pieces = _pieces_of_ground(located, beside)
    panels = [*(_ground(piece, len(pieces) == 1) for piece in pieces), *diagrams]
    return sorted(panels, key=lambda panel: -len(panel.points)) + [_wrapped(lone, winding=False)] * bool(lone)

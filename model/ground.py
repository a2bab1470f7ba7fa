"""Places on the ground, in WGS 84."""

from collections import defaultdict
from functools import cache
from math import ceil, cos, radians
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

if TYPE_CHECKING:
    from pyproj import Geod

__all__ = ["Ground", "Nearby", "ellipsoid", "metres_between"]

_Thing = TypeVar("_Thing")
#: No degree of latitude is shorter.
_DEGREE = 110_000


class Ground(NamedTuple):
    """Degrees north and east."""

    latitude: float
    longitude: float


@cache
def ellipsoid() -> "Geod":
    """For distances and bearings, of single points or of arrays. It takes longitude first."""
    from pyproj import Geod

    return Geod(ellps="WGS84")


def metres_between(a: Ground, b: Ground) -> float:
    return float(ellipsoid().inv(a.longitude, a.latitude, b.longitude, b.latitude)[2])


class Nearby(Generic[_Thing]):
    """Things on the ground, added one by one and found within a fixed reach in metres."""

    def __init__(self, reach: float) -> None:
        self._reach = reach
        self._cells: defaultdict[tuple[int, int], list[tuple[Ground, _Thing]]] = defaultdict(list)

    def _cell(self, at: Ground) -> tuple[int, int]:
        return round(at.latitude * _DEGREE / self._reach), round(at.longitude * _DEGREE / self._reach)

    def add(self, at: Ground, thing: _Thing) -> None:
        self._cells[self._cell(at)].append((at, thing))

    def around(self, at: Ground) -> list[_Thing]:
        """Those within reach, the nearest first."""
        row, column = self._cell(at)
        wide = ceil(1 / max(cos(radians(at.latitude)), 0.05))
        cells = ((y, x) for y in range(row - 1, row + 2) for x in range(column - wide, column + wide + 1))
        found = [(metres_between(at, there), thing) for cell in cells for there, thing in self._cells.get(cell, ())]
        return [thing for metres, thing in sorted(found, key=lambda each: each[0]) if metres <= self._reach]

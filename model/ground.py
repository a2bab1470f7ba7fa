"""Places on the ground, in WGS 84."""

from functools import cache
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from pyproj import Geod

__all__ = ["Ground", "ellipsoid", "metres_between"]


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

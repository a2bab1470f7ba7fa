"""Invented lines, drawn in metres east and north of one point."""

from math import atan2, degrees, hypot

from railgraph.model.ground import Ground, ellipsoid
from railgraph.model.maps import Map, MapObject, MapSection, ObjectType, Post, hang
from railgraph.services.maps.edit.tidying import tidy


def at(east, north=0.0):
    longitude, latitude, _ = ellipsoid().fwd(60.0, 57.0, degrees(atan2(east, north)), hypot(east, north))
    return Ground(latitude, longitude)


def thing(type, coordinate, name="", track=1, **fields):
    return MapObject("", ObjectType(type), track, coordinate, name, **fields)


def section(points, *objects, first=0, name=None, tracks=(1, 2), odd_ascends=True):
    """Posts at whole kilometres from `first`; a point is (east, north), or None for an unbound post."""
    posts = [
        Post("", 1000 * kilometre, point and at(*point), odd_ascends=odd_ascends, tracks=tracks)
        for kilometre, point in enumerate(points, first)
    ]
    made = MapSection("", posts, name)
    hang(made, objects)
    return made


def eastward(first, last, *objects, north=0, **details):
    """A straight line on which a coordinate is the metres east."""
    return section([(1000 * km, north) for km in range(first, last + 1)], *objects, first=first, **details)


def map_of(*sections):
    made = Map(list(sections))
    tidy(made)
    return made

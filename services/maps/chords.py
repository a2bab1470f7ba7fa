"""The straight lines between neighbouring kilometre posts, as arrays of plane coordinates."""

from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray

from railgraph.model.maps import Map, Post

Floats = NDArray[np.float64]
Indexes = NDArray[np.intp]

#: Of the WGS 84 ellipsoid.
_RADIUS, _ECCENTRICITY = 6378137.0, 0.0818191908426


def flatten(latitudes: Floats, longitudes: Floats, meridian: float) -> tuple[Floats, Floats]:
    """Points on Mercator's plane, as x and y in a row, and the metres on the ground in a unit of the plane there.

    The plane keeps angles, so it serves a map of any extent. Loading pyproj would take longer than the work.
    """
    sine = np.sin(np.radians(np.clip(latitudes, -89.9, 89.9)))
    x = np.radians((longitudes - meridian + 180) % 360 - 180)
    y = np.arctanh(sine) - _ECCENTRICITY * np.arctanh(_ECCENTRICITY * sine)
    return _RADIUS * np.column_stack((x, y)), np.sqrt((1 - sine**2) / (1 - (_ECCENTRICITY * sine) ** 2))


@dataclass(frozen=True, slots=True)
class Chords:
    """Each array has a row for each chord, in the order of the map."""

    #: The posts at the start and at the end of each.
    posts: list[Post]
    next_posts: list[Post]
    section: Indexes
    start: Floats
    end: Floats
    #: Metres on the ground in a unit of the plane.
    scale: Floats
    meridian: float

    @property
    def lengths(self) -> Floats:
        """Metres on the ground."""
        metres: Floats = np.hypot(*(self.end - self.start).T) * self.scale
        return metres

    def follows(self) -> NDArray[np.bool_]:
        """Whether each starts where the one before ends."""
        follows = np.zeros(len(self.posts), bool)
        follows[1:] = [a is b for a, b in zip(self.next_posts, self.posts[1:], strict=False)]
        return follows

    def bends(self) -> Floats:
        """Radians by which the line turns at the sharper end of each."""
        heading = np.arctan2(*(self.end - self.start).T)
        turn = np.abs((heading - np.roll(heading, 1) + np.pi) % (2 * np.pi) - np.pi) * self.follows()
        bends: Floats = np.minimum(np.maximum(turn, np.roll(turn, -1)), 2.0)
        return bends

    def bows(self) -> Floats:
        """Metres by which the track may stray from each, to judge by the bends alone."""
        return self.lengths * self.bends() / 6

    def boxes(self, margin: Floats | float) -> NDArray[np.object_]:
        """A diagonal of the box around each chord and so many metres beyond, which is all that an R-tree looks at."""
        spare = (margin / self.scale)[:, None]
        corners = np.minimum(self.start, self.end) - spare, np.maximum(self.start, self.end) + spare
        return np.asarray(shapely.linestrings(np.stack(corners, axis=1)))

    def lines(self, chosen: Indexes) -> NDArray[np.object_]:
        return np.asarray(shapely.linestrings(np.stack((self.start[chosen], self.end[chosen]), axis=1)))


def chords_of(map: Map, skipping: int = 0) -> Chords:
    """The chords between bound posts that have at most `skipping` unbound ones between them."""
    posts = [post for section in map.sections for post in section.posts]
    sections = np.repeat(np.arange(len(map.sections)), [len(section.posts) for section in map.sections])
    bound = np.flatnonzero([post.location is not None for post in posts])
    places = np.array([angle for post in posts if post.location for angle in post.location], float).reshape(-1, 2)
    meridian = float(places[0, 1]) if len(places) else 0.0
    points, scale = flatten(places[:, 0], places[:, 1], meridian)
    first = np.flatnonzero((np.diff(sections[bound]) == 0) & (np.diff(bound) <= skipping + 1))
    return Chords(
        [posts[number] for number in bound[first].tolist()],
        [posts[number] for number in bound[first + 1].tolist()],
        sections[bound[first]],
        points[first],
        points[first + 1],
        (scale[first] + scale[first + 1]) / 2,
        meridian,
    )

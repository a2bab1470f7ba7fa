"""The positions of things in a drawing, and helpers for vectors."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from math import dist, floor, hypot, log10
from typing import NamedTuple

from railgraph.model.items import Point


class Spacing(NamedTuple):
    """The sizes of a drawing, in pixels."""

    #: A slant goes `run` along for each row, and rows are `rise` apart.
    rise: float
    run: float
    #: From the middle of a track to a rail; nothing where a track is one line.
    gauge: float
    #: The room on each side of a joint.
    joint: float
    #: Plain track is drawn `stretch` times the square root of its metres long, up to a limit.
    stretch: float


@dataclass(slots=True)
class Geometry:
    places: dict[str, Point] = field(default_factory=dict)
    #: Each track's corners, from its end `a` to its end `b`.
    lines: dict[str, list[Point]] = field(default_factory=dict)
    #: The unit vector in which each port leaves its element, whether or not it has a track.
    headings: dict[tuple[str, int], Point] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Guide:
    """How another plan of the same place was drawn, under the ids of the plan that is to look like it."""

    places: dict[str, Point] = field(default_factory=dict)
    #: For each switch, whether its diverging leg lies below its straight one.
    below: dict[str, bool] = field(default_factory=dict)


def heading(start: Point, end: Point) -> Point:
    size = hypot(end[0] - start[0], end[1] - start[1])
    return ((end[0] - start[0]) / size, (end[1] - start[1]) / size) if size > 1e-9 else (1.0, 0.0)


def is_below(way: Point, other: Point) -> bool:
    """Whether a line that leaves a point by `way` lies below one that leaves it by `other`."""
    return (other[0] * way[1] - other[1] * way[0] > 0) == (other[0] + way[0] > 0)


def moved(point: Point, way: Point, ahead: float, right: float = 0) -> Point:
    return point[0] + way[0] * ahead - way[1] * right, point[1] + way[1] * ahead + way[0] * right


def length_of(line: Sequence[Point]) -> float:
    return sum(map(dist, line, line[1:]))


def along(line: Sequence[Point], distance: float) -> tuple[int, Point]:
    """The point so far along a line, and how many of the line's corners come before it."""
    for passed, (start, end) in enumerate(pairwise(line), 1):
        size = dist(start, end)
        if distance <= size:
            return passed, moved(start, heading(start, end), distance)
        distance -= size
    return len(line) - 1, line[-1]


def beside(line: Sequence[Point], right: float) -> list[Point]:
    """The parallel line, with mitred corners."""
    ways = [heading(start, end) for start, end in pairwise(line)]
    shifted = []
    for point, before, after in zip(line, [ways[0], *ways], [*ways, ways[-1]], strict=True):
        mitre = right / max(1 + before[0] * after[0] + before[1] * after[1], 0.5)
        shifted.append(moved(point, (before[0] + after[0], before[1] + after[1]), 0, mitre))
    return shifted


def round_length(most: float) -> float:
    """For a scale bar: the greatest of 1, 2 or 5 times a power of ten that fits."""
    power = 10.0 ** floor(log10(most))
    return max(step * power for step in (1, 2, 5) if step == 1 or step * power <= most)

"""Where an extract surely holds all the track that there is."""

from collections.abc import Sequence
from math import cos, radians

import numpy as np

from railgraph.ingest.survey.extract import Extract
from railgraph.model.ground import METRES_A_DEGREE, Ground

_DIRECTIONS = np.linspace(0, 2 * np.pi, 16, endpoint=False)
#: Metres from the edge within which nothing is sure.
_MARGIN = 20


class Coverage:
    """An extract does not say where it was cut, and its ways may run on far beyond that.

    Each way has a node inside, so in every direction the extract reaches at least as far as the hindmost node of
    its foremost way. That holds for a box, and for any other convex outline.
    """

    def __init__(self, extract: Extract, cut_nodes: set[int]) -> None:
        self._grounds, self._cut_nodes = extract.grounds, cut_nodes
        courses = [[self._grounds[node] for node in way.nodes if node in self._grounds] for way in extract.ways]
        courses = [course for course in courses if course]
        self._origin = courses[0][0]
        starts = np.cumsum([0, *map(len, courses[:-1])])
        plane = self._plane([ground for course in courses for ground in course])
        self._axes = np.column_stack((np.cos(_DIRECTIONS), np.sin(_DIRECTIONS)))
        self._reaches = np.array([np.minimum.reduceat(plane @ axis, starts).max() for axis in self._axes])

    def _plane(self, grounds: Sequence[Ground]) -> np.ndarray:
        north, east = (np.fromiter((ground[n] for ground in grounds), float) - self._origin[n] for n in (0, 1))
        east = ((east + 180) % 360 - 180) * cos(radians(self._origin.latitude))
        return np.column_stack((east * METRES_A_DEGREE, north * METRES_A_DEGREE))

    def holds(self, node: int) -> bool:
        """Whether every way at this node is in the extract."""
        if node in self._cut_nodes:
            return False
        return bool((self._axes @ self._plane([self._grounds[node]])[0] < self._reaches - _MARGIN).all())

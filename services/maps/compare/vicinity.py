"""The part of a map that lies around a place on the ground."""

from collections.abc import Sequence
from dataclasses import replace
from math import cos, radians

import numpy as np

from railgraph.model.ground import Ground
from railgraph.model.maps import Map

#: Degrees of latitude, which come to about 5 km.
_MARGIN = 0.045


class Vicinity:
    def __init__(self, map: Map) -> None:
        self._map = map
        bound = [
            (number, place, *post.location)
            for number, section in enumerate(map.sections)
            for place, post in enumerate(section.posts)
            if post.location
        ]
        self._posts = np.array(bound, float).reshape(-1, 4)

    def around(self, spots: Sequence[Ground]) -> Map:
        """Each section from the first to the last of its posts that are near the box around these spots."""
        if not spots:
            return Map()
        corners, positions = np.array(spots), self._posts[:, 2:]
        margin = np.array([_MARGIN, _MARGIN / max(cos(radians(spots[0].latitude)), 0.01)])
        inside = (positions >= corners.min(axis=0) - margin) & (positions <= corners.max(axis=0) + margin)
        places: dict[int, list[int]] = {}
        for number, place in self._posts[inside.all(axis=1), :2].astype(int).tolist():
            places.setdefault(number, []).append(place)
        sections = [(self._map.sections[number], near) for number, near in places.items()]
        return Map(
            [replace(section, posts=section.posts[max(near[0] - 1, 0) : near[-1] + 2]) for section, near in sections]
        )

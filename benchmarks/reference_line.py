"""The Finnish reference line: a map is built from its kilometre points, and the points between them are located.

The points are test data of Geoviite, by the Finnish Transport Infrastructure Agency, under the EUPL 1.2.
"""

import csv
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import shapely

from railgraph.model.ground import Ground, metres_between
from railgraph.pipeline.files.map_sources import build_map
from railgraph.services.maps.locate.locating import locate

__all__ = ["Miss", "misses"]


class _Point(NamedTuple):
    kilometre: int
    metres: float
    location: Ground

    @property
    def coordinate(self) -> float:
        return 1000 * self.kilometre + self.metres


class Miss(NamedTuple):
    """Of one point, in metres; infinite if it was not located."""

    #: From its address, read as kilometre × 1,000 + metres.
    address: float
    #: From its true distance along the track to the next post.
    distance: float
    #: Whether its kilometre is as long as the coordinates of its posts say, within 50 m.
    regular: bool


def _lines(file: Path) -> list[list[_Point]]:
    csv.field_size_limit(max(csv.field_size_limit(), file.stat().st_size))
    with file.open(encoding="utf-8", newline="") as rows:
        return [
            [
                _Point(int(address[:4]), float(address[5:]), Ground(north, east))
                for address, (east, north) in zip(
                    row["km_m"].strip("{}").split(","), shapely.from_wkt(row["geometry"]).coords, strict=True
                )
            ]
            for row in csv.DictReader(rows)
        ]


def _misses(line: list[_Point], folder: Path) -> list[Miss]:
    marked = [number for number, point in enumerate(line) if point.metres == 0 or number in (0, len(line) - 1)]
    # A signal at each post gives the distance ahead something to be measured to.
    rows = [f"post,{line[n].coordinate:.0f},{line[n].location.latitude},{line[n].location.longitude}," for n in marked]
    # Objects on the last post are never read, so that one stands a metre short of it.
    short_by = {number: int(number == marked[-1]) for number in marked[1:]}
    rows += [f"signal,{line[n].coordinate - short:.0f},,,1" for n, short in short_by.items()]
    (folder / "line.csv").write_text("\n".join(["type,coordinate,lat,lon,track", *rows]), encoding="utf-8")
    map, _ = build_map([folder / "line.csv"], [], folder / "map.csv")
    others = [point.location for number, point in enumerate(line) if number not in marked]
    answers = iter(locate(map, *zip(*others, strict=True), track=1))
    found = []
    for first, last in pairwise(marked):
        left = [0.0]
        for after, before in pairwise(reversed(line[first : last + 1])):
            left.insert(0, left[0] + metres_between(before.location, after.location))
        regular = abs(left[0] - (line[last].coordinate - line[first].coordinate)) <= 50
        for point, true in zip(line[first + 1 : last], left[1:], strict=False):
            if (answer := next(answers)) is None:
                found.append(Miss(float("inf"), float("inf"), regular))
                continue
            signal = round(line[last].coordinate) - short_by[last]
            ahead = zip(answer.ahead, answer.distances, strict=True)
            metres = next((metres for each, metres in ahead if each.coordinate == signal), 0)
            found.append(Miss(abs(answer.coordinate - point.coordinate), abs(metres + short_by[last] - true), regular))
    return found


def misses(file: Path) -> list[Miss]:
    with TemporaryDirectory() as folder:
        return [miss for line in _lines(file) for miss in _misses(line, Path(folder))]

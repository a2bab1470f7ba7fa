"""Gather junctions into stations, and name them from the points beside the track.

The distances are in metres, and were chosen by looking at real networks.
"""

from collections import defaultdict
from dataclasses import dataclass, field

from railgraph.ingest.survey.extract import Extract, StationPoint
from railgraph.ingest.survey.nearness import Lines, close_pairs
from railgraph.ingest.survey.runs import Network, NodeRun
from railgraph.model.document import Reading
from railgraph.model.ground import Ground, metres_between

#: Junctions so close along a track are one throat, which is never cut.
_THROAT = 150
#: Junctions so close on the ground, with no track between them, are of one station.
_BESIDE = 80
#: The longest link within a station: by one track, and by several that are not all main lines.
_LEAD, _LOOP = 600, 2200
#: A station grows no wider than this, save by its throats; or twice as wide where so many sidings link its parts.
_WIDEST, _YARD = 4500, 5
#: By a point's rank: how far it may lie from the track, and how far along that from a junction that it names.
_FROM_TRACK, _FROM_JUNCTION = (300, 120, 200), (1200, 400, 600)
#: A halt takes in the tracks this much further off than the nearest.
_ACROSS = 40
#: Points of one name within this distance are one place.
_NAMESAKE = 1500


@dataclass(slots=True, eq=False)
class Site:
    """A station or a halt in the making."""

    junctions: list[int]
    #: South, west, north and east.
    box: tuple[float, float, float, float]
    point: StationPoint | None = None
    #: The numbers of the runs that pass a halt, with its offset on each.
    platforms: list[tuple[int, float]] = field(default_factory=list)


def _across(south: float, west: float, north: float, east: float) -> float:
    return metres_between(Ground(south, west), Ground(north, east))


def _is_main(run: NodeRun) -> bool:
    return all("service" not in way.tags and way.tags.get("usage") in ("main", "branch") for way, _ in run.ways)


class Sites:
    def __init__(self, extract: Extract, network: Network, lines: Lines, reading: Reading) -> None:
        self._extract, self._reading, self.runs = extract, reading, network.runs
        self.lines = lines
        #: The site of each junction.
        self.at = {
            node: Site([node], (*extract.grounds[node], *extract.grounds[node]))
            for node, legs in network.legs.items()
            if len(legs) > 2
        }
        self.halts: list[Site] = []
        self._platforms: defaultdict[int, list[float]] = defaultdict(list)
        self._links = [run for run in network.runs if run.nodes[0] in self.at and run.nodes[-1] in self.at]
        for run in self._links:
            if run.length <= _THROAT or all(way.tags.get("service") == "crossover" for way, _ in run.ways):
                self._merge(run.nodes[0], run.nodes[-1], surely=True)
        points = self._beside_track()
        for point, near in points:
            self._claim(point, near[0][1])
        self._grow()
        used = {id(site.point) for site in self.at.values()}
        for point, near in points:
            if id(point) in used or self._settle(point, near):
                reading.recognised[f"railway={point.tags['railway']}"] += 1
            else:
                reading.skipped[f"{point.tags['railway']} within a station of another name"] += 1

    def _merge(self, one: int, other: int, *, surely: bool = False, tracks: int = 1, yard: bool = False) -> bool:
        kept, gone = sorted((self.at[one], self.at[other]), key=lambda site: -len(site.junctions))
        if kept is gone:
            return False
        a, b = kept.box, gone.box
        box = min(a[0], b[0]), min(a[1], b[1]), max(a[2], b[2]), max(a[3], b[3])
        if not surely:
            if _across(*box) > max(_WIDEST * (2 if yard else 1), _across(*a) + _THROAT):
                return False
            # A halt may lie in a station's throat, but two stations are two.
            if kept.point and gone.point and (kept.point.rank == gone.point.rank or tracks < 3):
                return False
        kept.box, kept.point = box, min(filter(None, (kept.point, gone.point)), key=lambda p: p[:3], default=None)
        kept.junctions += gone.junctions
        self.at.update(dict.fromkeys(gone.junctions, kept))
        return True

    def _beside_track(self) -> list[tuple[StationPoint, list[tuple[float, int]]]]:
        """The points that belong to this network, one for each place, with the runs near each."""
        doubtful = any(point.tags.get("train") != "yes" for point in self._extract.points)
        others = Lines(self._extract.other_lines if doubtful else [])
        taken: defaultdict[str, list[Ground]] = defaultdict(list)
        found = []
        for point in sorted(self._extract.points, key=lambda point: (point.tags["railway"] == "stop", *point[:3])):
            what, namesakes = point.tags["railway"], taken[point.name.casefold()]
            if any(metres_between(point.ground, ground) < _NAMESAKE for ground in namesakes):
                self._reading.skipped[f"{what} that repeats a name"] += 1
            elif not (near := self.lines.near(point.ground, _FROM_TRACK[point.rank])) or (
                what == "stop" and near[0][0] > 1
            ):
                self._reading.skipped[f"{what} away from the tracks"] += 1
            elif point.tags.get("train") != "yes" and others.near(point.ground, min(near[0][0] / 2, 15)):
                self._reading.skipped[f"{what} of another kind of railway"] += 1
            else:
                namesakes.append(point.ground)
                found.append((point, near))
        return sorted(found, key=lambda entry: entry[0][:3])

    def _junctions_by(self, point: StationPoint, number: int) -> tuple[float, list[tuple[float, int]]]:
        """A point's offset on a run, and the junctions at the run's ends with the way to each, the nearer first."""
        run = self.runs[number]
        offset = self.lines.offset(number, point.ground, run.offsets)
        ends = [(offset, run.nodes[0]), (run.length - offset, run.nodes[-1])]
        return offset, sorted(end for end in ends if end[1] in self.at)

    def _claim(self, point: StationPoint, number: int) -> None:
        _, ends = self._junctions_by(point, number)
        for way, node in ends:
            if way <= _FROM_JUNCTION[point.rank] and self.at[node].point is None:
                self.at[node].point = point
                if len(ends) == 2 and point.rank == 0 and self.runs[number].length <= _LOOP:
                    self._merge(ends[0][1], ends[1][1])
            # Only the nearer end may take the name: the other may be the next station's.
            break

    def _grow(self) -> None:
        nodes = list(self.at)
        beside = close_pairs([self._extract.grounds[node] for node in nodes], _BESIDE)
        links = self._links
        # The firmest links come first, so that a limit on width parts a city at its thin places.
        for most in (_THROAT, 2 * _THROAT, _LEAD, _LOOP, _LOOP):
            bundles = defaultdict(list)
            links = [run for run in links if self.at[run.nodes[0]] is not self.at[run.nodes[-1]]]
            for run in links:
                if run.length <= _LOOP:
                    bundles[frozenset((self.at[run.nodes[0]], self.at[run.nodes[-1]]))].append(run)
            weighed = [(min(run.length for run in runs) / len(runs), runs) for runs in bundles.values()]
            for slack, runs in sorted(weighed, key=lambda entry: entry[0]):
                sidings = sum(not _is_main(run) for run in runs)
                if slack <= most and ((sidings and len(runs) > 1) or slack * len(runs) <= _LEAD):
                    self._merge(runs[0].nodes[0], runs[0].nodes[-1], tracks=len(runs), yard=sidings >= _YARD)
            for one, other in beside if most == _LEAD else ():
                if self.at[nodes[one]] is not self.at[nodes[other]]:
                    self._merge(nodes[one], nodes[other])

    def _settle(self, point: StationPoint, near: list[tuple[float, int]]) -> bool:
        """Give a point that names no junction to the station round it, or make it a halt."""
        halt = Site([], (*point.ground, *point.ground), point)
        for distance, number in near:
            if distance > near[0][0] + _ACROSS:
                break
            offset, ends = self._junctions_by(point, number)
            within = (
                len(ends) == 2 and self.at[ends[0][1]] is self.at[ends[1][1]] and self.runs[number].length < _WIDEST
            )
            if within or (ends and ends[0][0] <= _THROAT):
                if (site := self.at[ends[0][1]]).point is None:
                    site.point = point
                    return True
                if not halt.platforms:
                    return False
            elif all(abs(offset - other) > _THROAT for other in self._platforms[number]):
                halt.platforms.append((number, offset))
        for number, offset in halt.platforms:
            self._platforms[number].append(offset)
        self.halts += [halt] * bool(halt.platforms)
        return bool(halt.platforms)

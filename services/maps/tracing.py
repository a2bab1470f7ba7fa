"""Trace each track of a map through a plan, and pair its objects with the elements on the way.

A map's track is one train's way through the station. The way that best explains its objects says which elements
the map should show, which of several parallel signals an object is, and which leg of a switch it takes.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from math import inf
from typing import NamedTuple

from railgraph.model.items import Port
from railgraph.model.kinds import DIVERGING, SHAPES, Kind
from railgraph.model.maps import ObjectType
from railgraph.services.maps.alignment import Alignment, Landmark, side_of
from railgraph.services.maps.fitting import COMPARED, Fit, Sighting
from railgraph.services.rules.naming_forms import track_in_name

__all__ = ["SPOT", "Match", "Run", "Tracer"]

_WRONG_WAY = 15
#: What an element adds to a way: for its name in its place, its name elsewhere, or a like object in its place.
_NAMED_HERE, _NAMED_ELSEWHERE, _SIGNAL_HERE, _OTHER_HERE = 3.0, 1.5, 1.0, 0.1
#: A signal that bears the track's number, and the way of the same track run rightly, only settle doubts.
_NUMBERED, _TWIN = 0.25, 0.01
#: What a diverging leg costs. A main track leaves the straight road and comes back only for more than one name.
_MAIN_TURN, _SIDE_TURN, _BLIND_END = 1.2, 0.15, 0.5
#: Metres within which an object is at an element's very spot.
SPOT = 10


class Match(NamedTuple):
    seen: Sighting
    landmark: Landmark
    #: Metres from where the plan puts it.
    distance: float

    @property
    def named(self) -> bool:
        return not self.seen.names.isdisjoint(self.landmark.names)


@dataclass(slots=True)
class Run:
    """One track of one section, through the plan."""

    track: int
    ascends: bool
    #: All its objects, of any type.
    sightings: list[Sighting]
    rewards: dict[str, float] = field(default_factory=dict)
    score: float = 0
    #: The elements that it passes by rising coordinate, each with the port that leads on; 0 at the end.
    way: dict[str, int] = field(default_factory=dict)
    #: The switches that it passes by the diverging leg.
    turns: set[str] = field(default_factory=set)
    matches: list[Match] = field(default_factory=list)
    strays: list[Sighting] = field(default_factory=list)

    @property
    def main(self) -> bool:
        return self.track % _WRONG_WAY in (1, 2)


class Tracer:
    def __init__(self, alignment: Alignment, fit: Fit, tolerance: float) -> None:
        self.alignment, self.fit = alignment, fit
        self.tolerance = tolerance if alignment.measured else inf
        self._headings = alignment.headings(fit.places)
        self._order = [(id, onward) for id, onward in alignment.in_order(self._headings) if id in fit.places]
        self._along: defaultdict[ObjectType, list[tuple[float, str]]] = defaultdict(list)
        self._numbered: defaultdict[int | None, list[Landmark]] = defaultdict(list)
        for id, landmark in alignment.landmarks.items():
            if id in fit.places:
                self._along[landmark.type].append((fit.places[id], id))
                if landmark.type is ObjectType.SIGNAL and landmark.needed and landmark.element.name:
                    self._numbered[track_in_name(landmark.element.name)].append(landmark)
        for row in self._along.values():
            row.sort()

    def faces(self, landmark: Landmark, ascends: bool) -> bool:
        """Whether it concerns a train that runs this way, as all but signals do."""
        return landmark.type is not ObjectType.SIGNAL or (self._headings[landmark.element.id] > 0) == ascends

    def namesakes(self, seen: Sighting) -> Iterator[Match]:
        for name in sorted(seen.names):
            for landmark in self.alignment.named.get((seen.item.type, name), ()):
                yield Match(seen, landmark, abs(seen.at - self.fit.places.get(landmark.element.id, seen.at)))

    def _neighbours(self, seen: Sighting) -> Iterator[Match]:
        if self.tolerance == inf and seen.item.type is ObjectType.SWITCH:
            return
        row = self._along[seen.item.type]
        start = bisect_left(row, seen.at - self.tolerance, key=lambda each: each[0])
        for at, id in row[start : bisect_right(row, seen.at + self.tolerance, key=lambda each: each[0])]:
            landmark = self.alignment.landmarks[id]
            if self.faces(landmark, seen.ascends) or "direction" in landmark.element.assumed:
                yield Match(seen, landmark, abs(seen.at - at))

    def runs(self, sightings: list[Sighting], tracks: Collection[tuple[int, bool]]) -> list[Run]:
        """A run for each of these tracks, given with its direction, and for any other that has an object."""
        runs = {key: Run(*key, []) for key in sorted({*tracks, *((s.item.track, s.ascends) for s in sightings)})}
        for seen in sightings:
            runs[seen.item.track, seen.ascends].sightings.append(seen)
        for run in runs.values():
            options = [
                [*self.namesakes(seen), *self._neighbours(seen)] for seen in run.sightings if seen.item.type in COMPARED
            ]
            twin = runs.get((run.track - _WRONG_WAY, not run.ascends))
            self._reward(run, options, twin.way if twin else ())
            run.score, steps = self._best_way(run.rewards, main=run.main)
            run.way = {id: way_out for id, _, way_out in steps}
            run.turns = {id for id, *ports in steps if DIVERGING in ports and self._is_switch(id)}
            self._pair(run, [match for matches in options for match in matches])
        return list(runs.values())

    def _is_switch(self, id: str) -> bool:
        return self.alignment.plan.elements[id].kind is Kind.SWITCH

    def _reward(self, run: Run, options: list[list[Match]], twin: Collection[str]) -> None:
        rewards = run.rewards
        for matches in options:
            for match in matches:
                landmark = match.landmark
                if match.named:
                    worth = _NAMED_HERE if match.distance <= self.tolerance else _NAMED_ELSEWHERE
                    worth = worth if self.faces(landmark, run.ascends) else _OTHER_HERE
                else:
                    telling = landmark.needed or landmark.type is ObjectType.DEAD_END
                    worth = (_SIGNAL_HERE if telling else _OTHER_HERE) * (1 - min(match.distance / 400, 0.5))
                rewards[landmark.element.id] = max(rewards.get(landmark.element.id, 0), worth)
        for landmark in self._numbered[run.track % _WRONG_WAY] if not run.main else ():
            rewards[landmark.element.id] = rewards.get(landmark.element.id, 0) + _NUMBERED
        for id in twin:
            rewards[id] = rewards.get(id, 0) + _TWIN / len(twin)

    def _best_way(
        self, rewards: Mapping[str, float], *, main: bool, straight: str | None = None
    ) -> tuple[float, list[tuple[str, int, int]]]:
        """The best score from edge to edge, and each element on that way with its ports in and out."""
        plan = self.alignment.plan
        #: For each port that a way arrives at, its score and the step before.
        arrivals: defaultdict[str, dict[int, tuple[float, tuple[str, int, int] | None]]] = defaultdict(dict)
        best: tuple[float, tuple[str, int, int] | None] = (-inf, None)
        for id, onward in self._order:
            element = plan.elements[id]
            gain, passes = rewards.get(id, 0), SHAPES[element.kind].passes
            if element.kind is Kind.BUFFER_STOP or element.attributes.get("type") == "uncontrolled":
                gain -= _BLIND_END
            exits = [(port, there) for port, there in onward if there.element in self.fit.places]
            for way_in, (score, _) in (arrivals[id] or {0: (0.0, None)}).items():
                if not exits and score + gain > best[0]:
                    best = (score + gain, (id, way_in, 0))
                for way_out, there in exits:
                    if way_in and way_out not in passes[way_in]:
                        continue
                    total = score + gain - self._toll(Port(id, way_in), way_out, main, straight)
                    if total > arrivals[there.element].get(there.number, (-inf,))[0]:
                        arrivals[there.element][there.number] = (total, (id, way_in, way_out))
        steps, step = [], best[1]
        while step:
            steps.append(step)
            step = arrivals[step[0]][step[1]][1] if step[1] else None
        return best[0], steps[::-1]

    def _toll(self, way_in: Port, way_out: int, main: bool, straight: str | None) -> float:
        plan, id = self.alignment.plan, way_in.element
        element = plan.elements[id]
        if element.kind is Kind.SWITCH and DIVERGING in (way_in.number, way_out):
            if id == straight:
                return inf
            doubtful = "legs" in element.assumed or plan.links[id, DIVERGING].attributes.get("purpose") == "main"
            return _MAIN_TURN if main and not doubtful else _SIDE_TURN
        curved = way_in.number and side_of(element, 2) < 0 and abs(way_out - way_in.number) != 2
        return _SIDE_TURN if curved and len(SHAPES[element.kind].ports) == 4 else 0

    def surely_turns(self, run: Run, id: str) -> bool:
        """Whether the run's objects leave no doubt that it takes the switch's diverging leg."""
        if id not in run.turns or "legs" in self.alignment.plan.elements[id].assumed:
            return False
        free, kept = (self._best_way(run.rewards, main=False, straight=each)[0] for each in (None, id))
        return free - kept > _BLIND_END + _SIDE_TURN

    def _rank(self, run: Run, match: Match) -> int:
        on_way = match.landmark.element.id in run.way
        if match.named and match.distance <= self.tolerance:
            return 0 if on_way else 3
        if match.named:
            return 1 if on_way else 5
        return (2 if match.distance <= SPOT else 4) if on_way else 6

    def _pair(self, run: Run, options: list[Match]) -> None:
        """Pair the surest first. A train passes each element once."""
        paired: dict[str, Match] = {}
        taken: dict[str, Match] = {}
        for match in sorted(options, key=lambda m: (self._rank(run, m), not m.landmark.needed, m.distance)):
            if match.seen.item.id in paired:
                continue
            rival = taken.setdefault(match.landmark.element.id, match)
            # A slip has two numbers, and a row that is merely repeated is for the map's own rules.
            again = match.named and (rival.seen.names != match.seen.names or rival.seen.at == match.seen.at)
            if rival is match or (again and rival.named):
                paired[match.seen.item.id] = match
        run.matches = list(paired.values())
        run.strays = [seen for seen in run.sightings if seen.item.type in COMPARED and seen.item.id not in paired]

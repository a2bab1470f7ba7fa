"""Reconcile a map against the plan of a station or haul."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations
from math import inf

from railgraph.model.document import Format
from railgraph.model.finding import Pair, Reconciliation
from railgraph.model.kinds import Kind
from railgraph.model.maps import Map, ObjectType, Post, Stop
from railgraph.model.plan import PlaceKind
from railgraph.services.catalogue import RuleSetting
from railgraph.services.checking import check_plan
from railgraph.services.maps.alignment import Alignment, Landmark
from railgraph.services.maps.cab_codes import coded_tracks, wrong_frequencies
from railgraph.services.maps.differences import Differences, kilometre, limit_of
from railgraph.services.maps.fitting import Fit, Fitter, Sighting
from railgraph.services.maps.stops import stops_named, stops_of
from railgraph.services.maps.tracing import SPOT, Match, Run, Tracer
from railgraph.services.reconciliation.side import Side
from railgraph.services.rules import mapmatch as codes
from railgraph.services.wording import phrase, thing

__all__ = ["reconcile_map"]

_NOUNS = {
    ObjectType.SIGNAL: ("signal", "светофор"),
    ObjectType.SWITCH: ("switch", "стрелка"),
    ObjectType.LEVEL_CROSSING: ("level crossing", "переезд"),
    ObjectType.DEAD_END: ("dead end", "тупик"),
}
#: Crossings of parallel tracks within so many metres are one road.
_ROAD = 40
_UNSUITED_FREQUENCY = "E107"


class _Passage:
    """The tracks of one section, traced through the plan."""

    def __init__(self, alignment: Alignment, fit: Fit, tolerance: float, reach: float) -> None:
        self.fit, self.tracer = fit, Tracer(alignment, fit, tolerance)
        self._posts = sorted(fit.section.posts, key=lambda post: post.coordinate)
        low, high = fit.span
        sightings = Fitter.sightings(fit.section, low - reach, high + reach)
        sightings.sort(key=lambda seen: (seen.at, seen.item.track))
        facing = [
            self.tracer.faces(match.landmark, seen.ascends)
            for seen in sightings
            if seen.item.type is ObjectType.SIGNAL
            for match in self.tracer.namesakes(seen)
            if match.distance <= self.tracer.tolerance
        ]
        #: Whether the map has the direction of its kilometres wrong.
        self.reversed = len(facing) > 2 and not any(facing)
        if self.reversed:
            sightings = [seen._replace(ascends=not seen.ascends) for seen in sightings]
        spanned = (post for post in self._posts if low - 1000 < post.coordinate <= high)
        tracks = {(track, post.ascends(track) != self.reversed) for post in spanned for track in post.tracks}
        self.runs = self.tracer.runs(sightings, tracks)
        self.matches = [match for run in self.runs for match in run.matches]

    def post_at(self, coordinate: float) -> Post | None:
        """The post on whose kilometre a coordinate lies. What follows the last post is never read."""
        after = bisect_right(self._posts, coordinate, key=lambda post: post.coordinate)
        return self._posts[after - 1] if 0 < after < len(self._posts) else None

    def limits(self) -> tuple[float, float]:
        """Between which coordinates the plan claims to show everything."""
        plan, tolerance = self.tracer.alignment.plan, self.tracer.tolerance
        if tolerance == inf:
            named = [match.seen.at for match in self.matches if match.named]
            return min(named, default=inf), max(named, default=-inf)
        if plan.place is PlaceKind.HAUL:
            return self.fit.span[0] + tolerance, self.fit.span[1] - tolerance
        # The approaches of a station are drawn, but what stands on them belongs to the hauls.
        inner = [at for id, at in self.fit.places.items() if plan.elements[id].kind is not Kind.OPEN_END]
        return min(inner, default=inf) - tolerance, max(inner, default=-inf) + tolerance

    def site(self, landmark: Landmark) -> str:
        """One id for an element, or for all the crossings of one road."""
        id, places = landmark.element.id, self.fit.places
        if landmark.type is not ObjectType.LEVEL_CROSSING or id not in places:
            return id
        crossings = (other for other, each in self.tracer.alignment.landmarks.items() if each.type is landmark.type)
        return min(other for other in crossings if abs(places.get(other, inf) - places[id]) <= _ROAD)


class _Comparison:
    def __init__(
        self, side: Side, detail: tuple[Side, Reconciliation] | None, document: str, settings: Mapping[str, RuleSetting]
    ) -> None:
        self._side, self._detail, self._settings = side, detail, settings
        self.found = Differences([side, *(detail or ())[:1]], document, settings)
        self.surveyed = side.format is Format.OSM

    def report(self, passages: list[_Passage], place: str) -> None:
        shown = {passage.site(match.landmark) for passage in passages for match in passage.matches}
        for passage in passages:
            if not self.surveyed:
                self._whole(passage, place)
            for run in passage.runs:
                self._paired(passage, run)
                if not self.surveyed:
                    self._missing(passage, run, shown)
                    self._speeds(passage, run)
            if not self.surveyed:
                self._extra(passage)
                self._frequencies(passage)

    def _whole(self, passage: _Passage, place: str) -> None:
        objects, fit = [match.seen.item for match in passage.matches], passage.fit
        if passage.reversed:
            signals = [each for each in objects if each.type is ObjectType.SIGNAL]
            self.found.add(codes.WRONG_WAY, "all", (), signals, case="all", key="all", place=place)
        if passage.tracer.tolerance < fit.drift:
            words = {"place": place, "distance": round(fit.drift), "at": kilometre(sum(fit.span) / 2)}
            self.found.add(codes.MISPLACED, "all", (), objects, case="all", key="all", **words)

    def _swaps(self, passage: _Passage, astray: list[Match]) -> Iterator[tuple[Match, Match]]:
        places, tolerance = passage.fit.places, passage.tracer.tolerance
        for one, other in combinations(astray, 2):
            crossed = (one.seen.at - places[other.landmark.element.id], other.seen.at - places[one.landmark.element.id])
            if one.landmark.type is other.landmark.type and max(map(abs, crossed)) <= tolerance / 2:
                yield one, other

    def _paired(self, passage: _Passage, run: Run) -> None:
        tracer = passage.tracer
        astray = [match for match in run.matches if match.distance > tracer.tolerance]
        swapped = set()
        for one, other in self._swaps(passage, astray):
            elements = [one.landmark.element, other.landmark.element]
            swapped |= {one.seen.item.id, other.seen.item.id}
            words = {"thing": thing(elements[0]), "other": thing(elements[1])}
            site = frozenset(each.id for each in elements)
            self.found.add(codes.MISNAMED, site, elements, [one.seen.item, other.seen.item], case="swapped", **words)
        for match in run.matches:
            seen, landmark, distance = match
            element, item = landmark.element, seen.item
            if item.id in swapped:
                continue
            where, words = (element.id, [element], [item]), {"thing": thing(element), "at": kilometre(item.coordinate)}
            if distance > tracer.tolerance:
                expected = kilometre(passage.fit.places[element.id])
                self.found.add(
                    codes.MISPLACED, *where, case="one", distance=round(distance), expected=expected, **words
                )
            elif self.surveyed:
                continue
            elif seen.names and landmark.names and not match.named:
                self.found.add(codes.MISNAMED, *where, case="changed", name=item.name, **words)
            elif not tracer.faces(landmark, run.ascends) and "direction" not in element.assumed:
                self.found.add(codes.WRONG_WAY, *where, case="one", **words)

    def _missing(self, passage: _Passage, run: Run, shown: set[str]) -> None:
        tracer, places = passage.tracer, passage.fit.places
        own = {passage.site(match.landmark) for match in run.matches}
        reached = [places[id] for match in run.matches if (id := match.landmark.element.id) in places]
        for id in run.way:
            landmark = tracer.alignment.landmarks.get(id)
            if not (landmark and landmark.needed and tracer.faces(landmark, run.ascends)):
                continue
            site, post = passage.site(landmark), passage.post_at(places[id])
            if site in own or post is None or run.track not in post.tracks or "direction" in landmark.element.assumed:
                continue
            # Side and wrong-way tracks are often mapped only in part, so there it takes more to call it a fault.
            enclosed = bool(reached) and min(reached) < places[id] < max(reached)
            if site in shown:
                faulty = landmark.type is ObjectType.LEVEL_CROSSING or not self._misdirected(passage, landmark)
                faulty = faulty and (enclosed or (run.track <= 2 and bool(reached)))
            else:
                faulty = bool(reached) or (run.track <= 2 and not passage.matches)
            if faulty:
                case = "partly" if site in shown else "everywhere"
                words = {"case": case, "thing": thing(landmark.element), "at": kilometre(places[id])}
                self.found.add(codes.MISSING, site, [landmark.element], near=(post.id, run.track), **words)

    @staticmethod
    def _misdirected(passage: _Passage, landmark: Landmark) -> bool:
        """Whether a signal was put on a track of the other direction, which is the one fault."""
        matches = (match for match in passage.matches if match.landmark is landmark)
        return any(not passage.tracer.faces(landmark, match.seen.ascends) for match in matches)

    def _extra(self, passage: _Passage) -> None:
        (low, high), alignment = passage.limits(), passage.tracer.alignment
        drawn = {landmark.type for landmark in alignment.landmarks.values()}
        strays = sorted((seen for run in passage.runs for seen in run.strays), key=lambda seen: seen.at)
        firsts: dict[object, Sighting] = {}
        for seen in strays:
            item = seen.item
            unjudged = item.type is ObjectType.SIGNAL and item.type not in drawn
            if unjudged or not low <= seen.at <= high or not (alignment.measured or seen.names):
                continue
            first = firsts.get((item.type, seen.names))
            if first is None or seen.at - first.at > passage.tracer.tolerance:
                first = firsts[item.type, seen.names] = seen
            places = passage.fit.places
            beside = min(alignment.landmarks, key=lambda id: abs(places.get(id, inf) - first.at), default=None)
            name = f" {first.item.name}" if first.names else ""
            self.found.add(
                codes.EXTRA,
                first.item.id,
                [alignment.plan.elements[beside]] if beside else [],
                [item],
                thing=phrase(*(noun + name for noun in _NOUNS[item.type])),
                at=kilometre(item.coordinate),
                key=" ".join([item.type.value, *sorted(seen.names)]),
            )

    def _speeds(self, passage: _Passage, run: Run) -> None:
        rule = codes.FAST_ON_DIVERGING
        for seen, landmark, _ in (match for match in run.matches if match.named or match.distance <= SPOT):
            element = landmark.element
            frog = str(element.attributes.get("frog"))
            setting = f"frog_{frog.removeprefix('1/')}"
            if element.id not in run.turns or setting not in rule.limits:
                continue
            limit = limit_of(rule, setting, self._settings)
            too_fast = seen.item.speed > limit + limit_of(rule, "allowance", self._settings)
            if (
                too_fast
                and element.attributes.get("hand") != "symmetric"
                and passage.tracer.surely_turns(run, element.id)
            ):
                words = self.found.add(rule, element.id, [element], [seen.item], thing=thing(element), frog=frog)
                words |= {"limit": limit, "speed": max(seen.item.speed, words.get("speed", 0))}

    def _frequencies(self, passage: _Passage) -> None:
        if not any(seen.item.frequency for run in passage.runs for seen in run.sightings):
            return
        coded = coded_tracks(self._side, self._detail)
        wrong = [each for run in passage.runs if coded for each in wrong_frequencies(passage.tracer, run, coded)]
        side, refused = self._detail[0] if self._detail else self._side, set()
        if wrong and self._detail:
            only = [_UNSUITED_FREQUENCY]
            findings = check_plan(side.plan, side.circuits, side.document, settings=self._settings, only=only)
            refused = {finding.where[0].id for finding in findings if finding.code in only}
        for seen, (circuit, expected) in sorted(wrong, key=lambda each: each[0].at):
            if circuit.id not in refused:
                found = seen.item.frequency
                words = {"found": found, "expected": list(expected), "at": kilometre(seen.item.coordinate)}
                said = self.found.add(
                    codes.CODE_FREQUENCY, (found, expected), [circuit], [seen.item], side=side, key=found, **words
                )
                said["circuits"] = list(dict.fromkeys([*said.get("circuits", ()), circuit.label]))


def _pairs(passages: list[_Passage]) -> Iterator[Pair]:
    for passage in passages:
        for match in passage.matches:
            placed = match.distance <= passage.tracer.tolerance < inf
            evidence = ("name",) * match.named + ("coordinate",) * placed or ("order",)
            element = match.landmark.element
            yield Pair(element.id, match.seen.item.id, element.kind.value, evidence)


def _keep_sure(passage: _Passage) -> None:
    """A survey names little and shows every siding, so a pair needs a name, or the very spot on the way."""
    for run in passage.runs:
        run.matches = [
            match
            for match in run.matches
            if (match.named and (match.distance <= passage.tracer.tolerance or match.landmark.element.id in run.way))
            or (match.landmark.type is ObjectType.LEVEL_CROSSING and match.landmark.needed)
        ]
    passage.matches = [match for run in passage.runs for match in run.matches]


def reconcile_map(
    side: Side,
    map: Map,
    document: str,
    settings: Mapping[str, RuleSetting] | None = None,
    *,
    station: str | None = None,
    stops: Sequence[Stop] | None = None,
    detail: tuple[Side, Reconciliation] | None = None,
) -> Reconciliation:
    """Pair a plan's elements with a map's objects, and say how the two differ.

    `stops` say where the map passes the place; without them it is looked for. `detail` is the place's two-rail plan
    with its reconciliation against `side`, and gives only the code frequencies.
    """
    plan, settings = side.plan, settings or {}
    place, haul = station or plan.name or side.document, plan.place is PlaceKind.HAUL
    tolerance, reach = (limit_of(codes.MISPLACED, name, settings) for name in ("tolerance", "reach"))
    alignment, comparison = Alignment(plan), _Comparison(side, detail, document, settings)
    fitter = Fitter(alignment, map, max(tolerance, 1), reach)
    every = stops_of(map) if stops is None else []
    names = plan.joins if haul else {place, plan.name or place}
    named = stops or list(dict.fromkeys(stop for name in sorted(names) for stop in stops_named(name, every)))
    fits = list(fitter.on_the_ground(None if stops is None else [s.section for s in stops])) * comparison.surveyed
    fits = fits or fitter.at_stops(named, between=haul)
    if not fits and stops is None and not comparison.surveyed:
        fits = fitter.anywhere(strictly=bool(every))
        for fit in fits if plan.name and not haul else ():
            middle = sum(fit.span) / 2
            for stop in (each for each in every if each.section == fit.section.id and each.low <= middle <= each.high):
                words = {"place": place, "name": stop.name, "at": kilometre(middle)}
                comparison.found.add(codes.MISNAMED, "station", case="station", key="station", **words)
    if not fits and not named:
        comparison.found.add(codes.NOT_PASSED, None, case="absent", place=place)
    elif not fits and not comparison.surveyed:
        comparison.found.add(codes.NOT_PASSED, None, case="unlike", place=place, at=kilometre(named[0].low))
    passages = [_Passage(alignment, fit, tolerance, reach) for fit in fits]
    for passage in passages if comparison.surveyed else ():
        _keep_sure(passage)
    comparison.report(passages, place)
    return Reconciliation(list(_pairs(passages)), [], comparison.found.findings())

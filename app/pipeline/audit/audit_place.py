"""Examine stored places and maps: read them back, check them and reconcile them."""

import json
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from hashlib import sha256
from typing import TYPE_CHECKING, Any, NamedTuple

from railgraph import __version__
from railgraph.model.finding import Finding, Location
from railgraph.model.ground import Ground
from railgraph.model.maps import Stop
from railgraph.model.network import Network, NetworkPlace, Passage, StoredPlan
from railgraph.model.plan import PlanKind
from railgraph.model.vocabulary import STATUSES
from railgraph.pipeline.files.map_sheets import MapSheet
from railgraph.pipeline.files.settings import Settings
from railgraph.pipeline.files.sheets import sheets_of
from railgraph.queries.write.audits import Link
from railgraph.services.audit.check_plan import check_plan
from railgraph.services.audit.reconcile import reconcile_pair
from railgraph.services.findings.audit_codes import ALONE, NOT_IN_FORCE
from railgraph.services.findings.catalogue import Rule, raised
from railgraph.services.findings.fingerprints import stamp_fingerprints
from railgraph.services.findings.wording import phrase
from railgraph.services.plans.facts import PlanFacts

if TYPE_CHECKING:
    from railgraph.queries.store.store import Store


#: Maps that pass many stations stay in memory between them, up to so many objects in all.
_HELD_OBJECTS = 200_000


def _source_of(sheet: PlanFacts, sheets: list[PlanFacts]) -> PlanFacts:
    """The plan that a sheet derives from: the nearest earlier kind, else the primary one, which comes first."""
    earlier = [other for other in sheets if other.plan.kind.rank < sheet.plan.kind.rank and not other.plan.location]
    return max(earlier, key=lambda other: other.plan.kind.rank, default=sheets[0])


def _overlap(a: Sequence[float] | None, b: Sequence[float] | None) -> bool:
    return bool(a and b and a[0] <= b[2] and b[0] <= a[2] and a[1] <= b[3] and b[1] <= a[3])


class _Survey(NamedTuple):
    path: str
    numbers: list[int]
    #: Of all its plans together.
    box: list[float]
    digest: str


def _surveys_of(network: Network) -> list[_Survey]:
    by_path = defaultdict(list)
    for plan in network.plans:
        if plan.surveyed and plan.in_force and plan.summary.get("box"):
            by_path[plan.path].append(plan)
    surveys = []
    for path, plans in by_path.items():
        south, west, north, east = zip(*(plan.summary["box"] for plan in plans), strict=True)
        digest = sha256("".join(plan.digest for plan in plans).encode()).hexdigest()
        box = [min(south), min(west), max(north), max(east)]
        surveys.append(_Survey(path, [plan.number for plan in plans], box, digest))
    return surveys


class Examiner:
    """For one region. With `keep` on, the maps that it reads stay in `maps`, with what they were held against."""

    def __init__(self, store: "Store", network: Network, settings: Settings, rules: Collection[str] | None) -> None:
        self._store, self._network, self._settings, self._rules = store, network, settings, rules
        self.keep = False
        self.maps: dict[str, MapSheet] = {}
        self._held = 0
        #: By place: its plans with the primary one first, and the maps that pass it.
        self.plans: defaultdict[str, list[StoredPlan]] = defaultdict(list)
        self.passages: defaultdict[str, list[Passage]] = defaultdict(list)
        for plan in sorted(network.plans, key=lambda plan: not plan.primary):
            self.plans[str(plan.place)].append(plan)
        for passage in network.passages:
            self.passages[passage.place].append(passage)
        self._digests = {map.path: map.digest for map in network.maps}
        self._surveys = _surveys_of(network)
        self._courses: dict[str, list[Sequence[Ground]]] = {}
        # Waivers are applied afresh each time, so that granting one does not undo every stamp.
        self._basis = [__version__, settings.practice, repr(sorted(settings.rules.items()))]

    def _stamp(self, *parts: Any) -> str:
        return sha256(json.dumps([self._basis, *parts]).encode()).hexdigest()[:32]

    def place_stamp(self, place: NetworkPlace, language: str) -> str:
        """A hash of all that the place's findings, as stored, rest on."""
        plans = [(plan.name, plan.digest, plan.status) for plan in self.plans[place.key]]
        maps = [(path, self._digests[path], repr(stops)) for path, stops in self._stops(place).items()]
        return self._stamp(language, place.name, plans, maps)

    def map_stamp(self, map: StoredPlan, language: str) -> str:
        return self._stamp(language, map.digest, [(each.path, each.digest) for each in self._surveys_under(map)])

    def _surveys_under(self, map: StoredPlan) -> list[_Survey]:
        return [survey for survey in self._surveys if _overlap(survey.box, map.summary["box"])]

    def _courses_under(self, map: StoredPlan) -> dict[str, list[Sequence[Ground]]]:
        """The tracks of each survey of a map's ground. The next map is likely to lie on the same."""
        held, self._courses = self._courses, {}
        for path, numbers, _, _ in self._surveys_under(map):
            if path not in held:
                read = self._store.read_plans(self._network.region, [(path, number) for number in numbers])
                held[path] = [track.course for document in read for track in document.plan.tracks.values()]
            self._courses[path] = held[path]
        return self._courses

    def _stops(self, place: NetworkPlace) -> dict[str, list[Stop]]:
        """By map, where it passes the station, or the stations at the ends of the haul."""
        paths = {passage.path for passage in self.passages[place.key]}
        stops = defaultdict(list)
        for passage in (passage for key in place.joins or (place.key,) for passage in self.passages[key]):
            if passage.path in paths:
                stops[passage.path].append(passage.stop)
        return dict(sorted(stops.items()))

    def map_sheet(self, path: str) -> MapSheet:
        if path not in self.maps:
            if self._held > _HELD_OBJECTS and not self.keep:
                self.forget_maps()
            document = self._store.read(self._network.region, path)
            assert document.map is not None
            self.maps[path] = MapSheet(path, document.format, document.map, self._settings, self._network.region)
            self._held += sum(len(post.objects) + 1 for post in document.map.posts())
        return self.maps[path]

    def forget_maps(self) -> None:
        self.maps, self._held = {}, 0

    def _note(self, rule: Rule, arguments: dict[str, Any], document: str, place: NetworkPlace) -> list[Finding]:
        if self._rules is not None and rule.code not in self._rules:
            return []
        found = raised(rule, self._settings.rules, arguments, (Location(document),))
        stamp_fingerprints(found, {}, f"{place.name} {place.code}")
        return found

    def places(self, places: Sequence[NetworkPlace]) -> Iterator[tuple[list[Finding], list[Link], list[PlanFacts]]]:
        """The findings, links and sheets of each place. Their plans are read in one round trip."""
        region = self._network.region
        wanted = [plan for place in places for plan in self.plans[place.key] if plan.in_force]
        read = iter(self._store.read_plans(region, [(plan.path, plan.number) for plan in wanted]))
        for place in places:
            sheets, findings = [], []
            for plan in self.plans[place.key]:
                if plan.in_force:
                    [sheet] = sheets_of(next(read), plan.path, self._settings)
                    sheets.append(replace(sheet, name=plan.name, station=place.name, code=place.code, region=region))
                elif plan.number == 0:
                    status = phrase(str(plan.status), STATUSES.get(str(plan.status), str(plan.status)))
                    findings += self._note(NOT_IN_FORCE, {"status": status}, plan.path, place)
            links: list[Link] = []
            findings += self._examine(place, sheets, links)
            yield findings, links, sheets

    def _examine(self, place: NetworkPlace, sheets: list[PlanFacts], links: list[Link]) -> Iterator[Finding]:
        for sheet in sheets:
            yield from check_plan(sheet, self._rules)
        for sheet in sheets[1:]:
            source = _source_of(sheet, sheets)
            result = reconcile_pair(source, sheet, self._rules)
            links.append(Link(sheet.name, source.name, [*result.pairs, *result.circuit_pairs]))
            yield from result.findings
        # A map is held against a survey as a whole, not station by station.
        if not sheets or sheets[0].plan.location:
            return
        primary, stops = sheets[0], self._stops(place)
        detail = next((each for each in sheets if each.source is primary and each.plan.kind is PlanKind.TWO_RAIL), None)
        for path, passed in stops.items():
            map = self.map_sheet(path)
            result = map.reconcile(primary, self._rules, passed, detail=detail)
            if not self.keep:
                map.reconciliations.clear()
            links.append(Link(path, primary.name, result.pairs))
            yield from result.findings
        if len(sheets) == 1 and not stops:
            yield from self._note(ALONE, {"place": place.name}, primary.name, place)

    def map(self, map: StoredPlan) -> list[Finding]:
        """The map's own findings, and those against each survey of its ground."""
        from railgraph.services.maps.compare.surveyed import posts_off_track

        sheet = self.map_sheet(map.path)
        findings = sheet.check(self._rules)
        for path, courses in self._courses_under(map).items():
            found = posts_off_track(sheet.map, map.path, courses, self._settings.rules, survey=path)
            findings += [each for each in found if self._rules is None or each.code in self._rules]
        return findings

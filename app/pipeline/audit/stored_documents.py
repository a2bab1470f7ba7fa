"""Read back the stored documents that an audit needs, and stamp what it rests on."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from hashlib import sha256
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from railgraph.model.finding import Link
from railgraph.model.ground import Ground
from railgraph.model.maps import Stop
from railgraph.model.network import MapPassage, Network, NetworkPlace, StoredPlan
from railgraph.model.plan import PlaceKind
from railgraph.pipeline.files.opening import plan_facts_of
from railgraph.pipeline.files.settings import Settings
from railgraph.pipeline.stamps import stamp_of
from railgraph.queries.read.findings import stored_pairs
from railgraph.services.audit.audit_place import PlaceDocuments
from railgraph.services.audit.map_facts import MapFacts
from railgraph.services.plans.facts import PlanFacts

if TYPE_CHECKING:
    from railgraph.queries.store.store import Store
    from railgraph.services.placing.place import SurveyedNetwork


_Thing = TypeVar("_Thing")
#: How many places or maps are read in one round trip, and stored in one transaction.
_BATCH = 20
#: Maps that pass many stations stay in memory between them, up to so many objects in all.
_HELD_OBJECTS = 200_000


def batches(things: Sequence[_Thing]) -> Iterator[Sequence[_Thing]]:
    return (things[start : start + _BATCH] for start in range(0, len(things), _BATCH))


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


class StoredDocuments:
    """Of one region."""

    def __init__(self, store: "Store", network: Network, settings: Settings) -> None:
        self._store, self._region, self._settings = store, network.region, settings
        self._maps: dict[str, MapFacts] = {}
        self._held = 0
        #: By place: its plans with the primary one first, and the maps that pass it.
        self.plans: defaultdict[str, list[StoredPlan]] = defaultdict(list)
        self.passages: defaultdict[str, list[MapPassage]] = defaultdict(list)
        for plan in sorted(network.plans, key=lambda plan: not plan.primary):
            self.plans[str(plan.place)].append(plan)
        for passage in network.passages:
            self.passages[passage.place].append(passage)
        self._digests = {map.path: map.digest for map in network.maps}
        self._surveys = _surveys_of(network)
        self._surveyed = [plan for plan in network.plans if plan.surveyed and plan.in_force]
        #: A survey that was loaded anew has lost its links, even if it is the same as before.
        self.has_new_survey = any(plan.audited is None for plan in self._surveyed)
        self._indexed: list[SurveyedNetwork] = []
        self._courses: dict[str, list[Sequence[Ground]]] = {}
        # Waivers are applied afresh each time, so that granting one does not undo every stamp.
        self._basis = [settings.practice, repr(sorted(settings.rules.items()))]

    def place_stamp(self, place: NetworkPlace) -> str:
        """A hash of all that the place's findings rest on."""
        plans = [(plan.name, plan.digest, plan.status) for plan in self.plans[place.key]]
        maps = [(path, self._digests[path], repr(stops)) for path, stops in self._stops(place).items()]
        surveys = [(survey.path, survey.digest) for survey in self._surveys if self.is_sought(place)]
        return stamp_of(self._basis, place.name, plans, maps, *surveys)

    def is_sought(self, place: NetworkPlace) -> bool:
        """Whether it is a drawn station that no name or code ties to any of the region's surveys."""
        plans = [plan for plan in self.plans[place.key] if plan.in_force]
        if not plans or any(plan.surveyed for plan in plans) or place.kind is not PlaceKind.STATION:
            return False
        at = plans[0].summary.get("location")
        return any(not at or _overlap(survey.box, [*at, *at]) for survey in self._surveys)

    def _networks(self) -> "list[SurveyedNetwork]":
        """The region's surveys, read once for all the plans that are sought in them."""
        from railgraph.services.placing.place import SurveyedNetwork

        if not self._indexed:
            by_path = defaultdict(list)
            for batch in batches(self._surveyed):
                for plan, facts in zip(batch, self.read_plans(batch), strict=True):
                    by_path[plan.path].append(facts)
            self._indexed = [SurveyedNetwork(plans, path) for path, plans in by_path.items()]
        return self._indexed

    def map_stamp(self, map: StoredPlan) -> str:
        return stamp_of(self._basis, map.digest, [(survey.path, survey.digest) for survey in self._surveys_under(map)])

    def _surveys_under(self, map: StoredPlan) -> list[_Survey]:
        return [survey for survey in self._surveys if _overlap(survey.box, map.summary["box"])]

    def courses_under(self, map: StoredPlan) -> dict[str, list[Sequence[Ground]]]:
        """The tracks of each survey of a map's ground. The next map is likely to lie on the same."""
        held, self._courses = self._courses, {}
        for path, numbers, _, _ in self._surveys_under(map):
            if path not in held:
                read = self._store.read_plans(self._region, [(path, number) for number in numbers])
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

    def map(self, path: str) -> MapFacts:
        if path not in self._maps:
            if self._held > _HELD_OBJECTS:
                self._maps, self._held = {}, 0
            document = self._store.read(self._region, path)
            assert document.map is not None
            self._maps[path] = MapFacts(document.map, path, self._settings.checks, self._region)
            self._held += sum(len(post.objects) + 1 for post in document.map.posts())
        return self._maps[path]

    def read_plans(self, plans: Sequence[StoredPlan]) -> list[PlanFacts]:
        """In one round trip."""
        documents = self._store.read_plans(self._region, [(plan.path, plan.number) for plan in plans])
        return [
            replace(plan_facts_of(document, plan.path, self._settings)[0], name=plan.name, region=self._region)
            for plan, document in zip(plans, documents, strict=True)
        ]

    def places(self, places: Sequence[NetworkPlace]) -> Iterator[PlaceDocuments]:
        """The documents of each place."""
        read = iter(self.read_plans([plan for place in places for plan in self.plans[place.key] if plan.in_force]))
        for place in places:
            stored = self.plans[place.key]
            plans = [replace(next(read), station=place.name, code=place.code) for plan in stored if plan.in_force]
            not_in_force = {plan.path: str(plan.status) for plan in stored if not plan.in_force and plan.number == 0}
            # A map is held against a survey as a whole, not station by station.
            passing = self._stops(place) if plans and not plans[0].plan.location else {}
            maps = [(self.map(path), stops) for path, stops in passing.items()]
            surveys = self._networks if self.is_sought(place) else None
            yield PlaceDocuments(place.name, place.code, self._settings.checks, plans, maps, not_in_force, surveys)

    def links(self, place: NetworkPlace, documents: PlaceDocuments) -> list[Link]:
        """The links that the last audit of the place stored."""
        if not documents.plans:
            return []
        plans = [plan for plan in self.plans[place.key] if plan.in_force]
        pairs = self._store.reading(partial(stored_pairs, region=self._region, plans=plans))
        couples = [(derived.name, documents.source_of(derived).name) for derived in documents.plans[1:]]
        couples += [(map.name, documents.plans[0].name) for map, _ in documents.maps]
        return [Link(derived, source, pairs[derived]) for derived, source in couples]

"""Audit one region: redo only what has changed, and keep the results in the graph."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from railgraph.model.finding import Finding, Severity
from railgraph.model.network import Network, NetworkPlace, Passage, StoredPlan
from railgraph.pipeline.audit.audit_place import Examiner
from railgraph.pipeline.audit.outcome import Outcome, records_of
from railgraph.pipeline.audit.scope import Scope
from railgraph.pipeline.files.settings import FILE_NAME, settings_from
from railgraph.pipeline.update_network import overview
from railgraph.queries.read.findings import findings_of_units
from railgraph.queries.schema.graph import key_of
from railgraph.queries.write.audits import (
    Audited,
    StoredFinding,
    place_unit,
    replace_audits,
    update_findings,
    waivers_unit,
)
from railgraph.services.audit.check_network import check_network
from railgraph.services.audit.waivers import Waivers
from railgraph.services.findings.audit_codes import SHARED_WAIVER
from railgraph.services.findings.wording import word

if TYPE_CHECKING:
    from railgraph.queries.store.store import Store


_Each = TypeVar("_Each")
#: How many places or maps are read in one round trip, and stored in one transaction.
_BATCH = 20
#: A report draws so many of each region's places and maps: those with the gravest findings.
_DRAWN_PLACES, _DRAWN_MAPS = 40, 12


def _batches(things: Sequence[_Each]) -> Iterator[Sequence[_Each]]:
    return (things[start : start + _BATCH] for start in range(0, len(things), _BATCH))


def _gravity(found: list[StoredFinding]) -> list[int]:
    open_ones = [each.finding.severity for each in found if not each.finding.waiver]
    return [-open_ones.count(severity) for severity in Severity]


class RegionAudit:
    """It adds its records, and what a report draws, to the outcome."""

    def __init__(self, store: "Store", network: Network, scope: Scope, outcome: Outcome) -> None:
        self._store, self._network, self._scope, self._outcome = store, network, scope, outcome
        self._name = network.region
        self._settings = settings_from(store.settings(self._name), f"{FILE_NAME} of the region {self._name}")
        documents = {name for held in (*network.plans, *network.maps) for name in (held.name, held.path)}
        self._waivers = Waivers(store.waivers(self._name), self._settings.rules, documents)
        self._examiner = Examiner(store, network, self._settings, scope.rules)
        self._in_scope, self.maps = scope.places(network), scope.maps(network)
        self.places = [place for place in self._in_scope if place.key in self._examiner.plans]
        #: The findings in scope, and the fingerprints of the network's that lie outside it.
        self.findings: list[Finding] = []
        self.unshown: set[str] = set()
        #: The findings of each unit, and the network's by the place that they are shown at.
        self._found: dict[str, list[StoredFinding]] = {}
        self._between: defaultdict[str | None, list[StoredFinding]] = defaultdict(list)

    def _unit(self, subject: NetworkPlace | StoredPlan) -> str:
        return key_of(self._name, subject.path) if isinstance(subject, StoredPlan) else place_unit(self._name, subject)

    def _waived(self, findings: list[Finding]) -> list[Finding]:
        """The findings with the waivers applied, and a remark for each waiver that could not be."""
        findings = [finding for finding in findings if finding.code != SHARED_WAIVER.code]
        for finding in findings:
            finding.waiver = None
        return findings + self._waivers.apply(findings)

    def _filed(self, findings: list[Finding], *places: NetworkPlace) -> list[StoredFinding]:
        return [StoredFinding(finding, word(finding, self._outcome.language), places) for finding in findings]

    def _recall(self, stamps: dict[str, str]) -> None:
        """Take the stored findings of each unit whose stamp still stands on all its documents."""
        marked = {self._unit(map): [map.audited] for map in self.maps}
        for place in self.places:
            held: list[StoredPlan | Passage] = [*self._examiner.plans[place.key], *self._examiner.passages[place.key]]
            marked[self._unit(place)] = [each.audited for each in held]
        fresh = [unit for unit, marks in marked.items() if set(marks) == {stamps[unit]}]
        stored = self._store.reading(partial(findings_of_units, units=fresh))
        for unit in fresh:
            waivers = [finding.waiver for finding in stored[unit]]
            findings = self._waived(stored[unit])
            if findings == stored[unit] and waivers == [finding.waiver for finding in findings]:
                self._found[unit] = self._filed(findings)

    def _examined(
        self, stamps: dict[str, str], places: list[NetworkPlace], maps: list[StoredPlan]
    ) -> Iterator[list[Audited]]:
        examiner = self._examiner
        for batch in _batches(places):
            parts = []
            for place, (findings, links, sheets) in zip(batch, examiner.places(batch), strict=True):
                unit, filed = self._unit(place), self._filed(self._waived(findings), place)
                parts.append(Audited(unit, filed, links, examiner.plans[place.key], stamps.get(unit)))
                self._outcome.sheets += sheets * examiner.keep
            yield parts
        for some in _batches(maps):
            parts = []
            for map in some:
                unit = self._unit(map)
                parts.append(Audited(unit, self._filed(self._waived(examiner.map(map))), [], [map], stamps.get(unit)))
            yield parts

    def _examine(self, stamps: dict[str, str], progress: Callable[[int, int], None]) -> None:
        places = [place for place in self.places if self._unit(place) not in self._found]
        maps = [map for map in self.maps if self._unit(map) not in self._found]
        self._outcome.unchanged += len(self.places) - len(places)
        done = 0
        for parts in self._examined(stamps, places, maps):
            self._store.writing(partial(replace_audits, region=self._name, parts=parts, codes=self._scope.rules))
            self._found |= {part.unit: part.findings for part in parts}
            progress(done := done + len(parts), len(places) + len(maps))

    def _update(self, unit: str, filed: list[StoredFinding]) -> None:
        part = Audited(unit, filed)
        self._store.writing(partial(update_findings, region=self._name, part=part, codes=self._scope.rules))

    def _check_network(self) -> None:
        """It takes no reading, so it is always done for the whole region; the scope says what of it is shown."""
        places = self._network.places
        hits = check_network(self._network, self._settings.rules, self._scope.rules)
        keys = {id(finding): own for finding, own in hits}
        findings = self._waived([finding for finding, _ in hits])
        filed = [
            each for found in findings for each in self._filed([found], *(places[k] for k in keys.get(id(found), ())))
        ]
        self._update(key_of(self._name, "unit", "network"), filed)
        shown = {place.key for place in self._in_scope}
        paths = {plan.path for place in self.places for plan in self._examiner.plans[place.key]}
        paths = set() if self._scope.stations else paths | {map.path for map in self.maps}
        for each in filed:
            home = next((place.key for place in each.places if place.key in shown), None)
            if home or (not each.places and any(at.document in paths for at in each.finding.where)):
                self._between[home].append(each)
            else:
                self.unshown.add(each.finding.fingerprint)

    def _record(self, filed: list[StoredFinding], place: NetworkPlace | None = None) -> None:
        findings, messages = [each.finding for each in filed], [each.message for each in filed]
        self.findings += findings
        records = records_of(findings, self._outcome.language, place.name if place else None, self._name, messages)
        self._outcome.records += [record | {"place": place and place.key} for record in records]

    def _keep_gravest(self) -> None:
        """Read again what a report draws, where that was not kept on the way."""
        examiner, outcome = self._examiner, self._outcome
        if not examiner.keep:
            examiner.keep = True
            examiner.forget_maps()
            gravest = sorted(self.places, key=lambda place: _gravity(self._found[self._unit(place)]))[:_DRAWN_PLACES]
            chosen = sorted(gravest, key=lambda place: (place.name, place.key))
            outcome.sheets += [sheet for _, _, sheets in examiner.places(chosen) for sheet in sheets]
        for map in sorted(self.maps, key=lambda map: _gravity(self._found[self._unit(map)]))[:_DRAWN_MAPS]:
            examiner.map_sheet(map.path)
        outcome.maps += examiner.maps.values()
        outcome.networks.append(overview(self._store, self._name))

    def run(self, progress: Callable[[int, int], None], *, whole: bool, afresh: bool, keep_sheets: bool) -> None:
        """Only if the region is audited `whole` can a waiver be called stale."""
        examiner, language, stamps = self._examiner, self._outcome.language, {}
        examiner.keep = keep_sheets and len(self.places) <= _DRAWN_PLACES and len(self.maps) <= _DRAWN_MAPS
        # An audit of some rules is not one to stand on later.
        if self._scope.rules is None:
            stamps = {self._unit(place): examiner.place_stamp(place, language) for place in self.places}
            stamps |= {self._unit(map): examiner.map_stamp(map, language) for map in self.maps}
            if not (afresh or examiner.keep):
                self._recall(stamps)
        self._examine(stamps, progress)
        self._check_network()
        for place in self._in_scope:
            self._record(self._found.get(self._unit(place), []) + self._between[place.key], place)
        for map in self.maps:
            self._record(self._found[self._unit(map)])
        self._record(self._between[None])
        if whole:
            stale = self._filed(self._waivers.stale())
            self._update(waivers_unit(self._name), stale)
            self._record(stale)
        if keep_sheets:
            self._keep_gravest()

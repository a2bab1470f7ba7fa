"""Audit what is stored: check each plan, reconcile the plans of each place, and keep the results in the graph."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from railgraph.baseline import compare, heirs_of
from railgraph.model.document import plan_name
from railgraph.model.entry import Place
from railgraph.model.errors import RailgraphError, suggestion
from railgraph.model.finding import Finding, Location
from railgraph.model.vocabulary import STATUSES
from railgraph.outcome import Outcome, Record, records_of
from railgraph.services.audit_codes import ALONE, NOT_IN_FORCE, STALE_WAIVER
from railgraph.services.catalogue import Rule, raised
from railgraph.services.fingerprints import stamp_fingerprints
from railgraph.services.waivers import apply_waivers
from railgraph.services.wording import phrase, word
from railgraph.settings import FILE_NAME, Settings, settings_from
from railgraph.sheets import Sheet, is_called, sheets_of

if TYPE_CHECKING:
    from railgraph.queries.store import Store, StoredDocument

__all__ = ["Audit", "Scope"]


@dataclass(frozen=True, slots=True)
class Scope:
    """What to audit. A field that is `None` narrows nothing."""

    #: The places of these documents, each given as its region and its path.
    documents: Collection[tuple[str, str]] | None = None
    region: str | None = None
    stations: Collection[str] | None = None
    rules: Collection[str] | None = None
    #: Regions that may have plans which are not stored, so that a finding's absence proves nothing.
    partial: Collection[str] = ()

    def takes(self, document: "StoredDocument") -> bool:
        return (
            (self.documents is None or (document.region, document.path) in self.documents)
            and (self.documents is not None or self.region in (None, document.region))
            and (not self.stations or any(is_called(self.stations, at.name, at.code) for at in document.places))
        )


def _families(documents: list["StoredDocument"], wanted: list["StoredDocument"]) -> Iterator[list["StoredDocument"]]:
    """Each wanted document with all that share a place with it, since they are audited together."""
    at_place = defaultdict(list)
    for document in documents:
        for place in document.places:
            at_place[place.key].append(document)
    seen = set()
    for first in sorted(wanted, key=lambda document: (document.places[0].name, document.path)):
        family = [] if first.path in seen else [first]
        seen.add(first.path)
        for member in family:
            for kin in (kin for place in member.places for kin in at_place[place.key]):
                if kin.path not in seen:
                    seen.add(kin.path)
                    family.append(kin)
        if family:
            yield sorted(family, key=lambda document: document.path)


def _plan_names(document: "StoredDocument") -> set[str]:
    return {plan_name(document.path, number, len(document.places)) for number in range(len(document.places))}


def _source_of(sheet: Sheet, sheets: list[Sheet]) -> Sheet:
    """The plan that a sheet derives from: the nearest earlier kind, else the primary one, which comes first."""
    earlier = [other for other in sheets if other.plan.kind.rank < sheet.plan.kind.rank]
    return max(earlier, key=lambda other: other.plan.kind.rank, default=sheets[0])


@dataclass(slots=True)
class Audit:
    store: "Store"
    scope: Scope
    outcome: Outcome
    notify: Callable[[str], None]
    keep_sheets: bool = False
    findings: list[Finding] = field(default_factory=list)
    #: By region, the names of the stored plans that were audited, and of those that were not.
    _audited: defaultdict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    _passed_over: defaultdict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    #: The regions that were audited in full.
    _whole: set[str] = field(default_factory=set)

    def run(self) -> None:
        stored = self.store.documents()
        wanted = [document for document in stored if self.scope.takes(document)]
        self._refuse_empty(stored, wanted)
        regions = sorted({document.region for document in wanted})
        self.outcome.subject = ", ".join(regions)
        for region in regions:
            self._audit_region(
                region, *([each for each in group if each.region == region] for group in (stored, wanted))
            )

    def against(self, baseline: list[Record]) -> None:
        """Sort the findings into new, open and fixed. What this audit did not look for is not called fixed."""
        heirs = heirs_of(baseline, self.outcome.records, self._audited)

        def looked_for(record: Record) -> bool:
            if self.scope.rules is not None and record["code"] not in self.scope.rules:
                return False
            region = heirs.get(record.get("region"))
            if region is None:
                return self.scope == Scope()
            names = {place["document"] for place in record["where"]}
            if names and names <= self._audited[region]:
                return True
            # A document that was removed takes its findings with it, but only a full audit can tell.
            return region in self._whole and not names & self._passed_over[region]

        self.outcome.fixed = compare(self.outcome.records, baseline, heirs, looked_for)

    def _refuse_empty(self, stored: list["StoredDocument"], wanted: list["StoredDocument"]) -> None:
        if not stored:
            raise RailgraphError("nothing is stored yet.\nGive a folder of plans: railgraph audit FOLDER")
        regions = {document.region for document in stored}
        if self.scope.region is not None and self.scope.region not in regions:
            raise RailgraphError(f"no region {self.scope.region!r} is stored. {suggestion(self.scope.region, regions)}")
        for station in self.scope.stations or ():
            if not any(is_called([station], at.name, at.code) for document in wanted for at in document.places):
                names = {place.name for document in stored for place in document.places}
                raise RailgraphError(f"no station {station!r} here. {suggestion(station, names)}")

    def _audit_region(self, region: str, stored: list["StoredDocument"], wanted: list["StoredDocument"]) -> None:
        settings = settings_from(self.store.settings(region), f"{FILE_NAME} of the region {region}")
        unused = {waiver.fingerprint: waiver for waiver in self.store.waivers(region)}
        left = {document.path for document in stored}
        self._audited[region] = set()
        for family in _families(stored, wanted):
            paths = [document.path for document in family]
            left.difference_update(paths)
            sheets: list[Sheet] = []
            findings: list[Finding] = []
            for place, found in self._audit_family(family, settings, sheets):
                matched = [unused.pop(each.fingerprint) for each in found if each.fingerprint in unused]
                found += apply_waivers(found, matched, settings.rules, complete=False)
                findings += self._record(found, place.name, region)
            self._store(region, paths, sheets, findings)
            self.outcome.sheets += sheets * self.keep_sheets
            self.outcome.documents += len(family)
        if not left and self.scope.rules is None and region not in self.scope.partial:
            self._whole.add(region)
            stale = apply_waivers([], unused.values(), settings.rules, complete=True)
            self._store(region, [], [], self._record(stale, None, region), [STALE_WAIVER.code])

    def _audit_family(
        self, family: list["StoredDocument"], settings: Settings, sheets: list[Sheet]
    ) -> Iterator[tuple[Place, list[Finding]]]:
        """The findings of each place. The sheets that were read are added to `sheets`."""
        places: dict[str, Place] = {}
        in_force: defaultdict[str, list[Sheet]] = defaultdict(list)
        notes: defaultdict[str, list[Finding]] = defaultdict(list)
        for stored in family:
            places |= {place.key: place for place in stored.places}
            if not stored.in_force:
                self._passed_over[stored.region] |= _plan_names(stored)
                status = str(stored.status)
                arguments = {"status": phrase(status, STATUSES.get(status, status))}
                notes[stored.places[0].key] += self._note(NOT_IN_FORCE, settings, arguments, stored.path)
                continue
            self._audited[stored.region] |= _plan_names(stored)
            read = sheets_of(self.store.read(stored.region, stored.path), stored.path, settings)
            for sheet, place, primary in zip(read, stored.places, stored.primary, strict=True):
                sheet.station, sheet.code, sheet.region = place.name, place.code, stored.region
                in_force[place.key].insert(0 if primary else len(in_force[place.key]), sheet)
        for key, place in places.items():
            plans, found = in_force[key], notes[key]
            for sheet in plans:
                found += sheet.check(self.scope.rules)
            for sheet in plans[1:]:
                found += sheet.reconcile(_source_of(sheet, plans), self.scope.rules).findings
            if len(plans) == 1:
                found += self._note(ALONE, settings, {"place": place.name}, plans[0].name)
            sheets += plans
            self.outcome.stations += 1
            if self.outcome.stations % 25 == 0:
                self.notify(f"Audited {self.outcome.stations} stations.")
            yield place, found

    def _note(self, rule: Rule, settings: Settings, arguments: dict[str, Any], document: str) -> list[Finding]:
        if self.scope.rules is not None and rule.code not in self.scope.rules:
            return []
        found = raised(rule, settings.rules, arguments, (Location(document),))
        stamp_fingerprints(found, {})
        return found

    def _record(self, findings: list[Finding], station: str | None, region: str) -> list[Finding]:
        self.findings += findings
        self.outcome.records += records_of(findings, self.outcome.language, station, region)
        return findings

    def _store(
        self,
        region: str,
        paths: list[str],
        sheets: list[Sheet],
        findings: list[Finding],
        codes: Collection[str] | None = None,
    ) -> None:
        from railgraph.queries.store import Link

        links = [
            Link(sheet.name, sheet.source.name, [*sheet.reconciliation.pairs, *sheet.reconciliation.circuit_pairs])
            for sheet in sheets
            if sheet.source and sheet.reconciliation
        ]
        messages = [word(finding, self.outcome.language) for finding in findings]
        self.store.replace_audit(region, paths, links, findings, codes or self.scope.rules, messages=messages)

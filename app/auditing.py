"""Audit what is stored, redo only what has changed, and keep the results in the graph."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from railgraph.baseline import compare, heirs_of
from railgraph.examining import Examiner
from railgraph.model.errors import RailgraphError, suggestion
from railgraph.model.finding import Finding
from railgraph.model.network import Holding, Network, NetworkPlace
from railgraph.network import overview, settled_network
from railgraph.outcome import Outcome, Record, records_of
from railgraph.queries.audits import Audited, Filed, place_unit, replace_audits, waivers_unit
from railgraph.queries.findings import findings_of_units
from railgraph.queries.schema import key_of
from railgraph.services.audit_codes import SHARED_WAIVER
from railgraph.services.network_checking import check_network
from railgraph.services.waivers import apply_waivers
from railgraph.services.wording import word
from railgraph.settings import FILE_NAME, settings_from
from railgraph.sheets import is_called
from railgraph.upgrading import upgrade

if TYPE_CHECKING:
    from railgraph.queries.store import Store

__all__ = ["Audit", "Scope"]

_Each = TypeVar("_Each")
#: How many places or maps are read in one round trip, and stored in one transaction.
_BATCH = 20
#: A report draws so many of each region's places and maps: those with the gravest findings.
_DRAWN_PLACES, _DRAWN_MAPS = 40, 12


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

    def places(self, network: Network) -> list[NetworkPlace]:
        """In the order of their names."""
        places = list(network.places.values())
        if self.documents is not None:
            keys = {
                each.place
                for each in (*network.plans, *network.passages)
                if (network.region, each.path) in self.documents
            }
            # A station that has no document is in the scope of those that name it.
            hauls = [place for place in places if place.key in keys or keys.intersection(place.joins)]
            keys |= {key for haul in hauls for key in (haul.key, *haul.joins) if not network.places[key].described}
            places = [place for place in places if place.key in keys]
        if self.stations:
            places = [place for place in places if is_called(self.stations, place.name, place.code)]
        return sorted(places, key=lambda place: (place.name, place.key))

    def maps(self, network: Network) -> list[Holding]:
        if self.stations:
            return []
        return [map for map in network.maps if self.documents is None or (network.region, map.path) in self.documents]


def _batches(things: Sequence[_Each]) -> Iterator[Sequence[_Each]]:
    return (things[start : start + _BATCH] for start in range(0, len(things), _BATCH))


def _gravity(findings: list[Finding]) -> list[int]:
    open_ones = [finding.severity for finding in findings if not finding.waiver]
    return [-open_ones.count(severity) for severity in ("error", "warning", "note")]


class _Region:
    """The audit of one region."""

    def __init__(self, audit: "Audit", network: Network, places: list[NetworkPlace], maps: list[Holding]) -> None:
        self._audit, self._network, self._store, self._name = audit, network, audit.store, network.region
        self._settings = settings_from(self._store.settings(self._name), f"{FILE_NAME} of the region {self._name}")
        self._waivers = {waiver.fingerprint: waiver for waiver in self._store.waivers(self._name)}
        self._rules, self._language = audit.scope.rules, audit.outcome.language
        self._examiner = Examiner(self._store, network, self._settings, self._rules)
        self._in_scope, self.maps = places, maps
        self.places = [place for place in places if place.key in self._examiner.plans]
        #: The findings of each unit.
        self._found: dict[str, list[Finding]] = {}
        self._between: defaultdict[str | None, list[Finding]] = defaultdict(list)

    def _unit(self, subject: NetworkPlace | Holding) -> str:
        return key_of(self._name, subject.path) if isinstance(subject, Holding) else place_unit(self._name, subject)

    def _waived(self, findings: list[Finding]) -> list[Finding]:
        """The findings with the waivers applied, and a remark for each waiver that could not be."""
        findings = [finding for finding in findings if finding.code != SHARED_WAIVER.code]
        for finding in findings:
            finding.waiver = None
        matched = {
            each.fingerprint: self._waivers[each.fingerprint] for each in findings if each.fingerprint in self._waivers
        }
        return findings + apply_waivers(findings, matched.values(), self._settings.rules, complete=False)

    def _filed(self, findings: list[Finding], *places: NetworkPlace) -> list[Filed]:
        return [Filed(finding, word(finding, self._language), places) for finding in findings]

    def _put(self, parts: list[Audited], codes: Collection[str] | None) -> None:
        self._store.writing(partial(replace_audits, region=self._name, parts=parts, codes=codes))

    def _recall(self, stamps: dict[str, str]) -> None:
        """Take the stored findings of each unit whose stamp still stands on all its documents."""
        marked = {self._unit(map): [map.audited] for map in self.maps}
        for place in self.places:
            held = (*self._examiner.plans[place.key], *self._examiner.passages[place.key])
            marked[self._unit(place)] = [each.audited for each in held]
        fresh = [unit for unit, marks in marked.items() if set(marks) == {stamps[unit]}]
        stored = self._store.reading(partial(findings_of_units, units=fresh))
        for unit in fresh:
            findings = self._waived(stored[unit])
            if findings == stored[unit]:
                self._found[unit] = findings

    def _examine(self, stamps: dict[str, str]) -> None:
        examiner, outcome = self._examiner, self._audit.outcome
        places = [place for place in self.places if self._unit(place) not in self._found]
        maps = [map for map in self.maps if self._unit(map) not in self._found]
        outcome.unchanged += len(self.places) - len(places)
        done, total = 0, len(places) + len(maps)
        for batch in _batches(places):
            parts = []
            for place, (findings, links, sheets) in zip(batch, examiner.places(batch), strict=True):
                unit = self._unit(place)
                self._found[unit] = findings = self._waived(findings)
                parts.append(
                    Audited(unit, self._filed(findings, place), links, examiner.plans[place.key], stamps.get(unit))
                )
                outcome.sheets += sheets * examiner.keep
            self._put(parts, self._rules)
            self._audit.progress(done := done + len(batch), total)
        for some in _batches(maps):
            parts = []
            for map in some:
                unit = self._unit(map)
                self._found[unit] = findings = self._waived(examiner.map(map))
                parts.append(Audited(unit, self._filed(findings), [], [map], stamps.get(unit)))
            self._put(parts, self._rules)
            self._audit.progress(done := done + len(some), total)

    def _check_network(self) -> None:
        """It takes no reading, so it is always done for the whole region; the scope says what of it is shown."""
        places, unit = self._network.places, key_of(self._name, "unit", "network")
        hits = check_network(self._network, self._settings.rules, self._rules)
        keys = {id(finding): own for finding, own in hits}
        findings = self._waived([finding for finding, _ in hits])
        filed = [
            each for found in findings for each in self._filed([found], *(places[k] for k in keys.get(id(found), ())))
        ]
        self._put([Audited(unit, filed)], self._rules)
        shown = {place.key for place in self._in_scope}
        paths = {plan.path for place in self.places for plan in self._examiner.plans[place.key]}
        paths = set() if self._audit.scope.stations else paths | {map.path for map in self.maps}
        for each in filed:
            home = next((place.key for place in each.places if place.key in shown), None)
            if home or (not each.places and any(at.document in paths for at in each.finding.where)):
                self._between[home].append(each.finding)

    def _record(self, findings: list[Finding], place: NetworkPlace | None = None) -> None:
        self._audit.findings += findings
        records = records_of(findings, self._language, place and place.name, self._name)
        self._audit.outcome.records += [record | {"place": place and place.key} for record in records]

    def _keep_gravest(self) -> None:
        """Read again what a report draws, where that was not kept on the way."""
        examiner, outcome = self._examiner, self._audit.outcome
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

    def run(self, whole: bool) -> None:
        audit, examiner, stamps = self._audit, self._examiner, {}
        examiner.keep = audit.keep_sheets and len(self.places) <= _DRAWN_PLACES and len(self.maps) <= _DRAWN_MAPS
        # An audit of some rules is not one to stand on later.
        if self._rules is None:
            stamps = {self._unit(place): examiner.place_stamp(place, self._language) for place in self.places}
            stamps |= {self._unit(map): examiner.map_stamp(map, self._language) for map in self.maps}
            if not (audit.afresh or examiner.keep):
                self._recall(stamps)
        self._examine(stamps)
        self._check_network()
        first = len(audit.findings)
        for place in self._in_scope:
            self._record(self._found.get(self._unit(place), []) + self._between[place.key], place)
        for map in self.maps:
            self._record(self._found[self._unit(map)])
        self._record(self._between[None])
        if whole:
            used = {finding.fingerprint for finding in audit.findings[first:]}
            unused = [waiver for fingerprint, waiver in self._waivers.items() if fingerprint not in used]
            stale = apply_waivers([], unused, self._settings.rules, complete=True)
            self._put([Audited(waivers_unit(self._name), self._filed(stale))], None)
            self._record(stale)
        if audit.keep_sheets:
            self._keep_gravest()


@dataclass(slots=True)
class Audit:
    store: "Store"
    scope: Scope
    outcome: Outcome
    notify: Callable[[str], None]
    keep_sheets: bool = False
    #: Whether to examine even what has not changed since its last audit.
    afresh: bool = False
    #: Told how many places and maps of a region are done, and how many need doing.
    progress: Callable[[int, int], None] = lambda done, total: None
    findings: list[Finding] = field(default_factory=list)
    #: By region: the names of the plans and maps that were audited, of those that were not in force, and of all maps.
    _audited: defaultdict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    _passed_over: defaultdict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    _maps: defaultdict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    #: The regions that were audited in full.
    _whole: set[str] = field(default_factory=set)

    def run(self) -> None:
        upgrade(self.store, self.notify)
        networks = [settled_network(self.store, region) for region in self._regions()]
        chosen = [(network, self.scope.places(network), self.scope.maps(network)) for network in networks]
        for station in self.scope.stations or ():
            if not any(is_called([station], place.name, place.code) for _, places, _ in chosen for place in places):
                names = {place.name for network in networks for place in network.places.values()}
                raise RailgraphError(f"no station {station!r} here. {suggestion(station, names)}")
        chosen = [
            (network, places, maps) for network, places, maps in chosen if places or maps or not self.scope.stations
        ]
        self.outcome.subject = ", ".join(network.region for network, _, _ in chosen)
        for network, places, maps in chosen:
            work = _Region(self, network, places, maps)
            self._count(network, work)
            work.run(network.region in self._whole)

    def _regions(self) -> list[str]:
        if not (stored := self.store.regions()):
            raise RailgraphError("nothing is stored yet.\nGive a folder of plans: railgraph audit FOLDER")
        if self.scope.documents is not None:
            return sorted({region for region, _ in self.scope.documents})
        if self.scope.region is not None and self.scope.region not in stored:
            raise RailgraphError(f"no region {self.scope.region!r} is stored. {suggestion(self.scope.region, stored)}")
        return sorted(stored) if self.scope.region is None else [self.scope.region]

    def _count(self, network: Network, work: _Region) -> None:
        region, keys = network.region, {place.key for place in work.places}
        held = [plan for plan in network.plans if plan.place in keys] + work.maps
        self._audited[region] = {each.name for each in held if each.in_force}
        self._passed_over[region] = {each.name for each in held if not each.in_force}
        self._maps[region] = {map.name for map in network.maps}
        self.outcome.stations += len(keys)
        self.outcome.documents += len({each.path for each in held})
        self.outcome.surveyed |= any(plan.surveyed for plan in network.plans)
        for path in network.incomplete:
            self.notify(f"{path} was not loaded to its end, so it is not audited. Load it again.")
        everything = len(held) == len(network.plans) + len(network.maps) and not network.incomplete
        if everything and self.scope.rules is None and region not in self.scope.partial:
            self._whole.add(region)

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
            # Each map that passes a station is held against its plan, whether or not the map itself is audited.
            if names and (names - self._maps[region] or names) <= self._audited[region]:
                return True
            # A document that was removed takes its findings with it, but only a full audit can tell.
            return region in self._whole and not names & self._passed_over[region]

        self.outcome.fixed = compare(self.outcome.records, baseline, heirs, looked_for)

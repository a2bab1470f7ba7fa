"""The audit of one place, and of one map: pure functions from documents to findings and links."""

from collections import defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, NamedTuple

from railgraph.model.finding import Finding, Link, Location
from railgraph.model.ground import Ground
from railgraph.model.maps import Stop
from railgraph.model.plan import PlanKind
from railgraph.model.vocabulary import STATUSES
from railgraph.services.audit.check_map import check_map
from railgraph.services.audit.check_plan import check_plan
from railgraph.services.audit.map_facts import MapFacts
from railgraph.services.audit.reconcile import off_track, reconcile_by_shape, reconcile_pair, reconcile_passage
from railgraph.services.audit.runner import Runner
from railgraph.services.findings.audit_codes import ALONE, NOT_IN_FORCE
from railgraph.services.findings.catalogue import Rule
from railgraph.services.findings.fingerprints import stamp_fingerprints
from railgraph.services.findings.settings import CheckSettings
from railgraph.services.findings.wording import phrase
from railgraph.services.plans.facts import PlanFacts

if TYPE_CHECKING:
    from railgraph.services.placing.place import SurveyedNetwork

_UNSUITED_FREQUENCY = "E107"


@dataclass(frozen=True, slots=True)
class PlaceDocuments:
    """All that the audit of a station or haul rests on."""

    name: str
    code: str | None
    settings: CheckSettings
    #: The plans in force, the primary one first.
    plans: list[PlanFacts]
    #: The maps to hold against the primary plan, each with where it passes the place.
    maps: list[tuple[MapFacts, list[Stop]]] = field(default_factory=list)
    #: The status of each document that is not in force, by its path.
    not_in_force: Mapping[str, str] = field(default_factory=dict)
    #: Gives the region's surveys, if the primary plan has to be sought in them.
    surveys: "Callable[[], Sequence[SurveyedNetwork]] | None" = None

    def source_of(self, derived: PlanFacts) -> PlanFacts:
        """The plan that another derives from: the nearest earlier kind, else the primary one."""
        rank = derived.plan.kind.rank
        earlier = [facts for facts in self.plans if facts.plan.kind.rank < rank and not facts.plan.location]
        return max(earlier, key=lambda facts: facts.plan.kind.rank, default=self.plans[0])


class PlaceAudit(NamedTuple):
    findings: list[Finding]
    links: list[Link]
    #: The primary plan's elements on the ground, if it was placed by its shape.
    positions: Mapping[str, Ground] | None = None


def _note(place: PlaceDocuments, runner: Runner, rule: Rule, document: str, arguments: dict[str, Any]) -> list[Finding]:
    found = runner.findings(rule, arguments, [Location(document)])
    stamp_fingerprints(found, {}, f"{place.name} {place.code}")
    return found


def _audit_by_shape(
    place: PlaceDocuments, surveys: "Sequence[SurveyedNetwork]", runner: Runner, only: Collection[str] | None
) -> PlaceAudit:
    """Its findings and links name the plans that the survey was cut into."""
    from railgraph.services.reconciliation.codes import NOT_PLACED

    primary = place.plans[0]
    placement, ground, _ = reconcile_by_shape(primary, surveys, only)
    if not (ground and placement.plan):
        fair = list(dict.fromkeys(candidate.station for candidate in placement.candidates if candidate.weight > 0))
        return PlaceAudit(_note(place, runner, NOT_PLACED, primary.name, {"stations": fair}) if fair else [], [])
    homes = next(survey.homes for survey in surveys if survey.name == ground.name)
    pairs = defaultdict(list)
    for pair in placement.pairs:
        pairs[homes[pair.b].name].append(pair)
    main = max(pairs, key=lambda name: len(pairs[name]))
    for finding in placement.findings:
        finding.where = tuple(
            replace(at, document=homes[at.id].name if at.id in homes else main) if at.document == ground.name else at
            for at in finding.where
        )
    positions = {id: element.location for id, element in placement.plan.elements.items() if element.location}
    return PlaceAudit(placement.findings, [Link(name, primary.name, own) for name, own in pairs.items()], positions)


def audit_place(place: PlaceDocuments, only: Collection[str] | None = None) -> PlaceAudit:
    """Check each plan, reconcile it with its source, and reconcile each map with the primary plan."""
    runner, findings, links = Runner(place.settings.rules, only), [], []
    for path, status in place.not_in_force.items():
        said = phrase(status, STATUSES.get(status, status))
        findings += _note(place, runner, NOT_IN_FORCE, path, {"status": said})
    if not place.plans:
        return PlaceAudit(findings, [])
    own = {facts: check_plan(facts, only) for facts in place.plans}
    findings += [finding for found in own.values() for finding in found]
    primary, detail, unsuited = place.plans[0], None, set()
    for derived in place.plans[1:]:
        source = place.source_of(derived)
        result = reconcile_pair(source, derived, only)
        links.append(Link(derived.name, source.name, [*result.pairs, *result.circuit_pairs]))
        findings += result.findings
        if place.maps and not detail and source is primary and derived.plan.kind is PlanKind.TWO_RAIL:
            detail = derived, result
            found = own[derived] if only is None else check_plan(derived, [_UNSUITED_FREQUENCY])
            unsuited = {finding.where[0].id for finding in found if finding.code == _UNSUITED_FREQUENCY}
    for map, stops in place.maps:
        result = reconcile_passage(primary, map, only, stops, detail, unsuited)
        links.append(Link(map.name, primary.name, result.pairs))
        findings += result.findings
    placed = _audit_by_shape(place, place.surveys(), runner, only) if place.surveys else PlaceAudit([], [])
    findings, links = findings + placed.findings, links + placed.links
    if not (links or primary.plan.location):
        findings += _note(place, runner, ALONE, primary.name, {"place": place.name})
    return PlaceAudit(findings, links, placed.positions)


def audit_map(
    map: MapFacts, surveys: Mapping[str, Sequence[Sequence[Ground]]], only: Collection[str] | None = None
) -> list[Finding]:
    """The map's own findings, and those against each survey of its ground, given as its path and its tracks."""
    findings = check_map(map.map, map.name, settings=map.rules, only=only)
    return findings + [finding for path, courses in surveys.items() for finding in off_track(map, path, courses, only)]

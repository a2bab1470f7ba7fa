"""Fingerprints: what a finding is known by from one audit to the next.

Users store them in waivers and baselines, so what goes into version 1 never changes. No id goes in, no line
and no measured value: only the code, the documents, and the names and shape around each place.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from hashlib import sha256

from railgraph.model.circuit import Circuit
from railgraph.model.finding import Finding, Location
from railgraph.model.items import Element, Equipment, Item, Section, Track
from railgraph.model.kinds import SHAPES
from railgraph.model.plan import Plan
from railgraph.model.vocabulary import owner_of

__all__ = ["Surroundings", "stamp_fingerprints"]

_VERSION = "1"
#: Steps along the track that count as local; twins are told apart by looking further, then by ordinates.
_LEVELS = ((2, False), (8, False), (2, True), (32, False))


def _digest(*parts: object) -> str:
    return sha256("\x1f".join(map(str, parts)).encode("utf-8", "replace")).hexdigest()[:16]


def _name(item: Item) -> str:
    return item.name or ""


class Surroundings:
    """Describes the places of one plan without their ids."""

    def __init__(self, plan: Plan, circuits: Iterable[Circuit]) -> None:
        self._plan = plan
        self._circuits = {circuit.id: circuit for circuit in circuits}
        self._ends = {end.id: (section, end) for section in plan.sections.values() for end in section.ends}
        self._stands = {id: end.id for _, end in self._ends.values() for id in end.equipment}
        self._ahead: dict[tuple[str, int, int], str] = {}

    def describe(self, id: str | None, reach: int, ordinates: bool) -> str:
        if id is None:
            return ""
        item = self._plan.by_id.get(id)
        inner: Iterable[str | None] = ()
        if isinstance(item, Element):
            return _digest(self._around(item, reach), item.ordinate if ordinates else "")
        if isinstance(item, Track):
            inner = [end.element for end in (item.a, item.b) if end.element in self._plan.elements]
        elif isinstance(item, Section):
            inner = [end.bound for end in item.ends if end.bound in self._plan.elements]
        elif isinstance(item, Equipment):
            inner = [self._stands[id]] if self._stands.get(id, id) not in self._plan.by_id else []
        elif item is None and id in self._circuits:
            circuit = self._circuits[id]
            ends = sorted(self.describe(end.element, reach - 1, ordinates) for end in circuit.ends)
            return _digest(circuit.mark, *ends)
        elif item is None and id in self._ends:
            section, end = self._ends[id]
            bound = end.bound if end.bound in self._plan.elements else None
            return _digest("end", _name(section), self.describe(bound, reach, ordinates))
        if item is None:
            return "?"
        parts = sorted(self.describe(each, reach - 1, ordinates) for each in inner)
        return _digest(owner_of(item), _name(item), *parts)

    def _around(self, element: Element, reach: int, way_in: int | None = None) -> str:
        """The element as seen from `way_in`, alike under every numbering of its ports that means the same."""
        shape = SHAPES[element.kind]
        views = {port: "<" if port == way_in else self._beyond(element.id, port, reach) for port in shape.ports}
        least = min([views[turn[port]] for port in shape.ports] for turn in shape.symmetries)
        return _digest(element.kind.value, _name(element), *least)

    def _beyond(self, id: str, port: int, reach: int) -> str:
        if reach <= 0:
            return ""
        key = (id, port, reach)
        if key not in self._ahead:
            there = self._plan.across((id, port))
            self._ahead[key] = (
                self._around(self._plan.elements[there.element], reach - 1, there.number) if there else "-"
            )
        return self._ahead[key]


def stamp_fingerprints(findings: Iterable[Finding], documents: Mapping[str, Surroundings]) -> None:
    """Give each finding its fingerprint. Twins that nothing tells apart share one."""

    def place(location: Location, reach: int, ordinates: bool) -> str:
        known = documents.get(location.document)
        return _digest(location.document, known.describe(location.id, reach, ordinates) if known else "")

    unsettled = list(findings)
    for reach, ordinates in _LEVELS:
        alike = defaultdict(list)
        for finding in unsettled:
            places = sorted(place(location, reach, ordinates) for location in finding.where)
            key = finding.arguments.get("key", "")
            finding.fingerprint = f"v{_VERSION}-{_digest(finding.code, key, *places)}"
            alike[finding.fingerprint].append(finding)
        unsettled = [finding for twins in alike.values() if len(twins) > 1 for finding in twins]

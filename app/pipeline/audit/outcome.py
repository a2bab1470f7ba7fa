"""What a check, a reconciliation or an audit came to, in the form that every output is made from."""

from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from itertools import chain, repeat
from typing import TYPE_CHECKING, Any

from railgraph.model.errors import InputError
from railgraph.model.finding import Finding, Severity
from railgraph.model.network import Network
from railgraph.model.plan import PlaceKind
from railgraph.services.findings.wording import word
from railgraph.services.plans.facts import PlanFacts

if TYPE_CHECKING:
    from railgraph.pipeline.files.map_sheets import MapSheet


#: A finding as JSON shows it.
Record = dict[str, Any]

_ORDER = {severity: place for place, severity in enumerate(Severity)}


def records_of(
    findings: list[Finding],
    language: str,
    station: str | None,
    region: str | None = None,
    messages: Iterable[str | None] = (),
) -> list[Record]:
    """The findings of one station in words, the gravest first. `messages` has those that are worded already."""
    return [
        {
            "code": finding.code,
            "severity": finding.severity.value,
            "message": message or word(finding, language),
            "fingerprint": finding.fingerprint,
            "where": [{"document": at.document, "id": at.id, "line": at.line} for at in finding.where],
            "region": region,
            "station": station,
            "waived": finding.waiver is not None,
            "waiver": finding.waiver and {"reason": finding.waiver.reason, "origin": finding.waiver.origin},
        }
        for finding, message in sorted(
            zip(findings, chain(messages, repeat(None)), strict=False), key=lambda each: _ORDER[each[0].severity]
        )
    ]


@dataclass(slots=True)
class Outcome:
    #: "check", "reconcile" or "audit".
    work: str
    subject: str
    language: str
    records: list[Record] = field(default_factory=list)
    sheets: list[PlanFacts] = field(default_factory=list)
    maps: list["MapSheet"] = field(default_factory=list)
    #: The findings of the baseline that are gone, where one was given.
    fixed: list[Record] | None = None
    unreadable: list[InputError] = field(default_factory=list)
    #: How many stations and hauls there are, and how many of them are hauls.
    places: int = 0
    hauls: int = 0
    documents: int = 0
    #: Of an audit: how many places kept the findings of the last one, and whether OpenStreetMap data took part.
    unchanged: int = 0
    surveyed: bool = False
    #: Of an audit with a report: each region's places, with counts of their findings.
    networks: list[Network] = field(default_factory=list)

    def count_places(self, kinds: Collection[PlaceKind]) -> None:
        self.places += len(kinds)
        self.hauls += sum(kind is PlaceKind.HAUL for kind in kinds)

    def take(self, sheets: list[PlanFacts], *, keep: bool = False) -> None:
        """Count sheets in, and keep them if a report may be drawn."""
        self.count_places({sheet.station: sheet.plan.place for sheet in sheets if sheet.source is None}.values())
        self.documents += len(sheets)
        if keep:
            self.sheets += sheets

    def summary(self) -> dict[str, int]:
        counts = Counter("waived" if record["waived"] else f"{record['severity']}s" for record in self.records)
        summary = {"stations": self.places - self.hauls, "hauls": self.hauls}
        summary |= {"documents": self.documents, "unreadable": len(self.unreadable)}
        summary |= {key: counts[key] for key in ("errors", "warnings", "notes", "waived")}
        if self.fixed is not None:
            states = Counter(record["status"] for record in self.records)
            summary |= {"new": states["new"], "open": states["open"], "fixed": len(self.fixed)}
        return summary

    def as_json(self) -> dict[str, Any]:
        whole: dict[str, Any] = {"findings": self.records}
        if self.fixed is not None:
            whole["fixed"] = self.fixed
        unreadable = [{"file": each.file, "line": each.line, "cause": each.cause} for each in self.unreadable]
        return whole | {"unreadable": unreadable, "summary": self.summary()}

    @property
    def exit_status(self) -> int:
        return 2 if self.unreadable else int(self.summary()["errors"] > 0)

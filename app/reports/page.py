"""The HTML report: one page that needs nothing else."""

from base64 import b64encode
from collections import Counter, defaultdict
from collections.abc import Iterable
from hashlib import sha256
from importlib.resources import files
from typing import Any

from jinja2 import Environment, StrictUndefined

from railgraph import __version__
from railgraph.drawing.svg import draw_mark, draw_plan, guide
from railgraph.model.items import Route, Section
from railgraph.model.kinds import SWITCHES, Kind
from railgraph.outcome import Outcome, Record
from railgraph.reports.phrases import phrases
from railgraph.services.catalogue import catalogue
from railgraph.services.wording import NOUNS
from railgraph.sheets import Sheet, by_mark

__all__ = ["page"]


def _asset(name: str) -> str:
    return (files("railgraph.reports") / name).read_text(encoding="utf-8")


def _counterparts(sheet: Sheet) -> dict[str, str]:
    """The source's id for each paired id of the sheet."""
    result = sheet.reconciliation
    return {pair.b: pair.a for pair in (*result.pairs, *result.circuit_pairs)} if result else {}


def _drawing(sheet: Sheet, language: str) -> str:
    """The sheet, drawn the same way round as the primary plan of its station."""
    pairs, first = _counterparts(sheet), sheet.source
    while first and first.source:
        onward = _counterparts(first)
        pairs, first = {id: onward[other] for id, other in pairs.items() if other in onward}, first.source
    like = guide(first.plan, pairs) if first and pairs else None
    return draw_plan(sheet.plan, sheet.circuits, language=language, like=like)


class _Lamps:
    """Says what to light on which drawings."""

    def __init__(self, sheets: list[Sheet]) -> None:
        self._sheets = sheets
        self.number = {(sheet.region, sheet.name): number for number, sheet in enumerate(sheets)}
        self._drawn = [self._stand_ins(sheet) for sheet in sheets]
        #: For each sheet, the sheets that it is paired with, and their ids for its own.
        self._partners: defaultdict[int, dict[int, dict[str, str]]] = defaultdict(dict)
        for number, sheet in enumerate(sheets):
            if sheet.source:
                source, pairs = self.number[sheet.source.region, sheet.source.name], _counterparts(sheet)
                self._partners[number][source] = pairs
                self._partners[source][number] = {theirs: own for own, theirs in pairs.items()}

    @staticmethod
    def _stand_ins(sheet: Sheet) -> dict[str, list[str]]:
        """For what a drawing does not show by itself, the elements and circuits that stand for it."""
        declared = {section.id: circuit.id for circuit in sheet.circuits for section in circuit.sections}
        found: dict[str, list[str | None]] = {}
        for id, item in sheet.plan.by_id.items():
            if isinstance(item, Section):
                found |= {end.id: [end.bound] for end in item.ends}
                found[id] = [declared[id]] if id in declared else [end.bound for end in item.ends]
            elif isinstance(item, Route):
                found[id] = [item.start, *item.switches, item.end]
        found |= {id: [track.a.element, track.b.element] for id, track in sheet.plan.loose_tracks.items()}
        return {id: [each for each in ids if each] for id, ids in found.items()}

    def view(self, places: Iterable[tuple[int, str | None]]) -> list[dict[str, Any]]:
        """The drawings to show, the source above, each with the ids to light."""
        lit: dict[int, list[str]] = {}
        for number, id in places:
            lit.setdefault(number, []).extend(self._drawn[number].get(id, [id]) if id else ())
        if len(lit) == 1:
            [(number, ids)] = lit.items()
            for partner, pairs in list(self._partners[number].items())[:1]:
                tracks = self._sheets[number].plan.tracks
                # Tracks are not paired, so the elements at their ends stand for them.
                near = [end.element for id in ids if id in tracks for end in (tracks[id].a, tracks[id].b)]
                lit[partner] = [pairs[id] for id in (*ids, *near) if id in pairs]
        order = sorted(lit, key=lambda number: (self._sheets[number].plan.kind.rank, number))
        if len(order) == 2 and self._sheets[order[0]].source is self._sheets[order[1]]:
            order.reverse()
        return [{"sheet": number, "ids": lit[number]} for number in order[:2]]

    def of_record(self, record: Record) -> list[dict[str, Any]]:
        places = [((record["region"] or "", place["document"]), place["id"]) for place in record["where"]]
        # The ids of a fixed finding are those of an earlier revision.
        fixed = record.get("status") == "fixed"
        return self.view((self.number[key], None if fixed else id) for key, id in places if key in self.number)


def _plan_row(sheet: Sheet, counts: Counter[tuple[str, str, str]], language: str) -> dict[str, Any]:
    kinds = Counter(element.kind for element in sheet.plan.elements.values())
    paired = sheet.reconciliation and sum(pair.b in sheet.plan.elements for pair in sheet.reconciliation.pairs)
    return {
        "station": sheet.station,
        "name": sheet.name,
        "kind": NOUNS[sheet.plan.kind].say(language),
        "switches": sum(kinds[kind] for kind in SWITCHES),
        "signals": kinds[Kind.SIGNAL],
        "circuits": len(sheet.circuits),
        "against": sheet.source.name if sheet.source else "",
        "paired": f"{paired} / {len(sheet.plan.elements)}" if sheet.source else "",
        **{level: counts[sheet.region, sheet.name, level] for level in ("error", "warning")},
        "svg": _drawing(sheet, language),
    }


def _marks(sheets: list[Sheet], lamps: _Lamps) -> list[dict[str, Any]]:
    """The catalogue, from primary plans only, so that no circuit counts twice."""
    cards = []
    for mark, members in by_mark(sheet for sheet in sheets if sheet.source is None).items():
        stations = defaultdict(list)
        for sheet, circuit in members:
            view = lamps.view([(lamps.number[sheet.region, sheet.name], circuit.id)])
            stations[sheet.station].append({"name": circuit.name + "*" * circuit.mark_assumed, "view": view})
        assumed = any(circuit.mark_assumed for _, circuit in members)
        cards.append({"text": mark, "count": len(members), "stations": stations, "assumed": assumed})
    return [card | {"svg": draw_mark(str(card["text"]))} for card in cards]


def page(outcome: Outcome) -> str:
    language, sheets = outcome.language, outcome.sheets
    lamps = _Lamps(sheets)
    records = [*outcome.records, *(outcome.fixed or ())]
    counts = Counter(
        (record["region"] or "", record["where"][0]["document"], record["severity"])
        for record in outcome.records
        if record["where"] and not record["waived"]
    )
    first_sheets: dict[str, int] = {}
    for number, sheet in enumerate(sheets):
        if sheet.source is None:
            first_sheets.setdefault(sheet.station, number)
    known = catalogue()
    script = _asset("report.js")
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    return environment.from_string(_asset("report.html")).render(
        outcome=outcome,
        words=phrases(language),
        version=__version__,
        findings=[record | {"view": lamps.of_record(record)} for record in records],
        titles={
            record["code"]: known[record["code"]].title.say(language) for record in records if record["code"] in known
        },
        plans=[
            _plan_row(sheet, counts, language) | {"view": lamps.view([(n, None)])} for n, sheet in enumerate(sheets)
        ],
        stations={station: lamps.view([(number, None)]) for station, number in first_sheets.items()},
        marks=_marks(sheets, lamps),
        style=_asset("report.css"),
        script=script,
        script_hash=b64encode(sha256(script.encode()).digest()).decode(),
    )

"""The HTML report: one page that needs nothing else."""

from base64 import b64encode
from collections import Counter, defaultdict
from collections.abc import Iterator
from hashlib import sha256
from importlib.resources import files
from typing import Any

from jinja2 import Environment, StrictUndefined

from railgraph import __version__
from railgraph.model.kinds import SWITCHES, Kind
from railgraph.model.maps import ObjectType
from railgraph.pipeline.audit.outcome import Outcome
from railgraph.pipeline.files.sheets import by_mark
from railgraph.reports.findings.highlights import Drawing, Lamps, View
from railgraph.reports.findings.tallies import by_gravity, credit_of, gravity, subject_of, tallies
from railgraph.reports.phrases import phrases
from railgraph.services.audit.records import Record
from railgraph.services.drawing.plan.svg import draw_mark
from railgraph.services.findings.catalogue import catalogue
from railgraph.services.findings.wording import NOUNS
from railgraph.services.plans.facts import PlanFacts

#: A page lists so many findings, rows of a table and marks, and draws so many regions.
MOST_FINDINGS, MOST_ROWS, MOST_MARKS, MOST_REGIONS = 3000, 2000, 200, 20
_LONGEST_MARK = 400
_Row = dict[str, Any]


def _asset(name: str) -> str:
    return (files(__package__) / name).read_text(encoding="utf-8")


def _plan_row(sheet: PlanFacts, language: str) -> _Row:
    kinds = Counter(element.kind for element in sheet.plan.elements.values())
    paired = sheet.reconciliation and sum(pair.b in sheet.plan.elements for pair in sheet.reconciliation.pairs)
    return {
        "station": sheet.station,
        "kind": NOUNS[sheet.plan.kind].say(language),
        "switches": sum(kinds[kind] for kind in SWITCHES),
        "signals": kinds[Kind.SIGNAL],
        "circuits": len(sheet.circuits),
        "against": sheet.source.name if sheet.source else "",
        "paired": f"{paired} / {len(sheet.plan.elements)}" if sheet.source else "",
    }


def _documents(outcome: Outcome, lamps: Lamps, words: dict[str, str]) -> Iterator[_Row]:
    counts = Counter(
        (record["region"] or "", record["where"][0]["document"], record["severity"])
        for record in outcome.records
        if record["where"] and not record["waived"]
    )

    def common(region: str, name: str, view: View) -> _Row:
        return {"name": name, "view": view, **{level: counts[region, name, level] for level in ("error", "warning")}}

    for sheet in outcome.sheets[:MOST_ROWS]:
        yield _plan_row(sheet, outcome.language) | common(sheet.region, sheet.name, lamps.of_sheet(sheet))
    for each in outcome.maps:
        types = Counter(item.type for item in each.map.objects())
        plans = [plan.name for plan, _ in each.reconciliations]
        paired = len({pair.b for _, result in each.reconciliations for pair in result.pairs})
        yield common(each.region, each.name, lamps.of_map(each)) | {
            "station": "",
            "kind": words["map"],
            "switches": types[ObjectType.SWITCH],
            "signals": types[ObjectType.SIGNAL],
            "circuits": "",
            "against": plans[0] if len(plans) == 1 else words["plans"].format(len(plans)) * bool(plans),
            "paired": f"{paired} / {types.total()}" if plans else "",
        }


def _marks(sheets: list[PlanFacts], lamps: Lamps) -> tuple[list[_Row], int]:
    """The commonest marks, and how many there are. Only primary plans count, so that no circuit counts twice."""
    groups = by_mark(sheet for sheet in sheets if sheet.source is None and sheet.circuits)
    drawable = (mark for mark in groups if len(mark) <= _LONGEST_MARK)
    shown = set(sorted(drawable, key=lambda mark: -len(groups[mark]))[:MOST_MARKS])
    cards = []
    for mark, members in groups.items():
        if mark not in shown:
            continue
        stations = defaultdict(list)
        for sheet, circuit in members:
            if (number := lamps.number.get((sheet.region, sheet.name))) is not None:
                view = lamps.view([(number, circuit.id)])
                stations[sheet.station].append({"name": circuit.label + "*" * circuit.mark_assumed, "view": view})
        assumed = any(circuit.mark_assumed for _, circuit in members)
        cards.append({"text": mark, "count": len(members), "stations": stations, "assumed": assumed})
    return [card | {"svg": draw_mark(str(card["text"]))} for card in cards], len(groups)


def _regions(outcome: Outcome, lamps: Lamps, words: dict[str, str]) -> dict[str, int]:
    """The number of each region's drawing."""
    if not outcome.networks:
        return {}
    from railgraph.services.drawing.region.outline import draw_region

    return {
        each.region: lamps.add(Drawing(each.region, words["by_findings"], draw_region(each, language=outcome.language)))
        for each in outcome.networks[:MOST_REGIONS]
    }


def _on_region(regions: dict[str, int], region: str | None, key: str | None) -> View:
    return [{"sheet": regions[region], "ids": [key] if key else []}] if region is not None and region in regions else []


def _findings(records: list[Record], chosen: list[int], lamps: Lamps, regions: dict[str, int]) -> list[_Row]:
    """The chosen records, errors first. One with no drawing of its own is shown on its region."""
    views = {index: lamps.of_record(records[index]) for index in chosen}
    return [
        record
        | {"subject": subject_of(record), "view": view or _on_region(regions, record["region"], record.get("place"))}
        for record, view in (
            (records[index], views[index]) for index in sorted(chosen, key=lambda at: (gravity(records[at]), at))
        )
    ]


def _places_of(sheets: list[PlanFacts]) -> int:
    return sum(sheet.source is None for sheet in sheets)


def page(outcome: Outcome) -> str:
    language, words = outcome.language, phrases(outcome.language)
    records = [*outcome.records, *(outcome.fixed or ())]
    chosen = by_gravity(records)[:MOST_FINDINGS]
    lamps = Lamps(outcome.sheets, outcome.maps, [records[index] for index in chosen], language)
    regions = _regions(outcome, lamps, words)
    findings = _findings(records, chosen, lamps, regions)
    documents = list(_documents(outcome, lamps, words))
    places = tallies(outcome) if regions else []
    stations = {each.name: _on_region(regions, each.region, each.key) for each in places[:MOST_ROWS]}
    stations = {each["subject"]: each["view"] for each in findings[::-1] if each["subject"]} | stations
    stations |= {each.station: lamps.of_sheet(each) for each in lamps.sheets[::-1] if each.source is None}
    stations |= {each.name: lamps.of_map(each) for each in outcome.maps if each.name in stations}
    marks, all_marks = _marks(outcome.sheets, lamps)
    kept = len(outcome.sheets) + len(outcome.maps)
    shortfalls = {
        "findings": (len(findings), len(records)),
        "drawn": (len(lamps.sheets) + len(outcome.maps), max(kept, outcome.documents)),
        "places": (min(len(places), MOST_ROWS), len(places)),
        "documents": (len(documents), max(kept, outcome.documents)),
        "marks": (len(marks), all_marks),
    }
    left_out = {
        key: words[f"only_{key}"].format(*counts) for key, counts in shortfalls.items() if counts[0] < counts[1]
    }
    # A survey is one document of many places, so a count of documents need not show that some are left out.
    if (listed := _places_of(outcome.sheets)) < outcome.places:
        left_out["documents"] = words["only_places_listed"].format(listed, outcome.places)
        left_out["drawn"] = words["only_places_drawn"].format(_places_of(lamps.sheets), outcome.places)
    known, script = catalogue(), _asset("viewport.js") + _asset("report.js")
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    return environment.from_string(_asset("report.html")).render(
        outcome=outcome,
        words=words,
        version=__version__,
        credit=credit_of(outcome),
        findings=findings,
        titles={each["code"]: known[each["code"]].title.say(language) for each in findings if each["code"] in known},
        places=[(each, _on_region(regions, each.region, each.key)) for each in places[:MOST_ROWS]],
        regions=regions,
        documents=documents,
        stations=stations,
        marks=marks,
        left_out=left_out,
        stretches_left_out=lamps.full,
        drawings=lamps.drawings,
        style=_asset("report.css"),
        script=script,
        script_hash=b64encode(sha256(script.encode()).digest()).decode(),
    )

"""An interlocking table as JSON."""

from collections.abc import Iterator
from functools import cache, partial
from typing import Any

from pydantic_core import to_json

from railgraph.cli.views.route_lists import Listing
from railgraph.model.interlocking import DerivedOverlap, FlankProtection
from railgraph.reports.interlocking.form import Form
from railgraph.reports.phrases import phrases
from railgraph.services.interlocking.comparison import length_for
from railgraph.services.plans.facts import PlanFacts

_Record = dict[str, Any]


def _flank(facts: PlanFacts, flank: FlankProtection) -> _Record:
    record: _Record = {
        "switch": flank.switch,
        "leg": flank.leg,
        "by": [*flank.protectors],
        "positions": {id: position for id, position in flank.protectors.items() if position},
        "switch_name": facts.label_of(flank.switch),
        "by_names": [*map(facts.label_of, flank.protectors)],
        "space": [*map(facts.label_of, flank.space)],
    }
    rare = {
        "buffer_stops": flank.buffer_stops,
        "open_ends": flank.open_ends,
        "stand_ins": {id: _flank(facts, stand_in) for id, stand_in in flank.stand_ins.items()},
    }
    return record | {key: value for key, value in rare.items() if value}


def _overlap(facts: PlanFacts, overlap: DerivedOverlap) -> _Record:
    keys = ("start", "end", "switches", "locked", "length", "required_length", "speed", "gradient")
    names = {"end_name": facts.label_of(overlap.end), "circuits": [*map(facts.label_of, overlap.circuits)]}
    return {key: getattr(overlap, key) for key in keys} | names


def _additions(form: Form) -> Iterator[_Record]:
    """What the table adds to each route of `railgraph routes`."""
    facts = form.facts
    table, label = facts.interlocking, cache(facts.label_of)
    flank, overlap = cache(partial(_flank, facts)), cache(partial(_overlap, facts))
    for number, row in enumerate(table.routes):
        yield {
            "row": {"number": form.numbers[number], **form.cells(row)} if number in form.numbers else None,
            "over_sidings": row.over_sidings,
            "coupled": row.coupled,
            "protecting": row.protecting,
            "held_signals": row.held_signals,
            "foul": [foul._asdict() | {"circuit": label(foul.circuit)} for foul in row.foul],
            "flank": [*map(flank, row.flank)],
            "overlaps": [*map(overlap, row.overlaps)],
            "conflicts": [
                {"reason": reason.value, "at": id, "at_name": label(id), "routes": [other + 1 for other in others]}
                for reason, id, others in table.conflicts(number)
            ],
        }


def _switches(facts: PlanFacts) -> Iterator[_Record]:
    table = facts.interlocking
    for id, normal in table.normal.items():
        coupling = {"coupled": table.coupled.get(id), "coupling_found": id in table.found_coupled}
        yield {"id": id, "name": facts.label_of(id), "normal": normal, **coupling, "station": facts.station}


def _declared_overlaps(facts: PlanFacts) -> Iterator[_Record]:
    for overlap in facts.plan.overlaps.values():
        stated = {key: overlap.attributes.get(key) for key in ("length", "speed", "gradient")}
        names = {"id": overlap.id, "name": overlap.label, "start": overlap.start, "station": facts.station}
        yield names | stated | {"required_length": length_for(facts.plan, overlap)}


def _lines(key: str, records: Iterator[_Record]) -> Iterator[str]:
    yield f'  "{key}": ['
    for number, record in enumerate(records):
        yield f"{',' * bool(number)}\n    {to_json(record, inf_nan_mode='null').decode()}"
    yield "\n  ],\n"


def interlocking_json(forms: list[Form], listing: Listing) -> Iterator[str]:
    """A line for each route, written as it is made, since the conflicts grow as the square of the routes."""
    plans = [form.facts for form in forms]
    additions = (addition for form in forms for addition in _additions(form))
    yield f'{{\n  "draft": {to_json(phrases(listing.language, "interlocking")["draft"]).decode()},\n'
    yield from _lines("routes", (entry.record | more for entry, more in zip(listing.routes, additions, strict=True)))
    flanks = ((facts, flank) for facts in plans for flank in facts.interlocking.flank)
    yield from _lines("flank", (_flank(facts, flank) | {"station": facts.station} for facts, flank in flanks))
    yield from _lines("switches", (switch for facts in plans for switch in _switches(facts)))
    yield from _lines("declared_overlaps", (overlap for facts in plans for overlap in _declared_overlaps(facts)))
    lacks = dict.fromkeys(lack.say(listing.language) for facts in plans for lack in facts.interlocking.lacks)
    yield f'  "lacks": {to_json([*lacks]).decode()},\n  "cut": {to_json(listing.cut).decode()}\n}}\n'

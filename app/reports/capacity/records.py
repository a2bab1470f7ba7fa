"""Capacity as JSON. Each number is finite; one that cannot be known is null."""

from collections.abc import Sequence
from typing import Any

from railgraph.model.scenario import VERSION
from railgraph.model.scenario_results import Assessment, Budget, Flow, Line, Move, Part, PartKind, Room, VariantResult
from railgraph.services.audit.records import records_of

_Record = dict[str, Any]


def _rounded(**numbers: float | None) -> _Record:
    return {key: None if value is None else round(value, 6) + 0 for key, value in numbers.items()}


def _flow(flow: Flow) -> _Record:
    return _rounded(demand=flow.demand, capacity=flow.capacity, reserve=flow.reserve, reserve_share=flow.reserve_share)


def _categories(flows: Sequence[Flow]) -> list[_Record]:
    return [{"category": flow.category or None, "approach": flow.approach or None, **_flow(flow)} for flow in flows]


def _load(budget: Budget) -> _Record:
    return _rounded(minutes=budget.minutes, constant_minutes=budget.constant_minutes, utilisation=budget.utilisation)


def _move(move: Move) -> _Record:
    return {
        "name": move.row.label,
        "from": move.row.start,
        "to": move.row.end,
        "trains": _rounded(**move.row.flows),
        "constant": bool(move.row.constant),
        **_rounded(minutes=move.minutes, length=move.way.length),
        "approach": move.row.approach or next((name for name, _ in move.approaches), None),
        "way": move.spelling,
        "ways": move.ways,
        "more_ways": move.more_ways,
        "switches": move.way.switches,
        "elements": list(move.way.elements),
        "tracks": list(move.way.tracks),
        "loads": sorted(move.loads),
    }


def _part(part: Part, labels: dict[str, str], language: str) -> _Record:
    budget = part.budget
    record = {"name": part.name.say(language), **_load(budget), **_flow(part.total)}
    record |= {"hostile": budget.hostile, "failures": budget.failures}
    if (direct := part.direct) is None:
        record |= {"tracks": budget.tracks, "track_names": list(part.members)}
        if part.kind is PartKind.PARK:
            record |= {"by_moves": part.by_moves, "untimed": any(term.sort == "untimed" for term in budget.work)}
        return record | _rounded(mean_minutes=budget.mean_minutes, cars=part.cars, capacity_cars=part.capacity_cars)
    return record | {
        "governing": list(part.members),
        "cut": part.cut,
        "switches": [{"id": id, "name": labels[id], **_load(budget)} for id, budget in part.switches.items()],
        "elements": [
            {"name": ", ".join(labels[id] for id in ids), "switches": list(ids), **_load(budget)}
            for ids, budget in part.elements.items()
        ],
        "categories": _categories(part.categories),
        "direct": _rounded(
            mean_minutes=direct.mean_minutes, constant_minutes=direct.constant_minutes, capacity=direct.capacity
        ),
    }


def _named(part: Part | None, switches: Sequence[str], language: str) -> _Record | None:
    if part is None:
        return None
    return {"kind": part.kind.value, "name": part.name.say(language), "switches": list(switches)}


def _variant(result: VariantResult, language: str) -> _Record:
    governing = result.governing
    return {
        "name": result.name,
        **_rounded(utilisation=result.utilisation),
        "governing": _named(governing, governing.members if governing and governing.direct else (), language),
        "categories": _categories(result.categories),
        "unassessed_parks": [park.name.say(language) for park in result.unassessed],
        "moves": list(map(_move, result.moves)),
        **{
            f"{kind}s": [_part(part, result.labels, language) for part in result.parts if part.kind is kind]
            for kind in PartKind
        },
    }


def as_json(assessment: Assessment, language: str = "en") -> _Record:
    findings = [
        records_of([finding], language, assessment.station)[0] | {"variant": finding.arguments.get("variant")}
        for finding in assessment.findings
    ]
    return {
        "version": VERSION,
        "name": assessment.scenario.name,
        "station": assessment.station,
        "variants": [_variant(result, language) for result in assessment.variants],
        "findings": findings,
    }


def _room(room: Room, language: str) -> _Record:
    return {
        "station": room.station,
        **_rounded(demand=room.demand),
        "more_trains": room.more,
        "governing": _named(room.part, room.switches, language),
        **_rounded(free_minutes=room.free_minutes, train_minutes=room.train_minutes),
    }


def line_as_json(line: Line, stations: Sequence[Assessment], language: str = "en") -> _Record:
    records = [as_json(station, language) for station in stations]
    variants = [
        {
            "name": variant.name,
            "limiting": variant.limiting and variant.limiting.station,
            "more_trains": variant.limiting and variant.limiting.more,
            "stations": [_room(room, language) for room in variant.rooms],
        }
        for variant in line.variants
    ]
    findings = [finding for record in records for finding in record["findings"]]
    whole = {"category": line.category, "variants": variants}
    return {"version": VERSION, "line": whole, "stations": records, "findings": findings}

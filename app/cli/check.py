"""Commands that judge files without a database."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, TypeVar

import typer

from railgraph.cli.options import AnyFiles, As, Lang, Output, Report, Rules, Shape, Stations, language_of
from railgraph.model.errors import InputError

if TYPE_CHECKING:
    from railgraph.model.finding import Pair
    from railgraph.pipeline.audit.outcome import Outcome
    from railgraph.pipeline.files.map_sheets import MapSheet
    from railgraph.services.plans.facts import PlanFacts


_Opened = TypeVar("_Opened")

#: With more places than these, a report is titled after its files.
_TITLED = 5


def _open_each(files: list[Path], opener: Callable[[Path], _Opened]) -> tuple[dict[str, _Opened], list[InputError]]:
    """The files that can be read. The others are reported, and do not stop the work."""
    from railgraph.reports.output import say

    opened, unreadable = {}, []
    for file in dict.fromkeys(files):
        try:
            opened[str(file)] = opener(file)
        except InputError as error:
            unreadable.append(error)
            say(f"railgraph: {error}")
    if not opened:
        raise typer.Exit(2)
    return opened, unreadable


def open_all(files: list[Path], stations: list[str] | None) -> "tuple[list[PlanFacts], list[InputError]]":
    """The sheets of the plans that can be read."""
    from railgraph.pipeline.files.sheets import narrow, open_sheets, tell_apart

    opened, unreadable = _open_each(files, open_sheets)
    tell_apart(list(opened.items()))
    return narrow([sheet for sheets in opened.values() for sheet in sheets], stations), unreadable


def _open_to_check(file: Path) -> "list[PlanFacts] | MapSheet":
    from railgraph.model.errors import UnknownFormatError
    from railgraph.pipeline.files.map_sheets import open_any

    try:
        return open_any(file)
    except UnknownFormatError:
        from railgraph.pipeline.files.map_sources import sheet_of_objects

        if sheet := sheet_of_objects(file):
            return sheet
        raise


def _open_plans_and_maps(
    files: list[Path], stations: list[str]
) -> "tuple[list[list[PlanFacts]], list[MapSheet], list[InputError]]":
    """The plans come file by file."""
    from railgraph.pipeline.files.map_sheets import MapSheet
    from railgraph.pipeline.files.sheets import is_called, narrow, tell_apart

    opened, unreadable = _open_each(files, _open_to_check)
    plans = [(file, each) for file, each in opened.items() if not isinstance(each, MapSheet)]
    maps = {file: each for file, each in opened.items() if isinstance(each, MapSheet)}
    tell_apart(plans)
    names = [each.name for each in maps.values()]
    for file, each in maps.items():
        each.name = file if names.count(each.name) > 1 else each.name
    sheets = [sheet for _, each in plans for sheet in each]
    if unmapped := [name for name in stations if not any(each.stops_at(name) for each in maps.values())]:
        if not sheets:
            raise next(iter(maps.values())).no_such_station(unmapped[0])
        narrow(sheets, unmapped)
    chosen = [[one for one in each if not stations or is_called(stations, one.station, one.code)] for _, each in plans]
    return list(filter(None, chosen)), list(maps.values()), unreadable


def check(
    files: AnyFiles,
    brief: Annotated[Path | None, typer.Option(metavar="FILE", help="Also check against this design brief.")] = None,
    rule: Rules = None,
    station: Stations = None,
    report: Report = None,
    format: As = Shape.TABLE,
    output: Output = None,
    lang: Lang = None,
) -> None:
    """Run the rules on each plan or map."""
    from railgraph.cli.views.findings import present
    from railgraph.pipeline.audit.outcome import Outcome, records_of
    from railgraph.pipeline.files.settings import read_brief
    from railgraph.pipeline.files.sheets import rule_codes, waived
    from railgraph.reports.findings.files import vet_reports
    from railgraph.services.audit.check_plan import check_plan

    vet_reports(report)
    only, demands = rule_codes(rule), read_brief(brief) if brief else None
    plans, maps, unreadable = _open_plans_and_maps(files, station or [])
    sheets = [sheet for each in plans for sheet in each]
    titles = list(dict.fromkeys([*(sheet.station for sheet in sheets), *(each.name for each in maps)]))
    if len(titles) > _TITLED:
        titles = list(dict.fromkeys(file.name for file in files))
    outcome = Outcome("check", ", ".join(titles), language_of(lang), maps=maps, unreadable=unreadable)
    outcome.take(sheets, keep=True)
    outcome.documents = len(plans) + len(maps)
    for sheet in sheets:
        outcome.records += records_of(waived(check_plan(sheet, only, demands), sheet), outcome.language, sheet.station)
    for each in maps:
        findings = each.check(only)
        if station:
            findings = each.near([stop for name in station for stop in each.stops_at(name)], findings)
        outcome.records += records_of(each.waived(findings), outcome.language, None)
    present(outcome, format, output, report, in_full=bool(rule))
    raise typer.Exit(outcome.exit_status)


def _reconcile_map(
    outcome: "Outcome", sheets: "list[PlanFacts]", sheet: "MapSheet", stations: list[str] | None, only: set[str] | None
) -> "list[Pair]":
    from railgraph.pipeline.audit.outcome import records_of
    from railgraph.pipeline.files.map_sheets import document_of

    whole = sheet.held_against(sheets, stations, only)
    of_plans: set[int] = set()
    for plan, result in sheet.reconciliations:
        outcome.records += records_of(result.findings, outcome.language, plan.station)
        of_plans.update(map(id, result.findings))
    outcome.records += records_of([each for each in whole.findings if id(each) not in of_plans], outcome.language, None)
    outcome.take([plan for plan, _ in sheet.reconciliations], keep=True)
    outcome.subject, outcome.maps, outcome.documents = f"{document_of(sheets)} – {sheet.name}", [sheet], 2
    return whole.pairs


def reconcile(
    a: Annotated[Path, typer.Argument(metavar="A", help="The source: the schematic plan, say.", readable=False)],
    b: Annotated[Path, typer.Argument(metavar="B", help="The plan or map to hold against it.", readable=False)],
    rule: Rules = None,
    station: Stations = None,
    report: Report = None,
    format: As = Shape.TABLE,
    output: Output = None,
    lang: Lang = None,
) -> None:
    """Pair two plans of one place, or a map and a plan, and say how they differ."""
    from dataclasses import asdict, replace

    from railgraph.cli.views.findings import present
    from railgraph.pipeline.audit.outcome import Outcome, records_of
    from railgraph.pipeline.files.map_sheets import MapSheet, open_any
    from railgraph.pipeline.files.sheets import facing_sheets, rule_codes, tell_apart, waived
    from railgraph.reports.findings.files import vet_reports
    from railgraph.services.audit.reconcile import reconcile_pair

    vet_reports(report)
    only, outcome = rule_codes(rule), Outcome("reconcile", "", language_of(lang))
    ours, theirs = open_any(a), open_any(b)
    circuit_pairs: list[Pair] = []
    if isinstance(ours, MapSheet):
        if isinstance(theirs, MapSheet):
            cure = "`railgraph map merge` joins two maps, and reports where they disagree."
            raise InputError(str(b), f"is a map, as {a} is, and a map is reconciled with a plan or a network", cure)
        pairs = [replace(pair, a=pair.b, b=pair.a) for pair in _reconcile_map(outcome, theirs, ours, station, only)]
    elif isinstance(theirs, MapSheet):
        pairs = _reconcile_map(outcome, ours, theirs, station, only)
    else:
        first, second = facing_sheets(ours, theirs, station)
        tell_apart([(str(a), [first]), (str(b), [second])])
        result = reconcile_pair(first, second, only)
        pairs, circuit_pairs, outcome.subject = result.pairs, result.circuit_pairs, f"{first.name} – {second.name}"
        outcome.take([first, second], keep=True)
        outcome.records = records_of(waived(result.findings, first, second), outcome.language, first.station)
    more = {}
    if format is Shape.JSON:
        more = {"pairs": list(map(asdict, pairs)), "circuit_pairs": list(map(asdict, circuit_pairs))}
    present(outcome, format, output, report, more, in_full=bool(rule))
    raise typer.Exit(outcome.exit_status)


def rules(
    code: Annotated[str | None, typer.Argument(metavar="[CODE]", help="A rule's code, or a group's letter.")] = None,
    format: As = Shape.TABLE,
    output: Output = None,
    lang: Lang = None,
) -> None:
    """List the rules, or show one rule's manual page."""
    from railgraph.pipeline.files.sheets import rule_codes
    from railgraph.reports.output import emit, send
    from railgraph.reports.rulebook import manual_page, rule_record
    from railgraph.services.findings.catalogue import catalogue

    language, wanted = language_of(lang), rule_codes([code] if code else None)
    chosen = [rule for rule in catalogue().values() if wanted is None or rule.code in wanted]
    if code and len(code) > 1 and format is Shape.TABLE:
        send("\n".join(manual_page(rule, language) for rule in chosen), output)
    else:
        records = [rule_record(rule, language) for rule in chosen]
        emit(format, output, {"rules": records}, ["code", "severity", "group", "title"], records)

"""Commands that judge files without a database."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from railgraph.commands.options import As, Files, Lang, Output, Report, Rules, Shape, Stations, language_of
from railgraph.model.errors import InputError

if TYPE_CHECKING:
    from railgraph.sheets import Sheet

__all__ = ["check", "open_all", "reconcile", "rules"]


def open_all(files: list[Path], stations: list[str] | None) -> "tuple[list[Sheet], list[InputError]]":
    """The sheets of the files that can be read. The others are reported, and do not stop the work."""
    from railgraph.output import say
    from railgraph.sheets import narrow, open_sheets, tell_apart

    opened, unreadable = {}, []
    for file in dict.fromkeys(files):
        try:
            opened[str(file)] = open_sheets(file)
        except InputError as error:
            unreadable.append(error)
            say(f"railgraph: {error}")
    if not opened:
        raise typer.Exit(2)
    tell_apart(list(opened.items()))
    return narrow([sheet for sheets in opened.values() for sheet in sheets], stations), unreadable


def check(
    files: Files,
    brief: Annotated[Path | None, typer.Option(metavar="FILE", help="Also check against this design brief.")] = None,
    rule: Rules = None,
    station: Stations = None,
    report: Report = None,
    format: As = Shape.TABLE,
    output: Output = None,
    lang: Lang = None,
) -> None:
    """Run the rules on each plan."""
    from railgraph.findings_view import present
    from railgraph.outcome import Outcome, records_of
    from railgraph.reports import vet_reports
    from railgraph.settings import read_brief
    from railgraph.sheets import rule_codes, waived

    vet_reports(report)
    only, demands = rule_codes(rule), read_brief(brief) if brief else None
    sheets, unreadable = open_all(files, station)
    outcome = Outcome("check", ", ".join(dict.fromkeys(sheet.station for sheet in sheets)), language_of(lang))
    outcome.take(sheets, keep=True)
    outcome.unreadable = unreadable
    for sheet in sheets:
        outcome.records += records_of(waived(sheet.check(only, demands), sheet), outcome.language, sheet.station)
    present(outcome, format, output, report)
    raise typer.Exit(outcome.exit_status)


def reconcile(
    a: Annotated[Path, typer.Argument(metavar="A", help="The source: the schematic plan, say.", readable=False)],
    b: Annotated[Path, typer.Argument(metavar="B", help="The plan to hold against it.", readable=False)],
    rule: Rules = None,
    station: Stations = None,
    report: Report = None,
    format: As = Shape.TABLE,
    output: Output = None,
    lang: Lang = None,
) -> None:
    """Pair two plans of one place, and say how they differ."""
    from dataclasses import asdict

    from railgraph.findings_view import present
    from railgraph.outcome import Outcome, records_of
    from railgraph.reports import vet_reports
    from railgraph.sheets import only_sheet, open_sheets, rule_codes, tell_apart, waived

    vet_reports(report)
    only = rule_codes(rule)
    first, second = (only_sheet(open_sheets(file), station) for file in (a, b))
    tell_apart([(str(a), [first]), (str(b), [second])])
    result = second.reconcile(first, only)
    outcome = Outcome("reconcile", f"{first.name} – {second.name}", language_of(lang))
    outcome.take([first, second], keep=True)
    outcome.records = records_of(waived(result.findings, first, second), outcome.language, first.station)
    more = {}
    if format is Shape.JSON:
        more = {"pairs": list(map(asdict, result.pairs)), "circuit_pairs": list(map(asdict, result.circuit_pairs))}
    present(outcome, format, output, report, more)
    raise typer.Exit(outcome.exit_status)


def rules(
    code: Annotated[str | None, typer.Argument(metavar="[CODE]", help="A rule's code, or a group's letter.")] = None,
    format: As = Shape.TABLE,
    output: Output = None,
    lang: Lang = None,
) -> None:
    """List the rules, or show one rule's manual page."""
    from railgraph.output import emit, send
    from railgraph.rulebook import manual_page, rule_record
    from railgraph.services.catalogue import catalogue
    from railgraph.sheets import rule_codes

    language, wanted = language_of(lang), rule_codes([code] if code else None)
    chosen = [rule for rule in catalogue().values() if wanted is None or rule.code in wanted]
    if code and len(code) > 1 and format is Shape.TABLE:
        send("\n".join(manual_page(rule, language) for rule in chosen), output)
    else:
        records = [rule_record(rule, language) for rule in chosen]
        emit(format, output, {"rules": records}, ["code", "severity", "group", "title"], records)

"""Findings on the terminal, as JSON or CSV, and in the reports asked for."""

from collections.abc import Mapping
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Any

from railgraph.outcome import Outcome, Record
from railgraph.output import emit, printable, say
from railgraph.reports import write_report
from railgraph.reports.phrases import phrases

if TYPE_CHECKING:
    from rich.console import Console

__all__ = ["present"]

_COLOURS = {"error": "bold red", "warning": "yellow", "note": "cyan"}
_COLUMNS = ("region", "station", "severity", "code", "document", "id", "line", "message", "fingerprint", "waiver")


def _row(record: Record) -> dict[str, Any]:
    place = record["where"][0] if record["where"] else {}
    return {**record, **place, "waiver": record["waiver"] and record["waiver"]["reason"]}


def _show_record(console: "Console", record: Record, words: Mapping[str, str]) -> None:
    from rich.padding import Padding
    from rich.text import Text

    row = _row(record)
    settled = record["waived"] or record.get("status") == "fixed"
    head = Text("  ")
    head.append(f"{words[record['severity']]} {record['code']}", "dim" if settled else _COLOURS[record["severity"]])
    if "status" in record:
        head.append(f"  [{words[record['status']]}]", "bold" if record["status"] == "new" else "")
    head.append(printable("  " + ":".join(str(row[key]) for key in ("document", "line") if row.get(key))))
    head.append(printable(f"  {record['fingerprint']}"), "dim")
    lines = [printable(record["message"])]
    if record["waived"]:
        lines.append(printable(f"{words['waived']}: {row['waiver']} ({record['waiver']['origin']})"))
    if console.is_terminal:
        console.print(head)
        console.print(Padding(Text("\n".join(lines), "dim" if settled else ""), (0, 0, 0, 4), expand=False))
    else:
        console.file.write("\n    ".join([head.plain, *lines]) + "\n")


def _show(console: "Console", outcome: Outcome) -> None:
    words = phrases(outcome.language)
    records = [*outcome.records, *(outcome.fixed or ())]
    several = len({record["region"] for record in records}) > 1
    for (region, station), group in groupby(records, lambda record: (record["region"], record["station"])):
        console.out(
            printable(" / ".join(filter(None, (region if several or not station else "", station)))), style="bold"
        )
        for record in group:
            _show_record(console, record, words)
        console.out("")
    if outcome.work == "reconcile" and (result := outcome.sheets[1].reconciliation):
        sizes = [len(sheet.plan.elements) + len(sheet.plan.equipment) for sheet in outcome.sheets]
        console.out(words["paired_line"].format(len(result.pairs), *sizes, len(result.circuit_pairs)))
    summary = outcome.summary()
    for keys in (("stations", "documents", "errors", "warnings", "notes", "waived"), ("new", "open", "fixed")):
        counts = [f"{words[f'count_{key}']}: {summary[key]}" for key in keys if key in summary]
        if counts:
            console.out(", ".join(counts).capitalize() + ".", style="bold")
    if outcome.unreadable:
        console.out(
            printable(f"{words['unreadable']}: {', '.join(error.file for error in outcome.unreadable)}"),
            style="bold red",
        )


def present(
    outcome: Outcome,
    format: str,
    output: Path | None,
    reports: list[Path] | None,
    more: Mapping[str, Any] | None = None,
) -> None:
    """Print the findings, and write the reports. `more` adds keys to the JSON."""
    rows = [_row(record) for record in (*outcome.records, *(outcome.fixed or ()))]
    columns = [*_COLUMNS, *["status"] * (outcome.fixed is not None)]
    emit(format, output, {**outcome.as_json(), **(more or {})}, columns, rows, lambda console: _show(console, outcome))
    for report in reports or ():
        write_report(outcome, report)
        say(f"{phrases(outcome.language)['report']}: {report.absolute()}")

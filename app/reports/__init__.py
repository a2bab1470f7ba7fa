"""Reports: one self-contained HTML page, or the XLSX list that goes back to the designer."""

from collections.abc import Iterable
from pathlib import Path

from railgraph.files import write_bytes
from railgraph.model.errors import InputError
from railgraph.outcome import Outcome

__all__ = ["vet_reports", "write_report"]


def vet_reports(paths: Iterable[Path] | None) -> None:
    """Refuse a report that cannot be written before the work starts, not after."""
    for path in paths or ():
        if path.suffix.lower() not in (".html", ".htm", ".xlsx"):
            raise InputError(str(path), "a report is HTML or XLSX", "End its name in .html or .xlsx.")


def write_report(outcome: Outcome, path: Path) -> None:
    if path.suffix.lower() == ".xlsx":
        from railgraph.reports.workbook import workbook

        write_bytes(path, workbook(outcome))
    else:
        from railgraph.reports.page import page

        write_bytes(path, page(outcome).encode("utf-8", "replace"))

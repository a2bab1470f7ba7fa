"""Reports: one self-contained HTML page, or the XLSX list that goes back to the designer."""

from collections.abc import Iterable
from pathlib import Path

from railgraph.model.errors import InputError
from railgraph.model.finding import by_path
from railgraph.pipeline.audit.outcome import Outcome
from railgraph.pipeline.files.reading import refuse_to_replace_document
from railgraph.pipeline.files.writing import refuse_to_destroy, release, write_bytes


def vet_reports(paths: Iterable[Path] | None) -> None:
    """Refuse a report that cannot be written before the work starts, not after."""
    for path in paths or ():
        refuse_to_replace_document(path)
        if path.suffix.lower() not in (".html", ".htm", ".xlsx"):
            raise InputError(str(path), "a report is HTML or XLSX", "End its name in .html or .xlsx.")


def _refuse_to_lose_reasons(outcome: Outcome, path: Path) -> None:
    """People type waiver reasons into a report, and the next audit is often given the same name for its own."""
    from railgraph.reports.returned import read_returned

    refuse_to_destroy(path)
    try:
        rows = read_returned(path) if path.is_file() else []
    except InputError:
        rows = []
    release(path)
    still_open = {by_path(record["fingerprint"]) for record in outcome.records if not record["waived"]}
    if typed := [row for row in rows if by_path(row.fingerprint) in still_open]:
        cure = f"Grant it with `railgraph waive {path}`, or remove the file, or name another."
        raise InputError(str(path), f"row {typed[0].number} has a waiver reason that would be lost", cure)


def write_report(outcome: Outcome, path: Path) -> None:
    if path.suffix.lower() == ".xlsx":
        from railgraph.reports.findings.workbook import workbook

        _refuse_to_lose_reasons(outcome, path)
        write_bytes(path, workbook(outcome))
    else:
        from railgraph.reports.findings.page import page

        write_bytes(path, page(outcome).encode("utf-8", "replace"))

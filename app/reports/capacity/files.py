"""Capacity reports in DOCX, XLSX and HTML."""

from collections.abc import Sequence
from pathlib import Path

from railgraph.model.errors import InputError
from railgraph.model.scenario_results import Assessment, Line
from railgraph.reports.capacity.blocks import Outline
from railgraph.reports.capacity.outline import outline

_FORMATS = {".docx": "docx", ".xlsx": "xlsx", ".html": "html", ".htm": "html"}


def report_format(path: Path) -> str:
    if path.suffix.lower() not in _FORMATS:
        raise InputError(str(path), "a capacity report is DOCX, XLSX or HTML", "End its name in .docx, .xlsx or .html.")
    return _FORMATS[path.suffix.lower()]


def render_report(stations: Sequence[Assessment], format: str, language: str = "en", line: Line | None = None) -> bytes:
    return set_out(outline(stations, language, line), format)


def set_out(report: Outline, format: str) -> bytes:
    """`format` is "docx", "xlsx" or "html"."""
    if format == "docx":
        from railgraph.reports.capacity.document import document

        return document(report)
    if format == "xlsx":
        from railgraph.reports.capacity.workbook import workbook

        return workbook(report)
    from railgraph.reports.capacity.page import page

    return page(report).encode("utf-8", "replace")

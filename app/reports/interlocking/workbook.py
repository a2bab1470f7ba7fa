"""An interlocking table as a workbook, laid out for printing."""

import io
from itertools import groupby
from math import ceil
from typing import Any

import xlsxwriter

from railgraph.ingest.io.table_writing import CREATED, refuse_overlong_sheet, write_text
from railgraph.reports.interlocking.form import BARRED, ITSELF, SHARED, Form
from railgraph.reports.interlocking.sheets import Holds, Sheet

_PLAIN = {"border": 1, "border_color": "#B8C0C9", "valign": "top", "text_wrap": True}
_HEADING = _PLAIN | {"bold": True, "bg_color": "#E4E9EF", "align": "center", "valign": "vcenter"}
_TINTS = {"": "#FFFFFF", ITSELF: "#D0D5DB", SHARED: "#FBE0DD", BARRED: "#FDF1D3"}
#: In points.
_LINE_HEIGHT, _HIGHEST_ROW = 15, 409
_A3 = 8


def _start(book: Any, form: Form, title: str, notes: list[str]) -> tuple[Any, int]:
    """A sheet with its title and notes, and the row that follows them."""
    sheet = book.add_worksheet(title)
    sheet.set_landscape()
    sheet.set_paper(_A3)
    sheet.fit_to_pages(1, 0)
    sheet.set_footer(f"&L{form.words['draft']}&R&P / &N")
    sheet.set_row(0, 24)
    write_text(sheet, 0, 0, f"{form.title}. {title}", book.add_format({"bold": True, "font_size": 14}))
    write_text(sheet, 1, 0, form.words["draft"], book.add_format({"bold": True, "font_color": "#A86400"}))
    for row, note in enumerate(notes, 2):
        write_text(sheet, row, 0, note, book.add_format({"font_color": "#5D6B7A"}))
    return sheet, len(notes) + 3


def _write_sheet(book: Any, form: Form, part: Sheet) -> None:
    is_routes, columns = part is form.routes, part.columns
    sheet, row = _start(book, form, part.title, [*part.legend, *(form.remarks() if is_routes else ())])
    refuse_overlong_sheet(part.title, row + part.count + 2)
    heading, first = book.add_format(_HEADING), 0
    if is_routes and columns[0].over:
        for over, under in groupby(columns, lambda column: column.over):
            if (last := first + len(list(under)) - 1) > first:
                sheet.merge_range(row, first, row, last, "", heading)
            write_text(sheet, row, first, over, heading)
            first = last + 1
        row += 1
    sheet.set_row(row, _LINE_HEIGHT * (1 + max(ceil(len(column.title) / column.width) for column in columns)))
    for place, column in enumerate(columns):
        sheet.set_column(place, place, column.width + 2)
        write_text(sheet, row, place, column.title, heading)
    sheet.freeze_panes(row + 1, 0)
    sheet.repeat_rows(row)
    sheet.autofilter(row, 0, row + part.count, len(columns) - 1)
    # Cells are text, so that a +5/7 typed into one does not become a formula.
    styles = {
        (opens, numeric): book.add_format(
            _PLAIN | ({} if numeric else {"num_format": "@"}) | ({"top": 2, "top_color": "black"} if opens else {})
        )
        for opens in (False, True)
        for numeric in (False, True)
    }
    group = ""
    for number, line in enumerate(part.lines(), row + 1):
        before, group = group, part.group_of(line)
        # Not every spreadsheet makes a row as high as its wrapped cells.
        if (lines := max(ceil(len(str(line.cells[column.key])) / column.width) for column in columns)) > 1:
            sheet.set_row(number, min(lines * _LINE_HEIGHT, _HIGHEST_ROW))
        for place, column in enumerate(columns):
            value, style = line.cells[column.key], styles[group != before, column.holds is Holds.NUMBER]
            if isinstance(value, int):
                sheet.write_number(number, place, value, style)
            elif value:
                write_text(sheet, number, place, value, style)
            else:
                sheet.write_blank(number, place, None, style)


def _write_grid(book: Any, form: Form) -> None:
    sheet, top = _start(book, form, form.words["hostile"], [form.words["legend_grid"]])
    heading, plain = book.add_format(_HEADING), book.add_format(_PLAIN | {"text_wrap": False})
    styles = {mark: book.add_format(_PLAIN | {"align": "center", "bg_color": tint}) for mark, tint in _TINTS.items()}
    sheet.set_column(0, 0, 6)
    sheet.set_column(1, 1, 28)
    sheet.set_column(2, len(form.numbers) + 1, 4)
    sheet.freeze_panes(top + 1, 2)
    sheet.repeat_rows(top)
    sheet.write_row(top, 0, [form.words["number"], form.words["route"], *form.numbers.values()], heading)
    for number, ends, marks in form.grid():
        sheet.write_number(top + number, 0, number, heading)
        write_text(sheet, top + number, 1, ends, plain)
        for place, mark in enumerate(marks, 2):
            sheet.write(top + number, place, mark, styles[mark])


def workbook(form: Form) -> bytes:
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"constant_memory": True}) as book:
        book.set_properties({"created": CREATED})
        for part in form.sheets:
            _write_sheet(book, form, part)
        if form.has_grid:
            _write_grid(book, form)
    return buffer.getvalue()

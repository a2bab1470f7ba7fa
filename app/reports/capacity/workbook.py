"""A capacity report as a workbook, with a sheet for each chapter and its numbers as numbers."""

import io
import re
from functools import cache
from math import ceil
from textwrap import wrap
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.image import Image

from railgraph.ingest.io.table_writing import CELL_LENGTH, write_text
from railgraph.reports.capacity.blocks import Figure, Formula, Heading, Outline, Paragraph, Picture, Table

#: In letters: the first two columns, which hold names, and each of the rest.
_WIDE, _NARROW, _COLUMNS = 34, 17, 7
_ROW_POINTS, _ROW_PIXELS, _PICTURE_PIXELS = 15, 20, 860
_ALARM, _GREY = "#c62f24", "#5d6b7a"


def _sheet_name(title: str, taken: set[str]) -> str:
    """A workbook allows 31 letters, some signs not at all, and no two names alike."""
    stem = re.sub(r"[\[\]:*?/\\'\x00-\x1f]", " ", title).strip()
    name, number = stem if len(stem) <= 31 else f"{stem[:30]}…", 1
    while name.casefold() in taken:
        number += 1
        name = f"{stem[:25]} ({number})"
    taken.add(name.casefold())
    return name


class _Writer:
    def __init__(self, book: Any) -> None:
        self._book, self._row = book, 0
        self._sheet: Any = None
        self._names: set[str] = set()
        self._format = cache(
            lambda **style: book.add_format({"align": "left", "valign": "top", "text_wrap": True, **style})
        )

    def open_sheet(self, title: str) -> None:
        self._sheet, self._row = self._book.add_worksheet(_sheet_name(title, self._names)), 0
        self._sheet.hide_gridlines(2)
        self._sheet.set_paper(9)
        self._sheet.fit_to_pages(1, 0)
        self._sheet.set_column(0, 1, _WIDE)
        self._sheet.set_column(2, 30, _NARROW)

    def text(self, text: str, *, gap: bool = False, font_size: int = 11, **style: Any) -> None:
        """Across the page. A merged cell does not grow by itself, so its height is reckoned."""
        self._row += gap and self._row > 0
        letters = (2 * _WIDE + (_COLUMNS - 2) * _NARROW) * 11 / font_size
        lines = sum(ceil(len(line) / letters) for line in text.split("\n"))
        format = self._format(font_size=font_size, **style)
        self._sheet.set_row(self._row, max(lines, 1) * _ROW_POINTS * font_size / 11 + 2)
        self._sheet.merge_range(self._row, 0, self._row, _COLUMNS - 1, "", format)
        write_text(self._sheet, self._row, 0, text[:CELL_LENGTH], format)
        self._row += 1

    def table(self, table: Table) -> None:
        self.text(table.caption, gap=True, font_color=_GREY)
        ruled = {"bottom": 1, "bottom_color": "#c5cdd6"}
        for row, cells in enumerate((table.headings, *table.rows), self._row):
            texts = {column: cell for column, cell in enumerate(cells) if isinstance(cell, str)}
            lines = [len(wrap(text, (_WIDE if column < 2 else _NARROW) - 2)) for column, text in texts.items()]
            self._sheet.set_row(row, max([1, *lines]) * _ROW_POINTS)
        for column, (heading, right) in enumerate(zip(table.headings, table.numeric, strict=True)):
            format = self._format(
                bold=True, bg_color="#e8eef5", align="right" if right else "left", indent=int(not right and column > 0)
            )
            write_text(self._sheet, self._row, column, heading[:CELL_LENGTH], format)
        for row, cells in enumerate(table.rows, self._row + 1):
            for column, cell in enumerate(cells):
                if not isinstance(cell, Figure):
                    write_text(
                        self._sheet, row, column, cell[:CELL_LENGTH], self._format(indent=int(column > 0), **ruled)
                    )
                elif cell.value is None:
                    self._sheet.write_string(row, column, "—", self._format(align="right", **ruled))
                else:
                    digits = cell.digits if cell.fixed or round(cell.value, cell.digits) % 1 else 0
                    pattern = f"0.{'0' * digits}".rstrip(".") + "%" * cell.percent
                    alarm = {"bold": True, "font_color": _ALARM} if cell.alarm else {}
                    self._sheet.write_number(
                        row, column, cell.value, self._format(num_format=pattern, align="right", **ruled, **alarm)
                    )
        self._row += len(table.rows) + 2

    def picture(self, picture: Picture) -> None:
        image = Image(io.BytesIO(picture.png()))
        # A workbook shows a picture at its size in inches, 96 pixels to each.
        scale = _PICTURE_PIXELS / (image.width * 96 / image.x_dpi)
        options = {"x_scale": scale, "y_scale": scale, "description": picture.caption, "object_position": 3}
        self._sheet.insert_image(self._row + 1, 0, image, options)
        self._row += ceil(_PICTURE_PIXELS * image.height / image.width / _ROW_PIXELS) + 2
        self.text(picture.caption, font_color=_GREY)


def workbook(report: Outline) -> bytes:
    buffer = io.BytesIO()
    with Workbook(buffer, {"in_memory": True}) as book:
        book.set_properties({"title": report.title})
        writer = _Writer(book)
        for number, block in enumerate(report.blocks):
            if isinstance(block, Heading) and block.level == 1:
                writer.open_sheet(block.text)
                if not number:
                    writer.text(report.title, font_size=18, bold=True)
                    writer.text(report.subtitle, font_color=_GREY)
                writer.text(block.text, gap=True, font_size=15, bold=True, font_color="#1f5f9e")
            elif isinstance(block, Heading):
                writer.text(block.text, gap=True, font_size=13, bold=True)
            elif isinstance(block, Paragraph):
                writer.text(f"{block.lead} {block.text}".strip(), font_color=_ALARM if block.alarm else "#000000")
            elif isinstance(block, Formula):
                writer.text(block.text, indent=2, font_name="Times New Roman")
            elif isinstance(block, Table):
                writer.table(block)
            else:
                writer.picture(block)
    return buffer.getvalue()

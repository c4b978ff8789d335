"""Writing a workbook of one sheet, row by row. GDAL would hold it all in memory."""

from __future__ import annotations

import contextlib
import datetime
import math
import re
import zipfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import IO, Any

from .. import problems
from ..output import Output, as_text
from ..table import Row
from .parts import (
    DATE,
    DATE_AND_TIME,
    GENERAL,
    HEADING,
    MAIN,
    TEXT,
    TITLE,
    XML,
    SheetLayout,
    parts,
    ruled_style,
)

MAX_ROWS = 1_048_576
_MAX_COLUMNS = 16_384
_MAX_CELL = 32_767  # in UTF-16 units
_MAX_BYTES = 2_000_000_000  # more needs ZIP64, which not every spreadsheet opens
_DAY_ZERO = datetime.datetime(1899, 12, 30)
# Spreadsheets disagree on the days before this one.
_FIRST_DAY = datetime.datetime(1900, 3, 1)
_LIKE_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")


@contextlib.contextmanager
def open_sheet(path: Path, layout: SheetLayout | None) -> Iterator[IO[bytes]]:
    """The part of a new workbook that holds its sheet."""
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as book:
        for name, text in parts(layout).items():
            book.writestr(name, XML + text)
        with book.open("xl/worksheets/sheet1.xml", "w") as sheet:
            yield sheet


class XlsxOutput(Output):
    """Text goes in text cells, which never run as formulas, so it needs no guard."""

    _ROW_ATTRIBUTES = ""

    def begin(self) -> None:
        widths = [48 if index == self._point_column else 18 for index in range(len(self._names))]
        self._open_rows("", widths)
        self.write([list(self._names)])

    def _open_rows(self, settings: str, widths: Sequence[float]) -> None:
        self._row = self._size = 0
        if len(self._names) > _MAX_COLUMNS:
            raise problems.SHEET_FULL.error(line=1)
        self._letters = [_letters(index) for index in range(len(self._names))]
        columns = "".join(
            f'<col min="{number}" max="{number}" width="{width}" customWidth="1"/>'
            for number, width in enumerate(widths, 1)
        )
        self._put(f"{XML}<worksheet {MAIN}>{settings}<cols>{columns}</cols><sheetData>")

    def write(self, rows: Sequence[Row]) -> None:
        written = [self._next_row(self._cells(row), self._ROW_ATTRIBUTES) for row in rows]
        self._file.write(b"".join(written))

    def _cells(self, row: Row) -> list[str]:
        """For each cell, the rest of its start tag and its content, or nothing."""
        cells = map(self._cell, row)
        return [f' s="{style}"{rest}' if style else rest for style, rest in cells]

    def _next_row(self, cells: Sequence[str], attributes: str) -> bytes:
        number = self._row = self._row + 1
        content = "".join(
            [f'<c r="{name}{number}"{cell}</c>' for name, cell in zip(self._letters, cells) if cell]
        )
        row = f'<row r="{number}"{attributes}>{content}</row>'.encode()
        self._size += len(row)
        if number > MAX_ROWS or self._size > _MAX_BYTES:
            raise problems.SHEET_FULL.error(line=number)
        return row

    def _cell(self, value: Any) -> tuple[int, str]:
        """The style that a value needs, and the rest of its cell."""
        if value is None or value != value:
            return GENERAL, ""
        if isinstance(value, bool):
            return GENERAL, f' t="b"><v>{value:d}</v>'
        if (isinstance(value, int) and abs(value) < 10**15) or (
            isinstance(value, float) and math.isfinite(value)
        ):
            return GENERAL, f"><v>{value}</v>"
        if isinstance(value, datetime.date):
            style = DATE_AND_TIME if isinstance(value, datetime.datetime) else DATE
            moment = datetime.datetime.fromisoformat(value.isoformat())
            if moment.tzinfo is None and moment >= _FIRST_DAY:
                return style, f"><v>{(moment - _DAY_ZERO) / datetime.timedelta(1)}</v>"
        text = as_text(value)
        if len(text.encode("utf-16-le", "replace")) > 2 * _MAX_CELL:
            raise problems.SHEET_FULL.error(line=self._row + 1)
        text = _LIKE_ESCAPE.sub("_x005F_", self._escaped(text))
        return TEXT, f' t="inlineStr"><is><t xml:space="preserve">{text}</t></is>'

    def end(self) -> None:
        self._put("</sheetData></worksheet>")


class LaidOutSheet(XlsxOutput):
    """A sheet to print or hand over. The names, by which it imports again, are in a hidden row."""

    # Vietnamese letters carry two marks, which need more than the usual height.
    _ROW_ATTRIBUTES = ' ht="18" customHeight="1"'

    def __init__(self, file: IO[bytes], names: Sequence[str], layout: SheetLayout) -> None:
        super().__init__(file, names, point_column=0, safe=False)
        self._layout = layout

    def begin(self) -> None:
        layout = self._layout
        frozen = layout.heading_row + 1
        self._open_rows(
            '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews>'
            f'<sheetView showGridLines="0" workbookViewId="0"><pane ySplit="{frozen}" '
            f'topLeftCell="A{frozen + 1}" activePane="bottomLeft" state="frozen"/>'
            "</sheetView></sheetViews>",
            layout.widths,
        )
        for index, title in enumerate(layout.titles):
            self._put_texts([title], TEXT if index else TITLE, "")
        self._put_texts(layout.headings, HEADING, ' ht="48" customHeight="1"')
        self._put_texts(self._names, TEXT, ' hidden="1"')

    def _put_texts(self, texts: Sequence[str], style: int, attributes: str) -> None:
        cells = [f' s="{style}"{self._cell(text)[1]}' for text in texts]
        self._file.write(self._next_row(cells, attributes))

    def _cells(self, row: Row) -> list[str]:
        layout = self._layout
        starts = layout.starts is not None and row[layout.starts] == 1
        return [
            f' s="{ruled_style(style, decimals, starts)}"{rest or ">"}'
            for (style, rest), decimals in zip(map(self._cell, row), layout.decimals)
        ]

    def end(self) -> None:
        self._put(
            '</sheetData><pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" '
            'footer="0.3"/><pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>'
            "<headerFooter><oddFooter>&amp;C&amp;P / &amp;N</oddFooter></headerFooter></worksheet>"
        )


def _letters(index: int) -> str:
    return (_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)

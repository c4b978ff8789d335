"""OpenDocument workbooks (.ods), which keep all their sheets in one part."""

from __future__ import annotations

import re
from collections.abc import Iterator
from xml.parsers import expat

from ..table import MAX_CELL, MAX_COLUMNS, MAX_LINE, too_long, too_wide
from . import problems
from .archive import Archive
from .book import MERGED_LINES, MOST_MERGES, Merge, Sheet, SheetRow, Workbook
from .values import iso_text, number_text

CONTENT = "content.xml"
MANIFEST = "META-INF/manifest.xml"
# A few bytes can repeat a cell a billion times.
MOST_REPEATED_CELLS = 20_000_000
MOST_REPEATED_CHARACTERS = 1 << 30
_MOST_SHEETS = 10_000

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"urn:oasis:names:tc:opendocument:xmlns:{name}:1.0 "
    for name in ("office", "style", "table", "text")
)
_SHEET = _TABLE + "table"
_ROW = _TABLE + "table-row"
_CELL = _TABLE + "table-cell"
_COVERED_CELL = _TABLE + "covered-table-cell"
_ROWS_REPEATED = _TABLE + "number-rows-repeated"
_COLUMNS_REPEATED = _TABLE + "number-columns-repeated"
_ROWS_SPANNED = _TABLE + "number-rows-spanned"
_COLUMNS_SPANNED = _TABLE + "number-columns-spanned"
_VALUE_TYPE = _OFFICE + "value-type"
_VALUE = _OFFICE + "value"
_STRING_VALUE = _OFFICE + "string-value"
_PARAGRAPHS = (_TEXT + "p", _TEXT + "h")
_BLANKS = {_TEXT + "s": " ", _TEXT + "tab": "\t", _TEXT + "line-break": "\n"}
# The depth of a sheet, under the document, its body and its spreadsheet. Charts have tables too.
_SHEET_DEPTH = 4
_ANGLE = re.compile(r"\d ?[°º˚⁰] ?(?:\d|[NSEW]\b)|\b[NSEW] ?[\d.,]{1,30}[°º˚⁰]")
_ERROR = re.compile(r"#[^#]|Err:")


class OdsWorkbook(Workbook):
    def __init__(self, archive: Archive) -> None:
        if MANIFEST in archive and any(
            tag == "encryption-data" for tag, _ in archive.tags(MANIFEST)
        ):
            raise problems.ENCRYPTED.error()
        self._archive = archive
        outline = _Outline()
        for _ in archive.parse(CONTENT, outline.expat):
            if len(outline.sheets) > _MOST_SHEETS:
                raise problems.TOO_LARGE.error()
        self.sheets = tuple(outline.sheets)
        self._merges = outline.merges

    def merged(self, index: int) -> list[Merge]:
        return self._merges[index]

    def _rows(self, index: int) -> Iterator[SheetRow]:
        sheet = _SheetParser(index)
        repeated_cells = repeated_characters = 0
        for progress in self._archive.parse(CONTENT, sheet.expat):
            self._progress = progress
            for row, count in sheet.take_rows():
                yield row
                if count > 1:
                    repeated_cells += (count - 1) * len(row.cells)
                    repeated_characters += (count - 1) * sum(map(len, row.cells))
                    if (
                        repeated_cells > MOST_REPEATED_CELLS
                        or repeated_characters > MOST_REPEATED_CHARACTERS
                    ):
                        raise problems.TOO_LARGE.error()
                    for line in range(row.line + 1, row.line + count):
                        yield SheetRow(line, row.cells.copy(), row.text_columns)
            if sheet.has_ended:
                return


def _count(attributes: dict[str, str], name: str) -> int:
    return max(int(attributes[name]), 1) if name in attributes else 1


class _Outline:
    """Handlers that find the sheets, which of them are hidden, and their merged cells."""

    def __init__(self) -> None:
        self.sheets: list[Sheet] = []
        self.merges: list[list[Merge]] = []
        self._hiding_styles: set[str] = set()
        self._style = ""
        self._depth = 0
        self._line = self._next_line = self._column = 0
        self.expat = expat.ParserCreate(namespace_separator=" ")
        self.expat.StartElementHandler = self._start
        self.expat.EndElementHandler = self._end

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        if self._depth <= _SHEET_DEPTH:
            self._start_outer(tag, attributes)
        elif self._line > MERGED_LINES or not self.sheets:
            return
        elif tag == _ROW:
            self._line, self._column = self._next_line, 0
            self._next_line += _count(attributes, _ROWS_REPEATED)
        elif tag in (_CELL, _COVERED_CELL):
            rows, columns = _count(attributes, _ROWS_SPANNED), _count(attributes, _COLUMNS_SPANNED)
            if rows * columns > 1 and len(self.merges[-1]) < MOST_MERGES:
                line, column = self._line, self._column
                self.merges[-1].append(Merge(line, line + rows - 1, column, column + columns - 1))
            self._column += _count(attributes, _COLUMNS_REPEATED)

    def _start_outer(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == _STYLE + "style":
            self._style = attributes.get(_STYLE + "name", "")
        elif tag == _STYLE + "table-properties" and attributes.get(_TABLE + "display") == "false":
            self._hiding_styles.add(self._style)
        elif tag == _SHEET and self._depth == _SHEET_DEPTH:
            hidden = attributes.get(_TABLE + "style-name") in self._hiding_styles
            self.sheets.append(Sheet(attributes.get(_TABLE + "name", ""), hidden))
            self.merges.append([])
            self._line, self._next_line = 0, 1

    def _end(self, _: str) -> None:
        self._depth -= 1


class _SheetParser:
    """Handlers that read one sheet. Comments and drawings in a cell are no part of its text."""

    def __init__(self, index: int) -> None:
        self.has_ended = False
        self._sheets_before = index
        self._depth = 0
        self._passed_over = 0  # the depth within an element that is of no concern
        self._rows: list[tuple[SheetRow, int]] = []
        self._row = SheetRow(1, [], [])
        self._row_count = 1
        self._column = 0
        self._cell: dict[str, str] | None = None
        self._paragraphs = 0
        self._shown: list[str] = []
        self.expat = expat.ParserCreate(namespace_separator=" ")
        self.expat.StartElementHandler = self._start_before
        self.expat.EndElementHandler = self._end_before

    def take_rows(self) -> list[tuple[SheetRow, int]]:
        """The rows that have ended since the last call, and how often each is repeated."""
        if sum(map(len, self._shown)) > MAX_CELL or sum(map(len, self._row.cells)) > MAX_LINE:
            raise too_long(self._row.line)
        rows, self._rows = self._rows, []
        return rows

    def _start_before(self, tag: str, _: dict[str, str]) -> None:
        self._depth += 1
        if self._depth == _SHEET_DEPTH and tag == _SHEET:
            if not self._sheets_before:
                self.expat.StartElementHandler = self._start
                self.expat.EndElementHandler = self._end
            self._sheets_before -= 1

    def _end_before(self, _: str) -> None:
        self._depth -= 1

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if self._passed_over:
            self._passed_over += 1
        elif self._cell is None:
            if tag in (_CELL, _COVERED_CELL):
                self._cell = attributes
            elif tag == _ROW:
                self._row_count = _count(attributes, _ROWS_REPEATED)
            elif not tag.startswith(_TABLE):
                self._passed_over = 1
        elif tag in _PARAGRAPHS:
            if self._paragraphs:
                self._shown.append("\n")
            self._paragraphs += 1
            self.expat.CharacterDataHandler = self._characters
        elif tag in _BLANKS:
            count = _count(attributes, _TEXT + "c")
            if count > 1 and count + sum(map(len, self._shown)) > MAX_CELL:
                raise too_long(self._row.line)
            self._shown.append(_BLANKS[tag] * count)
        elif not tag.startswith(_TEXT) or tag == _TEXT + "ruby-text":
            self._passed_over = 1

    def _characters(self, text: str) -> None:
        if not self._passed_over:
            self._shown.append(text)

    def _end(self, tag: str) -> None:
        if self._passed_over:
            self._passed_over -= 1
        elif tag in _PARAGRAPHS:
            self.expat.CharacterDataHandler = None
        elif self._cell is not None:
            if tag in (_CELL, _COVERED_CELL):
                self._end_cell(self._cell)
        elif tag == _ROW:
            if self._row.cells:
                self._rows.append((self._row, self._row_count))
            self._row, self._column = SheetRow(self._row.line + self._row_count, [], []), 0
        elif tag == _SHEET:
            self.has_ended = True
            self.expat.StartElementHandler = self.expat.EndElementHandler = None

    def _end_cell(self, attributes: dict[str, str]) -> None:
        """What a merged cell covers is not seen in the sheet, but it is kept if it is there."""
        first = self._column
        self._column += _count(attributes, _COLUMNS_REPEATED)
        text, is_text = _content(attributes, "".join(self._shown))
        self._cell, self._paragraphs = None, 0
        self._shown.clear()
        if not text:
            return
        if self._column > MAX_COLUMNS:
            raise too_wide()
        _, cells, text_columns = self._row
        if first > len(cells):
            cells += [""] * (first - len(cells))
        cells += [text] * (self._column - first)
        if is_text:
            text_columns += range(first, self._column)


def _content(attributes: dict[str, str], shown: str) -> tuple[str, bool]:
    """The text of a cell, and whether it is a text cell."""
    kind = attributes.get(_VALUE_TYPE, "string")
    if kind == "string":
        return attributes.get(_STRING_VALUE) or shown, True
    if not shown.isascii() and _ANGLE.search(shown):
        return shown, True
    if _VALUE in attributes:
        number = number_text(attributes[_VALUE])
        has_zeros = shown.startswith("0") and shown.isdigit() and shown.lstrip("0") == number
        is_error = number == "0" and _ERROR.match(shown)
        return shown if has_zeros or is_error else number, False
    if kind == "boolean":
        return "TRUE" if attributes.get(_OFFICE + "boolean-value") in (
            "true",
            "1",
        ) else "FALSE", False
    return iso_text(attributes.get(f"{_OFFICE}{kind}-value", shown)), False

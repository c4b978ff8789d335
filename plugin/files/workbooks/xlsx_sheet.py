"""The rows and cells of one .xlsx sheet."""

from __future__ import annotations

import functools
from xml.parsers import expat

from ..table import MAX_CELL, MAX_COLUMNS, MAX_LINE, too_long, too_wide
from .archive import local_name
from .book import SheetRow
from .number_formats import Show
from .shared_strings import SharedStrings, unescaped
from .values import iso_text, number_text


@functools.lru_cache(maxsize=1 << 15)
def column_of(letters: str) -> int:
    """The index of a column such as ``AB``, from 0."""
    if not (len(letters) <= 3 and letters.isascii() and letters.isalpha()):
        raise ValueError(letters)
    number = 0
    for letter in letters.upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1


class SheetParser:
    """Handlers for expat. A row or a cell that does not say where it is follows the last."""

    def __init__(self, strings: SharedStrings, styles: dict[str, Show]) -> None:
        self._strings = strings
        self._styles = styles
        self._rows: list[SheetRow] = []
        self._line = 0
        self._cells: list[str] = []
        self._text_columns: list[int] = []
        self._column = -1
        self._cell: dict[str, str] = {}
        self._value: list[str] = []
        self._formula: list[str] = []
        self._is_phonetic = False
        self.expat = expat.ParserCreate()
        self.expat.StartElementHandler = self._await_data

    def take_rows(self) -> list[SheetRow]:
        """The rows that have ended since the last call."""
        unfinished = sum(map(len, self._value + self._formula))
        if unfinished > MAX_CELL or sum(map(len, self._cells)) > MAX_LINE:
            raise too_long(self._line)
        rows, self._rows = self._rows, []
        return rows

    def _await_data(self, tag: str, _: dict[str, str]) -> None:
        if local_name(tag) == "sheetData":
            self.expat.StartElementHandler = self._start
            self.expat.EndElementHandler = self._end

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "c":
            self._cell = attributes
        elif tag == "v" or (tag == "t" and not self._is_phonetic):
            self.expat.CharacterDataHandler = self._value.append
        elif tag == "row":
            self._line = int(attributes.get("r") or self._line + 1)
            self._column = -1
        elif tag == "f":
            self._formula.append("=")
            self.expat.CharacterDataHandler = self._formula.append
        elif tag == "rPh":
            self._is_phonetic = True
        elif tag == "is":
            self._value.clear()
        elif ":" in tag:
            self._start(local_name(tag), attributes)

    def _end(self, tag: str) -> None:
        if tag == "c":
            self._end_cell()
        elif tag in ("v", "t", "f"):
            self.expat.CharacterDataHandler = None
        elif tag == "row":
            if self._cells:
                self._rows.append((self._line, self._cells, self._text_columns))
                self._cells, self._text_columns = [], []
        elif tag == "rPh":
            self._is_phonetic = False
        elif tag == "sheetData":
            self.expat.StartElementHandler = self.expat.EndElementHandler = None
        elif ":" in tag:
            self._end(local_name(tag))

    def _end_cell(self) -> None:
        place = self._cell.get("r")
        column = self._column = column_of(place.rstrip("0123456789")) if place else self._column + 1
        if not self._value and not self._formula:
            return
        text, is_text = self._content()
        self._value.clear()
        self._formula.clear()
        if not text:
            return
        if column >= MAX_COLUMNS:
            raise too_wide()
        cells = self._cells
        if column == len(cells):
            cells.append(text)
        else:
            cells += [""] * (column + 1 - len(cells))
            cells[column] = text
        if is_text:
            self._text_columns.append(column)

    def _content(self) -> tuple[str, bool]:
        """The text of the cell, and whether it is a text cell."""
        stored, kind = "".join(self._value), self._cell.get("t", "n")
        if kind in ("str", "inlineStr"):
            return unescaped(stored), True
        stored = stored.strip()
        if not stored:
            # A program may write a formula that no spreadsheet has yet worked out.
            return "".join(self._formula), True
        if kind == "n":
            return self._styles.get(self._cell.get("s", "0"), number_text)(stored), False
        if kind == "s":
            return self._strings[int(stored)], True
        if kind == "b":
            return "0" if stored in ("0", "false") else "1", False
        return iso_text(stored) if kind == "d" else stored, False

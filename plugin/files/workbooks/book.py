"""What every kind of workbook gives: sheets, rows of text, and merged cells."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import NamedTuple

from ..table import BATCH_ROWS, MAX_CELL, MAX_LINE, composed, too_long

# Merged cells matter for headers, so those further down are not kept.
MERGED_LINES = 1000
MOST_MERGES = 20_000

_BATCH_CHARACTERS = 1 << 22
_STARTS_LIKE_NUMBER = re.compile(r"\s*[+-]?[.,]?\d")


class Sheet(NamedTuple):
    name: str
    hidden: bool = False


class Merge(NamedTuple):
    """A range of merged cells, with its ends. Lines count from 1, and columns from 0."""

    first_line: int
    last_line: int
    first_column: int
    last_column: int


class SheetRow(NamedTuple):
    """A row that holds something, and which of its cells are text cells."""

    line: int
    cells: list[str]
    text_columns: list[int]


class SheetBatch(NamedTuple):
    """Rows of one width.

    ``texts`` gives, for a column, the lines with a text cell that could be taken for a number
    or a date.
    """

    lines: list[int]
    rows: list[list[str]]
    texts: dict[int, set[int]]
    progress: float


class Workbook(ABC):
    """Sheets that can be read again and again. The file is not open between two readings."""

    sheets: tuple[Sheet, ...] = ()
    _progress = 0.0

    @abstractmethod
    def _rows(self, index: int) -> Iterator[SheetRow]:
        """The rows of a sheet, keeping ``_progress`` up to date."""

    @abstractmethod
    def merged(self, index: int) -> list[Merge]:
        """The merged ranges that start in the first lines of a sheet."""

    def batches(self, index: int) -> Iterator[SheetBatch]:
        """The rows of a sheet, without the empty ones."""
        lines: list[int] = []
        rows: list[list[str]] = []
        texts: dict[int, set[int]] = {}
        characters = 0
        for line, cells, text_columns in self._rows(index):
            size = sum(map(len, cells))
            if size > MAX_CELL and (size > MAX_LINE or max(map(len, cells)) > MAX_CELL):
                raise too_long(line)
            for column in text_columns:
                text = cells[column]
                if not text.isascii():
                    cells[column] = composed(text)
                if _STARTS_LIKE_NUMBER.match(text):
                    texts.setdefault(column, set()).add(line)
            lines.append(line)
            rows.append(cells)
            characters += size
            if len(rows) >= BATCH_ROWS or characters > _BATCH_CHARACTERS:
                yield SheetBatch(lines, _padded(rows), texts, self._progress)
                lines, rows, texts, characters = [], [], {}, 0
        if rows:
            yield SheetBatch(lines, _padded(rows), texts, 1.0)


def _padded(rows: list[list[str]]) -> list[list[str]]:
    width = max(map(len, rows))
    return [row if len(row) == width else row + [""] * (width - len(row)) for row in rows]

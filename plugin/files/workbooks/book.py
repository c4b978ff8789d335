"""What every kind of workbook gives: sheets, rows of text, and merged cells."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

from ..spool import Page, Spool
from ..table import BATCH_ROWS, MAX_CELL, MAX_LINE, Block, composed, too_long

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


# A row that holds something: its line, its cells, and the columns of those that are text cells.
SheetRow = tuple[int, list[str], list[int]]


class SheetBatch(NamedTuple):
    """Rows of one width.

    ``texts`` gives, for a column, the lines with a text cell that could be taken for a number
    or a date.
    """

    lines: list[int]
    rows: Block
    texts: dict[int, set[int]]
    progress: float


class Workbook(ABC):
    """Sheets that can be read again and again. The file is not open between two readings."""

    def __init__(self) -> None:
        self.sheets: tuple[Sheet, ...] = ()
        self._progress = 0.0
        self._spool = Spool()
        self._pages: dict[int, list[Page]] = {}  # of each sheet that has been read to its end

    @abstractmethod
    def _rows(self, index: int) -> Iterator[SheetRow]:
        """The rows of a sheet, keeping ``_progress`` up to date."""

    @abstractmethod
    def merged(self, index: int) -> list[Merge]:
        """The merged ranges that start in the first lines of a sheet."""

    def batches(self, index: int) -> Iterator[SheetBatch]:
        """The rows of a sheet, without the empty ones. Once read, they are set aside."""
        if index in self._pages:
            for lines, columns, texts, progress in map(self._spool.get, self._pages[index]):
                by_column = {column: set(found) for column, found in texts}
                yield SheetBatch(lines, Block(columns), by_column, progress)
            return
        pages = []
        for batch in self._gathered(index):
            texts = [(column, list(lines)) for column, lines in batch.texts.items()]
            pages.append(self._spool.put((batch.lines, batch.rows.columns, texts, batch.progress)))
            yield batch
        self._pages[index] = pages

    def _gathered(self, index: int) -> Iterator[SheetBatch]:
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


def _padded(rows: list[list[str]]) -> Block:
    return Block(list(zip_longest(*rows, fillvalue="")))

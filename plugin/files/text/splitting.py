"""Cutting delimited text into rows of cells."""

from __future__ import annotations

import csv
import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import accumulate, islice

from ...notation.messages import Message
from .. import problems
from ..table import BATCH_ROWS, MAX_CELL, MAX_COLUMNS, Batch, Block, Row, too_long

_LARGEST_QUICK_BLOCK = 1 << 18
_OPENING = re.compile(' *"')
_SPACES = re.compile(" *")
_SECONDS_MARK = re.compile(r'(?<=\d)" ?[NSEW]\b')


def split_quickly(block: str, delimiter: str) -> Sequence[Row] | None:
    """The rows of a block in which each line is a well-formed row, else ``None``."""
    if len(block) > _LARGEST_QUICK_BLOCK:
        return None
    if '"' not in block:
        return _split_unquoted(block, delimiter)
    if ' "' in block and re.search(f'(?m)(?:^|{re.escape(delimiter or ",")}) +"', block):
        return None
    lines = block.split("\n")
    cells: list[str] = []
    widths = []
    try:
        for row in csv.reader(lines, delimiter=delimiter or ",", strict=True):
            cells += row or [""]
            widths.append(len(row) or 1)
    except csv.Error:
        return None
    width = max(widths, default=0)
    if len(widths) != len(lines) or width > (MAX_COLUMNS if delimiter else 1):
        return None
    if min(widths) == width:
        return Block([cells[start::width] for start in range(width)])
    return [cells[end - count : end] for count, end in zip(widths, accumulate(widths))]


def _split_unquoted(block: str, delimiter: str) -> Sequence[Row]:
    if not delimiter:
        return Block([block.split("\n")])
    # With each line feed as a cell of its own, even rows have theirs at even steps.
    count, width = block.count("\n") + 1, block.partition("\n")[0].count(delimiter) + 1
    cells = block.replace("\n", f"{delimiter}\n{delimiter}").split(delimiter)
    even = len(cells) == count * (width + 1) - 1
    if even and width <= MAX_COLUMNS and cells[width :: width + 1].count("\n") == count - 1:
        return Block([cells[start :: width + 1] for start in range(width)])
    return [line.split(delimiter, MAX_COLUMNS) for line in block.split("\n")]


class Splitter:
    """Reads RFC 4180, and what people write instead. An unclosed quote spoils only its own line.

    ``blocks`` hold whole lines, without the last line feed. With no ``delimiter`` a line is one
    cell. ``is_row`` says whether a line within quotes is evidently a row in its own right.
    """

    def __init__(
        self,
        blocks: Iterable[str],
        delimiter: str,
        is_row: Callable[[str], bool] = lambda line: False,
    ) -> None:
        self._blocks = iter(blocks)
        self._delimiter = delimiter
        self._is_row = is_row
        self._waiting: deque[str] = deque()
        self._line = 1
        self._room = 0
        self._looked_to = 0

    def batches(self, quick: bool = True) -> Iterator[Batch]:
        for block in self._blocks:
            rows = split_quickly(block, self._delimiter) if quick else None
            if rows is not None:
                yield Batch(range(self._line, self._line + len(rows)), rows, {}, 0.0)
                self._line += len(rows)
                continue
            self._waiting.extend(block.split("\n"))
            while self._waiting:
                yield self._careful_batch()

    def _careful_batch(self) -> Batch:
        lines: list[int] = []
        rows: list[Row] = []
        faults: dict[int, Message] = {}
        size = 0
        while self._waiting and len(rows) < BATCH_ROWS and size < MAX_CELL:
            first = self._waiting.popleft()
            more: list[str] = []
            self._room = MAX_CELL
            # Lines that were searched in vain for a closing quote are not searched again.
            row, closed = self._cells(first, more if self._line >= self._looked_to else None)
            holds_rows = bool(more) and self._are_several_rows([first, *more])
            if self._room < 0 and not holds_rows:
                raise too_long(self._line)
            if more and (holds_rows or not closed):
                self._waiting.extendleft(reversed(more))
                self._looked_to, more = self._line + len(more), []
                row, closed = self._cells(first, None)
            if not closed:
                faults[len(rows)] = problems.UNCLOSED_QUOTE.note(line=self._line)
            lines.append(self._line)
            rows.append(row)
            self._line += 1 + len(more)
            size += sum(map(len, row))
        return Batch(lines, rows, faults, 0.0)

    def _are_several_rows(self, lines: list[str]) -> bool:
        return len(list(islice(filter(self._is_row, lines), 2))) > 1

    def _cells(self, line: str, more: list[str] | None) -> tuple[Row, bool]:
        """A row, and whether its quotes close. Further lines that it takes go in ``more``."""
        delimiter = self._delimiter or "\n"
        if '"' not in line:
            return line.split(delimiter, MAX_COLUMNS), True
        row: Row = []
        closed, start = True, 0
        while start <= len(line) and len(row) < MAX_COLUMNS:
            opening = _OPENING.match(line, start)
            if opening and delimiter == " " and line[start] == " ":
                opening = None
            taken = len(more or ())
            quoted = opening and self._quoted(line, opening.end(), more)
            if quoted:
                cell, line, end = quoted
            elif len(more or ()) > taken:
                return row, False
            else:
                end = line.find(delimiter, start)
                end = len(line) if end < 0 else end
                cell = line[start:end]
                closed = closed and not (opening and cell.count('"') % 2)
            row.append(cell)
            start = end + 1
        return [*row, line[start:]] if start <= len(line) else row, closed

    def _quoted(self, line: str, start: int, more: list[str] | None) -> tuple[str, str, int] | None:
        """A quoted cell, the line on which it ends, and where. ``None`` if it is malformed."""
        parts: list[str] = []
        search = start
        while True:
            quote = line.find('"', search)
            if quote < 0:
                if more is None or self._room < 0 or not self._refill():
                    return None
                parts.append(line[start:])
                line = self._waiting.popleft()
                more.append(line)
                self._room -= len(line) + 1
                start = search = 0
            elif line.startswith('""', quote):
                search = quote + 2
            else:
                spaces = self._delimiter != " " and _SPACES.match(line, quote + 1)
                end = spaces.end() if spaces else quote + 1
                if line[end : end + 1] in ("", self._delimiter):
                    parts.append(line[start:quote])
                    return "\n".join(parts).replace('""', '"'), line, end
                if parts or not _SECONDS_MARK.match(line, quote):
                    return None
                # A human form that was put in quotes by hand. That never spans lines.
                search, more = quote + 1, None

    def _refill(self) -> bool:
        if not self._waiting:
            block = next(self._blocks, None)
            self._waiting.extend(() if block is None else block.split("\n"))
        return bool(self._waiting)

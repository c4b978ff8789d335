"""Shapes whose names stand on a middle row, as a merged cell leaves them when it is copied."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any

from ...files import columns_of
from .columns import name_in
from .corners import Corners, Stretch

_CORNER_NAME = re.compile(r"[^\d-]{0,10}(\d{1,4})")


def corner_number(cell: Any) -> int | None:
    """The number in a name such as 3 or M3."""
    match = _CORNER_NAME.fullmatch(name_in(cell))
    return int(match[1]) if match else None


def counting_column(batch: Corners) -> int | None:
    """If the first row has no name, a column that counts from 1 in each run of rows with one."""
    if not batch.groups or name_in(batch.groups[0]):
        return None
    names = list(map(name_in, batch.groups))
    for index, cells in enumerate(columns_of(batch.rows.given)):
        starts = _starts(cells)
        runs = zip(starts, [*starts[1:], len(names)])
        counts = [sum(map(bool, names[start:stop])) for start, stop in runs]
        # The last run may go on in the next batch, and have its name there.
        if starts[:1] == [0] and set(counts[:-1] or counts) == {1} and counts[-1] < 2:
            return index
    return None


def _starts(cells: Sequence[Any]) -> list[int]:
    """The rows with a 1 before a 2. Any other 1 closes its ring."""
    numbers = list(map(corner_number, cells))
    return [row for row, pair in enumerate(zip(numbers, numbers[1:])) if pair == (1, 2)]


class CountedRuns:
    """Cuts batches of rows wherever a column starts counting again."""

    def __init__(self, column: int) -> None:
        self._column = column
        self._open: list[Stretch] = []
        self._last_cell: Any = None

    def add(self, batch: Corners) -> Iterator[list[Stretch]]:
        """The runs that this batch completes."""
        cells = batch.column(self._column)
        if not cells:
            return
        if _starts([self._last_cell, cells[0]]):  # The last batch ended on a first corner.
            last = self._open.pop()
            self._open.append(last._replace(stop=last.stop - 1))
            yield from self.finish()
            self._open = [last._replace(start=last.stop - 1)]
        start = 0
        for row in _starts(cells):
            self._open.append(Stretch(batch, start, row))
            yield from self.finish()
            start = row
        self._open.append(Stretch(batch, start, len(cells)))
        self._last_cell = cells[-1]

    def finish(self) -> Iterator[list[Stretch]]:
        run, self._open = [stretch for stretch in self._open if stretch.rows], []
        if run:
            yield run


def named_row(stretches: Sequence[Stretch]) -> tuple[Corners, int] | None:
    """The first row that has something in the group's column."""
    rows = ((s.batch, row) for s in stretches if s.batch.groups for row in s.rows)
    return next(((batch, row) for batch, row in rows if name_in(batch.groups[row])), None)

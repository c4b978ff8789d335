"""Finds the rows of each shape, as batches of rows come."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from ..placing import Placed
from ..rows import Rows
from .columns import ShapeColumns, name_in
from .corners import Corners, Stretch

_REMEMBERED_NAMES = 100_000


class Group(NamedTuple):
    """The rows of one shape. ``repeated`` says that an earlier run of rows had its name."""

    name: str
    stretches: list[Stretch]
    repeated: bool = False


class Grouper:
    """A shape ends where the group changes, or where a corner table starts counting again.

    Without a group column, a table that has sequences has a shape in each row.
    """

    def __init__(self, columns: ShapeColumns) -> None:
        self._columns = columns
        self._open = Group("", [])
        self._names: set[str] = set()
        self._last_ring, self._last_count = (1, 1), 0
        self._row_by_row = False

    def add(self, rows: Rows, placed: Placed) -> Iterator[Group]:
        """The shapes that these rows complete."""
        batch, size = Corners(rows, placed, self._columns), len(rows.texts)
        if placed.sequences and self._columns.group is None:
            self._row_by_row = True
        if self._row_by_row:
            for stretch in [*self._open.stretches, Stretch(batch, 0, size)]:
                yield from (Group("", [Stretch(stretch.batch, i, i + 1)]) for i in stretch.rows)
            self._open = Group("", [])
            return
        names, start = self._new_names(batch), 0
        for row in sorted({*names, *self._new_counts(batch)}):
            if row > start:
                self._open.stretches.append(Stretch(batch, start, row))
            yield from self.finish()
            if row in names:
                self._open = Group(names[row], [], self._is_repeated(names[row]))
            start = row
        if size:
            self._open.stretches.append(Stretch(batch, start, size))

    def finish(self) -> Iterator[Group]:
        """The shape that was still open."""
        group, self._open = self._open, Group(self._open.name, [])
        if group.stretches:
            yield group

    def _new_names(self, batch: Corners) -> dict[int, str]:
        """The rows that start a group. A blank cell continues one, as merged cells leave it."""
        names, current = {}, self._open.name
        above: Any = None
        for row, cell in enumerate(batch.groups):
            if cell is not None and cell != above:
                above, name = cell, name_in(cell)
                if name and name != current:
                    names[row] = current = name
        return names

    def _new_counts(self, batch: Corners) -> list[int]:
        """The rows at which ``iso_corner`` starts again, unless a later ring starts there."""
        rows, ones = [], [1] * len(batch.counts)
        last_ring, last_count = self._last_ring, self._last_count
        for row, (part, ring, count) in enumerate(
            zip(batch.parts or ones, batch.rings or ones, batch.counts)
        ):
            if count is not None:
                this_ring = (part or last_ring[0], ring or last_ring[1])
                if count <= last_count and this_ring <= last_ring:
                    rows.append(row)
                last_ring, last_count = this_ring, count
        self._last_ring, self._last_count = last_ring, last_count
        return rows

    def _is_repeated(self, name: str) -> bool:
        if self._columns.corner is not None:  # The counts show that each shape is whole.
            return False
        repeated = name in self._names
        if len(self._names) < _REMEMBERED_NAMES:
            self._names.add(name)
        return repeated

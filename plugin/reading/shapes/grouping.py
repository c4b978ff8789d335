"""Finds the rows of each shape, as batches of rows come."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple

from ..placing import Placed
from ..rows import Rows
from .centred import CountedRuns, corner_number, counting_column, named_row
from .columns import ShapeColumns, name_in
from .corners import Corners, Stretch

_REMEMBERED_NAMES = 100_000
_NUMBERED = 3
# What people write for "the same as above". The Vietnamese is short for "như trên".
_DITTO = re.compile(r'(?i)-? ?(?:["”»〃]|\'\'|//|nt|như trên|ditto|то же|همان) ?-?')


class Group(NamedTuple):
    """The rows of one shape. ``repeated`` says that an earlier run of rows had its name."""

    name: str
    stretches: list[Stretch]
    repeated: bool = False

    def without_heading(self) -> Group:
        """A first row that only names the shape, above its numbered corners, is no corner."""
        first, *later = self.stretches
        if not self.name or first.batch.rows.texts[first.start].strip():
            return self
        rows = (s.batch.rows.given[row] for s in self.stretches for row in s.rows)
        heading, *corners = islice(rows, 1 + _NUMBERED)
        if first.start in first.batch.rows.problems or not _are_numbered(heading, corners):
            return self
        rest = [first._replace(start=first.start + 1), *later]
        return self._replace(stretches=[stretch for stretch in rest if stretch.rows])

    def without_closing_name(self) -> Group:
        """A last row that only names the first corner again closes the ring, and is no corner."""
        *earlier, last = self.stretches
        batch, row = last.batch, last.stop - 1
        if batch.rows.texts[row].strip() or row in batch.rows.problems:
            return self
        rows = [s.batch.rows.given[index] for s in self.stretches for index in s.rows]
        if len(rows) <= _NUMBERED or not _repeats_first(rows[0], rows[1], rows[-1]):
            return self
        rest = [*earlier, last._replace(stop=row)]
        return self._replace(stretches=[stretch for stretch in rest if stretch.rows])


def _repeats_first(first: Sequence[Any], second: Sequence[Any], last: Sequence[Any]) -> bool:
    """Whether a row has only cells of the first, and among them one that tells corners apart."""
    cells = [tuple(map(name_in, three)) for three in zip(first, second, last)]
    filled = [(one, two, own) for one, two, own in cells if own]
    named = any(two not in ("", one) for one, two, _ in filled)
    return named and all(own == one for one, _, own in filled)


def _are_numbered(heading: Sequence[Any], corners: Sequence[Sequence[Any]]) -> bool:
    """Whether a column that is blank in the heading counts the corners, as 1, 2, 3 or A, B, C."""
    for own, *cells in zip(heading, *corners):
        names = [name_in(cell) for cell in cells]
        if not name_in(own) and len(names) == _NUMBERED and _count_up(names):
            return True
    return False


def _count_up(names: Sequence[str]) -> bool:
    if all(len(name) == 1 for name in names):
        counts = list(map(ord, names))
    else:
        counts = [number for number in map(corner_number, names) if number is not None]
    return bool(counts) and counts == list(range(counts[0], counts[0] + len(names)))


class Grouper:
    """A shape ends where the group changes, or where a corner table starts counting again.

    Without a group column, a table that has sequences has a shape in each row, and an XML
    file whose features have several tuples has one in each feature.
    """

    def __init__(self, columns: ShapeColumns) -> None:
        self._columns = columns
        self._open = Group("", [])
        self._names: set[str] = set()
        self._last_ring, self._last_count = (1, 1), 0
        self._by_feature = self._started = False
        self._runs: CountedRuns | None = None

    def add(self, rows: Rows, placed: Placed) -> Iterator[Group]:
        """The shapes that these rows complete."""
        batch, size = Corners(rows, placed, self._columns), len(rows.texts)
        several = placed.sequences or any(rows.continued)
        if several and self._columns.group is None and not self._by_feature:
            self._by_feature = True
            earlier, self._open = self._open.stretches, Group("", [])
            for stretch in earlier:
                yield from self._add_features(stretch)
        if self._by_feature:
            yield from self._add_features(Stretch(batch, 0, size))
            return
        if size and not self._started:
            self._started = True
            plain = self._columns.corner is None and not several
            column = counting_column(batch) if plain else None
            self._runs = None if column is None else CountedRuns(column)
        if self._runs:
            yield from map(self._named, self._runs.add(batch))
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
        if self._runs:
            yield from map(self._named, self._runs.finish())
        group, self._open = self._open, Group(self._open.name, [])
        if group.stretches:
            yield group

    def _named(self, stretches: list[Stretch]) -> Group:
        found = named_row(stretches)
        name = name_in(found[0].groups[found[1]]) if found else ""
        return Group(name, stretches, bool(name) and self._is_repeated(name))

    def _add_features(self, stretch: Stretch) -> Iterator[Group]:
        continued = stretch.batch.rows.continued
        starts = [row for row in stretch.rows if not (continued and continued[row])]
        for index, (start, stop) in enumerate(
            zip([stretch.start, *starts], [*starts, stretch.stop])
        ):
            if index:  # The rows before the first start end the feature that is open.
                yield from self.finish()
            if stop > start:
                self._open.stretches.append(Stretch(stretch.batch, start, stop))

    def _new_names(self, batch: Corners) -> dict[int, str]:
        """The rows that start a group. A blank cell continues one, as merged cells leave it."""
        names, current = {}, self._open.name
        above: Any = None
        for row, cell in enumerate(batch.groups):
            if cell is not None and cell != above:
                above, name = cell, name_in(cell)
                if name and name != current and not (current and _DITTO.fullmatch(name)):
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

"""A batch of placed rows, seen as the corners of shapes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...files import columns_of
from ...host.compat import to_text
from ..placing import Placed
from ..rows import Rows
from . import problems
from .columns import CORNER, PART, RING, ShapeColumns, counts_in, number_in, numbers_in

_OUTLYING, _EQUAL = 20, 1e-7

Coordinates = NDArray[np.float64]  # a row of x, y and z for each corner


class Corners:
    def __init__(self, rows: Rows, placed: Placed, columns: ShapeColumns) -> None:
        if any(rows.continued):  # The tuples of a feature share its fields, which count no corners.
            columns = ShapeColumns(columns.group)
        self.rows, self.placed = rows, placed
        self.failures = {**placed.failures, **rows.problems}
        self._cells = columns_of(rows.given)
        self.groups, self.sides = self.column(columns.group), self.column(columns.side)
        self.parts = self._counts(columns.part, PART)
        self.rings = self._counts(columns.ring, RING)
        self.counts = self._counts(columns.corner, CORNER)
        # The corners of a row are those from its own start up to the next row's.
        self.starts: list[int] = np.searchsorted(placed.rows, range(len(rows.texts) + 1)).tolist()
        self.coordinates: Coordinates = np.array([placed.xs, placed.ys, placed.zs]).T
        if columns.height is not None:
            self._fill_heights(self.column(columns.height))
        self.edited = self._edited(self.column(columns.north), self.column(columns.east))

    def column(self, index: int | None) -> Sequence[Any]:
        """Empty where the table has no such column."""
        if index is None:
            return ()
        return self._cells[index] if index < len(self._cells) else [None] * len(self.rows.texts)

    def _counts(self, index: int | None, name: str) -> list[int | None]:
        cells = self.column(index)
        counts, faulty = counts_in(cells)
        for row in faulty:
            problem = problems.BAD_COUNT.note(column=name, text=to_text(cells[row]))
            self.failures.setdefault(row, problem)
        return counts

    def _edited(self, norths: Sequence[Any], easts: Sequence[Any]) -> set[int]:
        """The rows of a corner table whose numbers stand much further from their points than most.

        That shows only where the layer has the table's CRS.
        """
        if not (norths and easts and self.placed.rows) or self.placed.sequences:
            return set()
        rows = np.array(self.placed.rows)
        given = np.array([numbers_in(easts), numbers_in(norths)]).T[rows]
        apart = np.nan_to_num(np.hypot(*(given - self.coordinates[:, :2]).T))
        # A string's longitude of 180° is written as west.
        far = (apart > _OUTLYING * np.median(apart) + _EQUAL) & (np.abs(apart - 360) > 1e-3)
        return set(rows[far].tolist())

    def _fill_heights(self, cells: Sequence[Any]) -> None:
        """A corner table keeps a height that its strings could not hold."""
        if any(cell or cell == 0 for cell in cells):
            for corner, (row, z) in enumerate(zip(self.placed.rows, self.placed.zs)):
                if math.isnan(z) and row not in self.placed.sequences:
                    self.coordinates[corner, 2] = number_in(cells[row])


class Stretch(NamedTuple):
    """Rows of one batch that belong to one shape. A long shape has a stretch of each batch."""

    batch: Corners
    start: int
    stop: int

    @property
    def rows(self) -> range:
        return range(self.start, self.stop)

    @property
    def corners(self) -> slice:
        return slice(self.batch.starts[self.start], self.batch.starts[self.stop])

    @property
    def has_sequence(self) -> bool:
        sequences = self.batch.placed.sequences
        return bool(sequences) and any(row in sequences for row in self.rows)

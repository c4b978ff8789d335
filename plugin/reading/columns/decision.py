"""What was decided of a table's columns, and the texts that it gives the reader."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import repeat
from typing import Any, NamedTuple

from ...crs.model import Crs
from ...files import Batch, columns_of
from ...notation.arrangement import ALONE, CELL_JOINER, Arrangement, ColumnRole
from ...notation.messages import Message
from ..reader import Reader
from . import problems
from .order import area_box
from .row_crs import ZoneColumn
from .units import UnitColumn

_LINE_WITHOUT_DIGIT = re.compile(r"\n[^\d\n]+\n")
_DIGIT = re.compile(r"\d")


class Texts(NamedTuple):
    """For each text: the index of its row, and its column if several columns hold strings."""

    rows: Sequence[int]
    columns: list[int]
    texts: list[str]


class Decision(NamedTuple):
    """If there is a ``problem``, nothing may be read, and the rest is as far as we got."""

    columns: tuple[int, ...] = ()
    arrangement: Arrangement = ALONE
    letters: tuple[str, ...] = ()  # hemispheres from the header, which follow each row's cells
    crs: Crs | None = None  # one that the header names, in place of the default
    assumed: Crs | None = None  # that, or else the default
    notes: tuple[Message, ...] = ()
    problem: Message | None = None
    needs_crs: bool = False
    offered: tuple[Crs, ...] = ()  # projected CRSs that the table's words suggest
    bare: bool = False  # whether the order is ours or the user's, rather than each text's own
    zone: ZoneColumn | None = None
    units: tuple[UnitColumn, ...] = ()

    @property
    def roles(self) -> dict[int, ColumnRole]:
        """The role of each column, if several make one point."""
        return dict(zip(self.columns, self.arrangement.roles))

    @property
    def has_several_strings(self) -> bool:
        return len(self.columns) > 1 and not self.roles

    def checked(self, batch: Batch) -> Batch:
        """The batch with a problem for each row that says it is in another zone or unit."""
        strays: dict[int, Message] = {}
        for column in (*self.units, self.zone):
            strays.update(column.strays(batch) if column else {})
        return batch._replace(problems={**strays, **batch.problems}) if strays else batch

    def texts_of(self, batch: Batch) -> Texts:
        """Beside a filled cell an empty one is no string. A row with a problem gives one, empty."""
        if self.has_several_strings:
            return self._several_strings(batch)
        columns = columns_of(batch.rows)
        cells = [_without_none(columns[index]) for index in self.columns] if columns else [[]]
        texts = self._joined(cells) if self.roles else list(cells[0])
        for index in batch.problems:
            texts[index] = ""
        return Texts(range(len(texts)), [], texts)

    def _joined(self, cells: list[Sequence[str]]) -> list[str]:
        if self.arrangement.roles[len(cells) - 1] is ColumnRole.HEIGHT:
            cells[-1] = _without_words(cells[-1])
        return list(map(CELL_JOINER.join, zip(*cells, *map(repeat, self.letters))))

    def _several_strings(self, batch: Batch) -> Texts:
        found: list[tuple[int, int, str]] = []
        for index, row in enumerate(batch.rows):
            cells = [(index, c, row[c]) for c in self.columns if c < len(row) and row[c]]
            filled = [cell for cell in cells if cell[2].strip() and index not in batch.problems]
            found += filled or [(index, self.columns[0], "")]
        return Texts([f[0] for f in found], [f[1] for f in found], [f[2] for f in found])

    def swapped(self, texts: Sequence[str], reader: Reader) -> dict[int, Message]:
        """The texts that fall in the CRS's area only in the other order. They are to be refused."""
        crs, grid = self.assumed, self.arrangement.grid
        box = area_box(crs, grid=grid) if crs and self.bare else None
        if crs is None or box is None:
            return {}
        ground = crs.ground if grid else crs.ground.base
        refusal = problems.FITS_OTHER_ORDER.note(crs=ground.label)
        found = {}
        for alike in reader.group(texts):
            if isinstance(alike.meaning, Message):
                continue
            plan = alike.meaning[0]
            if plan.crs.horizontal == ground and (self.roles or plan.location.bare):
                _, xs, ys, *_ = plan.points(alike)
                outside = box.outside(xs, ys)
                found.update({alike.rows[i]: refusal for i in outside if box.holds(ys[i], xs[i])})
        return found


def _without_none(cells: Sequence[Any]) -> Sequence[str]:
    return cells if all(cells) else [cell or "" for cell in cells]


def _without_words(heights: Sequence[str]) -> Sequence[str]:
    """A point whose height is "n/a" has none. The word stays in its field."""
    if not _LINE_WITHOUT_DIGIT.search("\n" + "\n".join(heights) + "\n"):
        return heights
    return [cell if _DIGIT.search(cell) else "" for cell in heights]

"""Headers and columns that give their numbers another unit than they would be read in."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...crs.model import Crs
from ...files import Batch
from ...files.headings import Direction, words_of
from ...notation.messages import Message
from . import problems
from .candidates import Candidate
from .contents import Column
from .row_crs import refused_rows

_METRES = {
    **dict.fromkeys(("m", "metres", "meters", "м", "متر"), 1.0),
    **dict.fromkeys(("ft", "feet", "foot", "usft", "ftus", "фут", "футы", "فوت"), 0.3048),
    **dict.fromkeys(("km", "км"), 1000.0),
}
_OTHER_ANGLES = {"rad", "radian", "radians", "рад", "радианы", "gon", "grads"}
# Survey software writes 21°01'42" as 21.0142.
_AFTER_THE_POINT = re.compile(r"(?i)\bd{1,3}[.,]mm|\bгг[.,]мм")
_UNIT_NAME = re.compile(r"\b(?:units?|uom|don vi(?: tinh)?|ед изм|единиц\w+(?: измерения)?|واحد)\b")
_OF_HEIGHTS = {"vertical", "vert"}
_OF_THE_GRID = {"horizontal", "xy", "coord", "coordinate", "coordinates", "grid"}


class UnitColumn(NamedTuple):
    """A column that names each row's unit, and the metres in the unit that is read."""

    column: Column
    metres: float

    def differs(self, cell: str) -> bool:
        stated = (_METRES[word] for word in words_of(cell) if word in _METRES)
        return abs(next(stated, self.metres) / self.metres - 1) > 1e-3

    @property
    def usual_other(self) -> str:
        """A unit of the sample, if most of its rows are in another than the one that is read."""
        others = [cell.strip() for cell in self.column.cells if self.differs(cell)]
        return others[0] if 2 * len(others) > self.column.filled else ""

    def strays(self, batch: Batch) -> dict[int, Message]:
        """The rows in another unit."""
        return refused_rows(batch, self.column.index, self._refusal)

    def _refusal(self, cell: str) -> Message | None:
        problem = problems.UNIT_IN_COLUMN.note(name=self.column.name, unit=cell.strip())
        return problem if self.differs(cell) else None


def height_units(columns: Sequence[Column], crs: Crs) -> UnitColumn | None:
    """The column named ``elev_units``, or else just ``units``."""
    metres = crs.vertical.axis.metres if crs.vertical else 1.0
    found = [
        column
        for column in columns
        if (words := _words_beside_unit(column))
        and (column.heading.direction is Direction.UP or words & _OF_HEIGHTS)
    ]
    found += [column for column in columns if _words_beside_unit(column) == set()]
    return UnitColumn(found[0], metres) if found else None


def grid_units(columns: Sequence[Column], crs: Crs) -> UnitColumn | None:
    """The column named ``xy_units``, or else just ``units``."""
    found = [column for column in columns if (_words_beside_unit(column) or set()) & _OF_THE_GRID]
    found += [column for column in columns if _words_beside_unit(column) == set()]
    return UnitColumn(found[0], crs.ground.axes[0].metres) if found else None


def _words_beside_unit(column: Column) -> set[str] | None:
    """The other words of its name, or None if it is not named for units."""
    rest, count = _UNIT_NAME.subn("", " ".join(words_of(column.name)))
    return set(rest.split()) if count else None


def other_unit(candidate: Candidate, crs: Crs, *, grid: bool) -> Message | None:
    """Why the columns must not be read unasked, if their header says so."""
    ground = crs.ground
    for column in (coordinate.main for coordinate in candidate.coordinates):
        name = " ".join(column.headings[-1:])
        words = words_of(name)
        if grid:
            # The survey foot and the international one count as the same.
            stated = _METRES.get(words[-1]) if words else None
            if stated and abs(stated / ground.axes[0].metres - 1) > 1e-3:
                return problems.OTHER_UNIT.note(name=column.name, crs=ground.label)
        elif column.is_plain and (_OTHER_ANGLES & {*words} or _AFTER_THE_POINT.search(name)):
            return problems.OTHER_UNIT.note(name=column.name, crs=ground.base.label)
    return None

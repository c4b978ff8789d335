"""The columns that say which shape, part and ring a row belongs to."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from enum import Enum
from typing import Any, NamedTuple

from ...crs.model import Horizontal
from ...crs.vn2000 import search_key
from ...files.table import columns_of, composed, find_name
from ...host.compat import to_text
from ...notation import problems as syntax
from ..rows import Rows
from . import problems

PART, RING, CORNER = "iso_part", "iso_ring", "iso_corner"
_MEASURED = ("iso_north", "iso_east", "iso_height", "iso_side")


class Geometry(str, Enum):
    """What an import makes. The values are the public choices of ``GEOMETRY``."""

    POINTS = "points"
    LINES = "lines"
    POLYGONS = "polygons"

    @classmethod
    def of(cls, choice: str | None) -> Geometry:
        try:
            return cls((choice or cls.POINTS.value).strip().lower())
        except ValueError:
            choices = ", ".join(geometry.value for geometry in cls)
            raise syntax.BAD_CHOICE.error(value=choice, choices=choices) from None


class ShapeColumns(NamedTuple):
    """The index of each such column that a table has. All but ``group`` are a corner table's."""

    group: int | None = None
    part: int | None = None
    ring: int | None = None
    corner: int | None = None
    north: int | None = None
    east: int | None = None
    height: int | None = None
    side: int | None = None

    @classmethod
    def find(cls, names: Sequence[str], group_by: str = "") -> ShapeColumns:
        """``group_by`` is a column's name or number. Raises ``Iso6709Error`` if there is none."""
        group = find_name(group_by, names) if group_by.strip() else None
        if group is None and group_by.strip():
            raise problems.NO_GROUP_COLUMN.error(name=group_by, names=", ".join(names))
        keys = list(map(search_key, names))  # A spreadsheet's user may have made it "Iso Part".
        wanted = map(search_key, (PART, RING, CORNER, *_MEASURED))
        return cls(group, *(keys.index(key) if key in keys else None for key in wanted))


def has_heights(columns: ShapeColumns, batches: Iterable[Rows]) -> bool:
    """Whether this is a corner table with something in ``iso_height``."""
    if columns.height is None or columns.corner is None:
        return False
    for rows in batches:
        cells = columns_of(rows.given)
        if len(cells) > max(columns.height, columns.corner):
            # A shape that came from a corner table still has its first corner's fields.
            for height, corner in zip(cells[columns.height], cells[columns.corner]):
                if (height or height == 0) and number_in(corner) > 1 and name_in(height):
                    return True
    return False


def name_in(cell: Any) -> str:
    """A group's name, however it was typed. It is empty for a blank cell."""
    return composed(to_text(cell)).strip()


def number_in(cell: Any) -> float:
    """NaN for a cell that holds no number."""
    try:
        number = float(to_text(cell).replace(",", "."))
    except ValueError:
        return math.nan
    return number if math.isfinite(number) else math.nan


def numbers_in(cells: Sequence[Any]) -> list[float]:
    try:
        return list(map(float, cells))
    except (TypeError, ValueError):
        return list(map(number_in, cells))


def counts_in(cells: Sequence[Any]) -> tuple[list[int | None], list[int]]:
    """The whole number in each cell, or None, and the indexes of the cells that are faulty."""
    try:
        if set(map(type, cells)) <= {int, str}:
            return list(map(int, cells)), []
    except ValueError:
        pass
    counts = [int(number) if number.is_integer() else None for number in map(number_in, cells)]
    return counts, [i for i, count in enumerate(counts) if count is None and name_in(cells[i])]


def x_is_north(crs: Horizontal) -> bool:
    """Whether QGIS holds the northing or southing in x, as it does for Krovak's grid."""
    directions = {axis.slot: axis.direction for axis in crs.axes}
    return directions[0] in ("north", "south") and directions[1] in ("east", "west")

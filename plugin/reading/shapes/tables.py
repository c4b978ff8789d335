"""Shapes from a few rows that are all at hand, as in a preview or among rejected rows."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from itertools import groupby
from typing import Any

from ...crs.model import Crs
from ...crs.vn2000 import search_key
from ..placing import Placed
from ..rows import Rows
from .building import Shape, ShapeBuilder
from .columns import Geometry, ShapeColumns, name_in, number_in
from .corners import Corners, Stretch
from .grouping import Group, Grouper

# Words for a parcel, a zone or a line in our four languages, as search keys.
_GROUP_WORDS = re.compile(
    "parcel|plot|^lot|polygon|shape|zone|area|block|track|route|^line|group|boundary"
    "|thua|^lo$|^solo|khu|vung|tuyen|ranh|участ|контур|зон|кадастр|полигон|лини|маршрут"
    "|قطعه|پلا[کك]|محدوده|مسیر|منطقه"
)


def make_shapes(
    rows: Rows, placed: Placed, crs: Crs, geometry: Geometry, columns: ShapeColumns
) -> list[Shape]:
    """The shapes that an import would make of these rows, which were placed in ``crs``."""
    grouper = Grouper(columns)
    return [
        _build(group, crs, geometry) for group in (*grouper.add(rows, placed), *grouper.finish())
    ]


def rebuild_shape(
    rows: Rows, placed: Placed, crs: Crs, geometry: Geometry, columns: ShapeColumns
) -> Shape:
    """One shape from all these rows, such as those of a rejected shape once they are mended."""
    batch = Corners(rows, placed, columns)
    name = next(filter(None, map(name_in, batch.groups)), "")
    return _build(Group(name, [Stretch(batch, 0, len(rows.texts))]), crs, geometry)


def likely_group(
    names: Sequence[str], rows: Sequence[Sequence[Any]], coordinates: Collection[int] = ()
) -> int | None:
    """The index of the column that best splits the rows into shapes, if any does.

    ``coordinates`` are the indexes of the columns that hold the points.
    """
    if ShapeColumns.find(names).corner is not None:  # A corner table needs no group.
        return None
    columns = {
        index: [name_in(row[index]) if index < len(row) else "" for row in rows]
        for index in range(len(names))
        if index not in coordinates
    }
    restarts = [_restarts(cells) for cells in columns.values()]
    scores = {}
    for index, cells in columns.items():
        starts = _group_starts(cells)
        named = bool(_GROUP_WORDS.search(search_key(names[index])))
        if starts and (named or len(starts) > 1):
            # Corner numbers that start again with each group are the best evidence.
            agrees = any(set(starts[1:]) <= found for found in restarts if found)
            scores[index] = (agrees and len(starts) > 1, named, len(starts), -index)
    return max(scores, key=scores.__getitem__, default=None)


def _build(group: Group, crs: Crs, geometry: Geometry) -> Shape:
    heights = [stretch.batch.coordinates[stretch.corners, 2] for stretch in group.stretches]
    with_z = any((zs == zs).any() for zs in heights)
    return ShapeBuilder(geometry, crs.ground, with_z=with_z).build(group)


def _group_starts(cells: Sequence[str]) -> list[int]:
    """The first row of each group, or none if these cells cannot be the names of shapes."""
    filled = [(row, cell) for row, cell in enumerate(cells) if cell]
    runs = [next(run) for _, run in groupby(filled, key=lambda pair: pair[1])]
    starts = [row for row, _ in runs]
    if not starts or starts[0] or len({name for _, name in runs}) < len(runs):
        return []
    sizes = [stop - start for start, stop in zip(starts, starts[1:])]  # The last may be cut short.
    return starts if min(sizes, default=len(cells)) >= 2 else []


def _restarts(cells: Sequence[str]) -> set[int]:
    """The rows at which a column of counts has a 1 again."""
    return (
        {row for row, cell in enumerate(cells) if row and number_in(cell) == 1} if cells else set()
    )

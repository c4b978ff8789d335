"""What a corner table's own columns say of one shape's rows."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from . import problems
from .columns import name_in
from .corners import Stretch


class Piece(NamedTuple):
    """Corners that belong together. ``ring`` is None where only their places can tell."""

    corners: range
    part: int | None = None
    ring: int | None = None
    closed: bool = False  # whether the last corner has a side, which leads back to the first


def pieces_of(stretches: Sequence[Stretch]) -> list[Piece]:
    """Raises ``Iso6709Error`` if the counts show that a corner is missing."""
    if any(stretch.has_sequence for stretch in stretches):
        return _cells(stretches)
    size = sum(stretch.stop - stretch.start for stretch in stretches)
    parts = _filled([n for batch, start, stop in stretches for n in batch.parts[start:stop]], size)
    rings = _filled([n for batch, start, stop in stretches for n in batch.rings[start:stop]], size)
    sides = [cell for batch, start, stop in stretches for cell in batch.sides[start:stop]]
    pieces, start = [], 0
    for (part, ring), rows in groupby(zip(parts, rings)):
        stop = start + len(list(rows))
        pieces.append(
            Piece(range(start, stop), part, ring, bool(sides and name_in(sides[stop - 1])))
        )
        start = stop
    _check_counts(stretches)
    return pieces


def _cells(stretches: Sequence[Stretch]) -> list[Piece]:
    """A sequence stands by itself, unless its group has single corners too."""
    sizes = [
        stretch.batch.starts[row + 1] - stretch.batch.starts[row]
        for stretch in stretches
        for row in stretch.rows
    ]
    pieces, start = [], 0
    for size in [sum(sizes)] if 1 in sizes else sizes:
        pieces.append(Piece(range(start, start + size)))
        start += size
    return pieces


def _filled(counts: list[int | None], size: int) -> Sequence[int | None]:
    """A blank continues the count above it."""
    if None not in counts:
        return counts or [None] * size
    above = next((count for count in counts if count is not None), None)
    return [above := above if count is None else count for count in counts]


def _check_counts(stretches: Sequence[Stretch]) -> None:
    counts = [count for batch, start, stop in stretches for count in batch.counts[start:stop]]
    if counts == list(range(1, len(counts) + 1)):
        return
    last, unnumbered = 0, 0
    for index, count in enumerate(counts):
        if count is None:
            unnumbered += 1
            continue
        if count > last + unnumbered + 1:
            numbers = [
                n for batch, start, stop in stretches for n in batch.rows.numbers[start:stop]
            ]
            raise problems.MISSING_CORNER.error(corner=last + 1, row=numbers[index])
        last, unnumbered = count, 0

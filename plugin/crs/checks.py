"""The steps of a move that only look at the points, and say what is doubtful about them."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..notation.messages import Message
from . import problems, vn2000
from .areas import box_of
from .batch import Batch, Step
from .model import Bounds, Crs, Horizontal
from .operations import convert
from .pipelines import Column

# How far, in metres, a grid point may end from where it began, after going to angles and back.
_ROUND_TRIP_LIMIT = 100


def within(horizontal: Horizontal, bounds: Bounds | None, note: Message) -> list[Step]:
    """Notes the points outside ``bounds``."""
    box = box_of(horizontal, bounds)
    if box is None:
        return []

    def check(batch: Batch) -> None:
        if outside := box.outside(batch.xs, batch.ys):
            batch.note(note, outside)

    return [check]


def within_own_area(crs: Crs) -> list[Step]:
    """Notes the points outside their CRS's area, and refuses those that cannot have been meant."""
    horizontal = crs.ground
    box = box_of(horizontal, crs.area)
    if box is None:
        return []
    label = crs.label if crs.bounds else horizontal.label
    base = horizontal.base if horizontal.projected else horizontal
    there_and_back = [*convert(horizontal, base), *convert(base, horizontal)]

    def check(batch: Batch) -> None:
        xs, ys = batch.xs, batch.ys
        outside = box.outside(xs, ys)
        if not outside:
            return
        swapped = {index for index in outside if box.holds(ys[index], xs[index])}
        batch.note(problems.OUTSIDE_SWAPPED.note(crs=label), sorted(swapped))
        batch.note(problems.OUTSIDE.note(crs=label), [i for i in outside if i not in swapped])
        if not horizontal.projected:
            return
        # Far outside its area a projection may wrap round, and give a place that was never meant.
        columns: Sequence[Column] = [xs[i] for i in outside], [ys[i] for i in outside]
        for leg in there_and_back:
            columns = leg.run(columns[0], columns[1], None, None)
        for index, x, y in zip(outside, *columns[:2]):
            gap = math.hypot(x - xs[index], y - ys[index]) * horizontal.axes[0].metres
            if vn2000.looks_northing_first(horizontal, xs[index], ys[index]):
                batch.failures[index] = problems.NORTHING_FIRST.note(crs=label)
            elif not gap < _ROUND_TRIP_LIMIT:
                batch.failures[index] = problems.NOT_ON_EARTH.note(crs=label)

    return [check]


def finite(failure: Message) -> Step:
    """Refuses the points that an operation has given up on."""

    def check(batch: Batch) -> None:
        if not math.isfinite(sum(batch.xs) + sum(batch.ys)):
            for index, (x, y) in enumerate(zip(batch.xs, batch.ys)):
                if not math.isfinite(x + y):
                    batch.failures.setdefault(index, failure)

    return check

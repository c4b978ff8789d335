"""The steps of a move that only look at the points, and say what is doubtful about them."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..notation.messages import Message
from . import problems, vn2000
from .areas import box_of
from .batch import Batch, Step
from .model import Bounds, Crs, Horizontal
from .operations import Operation, alternatives, convert, run_all

# How far, in metres, a grid point may end from where it began, after going to angles and back.
_ROUND_TRIP_LIMIT = 100
# Strings give the foci of earthquakes, down to some 700 km, and the paths of aircraft and balloons.
_LOWEST, _HIGHEST = -800_000, 100_000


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
    there_and_back = (
        *convert(horizontal, horizontal.geographic),
        *convert(horizontal.geographic, horizontal),
    )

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
        again = run_all(there_and_back, [xs[i] for i in outside], [ys[i] for i in outside])
        for index, x, y in zip(outside, *again):
            gap = math.hypot(x - xs[index], y - ys[index]) * horizontal.axes[0].metres
            if vn2000.looks_northing_first(horizontal, xs[index], ys[index]):
                batch.failures[index] = problems.NORTHING_FIRST.note(crs=label)
            elif not gap < _ROUND_TRIP_LIMIT:
                batch.failures[index] = problems.NOT_ON_EARTH.note(crs=label)

    return [check]


def within_vertical_area(crs: Crs) -> list[Step]:
    """Notes the points that are not where their vertical CRS is used."""
    horizontal, own = crs.ground, crs.vertical and crs.vertical.own
    if own is None or own.bounds is None or (crs.area and own.bounds.contains(crs.area)):
        return []
    box = box_of(horizontal.geographic, own.bounds)
    if box is None:
        return []
    to_angles = convert(horizontal, horizontal.geographic)
    note = problems.OUTSIDE_VERTICAL.note(crs=own.label)

    def check(batch: Batch) -> None:
        batch.note(note, box.outside(*run_all(to_angles, batch.xs, batch.ys)))

    return [check]


def possible_heights(batch: Batch) -> None:
    for z in batch.zs:
        if z < _LOWEST or z > _HIGHEST:
            found = [index for index, z in enumerate(batch.zs) if z < _LOWEST or z > _HIGHEST]
            batch.note(problems.IMPOSSIBLE_HEIGHT.note(), found)
            return


def fitting_operation(leg: Operation) -> list[Step]:
    """Notes the points outside an operation's area, and those that another would serve better."""
    if leg.source.datum == leg.target.datum and not (leg.source.site or leg.target.site):
        return []
    steps = within(leg.source, leg.bounds, problems.OUTSIDE_OPERATION.note(name=leg.name))
    if not leg.by_default:
        return steps
    geographic = leg.source.geographic
    accuracy = math.inf if leg.accuracy is None else leg.accuracy
    better = [
        (box_of(geographic, other.bounds), _recommend(other, leg))
        for other in alternatives(leg.source, leg.target)
        if (other.accuracy or 0) < accuracy and other.pipeline != leg.pipeline
    ]
    to_angles = convert(leg.source, geographic)

    def check(batch: Batch) -> None:
        xs, ys = run_all(to_angles, batch.xs, batch.ys)
        west, east, south, north = min(xs), max(xs), min(ys), max(ys)
        left: Sequence[int] = range(len(xs))
        for box, note in better:
            if box is None:
                batch.note(note, left)
                return
            if box.misses(west, east, south, north):
                continue
            outside = set(box.outside(xs, ys))
            batch.note(note, [index for index in left if index not in outside])
            left = [index for index in left if index in outside]
            if not left:
                return

    return [*steps, check] if better else steps


def _recommend(better: Operation, used: Operation) -> Message:
    return problems.BETTER_OPERATION.note(
        used=used.name,
        name=better.name,
        accuracy=f"{better.accuracy:g}",
        source=used.source.label,
        target=used.target.label,
    )


def finite(failure: Message) -> Step:
    """Refuses the points that an operation has given up on."""

    def check(batch: Batch) -> None:
        if not math.isfinite(sum(batch.xs) + sum(batch.ys)):
            for index, (x, y) in enumerate(zip(batch.xs, batch.ys)):
                if not math.isfinite(x + y):
                    batch.failures.setdefault(index, failure)

    return check

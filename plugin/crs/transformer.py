"""Takes points from one CRS to another, and says all that is doubtful about the result."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from qgis.core import QgsCoordinateTransformContext

from ..notation.messages import Iso6709Error, Message
from . import problems, vn2000
from .areas import box_of
from .heights import HeightChange
from .model import Crs, Helmert, Horizontal, Points, Surface, Vertical
from .operations import (
    Column,
    Columns,
    Operation,
    Pipeline,
    chosen_for_whole,
    convert,
    find_operations,
    geocentric_pipeline,
    reverse,
)

_CACHED = 1024

_shared: dict[object, Transformer] = {}

Notes = dict[Message, Sequence[int]]


class Moved(NamedTuple):
    """Every point keeps its index. The coordinates of one that failed mean nothing."""

    points: Points
    failures: dict[int, Message]
    notes: Notes


class Transformer:
    """Keeps the operations that it has found."""

    def __init__(
        self, context: QgsCoordinateTransformContext, helmerts: tuple[Helmert, ...]
    ) -> None:
        self.context = QgsCoordinateTransformContext(context)
        self._helmerts = helmerts
        self.route = lru_cache(_CACHED)(self._find)
        self._pipeline = lru_cache(_CACHED)(Pipeline.from_text)
        self._height_change = lru_cache(_CACHED)(HeightChange)

    def move(self, points: Points, target: Crs, epoch: float | None = None) -> Moved:
        """The points in ``target``, whose coordinates are meant to be of ``epoch`` if it has one.

        Where ``target`` has no vertical axis, z is in metres up.
        """
        source, every = points.crs, range(len(points.xs))
        try:
            start, end = source.ground, target.ground
            for crs in (source, target):
                if crs.geocentric and not points.zs:
                    raise problems.NEEDS_HEIGHT.error(crs=crs.label)
            legs = self.route(source, target)
            notes: Notes = dict.fromkeys(_standing_notes(source, target, legs), every)
            failures: dict[int, Message] = {}
            xs, ys, zs = self._unpack(points)
            _check_area(source, xs, ys, notes, failures)
            old, new = source.vertical, target.vertical
            ellipsoidal = bool(old and old.surface is Surface.ELLIPSOID)
            if zs and old and new and not old.shares_datum(new):
                zs, stayed = self._height_change(start, old, new).run(xs, ys, zs)
                _note_heights(old, new, stayed, every, notes)
                ellipsoidal = new.surface is Surface.ELLIPSOID and len(stayed) < len(zs)
            times = _times(points, target, epoch, legs, notes)
            for leg in legs:
                _check_operation(leg, xs, ys, notes)
                xs, ys, heights = leg.run(xs, ys, zs if ellipsoidal else None, times)
                zs = heights if zs and ellipsoidal else zs
        except Iso6709Error as error:
            return Moved(points, dict.fromkeys(every, error.message), {})
        if not math.isfinite(sum(xs) + sum(ys)):
            failure = problems.NOT_TRANSFORMED.note(source=source.label, target=target.label)
            for index in every:
                if not math.isfinite(xs[index] + ys[index]):
                    failures.setdefault(index, failure)
        if legs and (box := box_of(end, target.area)):
            notes[problems.OUTSIDE.note(crs=end.label)] = box.outside(xs, ys)
        moved = self._pack(target, xs, ys, zs)._replace(epochs=points.epochs)
        return Moved(moved, failures, {note: found for note, found in notes.items() if found})

    def is_tied(self, horizontal: Horizontal) -> bool:
        """Whether one of the register's transformations starts or ends on this CRS's datum."""
        ends = (end for helmert in self._helmerts for end in (helmert.source, helmert.target))
        return any(end.datum == horizontal.datum and not end.code for end in ends)

    def _find(self, source: Crs, target: Crs) -> list[Operation]:
        return chosen_for_whole(source, target, self.context) or find_operations(
            source.ground, target.ground, self.context, self._helmerts
        )

    def _unpack(self, points: Points) -> tuple[Column, Column, Column | None]:
        """x and y in the horizontal CRS, and z in metres up."""
        crs, xs, ys, zs, _ = points
        if crs.geocentric and zs:
            pipeline = self._pipeline(reverse(geocentric_pipeline(crs.ground)))
            return pipeline.run(*_scale((xs, ys, zs), crs.axes[0].metres))
        if zs and crs.vertical and crs.vertical.metres != 1:
            factor = crs.vertical.metres
            zs = [z * factor + 0.0 for z in zs]
        return xs, ys, zs

    def _pack(self, crs: Crs, xs: Column, ys: Column, zs: Column | None) -> Points:
        if crs.geocentric and zs:
            columns = self._pipeline(geocentric_pipeline(crs.ground)).run(xs, ys, zs)
            return Points(crs, *_scale(columns, 1 / crs.axes[0].metres))
        if zs and crs.vertical and crs.vertical.metres != 1:
            factor = crs.vertical.metres
            zs = [z / factor + 0.0 for z in zs]
        return Points(crs, xs, ys, zs)


def shared_transformer(
    context: QgsCoordinateTransformContext, helmerts: tuple[Helmert, ...]
) -> Transformer:
    """A transformer that outlives the call, for callers that come with one point at a time."""
    key = (helmerts, *context.coordinateOperations().items())
    transformer = _shared.get(key)
    if transformer is None:
        if len(_shared) >= 8:
            _shared.clear()
        transformer = _shared[key] = Transformer(context, helmerts)
    return transformer


def _scale(columns: Columns, factor: float) -> Columns:
    x, y, z = ([value * factor for value in column] for column in columns)
    return x, y, z


def _standing_notes(source: Crs, target: Crs, legs: list[Operation]) -> list[Message]:
    """What holds for every point that goes this way."""
    notes = [*source.notes, *target.notes]
    # The project or a register may supply the shift that a home-made CRS lacks.
    shifted = {end.datum for leg in legs if leg.chosen for end in (leg.source, leg.target)}
    for end in (source.ground, target.ground):
        if end.datum not in shifted and (note := vn2000.missing_shift(end)):
            notes.append(note)
    for leg in legs:
        ends = {"source": leg.source.label, "target": leg.target.label}
        if leg.ballpark:
            notes.append(problems.BALLPARK.note(**ends))
        elif leg.accuracy is None:
            notes.append(problems.UNRATED_OPERATION.note(**ends, name=leg.name))
        else:
            accuracy = f"{leg.accuracy:g}"
            notes.append(problems.OPERATION.note(**ends, name=leg.name, accuracy=accuracy))
    return notes


def _check_area(
    crs: Crs, xs: Column, ys: Column, notes: Notes, failures: dict[int, Message]
) -> None:
    horizontal = crs.ground
    box = box_of(horizontal, crs.area)
    outside = box.outside(xs, ys) if box else []
    if not (box and outside):
        return
    label = crs.label if crs.bounds else horizontal.label
    swapped = {index for index in outside if box.holds(ys[index], xs[index])}
    notes[problems.OUTSIDE_SWAPPED.note(crs=label)] = sorted(swapped)
    notes[problems.OUTSIDE.note(crs=label)] = [i for i in outside if i not in swapped]
    if not horizontal.projected:
        return
    # Far outside its area a projection may wrap round, and give a place that was never meant.
    columns: Sequence[Column] = [xs[i] for i in outside], [ys[i] for i in outside]
    for leg in _there_and_back(horizontal):
        columns = leg.run(columns[0], columns[1], None, None)
    for index, x, y in zip(outside, *columns[:2]):
        if vn2000.looks_northing_first(horizontal, xs[index], ys[index]):
            failures[index] = problems.NORTHING_FIRST.note(crs=label)
        elif not math.hypot(x - xs[index], y - ys[index]) * horizontal.axes[0].metres < 100:
            failures[index] = problems.NOT_ON_EARTH.note(crs=label)


@lru_cache(maxsize=_CACHED)
def _there_and_back(horizontal: Horizontal) -> list[Operation]:
    return [*convert(horizontal, horizontal.base), *convert(horizontal.base, horizontal)]


def _check_operation(leg: Operation, xs: Column, ys: Column, notes: Notes) -> None:
    if leg.source.datum != leg.target.datum and (box := box_of(leg.source, leg.bounds)):
        notes[problems.OUTSIDE_OPERATION.note(name=leg.name)] = box.outside(xs, ys)


def _note_heights(
    old: Vertical, new: Vertical, stayed: list[int], every: range, notes: Notes
) -> None:
    ends = {"source": old.label, "target": new.label}
    notes[problems.HEIGHT_UNCHANGED.note(**ends)] = stayed
    notes[problems.HEIGHT_OPERATION.note(**ends)] = sorted(set(every).difference(stayed))


def _times(
    points: Points, target: Crs, epoch: float | None, legs: list[Operation], notes: Notes
) -> Column | None:
    """The time at which each point is transformed: its own epoch, or else the target's."""
    source, count = points.crs.ground, len(points.xs)
    if points.epochs:
        if epoch is not None and target.ground.datum.dynamic:
            other = [index for index, own in enumerate(points.epochs) if own != epoch]
            notes[problems.OTHER_EPOCH.note(epoch=epoch)] = other
        return points.epochs
    timed = any(leg.timed for leg in legs)
    if source.datum.dynamic and not (timed and epoch):
        notes[problems.NO_EPOCH.note(crs=source.label)] = range(count)
    elif timed and epoch is None:
        notes[problems.NO_EPOCH.note(crs=target.ground.label)] = range(count)
    return None if epoch is None else [epoch] * count

"""The time at which points are transformed, and their motion from one epoch to another."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..host.compat import quiet_gdal
from . import problems
from .batch import Batch, Stage, Step
from .definitions import spatial_reference
from .model import ELLIPSOIDAL, Horizontal
from .pipelines import GdalPipeline

# What becomes of the points, by index, that stay at their own epoch.
Verdict = Callable[[Batch, Sequence[int]], None]


class Timing(NamedTuple):
    """What is done before the horizontal operations, and after them."""

    before: Stage = Stage()
    after: Stage = Stage()


def without_epochs(start: Horizontal, end: Horizontal, epoch: float | None, timed: bool) -> Timing:
    """For points that have no epoch. ``timed`` says that an operation on the way needs one."""
    if timed and epoch is not None:
        return Timing(Stage([_date(epoch)]))
    if start.datum.dynamic or timed:
        dynamic = start if start.datum.dynamic else end
        return Timing(Stage(notes=[problems.NO_EPOCH.note(crs=dynamic.label)]))
    return Timing()


def to_epoch(
    start: Horizontal, end: Horizontal, epoch: float, *, timed: bool, strict: bool, heights: bool
) -> Timing:
    """For points that have their own epochs. ``heights`` says that their z is ellipsoidal."""

    def warn(batch: Batch, indices: Sequence[int]) -> None:
        batch.note(problems.OTHER_EPOCH.note(epoch=epoch), indices)

    def refuse(batch: Batch, indices: Sequence[int]) -> None:
        for index in indices:
            own = (batch.epochs or ())[index]
            failure = problems.NO_MOTION.note(own=own, epoch=epoch, crs=end.label)
            batch.failures.setdefault(index, failure)

    verdict = refuse if strict else warn
    if _has_velocities(start):
        return Timing(before=Stage([_move(start, epoch, heights, verdict)]))
    if _has_velocities(end):
        return Timing(after=Stage([_move(end, epoch, heights, verdict)]))
    if not (strict or end.datum.dynamic):
        return Timing()
    if not timed or start.datum.dynamic == end.datum.dynamic:
        return Timing(Stage([_judge(epoch, verdict)]))
    # Coordinates on a static datum hold at any epoch, and the operation has the plate's motion.
    fixed = problems.PLATE_FIXED.note(crs=(end if start.datum.dynamic else start).label)
    steps = [_judge(epoch, lambda batch, indices: batch.note(fixed, indices))]
    return Timing(Stage(steps if start.datum.dynamic else [*steps, _date(epoch)]))


def _date(epoch: float) -> Step:
    def date(batch: Batch) -> None:
        batch.epochs = [epoch] * len(batch.xs)

    return date


def _judge(epoch: float, verdict: Verdict) -> Step:
    def judge(batch: Batch) -> None:
        if others := [index for index, own in enumerate(batch.epochs or ()) if own != epoch]:
            verdict(batch, others)

    return judge


def _move(place: Horizontal, epoch: float, heights: bool, verdict: Verdict) -> Step:
    done = problems.MOVED_IN_TIME.note(epoch=epoch, crs=place.label)

    def move(batch: Batch) -> None:
        xs, ys, epochs = list(batch.xs), list(batch.ys), list(batch.epochs or ())
        zs = list(batch.zs) if heights else [0.0] * len(xs)
        moved, stayed = [], []
        for index, own in enumerate(epochs):
            if own == epoch:
                continue
            motion = _motion(place, own, epoch)
            old = ([xs[index]], [ys[index]], [zs[index]])
            x, y, z = (column[0] for column in (motion.run(*old) if motion else old))
            # Without its grid, PROJ may fall back on an operation that does nothing.
            if math.isfinite(x + y + z) and math.dist((x, y), (xs[index], ys[index])) > 1e-13:
                xs[index], ys[index], zs[index], epochs[index] = x, y, z, epoch
                moved.append(index)
            else:
                stayed.append(index)
        batch.xs, batch.ys, batch.epochs = xs, ys, epochs
        if heights:
            batch.zs = zs
        batch.note(done, moved)
        verdict(batch, stayed)

    return move


def _has_velocities(place: Horizontal) -> bool:
    """Whether PROJ lists a point motion operation for the datum. That takes GDAL 3.8."""
    with quiet_gdal():
        reference = spatial_reference(place.base.crs)
        return hasattr(reference, "HasPointMotionOperation") and reference.HasPointMotionOperation()


@lru_cache(maxsize=256)
def _motion(place: Horizontal, own: float, epoch: float) -> GdalPipeline | None:
    with quiet_gdal():
        source, target = (spatial_reference(place.crs.with_height(ELLIPSOIDAL)) for _ in range(2))
        source.SetCoordinateEpoch(own)
        target.SetCoordinateEpoch(epoch)
    return GdalPipeline.between(source, target)

"""Decides the steps of a move, in their order."""

from __future__ import annotations

from collections.abc import Sequence

from ..notation.messages import Message
from . import checks, problems, vn2000
from .batch import Batch, Stage, Step
from .epochs import Timing, to_epoch, without_epochs
from .heights import Route, change_heights
from .legs import follow
from .model import Crs, Surface
from .operations import Operation
from .pipelines import GdalPipeline, reverse, to_cartesian
from .ties import VerticalOffset


def plan(
    source: Crs,
    target: Crs,
    epoch: float | None,
    route: Route,
    offsets: Sequence[VerticalOffset],
    *,
    strict_epoch: bool,
    heights: bool,
    epochs: bool,
) -> Stage:
    """For points with or without ``heights`` and ``epochs`` of their own."""
    start, end = source.ground, target.ground
    for crs in (source, target):
        if crs.geocentric and not heights:
            raise problems.NEEDS_HEIGHT.error(crs=crs.label)
    legs = route(source, target)
    ellipsoidal = heights and _stays_ellipsoidal(source, target)
    times, timed = epochs or epoch is not None, any(leg.timed for leg in legs)
    timing = Timing()
    if not epochs:
        timing = without_epochs(start, end, epoch, timed)
    elif epoch is not None:
        timing = to_epoch(start, end, epoch, timed=timed, strict=strict_epoch, heights=ellipsoidal)
    departure = [*checks.within_own_area(source)]
    failure = problems.NOT_TRANSFORMED.note(source=source.label, target=target.label)
    arrival = [checks.finite(failure)]
    if legs:
        arrival += checks.within(end, target.area, problems.OUTSIDE.note(crs=end.label))
    if heights:
        departure = [*_unpack(source), *departure, checks.possible_heights]
        departure += checks.within_vertical_area(source)
        if target.vertical != source.vertical:
            arrival += checks.within_vertical_area(target)
        arrival += _pack(target)
    stages = [
        Stage(departure, _crs_notes(source, target, legs)),
        timing.before,
        change_heights(source, target, route, offsets, times=times) if heights else Stage(),
        follow(legs, heights=ellipsoidal, times=times),
        timing.after,
        Stage(arrival),
    ]
    steps = [step for stage in stages for step in stage.steps]
    return Stage(steps, [note for stage in stages for note in stage.notes])


def _stays_ellipsoidal(source: Crs, target: Crs) -> bool:
    """Only such a height moves with its point. Any other is the same on every geodetic datum."""
    verticals = (source.vertical, target.vertical or source.vertical)
    return all(vertical and vertical.surface is Surface.ELLIPSOID for vertical in verticals)


def _crs_notes(source: Crs, target: Crs, legs: list[Operation]) -> list[Message]:
    notes = [*source.notes, *target.notes]
    # The project or a register may supply the shift that a home-made CRS lacks.
    shifted = {end.datum for leg in legs if leg.chosen for end in (leg.source, leg.target)}
    for end in (source.ground, target.ground):
        if end.datum not in shifted and (note := vn2000.missing_shift(end)):
            notes.append(note)
    return notes


def _unpack(crs: Crs) -> list[Step]:
    """To x and y in the horizontal CRS, and z in metres up."""
    if crs.geocentric:
        return [_run(reverse(_to_geocentric(crs)))]
    return _scale_heights(crs.vertical.metres, 1) if crs.vertical else []


def _pack(crs: Crs) -> list[Step]:
    if crs.geocentric:
        return [_run(_to_geocentric(crs))]
    return _scale_heights(1, crs.vertical.metres) if crs.vertical else []


def _to_geocentric(crs: Crs) -> str:
    unit = crs.axes[0].metres
    scale = f"+proj=affine +s11={unit!r} +s22={unit!r} +s33={unit!r}"
    return f"{to_cartesian(crs.ground)} +step +inv {scale}"


def _run(pipeline: str) -> Step:
    run = GdalPipeline.from_text(pipeline).run

    def step(batch: Batch) -> None:
        batch.xs, batch.ys, batch.zs = run(batch.xs, batch.ys, batch.zs)

    return step


def _scale_heights(times: float, over: float) -> list[Step]:
    def scale(batch: Batch) -> None:
        batch.zs = [z * times / over + 0.0 for z in batch.zs]

    return [] if times == over else [scale]

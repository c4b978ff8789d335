"""Takes points from one CRS to another, and says all that is doubtful about the result."""

from __future__ import annotations

from functools import lru_cache, partial

from qgis.core import QgsCoordinateTransformContext

from ..notation.messages import Message
from . import checks, problems, vn2000
from .batch import Batch, Notes, Step
from .epochs import Timing, to_epoch, without_epochs
from .heights import HeightChange
from .model import Crs, Helmert, Horizontal, Points, Surface
from .moves import Itinerary, Move, Moved, itinerary_of
from .operations import Operation, chosen_for_whole, find_operations
from .pipelines import NOTHING, GdalPipeline, reverse, to_cartesian

__all__ = ["Move", "Moved", "Notes", "Transformer", "shared_transformer"]

_CACHED = 1024
_SHARED_LIMIT = 8

_shared: list[Transformer] = []


class Transformer:
    """Keeps the moves that it has prepared."""

    def __init__(
        self, context: QgsCoordinateTransformContext, helmerts: tuple[Helmert, ...]
    ) -> None:
        self.context = QgsCoordinateTransformContext(context)
        self.helmerts = helmerts
        self.route = lru_cache(_CACHED)(self._find)
        self._moves = lru_cache(_CACHED)(self._prepare)

    def prepare(
        self,
        source: Crs,
        target: Crs,
        epoch: float | None = None,
        *,
        strict_epoch: bool = False,
    ) -> Move:
        """The move to ``target``, whose coordinates are meant to be of ``epoch``. Never raises.

        With ``strict_epoch``, a point that cannot be brought from its own epoch to ``epoch`` fails,
        where otherwise it would get a warning.
        """
        return self._moves(source, target, epoch, strict_epoch)

    def move(self, points: Points, target: Crs, epoch: float | None = None) -> Moved:
        """Prepare and run in one call."""
        source, xs, ys, zs, epochs = points
        return self._moves(source, target, epoch, False).run(xs, ys, zs, epochs)

    def is_tied(self, horizontal: Horizontal) -> bool:
        """Whether one of the register's transformations starts or ends on this CRS's datum."""
        ends = (end for helmert in self.helmerts for end in (helmert.source, helmert.target))
        return any(end.datum == horizontal.datum and not end.code for end in ends)

    def _find(self, source: Crs, target: Crs) -> list[Operation]:
        return chosen_for_whole(source, target, self.context) or find_operations(
            source.ground, target.ground, self.context, self.helmerts
        )

    def _prepare(self, source: Crs, target: Crs, epoch: float | None, strict_epoch: bool) -> Move:
        plan = partial(self._plan, source, target, epoch, strict_epoch)
        return Move(source, target, plan)

    def _plan(
        self,
        source: Crs,
        target: Crs,
        epoch: float | None,
        strict_epoch: bool,
        heights: bool,
        epochs: bool,
    ) -> Itinerary:
        start, end = source.ground, target.ground
        for crs in (source, target):
            if crs.geocentric and not heights:
                raise problems.NEEDS_HEIGHT.error(crs=crs.label)
        legs = self.route(source, target)
        notes = _standing_notes(source, target, legs)
        steps = [*_unpack(source, heights), *checks.within_own_area(source)]
        old, new = source.vertical, target.vertical
        ellipsoidal = bool(heights and old and old.surface is Surface.ELLIPSOID)
        if heights and old and new and not old.shares_datum(new):
            change = HeightChange(start, old, new)
            ends = {"source": old.label, "target": new.label}

            def change_heights(batch: Batch) -> None:
                batch.zs, stayed = change.run(batch.xs, batch.ys, batch.zs)
                batch.note(problems.HEIGHT_UNCHANGED.note(**ends), stayed)
                moved = sorted(set(range(len(batch.zs))).difference(stayed))
                batch.note(problems.HEIGHT_OPERATION.note(**ends), moved)

            steps.append(change_heights)
            ellipsoidal = new.surface is Surface.ELLIPSOID and change.possible
        timed = any(leg.timed for leg in legs)
        timing = Timing()
        if not epochs:
            timing = without_epochs(start, end, epoch, timed)
        elif epoch is not None:
            timing = to_epoch(
                start, end, epoch, timed=timed, strict=strict_epoch, heights=ellipsoidal
            )
        steps += timing.before.steps
        notes += timing.before.notes
        for leg in legs:
            steps += _follow(leg, heights=ellipsoidal, times=epochs or epoch is not None)
        steps += timing.after.steps
        failure = problems.NOT_TRANSFORMED.note(source=source.label, target=target.label)
        steps.append(checks.finite(failure))
        if legs:
            steps += checks.within(end, target.area, problems.OUTSIDE.note(crs=end.label))
        return itinerary_of([*steps, *_pack(target, heights)], notes)


def shared_transformer(
    context: QgsCoordinateTransformContext, helmerts: tuple[Helmert, ...]
) -> Transformer:
    """A transformer that outlives the call, for callers that come with one point at a time."""
    for transformer in tuple(_shared):
        if transformer.helmerts == helmerts and transformer.context == context:
            return transformer
    transformer = Transformer(context, helmerts)
    _shared[:] = [transformer, *_shared[: _SHARED_LIMIT - 1]]
    return transformer


def _follow(leg: Operation, *, heights: bool, times: bool) -> list[Step]:
    steps = []
    if leg.source.datum != leg.target.datum:
        note = problems.OUTSIDE_OPERATION.note(name=leg.name)
        steps += checks.within(leg.source, leg.bounds, note)
    if leg.pipeline == NOTHING:
        return steps
    run = leg.runner(heights=heights, times=times).run

    def with_heights(batch: Batch) -> None:
        batch.xs, batch.ys, batch.zs = run(batch.xs, batch.ys, batch.zs, batch.epochs)

    def without_heights(batch: Batch) -> None:
        batch.xs, batch.ys, _ = run(batch.xs, batch.ys, None, batch.epochs)

    return [*steps, with_heights if heights else without_heights]


def _unpack(crs: Crs, heights: bool) -> list[Step]:
    """To x and y in the horizontal CRS, and z in metres up."""
    if crs.geocentric:
        unit = crs.axes[0].metres
        scale = f"+proj=affine +s11={unit!r} +s22={unit!r} +s33={unit!r}"
        return [_cartesian(reverse(f"{to_cartesian(crs.ground)} +step +inv {scale}"))]
    return _scale_heights(crs.vertical.metres) if heights and crs.vertical else []


def _pack(crs: Crs, heights: bool) -> list[Step]:
    if crs.geocentric:
        unit = crs.axes[0].metres
        scale = f"+proj=affine +s11={unit!r} +s22={unit!r} +s33={unit!r}"
        return [_cartesian(f"{to_cartesian(crs.ground)} +step +inv {scale}")]
    return _scale_heights(1, crs.vertical.metres) if heights and crs.vertical else []


def _cartesian(text: str) -> Step:
    run = GdalPipeline.from_text(text).run

    def step(batch: Batch) -> None:
        batch.xs, batch.ys, batch.zs = run(batch.xs, batch.ys, batch.zs)

    return step


def _scale_heights(times: float, over: float = 1) -> list[Step]:
    def scale(batch: Batch) -> None:
        batch.zs = [z * times / over + 0.0 for z in batch.zs]

    return [] if times == over else [scale]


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

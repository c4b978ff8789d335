"""Chooses the operations between two horizontal CRSs, and runs them on batches of points.

QGIS chooses, with the project's transform context, so points land where the map draws them. The
register's transformations and EPSG:6960 step in where the project has made no choice.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from itertools import product
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext, QgsDatumTransform

from . import WGS_84, problems, vn2000
from .catalogue import listings
from .definitions import from_code
from .model import Bounds, Crs, Helmert, Horizontal
from .pipelines import (
    NOTHING,
    Column,
    Columns,
    GdalPipeline,
    QgisPipeline,
    join,
    moving_heights,
    reverse,
    steps_of,
    to_cartesian,
)

_AXIS_CHANGE = re.compile(r"(?:^| \+ )axis order change \([^)]*\)")


class Operation:
    """One leg of the way. Its pipeline takes and gives QGIS's x and y."""

    def __init__(
        self,
        source: Horizontal,
        target: Horizontal,
        name: str,
        pipeline: str,
        accuracy: float | None,
        bounds: Bounds | None,
        *,
        chosen: bool,
    ) -> None:
        self.source, self.target, self.name, self.pipeline = source, target, name, pipeline
        self.accuracy, self.bounds = accuracy, bounds
        self.chosen = chosen  # by the project or a register, rather than by QGIS's default
        self.ballpark = "ballpark" in name.lower()
        self.timed = "+t_epoch" in pipeline or "deformation" in pipeline or "defmodel" in pipeline
        self._runners: dict[tuple[bool, bool], GdalPipeline | QgisPipeline] = {}

    def run(self, xs: Column, ys: Column, zs: Column | None, times: Column | None) -> Columns:
        """``zs`` are ellipsoidal heights; without them, the third column means nothing.

        A point that fails comes back as infinity.
        """
        if self.pipeline == NOTHING:
            return xs, ys, zs or ()
        return self.runner(heights=bool(zs), times=bool(times)).run(xs, ys, zs, times)

    def runner(self, *, heights: bool, times: bool) -> GdalPipeline | QgisPipeline:
        """What runs the pipeline on points with or without ellipsoidal heights and times."""
        times = times and self.timed
        if (heights, times) not in self._runners:
            text = moving_heights(self.pipeline) if heights else self.pipeline
            source, target = self.source.qgis, self.target.qgis
            # Between CRSs that it takes as equal, QGIS would skip any operation.
            self._runners[heights, times] = (
                GdalPipeline.from_text(text)
                if times or source == target
                else QgisPipeline(source, target, text)
            )
        return self._runners[heights, times]


def find_operations(
    source: Horizontal,
    target: Horizontal,
    context: QgsCoordinateTransformContext,
    helmerts: Sequence[Helmert] = (),
) -> list[Operation]:
    """The legs from ``source`` to ``target``."""
    if source == target:
        return []
    if source.datum == target.datum or _is_chosen(source, target, context):
        return [_ask_qgis(source, target, context)]
    start, end = source.base, target.base
    middle = _change_datum(start, end, context, helmerts)
    if not middle:
        return [_ask_qgis(source, target, context)]
    legs = [*convert(source, start), *middle, *convert(end, target)]
    if len(middle) > 1 or len(legs) == 1:
        return legs
    # One pipeline is quicker than three, and makes one line in the log.
    name = " + ".join(leg.name for leg in legs if leg.pipeline != NOTHING or leg is middle[0])
    pipeline = join(step for leg in legs for step in steps_of(leg.pipeline))
    (shift,) = middle
    return [
        Operation(source, target, name, pipeline, shift.accuracy, shift.bounds, chosen=shift.chosen)
    ]


def chosen_for_whole(
    source: Crs, target: Crs, context: QgsCoordinateTransformContext
) -> list[Operation]:
    """The horizontal part of the project's choice, if it made one for a compound or 3D CRS."""

    def forms(crs: Crs) -> list[Horizontal]:
        coded = crs.vertical and not crs.geocentric and crs.code.upper() in listings()
        return [*([replace(crs.ground, code=crs.code)] if coded else []), crs.ground]

    for start, end in list(product(forms(source), forms(target)))[:-1]:
        if _is_chosen(start, end, context):
            leg = _ask_qgis(start, end, context)
            steps = [step for step in steps_of(leg.pipeline) if "+proj=vgridshift" not in step]
            pipeline = join([word for word in step if not word.startswith("+z_")] for step in steps)
            ends = (source.ground, target.ground)
            return [Operation(*ends, leg.name, pipeline, leg.accuracy, leg.bounds, chosen=True)]
    return []


def convert(source: Horizontal, target: Horizontal) -> list[Operation]:
    """The leg between two CRSs of one datum, if they differ."""
    if source == target:
        return []
    return [_ask_qgis(source, target, QgsCoordinateTransformContext())]


def _is_chosen(
    source: Horizontal, target: Horizontal, context: QgsCoordinateTransformContext
) -> bool:
    return bool(context.calculateCoordinateOperation(source.qgis, target.qgis))


def _change_datum(
    start: Horizontal,
    end: Horizontal,
    context: QgsCoordinateTransformContext,
    helmerts: Sequence[Helmert],
) -> list[Operation]:
    """The legs between two geographic CRSs, or none where QGIS's default should decide."""
    if _is_chosen(start, end, context):
        return [_ask_qgis(start, end, context)]
    for helmert in (*helmerts, _vn2000_to_wgs84()):
        if leg := _apply(helmert, start, end):
            return [leg]
    if not helmerts or not _ask_qgis(start, end, context).ballpark:
        return []
    # A site's datum is tied to one known datum, and reaches the others through it.
    for index, helmert in enumerate(helmerts):
        others = (*helmerts[:index], *helmerts[index + 1 :])
        for hub in (helmert.source, helmert.target):
            legs = []
            if leg := _apply(helmert, start, hub):
                legs = [leg, *find_operations(hub, end, context, others)]
            elif leg := _apply(helmert, hub, end):
                legs = [*find_operations(start, hub, context, others), leg]
            if legs and not any(leg.ballpark for leg in legs):
                return legs
    return []


def _ask_qgis(
    source: Horizontal, target: Horizontal, context: QgsCoordinateTransformContext
) -> Operation:
    transform = QgsCoordinateTransform(source.qgis, target.qgis, context)
    chosen = _is_chosen(source, target, context)
    if transform.isValid() and transform.isShortCircuited():
        same = source.datum == target.datum
        name = f"{'Null' if same else 'Ballpark'} offset from {source.name} to {target.name}"
        return Operation(source, target, name, NOTHING, 0 if same else None, None, chosen=False)
    details = transform.instantiatedCoordinateOperationDetails() if transform.isValid() else None
    if not (details and details.proj):
        raise problems.NO_OPERATION.error(source=source.label, target=target.label)
    pipeline = details.proj
    if chosen:
        details = _recognise(pipeline, source, target) or details
        if context.mustReverseCoordinateOperation(source.qgis, target.qgis):
            pipeline = reverse(pipeline)
    box = details.bounds
    bounds = Bounds(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
    return Operation(
        source,
        target,
        _AXIS_CHANGE.sub("", details.name).strip(" +") or pipeline,
        pipeline,
        details.accuracy if details.accuracy >= 0 else None,
        bounds if bounds.south < bounds.north else None,
        chosen=chosen,
    )


def _recognise(pipeline: str, source: Horizontal, target: Horizontal) -> Any:
    """A project keeps only the pipeline of its choice. This finds the name and accuracy."""
    for first, second in ((source, target), (target, source)):
        for details in QgsDatumTransform.operations(first.qgis, second.qgis, True):
            if details.proj.split() == pipeline.split():
                return details
    return None


def _apply(helmert: Helmert, start: Horizontal, end: Horizontal) -> Operation | None:
    """The transformation as a leg, if it joins the two datums in this direction."""
    datums = (helmert.source.datum, helmert.target.datum)
    forward = datums == (start.datum, end.datum)
    if not (forward or (helmert.reversible and datums == (end.datum, start.datum))):
        return None
    values = dict(zip(("x", "y", "z", "rx", "ry", "rz"), helmert.translation + helmert.rotation))
    shift = " ".join(f"+{key}={value!r}" for key, value in values.items())
    if helmert.rotation:
        shift += f" +s={helmert.scale!r} +convention={helmert.convention}"
    steps = [
        to_cartesian(start, start.datum.prime_meridian),
        f"+step {'' if forward else '+inv '}+proj=helmert {shift}",
        reverse(to_cartesian(end, end.datum.prime_meridian)),
    ]
    pipeline = join(step for part in steps for step in steps_of(part))
    chosen = helmert is not _vn2000_to_wgs84()
    return Operation(
        start, end, helmert.name, pipeline, helmert.accuracy, helmert.bounds, chosen=chosen
    )


@cache
def _vn2000_to_wgs84() -> Helmert:
    """The parameters of Decision 05/2007/QĐ-BTNMT. They hold offshore too, so have no bounds."""
    return Helmert(
        "VN-2000 to WGS 84 (2) (EPSG:6960)",
        from_code(vn2000.GEOGRAPHIC).ground,
        from_code(WGS_84).ground,
        (-191.90441429, -39.30318279, -111.45032835),
        (-0.00928836, 0.01975479, -0.00427372),
        0.252906278,
        "coordinate_frame",
        1.0,
        None,
    )

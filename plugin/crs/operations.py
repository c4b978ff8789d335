"""Chooses the operations between two horizontal CRSs, and runs them on batches of points.

QGIS chooses, with the project's transform context, so points land where the map draws them. The
register's transformations and EPSG:6960 step in where the project has made no choice.
"""

from __future__ import annotations

import math
import re
import threading
from array import array
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cache, cached_property
from itertools import product, repeat
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDatumTransform,
    QgsLineString,
)

from ..host.compat import quiet_gdal
from . import WGS_84, problems, vn2000
from .catalogue import listings
from .definitions import from_code
from .model import Bounds, Crs, Helmert, Horizontal

Column = Sequence[float]
Columns = tuple[Column, Column, Column]

_KEEP_HEIGHT = re.compile(r"\+step (?:\+inv )?\+proj=(?:push|pop) \+v_3 ?")
_AXIS_CHANGE = re.compile(r"(?:^| \+ )axis order change \([^)]*\)")
_WKB_HEADER = 9
_NOTHING = "+proj=noop"


class Pipeline:
    """A PROJ pipeline run through GDAL, which unlike QGIS takes a time for each point."""

    def __init__(self, transformation: Any) -> None:
        self._transformation = transformation
        self._lock = threading.Lock()

    @classmethod
    def from_text(cls, text: str) -> Pipeline:
        from osgeo import osr

        with quiet_gdal():
            options = osr.CoordinateTransformationOptions()
            options.SetOperation(text)
            return cls(osr.CreateCoordinateTransformation(None, None, options))

    def run(self, xs: Column, ys: Column, zs: Column, times: Column | None = None) -> Columns:
        """A point that fails comes back as infinity."""

        def run_all(*columns: Column) -> Columns:
            rows = list(zip(*columns) if times else zip(*columns, repeat(math.inf)))
            x, y, z, *_ = zip(*self._transformation.TransformPoints(rows))
            return x, y, z

        with self._lock, quiet_gdal():
            return _isolate(run_all, RuntimeError, [xs, ys, zs, *([times] if times else [])])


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
        self._pipelines: dict[str, Pipeline] = {}
        self._transforms: dict[str, QgsCoordinateTransform] = {}

    def run(self, xs: Column, ys: Column, zs: Column | None, times: Column | None) -> Columns:
        """``zs`` are ellipsoidal heights; without them, the third column means nothing.

        A point that fails comes back as infinity.
        """
        text = _KEEP_HEIGHT.sub("", self.pipeline) if zs else self.pipeline
        if text == _NOTHING:
            return xs, ys, zs or ()
        if (self.timed and times) or self._alike:
            if text not in self._pipelines:
                self._pipelines[text] = Pipeline.from_text(text)
            return self._pipelines[text].run(xs, ys, zs or [0.0] * len(xs), times)
        if text not in self._transforms:
            self._transforms[text] = self._transform(text)
        transform = self._transforms[text]

        def run_all(*columns: Column) -> Columns:
            line = QgsLineString(*columns)
            line.transform(transform, transformZ=bool(zs))
            numbers = array("d", bytes(line.asWkb())[_WKB_HEADER:])
            step = len(columns)
            return numbers[::step], numbers[1::step], numbers[2::step] if zs else ()

        return _isolate(run_all, QgsCsException, [xs, ys, zs] if zs else [xs, ys])

    @cached_property
    def _alike(self) -> bool:
        """Between CRSs that it takes as equal, QGIS would skip any operation."""
        return bool(self.source.qgis == self.target.qgis)

    def _transform(self, text: str) -> QgsCoordinateTransform:
        # Without a fallback, since for one bad point QGIS would move them all by ballpark.
        context = QgsCoordinateTransformContext()
        context.addCoordinateOperation(self.source.qgis, self.target.qgis, text, False)
        return QgsCoordinateTransform(self.source.qgis, self.target.qgis, context)


def _isolate(
    run: Callable[..., Columns], failure: type[Exception], columns: Sequence[Column]
) -> Columns:
    """Halve a batch that raises, until the points at fault stand alone."""
    try:
        return run(*columns)
    except failure:
        half = len(columns[0]) // 2
    if not half:
        return [math.inf], [math.inf], [math.inf]
    first = _isolate(run, failure, [column[:half] for column in columns])
    second = _isolate(run, failure, [column[half:] for column in columns])
    x, y, z = ([*one, *other] for one, other in zip(first, second))
    return x, y, z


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
    name = " + ".join(leg.name for leg in legs if leg.pipeline != _NOTHING or leg is middle[0])
    pipeline = _join(step for leg in legs for step in _steps(leg.pipeline))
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
            steps = [step for step in _steps(leg.pipeline) if "+proj=vgridshift" not in step]
            pipeline = _join(
                [word for word in step if not word.startswith("+z_")] for step in steps
            )
            ends = (source.ground, target.ground)
            return [Operation(*ends, leg.name, pipeline, leg.accuracy, leg.bounds, chosen=True)]
    return []


def convert(source: Horizontal, target: Horizontal) -> list[Operation]:
    """The leg between two CRSs of one datum, if they differ."""
    if source == target:
        return []
    return [_ask_qgis(source, target, QgsCoordinateTransformContext())]


def geocentric_pipeline(geographic: Horizontal) -> str:
    """From a geographic CRS's x, y and height to X, Y and Z, with X in the prime meridian."""
    return f"+proj=pipeline {_to_cartesian(geographic, 0)}"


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
        return Operation(source, target, name, _NOTHING, 0 if same else None, None, chosen=False)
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


def reverse(pipeline: str) -> str:
    turned = (
        [word for word in step if word != "+inv"] if "+inv" in step else ["+inv", *step]
        for step in reversed(_steps(pipeline))
    )
    return _join(turned)


def _steps(pipeline: str) -> list[list[str]]:
    """The words of each step. What a pipeline sets before its first step holds for them all."""
    head, *steps = map(str.split, pipeline.split("+step"))
    shared = [word for word in head if word != "+proj=pipeline"]
    return [step + shared for step in steps or [[]]]


def _join(steps: Iterable[list[str]]) -> str:
    return " +step ".join(["+proj=pipeline", *map(" ".join, steps)])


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
        _to_cartesian(start, start.datum.prime_meridian),
        f"+step {'' if forward else '+inv '}+proj=helmert {shift}",
        reverse(_to_cartesian(end, end.datum.prime_meridian)),
    ]
    pipeline = _join(step for part in steps for step in _steps(part))
    chosen = helmert is not _vn2000_to_wgs84()
    return Operation(
        start, end, helmert.name, pipeline, helmert.accuracy, helmert.bounds, chosen=chosen
    )


def _to_cartesian(geographic: Horizontal, meridian: float) -> str:
    datum = geographic.datum
    ellipsoid = f"+a={datum.semi_major!r} +b={datum.semi_minor!r}"
    unit = {"°": "deg", "g": "grad"}.get(geographic.axes[0].unit.symbol, "rad")
    steps = f"+step +proj=unitconvert +xy_in={unit} +xy_out=rad"
    if meridian:
        steps += f" +step +inv +proj=longlat {ellipsoid} +pm={meridian!r}"
    return f"{steps} +step +proj=cart {ellipsoid}"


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

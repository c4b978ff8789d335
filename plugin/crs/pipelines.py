"""PROJ pipelines: how their texts are put together, and how they are run on columns."""

from __future__ import annotations

import math
import re
import threading
from array import array
from collections.abc import Callable, Iterable, Sequence
from itertools import repeat
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsLineString,
    QgsPoint,
)

from ..host.compat import quiet_gdal
from .model import Horizontal

Column = Sequence[float]
Columns = tuple[Column, Column, Column]

NOTHING = "+proj=noop"

_KEEP_HEIGHT = re.compile(r"\+step (?:\+inv )?\+proj=(?:push|pop) \+v_3 ?")
_WKB_HEADER = 9


class GdalPipeline:
    """Runs through GDAL, which unlike QGIS takes a time for each point, and needs no CRSs."""

    def __init__(self, transformation: Any) -> None:
        from osgeo import gdal

        self._gdal = gdal
        self._transformation = transformation
        self._lock = threading.Lock()

    @classmethod
    def from_text(cls, text: str) -> GdalPipeline:
        from osgeo import osr

        with quiet_gdal():
            options = osr.CoordinateTransformationOptions()
            options.SetOperation(text)
            return cls(osr.CreateCoordinateTransformation(None, None, options))

    @classmethod
    def between(cls, source: Any, target: Any) -> GdalPipeline | None:
        """PROJ's own choice for two ``osr.SpatialReference``s, unless it has only a ballpark."""
        from osgeo import osr

        with quiet_gdal():
            options = osr.CoordinateTransformationOptions()
            options.SetBallparkAllowed(False)
            for end in (source, target):
                end.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
            try:
                transformation = osr.CreateCoordinateTransformation(source, target, options)
            except RuntimeError:
                return None
        return cls(transformation) if transformation else None

    def run(
        self, xs: Column, ys: Column, zs: Column | None, times: Column | None = None
    ) -> Columns:
        """A point that fails comes back as infinity."""
        rows = list(zip(xs, ys, zs or repeat(0.0), times or repeat(math.inf)))
        # ``quiet_gdal`` would cost more than a point does.
        self._gdal.PushErrorHandler("CPLQuietErrorHandler")
        try:
            with self._lock:
                x, y, z, _ = zip(*self._transformation.TransformPoints(rows))
        except RuntimeError:
            return _by_halves(self.run, xs, ys, zs, times)
        finally:
            self._gdal.PopErrorHandler()
        return x, y, z


class QgisPipeline:
    """Runs through QGIS, which takes whole columns twice as fast as GDAL."""

    def __init__(
        self, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem, text: str
    ) -> None:
        # Without a fallback, since for one bad point QGIS would move them all by ballpark.
        context = QgsCoordinateTransformContext()
        context.addCoordinateOperation(source, target, text, False)
        self._transform = QgsCoordinateTransform(source, target, context)

    def run(
        self, xs: Column, ys: Column, zs: Column | None, times: Column | None = None
    ) -> Columns:
        """A point that fails comes back as infinity. The times are not used."""
        try:
            if len(xs) > 1:
                line = QgsLineString(xs, ys, zs) if zs else QgsLineString(xs, ys)
                line.transform(self._transform, transformZ=bool(zs))
                numbers = array("d", bytes(line.asWkb())[_WKB_HEADER:]).tolist()
                step = 3 if zs else 2
                return numbers[::step], numbers[1::step], numbers[2::step] if zs else ()
            if zs:
                point = QgsPoint(xs[0], ys[0], zs[0])
                point.transform(self._transform, transformZ=True)
                return [point.x()], [point.y()], [point.z()]
            flat = self._transform.transform(xs[0], ys[0])
            return [flat.x()], [flat.y()], ()
        except QgsCsException:
            return _by_halves(self.run, xs, ys, zs, times)


def _by_halves(run: Callable[..., Columns], xs: Column, *others: Column | None) -> Columns:
    """Halve a batch that has raised, until the points at fault stand alone."""
    half = len(xs) // 2
    if not half:
        return [math.inf], [math.inf], [math.inf]
    first = run(xs[:half], *(column and column[:half] for column in others))
    second = run(xs[half:], *(column and column[half:] for column in others))
    x, y, z = ([*one, *other] for one, other in zip(first, second))
    return x, y, z


def moving_heights(pipeline: str) -> str:
    """The pipeline without the steps by which PROJ shields z from a datum shift."""
    return _KEEP_HEIGHT.sub("", pipeline)


def reverse(pipeline: str) -> str:
    turned = (
        [word for word in step if word != "+inv"] if "+inv" in step else ["+inv", *step]
        for step in reversed(steps_of(pipeline))
    )
    return join(turned)


def steps_of(pipeline: str) -> list[list[str]]:
    """The words of each step. What a pipeline sets before its first step holds for them all."""
    head, *steps = map(str.split, pipeline.split("+step"))
    shared = [word for word in head if word != "+proj=pipeline"]
    return [step + shared for step in steps or [[]]]


def join(steps: Iterable[list[str]]) -> str:
    return " +step ".join(["+proj=pipeline", *map(" ".join, steps)])


def to_cartesian(geographic: Horizontal, meridian: float = 0) -> str:
    """From a geographic CRS's x, y and height to X, Y and Z.

    ``meridian`` is added to the longitudes, so without it X lies in the CRS's prime meridian.
    """
    datum = geographic.datum
    ellipsoid = f"+a={datum.semi_major!r} +b={datum.semi_minor!r}"
    unit = {"°": "deg", "g": "grad"}.get(geographic.axes[0].unit.symbol, "rad")
    steps = f"+proj=pipeline +step +proj=unitconvert +xy_in={unit} +xy_out=rad"
    if meridian:
        steps += f" +step +inv +proj=longlat {ellipsoid} +pm={meridian!r}"
    return f"{steps} +step +proj=cart {ellipsoid}"

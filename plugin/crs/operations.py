"""One leg of the way between two horizontal CRSs, and how QGIS is asked for one."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext, QgsDatumTransform

from . import problems
from .model import Bounds, Horizontal
from .pipelines import (
    NOTHING,
    Column,
    Columns,
    GdalPipeline,
    QgisPipeline,
    moving_heights,
    reverse,
)

_AXIS_CHANGE = re.compile(r"(?:^| \+ )axis order change \([^)]*\)")
_TIME_DEPENDENT = re.compile(r"\+t_epoch|deformation|defmodel")


@dataclass(eq=False)
class Operation:
    """Its pipeline takes and gives QGIS's x and y."""

    source: Horizontal
    target: Horizontal
    name: str
    pipeline: str
    accuracy: float | None
    bounds: Bounds | None
    chosen: bool = False  # by the project or a register
    by_default: bool = False  # as QGIS's first for the two CRSs, wherever the points may be
    # Where a register has several for the two datums: those, of which each point takes one, and
    # what serves outside them all. The operation then has no pipeline of its own to run.
    regions: tuple[Operation, ...] = ()
    elsewhere: Operation | None = None
    backwards: bool = False  # against the direction in which a register defines it
    _runners: dict[tuple[bool, bool], GdalPipeline | QgisPipeline] = field(
        default_factory=dict, init=False, repr=False
    )

    @property
    def ballpark(self) -> bool:
        return "ballpark" in self.name.lower()

    @property
    def timed(self) -> bool:
        return _TIME_DEPENDENT.search(self.pipeline) is not None

    @property
    def neglects_heights(self) -> bool:
        """Whether it goes to another ellipsoid, but shifts only latitude and longitude."""
        old, new = self.source.datum, self.target.datum
        gap = abs(old.semi_major - new.semi_major) + abs(old.semi_minor - new.semi_minor)
        return gap > 0.01 and not re.search(r"=cart|=molodensky|\+dh=", self.pipeline)

    def runner(self, *, heights: bool, times: bool) -> GdalPipeline | QgisPipeline:
        """What runs the pipeline on points with or without ellipsoidal heights and times."""
        times = times and self.timed
        if (heights, times) not in self._runners:
            text = moving_heights(self.pipeline) if heights else self.pipeline
            source, target = self.source, self.target
            # QGIS knows no site grid, and skips any operation between CRSs that it takes as equal.
            if times or source.site or target.site or source.qgis == target.qgis:
                self._runners[heights, times] = GdalPipeline.from_text(text)
            else:
                self._runners[heights, times] = QgisPipeline(source.qgis, target.qgis, text)
        return self._runners[heights, times]

    def run(
        self, xs: Column, ys: Column, zs: Column | None = None, times: Column | None = None
    ) -> Columns:
        """``zs`` are ellipsoidal heights; without them, the third column means nothing.

        A point that fails comes back as infinity.
        """
        if self.pipeline == NOTHING:
            return xs, ys, zs or ()
        return self.runner(heights=bool(zs), times=bool(times)).run(xs, ys, zs, times)


@lru_cache(maxsize=1024)
def convert(source: Horizontal, target: Horizontal) -> tuple[Operation, ...]:
    """The legs between two CRSs of one datum. There are none if they are the same."""
    if source == target:
        return ()
    if source.site:
        return (leave_site(source), *convert(source.site.grid, target))
    if target.site:
        return (*convert(source, target.site.grid), enter_site(target))
    return (ask_qgis(source, target, QgsCoordinateTransformContext()),)


def run_all(legs: tuple[Operation, ...], xs: Column, ys: Column) -> tuple[Column, Column]:
    for leg in legs:
        xs, ys, _ = leg.run(xs, ys)
    return xs, ys


def leave_site(horizontal: Horizontal) -> Operation:
    """From a site grid to the projected CRS that it is tied to."""
    site = horizontal.site
    if site is None:
        raise problems.NO_POSITION.error(crs=horizontal.label)
    return Operation(
        horizontal, site.grid, site.name, site.pipeline, site.accuracy, site.bounds, chosen=True
    )


def enter_site(horizontal: Horizontal) -> Operation:
    leg = leave_site(horizontal)
    pipeline = reverse(leg.pipeline)
    return Operation(
        leg.target, leg.source, leg.name, pipeline, leg.accuracy, leg.bounds, chosen=True
    )


def ask_qgis(
    source: Horizontal, target: Horizontal, context: QgsCoordinateTransformContext
) -> Operation:
    """The operation that the context names, or else QGIS's default."""
    transform = QgsCoordinateTransform(source.qgis, target.qgis, context)
    if transform.isValid() and transform.isShortCircuited():
        same = source.datum == target.datum
        name = f"{'Null' if same else 'Ballpark'} offset from {source.name} to {target.name}"
        return Operation(source, target, name, NOTHING, 0 if same else None, None)
    details = transform.instantiatedCoordinateOperationDetails() if transform.isValid() else None
    if not (details and details.proj):
        raise problems.NO_OPERATION.error(source=source.label, target=target.label)
    if not context.calculateCoordinateOperation(source.qgis, target.qgis):
        return _described(source, target, details, details.proj, by_default=True)
    pipeline = details.proj
    details = _recognise(pipeline, source, target) or details
    if context.mustReverseCoordinateOperation(source.qgis, target.qgis):
        pipeline = reverse(pipeline)
    return _described(source, target, details, pipeline, by_default=False)


@lru_cache(maxsize=256)
def alternatives(source: Horizontal, target: Horizontal) -> list[Operation]:
    """What the user could choose without a further grid, the most accurate first."""
    rated = [
        details
        for details in QgsDatumTransform.operations(source.qgis, target.qgis)
        if details.isAvailable and details.proj and details.accuracy >= 0
    ]
    rated.sort(key=lambda details: details.accuracy)
    return [_described(source, target, one, one.proj, by_default=False) for one in rated]


def _described(
    source: Horizontal, target: Horizontal, details: Any, pipeline: str, *, by_default: bool
) -> Operation:
    box = details.bounds
    bounds = Bounds(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
    return Operation(
        source,
        target,
        _AXIS_CHANGE.sub("", details.name).strip(" +") or pipeline,
        pipeline,
        details.accuracy if details.accuracy >= 0 else None,
        bounds if bounds.south < bounds.north else None,
        chosen=not by_default,
        by_default=by_default,
    )


def _recognise(pipeline: str, source: Horizontal, target: Horizontal) -> Any:
    """A project keeps only the pipeline of its choice. This finds the name and accuracy."""
    for first, second in ((source, target), (target, source)):
        for details in QgsDatumTransform.operations(first.qgis, second.qgis, True):
            if details.proj.split() == pipeline.split():
                return details
    return None

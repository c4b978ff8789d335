"""Sides and areas in metres: on the grid of a projected CRS, and otherwise on the ellipsoid."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsDistanceArea, QgsPoint, QgsPointXY

from ...crs.model import Horizontal
from ...crs.operations import convert

_MOST_DISTORTION = 0.02


class Measures:
    def __init__(self, crs: Horizontal) -> None:
        self._crs, self._metres = crs, crs.axes[0].metres
        self._degrees = math.degrees(crs.base.axes[0].unit.factor)
        self._ellipsoid = QgsDistanceArea()
        self._ellipsoid.setEllipsoid(crs.datum.semi_major, crs.datum.semi_minor)

    def sides(self, xs: Sequence[float], ys: Sequence[float], ends: Sequence[int]) -> list[float]:
        """The length from each corner to the one whose index ``ends`` has for it."""
        if self._crs.projected:
            x, y, there = np.asarray(xs), np.asarray(ys), np.asarray(ends, dtype=int)
            with np.errstate(invalid="ignore"):  # A corner that failed has any value.
                return list((np.hypot(x[there] - x, y[there] - y) * self._metres).tolist())
        points = self._points(xs, ys)
        return list(map(self._ellipsoid.measureLine, points, map(points.__getitem__, ends)))

    def area(self, xs: Sequence[float], ys: Sequence[float]) -> float:
        """Of one ring, without its closing corner."""
        if not self._crs.projected:
            points = self._points(xs, ys)
            return abs(float(self._ellipsoid.measurePolygon([*points, points[0]])))
        x, y = np.asarray(xs) - xs[0], np.asarray(ys) - ys[0]
        return abs(float(x[:-1] @ y[1:] - x[1:] @ y[:-1])) / 2 * self._metres**2

    def distorts(self, x: float, y: float) -> bool:
        """Whether an area on the grid at this place would mislead, as in Web Mercator."""
        if not self._crs.projected:
            return False
        xs: Sequence[float] = [x]
        ys: Sequence[float] = [y]
        for leg in convert(self._crs, self._crs.base):
            xs, ys, _ = leg.run(xs, ys, None, None)
        factors = self._crs.qgis.factors(QgsPoint(xs[0] * self._degrees, ys[0] * self._degrees))
        return bool(factors.isValid() and abs(factors.arealScale() - 1) > _MOST_DISTORTION)

    def _points(self, xs: Sequence[float], ys: Sequence[float]) -> list[QgsPointXY]:
        if not math.isclose(self._degrees, 1):
            xs, ys = ([value * self._degrees for value in column] for column in (xs, ys))
        return list(map(QgsPointXY, xs, ys))

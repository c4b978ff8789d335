"""Sides and areas in metres: on the grid of a projected CRS, and otherwise on the ellipsoid."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from qgis.core import QgsDistanceArea, QgsPoint, QgsPointXY

from ...crs.model import Horizontal
from ...crs.operations import convert

_MOST_DISTORTION = 0.02
# On the earth, a side of up to 640 m is within 0.3 µm of its chord, which is far quicker to find.
_CHORD_IN_RADII = 1e-4

Array = NDArray[np.float64]


class Measures:
    def __init__(self, crs: Horizontal) -> None:
        self._crs, self._metres = crs, crs.axes[0].metres
        self._degrees = math.degrees(crs.base.axes[0].unit.factor)
        self._longest_chord = _CHORD_IN_RADII * crs.datum.semi_major
        self._ellipsoid = QgsDistanceArea()
        self._ellipsoid.setEllipsoid(crs.datum.semi_major, crs.datum.semi_minor)

    def sides(self, xs: Sequence[float], ys: Sequence[float], ends: Sequence[int]) -> list[float]:
        """The length from each corner to the one whose index ``ends`` has for it."""
        x, y, there = np.array(xs), np.array(ys), np.array(ends)
        if self._crs.projected:
            return list((np.hypot(x[there] - x, y[there] - y) * self._metres).tolist())
        places = self._geocentric(np.radians(x * self._degrees), np.radians(y * self._degrees))
        chords = np.linalg.norm(places[:, there] - places, axis=0)
        sides: list[float] = chords.tolist()
        for start in np.flatnonzero(chords > self._longest_chord).tolist():
            end = ends[start]
            points = self._points((xs[start], xs[end]), (ys[start], ys[end]))
            sides[start] = self._ellipsoid.measureLine(*points)
        return sides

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

    def _geocentric(self, longitudes: Array, latitudes: Array) -> Array:
        major, minor = self._crs.datum.semi_major, self._crs.datum.semi_minor
        cosines, sines = major * np.cos(latitudes), minor * np.sin(latitudes)
        size = np.hypot(cosines, sines)
        out, up = major * cosines / size, minor * sines / size
        return np.array([out * np.cos(longitudes), out * np.sin(longitudes), up])

    def _points(self, xs: Sequence[float], ys: Sequence[float]) -> list[QgsPointXY]:
        if not math.isclose(self._degrees, 1):
            xs, ys = ([value * self._degrees for value in column] for column in (xs, ys))
        return list(map(QgsPointXY, xs, ys))

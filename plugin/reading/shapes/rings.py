"""Where one ring ends and the next starts, and which rings are holes."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from .corners import Coordinates

_HEADER, _COUNT = struct.Struct("=BII"), struct.Struct("=I")
_BYTE_ORDER = int(np.little_endian)
_LINE, _POLYGON, _MULTILINE, _MULTIPOLYGON, _WITH_Z = 2, 3, 5, 6, 1000

Position = tuple[float, float]


class Path(NamedTuple):
    """A line, or a ring with its closing corner. ``first`` counts from the shape's first corner."""

    first: int
    coordinates: Coordinates


def split_rings(positions: Sequence[Position], start: int, stop: int) -> list[range]:
    """The corners of each ring, which ends where its first corner comes again, or at ``stop``."""
    rings = []
    while start < stop:
        end = _closing(positions, start, stop)
        rings.append(range(start, end))
        start = end + 1
        # The closing corner may have been given twice, or the next ring may start on it.
        after = _past_repeats(positions, end, stop)
        if after > start and (
            after == stop or _closing(positions, after, stop) < _closing(positions, start, stop)
        ):
            start = after
    return rings


def _closing(positions: Sequence[Position], start: int, stop: int) -> int:
    try:
        return positions.index(positions[start], _past_repeats(positions, start, stop), stop)
    except ValueError:
        return stop


def _past_repeats(positions: Sequence[Position], start: int, stop: int) -> int:
    index = start + 1
    while index < stop and positions[index] == positions[start]:
        index += 1
    return index


def nest(rings: Sequence[Path]) -> list[list[Path]]:
    """The parts, each an outer ring and then its holes. An island in a hole is a part again."""
    if len(rings) == 1:
        return [[rings[0]]]
    polygons = [from_wkb(_polygon_wkb([ring], 2)) for ring in rings]
    by_size = sorted(range(len(rings)), key=lambda index: -polygons[index].area())
    lows = np.array([rings[index].coordinates[:, :2].min(axis=0) for index in by_size])
    highs = np.array([rings[index].coordinates[:, :2].max(axis=0) for index in by_size])
    engines: dict[int, Any] = {}

    def holds(outer: int, point: QgsGeometry) -> bool:
        if outer not in engines:
            engines[outer] = QgsGeometry.createGeometryEngine(polygons[outer].constGet())
            engines[outer].prepareGeometry()
        return bool(engines[outer].intersects(point.constGet()))

    holes: dict[int, list[int]] = {by_size[0]: []}
    for rank, index in enumerate(by_size[1:], 1):
        # A corner would not do, as rounding may push one just over the ring around it.
        inside = polygons[index].pointOnSurface()
        if inside.isEmpty():
            inside = QgsGeometry(polygons[index].vertexAt(0))
        point = inside.asPoint()
        position = (point.x(), point.y())
        near = np.flatnonzero(((lows[:rank] <= position) & (position <= highs[:rank])).all(axis=1))
        around = next((by_size[i] for i in near[::-1] if holds(by_size[i], inside)), None)
        if around is not None and around in holes:
            holes[around].append(index)
        else:
            holes[index] = []
    return [[rings[index] for index in (outer, *sorted(holes[outer]))] for outer in sorted(holes)]


def lines_wkb(lines: Sequence[Path], dimensions: int) -> bytes:
    members = [
        _header(_LINE, dimensions, len(line.coordinates))
        + line.coordinates[:, :dimensions].tobytes()
        for line in lines
    ]
    return _header(_MULTILINE, dimensions, len(lines)) + b"".join(members)


def polygons_wkb(parts: Sequence[Sequence[Path]], dimensions: int) -> bytes:
    members = [_polygon_wkb(rings, dimensions) for rings in parts]
    return _header(_MULTIPOLYGON, dimensions, len(parts)) + b"".join(members)


def from_wkb(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


def _polygon_wkb(rings: Sequence[Path], dimensions: int) -> bytes:
    members = [
        _COUNT.pack(len(ring.coordinates)) + ring.coordinates[:, :dimensions].tobytes()
        for ring in rings
    ]
    return _header(_POLYGON, dimensions, len(rings)) + b"".join(members)


def _header(kind: int, dimensions: int, count: int) -> bytes:
    return _HEADER.pack(_BYTE_ORDER, kind + (_WITH_Z if dimensions == 3 else 0), count)

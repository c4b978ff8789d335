"""From placed points to QGIS's geometries."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from itertools import repeat

from qgis.core import QgsGeometry

from .placing import Placed

POINT, POINT_Z = struct.Struct("<BIdd"), struct.Struct("<BIddd")
LITTLE_ENDIAN, POINT_TYPE, POINT_Z_TYPE = 1, 1, 1001


def to_wkb(placed: Placed, *, with_z: bool) -> Iterator[bytes]:
    order = repeat(LITTLE_ENDIAN)
    if with_z:
        return map(POINT_Z.pack, order, repeat(POINT_Z_TYPE), placed.xs, placed.ys, placed.zs)
    return map(POINT.pack, order, repeat(POINT_TYPE), placed.xs, placed.ys)


def to_geometry(point: tuple[float, ...]) -> QgsGeometry:
    """From x and y, and any z. By way of WKB it takes half as long as through ``QgsPoint``."""
    layout, kind = (POINT, POINT_TYPE) if len(point) == 2 else (POINT_Z, POINT_Z_TYPE)
    geometry = QgsGeometry()
    geometry.fromWkb(layout.pack(LITTLE_ENDIAN, kind, *point))
    return geometry

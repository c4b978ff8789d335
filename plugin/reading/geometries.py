"""From placed points to QGIS's geometries."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from itertools import repeat

from .placing import Placed

POINT, POINT_Z = struct.Struct("<BIdd"), struct.Struct("<BIddd")
LITTLE_ENDIAN, POINT_TYPE, POINT_Z_TYPE = 1, 1, 1001


def to_wkb(placed: Placed, *, with_z: bool) -> Iterator[bytes]:
    order = repeat(LITTLE_ENDIAN)
    if with_z:
        return map(POINT_Z.pack, order, repeat(POINT_Z_TYPE), placed.xs, placed.ys, placed.zs)
    return map(POINT.pack, order, repeat(POINT_TYPE), placed.xs, placed.ys)

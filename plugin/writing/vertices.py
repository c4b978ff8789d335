"""The vertices of geometries as columns of numbers, taken from their WKB."""

from __future__ import annotations

import math
import struct
from array import array
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

# QGIS writes WKB in the machine's own byte order. A geometry starts with that, and its type.
_HEADER, _COUNT = struct.Struct("=BI"), struct.Struct("=I")
_POINT, _LINE, _POLYGON, _LINES, _COLLECTION, _TRIANGLE = 1, 2, 3, 5, 7, 17
_OLD_Z_FLAG = 0x80000000
_PLAIN_POINTS = {21: (1, 2), 29: (1001, 3)}  # by size: the type, and the number of axes


class Vertices(NamedTuple):
    """``zs`` is empty if no vertex has a height, and otherwise NaN where one has none."""

    xs: Sequence[float]
    ys: Sequence[float]
    zs: Sequence[float]
    counts: Sequence[int]  # of each geometry's vertices


def single_points(wkbs: Sequence[bytes]) -> Vertices | None:
    """The vertices, if every geometry is a point of the same type and none is empty."""
    count, sizes = len(wkbs), set(map(len, wkbs))
    plain = _PLAIN_POINTS.get(sizes.pop()) if len(sizes) == 1 else None
    if plain is None:
        return None
    point_type, axes = plain
    points = np.frombuffer(b"".join(wkbs), [("order", "u1"), ("type", "u4"), ("at", "f8", axes)])
    columns = points["at"].T.copy()
    if (points["type"] != point_type).any() or np.isnan(columns[:2]).any():
        return None
    xs, ys, *zs = (array("d", column.tobytes()) for column in columns)
    return Vertices(xs, ys, zs[0] if zs else (), [1] * count)


def may_have_arcs(wkb: bytes) -> bool:
    return bool(wkb) and _type_at(wkb, 0)[0] >= _COLLECTION


def has_several_lines(wkb: bytes) -> bool:
    """Whether it has lines of which nothing but the WKB shows where one ends. Rings close."""
    if not wkb or _type_at(wkb, 0)[0] not in (_LINES, _COLLECTION):
        return False
    return sum(len(numbers) > step and not ring for numbers, step, _, ring in paths_of(wkb)) > 1


def vertices_of(wkbs: Sequence[bytes]) -> Vertices:
    """In their order, of geometries of any types but the curved ones."""
    xs, ys, zs, counts = array("d"), array("d"), array("d"), []
    for wkb in wkbs:
        before = len(xs)
        for numbers, step, has_z, _ in paths_of(wkb):
            if has_z:
                zs.extend([math.nan] * (len(xs) - len(zs)))
                zs += numbers[2::step]
            xs += numbers[::step]
            ys += numbers[1::step]
        counts.append(len(xs) - before)
    if zs:
        zs.extend([math.nan] * (len(xs) - len(zs)))
    return Vertices(xs, ys, zs, counts)


def paths_of(wkb: bytes) -> Iterator[tuple[array[float], int, bool, int]]:
    """The numbers of each point, line and ring, how many make a vertex, and if the third is z.

    Last comes a ring's number in its polygon, counted from 1. A point or a line has 0.
    """
    position = 0
    while position < len(wkb):
        kind, step, has_z = _type_at(wkb, position)
        position += _HEADER.size
        if kind == _POINT:
            numbers = array("d", wkb[position : position + 8 * step])
            position += 8 * step
            if not math.isnan(numbers[0]) and not math.isnan(numbers[1]):  # or it is empty
                yield numbers, step, has_z, 0
            continue
        lines = 1
        if kind != _LINE:
            (members,) = _COUNT.unpack_from(wkb, position)
            position += _COUNT.size
            lines = members if kind in (_POLYGON, _TRIANGLE) else 0  # Parts have their own headers.
        for ring in range(1, lines + 1):
            (count,) = _COUNT.unpack_from(wkb, position)
            start = position + _COUNT.size
            position = start + 8 * step * count
            yield array("d", wkb[start:position]), step, has_z, 0 if kind == _LINE else ring


def _type_at(wkb: bytes, position: int) -> tuple[int, int, bool]:
    """The kind of geometry, the numbers in each of its vertices, and whether it has z."""
    _, code = _HEADER.unpack_from(wkb, position)
    if code & _OLD_Z_FLAG:
        return code - _OLD_Z_FLAG, 3, True
    extras, kind = divmod(code, 1000)  # 1 is z, 2 is m, and 3 is both.
    return kind, (2, 3, 3, 4)[extras], extras in (1, 3)

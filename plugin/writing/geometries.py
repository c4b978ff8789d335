"""From QGIS's geometries to the writer's points."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterable, Sequence

from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import QByteArray

from ..crs.layers import DatedCrs
from ..crs.model import Points
from ..notation.messages import Iso6709Error, Message
from ..notation.text_format import epoch_text
from ..reading.geometries import LITTLE_ENDIAN, POINT, POINT_TYPE, POINT_Z, POINT_Z_TYPE
from ..reading.reader import Time
from . import problems
from .writer import Result, Writer

Vertices = tuple[Sequence[int], Sequence[float], Sequence[float], Sequence[float]]


def write_geometries(
    writer: Writer,
    dated_crs: DatedCrs,
    geometries: Iterable[QgsGeometry],
    times: Sequence[Time | None] | None = None,
) -> list[Result]:
    """The text of each geometry, with its vertices in order, or why it has none."""
    blobs = [*map(QByteArray.data, map(QgsGeometry.asWkb, geometries))]
    owners, xs, ys, zs = _single_points(blobs) or _vertices(blobs)
    epoch = writer.text_format.epoch or dated_crs.epoch
    points = Points(dated_crs.crs, xs, ys, zs or None, None if epoch is None else [epoch] * len(xs))
    written = epoch_text(None if _is_spent(writer, dated_crs) else epoch)
    times = times and [times[owner] for owner in owners]
    flat = [index for index, z in enumerate(zs) if z != z] if math.isnan(sum(zs)) else []
    if flat:
        texts: list[Result] = [""] * len(xs)
        raised = sorted(set(range(len(xs))).difference(flat))
        for indices, some in ((flat, points._replace(zs=None)), (raised, points)):
            if indices:
                own_times = times and [times[index] for index in indices]
                for index, text in zip(
                    indices, writer.write(some.select(indices), written, own_times)
                ):
                    texts[index] = text
    else:
        texts = writer.write(points, written, times) if xs else []
    if owners == range(len(blobs)):
        return texts
    grouped: list[list[Result]] = [[] for _ in blobs]
    for owner, text in zip(owners, texts):
        grouped[owner].append(text)
    return [_join(writer, group) for group in grouped]


def write_geometry(writer: Writer, dated_crs: DatedCrs, geometry: QgsGeometry) -> str:
    """Raises ``Iso6709Error``."""
    (result,) = write_geometries(writer, dated_crs, [geometry])
    if isinstance(result, Message):
        raise Iso6709Error(result)
    return result


def _is_spent(writer: Writer, dated_crs: DatedCrs) -> bool:
    """Whether a layer's epoch has served its purpose, in a transformation to a static datum."""
    target = writer.target and writer.target.horizontal
    if writer.text_format.epoch or not (dated_crs.epoch and target) or target.datum.dynamic:
        return False
    try:
        return any(leg.timed for leg in writer.transformer.route(dated_crs.crs, target.crs))
    except Iso6709Error:
        return False  # The writer will say why.


def _join(writer: Writer, results: list[Result]) -> Result:
    if not results:
        return problems.NO_GEOMETRY.note()
    failure = next((result for result in results if isinstance(result, Message)), None)
    return failure or writer.join(list(map(str, results)))


def _single_points(blobs: Sequence[bytes]) -> Vertices | None:
    """The quick way, where every geometry is a point of the same kind and none is empty."""
    count, sizes = len(blobs), set(map(len, blobs))
    for layout, wkb_type in ((POINT, POINT_TYPE), (POINT_Z, POINT_Z_TYPE)):
        if sizes == {layout.size}:
            step = len(layout.format) - 1
            numbers = struct.unpack("<" + layout.format[1:] * count, b"".join(blobs))
            orders, types, xs, ys, *zs = (numbers[start::step] for start in range(step))
            alike = orders.count(LITTLE_ENDIAN) == types.count(wkb_type) == count
            if alike and math.isfinite(sum(xs) + sum(ys)):
                return range(count), xs, ys, zs[0] if zs else ()
    return None


def _vertices(blobs: Sequence[bytes]) -> Vertices:
    found = []
    geometry = QgsGeometry()
    for owner, blob in enumerate(blobs):
        if blob:
            geometry.fromWkb(blob)
            vertices = () if geometry.isEmpty() else geometry.vertices()
            found += [(owner, vertex.x(), vertex.y(), vertex.z()) for vertex in vertices]
    owners, xs, ys, zs = zip(*found) if found else ((),) * 4
    return owners, xs, ys, zs

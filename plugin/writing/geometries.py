"""From QGIS's geometries to text."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import accumulate

from qgis.core import QgsGeometry, QgsPoint
from qgis.PyQt.QtCore import QByteArray

from ..crs.layers import DatedCrs
from ..crs.model import Points
from ..notation.messages import Iso6709Error, Message
from ..notation.text_format import epoch_text
from . import problems
from .arcs import straighten
from .batch import Batch, Times, rows_by_key
from .vertices import has_several_lines, may_have_arcs, single_points, vertices_of
from .writer import Course, Result, Writer


class GeometryWriter:
    """Writes the geometries of one CRS. Keep it, and each call costs little."""

    def __init__(self, writer: Writer, dated_crs: DatedCrs) -> None:
        self._writer, self._crs = writer, dated_crs.crs
        chosen, own = writer.text_format.epoch, dated_crs.epoch
        self._epoch = chosen or own
        self._written_epoch = "" if _is_spent(writer, dated_crs) else epoch_text(self._epoch)
        self._courses: dict[bool, Course] = {}
        if chosen and own and chosen != own:
            note = problems.EPOCH_REPLACED.note(own=epoch_text(own), epoch=epoch_text(chosen))
            writer.tally.note(note, 0)

    def write_one(self, geometry: QgsGeometry) -> str:
        """Raises ``Iso6709Error``."""
        point = geometry.constGet()
        if isinstance(point, QgsPoint) and not self._epoch:
            x, y, z = point.x(), point.y(), point.z()
            has_z = not math.isnan(z)
            course = self._courses.get(has_z)
            if course is None:
                course = self._courses[has_z] = self._writer.course(self._crs, has_z)
            if course.is_uniform and not math.isnan(x + y):
                return course.write_one(x, y, z if has_z else None)
        (result,) = self.write([geometry])
        if isinstance(result, Message):
            raise Iso6709Error(result)
        return result

    def write(self, geometries: Iterable[QgsGeometry], times: Times = ()) -> list[Result]:
        """The text of each geometry, with its vertices in order, or why it has none."""
        wkbs = list(map(QByteArray.data, map(QgsGeometry.asWkb, geometries)))
        if points := single_points(wkbs):
            return self.write_points(points.xs, points.ys, points.zs, times)
        wkbs = list(map(self._straightened, wkbs))
        if any(map(has_several_lines, wkbs)):
            self._writer.tally.note(problems.LINES_JOINED.note(), 0)
        xs, ys, zs, counts = vertices_of(wkbs)
        times = [time for time, count in zip(times, counts) for _ in range(count)]
        texts = self.write_points(xs, ys, zs, times)
        return [
            self._writer.join(texts[end - count : end]) if count else problems.NO_GEOMETRY.note()
            for count, end in zip(counts, accumulate(counts))
        ]

    def write_points(
        self, xs: Sequence[float], ys: Sequence[float], zs: Sequence[float] = (), times: Times = ()
    ) -> list[Result]:
        """The text of each point, or why it has none. A z that is NaN is no height."""
        count = len(xs)
        epochs = [self._epoch] * count if self._epoch else None
        written = [self._written_epoch] * count if self._written_epoch else ()
        batch = Batch(Points(self._crs, xs, ys, zs or None, epochs), written, times)
        if not math.isnan(sum(zs)):
            return self._writer.write(batch) if count else []
        results: list[Result] = [""] * count
        for rows in rows_by_key(map(math.isnan, zs)):
            some = batch.select(rows)
            if math.isnan(zs[rows[0]]):
                some = some._replace(points=some.points._replace(zs=None))
            for row, result in zip(rows, self._writer.write(some)):
                results[row] = result
        return results

    def _straightened(self, wkb: bytes) -> bytes:
        if not may_have_arcs(wkb):
            return wkb
        geometry, writer = QgsGeometry(), self._writer
        geometry.fromWkb(wkb)
        return bytes(straighten(geometry, self._crs, writer.resolution, writer.tally).asWkb())


def write_geometries(
    writer: Writer, dated_crs: DatedCrs, geometries: Iterable[QgsGeometry], times: Times = ()
) -> list[Result]:
    return GeometryWriter(writer, dated_crs).write(geometries, times)


def _is_spent(writer: Writer, dated_crs: DatedCrs) -> bool:
    """Whether a layer's epoch has served its purpose, in a transformation to a static datum."""
    target = writer.target and writer.target.horizontal
    if writer.text_format.epoch or not (dated_crs.epoch and target) or target.datum.dynamic:
        return False
    try:
        return any(leg.timed for leg in writer.transformer.route(dated_crs.crs, target.crs))
    except Iso6709Error:
        return False  # The writer will say why.

"""Writes the corners of lines and polygons to a layer, and to a file to hand over."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterator, Sequence
from itertools import repeat
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsField,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...crs.layers import DatedCrs
from ...files import Block, unique_names
from ...files import problems as file_problems
from ...host.compat import attribute_columns, make_field
from ...notation.messages import Message
from ...reading.geometries import LITTLE_ENDIAN, POINT, POINT_TYPE, POINT_Z, POINT_Z_TYPE
from ...reports.corners import CornerPage, open_page
from ...writing import problems
from ...writing.batch import Times
from ...writing.corners import CornerWriter, Outline, label_corners
from ...writing.corners.sheets import FIELDS, Sheet, corner_columns, joined, open_sheet, repeated
from ...writing.corners.wording import Wording
from ...writing.writer import Writer
from ..outputs import problems as output_problems
from ..outputs.sinks import Sink, extend_fields, finish, restore_crs
from ..run import Run
from .writing import WritingJob

_CORNERS_AT_ONCE = 2000
_FORMATS = (".xlsx", ".html", ".htm", ".csv")
_LINES = QgsWkbTypes.geometryType(QgsWkbTypes.Type.LineString)


class CornerJob(WritingJob):
    _corners: CornerWriter
    _side_heading: str
    _made: tuple[str, DatedCrs] | None = None
    _string_limit: int | None = None

    def perform(self, run: Run) -> dict[str, Any]:
        path = _file_path(run)
        source, writer, rejected = self.begin(run, self.text_format)
        has_z = bool(QgsWkbTypes.hasZ(source.wkbType()))
        areas = path is not None and path.suffix.lower() != ".csv"
        corners = self._corners = CornerWriter(writer, self._dated_crs, has_z=has_z, areas=areas)
        run.tally.note(corners.sides_note, 0)
        crs = corners.crs.crs.with_height(corners.vertical) if corners.vertical else corners.crs.crs
        dated_crs = DatedCrs.holding(crs, corners.epoch)
        kind = QgsWkbTypes.Type.PointZ if has_z else QgsWkbTypes.Type.Point
        ours = self._fields(run)
        output = Sink(run, "OUTPUT", source.fields(), ours, kind, dated_crs.qgis, keeps_fid=False)
        self._string_limit, count = output.destination.longest_text, 0
        with self._open_file(run, path, source, ours) as file:
            for features, outlines in self._outlines(run, source, writer, rejected):
                attributes = attribute_columns(features)
                count += _add_points(output, attributes, outlines, with_z=has_z)
                if file:
                    file.add(attributes, outlines)
            if path and run.tally.rejected and not count:
                rejected.close()
                raise problems.NOTHING_WRITTEN.error(problem=run.tally.first_cause())
            output.close()
            run.tally.done = count
            results = finish(run, "EXPORTED_COUNT", output.id, rejected)
        for note in file.file.notes if isinstance(file, Sheet) else ():
            run.tally.note(note, 0)
        self._made = (output.id, dated_crs)
        return {**results, "FILE": str(path)} if path else results

    def batches(
        self, run: Run, source: QgsProcessingFeatureSource
    ) -> Iterator[tuple[range, list[QgsFeature]]]:
        """By their count of corners, so that memory does not grow with the size of the shapes."""
        for rows, features in run.features(source):
            start = corners = 0
            for stop, feature in enumerate(features, 1):
                geometry = feature.geometry()
                corners += 0 if geometry.isNull() else geometry.constGet().nCoordinates()
                if corners >= _CORNERS_AT_ONCE or stop == len(features):
                    run.stop_if_cancelled()
                    yield rows[start:stop], features[start:stop]
                    start, corners = stop, 0

    def write(self, writer: Writer, features: list[QgsFeature], times: Times) -> list[Any]:
        outlines = self._corners.write(map(QgsFeature.geometry, features), times)
        return list(map(self._fitted, outlines)) if self._string_limit else outlines

    def conclude(self, context: QgsProcessingContext) -> None:
        if self._made is None:
            return
        name = self._made[0]
        restore_crs(context, *self._made)
        layer = context.getMapLayer(name)
        if layer is None and context.willLoadLayerOnCompletion(name):
            layer = QgsProcessingUtils.mapLayerFromString(name, context)
        if isinstance(layer, QgsVectorLayer):
            label_corners(layer)
            layer.setFieldAlias(layer.fields().lookupField("iso_side"), self._side_heading)

    def _outlines(
        self, run: Run, source: QgsProcessingFeatureSource, writer: Writer, rejected: Sink
    ) -> Iterator[tuple[list[QgsFeature], Sequence[Any]]]:
        return (batch for batch in self.strings(run, source, writer, rejected) if batch[0])

    def _fitted(self, outline: Outline | Message) -> Outline | Message:
        """A string that is cut short may read as another place."""
        limit = self._string_limit or math.inf
        if isinstance(outline, Outline) and any(len(t.encode()) > limit for t in outline.texts):
            return output_problems.TEXT_NOT_HELD.note(limit=limit)
        return outline

    def _fields(self, run: Run) -> list[QgsField]:
        (name,) = unique_names([self.field_name(run)], FIELDS)
        fields = [make_field(*field) for field in FIELDS.items()]
        self._side_heading = Wording(self._corners).headings.side
        return [*fields, make_field(name)]

    def _open_file(
        self, run: Run, path: Path | None, source: QgsProcessingFeatureSource, ours: list[QgsField]
    ) -> contextlib.AbstractContextManager[Sheet | CornerPage | None]:
        if path is None:
            return contextlib.nullcontext()
        fields = extend_fields(run, source.fields(), ours)
        labels = [field.displayName() for field in fields.toList()[: -len(ours)]]
        if path.suffix.lower() in (".html", ".htm"):
            return open_page(path, self._corners, labels)
        lines = QgsWkbTypes.geometryType(source.wkbType()) == _LINES
        return open_sheet(path, self._corners, fields.names(), labels, lines=lines)


def _file_path(run: Run) -> Path | None:
    text = run.output_path("FILE")
    if text and Path(text).suffix.lower() not in _FORMATS:
        raise file_problems.UNKNOWN_FORMAT.error(names=".xlsx, .html, .csv")
    return Path(text) if text else None


def _add_points(
    output: Sink, attributes: Sequence[Sequence[Any]], outlines: Sequence[Outline], *, with_z: bool
) -> int:
    """Gives the count of the corners."""
    rows = Block([*repeated(attributes, outlines), *corner_columns(outlines)])
    xs, ys = joined(outline.xs for outline in outlines), joined(outline.ys for outline in outlines)
    order = repeat(LITTLE_ENDIAN)
    if with_z:
        zs = (math.nan if z is None else z for outline in outlines for z in outline.heights)
        wkbs = list(map(POINT_Z.pack, order, repeat(POINT_Z_TYPE), xs, ys, zs))
    else:
        wkbs = list(map(POINT.pack, order, repeat(POINT_TYPE), xs, ys))
    for start in range(0, len(rows), 2 * _CORNERS_AT_ONCE):
        some = slice(start, start + 2 * _CORNERS_AT_ONCE)
        output.add_rows(rows[some], wkbs[some])
    return len(rows)

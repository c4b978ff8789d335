"""The course that the three algorithms from strings to points share."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import QgsField, QgsProcessingContext, QgsWkbTypes

from ...crs.layers import DatedCrs, for_layer
from ...crs.model import Crs
from ...host.compat import make_field
from ...notation.arrangement import ALONE, Arrangement
from ...notation.messages import Kind, translatable
from ...reading.first_pass import FirstPass
from ...reading.placing import Placer
from ...reading.reader import Reader
from ...reading.rows import Rows
from ...reading.shapes import Geometry, ShapeBuilder, ShapeColumns
from ...reading.shapes import problems as shape_problems
from ...reading.shapes.columns import has_heights
from .. import problems
from ..outputs.destinations import Destination
from ..outputs.sinks import Sink, finish, rejection_fields, restore_crs
from ..run import Job, Run
from .imported_points import DETAIL_FIELDS, PointOutput
from .imported_shapes import ShapeOutput, ShapeTally

__all__ = ["FIRST_PASS_SHARE", "ReadingJob", "Rows", "Strings"]

FIRST_PASS_SHARE = 0.15
INPUT_CHANGED = Kind(
    "input-changed",
    translatable("The input changed while it was being read. Try again when nothing writes to it."),
)
_WKB_TYPES = {
    Geometry.POINTS: QgsWkbTypes.Type.Point,
    Geometry.LINES: QgsWkbTypes.Type.MultiLineString,
    Geometry.POLYGONS: QgsWkbTypes.Type.MultiPolygon,
}


class Strings(ABC):
    """Something to import. It is gone through twice, and reports the progress of each pass."""

    arrangement: Arrangement = ALONE
    crs: Crs | None = None  # one that the input names for all its rows, in place of DEFAULT_CRS
    keeps_fid = False  # after the first pass: whether its fid is a key of the points too
    must_yield = False  # whether it is an error if no string can be read

    @abstractmethod
    def texts(self) -> Iterator[Sequence[str]]:
        """The first pass, which gives the same texts as the second."""

    @abstractmethod
    def fields(self, *, rejected: bool) -> tuple[list[QgsField], list[QgsField]]:
        """After the first pass: the user's fields, and any of ours that ``Rows`` has after them."""

    @abstractmethod
    def rows(self) -> Iterator[Rows]:
        """The second pass."""


class _Fingerprint:
    """Tells whether two passes had the same texts, in whatever batches and order they came."""

    def __init__(self) -> None:
        self.count = self.total = 0

    def add(self, texts: Sequence[str]) -> None:
        self.count += len(texts)
        self.total += sum(map(hash, texts))


class ReadingJob(Job):
    @abstractmethod
    def open(self, run: Run) -> Strings:
        """The input."""

    def __init__(self, run: Run) -> None:
        self.register = run.register()
        self.transformer = run.transformer(self.register)
        self.default = run.dated_crs("DEFAULT_CRS", self.register)
        target = run.dated_crs("TARGET_CRS", self.register)
        self._target = target and for_layer(target)
        self._geometry = Geometry.of(run.choice("GEOMETRY"))
        self._made: tuple[str, DatedCrs] | None = None

    def perform(self, run: Run) -> dict[str, Any]:
        strings = self.open(run)
        reader = Reader(
            self.register,
            strings.crs or (self.default and self.default.crs),
            strict=run.flag("STRICT"),
            arrangement=strings.arrangement,
        )
        first_pass = FirstPass(reader, self.transformer, self._target, run.stop_if_cancelled)
        first, second = _Fingerprint(), _Fingerprint()
        for texts in strings.texts():
            first_pass.add(texts)
            first.add(texts)
        dated_crs = first_pass.dated_crs
        destination = Destination.of(run, "OUTPUT")
        placer = Placer(
            reader,
            self.transformer,
            run.tally if self._geometry is Geometry.POINTS else ShapeTally(run.tally),
            *dated_crs,
            details=run.flag("DETAILS"),
            needs_heights=first_pass.heights and not destination.holds_missing_heights,
            interrupt=run.stop_if_cancelled,
        )
        features, output, rejected = self._open_outputs(run, strings, first_pass)
        for rows in strings.rows():
            second.add(rows.texts)
            if second.count > first.count:
                break
            features.add(rows, placer.place(rows.sound_texts))
        if (second.count, second.total) != (first.count, first.total):
            raise INPUT_CHANGED.error()
        features.finish()
        if output is None:
            rejected.close()
            raise problems.NOTHING_READ.error(problem=run.tally.first_cause())
        output.close()
        self._made = (output.id, self._note_layer(run, dated_crs, placer))
        return finish(run, "IMPORTED_COUNT", output.id, rejected)

    def _open_outputs(
        self, run: Run, strings: Strings, first_pass: FirstPass
    ) -> tuple[PointOutput | ShapeOutput, Sink | None, Sink]:
        """What makes the features, the layer if there is to be one, and the rejected rows."""
        given, ours = strings.fields(rejected=True)
        columns = self._shape_columns(run, given, ours)
        with_z = first_pass.heights
        if columns and not with_z and has_heights(columns, strings.rows()):
            with_z = True
            run.tally.note(shape_problems.HEIGHTS_FROM_COLUMN.note(), 0)
        ours += [make_field("iso_shape", "integer")] if columns else []
        fid = strings.keeps_fid
        rejected = Sink(run, "REJECTED", given, ours + rejection_fields(), keeps_fid=fid)
        output, dated_crs = None, first_pass.dated_crs
        if first_pass.found or not strings.must_yield:
            given, ours = strings.fields(rejected=False)
            ours += [make_field(*field) for field in DETAIL_FIELDS.items() if run.flag("DETAILS")]
            kind = _WKB_TYPES[self._geometry]
            kind = QgsWkbTypes.addZ(kind) if with_z else kind
            output = Sink(run, "OUTPUT", given, ours, kind, dated_crs.qgis, keeps_fid=fid)
        if columns is None:
            return PointOutput(run, output, rejected, with_z=with_z), output, rejected
        builder = ShapeBuilder(self._geometry, dated_crs.crs.ground, with_z=with_z)
        columns = columns if with_z else columns._replace(height=None)
        return ShapeOutput(run, output, rejected, builder, columns), output, rejected

    def _shape_columns(
        self, run: Run, given: list[QgsField], ours: list[QgsField]
    ) -> ShapeColumns | None:
        """None where the import makes points."""
        group_by = run.text("GROUP_BY") if run.raw("GROUP_BY") is not None else ""
        if self._geometry is Geometry.POINTS:
            if group_by:
                run.tally.note(shape_problems.GROUP_UNUSED.note(), 0)
            return None
        if any(field.name() == "iso_column" for field in ours):
            raise shape_problems.SEVERAL_COLUMNS.error()
        return ShapeColumns.find([field.name() for field in given], group_by)

    def conclude(self, context: QgsProcessingContext) -> None:
        if self._made:
            restore_crs(context, *self._made)

    def _note_layer(self, run: Run, dated_crs: DatedCrs, placer: Placer) -> DatedCrs:
        """Say what the layer's CRS cannot, and give the frame with the datum that its Z has."""
        crs = dated_crs.crs
        if self.transformer.is_tied(crs.ground):
            run.tally.note(problems.UNTIED_LAYER.note(crs=crs.label), 0)
        if crs.vertical and crs.whole:
            return dated_crs
        vertical = placer.vertical
        if vertical is None:
            return dated_crs._replace(crs=crs.ground.crs)
        if vertical.own:
            run.tally.note(problems.HEIGHTS_OF.note(crs=vertical.label), 0)
        return dated_crs._replace(crs=crs.with_height(vertical.in_metres_up))

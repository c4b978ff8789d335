"""The course that the three algorithms from strings to points share."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsField,
    QgsProcessingContext,
    QgsWkbTypes,
)

from ...crs.layers import DatedCrs, for_layer
from ...crs.model import Crs
from ...files import Block, columns_of
from ...host.compat import make_field, to_qt
from ...host.i18n import explain, say
from ...notation.arrangement import ALONE, Arrangement
from ...notation.messages import Message
from ...reading.first_pass import FirstPass
from ...reading.geometries import to_wkb
from ...reading.placing import Detail, Placed, Placer
from ...reading.reader import Reader, diagnose
from .. import problems
from ..outputs import problems as output_problems
from ..outputs.destinations import Destination
from ..outputs.sinks import Sink, finish, rejection_fields, restore_crs
from ..run import Job, Run

FIRST_PASS_SHARE = 0.15
_DETAILS = {
    "iso_crs": "text",
    "iso_resolution": "real",
    "iso_epoch": "real",
    "iso_time": "text",
    "iso_datetime": "datetime",
    "iso_note": "text",
}


class Rows(NamedTuple):
    """One entry for each string. ``given`` is what is kept of a row that is rejected."""

    numbers: Sequence[int]
    texts: Sequence[str]
    values: Sequence[list[Any]]
    given: Sequence[list[Any]]
    problems: Mapping[int, Message]


class Strings(ABC):
    """Something to import. It is gone through twice, and reports the progress of each pass."""

    arrangement: Arrangement = ALONE
    crs: Crs | None = None  # one that the input names for all its rows, in place of DEFAULT_CRS
    keeps_fid = False  # after the first pass: whether its fid is a key of the points too
    must_yield = False  # whether it is an error if no string can be read

    @abstractmethod
    def texts(self) -> Iterator[Sequence[str]]:
        """The first pass."""

    @abstractmethod
    def fields(self, *, rejected: bool) -> tuple[list[QgsField], list[QgsField]]:
        """After the first pass: the user's fields, and any of ours that ``Rows`` has after them."""

    @abstractmethod
    def rows(self) -> Iterator[Rows]:
        """The second pass."""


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
        for texts in strings.texts():
            first_pass.add(texts)
        dated_crs, details = first_pass.dated_crs, run.flag("DETAILS")
        destination = Destination.of(run, "OUTPUT")
        if not (destination.holds_any_crs or dated_crs.qgis.authid().startswith(("EPSG:", "OGC:"))):
            raise output_problems.CRS_NOT_HELD.error(crs=dated_crs.crs.label)
        placer = Placer(
            reader,
            self.transformer,
            run.tally,
            *dated_crs,
            details=details,
            needs_heights=first_pass.heights and not destination.holds_missing_heights,
            interrupt=run.stop_if_cancelled,
        )

        given, ours = strings.fields(rejected=True)
        fid = strings.keeps_fid
        rejected = Sink(run, "REJECTED", given, ours + rejection_fields(), keeps_fid=fid)
        output = None
        if first_pass.found or not strings.must_yield:
            given, ours = strings.fields(rejected=False)
            ours += [make_field(*field) for field in _DETAILS.items() if details]
            kind = QgsWkbTypes.Type.PointZ if first_pass.heights else QgsWkbTypes.Type.Point
            output = Sink(run, "OUTPUT", given, ours, kind, dated_crs.qgis, keeps_fid=fid)
        for rows in strings.rows():
            placed = placer.place(rows.texts)
            _reject(run, rejected, rows, placed)
            if output:
                _accept(run, output, rows, placed, with_z=first_pass.heights)
        if output is None:
            rejected.close()
            raise problems.NOTHING_READ.error(problem=run.tally.first_cause())
        output.close()
        self._made = (output.id, self._note_layer(run, dated_crs, placer, destination))
        return finish(run, "IMPORTED_COUNT", output.id, rejected)

    def conclude(self, context: QgsProcessingContext) -> None:
        if self._made:
            restore_crs(context, *self._made)

    def _note_layer(
        self, run: Run, dated_crs: DatedCrs, placer: Placer, where: Destination
    ) -> DatedCrs:
        """Say what the layer's CRS cannot, and give the frame with the datum that its Z has."""
        crs = dated_crs.crs
        if self.transformer.is_tied(crs.ground):
            run.tally.note(problems.UNTIED_LAYER.note(crs=crs.label), 0)
        if crs.vertical and crs.whole:
            if crs.vertical.own and where.suffix == ".shp":
                run.tally.note(output_problems.VERTICAL_DROPPED.note(crs=crs.vertical.label), 0)
            return dated_crs
        vertical = placer.vertical
        if vertical is None:
            return dated_crs._replace(crs=crs.ground.crs)
        if vertical.own:
            run.tally.note(problems.HEIGHTS_OF.note(crs=vertical.label), 0)
        return dated_crs._replace(crs=crs.with_height(vertical.in_metres_up))


def _reject(run: Run, sink: Sink, rows: Rows, placed: Placed) -> None:
    records = []
    for index, problem in sorted({**placed.failures, **rows.problems}.items()):
        problem = diagnose(rows.texts[index], problem)
        run.tally.reject(rows.numbers[index], problem)
        records.append([*rows.given[index], rows.numbers[index], explain(problem)])
    sink.add_rows(records)


def _accept(run: Run, sink: Sink, rows: Rows, placed: Placed, *, with_z: bool) -> None:
    records = rows.values
    if placed.failures or len(placed.rows) != len(records):
        records = Block(
            [[column[index] for index in placed.rows] for column in columns_of(records)]
        )
    if placed.details:
        shared: dict[object, list[Any]] = {}
        records = [row + _details(detail, shared) for row, detail in zip(records, placed.details)]
    sink.add_rows(records, to_wkb(placed, with_z=with_z))
    run.tally.done += len(records)


def _details(detail: Detail, shared: dict[object, list[Any]]) -> list[Any]:
    reading, epoch, notes = detail
    key = (id(reading), epoch, *map(id, notes))
    if key not in shared:
        shared[key] = [
            reading.crs.code or reading.crs.name,
            reading.resolution,
            epoch,
            reading.time.text if reading.time else None,
            to_qt(reading.moment),
            " ".join(map(say, notes)) or None,
        ]
    return shared[key]

"""Placed rows to the features of a layer of lines or polygons."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...host.i18n import explain, say
from ...host.tally import Tally
from ...notation.messages import Message
from ...notation.problems import SEQUENCE
from ...reading.placing import Placed
from ...reading.rows import Rows
from ...reading.shapes import Grouper, Shape, ShapeBuilder, ShapeColumns, problems
from ...reading.shapes.centred import named_row
from ...reading.shapes.columns import name_in
from ...reading.shapes.grouping import Group
from ..outputs.sinks import Sink
from ..run import BATCH, Run
from .imported_points import detail_columns

_LOGGED_SHAPES = 50


class ShapeTally(Tally):
    """Passes on the placer's notes but one: a sequence is no news where shapes were asked for."""

    def __init__(self, tally: Tally) -> None:
        super().__init__()
        self._tally = tally

    def note(self, message: Message, count: int = 1) -> None:
        if message.kind is not SEQUENCE:
            self._tally.note(message, count)


class ShapeOutput:
    def __init__(
        self,
        run: Run,
        output: Sink | None,
        rejected: Sink,
        builder: ShapeBuilder,
        columns: ShapeColumns,
    ) -> None:
        self._run, self._output, self._rejected = run, output, rejected
        self._grouper, self._builder = Grouper(columns), builder
        self._warned = 0

    def add(self, rows: Rows, placed: Placed) -> None:
        self._write(self._grouper.add(rows, placed))

    def finish(self) -> None:
        self._write(self._grouper.finish())
        if self._warned > _LOGGED_SHAPES:
            more = problems.MORE_WARNINGS.note(count=self._warned - _LOGGED_SHAPES)
            self._run.tally.note(more, 0)

    def _write(self, groups: Iterable[Group]) -> None:
        records, wkbs = [], []
        for shape in map(self._builder.build, groups):
            if shape.wkb is None:
                self._reject(shape)
                continue
            records.append(shape_attributes(shape))
            wkbs.append(shape.wkb)
            if shape.warnings:
                self._warn(shape)
        if self._output:
            self._output.add_rows(records, wkbs)
            self._run.tally.done += len(records)

    def _warn(self, shape: Shape) -> None:
        self._warned += 1
        for warning in shape.warnings if self._warned <= _LOGGED_SHAPES else ():
            self._run.tally.note(warning, 0)

    def _reject(self, shape: Shape) -> None:
        """Every row is rejected, and the log names the first faulty one."""
        numbers, (faulty, cause) = shape.numbers, next(iter(shape.causes.items()))
        self._run.tally.reject(faulty, cause)
        self._run.tally.rejected += len(numbers) - 1
        shared, records = explain(cause._replace(span=None)), []
        for (batch, row), number in zip(shape.rows(), numbers):
            own = shape.causes.get(number)
            problem = explain(own) if own else shared
            records.append([*batch.rows.given[row], numbers[0], number, problem])
            if len(records) == BATCH:
                self._rejected.add_rows(records)
                records = []
        self._rejected.add_rows(records)


def shape_attributes(shape: Shape) -> list[Any]:
    """The first row's fields. Of the details, the resolution and the notes are of all corners."""
    stretches = shape.group.stretches
    batch, row, _ = stretches[0]
    values = list(batch.rows.values[row])
    if (named := named_row(stretches)) and named != (batch, row):
        # What stands beside a name on a middle row is the shape's too.
        beside = zip(named[0].rows.values[named[1]], batch.rows.given[row])
        values[: len(batch.rows.given[row])] = [
            own if name_in(cell) else other for own, (other, cell) in zip(values, beside)
        ]
    if not batch.placed.details:
        return values
    details = [
        one for stretch in stretches for one in stretch.batch.placed.details[stretch.corners]
    ]
    crs, _, epoch, time, moment, _ = (column[0] for column in detail_columns(details[:1]))
    plans = {detail.reading.plan for detail in details}
    resolution = max(plan.resolution or 0 for plan in plans)
    notes = {
        id(note): note for detail in details for note in detail.notes if note.kind is not SEQUENCE
    }
    said = dict.fromkeys(map(say, (*shape.warnings, *notes.values())))
    return [*values, crs, resolution, epoch, time, moment, " ".join(said) or None]

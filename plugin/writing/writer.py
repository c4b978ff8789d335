"""The one writer: from points to text."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from operator import eq
from typing import Any, Union

from ..crs import problems as crs_problems
from ..crs.layers import DatedCrs
from ..crs.model import Crs, Points, calendar
from ..crs.transformer import Notes, Transformer
from ..host.i18n import decimal_mark
from ..host.tally import Tally
from ..notation.compose import Template
from ..notation.digits import Failures
from ..notation.messages import Iso6709Error, Message
from ..notation.model import Axis, Part, Role, Text, Value
from ..notation.text_format import DEFAULT_RESOLUTION, TextFormat, epoch_text
from . import problems
from .batch import Batch, Precision, rows_by_key
from .crs_naming import Naming, name_crss

Result = Union[str, Message]

_CACHED = 1024


class Writer:
    """Keeps what it has decided, so that a point costs little once a like one has been written."""

    def __init__(
        self,
        transformer: Transformer,
        tally: Tally,
        text_format: TextFormat,
        target: DatedCrs | None = None,
        vertical: Crs | None = None,
    ) -> None:
        """Without a ``target``, points stay in their own CRS. ``vertical`` labels a bare z."""
        self.transformer, self.tally, self.text_format = transformer, tally, text_format
        self.target = target.crs if target else None
        self.target_epoch = target.epoch if target else None
        self.vertical = vertical
        self.mark = decimal_mark()
        self.resolution = text_format.resolution or DEFAULT_RESOLUTION
        self._precision = Precision(text_format.default_angles, self.resolution, self.resolution)
        self.naming = lru_cache(_CACHED)(self._naming)
        self.course = lru_cache(_CACHED)(self._course)

    def write(
        self, batch: Batch, precision: Precision | None = None, own_height: bool = False
    ) -> list[Result]:
        """The text of each point, or why it has none."""
        try:
            course = self.course(batch.points.crs, bool(batch.points.zs), precision, own_height)
        except Iso6709Error as error:
            return [error.message] * len(batch.points.xs)
        return course.write(batch)

    def join(self, results: Sequence[Result]) -> Result:
        """Several points as one text, or the first failure. People get one to a line (Annex D)."""
        texts: Any = results
        if Message in map(type, results):
            return next(result for result in results if isinstance(result, Message))
        return ("\n" if self.text_format.notation.human or self.text_format.xml else "").join(texts)

    def _naming(self, source: Crs, has_z: bool, own_height: bool = False) -> Naming:
        """Raises ``Iso6709Error`` if no point of ``source`` can be written."""
        return name_crss(
            source, self.target, self.vertical, self.text_format, has_z=has_z, own_height=own_height
        )

    def _course(
        self, source: Crs, has_z: bool, precision: Precision | None = None, own_height: bool = False
    ) -> Course:
        """Raises ``Iso6709Error`` if no point of ``source`` can be written."""
        naming = self.naming(source, has_z, own_height)
        return Course(self, naming, precision or self._precision)


class Course:
    """The way from one CRS to text: a transformation, and then a template."""

    def __init__(self, writer: Writer, naming: Naming, precision: Precision) -> None:
        self._writer, self._naming, self._precision = writer, naming, precision
        axes = [axis for part in naming.parts for axis in part.axes]
        self._slots = [axis.slot for axis in axes]
        units = {axis.slot: axis.unit for axis in axes}
        self._keeps_units = [units.get(slot) == u for slot, (u, _) in enumerate(precision.given)]
        self._has_time_axis = any(axis.role is Role.TIME for axis in naming.target.axes)
        self._holds_time = writer.text_format.holds_time
        self._takes_z = naming.target.vertical is not None or naming.source.geocentric
        self._target_epoch = epoch_text(writer.target_epoch)
        chosen = writer.text_format.epoch
        self._move = writer.transformer.prepare(
            naming.source, naming.target, chosen or writer.target_epoch, strict_epoch=bool(chosen)
        )
        self._template = lru_cache(_CACHED)(self._make_template)
        # Whether one template serves every point that comes with no epoch or time of its own.
        heights = naming.source.vertical, naming.target.vertical
        same_heights = not (heights[0] and heights[1]) or heights[0].shares_datum(heights[1])
        self.is_uniform = same_heights and not (self._has_time_axis or self._target_epoch)

    def write_one(self, x: float, y: float, z: float | None) -> str:
        """A bare point on a uniform course, with no sorting of rows. Raises ``Iso6709Error``."""
        zs = [z] if z is not None and self._takes_z else None
        moved = self._move.carry([x], [y], zs, None)
        if moved.failures:
            raise Iso6709Error(moved.failures[0])
        numbers = moved.xs, moved.ys, moved.zs
        text = self._template(False, None, ()).fill_one([numbers[s or 0] for s in self._slots])
        for note in (*moved.notes, *self._naming.notes):
            self._writer.tally.note(note)
        return text

    def write(self, batch: Batch) -> list[Result]:
        """The text of each point, or why it has none."""
        _, xs, ys, zs, epochs = batch.points
        moved, failures, notes = self._move.run(xs, ys, zs if self._takes_z else None, epochs)
        if self._target_epoch and not batch.epochs:
            batch = batch._replace(epochs=[self._target_epoch] * len(xs))
        results: list[Result] = [""] * len(xs)
        if len(failures) < len(results):
            results, faults = self._fill(batch, moved)
            failures = {**faults, **failures}
        apart = self._write_unchanged_heights(batch, notes, failures) if notes else {}
        apart.update(failures)
        for row, result in apart.items():
            results[row] = result
        self._count(batch, notes, apart)
        return results

    def _fill(self, batch: Batch, moved: Points) -> tuple[list[Any], Failures]:
        """Rows need different templates where only some have a time, or a number unchanged."""
        count = len(moved.xs)
        traits = [list(map(bool, batch.times)) or [False] * count]
        for keeps_unit, new, old in zip(self._keeps_units, moved[1:4], batch.points[1:4]):
            traits.append(
                list(map(eq, new, old)) if keeps_unit and new and old else [False] * count
            )
        if all(trait.count(trait[0]) == count for trait in traits):
            timed, *unchanged = (trait[0] for trait in traits)
            return self._fill_alike(batch, moved, timed, tuple(unchanged))
        texts, failures = [""] * count, {}
        for rows in rows_by_key(zip(*traits)):
            some, faults = self._fill(batch.select(rows), moved.select(rows))
            failures.update({rows[index]: fault for index, fault in faults.items()})
            for row, text in zip(rows, some):
                texts[row] = text
        return texts, failures

    def _fill_alike(
        self, batch: Batch, moved: Points, timed: bool, unchanged: tuple[bool, ...]
    ) -> tuple[list[str], Failures]:
        if self._has_time_axis and not timed:
            failure = problems.NEEDS_TIME.note(crs=self._naming.target.label)
            return [""] * len(moved.xs), dict.fromkeys(range(len(moved.xs)), failure)
        numbers: list[Any] = [moved.xs, moved.ys, moved.zs]
        for slot, exact in enumerate(batch.exact):
            if unchanged[slot]:
                numbers[slot] = exact
        columns = [batch.times if slot is None else numbers[slot] for slot in self._slots]
        time_crs = None
        if timed and self._holds_time and not self._has_time_axis:  # It is a component of its own.
            time_crs = batch.calendar
            columns.append(batch.times)
        template = self._template(bool(batch.epochs), time_crs, unchanged)
        return template.fill([*columns, batch.epochs])

    def _make_template(
        self, dated: bool, time_crs: str | None, unchanged: tuple[bool, ...]
    ) -> Template:
        def blank(axis: Axis) -> Value:
            if axis.slot is None:
                return Text("")
            return self._precision.blank(axis, unchanged=bool(unchanged and unchanged[axis.slot]))

        parts = list(self._naming.parts)
        if time_crs:
            parts.append(Part((), calendar(time_crs).axes, time_crs))
        parts = [part._replace(values=tuple(map(blank, part.axes))) for part in parts]
        parts[0] = parts[0]._replace(epoch="0" if dated else "")
        text_format = self._writer.text_format
        return Template(None if text_format.xml else text_format.notation, parts, self._writer.mark)

    def _write_unchanged_heights(
        self, batch: Batch, notes: Notes, failures: Failures
    ) -> dict[int, Result]:
        """A height that could not be transformed must not get the target's label."""
        results: dict[int, Result] = {}
        for note in [note for note in notes if note.kind is crs_problems.HEIGHT_UNCHANGED]:
            rows = [row for row in notes[note] if row not in failures]
            if self._naming.target.geocentric:  # It cannot hold a height of another datum.
                results.update(dict.fromkeys(rows, problems.NOT_ELLIPSOIDAL.note()))
            elif rows:
                self._writer.tally.note(note, len(rows))
                results.update(
                    zip(rows, self._writer.write(batch.select(rows), self._precision, True))
                )
        return results

    def _count(self, batch: Batch, notes: Notes, apart: dict[int, Result]) -> None:
        """Tally the notes of the points that were written here."""
        every = range(len(batch.points.xs))
        found: list[tuple[Message, Sequence[int]]] = list(notes.items())
        found += [(note, every) for note in self._naming.notes]
        if batch.epochs and not self._holds_time:
            found.append((problems.EPOCH_LEFT_OUT.note(), every))
        if batch.times and not self._holds_time:
            found.append((problems.TIME_LEFT_OUT.note(), [i for i in every if batch.times[i]]))
        for note, rows in found:
            if written := len(rows) - (len(apart.keys() & rows) if apart else 0):
                self._writer.tally.note(note, written)

"""The one writer: from points to text."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Union

from ..crs import problems as crs_problems
from ..crs.layers import DatedCrs
from ..crs.model import Crs, Points, calendar
from ..crs.transformer import Transformer
from ..host.i18n import decimal_mark
from ..host.tally import Tally
from ..notation.columns import write_alike
from ..notation.compose import compose, measure, plain_numbers
from ..notation.messages import Iso6709Error, Message
from ..notation.model import Angles, Axis, Coordinate, Part, Role, Text, Value
from ..notation.text_format import DEFAULT_RESOLUTION, TextFormat, epoch_text
from ..reading.reader import Time
from . import problems
from .crs_naming import Plan, make_plan

Result = Union[str, Message]
Digits = Callable[[float, Axis], Coordinate]


class Writer:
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
        self._target_epoch = target.epoch if target else None
        self.vertical = vertical
        self._mark = decimal_mark()
        self.plan = lru_cache(maxsize=1024)(self._plan)

    def write(
        self,
        points: Points,
        epoch: str = "",
        times: Sequence[Time | None] | None = None,
        digits: Digits | None = None,
        *,
        own_height: bool = False,
    ) -> list[Result]:
        """The text of each point, or why it has none. ``epoch`` is the one to write."""
        count = len(points.xs)
        try:
            plan = self.plan(points.crs, bool(points.zs), own_height)
        except Iso6709Error as error:
            return [error.message] * count
        zs = points.zs if plan.has_height or plan.source.geocentric else None
        moved, failures, notes = self.transformer.move(
            points._replace(crs=plan.source, zs=zs), plan.target, self._target_epoch
        )
        epoch = epoch or epoch_text(self._target_epoch)
        if plan.target.geocentric:  # It has no way to write a height of another datum.
            for note in [note for note in notes if note.kind is crs_problems.HEIGHT_UNCHANGED]:
                failures.update(dict.fromkeys(notes.pop(note), problems.NOT_ELLIPSOIDAL.note()))
        results = self._compose(plan, moved, failures, epoch, times, digits)
        skipped = set(failures)
        for note, indices in notes.items():
            # A height that could not be transformed must not get the target's label.
            if note.kind is crs_problems.HEIGHT_UNCHANGED and not own_height:
                skipped.update(indices)
                own_times = times and [times[index] for index in indices]
                again = self.write(
                    points.select(indices), epoch, own_times, digits, own_height=True
                )
                for index, result in zip(indices, again):
                    results[index] = result
                self.tally.note(note, len(indices))
        notes.update(dict.fromkeys(plan.notes, range(count)))
        if not self.text_format.holds_time:
            notes[problems.EPOCH_LEFT_OUT.note()] = range(count if epoch else 0)
            notes[problems.TIME_LEFT_OUT.note()] = [i for i, t in enumerate(times or ()) if t]
        for note, indices in notes.items():
            if written := len(indices) - (len(skipped.intersection(indices)) if skipped else 0):
                self.tally.note(note, written)
        return results

    def join(self, texts: Sequence[str]) -> str:
        """Several points as one text. People get one to a line (2008 Annex D)."""
        return ("\n" if self.text_format.notation.human or self.text_format.xml else "").join(texts)

    def _plan(self, source: Crs, has_z: bool, own_height: bool = False) -> Plan:
        return make_plan(
            source, self.target, self.vertical, self.text_format, has_z=has_z, own_height=own_height
        )

    def _compose(
        self,
        plan: Plan,
        points: Points,
        failures: dict[int, Message],
        epoch: str,
        times: Sequence[Time | None] | None,
        digits: Digits | None,
    ) -> list[Result]:
        """Adds the points that cannot be written to ``failures``."""
        columns = [points.xs, points.ys, points.zs or ()]
        results: list[Result] = [""] * len(points.xs)
        doubtful = set(range(len(results)))
        axes = plan.parts[0].axes
        if len(results) > 1 and not (failures or times or digits) and self._is_plain(plan):
            doubtful = set()
            sample = self._text(plan, [0.0] * 3, epoch, None, self._measure)
            ordered = [columns[axis.slot or 0] for axis in axes]
            results[:] = write_alike(sample, axes, ordered, doubtful)
        for index in doubtful.difference(failures):
            values = [column[index] for column in columns if column]
            try:
                time = times[index] if times else None
                results[index] = self._text(plan, values, epoch, time, digits or self._measure)
            except Iso6709Error as error:
                failures[index] = error.message._replace(span=None)
        for index, message in failures.items():
            results[index] = message
        return results

    def _is_plain(self, plan: Plan) -> bool:
        """Whether each string is just decimal numbers, followed by a text that they all share."""
        axes = plan.parts[0].axes
        return (
            len(plan.parts) == 1
            and not (self.text_format.notation.human or self.text_format.xml)
            and all(axis.slot is not None and not axis.backwards for axis in axes)
            and (
                self.text_format.default_angles is Angles.DEGREES
                or not any(a.in_degrees for a in axes)
            )
        )

    def _measure(self, value: float, axis: Axis) -> Coordinate:
        text_format = self.text_format
        return measure(
            value, axis, text_format.default_angles, text_format.resolution or DEFAULT_RESOLUTION
        )

    def _text(
        self, plan: Plan, values: Sequence[float], epoch: str, time: Time | None, digits: Digits
    ) -> str:
        if not all(abs(value) < 1e15 for value in values):
            raise problems.NOT_FINITE.error()
        parts = list(plan.parts)
        timed = any(axis.role is Role.TIME for axis in plan.target.axes)
        if timed and not time:
            raise problems.NEEDS_TIME.error(crs=plan.target.label)
        if time and self.text_format.holds_time and not timed:
            parts.append(Part((), calendar(time.calendar).axes, time.calendar))

        def value_on(axis: Axis) -> Value:
            if axis.slot is None:
                return Text(time.text if time else "")
            return digits(values[axis.slot], axis)

        parts = [part._replace(values=tuple(map(value_on, part.axes))) for part in parts]
        if self.text_format.xml:
            return f"{plain_numbers(parts[0])} <{parts[0].identifier}>"
        parts[0] = parts[0]._replace(epoch=epoch)
        return compose(self.text_format.notation, parts, self._mark)

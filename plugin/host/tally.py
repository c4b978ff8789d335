"""Counts what happened in a run, so that the log says each thing once."""

from __future__ import annotations

from ..notation import problems as syntax
from ..notation.messages import Kind, Message, translatable
from .i18n import explain, say, tr

IN_ROW = Kind("in-row", translatable("Row {row}: {problem}"))

_FIRST_CAUSES = 5
_DISTINCT_NOTES = 200


def is_warning(message: Message) -> bool:
    return message.kind.warns


def is_doubt(message: Message) -> bool:
    """Whether it warns of where a point is, and not of how its string was spelt."""
    return message.kind.warns and message.span is None


class Tally:
    def __init__(self) -> None:
        self._notes: dict[object, tuple[Message, int]] = {}
        self.done = 0
        self.rejected = 0
        self.causes: list[tuple[int, Message]] = []

    def note(self, message: Message, count: int = 1) -> None:
        """A count of 0 is for a note about the run as a whole."""
        # A note about characters of a string counts by its kind, whatever they were.
        key: object = message.code if message.span else message[:2]
        if key not in self._notes and len(self._notes) >= _DISTINCT_NOTES:
            key = message.code
        first, total = self._notes.get(key, (message, 0))
        self._notes[key] = (first, total + count)

    def reject(self, row: int, message: Message) -> None:
        self.rejected += 1
        if len(self.causes) < _FIRST_CAUSES:
            self.causes.append((row, message))

    def first_cause(self) -> Message:
        if not self.causes:
            return syntax.EMPTY.note()
        return IN_ROW.note(row=self.causes[0][0], problem=self.causes[0][1])

    @property
    def warnings(self) -> list[Message]:
        return [message for message, _ in self._notes.values() if is_warning(message)]

    @property
    def doubts(self) -> list[Message]:
        return list(filter(is_doubt, self.warnings))

    def lines(self) -> list[tuple[str, bool]]:
        """Each line for the log, and whether it is a warning."""
        counted = tr("{note} (points: {count})")
        lines = [
            (counted.format(note=say(note), count=count) if count else say(note), is_warning(note))
            for note, count in self._notes.values()
        ]
        if self.rejected:
            lines.append((tr("Rejected rows: {count}").format(count=self.rejected), True))
        return lines + [
            (tr(IN_ROW.template).format(row=row, problem=explain(cause)), True)
            for row, cause in self.causes
        ]

"""Runs the standards' abstract tests on a string (2008 Annex A, 2022 Annex В)."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..crs import problems as crs_problems
from ..crs import wkt
from ..crs.identifiers import is_standard, write_identifier
from ..crs.transformer import Transformer
from ..host.i18n import decimal_mark
from ..host.tally import is_warning
from ..notation import problems as syntax
from ..notation.arrangement import ALONE
from ..notation.compose import compose
from ..notation.messages import Iso6709Error, Message, Notation
from ..notation.model import Form, Location
from ..notation.questions import Questions
from ..register.lookup import Register
from . import problems
from .interpretation import Interpreter, locate
from .reader import Reader, Reading

CONFORMS, TOLERATED, INVALID = "conforms", "tolerated", "invalid"

# The string may be right, and name a register that we do not have.
_UNRESOLVED = (
    crs_problems.UNKNOWN_CRS,
    crs_problems.NEWER_CRS,
    crs_problems.AMBIGUOUS_CRS,
    crs_problems.UNKNOWN_ZONE,
    crs_problems.CHANGED_ZONE,
)
# Mending these would drop or invent something.
_UNCERTAIN = (
    syntax.UNNAMED_HEIGHT,
    syntax.NO_HEIGHT,
    syntax.MIXED_FORMS,
    syntax.TRAILING_TEXT,
    syntax.SEQUENCE,
)


class Judgement(NamedTuple):
    """``faults`` decide the verdict. ``remarks`` are what else the supplier should hear."""

    verdict: str
    notation: Notation | None
    faults: tuple[Message, ...] = ()
    remarks: tuple[Message, ...] = ()
    suggestion: str | None = None
    # The tests that the string was put to in full, whatever came of them.
    tests: frozenset[str] = frozenset()


class Validator:
    def __init__(self, register: Register, transformer: Transformer) -> None:
        self._transformer = transformer
        self._reader, self._interpreter = Reader(register), Interpreter(register)

    def judge(self, text: str) -> Judgement:
        readings: list[Reading] = []
        faults: list[Message] = []
        remarks: list[Message] = []
        try:
            questions = Questions(text)
            locations = locate(questions, ALONE)
            for location in locations:
                try:
                    readings.append(Reading(self._interpreter.interpret(location, questions), text))
                except Iso6709Error as error:
                    if error.message.kind not in _UNRESOLVED:
                        raise
                    faults += location.notes
                    remarks.append(error.message)
                else:
                    faults += readings[-1].tolerated
                    remarks += self._remarks(readings[-1])
        except Iso6709Error as error:
            recognised = error.message.kind not in (syntax.EMPTY, syntax.NOT_A_POINT)
            return Judgement(
                INVALID, error.message.notation if recognised else None, (error.message,)
            )
        resolved = len(readings) == len(locations)
        mendable = resolved and faults and not any(note.kind in _UNCERTAIN for note in faults)
        return Judgement(
            TOLERATED if faults else CONFORMS,
            locations[0].notation,
            _distinct(faults),
            _distinct(remarks),
            self._mend(readings[0]) if mendable else None,
            frozenset(test for location in locations for test in _tests(location, resolved)),
        )

    def _remarks(self, reading: Reading) -> list[Message]:
        """Raises if the coordinates cannot be meant as they stand."""
        notes = [*reading.warnings, *reading.crs.notes]
        if reading.crs.horizontal:
            _, failures, found = self._transformer.move(reading.points(), reading.crs)
            if failures:
                raise Iso6709Error(failures[0]).within(reading.location.notation)
            notes += filter(is_warning, found)
        unnamed = problems.NO_CRS_NAMED.note()._replace(notation=reading.location.notation)
        return [unnamed if note.kind is problems.DEFAULT_CRS else note for note in notes]

    def _mend(self, reading: Reading) -> str | None:
        notation = reading.location.notation
        named = bool(reading.location.components[0].identifiers)
        parts = []
        try:
            for part, crs in zip(reading.parts, reading.systems):
                name = part.identifier if named else ""
                if notation is Notation.MACHINE_2022 and not is_standard(name):
                    name = write_identifier(crs, Form.SHORT)
                parts.append(part._replace(identifier=name))
            text = compose(notation, parts, decimal_mark())
            return None if self._reader.read(text)[0].tolerated else text
        except Iso6709Error:
            return None


def _distinct(messages: Sequence[Message]) -> tuple[Message, ...]:
    first: dict[str, Message] = {}
    for message in messages:
        first.setdefault(message.code, message)
    return tuple(first.values())


def _tests(location: Location, resolved: bool) -> list[str]:
    if location.notation is Notation.HUMAN_2022:
        return ["В.2.3"] * resolved
    if location.notation is Notation.MACHINE_2022:
        return ["В.2.1", "В.2.2"] * resolved
    (component,) = location.components
    tests = ["A.1.2.1", "A.1.2.4", "A.1.2.6"]
    if component.identifiers and resolved:
        tests.append("A.1.2.3" if wkt.is_wkt(component.identifiers[0].text) else "A.1.2.2")
    return tests + ["A.1.2.5"] * (resolved and len(component.values) == 3)

"""The conforming string that means just what a faulty or an everyday one means."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..crs import WGS_84
from ..crs.identifiers import is_standard, write_identifier
from ..notation import problems as syntax
from ..notation.messages import Iso6709Error, Notation
from ..notation.model import Form, Part
from ..notation.plans import Alike
from ..register.lookup import Register
from . import problems
from .points import PointPlan
from .reader import Reader
from .restating import restate

# Mending these would drop or invent something.
_UNCERTAIN = (
    syntax.UNNAMED_HEIGHT,
    syntax.NO_HEIGHT,
    syntax.MIXED_FORMS,
    syntax.TRAILING_TEXT,
    problems.LIKE_DEGREES,
    problems.OTHER_HEIGHT,
)


class Suggester:
    def __init__(self, register: Register, *, named_by_table: bool = False) -> None:
        """``named_by_table`` says that texts without a CRS are known to be in the default one."""
        self._reader = Reader(register)
        self._named_by_table = named_by_table

    def suggest(self, alike: Alike[Any], points: Sequence[PointPlan]) -> list[str | None]:
        """A string for each of some like texts, or None where none is certain."""
        nothing: list[str | None] = [None] * len(alike.rows)
        point = points[0]
        notes = (*point.tolerated, *point.warnings)
        if len(points) > 1 or any(note.kind in _UNCERTAIN for note in notes):
            return nothing
        try:
            texts, failures = restate(alike, point, point.notation, self._named_parts(point))
            # They are all alike, so one stands for the rest.
            back = None if failures else self._reader.read_first(texts[0]).plan
        except Iso6709Error:
            return nothing
        sound = back and not back.tolerated and _meaning(back) == _meaning(point)
        return list(texts) if sound else nothing

    def _named_parts(self, point: PointPlan) -> list[Part]:
        """A string that names no CRS gets none, since that would be our guess."""
        unnamed = (problems.DEFAULT_CRS, problems.CHOSEN_CRS)
        assumed = any(note.kind in unnamed for note in point.warnings)
        parts = []
        for part, crs in zip(point.parts, point.systems):
            name = "" if assumed and not self._named_by_table else part.identifier
            if point.notation is Notation.MACHINE_2022:
                name = name if is_standard(name) else write_identifier(crs, Form.SHORT)
            elif point.location.numbers and name == WGS_84:
                name = "WGS_84"  # as we write it in 2008
            parts.append(part._replace(identifier=name))
        return parts


def _meaning(point: PointPlan) -> tuple[object, ...]:
    """All that decides the place, besides the numbers, which are written as they were read."""
    crs, vertical = point.crs, point.crs.vertical
    return (
        crs.horizontal,
        crs.geocentric,
        vertical and (vertical.surface, vertical.datum, vertical.metres),
        point.epoch is None,
        point.time is None,
    )

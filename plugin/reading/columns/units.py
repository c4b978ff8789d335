"""Headers that give their numbers another unit than the one in which they would be read."""

from __future__ import annotations

import re

from ...files.headings import words_of
from ...notation.messages import Message
from . import problems
from .candidates import Candidate
from .decision import Decision

_METRES = {
    **dict.fromkeys(("m", "metres", "meters", "м", "متر"), 1.0),
    **dict.fromkeys(("ft", "feet", "usft", "ftus"), 0.3048),
    **dict.fromkeys(("km", "км"), 1000.0),
}
_OTHER_ANGLES = {"rad", "radian", "radians", "рад", "радианы", "gon", "grads"}
# Survey software writes 21°01'42" as 21.0142.
_AFTER_THE_POINT = re.compile(r"(?i)\bd{1,3}[.,]mm|\bгг[.,]мм")


def other_unit(candidate: Candidate, decision: Decision) -> Message | None:
    """Why the columns must not be read unasked, if their header says so."""
    if decision.problem or decision.assumed is None:
        return None
    ground = decision.assumed.ground
    for column in (coordinate.main for coordinate in candidate.coordinates):
        name = " ".join(column.headings[-1:])
        words = words_of(name)
        if decision.arrangement.grid:
            # The survey foot and the international one count as the same.
            stated = _METRES.get(words[-1]) if words else None
            if stated and abs(stated / ground.axes[0].metres - 1) > 1e-3:
                return problems.OTHER_UNIT.note(name=column.name, crs=ground.label)
        elif column.is_plain and (_OTHER_ANGLES & {*words} or _AFTER_THE_POINT.search(name)):
            return problems.OTHER_UNIT.note(name=column.name, crs=ground.base.label)
    return None

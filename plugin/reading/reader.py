"""The one reader: from texts to coordinates in known CRSs."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from ..crs.model import Crs
from ..files import mangled
from ..notation import problems as syntax
from ..notation.arrangement import ALONE, Arrangement
from ..notation.messages import Iso6709Error, Message
from ..notation.plans import Alike, Plans, hold_quoted
from ..notation.questions import Questions
from ..register.lookup import Register
from . import problems
from .interpretation import CRS_LIMIT, Interpreter, locate
from .points import PointPlan, Reading, Time

__all__ = ["LikeTexts", "Reader", "Reading", "Time", "diagnose"]

LikeTexts = Alike[Sequence[PointPlan]]


class Reader:
    """Keeps its plans, so that a text costs little once a like one has been read."""

    def __init__(
        self,
        register: Register,
        default: Crs | None = None,
        *,
        strict: bool = False,
        arrangement: Arrangement = ALONE,
        crs_limit: int | None = CRS_LIMIT,
    ) -> None:
        self._interpreter = Interpreter(register, default, crs_limit)
        self._strict, self._arrangement = strict, self._interpreter.suited(arrangement)
        self._plans = Plans(self._understand)

    def read(self, text: str) -> list[Reading]:
        """Each point of one text. Raises ``Iso6709Error``."""
        return [Reading(plan, text) for plan in self._plans.meaning_of(text)]

    def read_first(self, text: str) -> Reading:
        return Reading(self._plans.meaning_of(text)[0], text)

    def group(
        self, texts: Sequence[str], interrupt: Callable[[], None] = lambda: None
    ) -> Iterator[LikeTexts]:
        """A column of texts, in groups that share the plans of their points, or a refusal."""
        return self._plans.group(texts, interrupt)

    def _understand(self, questions: Questions) -> Sequence[PointPlan]:
        locations = locate(questions, self._arrangement)
        points = [self._interpreter.interpret(location, questions) for location in locations]
        notes = [note for point in points for note in point.tolerated]
        if self._strict and notes:
            raise Iso6709Error(notes[0].wrapped(problems.STRICT))
        hold_quoted(questions, notes)
        return points


def diagnose(text: str, problem: Message) -> Message:
    """The problem, with advice if a spreadsheet seems to have spoiled the cell."""
    spoiled = (syntax.MISSING_SIGN, syntax.NO_LONGITUDE, syntax.NOT_A_POINT, syntax.EXPONENT)
    advice = mangled(text) if problem.kind in spoiled else None
    return problem.wrapped(problems.WITH_ADVICE, advice=advice) if advice else problem

"""The questions that the rules ask of a text's digits.

The rules see a text's shape freely, but the values of its numbers only through ``Questions``. So
what they make of one text holds for every text of that shape that gives the same answers.
"""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple, Union

from .messages import Span
from .numerals import Numeral


class Exceeds(NamedTuple):
    """Is a number larger in size than so many of its steps?"""

    numeral: Numeral
    limit: int

    def answer(self, text: str) -> bool:
        return abs(self.numeral.count_in(text)) > self.limit


class Passes(NamedTuple):
    """Does a part of the text, such as a date, pass a test?"""

    part: Span
    test: Callable[[str], bool]

    def answer(self, text: str) -> bool:
        return self.test(text[self.part[0] : self.part[1]])


Question = Union[Exceeds, Passes]


class Questions:
    """Answers for one text, and remembers what was asked. Spans count in the user's own text.

    Digits that were not set free, such as those of a CRS's code, must be the same in a like text.
    """

    def __init__(self, text: str) -> None:
        self.text = text
        self.answers: dict[Question, bool] = {}
        self._free: list[Span] = []

    def exceeds(self, numeral: Numeral, limit: Fraction | int) -> bool:
        """Whether the number's size is more than the limit."""
        steps = limit.numerator * numeral.steps // limit.denominator
        return steps < numeral.largest_count and self._ask(Exceeds(numeral, steps))

    def is_zero(self, numeral: Numeral) -> bool:
        return not self.exceeds(numeral, 0)

    def starts_with_zero(self, numeral: Numeral) -> bool:
        return self.is_zero(numeral.digits(0, 1))

    def passes(self, span: Span, test: Callable[[str], bool]) -> bool:
        """For a rule that is no limit. It costs a call for each row."""
        return self._ask(Passes(span, test))

    def set_free(self, span: Span) -> None:
        """Let a like text have other digits here: they are a value, or mean nothing."""
        self._free.append(span)

    def hold(self, span: Span) -> None:
        """Take back ``set_free``, where digits turn out to be part of a name."""
        self._free = [free for free in self._free if free[1] <= span[0] or span[1] <= free[0]]

    def held(self) -> list[Span]:
        """The parts of the text that were not set free."""
        spans, position = [], 0
        for start, end in sorted(self._free):
            if position < start:
                spans.append((position, start))
            position = max(position, end)
        return [*spans, (position, len(self.text))]

    def _ask(self, question: Question) -> bool:
        answer = self.answers[question] = question.answer(self.text)
        return answer

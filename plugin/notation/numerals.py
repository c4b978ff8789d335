"""A number as a recipe over a text's digits, which serves every text of the same shape."""

from __future__ import annotations

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from .messages import Span


class Numeral(NamedTuple):
    """Where a number stands in a text: its value is ``count_in(text) / steps``.

    Each term is a run of digits, from a start to an end, with the steps that its last digit is
    worth. In ``-21.05`` the terms are (1, 3, -100) and (4, 6, -1), and there are 100 steps.
    """

    terms: tuple[tuple[int, int, int], ...] = ()
    steps: int = 1

    @classmethod
    def of(cls, runs: Sequence[Span], decimals: int = 0) -> Numeral:
        """The decimal number whose digits are these runs, one after the other."""
        terms, worth = [], 1
        for start, end in reversed(runs):
            terms.append((start, end, worth))
            worth *= 10 ** (end - start)
        return cls(tuple(reversed(terms)), 10**decimals)

    def count_in(self, text: str) -> int:
        total = 0
        for start, end, worth in self.terms:
            total += int(text[start:end]) * worth
        return total

    def value_in(self, text: str) -> Fraction:
        return Fraction(self.count_in(text), self.steps)

    @property
    def negative(self) -> bool:
        """Whether the text gives it a minus sign, or a letter that stands for one."""
        return self.terms[0][2] < 0

    @property
    def largest_count(self) -> int:
        """The size that no count can pass, whatever the digits."""
        return sum([abs(worth) * (10 ** (end - start) - 1) for start, end, worth in self.terms])

    def digits(self, first: int, last: int, decimals: int = 0) -> Numeral:
        """The unsigned number in some of this one's digits, which are counted from 0."""
        runs, passed = [], 0
        for start, end, _ in self.terms:
            run = start + max(first - passed, 0), min(start + last - passed, end)
            if run[0] < run[1]:
                runs.append(run)
            passed += end - start
        return Numeral.of(runs, decimals)

    def times(self, factor: int, divisor: int = 1) -> Numeral:
        terms = tuple([(start, end, worth * factor) for start, end, worth in self.terms])
        return Numeral(terms, self.steps * divisor)

    def plus(self, other: Numeral) -> Numeral:
        steps = math.lcm(self.steps, other.steps)
        own, others = self.times(steps // self.steps), other.times(steps // other.steps)
        return Numeral(own.terms + others.terms, steps)


def sexagesimal(parts: Sequence[Numeral]) -> Numeral:
    """Degrees from degrees, minutes and seconds, or from as many of those as are given."""
    total = parts[0]
    for part, per_degree in zip(parts[1:], (60, 3600)):
        total = total.plus(part.times(1, per_degree))
    return total

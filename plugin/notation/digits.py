"""Rounds a column of numbers to a count of their last digit, and spells the counts out."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple, Union

import numpy as np

from . import problems
from .digit_tables import Array
from .messages import Iso6709Error, Kind, Message, translatable
from .model import Angles, Axis, Coordinate, Role

NOT_FINITE = Kind("not-finite", translatable("A coordinate is not a usable number."))

_FEW = 24  # Fewer numbers than this are quicker one by one than as an array.
_LARGEST = 1e15
_FLOAT_ERROR = 1e-15  # of a product of floats, as a share of it
_LARGEST_INT64 = 10**18
# A transformation may pass the pole by a rounding error.
_POLE_ALLOWANCE = Fraction(10**13, 10**13 - 1)
# The four characters of each number below 10,000, as one item.
_FOUR_DIGITS = np.frombuffer(b"%04d" * 10_000 % tuple(range(10_000)), np.uint32)


class Exact(NamedTuple):
    """A column of numbers, each of which is exactly its count divided by ``steps``."""

    counts: Sequence[int]
    steps: int


Numbers = Union[Sequence[float], Exact]
Failures = dict[int, Message]


@lru_cache(maxsize=1024)
def decimals_for(axis: Axis, angles: Angles, resolution: float | Fraction) -> int:
    """The fewest decimals whose step is at most 1.2 times the resolution (2008 Table E.1)."""
    ratio = Fraction(axis.metres) / angles.per_degree / (Fraction(resolution) * Fraction(6, 5))
    return len(str(-(-ratio // 1) - 1)) if ratio > 1 else 0


def blank_for(axis: Axis, angles: Angles, resolution: float | Fraction) -> Coordinate:
    """A zero with the form and the decimals that the axis's numbers should be written in."""
    if not axis.in_degrees:
        angles = Angles.DEGREES
    return Coordinate(Fraction(0), decimals_for(axis, angles, resolution), angles)


class Spelling(NamedTuple):
    """What stands round a number's digits. Of a pair, the second is for negative numbers."""

    signs: tuple[str, str] = ("", "-")
    width: int = 1  # that the whole units are padded to
    symbols: tuple[str, str, str] = ("", "", "")  # after the whole units, minutes and seconds
    letters: tuple[str, str] = ("", "")
    mark: str = "."


class NumberFormat:
    """Writes the numbers of one axis. With ``by_compass``, north and east are positive."""

    def __init__(
        self, axis: Axis, form: Coordinate, spelling: Spelling, *, by_compass: bool = False
    ) -> None:
        self._axis, self._spelling = axis, spelling
        self._direction = -1 if by_compass and axis.backwards else 1
        self._steps: int = 10**form.decimals * form.angles.per_degree
        self._limit = int(Fraction(_LARGEST) * self._steps)
        if axis.angular:  # Radians have no digits that end on the limit.
            self._limit = int(axis.half_turn * self._steps / (1 + (axis.role is Role.LATITUDE)))
        self._scale = self._direction * self._steps if self._steps < _LARGEST_INT64 else np.nan
        self._float_limit = float(min(self._limit, _LARGEST_INT64))
        # The fields after the whole units: the text before each, its digits, and its radix.
        subdivisions = form.angles.subdivisions
        self._fields = [(symbol, 2, 60) for symbol in spelling.symbols[:subdivisions]]
        if form.decimals:
            self._fields.append((spelling.mark, form.decimals, 10**form.decimals))
        self._radices = [radix for _, _, radix in reversed(self._fields)]
        self._symbol = spelling.symbols[subdivisions]
        fields = "".join(f"{before}%0{width}d" for before, width, _ in self._fields)
        self._patterns = [
            f"{sign}%0{spelling.width}d{fields}{self._symbol}{letter}"
            for sign, letter in zip(spelling.signs, spelling.letters)
        ]

    def write(self, numbers: Numbers, failures: Failures) -> list[str]:
        """The text of each number. Adds those that cannot be written to ``failures``."""
        size = len(numbers.counts if isinstance(numbers, Exact) else numbers)
        if size < _FEW:
            return [self.write_one(numbers, index, failures) for index in range(size)]
        return self._spell_column(self._counts(numbers, failures))

    def write_one(self, numbers: Numbers, index: int, failures: Failures) -> str:
        """Rounds with floats where they settle it, as ``_counts`` does for a column."""
        product = np.nan if isinstance(numbers, Exact) else numbers[index] * self._scale
        size = abs(product)
        count = round(product) if size + 1 < self._float_limit else None
        if count is None or abs(product - count) + size * _FLOAT_ERROR >= 0.5:
            count = self._count(numbers, index, failures)
        return self._patterns[count < 0] % self._split(count)

    def _counts(self, numbers: Numbers, failures: Failures) -> Array:
        """Floats round most numbers rightly, but cannot settle one at a tie or at the limit."""
        floats = numbers
        if isinstance(numbers, Exact):
            floats = [count / numbers.steps for count in numbers.counts]
        with np.errstate(all="ignore"):
            products = np.asarray(floats, float) * self._scale
            rounded = np.rint(products)
            settled = abs(products - rounded) + abs(products) * _FLOAT_ERROR < 0.5
            settled &= abs(rounded) < self._float_limit
            counts: Array = rounded.astype(np.int64)
        if not settled.all():
            rest = np.flatnonzero(~settled).tolist()
            exact = [self._count(numbers, index, failures) for index in rest]
            if max(self._steps, *map(abs, exact)) >= _LARGEST_INT64:
                counts = counts.astype(object)
            counts[rest] = exact
        return counts

    def _count(self, numbers: Numbers, index: int, failures: Failures) -> int:
        """The nearest count of the last digit. A tie goes to the even one."""
        if isinstance(numbers, Exact):
            numerator, denominator = numbers.counts[index], numbers.steps
        elif -_LARGEST < (value := numbers[index]) < _LARGEST:
            numerator, denominator = value.as_integer_ratio()
        else:
            failures[index] = NOT_FINITE.note()
            return 0
        numerator *= self._direction
        count, rest = divmod(numerator * self._steps, denominator)
        if 2 * rest + count % 2 > denominator:
            count += 1
        if abs(count) < self._limit or not self._axis.angular:
            return count
        try:
            return self._within_range(Fraction(numerator, denominator), count)
        except Iso6709Error as error:
            failures.setdefault(index, error.message)
            return 0

    def _within_range(self, angle: Fraction, count: int) -> int:
        half_turn = self._axis.half_turn
        if self._axis.role is Role.LATITUDE:
            if abs(angle) * 2 > half_turn * _POLE_ALLOWANCE:
                raise problems.LATITUDE_RANGE.error()
        elif abs(angle) > half_turn * 4:  # More than two turns is a length in the wrong CRS.
            raise problems.LONGITUDE_RANGE.error()
        elif not -(end := half_turn * self._steps) <= count < end:
            count = round(((angle + half_turn) % (2 * half_turn) - half_turn) * self._steps)
            count = -count if count == end else count
        return max(-self._limit, min(self._limit, count))

    def _split(self, counts: Any) -> tuple[Any, ...]:
        """The whole units and each field, of a count or an array of them.

        The count is rounded before it is split, so 60 never appears.
        """
        rest = abs(counts)
        fields: tuple[Any, ...] = ()
        for radix in self._radices:
            fields = (rest % radix, *fields)
            rest = rest // radix
        return (rest, *fields)

    def _spell_column(self, counts: Array) -> list[str]:
        """By way of a table with a row of bytes for each number, in which 0 is no character."""
        spelling, negative = self._spelling, counts < 0
        whole, *fields = self._split(counts)
        width = max(spelling.width, len(str(whole.max())))
        units = _digits(whole, width)
        for place in range(width - spelling.width):
            units[whole < 10 ** (width - 1 - place), place] = 0
        pieces = [_either(spelling.signs, negative), units]
        for (before, width, _), field in zip(self._fields, fields):
            pieces += [_bytes(before), _digits(field, width)]
        pieces += [_bytes(self._symbol), _either(spelling.letters, negative), _bytes("\n")]
        table = np.empty((len(counts), sum(piece.shape[-1] for piece in pieces)), np.uint8)
        start = 0
        for piece in pieces:
            table[:, start : start + piece.shape[-1]] = piece
            start += piece.shape[-1]
        return table.tobytes().replace(b"\0", b"").decode().splitlines()


def _digits(numbers: Array, width: int) -> Array:
    """A row of characters for each number, which has no more digits than ``width``."""
    groups = np.empty((len(numbers), -(-width // 4)), np.intp)
    for place in reversed(range(1, groups.shape[1])):
        higher = numbers // 10_000
        groups[:, place] = numbers - higher * 10_000
        numbers = higher
    groups[:, 0] = numbers
    return _FOUR_DIGITS[groups].view(np.uint8)[:, -width:]


def _bytes(text: str) -> Array:
    return np.frombuffer(text.encode(), np.uint8)


def _either(pair: tuple[str, str], negative: Array) -> Array:
    if not any(pair):
        return _bytes("")
    return np.where(negative, ord(pair[1]), ord(pair[0] or "\0"))[:, None]

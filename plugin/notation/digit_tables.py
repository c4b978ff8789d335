"""A text's shape: the text with every digit as zero. Texts of one shape make a table of digits."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from .messages import Span
from .numerals import Numeral

Array = Any  # numpy's own annotations differ between the releases that QGIS ships

# Arabic, Persian and full-width digits each keep a zero of their own.
_OTHER_ZEROS = (0x660, 0x6F0, 0xFF10)
_TO_OTHER_ZERO = {zero + digit: zero for zero in _OTHER_ZEROS for digit in range(10)}
_OTHER_DIGIT = re.compile("[{}]".format("".join(map(chr, _TO_OTHER_ZERO))))
_TO_ZERO = bytes.maketrans(b"123456789", b"000000000")
_DIGIT_BITS = 0xF  # In all four scripts, a digit's value is the last four bits of its code.


def shape_of(text: str) -> bytes:
    if not text.isascii() and _OTHER_DIGIT.search(text):
        text = text.translate(_TO_OTHER_ZERO)
    return text.encode("utf-8", "surrogatepass").translate(_TO_ZERO)


def shapes_of(texts: Sequence[str]) -> list[bytes]:
    shapes = shape_of("\0".join(texts)).split(b"\0")
    return shapes if len(shapes) == len(texts) else list(map(shape_of, texts))


class DigitTable:
    """Texts of one shape, with a row for each text and a column for each character."""

    def __init__(self, texts: Sequence[str]) -> None:
        codes = np.frombuffer("".join(texts).encode("utf-32-le", "surrogatepass"), "<u4")
        self._digits: Array = (codes & _DIGIT_BITS).reshape(len(texts), len(texts[0]))
        self._counts: dict[Numeral, Array] = {}

    def counts(self, numeral: Numeral) -> Array:
        """The numeral's count in each text. Those that 64 bits cannot hold are Python's own."""
        counts = self._counts.get(numeral)
        if counts is None:
            columns, worths, _ = _recipe(numeral)
            counts = self._counts[numeral] = self._digits[:, columns].dot(worths)
        return counts

    def floats(self, numeral: Numeral) -> list[float]:
        """The nearest float to each value: the one division is the only rounding."""
        counts = self.counts(numeral)
        if not _recipe(numeral).fits_floats:
            return [count / numeral.steps for count in counts.tolist()]
        values: list[float] = (counts / numeral.steps).tolist()
        return values

    def like_the_first(self, spans: Sequence[Span]) -> Array:
        """Whether each text has the first one's digits in these spans."""
        places = [place for span in spans for place in range(*span)]
        return (self._digits[:, places] == self._digits[0, places]).all(axis=1)


class _Recipe(NamedTuple):
    columns: slice
    worths: Array  # of a digit in each of those columns, and nothing for other characters
    fits_floats: bool


@lru_cache(maxsize=4096)
def _recipe(numeral: Numeral) -> _Recipe:
    first = min((start for start, _, _ in numeral.terms), default=0)
    last = max((end for _, end, _ in numeral.terms), default=0)
    worths = [0] * (last - first)
    for start, end, worth in numeral.terms:
        for place in range(start, end):
            worths[place - first] += worth * 10 ** (end - 1 - place)
    largest = 9 * sum(map(abs, worths))
    kind = np.int64 if largest < 2**63 else object
    return _Recipe(slice(first, last), np.array(worths, kind), max(largest, numeral.steps) <= 2**53)

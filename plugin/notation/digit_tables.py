"""A text's shape: the text with every digit as zero. Texts of one shape make a table of digits."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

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
        self._codes: Array = codes.reshape(len(texts), len(texts[0]))

    def counts(self, numeral: Numeral) -> Array:
        """The numeral's count in each text. Those that 64 bits cannot hold are Python's own."""
        kind = np.int64 if numeral.largest_count < 2**63 else object
        places: list[int] = []
        worths: list[int] = []
        for start, end, worth in numeral.terms:
            places += range(start, end)
            worths += [worth * 10**power for power in reversed(range(end - start))]
        return (self._codes[:, places] & _DIGIT_BITS).astype(kind).dot(np.array(worths, kind))

    def floats(self, numeral: Numeral) -> list[float]:
        """The nearest float to each value: the one division is the only rounding."""
        counts = self.counts(numeral)
        if max(numeral.largest_count, numeral.steps) > 2**53:
            return [count / numeral.steps for count in counts.tolist()]
        values: list[float] = (counts / numeral.steps).tolist()
        return values

    def like_the_first(self, part: slice) -> Array:
        """Whether each text has the first one's characters in this part."""
        return (self._codes[:, part] == self._codes[0, part]).all(axis=1)

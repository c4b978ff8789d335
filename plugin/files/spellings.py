"""Finds a column in which two different texts are one number, as 1.1 and 1.10 are."""

from __future__ import annotations

import re
from array import array

import numpy as np

_ODD_SPELLING = re.compile(r"(?<!1)[.,]|[eE+]")
MOST_REMEMBERED = 1_000_000  # numbers of a column, at 16 bytes each


class Spellings:
    """Few columns are written so unevenly that this can happen. Only theirs are remembered."""

    def __init__(self) -> None:
        self._decimals: set[int] = set()
        self._odd = self._last_zero = False
        self._numbers, self._hashes = array("d"), array("q")

    @property
    def may_coincide(self) -> bool:
        return self._odd or (len(self._decimals) > 1 and self._last_zero)

    def look_at(self, lines: str, shapes: str) -> None:
        """Some cells, each on a line, and their different shapes once every digit is a 1."""
        shapes = shapes.replace(",", ".")
        self._decimals.update(len(shape.partition(".")[2]) for shape in shapes.split())
        self._odd = self._odd or bool(_ODD_SPELLING.search(shapes))
        if "." in shapes and not self._last_zero:
            self._last_zero = "0\n" in lines or "0 " in lines

    def remember(self, lines: str) -> None:
        """Cells that are numbers or blank, each on a line."""
        if len(self._numbers) <= MOST_REMEMBERED:
            texts = set(lines.replace(",", ".").split())
            self._numbers.extend(map(float, texts))
            self._hashes.extend(map(hash, texts))

    def coincide(self) -> bool:
        """Too many numbers to remember count as a doubt."""
        if len(self._numbers) > MOST_REMEMBERED:
            return True
        order = np.argsort(self._numbers)
        numbers, hashes = np.asarray(self._numbers)[order], np.asarray(self._hashes)[order]
        return bool(((numbers[1:] == numbers[:-1]) & (hashes[1:] != hashes[:-1])).any())

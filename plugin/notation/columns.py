"""Reads and writes many machine strings at once, where only their digits and signs differ.

This is a short cut, never a second opinion. The layout comes from a string that went the general
way, and every number that a rule might apply to is sent back there as doubtful.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import repeat
from typing import NamedTuple

from .angles import degree_digits
from .model import Angles, Axis, Coordinate, Role

_MASK = str.maketrans("123456789-", "000000000+")
_NUMBERS = re.compile(r"(?:\+0+(?:\.0+)?)*(?:@0+(?:\.0+)?)?")
_FLAT = re.compile(r"(?:\+[0.]+){2}(?:@[0.]+)?(?:CRS0d<[^<>]*>|CRS[^/<]*)?/?|")

Key = tuple[str, str]


def group_alike(texts: Sequence[str]) -> Iterator[tuple[Key, Sequence[int], Sequence[str]]]:
    """Texts with the same key, and their indices.

    The key is the leading numbers with their digits and signs masked, and the rest verbatim.
    """
    for mask, indices, alike in _group(_masks(texts), range(len(texts)), texts):
        match = _NUMBERS.match(mask)
        end = match.end() if match else 0
        tail = alike[0][end:]
        if all(map(str.endswith, alike, repeat(tail))):
            yield (mask[:end], tail), indices, alike
            continue
        for tail, rows, same in _group([text[end:] for text in alike], indices, alike):
            yield (mask[:end], tail), rows, same


def maybe_3d(texts: Sequence[str]) -> list[str]:
    """The texts, less those that plainly hold just two numbers."""
    masks = _masks(texts)
    unclear = {mask for mask in set(masks) if not _FLAT.fullmatch(mask)}
    return [text for text, mask in zip(texts, masks) if mask in unclear] if unclear else []


def _masks(texts: Sequence[str]) -> list[str]:
    joined = "\n".join(texts).translate(_MASK)
    first = texts[0].translate(_MASK) if texts else ""
    if joined + "\n" == (first + "\n") * len(texts) and "\n" not in first:
        return [first] * len(texts)
    masks = joined.split("\n")
    return masks if len(masks) == len(texts) else [text.translate(_MASK) for text in texts]


def _group(
    keys: list[str], indices: Sequence[int], texts: Sequence[str]
) -> Iterator[tuple[str, Sequence[int], Sequence[str]]]:
    if keys and keys.count(keys[0]) == len(keys):
        yield keys[0], indices, texts
        return
    places: dict[str, list[int]] = {key: [] for key in dict.fromkeys(keys)}
    for place, key in enumerate(keys):
        places[key].append(place)
    for key, found in places.items():
        yield key, [indices[place] for place in found], [texts[place] for place in found]


def _limit(axis: Axis) -> float:
    if not axis.angular:
        return 1e15
    return float(axis.half_turn) / (2 if axis.role is Role.LATITUDE else 1)


class Column(NamedTuple):
    """Where one coordinate stands in each of some like strings."""

    start: int
    end: int
    decimals: int
    angles: Angles
    least: float  # Below this size there is a leading zero that should not be there.
    most: float

    @classmethod
    def of(cls, coordinate: Coordinate, axis: Axis, *, padding: bool) -> Column:
        """``padding`` says whether the notation lets any number have leading zeros."""
        width = len(coordinate.whole)
        least = 0.0 if padding or axis.in_degrees or width == 1 else 10.0 ** (width - 1)
        return cls(*coordinate.span, coordinate.decimals, coordinate.angles, least, _limit(axis))

    def read(self, texts: Sequence[str], doubtful: set[int]) -> list[float]:
        """The nearest float to each number. Adds to the ``doubtful`` indices."""
        start, end, _, _, least, most = self
        if self.angles is Angles.DEGREES:
            values = [float(text[start:end]) for text in texts]
        else:
            values = self._unpack([int(text[start:end].replace(".", "")) for text in texts])
        if not _between(values, least, most):
            doubtful.update(
                index
                for index, size in enumerate(map(abs, values))
                if not (least < size < most or (size == least == 0 and texts[index][start] == "+"))
            )
        return values

    def _unpack(self, packed: list[int]) -> list[float]:
        """Exact integers until the one division. Sixty minutes or seconds give infinity."""
        scale = 10**self.decimals
        hundred, sixty, steps = 100 * scale, 60 * scale, self.angles.per_degree * scale
        forty, bad = hundred - sixty, float("inf")
        if self.angles is Angles.MINUTES:
            sizes = [
                (n - n // hundred * forty) / steps if n % hundred < sixty else bad
                for n in map(abs, packed)
            ]
        else:
            sizes = [
                (n - (m := n // hundred) * forty - m // 100 * 40 * sixty) / steps
                if n % hundred < sixty and n // hundred % 100 < 60
                else bad
                for n in map(abs, packed)
            ]
        return [-size if n < 0 else size for size, n in zip(sizes, packed)]


def _between(values: Sequence[float], least: float, most: float) -> bool:
    """Whether the size of every value lies strictly between the two."""
    low, high = min(values), max(values)
    nearest = low if low > 0 else min(map(abs, values))
    return least < nearest and max(high, -low) < most


_NUMBER = re.compile(r"[-+][0-9]+(?:\.([0-9]+))?")


def write_alike(
    sample: str, axes: Sequence[Axis], columns: Sequence[Sequence[float]], doubtful: set[int]
) -> list[str]:
    """Strings like ``sample``, which starts with one decimal number for each of ``axes``."""
    template, position = "", 0
    for axis, values, match in zip(axes, columns, _NUMBER.finditer(sample)):
        decimals, position = len(match[1] or ""), match.end()
        width = 1 + degree_digits(axis) + bool(decimals) + decimals if axis.in_degrees else 1
        template += f"%+0{width}.{decimals}f"
        # Near zero the sign may be wrong, and near the limit an angle may have to wrap.
        step = 10.0**-decimals
        most = _limit(axis) - step
        if not _between(values, step, most):
            doubtful.update(
                index
                for index, size in enumerate(map(abs, values))
                if size >= most or (size <= step and f"{values[index]:+}"[0] == "-")
            )
    template += sample[position:].replace("%", "%%")
    return list(map(template.__mod__, zip(*columns)))

"""Writes values as text, in each of the notations."""

from __future__ import annotations

import re
from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache

from .angles import check_range, degree_digits
from .messages import Notation
from .model import Angles, Axis, Coordinate, Part, Role, Text, Value

_SELF_EVIDENT = {"E", "N", "W", "S", "H", "h", "Ht", "D"}
_LOOKS_GROUPED = re.compile(r" -?[1-9][0-9]{0,2}\.[0-9]{3}[a-zA-Z]+$")


@lru_cache(maxsize=1024)
def decimals_for(axis: Axis, angles: Angles, resolution: float | Fraction) -> int:
    """The fewest decimals whose step is at most 1.2 times the resolution (2008 Table E.1)."""
    ratio = Fraction(axis.metres) / angles.per_degree / (Fraction(resolution) * Fraction(6, 5))
    return len(str(-(-ratio // 1) - 1)) if ratio > 1 else 0


def measure(
    value: float | Fraction, axis: Axis, angles: Angles, resolution: float | Fraction
) -> Coordinate:
    """A number with the form and the decimals that it should be written in."""
    if not axis.in_degrees:
        angles = Angles.DEGREES
    return Coordinate(Fraction(value), decimals_for(axis, angles, resolution), angles)


def compose(notation: Notation, parts: Sequence[Part], mark: str = ".") -> str:
    """One point's text. A 2008 notation takes one part, and only ``human-2008`` takes ``mark``."""
    if notation is Notation.MACHINE_2022:
        return "".join(map(_component, parts)) + "/"
    if notation is Notation.HUMAN_2022:
        return _human_2022(parts)
    (part,) = parts
    pairs = sorted(zip(part.values, part.axes), key=lambda pair: list(Role).index(pair[1].role))
    if notation is Notation.MACHINE_2008:
        name = part.identifier
        name = f"<{name}>" if "/" in name else name
        numbers = (
            _machine(value.turned(axis) if isinstance(value, Coordinate) else value, axis)
            for value, axis in pairs
        )
        return "".join(numbers) + (name and f"CRS{name}") + "/"
    text = " ".join(_human(value, axis, labelled=False) for value, axis in pairs)
    # Beside whole angles, 6,990m could be read as thousands.
    return text if text.count(".") == 1 and _LOOKS_GROUPED.search(text) else text.replace(".", mark)


def plain_numbers(part: Part) -> str:
    """The numbers of an XML tuple."""
    numbers = (
        _digits(value, axis)
        for value, axis in zip(part.values, part.axes)
        if isinstance(value, Coordinate)
    )
    return " ".join(f"{'-' * negative}{whole}{rest}" for negative, whole, _, rest in numbers)


def _digits(coordinate: Coordinate, axis: Axis) -> tuple[bool, int, list[int], str]:
    """The sign, the whole units, any minutes and seconds, and the decimals with their mark."""
    scale = 10**coordinate.decimals
    steps = scale * coordinate.angles.per_degree
    value = coordinate.value
    if axis.role is Role.LATITUDE:
        # A transformation may pass the pole by a rounding error.
        check_range(coordinate._replace(value=value * Fraction(10**13 - 1, 10**13)), axis)
    elif axis.role is Role.LONGITUDE:
        # A longitude wraps, but one of more than two turns is a length in the wrong CRS.
        check_range(coordinate._replace(value=value / 4), axis)
    count = round(value * steps)  # Round, then split, so that 60 never appears.
    if axis.angular:
        half_turn = axis.half_turn
        if axis.role is Role.LONGITUDE and not -half_turn <= Fraction(count, steps) < half_turn:
            count = round(((value + half_turn) % (2 * half_turn) - half_turn) * steps)
            count = -count if count == half_turn * steps else count
        # Radians have no digits that end on the limit.
        limit = int(half_turn * steps / (2 if axis.role is Role.LATITUDE else 1))
        count = max(-limit, min(limit, count))
    whole, fraction = divmod(abs(count), scale)
    sixtieths: list[int] = []
    for _ in range(coordinate.angles.subdivisions):
        whole, last = divmod(whole, 60)
        sixtieths.insert(0, last)
    decimals = f".{fraction:0{coordinate.decimals}}" if coordinate.decimals else ""
    return count < 0, whole, sixtieths, decimals


def _machine(value: Value, axis: Axis) -> str:
    if isinstance(value, Text):
        return f"{{{value.text}}}"
    negative, whole, sixtieths, decimals = _digits(value, axis)
    width = degree_digits(axis) if axis.in_degrees else 1
    packed = "".join(f"{count:02}" for count in sixtieths)
    return f"{'-' if negative else '+'}{whole:0{width}}{packed}{decimals}"


def _component(part: Part) -> str:
    numbers = "".join(map(_machine, part.values, part.axes))
    epoch = part.epoch and f"@{part.epoch}"
    return f"{numbers}{epoch}CRS{len(part.axes)}d<{part.identifier}>"


def _human(value: Value, axis: Axis, *, labelled: bool = True) -> str:
    if isinstance(value, Text):
        return f"{{{value.text}}}"
    negative, whole, sixtieths, decimals = _digits(value.turned(axis), axis)
    if axis.angular:
        numbers = [str(whole), *(f"{count:02}" for count in sixtieths)]
        numbers[-1] += decimals
        letter = ("NS" if axis.role is Role.LATITUDE else "EW")[negative]
        return "".join(map(str.__add__, numbers, (axis.unit.symbol, "'", '"'))) + letter
    text = f"{'-' * negative}{whole}{decimals}{axis.unit.symbol}"
    if not labelled:
        return text
    label = axis.abbreviation or ("Ht" if axis.direction == "up" else "")
    if label in _SELF_EVIDENT or axis.direction.startswith("geocentric"):
        return text + label
    return f"{text}{label}({axis.direction})"


def _human_2022(parts: Sequence[Part]) -> str:
    """Coordinates, then the epoch and times, then the identifiers in the same order (6.2.1)."""
    parts = sorted(parts, key=lambda part: all(axis.role is Role.TIME for axis in part.axes))
    pairs = [pair for part in parts for pair in zip(part.values, part.axes)]
    words = [_human(value, axis) for value, axis in pairs if isinstance(value, Coordinate)]
    words += [f"@{part.epoch}" for part in parts if part.epoch][:1]
    words += [_human(value, axis) for value, axis in pairs if isinstance(value, Text)]
    return " ".join(words + [f"<{part.identifier}>" for part in parts])

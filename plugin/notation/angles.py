"""Latitude and longitude from their digits (2008 H.2, H.3; 2022 5.6.1)."""

from __future__ import annotations

from collections.abc import Sequence

from . import problems
from .messages import Iso6709Error, Message
from .model import Angles, Axis, Coordinate, Role

Pair = Sequence[tuple[Coordinate, Axis]]


def degree_digits(axis: Axis) -> int:
    return 2 if axis.role is Role.LATITUDE else 3


def read_angles(pair: Pair, notes: list[Message], *, packed: bool) -> list[Coordinate]:
    """Check two angles. If ``packed``, the count of whole digits gives the form of degrees."""
    try:
        return _read(pair, notes, packed)
    except Iso6709Error as error:
        (first, first_axis), (second, second_axis) = pair
        swapped = [(first, second_axis), (second, first_axis)]
        # In +95+040 the digits are padded for the right order, and only the values are swapped.
        by_value = error.code == problems.LATITUDE_RANGE.code and _fits(swapped, False)
        if first.label or not (by_value or _fits(swapped, packed)):
            raise
        raise Iso6709Error(error.message.wrapped(problems.SWAPPED)) from None


def check_range(coordinate: Coordinate, axis: Axis) -> None:
    if axis.role is Role.LATITUDE:
        if abs(coordinate.value) * 2 > axis.half_turn:
            raise problems.LATITUDE_RANGE.error(coordinate.span)
    elif abs(coordinate.value) > axis.half_turn:
        raise problems.LONGITUDE_RANGE.error(coordinate.span)


def _fits(pair: Pair, packed: bool) -> bool:
    try:
        _read(pair, [], packed)
    except Iso6709Error:
        return False
    return True


def _read(pair: Pair, notes: list[Message], packed: bool) -> list[Coordinate]:
    if packed and all(axis.in_degrees for _, axis in pair):
        forms = _forms(pair, notes)
        pair = [(_unpack(c, form), axis) for (c, axis), form in zip(pair, forms)]
    for coordinate, axis in pair:
        check_range(coordinate, axis)
    return [coordinate for coordinate, _ in pair]


def _forms(pair: Pair, notes: list[Message]) -> list[Angles]:
    extras = [len(coordinate.whole) - degree_digits(axis) for coordinate, axis in pair]
    if max(extras) <= 0:
        if min(extras) < 0:
            notes.append(problems.UNPADDED.note(pair[extras.index(min(extras))][0].span))
        return [Angles.DEGREES] * 2
    # Too many digits say more about the fault than too few.
    for extra, (coordinate, axis) in sorted(zip(extras, pair), key=lambda item: item[0] < 0):
        if extra not in (0, 2, 4):
            latitude = axis.role is Role.LATITUDE
            kind = problems.LATITUDE_DIGITS if latitude else problems.LONGITUDE_DIGITS
            raise kind.error(coordinate.span, count=len(coordinate.whole))
    if extras[0] != extras[1]:
        span = (pair[0][0].span[0], pair[1][0].span[1])
        # Unless the writer is seen to pad, -120 beside +4012 could be 1°20'.
        if not any(coordinate.whole.startswith("0") for coordinate, _ in pair):
            raise problems.UNCLEAR_FORMS.error(span)
        notes.append(problems.MIXED_FORMS.note(span))
    return [list(Angles)[extra // 2] for extra in extras]


def _unpack(coordinate: Coordinate, angles: Angles) -> Coordinate:
    value = abs(coordinate.value)
    if angles is Angles.DEGREES:
        return coordinate
    whole, count, size = int(value), value % 1, 1
    for _ in range(angles.subdivisions):
        whole, sixtieths = divmod(whole, 100)
        if sixtieths >= 60:
            raise problems.SIXTY.error(coordinate.span, value=sixtieths)
        count += sixtieths * size
        size *= 60
    value = whole + count / size
    return coordinate._replace(value=-value if coordinate.value < 0 else value, angles=angles)

"""Latitude and longitude from their digits (2008 H.2, H.3; 2022 5.6.1)."""

from __future__ import annotations

from collections.abc import Sequence

from . import problems
from .messages import Iso6709Error, Message
from .model import Angles, Axis, Coordinate, Role
from .numerals import sexagesimal
from .questions import Questions

Pair = Sequence[tuple[Coordinate, Axis]]


def degree_digits(axis: Axis) -> int:
    return 2 if axis.role is Role.LATITUDE else 3


def read_angles(
    pair: Pair, questions: Questions, notes: list[Message], *, packed: bool
) -> list[Coordinate]:
    """Check two angles. If ``packed``, the count of whole digits gives the form of degrees."""
    try:
        return _read(pair, questions, notes, packed)
    except Iso6709Error as error:
        (first, first_axis), (second, second_axis) = pair
        swapped = [(first, second_axis), (second, first_axis)]
        # In +95+040 the digits are padded for the right order, and only the values are swapped.
        by_value = error.code == problems.LATITUDE_RANGE.code and _fits(swapped, questions, False)
        if first.label or not (by_value or _fits(swapped, questions, packed)):
            raise
        raise Iso6709Error(error.message.wrapped(problems.SWAPPED)) from None


def check_range(coordinate: Coordinate, axis: Axis) -> None:
    if axis.role is Role.LATITUDE:
        if abs(coordinate.value) * 2 > axis.half_turn:
            raise problems.LATITUDE_RANGE.error(coordinate.span)
    elif abs(coordinate.value) > axis.half_turn:
        raise problems.LONGITUDE_RANGE.error(coordinate.span)


def check_angle(coordinate: Coordinate, axis: Axis, questions: Questions) -> None:
    if axis.role is Role.LATITUDE:
        if questions.exceeds(coordinate.numeral, axis.half_turn / 2):
            raise problems.LATITUDE_RANGE.error(coordinate.span)
    elif questions.exceeds(coordinate.numeral, axis.half_turn):
        raise problems.LONGITUDE_RANGE.error(coordinate.span)


def reaches_sixty(sixtieths: Coordinate, questions: Questions) -> bool:
    """Whether a number is too large to be minutes or seconds."""
    return questions.exceeds(sixtieths.numeral.digits(0, sixtieths.width), 59)


def _fits(pair: Pair, questions: Questions, packed: bool) -> bool:
    try:
        _read(pair, questions, [], packed)
    except Iso6709Error:
        return False
    return True


def _read(pair: Pair, questions: Questions, notes: list[Message], packed: bool) -> list[Coordinate]:
    if packed and all(axis.in_degrees for _, axis in pair):
        forms = _forms(pair, questions, notes)
        pair = [(_unpack(c, form, questions), axis) for (c, axis), form in zip(pair, forms)]
    for coordinate, axis in pair:
        check_angle(coordinate, axis, questions)
    return [coordinate for coordinate, _ in pair]


def _forms(pair: Pair, questions: Questions, notes: list[Message]) -> list[Angles]:
    extras = [coordinate.width - degree_digits(axis) for coordinate, axis in pair]
    if max(extras) <= 0:
        if min(extras) < 0:
            notes.append(problems.UNPADDED.note(pair[extras.index(min(extras))][0].span))
        return [Angles.DEGREES] * 2
    # Too many digits say more about the fault than too few.
    for extra, (coordinate, axis) in sorted(zip(extras, pair), key=lambda item: item[0] < 0):
        if extra not in (0, 2, 4):
            latitude = axis.role is Role.LATITUDE
            kind = problems.LATITUDE_DIGITS if latitude else problems.LONGITUDE_DIGITS
            raise kind.error(coordinate.span, count=coordinate.width)
    if extras[0] != extras[1]:
        span = (pair[0][0].span[0], pair[1][0].span[1])
        # Unless the writer is seen to pad, -120 beside +4012 could be 1°20'.
        if not any(questions.starts_with_zero(coordinate.numeral) for coordinate, _ in pair):
            raise problems.UNCLEAR_FORMS.error(span)
        notes.append(problems.MIXED_FORMS.note(span))
    return [list(Angles)[extra // 2] for extra in extras]


def _unpack(coordinate: Coordinate, angles: Angles, questions: Questions) -> Coordinate:
    """DDMM.m or DDMMSS.s as degrees."""
    if angles is Angles.DEGREES:
        return coordinate
    packed, width, decimals = coordinate.numeral, coordinate.width, coordinate.decimals
    starts = range(width - 2 * angles.subdivisions, width, 2)
    for start in reversed(starts):
        sixtieths = packed.digits(start, start + 2)
        if questions.exceeds(sixtieths, 59):
            raise problems.SIXTY.error(coordinate.span, value=sixtieths.count_in(questions.text))
    numeral = sexagesimal(
        [
            packed.digits(0, starts[0]),
            *(packed.digits(start, start + 2) for start in starts[:-1]),
            packed.digits(starts[-1], width + decimals, decimals),
        ]
    )
    signed = numeral.times(-1) if packed.negative else numeral
    return coordinate._replace(angles=angles).read_as(signed, questions.text)

"""Latitude and longitude from their digits (2008 H.2, H.3; 2022 5.6.1)."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from . import problems
from .candidates import offer, replaced
from .messages import Iso6709Error, Message, Span
from .model import LATITUDE, LONGITUDE, Angles, Axis, Coordinate, Role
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
        problem = error.message.wrapped(problems.SWAPPED)
        raise offer(
            problem, [exchanged(first, second, questions, repad=packed and by_value)]
        ) from None


def exchanged(first: Coordinate, second: Coordinate, questions: Questions, *, repad: bool) -> str:
    """The text with two angles in each other's place."""
    text = questions.text
    one, other = (text[slice(*angle.span)] for angle in (first, second))
    if repad:
        one, other = padded(first, LONGITUDE), padded(second, LATITUDE)
    return replaced(text, {first.span: other, second.span: one})


def digits_of(number: Coordinate, angles: Angles) -> list[str]:
    """Its degrees, minutes and seconds without a sign, for a message. The last has the decimals."""
    scale = 10**number.decimals
    whole, fraction = divmod(round(abs(number.value) * angles.per_degree * scale), scale)
    parts: list[str] = []
    for _ in range(angles.subdivisions):
        whole, sixtieths = divmod(whole, 60)
        parts.insert(0, f"{sixtieths:02}")
    parts.insert(0, str(whole))
    parts[-1] += f".{fraction:0{number.decimals}}" if number.decimals else ""
    return parts


def padded(angle: Coordinate, axis: Axis, angles: Angles | None = None) -> str:
    """The angle as a machine string has it, for a message."""
    angles = angles or angle.angles
    whole, point, fraction = "".join(digits_of(angle, angles)).partition(".")
    width = degree_digits(axis) + 2 * angles.subdivisions
    return "+-"[angle.value < 0] + whole.zfill(width) + point + fraction


def check_angle(coordinate: Coordinate, axis: Axis, questions: Questions) -> None:
    latitude = axis.role is Role.LATITUDE
    limit: Fraction | int = 90 if latitude else 180
    if axis.unit.symbol != "°":
        limit = axis.half_turn / 2 if latitude else axis.half_turn
    if questions.exceeds(coordinate.numeral, limit):
        kind = problems.LATITUDE_RANGE if latitude else problems.LONGITUDE_RANGE
        raise kind.error(coordinate.span)


def reaches_sixty(sixtieths: Coordinate, questions: Questions) -> bool:
    """Whether a number is too large to be minutes or seconds."""
    numeral = sixtieths.numeral
    return questions.exceeds(
        numeral.digits(0, sixtieths.width) if sixtieths.decimals else numeral, 59
    )


def _fits(pair: Pair, questions: Questions, packed: bool) -> bool:
    try:
        _read(pair, questions, [], packed)
    except Iso6709Error:
        return False
    return True


def _read(pair: Pair, questions: Questions, notes: list[Message], packed: bool) -> list[Coordinate]:
    if packed and all(axis.in_degrees for _, axis in pair):
        forms = _forms(pair, questions, notes)
        pair = [(unpack(c, form, questions), axis) for (c, axis), form in zip(pair, forms)]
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
        _check_mixed(pair, extras, questions, span)
        notes.append(problems.MIXED_FORMS.note(span))
    return [list(Angles)[extra // 2] for extra in extras]


def _check_mixed(pair: Pair, extras: list[int], questions: Questions, span: Span) -> None:
    """Refuse a shorter angle that may have the longer one's form, without its leading zeros."""
    (short, axis), (long, long_axis) = pair if extras[0] < extras[1] else pair[::-1]
    short_form, form = (list(Angles)[extra // 2] for extra in sorted(extras))
    if questions.starts_with_zero(long.numeral) or questions.is_zero(short.numeral):
        return  # The writer is seen to pad, or both forms give the same.
    may_pad = questions.starts_with_zero(short.numeral)
    if may_pad:  # A fault in the longer angle is the plainer one.
        check_angle(unpack(long, form, questions), long_axis, questions)
    # -120 beside +4012 could be 1°20', and -007 could be 0°07'. But -075 can only be 75°.
    meant = [_unpacked_if_sound(short, short_form, questions)]
    if short.width > 2 * form.subdivisions:
        meant.append(_unpacked_if_sound(short, form, questions))
    if any(meant[1:]) or not may_pad:
        text = questions.text
        # A hemisphere letter, before the digits or after them, stays as it is.
        digits = (short.numeral.terms[0][0], short.numeral.terms[-1][1])
        texts = [
            replaced(text, {digits: padded(angle, axis, form)[1:]}) for angle in meant if angle
        ]
        raise offer(problems.UNCLEAR_FORMS.note(span), texts)


def _unpacked_if_sound(
    angle: Coordinate, angles: Angles, questions: Questions
) -> Coordinate | None:
    try:
        return unpack(angle, angles, questions)
    except Iso6709Error:
        return None


def unpack(coordinate: Coordinate, angles: Angles, questions: Questions) -> Coordinate:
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

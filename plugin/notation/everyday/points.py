"""Makes a point of two terms and any height: which is north, and whether they are in range."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from .. import problems as syntax
from ..angles import check_angle, digits_of, read_angles
from ..arrangement import Order
from ..candidates import offer
from ..messages import Iso6709Error, Kind, Message, Notation, Span
from ..model import LATITUDE, LONGITUDE, Angles, Component, Coordinate, Location, Numbers, Text
from ..scanner import Scanner
from . import problems
from .terms import Style, Term
from .values import read_angle, read_lengths


class Point(NamedTuple):
    """North, east and any height, with north and east positive."""

    coordinates: tuple[Coordinate, ...]
    numbers: Numbers = Numbers.DEGREES
    bare: bool = False
    notes: tuple[Message, ...] = ()
    crs: Text | None = None

    def located(self, span: Span, kind: Kind = problems.EVERYDAY) -> Location:
        notation = Notation.MACHINE_2008
        if self.numbers is not Numbers.DEGREES:
            notation = Notation.MACHINE_2022
        notes = tuple(note._replace(notation=notation) for note in (kind.note(span), *self.notes))
        component = Component(self.coordinates, (self.crs,) if self.crs else ())
        return Location(
            notation, (component,), notes, span, everyday=True, bare=self.bare, numbers=self.numbers
        )

    def spelt(self) -> str:
        """A text for this point that leaves no doubt."""
        north, east, *height = self.coordinates
        if self.numbers is Numbers.DEGREES:
            words = [_spell_angle(north, "NS"), _spell_angle(east, "EW")]
        else:
            words = [f"northing={_spell_length(north)}", f"easting={_spell_length(east)}"]
        return " ".join(words + [_spell_length(z) + (z.unit or "m") for z in height])


def angular_point(scanner: Scanner, terms: Sequence[Term], order: Order) -> Point:
    """Letters and labels give the order, or else ``order`` does. Raises ``Iso6709Error``."""
    pair = terms[:2]
    heights = read_lengths(scanner, terms[2:], pair)
    if not any(term.axis for term in pair):
        return _bare_angles(scanner, pair, heights, order)
    north, east = _by_letters(scanner, pair)
    angles = _unpacked(scanner, north, east)
    point = Point((*angles, *heights))
    _check_letters(scanner, north, east, point)
    return point


def grid_point(scanner: Scanner, terms: Sequence[Term], order: Order) -> Point:
    """The same for two lengths. A letter is kept as a label, to be held against the CRS."""
    lengths = read_lengths(scanner, terms)
    pair = [
        length._replace(label=term.letter.meaning if term.letter else "")
        for term, length in zip(terms, lengths[:2])
    ]
    bare = not any(term.axis for term in terms[:2])
    ways = [Point((*way, *lengths[2:]), Numbers.LENGTHS, bare) for way in (pair, pair[::-1])]
    if not bare:
        north, _ = _by_letters(scanner, terms[:2])
        return ways[north is not terms[0]]
    if order is Order.AUTO:
        raise offer(problems.GRID_ORDER.note(_span(pair)), map(Point.spelt, ways))
    return ways[order is Order.EAST_FIRST]


def _by_letters(scanner: Scanner, pair: Sequence[Term]) -> tuple[Term, Term]:
    first, second = pair
    for term in pair:
        if term.contradicts_itself:
            raise scanner.error(syntax.WRONG_LETTER, *term.place)
    if first.axis == second.axis:
        raise scanner.error(syntax.WRONG_LETTER, *second.place)
    return (first, second) if first.axis == "Lat" or second.axis == "Lon" else (second, first)


def signed_angle(scanner: Scanner, term: Term) -> Coordinate:
    """A minus may repeat S or W, and a plus N or E."""
    letter = term.letter.meaning if term.letter else ""
    if term.sign and letter and (term.sign == "-") != (letter in "SW"):
        raise scanner.error(syntax.SIGN_AND_LETTER, *term.place)
    angle = read_angle(scanner, term)._replace(label=term.axis)
    return angle.negated() if term.sign == "-" or letter in ("S", "W") else angle


def _unpacked(scanner: Scanner, north: Term, east: Term) -> list[Coordinate]:
    """Beside hemisphere letters, plain numbers may be padded DDMM and DDDMM, or DDMMSS."""
    pair = [(signed_angle(scanner, north), LATITUDE), (signed_angle(scanner, east), LONGITUDE)]
    plain = all(term.style is Style.PLAIN and term.letter for term in (north, east))
    latitude, longitude = (angle for angle, _ in pair)
    # 021N may be 0°21', while 105N is just too large.
    padded = latitude.width == 3 and scanner.questions.starts_with_zero(latitude.numeral)
    packed = plain and (padded or max(latitude.width, longitude.width) > 3)
    notes: list[Message] = []
    angles = read_angles(pair, scanner.questions, notes, packed=packed)
    if notes:  # Only a string of the standard is trusted to mix two forms.
        raise syntax.UNCLEAR_FORMS.error(_span(angles))
    if not packed:
        _refuse_padding(angles)
    return angles


def _refuse_padding(angles: Sequence[Coordinate]) -> None:
    """Without a letter, 0042 may be 42° or 0°42'."""
    for angle in angles:
        if angle.width > 3:
            raise problems.UNCLEAR_PADDING.error(angle.span)


def _check_letters(scanner: Scanner, north: Term, east: Term, point: Point) -> None:
    """Refuse a letter that means opposite things in two languages."""
    if not east.letter:
        return
    latitude, longitude, *height = point.coordinates
    if east.letter.meaning == "O":
        problem = problems.EAST_OR_WEST.note(scanner.span(*east.letter[:2]))
        other = (latitude, longitude.negated(), *height)
    elif east.letter.vietnamese and north.letter and _is_bare_n(scanner, north.letter[:2]):
        problem = problems.NORTH_OR_NAM.note(scanner.span(*north.letter[:2]))
        other = (latitude.negated(), longitude, *height)
    else:
        return
    raise offer(problem, [point.spelt(), Point(other).spelt()])


def _is_bare_n(scanner: Scanner, place: Span) -> bool:
    return scanner.text[slice(*place)].rstrip(" .:=") in ("N", "n")


def _bare_angles(
    scanner: Scanner, pair: Sequence[Term], heights: Sequence[Coordinate], order: Order
) -> Point:
    angles = [signed_angle(scanner, term) for term in pair]
    if order is Order.EAST_FIRST:
        angles.reverse()
    point, swapped = (Point((*way, *heights), bare=True) for way in (angles, angles[::-1]))
    fault = _fault(scanner, point)
    if order is Order.AUTO and any(term.label for term in pair):
        fitting = [way.spelt() for way in (point, swapped) if not _fault(scanner, way)]
        raise offer(problems.X_AND_Y.note(_span(angles)), fitting)
    if fault and _fault(scanner, swapped):
        raise Iso6709Error(fault)
    if fault:
        raise offer(fault.wrapped(syntax.SWAPPED), [swapped.spelt()])
    _refuse_padding(angles)
    if order is Order.AUTO and angles[1].width < 3:  # Only a longitude has three digits.
        return point._replace(notes=(problems.LATITUDE_FIRST.note(_span(angles)),))
    return point


def _fault(scanner: Scanner, point: Point) -> Message | None:
    try:
        for angle, axis in zip(point.coordinates, (LATITUDE, LONGITUDE)):
            check_angle(angle, axis, scanner.questions)
    except Iso6709Error as error:
        return error.message
    return None


def _span(coordinates: Sequence[Coordinate]) -> Span:
    return min(c.span[0] for c in coordinates), max(c.span[1] for c in coordinates)


def _spell_angle(angle: Coordinate, letters: str) -> str:
    parts = digits_of(angle, angle.angles)
    return "".join(map(str.__add__, parts, "°'\"")) + letters[angle.value < 0]


def _spell_length(length: Coordinate) -> str:
    return "-" * (length.value < 0) + digits_of(length, Angles.DEGREES)[0]

"""Tries each everyday form on a text."""

from __future__ import annotations

import re
from fractions import Fraction

from .. import problems as syntax
from ..arrangement import Arrangement, Order
from ..candidates import offer
from ..lookalikes import is_telephone
from ..messages import Iso6709Error, Span
from ..model import Coordinate, Location, Numbers, Text
from ..scanner import Scanner
from ..standard import read_standard
from . import problems
from .geometries import read_geometry
from .lines import LINE_LIMIT, Inside, after_keys, unwrapped, without_suffix
from .links import read_link
from .nmea import read_nmea
from .pairs import read_pair
from .points import Point
from .refusals import other_thing
from .terms import find_angle, find_length
from .words import read_sentence

_REPEAT = re.compile(r" / ")
_REPEATS = 3
_BETWEEN_CORNERS = (re.compile(r";\s*"), re.compile(r" - "))
_LEAST_CORNERS = 3


def read_everyday(scanner: Scanner, arrangement: Arrangement) -> list[Location] | None:
    """None if the text is in no everyday form. Raises ``Iso6709Error`` if it is a faulty one."""
    lines = _lines(scanner)
    if not lines or any(end - start > LINE_LIMIT for start, end in lines):
        return None
    if scanner.end <= LINE_LIMIT and (point := read_link(scanner)):
        return [point.located(scanner.span(lines[0][0], lines[-1][1]))]
    locations: list[Location] = []
    for start, end in lines:
        found = _read_corners(scanner, start, end, arrangement)
        found = found or _read_line(scanner, start, end, arrangement)
        if not found and locations:
            fault = other_thing(scanner, *unwrapped(scanner.text, start, end))
            raise fault or scanner.error(
                syntax.UNEXPECTED, start, end, text=scanner.text[start:end]
            )
        if not found:
            return None
        locations += found
    return locations


def _lines(scanner: Scanner) -> list[Span]:
    """Each line is a point, unless the first is just one labelled or lettered coordinate."""
    text = scanner.text
    lines = [match.span() for match in re.finditer(r"[^\r\n]+", text) if match[0].strip()]
    if len(lines) in (2, 3):
        sentence = read_sentence(text, *unwrapped(text, *lines[0]))
        angle = find_angle(text, sentence, 0, len(sentence.symbols))
        if angle and (angle.axis or angle.label):
            return [(lines[0][0], lines[-1][1])]
    return lines


def _is_one_coordinate(text: str, start: int, end: int) -> bool:
    sentence = read_sentence(text, *unwrapped(text, start, end))
    count = len(sentence.symbols)
    return bool(find_angle(text, sentence, 0, count) or find_length(text, sentence, 0, count))


def _read_corners(
    scanner: Scanner, start: int, end: int, arrangement: Arrangement
) -> list[Location]:
    """Three or more points in one line, as notices to airmen and mariners list a boundary."""
    text = scanner.text
    end = start + len(text[start:end].rstrip(" ;."))
    for separator in _BETWEEN_CORNERS:
        cuts = [place for cut in separator.finditer(text, start, end) for place in cut.span()]
        places = list(zip([start, *cuts[1::2]], [*cuts[::2], end]))
        if len(places) < _LEAST_CORNERS or any(_is_one_coordinate(text, *p) for p in places[:2]):
            continue
        locations = _read_line(scanner, *places[0], arrangement)
        for first, last in places[1:] if locations else ():
            found = _read_line(scanner, first, last, arrangement)
            if not found:
                raise scanner.error(syntax.UNEXPECTED, first, last, text=text[first:last])
            locations += found
        if locations:
            return locations
    return []


def _read_line(scanner: Scanner, start: int, end: int, arrangement: Arrangement) -> list[Location]:
    text, span = scanner.text, scanner.span(start, end)
    whole = Inside(*unwrapped(text, start, end))
    if point := _read_point(scanner, whole, arrangement):
        return [point.located(span)]
    insides = list(after_keys(scanner, *whole[:2]))
    if (
        whole.start > start
        and text[whole.start - 1] in "([{<\"'«"
        and text[whole.end : end].strip()
    ):
        insides.insert(0, whole)
    for inside in insides:
        locations = _read_string(scanner, inside, arrangement)
        if not locations and (point := _read_point(scanner, inside, arrangement)):
            locations = [point.located(span)]
        if locations and not (inside.needs_letters and locations[0].bare):
            scanner.ignore(start, inside.start)
            if inside.datum:
                scanner.questions.hold(scanner.span(start, inside.start))
            return locations
    return []


def _read_string(scanner: Scanner, inside: Inside, arrangement: Arrangement) -> list[Location]:
    """A string of the standard inside a line. Bare numbers are left to the everyday rules."""
    text = scanner.text[inside.start : inside.end]
    closed = text.endswith("/") or "CRS" in text or "<" in text
    try:
        locations = read_standard(scanner.part(inside.start, inside.end))
    except Iso6709Error as error:
        if closed and re.match("[-+NS][0-9]", text):
            raise error from None
        scanner.questions.hold(scanner.span(inside.start, inside.end))
        return []
    if locations[0].bare or (arrangement.grid and not closed):
        return []
    return [_in_a_line(scanner, location, inside.datum) for location in locations]


def _in_a_line(scanner: Scanner, location: Location, datum: Span | None) -> Location:
    note = problems.IN_A_LINE.note(location.span)._replace(notation=location.notation)
    first, *others = location.components
    if datum and not first.identifiers:
        first = first._replace(identifiers=(_name(scanner, datum),))
    return location._replace(
        components=(first, *others), notes=(note, *location.notes), everyday=True
    )


def _read_point(scanner: Scanner, inside: Inside, arrangement: Arrangement) -> Point | None:
    if point := read_nmea(scanner, inside.start, inside.end):
        return point
    inside = without_suffix(scanner.text, inside)
    start, end = inside[:2]
    if is_telephone(scanner.text[start:end]):
        return None
    if inside.order is not Order.AUTO:
        arrangement = arrangement._replace(order=inside.order)
    point = (
        read_geometry(scanner, start, end, arrangement.grid)
        or read_pair(scanner, start, end, arrangement)
        or _read_repeated(scanner, start, end, arrangement)
    )
    if point and inside.order is not Order.AUTO:
        point = point._replace(bare=False)
    if point and inside.datum and not point.crs:
        point = point._replace(crs=_name(scanner, inside.datum))
    return point


def _name(scanner: Scanner, place: Span) -> Text:
    return Text(scanner.text[slice(*place)], scanner.span(*place))


def _read_repeated(
    scanner: Scanner, start: int, end: int, arrangement: Arrangement
) -> Point | None:
    """One point in several forms, as Wikipedia gives it. The first counts, if all agree."""
    cuts = [match.span() for match in _REPEAT.finditer(scanner.text, start, end)]
    if not 0 < len(cuts) < _REPEATS:
        return None
    points: list[Point] = []
    for first, last in zip([start, *(cut[1] for cut in cuts)], [*(cut[0] for cut in cuts), end]):
        # After the first form, bare numbers follow it in putting north first.
        given = Arrangement(Order.NORTH_FIRST) if points else arrangement
        point = read_pair(scanner, *unwrapped(scanner.text, first, last), given)
        if not point or point.numbers is not Numbers.DEGREES:
            return None
        points.append(point)
    for other in points[1:]:
        pairs = zip(points[0].coordinates[:2], other.coordinates)
        if any(_differ(scanner, *pair) for pair in pairs):
            problem = problems.DISAGREEING.note(scanner.span(start, end))
            raise offer(problem, [points[0].spelt(), other.spelt()])
    return points[0]


def _differ(scanner: Scanner, one: Coordinate, other: Coordinate) -> bool:
    """By more than the last digit of the coarser."""
    step = max(Fraction(1, c.angles.per_degree * 10**c.decimals) for c in (one, other))
    return scanner.questions.exceeds(one.numeral.plus(other.numeral.times(-1)), step)

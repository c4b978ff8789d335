"""What one cell shows of itself, for those who must decide what a table's columns mean."""

from __future__ import annotations

import re
from enum import Enum, IntEnum, auto
from typing import NamedTuple

from . import problems as syntax
from .angles import unpack
from .arrangement import Arrangement, ColumnRole, Order
from .everyday import problems
from .everyday.lines import unwrapped
from .everyday.points import signed_angle
from .everyday.terms import Style, Term, find_angle, find_length
from .everyday.values import read_lengths
from .everyday.words import read_sentence
from .messages import Iso6709Error
from .model import Angles, Coordinate, Location, Numbers
from .parse import parse
from .questions import Questions
from .scanner import POINT_LIMIT, Scanner


class Content(Enum):
    ISO = auto()  # a string of the standard, perhaps with a slip
    EVERYDAY = auto()  # a whole point in another form, in one order or the other
    FAULTY = auto()  # plainly meant as a point, but refused
    ANGLE = auto()  # one angle, with marks, separators or a letter
    NUMBER = auto()
    HEMISPHERE = auto()  # a letter or a word alone
    NOTHING = auto()


class Strength(IntEnum):
    """How unlikely it is that something other than a coordinate would be written so."""

    NONE = 0
    WEAK = 1
    STRONG = 2


class Evidence(NamedTuple):
    content: Content
    strength: Strength = Strength.NONE
    ordered: bool = False  # whether the text itself shows which number is north
    axis: ColumnRole | None = None  # that the letter or label of a single coordinate names
    numbers: tuple[float, ...] = ()  # in the text's order, with angles as signed degrees
    grid: bool = False  # whether a pair can only be lengths
    xy: bool = False  # whether a pair is labelled X and Y

    @property
    def is_point(self) -> bool:
        return self.content in (Content.ISO, Content.EVERYDAY)


_NOTHING = Evidence(Content.NOTHING)
_ROLES = {"Lat": ColumnRole.NORTH, "Lon": ColumnRole.EAST}
_SINGLE_LIMIT = 80
_DIGIT = re.compile(r"\d")
_MARKED = re.compile(r"[0-9] ?(?:°|deg)")
_XY = re.compile(r"(?<![^\W\d_])[XYХУ](?![^\W\d_])", re.IGNORECASE)
_CLOSED = re.compile(r"""/["',;\s]*$""")
_TURNABLE = {
    kind.code for kind in (syntax.LATITUDE_RANGE, problems.X_AND_Y, problems.GRID_ORDER)
} | {problems.NUMBER_OR_PAIR.code, problems.UNCLEAR_NUMBERS.code}
_FAULTS = {
    kind.code
    for kind in (
        *(syntax.SIXTY, syntax.LATITUDE_RANGE, syntax.LONGITUDE_RANGE, syntax.UNCLEAR_FORMS),
        *(syntax.LATITUDE_DIGITS, syntax.LONGITUDE_DIGITS, syntax.SIGN_AND_LETTER),
        *(syntax.INNER_FRACTION, syntax.HEIGHT_UNIT, syntax.UNCLEAR_MARK),
    )
}
_SURE_FAULTS = {
    kind.code
    for kind in (
        *(problems.NORTH_OR_NAM, problems.EAST_OR_WEST, problems.ZERO_FOR_MARK),
        *(problems.DISAGREEING, problems.UNLIKE_ANGLES, problems.OTHER_GEO_CRS),
        *(problems.NO_FIX, problems.CHECKSUM),
    )
}
_TWO_ANGLES = re.compile(r"(?:[0-9] ?(?:°|[NSEW](?![a-z])).*){2}|[NS] ?[0-9]{2}.*[EW] ?[0-9]{2}")
_LIKE_STRING = re.compile(
    r"[0-9}]CRS|[0-9]\w* <\w+:[^<>]+>"
    r"|(?<![\w/.-])[-+NSEW][0-9.]+[-+NSEW][0-9]\S*/|^[0-9.]+\+[0-9.]+/"
)


def weigh(text: str) -> Evidence:
    """Never raises."""
    if not _DIGIT.search(text) and len(text) > _SINGLE_LIMIT:
        return _NOTHING
    scanner = Scanner(Questions(text[:POINT_LIMIT])).with_decimal_slashes()
    single = _weigh_single(scanner) if len(text) <= _SINGLE_LIMIT else None
    if not _DIGIT.search(text) or (single and single.content is Content.NUMBER):
        return single or _NOTHING
    try:
        return _weigh_point(scanner, parse(text)[0])
    except Iso6709Error as error:
        code = error.code
    if single:
        return single
    for order in (Order.NORTH_FIRST, Order.EAST_FIRST) if code in _TURNABLE else ():
        try:
            return _weigh_point(scanner, parse(text, Arrangement(order))[0])
        except Iso6709Error:
            continue
    head = scanner.text[:_SINGLE_LIMIT]
    if code in _SURE_FAULTS or (code in _FAULTS and _TWO_ANGLES.search(head)):
        return Evidence(Content.FAULTY, Strength.WEAK)
    if _LIKE_STRING.search(head):
        return Evidence(Content.FAULTY, Strength.WEAK)
    return _NOTHING


def _weigh_point(scanner: Scanner, location: Location) -> Evidence:
    coordinates = location.components[0].coordinates
    pair = sorted(coordinates[:2], key=lambda coordinate: coordinate.span)
    text = scanner.folded(location.span)
    return Evidence(
        Content.EVERYDAY if location.everyday else Content.ISO,
        _strength(scanner, location, pair),
        not location.bare,
        numbers=tuple(float(coordinate.value) for coordinate in (*pair, *coordinates[2:])),
        grid=location.numbers in (Numbers.LENGTHS, Numbers.XY)
        and not location.components[0].identifiers,
        xy=location.bare and len(_XY.findall(text)) == 2,
    )


def _strength(scanner: Scanner, location: Location, pair: list[Coordinate]) -> Strength:
    if location.components[0].identifiers or _CLOSED.search(scanner.text):
        return Strength.STRONG
    text = scanner.folded(location.span)
    decimals = min(coordinate.decimals for coordinate in pair)
    divided = all(coordinate.angles is not Angles.DEGREES for coordinate in pair)
    marked = bool(_MARKED.search(text))
    if location.numbers is Numbers.LENGTHS and location.bare:
        return Strength.WEAK
    if location.bare:
        if decimals >= 4 or (marked and (divided or decimals >= 2)):
            return Strength.STRONG
        return Strength.WEAK if decimals >= 2 or marked else Strength.NONE
    if location.numbers or location.notation.human:  # Letters, labels or a format give its order.
        plain = not (decimals or divided or marked) and len(text) < len("lat=1 lon=1")
        return Strength.WEAK if plain else Strength.STRONG
    is_padded = not any(note.kind is syntax.UNPADDED for note in location.notes)
    if decimals >= 3 or (is_padded and (divided or decimals or text.endswith("/"))):
        return Strength.STRONG
    return Strength.WEAK if is_padded or decimals >= 2 or text.endswith("/") else Strength.NONE


def _weigh_single(scanner: Scanner) -> Evidence | None:
    text = scanner.text
    sentence = read_sentence(text, *unwrapped(text, 0, scanner.end))
    symbols, count = sentence.symbols, len(sentence.symbols)
    if symbols == "H":
        role = ColumnRole.NORTH if sentence.tokens[0].meaning in "NS" else ColumnRole.EAST
        return Evidence(Content.HEMISPHERE, axis=role)
    length = find_length(text, sentence, 0, count)
    if length and not length.letter:
        return _weigh_number(scanner, length)
    angle = find_angle(text, sentence, 0, count)
    return angle and _weigh_angle(scanner, angle)


def _weigh_number(scanner: Scanner, term: Term) -> Evidence | None:
    try:
        # Taken beside itself as an angle, 588,590 has decimals.
        (number,) = read_lengths(scanner, [term], [term])
    except Iso6709Error:
        return None
    strength = Strength.WEAK if number.decimals >= 4 or term.axis else Strength.NONE
    axis = _ROLES.get(term.axis)
    return Evidence(Content.NUMBER, strength, axis=axis, numbers=(float(number.value),))


def _weigh_angle(scanner: Scanner, term: Term) -> Evidence | None:
    try:
        angle = _degrees(scanner, term)
    except Iso6709Error:
        return None
    parts, decimals = len(term.numbers), term.decimals(scanner.text)
    marked = term.style is Style.MARKS
    fine = angle.angles is Angles.SECONDS or decimals >= 3
    if (marked and (parts > 1 or decimals >= 4)) or (term.axis and fine):
        strength = Strength.STRONG
    elif marked or (term.axis and (decimals or (parts == 1 and angle.angles is Angles.MINUTES))):
        strength = Strength.WEAK
    else:
        strength = Strength.NONE
    axis = _ROLES.get(term.axis)
    return Evidence(Content.ANGLE, strength, axis=axis, numbers=(float(angle.value),))


def _degrees(scanner: Scanner, term: Term) -> Coordinate:
    """Beside its letter, a plain number of the right length is packed."""
    angle = signed_angle(scanner, term)
    extra = angle.width - (2 if term.axis == "Lat" else 3)
    if term.letter and term.style is Style.PLAIN and extra in (2, 4):
        return unpack(angle, list(Angles)[extra // 2], scanner.questions)
    return angle

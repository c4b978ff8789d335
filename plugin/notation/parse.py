"""Recognises the notation of a text and splits it into points."""

from __future__ import annotations

import re

from . import problems
from .arrangement import ALONE, Arrangement
from .human import parse_human
from .machine import parse_machine
from .messages import Iso6709Error, Message, Notation
from .model import Component, Coordinate, Location
from .questions import Questions
from .scanner import POINT_LIMIT, SPACE, Scanner

CELL_LIMIT = 4 * 1024 * 1024

_PREFIX = re.compile(r"""(=")|['=]""")
_HEAD = re.compile(r"(?:\{[^{}]*\}|(?!CRS)[^/<]){0,200}", re.IGNORECASE)
_HUMAN = re.compile(
    r"""[0-9]\ ?(?:°|deg|['"]) | [0-9]\ ?(?:m|ft)[A-Za-z]*\b[^/]*[0-9]
    | ^[0-9]+(?:[.,][0-9]+)?\ ?[NSEW](?![-+0-9])""",
    re.VERBOSE,
)
_TIME = re.compile(r"\{[^{}]*\}")
_NEXT_POINT = re.compile(r"(?:[-+NSns]\.?[0-9][0-9.,]*\s*[-+EWew]\.?[0-9]|\{)")
_POINT_START = re.compile(r"[-+NSns]\.?[0-9]")
_MISPLACED = re.compile(r"[/<]|crs|epsg|wgs[-_ ]?84|vn[-_ ]?2000", re.IGNORECASE)
_TUPLE = re.compile(r"((?:[-+]?[0-9][-+0-9.,Ee]* ){1,4})(?:<(.+)>)?")
_TUPLE_NUMBER = re.compile(r"([-+]?)([0-9]+)(?:[.,]([0-9]+))?(?:[Ee]([-+]?[0-9]{1,2}))?")


def parse(text: str, arrangement: Arrangement = ALONE) -> list[Location]:
    """The points of a text, in any notation. Raises ``Iso6709Error``."""
    return split(Questions(text), arrangement)


def split(questions: Questions, arrangement: Arrangement) -> list[Location]:
    """The same as ``parse``, for a caller that keeps the questions to make a plan."""
    text = questions.text
    if len(text) > CELL_LIMIT:
        raise problems.TOO_LONG.error((0, len(text)), limit=CELL_LIMIT)
    if arrangement.tuples:
        if location := _parse_tuple(Scanner(questions)):
            return [location]
        questions.hold((0, len(text)))
    scanner = Scanner(questions)
    try:
        _trim(scanner)
        locations = _parse_lines(scanner) if _is_human(scanner) else _parse_sequence(scanner)
    except Iso6709Error as error:
        raise error.within(scanner.notation) from None
    if len(locations) > 1:
        locations[0] = _noted(locations[0], problems.SEQUENCE.note(locations[1].span))
    return locations


def is_point(text: str) -> bool:
    """Whether a text has the syntax of a point string, whatever CRS it names."""
    try:
        parse(text)
    except Iso6709Error:
        return False
    return True


def _parse_tuple(scanner: Scanner) -> Location | None:
    """The plain numbers of an XML tuple (2008 Annex G), if that is what the text holds.

    They come with spaces between them, and then their ``srsName`` in angle brackets.
    """
    if scanner.end > POINT_LIMIT:
        return None
    match = _TUPLE.fullmatch(scanner.text if scanner.text.endswith(">") else scanner.text + " ")
    if not match or len(match[1].split()) < 2 - bool(match[2]):
        return None
    values = []
    for word in re.finditer(r"\S+", match[1]):
        digits = word[0].replace(".", "") if "," in word[0].partition(".")[2] else word[0]
        number = _TUPLE_NUMBER.fullmatch(digits)
        if not number:
            return None
        values.append(_scaled(scanner, number, word.span()))
    identifiers = (scanner.verbatim(*match.span(2)),) if match[2] else ()
    component = Component(tuple(values), identifiers)
    return Location(Notation.HUMAN_2022, (component,), (), (0, len(scanner.questions.text)), True)


def _scaled(scanner: Scanner, number: re.Match[str], span: tuple[int, int]) -> Coordinate:
    sign, whole, fraction, exponent = number.groups("")
    coordinate = scanner.number(whole, fraction, *span)
    power = int(exponent or 0)
    factor = 10 ** max(power, 0) * (-1 if sign == "-" else 1)
    numeral = coordinate.numeral.times(factor, 10 ** max(-power, 0))
    scaled = coordinate._replace(decimals=max(coordinate.decimals - power, 0))
    return scaled.read_as(numeral, scanner.questions.text)


def _trim(scanner: Scanner) -> None:
    length = scanner.end
    scanner.end = len(scanner.text.rstrip())
    if not scanner.end:
        raise scanner.error(problems.EMPTY, 0, length)
    if space := scanner.take(SPACE):
        scanner.tolerate(problems.SPACING, *space.span())
    if scanner.end < length:
        scanner.tolerate(problems.SPACING, scanner.end, length)
    if prefix := scanner.take(_PREFIX):
        scanner.tolerate(problems.SPREADSHEET_PREFIX, *prefix.span())
        if prefix[1] and scanner.text.endswith('"', scanner.position, scanner.end):
            scanner.end -= 1
    scanner.start = scanner.position


def _is_human(scanner: Scanner) -> bool:
    """Whether the text before the first CRS or terminator has the human form's marks."""
    head = scanner.peek(_HEAD)
    end = head.end() if head else scanner.position
    if scanner.text.startswith("<", end):
        return True
    return _HUMAN.search(_TIME.sub("", scanner.text[scanner.position : end])) is not None


def _parse_lines(scanner: Scanner) -> list[Location]:
    locations = [parse_human(scanner)]
    while not scanner.done:
        locations.append(parse_human(scanner))
    return locations


def _parse_sequence(scanner: Scanner) -> list[Location]:
    locations = [parse_machine(scanner)]
    while not scanner.done:
        scanner.take(SPACE)
        start = scanner.start = scanner.position
        if scanner.peek(_NEXT_POINT) or (
            scanner.peek(_POINT_START) and scanner.text.find("CRS", start, scanner.end) >= 0
        ):
            locations.append(parse_machine(scanner))
            continue
        rest = scanner.verbatim(start, scanner.end)
        if _MISPLACED.search(scanner.text, start, scanner.end):
            raise problems.AFTER_TERMINATOR.error(rest.span, text=rest.text)
        scanner.advance(scanner.end)
        locations[-1] = _noted(
            locations[-1], problems.TRAILING_TEXT.note(rest.span, text=rest.text)
        )
    return locations


def _noted(location: Location, note: Message) -> Location:
    return location._replace(notes=(*location.notes, note._replace(notation=location.notation)))

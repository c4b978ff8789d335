"""Recognises which of the standard's notations a text is in, and splits it into points."""

from __future__ import annotations

import re

from . import problems
from .human import parse_human
from .lookalikes import refuse_decimal_slash, refuse_lookalike
from .machine import parse_machine
from .messages import Iso6709Error, Message, Notation
from .model import Angles, Location
from .scanner import SPACE, Scanner

_PREFIX = re.compile(r"""(=")|['=]""")
_JUST_NUMBERS = re.compile(r"[-+][-+0-9.]*(?:CRS|/|$)")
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
_SIGNED_APART = re.compile(r"[-+][0-9.,]*[0-9.][\s,]+[-+][^/]*")


def read_standard(scanner: Scanner) -> list[Location]:
    """The points between the scanner's position and its end. Raises ``Iso6709Error``."""
    try:
        _trim(scanner)
        locations = _parse_lines(scanner) if _is_human(scanner) else _parse_sequence(scanner)
    except Iso6709Error as error:
        raise error.within(scanner.notation) from None
    return [each._replace(bare=True) if _is_bare(scanner, each) else each for each in locations]


def _is_bare(scanner: Scanner, location: Location) -> bool:
    """Whether it is just two signed angles side by side, which a table may have in any order."""
    first = location.components[0]
    if first.identifiers:
        return False
    pair = first.coordinates[:2]
    if location.notation is Notation.HUMAN_2008:
        return not any(angle.label for angle in pair)
    packed = any(angle.angles is not Angles.DEGREES for angle in pair)
    return not packed and _SIGNED_APART.fullmatch(scanner.folded(location.span)) is not None


def _trim(scanner: Scanner) -> None:
    first, length = scanner.position, scanner.end
    if (
        scanner.text.startswith(("+", "-"), first, length)
        and not scanner.text[length - 1].isspace()
    ):
        return
    scanner.end = first + len(scanner.text[first:length].rstrip())
    if scanner.done:
        raise scanner.error(problems.EMPTY, first, length)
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
    if scanner.peek(_JUST_NUMBERS):
        return False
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
    if not (scanner.text.endswith("/", 0, scanner.end) or locations[0].components[0].identifiers):
        refuse_lookalike(scanner, locations[0])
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
        refuse_decimal_slash(scanner, locations[-1])
        scanner.advance(scanner.end)
        locations[-1] = noted(locations[-1], problems.TRAILING_TEXT.note(rest.span, text=rest.text))
    return locations


def noted(location: Location, note: Message) -> Location:
    return location._replace(notes=(*location.notes, note._replace(notation=location.notation)))

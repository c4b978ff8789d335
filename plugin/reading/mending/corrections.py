"""Guesses at what a rejected row was meant to say. Only a user can take one."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from difflib import get_close_matches
from enum import Enum

from ...crs import problems as crs_problems
from ...notation import problems as syntax
from ...notation.arrangement import ColumnRole
from ...notation.candidates import candidates, replaced
from ...notation.messages import Message, translatable
from ..columns.problems import FITS_OTHER_ORDER

Cells = tuple[str, ...]


class Correction(Enum):
    """A way to mend a row, with the words that offer it."""

    SWAP = translatable("Swap the two coordinates")
    FIRST_READING = translatable("Take this reading")
    SECOND_READING = translatable("Take the other reading")
    PLUS = translatable("Add a plus, for north or east")
    MINUS = translatable("Add a minus, for south or west")
    DIGITS = translatable("Read the letters as digits")
    PUNCTUATION = translatable("Mend the punctuation")
    CARRY = translatable("Carry 60 into the next unit")
    CRS_NAME = translatable("Correct the name of the CRS")
    SPLIT = translatable("Put each number in its own column")
    STANDARD = translatable("Write it as the standard does")
    AS_IT_STANDS = translatable("Take the row as it stands")


_MAY_BE_SWAPPED = {
    kind.code
    for kind in (
        syntax.LATITUDE_RANGE,
        syntax.LATITUDE_DIGITS,
        syntax.LONGITUDE_FIRST,
        crs_problems.NORTHING_FIRST,
        FITS_OTHER_ORDER,
    )
}
_NORTH = [role for role in ColumnRole if role.name.startswith("NORTH")]
_EAST = [role for role in ColumnRole if role.name.startswith("EAST")]
_USUAL_NAMES = ("WGS_84", "VN-2000")

_NUMBER = r"\d{1,12}(?:[.,]\d{1,20})?"
_SIGNED_PAIR = re.compile(rf"\s*([+-])({_NUMBER})([+-])({_NUMBER})(?![\d.,])(.*)", re.DOTALL)
_BARE_PAIR = re.compile(
    rf"\s*([+-]?{_NUMBER})(\s*[\s,;]\s*)([+-]?{_NUMBER})((?:[\s,;]+[+-]?{_NUMBER})?\s*)"
)
_LIKE_DIGITS = re.compile(r"(?<=[\d.,+-])[OoОоlI]{1,4}(?=[\d.,+/-]|CRS|$)|^[lI](?=\d)")
_AS_DIGITS = str.maketrans("OoОоlI", "000011")
_DOUBLED = re.compile(r"([.,+])\1+")
_NEEDLESS_LETTER = re.compile(rf"(\+{_NUMBER})[NE]|(-{_NUMBER})[SW]")
_PACKED_ANGLE = re.compile(r"([+\-NSEW])(\d{4,7})((?:[.,]0+)?)")
_MARKED_ANGLE = re.compile(
    r"(\d{1,3})(° ?)(\d\d?)(?:(['′] ?)(\d\d?))?(?=(?:[.,]0+)?(?:[\"″]|''|['′](?! ?\d)))"
)


def guesses(
    cells: Cells, roles: Sequence[ColumnRole], problem: Message
) -> Iterator[tuple[Correction, Cells]]:
    """Other cells for a point's columns. The caller keeps those that can be placed."""
    if roles:
        yield from _for_columns(cells, roles, problem)
    else:
        yield from ((how, (text,)) for how, text in _for_string(cells[0], problem))
    for how, mend in _IN_ANY_CELL:
        yield how, tuple(map(mend, cells))


def _for_columns(
    cells: Cells, roles: Sequence[ColumnRole], problem: Message
) -> Iterator[tuple[Correction, Cells]]:
    held = dict(zip(roles, cells))
    if problem.code in _MAY_BE_SWAPPED:
        opposite = dict(zip(_NORTH + _EAST, _EAST + _NORTH))
        swapped = (held.get(opposite.get(role, role), cell) for role, cell in held.items())
        yield Correction.SWAP, tuple(swapped)
    north, east = held[ColumnRole.NORTH].strip(), held[ColumnRole.EAST].strip()
    pair = None if north and east else _BARE_PAIR.fullmatch(north or east)
    # A comma alone may be a decimal mark.
    if pair and pair[2] != "," and not pair[4]:
        for first, second in ((pair[1], pair[3]), (pair[3], pair[1])):
            split = {**held, ColumnRole.NORTH: first, ColumnRole.EAST: second}
            yield Correction.SPLIT, tuple(split.values())


def _for_string(text: str, problem: Message) -> Iterator[tuple[Correction, str]]:
    readings = candidates(problem)
    if problem.code in _MAY_BE_SWAPPED and len(readings) < 2:
        yield from ((Correction.SWAP, other) for other in readings or _swapped(text))
    else:
        yield from zip((Correction.FIRST_READING, Correction.SECOND_READING), readings)
    start, end = problem.span or (0, 0)
    if problem.code == syntax.MISSING_SIGN.code:
        yield Correction.PLUS, replaced(text, {(start, start): "+"})
        yield Correction.MINUS, replaced(text, {(start, start): "-"})
    elif problem.code == crs_problems.UNKNOWN_CRS.code:
        for name in get_close_matches(text[start:end].upper(), _USUAL_NAMES, 1, 0.7):
            yield Correction.CRS_NAME, replaced(text, {(start, end): name})
    elif problem.code == syntax.SIXTY.code:
        packed = _PACKED_ANGLE.sub(_carry_packed, text)
        yield Correction.CARRY, _MARKED_ANGLE.sub(_carry_marked, packed)
    else:
        yield Correction.PUNCTUATION, _punctuated(text, problem.code, start)


def _swapped(text: str) -> Iterator[str]:
    """The first two numbers exchanged, as they are and then padded as each angle must be."""
    if signed := _SIGNED_PAIR.fullmatch(text):
        first_sign, first, second_sign, second, rest = signed.groups()
        if second.startswith("0"):
            yield f"{second_sign}{second[1:]}{first_sign}{first}{rest}"
        yield f"{second_sign}{second}{first_sign}{first}{rest}"
    elif bare := _BARE_PAIR.fullmatch(text):
        yield f"{bare[3]}{bare[2]}{bare[1]}{bare[4]}"


def _punctuated(text: str, code: str, start: int) -> str:
    if code == syntax.FULL_STOP_ONLY.code:
        numbers, delimiter, rest = text.partition("CRS")
        return numbers.replace(",", ".") + delimiter + rest
    if code == syntax.SIGN_AND_LETTER.code:
        return _NEEDLESS_LETTER.sub(lambda angle: angle[1] or angle[2], text)
    if code == syntax.AFTER_TERMINATOR.code and text[start:].startswith("CRS"):
        return text[:start].rstrip("/ ") + text[start:].rstrip("/ ") + "/"
    if code == syntax.UNCLOSED.code:
        return text.rstrip("/ ") + ">" + "/" * text.rstrip().endswith("/")
    if code == syntax.UNEXPECTED.code and text[start : start + 1] in tuple("?!#*~_;)\\"):
        # Between digits, it may stand for one that could not be read.
        is_last = not text[start + 1 : start + 2].isdigit()
        return replaced(text, {(start, start + 1): ""}) if is_last else text
    return text


def _carried(parts: list[int]) -> list[int]:
    """Degrees, minutes and perhaps seconds, of which rounding made the last 60."""
    for index in range(len(parts) - 1, 0, -1):
        if parts[index] != 60:
            break
        parts[index - 1 : index + 1] = parts[index - 1] + 1, 0
    return parts


def _carry_packed(angle: re.Match[str]) -> str:
    sign, digits, zeros = angle.groups()
    if re.match(r"[\d.,]", angle.string[angle.end() :]):  # more than 60, which rounding is not
        return angle[0]
    width = 2 + len(digits) % 2
    texts = [digits[:width], *re.findall("..", digits[width:])]
    parts = _carried(list(map(int, texts)))
    return sign + "".join(f"{part:0{len(text)}}" for part, text in zip(parts, texts)) + zeros


def _carry_marked(angle: re.Match[str]) -> str:
    degrees, minutes, *seconds = _carried([int(part) for part in angle.group(1, 3, 5) if part])
    return f"{degrees}{angle[2]}{minutes:02}" + "".join(f"{angle[4]}{s:02}" for s in seconds)


def _with_digits(cell: str) -> str:
    return _LIKE_DIGITS.sub(lambda letters: letters[0].translate(_AS_DIGITS), cell)


def _with_single_marks(cell: str) -> str:
    return _DOUBLED.sub(r"\1", cell)


_IN_ANY_CELL: tuple[tuple[Correction, Callable[[str], str]], ...] = (
    (Correction.DIGITS, _with_digits),
    (Correction.PUNCTUATION, _with_single_marks),
)

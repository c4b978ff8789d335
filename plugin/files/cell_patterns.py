"""What a cell looks like, short of parsing it."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..notation.messages import Message
from . import problems
from .table import IsPoint

MOST_PIECES = 6  # that commas may cut off one string
_LONGEST_POINT = 1 << 16

# Every repetition is bounded or anchored, so that a search takes linear time.
_NUMBER = re.compile(r"\s*[+\-−]?\d+(?:[.,]\d+)?(?:[eE][+-]?\d+)?\s*")
_SHEET_ERROR = re.compile(
    r"#(?:[^\W\d_]{2,12}[?!]|¿NOMBRE\?|DIV/0!|ДЕЛ/0!|N/A|Н/Д|#{2,})|(?:Err|Ошибка):\d{3}"
)
_LIKE_STRING = re.compile(
    r"(?<![\w.])[+\-−–NS]\d[\d.,]{0,30} ?[+\-−–EW]\d"
    r"|\d ?(?:[°º˚]|deg)[^°º˚\n]{0,40}\d ?(?:[°º˚]|deg)"
    r"|[\d}]CRS|\dm[A-Z]\S{0,12} [+-]?\d"
)
_STARTS_LIKE_NUMBER = re.compile(r"[\s'=(]*[+\-−–NSEW]?\d")
_PLACEHOLDER = re.compile(r"(?i)\W*|n/?a|nan|null|none|nil|unknown|missing|tbd|không rõ|нет")
_POINT_NAME = re.compile(
    r"(?i)(?:iso[ _-]?)?6709|iso|(?:geo|gps)?[ _]?(?:co-?ord\w{0,8}|location|position|point)s?"
    r"|gps|pos|loc|string|lat[ _/]?lo?ng?|t(?:ọa|oạ|oa)[ _]?(?:độ|do)|v[ịi][ _]?tr[íi]"
    r"|координат\w?|точка|положение|(?:ال)?[إا]حداثيات|(?:ال)?موقع|مختصات|موقعیت"
)
_DIGIT = re.compile(r"\d")
_FIRST_COORDINATE = re.compile(r" ?(?:[+\-−]\d[\d.]*[^\d.]|\d+(?:\.\d+)? ?[°º˚NS])")
_CONTINUES = re.compile(r" ?[+\-−]?\d")
_ENDS_STRING = re.compile(r"(?m)CRS|/[ \t]*$|[°º˚'\"′″]|\d ?(?:m|ft)[A-Za-z]{0,2}\b|\d[NSEW]\b")


def is_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text))


def is_sheet_error(text: str) -> bool:
    return bool(_SHEET_ERROR.fullmatch(text.strip()))


def is_placeholder(text: str) -> bool:
    """Whether a cell is empty, or says that it is."""
    return bool(_PLACEHOLDER.fullmatch(text.strip()))


def mangled(text: str) -> Message | None:
    """Why a refused cell looks spoiled by a spreadsheet, if it does."""
    if is_number(text) or is_sheet_error(text):
        return problems.MANGLED.note(text=text.strip())
    return None


def may_be_point(text: str) -> bool:
    """Whether the text is worth parsing."""
    return len(text) <= _LONGEST_POINT and bool(_DIGIT.search(text)) and not is_number(text)


def mentions_string(text: str) -> bool:
    """Whether something like a point string, sound or faulty, occurs in the text."""
    return bool(_LIKE_STRING.search(text))


def looks_like_string(cell: str) -> bool:
    return bool(_STARTS_LIKE_NUMBER.match(cell)) and mentions_string(cell[:200])


def looks_like_value(cell: str) -> bool:
    """Whether a cell above the strings is more likely a faulty or absent one than their name."""
    text = cell.strip()
    return bool(
        _STARTS_LIKE_NUMBER.match(text)
        or is_placeholder(text)
        or is_sheet_error(text)
        or mentions_string(text[:200])
    )


def names_points(cell: str) -> bool:
    """Whether this is a usual name for a column of strings."""
    return bool(_POINT_NAME.fullmatch(cell.strip("# \t")))


def free_text(cell: str) -> str:
    """The text that a parser would ignore, or take for the name of a CRS."""
    rest = cell.rpartition(">")[2]
    return rest.partition("CRS" if "CRS" in rest.partition("/")[0] else "/")[2]


def continues(row: Sequence[str], column: int) -> bool:
    """Whether the next cell could carry on the number that ends this one."""
    return (
        column + 1 < len(row)
        and row[column][-1:].isdigit()
        and bool(_CONTINUES.match(row[column + 1]))
    )


def may_end_string(text: str) -> bool:
    """Whether a cell, or any of several with line feeds between them, could end a string."""
    return bool(_ENDS_STRING.search(text))


def _starts_afresh(cell: str, is_point: IsPoint) -> bool:
    """Whether a cell is a whole string, so that a number before it is no part of it."""
    return bool(_FIRST_COORDINATE.match(cell)) and is_point(cell)


def is_split(row: Sequence[str], column: int, is_point: IsPoint) -> bool:
    """Whether a string starts in this cell and runs on over commas. Its start alone may parse."""
    return _last_cell(row, column, is_point) > column


def rejoined(row: list[str], is_point: IsPoint) -> list[str]:
    """The row with its first split string in one cell again."""
    for column in range(len(row)):
        end = _last_cell(row, column, is_point) + 1
        if end > column + 1:
            return [*row[:column], ",".join(row[column:end]), *row[end:]]
    return row


def _last_cell(row: Sequence[str], column: int, is_point: IsPoint) -> int:
    """Where the string that starts in this cell ends."""
    cell, later = row[column], range(column + 1, len(row))
    if not later or cell.endswith("/") or not _STARTS_LIKE_NUMBER.match(cell):
        return column
    if cell.rfind("<") > cell.rfind(">"):
        return next((last for last in later if ">" in row[last]), column)
    pieces = row[column + 1 : column + 1 + MOST_PIECES]
    if "/" in cell or "".join(pieces).replace(".", "").isdecimal():
        return column
    for last in later[:MOST_PIECES]:
        if not continues(row, last - 1) or _starts_afresh(row[last], is_point):
            break
        if may_end_string(row[last][:200]) and is_point(",".join(row[column : last + 1])):
            return last
    return column

"""What a cell looks like, short of parsing it."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..notation.messages import Message
from . import problems
from .table import IsPoint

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
    r"|координат\w?|точка|положение|(?:ال)?[إا]حداثيات|(?:ال)?موقع"
)
_LATITUDE = re.compile(r"(?i)(?:lat(?:itude)?|y|northing|v[ĩi][ _]?(?:độ|do)|широта)(?![^\W_])")
_LONGITUDE = re.compile(r"(?i)(?:lo?ng?|longitude|x|easting|kinh[ _]?(?:độ|do)|долгота)(?![^\W_])")
_DIGIT = re.compile(r"\d")
_CONTINUES = re.compile(r" ?[+\-−]?\d")
_ENDS_STRING = re.compile(r"CRS|/\s*$|[°º˚'\"′″]|\d ?(?:m|ft)[A-Za-z]{0,2}\b|\d[NSEW]\b")


def is_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text))


def is_sheet_error(text: str) -> bool:
    return bool(_SHEET_ERROR.fullmatch(text.strip()))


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
        or _PLACEHOLDER.fullmatch(text)
        or is_sheet_error(text)
        or mentions_string(text[:200])
    )


def names_points(cell: str) -> bool:
    """Whether this is a usual name for a column of strings."""
    return bool(_POINT_NAME.fullmatch(cell.strip("# \t")))


def mentions_points(cell: str) -> bool:
    """Whether this is one word, such as ``start_point``, with a usual name in it."""
    return len(cell.split()) == 1 and bool(_POINT_NAME.search(cell[:200]))


def coordinate_names(row: Sequence[str]) -> list[str]:
    """The names of a latitude and a longitude column, if the row has both."""
    found = [
        next((cell.strip() for cell in row if pattern.match(cell.strip())), "")
        for pattern in (_LATITUDE, _LONGITUDE)
    ]
    return found if all(found) and found[0] != found[1] else []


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


def is_split(row: Sequence[str], column: int, is_point: IsPoint) -> bool:
    """Whether a string starts in this cell and runs on over commas. Its start alone may parse."""
    cell = row[column]
    if column + 1 >= len(row) or cell.endswith("/") or not _STARTS_LIKE_NUMBER.match(cell):
        return False
    if cell.rfind("<") > cell.rfind(">"):
        return any(">" in later for later in row[column + 1 :])
    if "/" in cell:
        return False
    for last in range(column + 1, min(column + 7, len(row))):
        if not continues(row, last - 1):
            return False
        if _ENDS_STRING.search(row[last][:200]) and is_point(",".join(row[column : last + 1])):
            return True
    return False

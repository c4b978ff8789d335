"""Cells that look like one number or one angle, which tell rows of data from headers."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from itertools import islice

_NORTH_SOUTH = r"north|south|bắc|nam|[сю]\.? ?ш\.?|север\w*|юг|южн\w*|شمال[یي]?|جنوب[یي]?|[NSBСЮ]"
_EAST_WEST = r"east|west|đông|tây|[вз]\.? ?д\.?|восто\w*|запад\w*|شرق[یي]?|غرب[یي]?|[EWĐÐTВЗЕ]"
_HEMISPHERE = f"(?i:{_NORTH_SOUTH}|{_EAST_WEST})"
_DEGREE_MARK = "[°º˚⁰od]|deg|độ|град\\.?|درجه"
_OTHER_MARK = "['′’‘`´]{1,2}|[\"″”“ms]|min|sec|phút|giây|мин\\.?|сек\\.?|دقیقه|ثانیه"
_PART = r"\d{1,2}(?:[.,٫]\d{1,20})?"

_NUMBER = re.compile(
    r"[-+−–]?(?P<whole>\d{1,12}|\d{1,3}(?P<gap>[ .,'٬\xa0\u202f])\d{3}(?:(?P=gap)\d{3})?)"
    r"(?:[.,٫/](?P<fraction>\d{1,20})(?:[eE][-+]?\d{1,2})?)?(?: ?[mм])?"
)
ANGLE_PATTERN = (
    rf"(?:{_HEMISPHERE} ?)?[-+−–]?\d{{1,8}}(?:[.,٫]\d{{1,20}})?(?: ?(?:{_DEGREE_MARK}))?"
    rf"(?:(?:(?<!\d) ?|[-: ]){_PART}(?: ?(?:{_OTHER_MARK}))?){{0,2}}(?:(?<!\d)[.,]\d{{1,9}})?"
    rf"(?: ?{_HEMISPHERE})?"
)
_ANGLE = re.compile(ANGLE_PATTERN)
# A degree mark, or more digits than a code such as N1-1 has.
_DETAILED = re.compile(
    r"[°º˚⁰]|\d[.,٫]\d\d|^\D*\d{4,}\D*$|\d[-: od]\d\d[-: 'm]\d\d.*[^\W\d]|^\D+\d+\W\d\d\W\d\d"
)
_LONGEST = 60

SEVERAL_DECIMALS = 3
GRID_DIGITS = 5


def is_value(cell: str) -> bool:
    text = _bare(cell)
    return bool(_NUMBER.fullmatch(text) or _ANGLE.fullmatch(text))


def has_two(row: Sequence[str], test: Callable[[str], bool]) -> bool:
    """Whether two or more cells pass the test."""
    return len(list(islice(filter(test, row), 2))) == 2


def digits_of(cell: str) -> tuple[int, int] | None:
    """How many digits a plain number has before its decimal mark, and after it."""
    match = _NUMBER.fullmatch(_bare(cell))
    return (
        (sum(map(str.isdecimal, match["whole"])), len(match["fraction"] or "")) if match else None
    )


def is_precise(cell: str) -> bool:
    """Whether it has the look of a coordinate, rather than of a count or a measurement."""
    if digits := digits_of(cell):
        return digits[0] >= GRID_DIGITS or digits[1] >= SEVERAL_DECIMALS
    text = _bare(cell)
    return bool(_ANGLE.fullmatch(text) and _DETAILED.search(text))


def _bare(cell: str) -> str:
    return cell.strip(" \t\xa0\u200e\u200f") if len(cell) <= _LONGEST else ""

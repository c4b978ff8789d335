"""What the format of an .xlsx cell makes of its number: a date, a code, an angle or a number.

The formats are those of ECMA-376 part 1, 18.8.30 and 18.8.31.
"""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Callable
from decimal import Decimal
from functools import partial

from .values import duration_text, moment_text, number_text

Show = Callable[[str], str]

_DAY = 86_400
# The codes stand for their kinds. Those from 27 differ among the East Asian and Thai locales.
BUILT_IN = {
    **dict.fromkeys((*range(14, 18), *range(27, 32), 36, *range(50, 59)), "yyyy-mm-dd"),
    **dict.fromkeys((*range(71, 75), 81), "yyyy-mm-dd"),
    **dict.fromkeys((*range(18, 22), *range(32, 36), 45, 47, 75, 76, 78, 80), "h:mm:ss"),
    **dict.fromkeys((22, 77), "yyyy-mm-dd h:mm"),
    **dict.fromkeys((46, 79), "[h]:mm:ss"),
}
_LONGEST_CODE = 255
_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"?|\\(?P<escaped>.)|(?P<skipped>[_*].|\[(?![hms]+\])[^\]]*\])'
    r"|(?P<code>general|am/pm|a/p|e[+-]|\[[hms]+\]|y+|m+|d+|h+|s+|[0#?.,]+|;)|(?P<plain>.)",
    re.IGNORECASE | re.DOTALL,
)
_DEGREE_MARK = re.compile("[°º˚⁰]")
_HEMISPHERE = re.compile(r"\b[NSEW]\b")
_NEGATIVE = re.compile(r"[-−]|\b[SW]\b")


class _Section:
    """One part of a format: its codes, and the literal texts before, between and after them."""

    def __init__(self) -> None:
        self.codes: list[str] = []
        self.literals = [""]

    @property
    def has_time(self) -> bool:
        return any(code.lstrip("[")[0] in "hs" or code.startswith("[") for code in self.codes)

    @property
    def has_date(self) -> bool:
        letters = {code[0] for code in self.codes}
        return bool(letters & {"y", "d"}) or ("m" in letters and not self.has_time)

    @property
    def is_angle(self) -> bool:
        """Whether the bare number would mean something else than what is shown."""
        around = " ".join(self.literals)
        if not _DEGREE_MARK.search(around) or self.has_date:
            return False
        return len(self.codes) > 1 or (bool(self.codes) and bool(_HEMISPHERE.search(around)))

    def filled(self, numbers: list[str]) -> str:
        pairs = zip(self.literals, [*numbers, ""])
        return "".join(literal + number for literal, number in pairs).strip()


def _sections(code: str) -> list[_Section]:
    sections = [_Section()]
    for token in _TOKEN.finditer(code[:_LONGEST_CODE]):
        section, found = sections[-1], (token["code"] or "").lower()
        if found == ";":
            sections.append(_Section())
        elif found.startswith(".") and section.codes and not section.literals[-1]:
            section.codes[-1] += found
        elif found:
            section.codes.append(found)
            section.literals.append("")
        elif not token["skipped"]:
            section.literals[-1] += token["quoted"] or token["escaped"] or token["plain"] or ""
    return sections


def shown_by(code: str, from_1904: bool) -> Show:
    """The function that gives the text of a stored number in this format."""
    sections = _sections(code)
    first = sections[0]
    if first.is_angle:
        # With a condition, the second section is not the one for negative numbers.
        has_negative = len(sections) > 1 and sections[1].is_angle and not re.search("[<>]", code)
        return partial(_angle, first, sections[1] if has_negative else first)
    if first.has_date or first.has_time:
        is_elapsed = any(part.startswith("[") for part in first.codes)
        return partial(_date_or_time, first.has_date, first.has_time, is_elapsed, from_1904)
    if re.fullmatch("00+", digits := "".join(first.codes)):
        return partial(_with_zeros, len(digits))
    return number_text


def _finite(stored: str) -> float | None:
    try:
        number = float(stored)
    except ValueError:
        return None
    return number if math.isfinite(number) and abs(number) < 1e15 else None


def _with_zeros(width: int, stored: str) -> str:
    text = number_text(stored)
    return text.zfill(width) if text.isdigit() else text


def _date_or_time(
    has_date: bool, has_time: bool, is_elapsed: bool, from_1904: bool, stored: str
) -> str:
    days = _finite(stored)
    if days is None:
        return stored
    # A time alone may be shown of a whole date, which is kept. A sum of hours is far smaller.
    if is_elapsed or (not has_date and days < 366) or (has_time and 0 <= days < 1):
        return duration_text(days * _DAY)
    if from_1904:
        start = datetime.datetime(1904, 1, 1)
    else:
        # Excel counts a 29 February 1900, which never was.
        start = datetime.datetime(1899, 12, 31 if 0 < days < 60 else 30)
    try:
        return moment_text(start, days * _DAY, has_time)
    except OverflowError:
        return number_text(stored)


def _angle(positive: _Section, negative: _Section, stored: str) -> str:
    """The angle as it is shown, but with all its decimals."""
    number = _finite(stored)
    if number is None:
        return stored
    section = negative if number < 0 else positive
    if section.has_time:
        numbers = _as_hours(abs(number), len(section.codes))
    else:
        numbers = _as_digits(abs(number), section.codes)
    says_negative = section is not positive and _NEGATIVE.search(" ".join(section.literals))
    return ("-" if number < 0 and not says_negative else "") + section.filled(numbers)


def _as_hours(days: float, count: int) -> list[str]:
    """``[h]°mm'ss"`` shows a 24th of an angle as degrees, minutes and seconds."""
    rest = round(Decimal(days) * 24 * 60 ** (min(count, 3) - 1), 6)
    numbers: list[str] = []
    for _ in range(min(count, 3) - 1):
        rest, part = divmod(rest, 60)
        numbers.insert(0, f"{part:09.6f}".rstrip("0").rstrip("."))
    return [number_text(str(rest)), *numbers]


def _as_digits(number: float, codes: list[str]) -> list[str]:
    """``00°00'00"`` shows 210142 as 21°01'42"."""
    whole, point, fraction = f"{Decimal(f'{number:.15g}'):f}".partition(".")
    numbers: list[str] = []
    for code in reversed(codes[1:]):
        width = len(code.partition(".")[0].replace(",", "")) or 1
        numbers.insert(0, whole[-width:].zfill(width))
        whole = whole[:-width]
    numbers.insert(0, whole or "0")
    numbers[-1] += point + fraction
    return numbers

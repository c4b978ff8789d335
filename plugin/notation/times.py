"""The dates and times of ISO 8601-1, basic and extended."""

from __future__ import annotations

import re
from datetime import date, datetime, timedelta, timezone
from functools import lru_cache

_DATE = r"\d{4}(?:-\d\d-\d\d|-W\d\d-\d|-\d{3}|\d{3,4}|W\d{3})"
_CLOCK = r"""(?P<hour>[01]\d|2[0-3]|24(?![\d:.,]*[1-9]))
    (?::?(?P<minute>[0-5]\d)(?::?(?P<second>[0-5]\d|60))?)?
    (?:[.,](?P<fraction>\d{1,20}))?
    (?P<zone>Z|(?P<sign>[-+])(?P<hours>[01]\d|2[0-3])(?::?(?P<minutes>[0-5]\d))?)?"""
_MOMENT = re.compile(rf"(?P<date>{_DATE})(?:T{_CLOCK})?", re.VERBOSE | re.ASCII)
# Without its T, a time of day needs its colon, since 2019-13 and 201902 are meant as months.
_TIME_OF_DAY = re.compile(rf"(?:T|(?=\d\d:\d\d)){_CLOCK}", re.VERBOSE | re.ASCII)
_YEAR_OR_MONTH = re.compile(r"\d{4}(?:-(?:0[1-9]|1[0-2]))?", re.ASCII)
_WEEK = re.compile(r"\d{4}-?W\d\d", re.ASCII)
_DURATION = re.compile(
    r"P(?:{0}W|(?=\d|T\d)(?:{0}Y)?(?:{0}M)?(?:{0}D)?(?:T(?=\d)(?:{0}H)?(?:{0}M)?(?:{0}S)?)?)".format(
        r"\d{1,20}(?:[.,]\d{1,20}(?=[A-Z]$))?"  # Only the last number has decimals.
    ),
    re.ASCII,
)


def names_iso_8601(identifier: str) -> bool:
    return re.match(r"ISO[: ]?8601", identifier, re.IGNORECASE) is not None


def is_checked(calendar: str) -> bool:
    """Whether we check this calendar's times. Part 2's extensions are taken on trust, as others."""
    return names_iso_8601(calendar) and "8601-2" not in calendar


def is_iso_8601(text: str) -> bool:
    """Whether the text is a date, a time or an interval."""
    if "/" not in text:
        return _is_date_or_time(text)
    start, _, end = text.partition("/")
    if _DURATION.fullmatch(start):
        return _is_date_or_time(end)
    # An end may leave out the leading parts that it shares with the start: 2019-02-03/05.
    shared = start[: -len(end)] if end else ""
    return _is_date_or_time(start) and bool(
        _DURATION.fullmatch(end)
        or _is_date_or_time(end)
        or (shared.endswith("-") and _is_date_or_time(shared + end))
    )


def to_datetime(text: str) -> datetime | None:
    """The moment that the text names. A date alone gives its midnight."""
    match = _MOMENT.fullmatch(text)
    day = _day(match["date"]) if match else None
    if not (match and day):
        return None
    hour, minute, second, hours, minutes = (
        int(match[name] or 0) for name in ("hour", "minute", "second", "hours", "minutes")
    )
    last = 1 if match["second"] else 60 if match["minute"] else 3600
    seconds = hour * 3600 + minute * 60 + second + float(f"0.{match['fraction'] or 0}") * last
    offset = timedelta(hours=hours, minutes=minutes)
    zone = timezone(-offset if match["sign"] == "-" else offset) if match["zone"] else None
    try:
        return datetime.combine(day, datetime.min.time(), zone) + timedelta(seconds=seconds)
    except OverflowError:
        return None


def _is_date_or_time(text: str) -> bool:
    if (match := _MOMENT.fullmatch(text)) and _day(match["date"]):
        return True
    if _WEEK.fullmatch(text):
        return _day(f"{text}1") is not None
    return bool(_YEAR_OR_MONTH.fullmatch(text) or _TIME_OF_DAY.fullmatch(text))


@lru_cache(maxsize=16384)
def _day(text: str) -> date | None:
    """A calendar, week or ordinal date, if there is such a day."""
    year, rest = int(text[:4]), text[4:].replace("-", "")
    try:
        if rest.startswith("W"):
            return date.fromisocalendar(year, int(rest[1:3]), int(rest[3]))
        if len(rest) == 4:
            return date(year, int(rest[:2]), int(rest[2:]))
        day = date(year, 1, 1) + timedelta(days=int(rest) - 1)
    except (ValueError, OverflowError):
        return None
    return day if day.year == year else None

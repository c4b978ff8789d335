"""The dates and times of ISO 8601-1, basic and extended."""

from __future__ import annotations

import re
from datetime import date, datetime, timedelta, timezone

_MOMENT = re.compile(
    r"""(?P<year>\d{4})(?P<dash>-?)
    (?:(?P<month>\d\d)(?P=dash)(?P<day>\d\d) | W(?P<week>\d\d)(?P=dash)(?P<weekday>\d)
      | (?P<ordinal>\d{3}))
    (?:T(?P<hour>\d\d)(?::?(?P<minute>[0-5]\d)(?::?(?P<second>[0-5]\d|60))?)?
      (?:[.,](?P<fraction>\d{1,20}))?
      (?P<zone>Z|(?P<sign>[-+])(?P<hours>\d\d)(?::?(?P<minutes>[0-5]\d))?)?)?""",
    re.VERBOSE | re.ASCII,
)
# Valid, but no single moment: a year, a month, a week or a time of day.
_PARTIAL = re.compile(
    r"\d{4}(?:-(?:0[1-9]|1[0-2])|-?W[0-5]\d)?|T?[0-2]\d(?::?[0-5]\d){1,2}(?:Z|[-+][\d:]{2,5})?",
    re.ASCII,
)


def names_iso_8601(identifier: str) -> bool:
    return re.match(r"ISO[: ]?8601", identifier, re.IGNORECASE) is not None


def breaks_iso_8601(text: str, calendar: str) -> bool:
    """Part 2's extensions, like other calendars, are taken on trust."""
    return names_iso_8601(calendar) and "8601-2" not in calendar and not is_iso_8601(text)


def is_iso_8601(text: str) -> bool:
    """Whether the text is a date, a time, or an interval between two."""
    ends = text.split("/")
    return len(ends) <= 2 and all(_PARTIAL.fullmatch(end) or to_datetime(end) for end in ends)


def to_datetime(text: str) -> datetime | None:
    """The moment that the text names. A date alone gives its midnight."""
    match = _MOMENT.fullmatch(text)
    if not match:
        return None
    part = {name: int(digits) for name, digits in match.groupdict().items() if _numeric(digits)}
    last = 1 if "second" in part else 60 if "minute" in part else 3600
    seconds = part.get("hour", 0) * 3600 + part.get("minute", 0) * 60 + part.get("second", 0)
    clock = timedelta(seconds=seconds + float(f"0.{match['fraction'] or 0}") * last)
    if clock > timedelta(days=1):
        return None
    offset = timedelta(hours=part.get("hours", 0), minutes=part.get("minutes", 0))
    try:
        zone = timezone(-offset if match["sign"] == "-" else offset) if match["zone"] else None
        return datetime.combine(_day(part), datetime.min.time(), zone) + clock
    except (ValueError, OverflowError):
        return None


def _numeric(digits: str | None) -> bool:
    return digits is not None and digits.isdigit()


def _day(part: dict[str, int]) -> date:
    if "month" in part:
        return date(part["year"], part["month"], part["day"])
    if "week" in part:
        return date.fromisocalendar(part["year"], part["week"], part["weekday"])
    day = date(part["year"], 1, 1) + timedelta(days=part["ordinal"] - 1)
    if day.year != part["year"]:
        raise ValueError(part["ordinal"])
    return day

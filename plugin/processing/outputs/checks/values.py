"""Whether a value that was read back still says what was written, perhaps in another type."""

from __future__ import annotations

import datetime
import json
import math
import re
from typing import Any

from .record import as_json, is_empty

_DIGITS_KEPT = 1e-12  # Text formats write 15 digits, and fewer of a small number.
_TRUTHS = {True: ("1", "t", "true"), False: ("0", "f", "false")}
_MOMENT = re.compile(
    r"(?:(\d{4})[-/]?(\d\d)[-/]?(\d\d))?[T ]?"
    r"(?:(\d\d):?(\d\d):?(\d\d(?:\.\d+)?))?"
    r"(?:(Z)|([-+])(\d\d):?(\d\d)?)?"
)


def same_value(meant: Any, found: Any, *, is_moment: bool) -> bool:
    if is_empty(meant):
        return is_empty(found) or str(meant) == found  # NaN, written as text
    if is_empty(found):
        return False
    if isinstance(meant, bool):
        return str(found).lower() in _TRUTHS[meant]
    if isinstance(meant, (int, float)):
        return _same_number(meant, found)
    if isinstance(meant, (list, dict)):
        return _same_collection(meant, found)
    if is_moment or isinstance(found, (datetime.date, datetime.time)):
        return _same_moment(meant, as_json(found))
    return bool(meant == as_json(found) or meant == str(found))


def _same_number(meant: float, found: Any) -> bool:
    try:
        if isinstance(meant, int):
            return bool(meant == found or str(meant) == found)
        return math.isclose(meant, float(found), rel_tol=_DIGITS_KEPT)
    except (TypeError, ValueError):
        return False


def _same_collection(meant: Any, found: Any) -> bool:
    text = found if isinstance(found, str) else json.dumps(found, default=as_json)
    try:
        return bool(meant == json.loads(text))
    except ValueError:
        return False


def _same_moment(meant: str, found: str) -> bool:
    first, second = _moment(meant), _moment(found)
    if first is None or second is None:
        return meant == found
    if first.tzinfo is None:
        return first == second.replace(tzinfo=None)  # Some formats must name a zone.
    return first == second


def _moment(text: str) -> datetime.datetime | None:
    match = _MOMENT.fullmatch(text)
    if match is None:
        return None
    year, month, day, hour, minute, second, utc, sign, hours, minutes = match.groups()
    offset = datetime.timedelta(hours=int(hours or 0), minutes=int(minutes or 0))
    try:
        zone = datetime.timezone(-offset if sign == "-" else offset) if utc or sign else None
        start = datetime.datetime(int(year or 2000), int(month or 1), int(day or 1), tzinfo=zone)
    except ValueError:
        return None
    clock = int(hour or 0) * 3600 + int(minute or 0) * 60 + float(second or 0)
    return start + datetime.timedelta(seconds=clock)

"""Numbers, dates and times as the texts that ``column_types`` understands."""

from __future__ import annotations

import datetime
import re
from decimal import Decimal

_MOST_DECIMALS = 20
_MOMENT = re.compile(r"(\d{4}-\d\d-\d\d)T(\d\d:\d\d)(?::(\d\d(?:\.\d+)?))?Z?")
_DURATION = re.compile(
    r"(-?)P(?:(\d{1,9})D)?T?(?:(\d{1,9})H)?(?:(\d{1,9})M)?(?:(\d{1,9}(?:\.\d+)?)S)?"
)


def number_text(stored: str) -> str:
    """A number to the 15 digits that a spreadsheet keeps. Further ones are binary noise."""
    if stored.isdigit() and stored[0] != "0":
        return stored
    try:
        text = f"{float(stored):.15g}"
    except ValueError:
        return stored
    if "e-" in text:
        in_full = f"{Decimal(text):f}"
        if len(in_full.partition(".")[2]) <= _MOST_DECIMALS:
            return in_full
    return text


def moment_text(start: datetime.datetime, seconds: float, with_time: bool) -> str:
    """The moment so long after ``start``. A time of day is kept even where it is not shown."""
    moment = start + datetime.timedelta(milliseconds=round(seconds * 1000))
    if not with_time and moment.time() == datetime.time():
        return moment.date().isoformat()
    return moment.isoformat(timespec="milliseconds" if moment.microsecond else "seconds")


def duration_text(seconds: float) -> str:
    """A time of day or a duration, such as ``10:30:00`` or ``36:00:00.500``."""
    whole, milliseconds = divmod(round(abs(seconds) * 1000), 1000)
    text = f"{'-' if seconds < 0 else ''}{whole // 3600:02}:{whole // 60 % 60:02}:{whole % 60:02}"
    return f"{text}.{milliseconds:03}" if milliseconds else text


def iso_text(stored: str) -> str:
    """A date, time or duration that is stored in ISO 8601. Any other text is left as it is."""
    if found := _MOMENT.fullmatch(stored):
        try:
            start = datetime.datetime.fromisoformat(f"{found[1]}T{found[2]}")
            return moment_text(start, float(found[3] or 0), with_time=True)
        except (ValueError, OverflowError):
            return stored
    if found := _DURATION.fullmatch(stored):
        days, hours, minutes, seconds = (float(part or 0) for part in found.groups()[1:])
        total = ((days * 24 + hours) * 60 + minutes) * 60 + seconds
        return duration_text(-total if found[1] else total)
    return stored

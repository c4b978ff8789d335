"""The values of ``TIME_FIELD`` as ISO 8601 texts."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime
from itertools import repeat
from typing import Any

from qgis.PyQt.QtCore import QDateTime, Qt

from ..host.compat import to_python
from ..notation import problems as syntax
from ..notation.digits import Failures
from ..notation.model import ISO_8601
from ..notation.times import is_iso_8601
from ..reading.points import Time
from .batch import Times

_ZONES = {Qt.TimeSpec.LocalTime: "", Qt.TimeSpec.UTC: "+00:00"}


def times_of(attributes: Sequence[Any]) -> tuple[Times, Failures]:
    """The time of each attribute that has one, and the rows that hold something else."""
    texts = _moments(attributes)
    bad = set()
    if not texts:
        texts = list(map(_text, attributes))
        bad = {text for text in {*texts} if text and not is_iso_8601(text)}
    if all(texts) and not bad:
        return list(map(Time, texts, repeat(ISO_8601))), {}
    times = [Time(text, ISO_8601) if text and text not in bad else None for text in texts]
    rows = [row for row, text in enumerate(texts) if text in bad]
    return times, {row: syntax.NOT_ISO_8601.note(text=to_python(attributes[row])) for row in rows}


def _moments(attributes: Sequence[Any]) -> list[str]:
    """The texts of a column of dates with times, all local or all in UTC. They need no check."""
    given = [value for value in attributes if type(value) is QDateTime]
    zones = {_ZONES.get(spec) for spec in set(map(QDateTime.timeSpec, given))}
    zone = zones.pop() if len(zones) == 1 else None
    if zone is None or len(given) < len(attributes):
        return []
    try:
        moments = list(map(QDateTime.toPyDateTime, given))
    except ValueError:  # One is empty, or its year has more than four digits.
        return []
    # Qt has no more than milliseconds, so the last three digits are zeros.
    return [text[:23] + zone for text in map(datetime.isoformat, moments)]


def _text(attribute: Any) -> str:
    value: Any = attribute if type(attribute) is str else to_python(attribute)
    if value is None:
        return ""
    if getattr(value, "microsecond", 0):
        return str(value.isoformat(timespec="milliseconds"))
    return str(value).strip().replace(" ", "T", 1)

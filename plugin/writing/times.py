"""The values of ``TIME_FIELD`` as ISO 8601 texts."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime
from itertools import filterfalse
from typing import Any

from qgis.PyQt.QtCore import QDateTime, Qt

from ..host.compat import to_python
from ..notation import problems as syntax
from ..notation.digits import Failures
from ..notation.times import is_iso_8601
from .batch import Times

_ZONES = {Qt.TimeSpec.LocalTime: "", Qt.TimeSpec.UTC: "+00:00"}
_TO_MILLISECONDS = len("2020-01-02T03:04:05.678")  # Qt has nothing finer.


def times_of(attributes: Sequence[Any]) -> tuple[Times, Failures]:
    """The time of each attribute that has one, and the rows that hold something else."""
    moments = _moments([value for value in attributes if type(value) is QDateTime])
    if len(moments) == len(attributes):
        return moments, {}
    ready = iter(moments)
    texts = [next(ready) if moments and type(v) is QDateTime else _text(v) for v in attributes]
    bad = set(filterfalse(is_iso_8601, set(texts).difference(moments, [""])))
    faults = {}
    for row in [row for row, text in enumerate(texts) if text in bad] if bad else ():
        texts[row], faults[row] = "", syntax.NOT_ISO_8601.note(text=to_python(attributes[row]))
    return texts, faults


def _moments(values: Sequence[QDateTime]) -> list[str]:
    """Their texts, which need no check, if all are local or all in UTC. Otherwise none."""
    zones = {_ZONES.get(spec) for spec in set(map(QDateTime.timeSpec, values))}
    zone = zones.pop() if len(zones) == 1 else None
    if zone is None:
        return []
    try:
        moments = map(datetime.isoformat, map(QDateTime.toPyDateTime, values))
        return [text[:_TO_MILLISECONDS] + zone for text in moments]
    except ValueError:  # One is empty, or its year has more than four digits.
        return []


def _text(attribute: Any) -> str:
    value: Any = attribute if type(attribute) is str else to_python(attribute)
    if value is None:
        return ""
    if getattr(value, "microsecond", 0):
        return str(value.isoformat(timespec="milliseconds"))
    return str(value).strip().replace(" ", "T", 1)

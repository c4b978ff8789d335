"""Evaluates our functions for one feature after another. QGIS may call them on any thread."""

from __future__ import annotations

import html
import time
from functools import lru_cache
from itertools import count
from typing import Any, TypeVar

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsExpressionContext,
    QgsGeometry,
    QgsMessageLog,
)

from ..codec import Codec
from ..crs import WGS_84
from ..host.compat import to_python, to_qt, to_text
from ..host.i18n import explain, say
from ..host.settings import register_path
from ..host.tally import Tally, is_doubt
from ..notation import problems as syntax
from ..notation.messages import Iso6709Error, Message
from ..notation.text_format import TextFormat
from ..reading.geometries import to_geometry
from ..reading.placing import Placer
from ..writing import problems
from ..writing.geometries import GeometryWriter
from . import GROUP

# A context may live long, and must still see a new register or a changed custom CRS.
_SECONDS_KEPT = 1
_CACHE_KEY = "iso6709_tools/evaluator"
_MOST_KEPT = 64
_PLAIN = {str, int, float, type(None)}

Kept = TypeVar("Kept")

_numbers = count(1)
_recent: dict[object, Evaluator] = {}


def evaluator_for(context: QgsExpressionContext | None) -> Evaluator:
    """The evaluator that served this context a moment ago, or a new one."""
    evaluator = _recent.get(context.cachedValue(_CACHE_KEY) or 0) if context else None
    if evaluator and time.monotonic() < evaluator.expiry:
        return evaluator
    transforms = context.variable("_project_transform_context") if context else None
    if not isinstance(transforms, QgsCoordinateTransformContext):
        transforms = QgsCoordinateTransformContext()
    evaluator = Evaluator(transforms, register_path())
    if context:
        number = next(_numbers)
        context.setCachedValue(_CACHE_KEY, number)
        _keep(_recent, number, evaluator)
    return evaluator


class Evaluator:
    """Keeps a placer or a writer for each set of arguments. Its methods raise ``Iso6709Error``."""

    def __init__(self, transforms: QgsCoordinateTransformContext, register: str) -> None:
        self.expiry = time.monotonic() + _SECONDS_KEPT
        self._codec = Codec(transforms, register, _LoggedTally())
        self._reader = self._codec.reader()
        self._placers: dict[object, Placer] = {}
        self._writers: dict[object, GeometryWriter] = {}

    def from_iso6709(self, text: Any, target_crs: Any) -> QgsGeometry | None:
        if not text:
            return None
        reading = self._reader.read_first(to_text(text))
        key = _key(target_crs)
        placer = self._placers.get(key)
        if placer is None:
            target = self._codec.dated_crs(to_python(target_crs) or WGS_84)
            placer = _keep(self._placers, key, self._codec.placer(target))
        return to_geometry(placer.point(reading))

    def to_iso6709(self, geometry: Any, *arguments: Any) -> str | None:
        if not isinstance(geometry, QgsGeometry):
            if to_python(geometry) is None:
                return None
            raise problems.NO_GEOMETRY.error()
        if geometry.isEmpty():
            return None
        key = arguments if _PLAIN.issuperset(map(type, arguments)) else tuple(map(_key, arguments))
        writer = self._writers.get(key)
        if writer is None:
            writer = _keep(self._writers, key, self._writer(*map(to_python, arguments)))
        return writer.write_one(geometry)

    def problem(self, text: Any) -> str | None:
        try:
            readings = self._reader.read(to_text(text))
            self._codec.place(readings, self._codec.own_crs(readings))
        except Iso6709Error as error:
            return explain(error.message)
        return None

    def parts(self, text: Any) -> dict[str, Any] | None:
        if not text:
            return None
        readings = self._reader.read(to_text(text))
        reading, notes = readings[0], Tally()
        coordinates, time = reading.coordinates, reading.time
        parts = {
            "notation": reading.notation.value,
            "crs": reading.crs.code or reading.crs.name,
            "values": [float(coordinate.value) for coordinate, _ in coordinates],
            "axes": [axis.name for _, axis in coordinates],
            "units": [axis.unit.name for _, axis in coordinates],
            "resolution": reading.resolution,
            "epoch": reading.year,
            "time": time.text if time else None,
            "datetime": to_qt(reading.moment),
            "points": len(readings),
            **dict.fromkeys(("latitude", "longitude", "height")),
        }
        if reading.crs.horizontal:
            target = self._codec.dated_crs(WGS_84)
            x, y, *z = Placer(self._reader, self._codec.transformer, notes, *target).point(reading)
            parts.update(latitude=y, longitude=x, height=z[0] if z else None)
        for note in notes.doubts:
            self._codec.tally.note(note)
        said = dict.fromkeys(map(say, (*reading.tolerated, *notes.warnings)))
        return {**parts, "notes": list(said)}

    def _writer(
        self, source_crs: Any, notation: Any, angles: Any, resolution: Any, target_crs: Any
    ) -> GeometryWriter:
        if not isinstance(resolution, (int, float, type(None))):
            raise syntax.BAD_RESOLUTION.error()
        source = self._codec.dated_crs(source_crs or QgsCoordinateReferenceSystem())
        target = self._codec.dated_crs(target_crs) if target_crs else None
        text_format = TextFormat.of(notation, angles, resolution)
        return GeometryWriter(self._codec.writer(text_format, target), source)


class _LoggedTally(Tally):
    """An expression has no place for a warning, so its doubts go to QGIS's log."""

    def note(self, message: Message, count: int = 1) -> None:
        if is_doubt(message):
            _log_once(message)


@lru_cache(maxsize=256)
def _log_once(message: Message) -> None:
    text = html.escape(say(message), quote=False)
    QgsMessageLog.logMessage(text, GROUP, Qgis.MessageLevel.Warning)


def _key(argument: Any) -> object:
    """What tells one value of an argument from another."""
    if type(argument) in _PLAIN:
        return argument
    value = to_python(argument)
    if isinstance(value, QgsCoordinateReferenceSystem):
        return value.authid(), value.toWkt(), repr(value.coordinateEpoch())
    return None if value is None else (repr(value),)


def _keep(kept: dict[object, Kept], key: object, value: Kept) -> Kept:
    if len(kept) >= _MOST_KEPT:
        kept.clear()
    kept[key] = value
    return value

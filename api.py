"""The Python API, after ISO 6709:2008 Annex C. ``docs/python.md`` documents it.

Every name in ``__all__`` is kept for good.
"""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from datetime import datetime

from qgis.core import QgsGeometry, QgsMultiPoint, QgsPoint, QgsProject

from .plugin.codec import Codec, CrsLike
from .plugin.crs import WGS_84
from .plugin.host.i18n import say
from .plugin.host.settings import register_path
from .plugin.notation.messages import Iso6709Error
from .plugin.notation.text_format import TextFormat
from .plugin.reading.reader import Reading

__all__ = ["CoordinateSet", "CoordinateTuple", "Iso6709Error", "decode", "decode_set", "encode"]


class _Decoded:
    def __init__(self, readings: Sequence[Reading], register: str | None) -> None:
        self._readings, self._register = readings, register

    def encode(
        self,
        notation: str | None = None,
        *,
        angles: str | None = None,
        resolution: float | None = None,
        target_crs: CrsLike | None = None,
        vertical_crs: str | None = None,
        identifier: str | None = None,
    ) -> str:
        """The text. What is not given stays as it was decoded."""
        codec = _codec(self._register)
        notation = notation or self._readings[0].notation.value
        text_format = TextFormat.of(notation, angles, resolution, identifier)
        target = codec.dated_crs(target_crs) if target_crs else None
        text = codec.convert(self._readings, text_format, target, vertical_crs)
        _warn(codec, 3)
        return text

    def _points(self, crs: CrsLike) -> list[QgsPoint]:
        codec = _codec(self._register)
        points = codec.place(self._readings, codec.dated_crs(crs))
        _warn(codec, 4)
        return points


class CoordinateTuple(_Decoded):
    """One point, as ``decode`` gives it (``GPL_CoordinateTuple``)."""

    @property
    def numbers(self) -> tuple[float, ...]:
        """The coordinates in the CRS's order and units, with sexagesimal angles as degrees."""
        return tuple(float(coordinate.value) for coordinate, _ in self._readings[0].coordinates)

    @property
    def crs(self) -> str:
        """The CRS's code, such as ``EPSG:4326``, or its WKT if it has none."""
        crs = self._readings[0].crs
        return crs.code or crs.wkt or crs.name

    @property
    def notation(self) -> str:
        return self._readings[0].notation.value

    @property
    def resolution(self) -> float | None:
        """The metres that the last digit stands for."""
        return self._readings[0].resolution

    @property
    def epoch(self) -> float | None:
        return self._readings[0].year

    @property
    def time(self) -> str | None:
        time = self._readings[0].time
        return time.text if time else None

    @property
    def datetime(self) -> datetime | None:
        """The time, where it is one moment in ISO 8601."""
        return self._readings[0].moment

    @property
    def notes(self) -> tuple[str, ...]:
        """The ways in which the text departs from the standard."""
        return tuple(map(say, self._readings[0].tolerated))

    def point(self, crs: CrsLike = WGS_84) -> QgsPoint:
        return self._points(crs)[0]

    def __repr__(self) -> str:
        return f"<CoordinateTuple {self.numbers} {self._readings[0].crs.label}>"


class CoordinateSet(_Decoded):
    """Several points, as ``decode_set`` gives them (``GPL_CoordinateSet``)."""

    @property
    def tuples(self) -> tuple[CoordinateTuple, ...]:
        return tuple(CoordinateTuple([reading], self._register) for reading in self._readings)

    @property
    def numbers(self) -> tuple[tuple[float, ...], ...]:
        return tuple(item.numbers for item in self.tuples)

    def multipoint(self, crs: CrsLike = WGS_84) -> QgsMultiPoint:
        points = self._points(crs)
        with_z = any(point.is3D() for point in points)
        multipoint = QgsMultiPoint()
        for point in points:
            if with_z:
                point.addZValue(point.z())  # A missing height stays NaN.
            multipoint.addGeometry(point)
        return multipoint

    def __repr__(self) -> str:
        return f"<CoordinateSet of {len(self._readings)}>"


def decode(
    text: str, *, default_crs: CrsLike = WGS_84, strict: bool = False, register: str | None = None
) -> CoordinateTuple:
    """The point of a text in any notation. Of several, the first."""
    return decode_set(text, default_crs=default_crs, strict=strict, register=register).tuples[0]


def decode_set(
    text: str, *, default_crs: CrsLike = WGS_84, strict: bool = False, register: str | None = None
) -> CoordinateSet:
    """All the points of a text."""
    reader = _codec(register).reader(default_crs, strict=strict)
    return CoordinateSet(reader.read(text), register)


def encode(
    geometry: QgsGeometry | QgsPoint,
    crs: CrsLike,
    notation: str = "2008",
    *,
    angles: str | None = None,
    resolution: float | None = None,
    target_crs: CrsLike | None = None,
    vertical_crs: str | None = None,
    identifier: str | None = None,
    epoch: float | None = None,
    register: str | None = None,
) -> str:
    """The text of a geometry that is in ``crs``."""
    if isinstance(geometry, QgsPoint):
        geometry = QgsGeometry(geometry.clone())
    elif not isinstance(geometry, QgsGeometry):
        flat = hasattr(geometry, "x")  # a QgsPointXY
        geometry = QgsGeometry(QgsPoint(geometry) if flat else geometry.clone())
    codec = _codec(register)
    text_format = TextFormat.of(notation, angles, resolution, identifier, epoch)
    target = codec.dated_crs(target_crs) if target_crs else None
    text = codec.write(geometry, codec.dated_crs(crs), text_format, target, vertical_crs)
    _warn(codec, 3)
    return text


def _codec(register: str | None) -> Codec:
    path = register_path() if register is None else str(register)
    return Codec(QgsProject.instance().transformContext(), path)


def _warn(codec: Codec, level: int) -> None:
    for note in codec.tally.doubts:
        warnings.warn(say(note), UserWarning, stacklevel=level)

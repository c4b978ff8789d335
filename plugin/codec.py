"""The reader and the writer, set up for callers that have one text or geometry at a time."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import Union

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsPoint,
)

from .crs.layers import DatedCrs
from .crs.model import Crs
from .crs.transformer import shared_transformer
from .host.tally import Tally
from .notation.text_format import TextFormat
from .reading.placing import Placer
from .reading.reader import Reader, Reading
from .register.lookup import Register, open_register, to_dated_crs, to_vertical
from .writing.conversion import convert
from .writing.geometries import GeometryWriter
from .writing.writer import Writer

CrsLike = Union[QgsCoordinateReferenceSystem, str]


class Codec:
    """Cheap to make. Its methods raise ``Iso6709Error``, and leave their warnings in ``tally``."""

    def __init__(
        self,
        context: QgsCoordinateTransformContext,
        register: str | None,
        tally: Tally | None = None,
    ) -> None:
        self.register = open_register(register)
        self.transformer = shared_transformer(context, self.register.transformations)
        self.tally = tally or Tally()

    def dated_crs(self, crs: CrsLike) -> DatedCrs:
        return to_dated_crs(crs, self.register)

    def own_crs(self, readings: Sequence[Reading]) -> DatedCrs:
        return DatedCrs.holding(readings[0].crs, readings[0].year)

    def reader(self, default_crs: CrsLike | None = None, *, strict: bool = False) -> Reader:
        default = self.dated_crs(default_crs).crs if default_crs else None
        return _shared_reader(self.register, default, strict)

    def place(self, readings: Sequence[Reading], target: DatedCrs) -> list[QgsPoint]:
        """A point has a z only if its text had a height, in the target's own unit and direction."""
        placer = self.placer(target)
        return [QgsPoint(*placer.point(reading)) for reading in readings]

    def placer(self, target: DatedCrs) -> Placer:
        return Placer(self.reader(), self.transformer, self.tally, *target)

    def writer(
        self, text_format: TextFormat, target: DatedCrs | None, vertical: str | None = None
    ) -> Writer:
        label = to_vertical(vertical, self.register) if vertical else None
        return Writer(self.transformer, self.tally, text_format, target, label)

    def write(
        self,
        geometry: QgsGeometry,
        dated_crs: DatedCrs,
        text_format: TextFormat,
        target: DatedCrs | None = None,
        vertical: str | None = None,
    ) -> str:
        writer = self.writer(text_format, target, vertical)
        return GeometryWriter(writer, dated_crs).write_one(geometry)

    def convert(
        self,
        readings: Sequence[Reading],
        text_format: TextFormat,
        target: DatedCrs | None = None,
        vertical: str | None = None,
    ) -> str:
        return convert(self.writer(text_format, target, vertical), readings)


@lru_cache(maxsize=8)
def _shared_reader(register: Register, default: Crs | None, strict: bool) -> Reader:
    """Its plans outlive the call. It serves many inputs, so their CRSs are not counted."""
    return Reader(register, default, strict=strict, crs_limit=None)

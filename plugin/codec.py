"""The reader and the writer, set up for callers that have one text or geometry at a time."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Union

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsPoint,
)

from .crs.layers import DatedCrs, for_layer
from .crs.transformer import shared_transformer
from .host.tally import Tally
from .notation.messages import Iso6709Error
from .notation.text_format import TextFormat
from .reading.geometries import to_points
from .reading.placing import Placer
from .reading.reader import Reader, Reading
from .register.lookup import open_register, to_dated_crs, to_vertical
from .writing.conversion import convert
from .writing.geometries import write_geometry
from .writing.writer import Writer

CrsLike = Union[QgsCoordinateReferenceSystem, str]


class Codec:
    """Cheap to make. Its methods raise ``Iso6709Error``, and leave their warnings in ``tally``."""

    def __init__(self, context: QgsCoordinateTransformContext, register: str | None) -> None:
        self.register = open_register(register)
        self.transformer = shared_transformer(context, self.register.transformations)
        self.tally = Tally()

    def dated_crs(self, crs: CrsLike) -> DatedCrs:
        return to_dated_crs(crs, self.register)

    def own_crs(self, readings: Sequence[Reading]) -> DatedCrs:
        return DatedCrs.holding(readings[0].crs, readings[0].year)

    def reader(self, default_crs: CrsLike | None = None, *, strict: bool = False) -> Reader:
        default = self.dated_crs(default_crs).crs if default_crs else None
        return Reader(self.register, default, strict=strict)

    def place(self, readings: Sequence[Reading], target: DatedCrs) -> list[QgsPoint]:
        placer = Placer(self.reader(), self.transformer, self.tally, *for_layer(target))
        placed = placer.place_readings(readings)
        if placed.failures:
            raise Iso6709Error(placed.failures[0])
        return to_points(placed)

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
        return write_geometry(self.writer(text_format, target, vertical), dated_crs, geometry)

    def convert(
        self,
        readings: Sequence[Reading],
        text_format: TextFormat,
        target: DatedCrs | None = None,
        vertical: str | None = None,
    ) -> str:
        return convert(self.writer(text_format, target, vertical), readings)

"""Whether geometries that were read back are where they were put."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterator, Sequence

from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsPoint,
    QgsPointXY,
    QgsUnitTypes,
    QgsWkbTypes,
)

from ....crs import WGS_84
from ....crs.catalogue import listings
from ....crs.definitions import from_code
from ....host.compat import METRES, quiet_gdal
from ....notation.messages import Message
from .. import problems

UNCHANGED = 0.001  # metres
ROUNDING = 0.1  # MapInfo's integers cost up to 0.08 m. Anything more is a move.


class Places:
    def __init__(
        self,
        meant: QgsCoordinateReferenceSystem,
        found: QgsCoordinateReferenceSystem,
        transforms: QgsCoordinateTransformContext,
    ) -> None:
        self._meant, self._found = meant, found
        self._rounded = self._simplified = self._rearranged = 0
        self._furthest = 0.0
        if meant.isValid() and not found.isValid():
            raise problems.CRS_NOT_HELD.error(crs=_name(meant))
        ends = [_without_epoch(crs) for crs in (meant, found)]
        self._same_crs = not meant.isValid() or ends[0] == ends[1]
        # The two meet in WGS 84. From one to the other, a lost datum would be no shift at all.
        common = ends[0] if self._same_crs else QgsCoordinateReferenceSystem(WGS_84)
        self._transforms = [QgsCoordinateTransform(crs, common, transforms) for crs in ends]
        if not all(transform.isValid() for transform in self._transforms):
            common = ends[0]  # A site's own grid has no place in WGS 84.
        self._metres = QgsUnitTypes.fromUnitToUnitFactor(common.mapUnits(), METRES)

    def compare(self, numbers: Sequence[int], meant: list[str], found: list[str]) -> None:
        """The shapes are WKB in hex."""
        for row, first, second in zip(numbers, meant, found):
            if not self._same_crs or first != second:
                self._compare(row, _geometry(first), _geometry(second))

    def notes(self, output: str) -> Iterator[Message]:
        if self._rounded:
            metres = f"{self._furthest:.3f}"
            yield problems.ROUNDED.note(output=output, metres=metres, count=self._rounded)
        if self._simplified:
            yield problems.SHAPES_SIMPLIFIED.note(output=output, count=self._simplified)
        if self._rearranged:
            yield problems.RINGS_REARRANGED.note(output=output, count=self._rearranged)
        epoch = self._meant.coordinateEpoch()
        if math.isfinite(epoch) and epoch != self._found.coordinateEpoch():
            yield problems.EPOCH_DROPPED.note(output=output, epoch=epoch)
        if not self._same_crs:
            with quiet_gdal(), contextlib.suppress(RuntimeError):
                yield from self._crs_notes(output)

    def _crs_notes(self, output: str) -> Iterator[Message]:
        meant, found = _reference(self._meant), _reference(self._found)
        if meant.IsCompound() and not found.IsCompound():
            yield problems.VERTICAL_DROPPED.note(crs=meant.GetAttrValue("VERT_CS"))
        # PROJ's short form leaves out the names and the order of axes, which formats respell.
        if _horizontal(meant) != _horizontal(found):
            old, new = _name(self._meant), _name(self._found)
            yield problems.CRS_CHANGED.note(output=output, old=old, new=new)

    def _compare(self, row: int, meant: QgsGeometry, found: QgsGeometry) -> None:
        if meant.isEmpty():
            return
        if found.isEmpty():
            raise problems.SHAPE_LOST.error(row=row)
        if not self._same_crs:
            self._transform(meant, found)
        kinds = meant.wkbType(), found.wkbType()
        straightened = meant.constGet().hasCurvedSegments() and kinds[0] != kinds[1]
        self._simplified += straightened or QgsWkbTypes.hasM(kinds[0]) > QgsWkbTypes.hasM(kinds[1])
        distance = (_off_the_line if straightened else self._apart)(meant, found) * self._metres
        if not distance <= ROUNDING:
            if self._same_crs:
                raise problems.MOVED.error(row=row, metres=f"{distance:.2f}")
            raise problems.CRS_NOT_HELD.error(crs=_name(self._meant))
        if not straightened and _area_changed(meant, found, ROUNDING / self._metres):
            if meant.isGeosValid():
                raise problems.SHAPE_LOST.error(row=row)
            self._rearranged += 1  # It has all its vertices, and had no true area to lose.
        if QgsWkbTypes.hasZ(kinds[0]) and not _same_heights(meant, found, ends=straightened):
            raise problems.HEIGHT_LOST.error(row=row)
        if distance > UNCHANGED:
            self._rounded += 1
            self._furthest = max(self._furthest, distance)

    def _transform(self, meant: QgsGeometry, found: QgsGeometry) -> None:
        try:
            meant.transform(self._transforms[0])
        except QgsCsException:
            return  # It has no place on the earth, so its numbers must be the same.
        try:
            found.transform(self._transforms[1])
        except QgsCsException:
            raise problems.CRS_NOT_HELD.error(crs=_name(self._meant)) from None

    def _apart(self, meant: QgsGeometry, found: QgsGeometry) -> float:
        """A format may turn rings round, or change their order."""
        distance = _vertex_by_vertex(meant, found)
        if distance * self._metres > ROUNDING:
            distance = min(distance, _vertex_by_vertex(meant.forceRHR(), found.forceRHR()))
        if distance * self._metres > ROUNDING:
            distance = max(_off_the_line(meant, found), _off_the_line(found, meant))
        return distance


def _geometry(shape: str) -> QgsGeometry:
    geometry = QgsGeometry()
    if shape:
        geometry.fromWkb(bytes.fromhex(shape))
    return geometry


def _vertex_by_vertex(meant: QgsGeometry, found: QgsGeometry) -> float:
    if meant.constGet().nCoordinates() != found.constGet().nCoordinates():
        return math.inf
    return float(max(map(QgsPoint.distance, meant.vertices(), found.vertices())))


def _off_the_line(line: QgsGeometry, other: QgsGeometry) -> float:
    """How far the vertices of ``other`` are from ``line``, at most."""
    points = map(QgsPointXY, other.vertices())
    if line.constGet().dimension():
        squares = [line.closestSegmentWithContext(point)[0] for point in points]
    else:
        squares = [line.closestVertexWithContext(point)[0] for point in points]
    return math.sqrt(max(squares)) if min(squares) >= 0 else math.inf


def _area_changed(meant: QgsGeometry, found: QgsGeometry, rounding: float) -> bool:
    """A hole that has become an island has all its vertices still."""
    first, second = meant.constGet(), found.constGet()
    return bool(abs(first.area() - second.area()) > first.perimeter() * rounding)


def _same_heights(meant: QgsGeometry, found: QgsGeometry, *, ends: bool) -> bool:
    """With ``ends``, vertices were added, so only the lowest and the highest can be compared."""
    first, second = (
        sorted(vertex.z() for vertex in geometry.vertices() if not math.isnan(vertex.z()))
        for geometry in (meant, found)
    )
    if ends:
        first, second = first[:1] + first[-1:], second[:1] + second[-1:]
    limit = ROUNDING if ends else UNCHANGED
    return len(first) == len(second) and all(abs(a - b) <= limit for a, b in zip(first, second))


def _without_epoch(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    copy = QgsCoordinateReferenceSystem(crs)
    copy.setCoordinateEpoch(math.nan)
    return copy


def _reference(crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference:
    """By its code where it has one, since QGIS 3.22 leaves a compound CRS's heights out of WKT."""
    if crs.authid() in listings():
        return osr.SpatialReference(from_code(crs.authid()).wkt)
    return osr.SpatialReference(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


def _horizontal(reference: osr.SpatialReference) -> tuple[str, list[str]]:
    datum = str(reference.GetAttrValue("DATUM")).replace("_", " ").removesuffix(" ensemble")
    left_out = ("+vunits", "+geoid", "+towgs84")
    terms = [term for term in reference.ExportToProj4().split() if not term.startswith(left_out)]
    return datum, terms


def _name(crs: QgsCoordinateReferenceSystem) -> str:
    code = "" if crs.authid().startswith("USER:") else crs.authid()
    return str(code or crs.description() or crs.toProj())

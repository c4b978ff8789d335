"""Turns arcs into straight sides, since a string holds only points."""

from __future__ import annotations

from qgis.core import QgsAbstractGeometry, QgsGeometry, QgsWkbTypes

from ..crs.model import Crs
from ..host.tally import Tally
from . import problems

_SHARE_OF_RESOLUTION = 0.2  # The rest is for the rounding of the digits.
_FINEST_RESOLUTION = 0.001  # metres. Finer than this, an arc could take millions of vertices.
_SHARE_OF_SIZE = 0.01  # keeps the outline of a circle that is smaller than the resolution


def straighten(geometry: QgsGeometry, crs: Crs, resolution: float, tally: Tally) -> QgsGeometry:
    """The geometry with no curved type, and a note if it had arcs. ``resolution`` is in metres."""
    kind = QgsWkbTypes.flatType(geometry.wkbType())
    if not (QgsWkbTypes.isCurvedType(kind) or kind == QgsWkbTypes.Type.GeometryCollection):
        return geometry
    shape, box = geometry.constGet(), geometry.boundingBox()
    resolution = max(resolution, _FINEST_RESOLUTION)
    tolerance = resolution * _SHARE_OF_RESOLUTION / crs.ground.axes[0].metres
    if size := max(box.width(), box.height()):
        tolerance = min(tolerance, size * _SHARE_OF_SIZE)
    if shape.hasCurvedSegments() and not shape.isEmpty():
        tally.note(problems.ARCS.note(resolution=f"{resolution:g}"), 0)
    by_distance = QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference
    return QgsGeometry(shape.segmentize(tolerance, by_distance))

"""Turns arcs into straight sides, since a string holds only points."""

from __future__ import annotations

import math

from qgis.core import QgsAbstractGeometry, QgsGeometry, QgsWkbTypes

from ..crs.model import Crs
from ..host.tally import Tally
from . import problems

_SHARE_OF_RESOLUTION = 0.2  # The rest is for the rounding of the digits.
_COARSEST_SHARE_OF_SIZE = 0.01  # keeps the outline of a circle that is smaller than the resolution
# Finer than either of these, a circle could take millions of vertices.
_FINEST_METRES, _FINEST_SHARE_OF_SIZE = 0.001, 5e-8


def straighten(geometry: QgsGeometry, crs: Crs, resolution: float, tally: Tally) -> QgsGeometry:
    """The geometry with no curved type, and a note if it had arcs. ``resolution`` is in metres."""
    kind = QgsWkbTypes.flatType(geometry.wkbType())
    if not (QgsWkbTypes.isCurvedType(kind) or kind == QgsWkbTypes.Type.GeometryCollection):
        return geometry
    shape, box = geometry.constGet(), geometry.boundingBox()
    unit = max(axis.metres for axis in crs.axes)
    size = max(box.width(), box.height()) * unit
    if not 0 < size < math.inf:
        size = resolution
    finest = 10 ** math.ceil(math.log10(size * _FINEST_SHARE_OF_SIZE))
    resolution = max(resolution, finest, _FINEST_METRES)
    if shape.hasCurvedSegments() and not shape.isEmpty():
        tally.note(problems.ARCS.note(resolution=f"{resolution:g}"), 0)
    tolerance = min(resolution * _SHARE_OF_RESOLUTION, size * _COARSEST_SHARE_OF_SIZE)
    by_distance = QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference
    return QgsGeometry(shape.segmentize(tolerance / unit, by_distance))

"""Rows of corners to lines and polygons.

``grouping`` finds the rows of each shape, ``building`` makes its geometry or says why it has none,
and ``tables`` does both for a few rows at once, as a window needs.
"""

from .building import Shape, ShapeBuilder
from .columns import Geometry, ShapeColumns
from .grouping import Grouper
from .tables import likely_group, make_shapes, rebuild_shape

__all__ = [
    "Geometry",
    "Grouper",
    "Shape",
    "ShapeBuilder",
    "ShapeColumns",
    "likely_group",
    "make_shapes",
    "rebuild_shape",
]

"""The parameters with which an import makes lines or polygons."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingParameterEnum,
    QgsProcessingParameterField,
    QgsProcessingParameterString,
)

from ..host.i18n import tr
from . import parameters

GEOMETRIES = ["points", "lines", "polygons"]


def add_shapes(algorithm: QgsProcessingAlgorithm, *, from_layer: bool) -> None:
    geometry = QgsProcessingParameterEnum(
        "GEOMETRY", tr("Geometry"), GEOMETRIES, False, GEOMETRIES[0], True, True
    )
    hint = tr("For lines and polygons, the points are the corners, in the order of the rows.")
    parameters.add(algorithm, geometry, hint=hint)

    label = tr("Column that names each line or polygon")
    group = (
        QgsProcessingParameterField("GROUP_BY", label, None, "INPUT", optional=True)
        if from_layer
        else QgsProcessingParameterString("GROUP_BY", label, optional=True)
    )
    hint = tr(
        "Rows that follow each other with the same value, or a blank one, make one shape. "
        "If empty, each cell of several points is a shape, or else the whole table is."
    )
    parameters.add(algorithm, group, hint=hint)

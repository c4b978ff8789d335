"""Adds points to the layer that is being edited."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import QgsGeometry, QgsMapLayer, QgsVectorLayer, QgsVectorLayerUtils, QgsWkbTypes

from ...plugin.crs.layers import DatedCrs
from ...plugin.host.compat import POINT_GEOMETRY
from ...plugin.host.i18n import tr
from ...plugin.notation.messages import Iso6709Error
from ...plugin.reading.reader import Reading
from ..common.choices import Choices
from ..common.notices import Notices
from ..common.wording import say


def add_points(
    layer: QgsMapLayer | None, readings: Sequence[Reading], choices: Choices, notices: Notices
) -> None:
    """One feature for each point, as one step that can be undone."""
    editable = isinstance(layer, QgsVectorLayer) and layer.isEditable()
    if layer is None or not editable or layer.geometryType() != POINT_GEOMETRY:
        notices.warn(tr("Select a point layer and turn on its editing first."))
        return
    try:
        codec = choices.codec()
        points = codec.place(readings, DatedCrs.of_layer(layer))
    except Iso6709Error as error:
        notices.fail(error)
        return
    kind = layer.wkbType()
    warnings = list(map(say, codec.tally.doubts))
    if not QgsWkbTypes.hasZ(kind) and any(point.is3D() for point in points):
        warnings.append(tr("The layer has no Z, so the height is left out."))
    features = []
    for point in points:
        if QgsWkbTypes.hasZ(kind):
            point.addZValue(math.nan)  # unless it has one
        else:
            point.dropZValue()
        if QgsWkbTypes.hasM(kind):
            point.addMValue(math.nan)
        geometry = QgsGeometry(point)
        if QgsWkbTypes.isMultiType(kind):
            geometry.convertToMultiType()
        features.append(QgsVectorLayerUtils.QgsFeatureData(geometry))
    context = layer.createExpressionContext()
    layer.beginEditCommand(tr("Add ISO 6709 point"))
    if not layer.addFeatures(QgsVectorLayerUtils.createFeatures(layer, features, context)):
        layer.destroyEditCommand()
        notices.fail(tr("The layer did not take the point."))
        return
    layer.endEditCommand()
    layer.triggerRepaint()
    notices.report(tr("Added to {layer}.").format(layer=layer.name()), warnings)

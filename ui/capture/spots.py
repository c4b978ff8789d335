"""A place on the map that the user points at, and its string."""

from __future__ import annotations

import math
from typing import NamedTuple

from qgis.core import (
    QgsFeatureRequest,
    QgsGeometry,
    QgsPoint,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent

from ...plugin.crs.layers import DatedCrs
from ...plugin.crs.model import Crs
from ...plugin.host.settings import Settings
from ...plugin.notation.messages import Message, Notation
from ..common.choices import Choices
from ..common.heights import NO_DATUM, UNANSWERED, layer_heights, source_crs
from ..common.targets import format_and_target

_METRES_PER_INCH = 0.0254


class Written(NamedTuple):
    text: str
    warnings: tuple[Message, ...] = ()
    unnamed_crs: Crs | None = None  # the CRS that the text is in, if it does not say so

    @property
    def lacks_datum(self) -> bool:
        return any(warning.kind is NO_DATUM for warning in self.warnings)


class Spot(NamedTuple):
    """A snapped vertex comes in its layer's CRS, with its Z."""

    on_map: QgsPointXY
    map_crs: DatedCrs
    vertex: QgsPoint | None = None
    layer_id: str = ""

    @classmethod
    def of(cls, canvas: QgsMapCanvas, on_map: QgsPointXY) -> Spot:
        """Raises ``Iso6709Error`` if the map has no CRS."""
        return cls(on_map, DatedCrs.of(canvas.mapSettings().destinationCrs()))

    @classmethod
    def at(cls, canvas: QgsMapCanvas, event: QgsMapMouseEvent) -> Spot:
        """Raises ``Iso6709Error`` if the map has no CRS."""
        on_map = event.snapPoint()
        match = event.mapPointMatch()
        layer = match.layer()
        if match.hasVertex() and layer is not None and layer.crs().isValid():
            request = QgsFeatureRequest(match.featureId()).setNoAttributes()
            for feature in layer.getFeatures(request):
                vertex = feature.geometry().vertexAt(match.vertexIndex())
                if not vertex.isEmpty():
                    # A map with no CRS draws each layer in its own.
                    crs = canvas.mapSettings().destinationCrs()
                    map_crs = DatedCrs.of(crs if crs.isValid() else layer.crs())
                    return cls(on_map, map_crs, vertex, layer.id())
        return cls.of(canvas, on_map)

    @property
    def layer(self) -> QgsVectorLayer | None:
        return QgsProject.instance().mapLayer(self.layer_id)

    def write(
        self, canvas: QgsMapCanvas, choices: Choices, settings: Settings | None = None
    ) -> Written:
        """Raises ``Iso6709Error``."""
        settings, codec = settings or choices.settings, choices.codec()
        point, source, layer = QgsPoint(self.on_map), self.map_crs, self.layer
        if self.vertex is not None and layer is not None:
            heights = layer_heights(layer, codec, settings)
            point, source = self.vertex.clone(), source_crs(layer, codec, heights)
            if heights and not heights.kept:
                if heights.datum == UNANSWERED and not math.isnan(point.z()):
                    codec.tally.note(NO_DATUM.note(layer=layer.name()))
                point.dropZValue()
        text_format, target = format_and_target(codec, settings, source.crs)
        pixel = canvas.scale() * _METRES_PER_INCH / canvas.mapSettings().outputDpi()
        if settings.follow_scale and pixel > 1e-9:
            text_format = text_format._replace(resolution=pixel)
        text = codec.write(QgsGeometry(point), source, text_format, target)
        unnamed = (target or source).crs if text_format.notation is Notation.HUMAN_2008 else None
        return Written(text, tuple(codec.tally.warnings), unnamed)

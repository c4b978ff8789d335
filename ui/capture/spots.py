"""Points on the map canvas: the one under the cursor, and the one that we mark."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPoint,
    QgsPointXY,
    QgsProject,
)
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsRubberBand
from qgis.PyQt.QtGui import QColor

from ...plugin.crs import WGS_84
from ...plugin.crs.layers import DatedCrs
from ...plugin.host.compat import POINT_GEOMETRY
from ...plugin.host.settings import Settings
from ...plugin.notation.messages import Message
from ...plugin.reading.reader import Reading
from ..common.choices import Choices, target_frame
from ..common.zooming import show_box

_METRES_PER_INCH = 0.0254
# At this scale for each metre of resolution, the last digit is about a centimetre on the screen.
_SCALE_PER_METRE = 100


class Spot(NamedTuple):
    """A place that the user points at. A snapped vertex comes in its layer's CRS, with its Z."""

    on_map: QgsPointXY
    point: QgsPoint
    dated_crs: DatedCrs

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
                    return cls(on_map, vertex, DatedCrs.of_layer(layer))
        return cls(on_map, QgsPoint(on_map), DatedCrs.of(canvas.mapSettings().destinationCrs()))

    def write(
        self, canvas: QgsMapCanvas, choices: Choices, settings: Settings | None = None
    ) -> tuple[str, list[Message]]:
        """The string and its warnings. Raises ``Iso6709Error``."""
        settings, codec = settings or choices.settings, choices.codec()
        text_format = settings.text_format
        if settings.follow_scale:
            pixel = canvas.scale() * _METRES_PER_INCH / canvas.mapSettings().outputDpi()
            text_format = text_format._replace(
                resolution=pixel if pixel > 1e-9 else text_format.resolution
            )
        geometry = QgsGeometry(self.point.clone())
        target = target_frame(codec, settings)
        text = codec.write(geometry, self.dated_crs, text_format, target, settings.vertical_crs)
        return text, codec.tally.warnings


class Marker:
    """Marks points until others are marked, or the map's CRS changes."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self.band = QgsRubberBand(canvas, POINT_GEOMETRY)
        self.band.setIcon(QgsRubberBand.IconType.ICON_CROSS)
        self.band.setIconSize(18)
        self.band.setWidth(3)
        self.band.setColor(QColor("#e0402c"))
        self.band.setSecondaryStrokeColor(QColor("white"))
        canvas.destinationCrsChanged.connect(self.clear)

    def mark(self, points: Sequence[QgsPointXY]) -> None:
        self.band.setToGeometry(QgsGeometry.fromMultiPointXY(list(points)), None)

    def clear(self) -> None:
        self.band.reset(POINT_GEOMETRY)

    def remove(self) -> None:
        self._canvas.destinationCrsChanged.disconnect(self.clear)
        self._canvas.scene().removeItem(self.band)

    def zoom_to(self, readings: Sequence[Reading], choices: Choices) -> list[Message]:
        """Show and mark the points, and give the warnings. Raises ``Iso6709Error``."""
        canvas, codec = self._canvas, choices.codec()
        if not canvas.mapSettings().destinationCrs().isValid():
            QgsProject.instance().setCrs(QgsCoordinateReferenceSystem(WGS_84))
            canvas.setDestinationCrs(QgsProject.instance().crs())
        dated_crs = DatedCrs.of(canvas.mapSettings().destinationCrs())
        points = [QgsPointXY(point) for point in codec.place(readings, dated_crs)]
        box = QgsGeometry.fromMultiPointXY(points).boundingBox()
        show_box(canvas, box, (readings[0].resolution or 0) * _SCALE_PER_METRE)
        self.mark(points)
        return codec.tally.doubts

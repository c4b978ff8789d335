"""Draws the captured points on the map, each with its number in the list."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from .marker import MARK_COLOUR
from .spots import Spot

_DOT_RADIUS = 4.0


class Numbers(QgsMapCanvasItem):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._spots: Sequence[Spot] = ()
        self.places: dict[int, QgsPointXY] = {}  # by number, in the map's CRS
        canvas.destinationCrsChanged.connect(self._place)

    def show_spots(self, spots: Sequence[Spot]) -> None:
        self._spots = spots
        self._place()

    def remove(self) -> None:
        self._canvas.destinationCrsChanged.disconnect(self._place)
        self._canvas.scene().removeItem(self)

    def boundingRect(self) -> QRectF:
        return QRectF(self._canvas.rect())

    def updatePosition(self) -> None:
        self.prepareGeometryChange()
        self.update()

    def paint(self, painter: QPainter, *_: object) -> None:
        font = QFont(self._canvas.font())
        font.setBold(True)
        metrics = QFontMetricsF(font)
        height = metrics.height() + 2
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(font)
        painter.setPen(QPen(QColor("white"), 1.5))
        painter.setBrush(QColor(MARK_COLOUR))
        for number, place in self.places.items():
            dot = self.toCanvasCoordinates(place)
            if not self.boundingRect().contains(dot):
                continue
            width = max(height, metrics.horizontalAdvance(str(number)) + height / 2)
            badge = QRectF(0, 0, width, height).translated(dot + QPointF(5, -5 - height))
            painter.drawEllipse(dot, _DOT_RADIUS, _DOT_RADIUS)
            painter.drawRoundedRect(badge, height / 2, height / 2)
            painter.drawText(badge, Qt.AlignmentFlag.AlignCenter, str(number))

    def _place(self) -> None:
        map_crs = self._canvas.mapSettings().destinationCrs()
        self.places = {}
        for number, spot in enumerate(self._spots, 1):
            to_map = QgsCoordinateTransform(spot.map_crs.qgis, map_crs, QgsProject.instance())
            try:
                self.places[number] = to_map.transform(spot.on_map)
            except QgsCsException:
                continue  # This map has no place for it. It stays in the list.
        self.update()

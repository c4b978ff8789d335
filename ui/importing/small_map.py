"""Shows where points or shapes fall, so that a wrong zone or order is seen in time."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsMapSettings, QgsPointXY, QgsRectangle
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import (
    QColor,
    QImage,
    QPainter,
    QPaintEvent,
    QPalette,
    QPen,
    QResizeEvent,
    QTextOption,
    QTransform,
)
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ...plugin.host.i18n import tr
from ..common.widgets import QUIET_COLOUR, WARNING_COLOUR, delay, legible, named, rich, text_label
from .world import World

_INK, _MARK = QColor("#e4572e"), QColor("#1e88e5")
_FILL = QColor(228, 87, 46, 70)
_LEAST_REGION = 2.0  # degrees: enough to tell a province by its neighbours
_LARGEST_CLOSE_UP = 0.5  # degrees
_MARGIN = 0.15
_METRES_IN_DEGREE = 111_200
_NAMED_PROVINCES = 3


class Drawing(NamedTuple):
    """In WGS 84. ``marked`` are the places of the row that the user is on."""

    places: Sequence[QgsPointXY] = ()
    shapes: Sequence[QgsGeometry] = ()
    marked: Sequence[QgsPointXY] = ()

    @property
    def box(self) -> QgsRectangle | None:
        points = [*self.places, *self.marked]
        if not points:
            return None
        xs, ys = [point.x() for point in points], [point.y() for point in points]
        return QgsRectangle(min(xs), min(ys), max(xs), max(ys))

    def paint(self, painter: QPainter, to_pixels: QTransform, radius: float) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(_INK, 1.5))
        for shape in map(QgsGeometry, self.shapes):
            shape.transform(to_pixels)
            painter.setBrush(_FILL if shape.constGet().dimension() == 2 else Qt.BrushStyle.NoBrush)
            shape.draw(painter)
        painter.setPen(QPen(QColor("white"), 0.8))
        painter.setBrush(_INK)
        pixels = (to_pixels.map(place.x(), place.y()) for place in self.places)
        for x, y in {(round(x), round(y)) for x, y in pixels}:
            painter.drawEllipse(QPointF(x, y), radius, radius)
        painter.setPen(QPen(_MARK, 2.5))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for place in self.marked:
            painter.drawEllipse(to_pixels.map(place.toQPointF()), 7.0, 7.0)


class _Region(QWidget):
    """The points among their provinces or countries."""

    def __init__(self, world: World) -> None:
        super().__init__()
        self._world = world
        self._backdrop: tuple[QgsRectangle, QImage] | None = None
        # A continent takes long to draw, so the last picture serves while the window is resized.
        self._resizing = delay(self, 200, self.update)
        self.drawing = Drawing()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self._resizing.start()

    def paintEvent(self, _event: QPaintEvent) -> None:
        box = self.drawing.box
        painter = QPainter(self)
        painter.fillRect(self.rect(), self.palette().color(QPalette.ColorRole.Base))
        if box is None:
            painter.setPen(QColor(legible(QUIET_COLOUR)))
            centred = QTextOption(Qt.AlignmentFlag.AlignCenter)
            painter.drawText(QRectF(self.rect()), tr("The points will be shown here."), centred)
        else:
            self._paint_map(painter, box)
        painter.end()

    def _paint_map(self, painter: QPainter, box: QgsRectangle) -> None:
        size = max(box.width(), box.height())
        settings = QgsMapSettings()
        settings.setOutputSize(self.size())
        settings.setDevicePixelRatio(self.devicePixelRatioF())
        settings.setOutputDpi(self.logicalDpiX())
        settings.setExtent(box.buffered(max((_LEAST_REGION - size) / 2, size * _MARGIN)))
        view = settings.visibleExtent()
        if self._backdrop is None or not (self._backdrop[0] == view or self._resizing.isActive()):
            self._backdrop = (view, self._world.draw(settings))
        scale = self.width() / view.width()
        to_pixels = _centred(self, view.center(), scale, scale)
        covered, image = self._backdrop
        painter.drawImage(to_pixels.mapRect(covered.toRectF()), image)
        self.drawing.paint(painter, to_pixels, 4.5)


class _CloseUp(QWidget):
    """The points in their true proportions, with a scale bar."""

    def __init__(self) -> None:
        super().__init__()
        self.drawing = Drawing()

    def paintEvent(self, _event: QPaintEvent) -> None:
        box = self.drawing.box
        if box is None:
            return
        narrowing = max(math.cos(math.radians(box.center().y())), 0.01)
        width, height = max(self.width() - 40, 1), max(self.height() - 50, 1)
        scale = 1 / max(box.width() * narrowing / width, box.height() / height, 1e-9)
        painter = QPainter(self)
        painter.fillRect(self.rect(), self.palette().color(QPalette.ColorRole.Base))
        self._paint_scale(painter, _METRES_IN_DEGREE / scale)
        to_pixels = _centred(self, box.center(), scale * narrowing, scale)
        self.drawing.paint(painter, to_pixels, 3)
        painter.end()

    def _paint_scale(self, painter: QPainter, metres_in_pixel: float) -> None:
        longest = metres_in_pixel * self.width() / 3
        power = 10.0 ** math.floor(math.log10(longest))
        metres = next(step * power for step in (5, 2, 1) if step * power <= longest or step == 1)
        end, y = 8 + metres / metres_in_pixel, self.height() - 10.0
        painter.setPen(self.palette().color(QPalette.ColorRole.Text))
        painter.drawLine(QPointF(8, y), QPointF(end, y))
        painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        label = f"{metres / 1000:g} km" if metres >= 1000 else f"{metres:g} m"
        painter.drawText(QRectF(end + 5, y - 10, 100, 20), Qt.AlignmentFlag.AlignVCenter, label)


class SmallMap(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._world = World(dark=self.palette().color(QPalette.ColorRole.Window).lightness() < 128)
        self.drawing = Drawing()
        self.region = named(_Region(self._world), tr("Map of the region"))
        self.close_up = named(_CloseUp(), tr("Close-up"))
        self.caption = text_label()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.region, 1)
        layout.addWidget(self.caption)
        layout.addWidget(self.close_up, 1)
        self.region.setMinimumSize(260, 110)
        self.close_up.setMinimumHeight(100)
        self.draw(Drawing())

    def draw(self, drawing: Drawing) -> None:
        self.drawing = drawing
        self._describe(drawing.places or drawing.marked)
        self.mark(drawing.marked)

    def mark(self, places: Sequence[QgsPointXY]) -> None:
        self.drawing = self.drawing._replace(marked=places)
        box = self.drawing.box
        size = 0 if box is None else max(box.width(), box.height())
        self.close_up.setVisible(0 < size < _LARGEST_CLOSE_UP)
        for view in (self.region, self.close_up):
            view.drawing = self.drawing
            view.update()

    def _describe(self, places: Sequence[QgsPointXY]) -> None:
        found = self._world.provinces_of(places)
        names = [name for name in found if name]
        more = "…" if len(names) > _NAMED_PROVINCES else ""
        text = tr("In {places}").format(places=", ".join(names[:_NAMED_PROVINCES]) + more)
        if not names:
            text = tr("At sea") if found else ""
        elif "" in found:
            text = tr("{places}, and at sea").format(places=text)
        self.caption.setText(rich(text, WARNING_COLOUR if "" in found else ""))
        self.caption.setVisible(bool(text))
        self.region.setAccessibleDescription(text)


def _centred(view: QWidget, centre: QgsPointXY, x_scale: float, y_scale: float) -> QTransform:
    left, top = view.width() / 2 - centre.x() * x_scale, view.height() / 2 + centre.y() * y_scale
    return QTransform(x_scale, 0, 0, -y_scale, left, top)

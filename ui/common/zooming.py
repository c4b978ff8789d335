"""Moves the map to a result."""

from __future__ import annotations

from qgis.core import QgsPointXY, QgsRectangle
from qgis.gui import QgsMapCanvas

_CLOSEST_SCALE = 5000
_MARGIN = 0.08


def show_box(canvas: QgsMapCanvas, box: QgsRectangle, scale: float = 0, covered: int = 0) -> None:
    """Show all of a box, below the ``covered`` pixels at the top that the message bar hides.

    A single point is shown at ``scale``, or close up.
    """
    centre = box.center()
    if box.width() or box.height():
        canvas.setExtent(box.buffered(max(box.width(), box.height()) * _MARGIN))
        _uncover(canvas, box, covered)
    else:
        canvas.setExtent(QgsRectangle(centre, centre).buffered(1))
        canvas.zoomScale(max(scale, _CLOSEST_SCALE))
        canvas.setCenter(centre)
    canvas.refresh()


def _uncover(canvas: QgsMapCanvas, box: QgsRectangle, covered: int) -> None:
    """Works in pixels, since the map may be rotated."""
    size = canvas.mapSettings().outputSize()
    width, height = size.width(), size.height()
    if min(width, height) <= 0:
        return
    covered = min(covered, height // 2)
    corners = [
        canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
        for x in (box.xMinimum(), box.xMaximum())
        for y in (box.yMinimum(), box.yMaximum())
    ]
    xs, ys = [corner.x() for corner in corners], [corner.y() for corner in corners]
    share = max((max(xs) - min(xs)) / width, (max(ys) - min(ys)) / (height - covered))
    canvas.zoomByFactor(share * (1 + 2 * _MARGIN), box.center(), True)
    above = canvas.getCoordinateTransform().toMapCoordinates(width // 2, (height - covered) // 2)
    canvas.setCenter(above)

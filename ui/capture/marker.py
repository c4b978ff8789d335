"""The cross on the map."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtGui import QColor

from ...plugin.crs import WGS_84
from ...plugin.crs.layers import DatedCrs
from ...plugin.host.compat import POINT_GEOMETRY
from ...plugin.reading.reader import Reading
from ..common.choices import Choices
from ..common.notices import Notices
from ..common.wording import say
from ..common.zooming import show_box

MARK_COLOUR = "#d32f1c"
# At this scale for each metre of resolution, the last digit is about a centimetre on the screen.
_SCALE_PER_METRE = 100


class Marker(QObject):
    """Marks points until others are marked, Esc is pressed, or the project or its CRS changes."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas = canvas
        self.band = QgsRubberBand(canvas, POINT_GEOMETRY)
        self.band.setIcon(QgsRubberBand.IconType.ICON_CROSS)
        self.band.setIconSize(18)
        self.band.setWidth(3)
        self.band.setColor(QColor(MARK_COLOUR))
        self.band.setSecondaryStrokeColor(QColor("white"))
        canvas.destinationCrsChanged.connect(self.clear)
        QgsProject.instance().cleared.connect(self.clear)
        canvas.installEventFilter(self)

    def mark(self, points: Sequence[QgsPointXY]) -> None:
        self.band.setToGeometry(QgsGeometry.fromMultiPointXY(list(points)), None)

    def clear(self) -> None:
        self.band.reset(POINT_GEOMETRY)

    def remove(self) -> None:
        self._canvas.removeEventFilter(self)
        QgsProject.instance().cleared.disconnect(self.clear)
        self._canvas.destinationCrsChanged.disconnect(self.clear)
        self._canvas.scene().removeItem(self.band)

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        """Sees Esc on the map whichever tool is in use, and leaves the key to that tool."""
        if event.type() == QEvent.Type.KeyPress and event.key() == Qt.Key.Key_Escape:
            self.clear()
        return False

    def zoom_to(self, readings: Sequence[Reading], choices: Choices, notices: Notices) -> None:
        """Show and mark the points, and any doubts about them. Raises ``Iso6709Error``."""
        canvas, codec = self._canvas, choices.codec()
        if not canvas.mapSettings().destinationCrs().isValid():
            QgsProject.instance().setCrs(QgsCoordinateReferenceSystem(WGS_84))
            canvas.setDestinationCrs(QgsProject.instance().crs())
        dated_crs = DatedCrs.of(canvas.mapSettings().destinationCrs())
        points = [QgsPointXY(point) for point in codec.place(readings, dated_crs)]
        notices.withdraw()
        if codec.tally.doubts:
            notices.report("", list(map(say, codec.tally.doubts)))
        box = QgsGeometry.fromMultiPointXY(points).boundingBox()
        scale = (readings[0].resolution or 0) * _SCALE_PER_METRE
        show_box(canvas, box, scale, notices.covered_height())
        self.mark(points)

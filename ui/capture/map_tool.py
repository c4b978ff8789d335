"""The map tool that copies the clicked point."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsPointLocator
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsSnapIndicator
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent

from ...plugin.notation.messages import Iso6709Error
from ..common.choices import Choices
from ..common.notices import Notices
from .copying import copy_spot
from .marker import Marker
from .spots import Spot, Written


class CaptureTool(QgsMapTool):
    captured = pyqtSignal(object, object)  # a ``Spot``, and its ``Written``
    hovered = pyqtSignal(object)  # a ``Written``, or None where there is no string

    def __init__(
        self, canvas: QgsMapCanvas, choices: Choices, notices: Notices, marker: Marker
    ) -> None:
        super().__init__(canvas)
        self._choices, self._notices, self._marker = choices, notices, marker
        self._indicator: QgsSnapIndicator | None = None
        self._previous: QgsMapTool | None = None
        self.setCursor(QgsApplication.getThemeCursor(QgsApplication.Cursor.CapturePoint))

    def start(self) -> None:
        canvas = self.canvas()
        if canvas.mapTool() is not self:
            self._previous = canvas.mapTool()
            canvas.setMapTool(self)
        canvas.setFocus()

    def leave(self) -> None:
        """Go back to the tool that was in use before."""
        canvas, previous = self.canvas(), self._previous
        if canvas.mapTool() is self:
            canvas.unsetMapTool(self)
            if previous is not None and not sip.isdeleted(previous):
                canvas.setMapTool(previous)

    def activate(self) -> None:
        super().activate()
        self._indicator = QgsSnapIndicator(self.canvas())

    def deactivate(self) -> None:
        if self._indicator:
            self._indicator.setMatch(QgsPointLocator.Match())
        self._indicator = None
        self.hovered.emit(None)
        super().deactivate()

    def flags(self) -> QgsMapTool.Flags:
        return QgsMapTool.Flags(QgsMapTool.Flag.ShowContextMenu)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.leave()

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        try:
            written = Spot.at(self.canvas(), event).write(self.canvas(), self._choices)
        except Iso6709Error:
            written = None  # A click there will say why.
        if self._indicator:
            self._indicator.setMatch(event.mapPointMatch())
        self.hovered.emit(written)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        try:
            spot = Spot.at(self.canvas(), event)
        except Iso6709Error as error:
            self._notices.fail(error)
            return

        def copied(written: Written) -> None:
            self._marker.mark([spot.on_map])
            self.captured.emit(spot, written)

        choices = self._choices
        copy_spot(spot, self.canvas(), choices, self._notices, choices.settings, copied)

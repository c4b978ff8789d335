"""Real widgets on a real canvas. ``tests/desktop`` tests them in the whole of QGIS."""

import time
from types import SimpleNamespace

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProject, QgsRectangle
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMessageBar
from qgis.PyQt.QtCore import QEvent, QPoint, Qt
from qgis.PyQt.QtGui import QTextDocumentFragment
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QPushButton

from iso6709_tools.ui.capture.map_tool import CaptureTool
from iso6709_tools.ui.capture.marker import Marker
from iso6709_tools.ui.capture.panel import Panel
from iso6709_tools.ui.common.choices import Choices
from iso6709_tools.ui.common.heights_form import HeightsDialog
from iso6709_tools.ui.common.notices import Notices
from iso6709_tools.ui.common.tasks import Jobs


class Desk(SimpleNamespace):
    def set_map(self, crs, *extent):
        crs = QgsCoordinateReferenceSystem(crs)
        QgsProject.instance().setCrs(crs)
        self.canvas.setDestinationCrs(crs)
        self.canvas.setExtent(QgsRectangle(*extent))

    def pixel(self, x, y):
        point = self.canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
        return QPoint(round(point.x()), round(point.y()))

    def click(self, x, y):
        QTest.mouseClick(self.canvas.viewport(), Qt.MouseButton.LeftButton, pos=self.pixel(x, y))

    def event(self, x, y):
        return QgsMapMouseEvent(self.canvas, QEvent.Type.MouseMove, self.pixel(x, y))

    def wait(self, condition):
        deadline = time.monotonic() + 60
        while not condition():
            assert time.monotonic() < deadline
            QTest.qWait(10)

    @property
    def clipboard(self):
        return QApplication.clipboard().text()

    @property
    def notice(self):
        return self.plain(self.bar.currentItem().text())

    @staticmethod
    def plain(html):
        return " ".join(QTextDocumentFragment.fromHtml(html).toPlainText().split())

    def name_datum(self, name):
        """Answer the open question about a layer's heights, or with None close it."""
        (dialog,) = (d for d in self.bar.findChildren(HeightsDialog) if d.isVisible())
        if name is None:
            dialog.reject()
        else:
            self.choose(dialog.rows.datum, name)
            dialog.ok_button.click()

    @staticmethod
    def choose(box, label):
        index = box.findText(label, Qt.MatchFlag.MatchStartsWith)
        assert index >= 0, [box.itemText(index) for index in range(box.count())]
        box.setCurrentIndex(index)
        box.activated.emit(index)

    def press(self, label):
        (button,) = (
            b for b in self.bar.currentItem().findChildren(QPushButton) if b.text() == label
        )
        button.click()


@pytest.fixture
def desk(plugin):
    desk = Desk(
        canvas=QgsMapCanvas(), bar=QgsMessageBar(), choices=Choices(), tables=[], layer=None
    )
    desk.canvas.resize(800, 600)
    desk.canvas.show()
    QTest.qWait(10)
    desk.set_map("EPSG:4326", 105, 20, 107, 22)
    desk.notices, desk.marker = Notices(desk.bar), Marker(desk.canvas)
    shared = (desk.canvas, desk.choices, desk.notices)
    desk.jobs = Jobs(desk.canvas, desk.notices, desk.tables.append)
    desk.tool = CaptureTool(*shared, desk.marker)
    desk.panel = Panel(desk.canvas, desk.choices, desk.jobs, desk.marker, lambda: desk.layer)
    desk.tool.captured.connect(desk.panel.collect)
    desk.tool.hovered.connect(desk.panel.follow)
    desk.panel.show()
    QApplication.clipboard().setText("")
    yield desk
    desk.tool.leave()
    desk.panel.unload()
    desk.jobs.unload()
    desk.notices.clear()
    desk.marker.remove()
    for widget in (desk.panel, desk.canvas, desk.bar):
        widget.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    QgsProject.instance().clear()

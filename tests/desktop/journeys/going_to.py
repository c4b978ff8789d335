"""A surveyor in a VN-2000 project copies points, and goes to some that were sent to her."""

from driver import (
    canvas,
    click,
    desktop,
    found,
    iface,
    in_modal,
    locator_box,
    notice,
    play,
    press,
    set_scene,
    settle,
    shoot,
    toolbar_button,
    until,
    window,
)
from qgis.core import QgsApplication, QgsRectangle
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLineEdit, QTextBrowser


def copy_points():
    canvas.setExtent(QgsRectangle(480_000, 1_700_000, 640_000, 1_820_000))
    canvas.refresh()
    yield from press(toolbar_button("capture"))  # The tool comes before the panel.
    for x, y in ((530_000, 1_780_000), (560_000, 1_750_000), (540_000, 1_720_000)):
        click(x, y)
    found["copied"] = QApplication.clipboard().text()
    yield from press(toolbar_button("panel"))
    yield from settle()
    panel = desktop().tools.panel
    found["focused"] = window.focusWidget() is panel.input
    fields = [field for field in panel.equivalents.fields.values() if field.isVisible()]
    found["cut off"] = [
        f.text() for f in fields if f.fontMetrics().horizontalAdvance(f.text()) > f.width()
    ]
    yield from shoot("grid")
    in_modal("notations", lambda menu: None)
    desktop().drop_down.exec(QPoint(20, 135))


def be_warned():
    desktop().choices.update(notation="2008")
    click(580_000, 1_730_000)
    yield from settle()
    found["warning"] = notice()
    browser = iface.messageBar().currentItem().findChild(QTextBrowser)
    found["hidden lines"] = browser.verticalScrollBar().maximum()
    yield from shoot("not-gps")
    QTest.keyClick(canvas, Qt.Key.Key_Escape)


def locate(name, text):
    box = locator_box()
    box.search(text)
    yield from settle()
    yield from until(lambda: not box.locator().isRunning())
    yield from settle()
    yield from shoot(name)
    QTest.keyClick(box.findChild(QLineEdit), Qt.Key.Key_Return)
    yield from settle()


def go_to_points():
    panel = desktop().tools.panel
    yield from locate("grid-numbers", "1723242.32 577056.37")
    found["located"] = list(canvas.center())
    yield from locate("two-readings", "15.9, 88.2")
    panel.input.setText("108.2, 15.9")
    yield from shoot("swap")
    yield from press(panel.offers.buttons[0])
    found["swapped"] = list(canvas.center())
    yield from shoot("swapped")
    QgsApplication.setUITheme("Night Mapping")
    panel.input.setText("16.06, 88.2")
    yield from shoot("dark")
    iface.newProject(False)
    marks = desktop().tools.marker.band.numberOfVertices(), len(panel.captures.numbers.places)
    found["left over"] = marks


def journey():
    yield from set_scene("EPSG:5899")
    yield from copy_points()
    yield from be_warned()
    yield from go_to_points()


play(journey)

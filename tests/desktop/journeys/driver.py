"""What journeys share. This runs inside the real QGIS desktop, which ``conftest.py`` starts.

A journey is a generator: each ``yield`` gives QGIS's event loop a turn. It writes what it sees
into ``found``, for its test to judge, and its file ends with ``play(journey)``.
"""

import faulthandler
import json
import os
import sys
import time
import traceback
from pathlib import Path

from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsPointXY,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.gui import QgsLocatorWidget
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QPoint, Qt, QTimer
from qgis.PyQt.QtGui import QTextDocumentFragment
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QApplication, QDockWidget, QMenu, QToolBar

NAME = "iso6709_tools"
iface, project = utils.iface, QgsProject.instance()
window, canvas = iface.mainWindow(), iface.mapCanvas()
work = Path(os.environ["WORK"])
found = {"errors": [], "clicks": 0}


def desktop():
    return utils.plugins[NAME].desktop


def tr(text):
    return QCoreApplication.translate("Iso6709Tools", text.encode())


def until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        yield


def settle():
    """Let windows be laid out, and the map be drawn."""
    for _ in range(6):
        yield
    yield from until(lambda: not canvas.isDrawing())


def shoot(name, widget=None):
    """A picture of a widget, or of the screen, if pictures are wanted."""
    if folder := os.environ.get("SCREENSHOTS"):
        yield from settle()
        yield from settle()
        Path(folder).mkdir(parents=True, exist_ok=True)
        picture = widget.grab() if widget else QApplication.primaryScreen().grabWindow(0)
        picture.save(f"{folder}/{QgsApplication.instance().translation()[:2]}-{name}.png")


def press(widget):
    """Click a button with the mouse, and count the click. Use it with ``yield from``.

    The click comes from the event loop, so the journey goes on inside any window that blocks.
    """
    assert widget.isVisible(), "the button is not shown"
    assert widget.isEnabled(), "the button is disabled"
    found["clicks"] += 1
    QTimer.singleShot(0, lambda: QTest.mouseClick(widget, Qt.MouseButton.LeftButton))
    yield
    yield


def toolbar_button(name):
    return window.findChild(QToolBar, "Iso6709Toolbar").widgetForAction(desktop().actions[name])


def button(parent, label):
    """The visible button that has this label in English."""
    (match,) = (
        each
        for each in parent.findChildren(QAbstractButton)
        if each.isVisible() and each.text().strip("\u202b\u202c") == tr(label)
    )
    return match


def notice():
    """The text in the message bar."""
    item = iface.messageBar().currentItem()
    return QTextDocumentFragment.fromHtml(item.text()).toPlainText() if item else ""


def type_text(widget, text):
    """Replace what a box holds, by the keyboard. The text is ASCII."""
    QTest.keyClick(widget, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
    QTest.keyClicks(widget, text)


def click(x, y, button=Qt.MouseButton.LeftButton):
    pixel = canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
    QTest.mouseClick(canvas.viewport(), button, pos=QPoint(round(pixel.x()), round(pixel.y())))


def locator_box():
    widgets = QApplication.allWidgets()
    box = next(w for w in widgets if w.metaObject().className() == "QgsLocatorWidget")
    return sip.cast(box, QgsLocatorWidget)


def in_modal(name, act):
    """Look at a window that blocks its caller, and then close it."""

    def look():
        widget = QApplication.activePopupWidget() or QApplication.activeModalWidget()
        widget = act(widget) or widget
        for _ in shoot(name, None if isinstance(widget, QMenu) else widget):
            QTest.qWait(30)
        while QApplication.activePopupWidget():
            QApplication.activePopupWidget().close()
        widget.close()

    QTimer.singleShot(700, look)


def set_scene(crs="EPSG:4326"):
    """A small laptop's screen, with the countries on the map."""
    window.setGeometry(0, 0, 1366, 768)
    # For VN-2000, QGIS would stop and ask which transformation to use.
    QgsSettings().setValue("app/projections/promptWhenMultipleTransformsExist", False)
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    world = QgsVectorLayer(
        f"{QgsApplication.pkgDataPath()}/resources/data/world_map.gpkg|layername=countries",
        "Natural Earth",
    )
    if world.isValid():
        world.renderer().setSymbol(
            QgsFillSymbol.createSimple({"color": "#ece8d9", "outline_color": "#b8b29a"})
        )
        project.addMapLayer(world)
    yield from settle()  # QGIS gives a new project the CRS of its first layer a moment later.
    project.setCrs(QgsCoordinateReferenceSystem(crs))
    iface.messageBar().clearWidgets()


def play(journey):
    sys.excepthook = utils.showException = _note_error
    QTimer.singleShot(500, lambda: _advance(journey()))


def _advance(steps):
    try:
        # A step that blocks, as in a window that nobody closes, ends the run and says where.
        faulthandler.dump_traceback_later(60, exit=True, file=sys.__stderr__)
        next(steps)
    except StopIteration:
        pass
    except BaseException:
        found["errors"].append(traceback.format_exc())
        _finish()
        raise
    else:
        QTimer.singleShot(50, lambda: _advance(steps))
        return
    _finish()


def _finish():
    (work / "found.json").write_text(json.dumps(found))
    if modal := QApplication.activeModalWidget():  # Left by a journey that failed.
        modal.close()
        QTimer.singleShot(50, _finish)
        return
    project.removeAllMapLayers()
    project.setDirty(False)
    QTimer.singleShot(0, iface.actionExit().trigger)


def _note_error(*error, **_):
    found["errors"].append("".join(traceback.format_exception(*error[:3])))
    print(found["errors"][-1], file=sys.__stderr__)

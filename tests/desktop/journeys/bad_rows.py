"""From a file with ten bad rows to a complete layer, in our own windows."""

import os

from driver import (
    button,
    desktop,
    found,
    iface,
    notice,
    play,
    press,
    project,
    set_scene,
    settle,
    shoot,
    toolbar_button,
    type_text,
    until,
    work,
)
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest

RETYPED = {"Vinh": "+18.6796+105.6813/", "Cà Mau": "9.1769N 105.1524E"}


def mend_row(window, step):
    """Take the first correction for all that it mends, or else type the string."""
    offer, box = window.editor.offers[0], window.editor.edits[0]
    yield from shoot(f"mending-{step}")
    if offer.take.isVisible():
        yield from press(offer.take_all if offer.take_all.isVisible() else offer.take)
    else:
        type_text(box, RETYPED[window.current.cells[0]])
        QTest.keyClick(box, Qt.Key.Key_Return)
    yield from settle()


def click_mark(layer):
    """The marks stand at the right end of the layer's line, and ours is the last."""
    tree = iface.layerTreeView()
    tree.setCurrentLayer(layer)
    line = tree.visualRect(tree.currentIndex())
    spot = QPoint(tree.viewport().width() - line.height() // 2 - 2, line.center().y())
    QTest.mouseClick(tree.viewport(), Qt.MouseButton.LeftButton, pos=spot)


def journey():
    if theme := os.environ.get("THEME"):
        QgsApplication.setUITheme(theme)
    yield from set_scene()
    yield from press(toolbar_button("import"))
    (dialog,) = desktop().tools.dialogs
    dialog.open_file(str(work / "Thành phố.csv"))
    yield from until(dialog.import_button.isEnabled)
    yield from press(dialog.import_button)
    yield from until(lambda: project.mapLayersByName("Thành phố"))
    (layer,) = project.mapLayersByName("Thành phố")
    found["imported"], windows = layer.featureCount(), desktop().tools.keeper.windows
    yield from settle()
    yield from shoot("mending-notice")
    yield from press(button(iface.messageBar(), "Show rejected rows"))
    yield from settle()
    window = windows[layer.id()]
    found["listed"] = window.model.rowCount()
    found["fits"] = window.frameGeometry().width() <= 1366 and window.height() <= 668
    yield from mend_row(window, 1)
    yield from press(button(window, "Close"))
    iface.messageBar().clearWidgets()
    yield from settle()
    click_mark(layer)
    yield from until(lambda: windows)
    yield from settle()
    window = windows[layer.id()]
    for step in range(2, 7):
        yield from mend_row(window, step)
    yield from shoot("mending-ready")
    yield from press(window.join_button)
    yield from settle()
    yield from shoot("mending-done")
    found["notice"], found["windows left"] = notice(), len(windows)
    found["layers"] = sorted(each.name() for each in project.mapLayers().values())
    found["points"] = {
        feature["tên"]: [feature["dân số"], *feature.geometry().asPoint()]
        for feature in layer.getFeatures()
    }
    yield from take_the_offer()


def take_the_offer():
    """The same file, added as QGIS's own table."""
    before = set(project.mapLayers().values())
    table = iface.addVectorLayer(str(work / "Thành phố.csv"), "", "ogr")
    yield from until(lambda: "vị trí" in notice())
    yield from settle()
    yield from shoot("offer")
    yield from press(button(iface.messageBar(), "Make points"))
    yield from until(lambda: project.count() > len(before) + 1)
    (points,) = set(project.mapLayers().values()) - before - {table}
    found["offered points"] = points.featureCount()
    yield from settle()
    yield from press(button(iface.messageBar(), "Show rejected rows"))  # Left open as QGIS quits.


play(journey)

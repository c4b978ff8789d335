"""Follows the guide on its sample files, and takes the pictures that it shows."""

import sys
from contextlib import contextmanager
from pathlib import Path

from driver import (
    NAME,
    button,
    canvas,
    click,
    desktop,
    found,
    iface,
    play,
    press,
    project,
    set_scene,
    settle,
    shoot,
    toolbar_button,
    until,
)
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QApplication


def previewed(dialog):
    yield
    yield from until(lambda: not dialog.busy)
    yield


def open_sample(name):
    yield from press(toolbar_button("import"))
    (dialog,) = desktop().tools.dialogs
    dialog.open_file(str(Path(sys.modules[NAME].__file__).parent / "docs" / "samples" / name))
    yield from previewed(dialog)
    return dialog


def imported(dialog, name):
    yield from press(dialog.import_button)
    yield from until(lambda: project.mapLayersByName(name))
    yield from settle()
    return project.mapLayersByName(name)[0]


@contextmanager
def folder_hidden(dialog):
    """For a picture, show only the file's name."""
    box = dialog.file.lineEdit()
    path = box.text()
    box.blockSignals(True)
    box.setText(Path(path).name)
    yield
    box.setText(path)
    box.blockSignals(False)


def make_parcels():
    dialog = yield from open_sample("field-book.csv")
    suggested = dialog.findings.buttons[0]
    found["suggested"] = suggested.text()
    yield from press(suggested)
    yield from previewed(dialog)
    yield from press(button(dialog, "Polygons"))
    yield from previewed(dialog)
    with folder_hidden(dialog):
        yield from shoot("guide-import", dialog)
    layer = yield from imported(dialog, "field-book")
    found["areas"] = [feature.geometry().area() for feature in layer.getFeatures()]
    return layer


def show_corner_table(parcels):
    iface.setActiveLayer(parcels)
    parcels.selectByExpression('"Thửa" = 12')
    yield from press(toolbar_button("export"))
    (dialog,) = desktop().tools.dialogs
    found["corner table"] = dialog.corners.toPlainText()
    dialog.resize(dialog.width(), 690)
    yield from shoot("guide-corner-table", dialog)
    dialog.reject()
    parcels.removeSelection()


def copy_corners(parcels):
    snapping = project.snappingConfig()
    snapping.setEnabled(True)
    project.setSnappingConfig(snapping)
    project.removeMapLayers([layer.id() for layer in project.mapLayersByName("Natural Earth")])
    parcels.renderer().symbol().setColor(QColor("#f3e3bd"))
    project.setCrs(parcels.crs())
    yield from press(toolbar_button("panel"))
    yield from press(toolbar_button("capture"))
    canvas.setExtent(parcels.extent().buffered(10))
    canvas.refresh()
    yield from settle()
    canvas.snappingUtils().locatorForLayer(parcels).init()
    for x, y in ((571229.70, 2331511.35), (571266.20, 2331500.45), (571210.40, 2331480.25)):
        click(x, y)
        yield
    found["copied"] = QApplication.clipboard().text()
    yield from shoot("guide-capture")
    yield from press(toolbar_button("capture"))
    yield from press(toolbar_button("panel"))


def mend_cities():
    dialog = yield from open_sample("bad-rows.csv")
    layer = yield from imported(dialog, "bad-rows")
    found["cities"] = [layer.featureCount()]
    yield from press(button(iface.messageBar(), "Show rejected rows"))
    (window,) = desktop().tools.keeper.windows.values()
    window.resize(window.width(), 440)
    yield from shoot("guide-mending", window)
    yield from press(window.editor.offers[0].take_all)
    yield from press(window.editor.offers[0].take)
    yield from press(window.join_button)
    found["cities"].append(layer.featureCount())
    found["places"] = {f["name"]: list(f.geometry().asPoint()) for f in layer.getFeatures()}


def journey():
    yield from set_scene()
    parcels = yield from make_parcels()
    yield from show_corner_table(parcels)
    yield from copy_corners(parcels)
    yield from mend_cities()


play(journey)

"""From a surveyor's field book to parcels on the map."""

from driver import (
    button,
    canvas,
    desktop,
    found,
    play,
    press,
    project,
    set_scene,
    shoot,
    toolbar_button,
    until,
    work,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication


def previewed(dialog):
    yield
    yield from until(lambda: not dialog.busy)
    yield


def journey():
    yield from set_scene()
    yield from press(toolbar_button("import"))
    (dialog,) = desktop().tools.dialogs
    yield from shoot("field-book-0-empty")
    dialog.file.setFilePath(str(work / "Tờ 7.csv"))
    found["clicks"] = 0
    yield from previewed(dialog)
    found["ready without a zone"] = dialog.import_button.isEnabled()
    found["size"] = [dialog.width(), dialog.height()]
    yield from shoot("field-book-1-asked")
    yield from press(button(dialog, "Find the zone by province…"))
    picker = QApplication.activeModalWidget()
    QTest.keyClicks(picker.search, "ho chi minh")
    yield
    city = picker.list.findItems("Hồ Chí Minh", Qt.MatchFlag.MatchContains)[-1]
    place = picker.list.visualItemRect(city).center()
    QTest.mouseClick(picker.list.viewport(), Qt.MouseButton.LeftButton, pos=place)
    found["clicks"] += 1
    yield from shoot("field-book-2-zone")
    yield from press(button(picker, "Choose"))
    yield from previewed(dialog)
    yield from shoot("field-book-3-points")
    yield from press(button(dialog, "Polygons"))
    yield from previewed(dialog)
    found["caption"] = dialog.map.region.accessibleDescription()
    yield from shoot("field-book-4-polygons")
    yield from press(dialog.import_button)
    yield from until(lambda: project.mapLayersByName("Tờ 7"))
    (layer,) = project.mapLayersByName("Tờ 7")
    found["crs"] = layer.crs().authid()
    found["areas"] = {str(f["Thửa"]): f.geometry().area() for f in layer.getFeatures()}
    corner = next(layer.getFeatures()).geometry().vertexAt(0)
    found["first corner"] = [corner.x(), corner.y(), corner.z()]
    box = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
    found["in view"] = canvas.extent().contains(box) and canvas.scale() < 5000
    yield from shoot("field-book-5-map")


play(journey)

"""From a parcel on the map to a corner table in a workbook."""

from driver import (
    button,
    canvas,
    click,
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
    until,
    work,
)
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtWidgets import QApplication, QDialogButtonBox, QFileDialog

PARCELS = {
    "12": "602000 1192000, 602000 1192020, 602005 1192024, 602030 1192020, 602030 1192000",
    "13": "602030 1192000, 602030 1192020, 602050 1192020, 602050 1192000",
}


def add_parcels():
    layer = QgsVectorLayer("Polygon?crs=EPSG:9210&field=Thửa:string", "Tờ 7", "memory")
    for name, corners in PARCELS.items():
        feature = QgsFeature(layer.fields())
        feature.setAttributes([name])
        feature.setGeometry(QgsGeometry.fromWkt(f"Polygon(({corners}, {corners.split(',')[0]}))"))
        layer.dataProvider().addFeatures([feature])
    layer.updateExtents()
    iface.setActiveLayer(project.addMapLayer(layer))
    box = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent().buffered(15))
    canvas.setExtent(box)
    canvas.refresh()
    return layer


def journey():
    yield from set_scene("EPSG:3857")  # as under a web map, which is not the parcels' grid
    layer = add_parcels()
    iface.actionSelect().trigger()
    yield from settle()
    inside = layer.getFeature(1).geometry().centroid().asPoint()
    click(*canvas.mapSettings().layerToMapCoordinates(layer, inside))
    found["clicks"] += 1
    yield from until(layer.selectedFeatureCount)
    yield from press(toolbar_button("export"))
    (dialog,) = desktop().tools.dialogs
    yield from shoot("corner-table")
    yield from press(button(dialog, "Save as…"))
    yield from until(lambda: isinstance(QApplication.activeModalWidget(), QFileDialog))
    yield from shoot("corner-table-save")
    buttons = QApplication.activeModalWidget().findChild(QDialogButtonBox)
    yield from press(buttons.button(QDialogButtonBox.StandardButton.Save))
    yield from until(lambda: list(work.glob("*.xlsx")) and not desktop().tools.jobs.busy)
    found["clicks to the workbook"], found["notice"] = found["clicks"], notice()
    yield from settle()
    yield from press(button(iface.messageBar(), "Show corners"))
    (corners,) = project.mapLayersByName(next(work.glob("*.xlsx")).stem)
    found["labelled corners"] = corners.labelsEnabled() and corners.featureCount()
    yield from shoot("corner-table-saved")


play(journey)

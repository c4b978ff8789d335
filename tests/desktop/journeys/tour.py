"""Installs the zip, opens every window, reloads the plugin and quits."""

import gc
import os
import shutil
import sys
from pathlib import Path

import pyplugin_installer
from driver import (
    NAME,
    canvas,
    click,
    found,
    iface,
    in_modal,
    locator_box,
    play,
    project,
    set_scene,
    shoot,
    until,
    window,
    work,
)
from qgis import processing, utils
from qgis.core import QgsApplication, QgsExpression, QgsRectangle
from qgis.gui import QgsGui
from qgis.PyQt.QtCore import QEvent, QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QLineEdit, QToolBar, QWidget


def inventory():
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()
    named = [
        *window.findChildren(QToolBar),
        *window.findChildren(QDockWidget),
        *window.findChildren(QAction),
    ]
    locator = locator_box().locator()
    return {
        "widgets": sorted(o.objectName() for o in named if "6709" in o.objectName()),
        "menus": [a.text() for a in iface.pluginMenu().actions() if "6709" in a.text()],
        "provider": QgsApplication.processingRegistry().providerById("iso6709") is not None,
        "function": bool(QgsExpression("from_iso6709('+21+105/') IS NOT NULL").evaluate()),
        "locators": [item.name() for item in locator.filters() if "6709" in item.name()],
        "shortcuts": sorted(
            a.text() for a in QgsGui.shortcutsManager().listActions() if "6709" in a.objectName()
        ),
        "canvas items": len(canvas.scene().items()),
    }


def import_job(desktop):
    desktop.actions["import"].trigger()
    (dialog,) = desktop.tools.dialogs
    dialog.file.setFilePath(str(Path(sys.modules[NAME].__file__).parent / "docs" / "sample.csv"))
    yield from until(dialog.import_button.isEnabled)
    if os.environ.get("SCREENSHOTS"):
        dialog.file.lineEdit().blockSignals(True)
        dialog.file.lineEdit().setText("sample.csv")
        yield from shoot("import", dialog)
    dialog.import_button.click()
    yield from until(lambda: project.mapLayersByName("sample"))
    (layer,) = project.mapLayersByName("sample")
    found["imported"] = layer.featureCount()
    found["zoomed"] = canvas.extent().contains(layer.extent()) and canvas.extent().height() < 30
    yield from shoot("imported")
    iface.messageBar().clearWidgets()
    return layer


def capture_job(desktop):
    canvas.setExtent(QgsRectangle(106.2, 14.9, 109.4, 16.9))
    canvas.refresh()
    desktop.actions["panel"].trigger()
    desktop.choices.update(
        notation="2022", crs="EPSG:5899", zone="EPSG:5899", province="Đà Nẵng 107°45'", resolution=1
    )
    desktop.actions["capture"].trigger()
    yield
    click(107.9, 15.7)
    click(108.2, 15.9)
    found["clipboard"] = QApplication.clipboard().text()
    yield from shoot("capture")
    in_modal("drop-down", lambda menu: None)
    desktop.drop_down.exec(QPoint(300, 90))

    def open_ours(menu):
        ours = next(action for action in menu.actions() if "6709" in action.text())
        found["right click"] = len(ours.menu().actions())
        menu.setActiveAction(ours)

    in_modal("right-click", open_ours)
    click(107.2, 16.3, Qt.MouseButton.RightButton)
    QTest.keyClick(canvas, Qt.Key.Key_Escape)
    found["left the tool"] = not desktop.actions["capture"].isChecked()
    desktop.tools.panel.input.setText("+2160.5+10551.2CRSVN-2000/")
    yield from shoot("error", desktop.dock)


def export_job(desktop, layer):
    iface.setActiveLayer(layer)
    layer.selectByExpression("name IN ('Tam Kỳ', 'Cầu Rồng')")
    desktop.actions["export"].trigger()
    (dialog,) = desktop.tools.dialogs
    yield from shoot("export", dialog)
    dialog.save(str(work / "selection.txt"))
    yield from until(lambda: not desktop.tools.jobs.busy)
    found["exported"] = (work / "selection.txt").read_text().splitlines()


def locate():
    iface.messageBar().clearWidgets()
    box = locator_box()
    box.search("+10.7725+106.6980CRSWGS_84/")
    yield from until(lambda: not box.locator().isRunning())
    for _ in range(20):
        yield
    yield from shoot("locator")
    QTest.keyClick(box.findChild(QLineEdit), Qt.Key.Key_Return)
    yield
    found["located"] = [round(canvas.center().x(), 4), round(canvas.center().y(), 4)]


def other_windows(desktop):
    docs = Path(sys.modules[NAME].__file__).parent / "docs"
    shutil.copy(docs / "example-register.json", work)
    desktop.choices.update(register="example-register.json")
    desktop.actions["register"].trigger()
    (dialog,) = desktop.tools.dialogs
    dialog.view.setCurrentIndex(dialog.model.index(8, 0))
    yield from shoot("register", dialog)
    dialog.entry_buttons[1].click()
    form = QApplication.activeModalWidget()
    yield from shoot("entry", form)
    form.kinds.setCurrentIndex(1)
    yield from shoot("entry-transformation", form)
    form.reject()
    dialog.reject()
    in_modal("zones", lambda picker: picker.search.setText("an giang"))
    sys.modules[f"{NAME}.ui.common.crs_choice"].pick_zone(window, desktop.choices.settings)
    in_modal(
        "options",
        lambda options: found.update(
            options=any("Iso6709" in c.objectName() for c in options.findChildren(QWidget))
        ),
    )
    desktop.actions["options"].trigger()
    for name, source in (("importfile", str(work / "selection.txt")), ("exportfile", None)):
        dialog = processing.createAlgorithmDialog(
            f"iso6709:{name}", {"INPUT": source} if source else {}
        )
        dialog.show()
        yield from shoot(name, dialog)
        found[f"{name} defaults"] = {
            k: v
            for k, v in dialog.createProcessingParameters().items()
            if k in ("NOTATION", "ANGLES", "TARGET_CRS", "EPOCH") and v
        }
        dialog.close()
    for name in ("fieldtopoints", "validate"):
        dialog = processing.createAlgorithmDialog(f"iso6709:{name}", {})
        dialog.show()
        yield
        found[f"{name} field"] = dialog.createProcessingParameters()["FIELD"]
        yield from shoot(name, dialog)
        dialog.close()
    desktop.actions["help"].trigger()  # Left open, for unloading to close.
    yield from shoot("help", desktop.tools.dialogs[0])


def tour():
    yield from set_scene()
    before = inventory()
    pyplugin_installer.instance().installFromZipFile(os.environ["ZIP"])
    desktop = utils.plugins[NAME].desktop
    loaded = inventory()
    found["title"] = desktop.actions["import"].text()
    keys = [desktop.actions[name].shortcut() for name in ("capture", "panel")]
    found["shortcut users"] = [
        a.objectName() for a in window.findChildren(QAction) if a.shortcut() in keys
    ]
    layer = yield from import_job(desktop)
    yield from capture_job(desktop)
    yield from export_job(desktop, layer)
    yield from locate()
    yield from other_windows(desktop)
    del desktop
    for _ in range(2):
        utils.reloadPlugin(NAME)
        yield
    found["reloaded"] = [loaded, inventory()]
    desktop = utils.plugins[NAME].desktop
    found["remembered"] = desktop.choices.settings.crs
    desktop.actions["capture"].trigger()
    click(106.698, 10.7725)
    utils.unloadPlugin(NAME)
    yield
    modules = [m for name, m in sys.modules.items() if name.startswith(NAME)]
    found["stale modules"] = [m.__name__ for m in modules if not hasattr(m, "__path__")]
    found["unloaded"] = [before, inventory()]
    utils.loadPlugin(NAME)
    utils.startPlugin(NAME)
    utils.plugins[NAME].desktop.actions["capture"].trigger()  # QGIS quits with the tool in use.


play(tour)

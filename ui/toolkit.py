"""The tools behind our actions. They are made on first use, so that QGIS starts quickly."""

from __future__ import annotations

from contextlib import ExitStack

from qgis.core import QgsMapLayer, QgsVectorLayer
from qgis.gui import QgisInterface, QgsDockWidget, QgsMapMouseEvent
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction, QDialog, QMenu

from ..plugin.host.i18n import tr
from .capture.map_tool import CaptureTool
from .capture.marker import Marker
from .capture.menus import add_spot_menu, fill_choices_menu
from .capture.panel import Panel
from .common.choices import Choices
from .common.heights_form import edit_heights
from .common.notices import Notices
from .common.tasks import Jobs
from .exporting.copying import copy_selection, exportable
from .exporting.dialog import ExportDialog
from .help import HelpWindow
from .importing.dialog import ImportDialog
from .mending.keeper import Keeper
from .offering.offer import PointsOffer
from .register.dialog import RegisterDialog


class Toolkit:
    def __init__(
        self, iface: QgisInterface, choices: Choices, dock: QgsDockWidget, capture: QAction
    ) -> None:
        self._iface, self._choices, self._dock, self._capture = iface, choices, dock, capture
        self._window, self._canvas = iface.mainWindow(), iface.mapCanvas()
        self._undo = undo = ExitStack()
        self.dialogs: list[QDialog] = []
        self.notices = Notices(iface.messageBar())
        undo.callback(self.notices.clear)
        self.marker = Marker(self._canvas)
        undo.callback(self.marker.remove)
        self.jobs = Jobs(self._canvas, self.notices, iface.showAttributeTable)
        undo.callback(self.jobs.unload)
        self.keeper = Keeper(self.jobs, iface.layerTreeView(), self._window)
        undo.callback(self.keeper.unload)
        self.panel = Panel(self._canvas, choices, self.jobs, self.marker, iface.activeLayer)
        undo.callback(self.panel.unload)
        dock.setWidget(self.panel)
        self._panel_sized = False
        self.tool = CaptureTool(self._canvas, choices, self.notices, self.marker)
        self.tool.setAction(capture)
        self.tool.captured.connect(self.panel.collect)
        self.tool.hovered.connect(self.panel.follow)
        self.panel.escaped.connect(self.tool.leave)
        for signal in (capture.toggled, dock.visibilityChanged):
            signal.connect(self._show_numbers)
            undo.callback(signal.disconnect, self._show_numbers)
        undo.callback(sip.delete, self.tool)
        undo.callback(self.tool.leave)

    def unload(self) -> None:
        for dialog in list(self.dialogs):
            dialog.reject()
        self._undo.close()

    def toggle_tool(self) -> None:
        if self._capture.isChecked():
            self.tool.start()
        else:
            self.tool.leave()

    def go_to(self, text: str) -> None:
        self.panel.go_to(text)
        if self.panel.understanding.has_place:
            self._canvas.setFocus()  # so that Esc takes the cross away
        else:
            self.open_panel()  # It shows what is wrong.

    def toggle_panel(self) -> None:
        if self._dock.isUserVisible():
            self._dock.hide()
        else:
            self.open_panel()

    def open_panel(self) -> None:
        """Ready for a paste. The first time, it is given the room that its strings need."""
        dock, wanted = self._dock, self.panel.sizeHint()
        dock.setUserVisible(True)
        if not self._panel_sized:
            self._panel_sized = True
            self._window.layout().activate()
            size = dock.size().expandedTo(wanted)
            if dock.isFloating():
                dock.resize(size)
                dock.activateWindow()
            else:
                self._window.resizeDocks([dock], [size.width()], Qt.Orientation.Horizontal)
                self._window.resizeDocks([dock], [size.height()], Qt.Orientation.Vertical)
        self.panel.input.setFocus()
        self.panel.input.selectAll()

    def fill_drop_down(self, menu: QMenu) -> None:
        fill_choices_menu(menu, self._canvas, self._choices)

    def extend_map_menu(self, menu: QMenu, event: QgsMapMouseEvent) -> None:
        add_spot_menu(menu, event, self._canvas, self._choices, self.notices)

    def import_strings(self) -> None:
        self._open(ImportDialog(self._choices, self.jobs, self._window))

    def offer_points(self, table: QgsVectorLayer, field: str) -> None:
        PointsOffer(table, field, self._choices, self.jobs, self._import_file).show()

    def _import_file(self, path: str, sheet: str) -> None:
        dialog = ImportDialog(self._choices, self.jobs, self._window)
        dialog.open_file(path, sheet)
        self._open(dialog)

    def show_rejected_rows(self) -> None:
        self.keeper.open_for(self._iface.activeLayer())

    def export(self) -> None:
        self._export(self._iface.activeLayer())

    def _export(self, layer: QgsMapLayer | None) -> None:
        if layer is not None and sip.isdeleted(layer):
            layer = None
        if exportable(layer, self.notices):
            again = [(tr("Try again…"), lambda: self._export(layer))]
            dialog = ExportDialog(layer, self._choices, self.jobs, self._window, again)
            dialog.setModal(True)  # The selection must stay the one that was previewed.
            self._open(dialog)

    def copy_selection(self) -> None:
        layer = self._iface.activeLayer()
        if exportable(layer, self.notices):
            copy_selection(layer, self._choices, self.notices)

    def name_heights(self) -> None:
        layer = self._iface.activeLayer()
        if exportable(layer, self.notices):
            edit_heights(layer, self._choices, self.notices)

    def browse_register(self) -> None:
        self._open(RegisterDialog(self._choices, _publish, self._window, self._canvas))

    def show_help(self) -> None:
        self._open(HelpWindow(self._window))

    def _show_numbers(self) -> None:
        """With neither the tool nor the panel, there would be no way to be rid of them."""
        self.panel.captures.numbers.setVisible(self._capture.isChecked() or self._dock.isVisible())

    def _open(self, dialog: QDialog) -> None:
        self.dialogs.append(dialog)
        dialog.finished.connect(lambda: self.dialogs.remove(dialog))
        dialog.finished.connect(dialog.deleteLater)
        dialog.show()


def _publish(register: str) -> None:
    from qgis import processing

    processing.execAlgorithmDialog("iso6709:publishregister", {"REGISTER": register})

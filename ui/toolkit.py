"""The tools behind our actions. They are made on first use, so that QGIS starts quickly."""

from __future__ import annotations

from contextlib import ExitStack

from qgis.gui import QgisInterface, QgsDockWidget, QgsMapMouseEvent
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction, QDialog, QMenu

from .capture.map_tool import CaptureTool
from .capture.menus import add_spot_menu, fill_choices_menu
from .capture.panel import Panel
from .capture.spots import Marker
from .common.choices import Choices
from .common.notices import Notices
from .common.tasks import Jobs
from .exporting.dialog import ExportDialog, copy_selection, exportable
from .help import HelpWindow
from .importing.dialog import ImportDialog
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
        self.jobs = Jobs(self._canvas, choices, self.notices, iface.showAttributeTable)
        undo.callback(self.jobs.unload)
        self.panel = Panel(self._canvas, choices, self.notices, self.marker, iface.activeLayer)
        self.panel.layer_wanted.connect(self.jobs.import_lines)
        dock.setWidget(self.panel)
        if dock.width() < self.panel.minimumWidth():  # It has had no size of the user's yet.
            self._window.resizeDocks(
                [dock], [self.panel.sizeHint().width()], Qt.Orientation.Horizontal
            )
        self.tool = CaptureTool(self._canvas, choices, self.notices, self.marker)
        self.tool.setAction(capture)
        self.tool.captured.connect(self.panel.collect)
        self.tool.hovered.connect(self.panel.follow)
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
        self.panel.set_text(text)
        if self.panel.zoom_button.isEnabled():
            self.panel.zoom()
        else:
            self._dock.setUserVisible(True)  # It shows what is wrong.

    def fill_drop_down(self, menu: QMenu) -> None:
        fill_choices_menu(menu, self._choices)

    def extend_map_menu(self, menu: QMenu, event: QgsMapMouseEvent) -> None:
        add_spot_menu(menu, event, self._canvas, self._choices, self.notices)

    def import_strings(self) -> None:
        self._open(ImportDialog(self._choices, self.jobs, self._window))

    def export(self) -> None:
        layer = self._iface.activeLayer()
        if exportable(layer, self.notices):
            dialog = ExportDialog(layer, self._choices, self.notices, self.jobs, self._window)
            dialog.setModal(True)  # The selection must stay the one that was previewed.
            self._open(dialog)

    def copy_selection(self) -> None:
        layer = self._iface.activeLayer()
        if exportable(layer, self.notices):
            copy_selection(layer, self._choices, self.notices)

    def browse_register(self) -> None:
        self._open(RegisterDialog(self._choices, _publish, self._window))

    def show_help(self) -> None:
        self._open(HelpWindow(self._window))

    def _open(self, dialog: QDialog) -> None:
        self.dialogs.append(dialog)
        dialog.finished.connect(lambda: self.dialogs.remove(dialog))
        dialog.finished.connect(dialog.deleteLater)
        dialog.show()


def _publish(register: str) -> None:
    from qgis import processing

    processing.execAlgorithmDialog("iso6709:publishregister", {"REGISTER": register})

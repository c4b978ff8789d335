"""Puts our tools into QGIS's window, and takes them all out again."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack
from functools import partial
from typing import Any

from qgis.core import QgsMapLayerType
from qgis.gui import QgisInterface, QgsMapMouseEvent, QgsOptionsWidgetFactory
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QDialog, QMenu, QToolButton, QWidget

from ..plugin.i18n import tr
from ..plugin.resources import icon
from .capture_tool import CaptureTool
from .choices import Choices
from .exporting import ExportDialog, copy_selection, exportable
from .help import HelpWindow
from .import_dialog import ImportDialog
from .jobs import Jobs
from .locator import Locator
from .menus import add_spot_menu, fill_choices_menu
from .notices import Notices
from .options import OptionsPage
from .panel import Panel
from .register_dialog import RegisterDialog
from .spots import Marker
from .widgets import theme_icon

NAME = "ISO 6709 Tools"
SHORTCUT = "Ctrl+Alt+K"


class _OptionsFactory(QgsOptionsWidgetFactory):
    def __init__(self, choices: Choices) -> None:
        super().__init__("ISO 6709", icon("plugin"))
        self._choices = choices

    def createWidget(self, parent: QWidget | None = None) -> OptionsPage:
        return OptionsPage(self._choices, parent)


class Desktop:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface, self._window, canvas = iface, iface.mainWindow(), iface.mapCanvas()
        self._undo = undo = ExitStack()
        self._dialogs: list[QDialog] = []
        self.actions: dict[str, QAction] = {}
        self.choices = Choices()
        self.notices = Notices(iface.messageBar())
        undo.callback(self.notices.clear)
        self.marker = Marker(canvas)
        undo.callback(self.marker.remove)
        self.jobs = Jobs(canvas, self.choices, self.notices, iface.showAttributeTable)
        undo.callback(self.jobs.cancel_all)
        self._add_panel()
        self._add_tool()
        self._add_actions()
        self._connect(canvas.contextMenuAboutToShow, self._extend_map_menu)
        locator = Locator(self.go_to)
        iface.registerLocatorFilter(locator)
        undo.callback(iface.deregisterLocatorFilter, locator)
        options = _OptionsFactory(self.choices)
        iface.registerOptionsWidgetFactory(options)
        undo.callback(iface.unregisterOptionsWidgetFactory, options)

    def unload(self) -> None:
        for dialog in list(self._dialogs):
            dialog.reject()
        self._undo.close()

    def go_to(self, text: str) -> None:
        self.panel.set_text(text)
        if self.panel.zoom_button.isEnabled():
            self.panel.zoom()
        else:
            self.panel.setUserVisible(True)  # It shows what is wrong.

    def _add_panel(self) -> None:
        iface = self._iface
        self.panel = panel = Panel(self.choices, self.notices, self.marker, iface.activeLayer)
        panel.layer_wanted.connect(self.jobs.import_lines)
        panel.hide()
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, panel)
        self._window.restoreDockWidget(panel)
        iface.mapCanvas().installEventFilter(panel)
        self._undo.callback(sip.delete, panel)
        self._undo.callback(iface.removeDockWidget, panel)

    def _add_tool(self) -> None:
        self.tool = CaptureTool(self._iface.mapCanvas(), self.choices, self.notices, self.marker)
        self.tool.captured.connect(self.panel.collect)
        self.tool.hovered.connect(self.panel.follow)
        self._undo.callback(sip.delete, self.tool)
        self._undo.callback(self.tool.leave)

    def _add_actions(self) -> None:
        iface = self._iface
        toolbar = iface.addToolBar(NAME)
        toolbar.setObjectName("Iso6709Toolbar")
        self._undo.callback(sip.delete, toolbar)
        for name, text, slot in (
            ("capture", tr("Copy a point from the map"), self._toggle_tool),
            ("import", tr("Import strings…"), self._import),
            ("export", tr("Export selection as strings…"), self._export),
            ("copy-selection", tr("Copy selection as strings"), self._copy_selection),
            ("panel", tr("ISO 6709 panel"), None),
        ):
            toolbar.addAction(self._action(name, text, icon(name), slot))
        self._action("register", tr("Register of CRSs…"), icon("register"), self._browse)
        show_options = partial(iface.showOptionsDialog, self._window, "Iso6709Options")
        self._action("options", tr("Options…"), theme_icon("mActionOptions"), show_options)
        self._action("help", tr("Help"), theme_icon("mActionHelpContents"), self._help)

        self.actions["panel"].setCheckable(True)
        self.panel.setToggleVisibilityAction(self.actions["panel"])
        capture = self.actions["capture"]
        capture.setCheckable(True)
        self.tool.setAction(capture)
        iface.registerMainWindowAction(capture, SHORTCUT)
        self._undo.callback(iface.unregisterMainWindowAction, capture)
        self.menu = QMenu(toolbar)
        self.menu.aboutToShow.connect(lambda: fill_choices_menu(self.menu, self.choices))
        capture_button = toolbar.widgetForAction(capture)
        capture_button.setMenu(self.menu)
        capture_button.setPopupMode(QToolButton.ToolButtonPopupMode.MenuButtonPopup)
        for name in ("copy-selection", "export"):
            iface.addCustomActionForLayerType(
                self.actions[name], "ISO 6709", QgsMapLayerType.VectorLayer, True
            )
            self._undo.callback(iface.removeCustomActionForLayerType, self.actions[name])

    def _action(
        self, name: str, text: str, picture: QIcon, slot: Callable[[], object] | None
    ) -> QAction:
        action = self.actions[name] = QAction(picture, text, self._window)
        action.setObjectName(f"iso6709-{name}")
        action.setMenuRole(QAction.MenuRole.NoRole)
        if slot:
            action.triggered.connect(lambda: slot())
        self._iface.addPluginToMenu(NAME, action)
        self._undo.callback(sip.delete, action)
        self._undo.callback(self._iface.removePluginMenu, NAME, action)
        return action

    def _connect(self, signal: Any, slot: Callable[..., None]) -> None:
        signal.connect(slot)
        self._undo.callback(signal.disconnect, slot)

    def _open(self, dialog: QDialog) -> None:
        self._dialogs.append(dialog)
        dialog.finished.connect(lambda: self._dialogs.remove(dialog))
        dialog.finished.connect(dialog.deleteLater)
        dialog.show()

    def _extend_map_menu(self, menu: QMenu, event: QgsMapMouseEvent) -> None:
        add_spot_menu(menu, event, self._iface.mapCanvas(), self.choices, self.notices)

    def _toggle_tool(self) -> None:
        if self.actions["capture"].isChecked():
            self.tool.start()
        else:
            self.tool.leave()

    def _import(self) -> None:
        self._open(ImportDialog(self.choices, self.jobs, self._window))

    def _export(self) -> None:
        layer = self._iface.activeLayer()
        if exportable(layer, self.notices):
            dialog = ExportDialog(layer, self.choices, self.notices, self.jobs, self._window)
            dialog.setModal(True)  # The selection must stay the one that was previewed.
            self._open(dialog)

    def _copy_selection(self) -> None:
        layer = self._iface.activeLayer()
        if exportable(layer, self.notices):
            copy_selection(layer, self.choices, self.notices)

    def _browse(self) -> None:
        self._open(RegisterDialog(self.choices, _publish, self._window))

    def _help(self) -> None:
        self._open(HelpWindow(self._window))


def _publish(register: str) -> None:
    from qgis import processing

    processing.execAlgorithmDialog("iso6709:publishregister", {"REGISTER": register})

"""Puts our actions into QGIS's window, and takes them all out again."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack
from functools import cached_property
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsMapLayerType
from qgis.gui import QgisInterface, QgsDockWidget, QgsOptionsWidgetFactory
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QMenu, QToolButton, QWidget

from ..plugin.host.i18n import tr
from ..plugin.host.resources import icon
from .capture.locator import Locator
from .common.choices import Choices
from .offering.watcher import TableWatcher

if TYPE_CHECKING:
    from .toolkit import Toolkit

NAME = "ISO 6709 Tools"
SHORTCUTS = {"capture": "Ctrl+Alt+K", "panel": "Ctrl+Alt+J"}
_OPTIONS_PAGE = "Iso6709Options"


class _OptionsFactory(QgsOptionsWidgetFactory):
    def __init__(self, choices: Choices) -> None:
        super().__init__("ISO 6709", icon("plugin"))
        self._choices = choices

    def createWidget(self, parent: QWidget | None = None) -> QWidget:
        from .options import OptionsPage

        page = OptionsPage(self._choices, parent)
        page.setObjectName(_OPTIONS_PAGE)
        return page


class Desktop:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface, self._window = iface, iface.mainWindow()
        self._undo = undo = ExitStack()
        self.choices = Choices()
        self.actions: dict[str, QAction] = {}
        self._add_menu()
        self._add_toolbar()
        self._connect(
            iface.mapCanvas().contextMenuAboutToShow,
            lambda menu, event: self.tools.extend_map_menu(menu, event),
        )
        locator = Locator(lambda text: self.tools.go_to(text))
        iface.registerLocatorFilter(locator)
        undo.callback(iface.deregisterLocatorFilter, locator)
        options = _OptionsFactory(self.choices)
        iface.registerOptionsWidgetFactory(options)
        undo.callback(iface.unregisterOptionsWidgetFactory, options)
        self._add_dock()
        watcher = TableWatcher(lambda table, field: self.tools.offer_points(table, field))
        undo.callback(watcher.unload)

    @cached_property
    def tools(self) -> Toolkit:
        from .toolkit import Toolkit

        tools = Toolkit(self._iface, self.choices, self.dock, self.actions["capture"])
        self._undo.callback(tools.unload)
        return tools

    def unload(self) -> None:
        self._undo.close()

    def _add_menu(self) -> None:
        iface, add = self._iface, self._add_action
        add("capture", tr("Copy a point from the map"), lambda: self.tools.toggle_tool())
        add("import", tr("Import strings…"), lambda: self.tools.import_strings())
        add(
            "rejected",
            tr("Rejected rows…"),
            lambda: self.tools.show_rejected_rows(),
            QgsApplication.getThemeIcon("/mIconWarning.svg"),
        )
        add("export", tr("Export strings or a corner table…"), lambda: self.tools.export())
        add("copy-selection", tr("Copy selection as strings"), lambda: self.tools.copy_selection())
        add("heights", tr("Datum of heights…"), lambda: self.tools.name_heights())
        add("panel", tr("ISO 6709 panel"), lambda: self.tools.toggle_panel())
        add("register", tr("Register of CRSs…"), lambda: self.tools.browse_register())
        add(
            "options",
            tr("Options…"),
            lambda: iface.showOptionsDialog(self._window, _OPTIONS_PAGE),
            QgsApplication.getThemeIcon("/mActionOptions.svg"),
        )
        help_icon = QgsApplication.getThemeIcon("/mActionHelpContents.svg")
        add("help", tr("Help"), lambda: self.tools.show_help(), help_icon)
        for name in ("capture", "panel"):
            self.actions[name].setCheckable(True)
        for name in ("capture", "panel", "import", "rejected", "export", "copy-selection"):
            # One that has no keys yet is listed in QGIS's shortcuts, for the user to give it some.
            iface.registerMainWindowAction(self.actions[name], SHORTCUTS.get(name, ""))
            self._undo.callback(iface.unregisterMainWindowAction, self.actions[name])
        for action in (self.actions[name] for name in ("copy-selection", "export", "heights")):
            iface.addCustomActionForLayerType(action, "ISO 6709", QgsMapLayerType.VectorLayer, True)
            self._undo.callback(iface.removeCustomActionForLayerType, action)

    def _add_action(
        self, name: str, text: str, slot: Callable[[], object], picture: QIcon | None = None
    ) -> None:
        action = self.actions[name] = QAction(picture or icon(name), text, self._window)
        action.setObjectName(f"iso6709-{name}")
        action.setMenuRole(QAction.MenuRole.NoRole)  # macOS would take "Options" for QGIS's own.
        action.triggered.connect(lambda: slot())
        self._iface.addPluginToMenu(NAME, action)
        self._undo.callback(sip.delete, action)
        self._undo.callback(self._iface.removePluginMenu, NAME, action)

    def _add_toolbar(self) -> None:
        toolbar = self._iface.addToolBar(NAME)
        toolbar.setObjectName("Iso6709Toolbar")
        self._undo.callback(sip.delete, toolbar)
        for name in ("capture", "import", "export", "copy-selection", "panel"):
            toolbar.addAction(self.actions[name])
        self.drop_down = QMenu(toolbar)
        self.drop_down.aboutToShow.connect(lambda: self.tools.fill_drop_down(self.drop_down))
        button = toolbar.widgetForAction(self.actions["capture"])
        button.setMenu(self.drop_down)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.MenuButtonPopup)

    def _add_dock(self) -> None:
        self.dock = dock = QgsDockWidget("ISO 6709")
        dock.setObjectName("Iso6709Panel")
        dock.visibilityChanged.connect(self.actions["panel"].setChecked)
        self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock)
        dock.hide()  # unless it was open last time, which is restored below
        self._undo.callback(sip.delete, dock)
        self._undo.callback(self._iface.removeDockWidget, dock)
        self._connect(dock.visibilityChanged, lambda visible: visible and self.tools)
        # QGIS lists the dock under View, Panels.
        dock.toggleViewAction().triggered.connect(
            lambda on: self.tools.open_panel() if on else None
        )
        self._window.restoreDockWidget(dock)

    def _connect(self, signal: Any, slot: Callable[..., object]) -> None:
        signal.connect(slot)
        self._undo.callback(signal.disconnect, slot)

"""Loads and unloads the plugin. ``unload`` undoes each step, in reverse."""

from __future__ import annotations

from contextlib import ExitStack
from typing import TYPE_CHECKING

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from .expressions.registration import disable_functions, enable_functions
from .host.i18n import language
from .host.resources import ROOT
from .processing.provider import Provider

if TYPE_CHECKING:
    from qgis.gui import QgisInterface


class Plugin:
    def __init__(self, iface: QgisInterface | None) -> None:
        self._iface = iface
        self._undo = ExitStack()
        self._provider: Provider | None = None

    def initProcessing(self) -> None:
        """All that a headless run gets."""
        if self._provider is not None:
            return
        self._translate()
        enable_functions()
        self._undo.callback(disable_functions)
        self._provider = Provider()
        if QgsApplication.processingRegistry().addProvider(self._provider):
            self._undo.callback(QgsApplication.processingRegistry().removeProvider, Provider.ID)

    def initGui(self) -> None:
        from ..ui.desktop import Desktop

        self.initProcessing()
        self.desktop = Desktop(self._iface)
        self._undo.callback(self.desktop.unload)

    def unload(self) -> None:
        self._undo.close()
        self._provider = None

    def _translate(self) -> None:
        translator = QTranslator()
        if translator.load(str(ROOT / "i18n" / f"{language()}.qm")):
            QCoreApplication.installTranslator(translator)
            self._undo.callback(QCoreApplication.removeTranslator, translator)

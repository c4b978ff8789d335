"""The dialogs behind "VN-2000 zone…" and "Another CRS…". Each gives the changed settings."""

from __future__ import annotations

from collections.abc import Callable

from qgis.gui import QgsProjectionSelectionDialog
from qgis.PyQt.QtWidgets import QWidget

from ...plugin.host.i18n import tr
from ...plugin.host.settings import Settings
from . import labels
from .zone_picker import ZonePicker

Picker = Callable[[QWidget, Settings], Settings]


def pickers() -> list[tuple[str, Picker]]:
    return [(tr("VN-2000 zone…"), pick_zone), (tr("Another CRS…"), pick_other)]


def pick_zone(parent: QWidget, settings: Settings) -> Settings:
    dialog = ZonePicker(parent)
    if dialog.exec():
        code, name = dialog.zone
        settings = labels.in_crs(settings._replace(zone=code, province=name), code)
    dialog.deleteLater()
    return settings


def pick_other(parent: QWidget, settings: Settings) -> Settings:
    dialog = QgsProjectionSelectionDialog(parent)
    if dialog.exec() and dialog.crs().isValid():
        settings = labels.in_crs(settings, labels.identifier_of(dialog.crs()))
    dialog.deleteLater()
    return settings

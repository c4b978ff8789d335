"""ISO 6709 Tools: the entry point that QGIS calls."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .plugin.lifecycle import Plugin


def classFactory(iface: QgisInterface | None) -> Plugin:
    """Make the plugin. Headless runs pass no interface."""
    from .plugin.lifecycle import Plugin

    return Plugin(iface)

"""Notices a table of strings as it is added. This loads with QGIS, so it imports little."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from qgis.core import QgsMapLayer, QgsProject, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer

from ...plugin.host.settings import offers_points

_FILE_PROVIDERS = ("ogr", "delimitedtext")


class TableWatcher(QObject):
    """Calls ``found`` with a table and its field of strings, once for each source."""

    def __init__(self, found: Callable[[QgsVectorLayer, str], object]) -> None:
        super().__init__()
        self._found = found
        self._added: list[str] = []
        self._from_project: set[str] = set()
        self._seen: set[str] = set()
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._look)
        QgsProject.instance().readMapLayer.connect(self._note_read)
        QgsProject.instance().layerWasAdded.connect(self._note_added)

    def unload(self) -> None:
        self._timer.stop()
        QgsProject.instance().readMapLayer.disconnect(self._note_read)
        QgsProject.instance().layerWasAdded.disconnect(self._note_added)

    def _note_read(self, layer: QgsMapLayer) -> None:
        """A project's own layers were added long ago."""
        self._from_project.add(layer.id())

    def _note_added(self, layer: QgsMapLayer) -> None:
        if layer.id() not in self._from_project and _is_table(layer):
            self._added.append(layer.id())
            self._timer.start(0)  # Whoever adds the layer may not have finished with it.

    def _look(self) -> None:
        project, added, self._added = QgsProject.instance(), self._added, []
        for identifier in added if offers_points() else ():
            layer = project.mapLayer(identifier)
            is_listed = project.layerTreeRoot().findLayer(identifier) is not None
            if layer is None or not is_listed or layer.source() in self._seen:
                continue
            from ...plugin.reading.columns.fields import likeliest_field

            if field := likeliest_field(layer):
                self._seen.add(layer.source())
                self._found(layer, field)
                return  # The bar has room for one offer.


def file_of(layer: QgsVectorLayer) -> tuple[str, str]:
    """The path of a table's file, and its sheet if it has one."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return str(parts.get("path") or ""), str(parts.get("layerName") or "")


def _is_table(layer: QgsMapLayer) -> bool:
    """One without geometry, in a local file. A server is never asked for rows unbidden."""
    if not (isinstance(layer, QgsVectorLayer) and layer.isValid()) or layer.isSpatial():
        return False
    if layer.providerType() not in _FILE_PROVIDERS or "iso_problem" in layer.fields().names():
        return False
    try:
        return Path(file_of(layer)[0]).is_file()
    except OSError:  # The source is no path at all.
        return False

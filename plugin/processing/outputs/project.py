"""Brings the open project up to date with the files that a run has replaced."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingContext, QgsVectorLayer
from qgis.PyQt.QtCore import QThread


def reload_layers(context: QgsProcessingContext, files: list[Path]) -> None:
    """A layer would go on showing the old file, which it holds open."""
    project = context.project()
    # A step of a model may end on a worker thread, which must leave the project alone.
    if not files or project is None or project.thread() != QThread.currentThread():
        return
    replaced = {file.resolve() for file in files}
    for layer in project.mapLayers().values():
        is_file = isinstance(layer, QgsVectorLayer) and layer.providerType() == "ogr"
        if is_file and Path(layer.source().partition("|")[0]).resolve() in replaced:
            layer.reload()
            layer.triggerRepaint()

"""Runs our algorithms as background tasks, and reports how they ended."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices

from ...plugin.host.i18n import tr
from ..capture.spots import show_box
from .choices import Choices
from .notices import Action, Notices

Results = dict[str, Any]


class _Log(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__(False)
        self.warnings: list[str] = []
        self.errors: list[str] = []

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)

    def reportError(self, text: str, _fatal: bool = False) -> None:
        self.errors.append(text)


class Jobs(QObject):
    ended = pyqtSignal()

    def __init__(
        self,
        canvas: QgsMapCanvas,
        choices: Choices,
        notices: Notices,
        show_table: Callable[[QgsVectorLayer], object],
    ) -> None:
        super().__init__()
        self._canvas, self._choices, self._notices = canvas, choices, notices
        self._show_table = show_table
        # A task uses its context and its log until it ends, but does not own them.
        self._running: dict[QgsProcessingAlgRunnerTask, tuple[QgsProcessingContext, _Log]] = {}

    @property
    def busy(self) -> bool:
        return bool(self._running)

    def import_file(self, name: str, parameters: Results) -> None:
        parameters = {"OUTPUT": "memory:", **parameters}
        self._start("importfile", parameters, partial(self._imported, name))

    def import_lines(self, text: str) -> None:
        parameters = {"INPUT": as_file(text), "DEFAULT_CRS": self._choices.settings.default_crs}
        self.import_file(tr("Captured points"), {**parameters, "DELIMITER": "none"})

    def export_file(self, parameters: Results) -> None:
        self._start("exportfile", parameters, self._exported)

    def cancel_all(self) -> None:
        for task in self._running:
            task.executed.disconnect()
            task.cancel()
            task.waitForFinished()
        self._running.clear()

    def _start(self, name: str, parameters: Results, done: Callable[..., None]) -> None:
        context, log = QgsProcessingContext(), _Log()
        context.setProject(QgsProject.instance())
        algorithm = QgsApplication.processingRegistry().algorithmById(f"iso6709:{name}")
        task = QgsProcessingAlgRunnerTask(
            algorithm, {"REJECTED": "memory:", **parameters}, context, log
        )
        self._running[task] = (context, log)
        task.executed.connect(partial(self._end, task, done))
        QgsApplication.taskManager().addTask(task)

    def _end(
        self,
        task: QgsProcessingAlgRunnerTask,
        done: Callable[..., None],
        ok: bool,
        results: Results,
    ) -> None:
        context, log = self._running.pop(task)
        if ok and "OUTPUT" in results:
            rejected = _take(context, results["REJECTED"])
            wanted = [(tr("Show rejected rows"), self._opener(rejected))]
            done(context, results, log.warnings, wanted if results["REJECTED_COUNT"] else [])
        elif log.isCanceled():
            self._notices.warn(tr("Cancelled."))
        else:
            self._notices.fail(" ".join(log.errors))
        self.ended.emit()

    def _opener(self, layer: QgsVectorLayer) -> Callable[[], None]:
        layer.setName(tr("Rejected rows"))
        unopened, identifier = [layer], layer.id()

        def open_table() -> None:
            project = QgsProject.instance()
            project.addMapLayers(unopened)
            unopened.clear()
            if project.mapLayer(identifier) is not None:
                self._show_table(project.mapLayer(identifier))

        return open_table

    def _imported(
        self,
        name: str,
        context: QgsProcessingContext,
        results: Results,
        warnings: list[str],
        actions: list[Action],
    ) -> None:
        layer = _take(context, results["OUTPUT"])
        layer.setName(name)
        layer.updateExtents()
        project = QgsProject.instance()
        if not project.crs().isValid():
            project.setCrs(layer.crs())
        project.addMapLayer(layer)
        box = self._canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        show_box(self._canvas, box)
        counts = tr("Points imported: {done}. Rows rejected: {rejected}.")
        text = counts.format(done=results["IMPORTED_COUNT"], rejected=results["REJECTED_COUNT"])
        self._notices.report(text, warnings, actions)

    def _exported(
        self, _: QgsProcessingContext, results: Results, warnings: list[str], actions: list[Action]
    ) -> None:
        path = Path(results["OUTPUT"])
        text = tr("Rows written to {file}: {done}. Rows rejected: {rejected}.").format(
            file=path.name, done=results["EXPORTED_COUNT"], rejected=results["REJECTED_COUNT"]
        )
        folder = partial(QDesktopServices.openUrl, QUrl.fromLocalFile(str(path.parent)))
        self._notices.report(text, warnings, [*actions, (tr("Open folder"), folder)])


def as_file(text: str) -> str:
    """Pasted text as a file in Processing's temporary folder, so that it is read like any other."""
    path = Path(QgsProcessingUtils.generateTempFilename("pasted.txt"))
    path.write_bytes(text.encode("utf-8-sig", "replace"))
    return str(path)


def _take(context: QgsProcessingContext, name: str) -> QgsVectorLayer:
    return context.takeResultLayer(QgsProcessingUtils.mapLayerFromString(name, context).id())

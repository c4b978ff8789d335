"""Runs our algorithms as background tasks, and reports how they ended."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, Union

from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...plugin.host.i18n import tr
from ...plugin.processing.import_to_mend import ImportToMend
from .notices import Action, Notices
from .wording import Wording, import_wording, without_causes, without_count
from .zooming import show_box

Results = dict[str, Any]
Algorithm = Union[QgsProcessingAlgorithm, str]  # or its id


class _Log(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__(False)
        self.warnings: list[str] = []
        self.errors: list[str] = []

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)

    def reportError(self, text: str, _fatal: bool = False) -> None:
        self.errors.append(text)


class Outcome(NamedTuple):
    """What a run that succeeded has left."""

    results: Results
    warnings: list[str]
    context: QgsProcessingContext

    def take_layer(self, output: str) -> QgsVectorLayer:
        """An output in memory, which is the caller's from now on. Each can be taken once."""
        layer = QgsProcessingUtils.mapLayerFromString(self.results[output], self.context)
        return self.context.takeResultLayer(layer.id())


class Import(NamedTuple):
    """A finished import that rejected some rows."""

    parameters: Results
    layer: QgsVectorLayer
    rejected: QgsVectorLayer


class _Task(QgsProcessingAlgRunnerTask):
    """A run whose messages name a window's controls. It keeps its context and its log alive."""

    def __init__(self, algorithm: Algorithm, parameters: Results, wording: Wording) -> None:
        context, log = QgsProcessingContext(), _Log()
        context.setProject(QgsProject.instance())
        context.setInvalidGeometryCheck(QgsFeatureRequest.InvalidGeometryCheck.GeometryNoCheck)
        if isinstance(algorithm, str):
            algorithm = QgsApplication.processingRegistry().algorithmById(algorithm)
        super().__init__(algorithm, parameters, context, log)
        self.context, self.log, self._wording = context, log, wording
        self._parameters = parameters  # A layer among them may have no other owner.
        self.orphaned = False  # whether its project has been closed

    def run(self) -> bool:
        with self._wording.applied():
            return bool(super().run())


class Jobs(QObject):
    ended = pyqtSignal()

    def __init__(
        self,
        canvas: QgsMapCanvas,
        notices: Notices,
        show_table: Callable[[QgsVectorLayer], object],
    ) -> None:
        super().__init__()
        self._canvas, self.notices = canvas, notices
        self._show_table = show_table
        self._running: list[_Task] = []
        # Takes charge of an import's rejected rows, and gives the buttons that lead to them.
        self.mender: Callable[[Import], list[Action]] | None = None
        QgsProject.instance().cleared.connect(self._project_closed)

    @property
    def busy(self) -> bool:
        return bool(self._running)

    def start(
        self,
        algorithm: Algorithm,
        parameters: Results,
        done: Callable[[Outcome], object],
        *,
        wording: Wording | None = None,
        reads: QgsMapLayer | None = None,
        remedies: Sequence[Action] = (),
    ) -> None:
        """``done`` is called only on success, and only in the project that the run began in.

        A failure is shown with the ``remedies``. While a run ``reads`` a layer, QGIS keeps the
        user from closing it.
        """
        task = _Task(algorithm, parameters, wording or Wording())
        if reads is not None:
            task.setDependentLayers([reads])
        self._running.append(task)
        task.executed.connect(partial(self._end, task, done, remedies))
        QgsApplication.taskManager().addTask(task)

    def show_layer(
        self,
        layer: QgsVectorLayer,
        text: str,
        warnings: Sequence[str] = (),
        actions: Sequence[Action] = (),
        *,
        keep: bool = False,
        warn: bool = False,
    ) -> None:
        """Add a new layer to the project, report it, and zoom to it."""
        layer.updateExtents()
        project = QgsProject.instance()
        if not project.crs().isValid():
            project.setCrs(layer.crs())
        project.addMapLayer(layer)
        self.show_result(layer, text, warnings, actions, keep=keep, warn=warn)

    def show_result(
        self,
        layer: QgsVectorLayer,
        text: str,
        warnings: Sequence[str],
        actions: Sequence[Action],
        *,
        keep: bool,
        warn: bool,
    ) -> None:
        """Report on a layer of the project, and zoom to it."""
        self.notices.clear()
        self.notices.report(text, warnings, actions, keep=keep, warn=warn)
        if not layer.featureCount():
            return
        box = self._canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        show_box(self._canvas, box, covered=self.notices.covered_height())

    def rejected_rows(self, outcome: Outcome) -> list[Action]:
        """A button that opens the rejected rows as a table, if there are any."""
        if not outcome.results["REJECTED_COUNT"]:
            return []
        return self.as_table(outcome.take_layer("REJECTED"))

    def as_table(self, layer: QgsVectorLayer) -> list[Action]:
        layer.setName(tr("Rejected rows"))
        unopened, identifier = [layer], layer.id()

        def open_table() -> None:
            project = QgsProject.instance()
            project.addMapLayers(unopened)
            unopened.clear()
            if project.mapLayer(identifier) is not None:
                self._show_table(project.mapLayer(identifier))

        return [(tr("Show rejected rows"), open_table)]

    def import_file(self, name: str, parameters: Results) -> None:
        algorithm = "iso6709:importfile" if self.mender is None else ImportToMend()
        self._import(algorithm, name, parameters)

    def import_field(self, name: str, parameters: Results) -> None:
        self._import("iso6709:fieldtopoints", name, parameters, reads=parameters["INPUT"])

    def _import(
        self, algorithm: Algorithm, name: str, parameters: Results, reads: QgsMapLayer | None = None
    ) -> None:
        def imported(outcome: Outcome) -> None:
            layer, count = outcome.take_layer("OUTPUT"), outcome.results["REJECTED_COUNT"]
            layer.setName(name)
            text = _imported_text(layer).format(
                done=outcome.results["IMPORTED_COUNT"], rejected=count
            )
            if count and self.mender is not None:
                actions = self.mender(Import(parameters, layer, outcome.take_layer("REJECTED")))
                # The window has every cause, so the bar need not start with the first few.
                warnings = without_causes(outcome.warnings)
            else:
                actions, warnings = self.rejected_rows(outcome), outcome.warnings
            self.show_layer(layer, text, warnings, actions, keep=bool(actions), warn=bool(count))

        parameters = {"OUTPUT": "memory:", "REJECTED": "memory:", **parameters}
        self.start(algorithm, parameters, imported, wording=import_wording(), reads=reads)

    def unload(self) -> None:
        QgsProject.instance().cleared.disconnect(self._project_closed)
        for task in self._running:
            task.executed.disconnect()
            task.cancel()
            task.waitForFinished()
        self._running.clear()

    def _project_closed(self) -> None:
        self.notices.clear()  # Their buttons would act on the next project.
        for task in list(self._running):
            task.orphaned = True
            task.cancel()

    def _end(
        self,
        task: _Task,
        done: Callable[[Outcome], object],
        remedies: Sequence[Action],
        ok: bool,
        results: Results,
    ) -> None:
        self._running.remove(task)
        if task.orphaned:
            self.notices.warn(tr("The work was stopped, because its project was closed."))
        elif ok and results:
            warnings = without_count(task.log.warnings, results.get("REJECTED_COUNT", 0))
            done(Outcome(results, warnings, task.context))
        elif task.log.isCanceled():
            self.notices.warn(tr("Cancelled."))
        else:
            self.notices.fail(" ".join(task.log.errors), remedies)
        self.ended.emit()


def _imported_text(layer: QgsVectorLayer) -> str:
    kind = QgsWkbTypes.flatType(layer.wkbType())
    if kind == QgsWkbTypes.Type.MultiPolygon:
        return tr("Polygons imported: {done}. Rows rejected: {rejected}.")
    if kind == QgsWkbTypes.Type.MultiLineString:
        return tr("Lines imported: {done}. Rows rejected: {rejected}.")
    return tr("Points imported: {done}. Rows rejected: {rejected}.")


def as_file(text: str) -> str:
    """Pasted text as a file in Processing's temporary folder, so that it is read like any other."""
    path = Path(QgsProcessingUtils.generateTempFilename("pasted.txt"))
    path.write_bytes(text.encode("utf-8-sig", "replace"))
    return str(path)

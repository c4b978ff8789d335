"""Copies a layer's strings, or saves them after a preview."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import islice
from pathlib import Path

from qgis.core import (
    QgsFeatureRequest,
    QgsFileUtils,
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QFontDatabase
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QPlainTextEdit,
    QVBoxLayout,
    QWidget,
)
from qgis.utils import OverrideCursor

from ...plugin.codec import Codec
from ...plugin.crs.layers import DatedCrs
from ...plugin.host.i18n import explain, say, tr
from ...plugin.host.settings import Settings
from ...plugin.notation.messages import Iso6709Error, Message
from ...plugin.processing.exportfile import file_filter
from ...plugin.writing.geometries import write_geometries
from ...plugin.writing.writer import Result
from ..common.choices import Choices, target_frame
from ..common.format_form import FormatForm
from ..common.notices import Action, Notices
from ..common.tasks import Jobs, Outcome, Results
from ..common.widgets import (
    ERROR_COLOUR,
    WARNING_COLOUR,
    button,
    copy,
    dialog_buttons,
    follow_language,
    keep_left_to_right,
    rich,
    text_label,
)

_PREVIEWED = 8
_BATCH = 1000


def exportable(layer: QgsMapLayer | None, notices: Notices) -> bool:
    usable = isinstance(layer, QgsVectorLayer) and layer.isSpatial()
    if not usable:
        notices.warn(tr("Select a vector layer with geometry first."))
    return usable


def copy_selection(layer: QgsVectorLayer, choices: Choices, notices: Notices) -> None:
    if layer.selectedFeatureCount():
        copy_strings(layer, True, choices, notices)
    else:
        identifier = layer.id()

        def copy_all() -> None:
            current = QgsProject.instance().mapLayer(identifier)
            if exportable(current, notices):
                copy_strings(current, False, choices, notices)

        text = tr("Nothing is selected in {layer}.").format(layer=layer.name())
        notices.warn(text, [(tr("Copy the whole layer"), copy_all)])


def copy_strings(layer: QgsVectorLayer, selected: bool, choices: Choices, notices: Notices) -> None:
    try:
        codec = choices.codec()
        with OverrideCursor(Qt.CursorShape.WaitCursor):
            results = list(_strings(codec, layer, selected, choices.settings, _BATCH))
    except Iso6709Error as error:
        notices.fail(error)
        return
    texts = [result for result in results if isinstance(result, str)]
    for row, result in enumerate(results, 1):
        if isinstance(result, Message):
            codec.tally.reject(row, result)
    if not texts:
        notices.fail(Iso6709Error(codec.tally.first_cause()))
    elif len(results) == 1:
        notices.copied(texts[0], codec.tally.warnings)
    else:
        copy("\n".join(texts))
        warnings = [line for line, warning in codec.tally.lines() if warning]
        notices.report(tr("Strings copied: {count}.").format(count=len(texts)), warnings)


def _strings(
    codec: Codec, layer: QgsVectorLayer, selected: bool, settings: Settings, batch: int
) -> Iterator[Result]:
    writer = codec.writer(
        settings.text_format, target_frame(codec, settings), settings.vertical_crs
    )
    dated_crs = DatedCrs.of_layer(layer)
    request = QgsFeatureRequest().setNoAttributes()
    if selected:
        request.setFilterFids(layer.selectedFeatureIds()).addOrderBy("$id")
    features = layer.getFeatures(request)
    while geometries := [feature.geometry() for feature in islice(features, batch)]:
        yield from write_geometries(writer, dated_crs, geometries)


def export_file(jobs: Jobs, layer: QgsVectorLayer, parameters: Results) -> None:
    def exported(outcome: Outcome) -> None:
        results, path = outcome.results, Path(outcome.results["OUTPUT"])
        text = tr("Rows written to {file}: {done}. Rows rejected: {rejected}.").format(
            file=path.name, done=results["EXPORTED_COUNT"], rejected=results["REJECTED_COUNT"]
        )
        folder = partial(QDesktopServices.openUrl, QUrl.fromLocalFile(str(path.parent)))
        actions: list[Action] = [*jobs.rejected_rows(outcome), (tr("Open folder"), folder)]
        jobs.notices.report(text, outcome.warnings, actions)

    jobs.start("iso6709:exportfile", parameters, exported, reads=layer)


class ExportDialog(QDialog):
    def __init__(
        self,
        layer: QgsVectorLayer,
        choices: Choices,
        notices: Notices,
        jobs: Jobs,
        parent: QWidget | None = None,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Export {layer}").format(layer=layer.name()))
        follow_language(self)
        self._layer, self._choices, self._notices, self._jobs = layer, choices, notices, jobs
        count = layer.selectedFeatureCount()
        self.selected = QCheckBox(tr("Selected features only ({count})").format(count=count))
        self.selected.setChecked(count > 0)
        self.scope = text_label(tr("Nothing is selected, so the whole layer is exported."))
        self.form = FormatForm(choices.settings)
        self.preview = keep_left_to_right(QPlainTextEdit(readOnly=True))
        self.preview.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.preview.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.status = text_label()
        buttons, self.save_button = dialog_buttons(self, tr("Save as…"))
        self.copy_button = button(tr("Copy"), self._copy, "mActionEditCopy")
        buttons.addButton(self.copy_button, QDialogButtonBox.ButtonRole.ActionRole)
        layout = QVBoxLayout(self)
        for widget in (
            self.selected if count else self.scope,
            self.form,
            self.preview,
            self.status,
            buttons,
        ):
            layout.addWidget(widget)
        self.form.changed.connect(self._refresh)
        self.selected.toggled.connect(self._refresh)
        layer.willBeDeleted.connect(self.reject)
        self._refresh()
        self.resize(620, 480)

    def accept(self) -> None:
        path, chosen = QFileDialog.getSaveFileName(self, self.windowTitle(), "", file_filter())
        if path:
            self.save(
                QgsFileUtils.addExtensionFromFilter(path, chosen) if not Path(path).suffix else path
            )

    def save(self, path: str) -> None:
        settings = self._remember()
        source = QgsProcessingFeatureSourceDefinition(self._layer.id(), self.selected.isChecked())
        export_file(
            self._jobs,
            self._layer,
            {
                "REJECTED": "memory:",
                "INPUT": source,
                "NOTATION": settings.notation,
                "ANGLES": settings.angles or None,
                "RESOLUTION": settings.resolution,
                "IDENTIFIER": settings.identifier,
                "TARGET_CRS": settings.crs or QgsProject.instance().crs(),
                "VERTICAL_CRS": settings.vertical_crs,
                "OUTPUT": path,
            },
        )
        super().accept()

    def _copy(self) -> None:
        self._remember()
        copy_strings(self._layer, self.selected.isChecked(), self._choices, self._notices)
        super().accept()

    def _remember(self) -> Settings:
        self._choices.update(**self.form.settings._asdict())
        return self._choices.settings

    def _refresh(self) -> None:
        try:
            codec = self._choices.codec()
            strings = _strings(
                codec, self._layer, self.selected.isChecked(), self.form.settings, _PREVIEWED
            )
            results, warnings = list(islice(strings, _PREVIEWED)), codec.tally.warnings
        except Iso6709Error as error:
            results, warnings = [error.message], []
        texts = [result[:1000] for result in results if isinstance(result, str)]
        errors = dict.fromkeys(explain(r) for r in results if isinstance(r, Message))
        self.preview.setPlainText("\n".join(texts))
        lines = [rich(text, ERROR_COLOUR) for text in errors]
        self.status.setText("<br>".join(lines + [rich(say(n), WARNING_COLOUR) for n in warnings]))

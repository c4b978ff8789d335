"""Previews a layer's strings or corner table, and copies or saves it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from qgis.core import QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...plugin.crs import WGS_84
from ...plugin.crs.layers import DatedCrs
from ...plugin.host.compat import POINT_GEOMETRY
from ...plugin.host.i18n import tr
from ...plugin.host.settings import LAYER_CRS
from ...plugin.notation.messages import Iso6709Error
from ..common.choices import Choices
from ..common.format_form import FormatForm
from ..common.heights import UNANSWERED, Heights, layer_heights
from ..common.heights_form import HeightsRows
from ..common.notices import Action
from ..common.targets import is_survey_grid, target_crs
from ..common.tasks import Jobs, Outcome
from ..common.widgets import (
    ERROR_COLOUR,
    WARNING_COLOUR,
    button,
    dialog_buttons,
    follow_language,
    named,
    rich,
    text_label,
)
from ..common.wording import explain, say
from .corners_page import CornersPage
from .saving import ask_path
from .selection import Selection
from .strings_page import StringsPage

_MOST_NOTES = 4


class ExportDialog(QDialog):
    def __init__(
        self,
        layer: QgsVectorLayer,
        choices: Choices,
        jobs: Jobs,
        parent: QWidget | None = None,
        remedies: Sequence[Action] = (),
    ) -> None:
        """The ``remedies`` are offered if saving fails after the dialog has closed."""
        super().__init__(parent)
        self.setWindowTitle(tr("Export {layer}").format(layer=layer.name()))
        follow_language(self)
        self._layer, self._choices, self._jobs, self._remedies = layer, choices, jobs, remedies
        count = layer.selectedFeatureCount()
        self.selected = QCheckBox(tr("Selected features only ({count})").format(count=count))
        self.selected.setChecked(count > 0)
        self.scope = text_label(tr("Nothing is selected, so the whole layer is exported."))
        self.pages = named(QTabWidget(), tr("What to export"))
        self.corners, self.strings = CornersPage(), StringsPage()
        if layer.geometryType() != POINT_GEOMETRY:
            self.pages.addTab(self.corners, self.corners.title)
        self.pages.setTabBarAutoHide(True)
        self.pages.addTab(self.strings, self.strings.title)
        self._remembered = choices.settings.for_export()
        self._first_crs = self._crs_to_start_in()
        self.form = FormatForm(self._remembered._replace(crs=self._first_crs), of_layer=True)
        self.heights = self._make_heights()
        self.status = text_label()
        buttons, self.save_button = dialog_buttons(self, tr("Save as…"))
        self.copy_button = button(tr("Copy"), self._copy, "mActionEditCopy")
        buttons.addButton(self.copy_button, QDialogButtonBox.ButtonRole.ActionRole)
        layout = QVBoxLayout(self)
        layout.addWidget(self.pages, 1)
        for widget in (self.selected if count else self.scope, self.form, self.status, buttons):
            layout.addWidget(widget)
        for signal in (self.form.changed, self.selected.toggled, self.pages.currentChanged):
            signal.connect(self._refresh)
        layer.willBeDeleted.connect(self.reject)
        self._refresh()
        self.save_button.setFocus()
        self.resize(940, 660)

    @property
    def page(self) -> CornersPage | StringsPage:
        return self.corners if self.pages.currentWidget() is self.corners else self.strings

    def accept(self) -> None:
        path = ask_path(self, self.page.file_name(self._layer.name()), self.page.formats)
        if path:
            self.save(path)

    def save(self, path: Path | str) -> None:
        page, path = self.page, Path(path)
        try:
            selection = self._selection()
            parameters = {**selection.parameters(self._choices.codec()), **page.outputs(path)}
            self._remember()
        except Iso6709Error as error:
            self._say([explain(error.message)], [])
            return
        done = partial(_saved, self._jobs, path, page.result, list(map(say, selection.warnings)))
        selection.run(self._jobs, page.ALGORITHM, parameters, done, self._remedies)
        super().accept()

    def _copy(self) -> None:
        try:
            selection = self._selection()
            self._remember()
        except Iso6709Error as error:
            self._say([explain(error.message)], [])
            return
        self.page.copy_all(selection, self._choices, self._jobs.notices)
        super().accept()

    def _selection(self) -> Selection:
        """Raises ``Iso6709Error``."""
        heights = self.heights.heights if self.heights else None
        selection = Selection(self._layer, self.selected.isChecked(), self.form.settings, heights)
        return self.page.adapt(selection, self._choices.codec())

    def _crs_to_start_in(self) -> str:
        """A boundary is handed over on the grid that it was drawn on, and never on a web map's."""
        remembered = self._remembered.crs
        if self._layer.geometryType() == POINT_GEOMETRY:
            return remembered
        try:
            own = DatedCrs.of(self._layer.crs())
            if is_survey_grid(own.crs):
                return LAYER_CRS
            wanted = (target_crs(self._choices.codec(), self._remembered) or own).crs
            if wanted.ground.projected and not is_survey_grid(wanted):
                return WGS_84 if own.crs.ground.projected else LAYER_CRS
        except Iso6709Error:
            return remembered  # The preview will say why.
        return remembered

    def _make_heights(self) -> HeightsRows | None:
        try:
            heights = layer_heights(self._layer, self._choices.codec(), self._choices.settings)
        except Iso6709Error:
            heights = Heights() if QgsWkbTypes.hasZ(self._layer.wkbType()) else None
        if heights is None:
            return None
        rows = HeightsRows(self._layer, self._choices, heights, self.form.form)
        rows.changed.connect(self._refresh)
        return rows

    def _remember(self) -> None:
        """The datum goes to the layer and the rest to the next export. The map tool has its own."""
        settings = self.form.settings
        if settings.crs == self._first_crs:
            settings = settings._replace(crs=self._remembered.crs)
        settings.save_for_export(self._choices.settings)
        if self.heights and self.heights.heights.datum != UNANSWERED:
            self.heights.heights.remember(self._layer, self._choices.codec())

    def _refresh(self) -> None:
        usable, warnings = False, []
        self.page.clear()
        try:
            codec, selection = self._choices.codec(), self._selection()
            selection.check(codec)
            if selection.size == 0:
                errors = [tr("The layer has no features.")]
            else:
                errors = list(map(explain, self.page.preview(selection, codec)))
                usable, warnings = True, [*selection.warnings, *codec.tally.warnings]
        except Iso6709Error as error:
            errors = [explain(error.message)]
        self._say(errors, list(map(say, warnings)))
        self.save_button.setEnabled(usable)
        self.copy_button.setEnabled(usable)
        self.copy_button.setToolTip(self.page.copy_hint)

    def _say(self, errors: list[str], warnings: list[str]) -> None:
        lines = [rich(text, ERROR_COLOUR) for text in errors]
        lines += [rich(text, WARNING_COLOUR) for text in warnings]
        self.status.setText("<br>".join(list(dict.fromkeys(lines))[:_MOST_NOTES]))


def _saved(
    jobs: Jobs,
    path: Path,
    result: Callable[[Outcome, Path], tuple[str, list[Action]]],
    warnings: list[str],
    outcome: Outcome,
) -> None:
    text, actions = result(outcome, path)
    rejected = jobs.rejected_rows(outcome)
    # Excel would take the strings of a CSV file for formulas, so that is not offered to it.
    to_read = path.suffix.lower() in (".xlsx", ".html")
    url = QUrl.fromLocalFile(str(path if to_read else path.parent))
    label = tr("Open file") if to_read else tr("Open folder")
    actions = [*rejected, *actions, (label, partial(QDesktopServices.openUrl, url))]
    jobs.notices.report(text, [*warnings, *outcome.warnings], actions, keep=bool(rejected))

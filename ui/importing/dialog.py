"""Chooses a file or takes pasted lines, and shows what importing would give."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsTask
from qgis.gui import QgsCheckableComboBox, QgsFileWidget, QgsProjectionSelectionWidget
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QFormLayout,
    QHBoxLayout,
    QPlainTextEdit,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...plugin.files import TableOptions
from ...plugin.host.i18n import explain, say, tr
from ...plugin.notation.messages import Iso6709Error
from ...plugin.processing.importfile import file_filter
from ...plugin.reading.preview import Preview, preview
from ..common.choices import Choices
from ..common.tasks import Jobs, as_file
from ..common.widgets import (
    ERROR_COLOUR,
    WARNING_COLOUR,
    combo,
    delay,
    dialog_buttons,
    follow_language,
    keep_left_to_right,
    rich,
    text_label,
)
from .preview_table import PreviewTable

_ENCODINGS = ("utf-8", "utf-16", "cp1258", "cp1251", "cp1256", "cp1252")


class _PreviewTask(QgsTask):
    """XML, or a file with no string near its start, has to be read through."""

    def __init__(self, work: Callable[[Callable[[], bool]], Preview]) -> None:
        super().__init__(tr("Preview"), QgsTask.Flag.CanCancel)
        self._work = work
        self.outcome: Preview | Iso6709Error | None = None

    def run(self) -> bool:
        try:
            self.outcome = self._work(self.isCanceled)
        except Iso6709Error as error:
            self.outcome = error
        return True


class ImportDialog(QDialog):
    def __init__(self, choices: Choices, jobs: Jobs, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import ISO 6709 strings"))
        follow_language(self)
        self._choices, self._jobs = choices, jobs
        self._tasks: list[_PreviewTask] = []
        self._timer = delay(self, 150, self._start_preview)
        self._separators = {
            ",": tr("Comma"),
            ";": tr("Semicolon"),
            "\t": tr("Tab"),
            "|": tr("Bar"),
            "spaces": tr("Spaces"),
            "none": tr("None"),
        }
        self.table = PreviewTable()
        self.status = text_label(tr("Choose a file, or paste some lines."))
        buttons, self.import_button = dialog_buttons(self, tr("Import"))
        self.import_button.setEnabled(False)
        options = QHBoxLayout()
        options.addLayout(self._make_table_options(), 1)
        options.addSpacing(12)
        options.addLayout(self._make_reading_options(), 1)
        layout = QVBoxLayout(self)
        layout.addWidget(self._make_sources())
        layout.addLayout(options)
        layout.addWidget(self.table, 1)
        layout.addWidget(self.status)
        layout.addWidget(buttons)
        self.resize(960, 620)

    @property
    def busy(self) -> bool:
        return self._timer.isActive() or bool(self._tasks)

    def accept(self) -> None:
        pasted = self.sources.currentIndex() == 1
        name = tr("Pasted points") if pasted else Path(self.file.filePath()).stem
        parameters = {key.upper(): value for key, value in self._options()._asdict().items()}
        parameters["ORDER"] = parameters["ORDER"] or None
        parameters.update(
            INPUT=self._path(),
            DEFAULT_CRS=self.default_crs.crs(),
            TARGET_CRS=self.target_crs.crs() if self.target_crs.crs().isValid() else None,
            STRICT=self.strict.isChecked(),
            DETAILS=self.details.isChecked(),
        )
        self._jobs.import_file(name, parameters)
        super().accept()

    def done(self, result: int) -> None:
        self._timer.stop()
        for task in self._tasks:
            task.cancel()
            task.waitForFinished()
        super().done(result)

    def _make_sources(self) -> QTabWidget:
        self.file = QgsFileWidget()
        self.file.setFilter(file_filter())
        self.file.fileChanged.connect(self._source_changed)
        self.pasted = keep_left_to_right(QPlainTextEdit())
        self.pasted.setPlaceholderText("+21.0285+105.8542/\n10°46'32\"N 106°42'07\"E")
        self.pasted.textChanged.connect(self._source_changed)
        page = QWidget()
        QFormLayout(page).addRow(tr("Input file"), self.file)
        self.sources = QTabWidget()
        self.sources.addTab(page, tr("File"))
        self.sources.addTab(self.pasted, tr("Pasted lines"))
        self.sources.setMaximumHeight(120)
        self.sources.currentChanged.connect(self._source_changed)
        return self.sources

    def _make_table_options(self) -> QFormLayout:
        self.encoding = combo([("", tr("Detect")), *((name, name) for name in _ENCODINGS)])
        self.separator = combo([("", tr("Detect")), *self._separators.items()])
        self.sheet = combo([("", tr("Detect"))])
        self.columns = QgsCheckableComboBox()
        self.columns.setDefaultText(tr("Detect"))
        self.columns.checkedItemsChanged.connect(self._changed)
        form = QFormLayout()
        for label, box in (
            (tr("Encoding"), self.encoding),
            (tr("Separator"), self.separator),
            (tr("Sheet"), self.sheet),
        ):
            form.addRow(label, box)
            box.currentIndexChanged.connect(self._layout_changed)
        form.addRow(tr("Columns of strings"), self.columns)
        return form

    def _make_reading_options(self) -> QFormLayout:
        self.default_crs = QgsProjectionSelectionWidget()
        self.default_crs.setCrs(self._initial_default())
        self.target_crs = QgsProjectionSelectionWidget()
        self.target_crs.setNotSetText(tr("That of the first good string"))
        self.target_crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.strict = QCheckBox(tr("Refuse strings that do not conform"))
        self.details = QCheckBox(tr("Add each string's CRS, resolution, time and notes"))
        self.default_crs.crsChanged.connect(self._changed)
        self.strict.toggled.connect(self._changed)
        form = QFormLayout()
        form.addRow(tr("CRS of strings that name none"), self.default_crs)
        form.addRow(tr("CRS of the layer"), self.target_crs)
        form.addRow(self.strict)
        form.addRow(self.details)
        return form

    def _initial_default(self) -> QgsCoordinateReferenceSystem:
        try:
            return self._choices.codec().dated_crs(self._choices.settings.default_crs).qgis
        except Iso6709Error as error:
            self.status.setText(rich(explain(error.message), ERROR_COLOUR))
            return QgsCoordinateReferenceSystem()

    def _path(self) -> str:
        if self.sources.currentIndex() == 0:
            return str(self.file.filePath())
        return as_file(self.pasted.toPlainText()) if self.pasted.toPlainText().strip() else ""

    def _options(self) -> TableOptions:
        boxes = (self.encoding, self.separator, self.sheet)
        return TableOptions(
            ",".join(self.columns.checkedItemsData()), *(b.currentData() for b in boxes)
        )

    def _source_changed(self) -> None:
        while self.sheet.count() > 1:
            self.sheet.removeItem(1)
        self._layout_changed()

    def _layout_changed(self) -> None:
        self.columns.clear()
        self._changed()

    def _changed(self) -> None:
        self.import_button.setEnabled(False)
        for task in self._tasks:
            task.cancel()
        self._timer.start()

    def _start_preview(self) -> None:
        self.table.show_rows(None)
        path = self._path()
        if not path:
            self.status.setText(rich(tr("Choose a file, or paste some lines.")))
            return
        try:
            codec = self._choices.codec()
        except Iso6709Error as error:
            self._show(error)
            return
        reading = (self._options(), self.default_crs.crs(), self.strict.isChecked())
        task = _PreviewTask(partial(preview, codec.register, codec.transformer, path, *reading))
        task.taskCompleted.connect(partial(self._preview_ended, task))
        task.taskTerminated.connect(partial(self._preview_ended, task))
        self._tasks.append(task)
        self.status.setText(rich(tr("Reading…")))
        QgsApplication.taskManager().addTask(task)

    def _preview_ended(self, task: _PreviewTask) -> None:
        self._tasks.remove(task)
        if task.outcome and not task.isCanceled():
            self._show(task.outcome)

    def _show(self, outcome: Preview | Iso6709Error) -> None:
        if isinstance(outcome, Iso6709Error):
            self.status.setText(rich(explain(outcome.message), ERROR_COLOUR))
            return
        table = outcome.table
        self.table.show_rows(outcome)
        _name_detected(self.encoding, table.encoding)
        _name_detected(
            self.separator, self._separators.get(table.delimiter or "none", table.delimiter)
        )
        _name_detected(self.sheet, table.sheet)
        self.sheet.setEnabled(bool(table.sheets))
        for name in table.sheets[self.sheet.count() - 1 :]:
            self.sheet.addItem(name, name)
        if not self.columns.count():
            for number, name in enumerate(table.names, 1):
                # A name that holds a separator can only be given by its number.
                self.columns.addItem(name, str(number) if {",", ";"} & set(name) else name)
            found = ", ".join(table.names[index] for index in table.point_columns)
            self.columns.setDefaultText(tr("Detected: {value}").format(value=found))
        if outcome.problem:
            self.status.setText(rich(explain(outcome.problem), ERROR_COLOUR))
            return
        bad = sum(row.problem is not None for row in outcome.rows)
        counts = tr("Rows in this preview: {count}. Rejected: {rejected}.")
        lines = [rich(counts.format(count=len(outcome.rows), rejected=bad))]
        for note in outcome.notes:
            lines.append(rich(say(note), WARNING_COLOUR) if note.kind.warns else rich(say(note)))
        self.status.setText("<br>".join(lines))
        self.import_button.setEnabled(True)


def _name_detected(box: QComboBox, value: str) -> None:
    detected = value and box.currentIndex() == 0
    box.setItemText(0, tr("Detected: {value}").format(value=value) if detected else tr("Detect"))

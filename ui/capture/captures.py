"""The numbered list of the points that were clicked."""

from __future__ import annotations

import csv
import io
from typing import NamedTuple

from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, QSignalBlocker, Qt, pyqtBoundSignal, pyqtSignal
from qgis.PyQt.QtGui import QFocusEvent, QKeyEvent, QKeySequence
from qgis.PyQt.QtWidgets import QGroupBox, QListWidget, QSizePolicy, QToolButton, QVBoxLayout

from ...plugin.host.i18n import tr
from ...plugin.notation.messages import Iso6709Error, Notation
from ...plugin.notation.text_format import TextFormat
from ...plugin.reading.reader import Reader
from ..common.choices import Choices
from ..common.tasks import Jobs, as_file
from ..common.widgets import button, keep_left_to_right, named, row, theme_icon
from .numbers import Numbers
from .spots import Spot, Written


class Capture(NamedTuple):
    spot: Spot
    written: Written


class _List(QListWidget):
    """Takes the keys that QGIS's own shortcuts would apply to the map's features."""

    delete_pressed, copy_pressed, undo_pressed = pyqtSignal(), pyqtSignal(), pyqtSignal()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and self._signal_for(event):
            event.accept()
            return True
        return bool(super().event(event))

    def focusInEvent(self, event: QFocusEvent) -> None:
        """Qt makes the first row current. Passing through must not replace the panel's text."""
        with QSignalBlocker(self):
            super().focusInEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if signal := self._signal_for(event):
            signal.emit()
        else:
            super().keyPressEvent(event)

    def _signal_for(self, event: QKeyEvent) -> pyqtBoundSignal | None:
        if event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            return self.delete_pressed
        if event.matches(QKeySequence.StandardKey.Copy):
            return self.copy_pressed
        return self.undo_pressed if event.matches(QKeySequence.StandardKey.Undo) else None


class Captures(QGroupBox):
    picked = pyqtSignal(object)  # a ``Written``
    zoom_wanted = pyqtSignal()
    removed = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, choices: Choices, jobs: Jobs) -> None:
        super().__init__(tr("Captured points"))
        self._choices, self._jobs = choices, jobs
        self._captures: list[Capture] = []
        self._removals: list[tuple[int, list[Capture]]] = []  # where each stood, and what it took
        self.numbers = Numbers(canvas)
        self.list = keep_left_to_right(named(_List(), self.title()))
        self.list.setToolTip(tr("Enter goes to a point, and Delete removes it."))
        self.list.setMinimumHeight(50)
        self.list.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.list.currentRowChanged.connect(self._pick)
        self.list.itemClicked.connect(self._pick)
        self.list.itemActivated.connect(self._zoom)
        self.list.delete_pressed.connect(self._remove_current)
        self.list.copy_pressed.connect(self._copy_current)
        self.list.undo_pressed.connect(self.undo)
        self.copy_button = button(tr("Copy all"), lambda: self._copy(self._captures))
        self.layer_button = button(tr("Make layer"), self._make_layer)
        self.clear_button = button(tr("Clear"), self.clear)
        self.undo_button = named(QToolButton(), tr("Bring back the removed points"))
        self.undo_button.setToolTip(self.undo_button.accessibleName())
        self.undo_button.setIcon(theme_icon("mActionUndo"))
        self.undo_button.clicked.connect(self.undo)
        layout = QVBoxLayout(self)
        layout.addWidget(self.list)
        layout.addLayout(
            row(self.copy_button, self.layer_button, self.clear_button, self.undo_button)
        )
        QgsProject.instance().cleared.connect(self.clear)
        self._show()

    def add(self, capture: Capture) -> None:
        self._captures.append(capture)
        self._show()
        self.list.scrollToBottom()

    def clear(self) -> None:
        self._remove(0, len(self._captures))

    def undo(self) -> None:
        """Points that were captured in the meantime stay, after those that come back."""
        if self._removals:
            start, captures = self._removals.pop()
            self._captures[start:start] = captures
            self._show()

    def unload(self) -> None:
        QgsProject.instance().cleared.disconnect(self.clear)
        self.numbers.remove()

    def _remove(self, start: int, end: int) -> None:
        if start < end:
            self._removals.append((start, self._captures[start:end]))
            del self._captures[start:end]
            self._show()
            self.removed.emit()

    def _remove_current(self) -> None:
        index = self.list.currentRow()
        if index >= 0:
            self._remove(index, index + 1)
            self.list.setCurrentRow(min(index, len(self._captures) - 1))

    def _show(self) -> None:
        with QSignalBlocker(self.list):
            self.list.clear()
            self.list.addItems(
                f"{number}.  {capture.written.text}"
                for number, capture in enumerate(self._captures, 1)
            )
        self.numbers.show_spots([capture.spot for capture in self._captures])
        for widget in (self.copy_button, self.layer_button, self.clear_button):
            widget.setEnabled(bool(self._captures))
        self.undo_button.setEnabled(bool(self._removals))

    def _current(self) -> list[Capture]:
        index = self.list.currentRow()
        return [self._captures[index]] if index >= 0 else []

    def _pick(self) -> None:
        for capture in self._current():
            self.picked.emit(capture.written)

    def _zoom(self) -> None:
        self._pick()
        self.zoom_wanted.emit()

    def _copy_current(self) -> None:
        self._copy(self._current())

    def _copy(self, captures: list[Capture]) -> None:
        if captures:
            strings = [capture.written for capture in captures]
            warnings = [warning for string in strings for warning in string.warnings]
            self._jobs.notices.copied("\n".join(string.text for string in strings), warnings)

    def _make_layer(self) -> None:
        table = io.StringIO()
        try:
            texts = [self._with_crs(capture.written) for capture in self._captures]
        except Iso6709Error as error:
            self._jobs.notices.fail(error)
            return
        csv.writer(table, delimiter="\t").writerows([("number", "iso6709"), *enumerate(texts, 1)])
        parameters = {"INPUT": as_file(table.getvalue()), "COLUMNS": "iso6709", "DELIMITER": "tab"}
        self._jobs.import_file(tr("Captured points"), parameters)

    def _with_crs(self, written: Written) -> str:
        """A string that names no CRS would be imported in another than it was written in."""
        if written.unnamed_crs is None:
            return written.text
        codec = self._choices.codec()
        readings = Reader(codec.register, written.unnamed_crs).read(written.text)
        return codec.convert(readings, TextFormat(Notation.HUMAN_2022))

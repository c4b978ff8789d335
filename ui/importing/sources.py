"""Where the table comes from: a file that is chosen or dropped, or pasted lines."""

from __future__ import annotations

from pathlib import Path

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import QMimeData, pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QPlainTextEdit, QTabWidget, QToolButton, QWidget

from ...plugin.host.i18n import tr
from ...plugin.processing.importfile import file_filter
from ..common.tasks import as_file
from ..common.widgets import keep_left_to_right, named

_PASTED_LINES = 4


class Sources(QTabWidget):
    replaced = pyqtSignal()  # by another table
    edited = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.file = QgsFileWidget()
        self.file.setFilter(file_filter())
        named(self.file.lineEdit(), tr("Input file"))
        named(self.file.findChildren(QToolButton)[-1], tr("Browse"))
        self.file.lineEdit().setPlaceholderText(tr("Choose a file, or drop it on this window"))
        self.pasted = named(keep_left_to_right(QPlainTextEdit()), tr("Pasted lines"))
        self.pasted.setPlaceholderText("+21.0285+105.8542/\n10°46'32\"N 106°42'07\"E")
        self.pasted.setTabChangesFocus(True)
        page = QWidget()
        layout = QHBoxLayout(page)
        layout.setContentsMargins(6, 4, 6, 4)
        layout.addWidget(self.file)
        self.addTab(page, tr("File"))
        self.addTab(self.pasted, tr("Pasted lines"))
        self._fit()
        self.file.fileChanged.connect(self.replaced)
        self._lines: set[str] = set()
        self.pasted.textChanged.connect(self._text_changed)
        self.currentChanged.connect(self._fit)
        self.currentChanged.connect(self.replaced)

    @property
    def is_pasted(self) -> bool:
        return self.currentWidget() is self.pasted

    @property
    def name(self) -> str:
        return tr("Pasted points") if self.is_pasted else Path(self.file.filePath()).stem

    def path(self) -> str:
        """Empty if there is nothing to read."""
        if not self.is_pasted:
            return str(self.file.filePath())
        text = self.pasted.toPlainText()
        return as_file(text) if text.strip() else ""

    def open_file(self, path: str) -> None:
        self.setCurrentIndex(0)
        self.file.setFilePath(path)

    def paste(self, text: str) -> None:
        self.setCurrentWidget(self.pasted)
        self.pasted.setPlainText(text)

    @staticmethod
    def can_take(data: QMimeData) -> bool:
        """One file on this computer, or some text. A link is never followed."""
        if data.hasUrls():
            return len(data.urls()) == 1 and data.urls()[0].isLocalFile()
        return bool(data.hasText())

    def take(self, data: QMimeData) -> None:
        if data.hasUrls():
            self.open_file(data.urls()[0].toLocalFile())
        else:
            self.paste(data.text())

    def _text_changed(self) -> None:
        """While most lines stay, it is the same table, and the user's choices for it hold."""
        before, self._lines = self._lines, set(self.pasted.toPlainText().splitlines())
        same = len(before - self._lines) <= len(before) / 2 and bool(before)
        (self.edited if same else self.replaced).emit()

    def _fit(self) -> None:
        lines = _PASTED_LINES * self.fontMetrics().lineSpacing()
        page = lines if self.is_pasted else self.file.sizeHint().height()
        self.setFixedHeight(self.tabBar().sizeHint().height() + page + 14)

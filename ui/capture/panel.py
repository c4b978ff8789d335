"""The panel that explains a string, and keeps the captured ones."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsMapLayer
from qgis.gui import QgsFilterLineEdit, QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, QObject, QSize, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QFrame,
    QGroupBox,
    QListWidget,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from ...plugin.host.i18n import say, tr
from ...plugin.notation.messages import Iso6709Error
from ...plugin.notation.parse import CELL_LIMIT
from ...plugin.reading.reader import Reading
from ..common.choices import Choices
from ..common.notices import Notices
from ..common.widgets import (
    button,
    delay,
    follow_language,
    keep_left_to_right,
    rich,
    row,
    text_label,
)
from . import meaning
from .editing import add_points
from .equivalents import Equivalents
from .spots import Marker

_FOLLOW_MILLISECONDS = 60
_SIZE = QSize(490, 600)


class Panel(QScrollArea):
    layer_wanted = pyqtSignal(str)  # lines of strings

    def __init__(
        self,
        canvas: QgsMapCanvas,
        choices: Choices,
        notices: Notices,
        marker: Marker,
        active_layer: Callable[[], QgsMapLayer | None],
    ) -> None:
        super().__init__()
        self._choices, self._notices, self._marker = choices, notices, marker
        self._canvas, self._active_layer = canvas, active_layer
        self._readings: list[Reading] = []
        self._own_text = ""  # what was typed or captured, to come back to after following
        self._follow_timer = delay(self, _FOLLOW_MILLISECONDS, self.refresh)

        self.input = keep_left_to_right(QgsFilterLineEdit())
        self.input.setMaxLength(CELL_LIMIT + 1)
        self.input.setPlaceholderText(tr("Paste or type a point string"))
        self.input.textChanged.connect(self._typed)
        self.input.returnPressed.connect(self.zoom)
        self.meaning = text_label()
        self.meaning.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.meaning.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Minimum)
        self.zoom_button = button(tr("Zoom to"), self.zoom, "mActionZoomToSelected")
        self.add_button = button(tr("Add to layer"), self._add, "mActionCapturePoint")
        self.add_button.setToolTip(tr("Add the point to the layer being edited"))
        self.equivalents = Equivalents(choices, notices)

        content = QWidget()
        follow_language(content)
        layout = QVBoxLayout(content)
        layout.addWidget(self.input)
        layout.addWidget(self.meaning)
        layout.addLayout(row(self.zoom_button, self.add_button))
        layout.addWidget(self.equivalents)
        layout.addWidget(self._make_list(), 1)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setWidget(content)
        self.setMinimumWidth(content.minimumSizeHint().width() + 20)
        canvas.installEventFilter(self)
        choices.changed.connect(self.refresh)
        self.refresh()

    def sizeHint(self) -> QSize:
        return _SIZE

    def set_text(self, text: str) -> None:
        self._own_text = text
        self._show(text)
        self.refresh()

    def follow(self, text: str) -> None:
        """Show the string under the cursor at once, and the rest a moment later."""
        if self.isVisible():
            self._show(text or self._own_text)
            if not self._follow_timer.isActive():
                self._follow_timer.start()

    def collect(self, text: str) -> None:
        self.captures.addItem(text)
        self.captures.scrollToBottom()
        self.set_text(text)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Watches the map, to stop following when the cursor leaves it."""
        if (
            watched is self._canvas
            and event.type() == QEvent.Type.Leave
            and self.input.text() != self._own_text
        ):
            self.follow("")
        return bool(super().eventFilter(watched, event))

    def refresh(self) -> None:
        text = self.input.text()
        self._readings, placed = [], False
        description = rich(tr("Any notation is read. Press Enter to go to the point."))
        try:
            if text.strip():
                codec = self._choices.codec()
                readings = codec.reader(self._choices.settings.default_crs).read(text)
                placed = all(reading.crs.horizontal for reading in readings)
                if placed:
                    codec.place(readings, codec.own_crs(readings))
                notes = [*readings[0].tolerated, *codec.tally.warnings]
                self._readings, description = readings, meaning.describe(readings, notes)
        except Iso6709Error as error:
            placed, description = False, meaning.describe_error(text, error.message)
        self.meaning.setText(description)
        self.equivalents.show_point(self._readings)
        self.equivalents.setVisible(bool(self._readings))
        self.zoom_button.setEnabled(placed)
        self.add_button.setEnabled(placed)
        for widget in self._list_buttons:
            widget.setEnabled(self.captures.count() > 0)

    def zoom(self) -> None:
        if not self._readings:
            return
        try:
            warnings = self._marker.zoom_to(self._readings, self._choices)
        except Iso6709Error as error:
            self._notices.fail(error)
            return
        if warnings:
            self._notices.warn(" ".join(map(say, warnings)))

    def _make_list(self) -> QGroupBox:
        self.captures = keep_left_to_right(QListWidget())
        self.captures.setMinimumHeight(50)
        self.captures.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.captures.itemClicked.connect(lambda item: self.set_text(item.text()))
        self.captures.itemDoubleClicked.connect(lambda _: self.zoom())
        self._list_buttons = (
            button(tr("Copy all"), lambda: self._notices.copied(self._captured())),
            button(tr("Make layer"), lambda: self.layer_wanted.emit(self._captured())),
            button(tr("Clear"), self._clear),
        )
        group = QGroupBox(tr("Captured points"))
        layout = QVBoxLayout(group)
        layout.addWidget(self.captures)
        layout.addLayout(row(*self._list_buttons))
        return group

    def _captured(self) -> str:
        return "\n".join(self.captures.item(index).text() for index in range(self.captures.count()))

    def _clear(self) -> None:
        self.captures.clear()
        self._marker.clear()
        self.refresh()

    def _show(self, text: str) -> None:
        self.input.textChanged.disconnect(self._typed)
        self.input.setText(text)
        self.input.setCursorPosition(0)
        self.input.textChanged.connect(self._typed)

    def _typed(self, text: str) -> None:
        self._own_text = text
        self.refresh()

    def _add(self) -> None:
        add_points(self._active_layer(), self._readings, self._choices, self._notices)

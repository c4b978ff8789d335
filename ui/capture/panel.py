"""The panel that explains a string, and keeps the captured ones."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsMapLayer, QgsProject
from qgis.gui import QgsFilterLineEdit, QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, QObject, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QFrame, QScrollArea, QSizePolicy, QVBoxLayout, QWidget

from ...plugin.host.i18n import tr
from ...plugin.notation.messages import Iso6709Error
from ...plugin.notation.parse import CELL_LIMIT
from ..common.choices import Choices
from ..common.crs_choice import pick_zone
from ..common.tasks import Jobs
from ..common.widgets import (
    button,
    delay,
    follow_language,
    keep_left_to_right,
    named,
    row,
    text_label,
)
from . import meaning
from .captures import Capture, Captures
from .editing import add_points
from .equivalents import Equivalents
from .marker import Marker
from .offers import Offers
from .readings import Interpreter, Understanding
from .spots import Spot, Written

_FOLLOW_MILLISECONDS = 60
# With its label and its button, the panel is wide enough to show a string like this one whole.
_TYPICAL_ROW = "ISO 6709:2008 VN-2000  +577056.37+1723242.32CRS2d<EPSG:5899>/"
_MARGINS = 80
_HEIGHT = 600


class Panel(QScrollArea):
    escaped = pyqtSignal()

    def __init__(
        self,
        canvas: QgsMapCanvas,
        choices: Choices,
        jobs: Jobs,
        marker: Marker,
        active_layer: Callable[[], QgsMapLayer | None],
    ) -> None:
        super().__init__()
        self._choices, self._notices, self._marker = choices, jobs.notices, marker
        self._canvas, self._active_layer = canvas, active_layer
        self.understanding = Understanding()
        self._shown = Written("")
        self._own = Written("")  # what was typed or captured, to come back to after following
        self._follow_timer = delay(self, _FOLLOW_MILLISECONDS, self.refresh)

        self.input = keep_left_to_right(named(QgsFilterLineEdit(), tr("Coordinates")))
        self.input.setMaxLength(CELL_LIMIT + 1)
        self.input.setPlaceholderText(tr("Paste or type coordinates"))
        self.input.textChanged.connect(self._typed)
        self.input.returnPressed.connect(self._entered)
        self.meaning = text_label()
        self.meaning.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.meaning.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Minimum)
        self.offers = Offers()
        self.offers.taken.connect(self.go_to)
        self.offers.zone_wanted.connect(self._pick_zone)
        self.zoom_button = button(tr("Zoom to"), self.zoom, "mActionZoomToSelected")
        self.add_button = button(tr("Add to layer"), self._add, "mActionCapturePoint")
        self.add_button.setToolTip(tr("Add the point to the layer being edited"))
        self.equivalents = Equivalents(choices, self._notices)
        self.captures = Captures(canvas, choices, jobs)
        self.captures.picked.connect(self.set_string)
        self.captures.zoom_wanted.connect(self.zoom)
        self.captures.removed.connect(marker.clear)

        content = QWidget()
        follow_language(content)
        layout = QVBoxLayout(content)
        for widget in (self.input, self.meaning, self.offers):
            layout.addWidget(widget)
        layout.addLayout(row(self.zoom_button, self.add_button))
        layout.addWidget(self.equivalents)
        layout.addWidget(self.captures, 1)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setWidget(content)
        self.setFocusProxy(self.input)
        self.setMinimumWidth(content.minimumSizeHint().width() + 20)
        canvas.installEventFilter(self)
        choices.changed.connect(self.refresh)
        QgsProject.instance().crsChanged.connect(self.refresh)
        self.refresh()

    def sizeHint(self) -> QSize:
        return QSize(self.fontMetrics().horizontalAdvance(_TYPICAL_ROW) + _MARGINS, _HEIGHT)

    def unload(self) -> None:
        QgsProject.instance().crsChanged.disconnect(self.refresh)
        self.captures.unload()

    def set_string(self, written: Written) -> None:
        self._own = written
        self._show(written)
        self.refresh()

    def go_to(self, text: str) -> None:
        if self.isVisible():
            self.input.setFocus()  # The button that has it may be about to go.
        self.set_string(Written(text))
        self.zoom()

    def follow(self, written: Written | None) -> None:
        """Show the string under the cursor at once, and the rest a moment later."""
        if self.isVisible():
            self._show(written or self._own)
            if not self._follow_timer.isActive():
                self._follow_timer.start()

    def collect(self, spot: Spot, written: Written) -> None:
        self.captures.add(Capture(spot, written))
        self.set_string(written)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Watches the map, to stop following when the cursor leaves it."""
        if watched is self._canvas and event.type() == QEvent.Type.Leave:
            if self._shown is not self._own:
                self.follow(None)
            return False
        return bool(super().eventFilter(watched, event))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._marker.clear()
            self._canvas.setFocus()
            self.escaped.emit()
        else:
            super().keyPressEvent(event)

    def refresh(self) -> None:
        text, _, unnamed_crs = self._shown
        interpreter = Interpreter.of_project(self._choices.settings)
        found = interpreter.understand(text, unnamed_crs) if text.strip() else Understanding()
        self.understanding = found
        if found.problem:
            self.meaning.setText(meaning.describe_error(text, found.problem))
        elif found.readings:
            self.meaning.setText(meaning.describe(found.readings, found.notes))
        else:
            self.meaning.setText(meaning.describe_nothing())
        self.offers.show_offers(found)
        self.equivalents.show_point(found.readings, found.notes)
        self.zoom_button.setEnabled(found.has_place)
        self.add_button.setEnabled(found.has_place)
        stops = [self.input, *self.offers.buttons, self.offers.zone_button, self.zoom_button]
        for before, after in zip(stops, stops[1:]):
            QWidget.setTabOrder(before, after)

    def zoom(self) -> None:
        if self.understanding.has_place:
            try:
                self._marker.zoom_to(self.understanding.readings, self._choices, self._notices)
            except Iso6709Error as error:
                self._notices.fail(error)

    def _entered(self) -> None:
        if self.offers.buttons and not self.understanding.has_place:
            self.offers.buttons[0].setFocus(Qt.FocusReason.TabFocusReason)
        self.zoom()

    def _show(self, written: Written) -> None:
        self._shown = written
        self.input.textChanged.disconnect(self._typed)
        self.input.setText(written.text)
        self.input.setCursorPosition(0)
        self.input.textChanged.connect(self._typed)

    def _typed(self, text: str) -> None:
        self._own = self._shown = Written(text)
        self.refresh()

    def _pick_zone(self) -> None:
        """The zone is for these numbers. It does not become the CRS that points are copied in."""
        picked = pick_zone(self, self._choices.settings)
        self._choices.update(zone=picked.zone, province=picked.province)

    def _add(self) -> None:
        add_points(self._active_layer(), self.understanding.readings, self._choices, self._notices)

"""Small things that all our windows do alike."""

from __future__ import annotations

import html
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QIcon, QPalette
from qgis.PyQt.QtWidgets import (
    QApplication,
    QComboBox,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QWidget,
)

from ...plugin.host.i18n import right_to_left, tr

# For a light theme. ``legible`` gives their like for a dark one.
ERROR_COLOUR, WARNING_COLOUR, QUIET_COLOUR = "#b3261e", "#8a5300", "#5c5c5c"
_ON_DARK = {ERROR_COLOUR: "#ffb4ab", WARNING_COLOUR: "#ffd180", QUIET_COLOUR: "#d0d0d0"}


def legible(colour: str) -> str:
    """One of our colours for text, as the current theme needs it."""
    dark = QApplication.palette().color(QPalette.ColorRole.Window).lightness() < 128
    return _ON_DARK.get(colour, colour) if dark else colour


def follow_language(widget: QWidget) -> None:
    """QGIS itself may have no translation, and so not be mirrored."""
    if right_to_left():
        widget.setLayoutDirection(Qt.LayoutDirection.RightToLeft)


def keep_left_to_right(widget: Any) -> Any:
    widget.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
    return widget


def named(widget: Any, name: str) -> Any:
    """Give a control that has no label the name that a screen reader says."""
    widget.setAccessibleName(name)
    return widget


def rich(text: str, colour: str = "") -> str:
    """Plain text for a widget that takes HTML."""
    style = f' style="color:{legible(colour)}"' if colour else ""
    return f"<span{style}>{html.escape(text).replace(chr(10), '<br>')}</span>"


def text_label(text: str = "") -> QLabel:
    label = QLabel(rich(text))
    label.setTextFormat(Qt.TextFormat.RichText)
    label.setWordWrap(True)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return label


def theme_icon(name: str) -> QIcon:
    return QgsApplication.getThemeIcon(f"/{name}.svg")


def button(text: str, slot: Callable[[], object], icon: str = "") -> QPushButton:
    result = QPushButton(theme_icon(icon) if icon else QIcon(), text)
    result.setAutoDefault(False)
    result.clicked.connect(lambda: slot())
    return result


def row(*widgets: QWidget) -> QHBoxLayout:
    layout = QHBoxLayout()
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def combo(items: Iterable[tuple[str, str]], current: str = "") -> QComboBox:
    """``items`` has the value and the label of each choice."""
    box = QComboBox()
    for value, label in items:
        box.addItem(label, value)
    box.setCurrentIndex(max(box.findData(current), 0))
    return box


def dialog_buttons(dialog: Any, accept: str = "") -> tuple[QDialogButtonBox, QPushButton]:
    """The box and its main button. We label them, since QGIS may lack our languages."""
    box = QDialogButtonBox(dialog)  # A default button counts only if it is in its dialog already.
    close = box.addButton(
        tr("Cancel") if accept else tr("Close"), QDialogButtonBox.ButtonRole.RejectRole
    )
    box.rejected.connect(dialog.reject)
    box.accepted.connect(dialog.accept)
    if not accept:
        return box, close
    default = box.addButton(accept, QDialogButtonBox.ButtonRole.AcceptRole)
    default.setDefault(True)
    return box, default


def delay(parent: QWidget, milliseconds: int, slot: Callable[[], object]) -> QTimer:
    """A timer that gathers a burst of changes into one call."""
    timer = QTimer(parent)
    timer.setSingleShot(True)
    timer.setInterval(milliseconds)
    timer.timeout.connect(slot)
    return timer


@contextmanager
def wait_cursor() -> Iterator[None]:
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QApplication.restoreOverrideCursor()


def copy(text: str) -> None:
    QApplication.clipboard().setText(text)

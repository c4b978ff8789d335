"""One rejected row in full: its string to edit, its cause, and the corrections on offer."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeyEvent, QTextCharFormat, QTextCursor
from qgis.PyQt.QtWidgets import (
    QGridLayout,
    QLabel,
    QPlainTextEdit,
    QPushButton,
    QTextEdit,
    QVBoxLayout,
    QWidget,
)

from ...plugin.host.i18n import left_to_right, tr
from ...plugin.notation.messages import Span
from ...plugin.reading.mending import Row, State, Suggestion
from ..common.widgets import (
    ERROR_COLOUR,
    WARNING_COLOUR,
    button,
    keep_left_to_right,
    legible,
    rich,
    text_label,
    wait_cursor,
)
from .session import Session
from .words import Words

_MOST_OFFERS = 3
_LONGEST_OFFER = 160


class CellEdit(QPlainTextEdit):
    """Wraps, so that a long string shows whole. Enter moves on, and Shift+Enter breaks a line."""

    entered = pyqtSignal()

    def __init__(self, lines: int) -> None:
        super().__init__()
        keep_left_to_right(self)
        self.setTabChangesFocus(True)
        margins = 2 * (self.frameWidth() + round(self.document().documentMargin())) + 2
        self.setFixedHeight(lines * self.fontMetrics().lineSpacing() + margins)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if is_enter and not event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.entered.emit()
        else:
            super().keyPressEvent(event)

    def mark(self, span: Span | None) -> None:
        """Underline the characters that the cause is about."""
        marks = []
        if span is not None:
            mark, text = QTextEdit.ExtraSelection(), self.toPlainText()
            # Qt counts in UTF-16.
            start, end = (len(text[:at].encode("utf-16-le", "replace")) // 2 for at in span)
            mark.cursor = QTextCursor(self.document())
            mark.cursor.setPosition(start)
            mark.cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
            mark.format.setUnderlineStyle(QTextCharFormat.UnderlineStyle.SingleUnderline)
            mark.format.setForeground(QColor(legible(ERROR_COLOUR)))
            marks.append(mark)
        self.setExtraSelections(marks)


class Offer:
    """The controls of one suggested correction."""

    def __init__(self, grid: QGridLayout, editor: RowEditor, ordinal: int) -> None:
        self.label = text_label()
        self.take = button(tr("Take for this row"), partial(editor.take, ordinal, alike=False))
        self.take_all = button("", partial(editor.take, ordinal, alike=True))
        self.widgets: tuple[QLabel, QPushButton, QPushButton] = self.label, self.take, self.take_all
        for column, widget in enumerate(self.widgets):
            grid.addWidget(widget, ordinal, column)


class RowEditor(QWidget):
    edited = pyqtSignal()
    done = pyqtSignal()  # when the user is through with the row

    def __init__(self, session: Session, words: Words) -> None:
        super().__init__()
        self._names, self._mending, self._words = session.names, session.mending, words
        self._row: Row | None = None
        self._suggestions: list[Suggestion] = []
        count = len(self._mending.method.decision.roles) or 1
        self.edits = [CellEdit(2 if count == 1 else 1) for _ in range(count)]
        self._labels = [QLabel() for _ in range(count)]
        cells, offers = QGridLayout(), QGridLayout()
        for index, (label, edit) in enumerate(zip(self._labels, self.edits)):
            label.setTextFormat(Qt.TextFormat.PlainText)
            label.setBuddy(edit)
            cells.addWidget(label, 0, index)
            cells.addWidget(edit, 1, index)
            edit.textChanged.connect(partial(self._typed, index))
            edit.entered.connect(self.done)
        self.verdict = text_label()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(cells)
        layout.addWidget(self.verdict)
        layout.addLayout(offers)
        layout.addStretch(1)
        self.offers = [Offer(offers, self, ordinal) for ordinal in range(_MOST_OFFERS)]
        offers.setColumnStretch(0, 1)

    def show_row(self, row: Row | None) -> None:
        self._row = None  # so that filling the boxes is not taken for typing
        for label, edit, column in zip(self._labels, self.edits, row.columns if row else ()):
            label.setText(self._names[column].replace("&", "&&"))
            edit.setAccessibleName(self._names[column])
        for edit, cell in zip(self.edits, row.point_cells if row else [""] * len(self.edits)):
            if edit.document().toRawText().replace("\u2029", "\n") != cell:
                edit.setPlainText(cell)
                edit.moveCursor(QTextCursor.MoveOperation.End)
        self._row = row
        self.setEnabled(row is not None)
        self._show_verdict(row)
        self._suggestions = self._mending.suggestions(row)[:_MOST_OFFERS] if row else []
        for offer in self.offers[len(self._suggestions) :]:
            for widget in offer.widgets:
                widget.hide()
        for offer, suggestion in zip(self.offers, self._suggestions):
            self._show_offer(offer, suggestion)

    def take(self, ordinal: int, *, alike: bool) -> None:
        row, suggestion = self._row, self._suggestions[ordinal]
        if row is not None:
            with wait_cursor():
                others = self._mending.like(row, suggestion.correction) if alike else {}
                self._mending.take({**others, row: suggestion})
            self.edited.emit()
            self.done.emit()

    def _typed(self, index: int) -> None:
        if self._row is not None:
            text = self.edits[index].document().toRawText().replace("\u2029", "\n")
            self._mending.edit(self._row, self._row.columns[index], text)
            self.edited.emit()

    def _show_verdict(self, row: Row | None) -> None:
        faulty = row is not None and row.state is State.FAULTY
        text = self._words.verdict(row) if row else ""
        self.verdict.setText(rich(text, ERROR_COLOUR if faulty else ""))
        span = row.problem.span if row and row.problem and faulty else None
        start = 0
        for edit, cell in zip(self.edits, row.point_cells if row else ()):
            inside = span and (max(span[0] - start, 0), min(span[1] - start, len(cell)))
            edit.mark(inside if inside and inside[0] < inside[1] else None)
            edit.setAccessibleDescription(text)
            start += len(cell) + 1

    def _show_offer(self, offer: Offer, suggestion: Suggestion) -> None:
        correction, cells, place, notes = suggestion
        title, text = tr(correction.value), "  |  ".join(cells)
        text = text if len(text) <= _LONGEST_OFFER else f"{text[:_LONGEST_OFFER]}…"
        doubts = rich(" ".join(self._words.doubts(place, notes)), WARNING_COLOUR)
        offer.label.setText(
            f"{rich(title)}: <b>{rich(left_to_right(text))}</b><br>"
            f"{rich(self._words.place(place))} {doubts}"
        )
        count = self._mending.count_like(self._row, correction) if self._row else 0
        offer.take_all.setText(tr("Take for all with this cause ({count})").format(count=count))
        for widget in (offer.take, offer.take_all):
            widget.setAccessibleDescription(f"{title}: {text}")
        offer.label.show()
        offer.take.show()
        offer.take_all.setVisible(count > 1)

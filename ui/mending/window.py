"""The window of rejected rows."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from qgis.PyQt.QtCore import QItemSelectionModel, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QDialog,
    QDialogButtonBox,
    QTableView,
    QVBoxLayout,
    QWidget,
)

from ...plugin.host.i18n import tr
from ...plugin.host.tally import Tally
from ...plugin.reading.mending import Row, State
from ...plugin.reading.problems import DEFAULT_CRS
from ..common.widgets import (
    ERROR_COLOUR,
    button,
    dialog_buttons,
    follow_language,
    named,
    rich,
    row,
    text_label,
    wait_cursor,
)
from ..common.wording import import_wording
from .editor import RowEditor
from .session import Session
from .table import RowsModel
from .words import Words

_WIDEST_CELL, _VERDICT_WIDTH, _EDITOR_LINES = 300, 470, 11


class MendingWindow(QDialog):
    joined = pyqtSignal(int, list)  # the number of rows, and the warnings
    table_wanted = pyqtSignal(object)

    def __init__(self, session: Session, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Rejected rows of {layer}").format(layer=session.layer.name()))
        follow_language(self)
        self._session, self._mending = session, session.mending
        self._words = Words(session.layer)
        self.model = RowsModel(session, self._words)
        layout = QVBoxLayout(self)
        self.summary = text_label()
        layout.addWidget(self.summary)
        self.table = self._make_table()
        layout.addWidget(self.table, 1)
        self.editor = RowEditor(session, self._words)
        self.editor.setMinimumHeight(_EDITOR_LINES * self.fontMetrics().lineSpacing())
        layout.addWidget(self.editor)
        self.refusal = text_label()
        layout.addWidget(self.refusal)
        self._add_buttons(layout)
        self.model.edited.connect(self._refresh)
        self.editor.edited.connect(self._refresh)
        self.editor.done.connect(self._next_fault)
        self.table.selectionModel().selectionChanged.connect(self._refresh)
        self.resize(1040, 620)
        self._next_fault()

    @property
    def current(self) -> Row | None:
        index = self.table.currentIndex()
        return self._mending.rows[index.row()] if index.isValid() else None

    def join(self) -> None:
        """The window stays while there are rows to mend."""
        tally, wording = Tally(), import_wording()
        with wait_cursor(), self._rows_changing():
            joined = self._session.join(tally)
        if joined.rows:
            # The import has said what it assumed, and how the strings were spelt.
            news = [doubt for doubt in tally.doubts if doubt.kind is not DEFAULT_CRS]
            self.joined.emit(len(joined.rows), list(map(wording.say, news)))
        if not self._session.unmended:
            self.accept()
            return
        self._next_fault()
        self.refusal.setText(rich("\n".join(map(wording.say, joined.refusals[:3])), ERROR_COLOUR))
        self.refusal.setVisible(bool(joined.refusals))

    def _make_table(self) -> QTableView:
        table: QTableView = named(QTableView(self), tr("Rejected rows"))
        table.setModel(self.model)
        table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        table.setTabKeyNavigation(False)
        table.setWordWrap(False)
        table.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        table.verticalHeader().hide()
        table.verticalHeader().setDefaultSectionSize(self.fontMetrics().lineSpacing() + 8)
        header = table.horizontalHeader()
        header.setResizeContentsPrecision(30)
        header.setStretchLastSection(True)
        header.setHighlightSections(False)
        table.resizeColumnsToContents()
        for column in range(self.model.columnCount()):
            # A mended cell is bold, and so a little wider.
            table.setColumnWidth(column, min(round(table.columnWidth(column) * 1.2), _WIDEST_CELL))
        table.setColumnWidth(self.model.verdict_column, _VERDICT_WIDTH)
        return table

    def _add_buttons(self, layout: QVBoxLayout) -> None:
        self.undo_button = button(tr("Undo"), self._undo, "mActionUndo")
        self.undo_button.setShortcut(QKeySequence(QKeySequence.StandardKey.Undo))
        self.leave_button = button("", self._leave_out)
        self.leave_button.setToolTip(tr("For a row that is no point, such as a total or a note."))
        self.corner_button = button(tr("Add a corner below"), self._add_corner)
        self.table_button = button(tr("Open as a table"), self._open_table, "mActionOpenTable")
        self.table_button.setToolTip(tr("Adds these rows to the project, to save or to send back."))
        box, close = dialog_buttons(self)
        close.setAutoDefault(False)
        self.join_button = box.addButton("", QDialogButtonBox.ButtonRole.ApplyRole)
        self.join_button.setDefault(True)
        self.join_button.clicked.connect(lambda: self.join())
        buttons = row(self.undo_button, self.leave_button, self.corner_button, self.table_button)
        buttons.addWidget(box, 1)
        layout.addLayout(buttons)
        self.corner_button.setVisible(self._mending.makes_shapes)

    def _selected(self) -> list[Row]:
        ranges = self.table.selectionModel().selection()
        return [each for r in ranges for each in self._mending.rows[r.top() : r.bottom() + 1]]

    def _refresh(self) -> None:
        mending, selected = self._mending, self._selected()
        self.model.refresh()
        self.editor.show_row(self.current)
        self.refusal.hide()
        ready, faulty = mending.count(State.READY), mending.count(State.FAULTY)
        counts = tr("Rows to mend: {faulty}. Ready for the layer: {ready}.")
        advice = tr("Edit a row or take a correction. The input itself is not changed.")
        self.summary.setText(
            f"<b>{rich(counts.format(faulty=faulty, ready=ready))}</b> {rich(advice)}"
        )
        self.join_button.setText(tr("Add to the layer ({count})").format(count=ready))
        self.join_button.setEnabled(bool(ready))
        self.undo_button.setEnabled(mending.can_undo)
        self.leave_button.setText(tr("Take back in") if _left_out(selected) else tr("Leave out"))
        self.leave_button.setEnabled(bool(selected))
        self.corner_button.setEnabled(bool(selected))

    def _next_fault(self) -> None:
        """With none left, the keyboard goes to the button that ends the work."""
        rows, start = self._mending.rows, self.table.currentIndex().row() + 1
        order = [*range(start, len(rows)), *range(start)]
        faulty = next((at for at in order if rows[at].state is State.FAULTY), None)
        self._go_to(max(start - 1, 0) if faulty is None else faulty)
        (self.join_button if faulty is None else self.editor.edits[0]).setFocus(
            Qt.FocusReason.OtherFocusReason
        )

    def _go_to(self, position: int) -> None:
        # The table's own ``selectRow`` may find no column when it is laid out from the right.
        flag = QItemSelectionModel.SelectionFlag
        index = self.model.index(position, 0)
        self.table.selectionModel().setCurrentIndex(index, flag.ClearAndSelect | flag.Rows)
        self._refresh()

    def _undo(self) -> None:
        for changed in self._mending.undo()[:1]:
            self._go_to(self._mending.rows.index(changed))

    def _leave_out(self) -> None:
        selected = self._selected()
        leaving = not _left_out(selected)
        self._mending.leave_out(selected, left_out=leaving)
        self._refresh()
        if leaving:
            self._next_fault()

    def _add_corner(self) -> None:
        if above := self.current:
            with self._rows_changing():
                added = self._mending.add_corner(above)
            self._go_to(self._mending.rows.index(added))
            self.editor.edits[0].setFocus()

    def _open_table(self) -> None:
        table = self._session.as_table(list(map(self._words.verdict, self._mending.rows)))
        self.table_wanted.emit(table)

    @contextmanager
    def _rows_changing(self) -> Iterator[None]:
        self.model.beginResetModel()
        try:
            yield
        finally:
            self.model.endResetModel()


def _left_out(rows: list[Row]) -> bool:
    return bool(rows) and all(each.state is State.LEFT_OUT for each in rows)

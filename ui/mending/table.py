"""The list of rejected rows. Any of the user's cells can be edited in it."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QFont

from ...plugin.host.i18n import left_to_right, tr
from ...plugin.reading.mending import Row, State
from ..common.widgets import ERROR_COLOUR, QUIET_COLOUR, WARNING_COLOUR, legible, rich, theme_icon
from .session import Session
from .words import Words

_Role = Qt.ItemDataRole
_ROOT = QModelIndex()
_LONGEST_SHOWN = 300
_ICONS = {
    State.FAULTY: "mIconWarning",
    State.WAITING: "mTaskOnHold",
    State.READY: "mIconSuccess",
    State.LEFT_OUT: "mIconCritical",
}


class RowsModel(QAbstractTableModel):
    """The row's number, its point's columns, the verdict, and then its other columns."""

    edited = pyqtSignal()

    def __init__(self, session: Session, words: Words) -> None:
        super().__init__()
        self._names, self._mending, self._words = session.names, session.mending, words
        used = sorted(self._mending.method.decision.columns)
        others = [column for column in range(len(self._names)) if column not in used]
        self.verdict_column = len(used) + 1
        self._columns: list[int | None] = [None, *used, None, *others]
        self._icons = {state: theme_icon(name) for state, name in _ICONS.items()}

    def rowCount(self, parent: QModelIndex = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._mending.rows)

    def columnCount(self, parent: QModelIndex = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role != _Role.DisplayRole or orientation != Qt.Orientation.Horizontal:
            return None
        column = self._columns[section]
        if column is not None:
            return self._names[column]
        return tr("Cause or result") if section else tr("Row")

    def flags(self, index: QModelIndex) -> Any:
        usual = super().flags(index)
        is_cell = index.isValid() and self._columns[index.column()] is not None
        return usual | Qt.ItemFlag.ItemIsEditable if is_cell else usual

    def data(self, index: QModelIndex, role: int = 0) -> Any:
        row, column = self._mending.rows[index.row()], self._columns[index.column()]
        if role == _Role.EditRole and column is not None:
            return row.cells[column]
        if role == _Role.DisplayRole:
            text = " ".join(self._text(index)[:_LONGEST_SHOWN].splitlines())
            return left_to_right(text) if column in row.columns else text
        if role == _Role.ToolTipRole:
            return rich(self._text(index)[: 4 * _LONGEST_SHOWN])
        if role == _Role.DecorationRole and index.column() == 0:
            return self._icons[row.state]
        if role == _Role.ForegroundRole:
            colour = self._colour(row) if index.column() == self.verdict_column else ""
            colour = QUIET_COLOUR if row.state is State.LEFT_OUT else colour
            return QColor(legible(colour)) if colour else None
        if role == _Role.FontRole and column is not None and row.cells[column] != row.given[column]:
            font = QFont()
            font.setBold(True)
            return font
        return None

    def setData(self, index: QModelIndex, value: Any, role: int = _Role.EditRole) -> bool:
        column = self._columns[index.column()]
        if role != _Role.EditRole or column is None:
            return False
        self._mending.edit(self._mending.rows[index.row()], column, str(value))
        self.edited.emit()
        return True

    def refresh(self) -> None:
        """One change may alter the verdicts of many rows."""
        last = self.index(self.rowCount() - 1, self.columnCount() - 1)
        self.dataChanged.emit(self.index(0, 0), last)

    def _text(self, index: QModelIndex) -> str:
        row, column = self._mending.rows[index.row()], self._columns[index.column()]
        if column is not None:
            return str(row.cells[column])
        return self._words.verdict(row) if index.column() else str(row.number)

    def _colour(self, row: Row) -> str:
        if row.state is State.FAULTY or row.place is None:
            return ERROR_COLOUR
        if self._words.doubts(row.place, row.notes):
            return WARNING_COLOUR
        return QUIET_COLOUR if row.state is State.WAITING else ""

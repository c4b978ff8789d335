"""The first rows of a file, each with what importing it would give, under each column's role."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial

from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeyEvent
from qgis.PyQt.QtWidgets import QAbstractItemView, QMenu, QTableWidget, QTableWidgetItem

from ...plugin.host.i18n import left_to_right, tr
from ...plugin.notation.arrangement import ColumnRole
from ...plugin.notation.messages import Message
from ...plugin.reading.preview import Preview, PreviewRow, Roles
from ...plugin.reading.sketch import needs_attention
from ..common.widgets import rich, theme_icon
from .words import explain, place_text, role_labels, say

_USED_TINT, _REJECTED_TINT = QColor(30, 136, 229, 40), QColor(224, 64, 44, 55)
_MOST_COLUMNS = 200
_COLUMNS_IN_VIEW = 7
_WIDEST, _ROOM_FOR_RESULT = 340, 280
_MARGINS = 60  # for the rows' numbers and a scroll bar
_LONGEST_CELL = 300


class PreviewTable(QTableWidget):
    """The result comes first. A click on a heading, or Space in its column, gives it a role."""

    roles_chosen = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Preview"))
        self.setAccessibleDescription(tr("Press Space to say what the current column holds."))
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().sectionClicked.connect(self._ask_role)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.customContextMenuRequested.connect(lambda: self._ask_role(self.currentColumn()))
        self.role_menu = QMenu(self)
        self._names: Sequence[str] = ()
        self._rows: Sequence[PreviewRow] = ()
        self._shown: list[int] = []  # the file's columns, in the order that they have here
        self._roles: dict[int, ColumnRole | None] = {}

    @property
    def current_places(self) -> list[QgsPointXY]:
        row = self.currentRow()
        places = self._rows[row].places if 0 <= row < len(self._rows) else []
        return [QgsPointXY(*place) for place in places]

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space:
            self._ask_role(self.currentColumn())
        else:
            super().keyPressEvent(event)

    def show_nothing(self) -> None:
        self._rows, self._shown = (), []
        self.setRowCount(0)
        self.setColumnCount(0)

    def show_rows(self, preview: Preview, rejected: Mapping[int, Message]) -> None:
        """``rejected`` has the cause of each row that the import would reject, by its index."""
        scrolled = self.horizontalScrollBar().value()
        self.show_nothing()
        self._names, self._rows = preview.table.names, preview.rows
        columns = list(range(len(self._names)))
        if max(preview.roles, default=0) >= _COLUMNS_IN_VIEW:
            columns.sort(key=lambda index: index not in preview.roles)
        self._shown = columns[:_MOST_COLUMNS]
        self.setColumnCount(len(self._shown) + 1)
        self.setRowCount(len(self._rows))
        self.setVerticalHeaderLabels([str(row.line) for row in self._rows])
        self.setHorizontalHeaderItem(0, QTableWidgetItem(tr("Result in WGS 84")))
        for line, row in enumerate(self._rows):
            self.setItem(line, 0, _result(row, rejected.get(line)))
            for column, index in enumerate(self._shown, 1):
                cell = row.cells[index][:_LONGEST_CELL] if index < len(row.cells) else ""
                shown = left_to_right(cell) if index in preview.roles else cell
                self.setItem(line, column, QTableWidgetItem(shown))
        self.setColumnHidden(0, preview.problem is not None)
        self.show_roles(preview.roles)
        self.horizontalScrollBar().setValue(scrolled)

    def show_roles(self, roles: Roles) -> None:
        self._roles, labels = dict(roles), role_labels()
        for column, index in enumerate(self._shown, 1):
            used = index in roles
            role = labels[roles[index]] if used else "—"
            heading = QTableWidgetItem(f"{self._names[index]}\n{role} ▾")
            heading.setToolTip(tr("Click to say what this column holds."))
            font = self.font()
            font.setBold(used)
            heading.setFont(font)
            self.setHorizontalHeaderItem(column, heading)
            for line in range(self.rowCount()):
                tint = _USED_TINT if used else None
                self.item(line, column).setData(Qt.ItemDataRole.BackgroundRole, tint)
        self.resizeColumnsToContents()
        room = self.width() - _MARGINS
        for column in range(1, self.columnCount()):
            self.setColumnWidth(column, min(self.columnWidth(column) + 8, _WIDEST))
            room -= self.columnWidth(column)
        self.setColumnWidth(0, min(self.columnWidth(0) + 8, max(room, _ROOM_FOR_RESULT)))
        for line, row in enumerate(self._rows):
            if row.problem:
                self.resizeRowToContents(line)

    def _ask_role(self, column: int) -> None:
        if column < 1:
            return
        index, menu = self._shown[column - 1], self.role_menu
        menu.clear()
        for role, label in role_labels().items():
            if role is ColumnRole.NORTH_MINUTES:
                menu.addSeparator()
            action = menu.addAction(label, partial(self._give, index, role))
            action.setCheckable(True)
            action.setChecked(index in self._roles and self._roles[index] is role)
        menu.addSeparator()
        others = {other: role for other, role in self._roles.items() if other != index}
        unused = menu.addAction(tr("An ordinary field"), lambda: self._choose(others))
        unused.setEnabled(index in self._roles)
        menu.addAction(tr("Detect all columns again"), lambda: self._choose({}))
        header = self.horizontalHeader()
        corner = QPoint(header.sectionViewportPosition(column), header.height())
        menu.popup(header.mapToGlobal(corner))

    def _give(self, index: int, role: ColumnRole | None) -> None:
        """Whole strings and parts of a point exclude each other. A part has only one column."""
        roles = {i: r for i, r in self._roles.items() if (r is None) == (role is None)}
        holder = next((i for i, r in roles.items() if role and r is role), None)
        if holder is not None and index in roles:
            roles[holder] = roles[index]
        elif holder is not None:
            del roles[holder]
        self._choose({**roles, index: role})

    def _choose(self, roles: Roles) -> None:
        self.show_roles(roles)
        self.roles_chosen.emit(roles)


def _result(row: PreviewRow, rejection: Message | None) -> QTableWidgetItem:
    if rejection:
        text = hint = explain(row.problem or rejection)
        icon = "mIconCritical"
    elif row.problem:  # It has a place in the layer's CRS, but none in WGS 84.
        text, hint, icon = tr("Not on the map"), say(row.problem), "mIconWarning"
    else:
        text = place_text([QgsPointXY(*place) for place in row.places])
        hint = "\n".join(dict.fromkeys(map(say, row.notes)))
        icon = "mIconWarning" if any(map(needs_attention, row.notes)) else "mIconSuccess"
    item = QTableWidgetItem(theme_icon(icon), text)
    item.setToolTip(hint and rich(hint))
    if rejection:
        item.setBackground(_REJECTED_TINT)
    return item

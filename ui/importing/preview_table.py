"""The first rows of a file, each with what importing it would give."""

from __future__ import annotations

from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAbstractItemView, QTableWidget, QTableWidgetItem

from ...plugin.host.i18n import explain, left_to_right, say, tr
from ...plugin.reading.preview import Preview, PreviewRow
from ..common.widgets import rich, theme_icon

_COLUMNS = 50
_WIDEST = 420
_REJECTED_TINT = QColor(224, 64, 44, 55)


class PreviewTable(QTableWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)

    def show_rows(self, preview: Preview | None) -> None:
        self.setRowCount(0)
        self.setColumnCount(0)
        if preview is None:
            return
        table = preview.table
        # The strings come first and their result next, so that both are always in view.
        others = [index for index in range(len(table.names)) if index not in table.point_columns]
        order = [*table.point_columns, None, *others][:_COLUMNS]
        self.setColumnCount(len(order))
        self.setRowCount(len(preview.rows))
        self.setHorizontalHeaderLabels(
            [tr("Result in WGS 84") if index is None else table.names[index] for index in order]
        )
        self.setVerticalHeaderLabels([str(row.line) for row in preview.rows])
        for line, row in enumerate(preview.rows):
            for column, index in enumerate(order):
                cell = (
                    row.cells[index][:300] if index is not None and index < len(row.cells) else ""
                )
                if index in table.point_columns:
                    cell = left_to_right(cell)
                item = _result(row) if index is None else QTableWidgetItem(cell)
                if row.problem:
                    item.setBackground(_REJECTED_TINT)
                self.setItem(line, column, item)
        self.resizeColumnsToContents()
        for column in range(len(order)):
            self.setColumnWidth(column, min(self.columnWidth(column) + 8, _WIDEST))
        for line, row in enumerate(preview.rows):
            if row.problem:
                self.resizeRowToContents(line)


def _result(row: PreviewRow) -> QTableWidgetItem:
    if row.problem:
        text = hint = explain(row.problem)
        icon = "mIconCritical"
    else:
        text = left_to_right("; ".join(f"{y:.6f}°, {x:.6f}°" for x, y in row.places[:5]))
        hint = "\n".join(dict.fromkeys(map(say, row.notes)))
        icon = "mIconWarning" if hint else "mIconSuccess"
    item = QTableWidgetItem(theme_icon(icon), text)
    item.setToolTip(hint and rich(hint))
    return item

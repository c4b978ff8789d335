"""Points, lines or polygons, and the column that says which shape a row belongs to."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QLabel, QRadioButton, QWidget

from ...plugin.host.i18n import tr
from ...plugin.reading.shapes import Geometry
from ..common.widgets import theme_icon


class ShapeChoice(QWidget):
    """While ``chosen`` or ``group_by`` is None, the table decides it."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.chosen: Geometry | None = None
        self.group_by: str | None = None
        self.buttons: dict[Geometry, QRadioButton] = {}
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for geometry, label, icon in (
            (Geometry.POINTS, tr("Points"), "mIconPointLayer"),
            (Geometry.LINES, tr("Lines"), "mIconLineLayer"),
            (Geometry.POLYGONS, tr("Polygons"), "mIconPolygonLayer"),
        ):
            button = self.buttons[geometry] = QRadioButton(label)
            button.setIcon(theme_icon(icon))
            button.clicked.connect(partial(self._choose, geometry))
            layout.addWidget(button)
        self.group = QComboBox()
        self.group.setMinimumContentsLength(14)
        self.group.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.group.setToolTip(
            tr(
                "Rows that follow each other with the same value, or a blank one, make one shape. "
                "If empty, each cell of several points is a shape, or else the whole table is."
            )
        )
        self.group.activated.connect(self._choose_group)
        self._label = QLabel(tr("Group by"))
        self._label.setBuddy(self.group)
        layout.addSpacing(12)
        layout.addWidget(self._label)
        layout.addWidget(self.group)
        layout.addStretch()
        self.show_choice((), Geometry.POINTS, "")

    def show_choice(self, names: Sequence[str], geometry: Geometry, group_by: str) -> None:
        self.buttons[geometry].setChecked(True)
        self.group.clear()
        self.group.addItem(tr("No column"), "")
        for name in names:
            self.group.addItem(name, name)
        self.group.setCurrentIndex(max(self.group.findData(group_by), 0))
        for widget in (self._label, self.group):
            widget.setEnabled(geometry is not Geometry.POINTS)

    def _choose(self, geometry: Geometry, _checked: bool = True) -> None:
        self.chosen = geometry
        self.changed.emit()

    def _choose_group(self) -> None:
        self.group_by = self.group.currentData()
        self.changed.emit()

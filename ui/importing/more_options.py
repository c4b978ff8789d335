"""The choices that most imports do not need."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem
from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QHBoxLayout, QWidget

from ...plugin.files import Table, TableOptions
from ...plugin.host.i18n import tr
from ...plugin.notation.messages import Message
from ..common.widgets import combo
from .crs_question import crs_widget

_ENCODINGS = ("utf-8", "utf-16", "cp1258", "cp1251", "cp1256", "cp1252")


class MoreOptions(QWidget):
    """``sheet`` is for the dialog to place, as it is wanted whenever there are several."""

    layout_changed = pyqtSignal()  # so that the table may have other columns
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._separators = {
            ",": tr("Comma"),
            ";": tr("Semicolon"),
            "\t": tr("Tab"),
            "|": tr("Bar"),
            "spaces": tr("Spaces"),
            "none": tr("None"),
        }
        self.encoding = combo([("", tr("Detect")), *((name, name) for name in _ENCODINGS)])
        self.separator = combo([("", tr("Detect")), *self._separators.items()])
        self.sheet = combo([("", tr("Detect"))])
        self.sheet.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.target_crs = crs_widget(tr("CRS of the layer"))
        self.target_crs.setNotSetText(tr("That of the first good string"))
        self.target_crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.strict = QCheckBox(tr("Refuse strings that do not conform"))
        self.details = QCheckBox(tr("Add each string's CRS, resolution, time and notes"))
        left, right = QFormLayout(), QFormLayout()
        left.addRow(tr("Encoding"), self.encoding)
        left.addRow(tr("Separator"), self.separator)
        right.addRow(tr("CRS of the layer"), self.target_crs)
        right.addRow(self.strict)
        right.addRow(self.details)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(left, 1)
        layout.addSpacing(12)
        layout.addLayout(right, 2)
        for box in (self.encoding, self.separator, self.sheet):
            box.currentIndexChanged.connect(self.layout_changed)
        self.strict.toggled.connect(self.changed)
        self.target_crs.crsChanged.connect(self.changed)

    @property
    def target(self) -> QgsCoordinateReferenceSystem | None:
        return self.target_crs.crs() if self.target_crs.crs().isValid() else None

    @staticmethod
    def may_answer(problem: Message) -> bool:
        """Whether a message asks for one of these options."""
        text = problem.render()
        return "ENCODING" in text or "DELIMITER" in text

    def applied_to(self, options: TableOptions) -> TableOptions:
        return options._replace(
            encoding=self.encoding.currentData(),
            delimiter=self.separator.currentData(),
            sheet=self.sheet.currentData(),
        )

    def start_afresh(self, sheet: str = "") -> None:
        """Forget what was chosen for the last table."""
        for box in (self.encoding, self.separator, self.sheet):
            box.setCurrentIndex(0)
            _name_detected(box, "")
        while self.sheet.count() > 1:
            self.sheet.removeItem(1)
        if sheet:
            self.sheet.addItem(sheet, sheet)
            self.sheet.setCurrentIndex(1)

    def show_detected(self, table: Table) -> None:
        _name_detected(self.encoding, table.encoding)
        separator = self._separators.get(table.delimiter or "none", table.delimiter)
        _name_detected(self.separator, separator)
        _name_detected(self.sheet, table.sheet)
        for name in table.sheets:
            if self.sheet.findData(name) < 0:
                self.sheet.addItem(name, name)


def _name_detected(box: QComboBox, value: str) -> None:
    detected = value and box.currentIndex() == 0
    box.setItemText(0, tr("Detected: {value}").format(value=value) if detected else tr("Detect"))

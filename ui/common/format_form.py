"""The choices for writing, as the options page and the export dialog show them."""

from __future__ import annotations

from qgis.gui import QgsDoubleSpinBox
from qgis.PyQt.QtCore import QLocale, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QWidget

from ...plugin.host.i18n import tr
from ...plugin.host.settings import LAYER_CRS, Settings
from ...plugin.notation.text_format import DEFAULT_RESOLUTION
from . import labels
from .crs_choice import pickers
from .widgets import combo, keep_left_to_right


class _Resolution(QgsDoubleSpinBox):
    """Steps by powers of ten, as decimals do."""

    def stepBy(self, steps: int) -> None:
        self.setValue(self.value() * 10.0**steps)

    def textFromValue(self, value: float) -> str:
        return f"{value:.6f}".rstrip("0").rstrip(".")


class FormatForm(QWidget):
    changed = pyqtSignal()

    def __init__(self, settings: Settings, *, of_layer: bool = False) -> None:
        super().__init__()
        self._base = settings
        self._first_crss = [(LAYER_CRS, tr("Layer CRS"))] if of_layer else []
        self.notation = combo(labels.notation_choices(), settings.notation)
        self.notation.setToolTip(labels.automatic_hint())
        self.angles = combo(labels.angles(), settings.angles)
        self.identifier = combo(labels.forms(), settings.identifier)
        self.crs = QComboBox()
        self.resolution = keep_left_to_right(_Resolution())
        self.resolution.setLocale(QLocale.c())
        self.resolution.setDecimals(6)
        self.resolution.setRange(1e-6, 1e5)
        self.resolution.setClearValue(DEFAULT_RESOLUTION)
        self.resolution.setValue(settings.resolution)
        self._list_crss()
        self.form = QFormLayout(self)
        self.form.setContentsMargins(0, 0, 0, 0)
        self.form.addRow(tr("CRS"), self.crs)
        self.form.addRow(tr("Notation"), self.notation)
        self.form.addRow(tr("Angles"), self.angles)
        self.form.addRow(tr("Resolution in metres"), self.resolution)
        self.form.addRow(tr("Form of the CRS identifier"), self.identifier)
        for box in (self.notation, self.angles, self.identifier):
            box.currentTextChanged.connect(self.changed)
        self.resolution.valueChanged.connect(self.changed)
        self.crs.activated.connect(self._crs_chosen)

    @property
    def settings(self) -> Settings:
        return self._base._replace(
            notation=self.notation.currentData(),
            angles=self.angles.currentData(),
            identifier=self.identifier.currentData(),
            resolution=self.resolution.value(),
        )

    def _list_crss(self) -> None:
        self.crs.clear()
        crss = dict([*self._first_crss, *labels.crss(self._base)])
        for value, label in crss.items():
            self.crs.addItem(label, value)
        self.crs.addItems([label for label, _ in pickers()])
        self.crs.setCurrentIndex(list(crss).index(self._base.crs))

    def _crs_chosen(self, index: int) -> None:
        picker = dict(pickers()).get(self.crs.itemText(index))
        settings = self.settings
        self._base = (
            picker(self, settings) if picker else labels.in_crs(settings, self.crs.itemData(index))
        )
        self.notation.setCurrentIndex(self.notation.findData(self._base.notation))
        self._list_crss()
        self.changed.emit()

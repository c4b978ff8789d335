"""Asks by name what a layer's heights are measured from."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsVectorLayer, QgsWkbTypes
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QDialog, QFormLayout, QInputDialog, QVBoxLayout, QWidget

from ...plugin.crs.height_datums import WORLDWIDE, HeightDatum, height_datums, local_datums
from ...plugin.crs.layers import DatedCrs
from ...plugin.host.i18n import tr
from ...plugin.notation.messages import Iso6709Error
from ...plugin.register.lookup import to_vertical
from . import labels
from .choices import Choices
from .heights import ELLIPSOID, LEFT_OUT, OWN_DATUM, UNANSWERED, Heights, has_bare_z, place_of
from .notices import Action, Notices
from .widgets import ERROR_COLOUR, combo, dialog_buttons, follow_language, rich, text_label
from .wording import explain, say

_ASKED = "iso6709_asked"  # a property of the layer's object, which no project stores


class DatumBox(QComboBox):
    """The datums of a place, those of the whole world, and any other by its code or name."""

    chosen = pyqtSignal()

    def __init__(
        self, choices: Choices, others: labels.Labels, local: list[HeightDatum], current: str
    ) -> None:
        """The first of ``others`` heads the list, and the rest follow the datums."""
        super().__init__()
        self._choices = choices
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(20)
        worldwide = [height_datums()[code] for code in WORLDWIDE if code in height_datums()]
        self.addItem(others[0][1], others[0][0])
        for datum in (*local, *worldwide):
            self.addItem(f"{datum.name} ({datum.code})", datum.code)
            self.setItemData(self.count() - 1, rich(datum.area), Qt.ItemDataRole.ToolTipRole)
        for value, label in others[1:]:
            self.addItem(label, value)
        self.addItem(tr("Another datum…"))
        self.choose(current)
        self.activated.connect(self._activated)

    def choose(self, datum: str) -> None:
        if self.findData(datum) < 0:
            self.insertItem(self.count() - 1, self._label(datum), datum)
        self.datum = datum
        self.setCurrentIndex(self.findData(datum))
        self.chosen.emit()

    def _activated(self, index: int) -> None:
        datum = self.itemData(index)
        if datum is None:
            question = tr("Code or name of a vertical CRS, such as EPSG:5705:")
            text, accepted = QInputDialog.getText(self, tr("Datum of heights"), question)
            datum = text.strip() if accepted and text.strip() else self.datum
        self.choose(datum)

    def _label(self, identifier: str) -> str:
        try:
            crs = to_vertical(identifier, self._choices.codec().register)
        except Iso6709Error:
            return identifier  # The window says what is wrong with it.
        known = height_datums().get(crs.code)
        return f"{known.name} ({known.code})" if known else crs.label


class HeightsRows(QObject):
    """The datum of a layer's heights and, where that is not in metres up, their unit."""

    changed = pyqtSignal()

    def __init__(
        self, layer: QgsVectorLayer, choices: Choices, heights: Heights, form: QFormLayout
    ) -> None:
        super().__init__()
        self._choices, self._form = choices, form
        others = [
            (UNANSWERED, tr("Choose…")),
            (ELLIPSOID, tr("The ellipsoid (raw GNSS heights)")),
            (LEFT_OUT, tr("Leave the heights out")),
        ]
        place = place_of(layer)
        local = local_datums(place.x(), place.y()) if place else []
        self.datum = DatumBox(choices, others, local, heights.datum)
        self.datum.setToolTip(tr("The layer remembers this, and the project saves it."))
        self.unit = combo(labels.z_units())
        self.unit.setCurrentIndex(int(heights.native))
        form.addRow(tr("Datum of heights"), self.datum)
        form.addRow(tr("Unit of Z"), self.unit)
        self.datum.chosen.connect(self._datum_chosen)
        self.unit.currentIndexChanged.connect(self.changed)
        self._offer_unit()

    @property
    def heights(self) -> Heights:
        return Heights(self.datum.datum, self.unit.currentIndex() == 1)

    def _datum_chosen(self) -> None:
        # Whoever names a datum in feet, or a depth, most likely has Z in it.
        self.unit.setCurrentIndex(int(self._offer_unit()))
        self.changed.emit()

    def _offer_unit(self) -> bool:
        try:
            vertical = Heights(self.datum.datum, native=True).vertical(self._choices.codec())
        except Iso6709Error:
            vertical = None
        differs = vertical is not None and vertical.metres != 1
        if vertical is not None and differs:
            down = vertical.metres < 0
            label = tr("{unit}, downwards") if down else tr("{unit}, upwards")
            self.unit.setItemText(1, label.format(unit=vertical.axis.unit.name.capitalize()))
        for widget in (self.unit, self._form.labelForField(self.unit)):
            widget.setVisible(differs)
        return differs


class HeightsDialog(QDialog):
    def __init__(
        self, layer: QgsVectorLayer, choices: Choices, heights: Heights, parent: QWidget | None
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Datum of heights"))
        follow_language(self)
        self._layer, self._choices = layer, choices
        question = tr(
            "What are the heights of {layer} measured from? The layer remembers your answer."
        )
        form = QFormLayout()
        self.rows = HeightsRows(layer, choices, heights, form)
        self.status = text_label()
        buttons, self.ok_button = dialog_buttons(self, tr("Choose"))
        layout = QVBoxLayout(self)
        layout.addWidget(text_label(question.format(layer=layer.name())))
        layout.addLayout(form)
        layout.addWidget(self.status, 1)
        layout.addWidget(buttons)
        self.rows.changed.connect(self._check)
        layer.willBeDeleted.connect(self.deleteLater)
        self._check()
        self.resize(480, self.sizeHint().height())

    def accept(self) -> None:
        if self._check():
            self.rows.heights.remember(self._layer, self._choices.codec())
            super().accept()

    def _check(self) -> bool:
        problem = ""
        try:
            self.rows.heights.vertical(self._choices.codec())
        except Iso6709Error as error:
            problem = explain(error.message)
        self.status.setText(rich(problem, ERROR_COLOUR))
        self.ok_button.setEnabled(self.rows.heights.datum != UNANSWERED and not problem)
        return bool(self.ok_button.isEnabled())


def ask_heights(
    layer: QgsVectorLayer, choices: Choices, notices: Notices, then: Callable[[], object]
) -> None:
    """Opens the question, and calls ``then`` when it is closed, answered or not."""
    try:
        heights = Heights.of(layer, choices.codec(), choices.settings)
    except Iso6709Error as error:
        notices.fail(error)
        return
    layer.setProperty(_ASKED, True)
    dialog = HeightsDialog(layer, choices, heights, notices.window)
    dialog.finished.connect(lambda: then())
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()


def edit_heights(layer: QgsVectorLayer, choices: Choices, notices: Notices) -> None:
    """Lets the user change the answer, or says why there is nothing to ask."""
    try:
        if has_bare_z(layer):
            ask_heights(layer, choices, notices, notices.withdraw)
            return
        vertical = DatedCrs.of_layer(layer).crs.vertical
    except Iso6709Error as error:
        notices.fail(error)
        return
    if vertical and QgsWkbTypes.hasZ(layer.wkbType()):
        notices.warn(say(OWN_DATUM.note(layer=layer.name(), heights=vertical.label)))
    else:
        notices.warn(tr("{layer} has no heights.").format(layer=layer.name()))


def heights_button(
    layer: QgsVectorLayer, choices: Choices, notices: Notices, then: Callable[[], object]
) -> Action:
    """For a notice, which may outlast the layer."""

    def ask() -> None:
        if not sip.isdeleted(layer):
            ask_heights(layer, choices, notices, then)

    return tr("Datum of heights…"), ask


def was_asked(layer: QgsVectorLayer) -> bool:
    return bool(layer.property(_ASKED))

"""Picks a CRS from the whole register. QGIS's own picker lacks the user's entries."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QDialog, QLabel, QLineEdit, QToolButton, QVBoxLayout, QWidget

from ...plugin.host.i18n import tr
from ...plugin.notation.messages import Iso6709Error
from ...plugin.register.lookup import Register
from ..common.widgets import (
    ERROR_COLOUR,
    QUIET_COLOUR,
    dialog_buttons,
    follow_language,
    rich,
    text_label,
)
from ..common.wording import say
from .fields import small_button
from .finder import Finder


class CrsPicker(QDialog):
    def __init__(self, register: Register, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Choose a CRS"))
        follow_language(self)
        self.finder = Finder(usable_only=True)
        buttons, choose = dialog_buttons(self, tr("Choose"))
        layout = QVBoxLayout(self)
        layout.addWidget(self.finder)
        layout.addWidget(buttons)
        self.finder.changed.connect(lambda: choose.setEnabled(self.finder.item is not None))
        self.finder.view.doubleClicked.connect(self.accept)
        self.finder.set_register(register)
        self.finder.search.setFocus()
        self.resize(760, 520)


def picker_button(field: QLineEdit, register: Register) -> QToolButton:
    def pick() -> None:
        picker = CrsPicker(register, field.window())

        def take() -> None:
            if item := picker.finder.item:
                field.setText(item.identifier)
                field.editingFinished.emit()

        picker.accepted.connect(take)
        picker.finished.connect(picker.deleteLater)
        picker.open()

    return small_button(f"{field.accessibleName()}: {tr('Choose a CRS')}", pick)


def meaning_label(field: QLineEdit, register: Register) -> QLabel:
    """Names the CRS whose code is in the field, so that a wrong digit is seen."""
    label = text_label()

    def show() -> None:
        text = field.text().strip()
        try:
            label.setText(rich(register.resolve(text).name if text else "", QUIET_COLOUR))
        except Iso6709Error as error:
            label.setText(rich(say(error.message), ERROR_COLOUR))

    field.editingFinished.connect(show)
    show()
    return label

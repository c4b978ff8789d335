"""A button for each other reading of a text."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QPushButton, QSizePolicy, QVBoxLayout, QWidget

from ...plugin.host.i18n import left_to_right, tr
from ..common.widgets import button, rich, text_label
from .readings import Understanding


class Offers(QWidget):
    taken = pyqtSignal(str)
    zone_wanted = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.question = text_label()
        self.buttons: list[QPushButton] = []
        self.zone_button = button(tr("VN-2000 zone…"), self.zone_wanted.emit)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(self.question)
        layout.addWidget(self.zone_button)

    def show_offers(self, understanding: Understanding) -> None:
        for old in self.buttons:
            old.hide()
            old.deleteLater()
        self.buttons = []
        for offer in understanding.offers:
            label = f"{left_to_right(offer.text)}\n{offer.description}".replace("&", "&&")
            choice = button(label, partial(self.taken.emit, offer.text), "mActionZoomToSelected")
            choice.setAutoDefault(True)  # Enter presses it.
            choice.setToolTip(rich(f"{offer.text}\n{offer.description}"))
            choice.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            self.buttons.append(choice)
            self.layout().insertWidget(len(self.buttons), choice)
            choice.show()
        question = tr("Or swapped:") if understanding.readings else tr("Did you mean:")
        self.question.setText(rich(question))
        self.question.setVisible(bool(self.buttons))
        self.zone_button.setVisible(understanding.needs_grid)
        self.setVisible(bool(self.buttons) or understanding.needs_grid)

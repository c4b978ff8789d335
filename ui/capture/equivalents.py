"""The same point in the other notations and the usual CRSs, each with a copy button."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QLineEdit, QToolButton, QWidget

from ...plugin.crs import WGS_84, vn2000
from ...plugin.host.i18n import right_to_left, say, tr
from ...plugin.host.settings import PROJECT_CRS, Settings
from ...plugin.notation.messages import Iso6709Error, Message
from ...plugin.notation.text_format import TextFormat
from ...plugin.reading.reader import Reading
from ..common import labels
from ..common.choices import Choices, target_frame
from ..common.notices import Notices
from ..common.widgets import keep_left_to_right, rich, theme_icon

ZONE = "zone"


class Equivalents(QWidget):
    def __init__(self, choices: Choices, notices: Notices) -> None:
        super().__init__()
        self._choices, self._notices = choices, notices
        self.fields: dict[str, QLineEdit] = {}
        self.buttons: dict[str, QToolButton] = {}
        self._labels: dict[str, QLabel] = {}
        self._warnings: dict[str, list[Message]] = {}
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        crss = labels.crss(Settings())
        for line, (key, label) in enumerate([*labels.notations(), *crss, (ZONE, "")]):
            self._labels[key] = QLabel(label)
            if right_to_left():  # A label in Latin letters would stay on the left.
                side = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignAbsolute
                self._labels[key].setAlignment(side | Qt.AlignmentFlag.AlignVCenter)
            self.fields[key] = keep_left_to_right(QLineEdit(readOnly=True, maxLength=1 << 22))
            self.buttons[key] = QToolButton(autoRaise=True, toolTip=tr("Copy"))
            self.buttons[key].setIcon(theme_icon("mActionEditCopy"))
            self.buttons[key].clicked.connect(partial(self._copy, key))
            for column, widgets in enumerate((self._labels, self.fields, self.buttons)):
                grid.addWidget(widgets[key], line, column)

    def show_point(self, readings: Sequence[Reading]) -> None:
        settings = self._choices.settings
        self._labels[ZONE].setText(rich(settings.province))
        for widgets in (self._labels, self.fields, self.buttons):
            widgets[ZONE].setVisible(bool(settings.zone))
        grid = labels.with_grid(settings.notation)
        variants: dict[str, tuple[str, str | None]] = {
            **{notation: (notation, None) for notation, _ in labels.notations()},
            PROJECT_CRS: (grid, PROJECT_CRS),
            WGS_84: (settings.notation, WGS_84),
            vn2000.GEOGRAPHIC: (settings.notation, vn2000.GEOGRAPHIC),
            **({ZONE: (grid, settings.zone)} if settings.zone else {}),
        }
        for key, (notation, crs) in variants.items():
            text, notes = self._convert(readings, notation, crs) if readings else ("", [])
            field, hint = self.fields[key], " ".join(map(say, notes))
            field.setText(text)
            field.setCursorPosition(0)
            field.setPlaceholderText("" if text else hint)
            field.setToolTip(rich(f"{text[:500]}\n{hint}".strip()) if text or hint else "")
            self.buttons[key].setEnabled(bool(text))
            self._warnings[key] = notes

    def _convert(
        self, readings: Sequence[Reading], notation: str, crs: str | None
    ) -> tuple[str, list[Message]]:
        settings = self._choices.settings
        try:
            codec = self._choices.codec()
            target = None if crs is None else target_frame(codec, settings._replace(crs=crs))
            text_format = TextFormat.of(notation, settings.angles)
            text = codec.convert(readings, text_format, target, settings.vertical_crs)
        except Iso6709Error as error:
            return "", [error.message]
        return text, codec.tally.warnings

    def _copy(self, key: str) -> None:
        self._notices.copied(self.fields[key].text(), self._warnings[key])

"""The same point in the other notations and the usual CRSs, each with a copy button."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QLineEdit, QToolButton, QWidget

from ...plugin.crs import WGS_84, vn2000
from ...plugin.host.i18n import right_to_left, tr
from ...plugin.host.settings import PROJECT_CRS, Settings
from ...plugin.notation.messages import Iso6709Error, Message, Notation
from ...plugin.notation.text_format import TextFormat
from ...plugin.reading.reader import Reading
from ..common import labels
from ..common.choices import Choices
from ..common.heights import usual_datum
from ..common.notices import Notices
from ..common.targets import is_foreign, target_crs
from ..common.widgets import QUIET_COLOUR, keep_left_to_right, rich, theme_icon
from ..common.wording import say

ZONE = "zone"
_LONGEST_CRS_NAME = 14


class _Equivalent(NamedTuple):
    text: str  # empty where it cannot be written
    notes: list[Message]
    crs_name: str = ""  # where the text is not plainly in the string's own CRS


_NONE = _Equivalent("", [])


class Equivalents(QWidget):
    def __init__(self, choices: Choices, notices: Notices) -> None:
        super().__init__()
        self._choices, self._notices = choices, notices
        self.labels: dict[str, QLabel] = {}
        self.fields: dict[str, QLineEdit] = {}
        self.buttons: dict[str, QToolButton] = {}
        self._names = dict([*labels.notations(), *labels.crss(Settings()), (ZONE, "")])
        self._warnings: dict[str, list[Message]] = {}
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        for line, key in enumerate(self._names):
            self.labels[key] = QLabel()
            self.labels[key].setTextFormat(Qt.TextFormat.RichText)
            if right_to_left():  # A label in Latin letters would stay on the left.
                side = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignAbsolute
                self.labels[key].setAlignment(side | Qt.AlignmentFlag.AlignVCenter)
            self.fields[key] = keep_left_to_right(QLineEdit(readOnly=True, maxLength=1 << 22))
            sign = self.fields[key].addAction(
                theme_icon("mIconWarning"), QLineEdit.ActionPosition.TrailingPosition
            )
            sign.triggered.connect(partial(self._warn, key))
            self.buttons[key] = QToolButton(autoRaise=True, toolTip=tr("Copy"))
            self.buttons[key].setIcon(theme_icon("mActionEditCopy"))
            self.buttons[key].clicked.connect(partial(self._copy, key))
            for column, widgets in enumerate((self.labels, self.fields, self.buttons)):
                grid.addWidget(widgets[key], line, column)

    def show_point(self, readings: Sequence[Reading], said: Sequence[Message]) -> None:
        """Each text is shown once. A row is flagged for warnings that were not ``said`` above."""
        self.setVisible(bool(readings))
        if not readings:
            return
        self._names[ZONE] = self._choices.settings.province
        variants, shown = self._variants(), set()
        for key in self._names:
            found = self._convert(readings, *variants[key]) if key in variants else _NONE
            self._fill(key, found, said)
            text = found.text
            # Vietnam's CRSs are of no use for a point elsewhere.
            foreign = key in (vn2000.GEOGRAPHIC, ZONE) and (not text or is_foreign(found.notes))
            for widgets in (self.labels, self.fields, self.buttons):
                widgets[key].setVisible(not foreign and text not in shown)
            if text:
                shown.add(text)

    def _variants(self) -> dict[str, tuple[str, str | None]]:
        """The notation and the CRS of each row. None is the string's own CRS."""
        settings = self._choices.settings
        notation = settings.notation or Notation.MACHINE_2008.value
        grid = labels.with_grid(notation)
        named = grid if notation == Notation.HUMAN_2008.value else notation
        return {
            **{each: (each, None) for each, _ in labels.notations()},
            # It names no CRS, so it is given in the one that it will be read back in.
            Notation.HUMAN_2008.value: (Notation.HUMAN_2008.value, settings.default_crs),
            PROJECT_CRS: (grid, PROJECT_CRS),
            WGS_84: (named, WGS_84),
            vn2000.GEOGRAPHIC: (named, vn2000.GEOGRAPHIC),
            **({ZONE: (grid, settings.zone)} if settings.zone else {}),
        }

    def _convert(self, readings: Sequence[Reading], notation: str, crs: str | None) -> _Equivalent:
        settings = self._choices.settings
        try:
            codec = self._choices.codec()
            target = None if crs is None else target_crs(codec, settings._replace(crs=crs))
            text_format = TextFormat.of(notation, settings.angles)
            text = codec.convert(readings, text_format, target, self._datum(readings[0]))
        except Iso6709Error as error:
            return _Equivalent("", [error.message])
        ground = (target.crs if target else readings[0].crs).horizontal
        name = ground.base.name if ground and text_format.latitude_first else ""
        return _Equivalent(text, codec.tally.warnings, name)

    def _datum(self, reading: Reading) -> str:
        """The datum in the options, for a height in its area."""
        settings, codec = self._choices.settings, self._choices.codec()
        if not (settings.vertical_crs and reading.crs.horizontal and reading.crs.vertical):
            return ""
        (point,) = codec.place([reading], codec.dated_crs(WGS_84))
        return usual_datum(codec, settings, QgsPointXY(point))

    def _fill(self, key: str, found: _Equivalent, said: Sequence[Message]) -> None:
        name, crs = self._names[key], found.crs_name
        # Angles look alike in every datum, so the 2008 rows say which theirs is.
        told = key in list(Notation) and 0 < len(crs) <= _LONGEST_CRS_NAME
        self.labels[key].setText(rich(name) + (f" {rich(crs, QUIET_COLOUR)}" if told else ""))
        field, hint = self.fields[key], " ".join(map(say, found.notes))
        field.setText(found.text)
        field.setCursorPosition(0)
        field.setPlaceholderText("" if found.text else hint)
        field.setToolTip(rich(f"{found.text[:500]}\n{hint}".strip()))
        field.setAccessibleName(f"{name} {crs}" if told else name)
        field.setAccessibleDescription(hint)
        known = {note.code for note in said}
        (sign,) = field.actions()
        sign.setVisible(any(note.code not in known for note in found.notes))
        sign.setText(hint)
        sign.setToolTip(rich(hint))
        self.buttons[key].setEnabled(bool(found.text))
        self.buttons[key].setAccessibleName(f"{tr('Copy')}: {name}")
        self._warnings[key] = found.notes

    def _copy(self, key: str) -> None:
        self._notices.copied(self.fields[key].text(), self._warnings[key])

    def _warn(self, key: str) -> None:
        self._notices.report("", list(map(say, self._warnings[key])))

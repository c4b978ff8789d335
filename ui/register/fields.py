"""The controls of the register's form. Each gives its value as the register's file holds it."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import Any

from qgis.PyQt.QtWidgets import QFormLayout, QLabel, QLineEdit, QToolButton, QWidget

from ...plugin.host.i18n import tr
from ...plugin.notation.scanner import POINT_LIMIT
from ...plugin.reports.elements import number
from ..common.widgets import keep_left_to_right, named, row

_NUMBER = re.compile(r"[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][+-]?\d+)?")
_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")


class FormError(Exception):
    """What is wrong with the form, and the control in which to mend it."""

    def __init__(self, text: str, control: QWidget) -> None:
        super().__init__(text)
        self.control = control


def marked(label: str, *, required: bool = True) -> str:
    return f"{label} *" if required else label


class Fields(dict[str, QLineEdit]):
    """The lines of a form by their keys. A list of numbers has ``key.0``, ``key.1`` and so on."""

    def __init__(self) -> None:
        super().__init__()
        self._required: set[str] = set()

    def make(
        self, key: str, label: str, value: Any = None, hint: str = "", *, required: bool = True
    ) -> QLineEdit:
        field = self[key] = named(QLineEdit(placeholderText=hint, maxLength=POINT_LIMIT), label)
        field.setText(number(value))
        field.setCursorPosition(0)
        if required:
            self._required.add(key)
            field.setAccessibleDescription(tr("required"))
        return self[key]

    def add(
        self,
        form: QFormLayout,
        key: str,
        label: str,
        value: Any = None,
        hint: str = "",
        *,
        required: bool = True,
    ) -> QLineEdit:
        field = self.make(key, label, value, hint, required=required)
        form.addRow(marked(label, required=required), field)
        return field

    def add_numbers(
        self,
        form: QFormLayout,
        key: str,
        label: str,
        parts: Sequence[str],
        values: Sequence[float | None] | None,
        *,
        required: bool = True,
    ) -> None:
        """Each number has a line of its own, so that a decimal comma cannot part two of them."""
        lines = [
            self.make(f"{key}.{place}", f"{label}: {part}", value, part, required=required)
            for place, (part, value) in enumerate(zip(parts, values or [None] * len(parts)))
        ]
        add_row(form, marked(label, required=required), *map(keep_left_to_right, lines))

    def check_filled(self, window: QWidget) -> None:
        """Names at once all the required lines that show and are empty."""
        empty = [
            field
            for key, field in self.items()
            if key in self._required and field.isVisibleTo(window) and not self.text(key)
        ]
        if empty:
            names = "; ".join(field.accessibleName() for field in empty)
            raise FormError(tr("Please fill in: {names}.").format(names=names), empty[0])

    def text(self, key: str) -> str:
        return str(self[key].text().strip())

    def number(self, key: str) -> float:
        text = self.text(key).replace("\N{MINUS SIGN}", "-")
        if _THOUSANDS.fullmatch(text):
            template = tr("“{label}”: the comma has two meanings here. Type {whole} or {fraction}.")
        elif not _NUMBER.fullmatch(text):
            template = tr("“{label}” needs one plain number, such as 1234.56.")
        else:
            return int(text) if text.lstrip("+-").isdecimal() else float(text.replace(",", "."))
        whole, fraction = text.replace(",", ""), text.replace(",", ".")
        label = self[key].accessibleName()
        raise FormError(template.format(label=label, whole=whole, fraction=fraction), self[key])

    def numbers(self, key: str) -> list[float]:
        """All of the list, or nothing if all its lines are empty."""
        keys = [other for other in self if other.startswith(f"{key}.")]
        return list(map(self.number, keys)) if any(map(self.text, keys)) else []


def add_row(form: QFormLayout, text: str, *widgets: QWidget) -> None:
    label = QLabel(text)
    label.setBuddy(widgets[0])
    form.addRow(label, row(*widgets))


def small_button(name: str, slot: Callable[[], object]) -> QToolButton:
    result: QToolButton = named(QToolButton(text="…", toolTip=name), name)
    result.clicked.connect(lambda: slot())
    return result

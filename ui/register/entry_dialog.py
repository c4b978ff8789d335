"""The form for one entry of the user's register."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialog,
    QFormLayout,
    QLineEdit,
    QStackedWidget,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...plugin.crs.wkt import is_wkt
from ...plugin.host.i18n import explain, tr
from ...plugin.notation.messages import Iso6709Error
from ...plugin.notation.model import ISO_8601
from ...plugin.notation.scanner import POINT_LIMIT
from ...plugin.notation.times import names_iso_8601
from ...plugin.register import entries, management
from ...plugin.register.entries import Entry
from ...plugin.register.lookup import Register
from ...plugin.reports.elements import number
from ...plugin.reports.register import PARAMETERS, word
from ..common.widgets import (
    ERROR_COLOUR,
    combo,
    dialog_buttons,
    follow_language,
    keep_left_to_right,
    rich,
    row,
    text_label,
)

_KINDS = (entries.CRS, entries.TRANSFORMATION)
_LISTS = ("bounds", "translation", "rotation", "axis_order")
_NUMBERS = ("accuracy", "scale", *(key for keys in PARAMETERS.values() for key in keys))


class EntryDialog(QDialog):
    """``save`` may raise, and the form then stays open. ``locked`` fixes what the entry means."""

    def __init__(
        self,
        register: Register,
        entry: Entry | None,
        save: Callable[[Entry, str], None],
        parent: QWidget | None = None,
        *,
        locked: bool = False,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Register entry"))
        follow_language(self)
        self._register, self._save, self._locked = register, save, locked
        self._entry = entry = entry or Entry("", entries.CRS, {})
        self.fields: dict[str, QLineEdit] = {}
        form = QFormLayout()
        for key, label, hint in (
            ("id", tr("Identifier"), "myGR:Site"),
            ("name", tr("Name"), ""),
            ("aliases", tr("Aliases"), tr("optional, with ; between them")),
            ("source", tr("Source citation"), ""),
            ("scope", tr("Scope"), ""),
            ("area", tr("Area"), ""),
            ("bounds", tr("West, south, east, north"), tr("degrees; if empty, the definition's")),
            ("remarks", tr("Remarks"), tr("optional")),
        ):
            form.addRow(label, self._field(key, getattr(entry, key), hint))
        form.addRow(tr("Reason for the change"), self._field("note", "", tr("optional")))
        self.kinds = QTabWidget()
        self.kinds.addTab(self._make_crs_page(), tr("CRS"))
        self.kinds.addTab(self._make_transformation_page(), tr("Transformation"))
        self.kinds.setCurrentIndex(_KINDS.index(entry.kind))
        self.kinds.setEnabled(not locked)
        self.fields["id"].setEnabled(not locked)
        self.status = text_label()
        layout = QVBoxLayout(self)
        layout.addLayout(form)
        for widget in (self.kinds, self.status, dialog_buttons(self, tr("Save"))[0]):
            layout.addWidget(widget)
        self.resize(700, 0)

    def accept(self) -> None:
        kind = _KINDS[self.kinds.currentIndex()]
        document = self._values(
            "id", "name", "aliases", "source", "scope", "area", "bounds", "remarks"
        )
        if self._locked:
            definition = dict(self._entry.definition)
        else:
            definition = self._crs() if kind == entries.CRS else self._transformation()
        try:
            entry = entries.from_json({**document, "kind": kind, "definition": definition})
            self._save(management.complete(self._register, entry), self.fields["note"].text())
        except Iso6709Error as error:
            self.status.setText(rich(explain(error.message), ERROR_COLOUR))
            return
        super().accept()

    def _field(self, key: str, value: Any, hint: str = "") -> QLineEdit:
        if isinstance(value, (list, tuple)):
            value = ("; " if key == "aliases" else ", ").join(map(number, value))
        field = self.fields[key] = QLineEdit(placeholderText=hint, maxLength=POINT_LIMIT)
        field.setText(number(value))
        field.setCursorPosition(0)
        return field

    def _make_crs_page(self) -> QWidget:
        page = QWidget()
        form = QFormLayout(page)
        parts = self._entry.components if self._entry.kind == entries.CRS else []
        self._calendars = {part["time"] for part in parts if "time" in part}
        hints = ("EPSG:5897", "EPSG:5727", ISO_8601, "")
        for place, (part, hint) in enumerate(zip([*parts, {}, {}, {}, {}], hints)):
            text = part.get("code") or part.get("wkt") or part.get("time")
            what = keep_left_to_right(self._field(f"part.{place}", text, hint))
            order = self._field(f"axis_order.{place}", part.get("axis_order"), tr("Axis order"))
            order.setMaximumWidth(150)
            form.addRow(f"{tr('Component')} {place + 1}", row(what, order))
        hint = tr(
            "A component is a code, WKT or a calendar. One is enough. "
            "The axis order 2, 1 puts its second axis first."
        )
        form.addRow(text_label(hint))
        return page

    def _make_transformation_page(self) -> QWidget:
        page = QWidget()
        form = QFormLayout(page)
        definition = self._entry.definition
        for key, label in (
            ("source_crs", tr("Source CRS")),
            ("target_crs", tr("Target CRS")),
            ("version", tr("Version")),
            ("accuracy", tr("Accuracy in metres")),
        ):
            form.addRow(label, keep_left_to_right(self._field(key, definition.get(key))))
        methods = [
            (entries.HELMERT, tr("datum shift of three or seven parameters")),
            *((method, word(method)) for method in PARAMETERS),
        ]
        self.method = combo(methods, self._entry.method or entries.HELMERT)
        self.reversible = QCheckBox(tr("Reversible"))
        self.reversible.setChecked(definition.get("reversible", True))
        form.addRow(tr("Method"), row(self.method, self.reversible))
        self._parameters = QStackedWidget()
        self._parameters.addWidget(self._make_helmert_page())
        for method in PARAMETERS:
            self._parameters.addWidget(self._make_parameters_page(method))
        form.addRow(self._parameters)
        self.method.currentIndexChanged.connect(self._show_method)
        self._show_method()
        return page

    def _show_method(self) -> None:
        self._parameters.setCurrentIndex(self.method.currentIndex())
        self.reversible.setEnabled(self.method.currentData() != entries.SIMILARITY)

    def _make_parameters_page(self, method: str) -> QWidget:
        page = QWidget()
        form = QFormLayout(page)
        for key, label in PARAMETERS[method].items():
            field = self._field(key, self._entry.definition.get(key))
            form.addRow(tr(label), keep_left_to_right(field))
        return page

    def _make_helmert_page(self) -> QWidget:
        page = QWidget()
        form = QFormLayout(page)
        definition = self._entry.definition
        for key, label in (
            ("translation", tr("Translation X, Y, Z in metres")),
            ("rotation", tr("Rotation X, Y, Z in arc-seconds")),
            ("scale", tr("Scale difference in ppm")),
        ):
            form.addRow(label, keep_left_to_right(self._field(key, definition.get(key))))
        # No convention is preselected, since the wrong one moves points without a sign of it.
        conventions = [("", ""), *((value, word(value)) for value in entries.CONVENTIONS)]
        self.convention = combo(conventions, definition.get("convention", ""))
        form.addRow(tr("Rotation convention"), self.convention)
        return page

    def _values(self, *keys: str) -> dict[str, Any]:
        """The filled fields as JSON values. What is no number stays text, and is refused later."""
        values: dict[str, Any] = {}
        for key in keys:
            name, text = key.partition(".")[0], self.fields[key].text().strip()
            if not text:
                continue
            if name == "aliases":
                values[name] = [alias.strip() for alias in text.split(";") if alias.strip()]
            elif name in _LISTS:
                values[name] = [_number(item) for item in re.split(r"[,;]\s*|\s+", text)]
            else:
                values[name] = _number(text) if name in _NUMBERS else text
        return values

    def _crs(self) -> dict[str, Any]:
        parts = []
        for place in range(4):
            values = self._values(f"part.{place}", f"axis_order.{place}")
            if text := values.pop("part", ""):
                timed = names_iso_8601(text) or text in self._calendars
                parts.append(
                    {"time" if timed else "wkt" if is_wkt(text) else "code": text, **values}
                )
        return parts[0] if len(parts) == 1 else {"components": parts}

    def _transformation(self) -> dict[str, Any]:
        method = self.method.currentData()
        values = self._values("source_crs", "target_crs", "version", "accuracy")
        if method == entries.HELMERT:
            values.update(self._values("translation", "rotation", "scale"))
            if self.convention.currentData():
                values["convention"] = self.convention.currentData()
        else:
            values.update(self._values(*PARAMETERS[method]), method=method)
        if method == entries.SIMILARITY:
            return values
        return {**values, "reversible": self.reversible.isChecked()}


def _number(text: str) -> float | str:
    try:
        return int(text) if text.isdecimal() else float(text)
    except ValueError:
        return text

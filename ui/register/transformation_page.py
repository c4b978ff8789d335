"""The part of the register's form that defines a transformation."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.PyQt.QtWidgets import QCheckBox, QFormLayout, QStackedWidget, QWidget

from ...plugin.host.i18n import tr
from ...plugin.register import entries
from ...plugin.register.entries import Entry
from ...plugin.register.lookup import Register
from ...plugin.reports.register import PARAMETERS, word
from ..common.widgets import combo, keep_left_to_right, text_label
from .fields import Fields, FormError, add_row, marked
from .picker import meaning_label, picker_button


class TransformationPage(QWidget):
    def __init__(self, fields: Fields, register: Register, entry: Entry) -> None:
        super().__init__()
        self._fields, definition = fields, entry.definition
        form = QFormLayout(self)
        methods = [
            (entries.HELMERT, tr("datum shift of three or seven parameters")),
            (entries.SIMILARITY, tr("site grid to a projected CRS (similarity)")),
            (entries.VERTICAL_OFFSET, word(entries.VERTICAL_OFFSET)),
        ]
        self.method = combo(methods, entry.method)
        form.addRow(tr("Method"), self.method)
        for key, label in (("source_crs", tr("Source CRS")), ("target_crs", tr("Target CRS"))):
            field = keep_left_to_right(fields.make(key, label, definition.get(key)))
            add_row(form, marked(label), field, picker_button(field, register))
            form.addRow("", meaning_label(field, register))
        fields.add(form, "version", tr("Version"), definition.get("version", "1"))
        accuracy = fields.add(
            form, "accuracy", tr("Accuracy in metres"), definition.get("accuracy")
        )
        keep_left_to_right(accuracy)
        self._pages = QStackedWidget()
        form.addRow(self._pages)
        self._add_helmert(definition)
        self._add_method(
            entries.SIMILARITY,
            definition,
            tr(
                "The source is a site grid of your register. The bearing is clockwise, in decimal "
                "degrees. The scale factor lies between 0.9 and 1.1."
            ),
        )
        self._add_method(
            entries.VERTICAL_OFFSET,
            definition,
            tr(
                "The offset is added to a height in the source CRS to give the height in the "
                "target CRS. If the target counts depths, so does the offset."
            ),
        )
        self.reversible = QCheckBox(tr("Reversible"))
        self.reversible.setChecked(definition.get("reversible", True))
        form.addRow(self.reversible)
        self.method.currentIndexChanged.connect(self._show_method)
        self._show_method()

    def definition(self) -> dict[str, Any]:
        fields, method = self._fields, self.method.currentData()
        values: dict[str, Any] = {
            k: fields.text(k) for k in ("source_crs", "target_crs", "version")
        }
        values["accuracy"] = fields.number("accuracy")
        if method == entries.HELMERT:
            values.update(self._helmert())
        else:
            values.update({key: fields.number(key) for key in PARAMETERS[method]}, method=method)
        if method != entries.SIMILARITY:
            values["reversible"] = self.reversible.isChecked()
        return values

    def _helmert(self) -> dict[str, Any]:
        fields, convention = self._fields, self.convention.currentData()
        values = {"translation": fields.numbers("translation")}
        if not (fields.numbers("rotation") or fields.text("scale")):
            return values
        rotation = [fields.number(f"rotation.{place}") for place in range(3)]
        if not convention:
            problem = tr("Choose the rotation convention that the parameters' source names.")
            raise FormError(problem, self.convention)
        scale = fields.number("scale")
        return {**values, "rotation": rotation, "scale": scale, "convention": convention}

    def _show_method(self) -> None:
        self._pages.setCurrentIndex(self.method.currentIndex())
        self.reversible.setVisible(self.method.currentData() != entries.SIMILARITY)

    def _new_page(self) -> QFormLayout:
        page = QWidget()
        self._pages.addWidget(page)
        form = QFormLayout(page)
        form.setContentsMargins(0, 0, 0, 0)
        return form

    def _add_method(self, method: str, definition: Mapping[str, Any], advice: str) -> None:
        form = self._new_page()
        for key, label in PARAMETERS[method].items():
            keep_left_to_right(self._fields.add(form, key, tr(label), definition.get(key)))
        form.addRow(text_label(advice))

    def _add_helmert(self, definition: Mapping[str, Any]) -> None:
        form, fields = self._new_page(), self._fields
        for key, label in (
            ("translation", tr("Translation X, Y, Z in metres")),
            ("rotation", tr("Rotation X, Y, Z in arc-seconds")),
        ):
            required = key == "translation"
            fields.add_numbers(form, key, label, "XYZ", definition.get(key), required=required)
        label, scale = tr("Scale difference in ppm"), definition.get("scale")
        keep_left_to_right(fields.add(form, "scale", label, scale, required=False))
        # No convention is preselected, since the wrong one moves points without a sign of it.
        conventions = [("", ""), *((value, word(value)) for value in entries.CONVENTIONS)]
        self.convention = combo(conventions, definition.get("convention", ""))
        form.addRow(tr("Rotation convention"), self.convention)
        advice = tr(
            "Seven parameters need the rotations, the scale and the convention. For regional "
            "parameters, make one entry for each region, with that region's limits."
        )
        form.addRow(text_label(advice))

"""The form for one entry of the user's register."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QDialog, QFormLayout, QHBoxLayout, QTabWidget, QVBoxLayout, QWidget

from ...plugin.crs import WGS_84
from ...plugin.host.i18n import tr
from ...plugin.notation.messages import Iso6709Error, Message
from ...plugin.register import entries, management, problems
from ...plugin.register.entries import Entry
from ...plugin.register.lookup import Register
from ..common.widgets import (
    ERROR_COLOUR,
    QUIET_COLOUR,
    button,
    dialog_buttons,
    follow_language,
    keep_left_to_right,
    named,
    rich,
    text_label,
)
from ..common.wording import explain
from .crs_page import CrsPage
from .fields import Fields, FormError
from .transformation_page import TransformationPage

_KINDS = (entries.CRS, entries.TRANSFORMATION)
_TEXTS = ("id", "name", "source", "scope", "area", "remarks")
# The line in which a problem is mended, where the problem itself names none.
_LINES = {
    problems.BAD_ID.code: "id",
    problems.RIVAL.code: "bounds.0",
    problems.NOT_A_SITE.code: "source_crs",
    problems.NOT_A_GRID.code: "target_crs",
}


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
        canvas: QgsMapCanvas | None = None,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Register entry"))
        follow_language(self)
        self._register, self._save, self._locked = register, save, locked
        self._entry = entry = entry or Entry("", entries.CRS, {})
        self.fields = Fields()
        layout, columns = QVBoxLayout(self), QHBoxLayout()
        layout.addLayout(columns, 1)
        columns.addLayout(self._make_description(canvas), 1)
        self.crs_page = CrsPage(self.fields, register, entry)
        self.transformation_page = TransformationPage(self.fields, register, entry)
        self.kinds = named(QTabWidget(), tr("Definition"))
        self.kinds.addTab(self.crs_page, tr("CRS"))
        self.kinds.addTab(self.transformation_page, tr("Transformation"))
        self.kinds.setCurrentIndex(_KINDS.index(entry.kind))
        self.kinds.setEnabled(not locked)
        self.fields["id"].setEnabled(not locked)
        columns.addWidget(self.kinds, 1)
        self.status = text_label()
        self._show_legend()
        for field in self.fields.values():
            field.textChanged.connect(self._show_legend)
        self.kinds.currentChanged.connect(self._show_legend)
        layout.addWidget(self.status)
        layout.addWidget(dialog_buttons(self, tr("Save"))[0])
        self.resize(1100, 610)

    def accept(self) -> None:
        try:
            self.fields.check_filled(self)
            entry = management.complete(self._register, entries.from_json(self._document()))
            self._save(entry, self.fields.text("note"))
        except FormError as error:
            self._refuse(str(error), error.control)
        except Iso6709Error as error:
            self._refuse(*self._in_form_terms(error.message))
        else:
            super().accept()

    def _make_description(self, canvas: QgsMapCanvas | None) -> QFormLayout:
        form, fields, entry = QFormLayout(), self.fields, self._entry
        keep_left_to_right(fields.add(form, "id", tr("Identifier"), entry.id, "myGR:Site"))
        for key, label, text, hint in (
            ("name", tr("Name"), entry.name, ""),
            ("source", tr("Source citation"), entry.source, tr("the document that defines it")),
            ("scope", tr("Scope"), entry.scope, tr("what it is used for")),
            ("area", tr("Area"), entry.area, tr("where it is used, in words")),
        ):
            fields.add(form, key, label, text, hint)
        sides = (tr("west"), tr("south"), tr("east"), tr("north"))
        fields.add_numbers(form, "bounds", tr("Limits"), sides, entry.bounds, required=False)
        if canvas:
            self.map_button = button(tr("Take the map's view"), lambda: self._take_view(canvas))
            form.addRow("", self.map_button)
        advice = text_label()
        words = tr(
            "The limits are west, south, east and north, in degrees. If they are empty, those of "
            "the CRSs in the definition are taken. A site grid or a local height needs its own."
        )
        advice.setText(rich(words, QUIET_COLOUR))
        form.addRow(advice)
        for key, label, text, hint in (
            (
                "aliases",
                tr("Aliases"),
                "; ".join(entry.aliases),
                tr("optional, with ; between them"),
            ),
            ("remarks", tr("Remarks"), entry.remarks, ""),
            ("note", tr("Reason for the change"), "", ""),
        ):
            fields.add(form, key, label, text, hint, required=False)
        return form

    def _take_view(self, canvas: QgsMapCanvas) -> None:
        settings = canvas.mapSettings()
        transform = QgsCoordinateTransform(
            settings.destinationCrs(),
            QgsCoordinateReferenceSystem(WGS_84),
            settings.transformContext(),
        )
        try:
            box = transform.transformBoundingBox(canvas.extent()) if transform.isValid() else None
        except QgsCsException:
            box = None
        if box is None:
            self._refuse(tr("The map's view has no place on the earth."), self.fields["bounds.0"])
            return
        sides = (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
        for place, (side, limit) in enumerate(zip(sides, (180, 90, 180, 90))):
            self.fields[f"bounds.{place}"].setText(str(round(max(-limit, min(side, limit)), 4)))

    def _document(self) -> dict[str, Any]:
        fields = self.fields
        document: dict[str, Any] = {key: fields.text(key) for key in _TEXTS}
        aliases = map(str.strip, fields.text("aliases").split(";"))
        document["aliases"] = list(filter(None, aliases))
        if bounds := fields.numbers("bounds"):
            document["bounds"] = bounds
        document["kind"] = _KINDS[self.kinds.currentIndex()]
        page = self.kinds.currentWidget()
        document["definition"] = dict(self._entry.definition) if self._locked else page.definition()
        return document

    def _in_form_terms(self, message: Message) -> tuple[str, QWidget | None]:
        """The register names the keys of its file, and the form has labels for them."""
        values = dict(message.arguments)
        inner = values.get("problem")
        if isinstance(inner, Message) and values.get("entry") == self.fields.text("id"):
            return self._in_form_terms(inner)
        if message.kind is problems.BAD_ELEMENT:
            key = str(values["element"])
            if key == "bounds":
                text = tr(
                    "Give the limits of the area in degrees: longitudes for west and east, and "
                    "latitudes for south and north."
                )
                return text, self.fields["bounds.0"]
            if field := self.fields.get(key) or self.fields.get(f"{key}.0"):
                label = tr("Axis order") if key == "axis_order" else field.accessibleName()
                return explain(problems.BAD_ELEMENT.note(element=label)), field
        if message.kind is problems.AREA_RULE:
            advice = tr("Narrow the limits, or empty them to take the area that the CRSs share.")
            return f"{explain(message)} {advice}", self.fields["bounds.0"]
        return explain(message), self.fields.get(_LINES.get(message.code, ""))

    def _show_legend(self) -> None:
        self.status.setText(rich(tr("A star (*) marks what is required.")))

    def _refuse(self, text: str, control: QWidget | None) -> None:
        self.status.setText(rich(text, ERROR_COLOUR))
        if control:
            control.setFocus()

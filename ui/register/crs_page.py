"""The part of the register's form that defines a CRS."""

from __future__ import annotations

import re
from typing import Any

from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QStackedWidget, QWidget

from ...plugin.crs.wkt import is_wkt
from ...plugin.host.i18n import tr
from ...plugin.notation.model import ISO_8601
from ...plugin.notation.times import names_iso_8601
from ...plugin.register import entries, local_crss
from ...plugin.register.entries import Entry
from ...plugin.register.lookup import Register
from ..common.widgets import combo, keep_left_to_right, text_label
from .fields import Fields, FormError, add_row, marked
from .picker import meaning_label, picker_button

COMPONENTS, SITE, HEIGHTS = "components", "site", "heights"
_HINTS = ("EPSG:5897", "EPSG:5727", ISO_8601, "")


class CrsPage(QWidget):
    def __init__(self, fields: Fields, register: Register, entry: Entry) -> None:
        super().__init__()
        self._fields = fields
        parts = entry.components if entry.kind == entries.CRS else []
        self._calendars = {part["time"] for part in parts if "time" in part}
        self.kind = combo(
            [
                (COMPONENTS, tr("made of known CRSs, or given as WKT")),
                (SITE, tr("a site grid with its own origin")),
                (HEIGHTS, tr("heights or depths from a local mark")),
            ]
        )
        form = QFormLayout(self)
        form.addRow(tr("Kind"), self.kind)
        pages = QStackedWidget()
        form.addRow(pages)
        pages.addWidget(self._make_components(register, [*parts, {}, {}, {}, {}]))
        pages.addWidget(self._make_site())
        pages.addWidget(self._make_heights())
        self.kind.currentIndexChanged.connect(pages.setCurrentIndex)

    def definition(self) -> dict[str, Any]:
        name, text = self._fields.text("name"), self._fields.text
        if self.kind.currentData() == SITE:
            order, unit = self.site_axes.currentData(), self.site_unit.currentData()
            return {"wkt": local_crss.site_grid(name, text("origin"), order, unit)}
        if self.kind.currentData() == HEIGHTS:
            direction, unit = self.direction.currentData(), self.height_unit.currentData()
            return {"wkt": local_crss.vertical(name, text("mark"), direction, unit)}
        parts = [self._component(place) for place in range(4) if text(f"part.{place}")]
        return parts[0] if len(parts) == 1 else {"components": parts}

    def _component(self, place: int) -> dict[str, Any]:
        text, order = (self._fields.text(f"{key}.{place}") for key in ("part", "axis_order"))
        timed = names_iso_8601(text) or text in self._calendars
        part: dict[str, Any] = {"time" if timed else "wkt" if is_wkt(text) else "code": text}
        if not re.fullmatch(r"(?:[1-4][,; ]*)*", order):
            problem = tr("An axis order lists the numbers of all the axes, such as 2, 1.")
            raise FormError(problem, self._fields[f"axis_order.{place}"])
        if order:
            part["axis_order"] = [int(digit) for digit in order if digit.isdecimal()]
        return part

    def _make_components(self, register: Register, parts: list[Any]) -> QWidget:
        page, form = _page()
        for place, (part, hint) in enumerate(zip(parts, _HINTS)):
            label, first = f"{tr('Component')} {place + 1}", place == 0
            text = part.get("code") or part.get("wkt") or part.get("time")
            what = self._fields.make(f"part.{place}", label, text, hint, required=first)
            order = self._fields.make(
                f"axis_order.{place}",
                f"{label}: {tr('Axis order')}",
                ", ".join(map(str, part.get("axis_order", ()))),
                tr("Axis order"),
                required=False,
            )
            order.setMaximumWidth(110)
            controls = (keep_left_to_right(what), picker_button(what, register), order)
            add_row(form, marked(label, required=first), *controls)
            if text not in self._calendars:
                form.addRow("", meaning_label(what, register))
        hint = tr(
            "A component is a code, WKT or a calendar. One is enough. "
            "The axis order 2, 1 puts its second axis first."
        )
        form.addRow(text_label(hint))
        return page

    def _make_site(self) -> QWidget:
        page, form = _page()
        self._fields.add(form, "origin", tr("Name of the origin"), "", tr("such as Peg 1"))
        self.site_axes = combo(
            [
                (local_crss.NORTH_FIRST, tr("X is north and comes first")),
                (local_crss.EAST_FIRST, tr("X is east and comes first")),
            ]
        )
        form.addRow(tr("Axis order"), self.site_axes)
        self.site_unit = _units()
        form.addRow(tr("Unit"), self.site_unit)
        advice = tr("Save the grid, and then press “Tie…” to place it on a projected CRS.")
        form.addRow(text_label(advice))
        return page

    def _make_heights(self) -> QWidget:
        page, form = _page()
        self._fields.add(form, "mark", tr("Name of the mark"), "", tr("such as Bench mark 1"))
        self.direction = combo([("up", tr("heights, upwards")), ("down", tr("depths, downwards"))])
        form.addRow(tr("Direction"), self.direction)
        self.height_unit = _units()
        form.addRow(tr("Unit"), self.height_unit)
        advice = tr("Save it, and then press “Tie…” to give its offset from a known vertical CRS.")
        form.addRow(text_label(advice))
        return page


def _page() -> tuple[QWidget, QFormLayout]:
    page = QWidget()
    form = QFormLayout(page)
    form.setContentsMargins(0, 0, 0, 0)
    return page, form


def _units() -> QComboBox:
    return combo(zip(local_crss.UNITS, (tr("metre"), tr("foot"), tr("US survey foot"))))

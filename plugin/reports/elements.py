"""The elements of ISO 19111 in a description, and the tests of its Annex A."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..crs.definitions import Document
from ..crs.provenance import citation_of
from ..host.i18n import tr
from .page import Cell, Page, Status

_PLACEHOLDERS = ("unknown", "unnamed", "undefined")


class Element(NamedTuple):
    label: str
    value: Any
    mandatory: bool = False


class Description:
    """Writes elements to a page, and keeps what the four tests find wrong with them."""

    def __init__(self, page: Page) -> None:
        self.page = page
        self.missing: list[str] = []
        self.repeated: list[str] = []
        self.mistyped: list[str] = []
        self.unitless: list[str] = []

    @property
    def conforms(self) -> bool:
        return not (self.missing or self.repeated or self.mistyped or self.unitless)

    def section(self, title: str, elements: Sequence[Element], level: int = 3) -> None:
        """An element with no value is shown as absent. Nothing is made up for it."""
        rows: list[tuple[str, Cell]] = []
        for label, value, mandatory in elements:
            blank = value in (None, "")
            absent = blank or str(value).lower().startswith(_PLACEHOLDERS)
            if absent and mandatory:
                self.missing.append(f"{title}: {label}")
            words = tr("not in PROJ's database or the definition") if blank else str(value)
            rows.append((label, Status(words, "absent") if absent else value))
        self.page.heading(title, level)
        self.page.facts(rows)

    def once_each(self, label: str, names: Sequence[str]) -> None:
        self.repeated += [f"{label}: {name}" for name in sorted({*names}) if names.count(name) > 1]

    def parameters(self, operation: Document) -> None:
        parameters = operation.get("parameters", ())
        self.once_each(tr("Parameter"), [parameter["name"] for parameter in parameters])
        for parameter in parameters:
            value = parameter.get("value")
            if not isinstance(value, str) and not (value is not None and math.isfinite(value)):
                self.mistyped.append(parameter["name"])
            elif not isinstance(value, str) and not unit_name(parameter):
                self.unitless.append(parameter["name"])
        if parameters:
            self.page.table(
                [tr("Parameter"), tr("Value"), tr("Unit")],
                [[p["name"], number(p.get("value")), unit_name(p)] for p in parameters],
            )

    def results(self, title: str, level: int = 2) -> None:
        tests = (
            (tr("Completeness"), self.missing),
            (tr("Maximum occurrence"), self.repeated),
            (tr("Data types"), self.mistyped),
            (tr("Units"), self.unitless),
        )
        self.page.heading(title, level)
        self.page.facts(
            (
                test,
                Status(f"{tr('Failed')}: {'; '.join(faults)}", "bad")
                if faults
                else Status(tr("Passed"), "good"),
            )
            for test, faults in tests
        )


def method_elements(operation: Document) -> list[Element]:
    method = operation.get("method", {})
    cited = code(method)
    return [
        Element(tr("Method"), method.get("name"), True),
        # Table 10 lets a reference stand for the formula.
        Element(tr("Formula"), cited and tr("See the method {code}").format(code=cited), True),
        Element(tr("Number of parameters"), len(operation.get("parameters", ()))),
    ]


def usage_elements(document: Document) -> list[Element]:
    usages = document.get("usages", [document])
    areas = []
    for usage in usages:
        box = usage.get("bbox", {})
        sides = [
            box.get(k)
            for k in ("west_longitude", "south_latitude", "east_longitude", "north_latitude")
        ]
        areas.append(
            f"{usage.get('area', '')} {bounds_text(sides) if None not in sides else ''}".strip()
        )
    return [
        Element(tr("Scope"), " ".join(filter(None, (usage.get("scope") for usage in usages)))),
        Element(tr("Area"), " ".join(areas).strip()),
    ]


def citation_elements(identifier: str | None) -> list[Element]:
    """Where a code comes from (Tables 12 and 13). A definition without a code cites nothing."""
    authority = (identifier or "").partition(":")[0].rpartition("(")[2].strip(")")
    citation = citation_of(authority)
    return [Element(tr("Citation"), ", ".join(filter(None, citation)))] if citation else []


def bounds_text(sides: Sequence[float]) -> str:
    west, south, east, north = map(number, sides)
    return tr("(longitude {west}° to {east}°, latitude {south}° to {north}°)").format(
        west=west, south=south, east=east, north=north
    )


def code(document: Document) -> str | None:
    found = document.get("id") or next(iter(document.get("ids", ())), None)
    return found and f"{found['authority']}:{found['code']}"


def number(value: Any) -> str:
    return f"{value:.15g}" if isinstance(value, float) else "" if value is None else str(value)


def unit_name(document: Document) -> str:
    unit = document.get("unit", "")
    name = unit if isinstance(unit, str) else unit["name"]
    return "" if name.lower() in _PLACEHOLDERS else str(name)


def quantity(value: Any, default_unit: str) -> str | None:
    if isinstance(value, dict):
        return f"{number(value['value'])} {unit_name(value)}"
    return None if value is None else f"{number(value)} {default_unit}"

"""Describes the operations between two CRSs in the elements of ISO 19111 (Tables 9 to 11)."""

from __future__ import annotations

from ..crs import vn2000
from ..crs.definitions import Document, full_wkt
from ..crs.model import Crs
from ..crs.records import Candidate, candidates
from ..crs.transformer import Transformer
from ..host.i18n import say, tr
from ..notation.messages import Iso6709Error
from ..register import entries
from ..register.lookup import Register
from .elements import (
    Description,
    Element,
    citation_elements,
    code,
    method_elements,
    quantity,
    usage_elements,
)
from .page import Cell, Code, Page, Status
from .register import describe_entry


def describe_operations(
    source: Crs, target: Crs, register: Register, transformer: Transformer
) -> tuple[Page, str]:
    """The page, and the name of the operation that we would use."""
    found = candidates(*(crs.wkt or full_wkt(crs) for crs in (source, target)))
    page = Page(tr("From {source} to {target}").format(source=source.label, target=target.label))
    page.heading(tr("Operation used"))
    used = _describe_choice(page, source, target, transformer)
    for entry in register.contents.entries:
        if entry.kind == entries.TRANSFORMATION and f"({entry.id})" in used:
            describe_entry(page, entry)
    if not found:
        page.paragraph(tr("PROJ's database has no operation between these CRSs."))
    for place, candidate in enumerate(found, 1):
        _describe_candidate(page, place, candidate, source, target)
    return page, used


def _describe_choice(page: Page, source: Crs, target: Crs, transformer: Transformer) -> str:
    try:
        legs = transformer.route(source, target)
    except Iso6709Error as error:
        page.paragraph(Status(say(error.message), "bad"))
        return ""
    if not legs:
        page.paragraph(tr("The two have the same horizontal CRS."))
    for leg in legs:
        rows: list[tuple[str, Cell]] = [
            (tr("Name"), Status(leg.name, "bad" if leg.ballpark else "good")),
            (tr("Source CRS"), leg.source.label),
            (tr("Target CRS"), leg.target.label),
            (tr("Accuracy"), quantity(leg.accuracy, "m") or Status(tr("not stated"), "absent")),
            (tr("Chosen by"), tr("the project or the register") if leg.chosen else tr("default")),
            ("PROJ", Code(leg.pipeline)),
        ]
        page.facts(rows)
    if vn2000.DATUM in (source.ground.datum.name, target.ground.datum.name):
        page.paragraph(
            tr(
                "EPSG:6960 has the official parameters of Decision 05/2007/QĐ-BTNMT, although "
                "EPSG's text on its scope says otherwise."
            )
        )
    return " + ".join(leg.name for leg in legs)


def _describe_candidate(
    page: Page, place: int, candidate: Candidate, source: Crs, target: Crs
) -> None:
    document, steps, grids = candidate
    description = Description(page)
    title = f"{place}. {document['name']}"
    missing = Status(", ".join(grids), "bad") if grids else tr("none")
    if len(steps) > 1:
        elements = [
            Element(tr("Kind"), tr("concatenated operation")),
            *([Element(tr("Identifier"), code(document))] if code(document) else []),
            Element(tr("Source CRS"), source.label),
            Element(tr("Target CRS"), target.label),
            Element(tr("Number of steps"), len(steps)),
            Element(tr("Accuracy"), quantity(document.get("accuracy"), "m")),
            *usage_elements(document),
        ]
        description.section(title, [*elements, Element(tr("Missing grids"), missing)], 2)
    for order, step in enumerate(steps, 1):
        elements = _step_elements(step)
        if len(steps) == 1:
            description.section(title, [*elements, Element(tr("Missing grids"), missing)], 2)
        else:
            description.section(f"{tr('Step')} {order}: {step['name']}", elements)
        description.parameters(step)
    description.results(tr("Class B tests (ISO 19111 Annex A)"), 3)


def _step_elements(step: Document) -> list[Element]:
    """A conversion keeps the datum and is exact. A transformation changes it, and is empirical."""
    exact = step["type"] == "Conversion"
    elements = [
        Element(tr("Name"), step["name"], True),
        Element(tr("Identifier"), code(step)),
        *citation_elements(code(step)),
        Element(tr("Kind"), tr("conversion") if exact else tr("transformation")),
    ]
    if not exact:
        elements += [
            Element(tr("Source CRS"), step.get("source_crs", {}).get("name"), True),
            Element(tr("Target CRS"), step.get("target_crs", {}).get("name"), True),
            Element(tr("Version"), step.get("version"), True),
            Element(tr("Accuracy"), quantity(step.get("accuracy"), "m")),
        ]
    return [*elements, *method_elements(step), *usage_elements(step)]

"""Describes the operations between two CRSs in the elements of ISO 19111 (Tables 9 to 11)."""

from __future__ import annotations

from ..crs.definitions import Document, full_wkt
from ..crs.model import Crs
from ..crs.records import Candidate, candidates
from ..crs.transformer import Transformer
from ..host.i18n import tr
from ..register import entries
from ..register.entries import Entry
from ..register.lookup import Register
from ..register.transformations import title
from .elements import (
    Description,
    Element,
    citation_elements,
    code,
    method_elements,
    quantity,
    usage_elements,
)
from .page import Page, Status
from .register import describe_entry
from .route import describe_heights, describe_route


def describe_operations(
    source: Crs, target: Crs, register: Register, transformer: Transformer
) -> tuple[Page, str]:
    """The page, and the name of the operation that we would use."""
    page = Page(tr("From {source} to {target}").format(source=source.label, target=target.label))
    page.heading(tr("Operation used"))
    only_heights = all(crs.vertical and not crs.horizontal for crs in (source, target))
    legs = [] if only_heights else describe_route(page, source, target, transformer)
    names = [leg.name for leg in legs or ()]
    if legs is not None:
        names += describe_heights(page, source, target, transformer)
    used = " + ".join(names)
    for entry in register.contents.entries:
        if entry.kind == entries.TRANSFORMATION and title(entry) in used:
            _describe_own(page, entry)
    # PROJ knows no site grid, so its operations start or end on the grid that the site is tied to.
    source, target = _mapped(source), _mapped(target)
    found = candidates(full_wkt(source), full_wkt(target))
    if not found:
        page.paragraph(tr("PROJ's database has no operation between these CRSs."))
    for place, candidate in enumerate(found, 1):
        _describe_candidate(page, place, candidate, source, target)
    return page, used


def _mapped(crs: Crs) -> Crs:
    if not (crs.horizontal and crs.horizontal.site):
        return crs
    grid = crs.horizontal.mapped.crs
    return grid.with_height(crs.vertical) if crs.vertical else grid


def _describe_own(page: Page, entry: Entry) -> None:
    """The file's format settles data types and units, but lets the version be left out."""
    describe_entry(page, entry)
    description = Description(page)
    if not entry.definition.get("version", "").strip():
        description.missing.append(f"{entry.id}: {tr('Version')}")
    description.results(tr("Class B tests (ISO 19111 Annex A)"), 3)


def _describe_candidate(
    page: Page, place: int, candidate: Candidate, source: Crs, target: Crs
) -> None:
    document, steps, grids = candidate
    description = Description(page)
    heading = f"{place}. {document['name']}"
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
        description.section(heading, [*elements, Element(tr("Missing grids"), missing)], 2)
    for order, step in enumerate(steps, 1):
        elements = _step_elements(step)
        if len(steps) == 1:
            description.section(heading, [*elements, Element(tr("Missing grids"), missing)], 2)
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
    if step.get("reversed"):
        elements.append(Element(tr("Direction"), tr("applied from its target to its source")))
    if not exact:
        elements += [
            Element(tr("Source CRS"), step.get("source_crs", {}).get("name"), True),
            Element(tr("Target CRS"), step.get("target_crs", {}).get("name"), True),
            Element(tr("Version"), step.get("version"), True),
            Element(tr("Accuracy"), quantity(step.get("accuracy"), "m")),
        ]
    return [*elements, *method_elements(step), *usage_elements(step)]

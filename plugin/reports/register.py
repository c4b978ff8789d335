"""The published form of a register (ISO/TS 19127 A.3)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from datetime import date

from ..crs.model import Crs
from ..host.i18n import say, tr
from ..notation.messages import Iso6709Error, Message, translatable
from ..register import entries
from ..register.entries import Entry
from ..register.lookup import Register
from .elements import bounds_text, number
from .page import Cell, Code, Page, Status

WORDS = {
    entries.CRS: translatable("CRS"),
    entries.TRANSFORMATION: translatable("transformation"),
    entries.VALID: translatable("valid"),
    entries.SUPERSEDED: translatable("superseded"),
    entries.RETIRED: translatable("retired"),
    "added": translatable("added"),
    "clarified": translatable("clarified"),
    "geodetic": translatable("geodetic"),
    "vertical": translatable("vertical"),
    "engineering": translatable("engineering"),
    "position_vector": translatable("position vector (EPSG method 9606)"),
    "coordinate_frame": translatable("coordinate frame (EPSG method 9607)"),
    entries.SIMILARITY: translatable("similarity transformation (EPSG method 9621)"),
    entries.VERTICAL_OFFSET: translatable("vertical offset (EPSG method 9616)"),
}
# The parameters that are single numbers, for each method but Helmert's.
PARAMETERS = {
    entries.SIMILARITY: {
        "easting": translatable("Easting of the site's origin"),
        "northing": translatable("Northing of the site's origin"),
        "bearing": translatable("Grid bearing of the site's north, in degrees"),
        "scale_factor": translatable("Scale factor"),
    },
    entries.VERTICAL_OFFSET: {"offset": translatable("Offset in metres")},
}


def word(value: str) -> str:
    """A keyword of the file format, in the user's language."""
    return tr(WORDS[value]) if value in WORDS else value


def register_page(register: Register, findings: Mapping[str, Sequence[Message]]) -> Page:
    contents = register.contents
    count = sum(map(len, findings.values()))
    page = Page(contents.title or tr("Register"))
    page.facts(
        [
            (tr("Owner"), contents.owner),
            (tr("Date"), date.today().isoformat()),
            (tr("Entries"), len(contents.entries)),
            (tr("Problems"), Status(str(count), "bad" if count else "good")),
        ]
    )
    page.table(
        [tr("Identifier"), tr("Name"), tr("Kind"), tr("Status")],
        [[Code(e.id), e.name, word(e.kind), word(e.status)] for e in contents.entries],
    )
    for entry in contents.entries:
        describe_entry(page, entry)
        for message in findings[entry.id]:
            page.paragraph(Status(say(message), "bad"))
        if entry.kind == entries.CRS:
            try:
                describe_briefly(page, register.define(entry))
            except Iso6709Error:
                continue  # The cause is among the findings.
    return page


def describe_entry(page: Page, entry: Entry) -> None:
    area = f"{entry.area} {bounds_text(entry.bounds) if entry.bounds else ''}".strip()
    rows: list[tuple[str, Cell]] = [
        (tr("Name"), entry.name),
        (tr("Aliases"), ", ".join(entry.aliases)),
        (tr("Status"), word(entry.status)),
        (tr("Successor"), entry.successor),
        (tr("Source citation"), entry.source),
        (tr("Scope"), entry.scope),
        (tr("Area"), area),
        (tr("Datum type"), word(entry.datum_type)),
        (tr("Remarks"), entry.remarks),
        *(_crs_rows(entry) if entry.kind == entries.CRS else _transformation_rows(entry)),
        *((event.date, f"{word(event.action)} {event.note}".strip()) for event in entry.history),
    ]
    page.heading(entry.id)
    page.facts(row for row in rows if row[1])


def describe_briefly(page: Page, crs: Crs) -> None:
    """The datum and the axes, which need no pyproj."""
    rows: list[tuple[str, Cell]] = []
    if crs.horizontal and crs.horizontal.site:
        rows.append((tr("Tied to"), crs.horizontal.site.grid.label))
    elif crs.horizontal:
        datum = crs.horizontal.datum
        rows += [
            (tr("Datum"), datum.name),
            (
                tr("Ellipsoid"),
                Code(f"a = {number(datum.semi_major)} m, b = {number(datum.semi_minor)} m"),
            ),
            (tr("Prime meridian"), Code(f"{number(datum.prime_meridian)}°")),
        ]
    if crs.vertical and crs.vertical.datum:
        rows.append((tr("Datum"), crs.vertical.datum))
    for place, axis in enumerate(crs.axes, 1):
        facts = filter(None, (axis.name, axis.direction, axis.unit.name))
        rows.append((f"{tr('Axis')} {place}", "; ".join(facts)))
    page.facts(rows)


def _crs_rows(entry: Entry) -> list[tuple[str, Cell]]:
    rows: list[tuple[str, Cell]] = []
    for part in entry.components:
        rows.append(
            (tr("Definition"), Code(part.get("code") or part.get("wkt") or part.get("time", "")))
        )
        rows.append((tr("Axis order"), ", ".join(map(str, part.get("axis_order", ())))))
    return rows


def _transformation_rows(entry: Entry) -> list[tuple[str, Cell]]:
    definition = entry.definition
    rows: list[tuple[str, Cell]] = [
        (tr("Source CRS"), Code(definition["source_crs"])),
        (tr("Target CRS"), Code(definition["target_crs"])),
        (tr("Version"), definition.get("version", "")),
        (tr("Accuracy in metres"), number(definition.get("accuracy"))),
        (tr("Reversible"), tr("yes") if definition.get("reversible", True) else tr("no")),
    ]
    count = tr("Number of parameters")
    if entry.method in PARAMETERS:
        labels = PARAMETERS[entry.method].items()
        rows += [(tr(label), Code(number(definition[key]))) for key, label in labels]
        return [*rows, (tr("Method"), word(entry.method)), (count, len(labels))]
    translation = ", ".join(map(number, definition["translation"]))
    rows.append((tr("Translation X, Y, Z in metres"), Code(translation)))
    if "rotation" not in definition:
        return [*rows, (tr("Method"), tr("geocentric translations (EPSG method 9603)")), (count, 3)]
    return [
        *rows,
        (
            tr("Rotation X, Y, Z in arc-seconds"),
            Code(", ".join(map(number, definition["rotation"]))),
        ),
        (tr("Scale difference in ppm"), Code(number(definition["scale"]))),
        (tr("Method"), word(definition["convention"])),
        (count, 7),
    ]

"""Describes a CRS in the elements of ISO 19111 (Tables 1 to 8)."""

from __future__ import annotations

from qgis.core import QgsGeometry, QgsPoint

from ..crs import problems, vn2000
from ..crs.catalogue import listings
from ..crs.definitions import Document, full_wkt
from ..crs.identifiers import isogr_codes, write_identifier
from ..crs.layers import DatedCrs
from ..crs.model import Crs
from ..crs.provenance import engineering_datum
from ..crs.records import crs_record
from ..crs.ties import VerticalOffset
from ..crs.transformer import Transformer
from ..host.i18n import left_to_right, say, tr
from ..host.tally import Tally
from ..notation.compose import compose
from ..notation.digits import blank_for
from ..notation.messages import Iso6709Error, Notation
from ..notation.model import DEGREE, Angles, Form, Part, Role, Text
from ..notation.text_format import DEFAULT_RESOLUTION, TextFormat
from ..register import entries
from ..register.lookup import Register
from ..register.transformations import title
from ..writing.geometries import write_geometries
from ..writing.writer import Writer
from .elements import (
    Description,
    Element,
    citation_elements,
    code,
    method_elements,
    number,
    quantity,
    unit_name,
    usage_elements,
)
from .page import Code, Page, Status
from .register import describe_entry

_TIME = "2025-07-01T12:00:00Z"
_REALIZED = ("frame_reference_epoch", "anchor_epoch", "publication_date")
_ANGULAR_AXES = {"ellipsoidal": 2, "spherical": 2, "Cartesian": 0, "vertical": 0}


def describe_crs(crs: Crs, register: Register, transformer: Transformer) -> tuple[Page, bool, str]:
    """The page, whether the CRS passes the class A tests, and an example string."""
    page = Page(crs.label)
    example = example_string(crs, transformer)
    if example:
        page.facts([(tr("Example"), Code(example))])
    for note in (*crs.notes, vn2000.missing_shift(crs.horizontal) if crs.horizontal else None):
        if note:
            page.paragraph(Status(say(note), "bad"))
    if entry := register.entry(crs.code):
        describe_entry(page, entry)
    _describe_ties(page, crs, register)
    provinces = [p for p in vn2000.provinces() if p.code == crs.code]
    if provinces:
        page.facts([(tr("Provinces"), ", ".join(map(province_label, provinces)))])
    description = Description(page)
    page.heading(tr("Axes, in the order of a string"))
    page.table(
        [tr("Name"), tr("Abbreviation"), tr("Direction"), tr("Unit")],
        [[axis.name, axis.abbreviation, axis.direction, axis.unit.name] for axis in crs.axes],
    )
    if crs.wkt or crs.horizontal:
        _describe(description, _record(crs))
    else:
        description.section(tr("CRS"), [Element(tr("Identifier"), crs.code, True)], 2)
        if any(axis.role is not Role.TIME for axis in crs.axes):  # A calendar has no datum.
            _datum(description, engineering_datum(crs.code), "EngineeringCRS")
    description.results(tr("Class A tests (ISO 19111 Annex A)"))
    return page, description.conforms, example


def _describe_ties(page: Page, crs: Crs, register: Register) -> None:
    """The register's transformations that place a site grid, or that lead to or from a height."""
    site = crs.horizontal.site if crs.horizontal else None
    if site:
        page.facts([(tr("Tied to"), site.grid.label)])
    elif not crs.horizontal and not crs.vertical and crs.axes[0].role is Role.LENGTH:
        page.paragraph(say(problems.NO_POSITION.note(crs=crs.label)))
    names = [site.name] if site else []
    for tie in register.transformations:
        if isinstance(tie, VerticalOffset) and crs.vertical and crs.vertical.datum in tie.datums:
            names.append(tie.name)
    for entry in register.contents.entries:
        if entry.kind == entries.TRANSFORMATION and title(entry) in names:
            describe_entry(page, entry)


def province_label(province: vn2000.Province) -> str:
    """Always with the meridian, since a name alone may stand for two."""
    period = tr("from July 2025") if province.current else tr("before July 2025")
    doubt = f", {tr('uncertain')}" if province.uncertain else ""
    name = left_to_right(f"{province.name} {vn2000.meridian_text(province.meridian)}")
    return f"{name} ({period}{doubt})"


def example_string(crs: Crs, transformer: Transformer) -> str:
    """A 2022 string for the middle of the CRS's area, or for its origin if it has none."""
    bounds = crs.area
    if crs.horizontal and (bounds or crs.geocentric):
        base = crs.horizontal.base
        scale = DEGREE / base.axes[0].unit.factor
        x, y = (
            (bounds.west + bounds.width / 2, (bounds.south + bounds.north) / 2)
            if bounds
            else (0, 0)
        )
        point = QgsPoint((x - base.datum.prime_meridian) * scale, y * scale)
        source = base.crs
        if crs.vertical and point.addZValue(10):
            source = source.with_height(crs.vertical.in_metres_up)
        text_format = TextFormat(
            Notation.MACHINE_2022, epoch=2025.5 if base.datum.dynamic else None
        )
        writer = Writer(transformer, Tally(), text_format, DatedCrs(crs))
        times = [_TIME if any(axis.role is Role.TIME for axis in crs.axes) else ""]
        (result,) = write_geometries(writer, DatedCrs(source), [QgsGeometry(point)], times)
        if isinstance(result, str):
            return result
    values = tuple(
        Text(_TIME)
        if axis.role is Role.TIME
        else blank_for(axis, Angles.DEGREES, DEFAULT_RESOLUTION)
        for axis in crs.axes
    )
    try:
        return compose(
            Notation.MACHINE_2022, [Part(values, crs.axes, write_identifier(crs, Form.SHORT))]
        )
    except Iso6709Error:
        return ""


def _record(crs: Crs) -> Document:
    members = [member for member in crs.members if member.axes[0].role is not Role.TIME]
    if len(members) < 2 or crs.wkt.startswith("COMPOUND"):
        return crs_record(full_wkt(crs), vetted=crs.code.upper() in listings())
    name = " + ".join(member.name for member in members)
    return {"type": "CompoundCRS", "name": name, "components": list(map(_record, members))}


def _describe(description: Description, document: Document) -> None:
    shift = document.get("transformation")
    document = document.get("source_crs", document)
    identifier = code(document)
    numbers = [isogr for isogr, epsg in isogr_codes().items() if epsg == identifier]
    description.section(
        f"{tr('CRS')}: {document['name']}",
        [
            Element(tr("Name"), document["name"], not identifier),
            Element(tr("Identifier"), identifier and ", ".join([identifier, *numbers])),
            Element(tr("Kind"), _kind(document["type"]), True),
            *citation_elements(identifier),
            *usage_elements(document),
        ],
        2,
    )
    if "components" in document:
        if len(document["components"]) != 2:
            description.repeated.append(tr("CRS"))
        for part in document["components"]:
            _describe(description, part)
        return
    base = document.get("base_crs", document)
    _datum(description, base.get("datum") or base.get("datum_ensemble") or {}, document["type"])
    _coordinate_system(description, document["coordinate_system"])
    for heading, operation in (
        (tr("Conversion"), document.get("conversion")),
        (tr("Transformation"), shift),
    ):
        if operation:
            elements = [
                Element(tr("Name"), operation["name"], True),
                Element(tr("Identifier"), code(operation)),
                *method_elements(operation),
                *usage_elements(operation),
            ]
            description.section(heading, elements)
            description.parameters(operation)


def _kind(kind: str) -> str:
    return {
        "GeographicCRS": tr("geographic"),
        "GeodeticCRS": tr("geocentric"),
        "ProjectedCRS": tr("projected"),
        "VerticalCRS": tr("vertical"),
        "CompoundCRS": tr("compound"),
        "EngineeringCRS": tr("engineering"),
    }.get(kind, kind)


def _datum(description: Description, datum: Document, kind: str) -> None:
    ellipsoid = datum.get("ellipsoid")
    elements = [
        Element(tr("Name"), datum.get("name"), True),
        Element(tr("Identifier"), code(datum)),
        Element(tr("Datum type"), tr("geodetic") if ellipsoid else _kind(kind)),
        Element(tr("Anchor point"), datum.get("anchor")),
        Element(tr("Realization epoch"), next(filter(None, map(datum.get, _REALIZED)), None)),
        *usage_elements(datum),
    ]
    if "members" in datum:
        members = ", ".join(member["name"] for member in datum["members"])
        elements += [
            Element(tr("Members of the ensemble"), members),
            Element(tr("Accuracy"), quantity(datum.get("accuracy"), "m")),
        ]
    description.section(tr("Datum"), elements)
    if ellipsoid:
        _ellipsoid(description, ellipsoid)
        # Table 5: unless another is given, the prime meridian is Greenwich.
        meridian = datum.get("prime_meridian", {"name": "Greenwich", "longitude": 0})
        description.section(
            tr("Prime meridian"),
            [
                Element(tr("Name"), meridian["name"], True),
                Element(
                    tr("Longitude from Greenwich"), quantity(meridian["longitude"], "degree"), True
                ),
            ],
        )


def _ellipsoid(description: Description, ellipsoid: Document) -> None:
    major = ellipsoid.get("semi_major_axis") or ellipsoid["radius"]
    flattening = ellipsoid.get("inverse_flattening")
    if "semi_minor_axis" in ellipsoid:
        a, b = (
            v["value"] if isinstance(v, dict) else v for v in (major, ellipsoid["semi_minor_axis"])
        )
        flattening = round(a / (a - b), 7) if a != b else None
    if flattening and flattening <= 1:
        description.mistyped.append(tr("Inverse flattening"))
    elements = [
        Element(tr("Name"), ellipsoid["name"], True),
        Element(tr("Semi-major axis"), quantity(major, "m"), True),
        Element(tr("Shape"), tr("ellipsoid") if flattening else tr("sphere")),
    ]
    if flattening:
        elements.append(Element(tr("Inverse flattening"), number(flattening)))
    description.section(tr("Ellipsoid"), elements)


def _coordinate_system(description: Description, system: Document) -> None:
    axes = system["axis"]
    # Table 12 lets a name stand for a code, and the axes are what names a coordinate system.
    named = tr("no code; the system of the axes {axes}").format(
        axes=", ".join(axis["abbreviation"] or axis["name"] for axis in axes)
    )
    elements = [
        Element(tr("Identifier"), code(system) or named, True),
        Element(tr("Kind"), system["subtype"], True),
        Element(tr("Dimension"), len(axes)),
        *(
            Element(
                f"{tr('Axis')} {place}",
                axis["name"] and f"{axis['name']}; {axis['direction']}; {unit_name(axis)}",
                True,
            )
            for place, axis in enumerate(axes, 1)
        ),
    ]
    description.section(tr("Coordinate system"), elements)
    description.once_each(tr("Axis"), [axis["name"] for axis in axes])
    units = [axis.get("unit") for axis in axes]
    angular = sum(
        u == "degree" or (isinstance(u, dict) and u["type"] == "AngularUnit") for u in units
    )
    if system["subtype"] != "TemporalDateTime":
        description.unitless += [axis["name"] for axis in axes if not unit_name(axis)]
    if angular != _ANGULAR_AXES.get(system["subtype"], angular):
        description.unitless.append(tr("Coordinate system"))

"""Builds our CRSs from codes, WKT and QGIS's CRSs. The facts come from ``osgeo.osr``."""

from __future__ import annotations

import json
import math
import re
from dataclasses import replace
from functools import lru_cache
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ..host.compat import quiet_gdal
from ..notation.model import DEGREE, METRE, TIME, Axis, Role, Unit
from ..notation.units import make_unit
from . import problems, wkt
from .catalogue import codes_named, listings
from .model import Bounds, Crs, Datum, Horizontal, Surface, Vertical, combine
from .tables import table

Document = dict[str, Any]  # PROJJSON

_CACHED = 2048
_PLAIN_UNITS = {"degree": DEGREE, "metre": 1.0, "unity": 1.0}
_LATITUDE_LONGITUDE = {
    "subtype": "ellipsoidal",
    "axis": [
        {"name": name, "abbreviation": name[9:12].title(), "direction": direction, "unit": "degree"}
        for name, direction in (("Geodetic latitude", "north"), ("Geodetic longitude", "east"))
    ],
}
# EPSG withdrew these VN-2000 zones for having their false easting and northing exchanged.
_WRONG_ZONES = {f"EPSG:{6956 + index}": f"EPSG:{5896 + index}" for index in range(4)}


@lru_cache(maxsize=_CACHED)
def from_code(code: str) -> Crs:
    """The CRS with a code such as ``EPSG:4326``."""
    listing = listings().get(code.upper())
    if listing is None:
        return _engineering(code)
    with quiet_gdal():
        crs = _build(_document(_registered(listing.code)), listing.code)
    if crs.code in _WRONG_ZONES:
        return crs.noting(problems.WRONG_ZONE.note(crs=crs.code, successor=_WRONG_ZONES[crs.code]))
    return crs.noting(problems.DEPRECATED.note(crs=crs.label)) if listing.deprecated else crs


def from_wkt(text: str) -> Crs:
    """The CRS that a user's WKT defines."""
    wkt.check(text)
    return _from_wkt(text)


def from_qgis(crs: QgsCoordinateReferenceSystem) -> Crs:
    if not crs.isValid():
        raise problems.NO_CRS.error()
    if crs.authid().upper() in listings():
        return from_code(crs.authid())
    custom = _from_wkt(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019))
    if custom.horizontal is None or custom.vertical:
        return custom
    original = QgsCoordinateReferenceSystem(crs)
    original.setCoordinateEpoch(math.nan)
    return custom._replace(horizontal=replace(custom.horizontal, original=original))


def from_qgis_texts(code: str, text: str) -> Crs:
    """The CRS of the code and the WKT that QGIS has written."""
    return from_code(code) if code.upper() in listings() else _from_wkt(text)


@lru_cache(maxsize=_CACHED)
def twin_3d(horizontal: Horizontal) -> Crs | None:
    """The registered CRS that adds an ellipsoidal height to this one, in the same axis order."""
    if horizontal.code.upper() not in listings():
        return None
    if horizontal.code == "OGC:CRS84" and "OGC:CRS84H" in listings():
        return from_code("OGC:CRS84h")
    with quiet_gdal():
        reference = _registered(horizontal.code)
        reference.PromoteTo3D(None)
        code = _code(_document(reference))
    return from_code(code) if code and code != horizontal.code else None


def spatial_reference(crs: Crs) -> Any:
    """The ``osr.SpatialReference`` of a CRS that has a place. Call it inside ``quiet_gdal``."""
    from osgeo import osr

    reference = _parse(crs.wkt or crs.ground.mapped.wkt)
    if crs.wkt or crs.vertical is None:
        return reference
    if crs.vertical.own is None:
        reference.PromoteTo3D(None)
        return reference
    compound = osr.SpatialReference()
    own = crs.vertical.own
    compound.SetCompoundCS(f"{crs.ground.name} + {own.name}", reference, _parse(own.wkt))
    return compound


def full_wkt(crs: Crs) -> str:
    with quiet_gdal():
        return crs.wkt or _wkt(spatial_reference(crs))


def document_of(text: str) -> Document:
    """The PROJJSON of a WKT that we hold."""
    with quiet_gdal():
        return _document(_parse(text))


def projection_text(document: Document) -> str:
    """The PROJ string of a projected CRS, or nothing if PROJ cannot run its method."""
    with quiet_gdal():
        try:
            return str(_load(_without(document, "id", "ids", "wkt")).ExportToProj4() or "")
        except RuntimeError:
            return ""


@lru_cache(maxsize=_CACHED)
def _from_wkt(text: str) -> Crs:
    with quiet_gdal():
        try:
            return _build(_document(_parse(text)))
        except RuntimeError as error:
            raise problems.BAD_WKT.error(detail=error) from None


def _engineering(code: str) -> Crs:
    """Older PROJ databases, and GDAL's list of the newer ones, leave out EPSG's site grids."""
    for row in table("engineering"):
        if code.upper() == f"EPSG:{row['epsg']}":
            axes = tuple(
                Axis(Role.LENGTH, row[key], row[key], row[f"{key}_direction"], METRE)
                for key in ("first", "second")
            )
            return Crs(code.upper(), row["name"], axes)
    raise problems.UNKNOWN_CRS.error(name=code)


def _reference(method: str, text: str) -> Any:
    from osgeo import gdal, osr

    reference = osr.SpatialReference()
    if getattr(reference, method)(text):
        raise RuntimeError(gdal.GetLastErrorMsg())
    return reference


def _registered(code: str) -> Any:
    """Exactly this CRS. GDAL likes to swap a deprecated one for a successor with other numbers."""
    from osgeo import gdal

    urn = "urn:ogc:def:crs:" + code.replace(":", "::", 1)
    if not hasattr(gdal, "config_option"):  # Before 3.7, asking by URN is enough.
        return _reference("SetFromUserInput", urn)
    with gdal.config_option("OSR_USE_NON_DEPRECATED", "NO"):
        return _reference("SetFromUserInput", urn)


def _parse(text: str) -> Any:
    return _reference("ImportFromWkt", text)


def _load(document: Document) -> Any:
    return _reference("SetFromUserInput", json.dumps(document))


def _document(reference: Any) -> Document:
    text = reference.ExportToPROJJSON()
    document: Document = json.loads(text or "{}")
    if not document.get("type", "").endswith("CRS"):
        raise RuntimeError
    document["wkt"] = _wkt(reference)
    return document


def _wkt(reference: Any) -> str:
    return str(reference.ExportToWkt(["FORMAT=WKT2_2019", "MULTILINE=NO"]))


def _code(document: Document) -> str:
    """The code that a definition claims, or else its name's, if it truly is that CRS.

    QGIS would take a claim on trust. The parts of a compound CRS may have only their names.
    """
    claim: Document = document.get("id") or next(iter(document.get("ids", ())), {})
    claimed = listings().get(f"{claim.get('authority')}:{claim.get('code')}".upper())
    options = ["CRITERION=EQUIVALENT", "IGNORE_DATA_AXIS_TO_SRS_AXIS_MAPPING=YES"]
    for code in [claimed.code] if claimed else codes_named(document.get("name", "")):
        if _registered(code).IsSame(_load(document), options):
            return code
    return ""


def _without(document: Document, *keys: str) -> Document:
    return {key: value for key, value in document.items() if key not in keys}


def _core(document: Document) -> Document:
    """The CRS itself, where it is bound to a transformation."""
    core: Document = document["source_crs"] if document["type"] == "BoundCRS" else document
    return core


def _rebind(document: Document, core: Document) -> Document:
    bound = document["type"] == "BoundCRS"
    return {**_without(document, "wkt"), "source_crs": core} if bound else core


def _build(document: Document, code: str = "") -> Crs:
    core = _core(document)
    kind = core["type"]
    has_place = "Geo" in kind or "Projected" in kind
    if not code and (has_place or kind in ("VerticalCRS", "CompoundCRS")):
        code = _code(document)
        if code:
            return from_code(code)
        document = _document(_load(_rebind(document, _without(core, "id", "ids", "wkt"))))
    name, text = core["name"], document.get("wkt", "")
    if kind == "CompoundCRS":
        whole = combine([_build(part) for part in core["components"]])
        return whole._replace(code=code, name=name, wkt=text, whole=True)
    axes = tuple(_axis(axis, core, has_place) for axis in core["coordinate_system"]["axis"])
    if kind == "VerticalCRS":
        own = Crs(code, name, (axes[0]._replace(slot=2),), wkt=text, bounds=_bounds(core))
        return own._replace(
            vertical=Vertical(Surface.GRAVITY, own.axes[0], _named_datum(core)[0], own)
        )
    if not has_place:
        return Crs(code, name, axes, wkt=text)
    if axes[0].direction.startswith("geocentric"):
        return _geocentric(document, code, axes)
    if len(axes) == 2:
        return _horizontal(document, code, axes).crs
    reference = _load(document)
    reference.DemoteTo2D(None)
    flat = _build(_document(reference)).ground
    height = axes[2]._replace(slot=2)
    vertical = Vertical(Surface.ELLIPSOID, height)
    return Crs(code, name, (*flat.axes, height), flat, vertical, wkt=text)


def _geocentric(document: Document, code: str, axes: tuple[Axis, ...]) -> Crs:
    core = _core(document)
    if [axis.direction[-1] for axis in axes] != ["X", "Y", "Z"]:
        raise RuntimeError(", ".join(axis.direction for axis in axes))
    geographic = {
        **_without(core, "id", "ids", "wkt", "remarks"),
        "type": "GeographicCRS",
        "coordinate_system": _LATITUDE_LONGITUDE,
    }
    base = _build(_rebind(document, geographic)).ground.base
    axes = tuple(axis._replace(slot=slot) for slot, axis in enumerate(axes))
    return Crs(code, core["name"], axes, base, Vertical(Surface.ELLIPSOID), True, document["wkt"])


def _horizontal(document: Document, code: str, axes: tuple[Axis, ...]) -> Horizontal:
    from osgeo import osr

    core = _core(document)
    reference = _load(document)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    order = [abs(number) for number in reference.GetDataAxisToSRSAxisMapping()]
    axes = tuple(axis._replace(slot=order.index(i + 1)) for i, axis in enumerate(axes))
    parent: Horizontal | None = None
    if "base_crs" in core:
        base = {"type": "GeographicCRS", **core["base_crs"]}
        parent = _build(_rebind(document, base)).ground.base
        datum = parent.datum
    else:
        datum = _datum(document)
        if not (code.startswith("EPSG:") or datum.shift):
            parent = _epsg_geographic(reference, datum)
    return Horizontal(
        code,
        document["wkt"],
        core["name"],
        axes,
        parent.datum if parent else datum,
        _bounds(core),
        "base_crs" in core,
        parent,
    )


def _epsg_geographic(reference: Any, datum: Datum) -> Horizontal | None:
    """EPSG's geographic CRS on this very datum. PROJ's own matches go by the ellipsoid too."""
    matches = [m for m, _ in reference.FindMatches() if m.GetAuthorityName(None) == "EPSG"]
    for code in ["4326", *(match.GetAuthorityCode(None) for match in matches)]:
        crs = from_code(f"EPSG:{code}")
        if not crs.notes and crs.ground.datum[:4] == datum[:4]:
            return crs.ground
    return None


def _named_datum(core: Document) -> tuple[str, Document]:
    datum = core.get("datum") or core["datum_ensemble"]
    return datum["name"].removesuffix(" ensemble"), datum


def _datum(document: Document) -> Datum:
    name, datum = _named_datum(_core(document))
    ellipsoid = datum["ellipsoid"]
    major = _measure(ellipsoid.get("semi_major_axis") or ellipsoid["radius"], 1)
    if ellipsoid.get("inverse_flattening"):
        minor = major * (1 - 1 / ellipsoid["inverse_flattening"])
    else:
        minor = _measure(ellipsoid.get("semi_minor_axis", major), 1)
    meridian = _measure(datum.get("prime_meridian", {}).get("longitude", 0), DEGREE)
    shift = tuple(
        parameter["value"] if not isinstance(parameter["value"], str) else math.inf
        for parameter in document.get("transformation", {}).get("parameters", ())
    )
    dynamic = datum.get("type", "").startswith("Dynamic")
    return Datum(name, round(major, 5), round(minor, 5), round(meridian, 9), dynamic, shift)


def _measure(value: Any, size: float) -> float:
    """A PROJJSON measure in the unit that it has by default, whose factor is ``size``."""
    if isinstance(value, dict):
        return float(value["value"] * _factor(value["unit"]) / size)
    return float(value)


def _factor(unit: Any) -> float:
    return _PLAIN_UNITS[unit] if isinstance(unit, str) else float(unit.get("conversion_factor", 1))


def _axis(axis: Document, core: Document, has_place: bool) -> Axis:
    if core["coordinate_system"]["subtype"] == "TemporalDateTime":
        return TIME
    unit, direction = axis.get("unit", "unity"), axis["direction"]
    name = unit if isinstance(unit, str) else unit["name"]
    kind = {"degree": "AngularUnit", "metre": "LinearUnit"}.get(unit if unit == name else "")
    kind = kind or ("" if isinstance(unit, str) else unit["type"])
    if not 1e-12 < _factor(unit) < 1e12:
        raise RuntimeError(name)
    measure = make_unit(name, _factor(unit), angular=kind == "AngularUnit")
    if kind == "AngularUnit" and has_place:
        role = Role.LATITUDE if direction in ("north", "south") else Role.LONGITUDE
    elif kind == "LinearUnit":
        role = Role.VERTICAL if direction in ("up", "down") else Role.LENGTH
    else:
        role, measure = Role.OTHER, Unit(name, 1.0, name if name.isalpha() else "")
    abbreviation = re.match(r"[^\W\d_]*", axis["abbreviation"])  # EPSG has E(X) and the like.
    return Axis(role, axis["name"], abbreviation[0] if abbreviation else "", direction, measure)


def _bounds(core: Document) -> Bounds | None:
    """The area of use. Of several, one that spans them all."""
    boxes = [usage["bbox"] for usage in core.get("usages", [core]) if "bbox" in usage]
    keys = ("west_longitude", "south_latitude", "east_longitude", "north_latitude")
    areas = [Bounds(*(float(box[key]) for key in keys)) for box in boxes]
    if len(areas) < 2 or any(area.west > area.east for area in areas):
        return max(areas, key=lambda area: area.width, default=None)
    west, south, east, north = zip(*areas)
    return Bounds(min(west), min(south), max(east), max(north))

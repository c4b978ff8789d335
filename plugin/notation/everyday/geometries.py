"""A point in WKT, PostGIS's EWKT or GeoJSON, which all put east before north."""

from __future__ import annotations

import re

from ..arrangement import Order
from ..model import Numbers, Text
from ..scanner import Scanner
from . import problems
from .points import Point, angular_point, grid_point
from .terms import plain_term

_N = r"[-+]?(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][-+][0-9]{1,2})?"
_SRID = r"(?:SRID=(?P<srid>[0-9]{1,9});\s*)?"
_WKT = re.compile(
    rf"""{_SRID} POINT\ ?(?P<kind>ZM|Z|M)?\s*
    \(\s* (?P<x>{_N})\s+(?P<y>{_N}) (?:\s+(?P<z>{_N}|nan))? (?:\s+(?P<m>{_N}|nan))? \s*\)""",
    re.IGNORECASE | re.VERBOSE,
)
_OTHER_WKT = re.compile(
    rf"{_SRID}(?:(?:(?:MULTI)?(?:LINESTRING|POLYGON)|MULTIPOINT|GEOMETRYCOLLECTION) ?Z?M?\s*\("
    r"|POINT ?Z?M? EMPTY)",
    re.IGNORECASE,
)
_TYPE = r'"type"\s*:\s*"Point"'
_GEOJSON = re.compile(
    rf"""(?:\{{\s*)? (?:{_TYPE}\s*,\s*)? "coordinates"\s*:\s*
    \[\s* (?P<x>{_N})\s*,\s*(?P<y>{_N}) (?:\s*,\s*(?P<z>{_N}))? \s*\]
    (?:\s*,\s*{_TYPE})? \s*[}},]?""",
    re.VERBOSE,
)


def read_geometry(scanner: Scanner, start: int, end: int, grid: bool) -> Point | None:
    """None if the text is none of these. Raises ``Iso6709Error``."""
    text = scanner.text
    match = _WKT.fullmatch(text, start, end) or _GEOJSON.fullmatch(text, start, end)
    if not match:
        if _OTHER_WKT.match(text, start, end):
            raise scanner.error(problems.OTHER_GEOMETRY, start, end)
        return None
    found = match.groupdict("")
    measured = found.get("kind", "").upper() == "M"
    groups = "xyz" if found["z"][-1:].isdigit() and not measured else "xy"
    terms = [plain_term(match, group) for group in groups]
    for idle in "z" * measured + "m":
        if found.get(idle):
            scanner.ignore(*match.span(idle))
    if found.get("srid"):
        crs = Text(f"EPSG:{found['srid']}", scanner.span(*match.span("srid")))
        point = grid_point(scanner, terms, Order.EAST_FIRST)._replace(numbers=Numbers.XY, crs=crs)
    elif grid or max(term.width(text) for term in terms[:2]) > 3:
        point = grid_point(scanner, terms, Order.EAST_FIRST)._replace(numbers=Numbers.XY)
    else:
        point = angular_point(scanner, terms, Order.EAST_FIRST)
        if match.re is _GEOJSON:  # RFC 7946 4
            point = point._replace(crs=Text("EPSG:4326", scanner.span(start, end)))
    return point._replace(bare=False)

"""The built-in identifiers: codes, URNs, URLs, WKT and names. None is ever fetched or opened."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from ..notation.messages import Iso6709Error
from ..notation.model import Form, Role
from ..notation.scanner import FOLD
from . import WGS_84, problems, vn2000, wkt
from .catalogue import codes_named, listings
from .definitions import from_code, from_wkt, full_wkt, twin_3d
from .model import Crs, combine
from .tables import table

AUTHORITIES = ("EPSG", "ESRI", "IGNF", "OGC", "NKG", "IAU_2015", "ISOGR")

_AUTHORITY = "(?P<authority>{})".format("|".join(AUTHORITIES))
_CODE = r"(?P<code>[A-Z0-9][A-Z0-9_.]{0,39})"
_NUMBER = r"(?P<code>[0-9]{1,9})"
_SITE = r"https?://(?:(?:www|api|apps)\.)?"
_PATTERNS = [
    (re.compile(pattern, re.IGNORECASE | re.ASCII), authority)
    for pattern, authority in (
        (rf"{_AUTHORITY} ?::? ?{_CODE}", ""),
        (rf"(?P<authority>EPSG|ESRI|ISOGR)[-_ ]?{_NUMBER}", ""),
        (rf"urn:(?:x-)?ogc:def:crs:{_AUTHORITY}:(?:[0-9.]*:)?{_CODE}", ""),
        (
            rf"{_SITE}(?:opengis\.net|epsg\.org)/def/crs/{_AUTHORITY}/[0-9.]+/{_CODE}"
            r"(?:/gml|/wkt)?/?",
            "",
        ),
        (rf"{_SITE}opengis\.net/def/crs/IAU/2015/{_NUMBER}/?", "IAU_2015"),
        (rf"{_SITE}epsg\.org/crs_{_NUMBER}(?:/[^/]*)?", "EPSG"),
        (rf"{_SITE}epsg\.org/(?:crs/(?:gml|wkt)/id|api/v1/CoordRefSystem)/{_NUMBER}/?", "EPSG"),
        (rf"{_SITE}epsg\.io/{_NUMBER}(?:\.[a-z0-9]+)?/?", "EPSG"),
        (rf"{_SITE}registre\.ign\.fr/ign/IGNF/crs/IGNF/{_CODE}/?", "IGNF"),
        (
            rf"{_SITE}geodetic\.isotc211\.org/register/geodetic/items/{_NUMBER}(?:/gml|/wkt)?/?",
            "ISOGR",
        ),
    )
]
_COMPOUND_CODE = re.compile(
    r"([A-Z_0-9]+):([A-Z0-9_.]+) ?\+ ?(?:([A-Z_0-9]+):)?([A-Z0-9_.]+)", re.IGNORECASE | re.ASCII
)
_COMPOUND_URN = re.compile(r"urn:ogc:def:crs,(crs:[^,]+),(crs:[^,]+)", re.IGNORECASE)
_COMPOUND_URL = re.compile(rf"{_SITE}opengis\.net/def/crs-compound\?1=([^&]+)&2=([^&]+)")
_VN_2000_ZONE = re.compile(r"VN[-_ ]?2000 ?:(.*)", re.IGNORECASE | re.DOTALL)
_STANDARD_FORM = re.compile(r"https?://\S+|urn:\S+|[^:]+:[^:]+", re.IGNORECASE)
COMMON_NAMES = {
    "wgs84": WGS_84,
    "wgs1984": WGS_84,
    "crs84": "OGC:CRS84",
    "84": "OGC:CRS84",  # what is left of CRS84 after a 2008 string's own "CRS"
    "vn2000": vn2000.GEOGRAPHIC,
    "etrs89": "EPSG:4258",
    "nad83": "EPSG:4269",
    "nad27": "EPSG:4267",
    "gda94": "EPSG:4283",
    "gda2020": "EPSG:7844",
    "jgd2000": "EPSG:4612",
    "jgd2011": "EPSG:6668",
    "gsk2011": "EPSG:7683",
}


class Hint(NamedTuple):
    """What the string shows, for a name that several CRSs of one datum share."""

    free_text: bool = False
    dimension: int = 2
    angular: bool = True


def is_standard(identifier: str) -> bool:
    """Whether the identifier has one of the forms of 2022 5.5."""
    if wkt.is_wkt(identifier):
        return not wkt.is_first_version(identifier)
    return _STANDARD_FORM.fullmatch(identifier) is not None


def is_zone_name(identifier: str) -> bool:
    """Whether it is one like ``VN-2000:108-15``, which we read but no one else would."""
    return _VN_2000_ZONE.fullmatch(identifier.translate(FOLD)) is not None


def built_in(identifier: str, hint: Hint) -> Crs | None:
    """The CRS, or None if the identifier has no built-in form. Raises if it has, but is wrong."""
    if wkt.is_wkt(identifier):
        return from_wkt(identifier)
    text = identifier.translate(FOLD)
    zone = _VN_2000_ZONE.fullmatch(text)
    if zone and not (hint.free_text and "(" in text):  # The brackets may hold its code.
        name, _, height = zone[1].partition("+")
        crs = vn2000.find_zone(name.strip())
        code = height if ":" in height else f"EPSG:{height}"
        return compound([crs, _coded(code)], text) if height else crs
    if parts := _split_compound(text):
        return compound([_coded(part) for part in parts], text)
    if code := _code_in(text):
        return _registered(code)
    codes = codes_named(text) if hint.free_text else []
    if len(codes) < 2 and (code := COMMON_NAMES.get(re.sub("[-_: ]", "", text).lower(), "")):
        crs = from_code(code)
        return (hint.dimension == 3 and twin_3d(crs.ground)) or crs
    return choose([from_code(code) for code in codes], text, hint) if codes else None


def compound(parts: list[Crs], name: str) -> Crs:
    if not complementary(parts):
        raise problems.NOT_COMPOUND.error(name=name)
    return combine(parts)


def write_identifier(crs: Crs, form: Form) -> str:
    """A CRS with no code is written as WKT2, and one with no URL by its code or name."""
    authority = crs.code.partition(":")[0]
    if not crs.code or (form is Form.WKT and crs.wkt and authority in AUTHORITIES):
        return wkt.for_writing(full_wkt(crs))
    urls = [_url(code) for code in _split_compound(crs.code) or [crs.code]]
    if form is not Form.URL or not all(urls):
        return crs.code
    if len(urls) > 1:
        return f"http://www.opengis.net/def/crs-compound?1={urls[0]}&2={urls[1]}"
    return urls[0]


def write_urn(crs: Crs) -> str:
    """The ``srsName`` of an XML tuple."""
    codes = _split_compound(crs.code) or [crs.code]
    if not all(code.partition(":")[0] in AUTHORITIES and "+" not in code for code in codes):
        return write_identifier(crs, Form.SHORT)
    parts = [f"crs:{code.replace(':', '::')}" for code in codes]
    return "urn:ogc:def:" + "crs," * (len(parts) > 1) + ",".join(parts)


@cache
def isogr_codes() -> dict[str, str]:
    return {f"ISOGR:{row['isogr']}": f"EPSG:{row['epsg']}" for row in table("isogr")}


def _url(code: str) -> str:
    """Nothing, for a register that has no URLs: ESRI, NKG or the user's."""
    authority, _, number = code.partition(":")
    if "+" in code:
        return ""
    if authority == "IGNF":
        return f"http://registre.ign.fr/ign/IGNF/crs/IGNF/{number}"
    folder = {"EPSG": "EPSG/0", "OGC": "OGC/1.3", "IAU_2015": "IAU/2015"}.get(authority)
    folder = "OGC/0" if code == "OGC:CRS84h" else folder
    return f"http://www.opengis.net/def/crs/{folder}/{number}" if folder else ""


def _code_in(text: str) -> str:
    for pattern, authority in _PATTERNS:
        if match := pattern.fullmatch(text):
            return f"{authority or match['authority'].upper()}:{match['code']}"
    return ""


def _coded(text: str) -> Crs:
    return _registered(_code_in(text.strip()) or text)


def _registered(code: str) -> Crs:
    if code not in isogr_codes():
        return from_code(code)
    try:
        return from_code(isogr_codes()[code])
    except Iso6709Error:
        raise problems.NEWER_CRS.error(name=code, code=isogr_codes()[code]) from None


def _split_compound(text: str) -> list[str]:
    if match := _COMPOUND_CODE.fullmatch(text):
        first, second = match[1].upper(), (match[3] or match[1]).upper()
        if not match[3] and match[4].isdecimal() and f"{first}:{match[4]}" not in listings():
            second = "EPSG"  # as in IGNF:RGF93G+5720, which older files have
        named = match[3] or match[4].isdecimal() or f"{second}:{match[4]}".upper() in listings()
        if named and first in AUTHORITIES and second in AUTHORITIES:
            return [f"{first}:{match[2]}", f"{second}:{match[4]}"]
    if match := _COMPOUND_URN.fullmatch(text):
        return [f"urn:ogc:def:{part}" for part in match.groups()]
    match = _COMPOUND_URL.fullmatch(text)
    return list(match.groups()) if match else []


def complementary(parts: list[Crs]) -> bool:
    """Whether no two parts give the same thing."""
    axes = [axis for part in parts for axis in part.axes]
    # A geocentric Z is no height, and ISO 19111's example E.7 has one beside it.
    slots = [(axis.slot, axis.direction == "geocentricZ") for axis in axes if axis.slot is not None]
    times = sum(axis.role is Role.TIME for axis in axes)
    return len(slots) == len(set(slots)) and times < 2 and len(axes) <= 4


def choose(named: list[Crs], name: str, hint: Hint) -> Crs:
    """One name often stands for a datum's 2D, 3D and geocentric CRS alike."""
    alike = [crs for crs in named if any(axis.angular for axis in crs.axes) == hint.angular]
    fitting = [crs for crs in alike if len(crs.axes) == hint.dimension] or alike or named
    if len(fitting) > 1:
        raise problems.AMBIGUOUS_CRS.error(name=name, choices=", ".join(c.code for c in fitting))
    return fitting[0]

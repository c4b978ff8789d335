"""VN-2000: its zones by province and meridian, and the mistakes that are made with it."""

from __future__ import annotations

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from ..notation.messages import Message
from . import problems
from .definitions import document_of, from_code
from .model import Crs, Horizontal
from .tables import table

GEOGRAPHIC = "EPSG:4756"
HON_DAU = "EPSG:5727"
UTM_ZONES = {"48": "EPSG:3405", "49": "EPSG:3406"}
DATUM = "Vietnam 2000"

_NAME = re.compile(r"vn[-_ ]?2000|vietnam[-_ ]?2000", re.IGNORECASE)
_MERIDIAN = re.compile(r"(1[0-9][0-9])(?:(?:[-°d]([0-9][0-9])'?)|[.,]([0-9]{1,6})°?|°)?e?")
_UTM = re.compile(r"(?:utm)?(?:zone)?(4[89])n?")
_TITLE = re.compile(r"^(?:tinh|thanhpho|tp)|(?:city|province)$")
_NICKNAMES = {"hcm": "hochiminh", "saigon": "hochiminh", "daclac": "daklak", "baccan": "backan"}


class Province(NamedTuple):
    name: str
    current: bool  # whether it is one of the 34 of July 2025
    meridian: float
    code: str
    merged_into: str
    uncertain: bool


@cache
def provinces() -> tuple[Province, ...]:
    return tuple(
        Province(
            row["province"],
            row["period"] == "new",
            float(row["meridian"]),
            f"EPSG:{row['epsg']}",
            row["merged_into"],
            row["uncertain"] == "yes",
        )
        for row in table("provinces")
    )


@cache
def zones() -> dict[float, str]:
    """The code of each 3° zone, by its central meridian. No province uses the first."""
    found = {102.0: "EPSG:5896"} | {province.meridian: province.code for province in provinces()}
    return dict(sorted(found.items()))


def meridian_text(meridian: float) -> str:
    return f"{int(meridian)}°{round(meridian % 1 * 60):02}'"


def search_key(text: str) -> str:
    """Letters and digits alone, in lower case and without diacritics."""
    plain = unicodedata.normalize("NFKD", text.casefold().replace("đ", "d").replace("ð", "d"))
    return "".join(character for character in plain if character.isalnum())


def province_key(text: str) -> str:
    """The search key of a province's name, without a title such as "TP."."""
    key = _TITLE.sub("", search_key(text))
    return _NICKNAMES.get(key, key)


def caution(province: Province) -> Message | None:
    """A warning about a merged province whose parts had other meridians."""
    parts = [
        f"{part.name} {meridian_text(part.meridian)}"
        for part in provinces()
        if province.current
        and part.merged_into == province.name
        and part.meridian != province.meridian
    ]
    if not parts:
        return None
    return problems.MERGED_ZONE.note(
        province=province.name, meridian=meridian_text(province.meridian), parts=", ".join(parts)
    )


def find_zone(text: str) -> Crs:
    """The CRS that follows ``VN-2000:`` in an identifier."""
    compact = "".join(text.lower().split())
    if utm := _UTM.fullmatch(compact):
        return from_code(UTM_ZONES[utm[1]])
    if (match := _MERIDIAN.fullmatch(compact)) and int(match[2] or 0) < 60:
        meridian = float(f"{match[1]}.{match[3] or 0}") + int(match[2] or 0) / 60
        if meridian in zones():
            return from_code(zones()[meridian])
    key = province_key(text)
    named = [province for province in provinces() if search_key(province.name) == key]
    if not named:
        raise problems.UNKNOWN_ZONE.error(name=text)
    old, new = named[0], named[-1]
    if old.meridian != new.meridian:
        raise problems.CHANGED_ZONE.error(
            province=new.name,
            old=old.code,
            old_meridian=meridian_text(old.meridian),
            new=new.code,
            new_meridian=meridian_text(new.meridian),
        )
    warning = caution(new)
    return from_code(new.code).noting(warning) if warning else from_code(new.code)


def looks_northing_first(horizontal: Horizontal, x: float, y: float) -> bool:
    """Whether x is one of Vietnam's northings and y an easting, as surveyors write them."""
    grid = horizontal.datum.name == DATUM and horizontal.projected and bool(horizontal.code)
    grid = grid and horizontal.site is None
    return grid and 900_000 < x < 2_700_000 and 100_000 < y < min(900_000, x - 200_000)


@lru_cache(maxsize=256)
def missing_shift(horizontal: Horizontal) -> Message | None:
    """A warning about a home-made VN-2000 CRS that is in effect WGS 84."""
    datum = horizontal.datum
    if horizontal.code or datum.name == DATUM or any(datum.shift) or datum.semi_major != 6378137:
        return None
    document = document_of(horizontal.wkt)
    conversion = document.get("source_crs", document).get("conversion", {})
    values = {p["name"]: p["value"] for p in conversion.get("parameters", ())}
    meridian = round(values.get("Longitude of natural origin", 0), 6)
    scale = values.get("Scale factor at natural origin")
    code = None
    if (scale, values.get("False easting")) == (0.9999, 500_000):
        code = zones().get(meridian)
    if not code and _NAME.search(f"{horizontal.name} {horizontal.base.name} {datum.name}"):
        code = {105: UTM_ZONES["48"], 111: UTM_ZONES["49"]}.get(meridian, GEOGRAPHIC)
    return problems.UNSHIFTED.note(crs=horizontal.name, code=code) if code else None

"""The list of CRSs in PROJ's database, by code and by name."""

from __future__ import annotations

import unicodedata
from functools import cache
from typing import NamedTuple

from ..host.compat import quiet_gdal


class Listing(NamedTuple):
    code: str
    name: str
    area: str
    deprecated: bool


def name_key(name: str) -> str:
    """What two spellings of one name share."""
    return "".join(unicodedata.normalize("NFKC", name).casefold().split())


@cache
def listings() -> dict[str, Listing]:
    """Every CRS, by its code in upper case."""
    from osgeo import osr

    with quiet_gdal():
        found = [
            Listing(f"{i.auth_name}:{i.code}", i.name, i.area_name or "", bool(i.deprecated))
            for i in osr.GetCRSInfoListFromDatabase(None)
        ]
    return {listing.code.upper(): listing for listing in found}


def codes_named(name: str) -> list[str]:
    """The current CRSs with exactly this name: EPSG's, or failing those any other's."""
    codes = _names().get(name_key(name), [])
    return [code for code in codes if code.startswith("EPSG:")] or codes


@cache
def _names() -> dict[str, list[str]]:
    names: dict[str, list[str]] = {}
    for listing in listings().values():
        if not listing.deprecated:
            names.setdefault(name_key(listing.name), []).append(listing.code)
    return names

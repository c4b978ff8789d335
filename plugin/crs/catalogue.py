"""The list of CRSs in PROJ's database, by code and by name."""

from __future__ import annotations

import unicodedata
from functools import cache
from typing import NamedTuple

from ..host.compat import quiet_gdal
from . import database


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


def codes_aliased(name: str) -> list[str]:
    """The current CRSs of which this is another or a former name at EPSG."""
    return _aliases().get(name_key(name), [])


def every_name() -> list[tuple[str, str]]:
    """EPSG's names and aliases of its current CRSs, each with the code."""
    current = [listing for listing in listings().values() if not listing.deprecated]
    names = [(listing.name, listing.code) for listing in current if listing.code[:5] == "EPSG:"]
    return names + [(alias, code) for alias, codes in _aliases().items() for code in codes]


@cache
def _aliases() -> dict[str, list[str]]:
    aliases: dict[str, list[str]] = {}
    for alias, code in sorted(set(database.aliases())):
        listing = listings().get(code)
        # A bare number is the ISO registry's, and would be taken for an EPSG code.
        if listing and not listing.deprecated and not alias.isdecimal():
            codes = aliases.setdefault(name_key(alias), [])
            codes += [] if code in codes else [code]
    return aliases


@cache
def _names() -> dict[str, list[str]]:
    names: dict[str, list[str]] = {}
    for listing in listings().values():
        if not listing.deprecated:
            names.setdefault(name_key(listing.name), []).append(listing.code)
    return names

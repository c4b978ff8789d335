"""Completes a PROJJSON record with what PROJ's database holds beside the definition.

A CRS's record names its datum, coordinate system and conversion, but leaves out their codes, scopes
and areas. An operation's record loses its code and method where PROJ rewrites it for a grid.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

from .database import ask
from .definitions import Document

_INVERSE = "Inverse of "
_DATUM_TABLES = ("geodetic_datum", "vertical_datum", "engineering_datum")
_CRS_TABLES = ("geodetic_crs", "projected_crs", "vertical_crs", "engineering_crs")
_USAGES = """
    SELECT scope.scope, extent.description, west_lon, south_lat, east_lon, north_lat FROM usage
    JOIN extent ON (extent.auth_name, extent.code) = (usage.extent_auth_name, usage.extent_code)
    JOIN scope ON (scope.auth_name, scope.code) = (usage.scope_auth_name, usage.scope_code)
    WHERE object_table_name = :table AND object_auth_name = :authority AND object_code = :code
"""
_SIDES = ("west_longitude", "south_latitude", "east_longitude", "north_latitude")
_TITLES = {
    "EPSG": "EPSG Geodetic Parameter Dataset (IOGP)",
    "ESRI": "Esri Projection Engine database",
    "IGNF": "IGNF register (IGN France)",
    "NKG": "Nordic Geodetic Commission transformations",
}


class Citation(NamedTuple):
    """The source of a code (ISO 19111 Table 13)."""

    title: str
    edition: str
    date: str


# Whether a row of a table has the numbers of the record that bears its name or code.
Fits = Callable[[str, Document], bool]
# Each question opens the database, and a long list of operations repeats its steps.
_ask = lru_cache(maxsize=4096)(ask)


def citation_of(authority: str) -> Citation | None:
    """An authority without a dataset of its own is cited through PROJ's, if PROJ knows it."""
    facts = dict(_ask("SELECT key, value FROM metadata"))
    if authority in _TITLES and f"{authority}.DATE" in facts:
        edition = facts.get(f"{authority}.VERSION", "")
        return Citation(_TITLES[authority], edition, facts[f"{authority}.DATE"])
    if _ask("SELECT 1 FROM crs_view WHERE auth_name = :name LIMIT 1", name=authority):
        return Citation(f"{authority} (PROJ)", facts.get("PROJ.VERSION", ""), "")
    return None


def complete_crs(document: Document, fits: Fits) -> None:
    """For one CRS that is not compound, and whose code, if it has one, is truly its own."""
    base = document.get("base_crs", document)
    datum = base.get("datum") or base.get("datum_ensemble") or {}
    conversion = document.get("conversion", {})
    row = _crs_row(document)
    _link(document.get("coordinate_system", {}), row, "coordinate_system_")
    _link(conversion, row, "conversion_")
    if row.get("geodetic_crs_code"):
        row = _crs_row({"id": _reference(row, "geodetic_crs_")})
    _link(datum, row, "datum_")
    _complete_datum(datum, fits)
    _identify(conversion, ("conversion",), fits)


def _crs_row(document: Document) -> Document:
    tables = _CRS_TABLES if "id" in document else ()
    return next((row for table in tables for row in _rows(table, document)), {})


def _link(part: Document, row: Document, prefix: str) -> None:
    """Give a part of a CRS the code that the CRS's row has for it."""
    if row.get(f"{prefix}code"):
        part["id"] = _reference(row, prefix)


def engineering_datum(code: str) -> Document:
    """The datum of one of EPSG's site grids. Older databases have none."""
    authority, _, number = code.partition(":")
    for row in _rows("engineering_crs", {"id": {"authority": authority, "code": number}}):
        datum = {"id": _reference(row, "datum_")}
        _complete_datum(datum, _always)
        return datum
    return {}


def complete_operation(step: Document) -> None:
    """For a conversion, a transformation or a concatenated operation, in either direction."""
    kinds = ("helmert_transformation", "grid_transformation", "other_transformation")
    row = _identify(step, ("conversion", *kinds, "concatenated_operation"), _always)
    if row is None:
        return
    step["version"] = row.get("operation_version")
    step.setdefault("accuracy", row.get("accuracy"))
    if row.get("method_code") and "id" not in step.get("method", {}):
        step["method"] = {"name": row["method_name"], "id": _reference(row, "method_")}


def _always(_table: str, _row: Document) -> bool:
    return True


def _complete_datum(datum: Document, fits: Fits) -> None:
    if row := _identify(datum, _DATUM_TABLES, fits):
        datum.setdefault("name", row["name"])
        datum.setdefault("anchor", row.get("anchor"))
        datum["publication_date"] = row.get("publication_date")


def _identify(document: Document, tables: tuple[str, ...], fits: Fits) -> Document | None:
    """Give a record its code, scope and area, and return its row."""
    for table in tables:
        for row in _rows(table, document):
            if not fits(table, row):
                document.pop("id", None)
                return None
            document.setdefault("id", _reference(row))
            found = _ask(_USAGES, table=table, authority=row["auth_name"], code=row["code"])
            if found:
                document["usages"] = [
                    {"scope": scope, "area": area, "bbox": dict(zip(_SIDES, sides))}
                    for scope, area, *sides in found
                ]
            return row
    return None


def _rows(table: str, document: Document) -> Iterator[Document]:
    """By the record's code or, if it has none, by its exact name: EPSG's current row first."""
    # A table's name cannot be a parameter. All of them are this module's own.
    query = " ".join(["SELECT * FROM", table, "WHERE"])
    name = document.get("name", "").removeprefix(_INVERSE)
    if code := document.get("id"):
        authority = code["authority"].rpartition("(")[2].strip(")")  # as in INVERSE(EPSG)
        condition = "auth_name = :authority AND code = :code"
        rows = _ask(f"{query} {condition}", authority=authority, code=str(code["code"]))
    elif name.lower() not in ("", "unknown", "unnamed"):
        condition = "name IN (:name, :name || ' ensemble') ORDER BY auth_name != 'EPSG', deprecated"
        rows = _ask(f"{query} {condition}", name=name)
    else:
        return
    columns = [name for (name,) in _ask("SELECT name FROM pragma_table_info(:table)", table=table)]
    yield from (dict(zip(columns, row)) for row in rows)


def _reference(row: Document, prefix: str = "") -> Document:
    return {"authority": row[f"{prefix}auth_name"], "code": row[f"{prefix}code"]}

"""Completes a PROJJSON record with what PROJ's database holds beside the definition.

A CRS's record names its datum, coordinate system and conversion, but leaves out their codes, scopes
and areas. An operation's record loses its code and method where PROJ rewrites it for a grid.
"""

from __future__ import annotations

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


def citation_of(authority: str) -> Citation:
    """An authority without a dataset of its own is cited through PROJ's."""
    facts = dict(ask("SELECT key, value FROM metadata"))
    if authority in _TITLES and f"{authority}.DATE" in facts:
        edition = facts.get(f"{authority}.VERSION", "")
        return Citation(_TITLES[authority], edition, facts[f"{authority}.DATE"])
    return Citation(f"{authority} (PROJ)", facts.get("PROJ.VERSION", ""), "")


def complete_crs(document: Document) -> None:
    """For one CRS that is not compound."""
    base = document.get("base_crs", document)
    if datum := base.get("datum") or base.get("datum_ensemble"):
        _complete_datum(datum)
    if conversion := document.get("conversion"):
        _identify(conversion, ("conversion",))
    if "id" in document and "coordinate_system" in document:
        for table in _CRS_TABLES:
            for row in _rows(table, document):
                document["coordinate_system"]["id"] = _reference(row, "coordinate_system_")


def engineering_datum(code: str) -> Document:
    """The datum of one of EPSG's site grids. Older databases have none."""
    authority, _, number = code.partition(":")
    for row in _rows("engineering_crs", {"id": {"authority": authority, "code": number}}):
        datum = {"id": _reference(row, "datum_")}
        _complete_datum(datum)
        return datum
    return {}


def complete_operation(step: Document) -> None:
    """For a conversion, a transformation or a concatenated operation, in either direction."""
    kinds = ("helmert_transformation", "grid_transformation", "other_transformation")
    row = _identify(step, ("conversion", *kinds, "concatenated_operation"))
    if row is None:
        return
    step["version"] = row.get("operation_version")
    step.setdefault("accuracy", row.get("accuracy"))
    if row.get("method_code") and "id" not in step.get("method", {}):
        step["method"] = {"name": row["method_name"], "id": _reference(row, "method_")}


def _complete_datum(datum: Document) -> None:
    if row := _identify(datum, _DATUM_TABLES):
        datum.setdefault("name", row["name"])
        datum.setdefault("anchor", row.get("anchor"))
        datum["publication_date"] = row.get("publication_date")


def _identify(document: Document, tables: tuple[str, ...]) -> Document | None:
    """Give a record its code, scope and area, and return its row."""
    for table in tables:
        for row in _rows(table, document):
            document.setdefault("id", _reference(row))
            found = ask(_USAGES, table=table, authority=row["auth_name"], code=row["code"])
            document["usages"] = [
                {"scope": scope, "area": area, "bbox": dict(zip(_SIDES, sides))}
                for scope, area, *sides in found
            ]
            return row
    return None


def _rows(table: str, document: Document) -> list[Document]:
    """By the record's code or, if it has none, by its exact name among EPSG's."""
    # A table's name cannot be a parameter. All of them are this module's own.
    query = " ".join(["SELECT * FROM", table, "WHERE auth_name = :authority AND"])
    if code := document.get("id"):
        authority = code["authority"].rpartition("(")[2].strip(")")  # as in INVERSE(EPSG)
        rows = ask(f"{query} code = :code", authority=authority, code=str(code["code"]))
    else:
        name = document.get("name", "").removeprefix(_INVERSE)
        rows = ask(f"{query} name = :name AND NOT deprecated", authority="EPSG", name=name)
    columns = [name for (name,) in ask("SELECT name FROM pragma_table_info(:table)", table=table)]
    return [dict(zip(columns, row)) for row in rows]


def _reference(row: Document, prefix: str = "") -> Document:
    return {"authority": row[f"{prefix}auth_name"], "code": row[f"{prefix}code"]}

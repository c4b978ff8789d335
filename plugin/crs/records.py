"""What PROJ's database holds on CRSs and operations, as plain PROJJSON. The one user of pyproj."""

from __future__ import annotations

import math
import warnings
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any, NamedTuple, TypeVar

from . import problems
from .definitions import Document
from .provenance import complete_crs, complete_operation

Result = TypeVar("Result")


class Candidate(NamedTuple):
    """One way from a CRS to another. Each step has its ``version`` where the database has one."""

    document: Document
    steps: list[Document]
    missing_grids: list[str]


def crs_record(wkt: str, *, vetted: bool) -> Document:
    """The CRS, with the scope and area that its datum and its projection have of their own."""

    def find(pyproj: Any) -> Document:
        return _completed(pyproj, pyproj.CRS.from_wkt(wkt).to_json_dict(), vetted=vetted)

    return _with_pyproj(find)


def candidates(source_wkt: str, target_wkt: str) -> list[Candidate]:
    """The operations that PROJ knows, best first, including those that lack a grid."""

    def find(pyproj: Any) -> list[Candidate]:
        ends = map(pyproj.CRS.from_wkt, (source_wkt, target_wkt))
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Best transformation is not available")
            group = pyproj.transformer.TransformerGroup(*ends)
        found = [(transformer, []) for transformer in group.transformers] + [
            (operation, [grid.short_name for grid in operation.grids if not grid.available])
            for operation in group.unavailable_operations
        ]
        return [_candidate(pyproj, item, grids) for item, grids in found]

    return _with_pyproj(find)


def _with_pyproj(work: Callable[[Any], Result]) -> Result:
    """On a thread that Python started, since pyproj 3.7 crashes QGIS on one of Qt's."""

    def run() -> Result:
        try:
            import pyproj
        except ImportError:
            raise problems.NO_PYPROJ.error() from None
        try:
            return work(pyproj)
        except pyproj.exceptions.ProjError as error:
            raise problems.BAD_WKT.error(detail=error) from None

    with ThreadPoolExecutor(1) as pool:
        return pool.submit(run).result()


def _completed(pyproj: Any, document: Document, *, vetted: bool) -> Document:
    """``vetted`` says that the code, if there is one, is known to be truly this CRS's."""
    if "source_crs" in document:  # a CRS that carries its own shift to WGS 84
        _completed(pyproj, document["source_crs"], vetted=False)
        return document
    crs = pyproj.CRS.from_json_dict(document)
    if not vetted and _claims_falsely(pyproj, crs, document):
        del document["id"]
    if "components" in document:
        parts, vetted = map(_identified, crs.sub_crs_list), "id" in document
        document["components"] = [_completed(pyproj, part, vetted=vetted) for part in parts]
    elif "id" in document and document["id"]["authority"] in pyproj.get_authorities():
        complete_crs(document, lambda _table, _row: True)
    else:
        complete_crs(document, lambda table, row: _fits(pyproj, crs, table, row))
    return document


def _claims_falsely(pyproj: Any, crs: Any, document: Document) -> bool:
    """A WKT that was edited by hand often keeps the code of the CRS that it was made from."""
    claim = document.get("id")
    if not claim or claim["authority"] not in pyproj.get_authorities():
        return False
    try:
        registered = pyproj.CRS.from_authority(claim["authority"], claim["code"])
    except pyproj.exceptions.CRSError:
        return True
    return not registered.equals(crs, ignore_axis_order=True)


def _fits(pyproj: Any, crs: Any, table: str, row: Document) -> bool:
    """It keeps the names of the datum and the projection too, whatever their numbers are now."""
    if table == "conversion":
        known = pyproj.crs.CoordinateOperation.from_authority(row["auth_name"], row["code"])
        return bool(known == crs.coordinate_operation)
    if (table == "geodetic_datum") != bool(crs.ellipsoid):
        return False
    if not crs.ellipsoid:
        return bool(crs.is_vertical) == (table == "vertical_datum")
    known = pyproj.crs.Ellipsoid.from_authority(row["ellipsoid_auth_name"], row["ellipsoid_code"])
    return math.isclose(known.semi_major_metre, crs.ellipsoid.semi_major_metre) and math.isclose(
        known.semi_minor_metre, crs.ellipsoid.semi_minor_metre
    )


def _identified(crs: Any) -> Document:
    document: Document = crs.to_json_dict()
    if code := crs.to_authority(min_confidence=100):
        return dict(type(crs).from_authority(*code).to_json_dict())
    return document


def _candidate(pyproj: Any, operation: Any, grids: list[str]) -> Candidate:
    document = operation.to_json_dict()
    steps = document.get("steps", [document])
    for record in (*steps, *([document] if "steps" in document else [])):
        complete_operation(record)
    if document.get("accuracy") is None and operation.accuracy >= 0:
        document["accuracy"] = operation.accuracy
    return Candidate(document, [part for step in steps for part in _unmerged(pyproj, step)], grids)


def _unmerged(pyproj: Any, step: Document) -> list[Document]:
    """PROJ merges the steps of a change of heights into one, and keeps only their names."""
    if "id" in step or " + " not in step["name"]:
        return [step]
    parts, pending = [], ""
    for piece in step["name"].split(" + "):  # A step's own name may hold a plus too.
        pending = f"{pending} + {piece}" if pending else piece
        named: Document = {"name": pending}
        complete_operation(named)
        if code := named.get("id"):
            found = pyproj.crs.CoordinateOperation.from_authority(code["authority"], code["code"])
            record = found.to_json_dict()
            for part in record.get("steps", [record])[:: -1 if pending != found.name else 1]:
                complete_operation(part)
                parts.append({**part, "reversed": pending != found.name})
            pending = ""
    return [step] if pending else parts

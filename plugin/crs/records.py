"""What PROJ's database holds on CRSs and operations, as plain PROJJSON. The one user of pyproj."""

from __future__ import annotations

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


def crs_record(wkt: str) -> Document:
    """The CRS, with the scope and area that its datum and its projection have of their own."""
    return _with_pyproj(lambda pyproj: _completed(pyproj, pyproj.CRS.from_wkt(wkt).to_json_dict()))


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
        return [_candidate(item.to_json_dict(), grids) for item, grids in found]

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


def _completed(pyproj: Any, document: Document) -> Document:
    if "components" in document:
        parts = pyproj.CRS.from_json_dict(document).sub_crs_list
        document["components"] = [_completed(pyproj, _identified(part)) for part in parts]
    elif "source_crs" in document:  # a CRS that carries its own shift to WGS 84
        _completed(pyproj, document["source_crs"])
    else:
        complete_crs(document)
    return document


def _identified(crs: Any) -> Document:
    document: Document = crs.to_json_dict()
    if code := crs.to_authority(min_confidence=100):
        return dict(type(crs).from_authority(*code).to_json_dict())
    return document


def _candidate(document: Document, grids: list[str]) -> Candidate:
    steps = document.get("steps", [document])
    for record in (*steps, *([document] if "steps" in document else [])):
        complete_operation(record)
    return Candidate(document, steps, grids)

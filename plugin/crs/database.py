"""What PROJ's database holds, and neither QGIS nor GDAL passes on."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

_ALIASES = """
    SELECT alt_name, auth_name || ':' || code FROM alias_name
    WHERE source = 'EPSG' AND table_name LIKE '%crs'
"""
_GEOID_CRSS = """
    SELECT geodetic.auth_name || ':' || geodetic.code
    FROM vertical_datum datum
    JOIN vertical_crs vertical
        ON (vertical.datum_auth_name, vertical.datum_code) = (datum.auth_name, datum.code)
    JOIN grid_transformation model
        ON (model.target_crs_auth_name, model.target_crs_code) = (vertical.auth_name, vertical.code)
    JOIN geodetic_crs geodetic
        ON (geodetic.auth_name, geodetic.code) = (model.source_crs_auth_name, model.source_crs_code)
    WHERE datum.name IN (:name, :name || ' ensemble') AND NOT model.deprecated
    ORDER BY model.accuracy IS NULL, model.accuracy
"""
_METHOD_PARAMETERS = """
    SELECT param1_name, param2_name, param3_name, param4_name, param5_name, param6_name, param7_name
    FROM conversion WHERE auth_name = 'EPSG' AND method_name = :name COLLATE NOCASE LIMIT 1
"""


def aliases() -> list[tuple[str, str]]:
    """EPSG's other and former names of CRSs, each with the CRS's code."""
    return ask(_ALIASES)


@lru_cache(maxsize=256)
def geoid_crss(vertical_datum: str) -> tuple[str, ...]:
    """The CRSs whose ellipsoidal heights a geoid model ties to this datum, the best first."""
    return tuple(dict.fromkeys(code for (code,) in ask(_GEOID_CRSS, name=vertical_datum)))


def method_parameters(method: str) -> list[str]:
    """The names of the parameters of one of EPSG's projection methods."""
    return [name for row in ask(_METHOD_PARAMETERS, name=method) for name in row if name]


def ask(query: str, **values: str) -> list[Any]:
    """No rows, if the database cannot be found or has a layout that we do not know."""
    path = _path()
    if path is None:
        return []
    try:
        with closing(sqlite3.connect(path)) as connection:
            return connection.execute(query, values).fetchall()
    except sqlite3.Error:
        return []


@cache
def _path() -> Path | None:
    from osgeo import osr

    paths = (Path(folder, "proj.db") for folder in osr.GetPROJSearchPaths() or ())
    return next(filter(Path.is_file, paths), None)

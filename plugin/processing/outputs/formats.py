"""How QGIS's file formats are written, and what they hold, which is found out by trying."""

from __future__ import annotations

import contextlib
import math
import os
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsPoint,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QDateTime

from ...host.compat import make_field, quiet_gdal

GEOPACKAGE, SQLITE, SHAPEFILE, SQL_DUMP = "GPKG", "SQLite", "ESRI Shapefile", "PGDUMP"
DATABASES = (GEOPACKAGE, SQLITE)
FLATGEOBUF, GEOJSON = "FlatGeobuf", ("GeoJSON", "GeoJSONSeq")
CSV = "CSV"
SPREADSHEETS = (CSV, "XLSX", "ODS")

# Options for the file and for its layer, where QGIS's own would lose something.
_FILE_OPTIONS = {"GPX": {"GPX_USE_EXTENSIONS": "YES"}}  # or it takes no fields
_LAYER_OPTIONS = {FLATGEOBUF: {"SPATIAL_INDEX": "NO"}}  # or it sorts rows, and drops some
_SHAPEFILE_PARTS = "shp shx dbf prj qpj cpg qix sbn sbx idm ind"
_SIDE_SUFFIXES = {
    ".shp": _SHAPEFILE_PARTS,
    ".dbf": _SHAPEFILE_PARTS,
    ".tab": "dat map id ind",
    ".mif": "mid",
    ".gml": "xsd gfs",
    ".csv": "csvt",
}
_TRIAL_TEXT = 5000


def driver_of(path: Path) -> str:
    if path.suffix.lower() == ".mif":
        return "MapInfo MIF"  # QGIS would write a .mif.tab
    return str(QgsVectorFileWriter.driverForExtension(path.suffix)) if path.suffix else ""


def side_files(path: Path, driver: str) -> list[Path]:
    """The files that belong to ``path``, and would spoil a new one if they were left."""
    if driver in DATABASES:
        return [Path(f"{path}-{part}") for part in ("wal", "shm", "journal")]
    suffixes = _SIDE_SUFFIXES.get(path.suffix.lower(), "").split() if driver else []
    files = (path.with_suffix(f".{case}") for part in suffixes for case in (part, part.upper()))
    return [file for file in files if file != path]


def holds_several_layers(driver: str) -> bool:
    return driver in (*DATABASES, "XLSX", "ODS", "OpenFileGDB", "FileGDB")


def save_options(
    driver: str, for_file: Mapping[str, str] | None = None, **for_layer: str
) -> QgsVectorFileWriter.SaveVectorOptions:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = driver, "UTF-8"
    options.datasourceOptions = _merged(
        QgsVectorFileWriter.defaultDatasetOptions(driver),
        {**_FILE_OPTIONS.get(driver, {}), **(for_file or {})},
    )
    options.layerOptions = _merged(
        QgsVectorFileWriter.defaultLayerOptions(driver),
        {**_LAYER_OPTIONS.get(driver, {}), **for_layer},
    )
    return options


def _merged(defaults: list[str], ours: Mapping[str, str]) -> list[str]:
    """An empty default is left out: on QGIS 3.22, "SRID=" costs an SQLite file its CRS."""
    options = {**dict(option.split("=", 1) for option in defaults), **ours}
    return [f"{name}={value}" for name, value in options.items() if value]


@contextlib.contextmanager
def opened(uri: str, provider: str = "ogr") -> Iterator[QgsVectorLayer]:
    """A layer that lets go of its file when the block ends. It may be invalid."""
    options = QgsVectorLayer.LayerOptions(False, False)
    options.skipCrsValidation = True
    with quiet_gdal():
        layer = QgsVectorLayer(uri, "", provider, options)
        try:
            yield layer
        finally:
            if provider == "ogr" and layer.isValid():
                layer.dataProvider().reloadData()  # or QGIS's pool of readers keeps the file open
            sip.delete(layer)


@cache
def longest_text(driver: str, suffix: str) -> int | None:
    found = _try(driver, suffix, "x" * _TRIAL_TEXT, QgsPoint(1, 1)) if driver else None
    kept = max((str(value).count("x") for value in found.attributes()), default=0) if found else 0
    return kept if 1 < kept < _TRIAL_TEXT else None


@cache
def holds_moments(driver: str, suffix: str) -> bool:
    """Whether a field of dates with times comes back at all."""
    found = _try(driver, suffix, QDateTime(2001, 2, 3, 4, 5), QgsPoint(1, 1))
    return found is None or found.fields().lookupField("trial") >= 0


@cache
def holds_missing_heights(driver: str, suffix: str) -> bool:
    """Others refuse a NaN, write it as text or as zero, or drop the whole geometry."""
    if driver in ("", *DATABASES, *SPREADSHEETS):
        return True
    found = _try(driver, suffix, "x", QgsPoint(1, 1, math.nan, wkbType=QgsWkbTypes.Type.PointZ))
    if found is None or not found.hasGeometry():
        return False
    point = found.geometry().vertexAt(0)
    return bool(point.is3D() and math.isnan(point.z()))


def _try(driver: str, suffix: str, value: object, point: QgsPoint) -> QgsFeature | None:
    """What comes back of one feature, from a file in memory."""
    if driver in DATABASES:
        return None
    folder = f"/vsimem/iso6709-{os.urandom(6).hex()}"
    path, fields = f"{folder}/trial{suffix}", QgsFields()
    fields.append(make_field("trial", "text" if isinstance(value, str) else "datetime"))
    feature = QgsFeature(fields)
    feature.setAttributes([value])
    feature.setGeometry(QgsGeometry(point.clone()))
    crs, transforms = QgsCoordinateReferenceSystem("EPSG:4326"), QgsCoordinateTransformContext()
    with quiet_gdal():
        writer = QgsVectorFileWriter.create(
            path, fields, point.wkbType(), crs, transforms, save_options(driver)
        )
        if not writer.hasError():
            writer.addFeature(feature)
        sip.delete(writer)
        names = gdal.ReadDir(folder) or []
        with opened(f"{folder}/{names[0]}" if len(names) == 1 else path) as layer:
            found = next(layer.getFeatures(), None) if layer.isValid() else None
        if any(b"nan" in _start_of(f"{folder}/{name}").lower() for name in names):
            found = None  # GDAL reads its own "nan", but other programs do not.
        with contextlib.suppress(RuntimeError):
            gdal.RmdirRecursive(folder)
    return found


def _start_of(path: str) -> bytes:
    with contextlib.suppress(RuntimeError):
        file = gdal.VSIFOpenL(path, "rb")
        if file is not None:
            start = gdal.VSIFReadL(1, _TRIAL_TEXT, file)
            gdal.VSIFCloseL(file)
            return bytes(start or b"")
    return b""

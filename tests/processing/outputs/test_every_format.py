"""Every algorithm that writes, to every format that QGIS offers, in good times and bad.

Each run ends in one of two ways. All the rows are there and in their places, as GDAL and pyproj
read them, or there is a clear error and the folder is as it was.
"""

import re
import shutil
from pathlib import Path

import pytest
from osgeo import gdal, ogr
from pyproj import CRS, Transformer
from qgis.core import QgsApplication, QgsProcessingException, QgsVectorFileWriter

from iso6709_tools.plugin.host.compat import quiet_gdal
from support import EXAMPLE_REGISTER, ROOT, Log, make_layer, metres_apart, run, table_of

pytestmark = pytest.mark.usefixtures("plugin")

POINTS = [(105.8542, 21.0285), (105.8642, 21.0285), (105.8642, 21.0385)]
TEXTS = [f"+{y}+{x}CRSWGS_84/" for x, y in POINTS]
SUFFIXES = [*QgsVectorFileWriter.supportedFormatExtensions(), "mif", "dbf"]
NO_GEOMETRY = ("csv", "xlsx", "ods", "sql")
# These must work, since an error in every case would keep the promise too.
DEPENDABLE = ("gpkg", "shp", "geojson", "fgb", "gml", "kml", "sqlite", "tab", "csv", "xlsx", "ods")
CLEAR = r"was not written\. .*(Save|save) as |Cannot write "


def points_with(field, values):
    rows = [(f"Point({x} {y})", value) for (x, y), value in zip(POINTS, values)]
    return make_layer("Point", "EPSG:4326", f"field={field}:string(0)", rows)


def inputs(name, folder):
    """The parameters of an algorithm, and the places that its features must have."""
    if name == "importfile":
        (folder / "in.csv").write_text("\n".join(["text", *TEXTS]))
        return {"INPUT": str(folder / "in.csv")}, POINTS
    if name == "importvideos":
        for copy in "abc":
            shutil.copy(VIDEO, folder / f"{copy}{VIDEO.suffix}")
        return {"FOLDER": str(folder)}, POINTS[:1] * 3
    if name == "cornertable":
        ring = ", ".join(f"{x} {y}" for x, y in (*POINTS, POINTS[0]))
        return {"INPUT": make_layer("Polygon", "EPSG:4326", "", [(f"Polygon(({ring}))",)])}, POINTS
    layer = table_of(*TEXTS) if name == "fieldtopoints" else points_with("text", TEXTS)
    return {"INPUT": layer, "FIELD": "text"}, POINTS


VIDEO = ROOT / "tests" / "fixtures" / "videos" / "xmp-only.mp4"
READERS = ["importfile", "fieldtopoints", "importvideos"]
WRITERS = [*READERS, "addstrings", "convert", "validate", "cornertable"]


def test_no_algorithm_is_left_out():
    algorithms = QgsApplication.processingRegistry().providerById("iso6709").algorithms()
    assert {a.name() for a in algorithms if a.destinationParameterDefinitions()} == {
        *WRITERS,
        *(name for name, _, _ in FILES),
    }


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def rows_in(path):
    """The place of each row in WGS 84, or None."""
    if path.endswith(".sql"):
        return [None] * Path(path).read_text("utf-8").count("\nINSERT INTO")
    with quiet_gdal():
        gdal.SetConfigOption("OGR_XLSX_HEADERS", "FORCE")
        gdal.SetConfigOption("OGR_ODS_HEADERS", "FORCE")
        dataset = ogr.Open(path)
        layer = dataset.GetLayer(0)
        shapes = [row.GetGeometryRef() and row.GetGeometryRef().Clone() for row in layer]
        gdal.SetConfigOption("OGR_XLSX_HEADERS", None)
        gdal.SetConfigOption("OGR_ODS_HEADERS", None)
        if not any(shapes):
            return shapes
        crs = CRS(layer.GetSpatialRef().ExportToWkt())
    if crs.is_geographic and crs.ellipsoid.semi_major_metre == 6378137 and "VN" not in crs.name:
        return [(shape.GetX(), shape.GetY()) for shape in shapes]
    to_wgs_84 = Transformer.from_crs(crs, 4326, always_xy=True).transform
    return [to_wgs_84(shape.GetX(), shape.GetY()) for shape in shapes]


def assert_whole(path, places, suffix):
    found = rows_in(path)
    assert len(found) == len(places)
    if suffix not in NO_GEOMETRY and places[0]:
        assert max(metres_apart(*a, *b) for a, b in zip(found, places)) < 0.1


def attempt(folder, name, log=None, **parameters):
    """The results, or else the error, once it is seen that nothing has changed."""
    before, log = contents(folder), log or Log()
    try:
        outcome = run(name, log, **parameters)
    except QgsProcessingException as error:
        outcome = str(error)
    if isinstance(outcome, str) or log.isCanceled():
        assert contents(folder) == before
    assert not list(folder.glob("~*"))
    return outcome


def cancelling():
    log = Log()
    log.progressChanged.connect(lambda done: done > 50 and log.cancel())
    return log


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "out").mkdir()
    return tmp_path / "out"


@pytest.mark.parametrize("suffix", SUFFIXES)
@pytest.mark.parametrize("name", WRITERS)
def test_a_layer_is_whole_or_as_it_was(name, suffix, folder, files_limited_to, read_only):
    parameters, places = inputs(name, folder.parent)
    path = folder / f"out.{suffix}"
    parameters["OUTPUT"] = str(path)
    if suffix != "gdb":
        path.write_text("old")

    outcome = attempt(folder, name, **parameters)
    if isinstance(outcome, str):
        assert suffix not in DEPENDABLE, outcome
        assert re.search(CLEAR, outcome)
    else:
        assert_whole(outcome["OUTPUT"], places, suffix)
        largest = max(len(data or b"") for data in contents(folder).values())
        with files_limited_to(largest // 2):
            assert "The disk is full" in attempt(folder, name, **parameters)
    with read_only(folder):
        assert "Cannot write" in attempt(folder, name, **parameters)
    log = cancelling()
    outcome = attempt(folder, name, log, **parameters)
    assert "cancelled" in log.errors[0] if log.isCanceled() else re.search(CLEAR, outcome)


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_rejected_rows_are_all_there_or_nothing_is_written(suffix, folder, files_limited_to):
    parameters = {
        "INPUT": table_of(*TEXTS, "bad", "worse"),
        "FIELD": "text",
        "OUTPUT": str(folder / "out.geojson"),
        "REJECTED": str(folder / f"rejected.{suffix}"),
    }
    with files_limited_to(100):
        assert re.search(CLEAR, attempt(folder, "fieldtopoints", **parameters))
    outcome = attempt(folder, "fieldtopoints", **parameters)
    if isinstance(outcome, str):
        assert suffix not in set(DEPENDABLE) - {"fgb"}, outcome  # Older GDALs need a geometry.
        assert re.search(CLEAR, outcome)
    else:
        assert_whole(outcome["REJECTED"], [None] * 2, suffix)


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_vn_2000_is_in_its_place_or_refused(suffix, folder):
    parameters, places = inputs("fieldtopoints", folder)
    path = str(folder / f"out.{suffix}")
    outcome = attempt(folder, "fieldtopoints", TARGET_CRS="EPSG:3405", OUTPUT=path, **parameters)
    if isinstance(outcome, str):
        assert suffix not in set(DEPENDABLE) - {"tab"}, outcome
        assert re.search(CLEAR, outcome)
    else:
        assert_whole(outcome["OUTPUT"], places, suffix)


@pytest.mark.parametrize("suffix", [*DEPENDABLE, "sql", "gpx"])
def test_on_a_disk_that_really_fills(suffix, small_disk):
    texts = [f"+21.{n:04}+105.{n * 7919 % 10000:04}/" for n in range(1200)]
    path = small_disk / f"out.{suffix}"
    path.write_text("old")
    (small_disk / "ballast").write_bytes(bytes(shutil.disk_usage(small_disk).free - 8192))
    error = attempt(
        small_disk, "fieldtopoints", INPUT=table_of(*texts), FIELD="text", OUTPUT=str(path)
    )
    assert "The disk is full" in error


@pytest.mark.parametrize("suffix", [*DEPENDABLE, "mif", "geojsonl", "sql", "gpx"])
def test_a_file_that_is_cut_anywhere_is_not_delivered(suffix, folder, files_limited_to):
    layer = table_of(*(f"+21.{n:04}+105.{n * 7919 % 10000:04}/" for n in range(400)))
    parameters = {"INPUT": layer, "FIELD": "text", "OUTPUT": str(folder / f"out.{suffix}")}
    run("fieldtopoints", **parameters)
    largest = max(map(len, contents(folder).values()))
    # Drivers are least likely to report the loss of the last few bytes.
    for size in (4100, largest // 2, largest - 3):
        with files_limited_to(size):
            assert "The disk is full" in attempt(folder, "fieldtopoints", **parameters)


FILES = [
    *(("exportfile", "OUTPUT", suffix) for suffix in ("csv", "txt", "xlsx", "xml")),
    *(("cornertable", "FILE", suffix) for suffix in ("csv", "xlsx", "html")),
    ("validate", "REPORT", "html"),
    ("describecrs", "REPORT", "html"),
    ("describeoperation", "REPORT", "html"),
    ("publishregister", "REPORT", "html"),
]


@pytest.mark.parametrize(("name", "output", "suffix"), FILES)
def test_a_file_is_whole_or_as_it_was(name, output, suffix, folder, files_limited_to, read_only):
    path = folder / f"out.{suffix}"
    path.write_text("old")
    parameters = {**inputs(name, folder.parent)[0], output: str(path)}
    if name.startswith(("describe", "publish")):
        parameters.update(CRS="EPSG:4756", SOURCE_CRS="EPSG:4756", TARGET_CRS="EPSG:4326")
        parameters.update(REGISTER=EXAMPLE_REGISTER)
    with files_limited_to(50):
        assert "The disk is full" in attempt(folder, name, **parameters)
    with read_only(folder):
        assert "Cannot write" in attempt(folder, name, **parameters)
    log = Log()
    log.cancel()
    assert output not in attempt(folder, name, log, **parameters)
    assert attempt(folder, name, **parameters)[output] == str(path)
    assert path.stat().st_size > 50

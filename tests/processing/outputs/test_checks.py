"""What a format changes is said, with a count. What it would lose or move is refused."""

import pytest
from qgis import processing
from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from support import Outcome, make_layer, read, run, write

pytestmark = pytest.mark.usefixtures("plugin")

SQUARE = "(0 0 5, 0.1 0 5, 0.1 0.1 5, 0 0.1 5, 0 0 5)"
HOLE = "(0.02 0.02 5, 0.02 0.04 5, 0.04 0.04 5, 0.02 0.02 5)"


def saved(path, fields, rows, kind="Point", shape="Point(105 21)"):
    layer = make_layer(kind, "EPSG:4326", fields, [(shape, *row) for row in rows])
    return run("addstrings", INPUT=layer, OUTPUT=str(path))


def test_every_changed_value_is_counted(tmp_path):
    rows = [
        ("x" * 300 if n in (1234, 2001) else "x", 1e-30 if n == 7 else n / 7) for n in range(2100)
    ]
    log = saved(tmp_path / "a.shp", "field=a:string(0)&field=b:double(0,0)", rows).log
    assert [line[-3:] for line in log.warned("“a”") + log.warned("“b”")] == [" 2.", " 1."]


@pytest.mark.parametrize(
    "suffix", ["gpkg", "shp", "geojson", "fgb", "gml", "kml", "sqlite", "csv", "xlsx", "ods"]
)
def test_values_that_are_kept_raise_no_warning(tmp_path, suffix):
    kinds = ["string(0)", "integer", "double(0,0)", "boolean", "date", "datetime"]
    fields = "&".join(f"field=f{place}:{kind}" for place, kind in enumerate(kinds))
    day = QDate(2024, 2, 29)
    rows = [("Hà Nội, “007”", -7, 1 / 3, True, day, QDateTime(day, QTime(1, 2, 3))), [None] * 6]
    assert saved(tmp_path / f"a.{suffix}", fields, rows).log.warned("reads back") == []


@pytest.mark.parametrize("kind", ["Point", "LineString"])
def test_milliseconds_are_kept_or_missed_aloud(tmp_path, kind):
    moment = QDateTime.fromString("2024-05-06T07:08:09.123", Qt.DateFormat.ISODateWithMs)
    shape = "Point(1 2)" if kind == "Point" else "LineString(1 2, 3 4)"
    outcome = saved(tmp_path / "a.gpkg", "field=a:datetime", [(moment,)], kind, shape)
    (found,) = Outcome(OUTPUT=QgsVectorLayer(outcome["OUTPUT"])).column("a")
    assert (found.microsecond == 123000) != bool(outcome.log.warned("Values changed: 1"))


def test_a_name_that_is_cut_is_reported_and_stays_readable(tmp_path):
    outcome = saved(tmp_path / "a.shp", "field=Tên điểm đo:string", [("x",)])
    assert outcome.log.warned("“Tên điểm đo” is called “Tên đi”")


def test_a_name_that_breaks_kml_is_refused_or_kept(tmp_path):
    try:
        outcome = saved(tmp_path / "a.kml", 'field=a"b:string', [("mine",)])
    except QgsProcessingException as error:
        assert "Save as GeoPackage" in str(error)
        assert list(tmp_path.iterdir()) == []
    else:
        assert "mine" in next(QgsVectorLayer(outcome["OUTPUT"]).getFeatures()).attributes()


@pytest.mark.parametrize("suffix", ["tab", "mif"])
def test_mapinfo_is_refused_the_datum_that_it_would_drop(tmp_path, suffix):
    with pytest.raises(QgsProcessingException, match=r"cannot hold EPSG:4756.*GeoPackage"):
        read("+21+105CRSVN-2000/", OUTPUT=str(tmp_path / f"a.{suffix}"))


def test_rounding_is_reported(tmp_path):
    log = read("+21.0000004+105/", "+21+105/", OUTPUT=str(tmp_path / "a.tab")).log
    assert log.warned("by up to 0.045 m. Features changed: 1.")


def test_a_height_is_not_dropped(tmp_path):
    with pytest.raises(QgsProcessingException, match="height of feature 1"):
        write("EPSG:4326", "PointZ(105 21 10)", OUTPUT=str(tmp_path / "a.tab"))


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "fgb", "kml", "gml", "sqlite"])
def test_rings_may_be_turned_and_parts_gathered(tmp_path, suffix):
    layer = make_layer("PolygonZ", "EPSG:4326", "", [(f"PolygonZ({SQUARE}, {HOLE})",)])
    layer.dataProvider().addAttributes(make_layer("None", "", "field=a:string").fields())
    layer.updateFields()
    outcome = run("validate", INPUT=layer, FIELD="a", OUTPUT=str(tmp_path / f"a.{suffix}"))
    (feature,) = QgsVectorLayer(outcome["OUTPUT"]).getFeatures()
    assert feature.geometry().area() == pytest.approx(0.01 - 0.0002)
    assert outcome.log.warned("Features changed") == []


def test_a_hole_does_not_become_an_island(tmp_path):
    """GDAL's shapefiles do that to a hole that is not level with the ring round it."""
    shape = f"PolygonZ({SQUARE.replace(' 5', ' 1')}, {HOLE})"
    try:
        outcome = write("EPSG:4326", shape, RESOLUTION=1e3, OUTPUT=str(tmp_path / "a.shp"))
    except QgsProcessingException as error:
        assert "lose the geometry of feature 1" in str(error)
    else:
        (feature,) = QgsVectorLayer(outcome["OUTPUT"]).getFeatures()
        assert feature.geometry().area() == pytest.approx(0.01 - 0.0002)


def test_a_curve_that_is_straightened_is_reported(tmp_path):
    shape = "CircularString(0 0, 0.001 0.001, 0.002 0)"
    layer = make_layer("CircularString", "EPSG:4326", "field=a:string", [(shape, "x")])
    outcome = run("validate", INPUT=layer, FIELD="a", OUTPUT=str(tmp_path / "a.shp"))
    assert outcome.log.warned("does not keep curves")


def test_an_epoch_is_kept_or_missed_aloud(tmp_path):
    text = "+21+105@2020.5CRS2d<EPSG:9000>/"
    logs = [read(text, OUTPUT=str(tmp_path / name)).log for name in ("a.gpkg", "a.shp")]
    assert [len(log.warned("its epoch is 2020.5")) for log in logs] == [0, 1]


def test_a_fid_with_decimals_gives_way_to_the_key(tmp_path):
    outcome = saved(tmp_path / "a.gpkg", "field=fid:double", [(1.5,)])
    assert Outcome(OUTPUT=QgsVectorLayer(outcome["OUTPUT"])).column("fid_2") == [1.5]


def test_a_sheet_says_that_it_has_no_geometry(tmp_path):
    assert read("+21+105/", OUTPUT=str(tmp_path / "a.xlsx")).log.warned("no geometry")


@pytest.mark.parametrize("name", ["a.gpkg", "a.shp"])
def test_an_output_keeps_the_datum_of_heights_or_says_that_it_does_not(tmp_path, name):
    outcome = read("+52+5+10CRS3d<EPSG:9518>/", OUTPUT=str(tmp_path / name))
    kept = QgsVectorLayer(outcome["OUTPUT"]).crs().authid() == "EPSG:9518"
    assert bool(outcome.log.warned("Z is in EGM2008")) != kept


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "ods"])
@pytest.mark.parametrize("names", [("2020", "1.5"), ("field_2", "field_3"), ("Field2", "Field3")])
def test_a_header_is_known_whatever_the_fields_are_called(tmp_path, suffix, names):
    fields = "&".join(f"field={name}:integer" for name in names)
    text = names[0][:-1] + "1"
    layer = make_layer("None", "", f"field={text}:string&{fields}", [(None, "+21+105/", 7, 8)])
    outcome = run("fieldtopoints", INPUT=layer, FIELD=text, OUTPUT=str(tmp_path / f"a.{suffix}"))
    assert outcome["IMPORTED_COUNT"] == 1
    assert not outcome.log.warned("changes values") + outcome.log.warned("is called")


def test_an_empty_field_whose_name_is_cut_is_not_taken_for_its_neighbour(tmp_path):
    fields = "field=text:string&field=surveyed_by:string&field=surveyed_on_day:string"
    layer = make_layer("None", "", fields, [(None, "+21+105/", "Lan", None)])
    log = run("fieldtopoints", INPUT=layer, FIELD="text", OUTPUT=str(tmp_path / "a.shp")).log
    assert not log.warned("changes values")
    assert log.warned("“surveyed_by” is called “surveyed_b”")
    assert log.warned("“surveyed_on_day” is called “surveyed_o”")


@pytest.mark.parametrize(
    ("kind", "value", "suffix"),
    [
        ("double", float("nan"), "geojson"),
        ("double", float("nan"), "csv"),
        ("binary", None, "gpkg"),
    ],
)
def test_a_field_with_no_value_loses_nothing(tmp_path, kind, value, suffix):
    layer = make_layer("Point", "EPSG:4326", f"field=a:{kind}", [("Point(105 21)", value)])
    outcome = run("addstrings", INPUT=layer, OUTPUT=str(tmp_path / f"a.{suffix}"))
    assert outcome["EXPORTED_COUNT"] == 1
    assert not outcome.log.warned("changes values")


def test_a_shapefile_that_was_not_named_is_left_alone(tmp_path):
    other = read("+21+105/", OUTPUT=str(tmp_path / "a.shp"))["OUTPUT"]
    asked = read("+21+105/", "+22+106/", OUTPUT=str(tmp_path / "a.shz"))["OUTPUT"]
    assert [QgsVectorLayer(path).featureCount() for path in (other, asked)] == [1, 2]


def test_a_polygon_that_is_not_valid_is_kept_or_changed_aloud(tmp_path):
    shape = "Polygon((0 0,4 0,4 4,0 4,0 0),(5 5,6 5,6 6,5 5))"  # Its hole lies outside it.
    layer = make_layer("Polygon", "EPSG:4326", "field=a:string", [(shape, "x")])
    outcome = run("validate", INPUT=layer, FIELD="a", OUTPUT=str(tmp_path / "a.shp"))
    (meant,), (found,) = layer.getFeatures(), QgsVectorLayer(outcome["OUTPUT"]).getFeatures()
    assert found.geometry().constGet().nCoordinates() == 9
    is_changed = found.geometry().area() != meant.geometry().area()
    assert bool(outcome.log.warned("which rings are holes")) == is_changed


@pytest.mark.parametrize("name", ["validate", "convert", "fieldtopoints", "addstrings"])
@pytest.mark.parametrize("setting", ["GeometryAbortOnInvalid", "GeometrySkipInvalid"])
def test_a_polygon_that_crosses_itself_is_read_under_any_setting(name, setting):
    rows = [("Polygon((0 0,1 1,1 0,0 1,0 0))", "+21+105/")]
    layer, context = (
        make_layer("Polygon", "EPSG:4326", "field=a:string", rows),
        QgsProcessingContext(),
    )
    context.setInvalidGeometryCheck(getattr(QgsFeatureRequest.InvalidGeometryCheck, setting))
    parameters = {"INPUT": layer, "FIELD": "a", "OUTPUT": "memory:"}
    results = processing.run(f"iso6709:{name}", parameters, context=context)
    assert results["OUTPUT"].featureCount() == 1


@pytest.mark.parametrize("title", ["Points", "Lines", "Polygons"])
def test_an_import_is_loaded_under_the_name_of_its_shapes(tmp_path, title):
    path, context = tmp_path / "a.csv", QgsProcessingContext()
    path.write_text("iso6709\n+21+105/\n+22+105/\n+22+106/\n")
    output = QgsProcessingOutputLayerDefinition("memory:", QgsProject.instance())
    parameters = {"INPUT": str(path), "GEOMETRY": title.lower(), "OUTPUT": output}
    processing.run("iso6709:importfile", parameters, context=context, is_child_algorithm=True)
    assert [details.name for details in context.layersToLoadOnCompletion().values()] == [title]


def test_a_lone_field_with_a_space_in_its_name_stays_one_column(tmp_path):
    layer = make_layer("None", "", "field=Tọa độ:string", [(None, "+21+105/")])
    outcome = run("fieldtopoints", INPUT=layer, FIELD="Tọa độ", OUTPUT=str(tmp_path / "a.csv"))
    assert Outcome(OUTPUT=QgsVectorLayer(outcome["OUTPUT"])).rows() == [{"Tọa độ": "+21+105/"}]
    assert not outcome.log.warned("changes values")

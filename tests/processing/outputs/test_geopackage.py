"""A GeoPackage that was filled in bulk is one that SQLite, GDAL and QGIS take for their own."""

import math
import random
import sqlite3
from contextlib import closing

import pytest
from osgeo import ogr
from qgis.core import QgsFeature, QgsGeometry, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from iso6709_tools.plugin.processing.outputs.drafts import spatial_index
from support import make_layer, read, run

pytestmark = pytest.mark.usefixtures("plugin")


def ask(path, query):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(query).fetchall()


@pytest.mark.parametrize("count", [1, 51, 52, 6000])
def test_the_index_is_sound_and_finds_every_point(tmp_path, count, monkeypatch):
    monkeypatch.setattr(spatial_index, "_SORTED_AT_ONCE", 1500)
    chance = random.Random(count)
    points = [
        (chance.randrange(-9999, 9999) / 1e3, chance.randrange(9999) / 1e3) for _ in range(count)
    ]
    path = read(*(f"{y:+07.3f}{x:+08.3f}/" for x, y in points), OUTPUT=str(tmp_path / "a.gpkg"))[
        "OUTPUT"
    ]
    assert ask(path, "SELECT rtreecheck('rtree_a_geom'), count(*) FROM rtree_a_geom") == [
        ("ok", count)
    ]
    layer, (xs, ys) = QgsVectorLayer(path), zip(*points)
    assert layer.extent() == QgsRectangle(min(xs), min(ys), max(xs), max(ys))
    for x, y in points[:: count // 20 + 1]:
        near = {n for n, (a, b) in enumerate(points, 1) if x <= a <= x + 1 and y <= b <= y + 1}
        assert {f.id() for f in layer.getFeatures(QgsRectangle(x, y, x + 1, y + 1))} == near


def test_the_layer_can_be_edited_afterwards(tmp_path):
    texts = [f"+21.{n:03}+105/" for n in range(300)]
    layer = QgsVectorLayer(read(*texts, OUTPUT=str(tmp_path / "a.gpkg"))["OUTPUT"])
    feature = QgsFeature(layer.fields())
    feature.setGeometry(QgsGeometry.fromWkt("Point(1 2)"))
    assert layer.dataProvider().deleteFeatures(list(range(1, 201)))
    assert layer.dataProvider().addFeatures([feature])[0]
    assert [f.id() for f in layer.getFeatures(QgsRectangle(0, 0, 5, 5))] == [301]
    query = "SELECT rtreecheck('rtree_a_geom'), feature_count FROM gpkg_ogr_contents"
    assert ask(layer.source(), query) == [("ok", 101)]


@pytest.mark.parametrize(
    ("kind", "shape"),
    [
        ("PointZM", "POINT ZM (1 2 3 4)"),
        ("LineString", "LINESTRING (1 2,3 4)"),
        ("MultiPolygonZ", "MULTIPOLYGON Z (((1 2 5,3 2 6,3 4 7,1 2 5)))"),
    ],
)
def test_gdal_reads_the_shapes_and_the_values(tmp_path, kind, shape):
    moment = QDateTime.fromString("2024-05-06T07:08:09.125+07:00", Qt.DateFormat.ISODateWithMs)
    fields = "field=a:string&field=fid:integer&field=b:datetime&field=c:date&field=d:double"
    rows = [(shape, "Hà", 9, moment, QDate(2024, 2, 29), 1e-20), (None, None, 4, None, None, None)]
    layer = make_layer(kind, "EPSG:4326", fields, rows)
    path = run("validate", INPUT=layer, FIELD="a", OUTPUT=str(tmp_path / 'it\'s "a".gpkg'))[
        "OUTPUT"
    ]
    dataset = ogr.Open(path)
    bare, full = dataset.GetLayer(0)
    assert (bare.GetFID(), bare.GetGeometryRef(), bare["b"]) == (4, None, None)
    assert (full.GetFID(), full.GetGeometryRef().ExportToIsoWkt()) == (9, shape)
    assert [full[name] for name in "abcd"] == [
        "Hà",
        "2024/05/06 07:08:09.125+07",
        "2024/02/29",
        1e-20,
    ]
    dataset.GetLayer(0).SetSpatialFilterRect(0, 0, 5, 5)
    assert [feature.GetFID() for feature in dataset.GetLayer(0)] == [9]


def test_gdals_validator_passes_it(tmp_path):
    validator = pytest.importorskip("osgeo_utils.samples.validate_gpkg")
    texts = ["+21+105+10CRSWGS_84/", "+22+106CRSWGS_84/"] * 60
    path = read(*texts, DETAILS=True, OUTPUT=str(tmp_path / "a.gpkg"))["OUTPUT"]
    assert validator.check(path, abort_at_first_error=False) == []


def test_a_point_with_no_height_has_a_missing_one_in_a_table_with_heights(tmp_path):
    rows = [("PointZ(1 2 3)", "+21+105/"), ("Point(4 5)", "+21+105/")]
    layer = make_layer("PointZ", "EPSG:4326", "field=a:string", rows)
    path = run("validate", INPUT=layer, FIELD="a", OUTPUT=str(tmp_path / "a.gpkg"))["OUTPUT"]
    high, flat = (feature.geometry().vertexAt(0) for feature in QgsVectorLayer(path).getFeatures())
    assert (high.z(), flat.is3D(), math.isnan(flat.z())) == (3, True, True)

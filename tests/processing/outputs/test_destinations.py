"""Layers that go to files, whose formats have limits, and may be the input's own."""

import pytest
from pyproj import CRS
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate

from support import Outcome, make_layer, read, run, table_of, write

pytestmark = pytest.mark.usefixtures("plugin")


def opened(outcome):
    return Outcome(OUTPUT=QgsVectorLayer(outcome["OUTPUT"]))


@pytest.mark.parametrize(
    "output",
    [
        lambda stem: f"{stem}.gpkg",
        lambda stem: stem,
        lambda stem: f"ogr:dbname='{stem}.gpkg' table=\"a\" (geom)",
        lambda stem: QgsProperty.fromExpression(f"'{stem}' || '.gpkg'"),
        lambda stem: QgsProcessingOutputLayerDefinition(f"{stem}.gpkg"),
    ],
    ids=range(5),
)
def test_the_input_is_never_written_over(tmp_path, output):
    path = read("+21+105/", OUTPUT=str(tmp_path / "a.gpkg"))["OUTPUT"]
    with pytest.raises(QgsProcessingException, match="is the input"):
        run("addstrings", INPUT=path, OUTPUT=output(str(tmp_path / "a")))
    assert QgsVectorLayer(path).featureCount() == 1


def test_another_table_of_the_same_geopackage_is_fine(tmp_path):
    path = read("+21+105/", OUTPUT=str(tmp_path / "a.gpkg"))["OUTPUT"]
    run("addstrings", INPUT=f"{path}|layername=a", OUTPUT=f"ogr:dbname='{path}' table=\"b\" (geom)")
    assert [QgsVectorLayer(f"{path}|layername={name}").featureCount() for name in "ab"] == [1, 1]


def test_two_outputs_cannot_share_a_file(tmp_path):
    with pytest.raises(QgsProcessingException, match="Two outputs"):
        read("+21+105/", OUTPUT=str(tmp_path / "a.gpkg"), REJECTED=str(tmp_path / "a"))


def test_a_string_that_a_shapefile_would_cut_is_rejected(tmp_path):
    lines = [f"LineString({', '.join(['105 21'] * count)})" for count in (2, 12)]
    outcome = write("EPSG:4326", *lines, OUTPUT=str(tmp_path / "a.shp"))
    assert opened(outcome).column("iso6709") == ["+21.0000000+105.0000000CRSWGS_84/" * 2]
    assert "254 bytes" in outcome.column("iso_problem", "REJECTED")[0]


@pytest.mark.parametrize(
    ("suffix", "points"),
    [
        ("gpkg", [(105, 21, 10), (105, 22)]),
        ("shp", [(105, 21, 10)]),
        *((suffix, [(105, 21, 10)]) for suffix in ("geojson", "kml")),
    ],
)
def test_a_missing_height_is_kept_or_its_row_rejected(tmp_path, suffix, points):
    outcome = read(
        "+21+105+10CRSWGS_84/", "+22+105CRSWGS_84/", OUTPUT=str(tmp_path / f"a.{suffix}")
    )
    assert (opened(outcome).points(), outcome["REJECTED_COUNT"]) == (points, 2 - len(points))
    again = run("addstrings", INPUT=outcome["OUTPUT"], RESOLUTION=1e5)
    assert again.column("iso6709")[0] == "+21+105+10CRSWGS_84/"


def test_geojson_is_refused_a_crs_that_it_would_lose(tmp_path):
    wkt = CRS("+proj=tmerc +lon_0=15.1 +datum=WGS84").to_wkt()
    with pytest.raises(QgsProcessingException, match="Set TARGET_CRS"):
        read(f"+100+5000000CRS2d<{wkt}>/", OUTPUT=str(tmp_path / "a.geojson"))


def test_a_format_that_transforms_keeps_its_own_crs_when_it_is_loaded(tmp_path, monkeypatch):
    from qgis import processing

    # As in a headless run: the iface of pytest-qgis has no layer tree for QGIS 3.40 to ask.
    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)
    parameters = {"INPUT": table_of("+500000+0CRS2d<EPSG:32648>/"), "FIELD": "text"}
    processing.runAndLoadResults(
        "iso6709:fieldtopoints", {**parameters, "OUTPUT": str(tmp_path / "a.kml")}
    )
    (layer,) = QgsProject.instance().mapLayers().values()
    assert (layer.crs().authid(), Outcome(OUTPUT=layer).points()[0][:2]) == (
        "EPSG:4326",
        pytest.approx((105, 0)),
    )
    QgsProject.instance().clear()


def test_fid_and_geom_keep_their_values_in_a_geopackage(tmp_path):
    def saved(name, text):
        fields = "field=fid:integer&field=geom:string&field=text:string"
        layer = make_layer("Point", "EPSG:4326", fields, [("Point(1 2)", 77, "x", text)])
        path = str(tmp_path / f"{len(list(tmp_path.iterdir()))}.gpkg")
        return opened(run(name, INPUT=layer, FIELD="text", OUTPUT=path))

    for name in ("addstrings", "fieldtopoints"):
        (row,) = saved(name, "+21+105/").rows()
        assert (row["fid"], row["geom_2"]) == (77, "x")
    assert saved("fieldtopoints", "+21+105/+22+105/").column("fid_2") == [77, 77]


def test_no_value_carries_over_from_one_batch_to_the_next(tmp_path):
    rows = [
        ("Point(1 2)", "a") if n < 1000 else (None if n % 2 else "Point(1 2)", None)
        for n in range(2000)
    ]
    layer = make_layer("Point", "EPSG:4326", "field=a:string", rows)
    from qgis import processing

    path = processing.run(
        "native:savefeatures", {"INPUT": layer, "OUTPUT": str(tmp_path / "a.gpkg")}
    )
    outcome = run("addstrings", INPUT=path["OUTPUT"])
    assert outcome.column("a") == ["a"] * 1000 + [None] * 500
    assert outcome["REJECTED_COUNT"] == 500


def test_a_date_that_python_cannot_hold_is_written_as_text(tmp_path):
    layer = make_layer("Point", "EPSG:4326", "field=a:date", [("Point(1 2)", QDate(20200, 1, 2))])
    run("exportfile", INPUT=layer, OUTPUT=str(tmp_path / "a.csv"))
    assert "+20200-01-02," in (tmp_path / "a.csv").read_text("utf-8")
    assert run("addstrings", INPUT=layer, NOTATION="2022", TIME_FIELD="a")["REJECTED_COUNT"] == 1

"""Polygons go out and come back, and the shared files of shapes give their sizes."""

import csv
import json
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from support import ROOT, SHARED, make_layer, run

pytestmark = pytest.mark.usefixtures("plugin")

RESOLUTION = 0.01
# A CRS, a place in it, and about how many of its units make a metre.
PLACES = [
    ("EPSG:9210", 602_000, 1_192_000, 1),
    ("EPSG:4326", 105.8, 21, 1 / 111_320),
    ("EPSG:4326", -58.4, -34.6, 1 / 111_320),
]
FEW = settings(max_examples=max(12, settings().max_examples // 100))


@st.composite
def rings(draw, x, y, least, most):
    """A star round a place, with its corners between two distances from it."""
    reaches = draw(st.lists(st.floats(least, most), min_size=5, max_size=9))
    way = draw(st.sampled_from([1, -1])) * math.tau / len(reaches)
    corners = [
        (x + r * math.cos(n * way), y + r * math.sin(n * way)) for n, r in enumerate(reaches)
    ]
    return [*corners, corners[0]]


@st.composite
def parcels(draw):
    """Parts side by side, with up to two holes each, and maybe an island in a hole."""
    parts = []
    for x in range(0, 300 * draw(st.integers(1, 3)), 300):
        holes = [draw(rings(x + dx, 0, 15, 25)) for dx in (-30, 30)[: draw(st.integers(0, 2))]]
        parts.append([draw(rings(x, 0, 80, 140)), *holes])
        if holes and draw(st.booleans()):
            parts.append([draw(rings(x - 30, 0, 2, 9))])
    return parts


def layer_of(shapes, place, names):
    crs, east, north, unit = place

    def ring_text(ring):
        return f"({', '.join(f'{east + x * unit} {north + y * unit}' for x, y in ring)})"

    def text(parts):
        return ", ".join(f"({', '.join(map(ring_text, rings))})" for rings in parts)

    rows = [(f"MultiPolygon({text(parts)})", name) for parts, name in zip(shapes, names)]
    return make_layer("MultiPolygon", crs, "field=name:string(0)", rows)


def assert_same(layer, back, unit):
    assert (back["REJECTED_COUNT"], back.log.warned("Shape")) == (0, [])
    assert back["OUTPUT"].featureCount() == layer.featureCount()
    for old, new in zip(layer.getFeatures(), back["OUTPUT"].getFeatures()):
        before, after = old.geometry(), new.geometry()
        assert new["name"] == old["name"]
        sizes = [[list(map(len, part)) for part in g.asMultiPolygon()] for g in (before, after)]
        assert sizes[0] == sizes[1]
        moves = [one.distance(other) for one, other in zip(before.vertices(), after.vertices())]
        assert max(moves) <= RESOLUTION * unit


@pytest.mark.parametrize("way", ["cell", "table.csv", "table.xlsx"])
@FEW
@given(
    shapes=st.lists(parcels(), min_size=1, max_size=3),
    place=st.sampled_from(PLACES),
    notation=st.sampled_from(["2008", "2022", "human-2022"]),
    names=st.lists(st.sampled_from(["Thửa 1", "N1-1", None]), min_size=3, max_size=3),
)
def test_polygons_come_back_within_the_resolution(tmp_path, way, shapes, place, notation, names):
    layer, path = layer_of(shapes, place, names), str(tmp_path / way)
    reading = {"GEOMETRY": "polygons", "TARGET_CRS": place[0]}
    if way == "cell":
        cells = run("addstrings", INPUT=layer, NOTATION=notation)["OUTPUT"]
        back = run("fieldtopoints", INPUT=cells, FIELD="iso6709", **reading)
    else:
        run("cornertable", INPUT=layer, NOTATION=notation, FILE=path)
        back = run("importfile", INPUT=path, **reading)
    assert_same(layer, back, place[3])


SQUARE = [(0, 0), (90, 0), (90, 90), (0, 90), (0, 0)]
HOLE = [(10, 10), (20, 10), (10, 20), (10, 10)]
APART = [(100, 0), (120, 0), (100, 20), (100, 0)]


@pytest.mark.parametrize("language", ["vi", "ru", "fa"])
@pytest.mark.parametrize("place", PLACES[:2])
def test_a_workbook_comes_back_from_any_language(tmp_path, language, place):
    layer, path = layer_of([[[SQUARE, HOLE], [APART]]] * 2, place, "ab"), str(tmp_path / "t.xlsx")
    translator = QTranslator()
    assert translator.load(str(ROOT / "i18n" / f"{language}.qm"))
    QCoreApplication.installTranslator(translator)
    try:
        run("cornertable", INPUT=layer, FILE=path, ANGLES="seconds")
    finally:
        QCoreApplication.removeTranslator(translator)
    back = run("importfile", INPUT=path, GEOMETRY="polygons", GROUP_BY="name", TARGET_CRS=place[0])
    assert_same(layer, back, place[3])


@pytest.mark.parametrize("way", ["t.csv", "t.xlsx", "layer"])
def test_lines_come_back_closed_or_open_with_heights_that_no_string_holds(tmp_path, way):
    wkt = (
        "MultiLineStringZ ((602000 1192000 1.5, 602003 1192004 0),"
        "(602010 1192010 2, 602013 1192010 -3, 602010 1192014 4, 602010 1192010 2))"
    )
    writing = {
        "INPUT": make_layer("MultiLineStringZ", "EPSG:9210", "", [(wkt,)]),
        "NOTATION": "2022",
    }
    if way == "layer":
        corners = run("cornertable", **writing)["OUTPUT"]
        back = run("fieldtopoints", INPUT=corners, FIELD="iso6709", GEOMETRY="lines")
    else:
        path = run("cornertable", **writing, FILE=str(tmp_path / way))["FILE"]
        back = run("importfile", INPUT=path, GEOMETRY="lines")
    (feature,) = back["OUTPUT"].getFeatures()
    assert feature.geometry().asWkt(6) == QgsGeometry.fromWkt(wkt).asWkt(6)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_a_parcel_that_came_from_a_table_goes_round_again(tmp_path, suffix):
    """It has its first corner's fields by then, and a string among them."""
    first = layer = layer_of([[[SQUARE, HOLE], [APART]]], PLACES[0], "a")
    for name in "12":
        path = str(tmp_path / f"{name}{suffix}")
        run("cornertable", INPUT=layer, NOTATION="2022", FILE=path)
        back = run("importfile", INPUT=path, GEOMETRY="polygons")
        layer = back["OUTPUT"]
    assert_same(first, back, 1)


def test_each_feature_of_an_xml_file_is_a_shape(tmp_path):
    layer, path = layer_of([[[SQUARE]], [[HOLE]]], PLACES[0], "aa"), str(tmp_path / "t.xml")
    run("exportfile", INPUT=layer, OUTPUT=path)
    assert_same(layer, run("importfile", INPUT=path, GEOMETRY="polygons"), 1)


def test_a_table_that_has_lost_a_row_gives_no_wrong_parcel(tmp_path):
    path = tmp_path / "t.csv"
    run("cornertable", INPUT=layer_of([[[SQUARE]]] * 2, PLACES[0], "ab"), FILE=str(path))
    rows = list(csv.reader(path.read_text("utf-8-sig").splitlines()))
    path.write_text("".join(f"{','.join(row)}\n" for row in rows[:2] + rows[3:]))
    back = run("importfile", INPUT=str(path), GEOMETRY="polygons")
    assert (back.column("name"), back["REJECTED_COUNT"]) == (["b"], 3)


def test_a_coordinate_that_was_edited_beside_its_string_is_warned_of(tmp_path):
    path, layer = tmp_path / "t.csv", layer_of([[[SQUARE]]], PLACES[0], "a")
    run("cornertable", INPUT=layer, NOTATION="2022", FILE=str(path))
    path.write_bytes(path.read_bytes().replace(b",1192090.00,602090.00", b",1192090.05,602090.00"))
    back = run("importfile", INPUT=str(path), GEOMETRY="polygons")
    assert back.log.warned("In row 4, iso_north and iso_east differ from the string")


def shape_cases():
    path = SHARED / "cases" / "files" / "expected.jsonl"
    lines = map(json.loads, path.read_text("utf-8").splitlines()) if path.exists() else ()
    return [pytest.param(c, id=c["file"]) for c in lines if c["topic"] == "shape"] or [None]


@pytest.mark.parametrize("case", shape_cases())
def test_the_shared_files_give_their_sizes(shared, case):
    path = shared / "cases" / "files" / case["file"]
    outcome = run("importfile", INPUT=str(path), **case["parameters"])
    shapes = [feature.geometry() for feature in outcome["OUTPUT"].getFeatures()]
    assert [shape.area() or shape.length() for shape in shapes] == pytest.approx(case["sizes"])
    assert outcome["REJECTED_COUNT"] == case.get("rejected", 0)


def test_a_geopackages_key_gives_way_in_a_corner_table_without_a_warning(tmp_path):
    rows = [("Polygon((105 21, 106 21, 106 22, 105 21))", 7)]
    layer = make_layer("Polygon", "EPSG:4326", "field=fid:integer", rows)
    outcome = run("cornertable", INPUT=layer, OUTPUT=str(tmp_path / "corners.gpkg"))
    assert not outcome.log.warned("renamed")
    assert any("“fid” is renamed “fid_2”" in line for line in outcome.log.infos)

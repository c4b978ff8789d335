"""Lines and polygons to corner tables."""

import csv
import math
import re

import openpyxl
import pytest
from pyproj import Geod, Transformer
from qgis.core import (
    QgsGeometry,
    QgsLineString,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)

from support import Log, make_layer, run

pytestmark = pytest.mark.usefixtures("plugin")

ZONE = "EPSG:9210"  # VN-2000, 105°45'
OUTER = "602000 1192000, 602030 1192000, 602030 1192040, 602000 1192040, 602000 1192000"
HOLE = "602010 1192010, 602013 1192010, 602010 1192014, 602010 1192010"
APART = "602100 1192000, 602106 1192000, 602100 1192008, 602100 1192000"
PARCEL = f"MultiPolygon((({OUTER}), ({HOLE})), (({APART})))"


def corners(*wkts, crs=ZONE, name="Thửa 12", **parameters):
    kind = next(filter(None, wkts)).split("(")[0].replace(" ", "")
    layer = make_layer(kind, crs, "field=name:string(0)", [(wkt, name) for wkt in wkts])
    return run("cornertable", INPUT=layer, **parameters)


def sheet_rows(path):
    sheet = openpyxl.load_workbook(path).active
    shown = [row for row in sheet.iter_rows() if not sheet.row_dimensions[row[0].row].hidden]
    return [[cell.value for cell in row] for row in shown]


def test_each_corner_is_a_point_and_the_closing_one_is_not_repeated():
    outcome = corners(PARCEL, NOTATION="2022")
    assert outcome.rows()[1] == {
        "name": "Thửa 12",
        "iso_part": 1,
        "iso_ring": 1,
        "iso_corner": 2,
        "iso_north": 1192000,
        "iso_east": 602030,
        "iso_height": None,
        "iso_side": 40,
        "iso6709": "+602030.00+1192000.00CRS2d<EPSG:9210>/",
    }
    assert outcome.column("iso_corner") == list(range(1, 11))
    assert outcome.column("iso_part") == [1] * 7 + [2] * 3
    assert outcome.column("iso_ring") == [1] * 4 + [2] * 3 + [1] * 3
    assert outcome.column("iso_side") == [30, 40, 30, 40, 3, 5, 4, 6, 10, 8]
    assert outcome.points()[1] == (602030, 1192000)
    assert (outcome["EXPORTED_COUNT"], outcome.log.warnings) == (10, [])
    assert "Sides and areas are measured on the grid." in outcome.log.infos


def test_a_line_ends_without_a_side_unless_it_is_closed():
    outcome = corners(f"MultiLineString((602000 1192000, 602003 1192004), ({HOLE}))")
    assert outcome.column("iso_side") == [5, None, 3, 5, 4]
    assert outcome.column("iso_part") == [1, 1, 2, 2, 2]


@pytest.mark.parametrize(
    ("crs", "ellipsoid", "degrees", "ring"),
    [
        ("EPSG:4326", "WGS84", 1, [(109.1, 15.37), (109.09, 15.34), (109.12, 15.33)]),
        ("EPSG:4326", "WGS84", 1, [(179, -17), (-179, -17), (-179, -15), (179, -15)]),
        ("EPSG:4756", "WGS84", 1, [(105.8, 21), (105.806, 21), (105.8061, 21.0002)]),
        ("EPSG:4284", "krass", 1, [(30, 50), (60, 50), (60, 70), (30, 70)]),
        ("EPSG:4807", "clrk80ign", 0.9, [(0, 54), (1, 54), (1, 55)]),
    ],
)
def test_sides_and_areas_on_the_ellipsoid_agree_with_pyproj(
    tmp_path, crs, ellipsoid, degrees, ring
):
    wkt = f"Polygon(({', '.join(f'{x} {y}' for x, y in [*ring, ring[0]])}))"
    outcome = corners(wkt, crs=crs, NOTATION="2022", FILE=str(tmp_path / "t.xlsx"))
    geod = Geod(a=6378249.2, b=6356515) if ellipsoid == "clrk80ign" else Geod(ellps=ellipsoid)
    xs, ys = ([value * degrees for value in column] for column in zip(*ring, ring[0]))
    assert outcome.column("iso_side") == pytest.approx(geod.line_lengths(xs, ys), abs=1e-6)
    assert outcome.column("iso_north") == pytest.approx(ys[:-1])
    area, perimeter = geod.polygon_area_perimeter(xs, ys)
    rows = sheet_rows(tmp_path / "t.xlsx")
    assert rows[-len(ring)][-2:] == pytest.approx([abs(area), perimeter], abs=0.01, rel=1e-11)
    assert rows[-len(ring) - 1][4:7] == ["Latitude", "Longitude", "Side on the ellipsoid (m)"]


def test_the_table_is_on_the_targets_grid_even_with_2008_strings():
    ring = [(105.8, 21.0), (105.81, 21.0), (105.81, 21.01)]
    wkt = f"Polygon(({', '.join(f'{x} {y}' for x, y in [*ring, ring[0]])}))"
    outcome = corners(wkt, crs="EPSG:4326", TARGET_CRS="EPSG:32648")
    grid = list(Transformer.from_crs(4326, 32648, always_xy=True).itransform(ring))
    assert outcome["OUTPUT"].crs().authid() == "EPSG:32648"
    assert outcome.column("iso_north") == pytest.approx([y for _, y in grid], abs=1e-6)
    assert outcome.column("iso_side")[0] == pytest.approx(math.dist(*grid[:2]))
    assert outcome.column("iso6709")[0] == "+21.0000000+105.8000000CRSWGS_84/"


def test_sides_are_in_metres_on_a_grid_in_feet(tmp_path):
    line = "LineString(1000000 200000, 1003937 200000)"
    outcome = corners(line, crs="EPSG:2263", FILE=str(tmp_path / "t.xlsx"))
    assert outcome.column("iso_side") == [pytest.approx(1200), None]
    assert sheet_rows(tmp_path / "t.xlsx")[-3][-1] == "Length (m)"


def test_a_grid_that_counts_south_and_west_says_so(tmp_path):
    path = tmp_path / "t.xlsx"
    corners("LineString(1043000 743000, 1043010 743000)", crs="EPSG:5513", FILE=str(path))
    headings, first, _ = sheet_rows(path)[-3:]
    assert (headings[4:6], first[4:6]) == (["Southing (m)", "Westing (m)"], [1043000, 743000])


def test_a_grid_that_distorts_areas_is_warned_of():
    line = "LineString(11780000 2390000, 11780010 2390000)"
    assert corners(line, crs="EPSG:3857").log.warned("more than 2%")


def test_a_height_of_no_known_datum_passes_unchanged():
    line = "LineStringZ(105.8 21 5.25, 105.81 21 -1.5)"
    outcome = corners(line, crs="EPSG:4326", TARGET_CRS=ZONE)
    assert outcome.column("iso_height") == [5.25, -1.5]
    assert [point[2] for point in outcome.points()] == [5.25, -1.5]


def test_heights_keep_their_own_datum_where_no_geoid_leads_to_the_targets(tmp_path):
    line, path = "LineStringZ(105.8 21 5.25, 105.81 21 -1.5)", tmp_path / "t.xlsx"
    outcome = corners(line, crs="EPSG:4979", TARGET_CRS="EPSG:32648+5727", FILE=str(path))
    assert outcome.column("iso_height") == [5.25, -1.5]
    assert ["Heights: ellipsoidal heights"] in [row[:1] for row in sheet_rows(path)]


def test_a_corner_without_a_height_has_none_in_the_table():
    layer = make_layer("LineStringZ", ZONE, "", [(None,)])
    line = QgsLineString([602000, 602003, 602006], [1192000] * 3, [1, math.nan, 3])
    layer.dataProvider().changeGeometryValues({1: QgsGeometry(line)})
    outcome = run("cornertable", INPUT=layer, VERTICAL_CRS="EPSG:5727")
    assert outcome.column("iso_height") == [1, None, 3]
    assert outcome.column("iso_side") == [3, 3, None]


def test_a_side_that_would_go_round_the_world_rejects_its_feature():
    outcome = corners("LineString(179 10, 181 10)", crs="EPSG:4326", TARGET_CRS="EPSG:3857")
    assert "Corner 1: Its side crosses the edge" in outcome.column("iso_problem", "REJECTED")[0]


def test_arcs_become_sides_within_the_resolution():
    circle = "CurvePolygon(CircularString(602000 1192000, 602020 1192000, 602000 1192000))"
    outcome = corners(circle)
    radii = [math.dist(point, (602010, 1192000)) for point in outcome.points()]
    assert radii == pytest.approx([10] * len(radii))
    assert 10 - math.sqrt(100 - max(outcome.column("iso_side")) ** 2 / 4) < 0.01
    assert any("rcs" in line for line in outcome.log.infos + outcome.log.warnings)


def test_a_feature_with_a_bad_corner_or_none_is_rejected_whole():
    good, bad = "LineString(105 21, 106 21)", "LineString(105 21, 106 95, 107 21)"
    outcome = corners(bad, None, good, crs="EPSG:4326")
    assert outcome.column("iso_east") == [105, 106]
    assert outcome.column("iso_row", "REJECTED") == [1, 2]
    assert outcome.column("iso_problem", "REJECTED")[0].startswith("Corner 2: ")


@pytest.mark.parametrize("name", ["memory:", "corners.gpkg"])
def test_the_layer_is_labelled_when_it_is_loaded(tmp_path, name):
    from qgis import processing

    context = QgsProcessingContext()
    target = name if name == "memory:" else str(tmp_path / name)
    parameters = {
        "INPUT": make_layer("MultiPolygon", ZONE, "field=fid:integer", [(PARCEL, 1)]),
        "OUTPUT": QgsProcessingOutputLayerDefinition(target, QgsProject.instance()),
    }
    processing.run("iso6709:cornertable", parameters, lambda *_: None, Log(), context)
    (loaded,) = context.layersToLoadOnCompletion()
    layer = QgsProcessingUtils.mapLayerFromString(loaded, context)
    assert (layer.featureCount(), layer.labelsEnabled()) == (10, True)
    assert layer.labeling().settings().fieldName == "iso_corner"
    assert layer.fields().field("iso_side").alias() == "Side on the grid (m)"


def test_the_workbook_names_the_zone_and_gives_the_area_and_perimeter(tmp_path):
    path = tmp_path / "t.xlsx"
    assert corners(PARCEL, FILE=str(path))["FILE"] == str(path)
    rows = sheet_rows(path)
    assert [row[0] for row in rows[1:4]] == [
        "Coordinate reference system: VN-2000 / TM-3 105-45 (EPSG:9210)",
        "Central meridian 105°45'E, 3° zone, scale factor 0.9999",
        "Sides and areas are measured on the grid.",
    ]
    assert rows[4][4:6] == ["Northing (m)", "Easting (m)"]
    assert rows[5][:7] == ["Thửa 12", 1, 1, 1, 1192000, 602000, 30]
    assert [row[-2:] for row in rows[5:7]] == [[1200 - 6 + 24, 140 + 12 + 24], [None, None]]


def test_the_workbook_rounds_as_the_strings_do(tmp_path):
    line = ", ".join(f"602000.{n:02}5 1192000.{n:02}5" for n in range(100))
    corners(f"LineString({line})", NOTATION="2022", FILE=str(tmp_path / "t.xlsx"))
    for row in sheet_rows(tmp_path / "t.xlsx")[-100:]:
        assert row[7].startswith(f"{row[5]:+.2f}{row[4]:+.2f}")


def test_an_area_that_means_nothing_is_warned_of(tmp_path):
    bow = (
        "Polygon((602000 1192000, 602010 1192010, 602010 1192000, 602000 1192010, 602000 1192000))"
    )
    assert corners(bow, FILE=str(tmp_path / "t.html")).log.warned("crosses itself")


def test_the_csv_file_says_what_its_numbers_are_in(tmp_path):
    path = tmp_path / "t.csv"
    corners(PARCEL, name="=1+1", FILE=str(path))
    first = next(csv.DictReader(path.read_text("utf-8-sig").splitlines()))
    assert (first["name"], first["iso_north"], first["iso_side"]) == (
        "'=1+1",
        "1192000.00",
        "30.00",
    )
    assert (first["iso_crs"], first["iso_side_on"]) == (ZONE, "grid")


def test_the_page_draws_each_shape_and_keeps_text_as_text(tmp_path):
    path = tmp_path / "t.html"
    corners(PARCEL, PARCEL, crs="EPSG:3405", name="<script>", NOTATION="2022", FILE=str(path))
    page = path.read_text("utf-8")
    assert "105°00&#x27;E, 6° zone" in page
    assert "<script>" not in page
    assert "<EPSG" not in page
    assert page.count("1218.00") == 2
    for drawing in re.findall("<svg.*?</svg>", page):
        assert re.findall(r">(\d+)</text>", drawing) == [str(n) for n in range(1, 11)]
    assert page.count("<svg") == 2


def test_angles_are_shown_in_the_chosen_form(tmp_path):
    path = tmp_path / "t.xlsx"
    line = "LineString(109.1 15.375, -70.5 -0.25)"
    corners(line, crs="EPSG:4326", ANGLES="seconds", RESOLUTION=30, FILE=str(path))
    shown = [row[4:6] for row in sheet_rows(path)[-2:]]
    assert shown == [["15°22'30\"N", "109°06'00\"E"], ["0°15'00\"S", "70°30'00\"W"]]


def test_another_format_is_refused_and_a_failure_spares_the_old_file(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"\.xlsx, \.html, \.csv"):
        corners(PARCEL, FILE=str(tmp_path / "t.pdf"))
    old = tmp_path / "t.html"
    old.write_text("old")
    with pytest.raises(QgsProcessingException, match="Corner 2"):
        corners("LineString(105 21, 106 95)", crs="EPSG:4326", FILE=str(old))
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]

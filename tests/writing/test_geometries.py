"""From every kind of geometry to strings."""

import math
import random

import pytest
from qgis.core import QgsGeometry, QgsLineString, QgsPoint, QgsPointXY

from iso6709_tools.api import Iso6709Error, decode_set, encode
from support import make_layer, metres_apart, run, write

pytestmark = [pytest.mark.usefixtures("plugin"), pytest.mark.filterwarnings("ignore::UserWarning")]
RING, HOLE = "(0 0, 9 0, 9 9, 0 0)", "(5 1, 8 1, 8 4, 5 1)"


@pytest.mark.parametrize(
    "wkt",
    [
        "PointM(1 2 3)",
        "PointZM(1 2 3 4)",
        "Point25D(1 2 3)",
        "LineStringM(1 2 3, 4 5 6)",
        "LineString25D(1 2 3, 4 5 6)",
        "MultiPointZ((1 2 3), (4 5 6))",
        "MultiLineStringZM((1 2 3 4, 5 6 7 8), (9 8 7 6, 5 4 3 2))",
        f"Polygon({RING}, {HOLE})",
        f"MultiPolygon(({RING}, {HOLE}), ((20 0, 29 0, 29 9, 20 0)))",
        f"Triangle({RING})",
        "CompoundCurve((1 2, 3 4), (3 4, 5 6))",
        f"GeometryCollection(Point(1 2), GeometryCollection(PointZ(3 4 5)), Polygon({RING}))",
    ],
)
def test_a_geometry_gives_the_vertices_that_qgis_lists(wkt):
    geometry = QgsGeometry.fromWkt(wkt)
    expected = [(v.y(), v.x(), v.z())[: 2 + v.is3D()] for v in geometry.vertices()]
    assert list(decode_set(encode(geometry, "EPSG:4979")).numbers) == expected


def test_each_feature_of_a_batch_gets_its_own_vertices_and_time():
    rows = [
        ("MultiPointZ((1 2 3), (4 5 6))", "2001"),
        (None, "2002"),
        ("MultiPointZ((1 95 0), (1 2 0))", "2003"),
        ("MultiPointZ((6 7 8))", None),
    ] * 20
    layer = make_layer("MultiPointZ", "EPSG:4979", "field=t:string", rows)
    outcome = run("addstrings", INPUT=layer, NOTATION="2022", RESOLUTION=1e5, TIME_FIELD="t")
    time = "{2001}CRS1d<ISO:8601-1 2019>/"
    assert outcome.column("iso6709") == 20 * [
        f"+02+001+3CRS3d<EPSG:4979>{time}+05+004+6CRS3d<EPSG:4979>{time}",
        "+07+006+8CRS3d<EPSG:4979>/",
    ]
    assert outcome.column("iso_problem", "REJECTED") == 20 * [
        "The feature has no geometry.",
        "The latitude is beyond the pole.",
    ]


def test_a_vertex_with_no_height_is_written_without_one():
    line = QgsLineString([1, 4], [2, 5], [3, math.nan])
    assert encode(line, "EPSG:4979", resolution=1e5) == "+02+001+3CRSWGS_84/+05+004CRSWGS_84/"


@pytest.mark.parametrize("notation", ["2008", "2022", "human-2008", "human-2022"])
@pytest.mark.parametrize("target", [None, "EPSG:3405", "EPSG:4978", "EPSG:4756+5727"])
def test_a_point_alone_gets_the_text_or_the_refusal_that_it_gets_in_a_layer(notation, target):
    generator = random.Random(6709)
    points = [(generator.uniform(103, 108), generator.uniform(9, 23), 7.125) for _ in range(30)]
    points += [(180, 90, 0), (-1e-9, -1e-9, -1e-9), (1, 95, 0), (1e20, 1, 0)]
    wkts = ["PointZ({} {} {})".format(*point) for point in points]
    outcome = write("EPSG:4979", *wkts, NOTATION=notation, TARGET_NAME=target)
    texts, refusals = [], []
    for point in points:
        try:
            texts.append(encode(QgsPoint(*point), "EPSG:4979", notation, target_crs=target))
        except Iso6709Error as error:
            refusals.append(str(error))
    assert len(texts) >= 30
    assert texts == outcome.column("iso6709")
    assert refusals == outcome.column("iso_problem", "REJECTED")


def test_a_batch_with_a_bad_point_counts_its_notes_for_the_others():
    generator = random.Random(1)
    wkts = [f"PointZ({generator.uniform(103, 108)} 21 5)" for _ in range(50)]
    outcome = write("EPSG:4326", *wkts, "PointZ(105 95 5)")
    assert outcome.log.warned("Z has no vertical CRS")[0].endswith("(points: 50)")


@pytest.mark.parametrize("resolution", [10, 0.1, 0.01])
@pytest.mark.parametrize(
    "wkt",
    [
        "CircularString(499900 2000000, 500000 2000100, 500100 2000000)",
        "MultiSurface(CurvePolygon(CircularString(499900 2e6, 500100 2e6, 499900 2e6)))",
    ],
)
def test_arcs_become_sides_within_the_resolution(wkt, resolution):
    outcome = write("EPSG:32648", wkt, NOTATION="2022", RESOLUTION=resolution)
    corners = decode_set(outcome.column("iso6709")[0]).numbers
    middles = [((x + u) / 2, (y + v) / 2) for (x, y), (u, v) in zip(corners, corners[1:])]
    gaps = [abs(math.dist(point, (500_000, 2_000_000)) - 100) for point in (*corners, *middles)]
    assert max(gaps) <= resolution
    assert corners[0] == (499_900, 2_000_000)
    assert outcome.log.warned(f"straight sides, which stay within {resolution} m")


def test_an_arc_in_degrees_is_straightened_by_metres_in_a_file_too(tmp_path):
    rows = [("CircularString(-0.01 0, 0 0.01, 0.01 0)",)]
    layer, path = make_layer("CircularString", "EPSG:4326", "", rows), tmp_path / "a.txt"
    assert run("exportfile", INPUT=layer, RESOLUTION=1, OUTPUT=str(path)).log.warned("Arcs")
    corners = decode_set(path.read_text().strip()).numbers
    assert 30 < len(corners) < 300
    for (y, x), (v, u) in zip(corners, corners[1:]):
        assert abs(math.hypot(x + u, y + v) / 2 - 0.01) * metres_apart(0, 0, 1, 0) <= 1


def test_a_curved_type_with_no_arc_gets_no_note():
    assert not write("EPSG:4326", "CompoundCurve((1 2, 3 4))").log.warnings


def test_the_finest_resolution_does_not_flood_an_arc_with_vertices():
    arc = QgsGeometry.fromWkt("CircularString(0 0, 100 100, 200 0)")
    with pytest.warns(UserWarning, match="within 0.001 m"):
        assert encode(arc, "EPSG:3857", "2022", resolution=1e-9).count("/") < 2000


@pytest.mark.parametrize(("crs", "radius"), [("EPSG:4326", 80), ("EPSG:4978", 100)])
def test_a_vast_circle_or_a_geocentric_one_has_a_bounded_number_of_sides(crs, radius):
    wkt = f"CircularStringZ(0 {radius} 6.36e6, 0 -{radius} 6.36e6, 0 {radius} 6.36e6)"
    assert 100 < write(crs, wkt).column("iso6709")[0].count("/") < 20_000


@pytest.mark.parametrize(
    ("wkt", "warns"),
    [
        ("MultiLineString((0 0, 1 1), (2 2, 3 3))", True),
        ("MultiLineString((0 0, 1 1))", False),
        (f"MultiPolygon(({RING}, {HOLE}))", False),
    ],
)
def test_lines_that_run_together_in_one_string_get_a_warning(wkt, warns):
    assert bool(write("EPSG:4326", wkt).log.warned("several lines")) == warns


def test_a_2008_string_counts_eastwards_in_a_crs_that_counts_westwards():
    text = "+09-018CRSIAU_2015:49901/"
    point = QgsPointXY(decode_set(text).tuples[0].point("IAU_2015:49901"))
    assert encode(point, "IAU_2015:49901", resolution=100_000) == text

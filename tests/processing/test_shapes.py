"""Rows of corners to lines and polygons."""

import math

import pytest
from pyproj import Geod
from qgis.core import QgsProcessingException

from support import make_layer, read, run

pytestmark = pytest.mark.usefixtures("plugin")

SQUARE = [(0, 0), (100, 0), (100, 100), (0, 100)]
HOLE = [(20, 20), (80, 20), (80, 80), (20, 80)]
ISLAND = [(40, 40), (50, 40), (50, 50), (40, 50)]
BESIDE = [(200, 0), (210, 0), (200, 20)]


def grid(x, y):
    return f"+{500000 + x}+{1000000 + y}CRS2d<EPSG:32648>/"


def degrees(longitude, latitude, height=""):
    return f"{latitude:+06.2f}{longitude:+07.2f}{height}CRSWGS_84/"


def closed(*rings):
    return [corner for ring in rings for corner in (*ring, ring[0])]


def cell(corners, write=grid):
    return "".join(write(*corner) for corner in corners)


def polygons(*texts, **parameters):
    return read(*texts, GEOMETRY="polygons", **parameters)


def from_rows(names, rows, geometry="polygons", **parameters):
    """Each row has its text, and then a cell for each name."""
    fields = "&".join(f"field={name}:string(0)" for name in ["text", *names])
    layer = make_layer("None", "", fields, [(None, *row) for row in rows])
    return run("fieldtopoints", INPUT=layer, FIELD="text", GEOMETRY=geometry, **parameters)


def shapes(outcome):
    return [feature.geometry() for feature in outcome["OUTPUT"].getFeatures()]


def areas(outcome):
    return [shape.area() for shape in shapes(outcome)]


def ring_counts(shape):
    return [len(part) for part in shape.asMultiPolygon()]


def causes(outcome):
    return outcome.column("iso_problem", "REJECTED")


def test_the_whole_table_is_one_shape_with_its_first_rows_fields():
    outcome = from_rows(["name"], [(grid(*xy), f"P{n}") for n, xy in enumerate(SQUARE)])
    assert areas(outcome) == [10_000]
    assert outcome.column("name") == ["P0"]
    assert outcome["IMPORTED_COUNT"] == 1
    assert outcome.log.warnings == []


def test_each_sequence_is_a_shape_and_a_bad_one_spoils_no_other():
    outcome = polygons(grid(0, 0), "", cell(SQUARE), "nothing", cell(BESIDE))
    assert areas(outcome) == [10_000, 100]
    assert outcome.column("iso_row", "REJECTED") == [1, 2, 4]


@pytest.mark.parametrize("blank", [None, "", " ", "12", " 12"])
def test_a_blank_or_equal_cell_continues_the_group(blank):
    names = ["12", blank, blank, blank, "13", None, None]
    rows = [(grid(*xy), name) for xy, name in zip(SQUARE + BESIDE, names)]
    outcome = from_rows(["parcel"], rows, GROUP_BY="parcel")
    assert areas(outcome) == [10_000, 100]
    assert outcome.column("parcel") == ["12", "13"]


def test_the_sequences_of_one_group_are_its_rings():
    rows = [(cell(SQUARE), "a"), (cell(HOLE), None), (cell(BESIDE), "b")]
    assert areas(from_rows(["g"], rows, GROUP_BY="g")) == [6400, 100]


def test_a_name_that_comes_again_is_warned_of():
    rows = [(grid(*xy), name) for name in "aba" for xy in BESIDE]
    outcome = from_rows(["g"], rows, GROUP_BY="g")
    assert outcome.column("g") == list("aba")
    assert len(outcome.log.warned("“a”: Earlier rows have this name")) == 1


def test_shapes_run_on_from_batch_to_batch():
    rows = [(grid(x + n, y), str(n)) for n in range(700) for x, y in BESIDE]
    rows[1000] = ("bad", "333")  # The shape's first row is the last of a batch.
    outcome = from_rows(["g"], rows, GROUP_BY="g")
    assert areas(outcome) == [100] * 699
    assert outcome.column("iso_row", "REJECTED") == [1000, 1001, 1002]
    assert outcome.column("iso_shape", "REJECTED") == [1000] * 3


@pytest.mark.parametrize(
    ("corners", "rings", "area"),
    [
        (closed(SQUARE), [1], 10_000),
        (closed(SQUARE) + HOLE, [2], 6400),
        (closed(HOLE, SQUARE), [2], 6400),
        (closed(SQUARE, BESIDE, HOLE), [2, 1], 6500),
        (closed(SQUARE, HOLE, ISLAND), [2, 1], 6500),
        ([SQUARE[0], *closed(SQUARE), SQUARE[0]], [1], 10_000),
        ([*closed(SQUARE), SQUARE[0], *closed(HOLE)], [2], 6400),
        (closed(SQUARE, [(0, 0), (-10, 0), (0, -20)]), [1, 1], 10_100),
        (closed(SQUARE, [(0, 0), (20, 10), (10, 20)]), [2], 9850),
    ],
)
def test_later_rings_are_holes_or_parts_by_where_they_lie(corners, rings, area):
    for outcome in (polygons(cell(corners)), polygons(*(grid(*xy) for xy in corners))):
        (shape,) = shapes(outcome)
        assert (ring_counts(shape), shape.area()) == (rings, area)
        assert outcome.log.warnings == []


def test_iso_part_and_iso_ring_decide_where_they_are_present():
    marked = [(SQUARE, "1", "1"), (ISLAND, "2", "1")]
    rows = [(grid(*xy), part, ring) for corners, part, ring in marked for xy in corners]
    outcome = from_rows(["iso_part", "iso_ring"], rows)
    assert ring_counts(shapes(outcome)[0]) == [1, 1]
    assert outcome.log.warned("one ring inside another")


def test_iso_ring_alone_starts_a_part_with_each_first_ring():
    marked = [(SQUARE, "1"), (HOLE, "2"), (BESIDE, "1")]
    rows = [(grid(*xy), None if n else ring) for xys, ring in marked for n, xy in enumerate(xys)]
    assert ring_counts(shapes(from_rows(["Iso Ring"], rows))[0]) == [2, 1]


@pytest.mark.parametrize(
    ("counts", "cause"), [("1245", "Corner 3 is missing"), ("2345", "Corner 1 is missing")]
)
def test_a_gap_in_iso_corner_rejects_the_shape(counts, cause):
    rows = [(grid(*xy), n) for xy, n in zip(BESIDE + SQUARE, "123" + counts)]
    outcome = from_rows(["iso_corner"], rows)
    assert areas(outcome) == [100]
    assert [cause in text for text in causes(outcome)] == [True] * 4


def test_a_mark_that_is_no_number_rejects_the_shape():
    outcome = from_rows(["iso_ring"], [(grid(*xy), n) for xy, n in zip(SQUARE, "11x1")])
    assert areas(outcome) == []
    assert "iso_ring must be a whole number" in causes(outcome)[0]


@pytest.mark.parametrize("bad", ["", "+5o0100+1000100CRS2d<EPSG:32648>/"])
def test_one_bad_corner_rejects_all_the_rows_and_is_named(bad):
    rows = [(grid(*xy), name) for name, xys in (("7", BESIDE), ("8", SQUARE)) for xy in xys]
    rows[5] = (bad, "8")
    outcome = from_rows(["g"], rows, GROUP_BY="g")
    assert areas(outcome) == [100]
    assert outcome["REJECTED_COUNT"] == 4
    assert [text[:33] for text in causes(outcome)] == ["Shape “8”: Corner 3, in row 6, is"] * 4


@pytest.mark.parametrize("joiner", ["", " ", "\n"])
def test_the_bad_corner_of_a_sequence_is_named(joiner):
    url = "CRS2d<http://www.opengis.net/def/crs/EPSG/0/4326>/"
    outcome = polygons(joiner.join(f"{xy}{url}" for xy in ("+10+100", "+11+100", "+95+101")))
    assert "Corner 3, in row 1" in causes(outcome)[0]


@pytest.mark.parametrize(
    ("geometry", "corners", "cause"),
    [
        ("polygons", closed(SQUARE[:2]), "from corner 1 has 2"),
        ("polygons", closed(SQUARE) + HOLE[:2], "from corner 6 has 2"),
        ("lines", [(0, 0), (0, 0)], "A line needs two different points"),
    ],
)
def test_too_few_corners_is_a_rejection(geometry, corners, cause):
    outcome = read(cell(corners), GEOMETRY=geometry)
    assert shapes(outcome) == []
    assert cause in causes(outcome)[0]


def test_a_ring_that_crosses_itself_is_kept_with_a_warning_that_says_where():
    outcome = polygons(cell([(0, 0), (100, 100), (100, 0), (0, 100)]), DETAILS=True)
    (warning,) = outcome.log.warnings
    assert "1–2 and 3–4 cross or touch at north 1000050.00, east 500050.00" in warning
    assert outcome.column("iso_note") == [warning]


def test_warnings_past_the_logs_limit_are_counted():
    outcome = polygons(*[cell([(0, 0), (100, 100), (100, 0), (0, 100)])] * 60)
    assert len(outcome.log.warned("cross or touch")) == 50
    assert outcome.log.warned("More shapes with a warning: 10")


def test_a_line_keeps_its_order_and_is_not_closed():
    (line,) = shapes(read(cell(SQUARE), GEOMETRY="lines"))
    assert [(v.x() - 500000, v.y() - 1000000) for v in line.vertices()] == SQUARE


def test_heights_are_kept_and_a_missing_one_is_not_zero():
    corners = [(100, 10, "+5.5"), (101, 10, ""), (101, 11, "-2")]
    (shape,) = shapes(polygons(cell(corners, degrees)))
    heights = [vertex.z() for vertex in shape.vertices()]
    assert heights == pytest.approx([5.5, math.nan, -2, 5.5], nan_ok=True)


ACROSS = [(-179, -17), (-179, -15), (179, -15), (179, -17)]


def test_a_shape_across_the_antimeridian_does_not_go_round_the_world():
    hole = [(-179.8, -16.5), (-179.3, -16.5), (-179.3, -16), (-179.8, -16)]
    outcome = polygons(cell(closed(ACROSS, hole), degrees))
    (shape,) = shapes(outcome)
    box = shape.boundingBox()
    assert (box.xMinimum(), box.xMaximum(), ring_counts(shape)) == (179, 181, [2])
    assert shape.area() == pytest.approx(3.75)
    (line,) = shapes(read(cell(ACROSS, degrees), GEOMETRY="lines"))
    assert line.length() == 6


def test_nor_does_it_in_mercator():
    (shape,) = shapes(polygons(cell(ACROSS, degrees), TARGET_CRS="EPSG:3857"))
    assert shape.boundingBox().width() == pytest.approx(math.radians(2) * 6378137)


def test_a_map_that_cannot_run_on_rejects_it():
    inland = [(10, 10), (40, 10), (40, 40)]
    outcome = polygons(cell(ACROSS, degrees), cell(inland, degrees), TARGET_CRS="EPSG:8857")
    assert outcome["IMPORTED_COUNT"] == 1
    assert "corner 2 crosses the edge of the map" in causes(outcome)[0]


def test_a_ring_round_a_pole_holds_the_pole():
    corners = [(0, -80), (120, -80), (-120, -80)]
    outcome = polygons(cell(corners, degrees))
    assert areas(outcome) == [3600]
    assert outcome.log.warned("round a pole")
    polar = polygons(cell(corners, degrees), TARGET_CRS="EPSG:3031")
    expected = Geod(ellps="WGS84").polygon_area_perimeter(*zip(*corners))[0]
    assert areas(polar) == pytest.approx([abs(expected)], rel=0.07)  # the grid's scale


@pytest.mark.parametrize(
    ("parameters", "cause"),
    [
        ({"GEOMETRY": "polygons", "GROUP_BY": "lot"}, "lot"),
        ({"GEOMETRY": "areas"}, "GEOMETRY|areas"),
    ],
)
def test_a_wrong_choice_is_refused(parameters, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        read(cell(SQUARE), **parameters)


def test_a_group_without_a_geometry_is_warned_of():
    outcome = from_rows(["g"], [(grid(0, 0), "a")], "points", GROUP_BY="g")
    assert outcome.log.warned("GROUP_BY is not used")

"""Operations, heights and epochs, against pyproj."""

import math

import pytest
from pyproj import Transformer
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsWkbTypes,
)

from support import choose_in_project, convert, make_layer, metres_apart, read, run, write, written

pytestmark = pytest.mark.usefixtures("plugin")
ALICE = (-4052052.645, 4212836.005, -2545104.721)
ALICE_TEXT = "".join(f"{value:+}" for value in ALICE)


def test_the_projects_operation_is_used_in_both_directions_and_named():
    choose_in_project(4230, 4326, 1145)
    latitude, longitude = Transformer.from_pipeline("EPSG:1145").transform(40, -3)
    outcome = read("+40-003CRSEPSG:4230/", TARGET_CRS="EPSG:4326")
    assert metres_apart(*outcome.points()[0], longitude, latitude) < 0.001
    assert any("ED50 to WGS 84 (13); accuracy 9 m" in line for line in outcome.log.infos)
    back = read(f"{latitude:+.9f}{longitude:+014.9f}CRSWGS_84/", TARGET_CRS="EPSG:4230")
    assert metres_apart(*back.points()[0], -3, 40) < 0.005


def test_ballpark_and_area_warnings_have_counts():

    outcome = read("+15+108CRSEPSG:4756/", *["+48+002CRSEPSG:4756/"] * 2, TARGET_CRS="EPSG:4326")
    assert outcome.log.warned("outside the area of VN-2000 (EPSG:4756). (points: 2)")
    outcome = read(*["+10+010CRSWGS_84/"] * 3, TARGET_CRS="EPSG:4009")
    assert outcome.log.warned("ballpark transformation may be hundreds of metres off. (points: 3)")


def test_a_point_outside_the_operations_area_is_flagged():
    assert read("+20-100CRSNAD27/", TARGET_CRS="EPSG:4326").log.warned("outside the area of “NAD27")


def test_an_area_may_cross_the_180th_meridian():
    outcome = read("-17+179CRSEPSG:4720/", "-17-179CRSEPSG:4720/", "-17+100CRSEPSG:4720/")
    assert outcome.log.warned("outside the area of Fiji 1986 (EPSG:4720). (points: 1)")


def test_grid_coordinates_that_look_swapped_are_flagged():
    assert read("+5400000+450000CRS2d<EPSG:32631>/").log.warned("look swapped")


def test_coordinates_that_wrap_round_the_earth_are_refused():
    outcome = read("+90000000+0CRS2d<EPSG:3857>/", TARGET_CRS="EPSG:4326")
    assert "no place on the earth" in outcome.column("iso_problem", "REJECTED")[0]


def test_each_row_moves_from_its_own_epoch():
    epochs = (1994.0, 2017.56, 2030.0)
    outcome = read(*(f"{ALICE_TEXT}@{e}CRS3d<EPSG:7789>/" for e in epochs), TARGET_CRS="EPSG:7843")
    oracle = Transformer.from_crs(7789, 7843, always_xy=True)
    for point, epoch in zip(outcome.points(), epochs):
        x, y, z, _ = oracle.transform(*ALICE, epoch)
        assert metres_apart(*point[:2], x, y) < 1e-4
        assert point[2] == pytest.approx(z, abs=1e-4)
    assert metres_apart(*outcome.points()[0][:2], *outcome.points()[2][:2]) > 2


def test_a_dynamic_crs_without_an_epoch_is_flagged():
    assert read(f"{ALICE_TEXT}CRS3d<EPSG:7789>/").log.warned("no epoch is given")


def test_the_layer_takes_the_first_epoch_and_gives_it_back():
    outcome = read(f"{ALICE_TEXT}@2017.56CRS3d<EPSG:7789>/", f"{ALICE_TEXT}@2000CRS3d<EPSG:7789>/")
    crs = outcome["OUTPUT"].crs()
    assert (crs.authid(), crs.coordinateEpoch()) == ("EPSG:7912", 2017.56)
    assert outcome.log.warned(
        "differs from the target's, 2017.56. It is not moved in time. (points: 1)"
    )
    again = run(
        "addstrings",
        INPUT=outcome["OUTPUT"],
        NOTATION="2022",
        TARGET_CRS="EPSG:7789",
        RESOLUTION=0.001,
    )
    assert again.column("iso6709")[0] == f"{ALICE_TEXT}@2017.56CRS3d<EPSG:7789>/"


def test_the_epoch_moves_a_written_point():
    x, y, _, _ = Transformer.from_crs(9000, 7844, always_xy=True).transform(133, -23, 0, 2005)
    expected = f"{y:+.7f}{x:+.7f}"
    options = {"NOTATION": "2022", "TARGET_CRS": "EPSG:7844"}
    assert (
        written("EPSG:9000", "Point(133 -23)", EPOCH=2005, **options)
        == f"{expected}@2005CRS2d<EPSG:7844>/"
    )
    crs = QgsCoordinateReferenceSystem("EPSG:9000")
    crs.setCoordinateEpoch(2005)
    assert written(crs, "Point(133 -23)", **options) == f"{expected}CRS2d<EPSG:7844>/"
    assert write(crs, "Point(133 -23)").log.warned("epoch is left out")


def test_a_missing_height_is_nan_and_a_flat_layer_stays_flat():
    outcome = read("+21+105/", "+21+105+7CRSWGS_84/")
    assert outcome["OUTPUT"].wkbType() == QgsWkbTypes.Type.PointZ
    heights = [feature.geometry().constGet().z() for feature in outcome["OUTPUT"].getFeatures()]
    assert math.isnan(heights[0])
    assert heights[1] == 7
    assert read("+21+105/", "+21+105+7CRSnone/")["OUTPUT"].wkbType() == QgsWkbTypes.Type.Point
    strings = run("addstrings", INPUT=outcome["OUTPUT"], RESOLUTION=1e5).column("iso6709")
    assert strings == ["+21+105CRSWGS_84/", "+21+105+7CRSWGS_84/"]


@pytest.mark.parametrize(
    ("text", "z"),
    [
        ("+40-075CRS2d<EPSG:4326>+30CRS1d<EPSG:5715>/", -30),
        ("+30CRS1d<EPSG:5715>+40-075CRS2d<EPSG:4326>/", -30),
        ("+40-075+3937CRSEPSG:4269+6360/", 1200),
        ("40°N 75°W 100ft", 30.48),
    ],
)
def test_z_is_metres_up(text, z):
    assert read(text).points()[0][2] == pytest.approx(z)
    assert read(text, TARGET_CRS="EPSG:3857").points()[0][2] == pytest.approx(z)


def test_z_follows_the_layers_own_vertical_axis():
    outcome = read("+40.7-074+1200CRSEPSG:5498/", TARGET_CRS="EPSG:8767")  # NAVD88 in US feet
    assert outcome.points()[0][2] == pytest.approx(3937)
    assert not outcome.log.warned("unchanged")


def test_an_ellipsoidal_height_moves_with_its_point_and_others_do_not():
    helmert = "+proj=helmert +x=-87 +y=-98 +z=-121"  # EPSG:1133
    steps = ["+proj=cart +ellps=WGS84", f"+inv {helmert}", "+inv +proj=cart +ellps=intl"]
    pipeline = " +step ".join(["+proj=pipeline", *steps])
    expected = Transformer.from_pipeline(pipeline).transform(2, 48, 100)
    outcome = read(
        "+48+002+100CRSWGS_84/",
        "+48+002+100/",
        "+48+002+100CRSEPSG:4326+5773/",
        TARGET_CRS="EPSG:4230",
    )
    assert outcome.points()[0] == pytest.approx(expected, abs=1e-8)
    assert [point[2] for point in outcome.points()[1:]] == [100, 100]
    assert outcome.log.warned("mixes heights of different datums")


def test_a_geoid_grid_is_used_where_there_is_one():
    expected = Transformer.from_crs("EPSG:4326+5773", 4979).transform(21, 105, 10)[2]
    assert abs(expected - 10) > 20
    outcome = read("+21+105+10CRSEPSG:4326+5773/", TARGET_CRS="EPSG:4979")
    assert outcome.points()[0][2] == pytest.approx(expected)


def test_a_vertical_change_that_does_nothing_is_said_and_never_relabelled():
    outcome = read("+21+105+10CRSEPSG:4756+5727/", TARGET_CRS="EPSG:4979")
    assert outcome.points()[0][2] == 10
    assert outcome.log.warned("so the height is unchanged. (points: 1)")
    outcome = convert("+21+105+10CRSEPSG:4326+5727/", TARGET_CRS="EPSG:4979")
    assert outcome.column("iso6709") == ["+21+105+10CRSEPSG:4326+5727/"]
    assert outcome.log.warned("so the height is unchanged")


@pytest.mark.parametrize(
    ("crs", "options", "text", "warning"),
    [
        ("EPSG:4326", {}, "+21+105+12CRSWGS_84/", "taken as ellipsoidal"),
        ("EPSG:4326", {"NOTATION": "2022"}, "+21+105+12CRS3d<EPSG:4979>/", "taken as ellipsoidal"),
        ("EPSG:4756", {}, "+21+105CRSEPSG:4756/", "VERTICAL_CRS"),
        ("EPSG:4756", {"VERTICAL_CRS": "EPSG:5727"}, "+21+105+12CRSEPSG:4756+5727/", ""),
        ("EPSG:4326", {"VERTICAL_CRS": "EPSG:5715"}, "+21+105-12CRSEPSG:4326+5715/", "Z_UNITS"),
        (
            "EPSG:4756",
            {"VERTICAL_CRS": "EPSG:5727", "NOTATION": "2022"},
            "+21+105CRS2d<EPSG:4756>+12CRS1d<EPSG:5727>/",
            "",
        ),
        (
            "EPSG:4756",
            {"VERTICAL_CRS": "EPSG:5727", "NOTATION": "human-2022", "ANGLES": "degrees"},
            "21°N 105°E 12mH <EPSG:4756> <EPSG:5727>",
            "",
        ),
        (
            "EPSG:9518",
            {"VERTICAL_CRS": "EPSG:5727"},
            "+21+105+12CRSEPSG:9518/",
            "is not relabelled",
        ),
        ("EPSG:4756", {"NOTATION": "human-2008"}, "21°00'00\"N 105°00'00\"E 12m", "names no CRS"),
    ],
)
def test_how_z_is_labelled(crs, options, text, warning):
    outcome = write(crs, "PointZ(105 21 12)", RESOLUTION=1e5, **options)
    assert outcome.column("iso6709") == [text]
    assert outcome.log.warned(warning) if warning else not outcome.log.warnings


def test_an_imported_layer_remembers_its_vertical_crs():
    layer = read("+21+105+12CRSEPSG:4326+5715/")["OUTPUT"]
    strings = run("addstrings", INPUT=layer, RESOLUTION=1e5).column("iso6709")
    assert strings == ["+21+105+12CRSEPSG:4326+5715/"]


def test_a_geocentric_crs_never_gets_a_made_up_height():
    outcome = read("+21+105/", "+21+105+0CRSWGS_84/", TARGET_CRS="EPSG:4978")
    assert outcome.column("iso_row", "REJECTED") == [1]
    assert outcome.points() == [
        pytest.approx(Transformer.from_crs(4979, 4978).transform(21, 105, 0))
    ]
    flat = make_layer("Point", "EPSG:4326", "", [("Point(105 21)",)])
    outcome = run("addstrings", INPUT=flat, NOTATION="2022", TARGET_CRS="EPSG:4978")
    assert "needs a point with a height" in outcome.column("iso_problem", "REJECTED")[0]


def test_the_projects_choice_for_a_compound_crs_is_used():
    choose_in_project(7405, 4326, 1195)
    place = Transformer.from_crs(27700, 4277).transform(400000, 300000)
    latitude, longitude = Transformer.from_pipeline("EPSG:1195").transform(*place)
    text = written("EPSG:7405", "PointZ(400000 300000 5)", TARGET_CRS="EPSG:4326")
    assert text == f"{latitude:+.7f}{longitude:+012.7f}+5.00CRSEPSG:4326+5701/"


def test_an_epoch_that_the_layer_cannot_keep_is_said():
    assert read("-33+151@2000CRS2d<EPSG:9000>/", TARGET_CRS="EPSG:9000").log.warned("is lost")


def test_a_written_layer_keeps_its_epoch_and_its_vertical_crs():
    layer = read("-33+151@2000CRS2d<EPSG:9000>+5CRS1d<EPSG:5711>/")["OUTPUT"]
    for name in ("first", "second"):
        outcome = run("addstrings", INPUT=layer, FIELD_NAME=name, NOTATION="2022", RESOLUTION=1e5)
        assert outcome.column(name) == ["-33+151@2000CRS2d<EPSG:9000>+5CRS1d<EPSG:5711>/"]
        layer = outcome["OUTPUT"]


def test_a_layer_is_not_given_a_datum_that_its_heights_did_not_reach():
    options = {"TARGET_CRS": "EPSG:4326+5727"}
    layer = read("+21+105+10CRSWGS_84/", **options)["OUTPUT"]
    assert run("addstrings", INPUT=layer, RESOLUTION=1e5).column("iso6709") == [
        "+21+105+10CRSWGS_84/"
    ]
    mixed = read("+21+105+10CRSEPSG:4326+5727/", "+21+105+10CRSWGS_84/", **options)
    assert mixed.log.warned("mixes heights")
    assert run("addstrings", INPUT=mixed["OUTPUT"]).log.warned("Z has no vertical CRS")


def test_ellipsoidal_heights_stay_known_in_a_grid_layer():
    layer = read("+21+105+10CRSWGS_84/", TARGET_CRS="EPSG:32648")["OUTPUT"]
    height = Transformer.from_crs(4979, "EPSG:4326+5773").transform(21, 105, 10)[2]
    (text,) = run("addstrings", INPUT=layer, TARGET_CRS="EPSG:4326+5773").column("iso6709")
    assert text.endswith(f"{height:+.2f}CRSEPSG:4326+5773/")


def test_a_height_above_sea_level_is_never_taken_as_ellipsoidal():
    text = "21°N 105°E 10 m Above Sea Level"
    assert read(text, DEFAULT_CRS="EPSG:4979", TARGET_CRS="EPSG:4326+5773").points()[0][2] == 10


def test_a_geocentric_target_is_not_swapped_for_another_crs():
    options = {"NOTATION": "2022", "TARGET_CRS": "EPSG:4978", "VERTICAL_CRS": "EPSG:5727"}
    outcome = write("EPSG:4326", "PointZ(105 21 10)", **options)
    assert "needs an ellipsoidal height" in outcome.column("iso_problem", "REJECTED")[0]

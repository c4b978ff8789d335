"""Heights between vertical and geodetic datums, against pyproj."""

import random
from functools import cache

import pytest
from pyproj import CRS, Transformer
from qgis.core import QgsCoordinateTransformContext

from iso6709_tools.plugin.crs import transformer
from iso6709_tools.plugin.crs.definitions import from_code
from iso6709_tools.plugin.crs.layers import DatedCrs, forget_heights, remember_heights
from iso6709_tools.plugin.crs.model import ELLIPSOIDAL
from iso6709_tools.plugin.register.lookup import Register
from support import choose_in_project, convert, make_layer, read

pytestmark = pytest.mark.usefixtures("plugin")
SANTIAGO = "-33.45-070.65+100CRSEPSG:4248+5773/"


def geoid(x, y):
    """EGM96 above the WGS 84 ellipsoid."""
    return Transformer.from_crs("EPSG:4326+5773", 4979, always_xy=True).transform(x, y, 0)[2]


def test_a_height_does_not_go_through_two_datum_shifts():
    expected = Transformer.from_crs("EPSG:4248+5773", 4979).transform(-33.45, -70.65, 100)[2]
    assert expected == pytest.approx(126.92, abs=0.005)
    assert read(SANTIAGO, TARGET_CRS="EPSG:4979").points()[0][2] == pytest.approx(
        expected, abs=0.01
    )


def test_a_height_comes_back_to_a_classical_datum():
    text = f"-33.45000-070.65000+{100 + geoid(-70.65, -33.45):.3f}CRSWGS_84/"
    assert "+100.000CRS" in convert(text, TARGET_CRS="EPSG:4248+5773").column("iso6709")[0]


def test_an_ellipsoidal_height_takes_the_projects_shift_to_and_from_the_geoid():
    choose_in_project(4322, 4326, 1238)
    x, y, z = Transformer.from_pipeline(
        "+proj=pipeline +step +proj=cart +ellps=WGS72 +step +proj=helmert +z=4.5 +rz=0.554 "
        "+s=0.219 +convention=position_vector +step +inv +proj=cart +ellps=WGS84"
    ).transform(105, 21, 100)
    outcome = read("+21+105+100CRSEPSG:4985/", TARGET_CRS="EPSG:4326+5773")
    assert outcome.points()[0][2] == pytest.approx(z - geoid(x, y), abs=0.001)
    text = f"{y:+.9f}{x:+.9f}{z - geoid(x, y):+.4f}CRSEPSG:4326+5773/"
    assert read(text, TARGET_CRS="EPSG:4985").points()[0][2] == pytest.approx(100, abs=0.001)


def test_a_gps_height_reaches_the_geoid_where_qgis_knows_no_shift_to_wgs_84():
    outcome = read("+21+105+5CRSEPSG:7912/", TARGET_CRS="EPSG:4326+5773")
    assert outcome.points()[0][2] == pytest.approx(5 - geoid(105, 21), abs=0.01)


def test_a_height_of_unknown_datum_is_never_shifted():
    text = "+21+105+100CRSVN-2000/"
    assert read(text, TARGET_CRS="EPSG:4979").points()[0][2] == 100
    assert "+100CRS" in convert(text, TARGET_CRS="EPSG:4326").column("iso6709")[0]


def test_an_impossible_height_is_flagged():
    assert Transformer.from_crs(4978, 4979).transform(21, 105, 10)[2] < -6e6
    texts = [f"+35+139{z:+}CRSWGS_84/" for z in (8849, -10994, -682000, 41000, 2500000)]
    outcome = read("+21+105+10CRS3d<EPSG:4978>/", *texts)
    assert outcome.log.warned("Check its CRS and the unit of its height. (points: 2)")


@pytest.mark.parametrize("target", [None, "EPSG:4326", "EPSG:32648"])
def test_a_height_outside_its_vertical_crss_area_is_flagged(target):
    outcome = read("+21.03+105.85+10CRSEPSG:4326+5703/", TARGET_CRS=target)
    assert outcome.log.warned("outside the area of NAVD88 height (EPSG:5703)")


def test_a_grid_point_is_tested_against_the_vertical_area_by_its_latitude_and_longitude():
    grid = Transformer.from_crs(4326, 32648)
    places = [grid.transform(*place) for place in ((21, 105.8), (8.4, 104.8), (8.2, 104.8))]
    outcome = read(*(f"{x:+.0f}{y:+.0f}+5CRS3d<EPSG:32648+5727>/" for x, y in places))
    assert CRS(5727).area_of_use.south == 8.33
    assert outcome.log.warned("Check the datum of its height. (points: 1)")


def test_a_grid_shift_says_that_it_leaves_an_ellipsoidal_height_behind():
    choose_in_project(4314, 4326, 15949)
    outcome = read("+50+009+100CRSWGS_84/", TARGET_CRS="EPSG:4314")
    assert outcome.log.warned("shifts only latitude and longitude")
    assert not read("+50+009CRSWGS_84/", TARGET_CRS="EPSG:4314").log.warnings


def test_a_layer_remembers_the_unit_of_its_heights_and_can_forget_them():
    layer, feet = make_layer("PointZ", "EPSG:4269"), from_code("EPSG:6360").vertical
    remember_heights(layer, feet, own_units=True)
    assert DatedCrs.of_layer(layer).crs.vertical.metres == pytest.approx(1200 / 3937)
    remember_heights(layer, feet)
    assert DatedCrs.of_layer(layer).crs.vertical.metres == 1
    forget_heights(layer)
    assert DatedCrs.of_layer(layer).crs.vertical is None


# Places, each with CRSs that are used there: grids, feet, grads, classical datums, other registers.
PLACES = {
    (105.85, 21.03): ["EPSG:4756", "EPSG:5897", "EPSG:32648", "EPSG:4147", "EPSG:4322"],
    (-70.65, -23.45): ["EPSG:4248", "EPSG:24879", "EPSG:4674", "OGC:CRS84"],
    (-74.0, 40.7): ["EPSG:4267", "EPSG:4269", "EPSG:2263", "ESRI:102718"],
    (2.35, 48.85): ["EPSG:4807", "EPSG:4230", "IGNF:LAMB93", "IGNF:RGF93G", "EPSG:4258"],
    (139.7, 35.7): ["EPSG:4301", "EPSG:6677", "EPSG:4612"],
}
VERTICALS = [None, None, "EPSG:5773", "EPSG:5773", "EPSG:5714", "EPSG:5715", "EPSG:5703"]
VERTICALS += ["EPSG:6360", "EPSG:6357", "EPSG:5727", "IGNF:IGN69"]
# What says that a height may be wrong. A warning about something else is no excuse.
ABOUT_HEIGHTS = {"height-unchanged", "flat-operation", "ballpark"}
# Where QGIS and pyproj choose different shifts, they also get different ellipsoidal heights.
ABOUT_SHIFTS = {"better-operation", "outside-operation"}


@cache
def from_wgs84(*codes):
    """pyproj's way from WGS 84 to a horizontal CRS in 3D, or to a vertical CRS."""
    target = CRS(codes[0]).to_3d() if len(codes) == 1 else "+".join(codes)
    return Transformer.from_crs(4979, target, always_xy=True)


def oracle(place, height, horizontal, vertical):
    """The x, y and z of a place and its ellipsoidal height on WGS 84.

    The two halves are asked apart, since PROJ lets some datum shifts change an EGM96 height.
    """
    x, y, z = from_wgs84(horizontal).transform(*place, height)
    if vertical:
        z = from_wgs84("EPSG:4326", vertical).transform(*place, height)[2]
    return x, y, z


def ours(horizontal, vertical):
    """With no vertical CRS, the height is ellipsoidal."""
    if vertical is None:
        return from_code(horizontal).with_height(ELLIPSOIDAL)
    return Register().resolve(f"{horizontal}+{vertical}")


@pytest.mark.parametrize("place", PLACES, ids=str)
def test_every_height_agrees_with_the_oracle_or_carries_a_warning(place):
    chance = random.Random(str(place))
    prepare = transformer.Transformer(QgsCoordinateTransformContext(), ()).prepare
    agreed = 0
    for _ in range(20):
        verticals = [chance.choice(VERTICALS)]
        verticals.append(chance.choice([verticals[0], None, "EPSG:5773", chance.choice(VERTICALS)]))
        ends = [(chance.choice([*PLACES[place], "EPSG:4326"]), vertical) for vertical in verticals]
        height = chance.uniform(-50, 500)
        given, expected = (oracle(place, height, *end) for end in ends)
        points, failures, notes = prepare(*(ours(*end) for end in ends)).run(*zip(given))
        assert not failures, ends
        codes = {note.code for note in notes}
        if points.zs[0] == pytest.approx(expected[2], abs=0.02):
            agreed += not codes & ABOUT_HEIGHTS
        else:
            excuses = ABOUT_HEIGHTS | ABOUT_SHIFTS if None in verticals else ABOUT_HEIGHTS
            assert codes & excuses, (ends, points.zs, expected)
    assert agreed >= 5

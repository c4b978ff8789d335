"""VN-2000's zones, its datum shift, and the two classic mistakes."""

import unicodedata

import pytest
from pyproj import CRS, Transformer
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from iso6709_tools.plugin.notation.messages import Iso6709Error
from iso6709_tools.plugin.register.lookup import Register
from support import choose_in_project, convert, metres_apart, read, write, written

pytestmark = pytest.mark.usefixtures("plugin")
HOME_MADE = "+proj=tmerc +lon_0=105.75 +k=0.9999 +x_0=500000 +units=m"
SHIFT = "+towgs84=-191.90441429,-39.30318279,-111.45032835,0.00928836,-0.01975479,0.00427372,0.2529"


def home_made(datum):
    """As from a .prj file. With an unnamed datum, QGIS would match it to EPSG's zone."""
    wkt = CRS(f"{HOME_MADE} {datum}").to_wkt().replace('DATUM["Unknown', 'DATUM["Ours,')
    return QgsCoordinateReferenceSystem.fromWkt(wkt)


def official(x, y, zone=4756, operation="EPSG:6960"):
    longitude, latitude = Transformer.from_crs(zone, 4756, always_xy=True).transform(x, y)
    return Transformer.from_pipeline(operation).transform(latitude, longitude)[::-1]


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("Khánh Hòa", "9217"),
        ("khanh hoa", "9217"),
        ("Tỉnh Khánh Hoà", "9217"),
        (unicodedata.normalize("NFD", "Đà Nẵng"), "5899"),
        ("TP. HCM", "9210"),
        ("Ba Ria-Vung Tau", "5899"),
        ("Kiên Giang", "9207"),
        ("108-15", "9217"),
        ("108°15'", "9217"),
        ("108.25", "9217"),
        ("105", "5897"),
        ("UTM 49N", "3406"),
        ("Hà Nội+5727", "5897+5727"),
    ],
)
def test_zone_names(name, code):
    assert Register().resolve(f"VN-2000:{name}").code == f"EPSG:{code}"


@pytest.mark.parametrize("name", ["108.15", "107-75", "Paris", ""])
def test_what_is_no_zone(name):
    with pytest.raises(Iso6709Error, match="no VN-2000 province"):
        Register().resolve(f"VN-2000:{name}")


@pytest.mark.parametrize(
    ("name", "choices"),
    [("Bắc Ninh", r"9209 .*105°30'.*9214 .*107°00'"), ("Lai Chau", r"9205 .*103°00'.*9208 ")],
)
def test_a_name_whose_meridian_changed_lists_the_choices(name, choices):
    with pytest.raises(Iso6709Error, match=choices):
        Register().resolve(f"VN-2000:{name}")


def test_a_merged_province_with_several_meridians_is_flagged():
    outcome = read("+560000+1150000CRS2d<VN-2000:An Giang>/")
    assert outcome["OUTPUT"].crs().authid() == "EPSG:9208"
    assert outcome.log.warned("Kiên Giang 104°30'")


def test_zones_are_written_as_epsg_codes():
    text = "+600000+1355000CRS2d<{}>/"
    assert convert(text.format("VN-2000:108-15"), NOTATION="2022").column("iso6709") == [
        text.format("EPSG:9217")
    ]
    for name in ("TARGET_CRS", "TARGET_NAME"):
        options = {name: "VN-2000:Khánh Hòa", "NOTATION": "2022", "RESOLUTION": 1}
        assert written("EPSG:9217", "Point(600000 1355000)", **options) == text.format("EPSG:9217")


@pytest.mark.parametrize(
    ("zone", "x", "y"), [(9210, 604000, 1192000), (3406, 700000, 1100000), (3405, 886000, 830000)]
)
def test_epsg_6960_holds_in_the_delta_and_offshore(zone, x, y):
    outcome = read(f"+{x}+{y}CRS2d<EPSG:{zone}>/", TARGET_CRS="EPSG:4326")
    assert metres_apart(*outcome.points()[0], *official(x, y, zone)) < 0.001
    assert any("EPSG:6960" in line for line in outcome.log.infos)


def test_the_projects_choice_for_the_datum_holds_for_its_zones():
    choose_in_project(4756, 4326, 5194)
    (point,) = read("+604000+1192000CRS2d<EPSG:9210>/", TARGET_CRS="EPSG:4326").points()
    assert metres_apart(*point, *official(604000, 1192000, 9210, "EPSG:5194")) < 0.001
    assert metres_apart(*point, *official(604000, 1192000, 9210)) > 0.5


@pytest.mark.parametrize("code", [5899, 3405, 9207])
@pytest.mark.parametrize("northing", [1723242, 960000])
def test_northing_first_is_refused_with_advice(code, northing):
    outcome = read(f"+{northing}+577056CRS2d<EPSG:{code}>/")
    assert "Swap the two numbers" in outcome.column("iso_problem", "REJECTED")[0]


@pytest.mark.parametrize("datum", ["+datum=WGS84", "+ellps=WGS84", "+ellps=WGS84 +towgs84=0,0,0"])
@pytest.mark.parametrize("options", [{"TARGET_CRS": "EPSG:4326"}, {"NOTATION": "2022"}])
def test_a_home_made_crs_without_a_shift_is_flagged(datum, options):
    crs = home_made(datum)
    outcome = write(crs, "Point(604000 1192000)", **options)
    assert outcome.log.warned("about 225 m off. Assign EPSG:9210")


def test_the_missing_shift_is_the_cause_given_where_2008_cannot_name_the_crs():
    with pytest.raises(QgsProcessingException, match="225 m"):
        write(home_made("+ellps=WGS84"), "Point(1 1)")


def test_a_home_made_crs_with_the_shift_is_fine():
    crs = home_made(f"+ellps=WGS84 {SHIFT}")
    outcome = write(crs, "Point(604000 1192000)", TARGET_CRS="EPSG:4326")
    (text,) = outcome.column("iso6709")
    assert (
        metres_apart(float(text[11:23]), float(text[:11]), *official(604000, 1192000, 9210)) < 0.02
    )
    assert not outcome.log.warnings


def test_a_strings_unknown_datum_is_not_taken_for_vn2000():
    wkt = CRS(f"{HOME_MADE} +ellps=WGS84").to_wkt()
    outcome = read(f"+500000+0CRS2d<{wkt}>/", TARGET_CRS="EPSG:4326")
    assert outcome.points() == [pytest.approx((105.75, 0))]
    assert outcome.log.warned("ballpark")
    assert outcome.log.warned("225 m")


def test_the_withdrawn_zones_name_their_successors():
    assert read("+100+2000000CRS2d<EPSG:6957>/").log.warned("Use EPSG:5897")

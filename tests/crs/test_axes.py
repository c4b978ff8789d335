"""EPSG's CRSs against pyproj, in the authority's own axis order. ``SWEEP=all`` takes every one."""

import os
import re

import pytest
from pyproj import CRS, Transformer
from pyproj.crs import CompoundCRS
from pyproj.database import query_crs_info
from pyproj.enums import PJType
from pyproj.exceptions import ProjError
from qgis.core import QgsCoordinateReferenceSystem, QgsPoint

from iso6709_tools.api import decode, encode

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

KINDS = [
    PJType.GEOGRAPHIC_2D_CRS,
    PJType.GEOGRAPHIC_3D_CRS,
    PJType.GEOCENTRIC_CRS,
    PJType.PROJECTED_CRS,
    PJType.COMPOUND_CRS,
]


def sweep():
    """One CRS for each kind of axes that PROJ can reach, and a spread of the rest."""
    chosen, seen = [], set()
    for index, info in enumerate(query_crs_info("EPSG", KINDS)):
        crs = CRS.from_epsg(info.code)
        kind = (
            crs.prime_meridian.name,
            *((axis.abbrev, axis.direction, axis.unit_name) for axis in crs.axis_info),
        )
        wanted = kind not in seen or index % 60 == 0 or os.environ.get("SWEEP") == "all"
        if wanted and (found := sample(crs, info.area_of_use)):
            seen.add(kind)
            chosen.append(pytest.param(f"EPSG:{info.code}", *found, id=info.code))
    return chosen


def sample(crs, area):
    """A geographic CRS on the same datum, a point in it as QGIS has it, and pyproj's numbers."""
    datum = {k: v for k, v in crs.geodetic_crs.to_json_dict().items() if k.startswith("datum")}
    axes = CRS("OGC:CRS84").to_json_dict()["coordinate_system"]
    base = CRS({"type": "GeographicCRS", "name": "base", "coordinate_system": axes, **datum})
    east = area.east + 360 * (area.east < area.west)
    meridian = crs.prime_meridian.longitude * crs.prime_meridian.unit_conversion_factor
    x = (area.west + (east - area.west) * 0.43 - meridian * 57.29577951308232 + 180) % 360 - 180
    y = area.south + (area.north - area.south) * 0.41
    flat = crs.sub_crs_list[0] if crs.is_compound else crs
    try:
        if len(flat.axis_info) == 3:
            return (
                base.to_3d(),
                (x, y, 25.0),
                Transformer.from_crs(base.to_3d(), flat).transform(x, y, 25),
            )
        numbers = Transformer.from_crs(base, flat).transform(x, y, errcheck=True)
    except ProjError:
        return None  # PROJ has no formula for this projection.
    if not crs.is_compound:
        return base, (x, y), numbers
    height = crs.axis_info[2]
    z = 25 / height.unit_conversion_factor * (-1 if height.direction == "down" else 1)
    both = CompoundCRS("base", [base, crs.sub_crs_list[1]])
    return both, (x, y, z), (*numbers, z)


@pytest.mark.parametrize(("code", "base", "point", "expected"), sweep())
def test_writes_pyprojs_numbers_and_reads_them_back(code, base, point, expected):
    crs, source = CRS(code), base.to_wkt()
    for notation in ("2022", "human-2022"):
        text = encode(QgsPoint(*point), source, notation, resolution=1e-4, target_crs=code)
        decoded = decode(text, strict=True)
        assert decoded.crs == code
        for number, wanted, axis in zip(decoded.numbers, expected, crs.axis_info):
            angular = re.match("degree|grad|radian", axis.unit_name)
            metres = axis.unit_conversion_factor * (6378137 if angular else 1)
            assert abs(number - wanted) * metres < 1e-3
        back = decoded.point(source)
        assert (back.x(), back.y()) == pytest.approx(point[:2], abs=1e-6)
        assert len(point) == 2 or back.z() == pytest.approx(point[2], abs=1e-3)


@pytest.mark.parametrize("code", [2054, 5513, 32661, 3031, 4807, 2263, 6677, 22275, 2065])
def test_a_layers_x_and_y_are_where_qgis_itself_puts_the_point(code):
    from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext, QgsPointXY

    area = CRS(code).area_of_use
    place = QgsPointXY(area.west + 0.4 * (area.east - area.west), (area.south + area.north) / 2)
    wgs84, crs = (QgsCoordinateReferenceSystem(f"EPSG:{c}") for c in (4326, code))
    on_map = QgsCoordinateTransform(wgs84, crs, QgsCoordinateTransformContext()).transform(place)
    text = encode(place, wgs84, "2022", resolution=1e-4, target_crs=crs)
    assert text == encode(on_map, crs, "2022", resolution=1e-4)
    back = decode(text).point(crs)
    assert (back.x(), back.y()) == pytest.approx((on_map.x(), on_map.y()), abs=1e-4)


def counted(latitude, longitude, unit='"degree",0.0174532925199433'):
    """WGS 84 with its angles growing in the given directions."""
    return (
        'GEOGCRS["Own",DATUM["World Geodetic System 1984",ELLIPSOID["WGS 84",6378137,298.257223563]'
        f'],CS[ellipsoidal,2],AXIS["lat",{latitude}],AXIS["lon",{longitude}],ANGLEUNIT[{unit}]]'
    )


@pytest.mark.parametrize("directions", [("north", "west"), ("south", "east"), ("south", "west")])
@pytest.mark.parametrize(
    ("unit", "human"),
    [('"degree",0.0174532925199433', "9°N 18°W"), ('"grad",0.015707963267949', "10gN 20gW")],
)
def test_hemisphere_letters_follow_the_compass_whichever_way_the_axes_point(
    directions, unit, human
):
    crs = counted(*directions, unit)
    expected = Transformer.from_crs("EPSG:4326", crs).transform(9, -18)
    decoded = decode(f"{human} <{crs}>")
    assert decoded.numbers == pytest.approx(expected)
    machine = decode(decoded.encode("2022"))
    assert machine.numbers == pytest.approx(expected)
    assert machine.encode("human-2022", angles="degrees") == f"{human} <{decoded.crs}>"
    for point in (decoded.point(), machine.point()):
        assert (point.x(), point.y()) == pytest.approx((-18, 9))


def test_a_signed_angle_without_a_letter_follows_its_axis():
    point = decode(f"9°Lat 18°Lon <{counted('north', 'west')}>").point()
    assert (point.x(), point.y()) == pytest.approx((-18, 9))


@pytest.mark.parametrize("text", ["+09-018/", "N09W018/", "9°N 18°W"])
def test_2008_counts_eastwards_under_a_default_crs_that_does_not(text):
    point = decode(text, default_crs=counted("north", "west")).point()
    assert (point.x(), point.y()) == pytest.approx((-18, 9))


def test_a_longitude_on_mars_keeps_its_side_in_2008():
    mars = "IAU_2015:49901"
    assert CRS(mars).axis_info[1].direction == "west"
    assert decode(f"+09+018CRS2d<{mars}>/").encode("2008") == f"+09-018CRS{mars}/"
    assert decode(f"+09-018CRS{mars}/").numbers == (9, 18)

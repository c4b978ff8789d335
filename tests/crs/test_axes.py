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

"""The vertical CRSs that are in use at a place, for a user to choose from by name."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from ..host.compat import quiet_gdal
from . import vn2000
from .model import Bounds

# EGM2008, EGM96 and mean sea level. EPSG's other worldwide ones are tidal levels.
WORLDWIDE = ("EPSG:3855", "EPSG:5773", "EPSG:5714")
# EPSG's areas end at the shore, and ports and their soundings do not.
_MARGIN_DEGREES = 1.0


class HeightDatum(NamedTuple):
    code: str
    name: str
    area: str
    bounds: Bounds

    def covers(self, longitude: float, latitude: float, margin: float = 0) -> bool:
        west, south, _, north = self.bounds
        within = (longitude - west + margin) % 360 <= self.bounds.width + 2 * margin
        return within and south - margin <= latitude <= north + margin


@cache
def height_datums() -> dict[str, HeightDatum]:
    """EPSG's current vertical CRSs, by code."""
    from osgeo import osr

    with quiet_gdal():
        found = [
            HeightDatum(
                f"EPSG:{info.code}",
                "Hòn Dấu 1992" if f"EPSG:{info.code}" == vn2000.HON_DAU else info.name,
                info.area_name or "",
                Bounds(
                    info.west_lon_degree,
                    info.south_lat_degree,
                    info.east_lon_degree,
                    info.north_lat_degree,
                ),
            )
            for info in osr.GetCRSInfoListFromDatabase("EPSG")
            if info.type == osr.OSR_CRS_TYPE_VERTICAL and info.bbox_valid and not info.deprecated
        ]
    return {datum.code: datum for datum in found}


def local_datums(longitude: float, latitude: float) -> list[HeightDatum]:
    """Those of the place, with the ones that cover it outright and the smallest areas first."""

    def rank(datum: HeightDatum) -> tuple[bool, float, bool, int]:
        size = datum.bounds.width * (datum.bounds.north - datum.bounds.south)
        number = int(datum.code.partition(":")[2])
        # Hòn Dấu has replaced Hà Tiên, which has the same area.
        return not datum.covers(longitude, latitude), size, datum.code != vn2000.HON_DAU, number

    near = [
        datum
        for datum in height_datums().values()
        if datum.bounds.width < 360 and datum.covers(longitude, latitude, _MARGIN_DEGREES)
    ]
    return sorted(near, key=rank)


def is_used_at(code: str, longitude: float, latitude: float) -> bool:
    """A CRS that EPSG does not list has no area to be outside of."""
    datum = height_datums().get(code)
    return datum is None or datum.covers(longitude, latitude, _MARGIN_DEGREES)

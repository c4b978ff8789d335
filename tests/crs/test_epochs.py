"""Points from one epoch to another."""

import math

import pytest
from osgeo import gdal, osr
from pyproj import Geod, Transformer
from qgis.core import QgsCoordinateTransformContext

from iso6709_tools.plugin.crs import transformer
from iso6709_tools.plugin.crs.definitions import from_code
from support import convert, metres_apart

pytestmark = pytest.mark.usefixtures("plugin")


def move(source, target, point, own, epoch, *, strict=True):
    ours = transformer.Transformer(QgsCoordinateTransformContext(), ())
    ends = (from_code(f"EPSG:{code}") for code in (source, target))
    columns = [[value] for value in point] + [None] * (3 - len(point))
    return ours.prepare(*ends, epoch, strict_epoch=strict).run(*columns, [own])


def test_a_row_is_never_relabelled_with_another_epoch():
    texts = [f"-23.5+133.5@{epoch}CRS2d<EPSG:9000>/" for epoch in (2000, 2025)]
    outcome = convert(*texts, NOTATION="2022", EPOCH=2025)
    assert outcome.column("iso6709") == texts[1:]
    assert "no velocity model" in outcome.column("iso_problem", "REJECTED")[0]


@pytest.mark.parametrize("ends", [(9000, 9000), (4326, 4326), (8999, 9000), (7844, 7844)])
def test_a_point_that_proj_cannot_move_in_time_fails(ends):
    assert move(*ends, (133, -23), 2000, 2025).failures[0].code == "no-motion"
    assert not move(*ends, (133, -23), 2025, 2025).failures


def test_a_layer_of_another_epoch_takes_the_point_with_a_warning():
    points, failures, notes = move(9000, 9000, (133, -23), 2000, 2025, strict=False)
    assert (points.xs, failures, [note.code for note in notes]) == ([133], {}, ["other-epoch"])


@pytest.mark.parametrize(("ends", "time"), [((9000, 7844), 2000), ((7844, 9000), 2025)])
def test_the_plates_motion_is_taken_at_the_epoch_of_the_dynamic_end(ends, time):
    points, failures, notes = move(*ends, (133, -23), 2000, 2025)
    x, y, _, _ = Transformer.from_crs(*ends, always_xy=True).transform(133, -23, 0, time)
    assert metres_apart(points.xs[0], points.ys[0], x, y) < 1e-4
    assert not failures
    assert "plate-fixed" in [note.code for note in notes]


@pytest.fixture
def velocities(tmp_path):
    """A stand-in for Canada's velocity grid: 10 mm a year east, 20 north and 5 up."""
    if not hasattr(osr.SpatialReference, "HasPointMotionOperation"):
        pytest.skip("Point motion needs GDAL 3.8 and PROJ 9.4")
    path = tmp_path / "ca_nrc_NAD83v70VG.tif"
    grid = gdal.GetDriverByName("GTiff").Create(str(path), 4, 4, 3, gdal.GDT_Float32)
    grid.SetGeoTransform((-84, 2, 0, 50, 0, -2))
    grid.SetProjection(from_code("EPSG:8255").wkt)
    grid.SetMetadataItem("TYPE", "VELOCITY")
    for number, (way, speed) in enumerate((("east", 10), ("north", 20), ("up", 5)), 1):
        band = grid.GetRasterBand(number)
        band.SetDescription(f"{way}_velocity")
        band.SetUnitType("millimetres per year")
        band.Fill(speed)
    del band, grid
    paths = osr.GetPROJSearchPaths()
    osr.SetPROJSearchPaths([*paths, str(tmp_path)])
    yield
    osr.SetPROJSearchPaths(paths)


@pytest.mark.usefixtures("velocities")
def test_a_point_moves_by_its_datums_velocity_grid():
    points, failures, _ = move(8254, 8254, (-80, 46, 100), 2010, 2020)
    bearing, length = math.degrees(math.atan2(0.1, 0.2)), math.hypot(0.1, 0.2)
    x, y, _ = Geod(ellps="GRS80").fwd(-80, 46, bearing, length)
    assert not failures
    assert metres_apart(points.xs[0], points.ys[0], x, y) < 1e-4
    assert points.zs[0] == pytest.approx(100.05, abs=1e-4)
    flat = move(8255, 8255, (-80, 46), 2010, 2020).points
    assert metres_apart(flat.xs[0], flat.ys[0], x, y) < 1e-4
    assert move(8254, 8254, (-120, 55, 100), 2010, 2020).failures[0].code == "no-motion"


def test_a_point_fails_where_the_velocity_grid_is_not_installed():
    assert move(8254, 8254, (-80, 46, 100), 2011, 2021).failures[0].code == "no-motion"

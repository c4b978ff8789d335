"""Which operation is used: the project's choice, and the hint where QGIS's is not the best."""

import pytest
from pyproj import CRS, Transformer
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from iso6709_tools.api import decode, encode
from support import choose_in_project, make_layer, metres_apart, read, run

pytestmark = pytest.mark.usefixtures("plugin")
WGS_84 = "EPSG:4326"


def qgis_crs(code, epoch=None):
    crs = QgsCoordinateReferenceSystem(code)
    if epoch:
        crs.setCoordinateEpoch(epoch)
    return crs


def choose(source, target, code):
    """Add to the project's choices, as its dialog does."""
    operations = QgsDatumTransform.operations(source, target, True)
    (pipeline,) = (o.proj for o in operations if str(code) in [s.code for s in o.operationDetails])
    context = QgsProject.instance().transformContext()
    context.addCoordinateOperation(source, target, pipeline)
    QgsProject.instance().setTransformContext(context)


def custom_shapefile(folder, meridian):
    """One point on the central meridian of a grid on ED50 that no register has."""
    wkt = CRS(23030).to_wkt("WKT1_ESRI").replace("-3.0", str(meridian)).replace("UTM_Zone", "Own")
    layer = make_layer(
        "Point",
        QgsCoordinateReferenceSystem.fromWkt(wkt),
        "field=a:int",
        [("Point(500000 4400000)", 1)],
    )
    path = str(folder / f"grid{meridian}.shp")
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "ESRI Shapefile"
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, path, QgsCoordinateTransformContext(), options)
    layer = QgsVectorLayer(path)
    assert layer.crs().isValid() and not layer.crs().authid()
    return layer


def by_operation(code, meridian):
    latitude, _ = Transformer.from_crs(23030, 4230).transform(500000, 4400000)
    return Transformer.from_pipeline(f"EPSG:{code}").transform(latitude, meridian)[::-1]


def test_the_projects_choice_for_an_unsaved_custom_crs_is_used(tmp_path):
    layer = custom_shapefile(tmp_path, -3.5)
    choose(layer.crs(), qgis_crs(WGS_84), 1145)
    expected = by_operation(1145, -3.5)
    assert metres_apart(*expected, *by_operation(1133, -3.5)) > 2
    outcome = run("addstrings", INPUT=layer, TARGET_CRS=WGS_84, RESOLUTION=0.001)
    (text,) = outcome.column("iso6709")
    assert metres_apart(*decode(text).numbers[::-1], *expected) < 0.002
    assert not outcome.log.warnings
    back = read(text, TARGET_CRS=layer.crs())
    assert back.points()[0] == pytest.approx((500000, 4400000), abs=0.01)
    # QGIS must find the choice for the new layer too, to draw it where the strings say.
    drawn = QgsCoordinateTransform(back["OUTPUT"].crs(), qgis_crs(WGS_84), QgsProject.instance())
    place = drawn.transform(*back.points()[0])
    assert metres_apart(place.x(), place.y(), *expected) < 0.01


def test_two_custom_crss_keep_their_own_choices(tmp_path):
    layers = {1133: -2.5, 1145: -3.5}
    for code, meridian in layers.items():
        layer = custom_shapefile(tmp_path, meridian)
        choose(layer.crs(), qgis_crs(WGS_84), code)
        geometry = next(layer.getFeatures()).geometry()
        text = encode(geometry, layer.crs(), target_crs=WGS_84, resolution=0.001)
        assert metres_apart(*decode(text).numbers[::-1], *by_operation(code, meridian)) < 0.002


def test_a_choice_made_for_a_crs_with_an_epoch_is_used():
    choose(qgis_crs("EPSG:4230"), qgis_crs(WGS_84, 2020), 1145)
    latitude, longitude = Transformer.from_pipeline("EPSG:1145").transform(40, -3)
    outcome = read("+40-003CRSEPSG:4230/", TARGET_CRS=qgis_crs(WGS_84, 2020))
    assert metres_apart(*outcome.points()[0], longitude, latitude) < 0.001


@pytest.mark.parametrize(
    ("code", "latitude", "longitude", "better"),
    [(4267, 47.60, -122.33, 1175), (4248, -33.45, -70.65, 6972)],
)
def test_a_better_operation_is_named_and_can_be_chosen(code, latitude, longitude, better):
    text = f"{latitude:+06.2f}{longitude:+07.2f}CRSEPSG:{code}/"
    oracle = Transformer.from_pipeline(f"EPSG:{better}")
    outcome = read(text, TARGET_CRS=WGS_84)
    default = QgsCoordinateTransform(
        qgis_crs(f"EPSG:{code}"), qgis_crs(WGS_84), QgsProject.instance()
    ).transform(longitude, latitude)
    assert metres_apart(*outcome.points()[0], default.x(), default.y()) < 0.001
    assert outcome.log.warned(f"“{oracle.description}” covers the point and is more accurate")
    assert outcome.log.warned("Project → Properties → Transformations")
    choose_in_project(code, 4326, better)
    outcome = read(text, TARGET_CRS=WGS_84)
    assert metres_apart(*outcome.points()[0], *oracle.transform(latitude, longitude)[::-1]) < 0.001
    assert not outcome.log.warnings


def test_each_better_operation_counts_the_points_that_it_covers():
    seattle, washington = "+47.60-122.33CRSNAD27/", "+38.90-077.04CRSNAD27/"
    outcome = read(seattle, washington, seattle, TARGET_CRS=WGS_84)
    counts = {line.split("“")[2][:19]: line[-2] for line in outcome.log.warned("more accurate")}
    assert counts == {"NAD27 to WGS 84 (6)": "2", "NAD27 to WGS 84 (4)": "1"}


def test_a_grid_point_gets_the_same_hint():
    x, y = Transformer.from_crs(4267, 26710).transform(47.6, -122.33)
    outcome = read(f"{x:+.0f}{y:+.0f}CRS2d<EPSG:26710>/", TARGET_CRS="EPSG:3857")
    assert outcome.log.warned("more accurate") or any("(6)" in line for line in outcome.log.infos)


@pytest.mark.parametrize("text", ["+52.6-002.0CRSEPSG:4277/", "+10.8+106.7CRSVN-2000/"])
def test_there_is_no_hint_where_the_operation_is_the_best(text):
    assert not read(text, TARGET_CRS=WGS_84).log.warnings

"""What becomes of heights and epochs on the way to a string."""

import random
import warnings

import pytest
from pyproj import CRS, Transformer
from qgis.core import QgsCoordinateReferenceSystem, QgsExpression, QgsPoint

from iso6709_tools.api import Iso6709Error, decode, encode
from iso6709_tools.plugin.crs.definitions import from_code
from iso6709_tools.plugin.crs.layers import remember_heights
from support import convert, make_layer, metres_apart, run, write, written

pytestmark = [pytest.mark.usefixtures("plugin"), pytest.mark.filterwarnings("ignore::UserWarning")]
DEPTH, US_FEET = "EPSG:5715", "EPSG:6360"
COARSE = {"NOTATION": "2022", "RESOLUTION": 0.01}


@pytest.mark.parametrize(("vertical", "number"), [("5715", 30), ("6360", 100), ("5773", 30)])
def test_depths_and_feet_go_to_a_point_in_their_own_crs_and_back(vertical, number):
    crs = f"EPSG:4326+{vertical}"
    text = f"+10+110+{number}CRS{crs}/"
    back = encode(decode(text).point(crs), crs, resolution=1e5)
    formula = f"to_iso6709(from_iso6709('{text}', '{crs}'), '{crs}', resolution:=100000)"
    assert back == QgsExpression(formula).evaluate() == text


@pytest.mark.parametrize(
    ("vertical", "units", "number", "warns"),
    [
        (US_FEET, None, 100 * 3937 / 1200, True),
        (US_FEET, "vertical-crs", 100, False),
        (DEPTH, "metres-up", -100, True),
        (DEPTH, "vertical-crs", 100, False),
        ("EPSG:5703", None, 100, False),
    ],
)
def test_z_units_say_what_a_bare_z_is_in(vertical, units, number, warns):
    outcome = write("EPSG:4269", "PointZ(-100 40 100)", VERTICAL_CRS=vertical, Z_UNITS=units)
    assert decode(outcome.column("iso6709")[0]).numbers[2] == pytest.approx(number, abs=0.005)
    assert bool(outcome.log.warned("set Z_UNITS to vertical-crs")) == warns


def test_z_in_feet_is_converted_for_a_notation_in_metres(tmp_path):
    layer, path = (
        make_layer("PointZ", "EPSG:4326", "", [("PointZ(-100 40 100)",)]),
        tmp_path / "a.txt",
    )
    options = {"VERTICAL_CRS": US_FEET, "Z_UNITS": "vertical-crs", "NOTATION": "human-2008"}
    run("exportfile", INPUT=layer, OUTPUT=str(path), **options)
    assert path.read_text("utf-8").split()[-1] == "30.48m"


def test_z_units_follow_the_targets_vertical_axis_where_that_labels_z():
    options = {"TARGET_NAME": "EPSG:4326+5715", "Z_UNITS": "vertical-crs"}
    assert "+30.00CRS" in written("EPSG:4326", "PointZ(110 10 30)", **options)


def test_z_units_give_way_to_what_the_layer_remembers():
    layer = make_layer("PointZ", "EPSG:4326", "", [("PointZ(110 10 -30)",)])
    remember_heights(layer, from_code(DEPTH).vertical)
    outcome = run("addstrings", INPUT=layer, Z_UNITS="vertical-crs")
    assert "+30.00CRS" in outcome.column("iso6709")[0]
    assert outcome.log.warned("Z_UNITS is not used")


@pytest.mark.parametrize("notation", ["2008", "2022", "human-2008", "human-2022"])
@pytest.mark.parametrize("target", ["EPSG:4326", "EPSG:4979", "EPSG:9707"])
def test_a_height_of_unknown_datum_is_never_shifted(notation, target):
    options = {"TARGET_CRS": target, "NOTATION": notation}
    for outcome in (
        convert("+21+105+100CRSVN-2000/", **options),
        write("EPSG:4756", "PointZ(105 21 100)", **options),
    ):
        assert decode(outcome.column("iso6709")[0]).numbers[2] == 100
        assert outcome.log.warned("Z has no vertical CRS")


@pytest.mark.parametrize("notation", ["2022", "human-2022"])
@pytest.mark.parametrize("grid", [32648, 6677, 2263])
def test_a_grid_point_keeps_its_ellipsoidal_height_as_wkt(notation, grid):
    west, south, east, north = CRS(grid).area_of_use.bounds
    x, y = (west + east) / 2, (south + north) / 2
    options = {"TARGET_CRS": f"EPSG:{grid}", "IDENTIFIER": "wkt", "NOTATION": notation}
    found = decode(written("EPSG:4979", f"PointZ({x} {y} 12.5)", **options), strict=True)
    expected = Transformer.from_crs(4326, grid).transform(y, x)
    assert found.numbers[:2] == pytest.approx(expected, abs=5)
    assert CRS(found.crs).axis_info[2].name == "Ellipsoidal height"
    assert found.point("EPSG:4979").z() == pytest.approx(12.5, abs=0.01)


def test_a_code_cannot_name_a_grid_with_a_height_and_the_warning_says_what_can():
    outcome = write("EPSG:4979", "PointZ(105 0 12.5)", TARGET_CRS="EPSG:32648", **COARSE)
    assert outcome.column("iso6709") == ["+500000.00+0.00CRS2d<EPSG:32648>/"]
    assert outcome.log.warned("set IDENTIFIER to wkt")


def test_a_height_labelled_against_its_crs_is_not_relabelled_in_silence():
    outcome = convert("21°01'N 105°51'E 12.5mH <WGS 84>", NOTATION="human-2022")
    assert outcome.log.warned("Z has no vertical CRS")


def test_a_point_of_another_epoch_is_rejected_where_proj_cannot_move_it():
    texts = [f"-23.5+133.5{epoch}CRS2d<EPSG:9000>/" for epoch in ("@2000", "@2025.0", "")]
    outcome = convert(*texts, NOTATION="2022", EPOCH=2025)
    assert outcome.column("iso6709") == ["-23.5+133.5@2025CRS2d<EPSG:9000>/"] * 2
    assert outcome.column("iso_row", "REJECTED") == [1]


def test_a_point_goes_to_a_static_datum_at_its_own_epoch_whatever_epoch_is_asked_for():
    text = "-23.50000000+133.50000000@2000CRS2d<EPSG:9000>/"
    (found,) = convert(text, NOTATION="2022", EPOCH=2025, TARGET_CRS="EPSG:7844").column("iso6709")
    expected = Transformer.from_crs(9000, 7844).transform(-23.5, 133.5, 0, 2000)[:2]
    assert decode(found).numbers == pytest.approx(expected, abs=1e-8)


def test_epoch_warns_where_it_replaces_the_layers():
    crs = QgsCoordinateReferenceSystem("EPSG:9000")
    crs.setCoordinateEpoch(2000)
    assert write(crs, "Point(133 -23)", EPOCH=2025, **COARSE).log.warned("are not moved")


@pytest.mark.parametrize("form", ["short", "url"])
@pytest.mark.parametrize("notation", ["2008", "2022", "human-2022"])
@pytest.mark.parametrize(
    ("crs", "vertical", "point"),
    [
        ("IGNF:RGF93LAMB93.IGN69", None, (652000, 6862000)),
        ("IGNF:RGF93G", "EPSG:5720", (2.35, 48.85)),
        ("EPSG:4171", "IGNF:IGN69", (2.35, 48.85)),
        ("EPSG:4326", "ESRI:105700", (2.35, 48.85)),
    ],
)
def test_names_of_other_and_mixed_authorities_read_back(crs, vertical, point, notation, form):
    text = encode(QgsPoint(*point, 35), crs, notation, vertical_crs=vertical, identifier=form)
    found = decode(text, strict=True)
    place = found.point()
    assert metres_apart(place.x(), place.y(), 2.35, 48.85) < 1000
    assert found.numbers[2] == 35


# Each CRS with a place in its area: feet, grads, west and south axes, classical datums.
HORIZONTAL = {
    "EPSG:4326": (105.85, 21.03),
    "OGC:CRS84": (-70.65, -33.45),
    "EPSG:4756": (105.85, 21.03),
    "EPSG:5899": (108.2, 16.05),
    "EPSG:4248": (-70.65, -23.45),
    "EPSG:4267": (-100.0, 40.0),
    "EPSG:2263": (-73.9, 40.7),
    "EPSG:2048": (18.5, -33.9),
    "EPSG:4807": (2.35, 48.85),
    "EPSG:6677": (139.7, 35.7),
    "IGNF:LAMB93": (2.35, 48.85),
    "ESRI:102003": (-100.0, 40.0),
}
VERTICAL = [
    None,
    "EPSG:5773",
    "EPSG:5727",
    DEPTH,
    US_FEET,
    "EPSG:8050",
    "IGNF:IGN69",
    "ESRI:105700",
]


@pytest.mark.parametrize("horizontal", HORIZONTAL)
def test_every_written_string_reads_back_with_its_height_or_a_warning(horizontal):
    generator = random.Random(horizontal)
    crs = CRS(horizontal)
    x, y = Transformer.from_crs(4326, crs, always_xy=True).transform(*HORIZONTAL[horizontal])
    for vertical in VERTICAL:
        for notation in ("2008", "2022", "human-2022"):
            z = round(generator.uniform(-50, 900), 2)
            forms = ["short", "url"] if notation == "2008" else ["short", "url", "wkt"]
            options = {"vertical_crs": vertical, "identifier": generator.choice(forms)}
            with warnings.catch_warnings(record=True) as said:
                warnings.simplefilter("always")
                try:
                    text = encode(QgsPoint(x, y, z), horizontal, notation, **options)
                except Iso6709Error as error:
                    refusal = (notation, error.code)
                    assert refusal == ("2008", "no-2008-name"), (vertical, options)
                    continue
            found = decode(text, strict=True)
            place = found.point(horizontal)
            size = crs.axis_info[0].unit_conversion_factor * (6.4e6 if crs.is_geographic else 1)
            assert (place.x(), place.y()) == pytest.approx((x, y), abs=0.02 / size), text
            if len(found.numbers) == 2:
                assert vertical is None
                assert any("left out" in str(warning.message) for warning in said)
                continue
            (axis,) = CRS(vertical or "EPSG:5773").axis_info
            metres = axis.unit_conversion_factor * (-1 if axis.direction == "down" else 1)
            assert found.numbers[2] * metres == pytest.approx(z, abs=0.006), text

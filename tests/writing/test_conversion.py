"""From columns of texts, in any form, to ISO 6709 strings."""

import random
from decimal import ROUND_HALF_EVEN, Decimal

import pytest
from pyproj import Transformer

from iso6709_tools.api import decode
from support import convert, make_layer, run

pytestmark = pytest.mark.usefixtures("plugin")


def strings(*texts, **options):
    outcome = convert(*texts, **options)
    assert outcome.column("iso_problem", "REJECTED") == []
    return outcome.column("iso6709")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("+40-075/", "40°N 75°W"),
        ("+4012-07500/", "40°12'N 75°00'W"),
        ("+40.2-075.0/", "40°12'N 75°00'W"),
        ("+40.21-075.00/", "40°12.6'N 75°00.0'W"),
        ("+40.210-075.000/", "40°12'36\"N 75°00'00\"W"),
        ("+401236-0750000/", "40°12'36\"N 75°00'00\"W"),
    ],
)
def test_a_readable_string_claims_no_more_than_its_source(text, expected):
    outcome = convert(text, NOTATION="human-2008")
    assert outcome.column("iso6709") == [expected]
    assert not outcome.log.warned("last digit")


@pytest.mark.parametrize(
    ("options", "metres"), [({"ANGLES": "seconds"}, 31), ({"TARGET_CRS": "EPSG:32618"}, 1)]
)
def test_digits_that_must_be_finer_than_their_source_get_a_warning(options, metres):
    log = convert("+40-075CRS2d<EPSG:4326>/", NOTATION="2022", **options).log
    assert log.warned(f"stands for {metres} m, but the string gave only 111319 m")


@pytest.mark.parametrize("tail", ["CRSWGS_84/", "CRS2d<EPSG:4326>/"])
def test_a_column_is_rounded_from_its_exact_digits(tail):
    generator = random.Random(6709)
    pairs = [
        [Decimal(generator.randint(-limit * 200, limit * 200)) / 200 for limit in (89, 179)]
        for _ in range(300)
    ]
    texts = [f"{latitude:+07.3f}{longitude:+08.3f}{tail}" for latitude, longitude in pairs]
    rounded = [[v.quantize(Decimal("0.01"), ROUND_HALF_EVEN) + 0 for v in pair] for pair in pairs]
    assert strings(*texts, NOTATION="2022", RESOLUTION=1000) == [
        f"{latitude:+06.2f}{longitude:+07.2f}CRS2d<EPSG:4326>/" for latitude, longitude in rounded
    ]


@pytest.mark.parametrize("options", [{}, {"TARGET_CRS": "EPSG:9000"}])
def test_like_rows_keep_their_own_epochs_and_times(options):
    tail = "CRS2d<EPSG:9000>{{{}-01-02}}CRS1d<ISO:8601-1 2019>/"
    texts = [f"-23.{n}+133.5@20{n}.50" + tail.format(1900 + n) for n in range(10, 60)]
    assert strings(*texts, NOTATION="2022", **options) == texts


def test_a_field_of_times_replaces_only_the_times_that_it_has():
    text = "+21+105CRS2d<EPSG:4326>{1400}CRS1d<a:persian>/"
    rows = [(None, text, "2021-03-21"), (None, text, None)] * 15
    layer = make_layer("None", "", "field=s:string(0)&field=t:string", rows)
    outcome = run("convert", INPUT=layer, FIELD="s", TIME_FIELD="t", NOTATION="2022")
    timed = "+21+105CRS2d<EPSG:4326>{2021-03-21}CRS1d<ISO:8601-1 2019>/"
    assert outcome.column("iso6709") == [timed, text] * 15


def test_a_transformed_column_keeps_the_very_digits_of_its_heights():
    texts = [f"+21.{n}000+105.00000+{n}.250CRSEPSG:4326+5773/" for n in range(10, 60)]
    to_utm = Transformer.from_crs(4326, 32648).transform
    for n, text in enumerate(strings(*texts, NOTATION="2022", TARGET_CRS="EPSG:32648"), 10):
        assert decode(text).numbers[:2] == pytest.approx(to_utm(21 + n / 100, 105), abs=0.5)
        assert text.endswith(f"+{n}.250CRS1d<EPSG:5773>/")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("21.0285, 105.8542", "+21.0285+105.8542CRSWGS_84/"),
        ("4230N 00131E", "+4230+00131CRSWGS_84/"),
        ("N41-25-01 W120-58-57", "+412501-1205857CRSWGS_84/"),
        ("21°01'42.6\"B 105°51'15.1\"Đ", "+210142.6+1055115.1CRSWGS_84/"),
        ("geo:-33.45,-70.65,520;u=30", "-33.45-070.65+520CRSWGS_84/"),
        ("POINT(105.8542 21.0285)", "+21.0285+105.8542CRSWGS_84/"),
    ],
)
def test_an_everyday_text_is_brought_to_the_standard(text, expected):
    assert strings(text) == [expected]


def test_order_says_which_bare_number_is_north_and_letters_overrule_it():
    found = strings("51.39, 35.69", "21.03N 105.85E", ORDER="east-first")
    assert found == ["+35.69+051.39CRSWGS_84/", "+21.03+105.85CRSWGS_84/"]


def test_a_row_that_fits_only_the_other_order_is_rejected_and_not_swapped():
    outcome = convert(*["105.85, 21.03"] * 40, "21.03, 105.85")
    assert outcome.column("iso6709") == ["+21.03+105.85CRSWGS_84/"] * 40
    assert outcome.column("iso_row", "REJECTED") == [41]


def test_a_field_book_needs_only_its_zone():
    texts = [f"17232{n}.32 5770{n}.367" for n in range(10, 50)]
    options = {"NOTATION": "2022", "DEFAULT_CRS": "EPSG:5899"}
    outcome = convert(*texts, "577056.367 1723242.32", **options)
    assert outcome.column("iso6709")[0] == "+577010.367+1723210.32CRS2d<EPSG:5899>/"
    assert outcome.column("iso_row", "REJECTED") == [41]
    zoneless = convert(*texts)
    assert zoneless.column("iso_row", "REJECTED") == list(range(1, 41))
    assert zoneless.log.warned("Set DEFAULT_CRS")


@pytest.mark.parametrize("height", ["12.5m Above Sea Level", "12.5mH", "12.5mH <WGS 84>"])
def test_a_height_above_the_sea_is_not_called_ellipsoidal_without_saying_so(height):
    text = f"21°01'42.60\"N 105°51'15.12\"E {height}"
    assert convert(text, NOTATION="2022").log.warned("100 m away")
    named = convert(text, NOTATION="2022", VERTICAL_CRS="EPSG:5727")
    assert named.column("iso6709")[0].endswith("+12.5CRS1d<EPSG:5727>/")
    assert not named.log.warned("100 m away")
    assert not convert("+21+105+12.5/", NOTATION="2022").log.warned("100 m away")

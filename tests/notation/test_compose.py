"""Writing numbers as text."""

import math
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from iso6709_tools.plugin.notation.compose import Template, compose
from iso6709_tools.plugin.notation.digits import blank_for, decimals_for
from iso6709_tools.plugin.notation.messages import Iso6709Error, Notation
from iso6709_tools.plugin.notation.model import (
    HEIGHT,
    LATITUDE,
    LONGITUDE,
    TIME,
    Angles,
    Part,
    Role,
    Text,
)
from iso6709_tools.plugin.notation.parse import parse
from iso6709_tools.plugin.notation.units import make_unit

AXES = (LATITUDE, LONGITUDE, HEIGHT)


def measure(value, axis, angles, resolution):
    return blank_for(axis, angles, resolution)._replace(value=Fraction(value))


def part(values, angles="degrees", resolution=1, axes=AXES, name=""):
    measured = tuple(measure(v, a, Angles(angles), resolution) for v, a in zip(values, axes))
    return Part(measured, axes[: len(values)], name)


@pytest.mark.parametrize(
    ("metres", "degrees", "seconds"),
    [(100_000, 0, 0), (1000, 2, 0), (100, 3, 0), (10, 4, 1), (1, 5, 2), (0.1, 6, 3), (0.01, 7, 4)],
)
def test_decimals_follow_table_e1(metres, degrees, seconds):
    assert decimals_for(LATITUDE, Angles.DEGREES, metres) == degrees
    assert decimals_for(LATITUDE, Angles.SECONDS, metres) == seconds


@pytest.mark.parametrize(
    ("values", "angles", "text"),
    [
        ((10.9999999999, 20.9999999999), "seconds", "+110000.00+0210000.00/"),
        ((10.9999999999, -0.5), "minutes", "+1100.0000-00030.0000/"),
        ((-1e-9, -1e-9, -0.1), "degrees", "+00.00000+000.00000+0/"),
        ((-90, 180), "degrees", "-90.00000-180.00000/"),
        ((90, 179.999999), "degrees", "+90.00000-180.00000/"),
        ((0, 190), "degrees", "+00.00000-170.00000/"),
        ((0, -540.5), "degrees", "+00.00000+179.50000/"),
        ((90.00000000000001, 0), "degrees", "+90.00000+000.00000/"),
    ],
)
def test_rounding_signs_and_wrapping(values, angles, text):
    assert compose(Notation.MACHINE_2008, [part(values, angles)]) == text


def test_a_latitude_beyond_the_pole_is_refused():
    with pytest.raises(Iso6709Error, match="beyond the pole"):
        compose(Notation.MACHINE_2008, [part((90.000001, 0))])


def test_metres_in_place_of_a_longitude_are_refused_and_not_wrapped():
    with pytest.raises(Iso6709Error, match="longitude"):
        compose(Notation.MACHINE_2008, [part((45, 500000))])


def test_annex_d_example_with_the_users_decimal_mark():
    values = (50 + Fraction(2446461, 3600000), -95 - Fraction(2906533, 3600000))
    text = compose(Notation.HUMAN_2008, [part(values, "seconds", 0.03)], ",")
    assert text == "50°40'46,461\"N 95°48'26,533\"W"


def test_a_comma_that_would_look_like_thousands_is_not_written():
    whole = part((8, 17), resolution=1e6)
    height = measure(6.99, HEIGHT, Angles.DEGREES, 0.001)
    both = Part((*whole.values, height), AXES)
    assert compose(Notation.HUMAN_2008, [both], ",") == "8°N 17°E 6.990m"


def test_radians_never_round_past_the_pole():
    radian = make_unit("radian", 1, angular=True)
    axes = tuple(axis._replace(unit=radian) for axis in AXES[:2])
    rounded = part((math.pi / 2, -math.pi), resolution=6000, axes=axes, name="a:b")
    assert compose(Notation.MACHINE_2022, [rounded]) == "+1.570-3.141CRS2d<a:b>/"


def test_an_unknown_unit_keeps_its_name():
    assert make_unit("cubit", 0.45, angular=False) == ("cubit", 0.45, "")


def test_xml_numbers_have_no_padding():
    texts, _ = Template(None, [part((0, 0, 0), name="urn")]).fill([[-1.5], [8.25], [3.0]])
    assert texts == ["-1.50000 8.25000 3 <urn>"]


@given(
    st.floats(-90, 90),
    st.floats(-720, 720),
    st.floats(-1e5, 1e5),
    st.sampled_from(Angles),
    st.sampled_from([1e5, 30, 1, 0.01, 1e-9]),
    st.sampled_from([Notation.MACHINE_2008, Notation.HUMAN_2008]),
    st.sampled_from(".,"),
)
def test_what_is_written_conforms_and_reads_back_within_half_a_digit(
    latitude, longitude, height, angles, resolution, notation, mark
):
    given = part((latitude, longitude, height), angles, resolution, name="WGS_84")
    (location,) = parse(compose(notation, [given], mark))
    assert (location.notation, location.notes) == (notation, ())
    found = location.components[0].values
    for before, after, axis in zip(given.values, found, AXES):
        error = after.value - before.value
        if axis is LONGITUDE:
            error = (error + 180) % 360 - 180
        assert abs(error) * 2 * after.angles.per_degree * 10**after.decimals <= 1
        assert after.resolution(axis) <= resolution * 1.2
    assert -180 <= found[1].value < 180


@pytest.mark.parametrize(
    ("notation", "text"),
    [
        (Notation.MACHINE_2022, "{2020%}CRS1d<a:100%s>-09+018@2017.5CRS2d<b:c>/"),
        (Notation.HUMAN_2022, "9°S 18°E @2017.5 {2020%} <b:c> <a:100%s>"),
    ],
)
def test_times_epochs_and_names_stand_as_they_are_given(notation, text):
    place = part((-9, 18), resolution=1e5, name="b:c")._replace(epoch="2017.5")
    assert compose(notation, [Part((Text("2020%"),), (TIME,), "a:100%s"), place]) == text


@pytest.mark.parametrize(
    ("notation", "start"),
    [
        (Notation.MACHINE_2008, "+09-018CRS"),
        (Notation.MACHINE_2022, "+09+018CRS"),
        (Notation.HUMAN_2022, "9°N 18°W"),
    ],
)
def test_only_2022_machine_strings_count_westwards_with_their_axis(notation, start):
    axes = (LATITUDE, LONGITUDE._replace(direction="west"))
    template = Template(notation, [part((0, 0), resolution=1e5, axes=axes, name="a:b")])
    texts, _ = template.fill([[9.0] * 50, [18.0] * 50])
    assert {text[: len(start)] for text in texts} == {start}


def test_a_length_says_its_direction_unless_its_label_does():
    west = HEIGHT._replace(role=Role.LENGTH, abbreviation="Y", direction="west")
    lengths = part((5, -6), axes=(west, HEIGHT), name="a:b")
    assert compose(Notation.HUMAN_2022, [lengths]) == "5mY(west) -6mHt <a:b>"


def test_a_2008_url_stands_in_brackets():
    assert (
        compose(Notation.MACHINE_2008, [part((1, 2), resolution=1e5, name="a/b")])
        == "+01+002CRS<a/b>/"
    )

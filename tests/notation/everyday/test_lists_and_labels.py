"""Several points in one line, rarer labels, and bearings, which are no points."""

import pytest

from iso6709_tools.plugin.notation.arrangement import CELL_JOINER, Arrangement, ColumnRole
from iso6709_tools.plugin.notation.messages import Iso6709Error
from iso6709_tools.plugin.notation.parse import parse


def numbers(text):
    return [tuple(float(c.value) for c in one.components[0].coordinates) for one in parse(text)]


@pytest.mark.parametrize(
    "text",
    [
        "2130N 10530E - 2230N 10530E – 2230N 10630E",
        "21.5,105.5; 22.5,105.5; 22.5,106.5;",
        "A: 21°30'N 105°30'E; B: 22°30'N 105°30'E; C: 22°30'N 106°30'E.",
    ],
)
def test_a_line_may_list_the_corners_of_a_boundary(text):
    assert numbers(text) == [(21.5, 105.5), (22.5, 105.5), (22.5, 106.5)]


@pytest.mark.parametrize("text", ["21.5,105.5; 22.5,105.5; 22.5,1o6", "one; two; three"])
def test_a_list_with_a_bad_corner_is_refused_whole(text):
    with pytest.raises(Iso6709Error):
        parse(text)


def test_three_numbers_are_still_one_point():
    assert numbers("21.5; 105.5; 12") == [(21.5, 105.5, 12)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("21.5 (N), 105.5 (E)", (21.5, 105.5)),
        ("Latitude (S): 34.5 Longitude (W): 58.5", (-34.5, -58.5)),
        ("Toạ độ 21.5, 105.5", (21.5, 105.5)),
        ("GPS 21.5 105.5", (21.5, 105.5)),
        ("21.5, 105.5 ±5m", (21.5, 105.5)),
        ("21°30'VB 105°30'KĐ", (21.5, 105.5)),
        ("Д: 37.5 Ш: 55.5", (55.5, 37.5)),
        ("55о30' с.ш. 37о30' в.д.", (55.5, 37.5)),
    ],
)
def test_rarer_labels_and_marks(text, expected):
    assert numbers(text) == [expected]


@pytest.mark.parametrize("text", ["N45°30'15\"E 120.50", "S 12°15'00\" W 45.20"])
def test_a_bearing_with_its_distance_is_no_point(text):
    with pytest.raises(Iso6709Error):
        parse(text)


def test_only_a_number_with_one_whole_digit_has_an_unsigned_exponent():
    cells = Arrangement(roles=(ColumnRole.NORTH, ColumnRole.EAST))
    (location,) = parse(CELL_JOINER.join(["2.15E1", "-1.055e2"]), cells)
    assert [float(c.value) for c in location.components[0].coordinates] == [21.5, -105.5]
    with pytest.raises(Iso6709Error):
        parse(CELL_JOINER.join(["21.5", "10.55E1"]), cells)


@pytest.mark.parametrize(
    "text",
    [
        '"21.5","105.5"',
        '"21.5"; "105.5"',
        '"21.5N","105.5E"',
        """21°30'00""N 105°30'00""E""",
        """"21°30'00""N 105°30'00""E\"""",
        "21^30'N 105^30'E",
        "<21.5, 105.5>",
        "<21°30'N 105°30'E>",
        "<+21.5+105.5/>",
        "GEO:21.5;105.5",
    ],
)
def test_what_csv_mail_and_vcards_put_around_a_point_is_read(text):
    assert numbers(text) == [(21.5, 105.5)]

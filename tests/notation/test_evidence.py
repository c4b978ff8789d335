"""What one cell shows of itself."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from iso6709_tools.plugin.notation.arrangement import ColumnRole
from iso6709_tools.plugin.notation.evidence import Content, Strength, weigh

GRADES = {
    ("ISO", "STRONG"): ["+21+105/", "+4230+00131", "21°N 105°E", "-58.3816 -34.6037"],
    ("ISO", "WEAK"): ["N21E105", "+35-170", "20° 25°", "12N 34E"],
    ("ISO", "NONE"): ["+0.5 -0.1", "+1+2"],
    ("EVERYDAY", "STRONG"): ["105.8542, 21.0285", "4230N 00131E", "geo:1,2", "a=+21+105/"],
    ("EVERYDAY", "WEAK"): ["21.03, 105.85", "2325539.123 588758.456"],
    ("EVERYDAY", "NONE"): ["1, 2", "1.5 2.5 3"],
    ("FAULTY", "WEAK"): ["3313N 06883E", "+9160+10500/", "52°31′N 13°24′O", "21.5+105.5/"],
    ("ANGLE", "STRONG"): ["15°22'29\"", "N41-25-01", "1054826E", "21.0285N"],
    ("ANGLE", "WEAK"): ["25°", "4230N"],
    ("ANGLE", "NONE"): ["N1-1", "10:30:15", "12B"],
    ("NUMBER", "WEAK"): ["21.0285", "lat=21"],
    ("NUMBER", "NONE"): ["12", "-33,151", "2.326.340,456"],
    ("HEMISPHERE", "NONE"): ["S", "Đông", "с.ш."],
    ("NOTHING", "NONE"): [
        *("", "Hanoi", "x" * 100, "+84-24-5550100", "S01E01", "15 năm", "2021-01-05", "10:75"),
        *("95.5, 105.5", "1" * 16, "https://example.org/1+2/"),
    ],
}


@pytest.mark.parametrize(
    ("text", "grade"), [(text, grade) for grade, texts in GRADES.items() for text in texts]
)
def test_a_cell_is_graded(text, grade):
    evidence = weigh(text)
    assert (evidence.content, evidence.strength) == (Content[grade[0]], Strength[grade[1]])
    assert evidence.is_point == (grade[0] in ("ISO", "EVERYDAY"))


@pytest.mark.parametrize(
    ("text", "ordered", "numbers"),
    [
        ("105.5, 21.5, 3", False, (105.5, 21.5, 3)),
        ("-58.5 -34.5", False, (-58.5, -34.5)),
        ("51°30' 35°15'", False, (51.5, 35.25)),
        ("E105.5 S21.5", True, (105.5, -21.5)),
        ("-34.5-058.5", True, (-34.5, -58.5)),
    ],
)
def test_a_pair_gives_its_numbers_as_they_stand(text, ordered, numbers):
    assert (weigh(text).ordered, weigh(text).numbers) == (ordered, numbers)


@pytest.mark.parametrize(
    ("text", "axis", "number"),
    [
        ("0013000W", ColumnRole.EAST, -1.5),
        ("41-30 Nam", ColumnRole.NORTH, -41.5),
        ("Lon: 105.5", ColumnRole.EAST, 105.5),
        ("588,590", None, 588.59),
    ],
)
def test_one_coordinate_gives_its_axis_and_value(text, axis, number):
    assert (weigh(text).axis, weigh(text).numbers) == (axis, (number,))


def test_a_grid_pair_is_known_as_one():
    assert weigh("X=2325539.123 Y=588758.456")[-2:] == (True, True)
    assert weigh("21.0285, 105.8542")[-2:] == (False, False)


@given(st.text() | st.text("0123456789 .,+-°'\"NSEWdm:/=()"))
def test_any_text_can_be_weighed(text):
    evidence = weigh(text)
    assert evidence.content is not Content.NOTHING or evidence.strength is Strength.NONE

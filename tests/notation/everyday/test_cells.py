"""A point whose coordinates stand in several cells. In these tables | joins the cells."""

import pytest

from iso6709_tools.plugin.notation.arrangement import CELL_JOINER, Arrangement, ColumnRole
from iso6709_tools.plugin.notation.messages import Iso6709Error
from iso6709_tools.plugin.notation.parse import parse


def arrangement(roles, grid=False):
    return Arrangement(roles=tuple(map(ColumnRole, roles.split())), grid=grid)


TWO = arrangement("north east")
TURNED = arrangement("east north height")
LETTERS = arrangement("north north-hemisphere east east-hemisphere")
SIX = arrangement("north north-minutes north-seconds east east-minutes east-seconds")
GRID = arrangement("north east height", grid=True)


def read(row, how):
    (location,) = parse(row.replace("|", CELL_JOINER), how)
    assert location.everyday
    return [float(value.value) for value in location.components[0].values]


@pytest.mark.parametrize(
    ("row", "how", "expected"),
    [
        ("21,5| -120.98 ", TWO, [21.5, -120.98]),
        ("41-25-01.5N|W120-58-57", TWO, [41 + 25 / 60 + 1.5 / 3600, -120.9825]),
        ("15°22’30”|109 06 00", TWO, [15.375, 109.1]),
        ("'-0°30'|-0:07:12", TWO, [-0.5, -0.12]),
        ("4230N|00145W", TWO, [42.5, -1.75]),
        ("33d30m00S|151d15m00E", TWO, [-33.5, 151.25]),
        ("33.5 Nam|151.25", TWO, [-33.5, 151.25]),
        ("70.75W|33.5S", TWO, [-33.5, -70.75]),
        ("Y=21.5|X=105.5", TWO, [21.5, 105.5]),
        ("۳۵/۵|۵۱/۲۵", TWO, [35.5, 51.25]),
        ("105.5|21.5|12.5 m", TURNED, [21.5, 105.5, 12.5]),
        *((f"105.5|21.5|{none}", TURNED, [21.5, 105.5]) for none in ("", " ", "-", "N/A", "NaN")),
        ("33.5|S|70.75|з.д.", LETTERS, [-33.5, -70.75]),
        ("33.5|-|70.75|+", LETTERS, [-33.5, 70.75]),
        ("-33.5|S|70.75W|", LETTERS, [-33.5, -70.75]),
        ("4430.00|Bắc|00915.00|kinh Tây", LETTERS, [44.5, -9.25]),
        ("55|45|18,0|37|37|30", SIX, [55.755, 37.625]),
        ("55°|45'|18\" S|W 37|37'|30''", SIX, [-55.755, -37.625]),
        ("-0|30|0|-0|07|12", SIX, [-0.5, -0.12]),
        ("0|-30|0|0|0|-36", SIX, [-0.5, -0.01]),
        ("-33|-30|-0|-70|45|0", SIX, [-33.5, -70.75]),
        ("55.0|45.0|18.0|37.0|37.0|30.0", SIX, [55.755, 37.625]),
        ("55|45.3||37.625||", SIX, [55.755, 37.625]),
        ("2326340,456|588590,123|5,210", GRID, [2326340.456, 588590.123, 5.21]),
        ("2.326.340,456|588.590,123|", GRID, [2326340.456, 588590.123]),
        ("2 326 340,456|588\u00a0590|", GRID, [2326340.456, 588590]),
        ("2,326,340|588,590|5.210", GRID, [2326340, 588590, 5.21]),
        ("2.326.340|588.590|5,210", GRID, [2326340, 588590, 5.21]),
        ("1'200'000.5|2'600'000|-3", GRID, [1200000.5, 2600000, -3]),
        ("21°30'|105°30'|", GRID, [21.5, 105.5]),
    ],
)
def test_cells_make_a_point(row, how, expected):
    assert read(row, how) == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize(
    ("row", "how", "code", "faulty"),
    [
        ("| ", TWO, "empty", "| "),
        ("21.5|", TWO, "empty-cell", ""),
        ("21.5|105.5|3", TWO, "bad-cell", "21.5|105.5|3"),
        ("21.5|soon", TWO, "bad-cell", "soon"),
        ("1 " * 50 + "|105.5", TWO, "bad-cell", "1 " * 50),
        ("105.5|21.5", TWO, "latitude-range", "105.5"),
        ("21 61|105 30", TWO, "sixty", "61"),
        ("21.5E|10.5", TWO, "wrong-letter", "21.5E"),
        ("21.5N|10.5S", TWO, "wrong-letter", "10.5S"),
        ("33.5N|151.25Đ", TWO, "north-or-nam", "N"),
        ("105.5|21.5|12N", TURNED, "bad-cell", "12N"),
        ("33.5||70.75|W", LETTERS, "empty-cell", ""),
        ("33.5|?|70.75|W", LETTERS, "bad-cell", "?"),
        ("33.5N|S|70.75|W", LETTERS, "wrong-letter", "S"),
        ("-33.5|N|70.75|W", LETTERS, "sign-and-letter", "-33.5"),
        ("55|45||37|37|30", SIX, "empty-cell", ""),
        ("55|45 18|0|37|37|30", SIX, "bad-cell", "45 18"),
        ("55.5|45|18|37|37|30", SIX, "inner-fraction", "55.5"),
        ("55|-45|18|37|37|30", SIX, "sign-inside", "-45"),
        ("N55|45|18S|37|37|30", SIX, "wrong-letter", "S"),
        ("1192020.00|6o2005.00|", GRID, "bad-cell", "6o2005.00"),
        ("1192020.00|602.00.5|", GRID, "bad-cell", "602.00.5"),
        ("2326340|588,590|", GRID, "unclear-mark", "588,590"),
        ("2326340,456|588.590|", GRID, "unclear-mark", "588.590"),
        ("2.33E+06|588590|", GRID, "rounded", "2.33E+06"),
    ],
)
def test_a_faulty_cell_is_pointed_out(row, how, code, faulty):
    with pytest.raises(Iso6709Error) as caught:
        read(row, how)
    assert caught.value.code == code
    assert row[slice(*caught.value.message.span)] == faulty

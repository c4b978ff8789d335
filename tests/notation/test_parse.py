"""Reading, by the rules of the standards and of the design."""

from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from iso6709_tools.api import decode
from iso6709_tools.plugin.notation.arrangement import Arrangement
from iso6709_tools.plugin.notation.messages import Iso6709Error
from iso6709_tools.plugin.notation.parse import CELL_LIMIT, is_point, parse
from iso6709_tools.plugin.notation.times import is_iso_8601, to_datetime
from iso6709_tools.plugin.reading.reader import Reader
from iso6709_tools.plugin.register.lookup import Register

UTM, WGS = " <EPSG:32648>", " <EPSG:4326>"


def read(text, **options):
    return Reader(Register(), **options).read(text)


def numbers(reading):
    return [float(coordinate.value) for coordinate, _ in reading.coordinates]


@pytest.mark.parametrize(
    ("text", "values", "notes"),
    [
        ("N2130E10545/", [21.5, 105.75], ""),
        ("S21.5W105.75/", [-21.5, -105.75], ""),
        ("+50E008/", [50, 8], ""),
        ("+21+105CRS<http://www.opengis.net/def/crs/EPSG/0/4756>/", [21, 105], ""),
        ("+21+105CRSOGC:CRS84/", [105, 21], ""),
        ("+21+105-12,5CRSEPSG:4756+5727/", [21, 105, -12.5], ""),
        ("n21.5e105.5crswgs_84/", [21.5, 105.5], "letter-case"),
        ("+21+105CRS/", [21, 105], "empty-crs"),
        ("105°E 21°N", [21, 105], "axis-order"),
        ("N50E1/", [50, 1], "unpadded"),
        ("−21.5–105.5/", [-21.5, -105.5], "characters"),
        ("＋２１．５＋１０５．５／", [21.5, 105.5], "characters"),
        ("+۲۱٫۵+١٠٥٫٥/", [21.5, 105.5], "characters"),
        ("\u200e+21.5\u200f+105.5/", [21.5, 105.5], "characters"),
        ("+21.5+105.5CRSVN–2000/", [21.5, 105.5], ""),
        ("+21.5, +105.5 CRS WGS_84 /", [21.5, 105.5], "spacing"),
        ("+21.5+105.5CRS<http://epsg.io/4326> /", [21.5, 105.5], "spacing"),
        ("'+21.5+105.5/", [21.5, 105.5], "spreadsheet-prefix"),
        ("=+21.5+105.5/", [21.5, 105.5], "spreadsheet-prefix"),
        ('="+21.5+105.5/"', [21.5, 105.5], "spreadsheet-prefix"),
        ("+21+105+.5CRSWGS_84/", [21, 105, 0.5], "bare-point"),
        ("+21-000/", [21, 0], "negative-zero"),
        ("+0530+120/", [5.5, 120], "mixed-forms"),
        ("+21+105+10CRSEPSG:4756/", [21, 105, 10], "height-without-crs"),
        ("+21+105CRSEPSG:4979/", [21, 105], "no-height"),
        ("+21+105/+35", [21, 105], "trailing-text"),
        ("+21+105/ +22+106", [21, 105], "sequence"),
        ("+1CRS1d<EPSG:5703>/+2CRS1d<EPSG:5703>/", [1], "sequence"),
        ("+21.5+105.5crs2D<EPSG:4326>/", [21.5, 105.5], "letter-case"),
        ("+21.5+105.5@2020 CRS2d <EPSG:4326> /", [21.5, 105.5], "spacing"),
        ("+21.5+105.5CRS2d< EPSG:4326>/", [21.5, 105.5], "spacing"),
        ("+21.5+105.5CRS2d<WGS_84>/", [21.5, 105.5], "identifier-form"),
        ("+21.5+105.5CRS2d<EPSG:4326>", [21.5, 105.5], "no-terminator"),
        ("+2130+10530CRS2d<EPSG:32648>/", [2130, 10530], ""),
        ("+0500000+0CRS2d<EPSG:32648>/", [500000, 0], "padded"),
        ("+1CRS1d<EPSG:5703>{2019-13-01}CRS1d<ISO:8601-1 2019>/", [1], "not-iso-8601"),
        ("+1CRS1d<EPSG:5703>{2019-XX}CRS1d<ISO:8601-2 2019>/", [1], ""),
        ("21.5°N 105.5°E", [21.5, 105.5], ""),
        ("21°30'N 105°30'W -12m", [21.5, -105.5, -12], ""),
        ("21º30′S 105˚30’00”E", [-21.5, 105.5], "characters"),
        ("21°30'00''N 105°30'00''E", [21.5, 105.5], "characters"),
        ("21°3'n 105°30'e", [21.05, 105.5], "letter-case unpadded"),
        ("+21.5°N +105.5°E", [21.5, 105.5], "hemispheres"),
        ("21.5N 105.5W", [21.5, -105.5], "labels"),
        ("21.500 S, 105.500 E", [-21.5, 105.5], "labels spacing"),
        ("21,5°N 105,5°E 6,990m", [21.5, 105.5, 6.99], ""),
        ("21.5°N 105.5°E 6,990m", [21.5, 105.5, 6990], "characters"),
        ("21°N 105°E 6.990m", [21, 105, 6.99], ""),
        ("21°N 105°E 1,234.5m", [21, 105, 1234.5], "characters"),
        ("21°N 105°E 1.234,5m", [21, 105, 1234.5], "characters"),
        ("21°N 105°E 0,990m", [21, 105, 0.99], ""),
        ("21°N 105°E\n22°N 106°E", [21, 105], "sequence"),
        ("21°N Lat 105°E Lon" + WGS, [21, 105], ""),
        ("-21°Lat 105°Lon" + WGS, [-21, 105], ""),
        ("21,5°N 105,5°E" + WGS, [21.5, 105.5], "characters"),
        ("21° 105°" + WGS, [21, 105], "hemispheres"),
        ("21.5S 105.5W" + WGS, [-21.5, -105.5], "labels"),
        ("105°E 21°N" + WGS, [21, 105], "axis-order"),
        ("105°E 21°N <OGC:CRS84>", [105, 21], ""),
        ("50gN 1.5gW <EPSG:4807>", [50, -1.5], ""),
        ("2325539mN 588758mE" + UTM, [588758, 2325539], "axis-order"),
        ("588758 m E 2325539 m N" + UTM, [588758, 2325539], "spacing"),
        ("588758m 2325539m" + UTM, [588758, 2325539], "labels"),
        ("588758 2325539" + UTM, [588758, 2325539], "labels"),
        ("588758mE 2325539mN 12m" + UTM, [588758, 2325539, 12], "height-without-crs labels"),
        ("21°N 105°E 5mH <EPSG:4979>", [21, 105, 5], "labels"),
        ("21°N 105°E {2020-01-01}" + WGS, [21, 105], ""),
        ("21°N 105°E {H21.03.15} <EPSG:4326> <JIS:JISX0301 2002>", [21, 105], ""),
        ("1000000ftE 200000ftN <EPSG:2263>", [1000000, 200000], "labels"),
        ("49126.26mY 3758402.15mX <EPSG:2048>", [49126.26, 3758402.15], "labels"),
        ("+2\u200e1.5+105.5/", [21.5, 105.5], "characters"),
        ("21°N 105°E { 2020-01-01}" + WGS, [21, 105], "spacing"),
        ("2000000mE 1900000mN <EPSG:32661>", [1900000, 2000000], "axis-order"),
    ],
)
def test_reads_with_exactly_these_notes(text, values, notes):
    reading = read(text)[0]
    assert numbers(reading) == values
    assert sorted(note.code for note in reading.tolerated) == notes.split()
    if notes:
        with pytest.raises(Iso6709Error, match="Strict mode") as caught:
            read(text, strict=True)
        assert caught.value.code in notes
        assert caught.value.clause


@pytest.mark.parametrize(
    ("text", "code", "faulty"),
    [
        ("", "empty", ""),
        ("hello there", "not-a-point", "hello"),
        ("21.0285+105.8542/", "missing-sign", "21.0285"),
        ("+21.0285 105.8542", "missing-sign", "105.8542"),
        ("+21+", "missing-number", "+"),
        ("+21.5+105.5x/", "unexpected-text", "x/"),
        ("+21+105CRS<http://epsg.io/4326>x", "unexpected-text", "x"),
        ("+21+105+1e3/", "exponent", "e3"),
        ("+21E+105/", "exponent", "E+105"),
        ("+21N+105E/", "sign-and-letter", "N"),
        ("N21N105/", "wrong-letter", "N105"),
        ("E105N21/", "longitude-first", "E105"),
        ("+21+105+1+2/", "extra-coordinate", "+2"),
        ("+21.5/", "no-longitude", "+21.5"),
        ("+130+00200/", "latitude-digits", "+130"),
        ("+2130+1053/", "longitude-digits", "+1053"),
        ("+2130+75/", "longitude-digits", "+75"),
        ("+4012-120/", "unclear-forms", "+4012-120"),
        ("+2160+10500/", "sixty", "+2160"),
        ("+90.00000000000000000000000001+000/", "latitude-range", "+90.00000000000000000000000001"),
        ("+00-1800000.0000000000000000001/", "longitude-range", "-1800000.0000000000000000001"),
        ("+21+105/EPSG:4756", "after-terminator", "EPSG:4756"),
        ("+21+105/VN-2000", "after-terminator", "VN-2000"),
        ("+21+105/+22+1x/", "unexpected-text", "x/"),
        ("\u200e+21+105/x/", "after-terminator", "x/"),
        ("+21+105+" + "1" * 16, "too-many-digits", "+" + "1" * 16),
        ("+1CRS1d<a:b>" * 17, "too-many-values", "+1CRS1d<a:b>" * 17),
        ("+21+105CRSEPSG:32648/", "not-degrees", "EPSG:32648"),
        ("+45+001CRSEPSG:4807/", "not-degrees", "EPSG:4807"),
        ("+21+105CRS2d<EPSG:4326/", "unclosed", "<EPSG:4326/"),
        ('+1+2CRS2d<GEOGCRS["a>/', "unclosed", '<GEOGCRS["a>/'),
        ("+21+105CRS2d< >/", "empty-brackets", "< >"),
        ("+21+105@soonCRS2d<a:b>/", "bad-epoch", "@soonCRS2d<a:b>/"),
        ("+21+105@2020/", "no-delimiter", "+21+105"),
        ("+21+105CRS2dEPSG:4326/", "no-delimiter", "+21+105"),
        ("+1+2+3+4+5CRS5d<a:b>/", "bad-dimension", "CRS5d"),
        ("N21E105CRS2d<EPSG:4326>/", "letter-in-2022", "N21"),
        ("+21,5+105CRS2d<EPSG:4326>/", "comma-in-2022", "+21,5"),
        ("+21+105CRS3d<EPSG:4979>/", "delimiter-count", "CRS3d"),
        ("+21+105+5CRS3d<EPSG:4326>/", "crs-count", "+21+105+5"),
        ("+21+105CRS2d<EPSG:4979>/", "crs-count", "+21+105"),
        ("{2020}CRS1d<EPSG:5703>/", "time-axis", "2020"),
        ("+2020CRS1d<ISO:8601-1 2019>/", "time-axis", "+2020"),
        ("+100.1+1CRS2d<EPSG:4807>/", "latitude-range", "+100.1"),
        ("21°N", "no-longitude", "21°N"),
        ("<EPSG:4326>", "no-longitude", "<EPSG:4326>"),
        ("21.5°30'N 105°E", "inner-fraction", "21.5"),
        ("21°60'N 105°E", "sixty", "60"),
        ("+21°S 105°E", "sign-and-letter", "+21°S"),
        ("-21.5S 105.5E" + WGS, "sign-and-letter", "-21.5S"),
        ("21°N Lon 105°E" + WGS, "wrong-letter", "21°N Lon"),
        ("21°N 22°S", "wrong-letter", "22°S"),
        ("21.5N 105.5Q", "wrong-letter", "105.5Q"),
        ("45° W 75°", "lone-letter", "75°"),
        ("021N 002E", "latitude-digits", "021N"),
        ("21°N 105°E 12", "height-unit", "12"),
        ("21°N 105°E 1e3m", "exponent", "1e3"),
        ("21°N 105°E 5mD", "no-identifier", "5mD"),
        ("21°N 105°E 1m 2m", "extra-coordinate", "2m"),
        ("21°N 105°E @2020", "no-identifier", "21°N 105°E @2020"),
        ("21,5°N 105,5°E 6.990m", "unclear-mark", "6.990"),
        ("2.300.000mN 580.000mE" + UTM, "unclear-mark", "580.000"),
        ("580.000mE 2.300.000mN" + UTM, "unclear-mark", "2.300.000"),
        ("21°N 105°E 1 m Above Sea Level <EPSG:4979>", "wrong-axis", "1 m Above Sea Level"),
        ("21°N 105°E 1.2.3m", "unclear-mark", "1.2.3"),
        ("588758mE 2325539mN", "no-identifier", "588758mE"),
        ("588758mE N 2325539mN" + UTM, "unexpected-text", "N"),
        ("21°N 105°E" + WGS + " x", "unexpected-text", "x"),
        ("588758ftE 2325539ftN" + UTM, "wrong-unit", "588758ftE"),
        ("21° 105°" + UTM, "wrong-unit", "21°"),
        ("588758mW 2325539mN" + UTM, "wrong-axis", "588758mW"),
        ("2325539mX 588758mY <EPSG:5897>", "wrong-axis", "2325539mX"),
        ("49126mY(east) 3758402mX(south) <EPSG:2048>", "wrong-axis", "49126mY(east)"),
    ],
)
def test_refusal_has_its_code_its_place_and_a_clause(text, code, faulty):
    with pytest.raises(Iso6709Error) as caught:
        read(text)
    error = caught.value
    assert error.code == code
    assert text[slice(*error.message.span)] == faulty
    assert error.position == error.message.span[0]
    assert error.clause[:4] in ("2008", "2022")
    assert error.message.test


@pytest.mark.parametrize(
    "text", ["+105.85+21.02/", "+10551+2101/", "+95+040/", "105° 21°", "+105+21CRS2d<EPSG:4326>/"]
)
def test_swapped_angles_are_called_so(text):
    with pytest.raises(Iso6709Error, match="look swapped"):
        read(text)


def test_angles_that_fit_neither_way_are_not_called_swapped():
    with pytest.raises(Iso6709Error) as caught:
        read("+95+100/")
    assert str(caught.value) == "The latitude is beyond the pole."
    assert caught.value.clause == "2008 H.2"


def test_a_conforming_string_without_a_place_breaks_no_clause():
    with pytest.raises(Iso6709Error, match="no place on the earth") as caught:
        decode("+1CRS1d<EPSG:5703>/").point()
    assert (caught.value.clause, caught.value.message.test) == (None, None)


def test_digits_are_held_exactly():
    (component,) = parse("+401213.10-0750015.1/")[0].components
    latitude = component.values[0]
    assert latitude.value == 40 + Fraction(12, 60) + Fraction(131, 36000)
    assert (latitude.decimals, latitude.angles) == (2, "seconds")


def test_a_quoted_wkt_name_may_hold_brackets_and_slashes():
    name = 'GEOGCRS["a <b> / c – ""d"">"]'
    assert parse(f"+1+2CRS2d<{name}>/")[0].components[0].identifiers[0].text == name


@pytest.mark.parametrize(
    "text", ["+21+105CRS" + "x" * 70_000, "+21+105/" + "x" * 70_000, "+21+105/" * (CELL_LIMIT // 7)]
)
def test_texts_past_the_limits_are_refused(text):
    with pytest.raises(Iso6709Error, match="longer than"):
        parse(text)


def test_a_long_argument_is_shortened_in_the_message():
    with pytest.raises(Iso6709Error) as caught:
        read("+21+105CRS" + "x" * 5000)
    assert len(str(caught.value)) < 400


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("35.89 139.94 <urn:ogc:def:crs:EPSG:6.6:4326>", [35.89, 139.94]),
        ("50.42 -22,59 543,43", [50.42, -22.59, 543.43]),
        ("503.245,81 125.906,56 <EPSG:32648>", [503245.81, 125906.56]),
        ("5.0E5 1e-2 <EPSG:32648>", [500000, 0.01]),
    ],
)
def test_xml_tuples_are_plain_numbers(text, values):
    assert numbers(read(text, arrangement=Arrangement(tuples=True))[0]) == values


def test_a_string_among_tuples_is_read_as_a_string():
    assert numbers(read("+2130+10530/", arrangement=Arrangement(tuples=True))[0]) == [21.5, 105.5]


@pytest.mark.parametrize("text", ["12", "1-2 3", "1 2" + "0" * 70_000])
def test_other_texts_are_no_tuples(text):
    with pytest.raises(Iso6709Error):
        read(text, arrangement=Arrangement(tuples=True))


@pytest.mark.parametrize(
    ("text", "moment"),
    [
        ("19850818", "1985-08-18T00:00:00"),
        ("2010-05-25T09:31:25-07:00", "2010-05-25T09:31:25-07:00"),
        ("20100525T093125,5Z", "2010-05-25T09:31:25.500000+00:00"),
        ("2018-11-27T10:30.5+07", "2018-11-27T10:30:30+07:00"),
        ("2018-11-27T24", "2018-11-28T00:00:00"),
        ("1985-102", "1985-04-12T00:00:00"),
        ("1985-W15-5", "1985-04-12T00:00:00"),
        ("1985-366", None),
        ("2019-02-30", None),
        ("2019-02-01T25", None),
        ("yesterday", None),
    ],
)
def test_iso_8601_moments(text, moment):
    found = to_datetime(text)
    assert (found and found.isoformat()) == moment
    assert is_iso_8601(text) == bool(moment)


@pytest.mark.parametrize(
    "text",
    [
        *("29:59", "24:30", "2019-W59", "2019-W53", "2019-W00", "10", "P1D", "10:30+25"),
        *("2019-02-03/P", "2019-02-03/", "P1D/P2D", "2019-02-03/P1.5DT1H", "2019/2020/2021"),
        *("2019-02-03/30", "2019-13", "2019-00", "201902"),
    ],
)
def test_what_iso_8601_does_not_allow(text):
    assert not is_iso_8601(text)


@pytest.mark.parametrize(
    "text",
    [
        *("2019", "2019-08", "2020-W53", "10:30Z", "10:30:15.5", "T10", "24:00", "2019-02-03/05"),
        *("2019-08-01/2019-08-02", "2019-02-03/P1D", "PT1.5H/2019-02-03T10:00", "9999-12-31T24"),
    ],
)
def test_valid_times_that_are_no_single_moment(text):
    assert is_iso_8601(text)
    assert to_datetime(text) is None


PIECES = [
    *"+-NSEW0169.,/@{}<>°'\" \nm=e(−۵\u200f",
    *("+21", "+105", "21°", "30'", "00", "CRS", "CRS1d", "CRS2d", "CRS3d", "WGS_84", "@2020"),
    *("<EPSG:4326>", "<EPSG:4978>", "<EPSG:5703>", "<EPSG:32648>", "<ISO:8601>", "{2020}", "mE"),
    *("<WGS 84+Time>", "<VN-2000:", "EPSG:4756+5727", "GEOGCRS[", "]", "mHt", "(west)", "ft"),
]
SEEDS = [
    "+401213.1-0750015.1+2.79CRSWGS_84/",
    "+21.5+105.5@2020.5CRS2d<EPSG:4326>+5CRS1d<EPSG:5703>{2020}CRS1d<ISO:8601-1 2019>/",
    "50°40'46,461\"N 95°48'26,533\"W 1 123,45m",
    "-35335.8mN -6119.2mE 2.9mH @2010 {2020} <EPSG:6677> <EPSG:6695>",
    "35.89 139.94 12 <EPSG:4326>",
]


@st.composite
def damaged(draw):
    text = draw(st.sampled_from(SEEDS))
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(text)))
        end = start + draw(st.integers(0, 12))
        text = text[:start] + draw(st.sampled_from(["", *PIECES])) + text[end:]
    return text


@given(st.text() | st.lists(st.sampled_from(PIECES), max_size=12).map("".join) | damaged())
def test_any_text_gives_a_point_or_our_error(text):
    for tuples in (False, True):
        try:
            readings = read(text, arrangement=Arrangement(tuples=tuples))
        except Iso6709Error as error:
            start, end = error.message.span
            assert 0 <= start <= end <= len(text)
            assert str(error)
            continue
        assert tuples or is_point(text)
        for reading in readings:
            for coordinate, axis in reading.coordinates:
                assert not axis.in_degrees or abs(coordinate.value) <= (180, 90)[axis.slot or 0]

"""An angle in several columns is read whole, or not at all."""

import pytest

MOSCOW = pytest.approx((37 + 37 / 60 + 2.4 / 3600, 55 + 45 / 60 + 20.9 / 3600))
ROWS = "1;55;45;20.9;37;37;2.4\n2;59;56;19.1;30;18;50.9\n"
NAMED = "lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec\n"


@pytest.mark.parametrize(
    "header",
    [
        "id;latd;latm;lats;lond;lonm;lons",
        "ID;LATDEG;LATMIN;LATSEC;LONGDEG;LONGMIN;LONGSEC",
        "id;Latitude;Unnamed: 2;Unnamed: 3;Longitude;Unnamed: 5;Unnamed: 6",
        "id;Latitude;Min;Sec;Longitude;Min.1;Sec.1",
        "№;СШ;;;ВД;;\n;°;';\";°;';\"",
        "№;СШ;;;ВД;;\n;º;';'';º;';''",
        "№;B;;;L;;\n;o;′;″;o;′;″",
        "№;Северная широта;;;Восточная долгота;;\n;градусов;минут;секунд;градусов;минут;секунд",
        "№;;Широта;;;Долгота;\n;град;мин;сек;град;мин;сек",
    ],
    ids=ascii,
)
def test_the_parts_of_an_angle_are_known_by_their_usual_headers(load, header):
    outcome = load(f"{header}\n{ROWS}")
    assert (outcome.points()[0], outcome["IMPORTED_COUNT"]) == (MOSCOW, 2)


def test_marks_in_columns_of_their_own_are_passed_over(load):
    text = "lat;;;;;;lon;;;;;\n" + "55;°;45;';20.9;'';37;°;37;';2.4;''\n" * 2
    assert load(text).points() == [MOSCOW] * 2


@pytest.mark.parametrize(
    "text",
    [
        f"id;Lat1;Lat2;Lat3;Lon1;Lon2;Lon3\n{ROWS}",
        f"id;Latitude;Minuten;Sekunden;Longitude;Minuten;Sekunden\n{ROWS}",
        "lat,lon,,\n21,105,12,13\n22,106,14,15\n",
    ],
)
def test_what_may_be_only_a_part_of_an_angle_is_asked_about(refusal, text):
    assert "Set COORDINATE_COLUMNS" in refusal(text)


@pytest.mark.parametrize("faulty", ["21,75,0,105,30,0", "21,30,360,105,30,0"])
def test_faulty_minutes_reject_their_row_and_the_others_keep_theirs(load, faulty):
    outcome = load(f"{NAMED}21,30,36,105,30,36\n{faulty}\n")
    assert (outcome.points(), outcome["REJECTED_COUNT"]) == ([pytest.approx((105.51, 21.51))], 1)


def test_rows_may_end_their_angles_at_different_units(load):
    outcome = load(NAMED + "21,30,36,105,30,36\n21.51,,,105.51,,\n21,30.6,,105,30.6,\n")
    assert outcome.points() == [pytest.approx((105.51, 21.51))] * 3


def test_seconds_that_only_late_rows_have_are_read(load):
    outcome = load(NAMED + "21,30.5,,105,30.5,\n" * 210 + "21,30,36,105,30,36\n")
    assert outcome.points()[-1] == pytest.approx((105.51, 21.51))


def test_every_part_may_have_the_minus(load):
    outcome = load(NAMED + "-21,-30,-36,-58,-30,-36\n")
    assert outcome.points() == [pytest.approx((-58.51, -21.51))]


def test_a_minimum_is_not_taken_for_minutes(load):
    text = "lat,lat_min,lat_max,lon,lon_min,lon_max\n21,20,22,45,44,46\n31,30,32,55,54,56\n"
    assert load(text).points() == [(45, 21), (55, 31)]


def test_a_column_named_hemisphere_needs_no_partner(load):
    assert load("lat,hemisphere,lon\n33.5,S,151.25\n").points() == [(151.25, -33.5)]


def test_hemispheres_count_where_only_some_numbers_repeat_them_with_a_minus(load):
    text = "lat,lat_ref,lon,lon_ref\n33.5,S,151.25,E\n-34.5,S,-58.25,W\n23.5,S,46.5,W\n"
    assert load(text).points() == [(151.25, -33.5), (-58.25, -34.5), (-46.5, -23.5)]

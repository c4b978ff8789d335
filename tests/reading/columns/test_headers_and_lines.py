"""What headers say of their numbers, and lines that are easily taken for something else."""

import json

import pytest

from support import ROOT, run

IRAN = [(51.38902, 35.68921), (51.66804, 32.65463), (52.58371, 29.59182)]
EAST_FIRST = "".join(f"{x},{y}\n" for x, y in IRAN)


@pytest.mark.parametrize(
    "header",
    [
        "INTPTLONG,INTPTLAT",
        "reclong,reclat",
        "xlong,ylat",
        "LONDEC,LATDEC",
        "dolgota,shirota",
        "KĐ,VĐ",
        "Kinh tuyến,Vĩ tuyến",
        "lon_s,lat_s",
        "lon_e_w,lat_n_s",
        "longitude (east west),latitude (north south)",
        "South Station Lon,South Station Lat",
    ],
    ids=ascii,
)
def test_short_and_run_together_names_give_the_order(load, header):
    assert load(f"{header}\n{EAST_FIRST}").points() == IRAN


@pytest.mark.parametrize(
    "header",
    [
        "lon_w,lat_s",
        "LongW,LatS",
        "Longitude_West,Latitude_South",
        "Lon (oW),Lat (ºS)",
        "W Long,S Lat",
        "West,South",
        "ЗД,ЮШ",
    ],
    ids=ascii,
)
def test_a_header_that_counts_south_and_west_is_followed(load, header):
    assert load(f"{header}\n{EAST_FIRST}").points() == [(-x, -y) for x, y in IRAN]


@pytest.mark.parametrize("name", ["Lat (N), Long (W)", "Lat (N) Long (W)", "lat_n/lon_w"])
@pytest.mark.parametrize("sign", ["", "-"])
def test_such_a_header_over_pairs_in_one_cell_is_followed(load, name, sign):
    outcome = load(f"id;{name}\n1;40.7128, {sign}74.0060\n2;41.8781, {sign}87.6298\n")
    assert outcome.points() == [(-74.006, 40.7128), (-87.6298, 41.8781)]
    assert bool(outcome.log.warned("taken as west")) == (not sign)


def test_a_sign_or_a_letter_in_a_later_cell_beats_such_a_header(load):
    later = "2;-74.5000, 40.5000\n3;40.5N 74.5E\n"
    outcome = load("id;Long (W), Lat (S)\n" + "1;74.5000, 40.5000\n" * 220 + later)
    assert outcome.points() == [(-74.5, -40.5)] * 221 + [(74.5, 40.5)]


def test_a_header_that_allows_either_hemisphere_changes_nothing(load):
    outcome = load("id;Lat (N/S), Long (E/W)\n1;40.7128, 74.0060\n2;41.8781, 87.6298\n")
    assert outcome.points() == [(74.006, 40.7128), (87.6298, 41.8781)]


def test_such_a_header_is_only_warned_of_beside_another_column_of_pairs(load):
    text = "Lat (N), Long (W);end\n40.7128, 74.0060;41.8781, 87.6298\n"
    assert load(text, COLUMNS="1,2").log.warned("says south or west")


def test_a_first_row_with_no_point_is_not_joined_to_a_header_that_has_a_gap(load):
    outcome = load("name,note,,lat,lon\nAlpha,lost,sold,,\nB,a,b,21.5,105.5\nC,a,b,22.5,105.5\n")
    assert (outcome.column("name"), outcome.column("name", "REJECTED")) == (["B", "C"], ["Alpha"])


def test_the_edges_of_a_box_do_not_count_south_and_west(load):
    text = "lat_south,lon_west,lat_north,lon_east\n20.125,105.125,21.125,106.125\n"
    assert load(text, COORDINATE_COLUMNS="1,2").points() == [(105.125, 20.125)]


@pytest.mark.parametrize(
    ("text", "crs"),
    [
        ("lat_rad,lon_rad\n0.36701,1.84750\n", "EPSG:4326"),
        ("Lat (DD.MMSS),Lon (DD.MMSS)\n21.0142,105.5115\n", "EPSG:4326"),
        ("Northing (m),Easting (m)\n60997.75,301037.64\n", "EPSG:2263"),
        ("Northing (ft),Easting (ft)\n2326340.45,588590.12\n", "EPSG:32648"),
    ],
)
def test_another_unit_in_the_header_is_read_only_on_request(load, refusal, text, crs):
    assert "names a unit or a form" in refusal(text, DEFAULT_CRS=crs)
    assert load(text, DEFAULT_CRS=crs, COORDINATE_COLUMNS="1,2")["IMPORTED_COUNT"] == 1


def test_measurements_with_several_decimals_are_not_placed_unasked(refusal):
    assert "may hold coordinates" in refusal("id,ph,oxygen\n1,7.1234,8.4567\n2,6.9876,7.9912\n")


def test_one_coordinate_column_is_told_that_it_makes_no_point(refusal):
    assert "do not make one point" in refusal(f"lon,lat\n{EAST_FIRST}", COORDINATE_COLUMNS="lat")


def test_a_column_that_mostly_fits_only_longitude_first_is_read_so(load):
    points = [(-58.381, -34.603), (-46.633, -23.55), (151.2, -33.8), (139.7, 35.6), (116.4, 39.9)]
    assert load("".join(f"{x:.3f},{y:.3f}\n" for x, y in points)).points() == points


@pytest.mark.parametrize("header", ["lon,lat", "Долгота,Широта"])
def test_rows_under_a_later_header_in_the_other_order_are_rejected(load, header):
    text = f"lat,lon\n21.5,45.5\n{header}\n46.5,22.5\nlat,lon\n23.5,47.5\n"
    outcome = load(text)
    assert outcome.points() == [(45.5, 21.5), (47.5, 23.5)]
    assert outcome.column("iso_row", "REJECTED") == [3, 4]
    assert "Line 3 is a header" in outcome.column("iso_problem", "REJECTED")[1]


def test_rows_under_a_later_header_with_other_columns_are_rejected(load):
    outcome = load("a,b,lat,lon\nx,y,21.5,105.5\nlat,lon,c,d\n22.5,45.5,1.5,2.5\n")
    assert (outcome.points(), outcome["REJECTED_COUNT"]) == ([(105.5, 21.5)], 2)


def test_a_forms_row_of_letters_and_numbers_is_no_point(load):
    outcome = load("STT,Tên,Vĩ độ,Kinh độ\nA,B,1,2\n1,a,21.5,105.5\n2,b,22.5,106.5\n")
    assert outcome.points() == [(105.5, 21.5), (106.5, 22.5)]


def test_a_name_that_starts_like_a_footer_is_rejected_and_not_skipped(load):
    outcome = load("name,lat,lon\nHuế,16.5,107.5\nArea 51,,\nCộng Hòa,,\nTotal,,\n")
    assert outcome.column("name", "REJECTED") == ["Area 51", "Cộng Hòa"]


def test_everyday_points_beside_named_columns_come_with_a_warning(load):
    outcome = load("port,lat,lon\n2051N 10641E,21.0285,105.8542\n")
    assert outcome.log.warned("Set COLUMNS to read the strings in")


@pytest.mark.parametrize(
    "line",
    [
        "lon: {x}, lat: {y}",
        "https://maps.google.com/?q={y},{x}",
        "https://www.google.com/maps/@{y},{x},17z",
        "https://yandex.ru/maps/?pt={x},{y}&z=18",
    ],
)
def test_a_file_of_one_point_to_a_line_is_not_cut_at_its_commas(load, line):
    assert load("".join(line.format(x=x, y=y) + "\n" for x, y in IRAN)).points() == IRAN


@pytest.mark.parametrize(
    "line", ["55,7575, 37,6175", "55°45'27,0\" с.ш., 37°37'3,0\" в.д.", "A1: 55,7575N, 37,6175E;"]
)
def test_nor_are_lines_with_decimal_commas(load, line):
    assert load(f"{line}\n" * 2).points() == [pytest.approx((37.6175, 55.7575))] * 2


def test_labelled_grid_numbers_may_have_decimal_commas(load):
    outcome = load("M1 X=2326340,456 Y=588590,123 H=5,21\n" * 2, DEFAULT_CRS="EPSG:5897")
    assert outcome.points() == [(588590.123, 2326340.456, 5.21)] * 2


@pytest.mark.parametrize("line", ["-21.5 -45.5", "-21.5,-45.5"])
def test_a_file_of_short_signed_strings_is_read(load, line):
    assert load(f"{line}\n" * 2).points() == [(-45.5, -21.5)] * 2


def test_a_russian_field_book_with_only_letters_for_names_keeps_them(plugin, tmp_path):
    path = tmp_path / "book.csv"
    path.write_bytes("№;Х;У;Н\n1;6181703,25;7413218,52;151,2\n".encode("cp1251"))
    outcome = run("importfile", INPUT=str(path), DEFAULT_CRS="EPSG:28407")
    assert outcome.points() == [(7413218.52, 6181703.25, 151.2)]


@pytest.mark.parametrize(
    "document",
    [
        {"lon": [x for x, _ in IRAN], "lat": [y for _, y in IRAN]},
        {"lon": dict(enumerate(x for x, _ in IRAN)), "lat": dict(enumerate(y for _, y in IRAN))},
        {"columns": ["lon", "lat"], "data": IRAN},
    ],
    ids=["lists", "numbered", "split"],
)
def test_json_that_holds_its_table_by_columns(load, document):
    assert load(json.dumps(document), "table.json").points() == IRAN


@pytest.mark.parametrize(
    "header",
    [
        "lat,NS,lon,EW",
        "lat,N/S,lon,E/W",
        "GPSLatitude,GPSLatitudeRef,GPSLongitude,GPSLongitudeRef",
        "lat,hemisphere,lon,hemisphere",
        "Vĩ độ,Bắc/Nam,Kinh độ,Đông/Tây",
    ],
    ids=ascii,
)
def test_hemispheres_count_though_the_first_rows_have_none(load, header):
    outcome = load(f"{header}\n" + "21.5,,105.5,\n-21.5,,105.5,\n" * 110 + "34.5,S,58.5,W\n")
    assert outcome.points() == [(105.5, 21.5), (105.5, -21.5)] * 110 + [(-58.5, -34.5)]


def test_heights_count_though_the_first_rows_have_none(load):
    outcome = load("lat,lon,elevation\n" + "21.5,105.5,\n" * 220 + "21.5,105.5,7.5\n")
    assert outcome.points() == [(105.5, 21.5)] * 220 + [(105.5, 21.5, 7.5)]


def test_a_filled_column_of_heights_comes_before_an_empty_one(load):
    assert load("lat,lon,altitude,z\n21.5,105.5,,7\n").points() == [(105.5, 21.5, 7)]


@pytest.mark.parametrize("name", ["units", "elev_unit", "Vertical units", "Đơn vị"], ids=ascii)
def test_heights_in_feet_by_a_column_of_units_do_not_become_metres(load, name):
    outcome = load(f"lat,lon,elevation,{name}\n40.5,-74.5,100,ft\n")
    assert (outcome.points(), outcome.column("elevation")) == ([(-74.5, 40.5)], [100])
    assert outcome.log.warned("stays an ordinary field")


def test_the_units_of_another_measurement_leave_the_heights_alone(load):
    outcome = load("lat,lon,elevation,depth_units\n40.5,-74.5,100,ft\n")
    assert outcome.points() == [(-74.5, 40.5, 100)]


def test_a_row_in_feet_among_metres_is_rejected(load):
    outcome = load("lat,lon,elev,units\n" + "40.5,-74.5,100,m\n" * 220 + "40.5,-74.5,100,Feet\n")
    assert (outcome["IMPORTED_COUNT"], outcome.column("iso_row", "REJECTED")) == (220, [222])


def test_a_grid_in_feet_by_a_column_of_units_needs_a_crs_in_feet(load, refusal):
    text = "northing,easting,units\n199000.5,982000.5,US ft\n"
    assert "gives the unit “US ft”" in refusal(text, DEFAULT_CRS="EPSG:32118")
    assert load(text, DEFAULT_CRS="EPSG:2263").points() == [(982000.5, 199000.5)]


@pytest.mark.parametrize("label", ["Z", "H", "Elev", "Z:"])
def test_a_label_may_stand_before_the_height_in_spaced_lines(load, label):
    text = f"1 N 2326340.456 E 588590.123 {label} 5.21\n2 N 2326361.102 E 588612.871 {label} 5.34\n"
    outcome = load(text, "a.txt", DEFAULT_CRS="EPSG:5897")
    assert outcome.points() == [(588590.123, 2326340.456, 5.21), (588612.871, 2326361.102, 5.34)]


def test_a_first_row_that_counts_up_is_data_among_its_like(load):
    assert load("id,lat,lon\n1,2,3\n2,5,7\n3,8,9\n").points() == [(3, 2), (7, 5), (9, 8)]
    assert load("id,lat,lon\n1,2,3\n1,5,7\n2,8,9\n").points() == [(7, 5), (9, 8)]


def test_a_first_row_of_compass_words_is_rejected_and_not_joined_to_the_header(load):
    outcome = load("site,wing,lat,lon\nNorth,East,,\na,b,21.5,105.5\nc,d,22.5,105.5\n")
    assert (outcome.column("site"), outcome.column("iso_row", "REJECTED")) == (["a", "c"], [2])


def test_a_clean_field_book_gives_no_warning(load):
    sample = (ROOT / "docs/samples/field-book.csv").read_text("utf-8")
    with_heights = "BẢNG KÊ;;;\nTờ số 12;;;\nSTT;X;Y;H\n1;2326340,456;588590,123;5,21\n"
    for text in (sample, with_heights):
        log = load(text, DEFAULT_CRS="EPSG:5897").log
        assert log.warnings == []
        assert any("Lines skipped" in line for line in log.infos)
    assert any("datum unknown" in line for line in log.infos)


@pytest.mark.parametrize(
    "text", ["0,21.0285,105.8542\n{0}{1}", "a,b,c\n{0}{1}", "Title\n{0}{1}# 3,21.5\n"]
)
def test_a_skipped_line_that_may_be_data_is_warned_of(load, text):
    rows = "1,16.0544,108.2022\n2,10.7769,106.7009\n"
    assert load(text.format("id,lat,lon\n", rows)).log.warned("Lines skipped")


@pytest.mark.parametrize(
    ("text", "heights"),
    [
        ("X;Y;H\n2326340;588590;5,210\n2326361;588612;12,345\n", [5.21, 12.345]),
        ("X\tY\tH\n2326340\t588590\t5,210\n2326361\t588612\t12,3\n", [5.21, 12.3]),
        ("lat;lon;H\n21°30'00\";105°30'00\";5,210\n", [5.21]),
    ],
)
def test_the_table_shows_that_a_comma_in_a_height_marks_decimals(load, text, heights):
    assert [z for *_, z in load(text, DEFAULT_CRS="EPSG:5897").points()] == heights


def test_a_comma_that_may_set_off_thousands_in_a_height_is_refused(refusal):
    text = "X\tY\tH\n2326340\t588590\t1,210\n"
    assert "thousands or decimals" in refusal(text, DEFAULT_CRS="EPSG:5897")


@pytest.mark.parametrize(
    "text",
    [
        "id,X,Y\n1,2.3263405E6,5.885905E5\n2,2.3263615E6,588612.5\n",
        "2.3263405e+06 5.885905e+05\n2.3263615e+06 5.886125e+05\n",
    ],
)
def test_columns_may_have_exponents(load, text):
    outcome = load(text, DEFAULT_CRS="EPSG:5897")
    assert outcome.points() == [(588590.5, 2326340.5), (588612.5, 2326361.5)]


def test_each_row_has_its_own_exponent(load):
    outcome = load("lat,lon\n2.125E1,1.0525E2\n2.125E0,1.0525E1\n2.125E1,10.525E2\n")
    assert outcome.points() == [(105.25, 21.25), (10.525, 2.125)]


def test_packed_angles_under_a_grid_are_told_to_add_their_letters(refusal):
    text = "id,lat,lon\n1,210142,1055115\n2,160316,1081208\n"
    assert "hemisphere letters" in refusal(text, DEFAULT_CRS="EPSG:5897")

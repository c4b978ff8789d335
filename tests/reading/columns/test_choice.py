"""Which columns hold the point. Every table here has the same two places."""

import openpyxl
import pytest

from support import run

# 21°01'42"N 105°51'15"E and 10°46'30"N 106°42'00"E
PLACES = [(105 + 51 / 60 + 15 / 3600, 21 + 1 / 60 + 42 / 3600), (106.7, 10.775)]
A, B = ("21.028333", "105.854167"), ("10.775000", "106.700000")
DMS_A, DMS_B = ("21°01'42\"", "105°51'15\""), ("10°46'30\"", "106°42'00\"")
ISO_A, ISO_B = "+210142+1055115/", "+104630+1064200/"


def near(places):
    return [pytest.approx(place, abs=1e-5) for place in places]


def table(header, row, first=A, second=B):
    lines = [row.format(*place, n=n) for n, place in enumerate((first, second), 1)]
    return "\n".join([*filter(None, [header]), *lines]) + "\n"


def commas(pair):
    return tuple(number.replace(".", ",") for number in pair)


@pytest.mark.parametrize(
    ("north", "east"),
    [
        ("lat", "lon"),
        ("LATITUDE", "LONGITUDE"),
        ("decimalLatitude", "decimalLongitude"),
        ("GPSLatitude", "GPSLongitude"),
        ("lat_dd", "long_dd"),
        ("stop_lat", "stop_lon"),
        ("Latitude (°N)", "Longitude (°E)"),
        ("Latitude of site", "Longitude"),
        ("North", "East"),
        ("N", "E"),
        ("B", "L"),
        ("φ", "λ"),
        ("Vĩ độ", "Kinh độ"),
        ("VĨ ĐỘ BẮC", "KINH ĐỘ ĐÔNG"),
        ("vi_do", "kinh_do"),
        ("ViDo", "KinhDo"),
        ("Широта", "Долгота"),
        ("с.ш.", "в.д."),
        ("عرض جغرافیایی", "طول جغرافیایی"),
        ("عرض جغرافيايي", "طول جغرافيايي"),
        ("عرض", "طول"),
    ],
)
def test_a_header_names_the_columns_and_their_order(load, north, east):
    outcome = load(table(f"id;{east};depth;{north}", "{n};{1};1.2345;{0}"))
    assert outcome.points() == near(PLACES)
    assert f"North is {north} and east is {east}, because the header says so." in outcome.log.infos


@pytest.mark.parametrize(
    "text",
    [
        table("lat,lon", "{0},{1}"),
        table("name, lat, lon", "a{n}, {0}, {1}"),
        table("name;lat;lon", "a;{0};{1}", commas(A), commas(B)),
        table("name,lat,lon", 'a,"{0}","{1}"', commas(A), commas(B)),
        table("# lat lon", "{0} {1}"),
        table("# made by a logger\n# name,lat,lon", "a,{0},{1}"),
        table("Survey of 2024,,\nBase,21.5000,105.5000\n\nname,lat,lon", "a,{0},{1}"),
        table("name,lat,lon\n,degrees_north,degrees_east", "a,{0},{1}"),
        table("STT\tVĩ độ\tKinh độ\n(1)\t(2)\t(3)", "{n}\t{0}\t{1}"),
        table("| name | lon | lat |\n|---|--:|--:|", "| a | {1} | {0} |"),
        table('"name" "lat" "lon"', '"{n}" "Hà Nội" {0} {1}'),
        table('"lon"\t"lat"', '"{n}"\t{1}\t{0}'),
        table("name     lon          lat", "Hà Nội   {1}   {0}"),
        table("Point name lon lat", "P{n} {1} {0}"),
        table("STT Kinh độ Vĩ độ", "{n} {1} {0}"),
        table("name lat lon", "Hồ Hoàn Kiếm {0} {1}"),
        table("", "{0},{1}"),
        table("", "{1}\t{0}"),
        table("", "{n},{0},{1}"),
        table("", "{n} {0} {1}"),
        table("", "  {n}   {0}   {1}  well"),
        table("", "P{n};{0};{1}", commas(A), commas(B)),
        table("", "{n} {0} {1}", commas(A), commas(B)),
        table("", "Well {n}: {0}, {1}"),
        table("", "{n}\t{0}\t{1}", DMS_A, DMS_B),
        table("", "M{n} {0}N {1}E", DMS_A, DMS_B),
        table("", "Mốc {n} {0}N, {1}E", DMS_A, DMS_B),
        table("a,b,c", "{1}E,x,{0}N", DMS_A, DMS_B),
        table("a,b,c,d", "{0},N,{1},E"),
        table("a,b,c,d", "E,{1},N,{0}"),
        table("X,Y", "{1},{0}"),
        table("X,Y", "{0},{1}"),
        table("name,where", 'a,"{1}, {0}"'),
        table("name,geom", "a,POINT({1} {0})"),
        table("name,link", 'a,"https://www.google.com/maps/@{0},{1},17z"'),
        "عرض جغرافیایی,طول جغرافیایی\n۲۱٫۰۲۸۳۳۳,۱۰۵٫۸۵۴۱۶۷\n۱۰٫۷۷۵,۱۰۶٫۷\n",
        "lat,lon\n21 01 42,105 51 15\n10 46 30,106 42 00\n",
        "lat,lon\n210142N,1055115E\n104630N,1064200E\n",
        "1 21° 01' 42\" 105° 51' 15\"\n2 10° 46' 30\" 106° 42' 00\"\n",
    ],
    ids=lambda text: ascii(text[:50]),
)
def test_tables_as_people_have_them(load, text):
    outcome = load(text)
    assert (outcome.points(), outcome["REJECTED_COUNT"]) == (near(PLACES), 0)


@pytest.mark.parametrize(
    "header",
    [
        "id,lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec",
        "id,LatD,LatM,LatS,LonD,LonM,LonS",
        "id,Latitude,,,Longitude,,",
        "id,Latitude,min,sec,Longitude,min,sec",
        "TT,Vĩ độ,,,Kinh độ,,\n,Độ,Phút,Giây,Độ,Phút,Giây",
        "TT,Tọa độ,,,,,\n,Vĩ độ,,,Kinh độ,,\n,độ,phút,giây,độ,phút,giây",
        "№,СШ,,,ВД,,\n,°,′,″,°,′,″\n1,2,3,4,5,6,7",
        "ردیف,عرض جغرافیایی,,,طول جغرافیایی,,\n,درجه,دقیقه,ثانیه,درجه,دقیقه,ثانیه",
        "STT,Vĩ độ,Kinh độ\nĐộ,Phút,Giây,Độ,Phút,Giây",
    ],
    ids=ascii,
)
def test_an_angle_may_be_spread_over_three_columns(load, header):
    outcome = load(f"{header}\n1,21,1,42,105,51,15\n2,10,46,30,106,42,0\n")
    assert (outcome.points(), outcome["REJECTED_COUNT"]) == (near(PLACES), 0)


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        ("1 21 01 42 S 105 51 15 W\n2 10 46 30 S 106 42 00 W\n", ""),
        ("lat_d,lat_m,ns,lon_d,lon_m,ew\n21,1.7,S,105,51.25,W\n10,46.5,S,106,42,W\n", ""),
        (table("lat,lon,lat_ref,lon_ref", "{0},{1},South,West"), ""),
        (table("Latitude (S),Longitude (W)", "{0},{1}"), ""),
        (table("Южная широта;Западная долгота", "{0};{1}"), ""),
        (table("Latitude (S),Longitude (W)", "-{0},-{1}"), ""),
        (table("a,b,c,d", "W,{1},S,{0}"), "a,b,c,d"),
        ("a,b,c,d,e,f\n-21,1,42,-105,51,15\n-10,46,30,-106,42,0\n", "1,2,3,4,5,6"),
    ],
    ids=lambda text: ascii(text[:50]),
)
def test_south_and_west_are_never_lost(load, text, columns):
    outcome = load(text, COORDINATE_COLUMNS=columns)
    assert outcome.points() == near([(-x, -y) for x, y in PLACES])


def test_faulty_angles_under_their_names_are_told_their_fault(refusal):
    assert "Row 2" in refusal("lat,lon\n21°61'N,105°71'E\n")


def test_pairs_among_other_strings_are_strings(load):
    outcome = load("21.0285,105.8542\n10.7725,106.6980\n16.1,108.2\n+21+105/\n")
    assert (outcome["IMPORTED_COUNT"], outcome["REJECTED_COUNT"]) == (4, 0)


def test_aligned_names_keep_their_spaces(load):
    outcome = load(table("No  Tên điểm  lat        lon", "{n}   Mốc B{n}    {0}  {1}"))
    assert outcome.column("Tên điểm") == ["Mốc B1", "Mốc B2"]


def test_a_lone_column_of_letters_is_no_hemisphere(load):
    assert load(table("lat,size,lon", "{0},S,{1}")).points() == near(PLACES)


@pytest.mark.parametrize("name", ["H", "z", "Elevation (m)", "alt", "Cao độ", "Отметка", "ارتفاع"])
def test_a_column_of_heights_is_used_unchanged(load, name):
    outcome = load(table(f"{name};lat;lon", "{n}.5;{0};{1}"), DEFAULT_CRS="EPSG:4979")
    assert [point[2] for point in outcome.points()] == [1.5, 2.5]


@pytest.mark.parametrize("name", ["depth", "tree height", "alt_ft", "Chiều cao", "value"])
def test_another_measurement_is_no_height(load, name):
    assert load(table(f"lat;lon;{name}", "{0};{1};{n}.5")).points() == near(PLACES)


def test_a_point_may_lack_its_height(load):
    outcome = load("lat,lon,alt\n21.5,105.5,7\n21.5,105.5,\n21.5,105.5,n/a\n")
    assert outcome.points() == [(105.5, 21.5, 7), (105.5, 21.5), (105.5, 21.5)]
    assert outcome.column("alt") == ["7", None, "n/a"]


def test_whole_strings_beat_separate_columns(load):
    assert load(f"lat,lon,s\n1.5,2.5,{ISO_A}\n3.5,4.5,{ISO_B}\n").points() == near(PLACES)


def test_a_remark_with_a_string_does_not_beat_full_columns(load):
    outcome = load("lat,lon,remark\n" + "21.5,105.5,\n" * 9 + f"21.5,105.5,{ISO_A}\n")
    assert outcome.points() == [(105.5, 21.5)] * 10


def test_a_second_pair_of_columns_is_told(load):
    outcome = load(table("from_lat,to_lat,from_lon,to_lon", "{0},1.5,{1},2.5"))
    assert outcome.points() == near(PLACES)
    assert outcome.log.warned("to_lat, to_lon hold coordinates too")


def test_unnamed_columns_are_told(load):
    assert load(table("", "{n},{0},{1}")).log.warned("field_2, field_3 were taken")


@pytest.mark.parametrize(
    ("text", "asked"),
    [
        ("name,tolerance\na,+0.5 -0.1\nb,+0.2 -0.3\n", "COLUMNS"),
        ("id,name\nN1-1,a\nN1-2,b\n", "COLUMNS"),
        ("name,phone\na,+84-24-5550100\n", "COLUMNS"),
        ("name,pH,salt\na,7.25,35.10\nb,7.31,34.95\n", "COORDINATE_COLUMNS"),
        ("x,y\n100,20\n120,30\n", "COORDINATE_COLUMNS"),
        ("a,b,c\n1.2345,21.0285,10.8542\n2.3456,10.7725,16.6980\n", "COORDINATE_COLUMNS"),
    ],
)
def test_weak_evidence_places_nothing(refusal, text, asked):
    assert asked in refusal(text)


@pytest.mark.parametrize("columns", ["b,d", "2, 4", "B;D"])
def test_the_users_columns_overrule(load, columns):
    outcome = load(table("lat,b,lon,d", "1.5,{0},2.5,{1}"), COORDINATE_COLUMNS=columns)
    assert outcome.points() == near(PLACES)


def test_a_chosen_name_may_have_a_comma(load):
    outcome = load(table("B, град;L, град", "{0};{1}"), COORDINATE_COLUMNS="B, град,L, град")
    assert outcome.points() == near(PLACES)


@pytest.mark.parametrize(
    ("parameters", "told"),
    [
        ({"COLUMNS": "lat,lon"}, "COORDINATE_COLUMNS instead"),
        ({"COLUMNS": "id", "COORDINATE_COLUMNS": "lat,lon"}, "not both"),
        ({"COORDINATE_COLUMNS": "lat,east"}, "no column “east”"),
    ],
)
def test_a_wrong_choice_is_explained(refusal, parameters, told):
    assert told in refusal(table("id,lat,lon", "{n},{0},{1}"), **parameters)


@pytest.mark.parametrize(
    "row", ["Km 12 21.0285 105.8542", "21.0285 105.8542", "a 21.0285", "a 1.5 21.0285 105.8542"]
)
def test_a_row_that_spaces_have_shifted_is_rejected(load, row):
    outcome = load(table("name lat lon", "P{n} {0} {1}") + f"{row}\nP3 {A[0]} {A[1]}\n")
    assert outcome.points() == near([*PLACES, PLACES[0]])
    assert outcome.column("iso_row", "REJECTED") == [4]


def test_decimal_commas_between_commas_are_rejected(load):
    outcome = load(table("name,lat,lon", "a,{0},{1}") + "b,21,5,105,5\n")
    assert (outcome.points(), outcome["REJECTED_COUNT"]) == (near(PLACES), 1)


@pytest.mark.parametrize(("name", "empty"), [("s", 9), ("iso6709", 9), ("position", 300)])
def test_iso_strings_beat_separate_columns_though_most_rows_lack_one(load, name, empty):
    outcome = load(f"lat,lon,{name}\n" + "21.5,105.5,\n" * empty + f"21.5,105.5,{ISO_A}\n")
    assert (outcome.points(), outcome["REJECTED_COUNT"]) == (near(PLACES[:1]), empty)
    assert outcome.log.warned("lat, lon hold coordinates too")


def test_a_string_among_words_does_not_beat_full_columns(load):
    outcome = load("lat,lon,s\n" + "21.5,105.5,a well\n" * 9 + f"21.5,105.5,{ISO_A}\n")
    assert outcome.points() == [(105.5, 21.5)] * 10


def test_a_column_of_strings_that_stays_empty_is_passed_over(load):
    outcome = load("lat,lon,position\n" + "21.5,105.5,\n" * 300)
    assert outcome.points() == [(105.5, 21.5)] * 300


@pytest.mark.parametrize(
    ("text", "point"),
    [("+21.5 +105.5", (105.5, 21.5)), ("-60.8+6.4", (6.4, -60.8)), ("+1.3+103.8", (103.8, 1.3))],
)
def test_short_signed_pairs_are_read_if_there_is_nothing_else(load, text, point):
    outcome = load(f"name;p\na;{text}\nb;{text}\n")
    assert outcome.points() == [point] * 2
    assert outcome.log.warned("may hold codes")
    assert load(table("p;lat;lon", text + ";{0};{1}")).points() == near(PLACES)


@pytest.mark.parametrize(
    ("name", "text"),
    [("p", "+0.5 -0.1"), ("p", "+1.25 -2.50"), ("p", "+0.005 -0.002"), ("offset", "+12.5 -10.5")],
)
def test_tolerances_are_never_points(load, refusal, name, text):
    assert "COLUMNS" in refusal(f"name;{name}\na;{text}\nb;{text}\n")
    assert load(table(f"{name};lat;lon", text + ";{0};{1}")).points() == near(PLACES)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("nearest_port", "2051N 10641E"),
        ("location", "20.8512, 106.6834"),
        ("period", "12-05-23 14-06-23"),
        ("position", "12-05-23 14-06-23"),
        ("period", "12.05.23 14.06.23"),
    ],
)
def test_a_named_latitude_and_longitude_beat_everyday_points(load, name, text):
    assert load(table(f"{name};lat;lon", text + ";{0};{1}")).points() == near(PLACES)


def test_a_named_position_beats_the_latitude_and_longitude_of_something_else(load):
    text = table("position;port_lat;port_lon", "{0}N {1}E;20.85;106.68")
    assert load(text).points() == near(PLACES)


@pytest.mark.parametrize("row", ["3 32.654 12.5", "51.668 32.654 12.5", "3 32.654 7.25"])
def test_a_spaced_row_whose_next_number_may_have_moved_up_is_rejected(load, row):
    whole = "id lon lat depth\n1 51.389 35.689 12.5\n2 51.389 35.689 13.5\n"
    outcome = load(f"{whole}{row}\n4 51.668 32.654\n", "a.txt")
    assert outcome.points() == [(51.389, 35.689), (51.389, 35.689), (51.668, 32.654)]
    assert outcome.column("iso_row", "REJECTED") == [4]


def test_true_and_false_in_an_xlsx_sheet_make_an_integer_field(plugin, tmp_path):
    book = openpyxl.Workbook()
    for row in (["point", "checked"], [ISO_A, True], [ISO_B, False]):
        book.active.append(row)
    book.save(tmp_path / "a.xlsx")
    assert list(map(repr, run("importfile", INPUT=str(tmp_path / "a.xlsx")).column("checked"))) == [
        "1",
        "0",
    ]

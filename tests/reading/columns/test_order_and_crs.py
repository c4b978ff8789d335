"""Which number is north, and in which CRS."""

import pytest
from qgis.core import QgsProcessingException

from support import make_layer, run

HANOI = "EPSG:5897"
ROWS = "1;2326340,456;588590,123\n2;2326345,102;588612,87\n"
SWAPPED_ROWS = "1;588590,123;2326340,456\n2;588612,87;2326345,102\n"
CORNERS = [(588590.123, 2326340.456), (588612.87, 2326345.102)]
SOUTH_AMERICA = "-58.3816,-34.6037\n-46.6333,-23.5505\n"


def told(outcome, words):
    return any(words in line for line in outcome.log.infos)


@pytest.mark.parametrize("header", ["", "STT;X;Y\n", "Имя;Х, м;У, м\n", "id;POINT_X;POINT_Y\n"])
@pytest.mark.parametrize("rows", [ROWS, SWAPPED_ROWS])
def test_the_zones_area_gives_the_order_of_a_field_book(load, header, rows):
    outcome = load(header + rows, DEFAULT_CRS=HANOI)
    assert (outcome.points(), outcome["OUTPUT"].crs().authid()) == (CORNERS, HANOI)
    assert told(outcome, "only then do the points fall in the area of VN-2000")


@pytest.mark.parametrize(
    "text",
    [
        "TT\tTọa độ\t\n\tX (m)\tY (m)\n" + ROWS.replace(";", "\t"),
        "TT;X;Y\n;(m);(m)\n" + ROWS + "Diện tích: 100 m2;;\n",
        "TT;X;Y\n" + ROWS.replace("\n", "\nTT;X;Y\n", 1),
        "TT;X;Y\n1;2.326.340,456;588.590,123\n2;2.326.345,102;588.612,870\n",
        "TT;X;Y\n1;2 326 340,456;588 590,123\n2;2 326 345,102;588 612,870\n",
        'TT,X,Y\n1,"2,326,340.456","588,590.123"\n2,"2,326,345.102","588,612.870"\n',
        "STT X (m) Y (m)\n" + ROWS.replace(";", " "),
        'TT,Tọa độ\n1,"2326340.456, 588590.123"\n2,"2326345.102, 588612.87"\n',
        "X=2326340.456 Y=588590.123\nX=2326345.102 Y=588612.87\n",
        "M1 X=2326340.456 Y=588590.123\nM2 X=2326345.102 Y=588612.87\n",
        "TT;X;Y;Cạnh (m)\n" + ROWS.replace("\n", ";\n;;;23,22\n"),
        "TT;X;Y;lat;lon\n" + ROWS.replace("\n", ";21,5;105,5\n"),
    ],
    ids=lambda text: ascii(text[:40]),
)
def test_field_books_as_people_have_them(load, text):
    outcome = load(text, DEFAULT_CRS=HANOI)
    assert (outcome.points(), outcome["REJECTED_COUNT"]) == (CORNERS, 0)


@pytest.mark.parametrize("units", ["", "-;m;m\n"])
def test_a_field_books_columns_keep_their_names_and_stay_numbers(load, units):
    outcome = load("STT;X;Y\n" + units + ROWS, DEFAULT_CRS=HANOI)
    assert outcome.rows()[0] == {"STT": 1, "X": 2326340.456, "Y": 588590.123}


@pytest.mark.parametrize("crs", [HANOI, "EPSG:32648"])
def test_a_row_in_the_other_order_is_rejected_and_not_swapped(load, crs):
    outcome = load("STT;X;Y\n" + ROWS + "3;588590,123;2326340,456\n", DEFAULT_CRS=crs)
    assert outcome.points() == CORNERS
    (problem,) = outcome.column("iso_problem", "REJECTED")
    assert "swapped" in problem


@pytest.mark.parametrize("header", ["lat,lon\n", "", "pair\n"])
def test_so_is_a_pair_of_angles(load, header):
    rows = ["21.0285,105.8542", "10.7725,106.6980", "105.8542,21.0285"]
    outcome = load(header + "\n".join(f'"{row}"' if "pair" in header else row for row in rows))
    assert outcome.points() == [(105.8542, 21.0285), (106.698, 10.7725)]
    assert outcome["REJECTED_COUNT"] == 1


def test_letters_beat_order_and_order_beats_the_header(load):
    assert load("lat,lon\n10.5E,20.5N\n", ORDER="north-first").points() == [(10.5, 20.5)]
    assert load("lat,lon\n10.5,20.5\n", ORDER="east-first").points() == [(10.5, 20.5)]
    assert load("p\n+10.5+020.5/\n", ORDER="east-first").points() == [(20.5, 10.5)]


def test_order_counts_in_the_list_of_chosen_columns(load):
    outcome = load("a,b\n10.5,20.5\n", COORDINATE_COLUMNS="b,a", ORDER="north-first")
    assert outcome.points() == [(10.5, 20.5)]


def test_angles_that_fit_both_ways_are_latitude_first_with_a_warning(load):
    outcome = load(SOUTH_AMERICA)
    assert outcome.points()[0] == (-34.6037, -58.3816)
    assert outcome.log.warned("Nothing shows the order")


def test_a_regional_crs_tells_the_order_of_angles(load):
    assert load(SOUTH_AMERICA, DEFAULT_CRS="EPSG:4618").points()[0] == (-58.3816, -34.6037)


@pytest.mark.parametrize(
    "text",
    [
        "X,Y\n" + SOUTH_AMERICA,
        "x,y\n105.8542,21.0285\n",
        SOUTH_AMERICA * 3 + "105.8542,21.0285\n139.6917,35.6895\n-122.4194,37.7749\n",
    ],
)
def test_an_order_that_nothing_shows_is_asked_for(refusal, text):
    assert "Set ORDER" in refusal(text)


def test_one_pair_is_not_swapped(refusal):
    assert "21.0285" in refusal("105.8542, 21.0285\n")


def test_a_wrong_order_is_refused(refusal):
    assert "ORDER" in refusal(SOUTH_AMERICA, ORDER="sideways")


def test_points_outside_the_zone_either_way_stop_the_import(refusal):
    assert "Check the CRS" in refusal("STT;X;Y\n" + ROWS, DEFAULT_CRS="EPSG:2154")


@pytest.mark.parametrize(
    ("title", "offer"),
    [
        ("Tỉnh Khánh Hòa", "EPSG:9217"),
        ("Xã Hòa Bình, huyện Chợ Mới, tỉnh An Giang", "EPSG:9208"),
        ("TP.HCM", "EPSG:9210"),
        ("Hệ VN-2000, kinh tuyến trục 105°45', múi chiếu 3°", "EPSG:9210"),
        ("KTT 105 độ 30 phút", "EPSG:9209"),
        ("Kinh tuyến trục 107045'", "EPSG:5899"),
        ("VN2000 kinh tuyến 105°, múi chiếu 6°", "EPSG:3405"),
        ("WGS 84 / UTM zone 48N", "EPSG:32648"),
    ],
)
def test_a_title_is_offered_but_never_used(refusal, title, offer):
    assert offer in refusal(f"{title};;\nSTT;X;Y\n{ROWS}")


@pytest.mark.parametrize(
    ("title", "conflicts"),
    [("Kinh tuyến trục 105°45'", True), ("Tỉnh Khánh Hòa", True), ("TP Hà Nội", False)],
)
def test_a_conflict_with_a_title_is_a_warning(load, title, conflicts):
    outcome = load(f"{title};;\nSTT;X;Y\n{ROWS}", DEFAULT_CRS=HANOI)
    assert (outcome.points(), bool(outcome.log.warned("Check DEFAULT_CRS"))) == (CORNERS, conflicts)


def test_a_titles_datum_is_a_warning_for_angles(load):
    outcome = load("Hệ tọa độ VN-2000,\nlat,lon\n21.5,105.5\n")
    assert outcome["OUTPUT"].crs().authid() == "EPSG:4326"
    assert outcome.log.warned("mentions “VN-2000”")


@pytest.mark.parametrize(
    ("text", "crs"),
    [
        ("lat_vn2000,lon_vn2000\n21.5,105.5\n", "EPSG:4756"),
        ("Широта СК-42;Долгота СК-42\n55,5;37,5\n", "EPSG:4284"),
        ("position (VN-2000)\n+21.5+105.5/\n", "EPSG:4756"),
        ("position (VN-2000)\n+21.5+105.5CRSWGS_84/\n", "EPSG:4326"),
        ("TT;X (EPSG:5897);Y (EPSG:5897)\n" + ROWS, HANOI),
        ("TT;VN-2000, KTT 105°00', múi 3°;\n;X;Y\n" + ROWS, HANOI),
        ("TT;WGS84 UTM 48N;\n;N;E\n" + ROWS, "EPSG:32648"),
        (
            "Điểm\tHệ VN-2000\tHệ WGS-84\nVĩ độ\tKinh độ\tVĩ độ\tKinh độ\nA\t1.5\t2.5\t3.5\t4.5",
            "EPSG:4756",
        ),
    ],
    ids=ascii,
)
def test_a_header_names_the_crs(load, text, crs):
    assert load(text)["OUTPUT"].crs().authid() == crs


def test_a_datum_in_the_header_does_not_give_a_zone(load, refusal):
    text = "TT;X VN2000;Y VN2000\n" + ROWS
    assert "projected CRS" in refusal(text)
    assert not load(text, DEFAULT_CRS=HANOI).log.warned("Check DEFAULT_CRS")
    assert load(text, DEFAULT_CRS="EPSG:32648").log.warned("Check DEFAULT_CRS")


def test_a_table_copied_from_a_page_keeps_each_pairs_crs(load):
    text = (
        "Điểm Hệ VN-2000 Hệ WGS-84\nVĩ độ (N) Kinh độ (E) Vĩ độ (N) Kinh độ (E)\n"
        "LS1 15°22’32.7” 109°06’00.5” 15°22’29” 109°06’07”\n"
    )
    assert load(text)["OUTPUT"].crs().authid() == "EPSG:4756"
    assert load(text, COORDINATE_COLUMNS="4,5")["OUTPUT"].crs().authid() == "EPSG:4326"


def test_a_column_of_other_datums_is_a_warning(load):
    datums = "lat,lon,geodeticDatum\n41.5,-75.5,WGS84\n"
    assert not load(datums).log.warned("Check DEFAULT_CRS")
    assert load(datums + "42.5,-75.5,NAD27\n").log.warned("mentions “NAD27”")


def test_a_row_of_another_utm_zone_is_rejected_however_late_it_comes(load):
    zones = "X,Y,Zone\n" + "535000,3949000,39\n" * 250 + "735000,4020000,40S\n"
    outcome = load(zones, DEFAULT_CRS="EPSG:32639")
    assert outcome.points() == [(535000, 3949000)] * 250
    assert "is in zone 40" in outcome.column("iso_problem", "REJECTED")[0]


def test_a_sites_own_zones_are_no_utm_zones(load):
    outcome = load("X,Y,Zone\n535000,3949000,1\n535100,3949100,2\n", DEFAULT_CRS="EPSG:32639")
    assert outcome["IMPORTED_COUNT"] == 2


def test_packed_angles_without_letters_are_not_guessed(refusal):
    assert "too large to be degrees" in refusal("lat,lon\n2101.7000,10551.2500\n")


def field_to_points(name, *texts, **parameters):
    layer = make_layer("None", "", f"field={name}:string(0)", [(None, text) for text in texts])
    return run("fieldtopoints", INPUT=layer, FIELD=name, **parameters)


@pytest.mark.usefixtures("plugin")
def test_a_layers_field_is_decided_in_the_same_way():
    pair = "-58.3816, -34.6037"
    assert field_to_points("lon_lat", pair).points() == [(-58.3816, -34.6037)]
    assert field_to_points("p", pair, ORDER="east-first").points() == [(-58.3816, -34.6037)]
    grid = [f"{north} {east}" for east, north in CORNERS]
    assert field_to_points("p", *grid, DEFAULT_CRS=HANOI).points() == CORNERS
    without_zone = field_to_points("p", *grid, "+21+105/")
    assert (without_zone.points(), without_zone["REJECTED_COUNT"]) == ([(105, 21)], 2)
    assert without_zone.log.warned("Set DEFAULT_CRS to their projected CRS")
    wrong_zone = field_to_points("p", *grid, DEFAULT_CRS="EPSG:2154")
    assert (wrong_zone.points(), wrong_zone["REJECTED_COUNT"]) == ([], 2)
    with pytest.raises(QgsProcessingException, match="Set ORDER"):
        field_to_points("xy", pair)


def test_a_field_book_in_the_chosen_zone_needs_no_warning(load):
    outcome = load("STT;X;Y\n" + ROWS, DEFAULT_CRS=HANOI)
    assert outcome.log.warnings == []
    assert told(outcome, "The coordinates are read in VN-2000")
    assert load("lat,lon\n21.5,105.5\n").log.warned("WGS 84 (EPSG:4326) is assumed")

"""Lists of parcels as they are published, with headings, footers and ditto marks."""

import pytest

from support import make_layer, run

PARCELS = {"DEFAULT_CRS": "EPSG:9210", "GEOMETRY": "polygons", "GROUP_BY": "Thửa"}
HEADER = "Thửa;Điểm;X;Y;Cạnh\n"


def corners(width, first="", later="", side=""):
    """The rows of a rectangle that is 10 m high."""
    places = [(0, 0), (10, 0), (10, width), (0, width)]
    return [
        f"{later if index else first};M{index + 1};{1192000 + north}.00;{602000 + east}.00;{side}\n"
        for index, (north, east) in enumerate(places)
    ]


def areas(outcome):
    return [round(feature.geometry().area(), 6) for feature in outcome["OUTPUT"].getFeatures()]


def test_a_row_may_head_its_parcel_and_gives_it_its_fields(load):
    text = "".join([HEADER, *corners(10, "1"), "2a;;;;\n", *corners(20)])
    outcome = load(text, **PARCELS)
    assert (areas(outcome), outcome.column("Thửa")) == ([100, 200], ["1", "2a"])


def test_a_first_corner_with_a_number_and_no_coordinates_is_no_heading(load):
    outcome = load("".join([HEADER, *corners(10, "1"), "2;M1;;;\n", *corners(20)[1:]]), **PARCELS)
    assert (areas(outcome), outcome["REJECTED_COUNT"]) == ([100], 4)


def test_without_corner_numbers_an_empty_first_row_is_a_missing_corner(load):
    text = "Thửa;X;Y\n1;;\n;1192010.00;602000.00\n;1192010.00;602010.00\n;1192000.00;602010.00\n"
    assert load(text, **PARCELS)["REJECTED_COUNT"] == 4


@pytest.mark.parametrize("ditto", ["nt", "-//-", "то же", "»"])
def test_a_ditto_mark_continues_the_parcel(load, ditto):
    text = "".join([HEADER, *corners(10, "12", ditto), *corners(20, "13", ditto)])
    assert areas(load(text, **PARCELS)) == [100, 200]


@pytest.mark.parametrize("footer", ["S = 100 m2;;;;", ";Площадь;100;кв.м;10"])
def test_an_area_under_the_corners_is_no_corner(load, footer):
    assert areas(load("".join([HEADER, *corners(10, "1", side="10"), footer]), **PARCELS)) == [100]


def test_a_corner_that_has_only_its_side_is_missing(load):
    rows = corners(10, "1", side="10")
    rows[2] = ";;;;10\n"
    outcome = load(HEADER + "".join(rows), **PARCELS)
    assert (areas(outcome), outcome["REJECTED_COUNT"]) == ([], 4)


def test_an_airspaces_limits_in_one_cell_make_a_polygon(load):
    limits = "210000N 1050000E - 210000N 1070000E - 220000N 1070000E - 220000N 1050000E"
    assert areas(load(f"name,limits\nVVR1,{limits}\n", GEOMETRY="polygons")) == [2]


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "xml"])
def test_an_export_imports_again_though_its_layer_had_our_fields(plugin, tmp_path, suffix):
    square = "POLYGON((105 21,106 21,106 22,105 22,105 21))"
    fields = "field=iso6709:string(0)&field=iso_corner:integer"
    layer = make_layer("Polygon", "EPSG:4326", fields, [(square, "+10+100/", 7)] * 2)
    path = str(tmp_path / f"a.{suffix}")
    run("exportfile", INPUT=layer, OUTPUT=path)
    assert areas(run("importfile", INPUT=path, GEOMETRY="polygons")) == [1, 1]


def centred(name, width, closed=False):
    rows = corners(width)
    return "".join([rows[0], name + rows[1], *rows[2:], *rows[:closed]])


@pytest.mark.parametrize("closed", [False, True])
def test_a_parcels_name_may_stand_on_a_middle_row(load, closed):
    outcome = load(HEADER + centred("A", 10, closed) + centred("B", 20, closed), **PARCELS)
    assert (areas(outcome), outcome.column("Thửa")) == ([100, 200], ["A", "B"])


@pytest.mark.parametrize("block", range(700, 840, 28))
def test_names_on_middle_rows_hold_wherever_a_batch_ends(load, monkeypatch, block):
    monkeypatch.setattr("iso6709_tools.plugin.files.text.reading.BLOCK", block)
    names = [f"P{number}" for number in range(20)]
    outcome = load(HEADER + "".join(centred(name, 10, True) for name in names), **PARCELS)
    assert (areas(outcome), outcome.column("Thửa")) == ([100] * 20, names)


@pytest.mark.parametrize(
    "ending",
    [
        ";;Người lập;;\n;;(Ký, ghi rõ họ tên);;\n;;Nguyễn Văn A;;\n",
        ";;Hà Nội, ngày 5 tháng 3 năm 2024;;\nCán bộ đo đạc;;Giám đốc;;\nLê B;;Trần C;;\n",
        "Tổng;;;;40\nSurveyed by;;;;\nA. Smith;;;;\n",
        "Кадастровый инженер;;;Иванов И. И.;\n",
    ],
    ids=lambda text: ascii(text[:20]),
)
def test_signatures_below_a_parcel_are_skipped_with_a_warning(load, ending):
    outcome = load("".join([HEADER, *corners(10, "1"), ending]), **PARCELS)
    assert (areas(outcome), outcome["REJECTED_COUNT"]) == ([100], 0)
    assert outcome.log.warned("Lines skipped")


def test_a_corner_that_lacks_its_point_below_a_signature_is_rejected(load):
    text = "".join([HEADER, *corners(10, "1"), "Người lập;;;;\n;M5;;;\n"])
    assert load(text, **PARCELS)["REJECTED_COUNT"] == 5


@pytest.mark.parametrize(
    ("last", "drawn"), [(";M1", [100]), ("1;M1", [100]), (";M5", []), ("1;", [])]
)
def test_the_first_corners_name_alone_closes_a_parcel(load, last, drawn):
    text = "".join([HEADER, *corners(10, "1"), f"{last};;;\n"])
    assert areas(load(text, **PARCELS)) == drawn


def test_a_person_with_a_title_and_no_point_is_no_signature(load):
    outcome = load("name;post;lat;lon\nAn;Kế toán;21.5;105.5\nBình;Giám đốc;;\n")
    assert outcome.column("name", "REJECTED") == ["Bình"]

"""From layers to strings and files."""

import csv
import datetime

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, QLocale, Qt, QTime

from support import Log, make_layer, run, write, written

pytestmark = pytest.mark.usefixtures("plugin")
HANOI = "Point(105.8542 21.0285)"


@pytest.mark.parametrize(
    ("crs", "wkt", "options", "text"),
    [
        ("EPSG:4326", HANOI, {}, "+21.0285000+105.8542000CRSWGS_84/"),
        (
            "EPSG:4326",
            HANOI,
            {"ANGLES": "minutes", "RESOLUTION": 2},
            "+2101.710+10551.252CRSWGS_84/",
        ),
        (
            "EPSG:4326",
            HANOI,
            {"NOTATION": "human-2008", "RESOLUTION": 1},
            "21°01'42.60\"N 105°51'15.12\"E",
        ),
        ("EPSG:3857", "Point(0 0)", {"RESOLUTION": 1e5}, "+00+000CRSWGS_84/"),
        ("EPSG:5899", "Point(500000 0)", {"RESOLUTION": 1e3}, "+00.00+107.75CRSEPSG:4756/"),
        ("OGC:CRS84", HANOI, {"RESOLUTION": 1e5}, "+21+106CRSWGS_84/"),
        ("OGC:CRS84", HANOI, {"RESOLUTION": 1e5, "NOTATION": "2022"}, "+106+21CRS2d<OGC:CRS84>/"),
        (
            "EPSG:4326",
            HANOI,
            {"RESOLUTION": 1e5, "IDENTIFIER": "url"},
            "+21+106CRS<http://www.opengis.net/def/crs/EPSG/0/4326>/",
        ),
        (
            "EPSG:2048",
            "Point(49126.26 3758402.15)",
            {"NOTATION": "human-2022"},
            "49126.26mY(west) 3758402.15mX(south) <EPSG:2048>",
        ),
        (
            "EPSG:4326",
            "LineString(1 2, 3 4)",
            {"RESOLUTION": 1e5},
            "+02+001CRSWGS_84/+04+003CRSWGS_84/",
        ),
        (
            "EPSG:4326",
            "MultiPoint((1 2), (3 4))",
            {"RESOLUTION": 1e5, "NOTATION": "human-2008", "ANGLES": "degrees"},
            "2°N 1°E\n4°N 3°E",
        ),
        ("EPSG:4326", "PointM(1 2 3)", {"RESOLUTION": 1e5}, "+02+001CRSWGS_84/"),
    ],
)
def test_written_text(crs, wkt, options, text):
    assert written(crs, wkt, **options) == text


def test_an_invalid_polygon_gives_its_vertices():
    assert written("EPSG:4326", "Polygon((0 0, 1 1, 1 0, 0 1, 0 0))").count("/") == 5


def test_wkt_as_the_identifier():
    assert 'CRS2d<PROJCRS["VN-2000 / TM-3 107-45"' in written(
        "EPSG:5899", "Point(5e5 2e6)", NOTATION="2022", IDENTIFIER="wkt"
    )
    with pytest.raises(QgsProcessingException, match="cannot hold WKT"):
        write("EPSG:4326", HANOI, IDENTIFIER="wkt")


def test_only_human_2008_follows_the_locale():
    before = QLocale()
    QLocale.setDefault(QLocale("vi_VN"))
    try:
        texts = [
            written("EPSG:4326", HANOI, NOTATION=n)
            for n in ("2008", "2022", "human-2008", "human-2022")
        ]
    finally:
        QLocale.setDefault(before)
    assert ["," in text for text in texts] == [False, False, True, False]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"VERTICAL_CRS": "EPSG:4326"}, "not a vertical CRS"),
        ({"TARGET_CRS": "EPSG:5727"}, "no place on the earth"),
        ({"TIME_FIELD": "none"}, "no field"),
        ({"NOTATION": "2009"}, "NOTATION"),
        ({"EPOCH": 1e6}, "epoch"),
    ],
)
def test_a_wrong_choice_stops_the_run(options, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        write("EPSG:4326", HANOI, **options)


def test_a_layer_without_a_crs_is_refused():
    with pytest.raises(QgsProcessingException, match="no valid CRS"):
        write("", HANOI)


def test_times():
    moment = QDateTime(QDate(2020, 1, 2), QTime(3, 4, 5), Qt.TimeSpec.UTC)
    rows = [(HANOI, moment, "2020-01-02 03:04"), (HANOI, None, "soon")]
    layer = make_layer("Point", "EPSG:4326", "field=a:datetime&field=b:string", rows)
    options = {"INPUT": layer, "NOTATION": "2022", "RESOLUTION": 1e5}
    assert run("addstrings", TIME_FIELD="a", **options).column("iso6709") == [
        "+21+106CRS2d<EPSG:4326>{2020-01-02T03:04:05+00:00}CRS1d<ISO:8601-1 2019>/",
        "+21+106CRS2d<EPSG:4326>/",
    ]
    outcome = run("addstrings", TIME_FIELD="b", **options)
    assert "{2020-01-02T03:04}" in outcome.column("iso6709")[0]
    assert outcome.column("iso_problem", "REJECTED") == ["“soon” is not an ISO 8601 date or time."]
    assert run("addstrings", INPUT=layer, TIME_FIELD="a").log.warned("time is left out")


def test_bad_features_go_whole_to_rejected():
    rows = [(HANOI, "a"), (None, "b"), ("Point EMPTY", "c"), ("Point(1 95)", "d")]
    outcome = run(
        "addstrings", INPUT=make_layer("Point", "EPSG:4326", "field=iso6709:string", rows)
    )
    assert outcome.column("iso6709_2") == ["a"]
    assert [(r["iso6709"], r["iso_row"]) for r in outcome.rows("REJECTED")] == [
        ("b", 2),
        ("c", 3),
        ("d", 4),
    ]
    assert list(outcome["REJECTED"].getFeatures())[2].geometry().asWkt() == "Point (1 95)"


@pytest.fixture
def places():
    fields = "field=name:string&field=n:integer&field=day:date"
    rows = [
        ("PointZ(105.8542 21.0285 12.5)", 'Hà Nội <&> "1", x', 7, QDate(2024, 1, 2)),
        ("PointZ(106.7 10.8 -3)", None, None, None),
    ]
    return make_layer("PointZ", "EPSG:4979", fields, rows)


@pytest.mark.parametrize("suffix", ["csv", "txt", "xlsx", "xml"])
@pytest.mark.parametrize("notation", ["2008", "2022", "human-2008", "human-2022"])
def test_an_exported_file_imports_again(places, tmp_path, suffix, notation):
    path = str(tmp_path / f"tệp.{suffix}")
    assert run("exportfile", INPUT=places, NOTATION=notation, OUTPUT=path)["EXPORTED_COUNT"] == 2
    back = run("importfile", INPUT=path, STRICT=True)
    assert back.points() == [
        pytest.approx(p, abs=1e-7) for p in [(105.8542, 21.0285, 12.5), (106.7, 10.8, -3)]
    ]
    if suffix != "txt":
        assert [(row["name"], row["n"], row["day"]) for row in back.rows()] == [
            ('Hà Nội <&> "1", x', 7, datetime.date(2024, 1, 2)),
            (None, None, None),
        ]


def test_xml_has_tuples_in_the_crss_own_axes(tmp_path):
    layer = make_layer("PointZ", "EPSG:6677", "", [("PointZ(-6119.2 -35335.8 2.9)",)])
    run("exportfile", INPUT=layer, VERTICAL_CRS="EPSG:6695", OUTPUT=str(tmp_path / "a.xml"))
    tuple_ = 'srsName="urn:ogc:def:crs,crs:EPSG::6677,crs:EPSG::6695">-35335.80 -6119.20 2.90<'
    assert tuple_ in (tmp_path / "a.xml").read_text()
    assert run("importfile", INPUT=str(tmp_path / "a.xml")).points() == [(-6119.2, -35335.8, 2.9)]


def test_formulas_are_made_safe_but_numbers_and_point_strings_are_not(tmp_path):
    kept = ["-12.5", "+21.0285+105.8542CRSWGS_84/", "+4230+00131", "-6119.2mE 5mN <EPSG:3857>"]
    guarded = ["=1+1", "@SUM(A1)", "+21+105/HYPERLINK(A1)", "+21+105CRS+cmd|'x'!A0"]
    layer = make_layer("Point", "EPSG:4326", "field=a:string", [(HANOI, t) for t in kept + guarded])

    def cells(**options):
        run("exportfile", INPUT=layer, OUTPUT=str(tmp_path / "a.csv"), **options)
        with (tmp_path / "a.csv").open(encoding="utf-8-sig", newline="") as file:
            return [row["a"] for row in csv.DictReader(file)]

    assert cells() == kept + [f"'{text}" for text in guarded]
    assert cells(SAFE_TEXT=False) == kept + guarded


def test_a_failed_or_cancelled_export_leaves_the_old_file(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("old")
    log = Log()
    log.progressChanged.connect(log.cancel)
    run(
        "exportfile",
        log,
        INPUT=make_layer("Point", "EPSG:4326", "", [(HANOI,)] * 3000),
        OUTPUT=str(path),
    )
    with pytest.raises(QgsProcessingException, match="No feature could be written"):
        run("exportfile", INPUT=make_layer("Point", "EPSG:4326", "", [(None,)]), OUTPUT=str(path))
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])


def test_writing_over_the_input_layer_is_refused(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("x,y\n1,2\n")
    layer = QgsVectorLayer(f"{path.as_uri()}?xField=x&yField=y&crs=EPSG:4326", "a", "delimitedtext")
    with pytest.raises(QgsProcessingException, match="is the input"):
        run("exportfile", INPUT=layer, OUTPUT=str(path))
    assert path.read_text() == "x,y\n1,2\n"

"""From strings to strings, and to verdicts."""

import itertools
import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from iso6709_tools.api import decode
from support import convert, make_layer, read, run, table_of

pytestmark = pytest.mark.usefixtures("plugin")
TIMED = "+21.5+105.5@2020.50CRS2d<EPSG:4326>{2020-01-02}CRS1d<ISO:8601-1 2019>/"


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        (
            "+401213.10-0750015.10+2.790CRSWGS_84/",
            {"NOTATION": "2022"},
            "+401213.10-0750015.10+2.790CRS3d<EPSG:4979>/",
        ),
        ("+401213.1-0750015.1/", {"ANGLES": "degrees"}, "+40.20364-075.00419CRSWGS_84/"),
        ("+40.20361-075.00417/", {"ANGLES": "seconds"}, "+401213.00-0750015.01CRSWGS_84/"),
        ("+40.20361-075.00417/", {"RESOLUTION": 1000}, "+40.20-075.00CRSWGS_84/"),
        ("+401213-075/", {}, "+401213-0750000CRSWGS_84/"),
        (
            "+21.5+105.5CRSVN-2000/",
            {"NOTATION": "human-2022"},
            "21°30'N 105°30'E <EPSG:4756>",
        ),
        ("+500000.0+0.0CRS2d<EPSG:32648>/", {}, "+00.000000+105.000000CRSWGS_84/"),
        (
            "+00.00000+105.00000+3.25CRSEPSG:4326+5773/",
            {"NOTATION": "2022", "TARGET_CRS": "EPSG:32648"},
            "+500000+0CRS2d<EPSG:32648>+3.25CRS1d<EPSG:5773>/",
        ),
        ("-0754205.96+452545.71CRS2d<OGC:CRS84>/", {}, "+452545.71-0754205.96CRSWGS_84/"),
        (
            "+21+105+3/",
            {"VERTICAL_CRS": "EPSG:5727", "DEFAULT_CRS": "EPSG:4756"},
            "+21+105+3CRSEPSG:4756+5727/",
        ),
        (
            TIMED,
            {"NOTATION": "human-2022", "ANGLES": "degrees"},
            "21.5°N 105.5°E @2020.50 {2020-01-02} <EPSG:4326> <ISO:8601-1 2019>",
        ),
        (
            TIMED,
            {"NOTATION": "2022", "TARGET_CRS": "OGC:CRS84"},
            "+105.5+21.5@2020.50CRS2d<OGC:CRS84>{2020-01-02}CRS1d<ISO:8601-1 2019>/",
        ),
        ("+329.72CRS1d<EPSG:6360>/", {"NOTATION": "human-2022"}, "329.72ftUSH <EPSG:6360>"),
        ("329.72ftUSH <EPSG:6360>", {"NOTATION": "2022"}, "+329.72CRS1d<EPSG:6360>/"),
        (
            "577056.3mE 1723242.3mN 2.9mH <VN-2000 / TM-3 107-45+Hon Dau 1992 height>",
            {"NOTATION": "2022"},
            "+577056.3+1723242.3CRS2d<EPSG:5899>+2.9CRS1d<EPSG:5727>/",
        ),
        (
            "+01+002/+03+004/",
            {"NOTATION": "2022"},
            "+01+002CRS2d<EPSG:4326>/+03+004CRS2d<EPSG:4326>/",
        ),
    ],
)
def test_conversion(text, options, expected):
    assert convert(text, **options).column("iso6709") == [expected]


def test_conversion_warns_of_what_is_lost_and_rejects_what_cannot_be_held():
    outcome = convert(
        TIMED, "+100.5CRS1d<EPSG:5703>/", "+21+105+5CRS3d<EPSG:4979>/", TARGET_CRS="EPSG:4756"
    )
    for loss in ("epoch is left out", "time is left out", "height is left out"):
        assert outcome.log.warned(loss)
    assert outcome.column("iso_row", "REJECTED") == [2]


def angle(degrees, width):
    sixty = st.integers(0, 59).map("{:02}".format)
    return lambda count: st.tuples(
        st.sampled_from("+-"),
        st.integers(1, degrees - 1).map(f"{{:0{width}}}".format),
        *[sixty] * count,
        st.from_regex(r"(\.[0-9]{1,25})?", fullmatch=True),
    ).map("".join)


@given(st.integers(0, 2).flatmap(lambda n: st.tuples(angle(90, 2)(n), angle(180, 3)(n))))
@settings(max_examples=100)
def test_a_conforming_string_keeps_every_digit(angles):
    text = "".join(angles) + "+0.500CRSWGS_84/"
    assert decode(text, strict=True).encode() == text
    assert decode(decode(text).encode("2022")).encode("2008") == text


@pytest.mark.parametrize(
    ("text", "verdict", "notation", "clause", "suggestion"),
    [
        ("+21+105CRSWGS_84/", "conforms", "2008", None, None),
        ("+21+105/", "conforms", "2008", "2008 6.2", None),
        ("+21+105CRSx/", "conforms", "2008", "2008 H.5.2", None),
        (
            " +1.50−3.5crsWGS84",
            "tolerated",
            "2008",
            "2008 H.6.3; 2008 H.6; 2008 H.2, H.3; 2008 H.6.4",
            "+01.50-003.5CRSWGS84/",
        ),
        ("+21+105+5/", "tolerated", "2008", "2008 H.4.2; 2008 6.2", None),
        ("+21+105CRSWGS_84/35", "tolerated", "2008", "2008 H.6.4", None),
        ("+21+105CRS2d<WGS_84>/", "tolerated", "2022", "2022 5.5", "+21+105CRS2d<EPSG:4326>/"),
        (
            "105°30′E 21°5′N <WGS 84>",
            "tolerated",
            "human-2022",
            "2022 6.2.4; 2022 6.2.1; 2022 6.2.2",
            "21°05'N 105°30'E <WGS 84>",
        ),
        ("+2160+10500/", "invalid", "2008", "2008 H.2, H.3", None),
        ("+21+105+5CRS3d<EPSG:4326>/", "invalid", "2022", "2022 5.3", None),
        ("+1723242+577056CRS2d<EPSG:5899>/", "invalid", "2022", "2022 5.6.1.1", None),
        (None, "invalid", None, "2008 6.2", None),
        ("-25+135CRS2d<EPSG:9000>/", "conforms", "2022", "2022 5.1", None),
        ("-25+135@2020CRS2d<EPSG:9000>/", "conforms", "2022", None, None),
        (TIMED.replace("2020-01-02", "29:59"), "tolerated", "2022", "2022 5.4", None),
        (TIMED.replace("2020-01-02", "2019-W59"), "tolerated", "2022", "2022 5.4", None),
        (TIMED.replace("2020-01-02", "10:30:15.5"), "conforms", "2022", None, None),
        (TIMED.replace("2020-01-02", "2019-02-03/P1D"), "conforms", "2022", None, None),
        (
            "49126.26mY 3758402.15mX <EPSG:2048>",
            "tolerated",
            "human-2022",
            "2022 6.2.4",
            "49126.26mY(west) 3758402.15mX(south) <EPSG:2048>",
        ),
    ],
)
def test_verdict(text, verdict, notation, clause, suggestion):
    (row,) = run("validate", INPUT=table_of(text), FIELD="text").rows()
    found = [row[f"iso_{name}"] for name in ("verdict", "notation", "clause", "suggestion")]
    assert found == [verdict, notation, clause, suggestion]
    assert bool(row["iso_problem"]) == bool(clause)


def test_the_report_counts_the_abstract_tests_and_escapes_its_examples(tmp_path):
    texts = (
        ["+21+105CRSWGS_84/"] * 2 + ["+21+105CRSWGS_84"] * 7 + ["+91+105/", "+21+105CRS2d<a:<b>/"]
    )
    outcome = run(
        "validate",
        INPUT=table_of(*texts, "<script>"),
        FIELD="text",
        REPORT=str(tmp_path / "r.html"),
    )
    assert [outcome[f"{name}_COUNT"] for name in ("CONFORMING", "TOLERATED", "INVALID")] == [
        3,
        7,
        2,
    ]
    page = Path(outcome["REPORT"]).read_text("utf-8")
    assert "<script>" not in page
    assert "<b>" not in page
    text = " ".join(re.sub("<[^>]+>", " ", page).split())
    assert "A.1.2.4 Horizontal position 9 1" in text
    assert "A.1.2.6 String syntax 2 7" in text
    assert "В.2.1 Each component is complete 0 1" in text
    assert text.count("2008 H.6.4") == 5


def report_of(tmp_path, *texts):
    path = tmp_path / "r.html"
    run("validate", INPUT=table_of(*texts), FIELD="text", REPORT=str(path))
    body = path.read_text("utf-8").partition("</h1>")[2]
    return " ".join(re.sub("<[^>]+>", " ", body).split())


def test_the_report_opens_with_its_verdict_and_the_bad_rows(tmp_path):
    texts = [f"+{row + 85}+105CRSWGS_84/" for row in range(1, 14)]
    text = report_of(tmp_path, *texts)
    assert text.startswith("The field does not conform. Rows to correct: 8 of 13.")
    assert text.index("Rows (8): 6, 7, 8, 9, 10, 11, 12, 13") < text.index("Abstract tests")


def test_a_row_that_fails_an_abstract_test_is_not_reported_as_simply_conforming(tmp_path):
    assert report_of(tmp_path, "+21+105CRSWGS_84/").startswith("Every string conforms")
    text = report_of(tmp_path, "+21+105CRSWGS_84/", "+21+105/", "+21+105CRSx/")
    assert text.startswith("Every string has the standard&#x27;s form, but some fail")
    assert "Conforming in full: 1. Conforming in form, but failing an abstract test: 2." in text


def test_like_rows_each_get_their_own_verdict_and_correction():
    northings = [1723200 + row for row in range(20)]
    good = [f"+0577056+{north}CRS2d<EPSG:5899>/" for north in northings]
    swapped = [f"+{north}+0577056CRS2d<EPSG:5899>/" for north in northings]
    texts = [text for pair in zip(good, swapped) for text in pair]
    outcome = run("validate", INPUT=table_of(*texts), FIELD="text")
    assert outcome.column("iso_verdict") == ["tolerated", "invalid"] * 20
    assert outcome.column("iso_suggestion") == [
        text for north in northings for text in (f"+577056+{north}CRS2d<EPSG:5899>/", None)
    ]


HA_NOI = "21°01'42.60\"N 105°51'15.12\"E"


@pytest.mark.parametrize(
    "text",
    [
        f"{HA_NOI} 12.5m Above Sea Level",
        f"{HA_NOI} 12.5mH <WGS 84>",
        f"{HA_NOI}  12.5mH",
        f"{HA_NOI} 12.5mh <EPSG:4326+5773>",
        "+48.85+002.35CRS2d<EPSG:4807>/",
    ],
)
def test_no_correction_is_suggested_that_would_change_a_meaning(text):
    (row,) = run("validate", INPUT=table_of(text), FIELD="text").rows()
    assert (row["iso_verdict"], row["iso_suggestion"]) == ("tolerated", None)


@pytest.mark.parametrize("height", ["12.5mH", "12.5mH <WGS 84>", "12.5mH <EPSG:4979>"])
def test_a_gravity_related_height_is_not_shifted_as_an_ellipsoidal_one(height):
    outcome = read(f"{HA_NOI} {height}", TARGET_CRS="EPSG:9707")  # with EGM96 heights
    assert outcome.points() == [pytest.approx((105.8542, 21.0285, 12.5))]
    assert outcome.log.warned("unknown")


HORIZONTALS = ["4326", "4756", "4267", "4248", "4807"]
VERTICALS = ["", "+5773", "+5715", "+6360", "+5727"]
SLIPS = [
    "+21.5+105.5{height} CRSEPSG:{code}",
    "+21.5 +105.5{height}crs{dimension}d<EPSG:{code}>/",
    "105°30′E 21°30′N {label} <EPSG:{code}>",
]
LABELS = ["", "12.5mH", "12.5mh", "12.5mHt", "12.5m", "12.5mD", "12.5ftUSH"]


def test_every_suggestion_conforms_and_means_the_place_of_its_source():
    texts = {
        slip.format(code=code + z, label=label, height=label and "+12.5", dimension=2 + bool(label))
        for slip, code, z, label in itertools.product(SLIPS, HORIZONTALS, VERTICALS, LABELS)
    }
    rows = run("validate", INPUT=table_of(*sorted(texts)), FIELD="text").rows()
    pairs = [(row["text"], row["iso_suggestion"]) for row in rows if row["iso_suggestion"]]
    assert len(pairs) > 50
    sources, suggestions = zip(*pairs)
    expected = read(*sources, TARGET_CRS="EPSG:4979").points()
    assert len(expected) == len(pairs)
    assert read(*suggestions, TARGET_CRS="EPSG:4979", STRICT=True).points() == expected


@pytest.mark.parametrize(
    ("text", "suggestion"),
    [
        ("21.0285, 105.8542", "+21.0285+105.8542/"),
        ("4230N 00131E", "+4230+00131/"),
        ("33°52′ Nam 151°12′ Đông", "-3352+15112/"),
        ("geo:21.0285,105.8542;u=10", "+21.0285+105.8542CRSWGS_84/"),
        ("TAG:location=+13.2500+100.7500/", "+13.2500+100.7500/"),
        ("105.8542, 21.0285", None),
        ("37.5 -122.25 13", None),
    ],
)
def test_an_everyday_text_is_invalid_and_gets_its_string_where_that_is_certain(text, suggestion):
    (row,) = run("validate", INPUT=table_of(text), FIELD="text").rows()
    assert (row["iso_verdict"], row["iso_suggestion"]) == ("invalid", suggestion)


@pytest.mark.parametrize(
    ("name", "suggestion"),
    [("lon_lat", "+35.6892+051.3890/"), ("lat_lon_VN2000", "+51.3890+035.6892CRSEPSG:4756/")],
)
def test_a_suggestion_follows_the_name_of_its_field(name, suggestion):
    layer = make_layer("None", "", f"field={name}:string(0)", [(None, "51.3890, 35.6892")])
    assert run("validate", INPUT=layer, FIELD=name).column("iso_suggestion") == [suggestion]

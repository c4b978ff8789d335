"""Everyday texts in their CRSs, through the reader and the algorithms."""

import csv
import re

import pytest
from pyproj import Transformer

from iso6709_tools.api import decode
from iso6709_tools.plugin.crs.model import Bounds, Surface
from iso6709_tools.plugin.notation.arrangement import Arrangement, Order
from iso6709_tools.plugin.notation.messages import Iso6709Error
from iso6709_tools.plugin.reading.interpretation import Interpreter
from iso6709_tools.plugin.reading.reader import Reader
from iso6709_tools.plugin.register import management
from iso6709_tools.plugin.register.entries import Contents, Entry
from iso6709_tools.plugin.register.lookup import Register
from support import ROOT, convert, read, run, table_of

pytestmark = pytest.mark.usefixtures("plugin")

with (ROOT / "tests" / "fixtures" / "everyday_strings.tsv").open(encoding="utf-8") as file:
    CASES = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def reading(text, crs, order=Order.AUTO, grid=False):
    register = Register()
    reader = Reader(register, register.resolve(crs), arrangement=Arrangement(order, grid=grid))
    return reader.read(text)[0]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["text"][:70])
def test_a_pasted_text_gives_its_outcome(case):
    try:
        numbers = decode(case["text"]).numbers
    except Iso6709Error:
        assert "refused" in case["outcome"]
        return
    assert "placed" in case["outcome"]
    ((x, y, *z),) = read(case["text"]).points()
    assert (y, x, *z) == numbers
    expected = [float(case[key]) for key in ("lat", "lon", "height") if case[key]]
    assert [y, x, *z] == pytest.approx(expected, abs=1e-8)


def test_no_pasted_text_conforms_or_passes_strict_mode():
    texts = [case["text"] for case in CASES]
    assert read("+21+105CRSWGS_84/", *texts, STRICT=True)["REJECTED_COUNT"] == len(texts)
    judged = run("validate", INPUT=table_of(*texts), FIELD="text")
    assert set(judged.column("iso_verdict")) == {"invalid"}


@pytest.mark.parametrize(
    ("text", "default", "string"),
    [
        ("21.0285, 105.8542", "EPSG:4326", "+21.0285+105.8542CRSWGS_84/"),
        ("4230N 00131E", "EPSG:4326", "+4230+00131CRSWGS_84/"),
        ("33 52 10.5 S 70 40 11.0 W", "EPSG:4326", "-335210.5-0704011.0CRSWGS_84/"),
        ("geo:21.0285,105.8542,12.5", "EPSG:4756", "+21.0285+105.8542+12.5CRSWGS_84/"),
        ("location=+21.0285+105.8542/", "EPSG:4326", "+21.0285+105.8542CRSWGS_84/"),
    ],
)
def test_convert_brings_a_text_to_the_standard_with_its_digits(text, default, string):
    assert convert(text, DEFAULT_CRS=default).column("iso6709") == [string]


def test_the_api_gives_the_notation_that_would_hold_the_text():
    assert decode("21.0285, 105.8542").notation == "2008"
    grid = decode("N=2325539.12 E=588758.45", default_crs="EPSG:32648")
    assert (grid.notation, grid.encode()) == ("2022", "+588758.45+2325539.12CRS2d<EPSG:32648>/")


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("21.0285, 105.8542", "EPSG:4756"),
        ("POINT(105.8542 21.0285)", "EPSG:4756"),
        ("POINT(588758 2325539)", "EPSG:5897"),
        ("geo:21.0285,105.8542", "EPSG:4326"),
        ("https://www.google.com/maps/@21.0285,105.8542,17z", "EPSG:4326"),
        ("$GPGLL,2101.71,N,10551.25,E", "EPSG:4326"),
        ("21.0285, 105.8542 (WGS 84)", "EPSG:4326"),
        ("SRID=32648;POINT(588758 2325539)", "EPSG:32648"),
    ],
)
def test_the_default_crs_counts_only_where_the_form_has_none(text, code):
    assert reading(text, "EPSG:5897").crs.code == code


@pytest.mark.parametrize(
    ("crs", "north", "east", "in_crs_order"),
    [
        ("EPSG:32648", 2325539, 588758, (588758, 2325539)),
        ("EPSG:28407", 6180000, 7413000, (6180000, 7413000)),
        ("EPSG:2048", 3758402, 49126, (49126, 3758402)),  # westing, southing
        ("EPSG:2065", 1043823, 743011, (1043823, 743011)),  # southing, westing
        ("EPSG:32661", 1900000, 2100000, (1900000, 2100000)),  # both along meridians
    ],
)
def test_grid_numbers_go_on_the_real_axes(crs, north, east, in_crs_order):
    for order, text in (
        (Order.NORTH_FIRST, f"{north} {east}"),
        (Order.EAST_FIRST, f"{east} {north}"),
    ):
        found = reading(text, crs, order, grid=True)
        assert tuple(value.value for value, _ in found.coordinates) == in_crs_order


def test_a_lettered_grid_point_lands_where_pyproj_puts_it():
    expected = Transformer.from_crs(32648, 4326, always_xy=True).transform(588758, 2325539)
    outcome = read("N 2325539 E 588758", DEFAULT_CRS="EPSG:32648", TARGET_CRS="EPSG:4326")
    assert outcome.points() == [pytest.approx(expected, abs=1e-9)]


@pytest.mark.parametrize(
    ("text", "crs", "code"),
    [
        ("N=2325539 E=588758", "EPSG:4326", "grid-without-crs"),
        ("N=412345 E=1052539", "EPSG:4326", "grid-without-crs"),
        ("POINT(588758 2325539)", "EPSG:4326", "grid-without-crs"),
        ("SRID=4326;POINT(21.5 105.5)", "EPSG:4326", "latitude-range"),
        ("N=2325539 ft E=588758 ft", "EPSG:32648", "wrong-unit"),
        ("N=3758402 E=49126", "EPSG:2048", "wrong-axis"),
        ("48.5, 2.5", "EPSG:4807", "angles-not-in-degrees"),
        ("21.5, 105.5 (GCJ-02)", "EPSG:4326", "unknown-crs"),
    ],
)
def test_numbers_that_do_not_fit_their_crs_are_refused(text, crs, code):
    with pytest.raises(Iso6709Error) as caught:
        reading(text, crs)
    assert caught.value.code == code


@pytest.mark.parametrize(
    ("text", "crs", "surface", "metres"),
    [
        ("21.5, 105.5, 10", "EPSG:4326", Surface.UNKNOWN, 1),
        ("21.5, 105.5, 10 ft", "EPSG:4326", Surface.UNKNOWN, 0.3048),
        ("21.5, 105.5, 10", "EPSG:4979", Surface.ELLIPSOID, 1),
        ("N=2325539 E=588758 H=10", "EPSG:5897+5727", Surface.GRAVITY, 1),
        ("40.5, -74.5, 10", "EPSG:4269+6360", Surface.GRAVITY, 1200 / 3937),
        ("40.5, -74.5, 10 m", "EPSG:4269+6360", Surface.GRAVITY, 1),
    ],
)
def test_a_height_is_of_unknown_datum_unless_the_crs_has_one(text, crs, surface, metres):
    vertical = reading(text, crs).crs.vertical
    assert (vertical.surface, vertical.metres) == (surface, pytest.approx(metres))


def test_the_manuals_examples_are_everyday_texts():
    page = (ROOT / "docs" / "strings.md").read_text("utf-8")
    section = page.partition("## Everyday forms")[2].partition("\n## ")[0]
    rows = [line for line in section.splitlines() if line.startswith("|")]
    texts = re.findall("`([^`]+)`", "".join(rows))
    assert len(texts) > 20
    assert [text for text in texts if not reading(text, "EPSG:4326").location.everyday] == []


def test_small_bare_numbers_are_lengths_on_a_site_grid(tmp_path):
    about = {
        "name": "n",
        "source": "s",
        "scope": "s",
        "area": "a",
        "bounds": Bounds(105, 20, 106, 22),
    }
    axes = 'AXIS["(E)",east],AXIS["(N)",north],LENGTHUNIT["metre",1]'
    wkt = f'ENGCRS["Site",EDATUM["Peg 1"],CS[Cartesian,2],{axes}]'
    tie = {"source_crs": "us:Site", "target_crs": "EPSG:5897", "version": "1", "accuracy": 0.01}
    tie |= {"method": "similarity", "easting": 585000, "northing": 2325000}
    tie |= {"bearing": 0, "scale_factor": 1}
    site = Entry("us:Site", "crs", {"wkt": wkt}, **about, datum_type="engineering")
    contents = management.add(Contents(), site)
    contents = management.add(contents, Entry("us:Tie", "transformation", tie, **about))
    register = Register(contents)
    crs = register.resolve("us:Site")
    arrangement = Interpreter(register, crs).suited(Arrangement(Order.EAST_FIRST))
    (found,) = Reader(register, crs, arrangement=arrangement).read("21.5 -40.5")
    assert (found.crs.code, [value.value for value, _ in found.coordinates]) == (
        crs.code,
        [21.5, -40.5],
    )

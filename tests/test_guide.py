"""The README's examples and the guide's samples give what those pages say."""

import csv
import re

import pytest
from pyproj import Transformer

import translations
from iso6709_tools.api import decode
from iso6709_tools.plugin.host.settings import Settings
from iso6709_tools.ui.capture.readings import Interpreter
from support import ROOT, convert, metres_apart, run, written

pytestmark = pytest.mark.usefixtures("plugin")
DOCS = ROOT / "docs"
GUIDES = {"en": DOCS / "guide.md", "vi": DOCS / "bat-dau-nhanh.md"}
# The sections of the guide, which are in this order in both languages.
FIELD_BOOK, CORNERS, BAD_ROWS, PASTING, COPYING, GOING, EXPORTING, SUPPLIER = range(1, 9)
# Controls of QGIS itself, which are not in our translations.
QGIS_CONTROLS = {
    "en": {
        "Plugins → ISO 6709 Tools",
        "Make Permanent…",
        "Run",
        "Settings → Keyboard Shortcuts",
    },
    "vi": {
        "Các phần mở rộng → Quản lý và Cài đặt Phần mở rộng → Cài đặt từ ZIP",
        "Các phần mở rộng → ISO 6709 Tools",
        "Làm Cố định…",
        "Chạy",
        "Cài đặt → Các Phím tắt Bàn phím",
    },
}


@pytest.fixture(params=GUIDES)
def guide(request):
    return GUIDES[request.param].read_text("utf-8").split("\n## ")


def table(text):
    """The rows of the first table, without its header."""
    lines = re.search(r"(?m)(^\|.*\n)+", text)[0].splitlines()[2:]
    return [[cell.strip(" `") for cell in line.strip("|").split(" | ")] for line in lines]


def listing(text):
    return text.split("```\n")[1]


def sample(name):
    return str(DOCS / "samples" / name)


def import_parcels():
    choices = {"DEFAULT_CRS": "VN-2000:Hà Nội", "GEOMETRY": "polygons", "GROUP_BY": "Thửa"}
    return run("importfile", INPUT=sample("field-book.csv"), **choices)["OUTPUT"]


@pytest.mark.filterwarnings("ignore:The string names no CRS")
def test_what_the_readme_pastes_becomes_what_it_shows():
    pasted, shown = zip(*table((ROOT / "README.md").read_text("utf-8")))
    assert [decode(text).encode() for text in pasted] == list(shown)


def test_the_field_book_gives_the_parcels(guide):
    book = (DOCS / "samples" / "field-book.csv").read_text("utf-8-sig")
    assert book.startswith(listing(guide[FIELD_BOOK]))
    parcels = [
        [str(f["Thửa"]), str(len(list(f.geometry().vertices())) - 1), f"{f.geometry().area():.2f}"]
        for f in import_parcels().getFeatures()
    ]
    assert parcels == table(guide[FIELD_BOOK])


def test_parcel_12_gives_the_corner_table(guide, tmp_path):
    run("cornertable", INPUT=import_parcels(), FILE=str(tmp_path / "corners.csv"))
    with (tmp_path / "corners.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["Thửa"] == "12"]
    names = ("iso_corner", "iso_north", "iso_east", "iso_side")
    assert [[row[name] for name in names] for row in rows] == table(guide[CORNERS])


def test_the_bad_rows_are_those_listed_and_their_mended_strings_are_good(guide):
    rows = table(guide[BAD_ROWS])
    outcome = run("importfile", INPUT=sample("bad-rows.csv"))
    rejected = [[str(r["iso_row"]), r["name"], r["position"]] for r in outcome.rows("REJECTED")]
    assert (outcome["IMPORTED_COUNT"], rejected) == (5, [row[:3] for row in rows])
    mended = [row[-1] for row in rows]
    assert convert(*mended).column("iso6709") == mended


def test_the_pasted_lines_land_in_their_cities(guide, tmp_path):
    path = tmp_path / "pasted.txt"
    path.write_text(listing(guide[PASTING]), "utf-8")
    points = run("importfile", INPUT=str(path)).points()
    cities = [(105.85, 21.03), (108.22, 16.06), (106.70, 10.77)]
    assert [metres_apart(*a, *b) < 1000 for a, b in zip(points, cities)] == [True] * 3


def test_both_copied_strings_are_the_first_corner(guide):
    (_, angles), (_, grid) = table(guide[COPYING])
    _, north, east, _ = table(guide[CORNERS])[0]
    latitude, longitude = Transformer.from_crs(5897, 4326).transform(float(east), float(north))
    assert angles == f"{latitude:+.7f}{longitude:+.7f}CRSWGS_84/"
    assert grid == written("EPSG:5897", f"Point({east} {north})", NOTATION="2022")


def test_the_texts_to_go_to_are_read_or_offered(guide):
    point, swapped, grid, _prefix = re.findall("`(.+?)`", guide[GOING])
    interpreter = Interpreter.of_project(Settings(zone="EPSG:5897"))
    assert interpreter.understand(point).has_place
    for text, place in ((swapped, "21.0285°N 105.8542°E"), (grid, "21.0756°N 105.6872°E")):
        (offer,) = interpreter.understand(text).offers
        assert place in offer.description


def test_the_export_starts_with_the_string_shown(guide):
    cities = run("importfile", INPUT=sample("bad-rows.csv"))["OUTPUT"]
    assert f"`{run('addstrings', INPUT=cities).column('iso6709')[0]}`" in guide[EXPORTING]


def test_the_supplier_gets_the_verdicts_and_all_but_one_row_is_converted(guide):
    source = {"INPUT": sample("supplier.csv"), "FIELD": "position"}
    verdicts = [
        [r["mark"], r["position"], r["iso_verdict"]] for r in run("validate", **source).rows()
    ]
    assert verdicts == [row[:3] for row in table(guide[SUPPLIER])]
    converted = run("convert", **source)
    assert converted.column("mark", "REJECTED") == ["A5"]
    assert run("validate", INPUT=converted["OUTPUT"], FIELD="iso6709")["CONFORMING_COUNT"] == 4


@pytest.mark.parametrize("language", GUIDES)
def test_controls_are_named_as_in_the_windows(language):
    texts = translations.read("vi").values() if language == "vi" else translations.source_texts()
    # A label's {field} stands for any words, but a label must have some of its own.
    labels = [
        re.sub(r"\\\{\w+\\\}", ".+", re.escape(text))
        for text in texts
        if re.search(r"\w", re.sub(r"\{\w+\}", "", text))
    ]
    page = " ".join(GUIDES[language].read_text("utf-8").split())
    named = set(re.findall(r"\*\*(.+?)\*\*", page)) - QGIS_CONTROLS[language]
    assert len(named) > 20
    assert [name for name in named if not re.fullmatch("|".join(labels), name)] == []

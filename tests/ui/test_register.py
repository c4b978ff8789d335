"""The register's windows."""

import math
import shutil

import pytest
from pyproj import Transformer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QInputDialog, QLabel, QToolButton

from iso6709_tools.plugin.register.lookup import open_register
from iso6709_tools.ui.register.dialog import RegisterDialog
from iso6709_tools.ui.register.entry_dialog import EntryDialog
from iso6709_tools.ui.register.picker import CrsPicker
from support import EXAMPLE_REGISTER, convert, read

ABOUT = {"source": "Drawing 12", "scope": "Setting out", "area": "Bridge site"}
SITE = (105.7, 20.9, 105.9, 21.1)


@pytest.fixture
def browser(desk, tmp_path):
    desk.choices.update(register=str(shutil.copy(EXAMPLE_REGISTER, tmp_path)))
    dialog = RegisterDialog(desk.choices, print, canvas=desk.canvas)
    yield dialog
    dialog.hide()
    dialog.deleteLater()


def select(browser, text):
    browser.finder.search.setText(text)
    browser.view.setCurrentIndex(browser.model.index(0, 0))


def open_form(browser):
    return next((form for form in browser.findChildren(EntryDialog) if form.isVisible()), None)


def fill(browser, **values):
    form = open_form(browser)
    for key, value in values.items():
        if isinstance(value, str):
            form.fields[key.replace("_0", ".0")].setText(value)
        else:
            for place, part in enumerate(value):
                form.fields[f"{key}.{place}"].setText(str(part))
    form.accept()
    return form


def test_the_register_is_searched_and_a_crs_chosen_for_writing(desk, browser):
    select(browser, "isogr 425")
    assert "International Terrestrial Reference Frame 2014" in browser.details.toPlainText()
    assert not browser.entry_buttons[0].isEnabled()
    select(browser, "khanh hoa 2025")
    browser.use_button.click()
    assert (desk.choices.settings.crs, desk.choices.settings.notation) == ("EPSG:9217", "2022")


def test_entries_are_added_clarified_superseded_and_retired(desk, browser, monkeypatch):
    def stored(name):
        return open_register(desk.choices.settings.register).entry(name)

    browser.add_button.click()
    form = fill(browser, id="us:zone", name="Zone", part_0="EPSG:9217", axis_order_0="2, 1")
    assert "fill in: Source citation; Scope; Area." in form.status.text()
    fill(browser, source="EPSG", scope="Cadastre", area="Khánh Hòa")
    assert stored("us:zone").definition == {"code": "EPSG:9217", "axis_order": [2, 1]}
    select(browser, "us:zone")
    browser.entry_buttons[0].click()
    fill(browser, scope="Survey")
    assert stored("us:zone").scope == "Survey"
    select(browser, "us:zone")
    browser.entry_buttons[1].click()
    fill(browser, axis_order_0="")
    assert stored("us:zone").successor == "us:zone (2)"
    select(browser, "us:zone2")
    monkeypatch.setattr(QInputDialog, "getText", lambda *_: ("unused", True))
    browser.entry_buttons[2].click()
    assert stored("us:zone (2)").status == "retired"


def test_a_transformation_keeps_its_numbers_through_the_form(desk, browser):
    select(browser, "Site to VN-2000")
    browser.entry_buttons[1].click()
    fill(browser, version="2")
    old, new = open_register(desk.choices.settings.register).contents.entries[-2:]
    assert new.definition == {**old.definition, "version": "2"}


def test_a_damaged_register_cannot_be_edited(desk, tmp_path):
    (tmp_path / "r.json").write_text("{")
    desk.choices.update(register=str(tmp_path / "r.json"))
    dialog = RegisterDialog(desk.choices, print)
    assert "cannot be read" in dialog.status.text()
    assert not dialog.add_button.isEnabled()


def found(browser, text):
    browser.finder.search.setText(text)
    return [f"{item.identifier} {item.name}" for item in browser.model.items]


@pytest.mark.parametrize("text", ["ha noi", "Hà Nội", "HANOI", "Ha\u0300 No\u0323\u0302i"])
def test_a_search_matches_the_beginnings_of_words(browser, text):
    names = found(browser, text)
    assert "HaNoi" in names[0]  # the user's own entry
    assert "Hà Nội" in names[1]
    assert [name for name in names if "Illinois" in name] == []


@pytest.mark.parametrize(
    ("text", "code"),
    [("4326", "EPSG:4326"), ("vn2000 utm 48n", "EPSG:3405"), ("hòn dấu", "EPSG:5727")],
)
def test_a_search_takes_codes_and_names_however_they_are_spaced(browser, text, code):
    assert code in [name.split()[0] for name in found(browser, text)]


def pick(form, key, text):
    """With the keyboard alone, once the picker is open."""
    name = form.fields[key].accessibleName()
    (button,) = (b for b in form.findChildren(QToolButton) if b.accessibleName().startswith(name))
    button.click()
    (picker,) = (picker for picker in form.findChildren(CrsPicker) if picker.isVisible())
    QTest.keyClicks(picker.finder.search, text)
    QTest.keyClick(picker.finder.search, Qt.Key.Key_Down)
    QTest.keyClick(picker.finder.search, Qt.Key.Key_Return)


def test_a_site_grid_and_its_heights_are_entered_and_tied_without_wkt(desk, browser):
    desk.set_map("EPSG:4326", *SITE)
    browser.add_button.click()
    desk.choose(open_form(browser).crs_page.kind, "a site grid")
    form = fill(browser, id="us:Bridge", name='Cầu "Mới"', origin="Peg “1”", **ABOUT)
    assert "Give the limits" in form.status.text()
    form.map_button.click()
    form.accept()
    browser.tie_button.click()
    pick(open_form(browser), "target_crs", "5897")
    numbers = {"easting": "585000", "northing": "2325000,5", "bearing": "30", "accuracy": "0,01"}
    form = fill(browser, name="Tie", source="Survey", scale_factor="100", **numbers)
    assert "“Scale factor” is missing or not valid" in form.status.text()
    fill(browser, scale_factor="1")
    browser.add_button.click()
    desk.choose(open_form(browser).crs_page.kind, "heights")
    fill(browser, id="us:Mark", name="Bridge height", mark="BM 1", bounds=SITE, **ABOUT)
    browser.tie_button.click()
    pick(open_form(browser), "target_crs", "hon dau 1992 height")
    fill(browser, name="Levels", source="Book 3", accuracy="0.005", offset="4,25")
    assert open_form(browser) is None
    text = "+100.00+0.00CRS2d<us:Bridge>+10.00CRS1d<us:Mark>/"
    common = {"NOTATION": "2022", "REGISTER": desk.choices.settings.register}
    (kept,) = convert(text, TARGET_CRS="EPSG:5897", **common).column("iso6709")
    assert kept.endswith("+10.00CRS1d<us:Mark>/")
    outcome = convert(text, TARGET_NAME="EPSG:5897+5727", **common)
    north = 2325000.5 + 100 * math.cos(math.radians(30))
    assert outcome.column("iso6709")[0].startswith(f"+585050.00+{north:.2f}CRS2d<EPSG:5897>+14.25")


def test_regional_transformations_are_entered_one_for_each_region(desk, browser):
    def add(name, **values):
        browser.add_button.click()
        open_form(browser).kinds.setCurrentIndex(1)
        ends = {"source_crs": "EPSG:4756", "target_crs": "EPSG:4326", "accuracy": "0.1"}
        return fill(browser, id=f"us:{name}", name=name, **ends, **ABOUT, **values)

    add("Country", translation=(-192, -39, -111))
    form = add("Site", translation=(-190, -40, -110))
    assert "bounds of its own region" in form.status.text()
    fill(browser, bounds=SITE)
    for latitude, shift in ((21, "-190,-40,-110"), (18, "-192,-39,-111")):
        oracle = Transformer.from_crs(
            f"+proj=longlat +ellps=WGS84 +towgs84={shift}", 4326, always_xy=True
        )
        outcome = read(
            f"+{latitude}+105.8CRS2d<EPSG:4756>/",
            TARGET_CRS="EPSG:4326",
            REGISTER=desk.choices.settings.register,
        )
        assert outcome.points() == [pytest.approx(oracle.transform(105.8, latitude), abs=1e-8)]


@pytest.mark.parametrize(
    ("values", "words", "line"),
    [
        ({"accuracy": "1,500"}, "Type 1500 or 1.500", "accuracy"),
        ({"accuracy": "nan"}, "“Accuracy in metres” needs one plain number", "accuracy"),
        ({"accuracy": "-1"}, "“Accuracy in metres” is missing or not valid", "accuracy"),
        ({"bounds": (585000, 2325000, 586000, 2326000)}, "limits of the area in deg", "bounds.0"),
        ({"bounds": (105, "", 106, 21)}, "“Limits: south” needs", "bounds.1"),
        ({"bounds": (2, 48, 3, 49)}, "Narrow the limits", "bounds.0"),
        ({"id": "Site"}, "register:code", "id"),
        ({"name": "--"}, "“Name” is missing or not valid", "name"),
    ],
)
def test_a_refusal_names_the_line_and_goes_to_it(browser, values, words, line):
    select(browser, "Site to VN-2000")
    browser.entry_buttons[1].click()
    form = fill(browser, **values)
    assert words in form.status.text()
    assert form.focusWidget() is form.fields[line]


def test_the_lines_with_a_star_are_those_that_an_empty_form_asks_for(browser):
    browser.add_button.click()
    form = fill(browser)
    labels = [label.text() for label in form.findChildren(QLabel) if label.isVisible()]
    starred = [text.removesuffix(" *") for text in labels if text.endswith(" *")]
    assert starred == ["Identifier", "Name", "Source citation", "Scope", "Area", "Component 1"]
    assert "; ".join(starred) in form.status.text()

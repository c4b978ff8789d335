"""The import, export, options, register and help windows."""

import shutil

import pytest
from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtWidgets import QInputDialog

from iso6709_tools.plugin.host.settings import Settings
from iso6709_tools.plugin.register.lookup import open_register
from iso6709_tools.ui.exporting.dialog import ExportDialog, copy_selection
from iso6709_tools.ui.help import HelpWindow
from iso6709_tools.ui.importing.dialog import ImportDialog
from iso6709_tools.ui.options import OptionsPage
from iso6709_tools.ui.register.dialog import RegisterDialog
from iso6709_tools.ui.register.entry_dialog import EntryDialog
from support import EXAMPLE_REGISTER, make_layer


def test_import_previews_then_runs_in_the_background_and_opens_rejected_rows(desk, tmp_path):
    path = tmp_path / "điểm.csv"
    path.write_bytes(
        "имя;где\nМосква;+55.75+037.62/\nнигде;+95+100/\nСочи;+43.6+039.7/\n".encode("cp1251")
    )
    dialog = ImportDialog(desk.choices, desk.jobs)
    dialog.file.setFilePath(str(path))
    desk.wait(dialog.import_button.isEnabled)
    assert dialog.encoding.currentText().endswith("1251")
    assert dialog.separator.currentText() == "Detected: Semicolon"
    assert dialog.columns.defaultText() == "Detected: где"
    assert [dialog.table.item(0, column).text() for column in (1, 2)] == [
        "55.750000°, 37.620000°",
        "Москва",
    ]
    assert "beyond the pole" in dialog.table.item(1, 1).text()
    assert dialog.table.item(1, 0).background() != dialog.table.item(0, 0).background()
    dialog.import_button.click()
    assert desk.jobs.busy
    desk.wait(lambda: not desk.jobs.busy)
    (layer,) = QgsProject.instance().mapLayersByName("điểm")
    assert desk.canvas.extent().contains(layer.extent())
    assert desk.notice.endswith("Points imported: 2. Rows rejected: 1.")
    desk.press("Show rejected rows")
    assert [feature["iso_row"] for feature in desk.tables[0].getFeatures()] == [3]


def test_pasted_lines_become_a_layer_and_a_bad_source_says_why(desk):
    dialog = ImportDialog(desk.choices, desk.jobs)
    dialog.sources.setCurrentIndex(1)
    dialog.pasted.setPlainText("lat,lon\n21.5,105.5")
    desk.wait(lambda: not dialog.busy)
    assert "Add Delimited Text Layer" in dialog.status.text()
    assert not dialog.import_button.isEnabled()
    dialog.pasted.setPlainText("+21+105/\n10°46'32\"N 106°42'07\"E")
    desk.wait(dialog.import_button.isEnabled)
    dialog.import_button.click()
    desk.wait(lambda: not desk.jobs.busy)
    assert QgsProject.instance().mapLayersByName("Pasted points")[0].featureCount() == 2


def test_a_failed_job_shows_its_cause(desk, tmp_path):
    (tmp_path / "a.txt").write_text("+21+105CRS<b>/\n")
    desk.jobs.import_file("a", {"INPUT": str(tmp_path / "a.txt")})
    desk.wait(lambda: not desk.jobs.busy)
    assert desk.notice.startswith("No string could be imported. Row 1: The CRS “b” is unknown.")


@pytest.fixture
def layer(desk):
    desk.choices.update(resolution=1e5)
    made = make_layer("Point", "EPSG:4326", "", [(f"Point(10{n} 2{n})",) for n in range(3)])
    made.setName("<b>places")
    return QgsProject.instance().addMapLayer(made)


def test_the_selection_is_copied_in_one_click(desk, layer):
    layer.selectByIds([2])
    copy_selection(layer, desk.choices, desk.notices)
    assert desk.clipboard == "+21+101CRSWGS_84/"


def test_a_selection_comes_in_the_layers_order(desk, tmp_path):
    many = make_layer("Point", "EPSG:4326", "", [(f"Point(100 {n})",) for n in range(60)])
    QgsProject.instance().addMapLayer(many).selectAll()
    copy_selection(many, desk.choices, desk.notices)
    ExportDialog(many, desk.choices, desk.notices, desk.jobs).save(str(tmp_path / "a.txt"))
    desk.wait(lambda: not desk.jobs.busy)
    for text in (desk.clipboard, (tmp_path / "a.txt").read_text()):
        assert [int(line[:3]) for line in text.split()] == list(range(60))


def test_with_nothing_selected_the_whole_layer_is_offered(desk, layer):
    copy_selection(layer, desk.choices, desk.notices)
    assert (desk.clipboard, desk.notice) == ("", "Nothing is selected in <b>places.")
    desk.press("Copy the whole layer")
    assert len(desk.clipboard.splitlines()) == 3


def test_export_previews_live_and_saves_the_selection(desk, layer, tmp_path):
    layer.selectByIds([3])
    dialog = ExportDialog(layer, desk.choices, desk.notices, desk.jobs)
    assert dialog.preview.toPlainText() == "+22+102CRSWGS_84/"
    dialog.form.notation.setCurrentIndex(1)
    assert dialog.preview.toPlainText() == "+22+102CRS2d<EPSG:4326>/"
    dialog.save(str(tmp_path / "a.txt"))
    desk.wait(lambda: not desk.jobs.busy)
    assert (tmp_path / "a.txt").read_text() == "+22+102CRS2d<EPSG:4326>/\n"
    assert desk.notice == "Rows written to a.txt: 1. Rows rejected: 0."


def test_options_are_checked_and_remembered(desk):
    page = OptionsPage(desk.choices)
    page.form.vertical.setCurrentText("EPSG:4326")
    assert "not a vertical CRS" in page.status.text()
    page.form.vertical.setCurrentText("EPSG:5727")
    page.form.resolution.stepBy(2)
    page.follow_scale.setChecked(True)
    page.register.setFilePath(EXAMPLE_REGISTER)
    page.apply()
    changes = {"vertical_crs": "EPSG:5727", "resolution": 1, "follow_scale": True}
    assert Settings.load() == Settings(register=EXAMPLE_REGISTER, **changes)


def test_spoiled_settings_give_way_to_the_defaults():
    for key, value in (("notation", "1983"), ("resolution", "fine"), ("angles", "x")):
        QgsSettings().setValue(f"iso6709_tools/{key}", value)
    assert Settings.load() == Settings()


@pytest.fixture
def browser(desk, tmp_path):
    desk.choices.update(register=str(shutil.copy(EXAMPLE_REGISTER, tmp_path)))
    dialog = RegisterDialog(desk.choices, print)
    yield dialog
    dialog.deleteLater()


def select(browser, text):
    browser.search.setText(text)
    browser.view.setCurrentIndex(browser.model.index(0, 0))


def fill(browser, **values):
    form = next(form for form in browser.findChildren(EntryDialog) if form.isVisible())
    for key, value in values.items():
        form.fields[key.replace("_0", ".0")].setText(value)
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
    assert "source" in form.status.text()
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


def test_help_shows_the_manual_and_follows_its_links(desk):
    window = HelpWindow()
    assert "Copy a point" in window.browser.toPlainText()
    window.follow(QUrl("vn2000.md"))
    assert "EPSG:6960" in window.browser.toPlainText()

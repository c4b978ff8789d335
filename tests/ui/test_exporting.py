"""Copying a selection, and the export dialog."""

import pytest
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QLineEdit, QMessageBox

from iso6709_tools.plugin.host.settings import Settings
from iso6709_tools.ui.exporting.copying import copy_selection
from iso6709_tools.ui.exporting.dialog import ExportDialog
from support import make_layer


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
    ExportDialog(many, desk.choices, desk.jobs).save(str(tmp_path / "a.txt"))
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
    dialog = ExportDialog(layer, desk.choices, desk.jobs)
    assert dialog.strings.toPlainText() == "+22+102CRSWGS_84/"
    desk.choose(dialog.form.notation, "ISO 6709:2022")
    assert dialog.strings.toPlainText() == "+22+102CRS2d<EPSG:4326>/"
    dialog.save(str(tmp_path / "a.txt"))
    desk.wait(lambda: not desk.jobs.busy)
    assert (tmp_path / "a.txt").read_text() == "+22+102CRS2d<EPSG:4326>/\n"
    assert desk.notice == "Rows written to a.txt: 1. Rows rejected: 0."


def test_an_exports_choices_are_its_own(desk, layer, tmp_path):
    dialog = ExportDialog(layer, desk.choices, desk.jobs)
    desk.choose(dialog.form.notation, "Readable 2022")
    desk.choose(dialog.form.crs, "VN-2000")
    dialog.copy_button.click()
    assert desk.clipboard.endswith("<EPSG:4756>")
    assert desk.choices.settings == Settings.load() == Settings(resolution=1e5)
    desk.choices.update(resolution=1)
    again = ExportDialog(layer, desk.choices, desk.jobs).form.settings
    assert (again.notation, again.crs, again.resolution) == ("human-2022", "EPSG:4756", 1)


def save_as(desk, layer, *answers):
    """Types names into the real file dialog, and presses buttons in the questions that follow."""
    answers, seen = list(answers), []

    def answer():
        window = QApplication.activeModalWidget()
        if isinstance(window, QFileDialog):
            seen.append((window.selectedFiles()[0], window.selectedNameFilter()))
            name = answers.pop(0) if answers else ""
            field = window.findChild(QLineEdit, "fileNameEdit")
            field.setText(name)
            QTest.keyClick(field, Qt.Key.Key_Return if name else Qt.Key.Key_Escape)
        elif isinstance(window, QMessageBox):
            seen.append(desk.plain(window.text()))
            label = answers.pop(0)
            next(button for button in window.buttons() if button.text() == label).click()

    timer = QTimer(interval=20, timeout=answer)
    timer.start()
    ExportDialog(layer, desk.choices, desk.jobs).accept()
    timer.stop()
    desk.wait(lambda: not desk.jobs.busy)
    return seen


@pytest.mark.parametrize(
    ("typed", "saved"),
    [("Thua 12.5", "Thua 12.5.xlsx"), ("a.CSV", "a.CSV"), ("a.", "a.xlsx"), ("a.txt", "a.txt")],
)
def test_a_name_gets_its_suffix_and_the_folder_is_suggested_next(
    desk, layer, tmp_path, typed, saved
):
    save_as(desk, layer, str(tmp_path / typed))
    assert [path.name for path in tmp_path.iterdir()] == [saved]
    assert save_as(desk, layer) == [(str(tmp_path / "b places.xlsx"), "Excel (*.xlsx)")]


@pytest.mark.parametrize(("answer", "kept"), [("Choose another name", True), ("Replace", False)])
def test_a_file_is_not_replaced_unasked(desk, layer, tmp_path, answer, kept):
    (tmp_path / "keep.xlsx").write_text("mine")
    seen = save_as(desk, layer, str(tmp_path / "keep"), answer)
    assert seen[1] == "keep.xlsx already exists. Replace it?"
    assert ((tmp_path / "keep.xlsx").read_bytes() == b"mine") is kept


def test_a_name_that_cannot_be_written_is_refused_while_the_dialog_is_open(desk, layer, tmp_path):
    (tmp_path / "a.xlsx").mkdir()
    seen = save_as(desk, layer, str(tmp_path / "a"), "Close", str(tmp_path / "b"))
    assert seen[1] == "a.xlsx cannot be written there. Choose another folder."
    assert (tmp_path / "b.xlsx").is_file()


def test_choices_that_cannot_work_are_named_and_nothing_can_be_saved(desk, layer):
    dialog = ExportDialog(layer, desk.choices, desk.jobs)
    desk.choose(dialog.form.notation, "ISO 6709:2008")
    desk.choose(dialog.form.identifier, "WKT")
    assert "“Form of the CRS identifier”" in desk.plain(dialog.status.text())
    assert not dialog.save_button.isEnabled()


def test_a_feature_that_is_left_out_of_a_copy_is_counted_once_with_its_cause(desk):
    layer = make_layer("Point", "EPSG:4326", "", [("Point(1 2)",), (None,)])
    QgsProject.instance().addMapLayer(layer).selectAll()
    copy_selection(layer, desk.choices, desk.notices)
    assert desk.notice == (
        "Row 2: The feature has no geometry. Strings copied: 1. Features left out: 1."
    )


def heights_layer(crs, wkt):
    layer = QgsProject.instance().addMapLayer(make_layer("PointZ", crs, "", [(wkt,)]))
    layer.selectAll()
    return layer


def saved_text(desk, dialog, tmp_path):
    dialog.save(tmp_path / "a.txt")
    desk.wait(lambda: not desk.jobs.busy)
    return (tmp_path / "a.txt").read_text().strip()


@pytest.mark.parametrize("selected", [True, False])
def test_heights_with_no_datum_are_left_out_with_a_warning(desk, tmp_path, selected):
    desk.choices.update(resolution=1e5)
    layer = heights_layer("EPSG:4756", "PointZ(106 21 5.21)")
    dialog = ExportDialog(layer, desk.choices, desk.jobs)
    dialog.selected.setChecked(selected)
    assert "heights of layer are left out" in desk.plain(dialog.status.text())
    assert saved_text(desk, dialog, tmp_path) == dialog.strings.toPlainText() == "+21+106CRSWGS_84/"
    assert desk.notice.startswith("The heights of layer are left out")
    assert layer.getFeature(1).geometry().vertexAt(0).z() == 5.21


def test_a_datum_stays_with_its_layer_and_paris_does_not_get_it(desk, tmp_path):
    hanoi = heights_layer("EPSG:4756", "PointZ(106 21 5.21)")
    dialog = ExportDialog(hanoi, desk.choices, desk.jobs)
    assert dialog.heights.datum.itemText(1) == "Hòn Dấu 1992 (EPSG:5727)"
    desk.choose(dialog.heights.datum, "Hòn Dấu")
    assert saved_text(desk, dialog, tmp_path).endswith("+5.21CRSEPSG:4326+5727/")
    copy_selection(hanoi, desk.choices, desk.notices)
    assert desk.clipboard.endswith("+5.21CRSEPSG:4326+5727/")
    paris = heights_layer("EPSG:4326", "PointZ(2.35 48.85 35)")
    box = ExportDialog(paris, desk.choices, desk.jobs).heights.datum
    assert (box.currentText(), box.findData("EPSG:5727")) == ("Choose…", -1)
    assert box.findData("EPSG:5720") > 0  # NGF-IGN69


def test_the_datum_in_the_options_holds_only_in_its_area(desk):
    desk.choices.update(vertical_crs="EPSG:5727", resolution=1e5)
    copy_selection(heights_layer("EPSG:4326", "PointZ(106 21 5)"), desk.choices, desk.notices)
    assert desk.clipboard == "+21+106+5CRSEPSG:4326+5727/"
    copy_selection(heights_layer("EPSG:4326", "PointZ(2 49 35)"), desk.choices, desk.notices)
    desk.name_datum("The ellipsoid")
    assert desk.clipboard == "+49+002+35CRSWGS_84/"


@pytest.mark.parametrize(("unit", "height"), [("Us survey foot", "+100.00"), ("Metres", "+328.08")])
def test_a_datum_in_feet_asks_what_z_is_in(desk, tmp_path, unit, height):
    layer = heights_layer("EPSG:4269", "PointZ(-100 40 100)")
    dialog = ExportDialog(layer, desk.choices, desk.jobs)
    desk.choose(dialog.form.notation, "ISO 6709:2022")
    desk.choose(dialog.heights.datum, "NAVD88 height (ftUS)")
    desk.choose(dialog.heights.unit, unit)
    assert saved_text(desk, dialog, tmp_path) == dialog.strings.toPlainText()
    assert dialog.strings.toPlainText().endswith(f"{height}CRS1d<EPSG:6360>/")


@pytest.mark.parametrize(
    ("answer", "text"), [("Hòn Dấu", "+5CRSEPSG:4326+5727/"), ("Leave", "106CRSWGS_84/")]
)
def test_the_answer_is_saved_with_the_project(desk, tmp_path, answer, text):
    desk.choices.update(resolution=1e5)
    (tmp_path / "a.geojson").write_text('{"type": "Point", "coordinates": [106, 21, 5]}')
    project = QgsProject.instance()
    layer = QgsVectorLayer(str(tmp_path / "a.geojson"), "a")
    layer.setCrs(project.crs())
    project.addMapLayer(layer).selectAll()
    project.setDirty(False)
    copy_selection(layer, desk.choices, desk.notices)
    desk.name_datum(answer)
    assert project.isDirty()
    assert project.write(str(tmp_path / "p.qgs"))
    assert project.read(str(tmp_path / "p.qgs"))
    (layer,) = project.mapLayers().values()
    assert ExportDialog(layer, desk.choices, desk.jobs).strings.toPlainText().endswith(text)
    QApplication.clipboard().clear()
    layer.selectAll()
    copy_selection(layer, desk.choices, desk.notices)
    assert desk.clipboard.endswith(text)

"""Copying a selection, and the export dialog."""

import pytest
from qgis.core import QgsProject

from iso6709_tools.ui.exporting.dialog import ExportDialog, copy_selection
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

"""The export dialog's corner table."""

import csv

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QApplication

from iso6709_tools.ui.exporting.dialog import ExportDialog
from support import make_layer

CORNERS = [(602000, 1192000), (602000, 1192020), (602030, 1192020), (602000, 1192000)]


def parcel(z=""):
    return f"Polygon{'Z' * bool(z)}(({', '.join(f'{x} {y} {z}' for x, y in CORNERS)}))"


def open_dialog(desk, *wkts):
    kind = wkts[0].partition("(")[0]
    layer = make_layer(kind, "EPSG:9210", "field=owner:string", [(w, "<i>An") for w in wkts])
    return ExportDialog(QgsProject.instance().addMapLayer(layer), desk.choices, desk.jobs)


@pytest.mark.parametrize(
    ("wkt", "tabs"),
    [
        (parcel(), ["Corner table", "Strings"]),
        ("LineString(602000 1192000, 602000 1192020)", ["Corner table", "Strings"]),
        ("Point(602000 1192000)", ["Strings"]),
    ],
)
def test_lines_and_polygons_open_on_their_corner_table(desk, wkt, tabs):
    dialog = open_dialog(desk, wkt)
    assert list(map(dialog.pages.tabText, range(dialog.pages.count()))) == tabs
    assert dialog.page.title == tabs[0]


def test_the_preview_is_on_the_layers_grid_and_follows_the_choices(desk):
    dialog = open_dialog(desk, parcel())
    for text in ("1192020.00\n602030.00", "300.00", "<i>An", "CRS2d<EPSG:9210>/"):
        assert text in dialog.corners.toPlainText()
    desk.choose(dialog.form.crs, "WGS 84")
    assert "CRSWGS_84/" in dialog.corners.toPlainText()


@pytest.mark.parametrize(
    ("own", "project", "shown"),
    [
        ("EPSG:4756", "EPSG:3857", "Layer CRS"),
        ("EPSG:3857", "EPSG:3857", "WGS 84"),
        ("EPSG:4326", "EPSG:9210", "Project CRS"),
    ],
)
def test_a_table_never_starts_in_web_mercator(desk, own, project, shown):
    desk.set_map(project, 0, 0, 1, 1)
    layer = make_layer("LineString", own, "", [("LineString(106 10, 106 11)",)])
    assert ExportDialog(layer, desk.choices, desk.jobs).form.crs.currentText() == shown


def test_a_long_preview_says_that_it_is_cut_short(desk):
    line = ", ".join(f"{602000 + n} 1192000" for n in range(100))
    preview = open_dialog(desk, *[f"LineString({line})"] * 7).corners.toPlainText()
    assert "602099" not in preview
    assert "…" in preview
    assert preview.endswith("Further shapes, not shown here: 2")


def test_the_copy_is_a_whole_table_for_a_document_and_says_what_it_lacks(desk):
    open_dialog(desk, *[parcel()] * 7, None).copy_button.click()
    contents = QApplication.clipboard().mimeData()
    assert contents.html().count("<table") == 7
    assert contents.text().count("3\t1192020.00\t602030.00\t") == 7
    assert desk.notice.endswith("Features left out: 1.")


@pytest.mark.parametrize(
    ("crs", "datum", "height"),
    [
        ("Layer CRS", "Choose…", "5.21"),
        ("Layer CRS", "Leave", ""),
        ("WGS 84", "Hòn Dấu", "5.21"),
        ("WGS 84", "Choose…", ""),
    ],
)
def test_a_height_is_given_as_it_is_or_not_at_all(desk, tmp_path, crs, datum, height):
    dialog = open_dialog(desk, parcel("5.21"))
    desk.choose(dialog.form.crs, crs)
    desk.choose(dialog.heights.datum, datum)
    assert ("\n5.21\n" in dialog.corners.toPlainText()) is bool(height)
    dialog.save(tmp_path / "a.csv")
    desk.wait(lambda: not desk.jobs.busy)
    with (tmp_path / "a.csv").open(encoding="utf-8-sig") as file:
        assert [row.get("iso_height", "") for row in csv.DictReader(file)] == [height] * 3

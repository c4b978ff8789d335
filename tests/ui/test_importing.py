"""The import dialog."""

from qgis.core import QgsProject

from iso6709_tools.ui.importing.dialog import ImportDialog


def test_import_previews_then_runs_in_the_background_and_opens_rejected_rows(desk, tmp_path):
    path = tmp_path / "điểm.csv"
    path.write_bytes(
        "имя;где\nМосква;+55.75+037.62/\nнигде;+95+100/\nСочи;+43.6+039.7/\n".encode("cp1251")
    )
    dialog = ImportDialog(desk.choices, desk.jobs)
    dialog.file.setFilePath(str(path))
    desk.wait(dialog.import_button.isEnabled)
    assert dialog.more.encoding.currentText().endswith("1251")
    assert dialog.more.separator.currentText() == "Detected: Semicolon"
    assert dialog.table.horizontalHeaderItem(2).text() == "где\nWhole point ▾"
    assert [dialog.table.item(0, column).text() for column in (0, 1)] == [
        "55.750000°, 37.620000°",
        "Москва",
    ]
    assert "beyond the pole" in dialog.table.item(1, 0).text()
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
    dialog.sources.pasted.setPlainText("name,age\nAn,3")
    desk.wait(lambda: not dialog.busy)
    assert "No coordinates" in dialog.findings.text.toPlainText()
    assert not dialog.import_button.isEnabled()
    dialog.sources.pasted.setPlainText("+21+105/\n10°46'32\"N 106°42'07\"E")
    desk.wait(dialog.import_button.isEnabled)
    dialog.import_button.click()
    desk.wait(lambda: not desk.jobs.busy)
    assert QgsProject.instance().mapLayersByName("Pasted points")[0].featureCount() == 2


def test_a_failed_job_shows_its_cause(desk, tmp_path):
    (tmp_path / "a.txt").write_text("+21+105CRS<b>/\n")
    desk.jobs.import_file("a", {"INPUT": str(tmp_path / "a.txt")})
    desk.wait(lambda: not desk.jobs.busy)
    assert desk.notice.startswith("No string could be imported. Row 1: The CRS “b” is unknown.")

"""The message bar, the words of messages in windows, and background runs."""

import gc
import re

import pytest
from qgis.core import QgsApplication, QgsPointXY, QgsProject, QgsRectangle
from qgis.PyQt.QtGui import QColor, QPalette
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QMessageBox, QTextBrowser

import translations
from iso6709_tools.plugin.host import i18n
from iso6709_tools.plugin.notation.messages import Kind
from iso6709_tools.ui.common import widgets
from iso6709_tools.ui.common.wording import Wording, say
from iso6709_tools.ui.common.zooming import show_box


def test_a_warning_comes_before_the_result_and_others_are_behind_a_button(desk):
    desk.notices.report("Done.", ["Mind <this>.", "And that.", "Third."])
    assert desk.notice == "Mind <this>. And that. Done."
    desk.press("Warnings (3)")
    box = desk.bar.findChild(QMessageBox)
    assert desk.plain(box.text()) == "Mind <this>. And that. Third."
    box.reject()


def test_the_bar_grows_until_the_whole_notice_shows(desk):
    desk.notices.report("Copied +21.0285+105.8542/", ["A long warning. " * 12])
    gc.collect()
    desk.bar.setFixedWidth(600)
    desk.bar.show()
    QTest.qWait(50)
    browser = desk.bar.currentItem().findChild(QTextBrowser)
    assert browser.document().size().height() > 3 * browser.fontMetrics().lineSpacing()
    assert browser.verticalScrollBar().maximum() == 0


def test_a_new_result_replaces_the_last_but_for_one_that_is_kept(desk):
    desk.notices.report("Exported.", actions=[("Open", print)])
    desk.notices.report("Rows were rejected.", actions=[("Show", print)], keep=True)
    desk.notices.copied("a")
    desk.notices.copied("b")
    assert [desk.plain(item.text()) for item in desk.bar.items()] == [
        "Copied b",
        "Rows were rejected.",
    ]
    desk.notices.report("Others were rejected.", keep=True)
    assert len(desk.bar.items()) == 1


@pytest.mark.parametrize("rotation", [0, 40])
def test_zooming_leaves_no_point_under_the_bar(desk, rotation):
    desk.canvas.setRotation(rotation)
    show_box(desk.canvas, QgsRectangle(105, 10, 106, 20), covered=150)
    to_pixel = desk.canvas.getCoordinateTransform().transform
    pixels = [to_pixel(QgsPointXY(x, y)) for x in (105, 106) for y in (10, 20)]
    assert 150 < min(pixel.y() for pixel in pixels) < 200
    assert 550 < max(pixel.y() for pixel in pixels) < 600


def test_a_window_names_its_controls_and_leaves_the_users_words_alone():
    note = Kind("x", "human-2008 cannot. Set SHEET to {names}.").note(names="SHEET, ORDER")
    assert say(note) == "“Readable 2008” cannot. Set “Sheet” to SHEET, ORDER."
    assert Wording({"SHEET": "{Tab}"}).say(note).endswith("Set “{Tab}” to SHEET, ORDER.")
    assert i18n.say(note) == "human-2008 cannot. Set SHEET to SHEET, ORDER."


def test_every_parameter_that_a_text_names_has_a_label(plugin):
    registry = QgsApplication.processingRegistry()
    names = {
        parameter.name()
        for name in ("importfile", "exportfile")
        for parameter in registry.algorithmById(f"iso6709:{name}").parameterDefinitions()
    } - {"INPUT", "OUTPUT", "REJECTED"}
    named = names & set(re.findall(r"\w+", " ".join(translations.source_texts())))
    assert "COLUMNS" in named
    assert [name for name in named if say(Kind("x", name).note()) == name] == []


def test_a_background_run_names_controls_too(desk, tmp_path):
    (tmp_path / "a.csv").write_text("+21+105/\n")
    desk.jobs.import_file("a", {"INPUT": str(tmp_path / "a.csv"), "ENCODING": "SHEET"})
    desk.wait(lambda: not desk.jobs.busy)
    assert desk.notice.startswith("The encoding SHEET is unknown. Set “Encoding” to")


@pytest.mark.parametrize("finished", [False, True])
def test_an_import_never_lands_in_the_next_project(desk, tmp_path, finished):
    (tmp_path / "a.txt").write_text("+21+105/\n")
    desk.jobs.import_file("a", {"INPUT": str(tmp_path / "a.txt")})
    if finished:  # The worker is done, but its result has not been handed over.
        QTest.qSleep(500)
    QgsProject.instance().clear()
    desk.wait(lambda: not desk.jobs.busy)
    assert QgsProject.instance().mapLayers() == {}
    assert desk.notice == "The work was stopped, because its project was closed."


def luminance(name):
    channels = QColor(name).getRgbF()[:3]
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


@pytest.mark.parametrize("background", ["#efefef", "#ffffff", "#323232", "#535353"])
def test_coloured_text_has_the_contrast_that_wcag_asks(background):
    before = QApplication.palette()
    QApplication.setPalette(QPalette(QColor(background)))
    ours = (widgets.ERROR_COLOUR, widgets.WARNING_COLOUR, widgets.QUIET_COLOUR)
    colours = list(map(widgets.legible, ours))
    QApplication.setPalette(before)
    for colour in colours:
        darker, lighter = sorted((luminance(colour), luminance(background)))
        assert (lighter + 0.05) / (darker + 0.05) >= 4.5

"""The panel and the locator."""

import math

import pytest
from qgis.core import QgsFeedback, QgsLocatorContext, QgsProject
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtWidgets import QApplication, QPushButton

from iso6709_tools.ui.capture.locator import Locator
from support import make_layer


def test_a_string_is_explained_with_its_equivalents(desk):
    desk.set_map("EPSG:32648", 0, 0, 1, 1)
    desk.panel.input.setText("+000000+1050000CRSWGS_84")
    assert desk.plain(desk.panel.meaning.text()) == (
        "Latitude 0.0000° Longitude 105.0000° CRS WGS 84 (EPSG:4326) Resolution 31 m "
        "Notation ISO 6709:2008 The closing / is missing."
    )
    fields = {key: field.text() for key, field in desk.panel.equivalents.fields.items()}
    assert fields["2022"] == "+000000+1050000CRS2d<EPSG:4326>/"
    assert fields["human-2008"] == "0°00'00\"N 105°00'00\"E"
    assert fields[""] == "+500000+0CRS2d<EPSG:32648>/"
    assert fields["EPSG:4756"].endswith("CRSEPSG:4756/")
    desk.panel.equivalents.buttons["2022"].click()
    assert desk.clipboard == fields["2022"]


def test_an_error_marks_its_characters_and_stays_text(desk):
    desk.panel.input.setText("+21+105CRS<img src=x>/")
    text = desk.panel.meaning.text()
    assert 'color:white">img src=x</span>' in text
    assert "<img" not in text
    assert not desk.panel.zoom_button.isEnabled()


def test_zooming_centres_and_marks_the_point_in_the_maps_crs(desk):
    desk.set_map("EPSG:32648", 0, 0, 1e6, 1e6)
    desk.panel.input.setText("+00.00000+105.00000/")
    desk.panel.zoom_button.click()
    for point in (desk.canvas.center(), desk.marker.band.getPoint(0)):
        assert (point.x(), point.y()) == pytest.approx((500000, 0), abs=0.01)
    assert desk.canvas.scale() == pytest.approx(5000, rel=0.01)


def test_adding_to_the_edited_layer_can_be_undone(desk):
    desk.layer = make_layer("MultiPointZ", "EPSG:32648", "field=n:integer")
    desk.panel.input.setText("+00+105CRSWGS_84/+01+105+7CRSWGS_84/")
    desk.panel.add_button.click()
    assert "turn on its editing" in desk.notice
    desk.layer.startEditing()
    desk.panel.add_button.click()
    low, high = sorted(
        (f.geometry().vertexAt(0) for f in desk.layer.getFeatures()), key=lambda p: p.y()
    )
    assert (low.x(), low.y(), high.z()) == pytest.approx((500000, 0, 7))
    assert math.isnan(low.z())
    desk.layer.undoStack().undo()
    assert list(desk.layer.getFeatures()) == []
    desk.layer.rollBack()


def test_the_panel_follows_the_cursor_and_returns_to_the_last_capture(desk):
    desk.choices.update(resolution=1e4)
    desk.tool.start()
    desk.click(106, 21)
    desk.tool.canvasMoveEvent(desk.event(105.5, 21.5))
    assert desk.panel.input.text() == "+21.5+105.5CRSWGS_84/"
    desk.wait(lambda: "105.5°" in desk.panel.meaning.text())
    QApplication.sendEvent(desk.canvas, QEvent(QEvent.Type.Leave))
    assert desk.panel.input.text() == "+21.0+106.0CRSWGS_84/"


def test_captured_points_can_be_copied_or_made_a_layer(desk):
    desk.choices.update(resolution=1e4)
    desk.tool.start()
    desk.click(106, 21)
    desk.click(105.5, 21.5)
    buttons = {button.text(): button for button in desk.panel.findChildren(QPushButton)}
    buttons["Copy all"].click()
    assert desk.clipboard == "+21.0+106.0CRSWGS_84/\n+21.5+105.5CRSWGS_84/"
    buttons["Make layer"].click()
    desk.wait(lambda: not desk.jobs.busy)
    assert QgsProject.instance().mapLayersByName("Captured points")[0].featureCount() == 2
    buttons["Clear"].click()
    assert not buttons["Copy all"].isEnabled()


@pytest.mark.parametrize(
    ("text", "prefixed", "descriptions"),
    [
        ("+21+105CRSVN-2000/", False, ["VN-2000 (EPSG:4756)"]),
        ("21°N 105°E", True, ["WGS 84 (EPSG:4326)"]),
        ("buffer", False, []),
        ("+91+100/", True, ["The latitude is beyond the pole. (character 1)"]),
    ],
)
def test_locator(desk, text, prefixed, descriptions):
    visited, results = [], []
    locator, context = Locator(visited.append).clone(), QgsLocatorContext()
    context.usingPrefix = prefixed
    locator.resultFetched.connect(
        lambda result: (results.append(result.description), locator.triggerResult(result))
    )
    locator.fetchResults(text, context, QgsFeedback())
    assert (results, visited) == (descriptions, [text] * len(descriptions))

"""The panel, and its list of captured points."""

import math

import pytest
from pyproj import Transformer
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QPushButton

from support import make_layer, metres_apart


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
    (layer,) = QgsProject.instance().mapLayersByName("Captured points")
    assert [feature["number"] for feature in layer.getFeatures()] == [1, 2]
    buttons["Clear"].click()
    assert not buttons["Copy all"].isEnabled()


def shown_rows(desk):
    rows = desk.panel.equivalents
    return {
        desk.plain(rows.labels[key].text()): field.text()
        for key, field in rows.fields.items()
        if field.isVisible()
    }


def test_readable_2008_is_given_in_the_crs_that_it_is_read_back_in(desk):
    desk.panel.input.setText("+577056.37+1723242.32CRS2d<EPSG:5899>/")
    rows = shown_rows(desk)
    assert "ISO 6709:2008 VN-2000" in rows
    desk.panel.go_to(rows["Readable 2008 WGS 84"])
    expected = Transformer.from_crs(5899, 4326, always_xy=True).transform(577056.37, 1723242.32)
    assert metres_apart(*desk.canvas.center(), *expected) < 1


@pytest.mark.parametrize("notation", ["", "2008", "2022", "human-2008", "human-2022"])
def test_no_two_rows_have_the_same_text(desk, notation):
    desk.choices.update(notation=notation, zone="EPSG:5899", province="Đà Nẵng")
    desk.panel.input.setText("+577056+1723242CRS2d<EPSG:5899>/")
    texts = list(shown_rows(desk).values())
    assert len(texts) == len(set(texts)) >= 5


def test_paris_gets_neither_vietnams_crss_nor_its_heights(desk):
    desk.choices.update(vertical_crs="EPSG:5727", zone="EPSG:5899", province="Đà Nẵng")
    desk.panel.input.setText("+48.85+002.35+35/")
    assert [t for t in shown_rows(desk).values() if "5727" in t or "4756" in t or "5899" in t] == []
    desk.panel.input.setText("+21.03+105.85+35/")
    assert "5727" in shown_rows(desk)["ISO 6709:2022"]


@pytest.mark.parametrize(
    ("text", "place"),
    [
        ("105.85, 21.03", (105.85, 21.03)),
        ("+105.85+21.03/", (105.85, 21.03)),
        ("51.39, 35.69", (51.39, 35.69)),  # Tehran, which also reads as a place in Russia
        ("+1723242+577056CRS2d<EPSG:5899>/", (108.470, 15.580)),
    ],
)
def test_a_swap_is_one_click(desk, text, place):
    desk.panel.input.setText(text)
    (offer,) = desk.panel.offers.buttons
    offer.click()
    assert tuple(desk.canvas.center()) == pytest.approx(place, abs=0.002)


@pytest.mark.parametrize("text", ["+35.69+051.39/", "35.69N 51.39E", "21.03, 105.85", "10.5, 10.5"])
def test_nothing_else_is_offered_for_a_text_with_one_reading(desk, text):
    desk.panel.input.setText(text)
    assert desk.panel.zoom_button.isEnabled()
    assert not desk.panel.offers.isVisible()


@pytest.mark.parametrize("text", ["1723242.32 577056.37", "577056.37, 1723242.32"])
def test_grid_numbers_are_offered_on_the_projects_grid_and_never_on_a_guessed_one(desk, text):
    desk.panel.input.setText(text)
    assert desk.panel.offers.buttons == []
    assert desk.panel.offers.zone_button.isVisible()
    desk.set_map("EPSG:5899", 0, 0, 1, 1)
    (offer,) = desk.panel.offers.buttons
    offer.click()
    assert tuple(desk.canvas.center()) == pytest.approx((577056.37, 1723242.32), abs=0.01)


@pytest.mark.parametrize("how", ["map", "panel", "project"])
def test_the_cross_goes_with_escape_and_with_the_project(desk, how):
    desk.panel.go_to("+21+106/")
    assert desk.marker.band.numberOfVertices() == 1
    if how == "project":
        QgsProject.instance().clear()
    else:
        QTest.keyClick(desk.canvas if how == "map" else desk.panel.input, Qt.Key.Key_Escape)
    assert desk.marker.band.numberOfVertices() == 0


def numbered(desk):
    places = desk.panel.captures.numbers.places
    return {number: round(place.x(), 1) for number, place in places.items()}


def test_captured_points_are_numbered_on_the_map_and_removals_can_be_undone(desk):
    captures = desk.panel.captures
    desk.tool.start()
    for x in (105.5, 106, 106.5):
        desk.click(x, 21)
    captures.list.setCurrentRow(1)
    QTest.keyClick(captures.list, Qt.Key.Key_Delete)
    assert numbered(desk) == {1: 105.5, 2: 106.5}
    captures.clear_button.click()
    desk.click(105.2, 21)
    assert numbered(desk) == {1: 105.2}
    captures.undo_button.click()
    captures.undo_button.click()
    assert numbered(desk) == {1: 105.5, 2: 106, 3: 106.5, 4: 105.2}
    assert captures.list.item(3).text().startswith("4.")
    assert not captures.undo_button.isEnabled()


def test_the_numbers_follow_the_maps_crs_and_go_with_the_project(desk):
    desk.set_map("EPSG:4326", 104.99, -0.01, 105.01, 0.01)
    desk.tool.start()
    desk.click(105, 0)
    desk.set_map("EPSG:32648", 0, 0, 1e6, 1e6)
    assert numbered(desk)[1] == pytest.approx(500_000, abs=5)
    QgsProject.instance().clear()
    assert numbered(desk) == {}


def test_a_captured_string_that_names_no_crs_stays_where_it_was_clicked(desk):
    desk.set_map("EPSG:4326", 105.999, 20.999, 106.001, 21.001)
    desk.choices.update(notation="human-2008", crs="EPSG:4756")
    desk.tool.start()
    desk.click(106, 21)
    desk.panel.zoom_button.click()
    assert metres_apart(*desk.canvas.center(), 106, 21) < 1
    desk.panel.captures.layer_button.click()
    desk.wait(lambda: not desk.jobs.busy)
    assert QgsProject.instance().mapLayersByName("Captured points")[0].crs().authid() == "EPSG:4756"

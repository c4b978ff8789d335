"""Clicking the map, and its menus."""

import pytest
from pyproj import Transformer
from qgis.core import QgsProject, QgsSnappingConfig, QgsTolerance
from qgis.gui import QgsMapCanvasSnappingUtils, QgsMapToolPan
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QMenu

from iso6709_tools.plugin.host.settings import Settings
from iso6709_tools.ui.capture.menus import add_spot_menu, fill_choices_menu
from iso6709_tools.ui.common.zone_picker import ZonePicker
from support import make_layer, metres_apart


def trigger(menu, label):
    (action,) = (a for a in menu.actions() if a.text().partition("\t")[0] == label)
    action.trigger()


def test_a_click_copies_marks_and_shows_the_point(desk):
    desk.choices.update(notation="2022", resolution=1e4)
    desk.tool.start()
    desk.click(105.8, 21.1)
    assert desk.clipboard == "+21.1+105.8CRS2d<EPSG:4326>/"
    assert desk.notice == "Copied +21.1+105.8CRS2d<EPSG:4326>/"
    assert desk.marker.band.getPoint(0).x() == pytest.approx(105.8, abs=0.005)
    desk.click(106, 21)
    assert len(desk.bar.items()) == 1


def snap_to(desk, crs, wkt):
    layer = make_layer(wkt.partition("(")[0], crs, "", [(wkt,)])
    desk.canvas.setLayers([QgsProject.instance().addMapLayer(layer)])
    config = QgsSnappingConfig(QgsProject.instance())
    config.setEnabled(True)
    config.setMode(QgsSnappingConfig.SnappingMode.AllLayers)
    config.setTolerance(20)
    config.setUnits(QgsTolerance.UnitType.Pixels)
    snapping = desk.snapping = QgsMapCanvasSnappingUtils(desk.canvas, desk.canvas)
    snapping.setConfig(config)
    desk.canvas.setSnappingUtils(snapping)
    snapping.locatorForLayer(layer).init()
    return layer


def test_snapping_gives_the_vertex_itself_with_its_z(desk):
    snap_to(desk, "EPSG:32648", "LineStringZ(600000.12 2330000.34 12.5, 650000 2300000 1)")
    desk.choices.update(notation="2022", crs="EPSG:32648", vertical_crs="EPSG:5727")
    desk.tool.start()
    desk.click(105.97, 21.08)
    assert desk.clipboard == "+600000.12+2330000.34CRS2d<EPSG:32648>+12.50CRS1d<EPSG:5727>/"


def test_the_resolution_may_follow_the_scale(desk):
    desk.choices.update(follow_scale=True)
    desk.tool.start()
    desk.click(106, 21)  # A pixel is about 370 m.
    assert len(desk.clipboard) == len("+21.000+106.000CRSWGS_84/")
    desk.set_map("EPSG:4326", 105.999, 20.999, 106.001, 21.001)
    desk.click(106, 21)
    assert len(desk.clipboard) == len("+21.000000+106.000000CRSWGS_84/")


def test_escape_goes_back_to_the_tool_before(desk):
    pan = QgsMapToolPan(desk.canvas)
    desk.canvas.setMapTool(pan)
    desk.tool.start()
    QTest.keyClick(desk.canvas, Qt.Key.Key_Escape)
    assert desk.canvas.mapTool() is pan


def test_a_map_with_no_crs_copies_nothing_and_says_why(desk):
    desk.set_map("", 0, 0, 10, 10)
    desk.tool.start()
    desk.click(5, 5)
    assert (desk.clipboard, desk.notice) == (
        "",
        "The layer or project has no valid CRS. Set one first.",
    )


def test_a_warning_is_shown_with_the_copy(desk):
    desk.choices.update(notation="human-2008", crs="EPSG:4756")
    desk.tool.start()
    desk.click(106, 21)
    assert "Readers will assume WGS 84" in desk.notice


def test_the_drop_down_picks_notation_crs_and_province_and_they_are_remembered(desk):
    menu = QMenu(desk.canvas)

    def choose(label):
        fill_choices_menu(menu, desk.canvas, desk.choices)
        trigger(menu, label)

    def pick():
        picker = QApplication.activeModalWidget()
        picker.search.setText("khanh hoa")
        picker.accept()

    choose("Readable 2008")
    choose("VN-2000")
    assert (Settings.load().notation, Settings.load().crs) == ("human-2008", "EPSG:4756")
    QTimer.singleShot(0, pick)
    choose("VN-2000 zone…")
    assert (Settings.load().notation, Settings.load().crs) == ("human-2022", "EPSG:9217")
    choose("Project CRS")
    choose("VN-2000 Khánh Hòa 108°15'")
    assert Settings.load().crs == "EPSG:9217"


def test_the_picker_preselects_nothing_where_a_name_has_two_meridians(desk):
    picker = ZonePicker()
    picker.search.setText("Bac Ninh")
    assert picker.list.currentItem() is None
    picker.search.setText("kiên giang")
    assert picker.zone == ("EPSG:9207", "Kiên Giang 104°30'")
    picker.search.setText("an giang")
    assert "Kiên Giang 104°30'" in desk.plain(picker.caution.text())


def test_the_right_click_menu_offers_the_spot(desk):
    desk.choices.update(resolution=1e4)
    menu = QMenu()
    add_spot_menu(menu, desk.event(106, 21), desk.canvas, desk.choices, desk.notices)
    trigger(menu.actions()[0].menu(), "ISO 6709:2022")
    assert desk.clipboard == "+21.0+106.0CRS2d<EPSG:4326>/"


def test_the_right_click_menu_shows_no_text_twice_and_no_foreign_crs(desk):
    desk.set_map("EPSG:4326", 1, 47, 3, 50)
    menu = QMenu()
    add_spot_menu(menu, desk.event(2, 48), desk.canvas, desk.choices, desk.notices)
    names = [action.text().partition("\t")[0] for action in menu.actions()[0].menu().actions()]
    assert names == ["ISO 6709:2008", "ISO 6709:2022", "Readable 2008", "Readable 2022"]


def test_each_notation_in_the_drop_down_shows_what_it_would_copy(desk):
    desk.choices.update(resolution=1e4)
    menu = QMenu()
    fill_choices_menu(menu, desk.canvas, desk.choices)
    assert [action.text() for action in menu.actions()[1:4]] == [
        "Automatic\t+21.0+106.0CRSWGS_84/",
        "ISO 6709:2008\t+21.0+106.0CRSWGS_84/",
        "ISO 6709:2022\t+21.0+106.0CRS2d<EPSG:4326>/",
    ]


@pytest.mark.parametrize(
    ("crs", "x", "y", "ending"),
    [
        ("EPSG:5899", 550_000, 1_750_000, "+550000+1750000CRS2d<EPSG:5899>/"),
        ("EPSG:32648", 580_000, 2_320_000, "+580000+2320000CRS2d<EPSG:32648>/"),
        ("EPSG:3031", 100_000, 100_000, "+100000+100000CRS2d<EPSG:3031>/"),
        ("EPSG:3857", 11_780_000, 2_390_000, "CRSWGS_84/"),
    ],
)
def test_unless_a_notation_is_chosen_a_survey_grid_is_copied_as_a_grid(desk, crs, x, y, ending):
    desk.set_map(crs, x - 10, y - 10, x + 10, y + 10)
    desk.choices.update(resolution=1)
    desk.tool.start()
    desk.click(x, y)
    assert desk.clipboard.endswith(ending)
    assert desk.notice == f"Copied {desk.clipboard}"


def test_angles_that_only_look_like_gps_come_with_their_distance_from_it(desk):
    desk.set_map("EPSG:5897", 587_000, 2_325_000, 589_000, 2_327_000)
    desk.choices.update(notation="2008")
    desk.tool.start()
    desk.click(588_000, 2_326_000)
    local, gps = (
        Transformer.from_crs(5897, code, always_xy=True).transform(588_000, 2_326_000)
        for code in (4756, 4326)
    )
    metres = round(metres_apart(*local, *gps))
    assert desk.notice.startswith(f"This is VN-2000, about {metres} m from GPS.")
    desk.choices.update(crs="EPSG:4756")
    desk.click(588_000, 2_326_000)
    assert desk.notice.startswith("Copied")


def test_the_datum_of_a_snapped_height_is_asked_once_and_stays_with_its_layer(desk):
    snap_to(desk, "EPSG:4756", "PointZ(106 21 5.21)")
    desk.choices.update(notation="2022")
    desk.tool.start()
    desk.click(106, 21)
    assert desk.clipboard == ""
    desk.name_datum("Hòn Dấu")
    assert desk.clipboard.endswith("CRS2d<EPSG:4326>+5.21CRS1d<EPSG:5727>/")
    desk.click(106, 21)
    assert desk.panel.captures.list.count() == 2
    assert Settings.load().vertical_crs == ""


def test_a_height_with_no_datum_is_left_out_and_never_shifted(desk):
    snap_to(desk, "EPSG:4756", "PointZ(106 21 5.21)")
    desk.choices.update(resolution=1e5)
    desk.tool.start()
    desk.click(106, 21)
    desk.name_datum(None)
    assert desk.clipboard == "+21+106CRSWGS_84/"
    assert desk.notice.startswith("The heights of layer are left out until you say")
    desk.press("Datum of heights…")
    desk.name_datum("Hòn Dấu")
    assert desk.clipboard == "+21+106+5CRSEPSG:4326+5727/"

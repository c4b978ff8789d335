"""The import dialog asks what it cannot know, and shows where the answer puts the points."""

import json

import openpyxl
import pytest
from pyproj import Transformer
from qgis import processing
from qgis.core import QgsProject, QgsWkbTypes
from qgis.PyQt.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QLabel,
    QLineEdit,
    QRadioButton,
    QTableWidget,
    QTextEdit,
    QWidget,
)

from iso6709_tools.ui.common.widgets import theme_icon
from iso6709_tools.ui.importing.dialog import ImportDialog
from support import make_layer

PARCELS = """Thửa,Điểm,X,Y
12,1,1192000.00,602000.00
,2,1192020.00,602000.00
,3,1192020.00,602030.00
13,1,1192000.00,602030.00
,2,1192020.00,602030.00
,3,1192020.00,602050.00
"""
PAIRS = 'name,position\na,"35.6892, 51.3890"\nb,"35.7000, 51.4000"\nc,"35.7100, 51.4100"\n'


class User:
    def __init__(self, desk, folder):
        self.desk, self.folder = desk, folder
        self.dialog = ImportDialog(desk.choices, desk.jobs)
        self.dialog.show()

    def wait(self):
        self.desk.wait(lambda: not self.dialog.busy)

    def open(self, text, name="table.csv"):
        (self.folder / name).write_text(text, "utf-8")
        self.dialog.open_file(str(self.folder / name))
        self.wait()

    def press(self, label):
        buttons = self.dialog.findChildren(QAbstractButton)
        (match,) = (b for b in buttons if b.isVisible() and b.text().startswith(label))
        match.click()
        self.wait()

    def give(self, name, role):
        table = self.dialog.table
        table.setCurrentCell(0, list(self.roles).index(name) + 1)
        QTest.keyClick(table, Qt.Key.Key_Space)
        next(action for action in table.role_menu.actions() if action.text() == role).trigger()
        table.role_menu.close()
        self.wait()

    def finish(self):
        self.press("Import")
        self.desk.wait(lambda: not self.desk.jobs.busy)
        (layer,) = QgsProject.instance().mapLayers().values()
        return layer

    @property
    def roles(self):
        table = self.dialog.table
        texts = (table.horizontalHeaderItem(c).text() for c in range(1, table.columnCount()))
        return dict(text.removesuffix(" ▾").split("\n") for text in texts)

    @property
    def answers(self):
        return [button.text() for button in self.dialog.findings.buttons if button.isVisible()]

    @property
    def told(self):
        return self.dialog.findings.text.toPlainText()

    @property
    def ready(self):
        return self.dialog.import_button.isEnabled()

    @property
    def caption(self):
        return self.desk.plain(self.dialog.map.caption.text())


@pytest.fixture
def user(desk, tmp_path):
    user = User(desk, tmp_path)
    yield user
    user.dialog.reject()
    user.dialog.deleteLater()


def first_point(layer):
    point = next(layer.getFeatures()).geometry().vertexAt(0)
    return point.x(), point.y()


def test_a_table_that_is_not_understood_is_shown_and_takes_roles(user):
    user.open("a,b,c\nx,105,21\ny,106,22\n")
    assert (user.dialog.table.rowCount(), user.ready) == (2, False)
    assert "COLUMNS" not in user.told
    user.give("c", "North")
    assert "one for east" in user.told
    assert (user.roles["c"], user.ready) == ("North", False)
    user.give("b", "East")
    assert user.roles == {"a": "—", "b": "East", "c": "North"}
    assert first_point(user.finish()) == (105, 21)


def test_taking_the_other_coordinates_role_exchanges_the_two(user):
    user.open("lat,lon\n35.5,51.5\n")
    user.give("lon", "North")
    assert user.roles == {"lat": "East", "lon": "North"}
    user.give("lon", "Detect all columns again")
    assert user.roles == {"lat": "North", "lon": "East"}
    assert "because the header says so" in user.told


def test_a_swap_moves_the_map_and_the_layer(user):
    user.open(PAIRS)
    assert user.caption == "In Tehran"
    user.press("Swap")
    assert user.caption == "In Kursk"
    assert first_point(user.finish()) == (35.6892, 51.389)


def test_an_unclear_order_is_asked(user):
    user.open("X,Y\n35.6892,51.3890\n35.7000,51.4000\n")
    assert (user.answers, user.ready) == (["North first", "East first"], False)
    user.press("East first")
    assert first_point(user.finish()) == (35.6892, 51.389)


def test_grid_numbers_are_offered_the_projects_grid_but_never_given_it(user):
    user.desk.set_map("EPSG:9210", 600000, 1190000, 604000, 1194000)
    user.open(PARCELS)
    assert not user.ready
    user.press("Project: VN-2000 / TM-3 105°45'")
    assert "North is X and east is Y, because" in user.told
    latitude, longitude = Transformer.from_crs(9210, 4326).transform(602000, 1192000)
    place = user.dialog.map.drawing.places[0]
    assert (place.x(), place.y()) == pytest.approx((longitude, latitude), abs=2e-5)
    assert user.caption == "In Hồ Chí Minh"
    icons = (user.dialog.table.item(0, 0).icon(), theme_icon("mIconSuccess"))
    assert icons[0].pixmap(16).toImage() == icons[1].pixmap(16).toImage()


def test_a_web_map_is_not_offered_as_a_grid(user):
    user.desk.set_map("EPSG:3857", 0, 0, 1, 1)
    user.open(PARCELS)
    assert user.answers == ["Find the zone by province…"]


def test_a_wrong_zone_shows_on_the_map(user):
    user.open("Đà Nẵng,,,\n" + PARCELS)
    user.press("Suggested: VN-2000 / TM-3 107°45'")
    assert user.caption == "At sea"


def test_one_files_zone_is_not_used_for_the_next(user):
    user.desk.set_map("EPSG:9210", 600000, 1190000, 604000, 1194000)
    user.open(PARCELS)
    user.press("Project")
    user.open("lat,lon\n21.5,105.5\n", "gps.csv")
    assert user.finish().crs().authid() == "EPSG:4326"


def test_the_last_grid_is_offered_next_time(user, desk, tmp_path):
    user.open("Đà Nẵng,,,\n" + PARCELS)
    user.press("Suggested: VN-2000 / TM-3 107°45'")
    user.finish()
    desk.set_map("EPSG:4326", 0, 0, 1, 1)
    again = User(desk, tmp_path)
    again.open(PARCELS)
    assert (again.answers[0], again.ready) == ("Last used: VN-2000 / TM-3 107°45'", False)
    again.dialog.reject()


def test_a_bad_corner_takes_its_parcel_out_of_the_preview_as_of_the_import(user):
    user.desk.set_map("EPSG:9210", 600000, 1190000, 604000, 1194000)
    user.open(PARCELS.replace("602050", "6o2050"))
    user.press("Project")
    assert "Points: 5. Rejected rows: 1." in user.told
    user.press("Polygons")
    assert "Polygons: 1. Rejected rows: 3." in user.told
    assert "Corner 3, in row 7" in user.dialog.table.item(3, 0).text()
    assert [feature.geometry().area() for feature in user.finish().getFeatures()] == [300]


def test_the_group_can_be_taken_away(user):
    user.desk.set_map("EPSG:9210", 600000, 1190000, 604000, 1194000)
    user.open(PARCELS)
    user.press("Project")
    user.press("Lines")
    assert user.dialog.shapes.group.currentText() == "Thửa"
    user.desk.choose(user.dialog.shapes.group, "No column")
    user.wait()
    layer = user.finish()
    assert (layer.wkbType(), layer.featureCount()) == (QgsWkbTypes.Type.MultiLineString, 1)


def test_a_table_with_no_good_row_can_be_imported_to_be_mended(user):
    user.open("position\n+95.0+105.0/\n+96.0+105.0/\n")
    assert user.ready
    assert "Points: 0. Rejected rows: 2." in user.told
    assert "beyond the pole" in user.dialog.table.item(0, 0).text()
    to_mend = []
    user.desk.jobs.mender = lambda run: to_mend.append(run) or []
    assert (user.finish().featureCount(), len(to_mend)) == (0, 1)


def test_a_bad_record_does_not_mark_the_others_on_its_line(user):
    points = ("+21.5+105.5/", "+95.0+105.0/", "+96.0+105.0/", "+10.5+106.5/")
    user.open(json.dumps([{"position": point} for point in points]), "points.json")
    assert "Points: 2. Rejected rows: 2." in user.told
    results = [user.dialog.table.item(row, 0).text() for row in range(4)]
    assert ["pole" in result for result in results] == [False, True, True, False]


def test_points_that_have_no_place_on_earth_can_still_be_imported(user):
    user.open("position\n+10.5+020.5CRS2d<ESRI:104903>/\n")  # on the Moon
    assert "Rejected" not in user.told
    assert user.dialog.map.drawing.places == []
    assert user.finish().featureCount() == 1


def test_correcting_a_pasted_line_keeps_the_swap_and_a_new_paste_drops_it(user):
    for text, press, north in (
        (PAIRS, "Swap", 51.389),
        (PAIRS.replace("35.71", "35.72"), "", 51.389),
        ('name,position\nd,"36.5000, 52.5000"\ne,"36.6000, 52.6000"\n', "", 36.5),
    ):
        user.dialog.sources.paste(text)
        user.wait()
        if press:
            user.press(press)
        assert user.dialog.map.drawing.places[0].y() == north


def test_a_workbook_shows_its_sheets_and_opens_on_the_one_asked_for(user, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["+21.5+105.5/"])
    book.create_sheet("South").append(["+10.5+106.5/"])
    book.save(tmp_path / "book.xlsx")
    user.dialog.open_file(str(tmp_path / "book.xlsx"), "South")
    user.wait()
    assert user.dialog.more.sheet.isVisible()
    assert first_point(user.finish()) == (106.5, 10.5)


def drop(dialog, place, data):
    """Through the window, which finds the widget that takes it, as for a real drag."""
    rest = (Qt.DropAction.CopyAction | Qt.DropAction.MoveAction, data, Qt.MouseButton.LeftButton)
    enter = QDragEnterEvent(place, *rest, Qt.KeyboardModifier.ShiftModifier)
    QApplication.sendEvent(dialog.windowHandle(), enter)
    if not enter.isAccepted():
        return None
    event = QDropEvent(QPointF(place), *rest, Qt.KeyboardModifier.ShiftModifier)
    QApplication.sendEvent(dialog.windowHandle(), event)
    return event.dropAction()


@pytest.mark.parametrize("part", ["file", "pasted", "table", "map", "findings", "shapes"])
def test_a_file_can_be_dropped_anywhere(user, tmp_path, part):
    dialog, path, data = user.dialog, tmp_path / "điểm 1.csv", QMimeData()
    path.write_text("+21.5+105.5/\n")
    data.setUrls([QUrl.fromLocalFile(str(path))])
    dialog.sources.setCurrentIndex(int(part == "pasted"))
    QTest.qWait(10)
    widget = getattr(dialog.sources if part == "pasted" else dialog, part)
    assert (
        drop(dialog, widget.mapTo(dialog, widget.rect().center()), data) == Qt.DropAction.CopyAction
    )
    user.wait()
    assert user.finish().name() == "điểm 1"


def test_dropped_text_is_read_and_a_link_is_refused(user):
    link, text = QMimeData(), QMimeData()
    link.setUrls([QUrl("https://example.invalid/points.csv")])
    text.setText("+21.5+105.5/")
    assert drop(user.dialog, QPoint(300, 300), link) is None
    drop(user.dialog, QPoint(300, 300), text)
    user.wait()
    assert first_point(user.finish()) == (105.5, 21.5)


def test_every_control_has_a_name_and_is_reached_by_tab_on_a_small_screen(user):
    user.desk.set_map("EPSG:9210", 600000, 1190000, 604000, 1194000)
    user.open("Đà Nẵng,,,\n" + PARCELS)
    for label in ("Suggested: VN-2000 / TM-3 107°45'", "Polygons", "More options"):
        user.press(label)
    dialog = user.dialog
    # The arrow keys move among radio buttons.
    wanted = [
        control
        for control in dialog.findChildren(
            (QAbstractButton, QComboBox, QLineEdit, QTableWidget, QTextEdit)
        )
        if control.isVisible()
        and control.isEnabled()
        and not isinstance(control.parent(), (QLineEdit, QTableWidget))
        and (not isinstance(control, QRadioButton) or control.isChecked())
    ]
    labelled = [label.buddy() for label in dialog.findChildren(QLabel)]
    for control in wanted:
        has_text = isinstance(control, QAbstractButton) and any(map(str.isalpha, control.text()))
        assert control.accessibleName() or control in labelled or has_text, control
    reached: list[QWidget] = []
    for _ in range(60):
        reached.append(dialog.focusWidget())
        QTest.keyClick(dialog.focusWidget(), Qt.Key.Key_Tab)
    assert [control for control in wanted if control not in reached] == []
    parts = (dialog.table, dialog.findings.buttons[0], dialog.zone_button, dialog.import_button)
    assert sorted(parts, key=reached.index) == list(parts)
    assert dialog.width() <= 1366
    assert dialog.height() <= 768 - 100  # less the task bar and the title


@pytest.mark.parametrize(
    ("kind", "wkt", "label"),
    [
        ("Polygon", "Polygon((106 21, 106.001 21, 106 21.001, 106 21))", "Polygons: 1."),
        ("LineString", "LineString(106 21, 106.001 21, 106 21.001)", "Lines: 1."),
    ],
)
def test_a_corner_table_comes_back_as_its_shapes_unasked(user, tmp_path, kind, wkt, label):
    path = str(tmp_path / "corners.csv")
    source = make_layer(kind, "EPSG:4326", "", [(wkt,)])
    processing.run("iso6709:cornertable", {"INPUT": source, "OUTPUT": "memory:", "FILE": path})
    user.dialog.open_file(path)
    user.wait()
    assert user.told.startswith(label)
    assert QgsWkbTypes.displayString(user.finish().wkbType()) == f"Multi{kind}"


def test_a_long_table_is_judged_by_its_start_without_the_shape_that_is_cut(user):
    corners = ("21.0001,105.0001", "21.0002,105.0001", "21.0002,105.0002")
    rows = [f"{number},{corner}" for number in range(8000) for corner in corners]
    user.open("\n".join(["parcel,lat,lon", *rows]))
    user.press("Polygons")
    assert "Only the first" in user.told
    assert "Rejected" not in user.told
    assert user.finish().featureCount() == 8000


def test_the_map_draws_the_points_on_land_or_sea(user):
    colours = []
    for pair in ("21.03,105.85", "15.00,112.50"):
        user.open(f"lat,lon\n{pair}\n", f"{pair}.csv")
        QTest.qWait(250)
        picture = user.dialog.map.region.grab().toImage()
        x, y = picture.width() // 2, picture.height() // 2
        assert picture.pixelColor(x, y).name() == "#e4572e"
        around = [picture.pixelColor(x + step, y + 30).name() for step in range(-40, 40)]
        colours.append(max(around, key=around.count))
    assert colours == ["#f4f1e6", "#d6e6f2"]


def test_a_row_of_another_zone_is_rejected_in_the_preview_as_on_import(user):
    user.desk.set_map("EPSG:32648", 500000, 2300000, 600000, 2400000)
    rows = ("48N,588000.5,2326000.5", "48N,588100.5,2326100.5", "49N,300000.5,1350000.5")
    user.open("\n".join(["zone,easting,northing", *rows]))
    user.press(next(label for label in user.answers if "48N" in label))
    assert "Points: 2. Rejected rows: 1." in user.told
    assert user.finish().featureCount() == 2

"""The window of rejected rows, from an import to the completed layer."""

import datetime
import math

import pytest
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsLayerTreeModel,
    QgsProject,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.gui import QgsLayerTreeView
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from iso6709_tools.plugin.crs.layers import DatedCrs
from iso6709_tools.plugin.host.compat import kind_of, to_python
from iso6709_tools.ui.mending.keeper import Keeper
from support import make_layer

GOOD = "Hà Nội,+21.0285+105.8542CRSWGS_84/\nCần Thơ,+10.0452+105.7469CRSWGS_84/\n"
PARCELS = """Thửa,Điểm,X,Y,H
12,1,1192000,602000,1.5
,2,1192020,602000,1.5
,3,1192020,602030,1.5
13,1,1192000,602030,2.5
,2,{second},3.5
,3,1192020,602050,4.5
,4,1192000,602050,5.5
"""
AS_PARCELS = {"DEFAULT_CRS": "EPSG:9210", "GEOMETRY": "polygons", "GROUP_BY": "Thửa"}


@pytest.fixture
def keeper(desk):
    desk.tree, model = QgsLayerTreeView(), QgsLayerTreeModel(QgsProject.instance().layerTreeRoot())
    desk.tree.setModel(model)
    keeper = Keeper(desk.jobs, desk.tree, None)
    yield keeper
    keeper.unload()
    desk.tree.deleteLater()
    model.setParent(desk.tree)


@pytest.fixture
def mend(desk, keeper, tmp_path):
    """Imports a text, and gives the layer and the window of its rejected rows."""

    def start(text, name="a.csv", **parameters):
        path = tmp_path / name
        path.write_text(text, "utf-8")
        desk.jobs.import_file("a", {"INPUT": str(path), **parameters})
        desk.wait(lambda: not desk.jobs.busy)
        path.unlink()  # Mending does not need the file.
        desk.press("Show rejected rows")
        ((identifier, window),) = keeper.windows.items()
        return QgsProject.instance().mapLayer(identifier), window

    return start


def retype(window, text, box=0):
    window.editor.edits[box].setPlainText(text)


def offers(desk, window):
    return [desk.plain(o.label.text()) for o in window.editor.offers if o.label.isVisible()]


def contents(layer):
    return [
        (*map(to_python, feature.attributes()), feature.geometry().asWkt(4))
        for feature in layer.getFeatures()
    ]


def test_an_edited_row_joins_the_same_layer_with_its_fields(desk, keeper, mend):
    layer, window = mend(f"name,at\n{GOOD}Huế,+16.4690+207.5790/\n")
    assert desk.notice.endswith("Points imported: 2. Rows rejected: 1.")
    assert "Row 4" not in desk.notice
    editor = window.editor
    assert editor.edits[0].toPlainText() == "+16.4690+207.5790/"
    assert editor.edits[0].extraSelections()[0].cursor.selectedText() == "+207.5790"
    assert "more than 180°" in editor.verdict.text()
    assert not window.join_button.isEnabled()
    editor.edits[0].selectAll()
    QTest.keyClicks(editor.edits[0], "+16.4690+107.5790/")
    assert desk.plain(editor.verdict.text()) == "Ready. It lies at 16.46900°N 107.57900°E."
    QTest.keyClick(editor.edits[0], Qt.Key.Key_Return)
    QTest.keyClick(window.focusWidget(), Qt.Key.Key_Return)
    assert contents(layer)[2:] == [("Huế", "+16.4690+107.5790/", "Point (107.579 16.469)")]
    assert list(QgsProject.instance().mapLayers().values()) == [layer]
    assert desk.notice.endswith("Rows added to a: 1. Still rejected: 0.")
    assert keeper.windows == keeper.marks == {}


@pytest.mark.parametrize(
    ("faulty", "corrections"),
    [
        ("+107.5790+16.4690/", ["+16.4690+107.5790/"]),
        ("+107.5790+016.4690CRSWGS_84/", ["+16.4690+107.5790CRSWGS_84/"]),
        ("+1192000+602000CRS2d<EPSG:9210>/", ["+602000+1192000CRS2d<EPSG:9210>/"]),
        ("16.4690+107.5790/", ["+16.4690+107.5790/", "-16.4690+107.5790/"]),
        ("+11.94O4+1O8.4583/", ["+11.9404+108.4583/"]),
        ("+16..469+107.579/", ["+16.469+107.579/"]),
        ("+16.469N+107.579E/", ["+16.469+107.579/"]),
        ("-16.469N+107.579E/", []),
        ("+16.469+107.579/CRSWGS_84", ["+16.469+107.579CRSWGS_84/"]),
        ("+16.469+107.579CRSWGS48/", ["+16.469+107.579CRSWGS_84/"]),
        ("+16,469+107,579CRS2d<EPSG:4326>/", ["+16.469+107.579CRS2d<EPSG:4326>/"]),
        ("+16.469+107.579CRS2d<EPSG:4326/", ["+16.469+107.579CRS2d<EPSG:4326>/"]),
        ("+16.469+107.579?/", ["+16.469+107.579/"]),
        ("+16.4?9+107.579/", []),
        ("+165960+1073400/", ["+170000+1073400/"]),
        ("+162860.5+1073400/", []),
        ("16°28'60.0\"N 107°34'44\"E", ["16°29'00.0\"N 107°34'44\"E"]),
        ("16°60'N 107°34'E", ["17°00'N 107°34'E"]),
        ("16°60'30\"N 107°34'44\"E", []),
        ("X=21.03 Y=45.2", ["21.03°N 45.2°E", "45.2°N 21.03°E"]),
        ("somewhere", []),
    ],
)
def test_corrections_are_offered_only_where_they_read(mend, faulty, corrections):
    _, window = mend(f"name,at\n{GOOD}Huế,{faulty}\n".replace(",", "\t", 4), "a.tsv", COLUMNS="at")
    taken = []
    for offer in window.editor.offers:
        if offer.take.isVisible():
            offer.take.click()
            assert window.join_button.isEnabled()
            taken.append(window.editor.edits[0].toPlainText())
            window.undo_button.click()
    assert taken == corrections
    assert window.editor.edits[0].toPlainText() == faulty


def test_a_correction_is_taken_for_all_with_its_cause_and_no_others(desk, mend):
    rows = "a,+107.5+16.4/\nb,12.2+109.1/\nc,+109.2+13.7/\nd,+109.2+113.7/\n"
    layer, window = mend(f"name,at\n{GOOD}{rows}")
    assert window.editor.offers[0].take_all.text().endswith("(2)")
    window.editor.offers[0].take_all.click()
    plus, minus = offers(desk, window)  # It has moved on to the next faulty row.
    assert "km from the rest" in minus
    assert "km from the rest" not in plus
    window.join_button.click()
    assert [row[::2] for row in contents(layer)[2:]] == [
        ("a", "Point (107.5 16.4)"),
        ("c", "Point (109.2 13.7)"),
    ]
    assert window.isVisible()
    assert window.model.rowCount() == 2
    assert not window.undo_button.isEnabled()


def test_a_file_with_no_good_row_is_mended_too(desk, mend):
    layer, window = mend("name,at\na,+107.5+16.4/\nb,+109.2+13.7/\n")
    assert desk.notice.endswith("Points imported: 0. Rows rejected: 2.")
    window.editor.offers[0].take_all.click()
    window.join_button.click()
    assert [row[-1] for row in contents(layer)] == ["Point (107.5 16.4)", "Point (109.2 13.7)"]
    assert desk.canvas.extent().contains(layer.extent())


def test_a_string_retyped_without_the_layers_datum_says_what_is_assumed(mend):
    _, window = mend("name,at\na,+21.02+105.85CRSVN-2000/\nb,?\n")
    retype(window, "+21.03+105.85/")
    assert "WGS 84 (EPSG:4326) is assumed" in window.editor.verdict.text()
    retype(window, "+21.03+105.85CRSVN-2000/")
    assert "assumed" not in window.editor.verdict.text()


def test_the_next_faulty_row_is_selected_in_a_mirrored_window(mend):
    _, window = mend(f"name,at\n{GOOD}a,+107.5+16.4/\nb,?\n")
    window.setLayoutDirection(Qt.LayoutDirection.RightToLeft)
    window.editor.offers[0].take.click()
    assert window.editor.edits[0].toPlainText() == "?"


def test_strict_mode_still_holds_and_suggests_the_standard_string(desk, mend):
    _, window = mend(f"name,at\n{GOOD}Huế,+16.469+107.579CRSWGS_84\n", STRICT=True)
    assert "+16.469+107.579CRSWGS_84/" in offers(desk, window)[0]


def test_closing_the_window_loses_nothing_and_the_layers_mark_opens_it(desk, keeper, mend):
    layer, window = mend(f"name,at\n{GOOD}a,+95+107/\nb,?\n")
    retype(window, "+15+107/")
    window.reject()
    assert keeper.windows == {}
    node = QgsProject.instance().layerTreeRoot().findLayer(layer.id())
    (mark,) = desk.tree.indicators(node)
    mark.clicked.emit(desk.tree.currentIndex())
    window = keeper.windows[layer.id()]
    assert window.join_button.text() == "Add to the layer (1)"
    window.leave_button.click()
    window.join_button.click()
    assert contents(layer)[2:] == [("a", "+15+107/", "Point (107 15)")]
    assert desk.tree.indicators(node) == []
    keeper.open_for(None)  # A row that was left out can still be had.
    keeper.windows[layer.id()].table_button.click()
    assert [row[:3] for row in contents(desk.tables[0])] == [("b", "?", 5)]


def test_the_window_goes_with_its_layer(desk, keeper, mend):
    layer, _ = mend(f"name,at\n{GOOD}a,+95+107/\n")
    QgsProject.instance().removeMapLayer(layer)
    assert keeper.windows == {}
    desk.press("Show rejected rows")
    assert desk.notice == "The layer of these rows has been removed."


def test_a_row_that_the_file_spoiled_does_not_join_unseen(desk, mend):
    layer, window = mend("n,lat,lon\n" + "a,21.0285,105.8542\n" * 9 + "b,21,5,105,5\n")
    assert not window.join_button.isEnabled()
    assert "Take the row as it stands" in offers(desk, window)[0]
    retype(window, "21.5")
    retype(window, "105.5", 1)
    window.join_button.click()
    assert contents(layer)[-1][-1] == "Point (105.5 21.5)"


def test_fields_are_widened_for_values_that_they_could_not_hold(desk, mend):
    layer, window = mend(
        "count,code,day,size,at\n1,7,2024-01-31,1.25,+21+105/\n2.5,007,2024-02-29,5.210,+95+105/\n"
    )
    renderer = layer.renderer().dump()
    retype(window, "+15+105/")
    window.join_button.click()
    assert list(map(kind_of, layer.fields())) == ["real", "text", "date", "real", "text"]
    assert [row[:4] for row in contents(layer)] == [
        (1, "7", datetime.date(2024, 1, 31), 1.25),
        (2.5, "007", datetime.date(2024, 2, 29), 5.21),
    ]
    assert (layer.crs().authid(), layer.renderer().dump()) == ("EPSG:4326", renderer)
    assert "“code” now holds text" in desk.notice


def test_the_first_height_gives_the_layer_heights_with_their_datum(mend):
    layer, window = mend(f"name,at\n{GOOD}a,+95+107/\n", DETAILS=True)
    retype(window, "+15+107CRS2d<EPSG:4326>+5.21CRS1d<EPSG:5727>/")
    window.join_button.click()
    assert layer.wkbType() == QgsWkbTypes.Type.PointZ
    *others, last = (feature.geometry().constGet().z() for feature in layer.getFeatures())
    assert (list(map(math.isnan, others)), last) == ([True, True], 5.21)
    assert "Hon Dau" in DatedCrs.of_layer(layer).crs.vertical.label
    assert all(feature["iso_crs"] for feature in layer.getFeatures())


def test_a_layer_saved_meanwhile_takes_what_it_can_hold_and_says_what_not(desk, mend, tmp_path):
    layer, window = mend("n,at\n1,+21+105/\n2,+95+105/\n3b,+96+105/\n")
    path, options = str(tmp_path / "saved.gpkg"), QgsVectorFileWriter.SaveVectorOptions()
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, path, QgsCoordinateTransformContext(), options)
    layer.setDataSource(path, "a", "ogr", layer.dataProvider().ProviderOptions())
    for position, text in enumerate(("+15+105/", "+16+105/")):
        window.model.setData(window.model.index(position, 1), text)
    window.join_button.click()
    assert "Row 4: The field “n” cannot hold “3b”" in desk.plain(window.refusal.text())
    window.model.setData(window.model.index(0, 3), "3")
    window.join_button.click()
    assert [row[:3] for row in contents(layer)] == [
        (1, 1, "+21+105/"),
        (2, 2, "+15+105/"),
        (3, 3, "+16+105/"),
    ]


def test_in_edit_mode_the_rows_join_the_unsaved_edits(mend):
    layer, window = mend(f"name,at\n{GOOD}a,+95+107/\n")
    layer.startEditing()
    retype(window, "+15+107/+16+108/")
    window.join_button.click()
    assert (layer.featureCount(), layer.dataProvider().featureCount()) == (4, 2)
    layer.rollBack()


def test_a_mended_corner_brings_its_whole_parcel_with_heights(desk, mend):
    layer, window = mend(PARCELS.format(second="602030,1192020"), **AS_PARCELS, DETAILS=True)
    assert desk.notice.endswith("Polygons imported: 1. Rows rejected: 4.")
    assert (window.model.rowCount(), window.current.number) == (4, 6)
    assert "Swap the two coordinates: 1192020 | 602030 | 3.5" in offers(desk, window)[0]
    assert desk.plain(window.editor.verdict.text()).endswith("its two coordinates swapped.")
    assert "assumed" not in offers(desk, window)[0]
    window.editor.offers[0].take.click()
    window.join_button.click()
    parcel = list(layer.getFeatures())[1]
    assert parcel.attributes()[:6] == [13, 1, 1192000, 602030, 2.5, "EPSG:9210"]
    assert parcel.geometry().area() == 400
    assert sorted({corner.z() for corner in parcel.geometry().vertices()}) == [2.5, 3.5, 4.5, 5.5]


def test_a_shape_is_never_drawn_while_a_corner_is_faulty_or_too_few_are_left(desk, mend):
    layer, window = mend(PARCELS.format(second="?,?"), **AS_PARCELS)
    assert not window.join_button.isEnabled()
    for position in (1, 2):
        window.table.selectRow(position)
        window.leave_button.click()
    assert "needs three different corners" in window.editor.verdict.text()
    assert not window.join_button.isEnabled()
    window.corner_button.click()
    retype(window, "1192010")
    retype(window, "602040", 1)
    window.join_button.click()
    assert list(layer.getFeatures())[1].geometry().area() == 100


def test_each_of_several_columns_of_strings_is_mended_in_its_own(mend):
    layer, window = mend("from,to\n+21+105/,+95+106/\n", COLUMNS="from,to")
    retype(window, "+15+106/")
    window.join_button.click()
    assert contents(layer)[1] == ("+21+105/", "+15+106/", "to", "Point (106 15)")


def test_rows_of_a_loaded_table_keep_their_values(desk, keeper):
    rows = [(None, True, 1e-7, "+21+105/"), (None, False, 0.1 + 0.2, "+105.5+21.5/")]
    table = make_layer("None", "", "field=ok:boolean&field=r:double&field=at:string", rows)
    desk.jobs.import_field("b", {"INPUT": QgsProject.instance().addMapLayer(table), "FIELD": "at"})
    desk.wait(lambda: not desk.jobs.busy)
    desk.press("Show rejected rows")
    (window,) = keeper.windows.values()
    window.editor.offers[0].take.click()
    window.join_button.click()
    (layer,) = QgsProject.instance().mapLayersByName("b")
    assert contents(layer)[1] == (False, 0.1 + 0.2, "+21.5+105.5/", "Point (105.5 21.5)")

"""The offer to make points of a table that is added in the ordinary way."""

import pytest
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtTest import QTest

from iso6709_tools.ui.offering.offer import PointsOffer
from iso6709_tools.ui.offering.watcher import TableWatcher
from iso6709_tools.ui.options import OptionsPage

STRINGS = "name,at\nHà Nội,+21.0285+105.8542/\nHuế,+16.4690+107.5790/\n"


@pytest.fixture
def add(desk, tmp_path):
    """Adds a table as QGIS does, and says whether points were offered."""
    desk.offered, desk.opened = [], []

    def offer(table, field):
        desk.offered.append(field)
        opened = lambda *file: desk.opened.append(file)  # noqa: E731
        PointsOffer(table, field, desk.choices, desk.jobs, opened).show()

    def add_table(text, name="a.csv", *, provider="ogr", listed=True):
        path, before = tmp_path / name, len(desk.offered)
        path.write_text(text, "utf-8")
        source = str(path) if provider == "ogr" else f"{path.as_uri()}?type=csv&geomType=none"
        QgsProject.instance().addMapLayer(QgsVectorLayer(source, path.stem, provider), listed)
        QTest.qWait(10)
        return len(desk.offered) > before

    watcher = TableWatcher(offer)
    yield add_table
    watcher.unload()


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
def test_one_click_makes_points_of_a_table_of_strings(desk, add, provider):
    assert add(STRINGS, "các điểm.csv", provider=provider)
    assert desk.notice == "The table “các điểm” has coordinates in its field “at”."
    desk.press("Make points")
    desk.wait(lambda: not desk.jobs.busy)
    (layer,) = QgsProject.instance().mapLayersByName("các điểm (points)")
    assert [(f["name"], f.geometry().asWkt(4)) for f in layer.getFeatures()] == [
        ("Hà Nội", "Point (105.8542 21.0285)"),
        ("Huế", "Point (107.579 16.469)"),
    ]
    assert len(desk.offered) == 1


def test_a_table_is_offered_once_and_not_when_its_project_opens(desk, add, tmp_path):
    assert add(STRINGS)
    assert not add(STRINGS)
    assert add(STRINGS, "b.csv")
    project, found = QgsProject.instance(), []
    project.write(str(tmp_path / "a.qgs"))
    project.clear()
    next_day = TableWatcher(lambda *table: found.append(table))
    project.read(str(tmp_path / "a.qgs"))
    QTest.qWait(10)
    next_day.unload()
    assert (len(project.mapLayers()), found) == (3, [])


def test_other_tables_get_no_offer(add):
    assert not add("name,phone,date\nAn,+84 24 3825 3536,2024-01-31\n")
    assert not add('WKT,at\n"POINT (105 21)",+21.0285+105.8542/\n', "spatial.csv")
    assert not add("at,iso_row,iso_problem\n+21.0285+105.8542/,2,x\n", "rejected.csv")
    assert not add(STRINGS, "unlisted.csv", listed=False)


def test_the_offer_is_turned_off_in_the_bar_and_on_again_in_the_options(desk, add):
    add(STRINGS)
    desk.press("Stop offering")
    assert not add(STRINGS, "b.csv")
    page = OptionsPage(desk.choices)
    page.offer_points.click()
    page.apply()
    assert add(STRINGS, "c.csv")


@pytest.mark.parametrize(
    "text",
    [
        "Hà Nội,+21.0285+105.8542/\nHuế,+16.4690+107.5790/\nVinh,+18.6796+105.6813/\n",
        "name,at\na,X=1192000.5 Y=602000.25\nb,X=1192020.5 Y=602030.25\n",
    ],
    ids=["a point taken for the header", "grid numbers"],
)
def test_a_table_that_needs_more_than_a_click_opens_in_the_import_dialog(desk, add, tmp_path, text):
    assert add(text)
    desk.press("Make points")
    assert (desk.opened, desk.jobs.busy) == ([(str(tmp_path / "a.csv"), "")], False)


def test_a_removed_table_is_said_to_be_gone(desk, add):
    add(STRINGS)
    QgsProject.instance().removeAllMapLayers()
    desk.press("Make points")
    assert desk.notice == "The table, or its field, has been removed."

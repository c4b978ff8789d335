"""The options, the settings behind them, and the help."""

import pytest
from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QUrl

from iso6709_tools.plugin.host.settings import Settings
from iso6709_tools.ui.help import HelpWindow
from iso6709_tools.ui.options import OptionsPage
from support import EXAMPLE_REGISTER


def test_options_are_checked_and_remembered(desk):
    page = OptionsPage(desk.choices)
    page.vertical.choose("EPSG:4326")
    assert "not a vertical CRS" in page.status.text()
    desk.choose(page.vertical, "Hòn Dấu")
    page.form.resolution.stepBy(2)
    page.follow_scale.setChecked(True)
    page.register.setFilePath(EXAMPLE_REGISTER)
    page.apply()
    changes = {"vertical_crs": "EPSG:5727", "resolution": 1, "follow_scale": True}
    assert Settings.load() == Settings(register=EXAMPLE_REGISTER, **changes)


def test_spoiled_settings_give_way_to_the_defaults():
    for key, value in (("notation", "1983"), ("resolution", "fine"), ("angles", "x")):
        QgsSettings().setValue(f"iso6709_tools/{key}", value)
    assert Settings.load() == Settings()


FIRST_RELEASE = {**Settings()._asdict(), "notation": "2008"}


@pytest.mark.parametrize(
    ("stored", "notation"),
    [
        ({}, ""),
        (FIRST_RELEASE, "2008"),
        ({**FIRST_RELEASE, "notation": "human-2008"}, "human-2008"),
        ({"notation": "2008"}, "2008"),  # set by an administrator
    ],
)
def test_a_stored_notation_holds(stored, notation):
    for key, value in stored.items():
        QgsSettings().setValue(f"iso6709_tools/{key}", value)
    assert Settings.load().notation == notation


@pytest.mark.parametrize("notation", ["", "2008"])
def test_the_notation_that_is_saved_now_comes_back(notation):
    Settings(notation=notation).save()
    assert Settings.load().notation == notation


def test_help_shows_the_manual_and_follows_its_links(desk):
    window = HelpWindow()
    assert "Copy a point" in window.browser.toPlainText()
    window.follow(QUrl("vn2000.md"))
    assert "EPSG:6960" in window.browser.toPlainText()

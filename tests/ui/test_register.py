"""The register's windows."""

import shutil

import pytest
from qgis.PyQt.QtWidgets import QInputDialog

from iso6709_tools.plugin.register.lookup import open_register
from iso6709_tools.ui.register.dialog import RegisterDialog
from iso6709_tools.ui.register.entry_dialog import EntryDialog
from support import EXAMPLE_REGISTER


@pytest.fixture
def browser(desk, tmp_path):
    desk.choices.update(register=str(shutil.copy(EXAMPLE_REGISTER, tmp_path)))
    dialog = RegisterDialog(desk.choices, print)
    yield dialog
    dialog.deleteLater()


def select(browser, text):
    browser.search.setText(text)
    browser.view.setCurrentIndex(browser.model.index(0, 0))


def fill(browser, **values):
    form = next(form for form in browser.findChildren(EntryDialog) if form.isVisible())
    for key, value in values.items():
        form.fields[key.replace("_0", ".0")].setText(value)
    form.accept()
    return form


def test_the_register_is_searched_and_a_crs_chosen_for_writing(desk, browser):
    select(browser, "isogr 425")
    assert "International Terrestrial Reference Frame 2014" in browser.details.toPlainText()
    assert not browser.entry_buttons[0].isEnabled()
    select(browser, "khanh hoa 2025")
    browser.use_button.click()
    assert (desk.choices.settings.crs, desk.choices.settings.notation) == ("EPSG:9217", "2022")


def test_entries_are_added_clarified_superseded_and_retired(desk, browser, monkeypatch):
    def stored(name):
        return open_register(desk.choices.settings.register).entry(name)

    browser.add_button.click()
    form = fill(browser, id="us:zone", name="Zone", part_0="EPSG:9217", axis_order_0="2, 1")
    assert "source" in form.status.text()
    fill(browser, source="EPSG", scope="Cadastre", area="Khánh Hòa")
    assert stored("us:zone").definition == {"code": "EPSG:9217", "axis_order": [2, 1]}
    select(browser, "us:zone")
    browser.entry_buttons[0].click()
    fill(browser, scope="Survey")
    assert stored("us:zone").scope == "Survey"
    select(browser, "us:zone")
    browser.entry_buttons[1].click()
    fill(browser, axis_order_0="")
    assert stored("us:zone").successor == "us:zone (2)"
    select(browser, "us:zone2")
    monkeypatch.setattr(QInputDialog, "getText", lambda *_: ("unused", True))
    browser.entry_buttons[2].click()
    assert stored("us:zone (2)").status == "retired"


def test_a_transformation_keeps_its_numbers_through_the_form(desk, browser):
    select(browser, "Site to VN-2000")
    browser.entry_buttons[1].click()
    fill(browser, version="2")
    old, new = open_register(desk.choices.settings.register).contents.entries[-2:]
    assert new.definition == {**old.definition, "version": "2"}


def test_a_damaged_register_cannot_be_edited(desk, tmp_path):
    (tmp_path / "r.json").write_text("{")
    desk.choices.update(register=str(tmp_path / "r.json"))
    dialog = RegisterDialog(desk.choices, print)
    assert "cannot be read" in dialog.status.text()
    assert not dialog.add_button.isEnabled()

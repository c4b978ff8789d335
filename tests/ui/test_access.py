"""Every control can be reached by the keyboard, and has a name that a screen reader can say."""

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QComboBox,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QTextEdit,
    QWidget,
)

from iso6709_tools.plugin.register.lookup import Register
from iso6709_tools.ui.common.heights import Heights
from iso6709_tools.ui.common.heights_form import HeightsDialog
from iso6709_tools.ui.common.tasks import as_file
from iso6709_tools.ui.common.zone_picker import ZonePicker
from iso6709_tools.ui.exporting.dialog import ExportDialog
from iso6709_tools.ui.help import HelpWindow
from iso6709_tools.ui.mending.session import Session
from iso6709_tools.ui.mending.window import MendingWindow
from iso6709_tools.ui.options import OptionsPage
from iso6709_tools.ui.register.dialog import RegisterDialog
from iso6709_tools.ui.register.entry_dialog import EntryDialog
from iso6709_tools.ui.register.picker import CrsPicker
from support import make_layer

COMPOUND = (QAbstractItemView, QAbstractSpinBox, QComboBox, QLineEdit, QPlainTextEdit, QTextEdit)


def controls(parent):
    """Those that show, without the parts inside them."""
    for child in parent.children():
        if isinstance(child, QWidget) and child.isVisible() and child.isEnabled():
            if isinstance(child, (*COMPOUND, QAbstractButton)):
                yield child
            else:
                yield from controls(child)


def busy_panel(desk, _layer):
    desk.tool.start()
    desk.click(106, 21)
    desk.panel.input.setText("51.39, 35.69")
    return desk.panel


def rejected_rows(desk, _layer):
    imports = []
    desk.jobs.mender = lambda done: imports.append(done) or []
    text = "+21+105/\n22+105/\n23+105/\n+22+106/\n"
    desk.jobs.import_file("a", {"INPUT": as_file(text), "GEOMETRY": "polygons"})
    desk.wait(lambda: imports)
    return MendingWindow(Session(imports[0]))


def entry_form(tab, kind):
    form = EntryDialog(Register(), None, print)
    form.kinds.setCurrentIndex(tab)
    (form.crs_page.kind, form.transformation_page.method)[tab].setCurrentIndex(kind)
    return form


WINDOWS = {
    "rejected rows": rejected_rows,
    "register": lambda desk, _: RegisterDialog(desk.choices, print),
    "register's picker": lambda *_: CrsPicker(Register()),
    "register's components": lambda *_: entry_form(0, 0),
    "register's site grid": lambda *_: entry_form(0, 1),
    "register's datum shift": lambda *_: entry_form(1, 0),
    "register's similarity": lambda *_: entry_form(1, 1),
    "panel": busy_panel,
    "export": lambda desk, layer: ExportDialog(layer, desk.choices, desk.jobs),
    "heights": lambda desk, layer: HeightsDialog(layer, desk.choices, Heights(), None),
    "zones": lambda *_: ZonePicker(),
    "options": lambda desk, _: OptionsPage(desk.choices),
    "help": lambda *_: HelpWindow(),
}


@pytest.fixture(params=WINDOWS)
def window(request, desk):
    layer = make_layer("LineStringZ", "EPSG:4326", "", [("LineStringZ(106 21 1, 107 21 2)",)])
    window = WINDOWS[request.param](desk, QgsProject.instance().addMapLayer(layer))
    window.show()
    QTest.qWait(10)
    yield window
    window.hide()


def test_every_control_has_a_name(window):
    labelled = [label.buddy() for label in window.findChildren(QLabel)]
    nameless = [
        control
        for control in controls(window)
        if not (control.accessibleName() or control in labelled)
        and not (isinstance(control, QAbstractButton) and any(map(str.isalpha, control.text())))
    ]
    assert nameless == []


def test_tab_reaches_every_control(window):
    wanted, reached = list(controls(window)), []
    wanted[0].setFocus()
    for _ in range(200):
        reached.append(window.focusWidget())
        QTest.keyClick(window.focusWidget(), Qt.Key.Key_Tab)
    assert [(c, getattr(c, "text", str)()) for c in wanted if c not in reached] == []


def test_every_window_fits_a_small_laptop(window):
    assert window.width() <= 1366
    assert window.height() <= 768 - 100  # less the task bar and the title


def test_the_arrow_keys_pick_a_zone_while_typing(desk):
    picker = ZonePicker()
    picker.show()
    QTest.keyClicks(picker.search, "Bac Ninh")
    QTest.keyClick(picker.search, Qt.Key.Key_Down)
    assert picker.list.currentItem() is not None
    QTest.keyClick(picker.search, Qt.Key.Key_Return)
    assert picker.result() == ZonePicker.DialogCode.Accepted

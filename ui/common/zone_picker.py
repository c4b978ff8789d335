"""Finds a VN-2000 zone by its province or its meridian."""

from __future__ import annotations

from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtWidgets import (
    QDialog,
    QHeaderView,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ...plugin.crs import vn2000
from ...plugin.host.i18n import left_to_right, say, tr
from .widgets import WARNING_COLOUR, dialog_buttons, follow_language, named, rich, text_label

_NAME, _MERIDIAN, _CODE, _PERIOD = range(4)


class ZonePicker(QDialog):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("VN-2000 zone"))
        follow_language(self)
        self.search = named(QgsFilterLineEdit(), tr("Search"))
        self.search.setShowSearchIcon(True)
        self.search.setPlaceholderText(tr("Province or meridian, with or without diacritics"))
        self.list = named(QTreeWidget(), tr("VN-2000 zone"))
        self.list.setRootIsDecorated(False)
        self.list.setHeaderLabels([tr("Province"), tr("Central meridian"), "EPSG", tr("Period")])
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.caution = text_label()
        self._cautions: list[str] = []
        self._fill()
        advice = tr(
            "The meridians from July 2025 follow secondary accounts of Circular 24/2025, which is "
            "about administrative maps. Cadastral maps may keep the old ones. Check the meridian "
            "against your own documents."
        )
        buttons, self._choose = dialog_buttons(self, tr("Choose"))
        layout = QVBoxLayout(self)
        for widget in (self.search, self.list, self.caution, text_label(advice), buttons):
            layout.addWidget(widget)
        self.search.textChanged.connect(self._filter)
        self.list.currentItemChanged.connect(self._show_caution)
        self.list.itemActivated.connect(self.accept)
        self._filter("")
        self.search.installEventFilter(self)
        self.resize(660, 520)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The arrow keys move through the list while the user is typing."""
        if event.type() == QEvent.Type.KeyPress and event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.list.keyPressEvent(event)
            return True
        return bool(super().eventFilter(watched, event))

    @property
    def zone(self) -> tuple[str, str]:
        """The code, and a name that shows the meridian."""
        item = self.list.currentItem()
        return item.text(_CODE), item.data(_NAME, Qt.ItemDataRole.UserRole)

    def _fill(self) -> None:
        for province in sorted(vn2000.provinces(), key=lambda p: vn2000.search_key(p.name)):
            period = tr("from July 2025") if province.current else tr("before July 2025")
            if province.merged_into not in ("", province.name):
                period += ", " + tr("now in {province}").format(province=province.merged_into)
            note = vn2000.caution(province)
            caution = say(note) if note else ""
            if province.uncertain:
                period += f", {tr('uncertain')}"
                caution = tr("The sources disagree on this meridian.")
            self._add(province.name, province.meridian, province.code, period, caution)
        for (number, code), meridian in zip(vn2000.UTM_ZONES.items(), (105.0, 111.0)):
            self._add(f"UTM {number}N", meridian, code)
        for meridian, code in vn2000.zones().items():
            self._add("TM-3", meridian, code)

    def _add(
        self, name: str, meridian: float, code: str, period: str = "", caution: str = ""
    ) -> None:
        text = vn2000.meridian_text(meridian)
        item = QTreeWidgetItem(self.list, [name, left_to_right(text), code, period])
        item.setData(_NAME, Qt.ItemDataRole.UserRole, f"{name} {text}")
        self._cautions.append(caution)

    def _filter(self, text: str) -> None:
        key = vn2000.province_key(text)
        items = [self.list.topLevelItem(index) for index in range(self.list.topLevelItemCount())]

        def found_in(item: QTreeWidgetItem, *columns: int) -> bool:
            return any(key in vn2000.search_key(item.text(column)) for column in columns)

        for item in items:
            item.setHidden(not found_in(item, _NAME, _MERIDIAN, _CODE, _PERIOD))
        named = [item for item in items if found_in(item, _NAME, _MERIDIAN, _CODE)]
        # Where a name has two meridians, the user must choose.
        certain = len({item.text(_CODE) for item in named}) == 1
        self.list.setCurrentItem(named[-1] if certain else None)
        self._show_caution()

    def _show_caution(self) -> None:
        index = self.list.indexOfTopLevelItem(self.list.currentItem())
        self.caution.setText(rich(self._cautions[index] if index >= 0 else "", WARNING_COLOUR))
        self._choose.setEnabled(index >= 0)

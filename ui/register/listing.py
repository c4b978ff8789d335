"""The searchable list of all that an identifier can name."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt

from ...plugin.crs import vn2000
from ...plugin.crs.catalogue import listings
from ...plugin.crs.identifiers import isogr_codes
from ...plugin.host.i18n import tr
from ...plugin.register.lookup import Register
from ...plugin.reports.crs import province_label
from ...plugin.reports.register import word

OWN, PROVINCES, ISOGR, PROJ = "own", "provinces", "isogr", "proj"
_TOP = QModelIndex()


class Item(NamedTuple):
    identifier: str
    name: str
    status: str
    origin: str
    area: str = ""


class RegisterList(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self._built_in = _keyed(_built_in())
        self._own: list[tuple[Item, str]] = []
        self.items: list[Item] = []

    def set_register(self, register: Register) -> None:
        self._own = _keyed(
            [
                Item(e.id, e.name, word(e.status), OWN, " ".join((e.area, *e.aliases)))
                for e in register.contents.entries
            ]
        )

    def search(self, text: str, origin: str) -> None:
        keys = [vn2000.search_key(word) for word in text.split()]
        self.beginResetModel()
        self.items = [
            item
            for item, haystack in (*self._own, *self._built_in)
            if origin in ("", item.origin) and all(key in haystack for key in keys)
        ]
        self.endResetModel()

    def rowCount(self, parent: QModelIndex = _TOP) -> int:
        return 0 if parent.isValid() else len(self.items)

    def columnCount(self, _parent: QModelIndex = _TOP) -> int:
        return 3

    def data(self, index: QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        shown = role == Qt.ItemDataRole.DisplayRole
        return self.items[index.row()][index.column()] if shown else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        shown = role == Qt.ItemDataRole.DisplayRole and orientation == Qt.Orientation.Horizontal
        return (tr("Identifier"), tr("Name"), tr("Status"))[section] if shown else None


def _built_in() -> list[Item]:
    valid, known = word("valid"), listings()
    items = [
        Item(p.code, f"{province_label(p)}, VN-2000", valid, PROVINCES, p.merged_into)
        for p in sorted(vn2000.provinces(), key=lambda p: vn2000.search_key(p.name))
    ]
    for number, code in isogr_codes().items():
        if code in known:
            items.append(Item(number, f"{known[code].name} ({code})", valid, ISOGR))
        else:
            items.append(Item(number, code, tr("needs a newer QGIS"), ISOGR))
    deprecated = tr("deprecated")
    return items + [
        Item(crs.code, crs.name, deprecated if crs.deprecated else valid, PROJ, crs.area[:100])
        for crs in known.values()
    ]


def _keyed(items: list[Item]) -> list[tuple[Item, str]]:
    return [(i, vn2000.search_key(f"{i.identifier} {i.name} {i.area}")) for i in items]

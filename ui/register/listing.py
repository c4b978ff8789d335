"""The searchable list of all that an identifier can name."""

from __future__ import annotations

import re
import unicodedata
from functools import cache
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt

from ...plugin.crs import vn2000
from ...plugin.crs.catalogue import listings
from ...plugin.crs.identifiers import isogr_codes
from ...plugin.host.i18n import tr
from ...plugin.register import entries
from ...plugin.register.lookup import Register
from ...plugin.reports.crs import province_label
from ...plugin.reports.register import word

OWN, PROVINCES, ISOGR, PROJ = "own", "provinces", "isogr", "proj"
_TOP = QModelIndex()
_WORD = re.compile(r"\d+|[^\W\d_]+")
_DIACRITICS = re.compile("[\u0300-\u036f]")


class Item(NamedTuple):
    identifier: str
    name: str
    status: str
    origin: str
    area: str = ""


class _Searchable(NamedTuple):
    item: Item
    title: str  # the words of its identifier and name
    everything: str  # and of its area too


class RegisterList(QAbstractTableModel):
    def __init__(self, *, usable_only: bool = False) -> None:
        super().__init__()
        self._usable_only = usable_only
        self._own: list[_Searchable] = []
        self.items: list[Item] = []

    def set_register(self, register: Register) -> None:
        self._own = [
            _searchable(Item(e.id, e.name, word(e.status), OWN, " ".join((e.area, *e.aliases))))
            for e in register.contents.entries
            if not self._usable_only or (e.kind, e.status) == (entries.CRS, entries.VALID)
        ]

    def search(self, text: str, origin: str) -> None:
        """Each word that is typed must begin a word. Names with the whole phrase come first."""
        found = [one for one in (*self._own, *_built_in()) if origin in ("", one.item.origin)]
        for beginning in map(_beginning, text.split()):
            found = [one for one in found if beginning.search(one.everything)]
        phrase = _beginning(text)
        found.sort(
            key=lambda one: (not phrase.search(one.title), not phrase.search(one.everything))
        )
        self.beginResetModel()
        self.items = [one.item for one in found]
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


@cache
def _built_in() -> list[_Searchable]:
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
    items += [
        Item(crs.code, crs.name, deprecated if crs.deprecated else valid, PROJ, crs.area)
        for crs in known.values()
    ]
    return list(map(_searchable, items))


def _searchable(item: Item) -> _Searchable:
    title = _words(f"{item.identifier} {item.name}")
    return _Searchable(item, title, f"{title} |{_words(item.area)}")


def _words(text: str) -> str:
    """Each word and each number after a space, in lower case and without diacritics."""
    plain = unicodedata.normalize("NFKD", text.casefold().replace("đ", "d").replace("ð", "d"))
    return " " + " ".join(_WORD.findall(_DIACRITICS.sub("", plain)))


def _beginning(text: str) -> re.Pattern[str]:
    """Matches from the start of a word, and may run on into the next: hanoi finds Hà Nội."""
    return re.compile(" " + " ?".join(map(re.escape, _words(text).replace(" ", ""))))

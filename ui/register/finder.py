"""The search box and the list under it."""

from __future__ import annotations

from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtCore import QEvent, QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QHeaderView, QTreeView, QVBoxLayout, QWidget

from ...plugin.host.i18n import tr
from ...plugin.register.lookup import Register
from ..common.widgets import combo, named, row
from . import listing
from .listing import Item, RegisterList


class Finder(QWidget):
    """With ``usable_only``, it leaves out the user's transformations and withdrawn entries."""

    changed = pyqtSignal()

    def __init__(self, *, usable_only: bool = False) -> None:
        super().__init__()
        self.model = RegisterList(usable_only=usable_only)
        self.search = named(QgsFilterLineEdit(), tr("Search"))
        self.search.setShowSearchIcon(True)
        self.search.setPlaceholderText(tr("Code, name, province or area"))
        origins = [
            ("", tr("All")),
            (listing.OWN, tr("My register")),
            (listing.PROVINCES, tr("VN-2000 provinces")),
            (listing.ISOGR, "ISO Geodetic Registry"),
            (listing.PROJ, "EPSG, ESRI, IGNF…"),
        ]
        self.origin = named(combo(origins), tr("Part of the register"))
        self.view = named(QTreeView(rootIsDecorated=False, uniformRowHeights=True), tr("Entries"))
        self.view.setModel(self.model)
        self.view.header().setStretchLastSection(False)
        self.view.header().setSectionResizeMode(1, QHeaderView.ResizeMode.Stretch)
        self.view.setColumnWidth(0, 170)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(row(self.search, self.origin))
        layout.addWidget(self.view)
        self.search.textChanged.connect(self._search)
        self.origin.currentIndexChanged.connect(self._search)
        self.view.selectionModel().currentChanged.connect(self.changed)
        self.search.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The arrow keys move through the list while the user is typing."""
        if event.type() == QEvent.Type.KeyPress and event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.view.keyPressEvent(event)
            return True
        return bool(super().eventFilter(watched, event))

    @property
    def item(self) -> Item | None:
        index = self.view.currentIndex()
        return self.model.items[index.row()] if index.isValid() else None

    def set_register(self, register: Register) -> None:
        self.model.set_register(register)
        self._search()

    def select_own(self, identifier: str) -> None:
        """Show one of the user's entries, whatever was searched for."""
        self.search.clear()
        if self.origin.currentData() != listing.OWN:
            self.origin.setCurrentIndex(0)
        identifiers = [item.identifier for item in self.model.items]
        self.view.setCurrentIndex(self.model.index(identifiers.index(identifier), 0))

    def _search(self) -> None:
        self.model.search(self.search.text(), self.origin.currentData())
        self.changed.emit()

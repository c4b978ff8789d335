"""Browses the register, and edits the user's own entries."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QInputDialog,
    QSplitter,
    QTextBrowser,
    QTreeView,
    QVBoxLayout,
    QWidget,
)

from ...plugin.crs import problems
from ...plugin.host.i18n import explain, left_to_right, tr
from ...plugin.notation.messages import Iso6709Error
from ...plugin.register import entries, management
from ...plugin.register.entries import Contents, Entry
from ...plugin.register.lookup import Register, open_register
from ...plugin.reports.crs import describe_crs
from ...plugin.reports.page import Page, Status
from ...plugin.reports.register import describe_briefly, describe_entry
from ..common import labels
from ..common.choices import Choices
from ..common.widgets import (
    ERROR_COLOUR,
    button,
    combo,
    dialog_buttons,
    follow_language,
    rich,
    row,
    text_label,
)
from . import listing as register_list
from .entry_dialog import EntryDialog
from .listing import Item, RegisterList

_STYLE = (
    "h1 { font-size: x-large } h2 { font-size: large } h3 { font-size: medium } "
    "th { text-align: left; font-weight: normal; color: gray } td, th { padding: 2px 6px } "
    f".bad {{ color: {ERROR_COLOUR} }} .absent {{ color: gray; font-style: italic }}"
)


class RegisterDialog(QDialog):
    def __init__(
        self, choices: Choices, publish: Callable[[str], object], parent: QWidget | None = None
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Register of CRSs"))
        follow_language(self)
        self._choices, self._register = choices, Register()
        self.model = RegisterList()
        self.search = QgsFilterLineEdit()
        self.search.setShowSearchIcon(True)
        self.search.setPlaceholderText(tr("Code, name, province or area"))
        self.origin = combo(
            [
                ("", tr("All")),
                (register_list.OWN, tr("My register")),
                (register_list.PROVINCES, tr("VN-2000 provinces")),
                (register_list.ISOGR, "ISO Geodetic Registry"),
                (register_list.PROJ, "EPSG, ESRI, IGNF…"),
            ]
        )
        self.view = QTreeView(rootIsDecorated=False, uniformRowHeights=True)
        self.view.setModel(self.model)
        self.view.setColumnWidth(0, 170)
        self.view.setColumnWidth(1, 290)
        self.details = QTextBrowser(openLinks=False)
        self.details.document().setDefaultStyleSheet(_STYLE)
        self.status = text_label()
        self.add_button = button(tr("Add…"), self._add, "symbologyAdd")
        self.entry_buttons = (
            button(tr("Clarify…"), self._clarify),
            button(tr("Supersede…"), self._supersede),
            button(tr("Retire…"), self._retire),
        )
        self.publish_button = button(tr("Publish…"), lambda: publish(choices.settings.register))
        self.use_button = button(tr("Write strings in this CRS"), self._use)
        buttons, _ = dialog_buttons(self)
        buttons.addButton(self.use_button, QDialogButtonBox.ButtonRole.ActionRole)

        splitter = QSplitter()
        splitter.addWidget(self.view)
        splitter.addWidget(self.details)
        splitter.setSizes([560, 480])
        layout = QVBoxLayout(self)
        layout.addLayout(row(self.search, self.origin))
        layout.addWidget(splitter, 1)
        layout.addWidget(self.status)
        files = button(tr("Open or create…"), self._choose_file, "mActionFileOpen")
        layout.addLayout(row(files, self.add_button, *self.entry_buttons, self.publish_button))
        layout.addWidget(buttons)
        self.search.textChanged.connect(self._search)
        self.origin.currentIndexChanged.connect(self._search)
        self.view.selectionModel().currentChanged.connect(self._show)
        self._reload()
        self.resize(1060, 660)

    def change(self, edit: Callable[[Contents], Contents]) -> None:
        """Save a change to the user's file. Raises ``Iso6709Error``, and then saves nothing."""
        management.edit(Path(self._choices.settings.register), edit)
        self._choices.changed.emit()
        self._reload()

    def _reload(self) -> None:
        path = self._choices.settings.register
        text = rich(f"{tr('Register file')}: {left_to_right(path) if path else tr('none')}")
        try:
            self._register, usable = open_register(path), True
        except Iso6709Error as error:
            self._register, usable = Register(), False
            text = rich(explain(error.message), ERROR_COLOUR)
        self.status.setText(text)
        self.add_button.setEnabled(usable)
        self.publish_button.setEnabled(usable and bool(path))
        self.model.set_register(self._register)
        self._search()

    def _search(self) -> None:
        self.model.search(self.search.text(), self.origin.currentData())
        self._show()

    def _item(self) -> Item | None:
        index = self.view.currentIndex()
        return self.model.items[index.row()] if index.isValid() else None

    def _entry(self) -> Entry | None:
        item = self._item()
        return self._register.entry(item.identifier) if item else None

    def _show(self) -> None:
        item, entry = self._item(), self._entry()
        for widget in self.entry_buttons:
            widget.setEnabled(bool(entry and entry.status == entries.VALID))
        self.use_button.setEnabled(False)
        self.details.setHtml(self._describe(item, entry).body() if item else "")

    def _describe(self, item: Item, entry: Entry | None) -> Page:
        page = Page(item.name)
        if entry:
            describe_entry(page, entry)
            if entry.kind == entries.TRANSFORMATION:
                return page
        try:
            crs = self._register.resolve(item.identifier)
            self.use_button.setEnabled(crs.horizontal is not None)
            describe_briefly(page, crs)
            codec = self._choices.codec()
            return describe_crs(crs, codec.register, codec.transformer)[0]
        except Iso6709Error as error:
            kind = "absent" if error.message.kind is problems.NO_PYPROJ else "bad"
            page.paragraph(Status(explain(error.message), kind))
            return page

    def _use(self) -> None:
        if item := self._item():
            crs = self._register.resolve(item.identifier)
            settings = labels.in_crs(self._choices.settings, crs.code)
            if crs.ground.projected or crs.geocentric:
                settings = settings._replace(notation=labels.with_grid(settings.notation))
            self._choices.update(**settings._asdict())
            self.accept()

    def _choose_file(self) -> bool:
        path, _ = QFileDialog.getSaveFileName(
            self,
            tr("Register file"),
            self._choices.settings.register or "register.json",
            "JSON (*.json)",
            options=QFileDialog.Option.DontConfirmOverwrite,
        )
        if not path:
            return False
        try:
            if not Path(path).exists():
                management.edit(Path(path), lambda contents: contents)
        except Iso6709Error as error:
            self.status.setText(rich(explain(error.message), ERROR_COLOUR))
            return False
        self._choices.update(register=path)
        self._reload()
        return bool(self.add_button.isEnabled())

    def _add(self) -> None:
        if self._choices.settings.register or self._choose_file():
            self._edit(None, management.add)

    def _clarify(self) -> None:
        self._edit(self._entry(), management.clarify, locked=True)

    def _supersede(self) -> None:
        if old := self._entry():
            draft = old._replace(id=management.free_id(self._register.contents, old.id), aliases=())
            self._edit(draft, lambda c, new, note: management.supersede(c, old.id, new, note))

    def _retire(self) -> None:
        question = tr("Entries that depend on it are retired too. This is final. Reason:")
        entry = self._entry()
        note, agreed = QInputDialog.getText(self, tr("Retire…"), question)
        try:
            if entry and agreed:
                self.change(lambda contents: management.retire(contents, entry.id, note))
        except Iso6709Error as error:
            self.status.setText(rich(explain(error.message), ERROR_COLOUR))

    def _edit(
        self,
        entry: Entry | None,
        action: Callable[[Contents, Entry, str], Contents],
        *,
        locked: bool = False,
    ) -> None:
        def save(new: Entry, note: str) -> None:
            self.change(lambda contents: action(contents, new, note))

        dialog = EntryDialog(self._register, entry, save, self, locked=locked)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

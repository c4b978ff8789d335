"""Browses the register, and edits the user's own entries."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QInputDialog,
    QSplitter,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ...plugin.crs import problems
from ...plugin.host.i18n import left_to_right, tr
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
    QUIET_COLOUR,
    button,
    dialog_buttons,
    follow_language,
    legible,
    named,
    rich,
    row,
    text_label,
)
from ..common.wording import explain
from .entry_dialog import EntryDialog
from .finder import Finder
from .listing import Item


def _style() -> str:
    quiet, error = legible(QUIET_COLOUR), legible(ERROR_COLOUR)
    return (
        "h1 { font-size: x-large } h2 { font-size: large } h3 { font-size: medium } "
        f"th {{ text-align: left; font-weight: normal; color: {quiet} }} "
        "td, th { padding: 2px 6px } "
        f".bad {{ color: {error} }} .absent {{ color: {quiet}; font-style: italic }}"
    )


class RegisterDialog(QDialog):
    def __init__(
        self,
        choices: Choices,
        publish: Callable[[str], object],
        parent: QWidget | None = None,
        canvas: QgsMapCanvas | None = None,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Register of CRSs"))
        follow_language(self)
        self._choices, self._register, self._canvas = choices, Register(), canvas
        self.finder = Finder()
        self.view, self.model = self.finder.view, self.finder.model
        self.details = named(QTextBrowser(openLinks=False), tr("Description"))
        self.details.document().setDefaultStyleSheet(_style())
        self.status = text_label()
        self.add_button = button(tr("Add…"), self._add, "symbologyAdd")
        self.tie_button = button(tr("Tie…"), self._tie)
        self.tie_button.setToolTip(tr("Add a transformation from this CRS to a known one"))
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
        splitter.addWidget(self.finder)
        splitter.addWidget(self.details)
        splitter.setSizes([560, 480])
        layout = QVBoxLayout(self)
        layout.addWidget(splitter, 1)
        layout.addWidget(self.status)
        files = button(tr("Open or create…"), self._choose_file, "mActionFileOpen")
        changes = (self.add_button, self.tie_button, *self.entry_buttons)
        layout.addLayout(row(files, *changes, self.publish_button))
        layout.addWidget(buttons)
        self.finder.changed.connect(self._show)
        self.finder.search.setFocus()
        self._reload()
        self.resize(1100, 640)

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
        self.finder.set_register(self._register)

    def _entry(self) -> Entry | None:
        item = self.finder.item
        return self._register.entry(item.identifier) if item else None

    def _show(self) -> None:
        item, entry = self.finder.item, self._entry()
        for widget in self.entry_buttons:
            widget.setEnabled(bool(entry and entry.status == entries.VALID))
        self.use_button.setEnabled(False)
        self.tie_button.setEnabled(False)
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
            self.tie_button.setEnabled(bool(entry and management.draft_tie(self._register, entry)))
            describe_briefly(page, crs)
            codec = self._choices.codec()
            return describe_crs(crs, codec.register, codec.transformer)[0]
        except Iso6709Error as error:
            kind = "absent" if error.message.kind is problems.NO_PYPROJ else "bad"
            page.paragraph(Status(explain(error.message), kind))
            return page

    def _use(self) -> None:
        if item := self.finder.item:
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

    def _tie(self) -> None:
        if entry := self._entry():
            self._edit(management.draft_tie(self._register, entry), management.add)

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
            self.finder.select_own(new.id)

        dialog = EntryDialog(self._register, entry, save, self, locked=locked, canvas=self._canvas)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

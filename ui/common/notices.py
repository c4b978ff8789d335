"""What we say in QGIS's message bar. Users' text stays text there."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from qgis.core import Qgis
from qgis.gui import QgsMessageBar, QgsMessageBarItem
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QMessageBox

from ...plugin.host.i18n import explain, left_to_right, say, tr
from ...plugin.notation.messages import Iso6709Error, Message
from .widgets import button, copy, follow_language, rich

TITLE = "ISO 6709"
_LONGEST = 160

Action = tuple[str, Callable[[], object]]


class Notices:
    """A new notice replaces the last one, unless that one has buttons and may still be needed."""

    def __init__(self, bar: QgsMessageBar) -> None:
        self._bar = bar
        self._passing: QgsMessageBarItem | None = None
        self._lasting: list[QgsMessageBarItem] = []

    def show(
        self, text: str, level: Qgis.MessageLevel, actions: Sequence[Action] = ()
    ) -> QgsMessageBarItem:
        self._remove(self._passing)
        item = self._bar.createMessage(TITLE, rich(text))
        for label, slot in actions:
            item.layout().addWidget(button(label, slot))
        brief = level == Qgis.MessageLevel.Success and not actions
        self._bar.pushWidget(item, level, 0 if actions else 6 if brief else 20)
        self._passing = None if actions else item
        self._lasting = [old for old in self._lasting if not sip.isdeleted(old)]
        self._lasting += [item] if actions else []
        return item

    def report(
        self, text: str, warnings: Sequence[str] = (), actions: Sequence[Action] = ()
    ) -> None:
        """A result. A single warning is shown with it, and several are behind a button."""
        if len(warnings) > 1:
            actions = [*actions, (tr("Show warnings"), lambda: self._list(warnings))]
        level = Qgis.MessageLevel.Warning if warnings else Qgis.MessageLevel.Success
        self.show(f"{text} — {warnings[0]}" if len(warnings) == 1 else text, level, actions)

    def copied(self, text: str, warnings: Sequence[Message] = ()) -> None:
        """Copy a text, and show it."""
        copy(text)
        shown = text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…"
        line = tr("Copied {text}").format(text=left_to_right(shown))
        self.report(line, [" ".join(map(say, warnings))] if warnings else ())

    def warn(self, text: str, actions: Sequence[Action] = ()) -> None:
        self.show(text, Qgis.MessageLevel.Warning, actions)

    def fail(self, error: Iso6709Error | str) -> None:
        text = error if isinstance(error, str) else explain(error.message)
        self.show(text, Qgis.MessageLevel.Critical)

    def clear(self) -> None:
        for item in (self._passing, *self._lasting):
            self._remove(item)
        self._passing, self._lasting = None, []

    def _remove(self, item: QgsMessageBarItem | None) -> None:
        if item is not None and item in self._bar.items():
            self._bar.popWidget(item)

    def _list(self, warnings: Sequence[str]) -> None:
        box = QMessageBox(
            QMessageBox.Icon.Warning, TITLE, rich("\n\n".join(warnings)), parent=self._bar
        )
        follow_language(box)
        box.finished.connect(box.deleteLater)
        box.open()

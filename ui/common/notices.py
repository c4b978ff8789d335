"""What we say in QGIS's message bar. Users' text stays text there."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial

from qgis.core import Qgis
from qgis.gui import QgsMessageBar, QgsMessageBarItem
from qgis.PyQt.QtCore import QObject, QSizeF, Qt
from qgis.PyQt.QtWidgets import QBoxLayout, QMessageBox, QTextBrowser, QWidget

from ...plugin.host.i18n import left_to_right, tr
from ...plugin.notation.messages import Iso6709Error, Message
from .widgets import button, copy, follow_language, rich
from .wording import explain, say

TITLE = "ISO 6709"
_LONGEST_STRING = 100
_LONGEST_WARNING = 240
_MOST_LINES = 6
_ROOM_FOR_BUTTONS = 850

Action = tuple[str, Callable[[], object]]


class Notices:
    """A new notice replaces the last one.

    Only one that is shown with ``keep``, such as the way to rejected rows, outlasts others. It
    goes when the next one of its kind comes.
    """

    def __init__(self, bar: QgsMessageBar) -> None:
        self._bar = bar
        self._passing: QgsMessageBarItem | None = None
        self._kept: QgsMessageBarItem | None = None

    @property
    def window(self) -> QWidget:
        return self._bar.window()

    def show(
        self,
        text: str,
        level: Qgis.MessageLevel,
        actions: Sequence[Action] = (),
        *,
        keep: bool = False,
    ) -> QgsMessageBarItem:
        self._remove(self._passing)
        if keep:
            self._remove(self._kept)
        item = self._bar.createMessage(TITLE, rich(text))
        # Side by side on a narrow map, the buttons would leave the text no room.
        narrow = self._width() < _ROOM_FOR_BUTTONS
        direction = QBoxLayout.Direction
        buttons = QBoxLayout(direction.TopToBottom if narrow else direction.LeftToRight)
        for label, slot in actions:
            buttons.addWidget(button(label, slot))
        item.layout().addLayout(buttons)
        # Unless the item holds them, the garbage collector undoes their connections.
        item.fitters = [_GrowWithText(browser) for browser in item.findChildren(QTextBrowser)]
        brief = level == Qgis.MessageLevel.Success
        self._bar.pushWidget(item, level, 0 if actions else 6 if brief else 20)
        self._passing, self._kept = (None, item) if keep else (item, self._kept)
        return item

    def report(
        self,
        text: str,
        warnings: Sequence[str] = (),
        actions: Sequence[Action] = (),
        *,
        keep: bool = False,
        warn: bool = False,
    ) -> None:
        """A result, after its first warnings. What does not fit is behind a button.

        With ``warn``, the result is itself no plain success.
        """
        warnings = list(dict.fromkeys(warnings))
        if not warnings:
            level = Qgis.MessageLevel.Warning if warn else Qgis.MessageLevel.Success
            self.show(text, level, actions, keep=keep)
            return
        shown = [_shortened(warnings[0], _LONGEST_WARNING)]
        if len("".join(warnings[:2])) <= _LONGEST_WARNING:
            shown = warnings[:2]
        if shown != warnings:
            label = tr("Warnings ({count})").format(count=len(warnings))
            actions = [*actions, (label, partial(self._list, warnings))]
        self.show("\n".join([*shown, text]).strip(), Qgis.MessageLevel.Warning, actions, keep=keep)

    def copied(
        self, text: str, warnings: Sequence[Message] = (), actions: Sequence[Action] = ()
    ) -> None:
        """Copy a text, and show it."""
        copy(text)
        lines = text.splitlines()
        if len(lines) > 1:
            result = tr("Lines copied: {count}.").format(count=len(lines))
        else:
            shown = left_to_right(_shortened(text, _LONGEST_STRING))
            result = tr("Copied {text}").format(text=shown)
        self.report(result, list(map(say, warnings)), actions)

    def warn(self, text: str, actions: Sequence[Action] = ()) -> None:
        self.show(text, Qgis.MessageLevel.Warning, actions)

    def fail(self, error: Iso6709Error | str, actions: Sequence[Action] = ()) -> None:
        text = error if isinstance(error, str) else explain(error.message)
        self.show(text, Qgis.MessageLevel.Critical, actions)

    def withdraw(self) -> None:
        """Take back the last notice, which is no longer true."""
        self._remove(self._passing)
        self._passing = None

    def clear(self) -> None:
        self.withdraw()
        self._remove(self._kept)
        self._kept = None

    def covered_height(self) -> int:
        """The pixels at the top of the map that the bar hides, once it is laid out."""
        item = self._bar.currentItem()
        if item is None:
            return 0
        holder = self._bar.parentWidget()
        # The width settles the text's height, and that settles the bar's.
        for widget in (holder, self._bar, item) * 2:
            if widget is not None and widget.layout() is not None:
                widget.layout().invalidate()
                widget.layout().activate()
        return int(self._bar.sizeHint().height())

    def _width(self) -> int:
        return int((self._bar.parentWidget() or self._bar).width())

    def _remove(self, item: QgsMessageBarItem | None) -> None:
        if item is not None and item in self._bar.items():
            self._bar.popWidget(item)

    def _list(self, warnings: Sequence[str]) -> None:
        box = QMessageBox(
            QMessageBox.Icon.Warning,
            TITLE,
            rich("\n\n".join(warnings)),
            parent=self.window,
        )
        box.setTextFormat(Qt.TextFormat.RichText)
        box.addButton(tr("Close"), QMessageBox.ButtonRole.RejectRole)
        follow_language(box)
        box.finished.connect(box.deleteLater)
        box.open()


def _shortened(text: str, length: int) -> str:
    return text if len(text) <= length else f"{text[:length]}…"


class _GrowWithText(QObject):
    """QGIS gives a message one line, and hides the rest behind a tiny scroll bar."""

    def __init__(self, browser: QTextBrowser) -> None:
        super().__init__(browser)
        self._browser, self._layout = browser, browser.document().documentLayout()
        self._layout.documentSizeChanged.connect(self._fit)

    def _fit(self, size: QSizeF) -> None:
        browser = self._browser
        tallest = (_MOST_LINES + 1) * browser.fontMetrics().lineSpacing()
        needed = math.ceil(size.height()) + 2 * browser.frameWidth()
        # A scroll bar that came and went would change the width, and so the height again.
        policy = Qt.ScrollBarPolicy
        browser.setVerticalScrollBarPolicy(
            policy.ScrollBarAsNeeded if needed > tallest else policy.ScrollBarAlwaysOff
        )
        browser.setFixedHeight(min(needed, tallest))

"""Shows the manual that ships with the plugin, with no network and no browser."""

from __future__ import annotations

import re

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QImage, QTextCursor, QTextDocument
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser, QVBoxLayout, QWidget

from ..plugin.host.i18n import language, tr
from ..plugin.host.resources import ROOT
from .common.widgets import button, dialog_buttons, keep_left_to_right, named

_PICTURE_WIDTH = 780


def anchor(heading: str) -> str:
    """The name by which a link leads to a heading, as on GitHub."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


class _Browser(QTextBrowser):
    def loadResource(self, kind: int, url: QUrl) -> object:
        if kind != QTextDocument.ResourceType.ImageResource:
            return super().loadResource(kind, url)
        image = QImage(self.source().resolved(url).toLocalFile())
        smooth = Qt.TransformationMode.SmoothTransformation
        return image.scaledToWidth(min(image.width(), _PICTURE_WIDTH), smooth)

    def open_page(self, url: QUrl) -> None:
        """Qt gives Markdown headings no anchors, so a heading is found by its words."""
        self.setSource(url)
        block = self.document().begin()
        while url.hasFragment() and block.isValid():
            if block.blockFormat().headingLevel() and anchor(block.text()) == url.fragment():
                self.moveCursor(QTextCursor.MoveOperation.End)  # so that it ends up at the top
                self.setTextCursor(QTextCursor(block))
                return
            block = block.next()


class HelpWindow(QDialog):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(f"ISO 6709 Tools: {tr('Help')}")
        self.browser = keep_left_to_right(named(_Browser(openLinks=False), tr("Help")))
        self.browser.anchorClicked.connect(self.follow)
        buttons, _ = dialog_buttons(self)
        for label, slot in ((tr("Back"), self.browser.backward), (tr("Contents"), self._contents)):
            buttons.addButton(button(label, slot), QDialogButtonBox.ButtonRole.ActionRole)
        layout = QVBoxLayout(self)
        layout.addWidget(self.browser)
        layout.addWidget(buttons)
        page = "bat-dau-nhanh.md" if language() == "vi" else "guide.md"
        self.follow(QUrl.fromLocalFile(str(ROOT / "docs" / page)))
        self.resize(860, 640)

    def follow(self, link: QUrl) -> None:
        url = self.browser.source().resolved(link)
        if url.isLocalFile() and url.path().endswith(".md"):
            self.browser.open_page(url)
        else:
            QDesktopServices.openUrl(url)

    def _contents(self) -> None:
        self.follow(QUrl.fromLocalFile(str(ROOT / "README.md")))

"""The export dialog's page for a string for each feature."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtGui import QFontDatabase
from qgis.PyQt.QtWidgets import QPlainTextEdit

from ...plugin.codec import Codec
from ...plugin.host.i18n import tr
from ...plugin.notation.messages import Message
from ..common.choices import Choices
from ..common.notices import Action, Notices
from ..common.tasks import Outcome, Results
from ..common.widgets import keep_left_to_right, named
from .copying import copy_strings
from .selection import Selection

_PREVIEWED = 30
_LONGEST = 1000


class StringsPage(QPlainTextEdit):
    ALGORITHM = "iso6709:exportfile"

    def __init__(self) -> None:
        super().__init__(readOnly=True, tabChangesFocus=True)
        self.title = tr("Strings")
        self.formats = {".xlsx": "Excel", ".csv": "CSV", ".txt": tr("Strings only"), ".xml": "XML"}
        self.copy_hint = tr("Copy the strings, one to a line")
        keep_left_to_right(named(self, tr("Preview")))
        self.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))

    def adapt(self, selection: Selection, _codec: Codec) -> Selection:
        return selection

    def preview(self, selection: Selection, codec: Codec) -> list[Message]:
        """Gives the causes for which features are left out. Raises ``Iso6709Error``."""
        results = list(selection.strings(codec, _PREVIEWED))
        lines = [result[:_LONGEST] for result in results if isinstance(result, str)]
        self.setPlainText("\n".join(lines + ["…"] * (selection.size > _PREVIEWED)))
        return [result for result in results if isinstance(result, Message)]

    def file_name(self, layer_name: str) -> str:
        return layer_name

    def copy_all(self, selection: Selection, choices: Choices, notices: Notices) -> None:
        copy_strings(selection, choices, notices)

    def outputs(self, path: Path) -> Results:
        return {"OUTPUT": str(path)}

    @staticmethod
    def result(outcome: Outcome, path: Path) -> tuple[str, list[Action]]:
        results = outcome.results
        text = tr("Rows written to {file}: {done}. Rows rejected: {rejected}.").format(
            file=path.name, done=results["EXPORTED_COUNT"], rejected=results["REJECTED_COUNT"]
        )
        return text, []

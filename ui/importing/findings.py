"""Says what was decided of a table, or what must still be asked, with buttons for the answers."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from qgis.PyQt.QtWidgets import QFrame, QHBoxLayout, QPushButton, QTextBrowser, QVBoxLayout, QWidget

from ...plugin.host.i18n import tr
from ...plugin.reading.preview import Preview
from ...plugin.reading.shapes import Geometry
from ...plugin.reading.sketch import Sketch
from ..common.notices import Action
from ..common.widgets import ERROR_COLOUR, WARNING_COLOUR, button, named, rich
from .words import explain, say

_LINES = 5
_MOST_WARNINGS = 5


class Findings(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.text = named(QTextBrowser(), tr("What was found"))
        self.text.setFrameShape(QFrame.Shape.NoFrame)
        self.text.setStyleSheet("background: transparent")
        self.text.document().setDocumentMargin(0)
        self.text.setFixedHeight(_LINES * self.fontMetrics().lineSpacing() + 4)
        self.buttons: list[QPushButton] = []
        self._slots: list[Callable[[], object]] = []
        self._row = QHBoxLayout()
        self._row.addStretch()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.text)
        layout.addLayout(self._row)

    def tell(self, text: str, colour: str = "") -> None:
        self.text.setHtml(rich(text, colour))
        self.offer([])

    def describe(self, preview: Preview, sketch: Sketch | None) -> None:
        """What stops the import comes first, then the count, the warnings and the reasons."""
        problem = preview.problem or (sketch.problem if sketch else None)
        lines = []
        if problem:
            is_question = preview.needs_order or preview.decision.needs_crs
            lines.append(f"<b>{rich(explain(problem), '' if is_question else ERROR_COLOUR)}</b>")
        elif sketch:
            lines.append(f"<b>{rich(_counts(sketch))}</b>")
        notes = [*preview.notes, *(sketch.warnings[:_MOST_WARNINGS] if sketch else ())]
        lines += [rich(say(note), WARNING_COLOUR) for note in notes if note.kind.warns]
        lines.append(rich(" ".join(say(note) for note in notes if not note.kind.warns)))
        if sketch and sketch.geometry is Geometry.POINTS and sketch.group_by:
            hint = tr("To join the points by {name}, choose Lines or Polygons.")
            lines.append(rich(hint.format(name=sketch.group_by)))
        self.text.setHtml("".join(f"<div>{line}</div>" for line in lines))

    def offer(self, actions: Sequence[Action]) -> None:
        """The same buttons serve again, so that the keyboard keeps its place."""
        for old in self.buttons[len(actions) :]:
            old.hide()
        self._slots = [slot for _, slot in actions]
        for index, (label, _) in enumerate(actions):
            if index == len(self.buttons):
                self._add_button()
            self.buttons[index].setText(label.replace("&", "&&"))
            self.buttons[index].show()

    def _add_button(self) -> None:
        index = len(self.buttons)
        new = button("", lambda: self._slots[index]())
        self._row.insertWidget(index, new)
        QWidget.setTabOrder(self.buttons[-1] if self.buttons else self.text, new)
        self.buttons.append(new)


def _counts(sketch: Sketch) -> str:
    made = {
        Geometry.POINTS: tr("Points: {count}."),
        Geometry.LINES: tr("Lines: {count}."),
        Geometry.POLYGONS: tr("Polygons: {count}."),
    }
    parts = [made[sketch.geometry].format(count=sketch.features)]
    if sketch.rejected:
        rejected = tr("Rejected rows: {count}. You can mend them after importing.")
        parts.append(rejected.format(count=len(sketch.rejected)))
    if not sketch.whole:
        parts.append(
            tr("Only the first {count} rows are counted and drawn here.").format(count=sketch.rows)
        )
    return " ".join(parts)

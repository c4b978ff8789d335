"""Chooses a file or takes pasted lines, and shows what importing would give."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialog,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from ...plugin.files import TableOptions
from ...plugin.host.i18n import tr
from ...plugin.notation.arrangement import Order
from ...plugin.notation.messages import Iso6709Error
from ...plugin.reading.preview import Preview, Roles
from ...plugin.reading.shapes import Geometry
from ...plugin.reading.sketch import Wishes
from ..common.choices import Choices
from ..common.notices import Action
from ..common.tasks import Jobs
from ..common.widgets import ERROR_COLOUR, button, delay, dialog_buttons, follow_language
from .background import Background
from .crs_question import CrsQuestion
from .findings import Findings
from .more_options import MoreOptions
from .preview_table import PreviewTable
from .request import Previewed, Request, look_at
from .shape_choice import ShapeChoice
from .small_map import Drawing, SmallMap
from .sources import Sources
from .words import explain

_GRIDS_BESIDE = 2  # as many as fit beside other buttons


class ImportDialog(QDialog):
    def __init__(self, choices: Choices, jobs: Jobs, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import ISO 6709 strings"))
        follow_language(self)
        self._choices, self._jobs, self._background = choices, jobs, Background()
        self._timer = delay(self, 150, self._start_preview)
        self._columns = TableOptions()  # the user's roles and order
        self._shown: Previewed | None = None
        self.sources, self.more = Sources(), MoreOptions()
        self.file = self.sources.file
        self.table, self.map, self.findings = PreviewTable(), SmallMap(), Findings()
        self.crs, self.shapes = CrsQuestion(choices, self), ShapeChoice()
        self.zone_button = button(tr("VN-2000 zone…"), self.crs.pick_zone)
        self.show_more = QCheckBox(tr("More options"))
        self._lay_out()
        self._connect()
        # A child that took a drop would keep it from the dialog.
        for child in self.findChildren(QWidget):
            child.setAcceptDrops(False)
        self.setAcceptDrops(True)
        self._start_preview()
        self.file.lineEdit().setFocus()
        self.resize(1100, 660)

    @property
    def busy(self) -> bool:
        return self._timer.isActive() or self._background.busy

    def open_file(self, path: str, sheet: str = "") -> None:
        self.sources.open_file(path)
        self.more.start_afresh(sheet)

    def accept(self) -> None:
        if self._shown and self.import_button.isEnabled():
            parameters = {
                **self._shown.request.parameters(),
                "DETAILS": self.more.details.isChecked(),
            }
            self.crs.remember_grid()
            self._jobs.import_file(self.sources.name, parameters)
            super().accept()

    def done(self, result: int) -> None:
        self._timer.stop()
        self._background.stop()
        super().done(result)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if self.sources.can_take(event.mimeData()):
            event.setDropAction(Qt.DropAction.CopyAction)  # A move would delete the user's file.
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        self.sources.take(event.mimeData())
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()

    def _lay_out(self) -> None:
        self._sheet_label = QLabel(tr("Sheet"))
        self._sheet_label.setBuddy(self.more.sheet)
        heading = QHBoxLayout()
        heading.addWidget(QLabel(tr("Roles of the columns: click a heading to change one.")), 1)
        heading.addWidget(self._sheet_label)
        heading.addWidget(self.more.sheet)
        left = QWidget()
        column = QVBoxLayout(left)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(heading)
        column.addWidget(self.table, 1)
        column.addWidget(self.findings)
        splitter = QSplitter()
        splitter.setChildrenCollapsible(False)
        splitter.addWidget(left)
        splitter.addWidget(self.map)
        splitter.setSizes([760, 320])
        crs_row = QHBoxLayout()
        crs_row.addWidget(self.crs.widget, 1)
        crs_row.addWidget(self.zone_button)
        form = QFormLayout()
        form.addRow(tr("CRS of the coordinates"), crs_row)
        form.addRow(tr("Geometry"), self.shapes)
        layout = QVBoxLayout(self)
        layout.addWidget(self.sources)
        layout.addWidget(splitter, 1)
        layout.addLayout(form)
        layout.addWidget(self.more)
        last = QHBoxLayout()
        layout.addLayout(last)
        last.addWidget(self.show_more)
        buttons, self.import_button = dialog_buttons(self, tr("Import"))
        last.addWidget(buttons, 1)
        self.more.hide()

    def _connect(self) -> None:
        self.sources.replaced.connect(self._table_replaced)
        self.sources.edited.connect(self._changed)
        self.more.layout_changed.connect(self._layout_changed)
        for part in (self.more, self.crs, self.shapes):
            part.changed.connect(self._changed)
        self.show_more.toggled.connect(self.more.setVisible)
        self.table.roles_chosen.connect(self._give_roles)
        self.table.currentCellChanged.connect(lambda: self.map.mark(self.table.current_places))

    def _table_replaced(self) -> None:
        self.more.start_afresh()
        self.crs.forget_grid()
        self._layout_changed()

    def _layout_changed(self) -> None:
        self._shown, self.shapes.group_by = None, None
        self._use_columns(TableOptions())

    def _use_columns(self, options: TableOptions) -> None:
        self._columns = options
        self._changed()

    def _give_roles(self, roles: Roles) -> None:
        if self._shown is None:
            return
        try:
            self._use_columns(self._shown.preview.with_roles(roles))
        except Iso6709Error as error:
            self._changed()
            self._timer.stop()
            self.findings.tell(explain(error.message))
            self.map.draw(Drawing())

    def _changed(self) -> None:
        self.import_button.setEnabled(False)
        self._background.cancel()
        self._timer.start()

    def _start_preview(self) -> None:
        request = Request(
            self.sources.path(),
            self.more.applied_to(self._columns),
            self.crs.crs,
            Wishes(
                self.shapes.chosen,
                self.shapes.group_by,
                self.more.strict.isChecked(),
                self.more.target,
            ),
        )
        if not request.path:
            self._show_nothing(tr("Choose a file, or paste some lines."))
            return
        try:
            work = partial(look_at, self._choices.codec(), request)
        except Iso6709Error as error:
            self._show(error)
            return
        if self._shown is None:
            self.findings.tell(tr("Reading…"))
        self._background.start(tr("Preview"), work, self._show)

    def _show_nothing(self, text: str, colour: str = "") -> None:
        self._shown = None
        self.import_button.setEnabled(False)
        self.table.show_nothing()
        self.map.draw(Drawing())
        self.findings.tell(text, colour)
        self._show_sheets()

    def _show_sheets(self) -> None:
        for widget in (self._sheet_label, self.more.sheet):
            widget.setVisible(self.more.sheet.count() > 2 or self.more.sheet.currentIndex() > 0)

    def _show(self, outcome: Previewed | Iso6709Error | None) -> None:
        if outcome is None:
            self._show_nothing(tr("Cancelled."))
            self.findings.offer([(tr("Try again…"), self._changed)])
        elif isinstance(outcome, Iso6709Error):
            self._show_nothing(explain(outcome.message), ERROR_COLOUR)
            if self.more.may_answer(outcome.message):
                self.show_more.setChecked(True)
        elif outcome.preview.decision.arrangement.grid or not self._drop_stale_grid():
            self._show_preview(outcome)

    def _drop_stale_grid(self) -> bool:
        """The angles on one sheet are not on the datum of another sheet's grid."""
        return self._shown is None and self.crs.forget_grid()

    def _show_preview(self, shown: Previewed) -> None:
        self._shown = shown
        request, found, drawn = shown
        self.table.show_rows(found, dict(drawn.rejected) if drawn else {})
        self.more.show_detected(found.table)
        self._show_sheets()
        geometry = request.wishes.geometry or Geometry.POINTS
        self.shapes.show_choice(found.table.names, geometry, request.wishes.group_by or "")
        self.map.draw(Drawing(drawn.places, drawn.shapes) if drawn else Drawing())
        self.findings.describe(found, drawn)
        self.findings.offer(self._answers(found))
        self.import_button.setEnabled(drawn is not None and drawn.problem is None)

    def _answers(self, found: Preview) -> list[Action]:
        actions = self.crs.answers(found.decision)
        if found.decision.needs_crs:
            return [*actions, (tr("Find the zone by province…"), self.crs.pick_zone)]
        if found.needs_order:
            orders = {Order.NORTH_FIRST: tr("North first"), Order.EAST_FIRST: tr("East first")}
            ordering = [(orders[o], partial(self._use_columns, found.ordered(o))) for o in orders]
            return [*ordering, *actions[:_GRIDS_BESIDE]]
        if found.can_swap and not found.problem:
            swap = partial(self._use_columns, found.swapped())
            return [(tr("Swap north and east"), swap), *actions[:_GRIDS_BESIDE]]
        return actions

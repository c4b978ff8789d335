"""The export dialog's page for the corner table of lines and polygons."""

from __future__ import annotations

from functools import partial
from itertools import chain
from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QMimeData, Qt
from qgis.PyQt.QtGui import QTextCursor
from qgis.PyQt.QtWidgets import QApplication, QTextBrowser
from qgis.utils import OverrideCursor

from ...plugin.codec import Codec
from ...plugin.host.i18n import tr
from ...plugin.notation.messages import Iso6709Error, Message
from ...plugin.reports.corners import as_html, as_text
from ...plugin.writing.corners import CornerWriter, list_corners
from ...plugin.writing.corners.listings import CornerTable, Listing, Section
from ..common.choices import Choices
from ..common.notices import Action, Notices
from ..common.tasks import Outcome, Results
from ..common.widgets import named, rich
from ..common.wording import say, warnings_of
from .selection import Selection

_PREVIEWED_SHAPES = 5
_PREVIEWED_CORNERS = 60


class CornersPage(QTextBrowser):
    ALGORITHM = "iso6709:cornertable"

    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.title = tr("Corner table")
        self.formats = {".xlsx": "Excel", ".html": tr("Page to print"), ".csv": "CSV"}
        self.copy_hint = tr("Copy the table, to paste it into a document or a spreadsheet")
        named(self, tr("Preview"))
        self.setLineWrapMode(QTextBrowser.LineWrapMode.NoWrap)

    def adapt(self, selection: Selection, codec: Codec) -> Selection:
        """The table has a column for heights of no datum, wherever its strings leave them out."""
        if not selection.warnings:
            return selection
        naming = selection.writer(codec).naming(selection.crs(codec).crs, True)
        return selection._replace(keeps_bare_z=naming.target.vertical is None)

    def preview(self, selection: Selection, codec: Codec) -> list[Message]:
        """Gives the causes for which features are left out. Raises ``Iso6709Error``."""
        table = _table(selection, codec, _PREVIEWED_SHAPES)
        self.setHtml(as_html(table._replace(listings=list(map(_shortened, table.listings)))))
        if selection.size > _PREVIEWED_SHAPES:
            more = selection.size - _PREVIEWED_SHAPES
            self.append(rich(tr("Further shapes, not shown here: {count}").format(count=more)))
            self.moveCursor(QTextCursor.MoveOperation.Start)
        return [cause for _, cause in table.rejected]

    def file_name(self, layer_name: str) -> str:
        return tr("{layer} - corner table").format(layer=layer_name)

    def copy_all(self, selection: Selection, choices: Choices, notices: Notices) -> None:
        try:
            codec, contents = choices.codec(), QMimeData()
            with OverrideCursor(Qt.CursorShape.WaitCursor):
                table = _table(selection, codec)
                contents.setHtml(as_html(table))
                contents.setText(as_text(table))
            for number, cause in table.rejected:
                codec.tally.reject(number, cause)
            if not table.listings:
                raise Iso6709Error(codec.tally.first_cause())
        except Iso6709Error as error:
            notices.fail(error)
            return
        QApplication.clipboard().setMimeData(contents)
        text = tr("The corner table is copied. Paste it into a document or a spreadsheet.")
        if table.rejected:
            text += " " + tr("Features left out: {count}.").format(count=len(table.rejected))
        notices.report(text, [*map(say, selection.warnings), *warnings_of(codec.tally)])

    def outputs(self, path: Path) -> Results:
        return {"OUTPUT": "memory:", "FILE": str(path)}

    @staticmethod
    def result(outcome: Outcome, path: Path) -> tuple[str, list[Action]]:
        results, corners = outcome.results, outcome.take_layer("OUTPUT")
        corners.setName(path.stem)
        text = tr("Corners written to {file}: {count}.").format(
            file=path.name, count=results["EXPORTED_COUNT"]
        )
        if results["REJECTED_COUNT"]:
            text += " " + tr("Features left out: {count}.").format(count=results["REJECTED_COUNT"])
        return text, [(tr("Show corners"), partial(_add_once, [corners]))]


def _add_once(unadded: list[QgsVectorLayer]) -> None:
    QgsProject.instance().addMapLayers(unadded)
    unadded.clear()


def _table(selection: Selection, codec: Codec, limit: int | None = None) -> CornerTable:
    has_z = QgsWkbTypes.hasZ(selection.layer.wkbType()) and not selection.flattened
    corners = CornerWriter(selection.writer(codec), selection.crs(codec), has_z=has_z)
    return list_corners(corners, chain.from_iterable(selection.batches(limit)))


def _shortened(listing: Listing) -> Listing:
    sections, room = [], _PREVIEWED_CORNERS
    for title, rows in listing.sections:
        if len(rows) > room:
            sections.append(Section(title, [*rows[:room], ["…"] * len(listing.headings)]))
            break
        sections.append(Section(title, rows))
        room -= len(rows)
    return listing._replace(sections=sections)

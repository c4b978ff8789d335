"""The offer in the message bar, and what its buttons do."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from qgis.core import Qgis, QgsProject, QgsVectorLayer

from ...plugin.files.cell_patterns import looks_like_string
from ...plugin.host.i18n import tr
from ...plugin.host.settings import set_offers_points
from ...plugin.notation.messages import Iso6709Error
from ...plugin.reading.columns.fields import decide_field
from ..common.choices import Choices
from ..common.tasks import Jobs
from .watcher import file_of

_DATABASES = (".gpkg", ".sqlite", ".db", ".dbf", ".mdb", ".accdb")  # The dialog reads none.


class PointsOffer:
    def __init__(
        self,
        table: QgsVectorLayer,
        field: str,
        choices: Choices,
        jobs: Jobs,
        open_dialog: Callable[[str, str], object],
    ) -> None:
        """``open_dialog`` shows a file and its sheet in the import dialog."""
        self._identifier, self._name, self._field = table.id(), table.name(), field
        self._choices, self._jobs, self._open_dialog = choices, jobs, open_dialog

    def show(self) -> None:
        text = tr("The table “{layer}” has coordinates in its field “{field}”.")
        self._jobs.notices.show(
            text.format(layer=self._name, field=self._field),
            Qgis.MessageLevel.Info,
            [(tr("Make points"), self._accept), (tr("Stop offering"), self._turn_off)],
        )

    def _accept(self) -> None:
        notices, table = self._jobs.notices, QgsProject.instance().mapLayer(self._identifier)
        notices.withdraw()
        if table is None or table.fields().lookupField(self._field) < 0:
            notices.warn(tr("The table, or its field, has been removed."))
            return
        path, sheet = file_of(table)
        default_crs = self._choices.settings.default_crs
        parameters = {"INPUT": table, "FIELD": self._field, "DEFAULT_CRS": default_crs}
        if not self._needs_answers(table):
            self._jobs.import_field(tr("{layer} (points)").format(layer=table.name()), parameters)
        elif Path(path).suffix.lower() in _DATABASES:
            from qgis import processing

            processing.execAlgorithmDialog("iso6709:fieldtopoints", parameters)
        else:
            is_workbook = Path(path).suffix.lower() in (".xlsx", ".xls", ".ods")
            self._open_dialog(path, sheet if is_workbook else "")

    def _needs_answers(self, table: QgsVectorLayer) -> bool:
        """Whether a zone or an order is wanted, or QGIS has taken the first point for a header."""
        index = table.fields().lookupField(self._field)
        try:
            default = self._choices.codec().dated_crs(self._choices.settings.default_crs).crs
            decision = decide_field(table, index, None, default)
        except Iso6709Error:
            return True
        doubts = any(note.kind.warns for note in decision.notes)
        return doubts or looks_like_string(self._field) or not any(map(str.isalpha, self._field))

    def _turn_off(self) -> None:
        set_offers_points(offered=False)
        self._jobs.notices.report(
            tr("This will not be offered again. To have it back, see the plugin's options.")
        )

"""The CRS of coordinates that name none, and the likely answers for grid numbers."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsSettings
from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QToolButton, QWidget

from ...plugin.codec import CrsLike
from ...plugin.crs import vn2000
from ...plugin.crs.layers import DatedCrs
from ...plugin.crs.model import Crs
from ...plugin.host.i18n import left_to_right, tr
from ...plugin.host.settings import GROUP
from ...plugin.notation.messages import Iso6709Error
from ...plugin.reading.columns.decision import Decision
from ..common.choices import Choices
from ..common.notices import Action
from ..common.targets import is_survey_grid
from ..common.widgets import named
from ..common.zone_picker import ZonePicker

_MOST_ANSWERS, _LONGEST_NAME = 3, 32
_LAST_GRID = f"{GROUP}/import/grid"


def crs_widget(name: str) -> QgsProjectionSelectionWidget:
    widget = QgsProjectionSelectionWidget()
    named(widget.findChild(QComboBox), name).setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    named(widget.findChild(QToolButton), tr("Select a CRS"))
    widget.setFocusProxy(widget.findChild(QComboBox))
    return widget


def _short_name(crs: Crs) -> str:
    """A surveyor knows a VN-2000 zone by its meridian, and not as EPSG's "zone 482"."""
    for meridian, code in vn2000.zones().items():
        if code == crs.code:
            return f"VN-2000 / TM-3 {vn2000.meridian_text(meridian)}"
    name, half = crs.name, _LONGEST_NAME // 2  # The end of a name tells its zone.
    return name if len(name) <= _LONGEST_NAME else f"{name[:half]}…{name[-half:]}"


class CrsQuestion(QObject):
    changed = pyqtSignal()

    def __init__(self, choices: Choices, window: QWidget) -> None:
        super().__init__(window)
        self._choices, self._window = choices, window
        self.widget = crs_widget(tr("CRS of the coordinates"))
        self.widget.setToolTip(tr("A string or a header that names its own CRS keeps it."))
        self.widget.crsChanged.connect(self._chosen)
        self._is_grid = False  # whether the table in view has grid numbers
        self._for_grid = False  # whether the CRS was chosen for such a table
        self._usual = QgsCoordinateReferenceSystem()
        # The preview says what is wrong with the register, or that a CRS is needed.
        with suppress(Iso6709Error):
            self._usual = choices.codec().dated_crs(choices.settings.default_crs).qgis
        self.widget.setCrs(self._usual)

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        return self.widget.crs()

    def forget_grid(self) -> bool:
        """One table's zone must not place the next one's points. True if there was one."""
        had_one, self._is_grid = self._for_grid, False
        if had_one:
            self.widget.setCrs(self._usual)
        self._for_grid = False
        return had_one

    def remember_grid(self) -> None:
        if self._is_grid and self.crs.authid():
            QgsSettings().setValue(_LAST_GRID, self.crs.authid())

    def answers(self, decision: Decision) -> list[Action]:
        """Buttons for the grids that the table's numbers may be on, but the one in use."""
        self._is_grid = decision.arrangement.grid
        if not self._is_grid or decision.crs:
            return []
        found: dict[str, Action] = {}
        for label, dated in self._grids(decision):
            with suppress(Iso6709Error):  # A site's own grid is no CRS of QGIS's.
                if dated.qgis != self.crs:
                    text = label.format(crs=left_to_right(_short_name(dated.crs)))
                    found.setdefault(
                        dated.crs.label, (text, partial(self.widget.setCrs, dated.qgis))
                    )
        return list(found.values())[:_MOST_ANSWERS]

    def pick_zone(self) -> None:
        picker = ZonePicker(self._window)
        picker.accepted.connect(
            lambda: self.widget.setCrs(QgsCoordinateReferenceSystem(picker.zone[0]))
        )
        picker.finished.connect(picker.deleteLater)
        picker.open()

    def _grids(self, decision: Decision) -> Iterator[tuple[str, DatedCrs]]:
        """The likeliest first, so that the project's is always among the buttons."""
        suggested = [(tr("Suggested: {crs}"), DatedCrs(crs)) for crs in decision.offered]
        yield from suggested[:1]
        yield from self._if_grid(tr("Project: {crs}"), QgsProject.instance().crs())
        yield from suggested[1:]
        if decision.needs_crs:
            yield from self._if_grid(tr("Last used: {crs}"), QgsSettings().value(_LAST_GRID, ""))

    def _if_grid(self, label: str, wanted: CrsLike) -> list[tuple[str, DatedCrs]]:
        try:
            dated = self._choices.codec().dated_crs(wanted)
        except Iso6709Error:
            return []  # The project has no CRS, or no grid was ever used.
        return [(label, dated)] if is_survey_grid(dated.crs) else []

    def _chosen(self) -> None:
        self._for_grid = self._is_grid
        self.changed.emit()

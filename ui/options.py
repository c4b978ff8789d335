"""Our page in QGIS's options dialog."""

from __future__ import annotations

from qgis.gui import QgsFileWidget, QgsOptionsPageWidget
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QGroupBox,
    QLineEdit,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ..plugin.crs import WGS_84, vn2000
from ..plugin.crs.height_datums import height_datums
from ..plugin.host.i18n import tr
from ..plugin.host.settings import offers_points, set_offers_points
from ..plugin.notation.messages import Iso6709Error
from ..plugin.register.lookup import open_register, to_dated_crs, to_vertical
from .common.choices import Choices
from .common.format_form import FormatForm
from .common.heights import UNANSWERED
from .common.heights_form import DatumBox
from .common.widgets import ERROR_COLOUR, follow_language, keep_left_to_right, rich, text_label
from .common.wording import explain


class OptionsPage(QgsOptionsPageWidget):
    def __init__(self, choices: Choices, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        follow_language(self)
        self._choices = choices
        settings = choices.settings
        self.form = FormatForm(settings)
        unanswered = [(UNANSWERED, tr("Ask for each layer"))]
        self.vertical = DatumBox(
            choices, unanswered, [height_datums()[vn2000.HON_DAU]], settings.vertical_crs
        )
        self.vertical.setToolTip(
            tr("For layers that have not been given one, and only inside the datum's own area.")
        )
        self.form.form.addRow(tr("Datum of heights"), self.vertical)
        self.follow_scale = QCheckBox(tr("Resolution follows the map scale"))
        self.follow_scale.setChecked(settings.follow_scale)
        self.default_crs = keep_left_to_right(QLineEdit(settings.default_crs))
        self.default_crs.setPlaceholderText(WGS_84)
        self.register = QgsFileWidget()
        for part in (self.register.lineEdit(), *self.register.findChildren(QToolButton)):
            part.setAccessibleName(tr("Register file"))
        self.register.setFilter("JSON (*.json)")
        self.register.setFilePath(settings.register)
        self.offer_points = QCheckBox(tr("Offer to make points when a table of strings is added"))
        self.offer_points.setChecked(offers_points())
        self.status = text_label()

        writing = QGroupBox(tr("Write strings"))
        QVBoxLayout(writing).addWidget(self.form)
        writing.layout().addWidget(self.follow_scale)
        reading = QGroupBox(tr("Read strings"))
        QFormLayout(reading).addRow(tr("CRS of strings that name none"), self.default_crs)
        reading.layout().addRow(tr("Register file"), self.register)
        reading.layout().addRow(self.offer_points)
        hint = tr(
            "These choices apply to the map tool, the panel and copying. The export dialog starts "
            "from them, and remembers its own. Algorithms and expressions use only the register. "
            "Change the shortcuts under Settings, Keyboard Shortcuts."
        )
        layout = QVBoxLayout(self)
        for widget in (writing, reading, self.status, text_label(hint)):
            layout.addWidget(widget)
        layout.addStretch()
        for signal in (
            self.vertical.chosen,
            self.default_crs.textChanged,
            self.register.fileChanged,
        ):
            signal.connect(self._check)
        self._check()

    def apply(self) -> None:
        settings = self.form.settings._replace(
            follow_scale=self.follow_scale.isChecked(),
            vertical_crs=self.vertical.datum,
            default_crs=self.default_crs.text().strip() or WGS_84,
            register=self.register.filePath(),
        )
        self._choices.update(**settings._asdict())
        set_offers_points(offered=self.offer_points.isChecked())

    def _check(self) -> None:
        try:
            register = open_register(self.register.filePath())
            crs = to_dated_crs(self.default_crs.text().strip() or WGS_84, register).crs
            text = rich(f"{tr('CRS of strings that name none')}: {crs.ground.label}")
            if self.vertical.datum:
                to_vertical(self.vertical.datum, register)
        except Iso6709Error as error:
            text = rich(explain(error.message), ERROR_COLOUR)
        self.status.setText(text)

"""Features to a file of strings."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterFileDestination

from ..host.i18n import tr
from ..notation.messages import translatable
from . import parameters
from .base import Algorithm
from .writing_parameters import add_writing, add_z_units

if TYPE_CHECKING:
    from .run import Job, Run


def file_filter() -> str:
    return f"CSV (*.csv);;{tr('Strings only')} (*.txt);;Excel (*.xlsx);;XML (*.xml)"


class ExportFile(Algorithm):
    NAME = "exportfile"
    TITLE = translatable("Export to a file of ISO 6709 strings")
    GROUP = "write"
    HELP = translatable(
        "Writes each feature's attributes and ISO 6709 string to CSV or Excel, the strings alone "
        "to a .txt file, or coordinate tuples to XML.\n"
        "For a spreadsheet, choose .xlsx: in a CSV file, Excel takes a string that starts with a "
        "sign for a formula."
    )
    EXAMPLE = "name,iso6709\nHà Nội,+21.0285000+105.8542000CRSWGS_84/"

    def initAlgorithm(self, _configuration: Any = None) -> None:
        parameters.add_input(self, with_field=False)
        add_writing(self)
        label = tr("Keep attribute text from running as a formula")
        parameters.add_switch(self, "SAFE_TEXT", label, True, advanced=True)
        file = QgsProcessingParameterFileDestination("OUTPUT", tr("Output file"), file_filter())
        parameters.add(self, file)
        parameters.add_rejected(self, "EXPORTED_COUNT", tr("Written rows"))
        add_z_units(self)

    def make_job(self, run: Run) -> Job:
        from .jobs.exportfile import ExportJob

        return ExportJob(run)

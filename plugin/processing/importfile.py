"""A file of strings to points."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterFile

from ..host.i18n import tr
from ..notation.messages import translatable
from . import parameters
from .base import Algorithm

if TYPE_CHECKING:
    from .run import Job, Run


def file_filter() -> str:
    tables = tr("Tables, text and XML")
    return f"{tr('All files')} (*.*);;{tables} (*.csv *.tsv *.tab *.txt *.xlsx *.ods *.xml *.gml)"


class ImportFile(Algorithm):
    NAME = "importfile"
    TITLE = translatable("Import a file of strings")
    GROUP = "read"
    HELP = translatable(
        "Makes points from the ISO 6709 strings in a CSV, text, Excel, ODS or XML file. It finds "
        "the encoding, the separator and the column itself. Rows may mix notations and CRSs.\n"
        "A row that cannot be placed goes to the rejected rows with its cause."
    )
    EXAMPLE = "name,position\nHà Nội,+21.0285+105.8542CRSWGS_84/"

    def initAlgorithm(self, _configuration: Any = None) -> None:
        file = QgsProcessingParameterFile("INPUT", tr("Input file"), fileFilter=file_filter())
        parameters.add(self, file)
        hint = tr("Names or numbers, with commas between them. If empty, the column is found.")
        parameters.add_text(self, "COLUMNS", tr("Columns of strings"), hint=hint)
        for name, label, hint in (
            ("ENCODING", tr("Encoding"), "utf-8, utf-16, cp1258, cp1251, cp1256, cp1252…"),
            ("DELIMITER", tr("Separator"), "comma, semicolon, tab, bar, none"),
            ("SHEET", tr("Sheet"), ""),
        ):
            parameters.add_text(self, name, label, advanced=True, hint=hint)
        parameters.add_reading(self)

    def make_job(self, run: Run) -> Job:
        from .jobs.importfile import FileJob

        return FileJob(run)

"""A file of strings to points."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFile

from ..files import TableOptions, open_table
from ..i18n import tr
from ..notation.messages import translatable
from ..notation.parse import is_point
from . import parameters
from .reading import ReadingAlgorithm, Strings
from .run import Run
from .sinks import protect_input
from .table_strings import TableStrings


def file_filter() -> str:
    tables = tr("Tables, text and XML")
    return f"{tr('All files')} (*.*);;{tables} (*.csv *.tsv *.tab *.txt *.xlsx *.ods *.xml *.gml)"


class ImportFile(ReadingAlgorithm):
    NAME = "importfile"
    TITLE = translatable("Import a file of strings")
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

    def open(self, run: Run) -> Strings:
        path = run.value("File", "INPUT")
        protect_input(run, path)
        options = TableOptions(
            run.text("COLUMNS"),
            run.text("ENCODING"),
            run.value("String", "DELIMITER"),  # which may be a tab
            run.text("SHEET"),
        )
        return TableStrings(run, open_table(path, options, is_point, run.feedback.isCanceled))

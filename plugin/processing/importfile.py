"""A file of strings to points."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterFile

from ..host.i18n import tr
from ..notation.messages import translatable
from . import parameters
from .base import Algorithm
from .order_parameter import add_order
from .shape_parameters import add_shapes

if TYPE_CHECKING:
    from .run import Job, Run


def file_filter() -> str:
    tables = tr("Tables, text, XML and JSON")
    patterns = "*.csv *.tsv *.tab *.txt *.prn *.xlsx *.xls *.ods *.xml *.gml *.json *.jsonl"
    return f"{tr('All files')} (*.*);;{tables} ({patterns})"


class ImportFile(Algorithm):
    NAME = "importfile"
    TITLE = translatable("Import ISO 6709 strings or coordinates from a file")
    GROUP = "read"
    HELP = translatable(
        "Makes points from the coordinates in a CSV, text, .xlsx, .xls, .ods, XML, JSON or JSON "
        "Lines file. They may be ISO 6709 strings, everyday pairs, or separate columns such as a "
        "field book's X, Y and H. The columns and their order are found from the whole table, and "
        "the log says what was decided. Grid numbers need their CRS in DEFAULT_CRS.\n"
        "A row that cannot be placed goes to the rejected rows with its cause. GEOMETRY joins the "
        "points into lines or polygons."
    )
    EXAMPLE = "name,position\nHà Nội,+21.0285+105.8542CRSWGS_84/"

    def initAlgorithm(self, _configuration: Any = None) -> None:
        file = QgsProcessingParameterFile("INPUT", tr("Input file"), fileFilter=file_filter())
        parameters.add(self, file)
        hint = tr("Names or numbers, with commas between them. If empty, the column is found.")
        parameters.add_text(self, "COLUMNS", tr("Columns of strings"), hint=hint)
        for name, label, hint in (
            ("ENCODING", tr("Encoding"), "utf-8, utf-16, cp1258, cp1251, cp1256, cp1252…"),
            ("DELIMITER", tr("Separator"), "comma, semicolon, tab, bar, spaces, none"),
            ("SHEET", tr("Sheet"), ""),
        ):
            parameters.add_text(self, name, label, advanced=True, hint=hint)
        parameters.add_reading(self)
        hint = tr(
            "Names or numbers of the columns that together make one point, such as X,Y,H. "
            "If empty, they are found."
        )
        parameters.add_text(self, "COORDINATE_COLUMNS", tr("Columns of coordinates"), hint=hint)
        add_order(self)
        add_shapes(self, from_layer=False)

    def make_job(self, run: Run) -> Job:
        from .jobs.importfile import FileJob

        return FileJob(run)

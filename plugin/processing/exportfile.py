"""Features to a file of strings."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsFeature, QgsProcessingParameterFileDestination

from .. import problems
from ..compat import make_field, to_plain_rows
from ..files import XmlPoint, open_output
from ..i18n import tr
from ..notation.messages import Message, translatable
from ..writer import Result, Writer
from . import parameters
from .run import Run
from .sinks import extend_fields, finish
from .writing import Times, WritingAlgorithm


def file_filter() -> str:
    return f"CSV (*.csv);;{tr('Strings only')} (*.txt);;Excel (*.xlsx);;XML (*.xml)"


class ExportFile(WritingAlgorithm):
    NAME = "exportfile"
    TITLE = translatable("Export to a file of strings")
    HELP = translatable(
        "Writes each feature's attributes and ISO 6709 string to CSV or Excel, the strings alone "
        "to a .txt file, or coordinate tuples to XML.\n"
        "For a spreadsheet, choose .xlsx: in a CSV file, Excel takes a string that starts with a "
        "sign for a formula."
    )
    EXAMPLE = "name,iso6709\nHà Nội,+21.0285000+105.8542000CRSWGS_84/"

    def initAlgorithm(self, _configuration: Any = None) -> None:
        parameters.add_input(self, with_field=False)
        parameters.add_writing(self)
        label = tr("Keep attribute text from running as a formula")
        parameters.add_switch(self, "SAFE_TEXT", label, True, advanced=True)
        file = QgsProcessingParameterFileDestination("OUTPUT", tr("Output file"), file_filter())
        parameters.add(self, file)
        parameters.add_rejected(self, "EXPORTED_COUNT", tr("Written rows"))

    def write(self, writer: Writer, features: list[QgsFeature], times: Times | None) -> list[Any]:
        results = super().write(writer, features, times)
        return list(map(_xml_point, results)) if writer.style.xml else results

    def perform(self, run: Run) -> dict[str, Any]:
        path = Path(run.value("FileOutput", "OUTPUT"))
        style = self.style._replace(xml=path.suffix.lower() == ".xml")
        source, writer, rejected = self.begin(run, style)
        names = extend_fields(run, source.fields(), [make_field(self.field_name(run))]).names()
        with open_output(
            path, names, len(names) - 1, safe=run.value("Boolean", "SAFE_TEXT")
        ) as file:
            for features, texts in self.strings(run, source, writer, rejected):
                rows = to_plain_rows(list(map(QgsFeature.attributes, features)))
                for row, text in zip(rows, texts):
                    row.append(text)
                file.write(rows)
            if run.tally.rejected and not run.tally.done:
                rejected.close()
                raise problems.NOTHING_WRITTEN.error(problem=run.tally.first_cause())
            run.stop_if_cancelled()
        for note in file.notes:
            run.tally.note(note, 0)
        return finish(run, "EXPORTED_COUNT", str(path), rejected)


def _xml_point(result: Result) -> XmlPoint | Message:
    if isinstance(result, Message):
        return result
    tuples, _, names = zip(*(line.partition(" <") for line in result.split("\n")))
    return (
        XmlPoint(names[0][:-1], tuples) if len(set(names)) == 1 else problems.UNEVEN_HEIGHTS.note()
    )

"""Writes strings to a file, rather than to a layer."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsFeature

from ...files import Block, XmlPoint, open_output
from ...host.compat import attribute_columns, make_field, to_plain
from ...notation.messages import Message
from ...writing import problems
from ...writing.batch import Times
from ...writing.writer import Result, Writer
from ..outputs.sinks import extend_fields, finish
from ..run import Run
from .writing import WritingJob


class ExportJob(WritingJob):
    def write(self, writer: Writer, features: list[QgsFeature], times: Times) -> list[Any]:
        results = super().write(writer, features, times)
        return list(map(_xml_point, results)) if writer.text_format.xml else results

    def perform(self, run: Run) -> dict[str, Any]:
        path = Path(run.output_path("OUTPUT"))
        text_format = self.text_format._replace(xml=path.suffix.lower() == ".xml")
        source, writer, rejected = self.begin(run, text_format)
        names = extend_fields(run, source.fields(), [make_field(self.field_name(run))]).names()
        with open_output(path, names, len(names) - 1, safe=run.flag("SAFE_TEXT")) as file:
            for features, texts in self.strings(run, source, writer, rejected):
                file.write(Block([*map(to_plain, attribute_columns(features)), texts]))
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

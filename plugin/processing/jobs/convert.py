"""Writes strings from other strings, rather than from geometries."""

from __future__ import annotations

from qgis.core import QgsFeature, QgsProcessingContext

from ...host.compat import to_text
from ...notation.messages import Iso6709Error
from ...reading.reader import Reader
from ...writing.conversion import convert
from ...writing.writer import Result, Writer
from ..run import Run
from .writing import Times, WritingJob


class ConvertJob(WritingJob):
    def prepare_input(self, run: Run) -> None:
        default = run.dated_crs("DEFAULT_CRS", self.register)
        self._reader = Reader(self.register, default and default.crs)
        self._index = run.field_index("FIELD", run.source())

    def conclude(self, context: QgsProcessingContext) -> None:
        """The input need have no geometry, and so no frame to pass on."""

    def check(self, writer: Writer) -> None:
        if writer.target:
            writer.plan(writer.target, writer.target.geocentric)

    def write(
        self, writer: Writer, features: list[QgsFeature], times: Times | None
    ) -> list[Result]:
        results: list[Result] = []
        for feature, time in zip(features, times or [None] * len(features)):
            self.run.stop_if_cancelled()
            try:
                readings = self._reader.read(to_text(feature[self._index]))
                results.append(convert(writer, readings, time))
            except Iso6709Error as error:
                results.append(error.message)
                continue
            for note in (note for reading in readings for note in reading.tolerated):
                writer.tally.note(note)
        return results

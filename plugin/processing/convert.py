"""Rewrites a field of strings."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeature

from ..compat import to_text
from ..conversion import convert
from ..i18n import tr
from ..notation.messages import Iso6709Error, translatable
from ..reader import Reader
from ..writer import Result, Writer
from . import parameters
from .run import Run
from .writing import Times, WritingAlgorithm


class Convert(WritingAlgorithm):
    NAME = "convert"
    TITLE = translatable("Convert a field of strings")
    HELP = translatable(
        "Writes a field's strings anew, in another notation or CRS. It needs no geometry.\n"
        "Each string keeps its resolution, epoch and time unless you set them. The log warns of "
        "anything that the new notation cannot hold."
    )
    EXAMPLE = "+210142.6+1055115.1CRSWGS_84/ → 21°01'42.6\"N 105°51'15.1\"E <EPSG:4326>"

    def initAlgorithm(self, _configuration: Any = None) -> None:
        parameters.add_input(self, with_field=True)
        parameters.add_default_crs(self)
        parameters.add_writing(self, converting=True)
        parameters.add_sink(self, tr("Converted"), parameters.TABLE)
        parameters.add_rejected(self, "EXPORTED_COUNT", tr("Written rows"))

    def prepare_input(self, run: Run) -> None:
        default = run.frame("DEFAULT_CRS", self.transformer.register)
        self._reader = Reader(self.transformer.register, default and default.crs)
        self._index = run.field_index("FIELD", run.source())

    def check(self, writer: Writer) -> None:
        if writer.target:
            writer.plan(writer.target, writer.target.geocentric)

    def write(
        self, writer: Writer, features: list[QgsFeature], times: Times | None
    ) -> list[Result]:
        results: list[Result] = []
        for feature, time in zip(features, times or [None] * len(features)):
            try:
                readings = self._reader.read(to_text(feature[self._index]))
                results.append(convert(writer, readings, time))
            except Iso6709Error as error:
                results.append(error.message)
                continue
            for note in (note for reading in readings for note in reading.tolerated):
                writer.tally.note(note)
        return results

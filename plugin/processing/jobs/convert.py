"""Writes strings from other strings, rather than from geometries."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsFeature, QgsProcessingContext, QgsProcessingFeatureSource

from ...host.compat import to_text
from ...reading.columns.fields import decide_field
from ...reading.reader import Reader
from ...writing.batch import Times, pick
from ...writing.conversion import convert_alike
from ...writing.writer import Result, Writer
from ..run import Run
from .writing import WritingJob, field_values


class ConvertJob(WritingJob):
    def prepare_input(self, run: Run) -> None:
        default = run.dated_crs("DEFAULT_CRS", self.register)
        self._default = default and default.crs
        self._index = run.field_index("FIELD", run.source())

    def perform(self, run: Run) -> dict[str, Any]:
        decision = decide_field(run.source(), self._index, run.choice("ORDER"), self._default)
        for note in decision.notes:
            run.tally.note(note, 0)
        default = decision.crs or self._default
        self._reader = Reader(self.register, default, arrangement=decision.arrangement)
        self._decision = decision
        return super().perform(run)

    def conclude(self, context: QgsProcessingContext) -> None:
        """The input need have no geometry, and so no CRS to pass on."""

    def check(self, writer: Writer) -> None:
        if writer.target:
            writer.naming(writer.target, writer.target.geocentric)

    def batches(
        self, run: Run, source: QgsProcessingFeatureSource
    ) -> Iterator[tuple[range, list[QgsFeature]]]:
        return run.features(source, for_texts=True)

    def write(self, writer: Writer, features: list[QgsFeature], times: Times) -> list[Result]:
        texts = field_values(features, self._index)
        if set(map(type, texts)) != {str}:
            texts = list(map(to_text, texts))
        swapped = self._decision.swapped(texts, self._reader)
        for row in swapped:
            texts[row] = ""  # So that it leaves no notes in the log.
        results: list[Result] = [""] * len(texts)
        for alike in self._reader.group(texts, self.run.stop_if_cancelled):
            converted = convert_alike(writer, alike, pick(times, alike.rows))
            for row, result in zip(alike.rows, converted):
                results[row] = result
        for row, problem in swapped.items():
            results[row] = problem
        return results

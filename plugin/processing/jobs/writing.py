"""The course that the three algorithms that write strings share."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import repeat
from typing import Any

from qgis.core import QgsFeature, QgsProcessingContext, QgsProcessingFeatureSource

from ...crs.layers import DatedCrs
from ...host.compat import make_field
from ...notation.text_format import TextFormat
from ...register.lookup import to_vertical
from ...writing.batch import Times
from ...writing.geometries import write_geometries
from ...writing.times import times_of
from ...writing.writer import Result, Writer
from ..outputs import problems
from ..outputs.sinks import Sink, finish, rejection_fields, restore_crs, sift
from ..run import Job, Run


class WritingJob(Job):
    def __init__(self, run: Run) -> None:
        register = self.register = run.register()
        self.transformer = run.transformer(register)
        self.text_format = TextFormat.of(
            run.choice("NOTATION"),
            run.choice("ANGLES"),
            run.number("RESOLUTION"),
            run.choice("IDENTIFIER"),
            run.number("EPOCH"),
            run.choice("Z_UNITS"),
        )
        named = run.text("TARGET_NAME")
        self._target = (
            DatedCrs(register.resolve(named)) if named else run.dated_crs("TARGET_CRS", register)
        )
        vertical = run.text("VERTICAL_CRS")
        self._vertical = to_vertical(vertical, register) if vertical else None
        self._longest: int | None = None
        self._output = ""
        self.prepare_input(run)

    def prepare_input(self, run: Run) -> None:
        layer = run.layer()
        self._dated_crs = (
            DatedCrs.of(run.source().sourceCrs()) if layer is None else DatedCrs.of_layer(layer)
        )

    def check(self, writer: Writer) -> None:
        """Stop at once for a choice that would reject every row."""
        heights = bool(writer.target and writer.target.geocentric) or self._dated_crs.crs.geocentric
        writer.naming(self._dated_crs.crs, heights)

    def write(self, writer: Writer, features: list[QgsFeature], times: Times) -> list[Result]:
        return write_geometries(writer, self._dated_crs, map(QgsFeature.geometry, features), times)

    def field_name(self, run: Run) -> str:
        return run.text("FIELD_NAME").strip() or "iso6709"

    def batches(
        self, run: Run, source: QgsProcessingFeatureSource
    ) -> Iterator[tuple[range, list[QgsFeature]]]:
        """The features that are written together, with their row numbers."""
        return run.features(source)

    def strings(
        self, run: Run, source: QgsProcessingFeatureSource, writer: Writer, rejected: Sink
    ) -> Iterator[tuple[list[QgsFeature], list[str]]]:
        """Batches of the features that could be written, with their strings."""
        index = run.field_index("TIME_FIELD", source) if run.text("TIME_FIELD") else None
        for rows, features in self.batches(run, source):
            times, faults = times_of([] if index is None else field_values(features, index))
            results = self.write(writer, features, times)
            if writer.text_format.holds_time:
                for place, fault in faults.items():
                    results[place] = fault
            if self._longest:
                results = [_fitted(result, self._longest) for result in results]
            yield sift(run, rejected, rows, features, results)

    def begin(
        self, run: Run, text_format: TextFormat
    ) -> tuple[QgsProcessingFeatureSource, Writer, Sink]:
        self.run, source = run, run.source()
        writer = Writer(self.transformer, run.tally, text_format, self._target, self._vertical)
        self.check(writer)
        return source, writer, Sink.like(run, "REJECTED", source, rejection_fields())

    def perform(self, run: Run) -> dict[str, Any]:
        source, writer, rejected = self.begin(run, self.text_format)
        output = Sink.like(run, "OUTPUT", source, [make_field(self.field_name(run))])
        self._longest, self._output = output.destination.longest_text, output.id
        for features, texts in self.strings(run, source, writer, rejected):
            output.add_extended(features, texts)
        output.close()
        return finish(run, "EXPORTED_COUNT", output.id, rejected)

    def conclude(self, context: QgsProcessingContext) -> None:
        if self._output:
            restore_crs(context, self._output, self._dated_crs)


def field_values(features: list[QgsFeature], index: int) -> list[Any]:
    return list(map(QgsFeature.__getitem__, features, repeat(index)))


def _fitted(result: Result, limit: int) -> Result:
    """A string that is cut short may read as another place."""
    too_long = isinstance(result, str) and len(result.encode(errors="replace")) > limit
    return problems.TEXT_NOT_HELD.note(limit=limit) if too_long else result

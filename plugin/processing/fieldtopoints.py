"""A table's field of strings to points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import QgsFeatureRequest, QgsField

from ..compat import to_text
from ..notation.messages import translatable
from . import parameters
from .reading import SURVEY_SHARE, ReadingAlgorithm, Rows, Strings
from .run import Run
from .sinks import protect_input_layer


class FieldToPoints(ReadingAlgorithm):
    NAME = "fieldtopoints"
    TITLE = translatable("Points from a field of strings")
    HELP = translatable(
        "Makes points from the ISO 6709 strings in a field, and keeps the other fields. Rows may "
        "mix notations and CRSs. Each point of a sequence becomes a feature."
    )
    EXAMPLE = "+210142.6+1055115.1CRSVN-2000/\n+577056.367+1723242.320CRS2d<EPSG:5899>/"

    def initAlgorithm(self, _configuration: Any = None) -> None:
        parameters.add_input(self, with_field=True)
        parameters.add_reading(self)

    def prepare_run(self, run: Run) -> None:
        super().prepare_run(run)
        protect_input_layer(run)

    def open(self, run: Run) -> Strings:
        return _FieldStrings(run)


class _FieldStrings(Strings):
    def __init__(self, run: Run) -> None:
        self._run, self._source = run, run.source()
        self._index = run.field_index("FIELD", self._source)

    def texts(self) -> Iterator[Sequence[str]]:
        request = _without_geometry().setSubsetOfAttributes([self._index])
        for _, features in self._run.features(self._source, request, (0, SURVEY_SHARE)):
            yield [to_text(feature[self._index]) for feature in features]

    def fields(self, *, rejected: bool) -> tuple[list[QgsField], list[QgsField]]:
        return self._source.fields().toList(), []

    def rows(self) -> Iterator[Rows]:
        batches = self._run.features(self._source, _without_geometry(), (SURVEY_SHARE, 1))
        for numbers, features in batches:
            values = [feature.attributes() for feature in features]
            yield Rows(numbers, [to_text(row[self._index]) for row in values], values, values, {})


def _without_geometry() -> QgsFeatureRequest:
    return QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)

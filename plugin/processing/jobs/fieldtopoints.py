"""A layer's field as something to import."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from qgis.core import QgsFeatureRequest, QgsField

from ...files import Block
from ...host.compat import to_text
from ..outputs.destinations import protect_input_layer
from ..run import Run, attribute_columns
from .reading import FIRST_PASS_SHARE, ReadingJob, Rows, Strings

_SEVERAL = re.compile(r"[\r\n]|[/／]\s*[^\s/\w]|[/／]\s*[NSnsＮＳｎｓ]\.?\d")


class FieldJob(ReadingJob):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        protect_input_layer(run)

    def open(self, run: Run) -> Strings:
        return _FieldStrings(run)


class _FieldStrings(Strings):
    keeps_fid = True

    def __init__(self, run: Run) -> None:
        self._run, self._source = run, run.source()
        self._index = run.field_index("FIELD", self._source)

    def texts(self) -> Iterator[Sequence[str]]:
        request = _without_geometry().setSubsetOfAttributes([self._index])
        for _, features in self._run.features(self._source, request, (0, FIRST_PASS_SHARE)):
            texts = [to_text(feature[self._index]) for feature in features]
            # A row that may give several points cannot give them all its fid.
            self.keeps_fid = self.keeps_fid and not any(map(_SEVERAL.search, texts))
            yield texts

    def fields(self, *, rejected: bool) -> tuple[list[QgsField], list[QgsField]]:
        return self._source.fields().toList(), []

    def rows(self) -> Iterator[Rows]:
        batches = self._run.features(self._source, _without_geometry(), (FIRST_PASS_SHARE, 1))
        for numbers, features in batches:
            values = Block(attribute_columns(features))
            yield Rows(numbers, list(map(to_text, values.columns[self._index])), values, values, {})


def _without_geometry() -> QgsFeatureRequest:
    return QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)

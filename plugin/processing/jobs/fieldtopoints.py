"""A layer's field as something to import."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from qgis.core import QgsFeatureRequest, QgsField

from ...crs.model import Crs
from ...files import Block
from ...host.compat import attribute_columns, to_text
from ...reading.columns.fields import decide_field
from ...reading.reader import Reader
from ...register.lookup import Register
from ..run import Run
from .reading import FIRST_PASS_SHARE, ReadingJob, Rows, Strings

_SEVERAL = re.compile(r"[\r\n]|[/／]\s*[^\s/\w]|[/／]\s*[NSnsＮＳｎｓ]\.?\d")


class FieldJob(ReadingJob):
    def open(self, run: Run) -> Strings:
        return _FieldStrings(run, self.register, self.default.crs if self.default else None)


class _FieldStrings(Strings):
    keeps_fid = True

    def __init__(self, run: Run, register: Register, default: Crs | None) -> None:
        self._run, self._source = run, run.source()
        self._index = run.field_index("FIELD", self._source)
        self._decision = decide_field(self._source, self._index, run.choice("ORDER"), default)
        self.arrangement, self.crs = self._decision.arrangement, self._decision.crs
        self._reader = Reader(register, self.crs or default, arrangement=self.arrangement)
        for note in self._decision.notes:
            run.tally.note(note, 0)

    def texts(self) -> Iterator[Sequence[str]]:
        request = _without_geometry().setSubsetOfAttributes([self._index])
        batches = self._run.features(self._source, request, (0, FIRST_PASS_SHARE), for_texts=True)
        for _, features in batches:
            texts = [to_text(feature[self._index]) for feature in features]
            # A row that may give several points cannot give them all its fid.
            self.keeps_fid = self.keeps_fid and not any(map(_SEVERAL.search, texts))
            yield texts

    def fields(self, *, rejected: bool) -> tuple[list[QgsField], list[QgsField]]:
        return self._source.fields().toList(), []

    def rows(self) -> Iterator[Rows]:
        batches = self._run.features(
            self._source, _without_geometry(), (FIRST_PASS_SHARE, 1), for_texts=True
        )
        for numbers, features in batches:
            values = Block(attribute_columns(features))
            texts = list(map(to_text, values.columns[self._index]))
            yield Rows(numbers, texts, values, values, self._decision.swapped(texts, self._reader))


def _without_geometry() -> QgsFeatureRequest:
    return QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)

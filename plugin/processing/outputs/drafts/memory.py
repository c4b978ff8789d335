"""A layer in memory. It replaces nothing, and holds every value as it is given."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import QgsFeature, QgsProcessingUtils

from ....notation.messages import Message
from .. import problems
from .draft import FAST_INSERT, Draft

if TYPE_CHECKING:
    from ..delivery import Plan

_AT_ONCE = 250  # So few features stay in the processor's cache from one step to the next.


class MemoryDraft(Draft):
    def open(self) -> None:
        title = self.run.algorithm.parameterDefinition(self.name).description()
        name = self.id if self.id.startswith("memory:") else f"memory:{title}"
        context = self.run.context
        self._sink, self.id = QgsProcessingUtils.createFeatureSink(name, context, *self.schema)
        self._provider = context.getMapLayer(self.id).dataProvider()

    def add_rows(self, rows: Sequence[list[Any]], wkbs: Iterable[bytes]) -> None:
        shapes = list(wkbs)
        for start in range(0, len(rows), _AT_ONCE):
            super().add_rows(rows[start : start + _AT_ONCE], shapes[start : start + _AT_ONCE])

    def add(self, features: list[QgsFeature]) -> None:
        self.record.count += len(features)
        if not self._sink.addFeatures(features, FAST_INSERT):
            raise self.refusal(self._sink.lastError())

    def check(self) -> list[Message]:
        found = self._provider.featureCount()
        if found != self.record.count:
            raise problems.ROWS_LOST.error(count=self.record.count, found=found)
        return []

    def join(self, plan: Plan) -> None:
        """It is in its place already."""

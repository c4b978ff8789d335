"""Rows for "Append to Layer". They wait in memory, and are added in one step at the end."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import (
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureStore,
    QgsRemappingProxyFeatureSink,
)

from ....notation.messages import Message
from .. import formats, problems
from ..checks.layers import check_layer
from ..checks.record import Schema
from .draft import FAST_INSERT
from .files import FileDraft

if TYPE_CHECKING:
    from ..delivery import Plan


class AppendingDraft(FileDraft):
    """A database takes them in one transaction. Any other file is copied, and the copy checked."""

    def open(self) -> None:
        where, context = self.destination, self.run.context
        self._uri = where.text if where.provider == "ogr" else where.uri
        if where.provider != "ogr":
            self.id = f"{where.provider}://{where.uri}"
        with formats.opened(self._uri, where.provider) as layer:
            if not layer.isValid():
                raise problems.NOTHING_TO_APPEND_TO.error()
            target = Schema(layer.fields(), layer.wkbType(), layer.crs())
        self.record.schema = target
        mapping = where.definition.remappingDefinition()
        mapping.setSourceCrs(self.schema.crs)
        mapping.setDestinationFields(target.fields)
        mapping.setDestinationWkbType(target.geometry)
        mapping.setDestinationCrs(target.crs)
        expressions = QgsExpressionContext(context.expressionContext())
        expressions.setFields(self.schema.fields)
        self._mapper = QgsRemappingProxyFeatureSink(mapping, QgsFeatureStore())
        self._mapper.setExpressionContext(expressions)
        self._mapper.setTransformContext(context.transformContext())
        self._waiting: list[QgsFeature] = []

    def add(self, features: list[QgsFeature]) -> None:
        start = len(self._waiting)
        for feature in features:
            feature.setFields(self.schema.fields, False)
            mapped = self._mapper.remapFeature(feature)
            needs_shape = self.record.schema.is_spatial and feature.hasGeometry()
            if not mapped or (needs_shape and not all(map(QgsFeature.hasGeometry, mapped))):
                raise problems.SHAPE_LOST.error(row=len(self._waiting) + 1)
            self._waiting += mapped
        self.record.add(self._waiting[start:])

    def check(self) -> list[Message]:
        if self.destination.is_database:
            return []
        self.set_aside()
        self.copy_old_files()
        with self.watching_the_disk():
            self._older = self._append(self.address_of(self.aside.draft))
        return super().check()

    def read_back(self, file: Path) -> list[Message]:
        with formats.opened(self.address_of(file)) as layer:
            return check_layer(self.run, self.destination, self.record, layer, self._older)

    def join(self, plan: Plan) -> None:
        if self.destination.is_database:
            plan.commits.append(self._append_to_database)
        else:
            plan.replacements.append(self.aside)

    def _append_to_database(self) -> None:
        with self.explaining():
            self._append(self._uri)

    def _append(self, uri: str) -> int:
        """Give the number of rows that were there before."""
        with formats.opened(uri, self.destination.provider) as layer:
            if not layer.isValid():
                raise problems.NOTHING_TO_APPEND_TO.error()
            provider, older = layer.dataProvider(), int(layer.featureCount())
            if self._waiting and not provider.addFeatures(self._waiting, FAST_INSERT)[0]:
                raise self.refusal(" ".join(provider.errors()) or provider.lastError())
            return older

"""Adds mended rows to their layer, which is widened where it could not hold them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsDataProvider,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...plugin.crs.layers import remember_heights
from ...plugin.crs.model import Vertical
from ...plugin.host.compat import kind_of, make_field, to_python, to_qt
from ...plugin.host.tally import IN_ROW, Tally
from ...plugin.notation.messages import Kind, Message, translatable
from ...plugin.processing.jobs.imported_points import DETAIL_FIELDS, detail_columns
from ...plugin.processing.jobs.imported_shapes import shape_attributes
from ...plugin.reading.mending import Mended, Row
from ...plugin.reading.mending.values import typed

NOW_TEXT = Kind(
    "field-now-text",
    translatable("The field “{name}” now holds text, so that it can keep “{value}”."),
)
NOW_REAL = Kind(
    "field-now-real",
    translatable("The field “{name}” now holds decimal numbers, so that it can keep {value}."),
)
VALUE_NOT_HELD = Kind(
    "value-not-held",
    translatable(
        "The field “{name}” cannot hold “{value}”, and its type cannot change while the layer is "
        "in a file or being edited. Correct that cell."
    ),
)
HEIGHT_NOT_HELD = Kind(
    "height-not-held",
    translatable(
        "The layer has no heights, and cannot be given them while it is in a file or being "
        "edited. Take the height out of the row, or import the file again."
    ),
)
NOT_ADDED = Kind("rows-not-added", translatable("The layer did not take the rows. {reason}"))


class Joined(NamedTuple):
    rows: list[Row]
    features: int
    refusals: list[Message]  # why other rows that were ready are not among them


class _Record(NamedTuple):
    mended: Mended
    values: dict[int, Any]  # by the index of the layer's field
    wider: dict[int, str]  # the kinds that fields must have for these values

    @property
    def has_heights(self) -> bool:
        return any(geometry.constGet().is3D() for geometry in self.mended.geometries)


class Joiner:
    def __init__(
        self, layer: QgsVectorLayer, decimal_marks: Sequence[str], *, details: bool
    ) -> None:
        self._layer, self._marks, self._details = layer, dict(enumerate(decimal_marks)), details
        self._names = layer.fields().names()  # The user may add or delete fields later.

    def join(self, mended: Sequence[Mended], vertical: Vertical | None, tally: Tally) -> Joined:
        layer, refusals = self._layer, []
        if layer.providerType() == "memory" and not layer.isEditable():
            self._widen(list(map(self._record, mended)), vertical, tally)
        rows: list[Row] = []
        features: list[QgsFeature] = []
        for record in map(self._record, mended):
            if problem := self._misfit(record):
                refusals.append(IN_ROW.note(row=record.mended.rows[0].number, problem=problem))
            else:
                rows += record.mended.rows
                features += self._features(record)
        provider = layer.dataProvider()
        if layer.isEditable():
            added = layer.addFeatures(features)
        else:
            stored = provider.fields().count()  # without virtual and joined fields
            for feature in features:
                feature.resizeAttributes(stored)
            added, _ = provider.addFeatures(features)
        if features and not added:
            return Joined([], 0, [NOT_ADDED.note(reason=" ".join(provider.errors()[-1:]))])
        layer.updateExtents()
        layer.dataChanged.emit()  # An open attribute table listens for it.
        layer.triggerRepaint()
        return Joined(rows, len(features), refusals)

    def _field_index(self, column: int) -> int:
        """Where a column of the import now is, or -1. A saved layer may have gained a key."""
        fields = self._layer.fields()
        index = int(fields.lookupField(self._names[column]))
        is_renamed = column < fields.count() and fields.at(column).name() not in self._names
        return column if index < 0 and is_renamed and fields.count() == len(self._names) else index

    def _record(self, mended: Mended) -> _Record:
        row, fields = mended.rows[0], self._layer.fields()
        values, wider = {}, {}
        for column, cell in enumerate(row.cells):
            index = self._field_index(column)
            if index < 0:
                continue
            kind = kind_of(fields.at(index))
            if row.attributes and cell == row.given[column] and kind != "text":
                values[index] = row.attributes[column]
                continue
            value, needed = typed(cell, kind, self._marks.get(column, "."))
            values[index] = to_qt(value)
            if needed != kind:
                wider[index] = needed
        return _Record(mended, values, wider)

    def _misfit(self, record: _Record) -> Message | None:
        for index in record.wider:
            name = self._layer.fields().at(index).name()
            return VALUE_NOT_HELD.note(name=name, value=record.values[index])
        is_flat = not QgsWkbTypes.hasZ(self._layer.wkbType())
        return HEIGHT_NOT_HELD.note() if is_flat and record.has_heights else None

    def _features(self, record: _Record) -> Iterator[QgsFeature]:
        mended, first = record.mended, QgsFeature(self._layer.fields())
        for index, value in record.values.items():
            first.setAttribute(index, value)
        for ordinal, given in enumerate(mended.geometries):
            feature, geometry = QgsFeature(first), QgsGeometry(given)
            if QgsWkbTypes.hasZ(self._layer.wkbType()):
                geometry.get().addZValue(float("nan"))  # It leaves heights that are there.
            feature.setGeometry(geometry)
            for name, value in zip(DETAIL_FIELDS, self._details_of(mended, ordinal)):
                if feature.fieldNameIndex(name) >= 0:
                    feature[name] = value
            yield feature

    def _details_of(self, mended: Mended, ordinal: int) -> list[Any]:
        if not self._details:
            return []
        if mended.shape is not None:
            return shape_attributes(mended.shape)[-len(DETAIL_FIELDS) :]
        return [column[0] for column in detail_columns([mended.details[ordinal]])]

    def _widen(self, records: Sequence[_Record], vertical: Vertical | None, tally: Tally) -> None:
        layer, kinds = self._layer, dict[int, str]()
        for record in records:
            for index, kind in record.wider.items():
                if kinds.get(index) not in (kind, "text"):
                    kinds[index] = kind
                    note, name = (
                        NOW_TEXT if kind == "text" else NOW_REAL,
                        layer.fields().at(index).name(),
                    )
                    tally.note(note.note(name=name, value=record.values[index]), 0)
        needs_z = not QgsWkbTypes.hasZ(layer.wkbType()) and any(r.has_heights for r in records)
        if kinds or needs_z:
            _rebuild(layer, kinds, add_z=needs_z)
        if needs_z and vertical is not None:
            remember_heights(layer, vertical.in_metres_up)


def _rebuild(layer: QgsVectorLayer, kinds: dict[int, str], *, add_z: bool) -> None:
    """A layer in memory cannot change its types, so it gets a new store with the same features."""
    fields, crs = QgsFields(), layer.crs()
    for index, field in enumerate(layer.dataProvider().fields()):
        fields.append(make_field(field.name(), kinds[index]) if index in kinds else field)
    features = list(layer.dataProvider().getFeatures())
    for feature in features:
        values = feature.attributes()
        for index, kind in kinds.items():
            values[index] = _widened(to_python(values[index]), kind)
        feature.setFields(fields)
        feature.setAttributes(values)
        if add_z and feature.hasGeometry():
            geometry = feature.geometry()
            geometry.get().addZValue(float("nan"))
            feature.setGeometry(geometry)
    geometry_type = QgsWkbTypes.addZ(layer.wkbType()) if add_z else layer.wkbType()
    empty = QgsMemoryProviderUtils.createMemoryLayer("", QgsFields(), geometry_type, crs)
    layer.removeSelection()  # The features get new ids.
    layer.setDataSource(empty.source(), layer.name(), "memory", QgsDataProvider.ProviderOptions())
    layer.dataProvider().addAttributes(fields.toList())
    layer.updateFields()
    layer.dataProvider().addFeatures(features)
    layer.setCrs(crs)


def _widened(value: Any, kind: str) -> Any:
    if value is None:
        return None
    return str(value) if kind == "text" else float(value)

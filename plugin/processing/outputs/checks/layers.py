"""Compares a layer that was opened again with its record: count, fields, CRS, places, values."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING, Any

from qgis.core import QgsExpression, QgsFeature, QgsFeatureRequest, QgsField, QgsVectorLayer

from ....host.compat import attribute_columns, kind_of, to_plain, to_text
from ....notation.messages import Message
from .. import formats, problems
from ..destinations import Destination
from .places import Places
from .record import Record, Rows, shapes_of
from .values import same_value

if TYPE_CHECKING:
    from ...run import Run

_LONGEST_EXAMPLE = 40
_UNNAMED = re.compile(r"Field\d+|field_\d+")


def check_layer(
    run: Run, destination: Destination, record: Record, layer: QgsVectorLayer, older: int = 0
) -> list[Message]:
    """Raise for a lost row or a moved point, and give a note for each lesser change.

    ``older`` rows were there before ours.
    """
    if not record.count:
        return []  # With no rows, many formats keep no fields or CRS, or do not open.
    if not layer.isValid():
        raise problems.UNREADABLE.error()
    return _Comparison(run, destination, record, layer, older).notes()


class _Comparison:
    def __init__(
        self, run: Run, destination: Destination, record: Record, layer: QgsVectorLayer, older: int
    ) -> None:
        self._run, self._destination, self._record, self._layer = run, destination, record, layer
        self._fields = record.schema.fields.toList()
        self._names = layer.fields().names()
        self._older = older
        if self._has_header_for_a_row():
            header = next(layer.getFeatures(), QgsFeature()).attributes()
            self._names, self._older = list(map(to_text, header)), older + 1
        keys = layer.primaryKeyAttributes() if destination.is_database else []
        self._key: int | None = keys[0] if len(keys) == 1 else None
        self._partners = self._pair_fields()
        self._changes: Counter[int] = Counter()
        self._examples: dict[int, tuple[Any, Any]] = {}

    def notes(self) -> list[Message]:
        schema, output = self._record.schema, self._destination.label
        notes, places = [], None
        if schema.is_spatial and self._destination.driver in formats.SPREADSHEETS:
            notes.append(problems.ONLY_FIELDS.note(output=output))
        for meant, features in self._batches():
            self._compare_values(meant, features)
            if any(meant.shapes) and self._destination.driver not in formats.SPREADSHEETS:
                transforms = self._run.context.transformContext()
                places = places or Places(schema.crs, self._layer.crs(), transforms)
                places.compare(meant.numbers, meant.shapes, shapes_of(features))
            self._run.stop_if_cancelled()
        for index, partner in sorted(self._partners.items()):
            old, new = self._fields[index].name(), self._names[partner]
            if old != new:
                notes.append(problems.FIELD_RESPELT.note(output=output, old=old, new=new))
            if index in self._examples:
                before, after = map(_example, self._examples[index])
                notes.append(
                    problems.VALUES_CHANGED.note(
                        output=output, field=old, old=before, new=after, count=self._changes[index]
                    )
                )
        return [*notes, *(places.notes(output) if places else ())]

    def _has_header_for_a_row(self) -> bool:
        """GDAL reads a sheet so if it has only text, and a CSV if a field's name is a number."""
        return (
            self._destination.driver in formats.SPREADSHEETS
            and all(map(_UNNAMED.fullmatch, self._names))
            and self._names != [field.name() for field in self._fields]
        )

    def _pair_fields(self) -> dict[int, int]:
        """The layer's field for each of ours. Formats respell names, and put their own first."""
        partners: dict[int, int] = {}
        for spelling in (str, str.casefold, _bare):
            free = {
                spelling(name): place
                for place, name in enumerate(self._names)
                if place not in partners.values()
            }
            for index, field in enumerate(self._fields):
                if index not in partners and spelling(field.name()) in free:
                    partners[index] = free.pop(spelling(field.name()))
        # One that is past knowing stands just before the field that follows it.
        place = len(self._names)
        for index in reversed(range(len(self._fields))):
            if index not in partners:
                name, is_filled = self._fields[index].name(), index in self._record.filled
                is_free = place > 0 and place - 1 not in (self._key, *partners.values())
                # An empty field may have been left out. If it was only cut, it starts alike.
                if is_free and (is_filled or _bare(name)[:1] == _bare(self._names[place - 1])[:1]):
                    partners[index] = place - 1
                elif is_filled:
                    self._check_count(self._layer.featureCount())
                    raise problems.FIELD_LOST.error(field=name)
            place = partners.get(index, place)
        return partners

    def _check_count(self, found: int) -> None:
        if found - self._older != self._record.count:
            raise problems.ROWS_LOST.error(
                count=self._record.count, found=max(found - self._older, 0)
            )

    def _batches(self) -> Iterator[tuple[Rows, list[QgsFeature]]]:
        """Recorded rows beside their features. A table gives its rows in no promised order."""
        self._check_count(self._layer.featureCount())
        if self._key is not None:
            yield from map(self._look_up, self._record.batches())
            return
        features, count = self._layer.getFeatures(), 0
        try:
            count += sum(1 for _ in islice(features, self._older))
            for meant in self._record.batches():
                found = list(islice(features, len(meant.numbers)))
                count += len(found)
                if len(found) == len(meant.numbers):
                    yield meant, found
        finally:
            features.close()
        self._check_count(count)  # A file's header may promise more than it holds.

    def _look_up(self, meant: Rows) -> tuple[Rows, list[QgsFeature]]:
        """The key is one of our fields, or else counts the rows."""
        own = [index for index, partner in self._partners.items() if partner == self._key]
        keys = meant.columns[own[0]] if own else meant.numbers
        if None in keys:  # The table gave these rows keys of its own choice.
            meant = _only(meant, [place for place, key in enumerate(keys) if key is not None])
            keys = [key for key in keys if key is not None]
        if not keys:
            return meant, []
        name = QgsExpression.quotedColumnRef(self._layer.fields().at(self._key).name())
        if all(type(key) is int for key in keys) and max(keys) - min(keys) == len(keys) - 1:
            condition = f"{name} >= {min(keys)} AND {name} <= {max(keys)}"
        else:
            condition = f"{name} IN ({', '.join(map(QgsExpression.quotedValue, keys))})"
        features = self._layer.getFeatures(QgsFeatureRequest().setFilterExpression(condition))
        found = {feature[self._key]: feature for feature in features}
        if not all(key in found for key in keys):
            raise problems.UNREADABLE.error()
        return meant, [found[key] for key in keys]

    def _compare_values(self, meant: Rows, features: list[QgsFeature]) -> None:
        columns = attribute_columns(features)
        for index, partner in self._partners.items() if features else ():
            written, found = meant.columns[index], to_plain(columns[partner])
            if written == found:
                continue
            is_moment = _is_moment(self._fields[index])
            for old, new in zip(written, found):
                if old != new and not same_value(old, new, is_moment=is_moment):
                    self._changes[index] += 1
                    self._examples.setdefault(index, (old, new))


def _only(rows: Rows, places: Sequence[int]) -> Rows:
    def chosen(values: Sequence[Any]) -> list[Any]:
        return [values[place] for place in places] if values else []

    return Rows(chosen(rows.numbers), list(map(chosen, rows.columns)), chosen(rows.shapes))


def _bare(name: str) -> str:
    """GPX puts "ogr_" before a name, and several formats replace its spaces and signs."""
    return re.sub(r"^ogr_|[\W_]", "", name.casefold())


def _is_moment(field: QgsField) -> bool:
    return kind_of(field) in ("date", "time", "datetime")


def _example(value: Any) -> str:
    """Its end is shown too, which is where a text is cut."""
    text, half = to_text(value), _LONGEST_EXAMPLE // 2
    return text if len(text) <= _LONGEST_EXAMPLE else f"{text[:half]}…{text[-half:]}"

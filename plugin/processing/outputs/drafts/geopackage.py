"""A GeoPackage table that QGIS makes, and SQLite fills in bulk."""

from __future__ import annotations

import contextlib
import datetime
import json
import math
import sqlite3
import struct
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

from ....files import columns_of
from ....host.compat import attribute_columns, kind_of, to_plain
from ....notation.messages import Message
from .. import problems
from ..checks.record import Rows, Schema, as_json
from ..postgres import quoted
from .files import FileDraft
from .spatial_index import SpatialIndex

if TYPE_CHECKING:
    from numpy.typing import NDArray

# The types that SQLite stores, and QGIS reads, as they are.
_EXACT = {
    "text": {str, type(None)},
    "integer": {int, type(None)},
    "real": {float, type(None)},
    "boolean": {bool, type(None)},
}
_STORABLE = (str, int, float, type(None))
_SAMPLES_AT_ONCE = 500

# What stands before the WKB: GeoPackage 1.3, 2.1.3.
_HEAD, _BOX = struct.Struct("<2sBBi"), struct.Struct("<4d")
_LITTLE_ENDIAN, _HAS_BOX, _IS_EMPTY = 1, 2, 16

_INSERT = "INSERT INTO {table} ({names}) VALUES ({marks})"
_RECOUNT = "UPDATE gpkg_ogr_contents SET feature_count = (SELECT count(*) FROM {table})"
_SET_EXTENT = "UPDATE gpkg_contents SET min_x = ?, max_x = ?, min_y = ?, max_y = ?"


class GeoPackageDraft(FileDraft):
    """SQLite keeps plain values exactly, so of those only a sample is read back."""

    @staticmethod
    def takes(schema: Schema) -> bool:
        """Curves, collections, lists and the like are left to QGIS."""
        shape = int(schema.geometry)
        is_simple = not schema.is_spatial or (shape < 4000 and 1 <= shape % 1000 <= 6)
        kinds = {field.name().lower(): kind_of(field) for field in schema.fields}
        return is_simple and all(kinds.values()) and kinds.get("fid", "integer") == "integer"

    def open(self) -> None:
        super().open()
        self.close_writer()
        self._kinds = [kind_of(field) for field in self.schema.fields]
        names = [name.lower() for name in self.schema.fields.names()]
        self._key = names.index("fid") if "fid" in names else None
        self._last_key = 0
        self._extent: list[float] = []
        self._sample = Rows([], [[] for _ in names], [])
        with self._storing():
            self._database = sqlite3.connect(self.aside.draft)
            self.cleaning.callback(self._database.close)
            self._begin()

    def add(self, features: list[QgsFeature]) -> None:
        wkbs = [self._wkb(f.geometry()) for f in features] if self.schema.is_spatial else []
        self._insert(len(features), attribute_columns(features), wkbs)

    def add_rows(self, rows: Sequence[list[Any]], wkbs: Iterable[bytes]) -> None:
        self._insert(len(rows), columns_of(rows), list(wkbs))

    def check(self) -> list[Message]:
        self._keep_sample()
        with self._storing():
            if self._extent:
                self._index.finish()
                self._database.execute(_SET_EXTENT, self._extent)
            self._database.execute(_RECOUNT.format(table=self._table))
            for _, statement in self._triggers:
                self._database.execute(statement)
            self._database.commit()
            self._database.close()
        return super().check()

    def _begin(self) -> None:
        """The file has this one table. Its triggers would run for each row, so they wait."""
        execute = self._database.execute
        execute("PRAGMA journal_mode = OFF")  # A draft that fails is thrown away.
        execute("PRAGMA synchronous = OFF")
        execute("BEGIN")
        tables = execute("SELECT table_name, srs_id FROM gpkg_contents").fetchall()
        if not tables:
            raise problems.UNREADABLE.error()
        table, srs = tables[0]
        self._table, self._srs = quoted(table), srs or 0
        self._triggers = execute(
            "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?", [table]
        ).fetchall()
        for name, _ in self._triggers:
            execute(f"DROP TRIGGER {quoted(name)}")
        # The key comes first, then any geometry, and then the other fields.
        names = [name for (name,) in execute("SELECT name FROM pragma_table_info(?)", [table])]
        self._statement = _INSERT.format(
            table=self._table,
            names=", ".join(map(quoted, names)),
            marks=", ".join("?" * len(names)),
        )
        if self.schema.is_spatial:
            self._index = SpatialIndex(self._database, f"rtree_{table}_{names[1]}")

    def _insert(self, count: int, given: Sequence[Sequence[Any]], wkbs: list[bytes]) -> None:
        columns, is_exact = [], True
        for kind, column in zip(self._kinds, given):
            if not set(map(type, column)) <= _EXACT.get(kind, set()):
                column = to_plain(list(column))
                is_exact = is_exact and set(map(type, column)) <= _EXACT.get(kind, {type(None)})
                column = [v if isinstance(v, _STORABLE) else _as_stored(v) for v in column]
            columns.append(column)
        numbers = range(self.record.count + 1, self.record.count + count + 1)
        keys: Sequence[int] = numbers
        if self._key is not None:
            keys = columns[self._key] = list(map(self._as_key, columns[self._key]))
        others = [column for index, column in enumerate(columns) if index != self._key]
        with self._storing():
            shapes = [self._blobs(keys, wkbs)] if self.schema.is_spatial else []
            self._database.executemany(self._statement, zip(keys, *shapes, *others))
        self.record.count += count
        for place in sorted({0, count // 2, count - 1}) if is_exact else range(count):
            self._sample.numbers.append(numbers[place])
            self._sample.shapes.extend(wkb.hex() for wkb in wkbs[place : place + 1])
            for sampled, column in zip(self._sample.columns, columns):
                sampled.append(column[place])
        if len(self._sample.numbers) >= _SAMPLES_AT_ONCE:
            self._keep_sample()

    def _keep_sample(self) -> None:
        self.record.keep(self._sample)
        self._sample = Rows([], [[] for _ in self._kinds], [])

    def _as_key(self, value: Any) -> int:
        try:
            key = self._last_key + 1 if value is None else int(value)
        except ValueError:
            raise self.refusal(f"fid = {value}") from None
        self._last_key = max(self._last_key, key)
        return key

    def _wkb(self, geometry: QgsGeometry) -> bytes:
        """A layer of GeoJSON may mix kinds of shape, where a table promises one."""
        kind = self.schema.geometry
        if geometry.wkbType() != kind and not geometry.isNull():
            if QgsWkbTypes.isMultiType(kind):
                geometry.convertToMultiType()
            if QgsWkbTypes.hasZ(kind):
                geometry.get().addZValue(math.nan)
        return bytes(geometry.asWkb().data())

    def _blobs(self, keys: Sequence[int], wkbs: list[bytes]) -> Iterable[bytes | None]:
        """The geometries as they are stored. Their boxes go to the index."""
        boxes = _point_boxes(wkbs)
        blobs: Iterable[bytes | None]
        if boxes is None:
            boxes = np.array([_box(wkb) for wkb in wkbs])
            blobs = map(self._blob, wkbs, boxes.tolist())
        else:
            head = _HEAD.pack(b"GP", 0, _LITTLE_ENDIAN, self._srs)
            blobs = [head + wkb for wkb in wkbs]
        placed = np.isfinite(boxes).all(axis=1)
        if placed.any():
            boxes = boxes[placed]
            self._index.add(np.array(keys, np.int64)[placed], boxes)
            both = np.array([boxes.min(axis=0), boxes.max(axis=0), *filter(None, [self._extent])])
            low, high = both.min(axis=0).tolist(), both.max(axis=0).tolist()
            self._extent = [low[0], high[1], low[2], high[3]]
        return blobs

    def _blob(self, wkb: bytes, box: list[float]) -> bytes | None:
        if not wkb:
            return None
        if math.isnan(box[0]):
            return _HEAD.pack(b"GP", 0, _LITTLE_ENDIAN | _IS_EMPTY, self._srs) + wkb
        return _HEAD.pack(b"GP", 0, _LITTLE_ENDIAN | _HAS_BOX, self._srs) + _BOX.pack(*box) + wkb

    @contextlib.contextmanager
    def _storing(self) -> Iterator[None]:
        with self.watching_the_disk():
            try:
                yield
            except (sqlite3.Error, OverflowError, UnicodeError) as error:
                raise self.refusal(str(error)) from None


def _as_stored(value: Any) -> Any:
    if isinstance(value, (datetime.datetime, datetime.time)):
        is_whole = isinstance(value, datetime.time) and not value.microsecond
        text = value.isoformat(timespec="seconds" if is_whole else "milliseconds")
        return text.replace("+00:00", "Z")
    return json.dumps(value, default=as_json) if isinstance(value, (list, dict)) else as_json(value)


def _point_boxes(wkbs: list[bytes]) -> NDArray[np.float64] | None:
    """None unless all are points of one kind, and none is empty."""
    size, data = len(wkbs[0]), b"".join(wkbs)
    if size not in (21, 29, 37) or set(map(len, wkbs)) != {size}:
        return None
    layout = [("order", "u1"), ("type", "<u4"), ("values", "<f8", (size - 5) // 8)]
    points: NDArray[Any] = np.frombuffer(data, np.dtype(layout))
    places = points["values"][:, :2]
    are_points = (points["order"] == _LITTLE_ENDIAN) & (points["type"] % 1000 == 1)
    if not (are_points.all() and np.isfinite(places).all()):
        return None
    return np.repeat(places, 2, axis=1)


def _box(wkb: bytes) -> tuple[float, ...]:
    geometry = QgsGeometry()
    if wkb:
        geometry.fromWkb(wkb)
    if geometry.isEmpty():
        return (math.nan,) * 4
    box = geometry.boundingBox()
    return box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum()

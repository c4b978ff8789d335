"""What a layer was meant to hold."""

from __future__ import annotations

import contextlib
import json
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsFields, QgsWkbTypes

from ....files.replacement import explaining
from ....host.compat import attribute_columns, to_plain, to_python

_IN_MEMORY = 4 << 20


class Schema(NamedTuple):
    fields: QgsFields
    geometry: Any
    crs: QgsCoordinateReferenceSystem

    @property
    def is_spatial(self) -> bool:
        return bool(self.geometry != QgsWkbTypes.Type.NoGeometry)


class Rows(NamedTuple):
    """Rows as JSON's values, by column. They are counted from 1, and shapes are WKB in hex."""

    numbers: list[int]
    columns: list[list[Any]]
    shapes: list[str]


class Record:
    """The rows that were written. Beyond a few megabytes, they wait in a temporary file."""

    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        self.count = 0
        self.filled: set[int] = set()  # the fields that have a value
        self._file = tempfile.SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115

    def add(self, features: list[QgsFeature]) -> None:
        numbers = list(range(self.count + 1, self.count + len(features) + 1))
        shapes = shapes_of(features) if self.schema.is_spatial else []
        self.keep(Rows(numbers, list(map(to_plain, attribute_columns(features))), shapes))
        self.count += len(features)

    def keep(self, rows: Rows) -> None:
        """Rows to compare, which need not be all that were counted."""
        for index, column in enumerate(rows.columns):
            if index not in self.filled and not all(map(is_empty, column)):
                self.filled.add(index)
        with explaining(Path(tempfile.gettempdir())):
            self._file.write(json.dumps(rows, default=as_json).encode() + b"\n")

    def batches(self) -> Iterator[Rows]:
        with explaining(Path(tempfile.gettempdir())):
            self._file.seek(0)
        return (Rows(*json.loads(line)) for line in self._file)

    def close(self) -> None:
        with contextlib.suppress(OSError):  # It is thrown away, flushed or not.
            self._file.close()


def shapes_of(features: list[QgsFeature]) -> list[str]:
    return [feature.geometry().asWkb().data().hex() for feature in features]


def is_empty(value: Any) -> bool:
    """Few formats tell NULL from an empty text, or from NaN."""
    return bool(value is None or value in ("", b"", []) or value != value)


def as_json(value: Any) -> Any:
    """A value that JSON has no type for."""
    if isinstance(value, bytes):
        return value.hex()
    value = to_python(value)
    return value.isoformat() if hasattr(value, "isoformat") else value and str(value)

"""Sheets of .xlsx and .ods workbooks, read by GDAL."""

from __future__ import annotations

import contextlib
import re
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import Any

from ...notation.messages import Iso6709Error
from .. import cell_patterns, problems
from ..data_rows import RowTable
from ..layout import Sample, find_layout
from ..table import (
    BATCH_ROWS,
    MAX_CELL,
    MAX_COLUMNS,
    Batch,
    Cancelled,
    IsPoint,
    TableOptions,
    composed,
    find_name,
    stop_if,
    too_long,
    too_wide,
)
from ..text.reading import SAMPLE_ROWS

DRIVERS = {".xlsx": "XLSX", ".xlsm": "XLSX", ".ods": "ODS"}
# Left to itself, GDAL would guess at the header and the types.
_SETTINGS = {"HEADERS": "DISABLE", "FIELD_TYPES": "STRING"}
_LARGEST_COPY = 1 << 28
_EMPTY_CELL = re.compile(rb'<c r="[^<>]*/>')
_EMPTY_ROW = re.compile(rb'<row r="[^<>]*(?:/>|>\s*</row>)')


class _Workbook:
    """An open workbook. GDAL's settings last for one call, as others use the same thread."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._driver = DRIVERS[path.suffix.lower()]
        self._folder: tempfile.TemporaryDirectory[str] | None = None
        self._open(path)

    def _open(self, path: Path) -> None:
        with self._calling() as gdal:
            name = str(path.absolute())
            self._data = gdal.OpenEx(name, gdal.OF_VECTOR, allowed_drivers=[self._driver])
            if self._data is None:
                raise problems.DAMAGED_WORKBOOK.error()
            count = self._data.GetLayerCount()
            self.sheets = tuple(self._data.GetLayer(i).GetName() for i in range(count))

    def close(self) -> None:
        self._data = None
        if self._folder:
            self._folder.cleanup()

    def _size(self, sheet: int) -> tuple[int, int]:
        """Load a sheet, and count its rows and columns."""
        try:
            with self._calling():
                rows = self._data.GetLayer(sheet).GetFeatureCount()
            with self._calling():
                return rows, self._data.GetLayer(sheet).GetLayerDefn().GetFieldCount()
        except Iso6709Error:
            if self._folder or self._driver != "XLSX":
                raise
        self._folder = tempfile.TemporaryDirectory()
        self._open(_without_empty_cells(self._path, Path(self._folder.name, "copy.xlsx")))
        return self._size(sheet)

    @contextlib.contextmanager
    def _calling(self) -> Iterator[Any]:
        from osgeo import gdal

        from ...host.compat import quiet_gdal

        with quiet_gdal(), contextlib.ExitStack() as stack:
            for name, value in _SETTINGS.items():
                key = f"OGR_{self._driver}_{name}"
                before = gdal.GetThreadLocalConfigOption(key, None)
                stack.callback(gdal.SetThreadLocalConfigOption, key, before)
                gdal.SetThreadLocalConfigOption(key, value)
            gdal.ErrorReset()
            try:
                yield gdal
            except RuntimeError as error:
                raise problems.DAMAGED_WORKBOOK.error() from error
            # GDAL reports a fault in a sheet, and then offers the rows before it as if whole.
            if gdal.GetLastErrorType() >= gdal.CE_Failure:
                raise problems.DAMAGED_WORKBOOK.error()

    def batches(self, sheet: int) -> Iterator[Batch]:
        total, width = self._size(sheet)
        if width > MAX_COLUMNS:
            raise too_wide()
        for start in range(0, total if width else 0, BATCH_ROWS):
            lines, rows = [], []
            with self._calling():
                features = iter(self._data.GetLayer(sheet).GetNextFeature, None)
                for feature in islice(features, BATCH_ROWS):
                    lines.append(feature.GetFID())
                    rows.append([composed(feature.GetFieldAsString(i)) for i in range(width)])
                    if max(map(len, rows[-1])) > MAX_CELL:
                        raise too_long(lines[-1])
            if rows:
                yield Batch(lines, rows, {}, (start + len(rows)) / total)


def _without_empty_cells(path: Path, copy: Path) -> Path:
    """GDAL gives up at a far row or column, even one that has only been formatted."""
    try:
        with zipfile.ZipFile(path) as book, zipfile.ZipFile(copy, "w") as new:
            if sum(part.file_size for part in book.infolist()) > _LARGEST_COPY:
                raise problems.DAMAGED_WORKBOOK.error()
            for name in dict.fromkeys(book.namelist()):
                data = book.read(name)
                if name.startswith("xl/worksheets/"):
                    data = _EMPTY_ROW.sub(b"", _EMPTY_CELL.sub(b"", data))
                new.writestr(name, data)
    except (OSError, EOFError, ValueError, RuntimeError, zipfile.BadZipFile, zlib.error) as error:
        raise problems.DAMAGED_WORKBOOK.error() from error
    return copy


class SheetTable(RowTable):
    """The sheet that ``SHEET`` names, or else the first with strings."""

    def __init__(
        self, path: Path, options: TableOptions, is_point: IsPoint, cancelled: Cancelled
    ) -> None:
        self._path = path
        refusals: list[Iso6709Error] = []
        found = None
        with contextlib.closing(_Workbook(path)) as book:
            self.sheets = book.sheets
            for index in self._candidates(options.sheet):
                sample = _sample(book.batches(index), cancelled)
                try:
                    layout = find_layout(sample, options.columns, is_point)
                except Iso6709Error as error:
                    refusals.append(error)
                    continue
                if any(map(is_point, chain.from_iterable(sample.values()))):
                    found = index, layout
                    break
                found = found or (index, layout)
        if found is None:
            vague = (problems.NO_STRINGS, problems.EMPTY_FILE)
            refusals.sort(key=lambda error: [error.message.kind == kind for kind in vague[::-1]])
            raise refusals[0] if refusals else problems.EMPTY_FILE.error()
        self._index, layout = found
        super().__init__(layout, is_point)
        self.sheet = self.sheets[self._index]
        if len(self.sheets) > 1 and not options.sheet.strip():
            others = ", ".join(name for name in self.sheets if name != self.sheet)
            self.note(problems.OTHER_SHEETS.note(name=self.sheet, names=others))

    def _candidates(self, wanted: str) -> range:
        if not wanted.strip():
            return range(len(self.sheets))
        index = find_name(wanted, self.sheets)
        if index is None:
            raise problems.UNKNOWN_SHEET.error(name=wanted, names=", ".join(self.sheets))
        return range(index, index + 1)

    def _all_rows(self) -> Iterator[Batch]:
        with contextlib.closing(_Workbook(self._path)) as book:
            yield from book.batches(self._index)


def _sample(batches: Iterator[Batch], cancelled: Cancelled) -> Sample:
    """The first rows, and if none of them may hold a string, some later rows that do."""
    sample: Sample = {}
    hopeful = 0
    for batch in batches:
        stop_if(cancelled)
        for line, row in zip(batch.lines, batch.rows):
            has_string = cell_patterns.mentions_string("\n".join(row))
            if has_string or (len(sample) < SAMPLE_ROWS and any(row)):
                sample[line] = row
                hopeful += has_string
            if len(sample) >= SAMPLE_ROWS and hopeful >= 20:
                return sample
    return sample

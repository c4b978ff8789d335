"""Excel 97 workbooks (.xls), read by GDAL where it has the driver."""

from __future__ import annotations

import contextlib
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..table import Cancelled, composed, stop_if
from . import problems
from .book import Merge, Sheet, SheetRow, Workbook

# Left to itself, GDAL would guess at the header and the types.
_SETTINGS = {"OGR_XLS_HEADERS": "DISABLE", "OGR_XLS_FIELD_TYPES": "STRING"}


class XlsWorkbook(Workbook):
    """GDAL does not tell which sheets are hidden, or which cells are merged or are text cells."""

    def __init__(self, path: Path, cancelled: Cancelled) -> None:
        super().__init__()
        self._path = path
        self._cancelled = cancelled
        with self._opened() as book:
            count = book.GetLayerCount()
            self.sheets = tuple(Sheet(book.GetLayer(index).GetName()) for index in range(count))

    def merged(self, _index: int) -> list[Merge]:
        return []

    def _rows(self, index: int) -> Iterator[SheetRow]:
        """The sheet is read whole, so that GDAL's settings do not outlast this call."""
        rows: list[SheetRow] = []
        with self._opened() as book:
            layer = book.GetLayer(index)
            columns = range(layer.GetLayerDefn().GetFieldCount())
            for line, feature in enumerate(iter(layer.GetNextFeature, None), 1):
                stop_if(self._cancelled)
                cells = [composed(feature.GetFieldAsString(column)) for column in columns]
                if any(cells):
                    rows.append((line, cells, []))
        for done, row in enumerate(rows):
            self._progress = done / len(rows)
            yield row

    @contextlib.contextmanager
    def _opened(self) -> Iterator[Any]:
        from osgeo import gdal

        from ...host.compat import quiet_gdal

        if gdal.GetDriverByName("XLS") is None:
            raise problems.OTHER_FORMAT.error(name=".xls")
        with quiet_gdal(), _settings(), contextlib.ExitStack() as stack:
            path = self._path.absolute()
            try:
                if path.suffix.lower() != ".xls":  # the driver goes by the name
                    folder = tempfile.TemporaryDirectory()
                    path = Path(shutil.copyfile(path, Path(stack.enter_context(folder), "a.xls")))
                book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["XLS"])
                if book is None:
                    raise problems.UNREADABLE_XLS.error()
                yield book
            except (RuntimeError, OSError) as error:
                raise problems.UNREADABLE_XLS.error() from error


@contextlib.contextmanager
def _settings() -> Iterator[None]:
    from osgeo import gdal

    if hasattr(gdal, "SetThreadLocalConfigOption"):
        get, put = gdal.GetThreadLocalConfigOption, gdal.SetThreadLocalConfigOption
    else:  # GDAL 3.3
        get, put = gdal.GetConfigOption, gdal.SetConfigOption
    with contextlib.ExitStack() as stack:
        for key, value in _SETTINGS.items():
            stack.callback(put, key, get(key, None))
            put(key, value)
        yield

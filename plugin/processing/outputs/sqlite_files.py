"""Puts finished tables into a GeoPackage or SQLite file that has others, and may be in use."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...host.compat import quiet_gdal
from ...notation.messages import Iso6709Error
from . import formats, problems
from .destinations import Destination


class TableCopy:
    """One transaction. If it is not committed, the file stays as it was."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._tables: list[tuple[Destination, Path]] = []
        self._dataset: Any = None

    def add(self, destination: Destination, draft: Path) -> None:
        self._tables.append((destination, draft))

    def prepare(self, stop_if_cancelled: Callable[[], None]) -> None:
        with self._explaining():
            with contextlib.suppress(RuntimeError):
                self._dataset = gdal.OpenEx(self.path.as_posix(), gdal.OF_VECTOR | gdal.OF_UPDATE)
            if self._dataset is None:
                raise problems.NOT_A_DATABASE.error()
            _need(self._dataset.StartTransaction() == 0)
            for destination, draft in self._tables:
                source = gdal.OpenEx(str(draft), gdal.OF_VECTOR)
                self._copy(destination, source, stop_if_cancelled)

    def commit(self) -> None:
        with self._explaining():
            _need(self._dataset.CommitTransaction() == 0)
            self._dataset = None

    def discard(self) -> None:
        with quiet_gdal():
            if self._dataset is not None:
                with contextlib.suppress(RuntimeError):
                    self._dataset.RollbackTransaction()
            self._dataset = None

    def _copy(self, destination: Destination, source: Any, stop: Callable[[], None]) -> None:
        """Row by row, because GDAL's own ways of copying would commit the transaction."""
        _need(source)
        written = source.GetLayerByName(destination.table)
        options = ["OVERWRITE=YES", f"FID={written.GetFIDColumn()}"]
        if written.GetGeometryColumn():
            options.append(f"GEOMETRY_NAME={written.GetGeometryColumn()}")
        if destination.driver == formats.SQLITE:
            options.append("LAUNDER=NO")
        copy = self._dataset.CreateLayer(
            destination.table, written.GetSpatialRef(), written.GetGeomType(), options
        )
        _need(copy and all(copy.CreateField(field) == 0 for field in written.schema))
        row, places = ogr.Feature(copy.GetLayerDefn()), list(range(len(written.schema)))
        for feature in written:
            row.SetFromWithMap(feature, 0, places)
            row.SetFID(feature.GetFID())
            _need(copy.CreateFeature(row) == 0)
            stop()
        _need(copy.SyncToDisk() == 0)
        count, found = written.GetFeatureCount(), copy.GetFeatureCount()
        if count != found:
            raise problems.ROWS_LOST.error(count=count, found=found)
        crs, kept = written.GetSpatialRef(), copy.GetSpatialRef()
        if crs and not (kept and kept.IsSame(crs)):
            raise problems.CRS_NOT_HELD.error(crs=crs.GetName())

    @contextlib.contextmanager
    def _explaining(self) -> Iterator[None]:
        with quiet_gdal():
            try:
                yield
                return
            except RuntimeError as error:
                cause = problems.NOT_SAVED.note(detail=str(error).rpartition(" failed: ")[2])
            except Iso6709Error as error:
                cause = error.message
        output = self._tables[0][0].label
        raise Iso6709Error(cause.wrapped(problems.NOT_WRITTEN, output=output))


def _need(success: object) -> None:
    """Before 3.7, GDAL may be set to report a failure only by its result."""
    if not success:
        raise RuntimeError(gdal.GetLastErrorMsg())

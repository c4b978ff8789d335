"""A destination that only GDAL can reach, such as /vsimem/points.gpkg."""

from __future__ import annotations

import contextlib
import shutil
import tempfile
from pathlib import Path

from osgeo import gdal

from ...files import problems
from ...files.replacement import Replacement, explaining
from ...host.compat import quiet_gdal

_CHUNK = 1 << 20


def is_virtual(path: Path) -> bool:
    return path.as_posix().startswith("/vsi")


class VirtualReplacement(Replacement):
    """Written and checked in the temporary folder, and then copied, which cannot be undone."""

    def __init__(self, path: Path) -> None:
        with explaining(path):
            self._scratch = Path(tempfile.mkdtemp())
        super().__init__(self._scratch / path.name)
        self.path = path

    def put_in_place(self) -> None:
        for new in self.new_files():
            if not _copy(new, self.path.with_name(new.name).as_posix()):
                raise problems.CANNOT_WRITE.error(path=self.path)

    def discard(self) -> None:
        shutil.rmtree(self._scratch, ignore_errors=True)


def _copy(source: Path, target: str) -> bool:
    with quiet_gdal(), contextlib.suppress(RuntimeError, OSError), source.open("rb") as file:
        copy = gdal.VSIFOpenL(target, "wb")
        if copy is not None:
            size = 0
            while chunk := file.read(_CHUNK):
                size += gdal.VSIFWriteL(chunk, 1, len(chunk), copy)
            return not gdal.VSIFCloseL(copy) and size == file.tell()
    return False

"""A layer in a file, written by QGIS in a folder beside the old one."""

from __future__ import annotations

import contextlib
import os
import shutil
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsFeature, QgsVectorFileWriter
from qgis.PyQt import sip

from ....files.replacement import Replacement, explaining
from ....host.compat import quiet_gdal
from ....notation.messages import Iso6709Error, Message
from .. import formats, problems
from ..checks.layers import check_layer
from ..virtual_files import VirtualReplacement, is_virtual
from .draft import FAST_INSERT, Draft
from .fitting import fitted, options_for

if TYPE_CHECKING:
    from ..delivery import Plan

_BLOCK = 4096
_ROOM_AFTER_FAILURE = 1 << 20  # A driver that fails may have freed some space again.


class FileDraft(Draft):
    _writer: Any = None

    def open(self) -> None:
        self.set_aside()
        if self.destination.table and not self.destination.is_database:
            self.copy_old_files()  # for their other sheets
        self.create()

    def set_aside(self) -> None:
        path, *side_files = self.destination.files
        if self.destination.driver == formats.SHAPEFILE:
            side_files.append(path)  # A table with no shapes has no .shp to replace it with.
        self.aside = VirtualReplacement(path) if is_virtual(path) else Replacement(path, side_files)
        self.cleaning.callback(self.aside.discard)
        self.cleaning.callback(self.close_writer)

    def copy_old_files(self) -> None:
        with explaining(self.aside.path):
            for old in filter(Path.exists, self.destination.files):
                copy = shutil.copytree if old.is_dir() else shutil.copyfile
                copy(old, self.aside.draft.with_name(old.name))

    def create(self) -> None:
        path, options = self.aside.draft, self.options()
        if path.exists():
            action = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
            options.actionOnExistingFile = action
        if self.destination.driver == formats.SHAPEFILE:
            path = path.with_suffix(".shp")
        self._need_room(_BLOCK)  # GDAL's MapInfo driver crashes if it cannot write its headers.
        schema = fitted(self.schema, self.destination)
        with self.watching_the_disk(), quiet_gdal():
            self._writer = QgsVectorFileWriter.create(
                str(path), *schema, self.run.context.transformContext(), options
            )
            if self._writer.hasError():
                raise self.refusal(self._writer.errorMessage())
        self._name_result()

    def add(self, features: list[QgsFeature]) -> None:
        self.record.add(features)
        with self.watching_the_disk(), quiet_gdal():
            if not self._writer.addFeatures(features, FAST_INSERT):
                raise self.refusal(self._writer.errorMessage())

    def check(self) -> list[Message]:
        self.close_writer()
        self._need_room(_BLOCK)
        if self.destination.driver in formats.GEOJSON:  # which is known under any name
            with explaining(self.aside.path):
                self._main_file().replace(self.aside.draft)
        written = self.aside.new_files()
        self._name_result()
        with self.watching_the_disk():
            notes = self.read_back(self._main_file())
        for file in set(self.aside.new_files()) - set(written):
            file.unlink()  # Reading has left it.
        return notes

    def read_back(self, file: Path) -> list[Message]:
        if not file.exists():
            raise problems.UNREADABLE.error()
        if self.destination.driver == formats.SQL_DUMP:
            return self._read_back_dump(file)
        with formats.opened(self.address_of(file)) as layer:
            return check_layer(self.run, self.destination, self.record, layer)

    def address_of(self, file: Path) -> str:
        table = self.destination.table
        return f"{file}|layername={table}" if table else str(file)

    def join(self, plan: Plan) -> None:
        if self.destination.table and self.destination.is_database:
            plan.add_table(self.destination, self.aside)
        else:
            plan.replacements.append(self.aside)

    def close_writer(self) -> None:
        """Most drivers write only now, and do not say if that fails."""
        writer, self._writer = self._writer, None
        if writer is not None:
            with quiet_gdal():
                sip.delete(writer)

    @contextlib.contextmanager
    def watching_the_disk(self) -> Iterator[None]:
        """A full disk shows as all kinds of other faults, and is then the cause to name."""
        try:
            yield
        except Iso6709Error:
            self._need_room(_ROOM_AFTER_FAILURE)
            raise

    def _need_room(self, size: int) -> None:
        """If a file cannot grow now, it may have been cut short."""
        with explaining(self.aside.path):
            files = list(filter(Path.is_file, self.aside.draft.parent.rglob("*")))
            trial = self.aside.draft.parent.with_name("trial")
            for file in (*files, trial):
                with file.open("ab") as opened:
                    end = opened.tell()
                    opened.write(os.urandom(size))  # Zeros may be compressed to nothing.
                os.truncate(file, end)

    def options(self) -> QgsVectorFileWriter.SaveVectorOptions:
        return options_for(self.schema, self.destination)

    def _main_file(self) -> Path:
        """QGIS may add a suffix to the name, and a shapefile with no shapes is only a .dbf."""
        draft = self.aside.draft
        others = [file for file in self.aside.new_files() if file.stem == draft.name]
        if self.destination.driver == formats.SHAPEFILE:
            return draft.with_suffix(".shp" if self.schema.is_spatial else ".dbf")
        return next(filter(Path.exists, (draft, *others)), draft)

    def _name_result(self) -> None:
        name = self._main_file().name
        if name != self.aside.draft.name and self.destination.driver not in formats.GEOJSON:
            self.id = self.address_of(self.aside.path.with_name(name))

    def _read_back_dump(self, file: Path) -> list[Message]:
        """QGIS cannot open a PostgreSQL dump, which names its CRS by an EPSG code."""
        crs, found, line = self.schema.crs, 0, b""
        if self.schema.is_spatial and crs.isValid() and not crs.authid().startswith("EPSG:"):
            raise problems.CRS_NOT_HELD.error(crs=crs.description() or crs.toProj())
        with file.open("rb") as lines:
            for line in lines:
                found += line.startswith(b'INSERT INTO "')
        if found < self.record.count or line.strip() != b"COMMIT;":
            raise problems.ROWS_LOST.error(count=self.record.count, found=found)
        return []

"""What a run reads, so that no output is written over it, however either is named."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from ...host.compat import quiet_gdal
from ...host.settings import register_path
from . import formats, postgres, problems
from .destinations import Destination

if TYPE_CHECKING:
    from ..run import Run

_ARCHIVE = re.compile(r"(/vsi(zip|gzip|tar|7z)/)+")


class Place(NamedTuple):
    """A file, or only one table of it."""

    path: Path
    table: str = ""

    def overlaps(self, other: Place) -> bool:
        if self.table and other.table and self.table.casefold() != other.table.casefold():
            return False
        try:
            return self.path.samefile(other.path)
        except OSError:
            return self.path.resolve() == other.path.resolve()


class Sources:
    """Made on the main thread, since it looks at the project's layers."""

    def __init__(self, run: Run) -> None:
        self._places: list[Place] = []
        self._on_servers: list[tuple[str, QgsDataSourceUri]] = []
        self._project = run.context.project()
        self._seen: set[str] = set()
        self.placeholders = _placeholders(run)
        outputs = run.algorithm.destinationParameterDefinitions()
        if all(Destination.of(run, output.name()).provider == "memory" for output in outputs):
            return
        for parameter in run.algorithm.parameterDefinitions():
            if parameter.type() == "source":
                self._add_layer(run.layer())
            elif parameter.type() == "file" and run.raw(parameter.name()) is not None:
                self._places.append(Place(Path(run.input_path(parameter.name()))))
        if register_path():
            self._places.append(Place(Path(register_path())))

    def refuse_overlaps(self, run: Run) -> None:
        """Refuse outputs that would be written over the input, or over each other."""
        taken: list[Place] = []
        tables: list[object] = []
        for parameter in run.algorithm.destinationParameterDefinitions():
            output = Destination.of(run, parameter.name())
            if output.path:
                table = output.table if output.is_database else ""
                places = [Place(path, table) for path in output.files]
                self.refuse_overlap(places, taken)
                taken += places
            elif output.uri:
                table_id = _identify(output.provider, QgsDataSourceUri(output.uri))
                if any(table_id in _tables_read(*source) for source in self._on_servers):
                    raise problems.OVER_INPUT_TABLE.error(table=output.label)
                if table_id in tables:
                    raise problems.SAME_OUTPUTS.error(path=output.label)
                tables.append(table_id)

    def refuse_overlap(self, places: list[Place], taken: list[Place]) -> None:
        for place in places:
            if place.path.exists() and any(map(place.overlaps, self._places)):
                raise problems.OVER_INPUT.error(path=place.path)
            if any(map(place.overlaps, taken)):
                raise problems.SAME_OUTPUTS.error(path=place.path)

    def _add_layer(self, layer: QgsVectorLayer | None) -> None:
        if not isinstance(layer, QgsVectorLayer) or layer.id() in self._seen:
            return
        self._seen.add(layer.id())
        self._add_source(layer.providerType(), layer.source())
        for join in layer.vectorJoins():
            self._add_layer(join.joinLayer())
        for dependency in layer.dataProvider().dependencies() if layer.isValid() else ():
            self._add_layer(self._project and self._project.mapLayer(dependency.layerId()))

    def _add_source(self, provider: str, source: str) -> None:
        parts = QgsProviderRegistry.instance().decodeUri(provider, source)
        path, table = parts.get("path") or "", parts.get("layerName") or ""
        if provider == "virtual":
            for part in QgsVirtualLayerDefinition.fromUrl(QUrl(source)).sourceLayers():
                if not part.isReferenced():
                    self._add_source(part.provider(), part.source())
        elif provider == "ogr" and source.startswith("PG:"):
            uri = QgsDataSourceUri(source.partition("|")[0].removeprefix("PG:"))
            schema, _, name = table.partition("(")[0].rpartition(".")
            uri.setDataSource(schema, name, "")
            self._on_servers.append(("postgres", uri))
        elif provider in ("ogr", "spatialite"):
            is_query = table.startswith("(") or "|subset=select" in source.lower()
            self._places += _files_read(_ARCHIVE.sub("", path), "" if is_query else table)
        elif path or provider == "gpx":
            self._places.append(Place(Path(path or source.partition("?")[0])))
        elif QgsDataSourceUri(source).table():
            self._on_servers.append((provider, QgsDataSourceUri(source)))


def _placeholders(run: Run) -> dict[int, str]:
    """For a layer with unsaved edits: what stands in each field for a value yet to be given."""
    parameter = run.algorithm.parameterDefinition("INPUT")
    layer = run.layer() if parameter and parameter.type() == "source" else None
    if layer is None or not layer.isModified():
        return {}
    fields, provider = layer.fields(), layer.dataProvider()
    stored = {index: provider.fields().indexOf(name) for index, name in enumerate(fields.names())}
    return {
        index: provider.defaultValueClause(place) if place >= 0 else ""
        for index, place in stored.items()
    }


def _files_read(name: str, table: str) -> Iterator[Place]:
    path = Path(name)
    if path.is_dir() and table and not path.suffix:
        yield from (Place(file) for file in path.iterdir() if file.stem == table)
        return
    driver = formats.driver_of(path)
    if driver in formats.DATABASES or path.suffix.lower() == ".db":
        yield Place(path, _only_table_read(path, table))
        return
    yield from map(Place, (path, *formats.side_files(path, driver)))
    if path.suffix.lower() == ".vrt":
        with quiet_gdal(), contextlib.suppress(RuntimeError):
            dataset = gdal.OpenEx(name, gdal.OF_VECTOR)
            yield from (Place(Path(file)) for file in (dataset and dataset.GetFileList()) or ())


def _only_table_read(path: Path, table: str) -> str:
    """Empty for a view, which may draw on any table."""
    with quiet_gdal(), contextlib.suppress(RuntimeError):
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        if dataset and dataset.GetLayerCount():
            table = table or dataset.GetLayer(0).GetName()
            rows = dataset.ExecuteSQL("SELECT name FROM sqlite_master WHERE type = 'view'")
            views = [row.GetField(0).casefold() for row in rows or ()]
            dataset.ReleaseResultSet(rows)
            return "" if table.casefold() in views else table
    return ""


def _identify(provider: str, uri: QgsDataSourceUri) -> object:
    if provider == "postgres":
        return postgres.identify(uri)
    return provider, *(part.casefold() for part in (uri.database(), uri.schema(), uri.table()))


def _tables_read(provider: str, uri: QgsDataSourceUri) -> list[object]:
    return [*postgres.tables_read(uri)] if provider == "postgres" else [_identify(provider, uri)]

"""Where an output will really go, from any of the ways in which QGIS lets it be named."""

from __future__ import annotations

import re
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProviderRegistry,
)

from . import formats

if TYPE_CHECKING:
    from ..run import Run

_WITH_PROVIDER = re.compile(r"(\w{3,}):(?://)?(.*)", re.DOTALL)


class Destination(NamedTuple):
    """Memory, a file, a table in a file, or a table on a server.

    ``text`` is empty for an output that was not asked for. A ``table`` leaves the rest of its
    file alone. ``uri`` is for a provider that is not OGR.
    """

    text: str = ""
    provider: str = "memory"
    path: Path | None = None
    driver: str = ""
    table: str = ""
    uri: str = ""
    definition: Any = None  # QGIS's QgsProcessingOutputLayerDefinition, if the user gave one

    @classmethod
    def of(cls, run: Run, name: str) -> Destination:
        parameter = run.algorithm.parameterDefinition(name)
        value, definition = run.raw(name), None
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            definition = value
            value = value.sink.valueAsString(run.context.expressionContext())[0]
        text = str(value or parameter.defaultValue() or "")
        if text in ("", QgsProcessing.TEMPORARY_OUTPUT) or text.startswith("memory:"):
            return cls(text, definition=definition)
        if parameter.type() == "sink":
            return cls._of_layer(text)._replace(definition=definition)
        has_suffix = Path(text).suffix
        path = text if has_suffix else f"{text}.{parameter.defaultFileExtension()}"  # as QGIS will
        return cls(path, "", Path(path))

    @classmethod
    def _of_layer(cls, text: str) -> Destination:
        match = _WITH_PROVIDER.fullmatch(text)
        provider, rest = match.groups() if match else ("", "")
        provider = "postgres" if provider == "postgis" else provider
        if provider not in QgsProviderRegistry.instance().providerList():
            return cls._of_file(*text.partition("|layername=")[::2])
        uri = QgsDataSourceUri(rest)
        if provider == "ogr" and uri.database():
            return cls._of_file(uri.database(), uri.table())._replace(uri=rest)
        if provider == "ogr":
            return cls._of_file(*rest.partition("|layername=")[::2])
        if provider == "spatialite":
            return cls(text, provider, Path(uri.database()), formats.SQLITE, uri.table(), rest)
        return cls(text, provider, table=uri.table(), uri=rest)

    @classmethod
    def _of_file(cls, name: str, table: str) -> Destination:
        driver = formats.driver_of(Path(name))
        if not driver:
            name, driver = f"{name}.gpkg", formats.GEOPACKAGE  # as QGIS would
        elif driver == formats.SHAPEFILE and Path(name).suffix.lower() not in (".shp", ".dbf"):
            name = f"{name}.shp"  # QGIS writes no .shz, and a.shp would be another's file.
        table = table if formats.holds_several_layers(driver) else ""
        text = f"{name}|layername={table}" if table else name
        return cls(text, "ogr", Path(name), driver, table)

    @property
    def label(self) -> str:
        """For messages. A server's address is left out, as it may hold a password."""
        if self.path is None:
            return self.table or self.text
        return f"{self.path} ({self.table})" if self.table else str(self.path)

    @property
    def appends(self) -> bool:
        """Whether the user chose "Append to Layer"."""
        return self.definition is not None and bool(self.definition.useRemapping())

    @property
    def is_database(self) -> bool:
        return bool(self.driver in formats.DATABASES or (self.uri and self.path is None))

    @property
    def geometry_column(self) -> str:
        return str(QgsDataSourceUri(self.uri).geometryColumn() or "geom")

    @property
    def files(self) -> list[Path]:
        """The file, and the side files that it may have."""
        return [self.path, *formats.side_files(self.path, self.driver)] if self.path else []

    @property
    def holds_missing_heights(self) -> bool:
        return formats.holds_missing_heights(self.driver, self.suffix)

    @property
    def longest_text(self) -> int | None:
        """In bytes."""
        return formats.longest_text(self.driver, self.suffix)

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower() if self.path else ""

"""Where an output will really go, what its format can hold, and that it spares the input."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingOutputLayerDefinition,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from ..run import Run
from . import problems

_PROVIDERS = ("memory:", "postgres:", "postgis:", "spatialite:", "oracle:", "mssql:", "hana:")
_DATABASES = (".gpkg", ".sqlite")
# Others refuse a NaN, write it as text, or drop the whole geometry.
_HOLD_NAN = ("", *_DATABASES, ".fgb", ".csv", ".xlsx", ".ods")
_SHORT_TEXT = (".shp", ".dbf", ".tab", ".mif")


class Destination(NamedTuple):
    """A file, or a table in one. Memory and a database server have no path."""

    path: Path | None = None
    table: str = ""

    @classmethod
    def of(cls, run: Run, name: str) -> Destination:
        value = run.raw(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink.valueAsString(run.context.expressionContext())[0]
        text = str(value or "")
        if text in ("", "TEMPORARY_OUTPUT") or text.startswith(_PROVIDERS):
            return cls()
        if text.startswith("ogr:"):
            uri = QgsDataSourceUri(text.removeprefix("ogr:"))
            return cls(Path(uri.database()), uri.table()) if uri.database() else cls()
        path, definition = Path(text.split("|")[0]), run.algorithm.parameterDefinition(name)
        known = QgsVectorFileWriter.driverForExtension(path.suffix) if path.suffix else ""
        if not (known if definition.type() == "sink" else path.suffix):
            path = Path(f"{path}.{definition.defaultFileExtension()}")  # as QGIS will
        return cls(path)

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower() if self.path else ""

    @property
    def is_database(self) -> bool:
        return self.suffix in _DATABASES

    @property
    def holds_missing_heights(self) -> bool:
        return self.suffix in _HOLD_NAN

    @property
    def holds_any_crs(self) -> bool:
        """GeoJSON can name a CRS only by its code, and without one is read as WGS 84."""
        return self.suffix not in (".geojson", ".json")

    @property
    def longest_text(self) -> int | None:
        """In bytes."""
        return 254 if self.suffix in _SHORT_TEXT else None

    def overlaps(self, other: Destination) -> bool:
        if self.path is None or other.path is None:
            return False
        if self.table and other.table and self.table.casefold() != other.table.casefold():
            return False
        if self.path.exists() and other.path.exists():
            return self.path.samefile(other.path)
        return self.path.resolve() == other.path.resolve()


def protect_input(run: Run, path: str, table: str = "") -> None:
    """Refuse outputs that would be written over the input, or over each other."""
    source = Destination(Path(path) if path else None, table)
    taken: list[Destination] = []
    for definition in run.algorithm.destinationParameterDefinitions():
        output = Destination.of(run, definition.name())
        if output.overlaps(source):
            raise problems.OVER_INPUT.error(path=output.path)
        if any(map(output.overlaps, taken)):
            raise problems.SAME_OUTPUTS.error(path=output.path)
        taken.append(output)


def protect_input_layer(run: Run) -> None:
    layer = run.layer()
    decode = QgsProviderRegistry.instance().decodeUri
    parts = {} if layer is None else decode(layer.providerType(), layer.source())
    protect_input(run, parts.get("path") or "", parts.get("layerName") or "")

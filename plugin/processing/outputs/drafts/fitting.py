"""Asks QGIS's writer for a layer in the way that lets a format keep the most."""

from __future__ import annotations

from qgis.core import QgsField, QgsFields, QgsVectorFileWriter, QgsWkbTypes

from ....host.compat import kind_of, make_field
from .. import formats
from ..checks.record import Schema
from ..destinations import Destination

_SHAPEFILE_NAME = 10  # bytes


def fitted(schema: Schema, where: Destination) -> Schema:
    fields = QgsFields()
    for field in map(QgsField, schema.fields):
        is_moment = kind_of(field) in ("date", "time", "datetime")
        if is_moment and not formats.holds_moments(where.driver, where.suffix):
            field = make_field(field.name())
        if where.driver == formats.SHAPEFILE and not field.name().isascii():
            # GDAL would cut the name in the middle of a letter.
            short = field.name().encode()[:_SHAPEFILE_NAME].decode(errors="ignore").strip()
            if schema.fields.lookupField(short) < 0 and fields.lookupField(short) < 0:
                field.setName(short)
        fields.append(field)
    if where.driver == formats.FLATGEOBUF and not schema.is_spatial:
        return Schema(fields, QgsWkbTypes.Type.Unknown, schema.crs)  # It has no plain tables.
    return schema._replace(fields=fields)


def options_for(schema: Schema, where: Destination) -> QgsVectorFileWriter.SaveVectorOptions:
    for_file, for_layer = {}, {}
    if where.table and where.is_database:
        for_layer = {"GEOMETRY_NAME": where.geometry_column, "LAUNDER": "NO"}
    if where.provider == "spatialite":
        for_file["SPATIALITE"], for_layer["FORMAT"] = "YES", "SPATIALITE"
    elif where.driver == formats.SQLITE and not (schema.is_spatial or where.table):
        for_file["METADATA"] = "NO"  # or a table with no geometry is not listed
    elif where.driver == formats.CSV and len(schema.fields) == 1 and " " in schema.fields[0].name():
        for_layer["STRING_QUOTING"] = "ALWAYS"  # or the space is taken for the delimiter
    options = formats.save_options(where.driver, for_file, **for_layer)
    chosen = where.definition.createOptions if where.definition else {}
    options.layerName = where.table or chosen.get("layerName") or ""
    # The system's own encoding, which is QGIS's default, may lack most letters.
    if str(chosen.get("fileEncoding") or "system").lower() != "system":
        options.fileEncoding = chosen["fileEncoding"]
    return options

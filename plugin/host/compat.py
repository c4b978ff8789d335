"""Everything that differs between the releases of QGIS, Qt and GDAL that we run on."""

from __future__ import annotations

import contextlib
import datetime
from collections.abc import Iterator
from itertools import chain
from typing import Any

import qgis.core
from qgis.core import Qgis, QgsFeature, QgsField, QgsFields, QgsUnitTypes, QgsWkbTypes
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QMetaType, Qt, QTime, QVariant

POINT_GEOMETRY = QgsWkbTypes.geometryType(QgsWkbTypes.Type.Point)
if Qgis.QGIS_VERSION_INT >= 33800:
    VIRTUAL_FIELD, METRES = Qgis.FieldOrigin.Expression, Qgis.DistanceUnit.Meters
else:
    VIRTUAL_FIELD = QgsFields.FieldOrigin.OriginExpression
    METRES = QgsUnitTypes.DistanceUnit.DistanceMeters
# What newer releases hold in a field, such as a new feature's key, until the edit is saved.
UNSET: Any = getattr(qgis.core, "QgsUnsetAttributeValue", ())

_PLAIN_TYPES = {str, int, float, bool, type(None)}
_FIELD_TYPES = {
    "text": ("QString", "String"),
    "integer": ("LongLong", "LongLong"),
    "real": ("Double", "Double"),
    "boolean": ("Bool", "Bool"),
    "date": ("QDate", "Date"),
    "time": ("QTime", "Time"),
    "datetime": ("QDateTime", "DateTime"),
}


def make_field(name: str, kind: str = "text") -> QgsField:
    """A field of one of the kinds in ``_FIELD_TYPES``."""
    meta_type, variant_type = _FIELD_TYPES[kind]
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QMetaType.Type, meta_type))
    return QgsField(name, getattr(QVariant, variant_type))


def kind_of(field: QgsField) -> str:
    """The kind that ``make_field`` takes, or nothing for a field of another type."""
    if field.isNumeric():
        return "real" if field.type() == make_field("", "real").type() else "integer"
    return next((kind for kind in _FIELD_TYPES if make_field("", kind).type() == field.type()), "")


def attribute_columns(features: list[QgsFeature]) -> list[list[Any]]:
    values = list(chain.from_iterable(map(QgsFeature.attributes, features)))
    width = len(values) // len(features) if features else 0
    return [values[index::width] for index in range(width)]


def to_python(value: Any) -> Any:
    """An attribute as a plain Python value, with ``None`` for NULL."""
    if isinstance(value, QVariant):
        return None if value.isNull() else value.value()
    if isinstance(value, (QDateTime, QDate)) and value.isValid():
        day = value.date() if isinstance(value, QDateTime) else value
        if not datetime.MINYEAR <= day.year() <= datetime.MAXYEAR:
            clock = "" if day is value else value.time().toString("THH:mm:ss")
            return f"{day.year():+06}-{day.month():02}-{day.day():02}{clock}"  # ISO 8601, expanded
    if isinstance(value, QDateTime):
        if not value.isValid():
            return None
        moment = value.toPyDateTime()
        if value.timeSpec() == Qt.TimeSpec.LocalTime:
            return moment
        offset = datetime.timedelta(seconds=value.offsetFromUtc())
        return moment.replace(tzinfo=datetime.timezone(offset))
    if isinstance(value, QDate):
        return value.toPyDate() if value.isValid() else None
    if isinstance(value, QTime):
        return value.toPyTime() if value.isValid() else None
    if isinstance(value, UNSET):
        return None
    return bytes(value) if isinstance(value, QByteArray) else value


def to_text(value: Any) -> str:
    """An attribute as text, which is empty for NULL."""
    if type(value) is str:
        return value
    value = to_python(value)
    return "" if value is None else str(value)


def to_plain(values: list[Any]) -> list[Any]:
    """Attributes as plain Python values."""
    if set(map(type, values)) <= _PLAIN_TYPES:
        return values
    return [value if type(value) in _PLAIN_TYPES else to_python(value) for value in values]


def to_qt(value: Any) -> Any:
    """A plain Python value as an attribute. Only dates and times need it."""
    if isinstance(value, datetime.datetime):
        return QDateTime.fromString(
            value.isoformat(timespec="milliseconds"), Qt.DateFormat.ISODateWithMs
        )
    if isinstance(value, datetime.date):
        return QDate(value)
    return QTime(value) if isinstance(value, datetime.time) else value


@contextlib.contextmanager
def quiet_gdal() -> Iterator[None]:
    """Keep GDAL's errors out of QGIS's log for the block.

    Whether GDAL raises is a switch that other plugins share, and before GDAL 3.7 it cannot be
    set for one thread. So inside the block, expect ``RuntimeError`` and check results as well.
    """
    from osgeo import gdal, ogr, osr

    with contextlib.ExitStack() as stack:
        for module in (gdal, ogr, osr):
            if hasattr(module, "ExceptionMgr"):
                stack.enter_context(module.ExceptionMgr(useExceptions=True))
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        stack.callback(gdal.PopErrorHandler)
        yield

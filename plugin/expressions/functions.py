"""The four expression functions. QGIS may call them on any thread."""

from __future__ import annotations

import html
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsExpression,
    QgsExpressionFunction,
    QgsGeometry,
    QgsMessageLog,
)

from ..host.compat import to_python, to_qt
from ..host.i18n import explain, say, tr
from ..notation.messages import Iso6709Error, translatable

if TYPE_CHECKING:
    from ..codec import Codec

GROUP = "ISO 6709"


def _from_iso6709(codec: Codec, text: Any, target_crs: Any) -> QgsGeometry | None:
    if not text:
        return None
    readings = codec.reader().read(str(text))
    return QgsGeometry(codec.place(readings[:1], codec.dated_crs(target_crs or "EPSG:4326"))[0])


def _to_iso6709(
    codec: Codec,
    geometry: Any,
    source_crs: Any,
    notation: Any,
    angles: Any,
    resolution: Any,
    target_crs: Any,
) -> str | None:
    from ..notation import problems as syntax
    from ..notation.text_format import TextFormat
    from ..writing import problems

    if geometry is None or (isinstance(geometry, QgsGeometry) and geometry.isEmpty()):
        return None
    if not isinstance(geometry, QgsGeometry):
        raise problems.NO_GEOMETRY.error()
    if not isinstance(resolution, (int, float, type(None))):
        raise syntax.BAD_RESOLUTION.error()
    source = codec.dated_crs(source_crs or QgsCoordinateReferenceSystem())
    target = codec.dated_crs(target_crs) if target_crs else None
    return codec.write(geometry, source, TextFormat.of(notation, angles, resolution), target)


def _problem(codec: Codec, text: Any) -> str | None:
    try:
        readings = codec.reader().read("" if text is None else str(text))
        codec.place(readings, codec.own_crs(readings))
    except Iso6709Error as error:
        return explain(error.message)
    return None


def _parts(codec: Codec, text: Any) -> dict[str, Any] | None:
    if not text:
        return None
    readings = codec.reader().read(str(text))
    reading = readings[0]
    parts = {
        "notation": reading.location.notation.value,
        "crs": reading.crs.code or reading.crs.name,
        "values": [float(coordinate.value) for coordinate, _ in reading.coordinates],
        "axes": [axis.name for _, axis in reading.coordinates],
        "units": [axis.unit.name for _, axis in reading.coordinates],
        "resolution": reading.resolution,
        "epoch": reading.year,
        "time": reading.time.text if reading.time else None,
        "datetime": to_qt(reading.moment),
        "points": len(readings),
        **dict.fromkeys(("latitude", "longitude", "height")),
    }
    if reading.crs.horizontal:
        (point,) = codec.place([reading], codec.dated_crs("EPSG:4326"))
        height = point.z() if point.is3D() else None
        parts.update(latitude=point.y(), longitude=point.x(), height=height)
    notes = dict.fromkeys(map(say, (*reading.tolerated, *codec.tally.warnings)))
    return {**parts, "notes": list(notes)}


class _Signature(NamedTuple):
    name: str
    call: Callable[..., Any]
    required: tuple[str, ...]
    optional: tuple[str, ...]
    summary: str
    example: str
    result: str


SIGNATURES = (
    _Signature(
        "from_iso6709",
        _from_iso6709,
        ("text",),
        ("target_crs",),
        translatable(
            "Gives the point of a string in any notation, in WGS 84 unless target_crs is given. "
            "A string that cannot be placed is an error: wrap the call in try() for NULL instead."
        ),
        "geom_to_wkt(from_iso6709('+21.0285+105.8542CRSWGS_84/'))",
        "Point (105.8542 21.0285)",
    ),
    _Signature(
        "to_iso6709",
        _to_iso6709,
        ("geometry", "source_crs"),
        ("notation", "angles", "resolution", "target_crs"),
        translatable(
            "Gives the string of a geometry. The notation is '2008', '2022', 'human-2008' or "
            "'human-2022'. The angles are 'degrees', 'minutes' or 'seconds'. The resolution is in "
            "metres. For a layer's own features, source_crs is @layer_crs."
        ),
        "to_iso6709(make_point(105.8542, 21.0285), 'EPSG:4326', '2022', 'degrees', 10)",
        "+21.0285+105.8542CRS2d<EPSG:4326>/",
    ),
    _Signature(
        "iso6709_problem",
        _problem,
        ("text",),
        (),
        translatable("Gives the reason why a string cannot be placed, or NULL if it can."),
        "iso6709_problem('+21.0285+105.8542/') IS NULL",
        "1",
    ),
    _Signature(
        "iso6709_parts",
        _parts,
        ("text",),
        (),
        translatable(
            "Gives a map of what a string holds: notation, crs, values, axes, units, resolution, "
            "epoch, time, datetime, points and notes, and latitude, longitude and height in WGS 84."
        ),
        "iso6709_parts('+2101+10551CRSVN-2000/')['crs']",
        "EPSG:4756",
    ),
)


class _Function(QgsExpressionFunction):
    def __init__(self, signature: _Signature) -> None:
        parameters = [
            QgsExpressionFunction.Parameter(name, name in signature.optional)
            for name in (*signature.required, *signature.optional)
        ]
        super().__init__(signature.name, parameters, GROUP, _help(signature), False, True)
        self._call = signature.call

    def usesGeometry(self, _node: Any) -> bool:
        return False

    def referencedColumns(self, _node: Any) -> set[str]:
        return set()

    def func(self, values: Sequence[Any], context: Any, parent: QgsExpression, _node: Any) -> Any:
        from ..codec import Codec
        from ..host.settings import register_path

        transforms = context.variable("_project_transform_context") if context else None
        if not isinstance(transforms, QgsCoordinateTransformContext):
            transforms = QgsCoordinateTransformContext()
        try:
            codec = Codec(transforms, register_path())
            result = self._call(codec, *map(to_python, values))
        except Iso6709Error as error:
            parent.setEvalErrorString(explain(error.message))
            return None
        for note in codec.tally.doubts:
            _log_once(say(note))
        return result


@lru_cache(maxsize=256)
def _log_once(text: str) -> None:
    """An expression has no place for a warning, and is evaluated again and again."""
    QgsMessageLog.logMessage(html.escape(text, quote=False), GROUP, Qgis.MessageLevel.Warning)


def _help(signature: _Signature) -> str:
    optional = "".join(f"[, {name}]" for name in signature.optional)
    return (
        f"<h3>{signature.name}</h3><div class='description'>{html.escape(tr(signature.summary))}"
        f"</div><h4>{tr('Syntax')}</h4><div class='syntax'><code>{signature.name}"
        f"({', '.join(signature.required)}{optional})</code></div><h4>{tr('Example')}</h4>"
        f"<div class='examples'><code>{html.escape(signature.example)}</code> → "
        f"<code>{html.escape(signature.result)}</code></div>"
    )


def make_functions() -> list[QgsExpressionFunction]:
    return [_Function(signature) for signature in SIGNATURES]

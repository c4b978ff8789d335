"""Declares the four expression functions, with their help."""

from __future__ import annotations

import html
from collections.abc import Callable, Sequence
from functools import cache
from typing import TYPE_CHECKING, Any, NamedTuple

from qgis.core import (
    QgsExpression,
    QgsExpressionFunction,
)

from ..host.i18n import explain, tr
from ..notation.messages import Iso6709Error, translatable
from . import GROUP

if TYPE_CHECKING:
    from .evaluation import Evaluator


class _Signature(NamedTuple):
    name: str
    call: Callable[[Evaluator, Sequence[Any]], Any]
    required: tuple[str, ...]
    optional: tuple[str, ...]
    summary: str
    example: str
    result: str


SIGNATURES = (
    _Signature(
        "from_iso6709",
        lambda evaluator, values: evaluator.from_iso6709(*values),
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
        lambda evaluator, values: evaluator.to_iso6709(*values),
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
        lambda evaluator, values: evaluator.problem(*values),
        ("text",),
        (),
        translatable("Gives the reason why a string cannot be placed, or NULL if it can."),
        "iso6709_problem('+21.0285+105.8542/') IS NULL",
        "1",
    ),
    _Signature(
        "iso6709_parts",
        lambda evaluator, values: evaluator.parts(*values),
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
        try:
            return self._call(_evaluator_finder()(context), values)
        except Iso6709Error as error:
            parent.setEvalErrorString(explain(error.message))
            return None


@cache
def _evaluator_finder() -> Callable[[Any], Evaluator]:
    """The work is loaded on first use. An import in each call would cost a tenth of the call."""
    from .evaluation import evaluator_for

    return evaluator_for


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

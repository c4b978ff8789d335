"""Makes our expression functions known to QGIS."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsExpression, QgsExpressionFunction

from .functions import make_functions


def register_functions() -> list[QgsExpressionFunction]:
    """Keep the result until it is unregistered: QGIS crashes on a function that was collected."""
    return [function for function in make_functions() if QgsExpression.registerFunction(function)]


def unregister_functions(functions: Sequence[QgsExpressionFunction]) -> None:
    for function in functions:
        QgsExpression.unregisterFunction(function.name())

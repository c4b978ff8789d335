"""Makes our expression functions known to QGIS, in a way that outlasts the plugin.

A parsed expression, such as a virtual field, holds the place of each function in QGIS's list.
Taking one off that list crashes QGIS, or has it call the next. So each name is registered once,
as a stand-in that stays, and the plugin only lends it the function that does the work.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import qgis
from qgis.core import QgsExpression, QgsExpressionFunction, QgsProject, QgsVectorLayer

from ..host.compat import VIRTUAL_FIELD
from ..host.i18n import tr
from .functions import make_functions

# The plugin's own modules are thrown away when it is disabled, so this is kept on QGIS's.
_stand_ins: dict[str, _StandIn] = vars(qgis).setdefault("_iso6709_tools_stand_ins", {})


class _StandIn(QgsExpressionFunction):
    """Later releases of the plugin will meet this very object: keep ``lend`` as it is."""

    def __init__(self, model: QgsExpressionFunction) -> None:
        super().__init__(
            model.name(), model.parameters(), model.group(), model.helpText(), False, True
        )
        self._function: QgsExpressionFunction | None = None
        self._padding: list[None] = []
        self._absence = tr("The plugin ISO 6709 Tools is not enabled.")

    def lend(self, function: QgsExpressionFunction | None) -> None:
        if function is not None:
            # Parameters that an upgrade adds are NULL until QGIS is started again.
            self._padding = [None] * (len(function.parameters()) - len(self.parameters()))
        self._function = function

    def isDeprecated(self) -> bool:
        """This hides it in the expression builder."""
        return self._function is None

    def usesGeometry(self, _node: Any) -> bool:
        return False

    def referencedColumns(self, _node: Any) -> set[str]:
        return set()

    def func(self, values: Sequence[Any], context: Any, parent: QgsExpression, node: Any) -> Any:
        function = self._function
        if function is None:
            parent.setEvalErrorString(self._absence)
            return None
        if self._padding:
            values = [*values, *self._padding]
        return function.func(values, context, parent, node)


def enable_functions() -> None:
    for function in make_functions():
        name = function.name()
        if name not in _stand_ins:
            stand_in = _StandIn(function)
            if not QgsExpression.registerFunction(stand_in):
                continue  # Another plugin has the name.
            _stand_ins[name] = stand_in
        _stand_ins[name].lend(function)
    _revive_virtual_fields()


def disable_functions() -> None:
    for stand_in in _stand_ins.values():
        stand_in.lend(None)


def _revive_virtual_fields() -> None:
    """A field that was parsed before the plugin was first loaded has not found its function."""
    for layer in QgsProject.instance().mapLayers().values():
        if not isinstance(layer, QgsVectorLayer):
            continue
        for index in layer.attributeList():
            is_virtual = layer.fields().fieldOrigin(index) == VIRTUAL_FIELD
            expression = layer.expressionField(index) if is_virtual else ""
            if any(name in expression.lower() for name in _stand_ins):
                layer.updateExpressionField(index, expression)
                layer.triggerRepaint()

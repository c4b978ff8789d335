"""The parameter that says which of two bare numbers is north."""

from __future__ import annotations

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterEnum

from ..host.i18n import tr
from ..notation.arrangement import Order
from . import parameters


def add_order(algorithm: QgsProcessingAlgorithm) -> None:
    choices = [order.value for order in Order]
    parameter = QgsProcessingParameterEnum(
        "ORDER", tr("Order of the coordinates"), choices, False, choices[0], True, True
    )
    hint = tr(
        "Whether the latitude or northing comes first. With auto, the header or the places of the "
        "points decide. Letters in a text, and ISO 6709 strings, always keep their own order."
    )
    parameters.add(algorithm, parameter, hint=hint)

"""The parameters that say how strings are written."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ..host.i18n import tr
from ..notation.messages import Notation
from ..notation.model import Angles, Form
from ..notation.text_format import DEFAULT_RESOLUTION, FINEST_RESOLUTION, ZUnits
from .parameters import add, add_register, add_text


def add_writing(algorithm: QgsProcessingAlgorithm, *, converting: bool = False) -> None:
    """A conversion has no defaults where it can keep what each string has."""
    name = QgsProcessingParameterString("FIELD_NAME", tr("Name of the new field"), "iso6709")
    add(algorithm, name)
    add(algorithm, _choice("NOTATION", tr("Notation"), Notation, Notation.MACHINE_2008.value))
    add(
        algorithm,
        _choice("ANGLES", tr("Angles"), Angles, None),
        hint=tr("If empty, degrees, or seconds in the readable notations."),
    )
    resolution = None if converting else DEFAULT_RESOLUTION
    add(algorithm, _number("RESOLUTION", tr("Resolution in metres"), resolution, FINEST_RESOLUTION))
    add(
        algorithm,
        QgsProcessingParameterCrs("TARGET_CRS", tr("CRS of the strings"), optional=True),
        hint=tr("If empty, each point stays in its own CRS."),
    )
    add_text(
        algorithm,
        "TARGET_NAME",
        tr("Or a CRS by its name in the register"),
        advanced=True,
        hint=tr("Such as VN-2000:Khánh Hòa or myGR:ITRF2008+Time. It replaces the CRS above."),
    )
    add_text(
        algorithm,
        "VERTICAL_CRS",
        tr("Vertical CRS of Z"),
        advanced=True,
        hint=tr("Such as EPSG:5727 for Hòn Dấu."),
    )
    form = _choice(
        "IDENTIFIER", tr("Form of the CRS identifier"), Form, None if converting else "short"
    )
    add(algorithm, form, advanced=True)
    add(algorithm, _number("EPOCH", tr("Epoch of the coordinates"), None, 1), advanced=True)
    time = QgsProcessingParameterField(
        "TIME_FIELD", tr("Field of times"), None, "INPUT", optional=True
    )
    add(algorithm, time, advanced=True)
    add_register(algorithm)


def add_z_units(algorithm: QgsProcessingAlgorithm) -> None:
    add(
        algorithm,
        _choice("Z_UNITS", tr("Units of Z"), ZUnits, ZUnits.METRES_UP.value, optional=True),
        advanced=True,
        hint=tr("Choose vertical-crs if Z is already a depth, or in feet, as VERTICAL_CRS has it."),
    )


def _choice(
    name: str, label: str, choices: Any, default: str | None, *, optional: bool = False
) -> QgsProcessingParameterEnum:
    options = [choice.value for choice in choices]
    optional = optional or default is None
    return QgsProcessingParameterEnum(name, label, options, False, default, optional, True)


def _number(
    name: str, label: str, default: float | None, least: float
) -> QgsProcessingParameterNumber:
    real = QgsProcessingParameterNumber.Type.Double
    return QgsProcessingParameterNumber(name, label, real, default, default is None, least)

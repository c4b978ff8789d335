"""The groups of parameters that algorithms share."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
)

from ..crs import WGS_84
from ..host.i18n import tr

TABLE = QgsProcessing.SourceType.TypeVector
POINTS = QgsProcessing.SourceType.TypeVectorPoint
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
# The desktop's widget for a field, which starts on the one that holds the points.
# Processing imports it by this name, and only for a dialog.
LIKELY_FIELD_WIDGET = f"{__name__.partition('.')[0]}.ui.field_widget.FieldWidget"


def add(
    algorithm: QgsProcessingAlgorithm,
    parameter: QgsProcessingParameterDefinition,
    *,
    advanced: bool = False,
    hint: str = "",
) -> None:
    if advanced:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    parameter.setHelp(hint)
    algorithm.addParameter(parameter)


def add_text(algorithm: QgsProcessingAlgorithm, name: str, label: str, **options: Any) -> None:
    add(algorithm, QgsProcessingParameterString(name, label, optional=True), **options)


def add_identifier(algorithm: QgsProcessingAlgorithm, name: str, label: str) -> None:
    hint = tr("A code, URL, name or WKT, such as EPSG:5899 or VN-2000:Khánh Hòa.")
    add(algorithm, QgsProcessingParameterString(name, label), hint=hint)


def add_switch(
    algorithm: QgsProcessingAlgorithm, name: str, label: str, default: bool, **options: Any
) -> None:
    add(algorithm, QgsProcessingParameterBoolean(name, label, default), **options)


def add_input(algorithm: QgsProcessingAlgorithm, *, with_field: bool) -> None:
    kind = TABLE if with_field else ANY_GEOMETRY
    add(algorithm, QgsProcessingParameterFeatureSource("INPUT", tr("Input layer"), [kind]))
    if with_field:
        field = QgsProcessingParameterField("FIELD", tr("Field of strings"), None, "INPUT")
        field.setMetadata({"widget_wrapper": {"class": LIKELY_FIELD_WIDGET}})
        add(algorithm, field)


def add_register(algorithm: QgsProcessingAlgorithm, *, required: bool = False) -> None:
    parameter = QgsProcessingParameterFile(
        "REGISTER",
        tr("Register file"),
        fileFilter=f"JSON (*.json *.JSON);;{tr('All files')} (*)",
        optional=not required,
    )
    hint = "" if required else tr("If empty, the register in the options is used.")
    add(algorithm, parameter, advanced=not required, hint=hint)


def add_default_crs(algorithm: QgsProcessingAlgorithm) -> None:
    label = tr("CRS of strings that name none")
    add(algorithm, QgsProcessingParameterCrs("DEFAULT_CRS", label, WGS_84, optional=True))


def add_report(algorithm: QgsProcessingAlgorithm, *, optional: bool = False) -> None:
    report = QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), "HTML (*.html)", optional=optional
    )
    add(algorithm, report)


def add_sink(algorithm: QgsProcessingAlgorithm, label: str, kind: Any) -> None:
    add(algorithm, QgsProcessingParameterFeatureSink("OUTPUT", label, kind))


def add_count(algorithm: QgsProcessingAlgorithm, name: str, label: str) -> None:
    algorithm.addOutput(QgsProcessingOutputNumber(name, label))


def add_rejected(algorithm: QgsProcessingAlgorithm, count: str, label: str) -> None:
    rejected = QgsProcessingParameterFeatureSink(
        "REJECTED", tr("Rejected rows"), TABLE, optional=True, createByDefault=False
    )
    add(algorithm, rejected)
    add_count(algorithm, count, label)
    add_count(algorithm, "REJECTED_COUNT", tr("Rejected rows"))


def add_reading(algorithm: QgsProcessingAlgorithm, *, only_points: bool = False) -> None:
    add_default_crs(algorithm)
    add(
        algorithm,
        QgsProcessingParameterCrs("TARGET_CRS", tr("CRS of the layer"), optional=True),
        hint=tr("If empty, the CRS of the first good string."),
    )
    add_switch(algorithm, "DETAILS", tr("Add each string's CRS, resolution, time and notes"), False)
    add_switch(algorithm, "STRICT", tr("Refuse strings that do not conform"), False, advanced=True)
    add_register(algorithm)
    # The label names the loaded layer, which scripts look for.
    add_sink(algorithm, tr("Points"), POINTS if only_points else ANY_GEOMETRY)
    add_rejected(algorithm, "IMPORTED_COUNT", tr("Imported features"))

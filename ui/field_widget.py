"""The field parameter in Processing's dialogs, which starts on the field that holds the points."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
    QgsProject,
)
from qgis.gui import (
    QgsAbstractProcessingParameterWidgetWrapper,
    QgsFieldComboBox,
    QgsGui,
    QgsProcessingGui,
)
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QWidget

from ..plugin.reading.columns.fields import likeliest_field


class FieldWidget(QgsAbstractProcessingParameterWidgetWrapper):
    """Processing makes one for a parameter whose metadata names this class."""

    def __new__(cls, parameter: QgsProcessingParameterDefinition, dialog: QWidget, *_: int) -> Any:
        """A model has no rows to look at, so it gets QGIS's own widget."""
        if not hasattr(dialog, "childId"):
            return super().__new__(cls)
        return QgsGui.processingGuiRegistry().createModelerParameterWidget(
            dialog.model, dialog.childId, parameter, dialog.context
        )

    def __init__(self, parameter: QgsProcessingParameterDefinition, *_: object) -> None:
        super().__init__(parameter, QgsProcessingGui.WidgetType.Standard)

    def createWidget(self) -> QgsFieldComboBox:
        self._context = QgsProcessingContext()  # It owns a layer that is given as a file.
        self._context.setProject(QgsProject.instance())
        box = QgsFieldComboBox()
        box.setToolTip(self.parameterDefinition().toolTip())
        box.fieldChanged.connect(self._changed)
        return box

    def postInitialize(self, wrappers: list[QgsAbstractProcessingParameterWidgetWrapper]) -> None:
        for wrapper in wrappers:
            name = wrapper.parameterDefinition().name()
            if name in self.parameterDefinition().dependsOnOtherParameters():
                wrapper.widgetValueHasChanged.connect(self._follow)
                self._follow(wrapper)

    def setWidgetValue(self, value: Any, context: QgsProcessingContext) -> None:
        if name := QgsProcessingParameters.parameterAsString(
            self.parameterDefinition(), value, context
        ):
            self._box.setField(name)

    def widgetValue(self) -> str | None:
        return self._box.currentField() or None

    @property
    def _box(self) -> QgsFieldComboBox:
        """QGIS takes the widget over, which spoils any reference that was kept to it."""
        return sip.cast(self.wrappedWidget(), QgsFieldComboBox)

    def _changed(self) -> None:
        self.widgetValueHasChanged.emit(self)

    def _follow(self, source: QgsAbstractProcessingParameterWidgetWrapper) -> None:
        value = source.parameterValue()
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        layer = QgsProcessingParameters.parameterAsVectorLayer(
            source.parameterDefinition(), value, self._context
        )
        if self.wrappedWidget() is not None and layer is not self._box.layer():
            self._box.setLayer(layer)
            if layer is not None and layer.fields().count():
                self._box.setField(likeliest_field(layer, sure=False) or layer.fields()[0].name())

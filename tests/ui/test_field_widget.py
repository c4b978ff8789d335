"""The field parameter in Processing's dialogs."""

from types import SimpleNamespace

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProject,
)
from qgis.gui import QgsProcessingModelerParameterWidget

from support import make_layer


def wrapper_of(name, dialog=None):
    from processing.gui.wrappers import WidgetWrapperFactory

    algorithm = QgsApplication.processingRegistry().algorithmById("iso6709:validate")
    return WidgetWrapperFactory.create_wrapper(algorithm.parameterDefinition(name), dialog)


def add_table(**cells):
    fields = "&".join(f"field={name}:string" for name in cells)
    return QgsProject.instance().addMapLayer(
        make_layer("None", "", fields, [(None, *cells.values())])
    )


def test_the_field_that_holds_points_is_picked_for_each_layer(desk):
    add_table(id="N1-1", phone="+84 912 345 678", where="+21.0285+105.8542/")
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    source, field = wrappers = [wrapper_of("INPUT"), wrapper_of("FIELD")]
    desk.widgets = [wrapper.createWrappedWidget(context) for wrapper in wrappers]
    field.postInitialize(wrappers)
    assert field.parameterValue() == "where"
    source.setParameterValue(add_table(name="a", gps="21°01'N 105°51'E").id(), context)
    assert field.parameterValue() == "gps"
    field.setParameterValue("name", context)  # as a run from the history does
    assert field.parameterValue() == "name"
    source.setParameterValue(add_table(first="a", second="b").id(), context)
    assert field.parameterValue() == "first"


def test_a_model_gets_the_usual_widget(desk):
    model, context = QgsProcessingModelAlgorithm(), QgsProcessingContext()
    widget = wrapper_of("FIELD", SimpleNamespace(model=model, childId="", context=context))
    assert isinstance(widget, QgsProcessingModelerParameterWidget)

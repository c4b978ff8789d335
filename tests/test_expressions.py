"""The expression functions."""

import html

import pytest
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsProject,
)

from iso6709_tools.plugin.expressions.functions import SIGNATURES
from iso6709_tools.plugin.host.compat import make_field, to_python
from support import choose_in_project, make_layer, table_of

pytestmark = pytest.mark.usefixtures("plugin")


def evaluate(text):
    expression = QgsExpression(text)
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.projectScope(QgsProject.instance()))
    value = to_python(expression.evaluate(context))
    assert not expression.hasParserError(), expression.parserErrorString()
    return expression.evalErrorString() or value


@pytest.mark.parametrize("signature", SIGNATURES, ids=lambda signature: signature.name)
def test_the_example_in_the_help_is_true(signature):
    assert str(evaluate(signature.example)) == signature.result
    function = QgsExpression.Functions()[QgsExpression.functionIndex(signature.name)]
    assert html.escape(signature.example) in function.helpText()


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("round(x(from_iso6709('+00+105/', 'EPSG:32648')))", 500000),
        ("z(from_iso6709('+00+105+7CRSWGS_84/'))", 7),
        ("from_iso6709(NULL)", None),
        ("from_iso6709('+91+100/')", "The latitude is beyond the pole. (character 1)"),
        ("try(from_iso6709('x'), 'none')", "none"),
        ("to_iso6709(make_point(500000, 0), 'EPSG:32648')", "+00.0000000+105.0000000CRSWGS_84/"),
        (
            "to_iso6709(make_point(105, 0), 'EPSG:4326', '2022', NULL, 1, 'EPSG:32648')",
            "+500000+0CRS2d<EPSG:32648>/",
        ),
        ("to_iso6709(make_point(1, 2), 'WGS_84', resolution:=100000)", "+02+001CRSWGS_84/"),
        ("to_iso6709(NULL, 'EPSG:4326')", None),
        (
            "to_iso6709(make_point(1, 2), 'EPSG:4326', 2022, 'x')",
            "“x” is not one of degrees, minutes, seconds.",
        ),
        (
            "to_iso6709(make_point(1, 2), '')",
            "The layer or project has no valid CRS. Set one first.",
        ),
        (
            "iso6709_problem('+1CRS1d<EPSG:5703>/')",
            "NAVD88 height (EPSG:5703) gives no place on the earth.",
        ),
        ("iso6709_parts('+2130+10530@2020CRS2d<EPSG:4326>/')['values']", [21.5, 105.5]),
        ("iso6709_parts('+2130+10530@2020CRS2d<EPSG:4326>/')['epoch']", 2020),
        ("iso6709_parts('+1CRS1d<EPSG:5703>/')['latitude']", None),
    ],
)
def test_value(text, value):
    assert evaluate(text) == value


def test_the_projects_transformation_is_used():
    text = "x(from_iso6709('+10.77+106.70CRSVN-2000/'))"
    official = evaluate(text)
    choose_in_project(4756, 4326, 5194)
    assert 1e-7 < abs(evaluate(text) - official) < 1e-4


def test_in_a_virtual_field_and_in_the_field_calculator():
    from qgis import processing

    layer = make_layer("Point", "EPSG:4756", "", [("Point(105 21)",)])
    layer.addExpressionField(
        "to_iso6709($geometry, @layer_crs, '2022', NULL, 1e5)", make_field("s")
    )
    assert next(layer.getFeatures())["s"] == "+21+105CRS2d<EPSG:4756>/"
    formula = 'y(from_iso6709("text"))'
    options = {"FIELD_NAME": "y", "FIELD_TYPE": 0, "FORMULA": formula, "OUTPUT": "memory:"}
    result = processing.run(
        "native:fieldcalculator", {"INPUT": table_of("+2130+10530/"), **options}
    )
    assert next(result["OUTPUT"].getFeatures())["y"] == 21.5

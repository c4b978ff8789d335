"""A virtual field outlives the plugin. A crash would end the process, so this runs in its own."""

import os
import subprocess
import sys

from support import ROOT

SCRIPT = """
import gc, importlib, sys
from qgis.core import *
from qgis.utils import qgsfunction

application = QgsApplication([], False, sys.argv[1])
application.initQgis()

def load():
    plugin = importlib.import_module("iso6709_tools").classFactory(None)
    plugin.initProcessing()
    return plugin

def unload(plugin):
    plugin.unload()
    for name in [name for name in sys.modules if name.startswith("iso6709_tools")]:
        del sys.modules[name]
    gc.collect()

def show():
    print([value or None for value in next(layer.getFeatures()).attributes()])

sys.path.append(sys.argv[1])
layer = QgsVectorLayer("Point", "a", "memory")
layer.dataProvider().addFeatures([QgsFeature()])
QgsProject.instance().addMapLayer(layer)
(number,) = QgsVectorLayer("None?field=north:double", "", "memory").fields()
layer.addExpressionField("y(from_iso6709('+2130+10545/'))", number)
show()
plugin = load()

@qgsfunction(args=0, group="other")
def of_another_plugin(values, feature, parent):
    return 7.0

number.setName("other")
layer.addExpressionField("of_another_plugin()", number)
show()
for _ in "12":
    unload(plugin)
    show()
    plugin = load()
    show()
unload(plugin)
expression = QgsExpression("from_iso6709('+21+105/')")
expression.evaluate()
print(expression.evalErrorString())
QgsProject.instance().clear()
application.exitQgis()
"""


def test_a_virtual_field_waits_while_the_plugin_is_away(tmp_path):
    (tmp_path / "iso6709_tools").symlink_to(ROOT)
    printed = subprocess.check_output(
        [sys.executable, "-c", SCRIPT, tmp_path],
        env={**os.environ, "QT_QPA_PLATFORM": "offscreen"},
        text=True,
    )
    assert printed.splitlines() == [
        "[None]",
        "[21.5, 7.0]",
        *["[None, 7.0]", "[21.5, 7.0]"] * 2,
        "The plugin ISO 6709 Tools is not enabled.",
    ]

"""What the tests share."""

import csv
import math
from pathlib import Path

import pytest
from pyproj import Geod
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

from iso6709_tools.plugin.host.compat import to_python

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"
EXAMPLE_REGISTER = str(ROOT / "docs" / "example-register.json")


def cases(name):
    """The rows of a shared table, as parameters. Use them with the ``shared`` fixture."""
    path = SHARED / "cases" / name
    if not path.exists():
        return [None]
    with path.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    return [pytest.param(row, id=row.get("text", row.get("point"))[:70]) for row in rows]


def metres_apart(x1, y1, x2, y2):
    return Geod(ellps="WGS84").inv(x1, y1, x2, y2)[2]


def choose_in_project(source, target, code):
    ends = [QgsCoordinateReferenceSystem(f"EPSG:{end}") for end in (source, target)]
    (pipeline,) = (
        details.proj
        for details in QgsDatumTransform.operations(*ends, True)
        if str(code) in [details.code, *(step.code for step in details.operationDetails)]
    )
    context = QgsCoordinateTransformContext()
    context.addCoordinateOperation(*ends, pipeline)
    QgsProject.instance().setTransformContext(context)


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings, self.errors = [], [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.errors.append(text)

    def warned(self, words):
        return [line for line in self.warnings if words in line]


class Outcome(dict):
    """An algorithm's results, with its layers loaded and its log."""

    log: Log

    def rows(self, name="OUTPUT"):
        layer = self[name]
        names = layer.fields().names()
        return [dict(zip(names, map(to_python, f.attributes()))) for f in layer.getFeatures()]

    def column(self, field, name="OUTPUT"):
        return [row[field] for row in self.rows(name)]

    def points(self):
        """x and y, and z where there is one."""
        vertices = [feature.geometry().vertexAt(0) for feature in self["OUTPUT"].getFeatures()]
        return [(p.x(), p.y()) if math.isnan(p.z()) else (p.x(), p.y(), p.z()) for p in vertices]


def run(name, log=None, **parameters):
    from qgis import processing

    algorithm = QgsApplication.processingRegistry().algorithmById(f"iso6709:{name}")
    for output in ("OUTPUT", "REJECTED"):
        definition = algorithm.parameterDefinition(output)
        if definition and definition.type() == "sink":
            parameters.setdefault(output, "memory:")
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    log = log or Log()
    outcome = Outcome(processing.run(algorithm.id(), parameters, context=context, feedback=log))
    outcome.log = log
    return outcome


def make_layer(kind, crs, fields="", rows=()):
    """``rows`` has a WKT or None for each feature, and then its attributes."""
    layer = QgsVectorLayer(f"{kind}?{fields}", "layer", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs) if isinstance(crs, str) else crs)
    features = []
    for wkt, *attributes in rows:
        features.append(QgsFeature(layer.fields()))
        features[-1].setAttributes(attributes)
        if wkt:
            features[-1].setGeometry(QgsGeometry.fromWkt(wkt))
    assert layer.dataProvider().addFeatures(features)[0] or not features
    return layer


def table_of(*texts):
    return make_layer("None", "", "field=text:string(0)", [(None, text) for text in texts])


def read(*texts, **parameters):
    return run("fieldtopoints", INPUT=table_of(*texts), FIELD="text", **parameters)


def convert(*texts, **parameters):
    return run("convert", INPUT=table_of(*texts), FIELD="text", **parameters)


def write(crs, *wkts, **parameters):
    kind = wkts[0].split("(")[0].replace(" ", "")
    return run("addstrings", INPUT=make_layer(kind, crs, "", [(w,) for w in wkts]), **parameters)


def written(crs, wkt, **parameters):
    outcome = write(crs, wkt, **parameters)
    assert outcome.column("iso_problem", "REJECTED") == []
    return outcome.column("iso6709")[0]

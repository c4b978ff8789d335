"""The two promises: programs keep working, and what users stored still opens.

Add to these lists, but never take from them.
"""

import inspect
import json

import pytest
from pyproj import CRS
from qgis.core import QgsApplication, QgsExpression, QgsSettings

from iso6709_tools import api
from iso6709_tools.plugin.host.settings import Settings
from iso6709_tools.plugin.register import entries
from support import ROOT, make_layer, read, run, table_of

pytestmark = pytest.mark.usefixtures("plugin")
READING = "DEFAULT_CRS TARGET_CRS DETAILS STRICT REGISTER OUTPUT REJECTED"
WRITING = (
    "FIELD_NAME NOTATION ANGLES RESOLUTION TARGET_CRS TARGET_NAME VERTICAL_CRS IDENTIFIER EPOCH "
    "TIME_FIELD REGISTER OUTPUT REJECTED"
)
IMPORTED = "OUTPUT REJECTED IMPORTED_COUNT REJECTED_COUNT"
EXPORTED = "OUTPUT REJECTED EXPORTED_COUNT REJECTED_COUNT"
ALGORITHMS = {
    "importfile": (f"INPUT COLUMNS ENCODING DELIMITER SHEET {READING}", IMPORTED),
    "fieldtopoints": (f"INPUT FIELD {READING}", IMPORTED),
    "importvideos": (f"FOLDER RECURSIVE {READING}", IMPORTED),
    "addstrings": (f"INPUT {WRITING}", EXPORTED),
    "exportfile": (f"INPUT SAFE_TEXT {WRITING}", EXPORTED),
    "cornertable": (f"INPUT Z_UNITS FILE {WRITING}", f"FILE {EXPORTED}"),
    "convert": (f"INPUT FIELD DEFAULT_CRS {WRITING}", EXPORTED),
    "validate": (
        "INPUT FIELD REGISTER OUTPUT REPORT",
        "OUTPUT REPORT CONFORMING_COUNT TOLERATED_COUNT INVALID_COUNT",
    ),
    "describecrs": ("CRS REGISTER REPORT", "REPORT CONFORMS EXAMPLE"),
    "describeoperation": ("SOURCE_CRS TARGET_CRS REGISTER REPORT", "REPORT OPERATION"),
    "publishregister": ("REGISTER REPORT", "REPORT ENTRY_COUNT PROBLEM_COUNT"),
}
# What has been added since the first release. A program that omits these must still run.
ADDED = {
    "importfile": "COORDINATE_COLUMNS ORDER GEOMETRY GROUP_BY",
    "fieldtopoints": "ORDER GEOMETRY GROUP_BY",
    "addstrings": "Z_UNITS",
    "exportfile": "Z_UNITS",
    "convert": "ORDER",
}


def algorithm(name):
    return QgsApplication.processingRegistry().algorithmById(f"iso6709:{name}")


@pytest.mark.parametrize("name", ALGORITHMS)
def test_parameters_and_outputs(name):
    parameters, outputs = (set(names.split()) for names in ALGORITHMS[name])
    added = ADDED.get(name, "").split()
    parameters.update(added)
    for definition in map(algorithm(name).parameterDefinition, added):
        assert definition.flags() & definition.Flag.FlagOptional
    assert {p.name() for p in algorithm(name).parameterDefinitions()} == parameters
    assert {o.name() for o in algorithm(name).outputDefinitions()} == outputs
    assert "<code" in algorithm(name).shortHelpString()
    manual = (ROOT / "docs" / "algorithms.md").read_text("utf-8")
    assert [word for word in (name, *parameters, *outputs) if f"`{word}`" not in manual] == []


def test_choices():
    names = ("NOTATION", "ANGLES", "IDENTIFIER")
    assert [algorithm("addstrings").parameterDefinition(name).options() for name in names] == [
        ["2008", "2022", "human-2008", "human-2022"],
        ["degrees", "minutes", "seconds"],
        ["short", "url", "wkt"],
    ]


@pytest.mark.parametrize(
    ("name", "parameter", "choices"),
    [
        ("importfile", "ORDER", ["auto", "north-first", "east-first"]),
        ("importfile", "GEOMETRY", ["points", "lines", "polygons"]),
        ("addstrings", "Z_UNITS", ["metres-up", "vertical-crs"]),
    ],
)
def test_added_choices_start_with_their_default(name, parameter, choices):
    definition = algorithm(name).parameterDefinition(parameter)
    assert (definition.options(), definition.defaultValue()) == (choices, choices[0])


def test_fields():
    outcome = read("+21+105/", DETAILS=True)
    verdicts = run("validate", INPUT=table_of(""), FIELD="text")
    layers = (outcome["OUTPUT"], outcome["REJECTED"], verdicts["OUTPUT"])
    assert [" ".join(layer.fields().names()[1:]) for layer in layers] == [
        "iso_crs iso_resolution iso_epoch iso_time iso_datetime iso_note",
        "iso_row iso_problem",
        "iso_verdict iso_notation iso_clause iso_problem iso_suggestion",
    ]


def test_expression_functions():
    functions = [f for f in QgsExpression.Functions() if "6709" in f.name()]
    assert {f.name(): " ".join(p.name() for p in f.parameters()) for f in functions} == {
        "from_iso6709": "text target_crs",
        "to_iso6709": "geometry source_crs notation angles resolution target_crs",
        "iso6709_problem": "text",
        "iso6709_parts": "text",
    }
    keys = "notation crs values axes units resolution epoch time datetime points notes"
    parts = QgsExpression("iso6709_parts('+21+105/')").evaluate()
    assert set(parts) == {*keys.split(), "latitude", "longitude", "height"}


def test_python_api():
    def arguments(function):
        return " ".join(inspect.signature(function).parameters)

    def members(kind):
        return " ".join(name for name in dir(kind) if not name.startswith("_"))

    text_format = "angles resolution target_crs vertical_crs identifier"
    assert (
        " ".join(api.__all__)
        == "CoordinateSet CoordinateTuple Iso6709Error decode decode_set encode"
    )
    assert arguments(api.decode) == arguments(api.decode_set) == "text default_crs strict register"
    assert arguments(api.encode) == f"geometry crs notation {text_format} epoch register"
    assert arguments(api.CoordinateTuple.encode) == f"self notation {text_format}"
    assert members(api.CoordinateSet) == "encode multipoint numbers tuples"
    assert (
        members(api.CoordinateTuple)
        == "crs datetime encode epoch notation notes numbers point resolution time"
    )
    assert {"code", "position", "clause"} <= set(dir(api.Iso6709Error))


def test_a_register_of_format_1_opens_whole():
    path = ROOT / "tests" / "fixtures" / "register-1.json"
    assert entries.validate(entries.load(path)) == json.loads(path.read_bytes())
    texts = ("+2325000+588000CRS2d<myGR:HaNoi-XY>/", "+588000+2325000CRS2d<myGR:Old>/")
    assert read(*texts, REGISTER=str(path)).points() == [(588000, 2325000)] * 2


def test_stored_settings_open_whole():
    stored = {
        "notation": "human-2022",
        "angles": "minutes",
        "identifier": "url",
        "resolution": "0.5",
        "follow_scale": "true",
        "crs": "EPSG:9217",
        "province": "Khánh Hòa 108°15'",
        "zone": "EPSG:9217",
        "vertical_crs": "EPSG:5727",
        "default_crs": "EPSG:4756",
        "register": "C:/team/register.json",
    }
    for key, value in stored.items():
        QgsSettings().setValue(f"iso6709_tools/{key}", value)
    assert Settings.load()._asdict() == {**stored, "resolution": 0.5, "follow_scale": True}


@pytest.mark.parametrize(
    ("stored", "text"), [(CRS(5727).to_wkt(), "CRSEPSG:4326+5727/"), ("ellipsoid", "CRSWGS_84/")]
)
def test_a_projects_stored_vertical_crs_is_used(stored, text):
    layer = make_layer("PointZ", "EPSG:4326", "", [("PointZ(105 21 3)",)])
    layer.setCustomProperty("iso6709_tools/vertical_crs", stored)
    strings = run("addstrings", INPUT=layer, RESOLUTION=1e5, VERTICAL_CRS="EPSG:5773").column(
        "iso6709"
    )
    assert strings == [f"+21+105+3{text}"]

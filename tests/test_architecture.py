"""Imports are relative and point down."""

import ast
import subprocess
import sys

import pytest

from support import ROOT

SOURCES = sorted([*ROOT.glob("plugin/**/*.py"), *ROOT.glob("ui/**/*.py"), ROOT / "api.py"])
LAYERS = [
    "plugin",
    "plugin.notation",
    "plugin.host",
    "plugin.files",
    "plugin.crs",
    "plugin.register",
    "plugin.reading",
    "plugin.writing",
    "plugin.codec",
    "plugin.expressions",
    "plugin.reports",
    "plugin.processing",
    "ui",
    "plugin.lifecycle",
    "api",
]


def layer(module):
    return max((name for name in LAYERS if f"{module}.".startswith(f"{name}.")), key=len)


def imports(path):
    """Each imported name in full, whether the import is relative, and whether it is lazy."""
    tree = ast.parse(path.read_text("utf-8"), feature_version=(3, 9))
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from ((alias.name, False, node not in tree.body) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            start = package[: len(package) + 1 - node.level] if node.level else ()
            for alias in node.names:
                name = ".".join(filter(None, (*start, node.module, alias.name)))
                yield name, node.level > 0, node not in tree.body


@pytest.mark.parametrize("path", SOURCES, ids=lambda path: path.relative_to(ROOT).as_posix())
def test_imports(path):
    own = layer(".".join(path.relative_to(ROOT).with_suffix("").parts))
    for name, relative, lazy in imports(path):
        top = name.partition(".")[0]
        if relative:
            assert LAYERS.index(layer(name)) <= LAYERS.index(own), name
            assert top != "ui" or own == "ui" or (own == "plugin.lifecycle" and lazy), name
        elif top == "pyproj":
            assert (path.name, lazy) == ("records.py", True)
        elif top not in sys.stdlib_module_names:
            assert top in ("qgis", "osgeo", "numpy"), name
            assert own != "plugin.notation" or top == "numpy", name
            if name.startswith(("qgis.gui", "qgis.PyQt.QtWidgets", "qgis.utils")):
                assert own == "ui" or (own == "plugin.lifecycle" and lazy), name


def test_starting_loads_none_of_the_work():
    code = (
        "import sys, conftest, qgis.core, qgis.gui\n"
        "loaded_by_qgis = set(sys.modules)\n"
        "import iso6709_tools.plugin.lifecycle, iso6709_tools.ui.desktop\n"
        "print(*set(sys.modules) - loaded_by_qgis)"
    )
    modules = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT / "tests", text=True)
    assert "ui.desktop" in modules
    heavy = (
        "plugin.files",
        "plugin.reading",
        "plugin.crs.",
        "processing.jobs",
        "pyproj",
        "osgeo",
        "numpy",
    )
    assert [name for name in heavy if name in modules] == []

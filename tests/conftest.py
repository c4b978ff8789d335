"""Loads the checkout under the plugin's fixed name, whatever its folder is called."""

import gc
import importlib.util
import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).resolve().parent.parent

# Debian's pyproj looks for its data under Python's prefix, which a virtual environment changes.
if Path("/usr/share/proj/proj.db").exists():
    os.environ.setdefault("PROJ_DATA", "/usr/share/proj")

spec = importlib.util.spec_from_file_location(
    "iso6709_tools", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules[spec.name] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules[spec.name])

common = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", derandomize=True, max_examples=200, **common)
settings.register_profile("long", max_examples=20_000, **common)
settings.load_profile(os.environ.get("FUZZ", "quick"))


@pytest.fixture(scope="session")
def shared():
    """The folder of outside test sets, which lies beside the checkout."""
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("../shared is absent")
    return folder


@pytest.fixture(scope="session")
def plugin(qgis_app, qgis_processing):
    """The plugin as a headless run loads it."""
    loaded = sys.modules["iso6709_tools"].classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()


@pytest.fixture(autouse=True)
def clean_state(qgis_app):
    yield
    from qgis.core import QgsCoordinateTransformContext, QgsProject, QgsSettings

    QgsSettings().remove("iso6709_tools")
    QgsProject.instance().setTransformContext(QgsCoordinateTransformContext())


@pytest.fixture(scope="session", autouse=True)
def no_layer_outlives_qgis(qgis_app):
    """PyQGIS keeps the callers of a run that failed, and crashes if their files close after it."""
    yield
    from qgis.core import QgsProcessingContext, QgsVectorLayer
    from qgis.PyQt import sip

    gc.collect()
    for kept in gc.get_objects():
        is_open = type(kept) in (QgsProcessingContext, QgsVectorLayer) and not sip.isdeleted(kept)
        if is_open and sip.ispyowned(kept):
            sip.delete(kept)

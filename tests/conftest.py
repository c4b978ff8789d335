"""Loads the checkout under the plugin's fixed name, whatever its folder is called."""

import importlib.util
import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).resolve().parent.parent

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

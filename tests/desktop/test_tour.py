"""The real QGIS desktop installs the zip, does the three jobs, reloads the plugin and quits."""

import json
import os
import subprocess

import pytest
from pyproj import Transformer

import package
import translations
from support import ROOT

# Pictures are wanted in every language.
LANGUAGES = ["en", *(translations.LANGUAGES if os.environ.get("SCREENSHOTS") else ["vi"])]


@pytest.mark.parametrize("language", LANGUAGES)
def test_scripted_run(tmp_path, language):
    settings = f"{package.QUIET}[locale]\noverrideFlag=true\nuserLocale={language}\n"
    package.make_profile(tmp_path, settings, enabled=False)
    environment = {k: v for k, v in os.environ.items() if not k.startswith(("QGIS_", "QT_QPA"))}
    environment.update(WORK=str(tmp_path), ZIP=str(package.build(tmp_path)), HOME=str(tmp_path))
    command = [
        "xvfb-run",
        "-a",
        "-s",
        "-screen 0 1400x900x24",
        "qgis",
        "--nologo",
        "--noversioncheck",
    ]
    command += ["--profiles-path", tmp_path, "--code", ROOT / "tests" / "desktop_script.py"]
    done = subprocess.run(
        ["timeout", "240", *command], env=environment, capture_output=True, text=True, cwd=tmp_path
    )
    assert "Traceback" not in done.stderr, done.stderr
    assert done.returncode == 0, done.stderr
    found = json.loads((tmp_path / "found.json").read_text())
    assert found["errors"] == []

    title = "Import strings…"
    assert found["title"].strip("\u202b\u202c") == (
        translations.read(language)[title] if language != "en" else title
    )
    assert found["shortcut users"] == ["iso6709-capture"]
    assert (found["imported"], found["zoomed"]) == (5, True)
    numbers, _, name = found["clipboard"].partition("CRS")
    assert name == "2d<EPSG:5899>/"
    clicked = Transformer.from_crs(4326, 5899).transform(15.9, 108.2)
    assert list(map(float, numbers.split("+")[1:])) == pytest.approx(clicked, abs=500)  # a pixel
    assert (found["right click"], found["left the tool"]) == (7, True)
    assert len(found["exported"]) == 2
    assert found["exported"][0] == "+577056+1723242CRS2d<EPSG:5899>/"
    assert found["located"] == [106.698, 10.7725]
    assert found["options"]
    assert (found["importfile defaults"], found["exportfile defaults"]) == (
        {},
        {"NOTATION": "2008"},
    )
    assert found["remembered"] == "EPSG:5899"
    assert found["reloaded"][0]["provider"]
    assert found["reloaded"][0] == found["reloaded"][1]
    assert found["stale modules"] == []
    assert found["unloaded"][0] == found["unloaded"][1]

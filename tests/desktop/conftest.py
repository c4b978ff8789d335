"""Starts the real QGIS desktop in an empty profile, to play a file of ``journeys``."""

import json
import os
import subprocess
from pathlib import Path

import pytest

import package
import translations

JOURNEYS = Path(__file__).parent / "journeys"
# Pictures are wanted in every language.
LANGUAGES = ["en", *(translations.LANGUAGES if os.environ.get("SCREENSHOTS") else ["vi"])]


@pytest.fixture(params=LANGUAGES)
def language(request):
    return request.param


@pytest.fixture
def play(tmp_path):
    """Plays a journey, whose ``work`` folder is ``tmp_path``, and gives what it found."""

    def run(journey, language="en", *, installed=True, settings=""):
        archive, settings = package.build(tmp_path), package.QUIET + settings
        if installed:
            package.install(archive, tmp_path, settings)
        else:
            package.make_profile(tmp_path, settings, enabled=False)
        environment = {k: v for k, v in os.environ.items() if not k.startswith(("QGIS_", "QT_QPA"))}
        environment.update(
            WORK=str(tmp_path), ZIP=str(archive), HOME=str(tmp_path), PYTHONPATH=str(JOURNEYS)
        )
        command = ["timeout", "240", "xvfb-run", "-a", "-s", "-screen 0 1366x768x24"]
        command += ["qgis", "--nologo", "--noversioncheck", "--lang", language]
        command += ["--profiles-path", tmp_path, "--code", JOURNEYS / f"{journey}.py"]
        done = subprocess.run(
            command, env=environment, capture_output=True, text=True, cwd=tmp_path
        )
        assert "Traceback" not in done.stderr, done.stderr
        assert done.returncode == 0, done.stderr + done.stdout  # QGIS prints the stack of a crash.
        found = json.loads((tmp_path / "found.json").read_text())
        assert found["errors"] == []
        return found

    return run

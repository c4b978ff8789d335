"""The zip, and headless runs in a fresh profile."""

import configparser
import csv
import os
import shutil
import subprocess
import zipfile

import pytest

import package
from support import ROOT


def test_the_zip_holds_only_what_users_need(tmp_path):
    names = zipfile.ZipFile(package.build(tmp_path)).namelist()
    assert {name.split("/")[0] for name in names} == {"iso6709_tools"}
    top = "LICENSE README.md __init__.py api.py docs i18n icons metadata.txt plugin ui"
    assert sorted({name.split("/")[1] for name in names}) == top.split()
    shipped = [
        p for d in ("plugin", "ui", "icons") for p in (ROOT / d).rglob("*.*") if p.suffix != ".pyc"
    ]
    assert {f"iso6709_tools/{path.relative_to(ROOT).as_posix()}" for path in shipped} <= set(names)
    assert not [name for name in names if name.endswith((".pyc", ".ts"))]


def test_metadata():
    parser = configparser.ConfigParser()
    parser.read(ROOT / "metadata.txt", encoding="utf-8")
    metadata = dict(parser["general"])  # A lone % would raise here.
    assert (metadata["qgisminimumversion"], metadata["qgismaximumversion"]) == ("3.22", "4.99")
    assert metadata["hasprocessingprovider"] == "yes"
    assert "supportsqt6" not in metadata
    assert (ROOT / metadata["icon"]).is_file()
    assert all(metadata[key] for key in ("name", "description", "about", "tags", "author"))


def from_zip(plugins):
    zipfile.ZipFile(package.build(plugins.parent)).extractall(plugins)


def from_clone(plugins):
    """The working tree as a commit, since a release's chroot has no repository of its own."""
    origin = plugins.parent / "origin"
    git = ["git", "-c", "user.name=test", "-c", "user.email=", f"--git-dir={origin}"]
    for command in (
        ["init", "--bare"],
        ["--work-tree=.", "add", "-A"],
        ["--work-tree=.", "commit", "-m", "."],
    ):
        subprocess.run([*git, *command], cwd=ROOT, check=True, capture_output=True)
    subprocess.run(["git", "clone", "-q", origin, plugins / package.NAME], check=True)


@pytest.mark.parametrize("install", [from_zip, from_clone])
def test_the_time_zones_go_in_and_come_out_the_same(install, shared, tmp_path):
    install(package.make_profile(tmp_path))
    program = shutil.which("qgis_process.bin") or "qgis_process"
    environment = {
        **os.environ,
        "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path),
        "QT_QPA_PLATFORM": "offscreen",
    }
    source = shared / "data" / "zone1970.tab"
    for name, *parameters in (
        ("importfile", f"INPUT={source}", "OUTPUT=zones.gpkg"),
        ("exportfile", "INPUT=zones.gpkg", "ANGLES=seconds", "RESOLUTION=30", "OUTPUT=zones.csv"),
    ):
        command = [program, "run", f"iso6709:{name}", "--", *parameters]
        done = subprocess.run(
            command, env=environment, cwd=tmp_path, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stdout + done.stderr
    lines = [line for line in source.read_text("utf-8").splitlines() if not line.startswith("#")]
    expected = []
    for codes, text, zone, *comment in (line.split("\t") for line in lines):
        full = text if len(text) == 15 else f"{text[:5]}00{text[5:]}00"
        expected.append([codes, text, zone, "".join(comment), f"{full}CRSWGS_84/"])
    with (tmp_path / "zones.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = [row[1:] for row in csv.reader(file)][1:]
    assert len(rows) == 312
    assert rows == expected

"""Builds the zip that users install, and scratch profiles that hold it.

Usage: package.py            writes the zip to dist/
       package.py PROFILES   also installs it in a new QGIS configuration folder
"""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
NAME = "iso6709_tools"
# Settings that keep a scripted QGIS off the network.
QUIET = """
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
plugin_installer\\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
"""
_CONTENTS = (
    "__init__.py",
    "api.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "plugin/**/*.py",
    "plugin/**/*.tsv",
    "ui/**/*.py",
    "icons/*.svg",
    "i18n/*.qm",
    "docs/**/*.*",
)


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"{NAME}-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for file in sorted(file for pattern in _CONTENTS for file in ROOT.glob(pattern)):
            # With no dates in it, the same sources give the same zip.
            entry = zipfile.ZipInfo(f"{NAME}/{file.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, file.read_bytes(), zipfile.ZIP_DEFLATED)
    return path


def make_profile(configuration: Path, settings: str = "", *, enabled: bool = True) -> Path:
    """A default profile, in which the plugin is switched on or unknown. Gives its plugin folder."""
    profile = configuration / "profiles" / "default"
    (profile / "QGIS").mkdir(parents=True)
    switch = f"{NAME}=true\n" if enabled else ""
    text = f"[PythonPlugins]\nprocessing=true\n{switch}{settings}"
    (profile / "QGIS" / "QGIS3.ini").write_text(text, encoding="utf-8")
    (profile / "python" / "plugins").mkdir(parents=True)
    return profile / "python" / "plugins"


def install(package: Path, configuration: Path, settings: str = "") -> None:
    with zipfile.ZipFile(package) as archive:
        archive.extractall(make_profile(configuration, settings))


if __name__ == "__main__":
    built = build(ROOT / "dist")
    print(f"Built {built.relative_to(ROOT)}")
    for argument in sys.argv[1:]:
        install(built, Path(argument))

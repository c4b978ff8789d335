"""Asks where to save, and gives only a path that can be written and may be replaced."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFileDialog, QMessageBox, QWidget

from ...plugin.host.i18n import tr
from ...plugin.host.settings import export_folder, remember_export_folder
from ..common.widgets import follow_language, rich

_NOT_IN_FILE_NAMES = re.compile(r'[\x00-\x1f/\\:*?"<>|\u202a-\u202e]+')
_LONGEST_NAME = 60


def ask_path(parent: QWidget, name: str, formats: Mapping[str, str]) -> Path | None:
    """``formats`` has the label of each suffix, and the first is suggested."""
    filters = {f"{label} (*{suffix})": suffix for suffix, label in formats.items()}
    stem = _NOT_IN_FILE_NAMES.sub(" ", name)[:_LONGEST_NAME].strip(" .") or "iso6709"
    chosen = next(iter(filters))
    path = _folder() / f"{stem}{filters[chosen]}"
    while True:
        typed, picked = QFileDialog.getSaveFileName(
            parent, parent.windowTitle(), str(path), ";;".join(filters), chosen
        )
        if not typed:
            return None
        path, chosen = Path(typed), picked if picked in filters else chosen
        # What follows the dot in "Thua 12.5" is no suffix.
        if path.suffix.lower() not in formats:
            path = path.with_name(path.name.rstrip(".") + filters[chosen])
        if not _is_writable(path):
            _tell(parent, tr("{file} cannot be written there. Choose another folder."), path)
        # The file dialog has asked only about the name as it was typed.
        elif path == Path(typed) or not os.path.lexists(path) or _may_replace(parent, path):
            remember_export_folder(str(path.parent))
            return path


def _folder() -> Path:
    known = (export_folder(), QgsProject.instance().homePath())
    return next((Path(folder) for folder in known if folder and Path(folder).is_dir()), Path.home())


def _is_writable(path: Path) -> bool:
    try:
        return path.parent.is_dir() and os.access(path.parent, os.W_OK) and not path.is_dir()
    except OSError:  # such as a name that is too long
        return False


def _box(parent: QWidget, text: str, path: Path) -> QMessageBox:
    box = QMessageBox(parent)
    box.setWindowTitle(parent.windowTitle())
    box.setIcon(QMessageBox.Icon.Warning)
    box.setTextFormat(Qt.TextFormat.RichText)
    box.setText(rich(text.format(file=path.name)))
    follow_language(box)
    return box


def _tell(parent: QWidget, text: str, path: Path) -> None:
    box = _box(parent, text, path)
    box.addButton(tr("Close"), QMessageBox.ButtonRole.RejectRole)
    box.exec()


def _may_replace(parent: QWidget, path: Path) -> bool:
    box = _box(parent, tr("{file} already exists. Replace it?"), path)
    replace = box.addButton(tr("Replace"), QMessageBox.ButtonRole.DestructiveRole)
    box.setDefaultButton(
        box.addButton(tr("Choose another name"), QMessageBox.ButtonRole.RejectRole)
    )
    box.exec()
    return box.clickedButton() is replace

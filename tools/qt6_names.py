"""Checks the Qt names that the plugin uses against PyQt6, which QGIS 4 runs on.

It follows imported names and their attributes, such as ``Qt.Key.Key_Escape``. Of methods that
are called on an object, it finds those that PyQt5 had and PyQt6 has dropped.
"""

from __future__ import annotations

import ast
import importlib
import sys
from collections.abc import Iterator
from functools import reduce
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# QGIS's own ``qgis.PyQt`` keeps these in QtWidgets.
_MOVED = {"QAction": "QtGui", "QActionGroup": "QtGui"}
_DROPPED = {"exec_", "print_", "setMargin", "toTime_t", "setResizeMode", "globalPos", "delta"}


def _dotted(node: ast.AST) -> list[str]:
    if isinstance(node, ast.Attribute):
        return [*_dotted(node.value), node.attr]
    return [node.id if isinstance(node, ast.Name) else ""]


def faults(path: Path) -> Iterator[str]:
    nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
    names = {}
    for node in nodes:
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.PyQt."):
            for alias in node.names:
                module = _MOVED.get(alias.name, (node.module or "").rpartition(".")[2])
                names[alias.name] = getattr(importlib.import_module(f"PyQt6.{module}"), alias.name)
    for node in nodes:
        if isinstance(node, ast.Attribute):
            first, *rest = _dotted(node)
            try:
                if first in names:
                    reduce(getattr, rest, names[first])
                if node.attr in _DROPPED:
                    raise AttributeError(node.attr)
            except AttributeError:
                yield f"{path.relative_to(ROOT)}:{node.lineno}: {'.'.join([first, *rest])}"


if __name__ == "__main__":
    paths = [ROOT / "api.py", *ROOT.glob("plugin/**/*.py"), *ROOT.glob("ui/**/*.py")]
    found = [fault for path in paths for fault in faults(path)]
    print("\n".join(found) or f"PyQt6 has every Qt name in {len(paths)} files.")
    sys.exit(bool(found))

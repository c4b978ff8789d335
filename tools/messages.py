"""Rewrites the tables in docs/messages.md from the source. A test checks that they are current."""

from __future__ import annotations

import ast
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs" / "messages.md"
_SECTIONS = {
    "Strings": ("plugin/notation",),
    "CRSs and registers": ("plugin/crs", "plugin/register"),
    "Reading and writing": ("plugin/reading", "plugin/writing", "plugin/expressions"),
    "Running": ("plugin/host", "plugin/processing", "plugin/reports"),
    "Files": ("plugin/files",),
    "Windows": ("ui",),
}


def page() -> str:
    lines = [PAGE.read_text("utf-8").partition("\n## ")[0].rstrip()]
    for title, folders in _SECTIONS.items():
        lines.append(f"\n## {title}\n\n| Code | Message |\n|---|---|")
        paths = [path for name in folders for path in sorted(ROOT.glob(f"{name}/**/*.py"))]
        for node in (n for path in paths for n in ast.walk(ast.parse(path.read_text("utf-8")))):
            is_kind = isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Kind"
            if is_kind and isinstance(node, ast.Call) and isinstance(node.args[1], ast.Call):
                code, text = map(ast.literal_eval, (node.args[0], node.args[1].args[0]))
                lines.append(f"| `{code}` | {text.replace('<', '&lt;')} |")
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    PAGE.write_bytes(page().encode())

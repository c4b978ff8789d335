"""Brings i18n/*.ts up to date with the source, and compiles them. A test checks both.

pylupdate cannot do this: it gives a plain function no context, and misreads joined literals.
"""

from __future__ import annotations

import ast
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
LANGUAGES = ("vi", "ru", "fa")
_CONTEXT = "Iso6709Tools"


def source_texts() -> list[str]:
    """The literals in ``tr()`` and ``translatable()``, in the order of the files."""
    texts = []
    for path in sorted([*ROOT.glob("plugin/**/*.py"), *ROOT.glob("ui/**/*.py")]):
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_text("utf-8")))
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "translatable")
        ]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            if isinstance(call.args[0], ast.Constant):
                texts.append(str(call.args[0].value))
    return list(dict.fromkeys(texts))


def read(language: str) -> dict[str, str]:
    path = ROOT / "i18n" / f"{language}.ts"
    messages = ElementTree.parse(path).iter("message") if path.exists() else iter(())
    return {item.findtext("source", ""): item.findtext("translation", "") for item in messages}


def write(language: str, translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = _CONTEXT
    for text in source_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(root)
    path = ROOT / "i18n" / f"{language}.ts"
    body = ElementTree.tostring(root, encoding="unicode")
    path.write_bytes(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'.encode())
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    subprocess.run([lrelease, str(path), "-qm", str(path.with_suffix(".qm"))], check=True)


if __name__ == "__main__":
    for name in LANGUAGES:
        write(name, read(name))

"""A mended row's cells as values of the fields that the other rows gave the layer."""

from __future__ import annotations

import datetime
import re
from collections.abc import Sequence
from contextlib import suppress

from ...files import Batch, columns_of

# As in an import, a leading zero or more digits than a double holds marks an identifier.
_WHOLE = r"(?:0|[1-9][0-9]{0,14})"
_INTEGER = re.compile(rf"-?{_WHOLE}")
_REAL = re.compile(rf"[+-]?(?:{_WHOLE}?[.,][0-9]{{1,20}}|{_WHOLE})(?:[eE][+-]?[0-9]{{1,2}})?")
_LIKE_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_DAY = re.compile(r"[0-9]{4}[-/][0-9]{2}[-/][0-9]{2}")


def typed(cell: str, kind: str, decimal_mark: str = ".") -> tuple[object, str]:
    """The value, and the kind of field that holds it: ``kind`` itself, or else a wider one."""
    text = cell.strip()
    if kind == "text":
        return cell or None, kind
    if not text:
        return None, kind
    if kind == "integer" and _INTEGER.fullmatch(text):
        return int(text), kind
    if kind in ("integer", "real") and _REAL.fullmatch(text):
        grouped = _LIKE_THOUSANDS.fullmatch(text)
        if not grouped or grouped[1] == decimal_mark:
            return float(text.replace(",", ".")), "real"
    if kind in ("date", "datetime") and _DAY.match(text):
        with suppress(ValueError):
            moment = datetime.datetime.fromisoformat(text.replace("/", "-"))
            if kind == "datetime":
                return moment, kind
            if _DAY.fullmatch(text):
                return moment.date(), kind
    return cell, "text"


def decimal_marks(sample: Batch, delimiter: str) -> Sequence[str]:
    """The mark that each column mostly has. Semicolons go with commas, where nothing shows."""
    marks = []
    for column in columns_of(sample.rows):
        text = "".join(filter(None, column))
        commas, stops = text.count(","), text.count(".")
        marks.append("," if commas > stops or (commas == stops and delimiter == ";") else ".")
    return marks

"""The datum or CRS that a document states beside its coordinates."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..headings import words_of
from ..table import Table
from . import problems

_MOST_STATEMENTS = 5
_LONGEST_STATEMENT = 200
_NAME = re.compile(
    r"(?:geo|geodetic|horizontal|map|gps|gpsmap|coord|coordinate)?"
    r"(?:datum|crs|srs|srid|epsg|wkid|coordsys|(?:coordinate|reference)system|spatialreference)"
    r"(?:name|code|id)?|hetoado|hequychieu|датум|системакоординат"
)
_CODE = re.compile(r"(?i)(?:.*\bepsg\b\W+(?:[\d.]+\W)?)?(\d{4,6})")
# In several languages a "Datum" is a date.
_DATE = re.compile(r"\d{1,4}[-./] ?\d{1,2}[-./] ?\d{1,4}|\d{8}|\d{1,2}\.? \w+ \d{4}")
_YEAR = re.compile(r"(?:19|20)\d\d")


def states_datum(name: str) -> bool:
    return bool(_NAME.fullmatch("".join(words_of(name))))


def statement(name: str, text: str) -> str:
    """What a field of this name says of the CRS, with any code as ``EPSG:4756``, or nothing."""
    text = text.strip()[:_LONGEST_STATEMENT]
    if _DATE.match(text) or (name.casefold() == "datum" and _YEAR.fullmatch(text)):
        return ""
    if code := _CODE.fullmatch(text):
        return f"EPSG:{code[1]}"
    return "WGS 84" if text.upper().endswith("CRS84") else text


def note_statements(table: Table, statements: Iterable[str]) -> None:
    """Give the table the one CRS that is stated for its rows, or warn that there are several."""
    stated: dict[str, str] = {}
    for text in statements:
        if text:
            spelling = "".join(words_of(text)).replace("epsg4326", "wgs84")
            stated.setdefault(spelling, text)
        if len(stated) >= _MOST_STATEMENTS:
            break
    if len(stated) > 1:
        table.note(problems.SEVERAL_DATUMS.note(names=", ".join(stated.values())))
    elif stated:
        (table.stated_crs,) = stated.values()

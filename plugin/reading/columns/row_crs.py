"""Columns that give each row's CRS or zone. One CRS serves a table, so they can only warn."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...crs.model import Crs
from ...files.headings import words_of
from ...notation.messages import Message
from . import problems
from .contents import Column
from .named_crs import Mention, mentions

_MOST_VALUES = 5
_CRS_COLUMN = re.compile(
    r"(?:geodetic )?datum|crs|srs|srid|epsg(?: code)?|coordinate system|he (?:toa do|quy chieu)"
    r"|система координат|ск|سیستم مختصات"
)
_ZONE_COLUMN = re.compile(r"(?:utm )?(?:zone|mui(?: chieu)?|зона|زون|قاچ)")
_ZONE = re.compile(r"\s*(\d{1,2}) ?[A-Za-z]?\s*")
_UTM_ZONE = re.compile(r"UTM zone (\d+)")


def mentions_in_cells(columns: Sequence[Column]) -> list[Mention]:
    values = [
        f"EPSG:{cell}" if cell.isdecimal() else cell
        for column in _named(columns, _CRS_COLUMN)
        for cell in dict.fromkeys(map(str.strip, column.cells))
    ]
    return [mention for value in values[:_MOST_VALUES] for mention in mentions([value])[:1]]


def other_zones(columns: Sequence[Column], crs: Crs) -> Message | None:
    """A warning if a column of UTM zones has another than that of the CRS."""
    own = _UTM_ZONE.search(crs.ground.name)
    for column in _named(columns, _ZONE_COLUMN):
        zones = sorted({int(match[1]) for match in map(_ZONE.fullmatch, column.cells) if match})
        if own and zones and zones != [int(own[1])]:
            listed = ", ".join(map(str, zones))
            return problems.OTHER_ZONES.note(name=column.name, zones=listed, crs=crs.ground.label)
    return None


def _named(columns: Sequence[Column], name: re.Pattern[str]) -> list[Column]:
    return [column for column in columns if name.fullmatch(" ".join(words_of(column.name)))]

"""Columns that give each row's CRS or zone. One CRS serves a table, so they are only checked."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...crs.model import Crs
from ...files import Batch, columns_of
from ...files.headings import words_of
from ...notation.messages import Message
from . import problems
from .contents import Column
from .named_crs import Mention, mentions

_MOST_VALUES = 5
_SITE_ZONES = 9
_CRS_COLUMN = re.compile(
    r"(?:geodetic )?datum|crs|srs|srid|epsg(?: code)?|coordinate system|he (?:toa do|quy chieu)"
    r"|система координат|ск|سیستم مختصات"
)
_ZONE_COLUMN = re.compile(r"(?:utm ?)?(?:zone|mui(?: chieu)?|зона|زون|قاچ)(?: utm)?")
_ZONE = re.compile(r"\s*(\d{1,2}) ?[A-Za-z]?\s*")
_UTM_ZONE = re.compile(r"UTM zone (\d+)")


def mentions_in_cells(columns: Sequence[Column]) -> list[Mention]:
    values = [
        f"EPSG:{cell}" if cell.isdecimal() else cell
        for column in _named(columns, _CRS_COLUMN)
        for cell in dict.fromkeys(map(str.strip, column.cells))
    ]
    return [mention for value in values[:_MOST_VALUES] for mention in mentions([value])[:1]]


class ZoneColumn(NamedTuple):
    """A column of UTM zones, and the zone in which the table is read."""

    column: int
    zone: int
    crs: str

    def strays(self, batch: Batch) -> dict[int, Message]:
        """The rows of other zones, which would land hundreds of kilometres away."""
        return refused_rows(batch, self.column, self._refusal)

    def _refusal(self, cell: str) -> Message | None:
        zone = _zone_in(cell)
        return (
            None if zone in (None, self.zone) else problems.OTHER_ZONE.note(zone=zone, crs=self.crs)
        )


def refused_rows(
    batch: Batch, column: int, refusal: Callable[[str], Message | None]
) -> dict[int, Message]:
    """The rows whose cell in this column is refused. Each different cell is judged once."""
    columns = columns_of(batch.rows)
    cells = columns[column] if column < len(columns) else ()
    found = {cell: problem for cell in set(cells) if cell and (problem := refusal(cell))}
    return {row: found[cell] for row, cell in enumerate(cells) if cell in found} if found else {}


def zone_column(columns: Sequence[Column], crs: Crs) -> ZoneColumn | None:
    """Zones 1, 2 and 3, far from the CRS's own, are those of a site."""
    own = _UTM_ZONE.search(crs.ground.name)
    for column in _named(columns, _ZONE_COLUMN):
        zones = set(filter(None, map(_zone_in, column.cells)))
        if own and zones and (min(zones) > _SITE_ZONES or int(own[1]) <= _SITE_ZONES):
            return ZoneColumn(column.index, int(own[1]), crs.ground.label)
    return None


def _zone_in(cell: str) -> int | None:
    match = _ZONE.fullmatch(cell)
    return int(match[1]) if match else None


def _named(columns: Sequence[Column], name: re.Pattern[str]) -> list[Column]:
    return [column for column in columns if name.fullmatch(" ".join(words_of(column.name)))]

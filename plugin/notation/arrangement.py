"""What a table shows of its texts that no one of them shows alone."""

from __future__ import annotations

from enum import Enum
from typing import NamedTuple

# Stands between the cells of a row, where several columns make one point.
CELL_JOINER = "\x1f"


class Order(str, Enum):
    """Which of two bare numbers comes first. The values are the public choices of ``ORDER``."""

    AUTO = "auto"
    NORTH_FIRST = "north-first"
    EAST_FIRST = "east-first"


class ColumnRole(Enum):
    """What one of several columns gives to a point. Degrees stand in ``NORTH`` and ``EAST``."""

    NORTH = "north"
    NORTH_MINUTES = "north-minutes"
    NORTH_SECONDS = "north-seconds"
    NORTH_HEMISPHERE = "north-hemisphere"
    EAST = "east"
    EAST_MINUTES = "east-minutes"
    EAST_SECONDS = "east-seconds"
    EAST_HEMISPHERE = "east-hemisphere"
    HEIGHT = "height"


class Arrangement(NamedTuple):
    """How to take texts that do not explain themselves. The default is for one text alone."""

    order: Order = Order.AUTO
    roles: tuple[ColumnRole, ...] = ()  # of the cells that each text is joined from
    grid: bool = False  # whether bare numbers are lengths in the default CRS, and not angles
    tuples: bool = False  # whether a text may be the plain numbers of an XML tuple
    blank_hemispheres: bool = False  # whether an empty hemisphere cell leaves its number as it is
    negative: tuple[bool, bool] = (False, False)  # whether unsigned pairs count south, and west
    decimal_comma: bool = False  # whether a comma in a cell of heights is the decimal mark


ALONE = Arrangement()

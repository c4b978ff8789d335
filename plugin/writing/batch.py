"""Points on their way to text, and the digits that they are to be written with."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple, TypeVar

from ..crs.model import Points
from ..notation.digits import Exact, blank_for
from ..notation.model import ISO_8601, Angles, Axis, Coordinate, Role, Unit

Item = TypeVar("Item")
Times = Sequence[str]  # empty where a point has no time


class Batch(NamedTuple):
    """Points of one CRS. Each of the other columns is empty, or has an item for every point."""

    points: Points
    epochs: Sequence[str] = ()  # as they are to be written
    times: Times = ()
    exact: Sequence[Exact] = ()  # x, y and z as a text gave them
    calendar: str = ISO_8601  # of the times

    def select(self, rows: Sequence[int]) -> Batch:
        return Batch(
            self.points.select(rows),
            pick(self.epochs, rows),
            pick(self.times, rows),
            [Exact(pick(counts, rows), steps) for counts, steps in self.exact],
            self.calendar,
        )


class Precision(NamedTuple):
    """The form of angles, and the metres that a last digit is to stand for.

    For points that were read, ``given`` has the unit and the digits of x, y and z. A number that
    comes through unchanged is written exactly, in those digits.
    """

    angles: Angles
    resolution: float | Fraction
    height_resolution: float | Fraction
    given: tuple[tuple[Unit, Coordinate], ...] = ()

    def blank(self, axis: Axis, *, unchanged: bool) -> Coordinate:
        if unchanged:
            return self.given[axis.slot or 0][1]
        upright = axis.role is Role.VERTICAL
        return blank_for(axis, self.angles, self.height_resolution if upright else self.resolution)


def pick(column: Sequence[Item], rows: Sequence[int]) -> list[Item]:
    """Some rows of a column. An empty column stays empty."""
    return [column[row] for row in rows] if column else []


def rows_by_key(keys: Iterable[Hashable]) -> list[list[int]]:
    """The rows of each different key."""
    groups = defaultdict(list)
    for row, key in enumerate(keys):
        groups[key].append(row)
    return list(groups.values())

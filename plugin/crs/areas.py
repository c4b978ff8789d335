"""Finds the points that lie outside an area of use, in their own CRS's coordinates."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

from ..notation.model import DEGREE
from .model import Bounds, Horizontal
from .operations import convert, run_all
from .pipelines import Column

_SAMPLES = 21
# Covers what a grid of samples misses of a curved outline.
_MARGIN = 0.015


class Box(NamedTuple):
    """In a geographic CRS, x repeats after ``period``."""

    x_min: float
    x_max: float
    y_min: float
    y_max: float
    period: float = math.inf

    def holds(self, x: float, y: float) -> bool:
        across = (x - self.x_min) % self.period <= self.x_max - self.x_min
        return across and self.y_min <= y <= self.y_max

    def misses(self, x_min: float, x_max: float, y_min: float, y_max: float) -> bool:
        """Whether it certainly holds no point of a rectangle."""
        if y_max < self.y_min or y_min > self.y_max:
            return True
        start = (x_min - self.x_min) % self.period
        return start > self.x_max - self.x_min and start + x_max - x_min < self.period

    def distance(self, x: float, y: float) -> float:
        """How far outside the point is, in the CRS's units."""
        beyond = (x - self.x_min) % self.period - (self.x_max - self.x_min)
        across = min(max(beyond, 0), (self.x_min - x) % self.period)
        return math.hypot(across, max(self.y_min - y, y - self.y_max, 0))

    def outside(self, xs: Column, ys: Column) -> list[int]:
        x_min, x_max, y_min, y_max, _ = self
        for x, y in zip(xs, ys):
            if not (x_min <= x <= x_max and y_min <= y <= y_max):
                break
        else:
            return []
        return [index for index, inside in enumerate(map(self.holds, xs, ys)) if not inside]


@lru_cache(maxsize=4096)
def box_of(horizontal: Horizontal, bounds: Bounds | None) -> Box | None:
    """A box that holds the area, or None if any point would do."""
    if bounds is None or (bounds == (-180, -90, 180, 90) and not horizontal.projected):
        return None
    geographic = horizontal.geographic
    scale = DEGREE / geographic.axes[0].unit.factor
    west = bounds.west - geographic.datum.prime_meridian
    box = Box(*(scale * v for v in (west, west + bounds.width, bounds.south, bounds.north, 360)))
    if not horizontal.projected:
        return box
    shares = [index / (_SAMPLES - 1) for index in range(_SAMPLES)]
    xs, ys = run_all(
        convert(geographic, horizontal),
        [box.x_min + (box.x_max - box.x_min) * share for share in shares for _ in shares],
        [box.y_min + (box.y_max - box.y_min) * share for _ in shares for share in shares],
    )
    sides = []
    for column in (xs, ys):
        values = list(filter(math.isfinite, column))
        if not values:
            return None
        margin = (max(values) - min(values)) * _MARGIN
        sides += [min(values) - margin, max(values) + margin]
    return Box(*sides)

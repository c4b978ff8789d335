"""Shares points out among transformations that each hold for a region."""

from __future__ import annotations

import math
from collections.abc import Sequence

from .areas import box_of
from .model import Bounds, Horizontal
from .pipelines import Column


def size(bounds: Bounds | None) -> float:
    """Where regions overlap, the smaller comes first."""
    return bounds.width * (bounds.north - bounds.south) if bounds else math.inf


class Regions:
    def __init__(self, geographic: Horizontal, areas: Sequence[Bounds | None]) -> None:
        self._boxes = [box_of(geographic, bounds) for bounds in areas]

    def share_out(self, xs: Column, ys: Column) -> tuple[list[list[int]], list[int]]:
        """For each region the points that it is the first to hold, and those that none holds."""
        left = list(range(len(xs)))
        shares = []
        for box in self._boxes:
            inside, outside = [], []
            for index in left:
                if box is None or box.holds(xs[index], ys[index]):
                    inside.append(index)
                else:
                    outside.append(index)
            shares.append(inside)
            left = outside
        return shares, left

    def nearest(self, x: float, y: float) -> int:
        distances = [box.distance(x, y) if box else 0 for box in self._boxes]
        return min(range(len(distances)), key=distances.__getitem__)

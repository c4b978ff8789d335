"""Keeps a shape that crosses the edge of the map from going round the world."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ...crs.model import Horizontal
from ...crs.operations import convert
from ...notation.messages import Message
from . import problems
from .corners import Coordinates
from .rings import Path

# These projections repeat sideways, so that x can run on past the edge.
_CYLINDRICAL = ("merc", "webmerc", "eqc", "cea", "mill", "gall")
_SMALL_SHAPE = 500_000  # metres. No map is so narrow, but within a few degrees of a pole.


class MapEdge:
    """Each side takes the short way. A shape across the edge runs on to the east, past 180°."""

    def __init__(self, horizontal: Horizontal) -> None:
        self._horizontal = horizontal
        self._small = _SMALL_SHAPE / horizontal.axes[0].metres
        self._half_turn = float(horizontal.base.axes[0].half_turn)

    def may_cross(self, xs: Sequence[float]) -> bool:
        return max(xs) - min(xs) > self._small

    def join(self, paths: list[Path], warnings: list[Message], *, rings: bool) -> list[Path]:
        """The paths with no jump. Raises ``Iso6709Error`` if the CRS cannot show them so."""
        width = self._width
        if width is None:
            for path in paths:
                self._refuse_jumps(path)
            return paths
        paths = [
            path._replace(coordinates=self._unwrapped(path.coordinates, width, warnings, rings))
            for path in paths
        ]
        middles = [(p.coordinates[:, 0].min() + p.coordinates[:, 0].max()) / 2 for p in paths]
        across = [m for m, p in zip(middles, paths) if p.coordinates[:, 0].max() > width / 2]
        if not across:
            return paths
        warnings.append(problems.RUNS_ON.note())
        return [
            path._replace(coordinates=path.coordinates + np.array([width, 0, 0]))
            if across[0] - middle > width / 2
            else path
            for middle, path in zip(middles, paths)
        ]

    @cached_property
    def _width(self) -> float | None:
        """What a whole turn adds to x, where that is the same at every latitude."""
        if not self._horizontal.projected:
            return 2 * self._half_turn
        if self._horizontal.qgis.projectionAcronym() not in _CYLINDRICAL:
            return None
        longitudes = np.array([0.1, 0.6, 1.1]) * self._half_turn - self._half_turn / 2
        xs, _ = _converted(self._horizontal.base, self._horizontal, longitudes, np.zeros(3))
        return float(4 * np.abs(np.diff(xs)).min())

    def _unwrapped(
        self, given: Coordinates, width: float, warnings: list[Message], ring: bool
    ) -> Coordinates:
        steps = np.diff(given[:, 0])
        turns = np.where(np.abs(steps) > width / 2, -np.round(steps / width), 0)
        if not turns.any():
            return given
        geographic = not self._horizontal.projected
        if ring and geographic and turns.sum():
            at_pole = np.abs(given[:, 1]) >= width / 4
            # A side along a pole has no length, so it may go all the way round.
            for side in np.flatnonzero(at_pole[:-1] & at_pole[1:])[:1]:
                turns[side] -= turns.sum()
        joined = given.copy()
        joined[1:, 0] += width * np.cumsum(turns)
        if not np.ptp(joined[:, 0]) and ring:  # A band from edge to edge is meant to be that wide.
            return given
        if ring and turns.sum():
            if not geographic:
                raise problems.OFF_THE_MAP.error(corner=1, crs=self._horizontal.label)
            warnings.append(problems.ROUND_POLE.note())
            over_pole = joined[[-1, 0, 0]]
            over_pole[:2, 1] = math.copysign(width / 4, joined[:, 1].mean())
            joined = np.concatenate([joined, over_pole])
        joined[:, 0] -= width * math.floor(joined[:, 0].min() / width + 0.5)
        return joined

    def _refuse_jumps(self, path: Path) -> None:
        """A side has jumped if its middle is on the far side of the earth from its ends."""
        xs, ys = path.coordinates[:, 0], path.coordinates[:, 1]
        grid, turn = self._horizontal, 2 * self._half_turn
        ends, _ = _converted(grid, grid.base, xs, ys)
        middles, _ = _converted(grid, grid.base, (xs[:-1] + xs[1:]) / 2, (ys[:-1] + ys[1:]) / 2)
        with np.errstate(invalid="ignore"):
            there, onward = (
                np.abs((step + turn / 2) % turn - turn / 2)
                for step in (middles - ends[:-1], ends[1:] - middles)
            )
            long = np.hypot(np.diff(xs), np.diff(ys)) > self._small
            jumps = np.flatnonzero(long & (there + onward > turn / 2 * 1.001))
        if jumps.size:
            raise problems.OFF_THE_MAP.error(corner=path.first + jumps[0] + 1, crs=grid.label)


def _converted(
    source: Horizontal, target: Horizontal, xs: Coordinates, ys: Coordinates
) -> tuple[Coordinates, Coordinates]:
    x, y = xs.tolist(), ys.tolist()
    for leg in convert(source, target):
        x, y, _ = leg.run(x, y, None, None)
    return np.array(x), np.array(y)

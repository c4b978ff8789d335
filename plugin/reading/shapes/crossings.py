"""Says where a polygon crosses itself, by its corners and its coordinates."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import Qgis, QgsGeometry

from ...crs.model import Horizontal
from ...notation.messages import Message
from . import problems
from .columns import x_is_north
from .rings import Path

_TOUCHING = 1e-4  # metres


def find_fault(polygon: QgsGeometry, rings: Sequence[Path], crs: Horizontal) -> Message | None:
    """None if the polygon is valid."""
    if polygon.isGeosValid():
        return None
    errors = polygon.validateGeometry(Qgis.GeometryValidationEngine.Geos)
    places = [error.where() for error in errors if error.hasWhere()]
    x, y = (places[0].x(), places[0].y()) if places else rings[0].coordinates[0, :2]
    north, east = (x, y) if x_is_north(crs) else (y, x)
    decimals = 2 if crs.projected else 7
    place = problems.PLACE.note(north=f"{north:.{decimals}f}", east=f"{east:.{decimals}f}")
    reach = _TOUCHING / crs.axes[0].metres
    sides = [side for ring in rings for side in _sides_through(ring, x, y, reach)]
    apart = [side for side in sides if not set(side) & set(sides[0])]
    if len(sides) == 2 and not apart and len(rings) > 1:
        return problems.RING_MISPLACED.note(place=place)
    first, second = (sides[0], (apart or sides)[-1]) if sides else ((1, 2), (2, 3))
    return problems.SIDES_CROSS.note(first=_name(first), second=_name(second), place=place)


def _sides_through(ring: Path, x: float, y: float, reach: float) -> list[tuple[int, int]]:
    """The numbers of the corners at the ends of each side that passes the place."""
    starts = ring.coordinates[:-1, :2] - (x, y)
    steps = np.diff(ring.coordinates[:, :2], axis=0)
    squares = (steps**2).sum(axis=1)
    along = np.clip(-(starts * steps).sum(axis=1) / np.where(squares, squares, 1), 0, 1)
    distances = np.hypot(*(starts + along[:, None] * steps).T)
    sides = np.flatnonzero((distances <= reach) & (squares > 0)).tolist()
    return [(ring.first + side + 1, ring.first + (side + 1) % len(steps) + 1) for side in sides]


def _name(side: tuple[int, int]) -> str:
    return f"{side[0]}–{side[1]}"

"""The transformations that a register can hold, and their pipelines."""

from __future__ import annotations

import math
from functools import cache
from typing import NamedTuple, Union

from . import WGS_84, vn2000
from .definitions import from_code
from .model import Bounds, Horizontal, Vertical
from .pipelines import join, reverse, steps_of, to_cartesian


class Helmert(NamedTuple):
    """A transformation of three or seven parameters between two geographic CRSs."""

    name: str
    source: Horizontal
    target: Horizontal
    translation: tuple[float, ...]  # metres
    rotation: tuple[float, ...]  # arc-seconds
    scale: float  # parts per million
    convention: str
    accuracy: float | None
    bounds: Bounds | None
    reversible: bool = True

    @property
    def datums(self) -> frozenset[object]:
        return frozenset((self.source.datum, self.target.datum))

    def pipeline(self, start: Horizontal, end: Horizontal) -> str | None:
        """Between two geographic CRSs, if it joins their datums in this direction."""
        own = (self.source.datum, self.target.datum)
        forward = own == (start.datum, end.datum)
        if not (forward or (self.reversible and own == (end.datum, start.datum))):
            return None
        values = zip(("x", "y", "z", "rx", "ry", "rz"), self.translation + self.rotation)
        shift = " ".join(f"+{key}={value!r}" for key, value in values)
        if self.rotation:
            shift += f" +s={self.scale!r} +convention={self.convention}"
        parts = [
            to_cartesian(start, start.datum.prime_meridian),
            f"+step {'' if forward else '+inv '}+proj=helmert {shift}",
            reverse(to_cartesian(end, end.datum.prime_meridian)),
        ]
        return join(step for part in parts for step in steps_of(part))


class VerticalOffset(NamedTuple):
    """A constant difference between two vertical datums (EPSG method 9616)."""

    name: str
    source: Vertical
    target: Vertical
    rise: float  # the metres that a height gains from source to target
    accuracy: float | None
    bounds: Bounds | None
    reversible: bool = True

    @property
    def datums(self) -> frozenset[object]:
        return frozenset((self.source.datum, self.target.datum))

    @property
    def reverse(self) -> VerticalOffset:
        return self._replace(source=self.target, target=self.source, rise=-self.rise)


Tie = Union[Helmert, VerticalOffset]


def similarity_pipeline(easting: float, northing: float, bearing: float, scale: float) -> str:
    """EPSG method 9621, on axes that point east and north. ``bearing`` is in degrees."""
    cosine, sine = scale * math.cos(math.radians(bearing)), scale * math.sin(math.radians(bearing))
    matrix = f"+s11={cosine!r} +s12={sine!r} +s21={-sine!r} +s22={cosine!r}"
    return f"+proj=affine +xoff={easting!r} +yoff={northing!r} {matrix}"


@cache
def vn2000_to_wgs84() -> Helmert:
    """The parameters of Decision 05/2007/QĐ-BTNMT. They hold offshore too, so have no bounds."""
    return Helmert(
        "VN-2000 to WGS 84 (2) (EPSG:6960)",
        from_code(vn2000.GEOGRAPHIC).ground,
        from_code(WGS_84).ground,
        (-191.90441429, -39.30318279, -111.45032835),
        (-0.00928836, 0.01975479, -0.00427372),
        0.252906278,
        "coordinate_frame",
        1.0,
        None,
    )

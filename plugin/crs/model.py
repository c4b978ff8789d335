"""A CRS as strings need it: its axes, and what they say of place and height."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem

from ..notation.messages import Message
from ..notation.model import HEIGHT, ISO_8601, TIME, Axis, Role
from . import problems

_UNKNOWN_DATUM = re.compile(r'DATUM\["(?:D_)?unknown', re.IGNORECASE)


class Bounds(NamedTuple):
    """Degrees from Greenwich. ``west`` exceeds ``east`` across the 180th meridian."""

    west: float
    south: float
    east: float
    north: float

    @property
    def width(self) -> float:
        return self.east - self.west + (360 if self.west > self.east else 0)

    def contains(self, other: Bounds) -> bool:
        reach = (other.west - self.west) % 360 + other.width
        across = self.width >= 360 or reach <= self.width + 1e-9
        return across and self.south <= other.south and other.north <= self.north

    def overlap(self, other: Bounds) -> Bounds | None:
        """What the two have in common. Of two pieces round the globe, one."""
        south, north = max(self.south, other.south), min(self.north, other.north)
        wider, narrower = sorted((self, other), key=lambda bounds: -bounds.width)
        for first, second in ((wider, narrower), (narrower, wider)):
            start = (second.west - first.west) % 360
            if start <= first.width and south <= north:
                ends_first = first.width < 360 and first.width < start + second.width
                return Bounds(second.west, south, first.east if ends_first else second.east, north)
        return None


class Datum(NamedTuple):
    name: str
    semi_major: float
    semi_minor: float
    prime_meridian: float  # degrees east of Greenwich
    dynamic: bool
    shift: tuple[float, ...]  # to WGS 84, where the definition carries its own


class Site(NamedTuple):
    """How a register ties a site grid to a projected CRS."""

    name: str
    grid: Horizontal
    pipeline: str
    accuracy: float | None
    bounds: Bounds | None


@dataclass(frozen=True)
class Horizontal:
    """A geographic or projected 2D CRS, or a site grid that is tied to one.

    Points are held in QGIS's x and y for it.
    """

    code: str
    wkt: str
    name: str = field(compare=False)
    axes: tuple[Axis, ...] = field(compare=False)
    datum: Datum = field(compare=False)
    bounds: Bounds | None = field(compare=False)
    projected: bool = field(compare=False)
    # The geographic CRS of the same datum, EPSG's if it has one. None where that is this CRS.
    parent: Horizontal | None = field(compare=False)
    site: Site | None = None
    # The custom CRS that a layer or the project had, which QGIS tells from our copy of it.
    original: QgsCoordinateReferenceSystem | None = field(default=None, compare=False)

    @property
    def base(self) -> Horizontal:
        return self.parent or self

    @property
    def geographic(self) -> Horizontal:
        """The nearest CRS whose coordinates are angles."""
        return self.base if self.projected else self

    @property
    def mapped(self) -> Horizontal:
        """The nearest CRS that QGIS can draw, which a site grid is not."""
        return self.site.grid.mapped if self.site else self

    @property
    def label(self) -> str:
        return _label(self.name, self.code)

    @cached_property
    def qgis(self) -> QgsCoordinateReferenceSystem:
        """Of a site grid, that of the projected CRS: its own code is a user's text."""
        return qgis_crs(self.mapped.code, self.mapped.wkt)

    @cached_property
    def crs(self) -> Crs:
        return Crs(self.code, self.name, self.axes, self, wkt=self.wkt)


class Surface(Enum):
    ELLIPSOID = "ellipsoid"
    GRAVITY = "gravity"
    UNKNOWN = "unknown"


class Vertical(NamedTuple):
    """What a point's z is measured from, and along which axis."""

    surface: Surface
    axis: Axis = HEIGHT
    datum: str = ""
    own: Crs | None = None  # The vertical CRS, whose own axis may differ from ``axis``.

    @property
    def metres(self) -> float:
        """The metres up that one unit of z stands for."""
        return -self.axis.metres if self.axis.direction == "down" else self.axis.metres

    @property
    def label(self) -> str | Message:
        if self.own:
            return self.own.label
        known = self.surface is Surface.ELLIPSOID
        return (problems.ELLIPSOIDAL_HEIGHTS if known else problems.UNKNOWN_HEIGHTS).note()

    @property
    def in_metres_up(self) -> Vertical:
        return self._replace(axis=HEIGHT)

    @property
    def native(self) -> Vertical:
        """Along the axis of the vertical CRS itself."""
        return self._replace(axis=self.own.axes[0] if self.own else HEIGHT)

    def shares_datum(self, other: Vertical) -> bool:
        return (self.surface, self.datum) == (other.surface, other.datum)


ELLIPSOIDAL = Vertical(Surface.ELLIPSOID)
UNKNOWN_HEIGHT = Vertical(Surface.UNKNOWN)


class Crs(NamedTuple):
    """What an identifier means. ``axes`` are in the order of a string's coordinates.

    A geocentric CRS has the geographic CRS of its datum as ``horizontal``. One that was put
    together from others has no ``wkt``.
    """

    code: str
    name: str
    axes: tuple[Axis, ...]
    horizontal: Horizontal | None = None
    vertical: Vertical | None = None
    geocentric: bool = False
    wkt: str = ""
    notes: tuple[Message, ...] = ()
    bounds: Bounds | None = None  # the area of a register's entry, or of a vertical CRS
    whole: bool = True  # whether one identifier names all these axes
    members: tuple[Crs, ...] = ()  # what it was put together from

    def __hash__(self) -> int:
        # Python keeps a text's hash, but would walk through every axis and unit each time.
        return hash((self.code, self.horizontal.wkt if self.horizontal else self.wkt))

    @property
    def label(self) -> str:
        return _label(self.name, self.code)

    @property
    def ground(self) -> Horizontal:
        """The horizontal part, for work that cannot do without one."""
        if self.horizontal is None:
            raise problems.NO_POSITION.error(crs=self.label)
        return self.horizontal

    @property
    def area(self) -> Bounds | None:
        return self.bounds or (self.horizontal.bounds if self.horizontal else None)

    def with_height(self, vertical: Vertical) -> Crs:
        """The horizontal part, with a z along ``vertical``."""
        flat = self.ground.crs
        # A register's name may have the two in its own order.
        own = [axis for axis in self.axes if axis.slot in (0, 1) and not self.geocentric]
        axes = (*(own or flat.axes), vertical.axis)
        return Crs(
            flat.code,
            flat.name,
            axes,
            self.ground,
            vertical,
            False,
            "",
            self.notes,
            self.bounds,
            False,
        )

    def noting(self, *notes: Message) -> Crs:
        return self._replace(notes=(*self.notes, *notes))


def calendar(identifier: str = ISO_8601) -> Crs:
    """A temporal CRS. Its axis bears its name, so that a time knows its calendar anywhere."""
    return Crs(identifier, identifier, (TIME._replace(name=identifier),))


def combine(parts: Sequence[Crs]) -> Crs:
    """Several CRSs as one. Where two give the place or the height, the first counts."""
    if len(parts) == 1:
        return parts[0]
    placed = next((part for part in parts if part.horizontal), None)
    raised = placed if placed and placed.geocentric else None
    raised = raised or next((part for part in parts if part.vertical), None)
    axes: list[Axis] = []
    for part in parts:
        taken = {axis.slot for axis in axes}
        for axis in part.axes:
            counts = part is (raised if axis.slot == 2 else placed) and axis.slot not in taken
            axes.append(axis if counts else axis._replace(slot=None))
    spatial = [part for part in (placed, None if raised is placed else raised) if part]
    spatial = spatial or [part for part in parts if part.axes[0].role is not Role.TIME] or [*parts]
    codes = [part.code for part in spatial]
    return Crs(
        _joined(codes) if all(codes) else "",
        " + ".join(part.name for part in spatial),
        tuple(axes),
        placed and placed.horizontal,
        raised and raised.vertical,
        bool(placed and placed.geocentric),
        spatial[0].wkt if len(spatial) == 1 else "",
        tuple(note for part in parts for note in part.notes),
        placed and placed.bounds,
        whole=False,
        members=tuple(parts),
    )


def _joined(codes: list[str]) -> str:
    """``EPSG:4756+5727``. A part from another register than the first's names its own."""
    register = codes[0].partition(":")[0] + ":"
    return "+".join([codes[0], *(code.removeprefix(register) for code in codes[1:])])


def qgis_crs(code: str, wkt: str) -> QgsCoordinateReferenceSystem:
    """``code`` is one that PROJ's database gave us, never a user's text."""
    crs = QgsCoordinateReferenceSystem(code)
    if crs.isValid():
        return crs
    crs = QgsCoordinateReferenceSystem.fromWkt(wkt)
    if crs.authid() and not crs.authid().startswith("USER:"):
        # QGIS takes an "unknown" datum for any that has its ellipsoid, and would apply its shift.
        return QgsCoordinateReferenceSystem.fromWkt(_UNKNOWN_DATUM.sub('DATUM["Undefined', wkt))
    return crs


def _label(name: str, code: str) -> str:
    return f"{name} ({code})" if code and code != name else name


class Points(NamedTuple):
    """Points of one CRS, by slot and in its own units. Either all have a z, or none."""

    crs: Crs
    xs: Sequence[float]
    ys: Sequence[float]
    zs: Sequence[float] | None = None
    epochs: Sequence[float] | None = None

    def select(self, indices: Sequence[int]) -> Points:
        xs, ys, zs, epochs = ([column[i] for i in indices] if column else [] for column in self[1:])
        return Points(self.crs, xs, ys, zs or None, epochs or None)

"""The values that a string holds, with their digits as they were given."""

from __future__ import annotations

import math
from enum import Enum
from fractions import Fraction
from typing import NamedTuple, Union

from .messages import Message, Notation, Span

EQUATORIAL_RADIUS = 6378137
SEA_LEVEL = "above sea level"  # the direction of a height as exiftool shows it
ISO_8601 = "ISO:8601-1 2019"
DEGREE = math.pi / 180


class Angles(str, Enum):
    """The last unit of an angle. The values are the public choices of ``ANGLES``."""

    DEGREES = "degrees"
    MINUTES = "minutes"
    SECONDS = "seconds"

    @property
    def subdivisions(self) -> int:
        return _SUBDIVISIONS[self]

    @property
    def per_degree(self) -> int:
        return (1, 60, 3600)[_SUBDIVISIONS[self]]


_SUBDIVISIONS = {angles: count for count, angles in enumerate(Angles)}


class Form(str, Enum):
    """How a CRS is named in a string. The values are the public choices of ``IDENTIFIER``."""

    SHORT = "short"
    URL = "url"
    WKT = "wkt"


class Role(Enum):
    LATITUDE = "latitude"
    LONGITUDE = "longitude"
    LENGTH = "length"
    VERTICAL = "vertical"
    TIME = "time"
    OTHER = "other"


class Unit(NamedTuple):
    name: str
    factor: float  # to metres or radians
    symbol: str = ""


class Axis(NamedTuple):
    """One axis of a CRS. ``slot`` says which of a point's x, y and z it gives: 0, 1 or 2."""

    role: Role
    name: str
    abbreviation: str
    direction: str
    unit: Unit
    slot: int | None = None

    @property
    def angular(self) -> bool:
        return self.role in (Role.LATITUDE, Role.LONGITUDE)

    @property
    def backwards(self) -> bool:
        """Whether this is an angle that grows to the west or south, as many planets' do."""
        return self.direction in ("west", "south") and self.angular

    @property
    def in_degrees(self) -> bool:
        return self.unit.symbol == "°" and self.angular

    @property
    def metres(self) -> float:
        """The length of one unit on the ground, at the equator for angles (2008 Annex E)."""
        return self.unit.factor * (EQUATORIAL_RADIUS if self.angular else 1)

    @property
    def half_turn(self) -> Fraction:
        """180° in the unit of this angular axis."""
        size = math.pi / self.unit.factor
        return Fraction(round(size) if math.isclose(size, round(size)) else size)


class Coordinate(NamedTuple):
    """An exact number. A sexagesimal angle is held in degrees, and ``angles`` gives its form.

    ``whole`` has the whole digits of a machine string, which only the CRS can explain. The last
    four fields are what the human form puts after a number. ``lettered`` says that a hemisphere
    letter has given the sign, so that north and east are positive whatever the axis.
    """

    value: Fraction
    decimals: int
    angles: Angles = Angles.DEGREES
    span: Span = (0, 0)
    whole: str = ""
    unit: str = ""
    label: str = ""
    direction: str = ""
    lettered: bool = False

    def turned(self, axis: Axis) -> Coordinate:
        """From north and east positive to the axis's own direction, or back."""
        return self._replace(value=-self.value) if axis.backwards else self

    def resolution(self, axis: Axis) -> Fraction:
        """The metres that the last digit stands for."""
        return Fraction(axis.metres) / (self.angles.per_degree * int(10**self.decimals))


class Text(NamedTuple):
    """A time or an identifier, verbatim."""

    text: str
    span: Span = (0, 0)


Value = Union[Coordinate, Text]


class Component(NamedTuple):
    """Values before their CRS is known (2022 5.2). Only the human form has several identifiers."""

    values: tuple[Value, ...]
    identifiers: tuple[Text, ...] = ()
    epoch: str = ""

    @property
    def coordinates(self) -> list[Coordinate]:
        return [value for value in self.values if isinstance(value, Coordinate)]


class Location(NamedTuple):
    """One point's text, split. ``notes`` lists the ways in which it is only tolerated."""

    notation: Notation
    components: tuple[Component, ...]
    notes: tuple[Message, ...]
    span: Span


class Part(NamedTuple):
    """A component whose CRS is known: one value for each axis, in the axes' order."""

    values: tuple[Value, ...]
    axes: tuple[Axis, ...]
    identifier: str = ""
    epoch: str = ""


DEGREES = Unit("degree", DEGREE, "°")
METRE = Unit("metre", 1.0, "m")
LATITUDE = Axis(Role.LATITUDE, "Latitude", "Lat", "north", DEGREES, 1)
LONGITUDE = Axis(Role.LONGITUDE, "Longitude", "Lon", "east", DEGREES, 0)
HEIGHT = Axis(Role.VERTICAL, "Height", "", "up", METRE, 2)
TIME = Axis(Role.TIME, ISO_8601, "T", "future", Unit("", 1.0))

"""The values that a string holds, with their digits as they were given."""

from __future__ import annotations

import math
from enum import Enum
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple, Union

from .messages import Message, Notation, Span
from .numerals import Numeral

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


class Numbers(Enum):
    """What the first two numbers of an everyday text are."""

    DEGREES = "degrees"  # latitude and longitude
    LENGTHS = "lengths"  # northing and easting
    XY = "xy"  # y and x as a GIS holds them, in the units of the CRS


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
        return _half_turn(self.unit.factor)


@lru_cache(maxsize=64)
def _half_turn(radians: float) -> Fraction:
    size = math.pi / radians
    return Fraction(round(size) if math.isclose(size, round(size)) else size)


class Coordinate(NamedTuple):
    """An exact number. A sexagesimal angle is held in degrees, and ``angles`` gives its form.

    ``width`` counts the whole digits of a machine string, which only the CRS can explain. The next
    three fields are what the human form puts after a number. ``lettered`` says that a hemisphere
    letter has given the sign, so that north and east are positive whatever the axis. A number that
    was read has a ``numeral``, and the rules of reading look at that, never at ``value``.
    """

    value: Fraction
    decimals: int
    angles: Angles = Angles.DEGREES
    span: Span = (0, 0)
    width: int = 0
    unit: str = ""
    label: str = ""
    direction: str = ""
    lettered: bool = False
    numeral: Numeral = Numeral()

    def negated(self) -> Coordinate:
        return self._replace(value=-self.value, numeral=self.numeral.times(-1))

    def read_as(self, numeral: Numeral, text: str) -> Coordinate:
        """With the value that a numeral has in a text."""
        return self._replace(value=numeral.value_in(text), numeral=numeral)

    def turned(self, axis: Axis) -> Coordinate:
        """From north and east positive to the axis's own direction, or back."""
        return self.negated() if axis.backwards else self

    def resolution(self, axis: Axis) -> Fraction:
        """The metres that the last digit stands for."""
        return Fraction(axis.metres) / (self.angles.per_degree * int(10**self.decimals))


class Text(NamedTuple):
    """A time, an epoch or an identifier, verbatim."""

    text: str
    span: Span = (0, 0)
    bracketed: bool = False
    tidied: bool = False  # whether the user's text has spaces or odd characters that this lacks


Value = Union[Coordinate, Text]


class Component(NamedTuple):
    """Values before their CRS is known (2022 5.2). Only the human form has several identifiers."""

    values: tuple[Value, ...]
    identifiers: tuple[Text, ...] = ()
    epoch: Text | None = None

    @property
    def coordinates(self) -> list[Coordinate]:
        return [value for value in self.values if isinstance(value, Coordinate)]


class Location(NamedTuple):
    """One point's text, split. ``notes`` lists the ways in which it is only tolerated."""

    notation: Notation
    components: tuple[Component, ...]
    notes: tuple[Message, ...]
    span: Span
    unlabelled: bool = False  # whether its numbers need no units or labels, as in XML
    everyday: bool = False  # whether the text is not ISO 6709. Its first note then says so.
    bare: bool = False  # whether nothing in the text shows which number is north
    numbers: Numbers | None = None  # None for a string of the standard, even inside a line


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

"""Puts the north, east and height of an everyday text on the axes of a CRS."""

from __future__ import annotations

from ..crs.model import UNKNOWN_HEIGHT, Crs, Horizontal, Surface
from ..notation import problems as syntax
from ..notation.angles import check_angle
from ..notation.everyday import problems
from ..notation.model import HEIGHT, Axis, Coordinate, Location, Numbers
from ..notation.questions import Questions
from ..notation.units import LENGTHS

_DIRECTIONS = {"N": "north", "S": "south", "E": "east", "W": "west"}


def on_axes(
    location: Location, given: Crs, questions: Questions
) -> tuple[Crs, tuple[Coordinate, ...]]:
    """The CRS that the numbers are in, and a value for each of its axes.

    ``given`` is the CRS that the text names, or else the default. Raises ``Iso6709Error``.
    """
    north, east, *height = location.components[0].coordinates
    ground = _ground(location, given)
    y, x = sorted(ground.axes, key=lambda axis: axis.slot != 1)
    if location.numbers is Numbers.DEGREES:
        by_slot = {0: east.turned(x), 1: north.turned(y)}
    elif location.numbers is Numbers.XY:
        by_slot = {0: east, 1: north}
        for value, axis in ((north, y), (east, x)):
            if axis.angular:
                check_angle(value, axis, questions)
    else:
        # On a polar grid both axes follow meridians, and the northing is y.
        polar = x.direction == y.direction
        if x.direction in ("north", "south") and not polar:
            x, y = y, x
        by_slot = {
            axis.slot or 0: _checked(value, axis, name if polar else axis.direction)
            for value, axis, name in ((north, y, "north"), (east, x, "east"))
        }
    crs = given if given.horizontal == ground and len(given.axes) == 2 else ground.crs
    if height:
        by_slot[2] = height[0]
        crs = _with_height(given, crs, height[0])
    return crs, tuple(by_slot[axis.slot or 0] for axis in crs.axes)


def _ground(location: Location, given: Crs) -> Horizontal:
    component, ground = location.components[0], given.ground
    if location.numbers is Numbers.DEGREES:
        ground = ground.base if ground.projected else ground
        if not all(axis.in_degrees for axis in ground.axes):
            raise problems.NOT_IN_DEGREES.error(crs=ground.label)
    elif given.geocentric or not (
        ground.projected or (location.numbers is Numbers.XY and component.identifiers)
    ):
        if all(value.unit for value in component.coordinates):  # 2022's human form, without its CRS
            raise syntax.NO_IDENTIFIER.error(min(value.span for value in component.coordinates))
        raise problems.GRID_WITHOUT_CRS.error(crs=given.label)
    return ground


def _checked(value: Coordinate, axis: Axis, direction: str) -> Coordinate:
    """A grid coordinate, whose unit and letter must be the axis's own."""
    symbol = axis.unit.symbol
    if value.unit not in ("", symbol) and not (value.unit == "ft" and symbol.startswith("ft")):
        raise syntax.WRONG_UNIT.error(
            value.span, axis=axis.name, unit=axis.unit.name, given=value.unit
        )
    if value.label and _DIRECTIONS.get(value.label) != direction:
        axes = f"{axis.abbreviation}({axis.direction})"
        raise syntax.WRONG_AXIS.error(value.span, label=value.label, axes=axes)
    return value


def _with_height(given: Crs, flat: Crs, height: Coordinate) -> Crs:
    """The height is of unknown datum, unless the CRS has heights."""
    vertical = UNKNOWN_HEIGHT if given.geocentric or not given.vertical else given.vertical
    axis = vertical.axis
    if height.unit and not (height.unit == axis.unit.symbol[:2] and axis.direction == "up"):
        axis = HEIGHT._replace(unit=LENGTHS[height.unit])
    own = vertical.surface is not Surface.UNKNOWN and axis == vertical.axis
    if own and given.horizontal == flat.horizontal and len(given.axes) == 3:
        return given
    return flat.with_height(vertical._replace(axis=axis))

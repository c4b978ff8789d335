"""Gives a component's values their meaning, once the axes of its CRS are known."""

from __future__ import annotations

from collections.abc import Sequence

from . import problems
from .angles import read_angles
from .messages import Message, Notation
from .model import SEA_LEVEL, Axis, Component, Coordinate, Role, Text, Value
from .questions import Questions

_DIRECTIONS = {"N": "north", "S": "south", "E": "east", "W": "west", "Ht": "up", "D": "down"}
_SELF_EVIDENT = (*_DIRECTIONS, "H", "h")
_ORDER_2008 = (Role.LATITUDE, Role.LONGITUDE, Role.VERTICAL)
_ANGLE_LABELS = {Role.LATITUDE: ("Lat", "N", "S"), Role.LONGITUDE: ("Lon", "E", "W")}


def bind(
    component: Component,
    axes: Sequence[Axis],
    crs: str,
    notation: Notation,
    questions: Questions,
    notes: list[Message],
) -> tuple[Value, ...]:
    """One value for each axis, in the axes' order. Adds what it tolerates to ``notes``."""
    values = list(component.values)
    if len(values) != len(axes):
        span = (min(value.span[0] for value in values), max(value.span[1] for value in values))
        raise problems.CRS_COUNT.error(span, count=len(values), crs=crs, dimension=len(axes))
    if notation.edition == 2008:
        # The order and the angles' signs are fixed, and the angles were read with the text.
        given = component.coordinates
        return tuple([given[_ORDER_2008.index(axis.role)].turned(axis) for axis in axes])
    if notation.human:
        values = _arrange(values, axes, notes)
    for value, axis in zip(values, axes):
        if isinstance(value, Text) != (axis.role is Role.TIME):
            raise problems.TIME_AXIS.error(value.span, crs=crs)
    numbers = {i: value for i, value in enumerate(values) if isinstance(value, Coordinate)}
    for index, number in numbers.items():
        if notation.human:
            numbers[index] = _fit(number, axes[index], notes)
        elif not axes[index].in_degrees and _is_padded(number, questions):
            notes.append(problems.PADDED.note(number.span))
    angular = [index for index in numbers if axes[index].angular]
    for indices in zip(angular[::2], angular[1::2]):
        pair = [(numbers[index], axes[index]) for index in indices]
        numbers.update(zip(indices, read_angles(pair, questions, notes, packed=not notation.human)))
    return tuple(numbers.get(index, value) for index, value in enumerate(values))


def _is_padded(number: Coordinate, questions: Questions) -> bool:
    return number.width != 1 and (not number.width or questions.starts_with_zero(number.numeral))


def _arrange(values: list[Value], axes: Sequence[Axis], notes: list[Message]) -> list[Value]:
    """Put labelled values on their axes, and the rest on those that are left, in order."""
    free = list(range(len(axes)))
    places: dict[int, int] = {}
    for index, value in enumerate(values):
        if isinstance(value, Text):
            fitting = [place for place in free if axes[place].role is Role.TIME]
        elif value.label or value.direction:
            fitting = _axes_for(value, axes, free, notes)
        else:
            fitting = []
        if fitting:
            places[index] = fitting[0]
            free.remove(fitting[0])
    places.update(zip([index for index in range(len(values)) if index not in places], free))
    order = [places[i] for i, value in enumerate(values) if isinstance(value, Coordinate)]
    if order != sorted(order):
        notes.append(problems.AXIS_ORDER.note(values[0].span))
    return [values[index] for index in sorted(places, key=places.__getitem__)]


def _axes_for(
    value: Coordinate, axes: Sequence[Axis], free: list[int], notes: list[Message]
) -> list[int]:
    label, direction = value.label, value.direction.lower()
    # A polar grid's N axis points south, so an abbreviation counts before a compass letter.
    taken = any(axis.abbreviation == label for axis in axes)
    fitting = [
        place
        for place in free
        if _points(axes[place], direction)
        and (
            label in ("", axes[place].abbreviation, *_ANGLE_LABELS.get(axes[place].role, ()))
            or (not taken and _DIRECTIONS.get(label) == axes[place].direction)
        )
    ]
    if not fitting and label in ("H", "h") and not direction:
        fitting = [place for place in free if axes[place].direction == "up"]
        notes.append(problems.LABELS.note(value.span))
    if not fitting:
        names = ", ".join(f"{axes[i].abbreviation}({axes[i].direction})" for i in free)
        given = f"{label}({direction})" if direction else label
        raise problems.WRONG_AXIS.error(value.span, label=given, axes=names)
    return fitting


def _points(axis: Axis, direction: str) -> bool:
    if direction == SEA_LEVEL:
        return axis.direction == "up" and axis.abbreviation != "h"  # h is ellipsoidal
    return direction in ("", axis.direction.lower())


def shows_direction(label: str, axis: Axis) -> bool:
    """Whether a length's label is enough without the axis's direction after it (2022 6.2.4)."""
    return label in _SELF_EVIDENT or (bool(label) and axis.direction.startswith("geocentric"))


def _fit(value: Coordinate, axis: Axis, notes: list[Message]) -> Coordinate:
    """Check a human coordinate's unit, and apply a hemisphere letter that is still pending."""
    symbol = axis.unit.symbol
    if value.unit != symbol:
        if value.unit and not (value.unit == "ft" and symbol.startswith("ft")):
            raise problems.WRONG_UNIT.error(
                value.span, axis=axis.name, unit=axis.unit.name, given=value.unit
            )
        notes.append(problems.LABELS.note(value.span))
    elif not (axis.angular or value.direction or shows_direction(value.label, axis)):
        notes.append(problems.LABELS.note(value.span))
    if axis.angular and value.label in ("S", "W"):
        value = value.negated()
    return value.turned(axis) if value.lettered or value.label in ("N", "S", "E", "W") else value

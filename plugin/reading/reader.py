"""The one reader: from text to coordinates in a known CRS."""

from __future__ import annotations

from datetime import datetime
from fractions import Fraction
from typing import NamedTuple

from ..crs import WGS_84
from ..crs import problems as crs_problems
from ..crs.definitions import from_code, twin_3d
from ..crs.identifiers import Hint, is_standard
from ..crs.model import UNKNOWN_HEIGHT, Crs, Points, calendar, combine
from ..files import mangled
from ..notation import problems as syntax
from ..notation.arrangement import ALONE, Arrangement
from ..notation.bind import bind
from ..notation.messages import Iso6709Error, Message, Notation
from ..notation.model import (
    HEIGHT,
    SEA_LEVEL,
    Axis,
    Component,
    Coordinate,
    Location,
    Part,
    Role,
    Text,
)
from ..notation.parse import parse, parse_tuple
from ..notation.times import breaks_iso_8601, names_iso_8601, to_datetime
from ..notation.units import LENGTHS
from ..register.lookup import Register
from . import problems

CRS_LIMIT = 10_000


class Time(NamedTuple):
    text: str
    calendar: str


class Reading(NamedTuple):
    """One point, understood. ``crs`` has the axes of all the ``parts``, in order."""

    location: Location
    parts: tuple[Part, ...]
    systems: tuple[Crs, ...]  # the CRS of each part
    crs: Crs
    tolerated: tuple[Message, ...]
    warnings: tuple[Message, ...]

    @property
    def coordinates(self) -> list[tuple[Coordinate, Axis]]:
        values = (value for part in self.parts for value in part.values)
        return [(v, axis) for v, axis in zip(values, self.crs.axes) if isinstance(v, Coordinate)]

    @property
    def slots(self) -> list[tuple[Coordinate, Axis]]:
        """The coordinates that give x, y and z, in that order."""
        used = [pair for pair in self.coordinates if pair[1].slot is not None]
        return sorted(used, key=lambda pair: pair[1].slot or 0)

    @property
    def epoch(self) -> str:
        """The epoch of the component that gives the place, or failing that any other's."""
        placed = [part for part in self.parts if any(axis.slot == 0 for axis in part.axes)]
        return next((part.epoch for part in (*placed, *self.parts) if part.epoch), "")

    @property
    def year(self) -> float | None:
        """The epoch as a number."""
        return float(self.epoch) if self.epoch else None

    @property
    def time(self) -> Time | None:
        pairs = (pair for part in self.parts for pair in zip(part.values, part.axes))
        return next((Time(v.text, axis.name) for v, axis in pairs if isinstance(v, Text)), None)

    @property
    def moment(self) -> datetime | None:
        time = self.time
        return to_datetime(time.text) if time and names_iso_8601(time.calendar) else None

    @property
    def resolutions(self) -> list[Fraction]:
        """The metres that the last digit of x, y and z stands for."""
        return [coordinate.resolution(axis) for coordinate, axis in self.slots]

    @property
    def resolution(self) -> float | None:
        return float(max(self.resolutions[:2])) if self.slots else None

    def points(self) -> Points:
        if self.crs.horizontal is None:
            raise crs_problems.NO_POSITION.error(crs=self.crs.label)
        x, y, *z = (float(coordinate.value) for coordinate, _ in self.slots)
        return Points(self.crs, [x], [y], z or None, [float(self.epoch)] if self.epoch else None)


def diagnose(text: str, problem: Message) -> Message:
    """The problem, with advice if a spreadsheet seems to have spoiled the cell."""
    spoiled = (syntax.MISSING_SIGN, syntax.NO_LONGITUDE, syntax.NOT_A_POINT, syntax.EXPONENT)
    advice = mangled(text) if problem.kind in spoiled else None
    return problem.wrapped(problems.WITH_ADVICE, advice=advice) if advice else problem


def split(text: str) -> list[Location]:
    """The points of a text, with all that can be said of them without knowing their CRSs."""
    locations = parse(text)
    for index, location in enumerate(locations):
        if location.notation is Notation.MACHINE_2022:
            names = [component.identifiers[0] for component in location.components]
            notes = [
                syntax.IDENTIFIER_FORM.note(name.span)._replace(notation=location.notation)
                for name in names
                if not is_standard(name.text)
            ]
            locations[index] = location._replace(notes=(*location.notes, *notes[:1]))
    return locations


class Reader:
    def __init__(
        self,
        register: Register,
        default: Crs | None = None,
        *,
        strict: bool = False,
        arrangement: Arrangement = ALONE,
    ) -> None:
        self._register = register
        self._default = default or from_code(WGS_84)
        self._strict = strict
        self._arrangement = arrangement
        self._seen: set[str] = set()

    def read(self, text: str) -> list[Reading]:
        """Each point of the text. Raises ``Iso6709Error``."""
        if self._arrangement.tuples and (location := parse_tuple(text)):
            reading = self.interpret(location)
            notes = [note for note in reading.tolerated if note.kind is not syntax.LABELS]
            readings = [reading._replace(tolerated=tuple(notes))]
        else:
            readings = [self.interpret(location) for location in split(text)]
        if self._strict:
            for reading in readings:
                for note in reading.tolerated:
                    raise Iso6709Error(note.wrapped(problems.STRICT))
        return readings

    def interpret(self, location: Location) -> Reading:
        notation = location.notation
        notes: list[Message] = []
        warnings: list[Message] = []
        systems: list[Crs] = []
        parts: list[Part] = []
        try:
            for component in location.components:
                named = self._systems(component, notation, warnings)
                fitted = _fit(named, component, notation, notes)
                axes = [axis for crs in fitted for axis in crs.axes]
                values = bind(component, axes, combine(fitted).label, notation, notes)
                names = [name.text for name in component.identifiers]
                for crs, name in zip(fitted, [*names, *(crs.code for crs in fitted[len(names) :])]):
                    own, values = values[: len(crs.axes)], values[len(crs.axes) :]
                    epoch = (
                        "" if crs.axes[0].role is Role.TIME and len(own) == 1 else component.epoch
                    )
                    parts.append(Part(own, crs.axes, name, epoch))
                systems += fitted
        except Iso6709Error as error:
            raise error.within(notation, location.span) from None
        crs = combine(systems)
        for part in parts:
            notes += [
                syntax.NOT_ISO_8601.note(value.span, text=value.text)
                for value, axis in zip(part.values, part.axes)
                if isinstance(value, Text) and breaks_iso_8601(value.text, axis.name)
            ]
        spare = [axis for axis in crs.axes if axis.slot is None and axis.role is not Role.TIME]
        if crs.horizontal and spare:
            warnings.append(problems.UNUSED_COMPONENT.note(axis=spare[0].name))
        tolerated = {note.code: note._replace(notation=notation) for note in notes}
        tolerated.update({note.code: note for note in location.notes})
        ordered = sorted(tolerated.values(), key=lambda note: note.span or (0, 0))
        return Reading(location, tuple(parts), tuple(systems), crs, tuple(ordered), tuple(warnings))

    def _systems(
        self, component: Component, notation: Notation, warnings: list[Message]
    ) -> list[Crs]:
        coordinates = component.coordinates
        if not component.identifiers:
            crs = self._assume(component, notation)
            warnings.append(problems.DEFAULT_CRS.note(crs=crs.ground.label))
            return [crs]
        hint = Hint(
            notation.human,
            len(coordinates) if len(component.identifiers) == 1 else 2,
            not (coordinates and coordinates[0].unit in LENGTHS),
        )
        if not coordinates and len(component.values) == 1:
            return [self._calendar(component.identifiers[0], hint)]
        systems = [self._resolve(name, hint) for name in component.identifiers[:1]]
        timed = len(coordinates) < len(component.values)
        for name in component.identifiers[1:]:
            systems.append(self._calendar(name, hint) if timed else self._resolve(name, hint))
        return systems

    def _resolve(self, identifier: Text, hint: Hint) -> Crs:
        try:
            if len(self._seen) >= CRS_LIMIT and identifier.text not in self._seen:
                raise crs_problems.TOO_MANY_CRSS.error(limit=CRS_LIMIT)
            crs = self._register.resolve(identifier.text, hint)
        except Iso6709Error as error:
            raise Iso6709Error(error.message._replace(span=identifier.span)) from None
        self._seen.add(identifier.text)
        return crs

    def _calendar(self, identifier: Text, hint: Hint) -> Crs:
        """Any name may stand for a calendar, since a time is kept as text."""
        try:
            return self._resolve(identifier, hint)
        except Iso6709Error as error:
            if error.code != crs_problems.UNKNOWN_CRS.code:
                raise
        return calendar(identifier.text)

    def _assume(self, component: Component, notation: Notation) -> Crs:
        """The default CRS, in the form that a string without a name can be in."""
        default = self._default
        if notation.edition == 2022:
            return default
        horizontal = default.ground.base if default.ground.projected else default.ground
        if len(component.values) == 2:
            return horizontal.crs
        height = component.coordinates[2]
        # Annex D's height is that of the 3D CRS. A machine string's is not.
        twin = twin_3d(horizontal) if notation.human else None
        vertical = default.vertical or (twin and twin.vertical) or UNKNOWN_HEIGHT
        if height.direction == SEA_LEVEL and not vertical.own:
            vertical = UNKNOWN_HEIGHT
        axis = _height_axis(height)
        if twin and vertical is twin.vertical and axis.unit == vertical.axis.unit:
            return twin
        return horizontal.crs.with_height(vertical._replace(axis=axis))


def _fit(
    systems: list[Crs], component: Component, notation: Notation, notes: list[Message]
) -> list[Crs]:
    """Allow for a height or a time that the looser notations may add to a CRS, or leave out."""
    if notation is Notation.MACHINE_2022:
        return systems
    first, *others = systems
    axes = [axis for crs in systems for axis in crs.axes]
    coordinates = component.coordinates
    timed = any(axis.role is Role.TIME for axis in axes)
    if notation.edition == 2008 and (timed or sum(axis.in_degrees for axis in axes) != 2):
        span = component.identifiers[0].span if component.identifiers else None
        raise syntax.NOT_DEGREES.error(span, crs=first.label)
    spatial = len(axes) - timed
    if first.horizontal and len(first.axes) == spatial == 2 and len(coordinates) == 3:
        height = coordinates[2]
        if notation.edition == 2008 or height.unit in LENGTHS or not coordinates[0].unit:
            first = first.with_height(UNKNOWN_HEIGHT._replace(axis=_height_axis(height)))
            if height.label != "Ht":  # 2022 6.2.3: the label of a height that has no axis
                notes.append(syntax.UNNAMED_HEIGHT.note(height.span))
    elif notation.edition == 2008 and (spatial, len(coordinates)) == (3, 2):
        notes.append(syntax.NO_HEIGHT.note(component.identifiers[0].span))
        first = first.ground.crs.noting(*first.notes)
    if not timed and len(component.values) > len(coordinates):
        others.append(calendar())
    return [first, *others]


def _height_axis(height: Coordinate) -> Axis:
    return HEIGHT._replace(unit=LENGTHS.get(height.unit, HEIGHT.unit))

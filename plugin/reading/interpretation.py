"""The rules that give a text's numbers their meaning, by way of the CRS that it names."""

from __future__ import annotations

from ..crs import WGS_84
from ..crs import problems as crs_problems
from ..crs.definitions import from_code, twin_3d
from ..crs.identifiers import Hint, is_standard
from ..crs.model import ELLIPSOIDAL, UNKNOWN_HEIGHT, Crs, Surface, calendar, combine
from ..notation import problems as syntax
from ..notation.arrangement import Arrangement
from ..notation.bind import bind
from ..notation.everyday.problems import IN_COLUMNS
from ..notation.messages import Iso6709Error, Message, Notation
from ..notation.model import (
    HEIGHT,
    SEA_LEVEL,
    Axis,
    Component,
    Coordinate,
    Location,
    Numbers,
    Part,
    Role,
    Text,
)
from ..notation.parse import split
from ..notation.questions import Questions
from ..notation.times import is_checked, is_iso_8601
from ..notation.units import LENGTHS
from ..register.lookup import Register
from . import problems
from .everyday import on_axes
from .points import PointPlan

CRS_LIMIT = 10_000


def locate(questions: Questions, arrangement: Arrangement) -> list[Location]:
    """The points of a text, with all that can be said of them without knowing their CRSs."""
    locations = split(questions, arrangement)
    for index, location in enumerate(locations):
        if location.notation is Notation.MACHINE_2022 and not location.numbers:
            names = [component.identifiers[0] for component in location.components]
            notes = [
                syntax.IDENTIFIER_FORM.note(name.span)._replace(notation=location.notation)
                for name in names
                if not is_standard(name.text)
            ]
            locations[index] = location._replace(notes=(*location.notes, *notes[:1]))
    return locations


class Interpreter:
    def __init__(
        self, register: Register, default: Crs | None = None, crs_limit: int | None = CRS_LIMIT
    ) -> None:
        """``crs_limit`` is the number of different CRSs that one input may name."""
        self._register = register
        self._default = default or from_code(WGS_84)
        self._crs_limit = crs_limit
        self._seen: set[str] = set()

    def suited(self, arrangement: Arrangement) -> Arrangement:
        """On a site grid, bare numbers are lengths however small they are."""
        ground = self._default.horizontal
        return arrangement._replace(grid=True) if ground and ground.site else arrangement

    def interpret(self, location: Location, questions: Questions) -> PointPlan:
        """Raises ``Iso6709Error``."""
        if location.numbers:
            return self._interpret_everyday(location, questions)
        notation = location.notation
        notes: list[Message] = []
        warnings: list[Message] = []
        systems: list[Crs] = []
        parts: list[Part] = []
        epochs: list[Text | None] = []
        try:
            for component in location.components:
                named = self._systems(component, notation, warnings)
                fitted = _fit(named, component, notation, notes)
                axes = [axis for crs in fitted for axis in crs.axes]
                values = bind(component, axes, combine(fitted).label, notation, questions, notes)
                names = [name.text for name in component.identifiers]
                for crs, name in zip(fitted, [*names, *(crs.code for crs in fitted[len(names) :])]):
                    own, values = values[: len(crs.axes)], values[len(crs.axes) :]
                    is_time = crs.axes[0].role is Role.TIME and len(own) == 1
                    epochs.append(None if is_time else component.epoch)
                    parts.append(Part(own, crs.axes, name))
                systems += fitted
        except Iso6709Error as error:
            raise error.within(notation, location.span) from None
        crs = combine(systems)
        if notation.human:
            crs = _as_labelled(crs, parts, warnings)
        if notation.edition == 2022:
            notes += [note for part in parts for note in _check_times(part, questions)]
            warnings += _doubts(crs, parts, notes)
        if location.unlabelled:
            notes = [note for note in notes if note.kind is not syntax.LABELS]
        tolerated = {note.code: note._replace(notation=notation) for note in notes}
        tolerated.update({note.code: note for note in location.notes})
        ordered = sorted(tolerated.values(), key=lambda note: note.span or (0, 0))
        if location.everyday:
            ordered.sort(key=lambda note: note is not location.notes[0])
        return PointPlan(location, parts, epochs, systems, crs, ordered, warnings)

    def _interpret_everyday(self, location: Location, questions: Questions) -> PointPlan:
        (component,) = location.components
        try:
            hint = Hint(True, 2, location.numbers is Numbers.DEGREES)
            named = [self._resolve(name, hint) for name in component.identifiers]
            crs, values = on_axes(location, named[0] if named else self._default, questions)
        except Iso6709Error as error:
            raise error.within(location.notation, location.span) from None
        # Separate columns cannot name a CRS, so only the untouched default is an assumption.
        in_columns = location.notes[0].kind is IN_COLUMNS
        chosen = in_columns and crs.ground.code != WGS_84
        kind = problems.CHOSEN_CRS if chosen else problems.DEFAULT_CRS
        warnings = [] if named else [kind.note(crs=crs.ground.label)]
        notes = list(location.notes)
        if crs.vertical and crs.vertical.surface is Surface.UNKNOWN:
            height, unnamed = component.coordinates[2], syntax.UNNAMED_HEIGHT
            if in_columns and height.unit in ("", "m"):  # Its values pass unchanged.
                unnamed = unnamed._replace(warns=False)
            note = unnamed.note(height.span)
            notes.append(note._replace(notation=location.notation))
        parts = [Part(values, crs.axes, crs.code)]
        return PointPlan(location, parts, [None], [crs], crs, notes, warnings)

    def _systems(
        self, component: Component, notation: Notation, warnings: list[Message]
    ) -> list[Crs]:
        coordinates = component.coordinates
        if not component.identifiers:
            crs = self._assume(component, notation)
            warnings.append(problems.DEFAULT_CRS.note(crs=crs.ground.label))
            return [crs]
        # In 2008, brackets may hold the name of a full definition (H.5.2).
        by_name = notation is Notation.MACHINE_2008 and component.identifiers[0].bracketed
        hint = Hint(
            notation.human or by_name,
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
            if len(self._seen) == self._crs_limit and identifier.text not in self._seen:
                raise crs_problems.TOO_MANY_CRSS.error(limit=self._crs_limit)
            crs = self._register.resolve(identifier.text, hint)
        except Iso6709Error as error:
            raise Iso6709Error(error.message._replace(span=identifier.span)) from None
        if self._crs_limit:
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
        if (height.direction == SEA_LEVEL or height.label == "H") and not vertical.own:
            vertical = UNKNOWN_HEIGHT
        elif height.label == "h":
            vertical = (twin and twin.vertical) or ELLIPSOIDAL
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


def _check_times(part: Part, questions: Questions) -> list[Message]:
    notes = []
    for value, axis in zip(part.values, part.axes):
        if isinstance(value, Text) and is_checked(axis.name):
            if value.tidied:
                sound = is_iso_8601(value.text)
            else:
                sound = questions.passes(value.span, is_iso_8601)
            if not sound:
                notes.append(syntax.NOT_ISO_8601.note(value.span, text=value.text))
    return notes


def _as_labelled(crs: Crs, parts: list[Part], warnings: list[Message]) -> Crs:
    """``H`` is a gravity-related height and ``h`` an ellipsoidal one, whatever the CRS says."""
    vertical = crs.vertical
    if crs.horizontal is None or vertical is None or crs.geocentric:
        return crs
    values = [value for part in parts for value in part.values]
    height = next(value for value, axis in zip(values, crs.axes) if axis.slot == 2)
    label = height.label if isinstance(height, Coordinate) else ""
    if label == vertical.axis.abbreviation or (label, vertical.surface) not in (
        ("H", Surface.ELLIPSOID),
        ("h", Surface.GRAVITY),
    ):
        return crs
    warnings.append(problems.OTHER_HEIGHT.note(label=label, heights=vertical.label))
    unknown = UNKNOWN_HEIGHT._replace(
        axis=vertical.axis._replace(name=HEIGHT.name, abbreviation="")
    )
    axes = tuple(unknown.axis if axis.slot == 2 else axis for axis in crs.axes)
    return crs.with_height(unknown)._replace(axes=axes)


def _doubts(crs: Crs, parts: list[Part], notes: list[Message]) -> list[Message]:
    """What may make the point other than the one that was meant."""
    doubts = []
    spare = [axis for axis in crs.axes if axis.slot is None and axis.role is not Role.TIME]
    if crs.horizontal and spare:
        doubts.append(problems.UNUSED_COMPONENT.note(axis=spare[0].name))
    padded = [note.span for note in notes if note.kind is syntax.PADDED]
    pairs = (pair for part in parts for pair in zip(part.values, part.axes)) if padded else ()
    for axis in [axis for value, axis in pairs if axis.angular and value.span in padded][:1]:
        doubts.append(problems.LIKE_DEGREES.note(crs=crs.label, unit=axis.unit.name))
    return doubts

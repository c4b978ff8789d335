"""Writes strings that have been read anew, with the resolution that they had (2008 Annex E)."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import lru_cache

from ..crs.identifiers import is_standard, is_zone_name, write_identifier
from ..crs.model import ELLIPSOIDAL, combine
from ..notation.digits import blank_for
from ..notation.messages import Iso6709Error, Message
from ..notation.model import (
    ISO_8601,
    LATITUDE,
    SEA_LEVEL,
    Angles,
    Axis,
    Coordinate,
    Form,
    Part,
    Role,
    Text,
)
from ..notation.plans import Alike
from ..notation.text_format import TextFormat, epoch_text
from ..reading import problems as reading_problems
from ..reading.points import PointPlan, Reading
from ..reading.reader import LikeTexts
from ..reading.restating import exact_column, restate, text_column
from . import problems
from .batch import Batch, Precision, Times, pick, rows_by_key
from .crs_naming import Naming
from .writer import Result, Writer

# Decimals alone never make a step this many times finer than the resolution that was asked for.
_OVERSTATED = 12
_CACHED = 256


def convert(writer: Writer, readings: Sequence[Reading]) -> str:
    """The points of one text. Raises ``Iso6709Error``."""
    result = writer.join(
        [_convert_point(writer, Alike([plan], [0], [text]), plan, ())[0] for plan, text in readings]
    )
    if isinstance(result, Message):
        raise Iso6709Error(result)
    return result


def convert_alike(writer: Writer, alike: LikeTexts, times: Times = ()) -> list[Result]:
    """The new text of each of some like texts, or why it has none. A time replaces their own."""
    if isinstance(alike.meaning, Message):
        return [alike.meaning] * len(alike.texts)
    points = [_convert_point(writer, alike, plan, times) for plan in alike.meaning]
    results = points[0] if len(points) == 1 else list(map(writer.join, zip(*points)))
    _tally(writer, [note for plan in alike.meaning for note in plan.tolerated], results)
    return results


def _convert_point(writer: Writer, alike: LikeTexts, plan: PointPlan, times: Times) -> list[Result]:
    """One point of each text. Those with a new time or epoch go another way than the rest."""
    epoch, count = writer.text_format.epoch, len(alike.texts)
    outdated = [False] * count
    if epoch and plan.epoch and plan.crs.horizontal:
        outdated = [float(own) != epoch for own in text_column(alike, plan.epoch)]
    retimed = list(map(bool, times)) or [False] * count
    if len({*outdated}) > 1 or len({*retimed}) > 1:
        results: list[Result] = [""] * count
        for rows in rows_by_key(zip(outdated, retimed)):
            some = Alike(alike.meaning, pick(alike.rows, rows), pick(alike.texts, rows))
            for row, result in zip(rows, _convert_point(writer, some, plan, pick(times, rows))):
                results[row] = result
        return results
    try:
        if not (outdated[0] or retimed[0]) and _keeps_components(writer, plan):
            return _reformat(writer, alike, plan)
        return _rewrite(writer, alike, plan, times if retimed[0] else ())
    except Iso6709Error as error:
        return [error.message] * count


def _keeps_components(writer: Writer, plan: PointPlan) -> bool:
    """Whether the string's own components can stand as they are in the new notation."""
    text_format, notation = writer.text_format, plan.notation
    if writer.target or writer.vertical or not text_format.holds_time or notation.edition != 2022:
        return False
    if plan.crs.vertical != combine(plan.systems).vertical:  # Its label belies the CRS's height.
        return False
    loose = notation.human and notation is text_format.notation and text_format.form is None
    return loose or all(crs.whole for crs in plan.systems)


def _rewrite(writer: Writer, alike: LikeTexts, plan: PointPlan, times: Times) -> list[Result]:
    """By way of the point."""
    points, count, epoch = plan.points(alike), len(alike.texts), writer.text_format.epoch
    exact = [exact_column(alike, coordinate) for coordinate, _ in plan.slots]
    epochs = text_column(alike, plan.epoch) if plan.epoch else []
    calendar = ISO_8601
    if plan.time and not times:
        times, calendar = text_column(alike, plan.time[0]), plan.time[1]
    if epoch:  # A point that has its own epoch is moved from that, or refused.
        points = points._replace(epochs=points.epochs or [epoch] * count)
        epochs = [epoch_text(epoch)] * count
    precision = _precision(writer.text_format, plan)
    naming = writer.naming(plan.crs, bool(points.zs))
    results = writer.write(Batch(points, epochs, times, exact, calendar), precision)
    doubts = [*plan.warnings, *_overstated(writer.text_format, plan, naming.parts[0].axes)]
    _tally(writer, [*doubts, *_relabelled(plan, naming)], results)
    return results


def _relabelled(plan: PointPlan, naming: Naming) -> list[Message]:
    """A height of unknown datum is taken as ellipsoidal, but the text may say that it is not."""
    if problems.ASSUMED_HEIGHT.note(heights=ELLIPSOIDAL.label) not in naming.notes:
        return []
    height = plan.slots[-1][0]
    marked = height.label == "H" or height.direction == SEA_LEVEL
    return [problems.SEA_LEVEL_RELABELLED.note()] if marked else []


def _reformat(writer: Writer, alike: LikeTexts, plan: PointPlan) -> list[Result]:
    """From 2022 to 2022, which keeps every component, even one with no place on the earth."""
    text_format = writer.text_format
    same_names = text_format.notation is plan.notation and text_format.form is None
    parts = []
    for part, crs in zip(plan.parts, plan.systems):
        values = tuple(
            value if isinstance(value, Text) else _blank_like(text_format, plan, value, axis)
            for value, axis in zip(part.values, part.axes)
        )
        name = part.identifier
        fits = name and (text_format.notation.human or is_standard(name))
        if not (same_names and fits) or is_zone_name(name):
            name = write_identifier(crs, text_format.form or Form.SHORT)
        epoch = epoch_text(text_format.epoch) if crs.horizontal else ""
        parts.append(Part(values, part.axes, name, epoch))
    texts, failures = restate(alike, plan, text_format.notation, parts)
    notes: dict[Message, Sequence[int]] = dict.fromkeys(plan.crs.notes, range(len(texts)))
    if plan.crs.horizontal:
        _, misplaced, notes = writer.transformer.move(plan.points(alike), plan.crs)
        failures.update(misplaced)
    for note, rows in notes.items():
        if written := len(rows) - len(failures.keys() & rows if failures else ()):
            writer.tally.note(note, written)
    results = [failures.get(row, text) for row, text in enumerate(texts)]
    doubts = [note for note in plan.warnings if note.kind is not reading_problems.UNUSED_COMPONENT]
    _tally(writer, [*doubts, *_overstated(text_format, plan, plan.crs.axes)], results)
    return results


def _tally(writer: Writer, notes: Sequence[Message], results: Iterable[Result]) -> None:
    if written := notes and list(map(type, results)).count(str):
        for note in notes:
            writer.tally.note(note, written)


@lru_cache(_CACHED)
def _precision(text_format: TextFormat, plan: PointPlan) -> Precision:
    resolutions = plan.resolutions
    across = min(resolutions[:2])
    upright = resolutions[2] if plan.slots[-1][1].role is Role.VERTICAL else across
    return Precision(
        _angles(text_format, plan),
        text_format.resolution or across,
        text_format.resolution or upright,
        tuple((a.unit, _blank_like(text_format, plan, given, a)) for given, a in plan.slots),
    )


def _angles(text_format: TextFormat, plan: PointPlan) -> Angles:
    """A string keeps its form of angles, except between the machine and the human notations.

    There it takes the new notation's, unless whole seconds or minutes would claim too much.
    """
    given = [coordinate.angles for coordinate, axis in plan.coordinates if axis.in_degrees]
    if text_format.angles:
        return text_format.default_angles
    if given and text_format.notation.human == plan.notation.human:
        return max(given, key=lambda angles: angles.subdivisions)
    if text_format.default_angles is Angles.DEGREES or text_format.resolution or not given:
        return text_format.default_angles
    resolution = min(value.resolution(axis) for value, axis in plan.coordinates if axis.in_degrees)
    honest = [a for a in Angles if LATITUDE.metres / a.per_degree * _OVERSTATED >= resolution]
    return honest[-1]


def _blank_like(
    text_format: TextFormat, plan: PointPlan, given: Coordinate, axis: Axis
) -> Coordinate:
    """The very digits that were given, unless another form or resolution is asked for."""
    angles = _angles(text_format, plan) if axis.in_degrees else given.angles
    if angles is given.angles and (text_format.resolution is None or axis.role is Role.OTHER):
        return Coordinate(Fraction(0), given.decimals, angles)
    return blank_for(axis, angles, text_format.resolution or given.resolution(axis))


@lru_cache(_CACHED)
def _overstated(
    text_format: TextFormat, plan: PointPlan, axes: tuple[Axis, ...]
) -> Sequence[Message]:
    """A warning if even whole units of the new axes are far finer than the string's digits."""
    axis = next((axis for axis in axes if axis.slot == 0), None)
    if axis is None or text_format.resolution:
        return []
    given = float(min(plan.resolutions[:2]))
    unit = axis.metres / (_angles(text_format, plan).per_degree if axis.in_degrees else 1)
    if unit * _OVERSTATED >= given:
        return []
    return [problems.OVERSTATED.note(written=round(unit) or f"{unit:.1g}", given=round(given))]

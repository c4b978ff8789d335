"""Writes strings that have been read anew, with the resolution that they had (2008 Annex E)."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from ..crs.identifiers import is_standard, is_zone_name, write_identifier
from ..notation.compose import compose, measure
from ..notation.messages import Iso6709Error, Message
from ..notation.model import Angles, Axis, Coordinate, Form, Part, Role, Text
from ..notation.text_format import TextFormat, epoch_text
from ..reading.reader import Reading, Time
from .writer import Writer


def convert(writer: Writer, readings: Sequence[Reading], time: Time | None = None) -> str:
    """The points of one text. ``time`` replaces their own. Raises ``Iso6709Error``."""
    texts = []
    for reading in readings:
        unmoved = not (writer.target or writer.vertical or time)
        if (
            unmoved
            and writer.text_format.holds_time
            and _keeps_components(writer.text_format, reading)
        ):
            texts.append(_reformat(writer, reading))
        else:
            texts.append(_rewrite(writer, reading, time or reading.time))
    return writer.join(texts)


def _keeps_components(text_format: TextFormat, reading: Reading) -> bool:
    """Whether the string's own components can stand as they are in the new notation."""
    notation = reading.location.notation
    loose = notation.human and notation is text_format.notation and text_format.form is None
    return notation.edition == 2022 and (loose or all(crs.whole for crs in reading.systems))


def _rewrite(writer: Writer, reading: Reading, time: Time | None) -> str:
    """By way of the point."""
    text_format, slots, resolutions = writer.text_format, reading.slots, reading.resolutions

    def digits(value: float, axis: Axis) -> Coordinate:
        slot = axis.slot or 0
        given, own_axis = slots[slot]
        if value == float(given.value) and axis.unit == own_axis.unit:
            return _like(text_format, reading, given, axis)
        upright = axis.role is own_axis.role is Role.VERTICAL
        resolution = resolutions[slot] if upright else min(resolutions[:2])
        return measure(
            value, axis, _angles(text_format, reading), text_format.resolution or resolution
        )

    epoch = epoch_text(text_format.epoch) or reading.epoch
    points = reading.points()._replace(epochs=[float(epoch)] if epoch else None)
    (result,) = writer.write(points, epoch, [time], digits)
    if isinstance(result, Message):
        raise Iso6709Error(result)
    for note in reading.warnings:
        writer.tally.note(note)
    return result


def _reformat(writer: Writer, reading: Reading) -> str:
    """From 2022 to 2022, which keeps every component, even one with no place on the earth."""
    text_format = writer.text_format
    notes = list(reading.crs.notes)
    if reading.crs.horizontal:
        _, failures, found = writer.transformer.move(reading.points(), reading.crs)
        if failures:
            raise Iso6709Error(failures[0])
        notes = list(found)
    same_names = text_format.notation is reading.location.notation and text_format.form is None
    parts = []
    for part, crs in zip(reading.parts, reading.systems):
        values = tuple(
            value if isinstance(value, Text) else _like(text_format, reading, value, axis)
            for value, axis in zip(part.values, part.axes)
        )
        name, epoch = part.identifier, part.epoch
        if not (same_names and (text_format.notation.human or is_standard(name))) or is_zone_name(
            name
        ):
            name = write_identifier(crs, text_format.form or Form.SHORT)
        if crs.horizontal:
            epoch = epoch_text(text_format.epoch) or epoch
        parts.append(Part(values, part.axes, name, epoch))
    for note in notes:
        writer.tally.note(note)
    return compose(text_format.notation, parts)


def _angles(text_format: TextFormat, reading: Reading) -> Angles:
    """A string keeps its form of angles, except between the machine and the human notations."""
    given = [coordinate.angles for coordinate, axis in reading.coordinates if axis.in_degrees]
    if (
        text_format.angles
        or not given
        or text_format.notation.human != reading.location.notation.human
    ):
        return text_format.default_angles
    return max(given, key=lambda angles: angles.subdivisions)


def _like(text_format: TextFormat, reading: Reading, given: Coordinate, axis: Axis) -> Coordinate:
    """The exact value, and the very digits unless another form or resolution is asked for."""
    angles = _angles(text_format, reading) if axis.in_degrees else given.angles
    if angles is given.angles and (text_format.resolution is None or axis.role is Role.OTHER):
        return given
    resolution: float | Fraction = text_format.resolution or given.resolution(axis)
    return measure(given.value, axis, angles, resolution)

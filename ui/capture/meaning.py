"""Says in rich text what a string means, or what is wrong with it."""

from __future__ import annotations

from collections.abc import Sequence

from ...plugin.host.i18n import left_to_right, right_to_left, tr
from ...plugin.notation.everyday.problems import EVERYDAY
from ...plugin.notation.messages import Message
from ...plugin.notation.model import Axis, Role
from ...plugin.reading.reader import Reading
from ...plugin.reports.page import marked
from ..common import labels
from ..common.widgets import ERROR_COLOUR, QUIET_COLOUR, WARNING_COLOUR, rich
from ..common.wording import say


def describe_nothing() -> str:
    examples = ("+21.0285+105.8542/", "21.0285, 105.8542", "10°46'32\"N 106°42'07\"E")
    advice = tr("An ISO 6709 string, a pair of numbers or a map link. Enter goes to the point.")
    shown = "\n".join(map(left_to_right, examples))
    return _paragraph(f"{rich(advice)}<br>{rich(shown, QUIET_COLOUR)}")


def describe_error(text: str, message: Message) -> str:
    clause = f" ({left_to_right(f'ISO 6709:{message.clause}')})" if message.clause else ""
    cause = _paragraph(rich(say(message) + clause, ERROR_COLOUR))
    if message.span is None:
        return cause
    style = f'style="background-color:{ERROR_COLOUR}; color:white"'
    shown = marked(text, message.span, style)
    return f'<p dir="ltr" style="white-space:pre-wrap"><tt>{shown}</tt></p>{cause}'


def describe(readings: Sequence[Reading], warnings: Sequence[Message]) -> str:
    reading = readings[0]
    rows = []
    for coordinate, axis in reading.coordinates:
        decimals = min(coordinate.decimals + 2 * coordinate.angles.subdivisions, 15)
        unit = "°" if axis.in_degrees else f" {axis.unit.symbol or axis.unit.name}"
        rows.append((axis_name(axis), f"{float(coordinate.value):.{decimals}f}{unit}"))
    if reading.epoch:
        rows.append((tr("Epoch"), reading.epoch))
    if reading.time:
        rows.append((tr("Time"), reading.time.text))
    rows.append((tr("CRS"), reading.crs.label))
    if reading.resolution is not None:
        rows.append((tr("Resolution"), _length(reading.resolution)))
    notation = dict(labels.notations())[reading.notation.value]
    rows.append((tr("Notation"), tr("Not ISO 6709") if reading.location.everyday else notation))
    if len(readings) > 1:
        rows.append((tr("Points"), str(len(readings))))
    # Qt's rich text does not mirror a table by itself.
    side, step = ("right", -1) if right_to_left() else ("left", 1)
    lines = [
        [rich(name), "&nbsp;&nbsp;", f"<b>{rich(left_to_right(value))}</b>"][::step]
        for name, value in rows
    ]
    cell = f'<td align="{side}" dir="ltr">{{}}</td>'.format
    table = "".join(f"<tr>{''.join(map(cell, line))}</tr>" for line in lines)
    said = dict.fromkeys(say(note) for note in warnings if note.kind is not EVERYDAY)
    notes = "<br>".join(rich(text, WARNING_COLOUR) for text in said)
    return f'<table align="{side}">{table}</table>{notes and _paragraph(notes)}'


def _paragraph(html: str) -> str:
    return f'<p dir="{"rtl" if right_to_left() else "ltr"}">{html}</p>'


def axis_name(axis: Axis) -> str:
    """In the user's language where the axis is one of the usual ones."""
    if axis.angular:
        name = tr("Latitude") if axis.role is Role.LATITUDE else tr("Longitude")
        return f"{name} ({axis.direction})" if axis.backwards else name
    names = {
        "easting": tr("Easting"),
        "northing": tr("Northing"),
        "height": tr("Height"),
        "gravity-related height": tr("Height"),
        "ellipsoidal height": tr("Ellipsoidal height"),
        "depth": tr("Depth"),
    }
    name = names.get(axis.name.lower(), axis.name)
    return f"{name} ({axis.abbreviation})" if axis.abbreviation else name


def _length(metres: float) -> str:
    size, unit = next(
        ((size, unit) for size, unit in ((1000, "km"), (1, "m"), (0.01, "cm")) if metres >= size),
        (0.001, "mm"),
    )
    return f"{float(f'{metres / size:.2g}'):g} {unit}"

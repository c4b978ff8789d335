"""What the import windows call things, in their labels and in messages."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsPointXY

from ...plugin.files import problems as file_problems
from ...plugin.host.i18n import left_to_right, tr
from ...plugin.notation.arrangement import ColumnRole
from ...plugin.notation.messages import Message, translatable
from ...plugin.reading.columns import problems
from ..common.wording import import_wording

_LISTED_PLACES = 5


def role_labels() -> dict[ColumnRole | None, str]:
    return {
        None: tr("Whole point"),
        ColumnRole.NORTH: tr("North"),
        ColumnRole.EAST: tr("East"),
        ColumnRole.HEIGHT: tr("Height"),
        ColumnRole.NORTH_MINUTES: tr("North: minutes"),
        ColumnRole.NORTH_SECONDS: tr("North: seconds"),
        ColumnRole.NORTH_HEMISPHERE: tr("North: letter N or S"),
        ColumnRole.EAST_MINUTES: tr("East: minutes"),
        ColumnRole.EAST_SECONDS: tr("East: seconds"),
        ColumnRole.EAST_HEMISPHERE: tr("East: letter E or W"),
    }


def say(message: Message) -> str:
    return import_wording().say(_as_in_dialog(message))


def explain(message: Message) -> str:
    return import_wording().explain(_as_in_dialog(message))


def place_text(places: Sequence[QgsPointXY]) -> str:
    listed = (f"{place.y():.6f}°, {place.x():.6f}°" for place in places[:_LISTED_PLACES])
    return left_to_right("; ".join(listed))


def _as_in_dialog(message: Message) -> Message:
    """Where an algorithm asks for a parameter, the dialog asks a question above its buttons."""
    template = _IN_DIALOG.get(message.kind)
    return message._replace(kind=message.kind._replace(template=template)) if template else message


_IN_DIALOG = {
    problems.NEEDS_GRID: translatable(
        "The numbers in {names} are grid coordinates. Which zone or CRS are they in?"
    ),
    problems.NEEDS_OFFERED_GRID: translatable(
        "The numbers in {names} are grid coordinates. Which zone or CRS are they in? "
        "The table mentions “{text}”."
    ),
    problems.UNCLEAR_ORDER: translatable("Nothing shows whether {first} or {second} is north."),
    problems.OUTSIDE_EITHER_WAY: translatable(
        "The points fall outside the area of {crs} whether {first} or {second} is north. "
        "Choose another CRS, or say which comes first."
    ),
    problems.ORDER_AS_CHOSEN: translatable("North is {north} and east is {east}, as you chose."),
    problems.ORDER_ASSUMED: translatable(
        "Nothing shows the order, so {north} is taken as the latitude and {east} as the "
        "longitude. Check the map, and swap them if that is wrong."
    ),
    problems.FITS_OTHER_ORDER: translatable(
        "This row falls in the area of {crs} only with its two coordinates swapped."
    ),
    file_problems.NO_STRINGS: translatable(
        "No coordinates were recognised. Click the heading of each column that holds them, and "
        "give it its role."
    ),
}

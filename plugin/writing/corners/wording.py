"""A corner table's titles, headings and numbers, in the user's language."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...crs import WGS_84, vn2000
from ...crs.definitions import document_of, from_code
from ...crs.model import Horizontal, Points
from ...host.i18n import left_to_right, say, tr
from ...host.tally import Tally
from ...notation.digits import decimals_for
from ...notation.messages import Message, Notation, translatable
from ...notation.model import HEIGHT, LATITUDE, Angles, Axis
from ...notation.text_format import TextFormat, epoch_text
from ..batch import Batch
from ..writer import Writer
from .outlines import CornerWriter, Outline

_ZONE_WIDTHS = {0.9999: 3, 0.9996: 6}  # VN-2000's, by the scale on the central meridian
_NORTH = {"south": translatable("Southing ({unit})")}
_EAST = {"west": translatable("Westing ({unit})")}


class Headings(NamedTuple):
    part: str
    ring: str
    corner: str
    north: str
    east: str
    height: str
    side: str
    string: str
    area: str
    perimeter: str
    length: str


class Wording:
    def __init__(self, corners: CornerWriter) -> None:
        writer, crs = corners.writer, corners.crs
        self._corners, self._mark = corners, writer.mark
        self.title = tr("Corner table")
        self.headings = _headings(corners)
        self.length_decimals = decimals_for(HEIGHT, Angles.DEGREES, writer.resolution)
        self.area_decimals = min(self.length_decimals, 2)
        axis = corners.north_axis if crs.projected else LATITUDE
        self.coordinate_decimals = decimals_for(axis, Angles.DEGREES, writer.resolution)
        angles = writer.text_format.default_angles
        self._angles = None
        if not crs.projected and angles is not Angles.DEGREES:
            readable = TextFormat(Notation.HUMAN_2008, angles, writer.resolution)
            self._angles = Writer(writer.transformer, Tally(), readable)

    @property
    def sexagesimal(self) -> bool:
        """Whether angles are shown with minutes, and so as text."""
        return self._angles is not None

    def subtitles(self) -> list[str]:
        """The CRS in full, the datum of any heights, and what sides are measured on."""
        corners = self._corners
        lines = [
            tr("Coordinate reference system: {crs}").format(crs=left_to_right(corners.crs.label))
        ]
        if zone := _zone(corners.crs, self._mark):
            lines.append(zone)
        if corners.epoch:
            lines.append(
                tr("Epoch of the coordinates: {epoch}").format(epoch=epoch_text(corners.epoch))
            )
        if corners.vertical:
            label = corners.vertical.label
            datum = say(label) if isinstance(label, Message) else left_to_right(label)
            lines.append(tr("Heights: {datum}").format(datum=datum))
        return [*lines, say(corners.sides_note)]

    def numbers(self, values: Sequence[float | None], decimals: int) -> list[str]:
        """With the user's decimal mark."""
        texts = fixed(values, decimals)
        return texts if self._mark == "." else [text.replace(".", self._mark) for text in texts]

    def coordinates(self, outline: Outline) -> tuple[Sequence[str], Sequence[str]]:
        """The north and the east of each corner, as they are shown."""
        if self._angles is None:
            decimals = self.coordinate_decimals
            return self.numbers(outline.norths, decimals), self.numbers(outline.easts, decimals)
        # Only the angles are written, so any CRS in degrees will do.
        points = Points(from_code(WGS_84), outline.easts, outline.norths)
        norths, easts = zip(*(str(text).split(" ") for text in self._angles.write(Batch(points))))
        return norths, easts


def fixed(values: Sequence[float | None], decimals: int) -> list[str]:
    """Each number with so many decimals, and no minus before a zero."""
    form = f"%.{decimals}f"
    texts = ["" if value is None else form % value for value in values]
    zero = form % 0
    return (
        [zero if text == f"-{zero}" else text for text in texts] if f"-{zero}" in texts else texts
    )


def _headings(corners: CornerWriter) -> Headings:
    if corners.crs.projected:
        north, east = corners.north_axis, corners.east_axis
        pair = (
            tr(_NORTH.get(_way(north, east), translatable("Northing ({unit})"))).format(
                unit=_unit(north)
            ),
            tr(_EAST.get(east.direction, translatable("Easting ({unit})"))).format(
                unit=_unit(east)
            ),
        )
        side = tr("Side on the grid (m)")
    else:
        pair, side = (tr("Latitude"), tr("Longitude")), tr("Side on the ellipsoid (m)")
    return Headings(
        tr("Part"),
        tr("Ring"),
        tr("Corner"),
        *pair,
        tr("Height (m)"),
        side,
        tr("ISO 6709 string"),
        tr("Area (m²)"),
        tr("Perimeter (m)"),
        tr("Length (m)"),
    )


def _way(north: Axis, east: Axis) -> str:
    """Both axes of a polar grid point south, and yet it has a northing."""
    return "north" if north.direction == east.direction else north.direction


def _unit(axis: Axis) -> str:
    return axis.unit.symbol or axis.unit.name


def _zone(crs: Horizontal, mark: str) -> str:
    """The meridian and scale of a transverse Mercator grid, and for VN-2000 the zone's width."""
    document = document_of(crs.wkt)
    conversion = document.get("source_crs", document).get("conversion", {})
    if "Transverse Mercator" not in conversion.get("method", {}).get("name", ""):
        return ""
    given = {parameter["name"]: parameter for parameter in conversion["parameters"]}
    origin = given.get("Longitude of natural origin", {})
    scale = given.get("Scale factor at natural origin", {}).get("value")
    if origin.get("unit") != "degree" or scale is None:
        return ""
    degrees = abs(origin["value"])
    whole_minutes = math.isclose(degrees * 60, round(degrees * 60), abs_tol=1e-6)
    angle = vn2000.meridian_text(round(degrees, 9)) if whole_minutes else f"{degrees:.9g}°"
    facts = {
        "meridian": left_to_right(angle + ("W" if origin["value"] < 0 else "E")),
        "scale": f"{scale:.10g}".replace(".", mark),
    }
    vietnamese = crs.datum.name == vn2000.DATUM or (
        not crs.code and origin["value"] in vn2000.zones()
    )
    if vietnamese and scale in _ZONE_WIDTHS:
        text = tr("Central meridian {meridian}, {width}° zone, scale factor {scale}")
        return text.format(width=_ZONE_WIDTHS[scale], **facts)
    return tr("Central meridian {meridian}, scale factor {scale}").format(**facts)

"""One shape's corner table as text, for a page, a preview or the clipboard."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from qgis.core import QgsFeature

from ...files.output import as_text
from ...host.compat import to_plain
from ...host.i18n import tr
from ...notation.messages import Message
from .outlines import CornerWriter, Outline, Path
from .wording import Wording

_LONGEST_FIELD = 200


class Section(NamedTuple):
    """The rows of one ring or line. It has a title only if the shape has several."""

    title: str
    rows: list[list[str]]


class Listing(NamedTuple):
    """``fields`` and ``sizes`` are pairs of a label and a value."""

    title: str
    fields: list[tuple[str, str]]
    sizes: list[tuple[str, str]]
    headings: list[str]
    sections: list[Section]
    outline: Outline

    @property
    def rows(self) -> list[list[str]]:
        return [row for section in self.sections for row in section.rows]


class CornerTable(NamedTuple):
    """``rejected`` has the number of each feature that has no listing, from 1, with the cause."""

    title: str
    subtitles: list[str]
    listings: list[Listing]
    rejected: list[tuple[int, Message]]


def list_corners(corners: CornerWriter, features: Iterable[QgsFeature]) -> CornerTable:
    """The table of a few features, all at once."""
    wording, features = Wording(corners), list(features)
    table = CornerTable(wording.title, wording.subtitles(), [], [])
    outlines = corners.write(map(QgsFeature.geometry, features))
    for number, (feature, outline) in enumerate(zip(features, outlines), 1):
        if isinstance(outline, Message):
            table.rejected.append((number, outline))
        else:
            names = [field.displayName() for field in feature.fields()]
            fields = zip(names, to_plain(feature.attributes()))
            table.listings.append(make_listing(corners, wording, number, fields, outline))
    return table


def make_listing(
    corners: CornerWriter,
    wording: Wording,
    number: int,
    fields: Iterable[tuple[str, Any]],
    outline: Outline,
) -> Listing:
    headings, decimals = wording.headings, wording.length_decimals
    norths, easts = wording.coordinates(outline)
    columns: list[tuple[str, Sequence[str]]] = [
        (headings.corner, list(map(str, range(1, len(norths) + 1)))),
        (headings.north, norths),
        (headings.east, easts),
        *([(headings.height, wording.numbers(outline.heights, decimals))] * corners.has_z),
        (tr("Side"), [name for path in outline.paths for name in _side_names(path)]),
        (headings.side, wording.numbers(outline.sides, decimals)),
        (headings.string, outline.texts),
    ]
    rows = [list(row) for row in zip(*(cells for _, cells in columns))]
    sections = [
        Section(_title(path, outline), rows[path.corners.start : path.corners.stop])
        for path in outline.paths
    ]
    (around,) = wording.numbers([outline.perimeter], decimals)
    sizes = [(headings.length, around)]
    if outline.encloses:
        (area,) = wording.numbers([corners.area(outline)], wording.area_decimals)
        sizes = [(headings.area, area), (headings.perimeter, around)]
    own = _without_first_corner(list(fields), outline)
    filled = [(name, _shortened(text)) for name, value in own if (text := as_text(value))]
    title = tr("Shape {number}").format(number=number)
    return Listing(title, filled, sizes, [heading for heading, _ in columns], sections, outline)


def _without_first_corner(fields: list[tuple[str, Any]], outline: Outline) -> list[tuple[str, Any]]:
    """A shape made from a field book has its first row's X and Y, which are not the shape's."""

    def repeats(value: Any, coordinate: float) -> bool:
        return isinstance(value, (int, float)) and math.isclose(value, coordinate, rel_tol=1e-9)

    corner = outline.norths[0], outline.easts[0]
    if not all(any(repeats(value, one) for _, value in fields) for one in corner):
        return fields
    return [field for field in fields if not any(repeats(field[1], one) for one in corner)]


def _side_names(path: Path) -> list[str]:
    first, last = path.corners.start + 1, path.corners.stop
    names = [f"{corner}–{corner + 1}" for corner in range(first, last)]
    return [*names, f"{last}–{first}" if path.closed else ""]


def _title(path: Path, outline: Outline) -> str:
    if len(outline.paths) == 1:
        return ""
    if outline.paths[-1].part == 1:
        text = tr("Hole {hole}") if path.ring > 1 else tr("Outer boundary")
    else:
        text = tr("Part {part}, hole {hole}") if path.ring > 1 else tr("Part {part}")
    return text.format(part=path.part, hole=path.ring - 1)


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_FIELD else f"{text[:_LONGEST_FIELD]}…"

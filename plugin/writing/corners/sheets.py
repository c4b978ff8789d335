"""A corner table by columns: for its layer, for CSV and for a workbook."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Sequence
from itertools import chain, repeat
from pathlib import Path
from typing import Any

from ...files import Block, Output, open_output, unique_names
from ...files.workbooks.parts import SheetLayout
from ...host.compat import to_plain
from .outlines import CornerWriter, Outline
from .wording import Wording, fixed

# The fields that stand between the feature's own and the string.
FIELDS = {
    "iso_part": "integer",
    "iso_ring": "integer",
    "iso_corner": "integer",
    "iso_north": "real",
    "iso_east": "real",
    "iso_height": "real",
    "iso_side": "real",
}
_CSV_FIELDS = ("iso_crs", "iso_side_on")
_WORKBOOK_FIELDS = ("iso_area", "iso_perimeter")

Columns = Sequence[Sequence[Any]]


def corner_columns(outlines: Sequence[Outline]) -> Columns:
    """A column for each of ``FIELDS``, and then the strings."""
    paths = [path for outline in outlines for path in outline.paths]
    return [
        joined([path.part] * len(path.corners) for path in paths),
        joined([path.ring] * len(path.corners) for path in paths),
        joined(range(1, len(outline.xs) + 1) for outline in outlines),
        joined(outline.norths for outline in outlines),
        joined(outline.easts for outline in outlines),
        joined(outline.heights for outline in outlines),
        joined(outline.sides for outline in outlines),
        joined(outline.texts for outline in outlines),
    ]


def repeated(attributes: Columns, outlines: Sequence[Outline]) -> Columns:
    """Each feature's attributes, once for each of its corners."""
    counts = [len(outline.xs) for outline in outlines]
    return [joined(map(repeat, column, counts)) for column in attributes]


def joined(pieces: Any) -> list[Any]:
    return list(chain.from_iterable(pieces))


class Sheet:
    """A file that is being written, with a row for each corner."""

    def __init__(
        self, corners: CornerWriter, wording: Wording, file: Output, workbook: bool
    ) -> None:
        self._corners, self._wording, self._workbook = corners, wording, workbook
        self.file = file

    def add(self, attributes: Columns, outlines: Sequence[Outline]) -> None:
        given = repeated([to_plain(list(column)) for column in attributes], outlines)
        ours = self._for_workbook(outlines) if self._workbook else self._for_csv(outlines)
        self.file.write(Block([*given, *ours]))

    def _for_csv(self, outlines: Sequence[Outline]) -> Columns:
        part, ring, corner, north, east, height, side, text = corner_columns(outlines)
        crs, wording = self._corners.crs, self._wording
        coordinates = (fixed(column, wording.coordinate_decimals) for column in (north, east))
        lengths = (fixed(column, wording.length_decimals) for column in (height, side))
        facts = (crs.code or crs.name, "grid" if crs.projected else "ellipsoid")
        return [part, ring, corner, *coordinates, *lengths, text, *([f] * len(text) for f in facts)]

    def _for_workbook(self, outlines: Sequence[Outline]) -> Columns:
        part, ring, corner, north, east, height, side, text = corner_columns(outlines)
        wording, decimals = self._wording, self._wording.length_decimals
        if wording.sexagesimal:
            north, east = map(joined, zip(*map(wording.coordinates, outlines)))
        else:
            north, east = (
                _rounded(column, wording.coordinate_decimals) for column in (north, east)
            )
        areas = _rounded(list(map(self._corners.area, outlines)), wording.area_decimals)
        perimeters = _rounded([outline.perimeter for outline in outlines], decimals)
        sizes = (
            joined(
                [size, *[None] * (len(outline.xs) - 1)] for size, outline in zip(column, outlines)
            )
            for column in (areas, perimeters)
        )
        heights = [_rounded(height, decimals)] * self._corners.has_z
        return [part, ring, corner, north, east, *heights, _rounded(side, decimals), text, *sizes]


@contextlib.contextmanager
def open_sheet(
    path: Path, corners: CornerWriter, names: Sequence[str], labels: Sequence[str], *, lines: bool
) -> Iterator[Sheet]:
    """A .csv or .xlsx file. ``names`` are the layer's fields, and ``labels`` head the user's."""
    wording, workbook = Wording(corners), path.suffix.lower() == ".xlsx"
    added = _WORKBOOK_FIELDS if workbook else _CSV_FIELDS
    names = unique_names(names, added)
    if workbook and not corners.has_z:
        names.remove("iso_height")
    layout = _layout(corners, wording, labels, lines) if workbook else None
    with open_output(path, [*names, *added], len(names) - 1, layout=layout) as file:
        yield Sheet(corners, wording, file, workbook)


def _layout(
    corners: CornerWriter, wording: Wording, labels: Sequence[str], lines: bool
) -> SheetLayout:
    headings, place, length = wording.headings, wording.coordinate_decimals, wording.length_decimals
    text_format = corners.writer.text_format
    string_width = 42 + 8 * text_format.holds_time + 22 * corners.has_z + 2 * max(length - 2, 0)
    columns = [
        *((label, 16, None) for label in labels),
        (headings.part, 8, None),
        (headings.ring, 8, None),
        (headings.corner, 9, None),
        (headings.north, 15 + length, place),
        (headings.east, 15 + length, place),
        *([(headings.height, 12, length)] * corners.has_z),
        (headings.side, 15, length),
        (headings.string, string_width, None),
        (headings.area, 16, wording.area_decimals),
        (headings.length if lines else headings.perimeter, 14, length),
    ]
    titles = [wording.title, *wording.subtitles()]
    names, widths, decimals = zip(*columns)
    return SheetLayout(wording.title, titles, names, widths, decimals, starts=len(labels) + 2)


def _rounded(values: Sequence[float | None], decimals: int) -> list[float | None]:
    """To the digits that the string has. numpy would round some halves the other way."""
    return [None if value is None else round(value, decimals) + 0.0 for value in values]

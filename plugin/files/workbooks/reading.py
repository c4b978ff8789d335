"""A workbook's sheet as a table."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from ...notation.messages import Iso6709Error
from .. import problems
from ..data_rows import RowTable
from ..headings import names_both_coordinates
from ..layout import Layout, find_layout
from ..samples import Sample, has_coordinates, is_enough, mentions_coordinates
from ..table import SAMPLE_ROWS, Batch, Cancelled, IsPoint, TableOptions, find_name, stop_if
from .book import SheetBatch
from .opening import open_workbook

_LATER_ROWS = 20
_NOTHING, _NUMBERS, _POINTS = range(3)


class SheetTable(RowTable):
    """The sheet that ``SHEET`` names, or else the first with points, a visible one if it can be."""

    def __init__(
        self, path: Path, options: TableOptions, is_point: IsPoint, cancelled: Cancelled
    ) -> None:
        self._book = open_workbook(path, cancelled)
        self.sheets = tuple(sheet.name for sheet in self._book.sheets)
        wanted = options.coordinate_columns or options.columns
        found: list[tuple[tuple[bool, ...], int, Layout]] = []
        refusals: list[Iso6709Error] = []
        for index in self._candidates(options.sheet):
            sample = _sample(self._book.batches(index), is_point, cancelled)
            try:
                layout = find_layout(sample, wanted, is_point)
            except Iso6709Error as error:
                refusals.append(error)
                continue
            promise, visible = _promise(layout, is_point), not self._book.sheets[index].hidden
            merits = (layout.has(wanted), promise > _NOTHING, visible, promise == _POINTS)
            found.append((merits, index, layout))
            if all(merits):
                break
        if not found:
            refusals.sort(key=lambda error: error.message.kind is problems.EMPTY_FILE)
            raise refusals[0] if refusals else problems.EMPTY_FILE.error()
        _, self._index, layout = max(found, key=lambda sheet: sheet[0])
        super().__init__(layout, is_point)
        self.sheet = self.sheets[self._index]
        if len(self.sheets) > 1 and not options.sheet.strip():
            others = ", ".join(name for name in self.sheets if name != self.sheet)
            self.note(problems.OTHER_SHEETS.note(name=self.sheet, names=others))

    def _candidates(self, wanted: str) -> list[int]:
        if not wanted.strip():
            return sorted(range(len(self.sheets)), key=lambda i: self._book.sheets[i].hidden)
        index = find_name(wanted, self.sheets)
        if index is None:
            raise problems.UNKNOWN_SHEET.error(name=wanted, names=", ".join(self.sheets))
        return [index]

    def _all_rows(self) -> Iterator[Batch]:
        for batch in self._book.batches(self._index):
            yield Batch(batch.lines, batch.rows, {}, batch.progress, batch.texts)


def _promise(layout: Layout, is_point: IsPoint) -> int:
    named = any(map(names_both_coordinates, layout.header.values()))
    if named or any(is_point(cell) for row in layout.data for cell in row):
        return _POINTS
    return _NUMBERS if any(has_coordinates(row, is_point) for row in layout.data) else _NOTHING


def _sample(batches: Iterator[SheetBatch], is_point: IsPoint, cancelled: Cancelled) -> Sample:
    """The first rows, and if none of them has coordinates, some later rows that may."""
    sample: Sample = {}
    for batch in batches:
        stop_if(cancelled)
        for line, row in zip(batch.lines, batch.rows):
            if len(sample) < SAMPLE_ROWS or mentions_coordinates(" ".join(row)):
                sample[line] = row
                if len(sample) == SAMPLE_ROWS + _LATER_ROWS:
                    return sample
                if len(sample) == SAMPLE_ROWS and is_enough(sample, is_point):
                    return sample
    return sample

"""Tables of rows and columns: telling their data from titles, comments and shifted rows."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator
from itertools import repeat

from ..notation.messages import Message
from . import cell_patterns, problems
from .layout import Layout, cell_at, is_comment, trimmed
from .table import MAX_COLUMNS, Batch, IsPoint, Row, Table, columns_of, too_wide, widths_of


class RowTable(Table):
    """A text file or a sheet."""

    def __init__(self, layout: Layout, is_point: IsPoint) -> None:
        super().__init__()
        self._layout = layout
        self._is_point = is_point
        self.point_columns = layout.point_columns
        self.names = layout.names
        self.notes += layout.notes

    @abstractmethod
    def _all_rows(self) -> Iterator[Batch]:
        """Every row of the file, as text cells."""

    def batches(self, quick: bool = True) -> Iterator[Batch]:
        count = first = 0
        for batch in self._all_rows():
            if quick and self._is_clean(batch):
                yield batch
                continue
            data, skipped = self._sift(batch)
            if skipped:
                count, first = count + len(skipped), first or skipped[0]
            if data.rows:
                yield data
        if count:
            self.note(problems.SKIPPED_LINES.note(count=count, line=first))

    def _is_clean(self, batch: Batch) -> bool:
        """Whether sifting would leave the batch as it is."""
        rows, layout = batch.rows, self._layout
        if batch.lines[0] <= layout.header_line or widths_of(rows) != {layout.width}:
            return False
        columns = columns_of(rows)
        if "#" in "".join(columns[0]):
            return False
        for column in layout.point_columns:
            cells = columns[column]
            text = "".join(cells)
            if "\0" in text or "\x1a" in text or cell_at(layout.header, column) in cells:
                return False
            if all(map(str.endswith, cells, repeat("/"))):
                continue
            if not all(map(str.strip, cells)):
                return False
            may_split = self.delimiter == "," and column + 1 < layout.width
            if may_split and any(self._is_split(row, column) for row in rows):
                return False
        return True

    def _sift(self, batch: Batch) -> tuple[Batch, list[int]]:
        """The rows of data, and the lines of the titles and comments."""
        layout = self._layout
        lines: list[int] = []
        rows: list[Row] = []
        faults: dict[int, Message] = {}
        skipped = []
        for index, (line, cells) in enumerate(zip(batch.lines, batch.rows)):
            filled = trimmed(cells)
            if not filled or line == layout.header_line:
                continue
            if len(filled) > MAX_COLUMNS:
                raise too_wide()
            if line < layout.header_line or filled == layout.header or self._is_remark(line, cells):
                skipped.append(line)
                continue
            row = cells[: max(layout.width, len(filled))]
            fault = batch.problems.get(index) or self._fault(line, row)
            if fault:
                faults[len(rows)] = fault
            lines.append(line)
            rows.append(row + [None] * (layout.width - len(row)))
        return Batch(lines, rows, faults, batch.progress), skipped

    def _is_remark(self, line: int, row: Row) -> bool:
        """Whether this is a comment, rather than data whose first cell is like ``#12``."""
        if not is_comment(row):
            return False
        cells = [cell_at(row, column) for column in self.point_columns if column]
        fits = len(row) == self._layout.width and row[0].lstrip()[1:2].isdigit()
        if any(
            fits or self._is_point(cell) or cell_patterns.looks_like_string(cell) for cell in cells
        ):
            self.note(problems.COMMENT_AS_ROW.note(line=line))
            return False
        return True

    def _is_split(self, row: Row, column: int) -> bool:
        return (
            self.delimiter == ","
            and column < len(row)
            and cell_patterns.is_split(row, column, self._is_point)
        )

    def _fault(self, line: int, row: Row) -> Message | None:
        layout = self._layout
        if any(self._is_split(row, column) for column in self.point_columns):
            return problems.SPLIT_STRING.note()
        if len(row) <= layout.width or not self.delimiter:
            return None
        shifted = problems.SHIFTED_CELLS.note(line=line, count=len(row), expected=layout.width)
        # Any number may have lost its decimals. Without a header, rows may simply be ragged.
        suspects = range(len(row)) if layout.header else self.point_columns
        if self.delimiter == "," and any(
            cell_patterns.continues(row, column) for column in suspects
        ):
            return shifted
        if layout.header:
            if not all(self._is_point(row[column]) for column in self.point_columns):
                return shifted
            self.note(shifted)
        return None

"""Tables of rows and columns: telling their data from titles, comments and shifted rows."""

from __future__ import annotations

import re
from abc import abstractmethod
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import repeat

from ..notation.messages import Message
from . import cell_patterns, problems
from .cell_values import digits_of, is_precise, is_value
from .layout import Layout
from .samples import cell_at, filled, is_comment, trimmed
from .table import MAX_COLUMNS, Batch, IsPoint, Row, Table, columns_of, too_wide, widths_of

_FOOTER = re.compile(
    r"(?i)(?:total|sum|area|perimeter|notes?|source|tổng|cộng|diện tích|chu vi|ghi chú|nguồn"
    r"|người (?:lập|đo|kiểm tra)|итого|всего|площадь|периметр|примечани[ея]|составил"
    r"|جمع|مجموع|مساحت|محیط)\b"
)

_FENCE = re.compile(r"```\w*\s*")  # that a chat or a page of Markdown puts round a table
_SIDE = re.compile(
    r"(?i)cạnh|khoảng cách|chiều dài|\bside|length|distance|длина|расстояние|طول ضلع"
)


class RowTable(Table):
    """A text file or a sheet."""

    _spaced = False  # whether only spaces set the cells apart, so that an empty one leaves no trace

    def __init__(self, layout: Layout, is_point: IsPoint) -> None:
        super().__init__()
        self._layout = layout
        self._is_point = is_point
        self._last_header_line = max(layout.header, default=0)
        self._usual_forms: set[tuple[object, ...]] = set()
        self.names, self.titles = layout.names, layout.titles
        self.notes += layout.notes

    @abstractmethod
    def _all_rows(self) -> Iterator[Batch]:
        """Every row of the file, as text cells."""

    @property
    def headings(self) -> Sequence[tuple[str, ...]]:
        return self._layout.headings

    def sample(self) -> Sequence[Row]:
        rows, width = self._layout.data, self._layout.width
        if self.delimiter != ",":
            return rows
        return [cell_patterns.rejoined(r, self._is_point) if len(r) > width else r for r in rows]

    def use(self, columns: tuple[int, ...], *, joined: bool) -> None:
        super().use(columns, joined=joined)
        layout = self._layout
        whole = [row for row in layout.data if len(trimmed(row)) == layout.width]
        self._usual_forms = set(map(self._form, whole))
        self._layout = layout._replace(width=max(layout.width, max(columns) + 1))

    def batches(self, quick: bool = True) -> Iterator[Batch]:
        count = first = 0
        for batch in self._in_parts():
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

    def _in_parts(self) -> Iterator[Batch]:
        """The titles and the header in a batch of their own, so that the rest may be clean."""
        for batch in self._all_rows():
            end = bisect_right(batch.lines, self._last_header_line)
            if 0 < end < len(batch.lines) and not batch.problems:
                yield batch._replace(lines=batch.lines[:end], rows=batch.rows[:end], problems={})
                yield batch._replace(lines=batch.lines[end:], rows=batch.rows[end:])
            else:
                yield batch

    def _is_clean(self, batch: Batch) -> bool:
        """Whether sifting would leave the batch as it is."""
        rows, layout = batch.rows, self._layout
        if batch.lines[0] <= self._last_header_line or widths_of(rows) != {layout.width}:
            return False
        columns = columns_of(rows)
        firsts = "".join(columns[0])
        if "#" in firsts or "```" in firsts or not self.point_columns:
            return False
        for column in self.point_columns[:2] if self.joined else self.point_columns:
            cells = columns[column]
            text = "".join(cells)
            if "\0" in text or "\x1a" in text:
                return False
            if any(cell_at(header, column) in cells for header in layout.header.values()):
                return False
            if text.endswith("/") and all(map(str.endswith, cells, repeat("/"))):
                continue
            if not all(map(str.strip, cells)):
                return False
            later = columns[column + 1 : column + 1 + cell_patterns.MOST_PIECES]
            if self._may_split(text, later) and any(self._is_split(row, column) for row in rows):
                return False
        return True

    def _may_split(self, text: str, later: Sequence[Sequence[str]]) -> bool:
        """Whether any string of a column, given as one text, could run on into later columns."""
        if self.delimiter != "," or self.joined or not later:
            return False
        return "<" in text or any(cell_patterns.may_end_string("\n".join(cells)) for cells in later)

    def _sift(self, batch: Batch) -> tuple[Batch, list[int]]:
        """The rows of data, and the lines of the titles and comments."""
        layout = self._layout
        headers = list(layout.header.values())
        lines: list[int] = []
        rows: list[Row] = []
        faults: dict[int, Message] = {}
        skipped = []
        for index, (line, cells) in enumerate(zip(batch.lines, batch.rows)):
            used = trimmed(cells)
            if not used or line in layout.header:
                continue
            if len(used) > MAX_COLUMNS:
                raise too_wide()
            if line < self._last_header_line or used in headers or self._is_remark(line, cells):
                skipped.append(line)
                continue
            row = cells[: max(layout.width, len(used))]
            fault = batch.problems.get(index) or self._fault(line, row)
            if fault:
                faults[len(rows)] = fault
            lines.append(line)
            rows.append(row + [None] * (layout.width - len(row)))
        return batch._replace(lines=lines, rows=rows, problems=faults), skipped

    def _is_remark(self, line: int, row: Row) -> bool:
        """Whether this is a footer or a comment, rather than data that starts like ``#12``."""
        if _FENCE.fullmatch(row[0]) and len(filled(row)) == 1:
            return True
        if not is_comment(row):
            return self.joined and self._is_footer(row)
        cells = [cell_at(row, column) for column in self.point_columns if column]
        fits = len(row) == self._layout.width and row[0].lstrip()[1:2].isdigit()
        if self.joined:
            is_data = self._has_point(row) and len(row) >= self._layout.width
        else:
            is_data = any(
                fits or self._is_point(cell) or cell_patterns.looks_like_string(cell)
                for cell in cells
            )
        if is_data or (fits and cells):
            self.note(problems.COMMENT_AS_ROW.note(line=line))
            return False
        return True

    def _is_footer(self, row: Row) -> bool:
        """Whether this is a line like "Area: 100 m²", which is no corner of the parcel above."""
        cells = [cell_at(row, column).strip() for column in self.point_columns[:2]]
        if all(cells) or any(map(is_precise, cells)):
            return False
        if self._is_side(row):
            return True
        return bool(_FOOTER.match(next(iter(filled(row)), "")))

    def _is_side(self, row: Row) -> bool:
        """Tables of corners often give the length of a side on a line between its two ends."""
        names = [name for name, cell in zip(self.names, row) if cell.strip()]
        return len(names) == len(filled(row)) and all(map(_SIDE.search, names))

    def _is_split(self, row: Row, column: int) -> bool:
        return (
            self.delimiter == ","
            and not self.joined
            and column < len(row)
            and cell_patterns.is_split(row, column, self._is_point)
        )

    def _has_point(self, row: Row) -> bool:
        """Whether the row has what the others have in the columns of its point."""
        cells = [cell_at(row, column) for column in self.point_columns]
        if self.joined:
            return sum(map(is_value, cells)) > 1 and self._form(row) in self._usual_forms
        return all(map(self._is_point, cells))

    def _form(self, row: Row) -> tuple[object, ...]:
        """Enough of the look of a row's first coordinates to tell them from their neighbours."""
        cells = [cell_at(row, column) for column in self.point_columns[:2]]
        return tuple(
            (digits[0] > 3, digits[1] > 0) if (digits := digits_of(cell)) else is_value(cell)
            for cell in cells
        )

    def _fault(self, line: int, row: Row) -> Message | None:
        layout = self._layout
        if not self.joined and any(self._is_split(row, column) for column in self.point_columns):
            return problems.SPLIT_STRING.note()
        if len(row) == layout.width or not self.delimiter or not self.point_columns:
            return None
        if self._spaced:
            return self._fault_of_spacing(line, row)
        if len(row) < layout.width:
            return None
        shifted = problems.SHIFTED_CELLS.note(line=line, count=len(row), expected=layout.width)
        # Any number may have lost its decimals. Without a header, rows may simply be ragged.
        suspects = range(len(row)) if layout.header else self.point_columns
        if self.delimiter == "," and any(
            cell_patterns.continues(row, column) for column in suspects
        ):
            return shifted
        if (layout.header or self.joined) and not self._has_point(row):
            return shifted
        if layout.header:
            self.note(shifted)
        return None

    def _fault_of_spacing(self, line: int, row: Row) -> Message | None:
        """A missing cell, or a space within one, moves all the later cells."""
        if not self.joined and len(row) <= min(self.point_columns):
            return None  # It has no string, and is told so.
        uneven = problems.UNEVEN_CELLS.note(line=line, count=len(row), expected=self._layout.width)
        # Degrees, minutes and seconds look too much alike to show that they have moved.
        if not self._has_point(row) or len(self.point_columns) > 3:
            return uneven
        if self.joined and len(row) > self._layout.width and is_value(row[self._layout.width]):
            return uneven
        self.note(uneven)
        return None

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
from .headings import heading_of, names_both_coordinates
from .layout import Layout
from .samples import cell_at, filled, is_comment, trimmed
from .table import MAX_COLUMNS, Batch, IsPoint, Row, Table, columns_of, too_wide, widths_of

_FOOTER_WORD = (
    r"(?:total|sum|area|perimeter|notes?|source|tổng|cộng|diện tích|chu vi|ghi chú|nguồn"
    r"|итого|всего|площадь|периметр|примечани[ея]"
    r"|جمع|مجموع|مساحت|محیط)\b"
)
# "Area 51" and "Cộng Hòa" are names, so most words need a colon, an area or nothing after them.
_FOOTER = re.compile(
    rf"(?i)(?:{_FOOTER_WORD} ?){{1,3}}(?:\t|$|\(|[^\t]{{0,40}}[:=])"
    r"|(?:diện tích|chu vi|ghi chú|tổng (?:cộng|diện tích)|total area|итого|всего|مساحت)\b"
    rf"|(?:{_FOOTER_WORD}|S ?=).{{0,80}}\d\s?(?:k?m[2²]|м[2²]|ha\b|га\b|кв|sq|متر ?مربع|هکتار)"
)
_SIGNATURE = re.compile(
    r"(?i)\(?(?:người (?:lập|đo|vẽ|kiểm tra)|cán bộ|chủ sử dụng|giám đốc|xác nhận của"
    r"|đơn vị đo|ký(?:,| tên| và)|[^\t]{0,40}ngày [\d. ]{0,9}tháng [\d. ]{0,9}năm"
    r"|(?:surveyed|prepared|checked|approved|drawn) by|signature|signed(?: by)?(?::|\t|$)"
    r"|составил|проверил|выполнил|исполнитель|кадастровый инженер|подпись|امضا|تهیه.?کننده)"
)
_WORDS_ALONE = re.compile(r"\n([^\d\n]+)(?=\n)")
_LONGEST_SIGNATURE = 400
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
        self._looks: list[set[tuple[bool, int]]] = []  # of each column's numbers, in spaced text
        self._number_columns: set[int] = set()
        self._side_columns: set[int] = set()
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
        if self._spaced:
            self._looks = [
                {look for row in whole if (look := _look_of(cell_at(row, column)))}
                for column in range(max(columns) + 2)
            ]
        corners = [row for row in layout.data if all(cell_at(row, c).strip() for c in columns[:2])]
        self._number_columns = {
            c for c in columns[:2] if any(is_value(cell_at(row, c)) for row in layout.data)
        }
        self._side_columns = {
            index
            for index, name in enumerate(self.names)
            if _SIDE.search(name) and not any(cell_at(row, index).strip() for row in corners)
        }
        self._layout = layout._replace(width=max(layout.width, max(columns) + 1))

    def batches(self, quick: bool = True) -> Iterator[Batch]:
        count = first = 0
        only_titles = True
        other_header = 0  # the line of one that the present rows stand under
        for batch in self._in_parts():
            if quick and not other_header and self._is_clean(batch):
                yield batch
                continue
            data, skipped = self._sift(batch)
            if self.joined:
                other_header = self._reject_other_tables(batch, data, other_header)
            if skipped:
                count, first = count + len(skipped), first or skipped[0]
                only_titles = only_titles and self._layout.plain_titles.issuperset(skipped)
            if data.rows:
                yield data
        if count:
            kind = problems.SKIPPED_TITLES if only_titles else problems.SKIPPED_LINES
            self.note(kind.note(count=count, line=first))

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
            if self.joined and column in self._number_columns and self._has_words(cells):
                return False
            if text.endswith("/") and all(map(str.endswith, cells, repeat("/"))):
                continue
            if not all(map(str.strip, cells)):
                return False
            later = columns[column + 1 : column + 1 + cell_patterns.MOST_PIECES]
            if self._may_split(text, later) and any(self._is_split(row, column) for row in rows):
                return False
        return True

    def _has_words(self, cells: Sequence[str]) -> bool:
        """Whether a column of numbers may have a footer or another header among them."""
        own = (cell_at(row, c) for row in self._layout.header.values() for c in self.point_columns)
        lines = "\n" + "\n".join(cells) + "\n"
        if any(f"\n{name}\n" in lines for name in own):
            return True
        return not all(map(cell_patterns.is_placeholder, set(_WORDS_ALONE.findall(lines))))

    def _reject_other_tables(self, batch: Batch, data: Batch, header: int) -> int:
        """Give a problem to the rows under a header that moves the coordinates to other columns.

        ``header`` is the line of such a header above the batch, or 0. The last one is returned.
        """
        places = {line: index for index, line in enumerate(data.lines)}
        for line, row in zip(batch.lines, batch.rows):
            if line > self._last_header_line and (moves := self._moves_columns(row)) is not None:
                header = line if moves else 0
            if header and line in places:
                data.problems[places[line]] = problems.OTHER_HEADER.note(line=header)
        return header

    def _moves_columns(self, row: Row) -> bool | None:
        """Whether a later header names the coordinates otherwise. None if the row is no header."""
        cells = [cell_at(row, column) for column in self.point_columns]
        if any(map(is_value, cells)) or not any(cells) or not names_both_coordinates(row):
            return None
        own = (" ".join(self.headings[column]) for column in self.point_columns)
        pairs = [(heading_of(a).direction, heading_of(b).direction) for a, b in zip(own, cells)]
        # The cells over minutes and seconds may be blank, but not the one over the first number.
        return any(
            first and first is not later and (later or place == 0)
            for place, (first, later) in enumerate(pairs)
        )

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
        signed = False  # whether a line for a signature has come since the last point
        for index, (line, cells) in enumerate(zip(batch.lines, batch.rows)):
            used = trimmed(cells)
            if not used or line in layout.header:
                continue
            if len(used) > MAX_COLUMNS:
                raise too_wide()
            above = line < self._last_header_line
            wordy = not (self.joined and self._has_numbers(cells)) or is_comment(cells)
            signed = self.joined and wordy and not above and self._is_signature(cells, signed)
            if above or signed or used in headers or (wordy and self._is_remark(line, cells)):
                skipped.append(line)
                continue
            row = cells[: max(layout.width, len(used))]
            fault = batch.problems.get(index) or self._fault(line, row)
            if fault:
                faults[len(rows)] = fault
            lines.append(line)
            rows.append(row + [None] * (layout.width - len(row)))
        return batch._replace(lines=lines, rows=rows, problems=faults), skipped

    def _has_numbers(self, row: Row) -> bool:
        return all(is_value(cell_at(row, column)) for column in self.point_columns[:2])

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
        if any(map(is_precise, cells)):
            return False
        return self._is_side(row) or bool(_FOOTER.match("\t".join(filled(row))))

    def _is_signature(self, row: Row, below_one: bool) -> bool:
        """Whether this line asks for a signature, or is a name below one that does."""
        if any(is_value(cell_at(row, c)) for c in self.point_columns[:2]):
            return False
        text = "\t".join(filled(row))[:_LONGEST_SIGNATURE]
        return bool(_SIGNATURE.match(text)) or (below_one and not any(map(str.isdigit, text)))

    def _is_side(self, row: Row) -> bool:
        """Tables of corners often give the length of a side on a line between its two ends."""
        return self._side_columns.issuperset(i for i, cell in enumerate(row) if cell.strip())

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
        if self.joined and len(row) < self._layout.width and self._may_have_moved_up(row):
            return uneven
        self.note(uneven)
        return None

    def _may_have_moved_up(self, row: Row) -> bool:
        """Whether the last number of a short row's point could be that of the next column."""
        last = max(column for column in self.point_columns if column < len(row))
        own, following = self._looks[last], self._looks[last + 1]
        look = _look_of(row[last])
        return bool(following) and (look in following or look not in own)


def _look_of(cell: str) -> tuple[bool, int] | None:
    """Whether a plain number is large, and its decimals."""
    digits = digits_of(cell)
    return (digits[0] > 3, digits[1]) if digits else None

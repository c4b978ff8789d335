"""What the first rows show of a table: its titles, its header and where its data begin."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..notation.messages import Iso6709Error, Message
from . import cell_patterns, problems
from .cell_values import has_two, is_value
from .header_line import header_lines
from .header_rows import column_headings, column_names, header_block
from .headings import heading_of, names_both_coordinates
from .samples import (
    Sample,
    filled,
    has_coordinates,
    is_comment,
    mentions_coordinates,
    trimmed,
    usual_width,
)
from .table import MAX_COLUMNS, IsPoint, Row, find_columns, too_wide, unique_names


class Layout(NamedTuple):
    names: list[str]
    headings: list[tuple[str, ...]]
    titles: list[str]
    header: dict[int, Row]  # by line. It is empty if there is none.
    width: int  # of the header, or else of most rows
    data: list[Row]  # the first rows
    notes: list[Message]
    plain_titles: frozenset[int]  # the lines above the header that cannot be data

    def has(self, wanted: str) -> bool:
        """Whether it has the columns of this list, if there is one."""
        try:
            return not wanted.strip() or bool(find_columns(wanted, self.names, self.headings))
        except Iso6709Error:
            return False


def find_layout(sample: Sample, wanted: str, is_point: IsPoint, commas: bool = False) -> Layout:
    """The layout. The names of the ``wanted`` columns tell which line is the header."""
    sample = {line: row for line, row in sample.items() if trimmed(row)}
    if not sample:
        raise problems.EMPTY_FILE.error()
    if max(len(trimmed(row)) for row in sample.values()) > MAX_COLUMNS:
        raise too_wide()

    def holds_string(row: Row, column: int) -> bool:
        return is_point(row[column]) or (commas and cell_patterns.is_split(row, column, is_point))

    lines = header_lines(sample, holds_string)
    if not re.fullmatch(r"[\d\s,;]*", wanted):
        for line in lines:
            if line < max(sample) and (layout := _layout(sample, line, is_point)).has(wanted):
                return layout._replace(notes=[])
    return _layout(sample, lines[0], is_point)


def _layout(sample: Sample, line: int, is_point: IsPoint) -> Layout:
    block = header_block(sample, line) if line else []
    data = [row for at, row in sample.items() if at > max(block, default=0)]
    data = [row for row in data if not is_comment(row) or _has_string(row, is_point)] or data
    if not data:
        raise problems.EMPTY_FILE.error()
    rows = [sample[at] for at in block]
    headings = column_headings(rows, data, is_point) if rows else []
    # A column that most rows fill belongs to the table if the header has a blank cell for it.
    usual = usual_width(data)
    width = max(len(headings), min(usual, max(map(len, rows), default=usual)))
    count = max(width, *(len(trimmed(row)) for row in data))
    headings += [()] * (count - len(headings))
    titles = [
        " ".join(filled(row))
        for at, row in sample.items()
        if at < min(block, default=0) or len(filled(row)) < min(width, 2) or is_comment(row)
    ]
    header = {at: trimmed(sample[at]) for at in block}
    notes = []
    if rows and _is_guess(trimmed(sample[line]), data[0]):
        notes.append(problems.GUESSED_HEADER.note(line=line, text=", ".join(header[line])))
    if len(block) > 1:
        notes.append(problems.HEADER_ROWS.note(first=block[0], last=block[-1]))
    names = unique_names(column_names(headings))
    above = [at for at in sample if at < min(block, default=0)]
    plain_titles = frozenset(at for at in above if not _may_be_data(sample[at], width, is_point))
    return Layout(names, headings, titles, header, width, data, notes, plain_titles)


def _may_be_data(row: Row, width: int, is_point: IsPoint) -> bool:
    cells = set(filled(row))  # A merged title may stand in each of its cells.
    if has_coordinates(row, is_point) or has_two(row, is_value):
        return True
    if mentions_coordinates(" ".join(row)):
        return True
    return len(cells) >= width and (width > 1 or cell_patterns.looks_like_value(row[0]))


def _has_string(row: Row, is_point: IsPoint) -> bool:
    return any(map(is_point, row[1:]))


def _is_guess(header: Row, first: Row) -> bool:
    over_numbers = any(map(cell_patterns.is_number, first)) and not any(
        map(cell_patterns.is_number, header)
    )
    named = any(cell_patterns.names_points(cell) or heading_of(cell).position for cell in header)
    return not (over_numbers or named or names_both_coordinates(header))

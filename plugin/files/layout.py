"""Finding the header and the columns of strings in the first rows of a table."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from ..notation.messages import Iso6709Error, Message
from . import cell_patterns, problems
from .table import MAX_COLUMNS, IsPoint, Row, find_columns, too_wide, unique_names

Sample = dict[int, Row]  # by line, in order

_MOST_TITLES = 50
_DEGREES = re.compile(r"\s*[+-]?(?:1[0-7]\d|0?\d?\d)[.,]\d{2,}\s*")


class Layout(NamedTuple):
    point_columns: tuple[int, ...]
    names: list[str]
    header: Row
    header_line: int  # 0 if there is none
    width: int  # of the header, or else of most rows
    notes: list[Message]


def trimmed(row: Row, keep: int = 0) -> Row:
    """The row without the blank cells at its end, but for its first ``keep`` cells."""
    end = len(row)
    while end > keep and not row[end - 1].strip(" \t\xa0\x00\x1a"):
        end -= 1
    return row[:end]


def is_comment(row: Row) -> bool:
    return row[0].lstrip().startswith("#") and not cell_patterns.is_sheet_error(row[0])


def cell_at(row: Row, column: int) -> str:
    return row[column] if column < len(row) else ""


def find_layout(sample: Sample, wanted: str, is_point: IsPoint, commas: bool = False) -> Layout:
    """The layout, for the columns that ``COLUMNS`` names or else the one with most strings."""
    sample = {line: row for line, row in sample.items() if trimmed(row)}
    if not sample:
        raise problems.EMPTY_FILE.error()
    if max(len(trimmed(row)) for row in sample.values()) > MAX_COLUMNS:
        raise too_wide()

    def holds_string(row: Row, column: int) -> bool:
        return is_point(row[column]) or (commas and cell_patterns.is_split(row, column, is_point))

    sound = _count(sample, holds_string)
    found = sound or _count(sample, lambda row, i: cell_patterns.looks_like_string(row[i]))
    if found:
        column = max(sorted(found), key=found.__getitem__)
    else:
        column = 0 if wanted.strip() else _column_by_name(sample)
    above = _above_data(sample, holds_string)
    line = _header_line(sample, above, column)
    if wanted.strip():
        return _as_wanted(sample, [line, *above], wanted, column)
    layout = _layout(sample, line, column)
    others = [i for i in sorted(sound) if i != column and 4 * sound[i] > sound[column]]
    if others := [i for i in others if i < layout.width]:
        names = ", ".join(layout.names[i] for i in others)
        layout.notes.append(problems.OTHER_COLUMNS.note(name=layout.names[column], names=names))
    return layout


def _count(sample: Sample, test: Callable[[Row, int], bool]) -> Counter[int]:
    return Counter(i for row in sample.values() for i in range(len(row)) if test(row, i))


def _above_data(sample: Sample, holds_string: Callable[[Row, int], bool]) -> list[int]:
    """The lines before the first with a string. No later line can be the header."""
    lines = []
    rows = list(sample.values())
    for index, (line, row) in enumerate(sample.items()):
        if any(
            holds_string(row, i) or cell_patterns.looks_like_string(row[i]) for i in range(len(row))
        ):
            # A title may hold a string too, such as the place of a base station.
            if not is_comment(row) and not _is_title(rows[index : index + 3]):
                break
        elif not cell_patterns.mentions_string("\n".join(row)):
            lines.append(line)
    return lines


def _is_title(rows: list[Row]) -> bool:
    """Whether a header and its data follow the first row, in a column which that row lacks."""
    first, header, data = [*rows, [], []][:3]
    return any(
        cell_patterns.names_points(header[i]) and cell_patterns.looks_like_string(cell_at(data, i))
        for i in range(len(trimmed(first)), len(header))
    )


def _header_line(sample: Sample, above: list[int], column: int) -> int:
    """The likeliest header. A row that may as well be data is data: at worst it is rejected."""
    last = max(above, default=0)
    data = [row for line, row in sample.items() if line > last and not is_comment(row)]
    data = data or list(sample.values())[1:]
    width = _usual_width(data)
    values = [{cell_at(row, i).strip() for row in data} - {""} for i in range(width)]
    numeric = [2 * sum(map(cell_patterns.is_number, cells)) > len(cells) for cells in values]
    best, best_rank = 0, (False,) * 5
    data_began = in_comments = False
    for line in above:
        row = sample[line]
        cell = cell_at(row, column).strip()
        named = cell_patterns.names_points(cell)
        follows_comment, in_comments = in_comments, is_comment(row)
        if in_comments and (follows_comment or not _is_marked_header(row, width, named)):
            continue
        filled = sum(bool(text.strip()) for text in row)
        others = [(i, text.strip()) for i, text in enumerate(row[:width]) if i != column]
        words_over_numbers = filled > 1 and any(
            numeric[i] and not cell_patterns.looks_like_value(text) for i, text in others
        )
        like_data = (
            not cell
            or any(text in values[i] or (numeric[i] and text) for i, text in others)
            or (width == 1 and len(cell.split()) > 2)
        )
        is_value = bool(cell) and cell_patterns.looks_like_value(cell)
        if not named and (is_value or (like_data and not words_over_numbers)):
            data_began = data_began or (bool(cell) and filled >= width)
        elif named or not data_began:
            full = len(row if filled > 1 else trimmed(row)) >= width
            rank = (named and filled > 1, full, words_over_numbers, named, True)
            if rank > best_rank and (named or filled > 1 or width == 1 or column):
                best, best_rank = line, rank
    return best


def _is_marked_header(row: Row, width: int, named: bool) -> bool:
    """Whether a line that starts with ``#`` is a header, such as ``#,name,point``."""
    return len(row) >= max(width, 2) and (named or not row[0].startswith("# "))


def _usual_width(rows: list[Row]) -> int:
    widths = Counter(len(trimmed(row)) for row in rows)
    return max(sorted(widths), key=widths.__getitem__, default=1)


def _layout(sample: Sample, line: int, column: int) -> Layout:
    header = trimmed(sample.get(line, []))
    data = [row for at, row in sample.items() if at > line]
    data = [row for row in data if not is_comment(row)] or data
    if not data:
        raise problems.EMPTY_FILE.error()
    # A column that most rows fill belongs to the table if the header has a blank cell for it.
    usual = _usual_width(data)
    width = max(len(header), min(usual, len(sample[line])) if header else usual, column + 1)
    count = max(width, *(len(trimmed(row)) for row in data))
    names = [" ".join(cell_at(header, i).removeprefix("# ").split()) for i in range(count)]
    notes = []
    name = cell_at(header, column)
    over_numbers = any(map(cell_patterns.is_number, data[0])) and not any(
        map(cell_patterns.is_number, header)
    )
    if header and not (
        cell_patterns.names_points(name) or cell_patterns.mentions_points(name) or over_numbers
    ):
        notes.append(problems.GUESSED_HEADER.note(line=line, text=", ".join(header)))
    return Layout((column,), unique_names(names), header, line, width, notes)


def _as_wanted(sample: Sample, header_lines: list[int], wanted: str, column: int) -> Layout:
    """The layout with the first of these headers that has the user's columns."""
    refusals = []
    for line in header_lines[:_MOST_TITLES]:
        try:
            layout = _layout(sample, line, column)
            columns = find_columns(wanted, layout.names)
        except Iso6709Error as error:
            refusals.append(error)
            continue
        by_name = not re.fullmatch(r"[\d\s,;]+", wanted)
        return layout._replace(
            point_columns=columns,
            width=max(layout.width, max(columns) + 1),
            notes=[] if by_name else layout.notes,
        )
    raise refusals[0]


def _column_by_name(sample: Sample) -> int:
    """With nothing like a string in sight: the column that is named for them, or why none is."""
    rows = list(sample.values())
    for row in rows:
        if names := cell_patterns.coordinate_names(row):
            raise problems.PLAIN_COLUMNS.error(first=names[0], second=names[1])
    for row in rows:
        for cell in filter(cell_patterns.is_sheet_error, row):
            raise problems.MANGLED.error(text=cell.strip())
    for index, row in enumerate(rows):
        for column in (i for i, cell in enumerate(row) if cell_patterns.names_points(cell)):
            cells = [cell_at(below, column).strip() for below in rows[index + 1 :]]
            values = list(filter(None, cells))
            if values and all(map(cell_patterns.is_number, values)):
                raise problems.MANGLED.error(text=values[0])
            return column
    degrees = _count(sample, lambda row, i: bool(_DEGREES.fullmatch(row[i])))
    for column in sorted(degrees):
        if 2 * min(degrees[column], degrees[column + 1]) >= len(rows):
            raise problems.PLAIN_COLUMNS.error(first=column + 1, second=column + 2)
    raise problems.NO_STRINGS.error()

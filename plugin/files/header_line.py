"""Finding the line that names a table's columns. A row that may as well be data is data."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable
from itertools import islice

from . import cell_patterns
from .cell_values import has_two, is_precise, is_value
from .headings import heading_of, names_both_coordinates
from .samples import Sample, cell_at, filled, is_comment, trimmed, usual_width
from .table import Row

HoldsString = Callable[[Row, int], bool]

MOST_TITLES = 50
_YEAR = re.compile(r"\s*(?:19|20)\d\d\s*")


def header_lines(sample: Sample, holds_string: HoldsString) -> list[int]:
    """The likeliest header, or 0 for none, and then the other lines that could be one."""
    for line, row in islice(sample.items(), MOST_TITLES):
        if is_corner_header(row):
            return [line]
    numeric = [line for line, row in sample.items() if has_two(row, is_value)]
    precise = [line for line in numeric if has_two(sample[line], is_precise)]
    strings = _count(sample, holds_string)
    if not strings and not precise:
        strings = _count(sample, lambda row, i: cell_patterns.looks_like_string(row[i]))
    if strings and 2 * max(strings.values()) >= len(precise):
        above = _above_strings(sample, holds_string)
        line = _over_strings(sample, above, max(sorted(strings), key=strings.__getitem__))
    else:
        start = min(precise or numeric or [max(sample)])
        above = [line for line in sample if line < start] or list(sample)[:1]
        line = _by_name(sample, above) or _over_numbers(sample, above, precise or numeric)
    return [_over_coordinates(sample, precise or numeric) or line, *above[:MOST_TITLES]]


def is_corner_header(row: Row) -> bool:
    """Whether these are the names of a corner table of ours, below which its data begin."""
    return {"iso_part", "iso_ring", "iso_corner"}.issubset(row)


def has_no_values(row: Row) -> bool:
    """Years may be names."""
    return all(not is_value(cell) or _YEAR.fullmatch(cell) for cell in row)


def _count(sample: Sample, test: HoldsString) -> Counter[int]:
    return Counter(i for row in sample.values() for i in range(len(row)) if test(row, i))


def _over_coordinates(sample: Sample, numeric: list[int]) -> int:
    """The first line that names both coordinates, and has most of the numbers below it."""
    width = usual_width(sample[line] for line in numeric)
    for line, row in islice(sample.items(), MOST_TITLES):
        below = sum(later > line for later in numeric)
        if 2 * below > len(numeric) and has_no_values(row) and names_both_coordinates(row):
            in_a_remark = is_comment(row) and len(row) > width + 1
            if not in_a_remark and not any(map(cell_patterns.looks_like_string, row)):
                return line
    return 0


def _by_name(sample: Sample, above: list[int]) -> int:
    """The line with a name such as ``position``, though there is no string below it."""
    width = usual_width(sample.values())
    for line in above:
        row = sample[line]
        if any(map(cell_patterns.names_points, row)) and 2 * len(filled(row)) > width:
            return line
    return 0


def _over_numbers(sample: Sample, above: list[int], numeric: list[int]) -> int:
    """The fullest line with words where the rows below have numbers."""
    rows = [sample[line] for line in numeric] or list(sample.values())[1:]
    counts = Counter(i for row in rows for i, cell in enumerate(row) if is_value(cell))
    columns = [i for i, count in counts.items() if 2 * count > len(rows)]

    def is_header(line: int) -> bool:
        row = sample[line]
        cells = [cell_at(row, i) for i in columns] or row
        words = sum(not cell_patterns.looks_like_value(cell) for cell in cells)
        return not is_comment(row) and words >= min(len(cells), 2)

    return max(filter(is_header, above), key=lambda line: len(filled(sample[line])), default=0)


def _above_strings(sample: Sample, holds_string: HoldsString) -> list[int]:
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


def _over_strings(sample: Sample, above: list[int], column: int) -> int:
    """The likeliest header of a table whose strings are in this column."""
    last = max(above, default=0)
    data = [row for line, row in sample.items() if line > last and not is_comment(row)]
    data = data or list(sample.values())[1:]
    width = usual_width(data)
    values = [{cell_at(row, i).strip() for row in data} - {""} for i in range(width)]
    numeric = [2 * sum(map(cell_patterns.is_number, cells)) > len(cells) for cells in values]
    best, best_rank = 0, (False,) * 5
    data_began = in_comments = False
    for line in above:
        row = sample[line]
        cell = cell_at(row, column).strip()
        count = len(filled(row))
        named = cell_patterns.names_points(cell) or (count > 1 and _is_longer_name(cell))
        follows_comment, in_comments = in_comments, is_comment(row)
        if in_comments and (follows_comment or not _is_marked_header(row, width, named)):
            continue
        others = [(i, text.strip()) for i, text in enumerate(row[:width]) if i != column]
        words_over_numbers = count > 1 and any(
            numeric[i] and _is_name(text, values[i]) for i, text in others
        )
        like_data = (
            not cell
            or any(text in values[i] or (numeric[i] and text) for i, text in others)
            or (width == 1 and len(cell.split()) > 2 and not _is_longer_name(cell))
        )
        like_value = bool(cell) and cell_patterns.looks_like_value(cell)
        if not named and (like_value or (like_data and not words_over_numbers)):
            data_began = data_began or (bool(cell) and count >= width)
        elif named or not data_began:
            full = len(row if count > 1 else trimmed(row)) >= width
            rank = (named and count > 1, full, words_over_numbers, named, True)
            if rank > best_rank and (named or count > 1 or width == 1 or column):
                best, best_rank = line, rank
    return best


def _is_longer_name(cell: str) -> bool:
    """Whether it is one like "Tọa độ điểm", "Position (WGS 84)" or "lon, lat"."""
    heading = heading_of(cell)
    said = heading.position or len(heading.directions) == 2
    missing = re.match(r"(?i)no\b|unknown|missing|không|chưa|нет|без|بدون", cell)
    return said and len(heading.others) < 2 and not missing


def _is_name(cell: str, below: set[str]) -> bool:
    """Whether this names a column of numbers. A year does, unless they are years."""
    if _YEAR.fullmatch(cell):
        return not any(map(_YEAR.fullmatch, below))
    return not cell_patterns.looks_like_value(cell)


def _is_marked_header(row: Row, width: int, named: bool) -> bool:
    """Whether a line that starts with ``#`` is a header, such as ``#,name,point``."""
    return len(row) >= max(width, 2) and (named or not row[0].startswith("# "))

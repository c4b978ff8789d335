"""Headers of several rows, and headers that do not stand over their columns."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

from . import cell_patterns
from .cell_values import is_precise, is_value
from .header_line import has_no_values, is_corner_header
from .headings import (
    Unit,
    crs_names,
    heading_of,
    is_unit,
    mentions_crs,
    names_both_coordinates,
    names_coordinate,
)
from .samples import Sample, cell_at, filled, is_comment, trimmed, usual_width
from .table import IsPoint, Row

_MOST_ROWS = 5
_WIDEST_COARSE_ROW = 4
_RULE = re.compile(r"[-=_─—:|+ ]{2,}")


def header_block(sample: Sample, line: int) -> list[int]:
    """The lines of the header that this line belongs to."""
    if is_corner_header(sample[line]):
        return [line]
    lines = list(sample)
    first = last = lines.index(line)
    while last + 2 < len(lines) and last - first < _MOST_ROWS:
        upper, lower, following = (sample[at] for at in lines[last : last + 3])
        if _is_first_row(upper, lower, following) or not _continues(upper, lower):
            break
        last += 1
    while first and last - first < _MOST_ROWS:
        if not _spans(sample[lines[first - 1]], sample[lines[first]]):
            break
        first -= 1
    return lines[first : last + 1]


def _says_nothing(row: Row) -> bool:
    """Whether this is a ruled line, or the (1), (2), (3) or A, B, 1, 2 that forms put over data."""
    cells = filled(row)
    marks = [cell.strip("()-") for cell in cells]
    letters = sum(map(str.isalpha, marks))
    counted = marks == [*"ABCDEF"[:letters], *(str(n + 1) for n in range(len(marks) - letters))]
    enough = len(cells) > 2 and letters != 1 and letters < len(cells)
    return (counted and enough) or all(map(_RULE.fullmatch, cells))


def _is_first_row(upper: Row, lower: Row, following: Row) -> bool:
    """Whether a row that looks like more of the header is data, as 1,2,3 or North,East,, can be."""
    cells = filled(lower)
    if all(map(str.isdecimal, cells)):
        # Columns are numbered over precise coordinates or their parts, and rows then start at 1.
        coarse = len(cells) <= _WIDEST_COARSE_ROW and not any(map(is_precise, following))
        return coarse and cell_at(following, 0).strip() != "1"
    if _says_nothing(lower) or not names_both_coordinates(upper) or all(map(is_unit, cells)):
        return False
    over = [cell_at(upper, i).strip() for i, cell in enumerate(lower) if cell.strip()]
    return all(over) and not any(map(_is_about_coordinates, over))


def _is_about_coordinates(cell: str) -> bool:
    return names_coordinate(cell) or heading_of(cell).position or mentions_crs(cell)


def _has_gap_under(upper: Row, lower: Row) -> bool:
    """Whether a cell of the upper row reaches down through the lower, as a merged cell does."""
    return any(
        cell.strip() and cell_at(lower, i).strip() in ("", cell.strip())
        for i, cell in enumerate(upper)
    )


def _reaches_across(upper: Row, lower: Row) -> list[str]:
    """The cells of the upper row that stand over more than one cell of the lower."""
    return [
        cell
        for i, cell in enumerate(upper)
        if cell.strip()
        and cell_at(upper, i + 1).strip() in ("", cell.strip())
        and cell_at(lower, i).strip()
        and cell_at(lower, i + 1).strip()
    ]


def _over_pairs(upper: Row, lower: Row) -> Row:
    """The CRSs of an upper row over a pair of columns each, if it has lost its cells' places."""
    names = crs_names(" ".join(upper))
    places = [i for i, cell in enumerate(lower) if names_coordinate(cell)]
    if len(names) < 2 or len(places) != 2 * len(names) or len({lower[i] for i in places}) > 2:
        return []
    if all(mentions_crs(cell_at(upper, i)) for i in places[::2]):
        return []
    over = dict(zip(places, (name for name in names for _ in range(2))))
    return [over.get(i, "") for i in range(len(lower))]


def _over_degrees(upper: Row, lower: Row) -> Row:
    """Move a name that was centred over degrees, minutes and seconds to the first of them."""
    moved = list(upper)
    for i in range(1, min(len(upper), len(lower))):
        units = heading_of(lower[i - 1]).unit, heading_of(lower[i]).unit
        if units == (Unit.DEGREES, Unit.MINUTES) and not upper[i - 1]:
            moved[i - 1 : i + 1] = upper[i], ""
    return moved


def _continues(upper: Row, lower: Row) -> bool:
    """Whether the row below a header is more of it."""
    if _says_nothing(lower):
        return True
    cells = filled(lower)
    if is_comment(lower) or not has_no_values(lower) or trimmed(lower) == trimmed(upper):
        return False
    if any(map(cell_patterns.looks_like_string, cells)):
        return False
    if len(cells) > 1 and all(
        is_unit(cell) or names_coordinate(cell) or mentions_crs(cell) for cell in cells
    ):
        return True
    if sum(map(is_unit, cells)) > 1:
        return True
    words = not any(map(cell_patterns.looks_like_value, cells))
    across = _reaches_across(upper, lower)
    # A first row of data that lacks its point has its name under a cell that spans nothing.
    has_name = bool(upper[0].strip()) and lower[0].strip() not in ("", upper[0].strip())
    if has_name and upper[0] not in across and not any(map(_is_about_coordinates, across)):
        return False
    return words and _has_gap_under(upper, lower) and bool(across)


def _spans(upper: Row, lower: Row) -> bool:
    """Whether the row above a header is more of it, rather than a title."""
    cells = filled(upper)
    if is_comment(upper) or not has_no_values(upper) or _says_nothing(upper):
        return False
    if _over_pairs(upper, lower):
        return True
    if len(set(cells)) == 1 and (upper[0].strip() or len(cells[0]) > 40):
        return False
    if any(cell.endswith(":") for cell in cells):
        return False
    across = _reaches_across(upper, lower)
    if across and (_has_gap_under(upper, lower) or any(map(_is_about_coordinates, across))):
        return True
    below = filled(lower)
    only_parts = all(is_unit(cell) or names_coordinate(cell) for cell in below)
    return only_parts and any(map(_is_about_coordinates, cells))


def column_headings(rows: list[Row], data: list[Row], is_point: IsPoint) -> list[tuple[str, ...]]:
    """The texts over each column, from the top down. A merged cell counts for all its columns."""
    rows = [row for row in rows if not _says_nothing(row)] or rows[:1]
    rows = [[" ".join(cell.removeprefix("# ").split()) for cell in row] for row in rows]
    if len(rows) == 1:
        rows = [_over_its_columns(rows[0], data, is_point)]
    elif len(rows) == 2:
        upper, lower = _with_merged_cells(rows[0], rows[1], data)
        rows = [_over_pairs(upper, lower) or _over_degrees(upper, lower), lower]
    headings: list[tuple[str, ...]] = []
    reaching = [""] * len(rows)
    for column in range(max(len(trimmed(row)) for row in rows)):
        cells = [cell_at(row, column) for row in rows]
        for level, cell in enumerate(cells):
            if cell or any(cells[:level]) or not any(cells[level + 1 :]):
                reaching[level] = cell
        headings.append(tuple(dict.fromkeys(filter(None, reaching))))
    return headings


def column_names(headings: Sequence[tuple[str, ...]]) -> list[str]:
    """The lowest text that is no unit or dash, or all the texts where that one is repeated."""
    lowest = [next(filter(_can_be_name, texts[::-1]), " ".join(texts)) for texts in headings]
    counts = Counter(lowest)
    return [name if counts[name] == 1 else " ".join(texts) for name, texts in zip(lowest, headings)]


def _can_be_name(text: str) -> bool:
    return not is_unit(text) and not cell_patterns.is_placeholder(text)


def _over_its_columns(header: Row, data: list[Row], is_point: IsPoint) -> Row:
    """Move the names if R left its row names unnamed, or a space split the first name."""
    extra = usual_width(data) - len(trimmed(header))
    if extra not in (1, -1, -2):
        return header
    moved = ["", *header] if extra == 1 else [" ".join(header[: 1 - extra]), *header[1 - extra :]]
    if moved[0].startswith("# "):
        moved[0] = moved[0][2:]

    def agreement(names: Row) -> int:
        return sum(
            is_precise(cell_at(row, i)) if names_coordinate(name) else is_point(cell_at(row, i))
            for i, name in enumerate(names)
            if names_coordinate(name) or cell_patterns.names_points(name)
            for row in data[:20]
        )

    beyond = extra == 1 and all(is_point(cell_at(row, len(header))) for row in data[:20])
    quoted_numbers = [row[0] for row in data[:3]] == ["1", "2", "3"][: len(data)]
    if agreement(moved) > agreement(header) or (beyond and quoted_numbers):
        return moved
    return header


def _with_merged_cells(upper: Row, lower: Row, data: list[Row]) -> list[Row]:
    """Put back the blanks that a table loses when it is copied from a web page."""
    width, count = usual_width(data), len(lower)
    if count >= width or not all(lower):
        return [upper, lower]
    worth = [
        sum(1 + is_precise(cell_at(row, i)) for row in data[:20] if is_value(cell_at(row, i)))
        for i in range(width)
    ]
    start = max(range(width - count + 1), key=lambda i: (sum(worth[i : i + count]), i))
    if len(upper) < width:
        after = width - start - count
        groups = upper[start : len(upper) - after]
        if groups and count % len(groups) == 0:
            spread = [name for name in groups for _ in range(count // len(groups))]
            upper = [*upper[:start], *spread, *upper[len(upper) - after :]]
    return [upper, [*[""] * start, *lower]]

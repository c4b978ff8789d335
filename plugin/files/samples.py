"""The first rows of a table, from which its layout is found."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable

from . import cell_patterns
from .cell_values import has_two, is_precise, is_value
from .headings import names_both_coordinates
from .table import IsPoint, Row

Sample = dict[int, Row]  # by line, in order

_TWO_NUMBERS = re.compile(r"\d[.,]\d{3}[^\n]{1,40}\d[.,]\d{3}")


def trimmed(row: Row) -> Row:
    """The row without the blank cells at its end."""
    end = len(row)
    while end and not row[end - 1].strip(" \t\xa0\x00\x1a"):
        end -= 1
    return row[:end]


def filled(row: Row) -> list[str]:
    return [cell.strip() for cell in row if cell.strip()]


def is_comment(row: Row) -> bool:
    return row[0].lstrip().startswith("#") and not cell_patterns.is_sheet_error(row[0])


def cell_at(row: Row, column: int) -> str:
    return row[column] or "" if column < len(row) else ""


def usual_width(rows: Iterable[Row]) -> int:
    widths = Counter(len(trimmed(row)) for row in rows)
    return max(sorted(widths), key=widths.__getitem__, default=1)


def has_coordinates(row: Row, is_point: IsPoint) -> bool:
    return has_two(row, is_precise) or any(map(is_point, row))


def is_enough(sample: Sample, is_point: IsPoint) -> bool:
    """Whether there is no need to look further down for coordinates."""
    rows = list(sample.values())
    if any(has_coordinates(row, is_point) for row in rows):
        return True
    has_numbers = any(has_two(row, is_value) for row in rows)
    return has_numbers and any(map(names_both_coordinates, rows[:10]))


def mentions_coordinates(text: str) -> bool:
    """Whether a text far below the first rows is worth a closer look."""
    return cell_patterns.mentions_string(text) or bool(_TWO_NUMBERS.search(text))

"""Finding the delimiter of a text file from its first lines."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

from .. import cell_patterns, problems
from ..table import IsPoint, Row
from .splitting import Splitter

WORDS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", "space": " ", "none": ""}
_CANDIDATES = "\t;|,"


class _Evidence(NamedTuple):
    """How well a delimiter fits. The fields are in order of weight."""

    has_header: bool
    score: int
    whole: int  # rows with a string that is not split
    with_others: int  # those of them that have another cell
    delimiter: str


def chosen_delimiter(text: str) -> str:
    """The character that ``DELIMITER`` stands for, or an empty text for none."""
    word = text.strip().lower()
    if word in WORDS or word == "\\t":
        return WORDS.get(word, "\t")
    character = text if len(text) == 1 else text.strip()
    if len(character) != 1 or character in '"\r\n\0':
        raise problems.UNKNOWN_DELIMITER.error(choices=", ".join(WORDS))
    return character


def find_delimiter(sample: str, is_point: IsPoint) -> str:
    """The delimiter that leaves the strings whole and in one column."""
    tables = {d: _rows(sample, d, is_point) for d in ["", *_CANDIDATES] if d in sample}
    plain = [row[0] for row in tables[""] if is_point(row[0]) and not _swallows(row[0])]
    weighed = [_weigh(rows, d, is_point) for d, rows in tables.items() if d]
    best = max(filter(None, weighed), key=lambda evidence: evidence[:2], default=None)
    if best is None:
        if plain:
            return next((d for d, rows in tables.items() if d and _is_numbers(rows)), "")
        return max(tables, key=lambda d: _regularity(tables[d]))
    if best.has_header or best.whole > len(plain) or not plain:
        return best.delimiter
    if best.with_others == len(plain):
        word = next(word for word, d in WORDS.items() if d == best.delimiter)
        raise problems.UNCLEAR_DELIMITER.error(text=plain[0], choices=f"none / {word}")
    return ""


def _rows(sample: str, delimiter: str, is_point: IsPoint) -> list[Row]:
    """The rows that are neither empty nor plainly comments."""
    rows = [row for batch in Splitter([sample], delimiter).batches() for row in batch.rows]
    return [
        row
        for row in rows
        if "".join(row).strip() and (not row[0].startswith("# ") or any(map(is_point, row)))
    ]


def _swallows(cell: str) -> bool:
    """A parser ignores text after the terminator, so several cells may pass for one string."""
    rest = cell_patterns.free_text(cell.strip())
    return any(delimiter in rest for delimiter in _CANDIDATES)


def _weigh(rows: list[Row], delimiter: str, is_point: IsPoint) -> _Evidence | None:
    score = whole = with_others = 0
    first = None
    for index, row in enumerate(rows):
        split = delimiter == "," and any(
            cell_patterns.is_split(row, i, is_point) for i in range(len(row))
        )
        point = None if split else next(filter(is_point, row), None)
        if split or point:
            first = index if first is None else first
            score += 1 if point and _swallows(point) else 2
        if point and (len(row) > 1 or not _swallows(point)):
            whole += 1
            with_others += sum(bool(cell.strip()) for cell in row) > 1
    if first is None:
        return None
    above = rows[first - 1] if first else []
    has_header = len(above) > 1 and (
        any(map(cell_patterns.names_points, above))
        or (len(above) == len(rows[first]) and not cell_patterns.looks_like_value(above[0] or "a"))
    )
    if not has_header and all(len(row) == 1 for row in rows[first:]):
        return None
    return _Evidence(has_header, score, whole, with_others, delimiter)


def _is_numbers(rows: list[Row]) -> bool:
    """Whether these are named columns of numbers, though ``-70.6,-33.4`` may parse."""
    for above, row in zip(rows, rows[1:]):
        if len(row) > 1 and all(map(cell_patterns.is_number, row)):
            return len(above) == len(row) and not any(map(cell_patterns.looks_like_value, above))
    return False


def _regularity(rows: list[Row]) -> tuple[int, int]:
    """With no sound string to go by: the rows with a faulty one, then those of the usual width."""
    widths = Counter(len(row) for row in rows if len(row) > 1)
    usual = max(widths.values(), default=0)
    return (
        sum(any(map(cell_patterns.looks_like_string, row)) for row in rows),
        usual if 2 * usual >= len(rows) else 0,
    )

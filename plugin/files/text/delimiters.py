"""Finding what sets the cells of a text file apart, from its first lines."""

from __future__ import annotations

import re
from collections import Counter
from typing import NamedTuple

from ...notation.parse import is_point as is_iso_string
from .. import cell_patterns, problems
from ..cell_values import has_two, is_precise, is_value
from ..headings import names_both_coordinates
from ..samples import filled, trimmed, usual_width
from ..table import IsPoint, Row
from .spacing import SPACINGS, Spacing, every_space
from .splitting import Splitter

SPACES = "spaces"
WORDS = {
    "tab": "\t",
    "semicolon": ";",
    "bar": "|",
    "comma": ",",
    "space": " ",
    "spaces": SPACES,
    "none": "",
}
_CANDIDATES = "\t;|,"
_PART_OF_A_STRING = re.compile(r"<|CRS|@\d|\{")
_START_OF_A_STRING = re.compile(r"[°º˚]|\d[.,]\d{3}|\d(?:m|ft)[A-Z]|^[-+]\d")
_BARE_NUMBERS = re.compile(r"[-−\d.,;|\s]+")
# A comma within a link stands before a number.
_LINK = re.compile(r"https?://(?:[^\s,;|]|,(?=[-+]?\d))*")
_DECIMAL_COMMAS = re.compile(r"\d,\d[^,]*, [^,]*\d,\d|[=:] ?\d+,\d+ .*[=:] ?\d+,\d")
_ISO_NUMBER = re.compile(r"\+\d|-0\d")


class Separator(NamedTuple):
    """A character, or none. Where spaces set the cells apart, ``spacing`` makes tabs of them."""

    character: str
    spacing: Spacing | None = None

    @property
    def name(self) -> str:
        return SPACES if self.spacing else self.character

    def prepared(self, block: str) -> str:
        if self.spacing:
            return self.spacing(block)
        # In a header of the marks for degrees, minutes and seconds, the last opens no quotation.
        marks = f"{self.character}'{self.character}"
        if self.character and f'{marks}"' in block:
            ends = re.escape(self.character)
            return re.sub(f'(?m)(?<={re.escape(marks)})"(?={ends}|$)', "″", block)
        return block


_NONE = Separator("")
_Tables = dict[Separator, list[Row]]


class _Strings(NamedTuple):
    """How well a separator leaves strings whole. The first two fields are its weight."""

    has_header: bool
    score: int
    whole: int  # rows with a string that is not split
    with_others: int  # those of them that have another cell
    separator: Separator


class _Numbers(NamedTuple):
    """How well a separator gives columns of numbers or angles."""

    rows: list[Row]  # that have two or more
    characters: int  # in such cells, where those like coordinates outweigh all others
    named: bool  # whether a header names both coordinates
    has_header: bool
    separator: Separator


def chosen_separator(text: str, sample: str, is_point: IsPoint) -> Separator:
    """What ``DELIMITER`` stands for."""
    word = text.strip().lower()
    if word == SPACES:
        tables = _spaced_tables(sample, is_point)
        best = _best_for_strings(tables, is_point) or _best_for_numbers(tables)
        return best.separator if best else Separator("\t", every_space)
    if word in WORDS or word == "\\t":
        return Separator(WORDS.get(word, "\t"))
    character = text if len(text) == 1 else text.strip()
    if len(character) != 1 or character in '"\r\n\0':
        raise problems.UNKNOWN_DELIMITER.error(choices=", ".join(WORDS))
    return Separator(character)


def find_separator(sample: str, is_point: IsPoint) -> Separator:
    """The one that leaves strings whole and in one column, or else gives columns of numbers."""
    candidates = [Separator(character) for character in _CANDIDATES if character in sample]
    if _has_decimal_commas(sample):
        candidates.remove(Separator(","))
    tables = {separator: _rows(sample, separator, is_point) for separator in candidates}
    strings = _best_for_strings(tables, is_point)
    if strings and strings.has_header and strings.whole:
        return strings.separator
    numbers = _best_for_numbers(tables)
    if numbers and numbers.named:
        return numbers.separator
    for separator, rows in tables.items():
        if any(names_both_coordinates(row) and len(row) == usual_width(rows) for row in rows[:3]):
            return separator
    lines = _rows(sample, _NONE, is_point)
    plain = [row[0] for row in lines if is_point(row[0]) and not _swallows(row[0])]
    if not (strings or plain) and all(is_iso_string(row[0]) for row in lines):
        return _NONE  # Strings such as +21.5 +105.5, which are too short to count as points.
    spaced = _spaced_tables(sample, is_point)
    aligned = None if strings else _best_for_strings(spaced, is_point)
    numbers = _best_for_numbers({**tables, **spaced})
    if aligned and aligned.has_header:
        return aligned.separator
    found = max((best.whole for best in (strings, aligned) if best), default=0)
    has_one_name = len(plain) == len(lines) - 1 > 0 and _names_one_column(lines[0][0])
    if numbers and not has_one_name and _are_columns(numbers, plain, found):
        return numbers.separator
    if strings is None:
        if aligned and aligned.whole >= len(plain):
            return aligned.separator
        tables = {_NONE: lines, **tables}
        return _NONE if plain else max(tables, key=lambda separator: _regularity(tables[separator]))
    if strings.has_header or strings.whole > len(plain) or not plain:
        return strings.separator
    if strings.with_others == len(plain):
        if not is_iso_string(plain[0]):
            return strings.separator
        word = next(word for word, mark in WORDS.items() if mark == strings.separator.character)
        raise problems.UNCLEAR_DELIMITER.error(text=plain[0], choices=f"none / {word}")
    return _NONE


def _has_decimal_commas(sample: str) -> bool:
    """Whether every line with numbers is like ``55,75, 37,61``, so that commas cannot delimit."""
    lines = [line for line in sample.split("\n") if re.search(r"\d,|,\d", line)]
    return bool(lines) and all(
        _DECIMAL_COMMAS.search(line[:500]) and not re.search(r'\d\.\d|,"|",|^"', line)
        for line in lines
    )


def _rows(sample: str, separator: Separator, is_point: IsPoint) -> list[Row]:
    """The rows that are neither empty nor plainly comments."""
    batches = Splitter([separator.prepared(sample)], separator.character).batches()
    return [
        row
        for batch in batches
        for row in batch.rows
        if "".join(row).strip() and (not row[0].startswith("# ") or any(map(is_point, row)))
    ]


def _spaced_tables(sample: str, is_point: IsPoint) -> _Tables:
    """The rows by each spacing that does not cut a CRS or a time off its string."""
    separators = [Separator("\t", spacing) for spacing in SPACINGS if " " in sample]
    tables = {separator: _rows(sample, separator, is_point) for separator in separators}
    return {
        separator: rows
        for separator, rows in tables.items()
        if not any(_PART_OF_A_STRING.match(cell) for row in rows for cell in row[2:])
    }


def _swallows(cell: str) -> bool:
    """A parser ignores text after the terminator, so several cells may pass for one string."""
    link = _LINK.fullmatch(cell.strip())
    rest = "" if link else cell_patterns.free_text(cell.strip())
    return any(delimiter in rest for delimiter in _CANDIDATES)


def _best_for_strings(tables: _Tables, is_point: IsPoint) -> _Strings | None:
    weighed = [_weigh_strings(rows, separator, is_point) for separator, rows in tables.items()]
    return max(filter(None, weighed), key=lambda evidence: evidence[:2], default=None)


def _weigh_strings(rows: list[Row], separator: Separator, is_point: IsPoint) -> _Strings | None:
    score = whole = with_others = 0
    first = None
    for index, row in enumerate(rows):
        split = separator.character == "," and any(
            cell_patterns.is_split(row, i, is_point) for i in range(len(row))
        )
        point = None if split else next(filter(is_point, row), None)
        if split or point:
            first = index if first is None else first
            score += 1 if point and _swallows(point) else 2
        if point and (len(row) > 1 or not _swallows(point)):
            whole += 1
            with_others += len(filled(row)) > 1
    if first is None:
        return None
    above = rows[first - 1] if first else []
    as_wide = len(above) == len(rows[first])
    words = as_wide and not cell_patterns.looks_like_value(above[0] or "a")
    if not separator.spacing:
        has_header = len(above) > 1 and (words or any(map(cell_patterns.names_points, above)))
    else:  # Any name of two words looks like a header that has two cells.
        name = next((name for name, cell in zip(above, rows[first]) if is_point(cell)), "")
        named = cell_patterns.names_points(name) and not cell_patterns.names_points(" ".join(above))
        has_header = len(above) > 1 and words and (named or not is_point(rows[first][0]))
    if not has_header and all(len(row) == 1 for row in rows[first:]):
        return None
    if separator.spacing and not has_header and not _are_labelled(rows[first:], is_point):
        return None
    return _Strings(has_header, score, whole, with_others, separator)


def _are_labelled(rows: list[Row], is_point: IsPoint) -> bool:
    """Whether the lines start with a name or a number, rather than with a part of their string."""
    return not any(is_point(row[0]) or _START_OF_A_STRING.search(row[0]) for row in rows)


def _best_for_numbers(tables: _Tables) -> _Numbers | None:
    """Commas and spaces are also found within cells, so any other delimiter comes before them."""
    weighed = [_weigh_numbers(rows, separator) for separator, rows in tables.items()]
    most = max((len(numbers.rows) for numbers in weighed), default=0)
    return max(
        (numbers for numbers in weighed if 2 * len(numbers.rows) > most),
        key=lambda numbers: (
            numbers.separator.name in ("\t", ";", "|"),
            numbers.characters,
            numbers.named,
            numbers.has_header,
        ),
        default=None,
    )


def _weigh_numbers(rows: list[Row], separator: Separator) -> _Numbers:
    places = [index for index, row in enumerate(rows) if has_two(row, is_value)]
    found = [rows[index] for index in places]
    width = usual_width(found)
    even = [row for row in found if len(trimmed(row)) == width or not separator.spacing]
    values = [cell.strip() for row in even for cell in row if is_value(cell)]
    precise = sum(map(len, filter(is_precise, values)))
    characters = 1000 * precise or sum(map(len, values))
    above = rows[: places[len(places) // 2]] if places else []
    above = [row for row in above if not any(map(is_value, row)) and len(filled(row)) > 1]
    # Spaces may cut a header into more words than there are columns.
    above = [row for row in above if len(trimmed(row)) <= width + 2 or not separator.spacing]
    naming = list(filter(names_both_coordinates, above))
    has_header = any(len(trimmed(row)) == width for row in naming or above)
    if naming and has_header:
        characters *= 2
    return _Numbers(found, characters, bool(naming), has_header, separator)


def _names_one_column(line: str) -> bool:
    return cell_patterns.names_points(line) and not names_both_coordinates(line.split())


def _are_columns(numbers: _Numbers, plain: list[str], strings: int) -> bool:
    """Whether to cut up the lines, though some are strings as they stand, or hold some."""
    if numbers.named or (numbers.has_header and not numbers.separator.spacing):
        return True
    if len(numbers.rows) <= 2 * strings or len(numbers.rows) < len(plain):
        return False
    if usual_width(numbers.rows) == 2 and not all(map(_BARE_NUMBERS.fullmatch, plain)):
        return False  # Pairs among other strings are strings too.
    if 2 * len(plain) < len(numbers.rows):
        return True
    # Of three bare numbers, the first may be a row's number. Only columns can tell.
    cells = [cell for row in numbers.rows for cell in filled(row)]
    return all(cell_patterns.is_number(cell) and not _ISO_NUMBER.match(cell) for cell in cells)


def _regularity(rows: list[Row]) -> tuple[int, int]:
    """With no sound string to go by: the rows with a faulty one, then those of the usual width."""
    widths = Counter(len(row) for row in rows if len(row) > 1)
    usual = max(widths.values(), default=0)
    return (
        sum(any(map(cell_patterns.looks_like_string, row)) for row in rows),
        usual if 2 * usual >= len(rows) else 0,
    )

"""A point whose coordinates stand in several cells of a row."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from .. import problems as syntax
from ..arrangement import CELL_JOINER, Arrangement, ColumnRole, Order
from ..messages import Iso6709Error, Span
from ..model import Location
from ..scanner import Scanner
from . import problems
from .points import angular_point, grid_point
from .terms import Style, Term, find_angle, find_length
from .values import read_angle
from .words import Sentence, read_sentence

_PARTS = (
    (ColumnRole.NORTH, ColumnRole.NORTH_MINUTES, ColumnRole.NORTH_SECONDS),
    (ColumnRole.EAST, ColumnRole.EAST_MINUTES, ColumnRole.EAST_SECONDS),
)
_HEMISPHERES = (ColumnRole.NORTH_HEMISPHERE, ColumnRole.EAST_HEMISPHERE)
_NO_HEIGHT = re.compile(r"[-?.\s]*|\s*(?:n/?a|nan|null|none)\s*", re.IGNORECASE)
_MARKS = re.compile(r"""(?<=9) ?[°'"](?= ?H?$)""")
_DECIMALS = re.compile("[.,][0-9]{1,15}")
_CELL = re.compile(rf"(?:^|(?<={CELL_JOINER}))[^{CELL_JOINER}]*")


class _Cell(NamedTuple):
    """A cell's place in the text, and its tokens without the spaces around them."""

    start: int
    end: int
    sentence: Sentence


def read_cells(scanner: Scanner, arrangement: Arrangement) -> Location:
    """Raises ``Iso6709Error``."""
    text = scanner.text
    if not text.strip():
        raise scanner.error(syntax.EMPTY, 0, scanner.end)
    if text.count(CELL_JOINER) != len(arrangement.roles) - 1:
        raise _bad(scanner, 0, scanner.end)
    cells = dict(zip(arrangement.roles, _cells(text)))
    heights = _heights(scanner, cells.get(ColumnRole.HEIGHT))
    if arrangement.decimal_comma:
        heights = [height._replace(mark=",") for height in heights]
    both = cells[ColumnRole.NORTH], cells[ColumnRole.EAST]
    if arrangement.grid and not any("°" in cell.sentence.symbols for cell in both):
        pair = [_length(scanner, cell) for cell in both]
        point = grid_point(scanner, [*_checked(scanner, pair), *heights], Order.NORTH_FIRST)
    else:
        if arrangement.blank_hemispheres:
            blank = [r for r in _HEMISPHERES if r in cells and not cells[r].sentence.symbols]
            cells = {role: cell for role, cell in cells.items() if role not in blank}
        pair = [
            _angle(scanner, [cells[role] for role in roles if role in cells], cells.get(hemisphere))
            for roles, hemisphere in zip(_PARTS, _HEMISPHERES)
        ]
        point = angular_point(scanner, [*_checked(scanner, pair), *heights], Order.NORTH_FIRST)
    return point._replace(bare=False).located(scanner.span(0, scanner.end), problems.IN_COLUMNS)


def _cells(text: str) -> list[_Cell]:
    """The row is read as one sentence, since a letter in one cell can explain one in another."""
    symbols, tokens = read_sentence(text, 0, len(text))
    cells, first = [], 0
    parts = symbols.split("|")
    for index, match in enumerate(_CELL.finditer(text)):
        if index < len(parts):
            part = parts[index]
            own = part.lstrip(" '").rstrip()  # A spreadsheet's ' may come first.
            start = first + len(part) - len(part.lstrip(" '"))
            cells.append(_Cell(*match.span(), Sentence(own, tokens[start : start + len(own)])))
            first += len(part) + 1
        else:  # An earlier cell was too long to be read to its end.
            cells.append(_Cell(*match.span(), read_sentence(text, *match.span())))
    return cells


def _checked(scanner: Scanner, pair: list[Term]) -> list[Term]:
    """Two letters beat the columns' roles, but one alone cannot turn both columns round."""
    for term, other, axis in zip(pair, pair[::-1], ("Lat", "Lon")):
        if term.axis not in ("", axis) and not other.axis:
            raise scanner.error(syntax.WRONG_LETTER, *term.place)
    return [term._replace(label="") if term.label in ("X", "Y") else term for term in pair]


def _heights(scanner: Scanner, cell: _Cell | None) -> list[Term]:
    if cell is None or _NO_HEIGHT.fullmatch(scanner.text, cell.start, cell.end):
        return []
    height = _length(scanner, cell)
    if height.axis:
        raise _bad(scanner, cell.start, cell.end)
    return [height]


def _length(scanner: Scanner, cell: _Cell) -> Term:
    term = find_length(scanner.text, cell.sentence, 0, len(cell.sentence.symbols))
    if not term:
        raise _bad(scanner, cell.start, cell.end)
    return term


def _angle(scanner: Scanner, cells: Sequence[_Cell], hemisphere: _Cell | None) -> Term:
    if len(cells) > 1:
        term = _from_parts(scanner, cells)
    elif found := find_angle(scanner.text, cells[0].sentence, 0, len(cells[0].sentence.symbols)):
        term = found
    else:
        raise _bad(scanner, cells[0].start, cells[0].end)
    if hemisphere is None:
        return term
    symbols, tokens = hemisphere.sentence
    if symbols in ("+", "-") and term.sign in ("", symbols):
        return term._replace(sign=symbols)
    if symbols.replace("L", "").strip() == "H":
        letter = tokens[symbols.index("H")]
        if term.letter and term.letter.meaning != letter.meaning:
            raise scanner.error(syntax.WRONG_LETTER, hemisphere.start, hemisphere.end)
        return term._replace(letter=letter)
    if symbols or not (term.sign or term.letter):
        raise _bad(scanner, hemisphere.start, hemisphere.end)
    return term


def _from_parts(scanner: Scanner, cells: Sequence[_Cell]) -> Term:
    """Degrees, minutes and seconds. Decimals show that the cells after them are rightly empty."""
    parts: list[Term] = []
    for index, cell in enumerate(cells):
        rest_empty = not any(later.sentence.symbols for later in cells[index:])
        if parts and rest_empty and parts[-1].decimals(scanner.text):
            break
        parts.append(_part(scanner, cell))
    degrees = parts[0]
    sign = degrees.sign
    for index, part in enumerate(parts[1:], 1):
        if part.sign == "-" and sign != "-":
            # Zero degrees cannot hold a sign in a spreadsheet, so it goes on the next part.
            before = [read_angle(scanner, earlier).numeral for earlier in parts[:index]]
            if not all(map(scanner.questions.is_zero, before)):
                raise scanner.error(problems.SIGN_INSIDE, *part.place)
            sign = "-"
    letters = [part.letter for part in parts if part.letter]
    if len({letter.meaning for letter in letters}) > 1:
        raise scanner.error(syntax.WRONG_LETTER, *letters[-1][:2])
    return degrees._replace(
        place=(min(part.place[0] for part in parts), max(part.place[1] for part in parts)),
        numbers=(*(_whole(scanner, part) for part in parts[:-1]), parts[-1].numbers[0]),
        style=Style.MARKS,
        sign=sign,
        letter=letters[0] if letters else None,
    )


def _part(scanner: Scanner, cell: _Cell) -> Term:
    """One number, whichever mark follows it."""
    symbols = _MARKS.sub(lambda mark: "°".rjust(len(mark[0])), cell.sentence.symbols)
    term = find_angle(scanner.text, cell.sentence._replace(symbols=symbols), 0, len(symbols))
    if not term or len(term.numbers) > 1:
        raise _bad(scanner, cell.start, cell.end)
    return term


def _whole(scanner: Scanner, part: Term) -> Span:
    """The place of degrees or minutes, without the .0 that a program may have given them."""
    start, end = part.numbers[0]
    mark = start + part.width(scanner.text)
    if not (mark > start and _DECIMALS.fullmatch(scanner.text, mark, end)):
        return start, end
    decimals = scanner.number(scanner.text[mark + 1 : end], "", mark, end)
    return (start, mark) if scanner.questions.is_zero(decimals.numeral) else (start, end)


def _bad(scanner: Scanner, start: int, end: int) -> Iso6709Error:
    text = scanner.text[start:end].replace(CELL_JOINER, " ").strip()
    if not text:
        return scanner.error(problems.EMPTY_CELL, start, end)
    return scanner.error(problems.BAD_CELL, start, end, text=text)

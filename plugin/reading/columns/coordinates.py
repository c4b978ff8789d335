"""Putting a number together with the columns of its minutes, seconds and hemisphere."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...files.cell_values import SEVERAL_DECIMALS
from ...files.headings import Certainty, Direction, Unit
from ...notation.evidence import weigh
from . import problems
from .candidates import Candidate, Coordinate, Proof
from .contents import Column
from .named_crs import datum_words

# What programs call a column that had no name.
_NO_NAME = re.compile(r"(?i)(?:unnamed|column|field|столбец|cột|\.{3})[ :_]{0,2}\d+")
_HEMISPHERE_NAME = re.compile(r"(?i)hemi|bán cầu|полушари|نیم.?کره")
_MAXIMUM = {"max", "maximum", "макс"}


def chosen_candidate(columns: Sequence[Column]) -> Candidate:
    """The point that ``COORDINATE_COLUMNS`` makes: one coordinate, the other, and any height."""
    letters = [column for column in columns if column.hemisphere_axis]
    numbers = [column for column in columns if column not in letters]
    height = None
    if len(numbers) % 2 and len(numbers) > 1:
        height = next((c for c in numbers if c.heading.direction is Direction.UP), numbers[-1])
        numbers.remove(height)
    if len(numbers) not in (2, 4, 6) or len(letters) > 2:
        raise problems.NOT_ONE_POINT.error(names=", ".join(column.name for column in columns))
    half = len(numbers) // 2
    directions = [column.heading.direction for column in numbers]
    alike = [column for column in numbers if column.heading.direction is directions[0]]
    first = alike if all(directions) and len(alike) == half else numbers[:half]
    pair = [Coordinate(tuple(first)), Coordinate(tuple(c for c in numbers if c not in first))]
    if half > 1 and not all(coordinate.main.size <= 360 for coordinate in pair):
        raise problems.NOT_ONE_POINT.error(names=", ".join(column.name for column in columns))
    for place, letter in enumerate(letters):
        if len(letters) == 1:
            place = int(columns.index(letter) > columns.index(pair[1].main))
        pair[place] = pair[place]._replace(hemisphere=letter)
    if any(c.hemisphere and _contradicts(c.main, c.hemisphere) for c in pair):
        pair = [c._replace(hemisphere=other.hemisphere) for c, other in zip(pair, pair[::-1])]
    return Candidate(Proof.NAMED_COLUMNS, (), 0, None, tuple(pair), height)


def coordinates_in(columns: Sequence[Column]) -> list[Coordinate]:
    """Each column of values, with the minutes, seconds and hemisphere that go with it."""
    found: list[Coordinate] = []
    taken: set[int] = set()
    for column in sorted(columns, key=lambda column: column.heading.unit is not Unit.DEGREES):
        # A latitude that cannot be read is still the latitude, and its rows are told why.
        faulty = column.heading.certainty is Certainty.ANGLE and not column.heading.others
        if column.index in taken or not (column.values or (faulty and not column.hemisphere_axis)):
            continue
        numbers = [column]
        for unit in (Unit.MINUTES, Unit.SECONDS):
            if column.heading.direction and column.size <= 360:
                numbers += _part(numbers, unit, columns)
        taken.update(number.index for number in numbers)
        found.append(Coordinate(tuple(numbers)))
    return _with_hemispheres(sorted(found, key=lambda c: c.main.index), columns)


def _part(numbers: list[Column], unit: Unit, columns: Sequence[Column]) -> list[Column]:
    """The column of minutes or of seconds that follows these, if there is one."""
    if len(numbers) != list(Unit).index(unit):
        return []
    degrees, last = numbers[0], numbers[-1]
    namesakes = [c for c in columns if c.heading.direction is degrees.heading.direction]
    if _has_maximum(degrees, columns):
        namesakes = []
    named = [c for c in namesakes if c.heading.unit is unit and _same_name(c, degrees)]
    following = _following(last, columns)
    named += [
        c
        for c in following
        if c.heading.unit is unit
        and not c.heading.directions
        and all(map(str.isdecimal, c.heading.others))
    ]
    for column in named:
        fits = not last.is_whole if column.is_empty else column.may_fit_sixty
        if fits and last.goes_on_in(column):
            return [column]
    return [
        column
        for column in following
        if (column.headings in ((), degrees.headings) or _NO_NAME.fullmatch(column.name))
        and last.is_whole
        and column.fits_sixty
    ]


def _following(column: Column, columns: Sequence[Column]) -> list[Column]:
    """The next column, if there is one. One that has only marks such as ° is passed over."""
    later = columns[column.index + 1 : column.index + 3]
    return [c for c in later if not (c.is_empty and any(map(str.strip, c.cells)))][:1]


def may_be_cut_short(pair: Sequence[Coordinate], columns: Sequence[Column]) -> bool:
    """Whether these may be only parts of two angles, whose headers we do not understand."""
    if len(pair[0].numbers) != len(pair[1].numbers):
        return True
    used = [column for coordinate in pair for column in coordinate.columns]

    def has_neighbouring_part(coordinate: Coordinate) -> bool:
        first, last = coordinate.main, coordinate.numbers[-1]
        if len(coordinate.numbers) == len(Unit) or first.size > 360 or not first.is_plain:
            return False
        before = [c for c in columns[: first.index][-1:] if c.is_whole and first.fits_sixty]
        after = [c for c in _following(last, columns) if last.is_whole and c.fits_sixty]
        before = [c for c in before if c.heading.direction is first.heading.direction]
        return any(c not in used and not _has_maximum(c, columns) for c in before + after)

    return all(map(has_neighbouring_part, pair))


def _has_maximum(column: Column, columns: Sequence[Column]) -> bool:
    """Beside lat_max, lat_min is a minimum and not the minutes."""
    direction = column.heading.direction
    namesakes = [c for c in columns if direction and c.heading.direction is direction]
    return any(_MAXIMUM.intersection(c.heading.others) for c in namesakes)


def _same_name(one: Column, other: Column) -> bool:
    same_direction = one.heading.direction is other.heading.direction
    return one is not other and same_direction and qualifier(one) == qualifier(other)


def qualifier(column: Column) -> tuple[object, ...]:
    """What tells ``start_lat`` from ``end_lat``, and a latitude in WGS 84 from one in VN-2000."""
    return column.heading.others, datum_words(" ".join(column.headings))


def _with_hemispheres(coordinates: list[Coordinate], columns: Sequence[Column]) -> list[Coordinate]:
    """A lone column of N and S may be a flag or a size, so it must have a name or a partner."""
    letters = [column for column in columns if column.hemisphere_axis]
    partnered = len({letter.hemisphere_axis for letter in letters}) == 2
    shown = [letter for letter in letters if not letter.is_empty]
    # Letters stand either all before their numbers or all after them.
    ends = {coordinate.numbers[-1].index + 1 for coordinate in coordinates}
    after = all(letter.index in ends for letter in shown)
    starts = {c.main.index - 1 for c in coordinates if c.main.decimals >= SEVERAL_DECIMALS}
    after = after and not (len(starts) > 1 and all(letter.index in starts for letter in shown))
    found = []
    for coordinate in coordinates:
        main = coordinate.main
        beside = coordinate.numbers[-1].index + 1 if after else main.index - 1
        fitting = [letter for letter in letters if not _contradicts(main, letter)]
        if not main.named_axis or main.size > 360 or main.heading.negative:
            fitting = [letter for letter in fitting if not letter.is_empty]
        fitting.sort(key=lambda letter: (letter.index != beside, abs(letter.index - main.index)))
        direction = main.heading.direction
        named = [c for c in fitting if direction and c.heading.direction is direction]
        if main.named_axis and main.size <= 360:
            named += [c for c in fitting if c.is_empty or _HEMISPHERE_NAME.search(c.name)]
        placed = [c for c in fitting if partnered and (c.index == beside or main.named_axis)]
        usable = not main.axis and direction is not Direction.UP
        offered = sorted(named + placed, key=lambda letter: letter.is_empty)
        agreeing = (c for c in offered if _agrees_with_signs(main, c))
        letter = next(agreeing, None) if usable else None
        found.append(coordinate._replace(hemisphere=letter))
    return found


def _agrees_with_signs(number: Column, letter: Column) -> bool:
    """Whether each minus stands beside south or west, so that the letters are the number's own."""
    beside = {own for cell, own in zip(number.cells, letter.cells) if cell.lstrip()[:1] == "-"}
    return all(weigh(f"1° {own}").numbers == (-1,) for own in beside if not letter.is_empty)


def _contradicts(number: Column, letter: Column) -> bool:
    return number.named_axis not in (None, letter.hemisphere_axis)

"""Putting a number together with the columns of its minutes, seconds and hemisphere."""

from __future__ import annotations

from collections.abc import Sequence

from ...files.cell_values import SEVERAL_DECIMALS
from ...files.headings import Certainty, Direction, Unit
from . import problems
from .candidates import Candidate, Coordinate, Proof
from .contents import Column
from .named_crs import datum_words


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
            if column.heading.direction and column.size <= 360 and numbers[-1].is_whole:
                numbers += _part(numbers, unit, columns)
        taken.update(number.index for number in numbers)
        found.append(Coordinate(tuple(numbers)))
    return _with_hemispheres(sorted(found, key=lambda c: c.main.index), columns)


def _part(numbers: list[Column], unit: Unit, columns: Sequence[Column]) -> list[Column]:
    """The column of minutes or of seconds that follows these, if there is one."""
    if len(numbers) != list(Unit).index(unit):
        return []
    degrees = numbers[0]
    for column in columns:
        heading = column.heading
        if heading.unit is unit and _same_name(column, degrees) and column.fits_sixty:
            return [column]
    for column in columns[numbers[-1].index + 1 : numbers[-1].index + 2]:
        heading = column.heading
        unnamed = column.headings in ((), degrees.headings)
        only_a_unit = heading.unit is unit and not heading.directions and not heading.others
        if (unnamed or only_a_unit) and column.fits_sixty:
            return [column]
    return []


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
    # Letters stand either all before their numbers or all after them.
    ends = {coordinate.numbers[-1].index + 1 for coordinate in coordinates}
    after = all(letter.index in ends for letter in letters)
    starts = {c.main.index - 1 for c in coordinates if c.main.decimals >= SEVERAL_DECIMALS}
    after = after and not (len(starts) > 1 and all(letter.index in starts for letter in letters))
    found = []
    for coordinate in coordinates:
        main = coordinate.main
        beside = coordinate.numbers[-1].index + 1 if after else main.index - 1
        fitting = [letter for letter in letters if not _contradicts(main, letter)]
        fitting.sort(key=lambda letter: (letter.index != beside, abs(letter.index - main.index)))
        direction = main.heading.direction
        named = [c for c in fitting if direction and c.heading.direction is direction]
        placed = [c for c in fitting if partnered and (c.index == beside or main.named_axis)]
        usable = not (main.axis or main.has_signs) and direction is not Direction.UP
        letter = next(iter(named + placed), None) if usable else None
        found.append(coordinate._replace(hemisphere=letter))
    return found


def _contradicts(number: Column, letter: Column) -> bool:
    return number.named_axis not in (None, letter.hemisphere_axis)

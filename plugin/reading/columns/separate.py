"""Finding the columns that together make one point."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...crs.model import Crs
from ...files.cell_values import GRID_DIGITS, SEVERAL_DECIMALS
from ...files.headings import Certainty, Direction, Unit
from . import problems
from .candidates import Candidate, Coordinate, Proof
from .contents import AXES, Column
from .named_crs import datum_words
from .order import fits_area, sample_pairs

_PARTNERS = ({Direction.NORTH, Direction.EAST}, {Direction.X, Direction.Y})
_LEAST_GRID_NUMBER = 10 ** (GRID_DIGITS - 1)
_LARGEST_GRID_NUMBER = 1e8
_HIGHEST = 12_000
_MOST_COMPARED = 40


def separate_candidates(columns: Sequence[Column], default: Crs) -> list[Candidate]:
    coordinates = _coordinates(columns)
    found = list(_named(coordinates, default))
    found += _lettered(_unused(coordinates, found))
    found += _neighbours(_unused(coordinates, found), len(columns), default)
    if not any(column.headings for column in columns):
        found += _sexagesimal_run(columns)
    return [candidate._replace(height=_height(candidate, columns)) for candidate in found]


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


def is_grid(pair: Sequence[Coordinate], default: Crs) -> bool:
    """Whether the two are lengths on a grid, rather than angles."""
    mains = [coordinate.main for coordinate in pair]
    if any(len(coordinate.numbers) > 1 for coordinate in pair):
        return False
    if any(coordinate.axis for coordinate in pair):
        # Letters go with angles, even packed ones such as 210142N, unless they fit the grid.
        large = min(main.size for main in mains) > _LEAST_GRID_NUMBER
        return large and fits_area(sample_pairs(*mains), default, grid=True)
    if not all(main.is_plain for main in mains):
        return False
    if max(main.size for main in mains) > 360:
        return True
    if any(main.heading.certainty is Certainty.ANGLE for main in mains):
        return False
    # Small numbers may be those of a site's own grid.
    named = all(main.heading.direction for main in mains)
    on_a_grid = default.horizontal is not None and default.ground.projected
    return named and on_a_grid and not fits_area(sample_pairs(*mains), default, grid=False)


def _unused(coordinates: list[Coordinate], candidates: list[Candidate]) -> list[Coordinate]:
    used = {column for candidate in candidates if candidate.proof for column in candidate.columns}
    return [coordinate for coordinate in coordinates if coordinate.main not in used]


def _contradicts(number: Column, letter: Column) -> bool:
    return number.named_axis not in (None, letter.hemisphere_axis)


def _coordinates(columns: Sequence[Column]) -> list[Coordinate]:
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
    return one is not other and same_direction and _qualifier(one) == _qualifier(other)


def _qualifier(column: Column) -> tuple[object, ...]:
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


def _candidate(proof: Proof, merits: tuple[int, ...], *pair: Coordinate) -> Candidate:
    rows = min(coordinate.main.rows_with(coordinate.main.values) for coordinate in pair)
    return Candidate(proof, merits, rows, None, pair)


def _named(coordinates: list[Coordinate], default: Crs) -> Iterator[Candidate]:
    """The pairs with names such as latitude and longitude, or X and Y."""
    named = [c for c in coordinates if c.main.heading.direction not in (None, Direction.UP)]
    pairs = [
        (first, second)
        for place, first in enumerate(named[:_MOST_COMPARED])
        for second in named[place + 1 : _MOST_COMPARED]
        if {first.main.heading.direction, second.main.heading.direction} in _PARTNERS
    ]
    matching = [pair for pair in pairs if _qualifier(pair[0].main) == _qualifier(pair[1].main)]
    matched = {coordinate.main for pair in matching for coordinate in pair}
    for pair in matching + [p for p in pairs if not matched & {p[0].main, p[1].main}]:
        headings = [coordinate.main.heading for coordinate in pair]
        certainty = min(heading.certainty for heading in headings)
        plain_names = not any(heading.others for heading in headings)
        grid = is_grid(pair, default)
        detail = min(_detail(coordinate) for coordinate in pair)
        if certainty is Certainty.ANGLE:
            convincing = plain_names or (pair in matching) or detail > 1
        elif grid:
            large = min(coordinate.main.size for coordinate in pair) >= _LEAST_GRID_NUMBER
            convincing = large or plain_names
        else:
            convincing = detail >= (2 if plain_names else SEVERAL_DECIMALS + 1)
        # With a zone chosen, its grid is surer than angles, whose datum is seldom the zone's.
        in_the_zone = grid and fits_area(sample_pairs(*(c.main for c in pair)), default, grid=True)
        merits = (in_the_zone, certainty, plain_names, not grid, min(detail, SEVERAL_DECIMALS))
        if not all(coordinate.main.values for coordinate in pair):
            yield _candidate(Proof.FAULTY_STRINGS, merits, *pair)
        elif not convincing:
            yield _candidate(Proof.TOO_WEAK, (), *pair)
        elif certainty is Certainty.LETTER and not (plain_names or grid):  # such as accel_x
            yield _candidate(Proof.BARE_COLUMNS, (False, False, detail), *pair)
        else:
            yield _candidate(Proof.NAMED_COLUMNS, merits, *pair)


def _detail(coordinate: Coordinate) -> int:
    """Its decimals, or as many as its form is worth."""
    if coordinate.main.is_marked or len(coordinate.columns) > 1:
        return SEVERAL_DECIMALS + 1
    return coordinate.main.decimals


def _lettered(coordinates: list[Coordinate]) -> Iterator[Candidate]:
    """The pairs that only their hemispheres show to be coordinates."""
    lettered = [
        coordinate
        for coordinate in coordinates
        if coordinate.axis and (coordinate.main.is_marked or coordinate.main.decimals > 1)
    ]
    while len(lettered) > 1:
        first = lettered.pop(0)
        if lettered[0].axis is not first.axis:
            yield _candidate(Proof.LETTERED_COLUMNS, (), first, lettered.pop(0))


def _neighbours(coordinates: list[Coordinate], width: int, default: Crs) -> Iterator[Candidate]:
    """The pairs that only their values suggest, if they stand side by side."""
    for pair in zip(coordinates, coordinates[1:]):
        first, second = (coordinate.main for coordinate in pair)
        if second.index != pair[0].columns[-1].index + 1:
            continue
        if Direction.UP in (first.heading.direction, second.heading.direction):
            continue
        smaller, larger = sorted((first.size, second.size))
        detail = min(map(_detail, pair))
        # A header that does not name them as coordinates speaks against them.
        needed = SEVERAL_DECIMALS + 1 if first.headings or second.headings else SEVERAL_DECIMALS
        if width == 2 and not first.headings:
            needed = 2  # The file has nothing else, and one such line alone would be read.
        if larger <= 180 and detail > 1:
            proof = Proof.BARE_COLUMNS if detail >= needed else Proof.TOO_WEAK
            yield _candidate(proof, (False, first.is_marked and second.is_marked, detail), *pair)
        elif smaller >= _LEAST_GRID_NUMBER and larger < _LARGEST_GRID_NUMBER:
            fits = fits_area(sample_pairs(first, second), default, grid=True)
            proof = Proof.BARE_COLUMNS if fits or detail > 1 else Proof.TOO_WEAK
            yield _candidate(proof, (fits, True, detail), *pair)


def _sexagesimal_run(columns: Sequence[Column]) -> Iterator[Candidate]:
    """In a table with no header, two angles as in ``55 45 21.0 N 37 37 04.0 E``."""
    for start in range(min(len(columns), _MOST_COMPARED)):
        for count in (3, 2):
            first = _angle_at(columns, start, count)
            second = first and _angle_at(columns, start + len(first.columns), count)
            if not first or not second:
                continue
            if {first.axis, second.axis} == set(AXES.values()):
                yield _candidate(Proof.LETTERED_COLUMNS, (count,), first, second)
            elif count == 3 and not (first.axis or second.axis):
                decimals = not (first.numbers[-1].is_whole and second.numbers[-1].is_whole)
                proof = Proof.BARE_COLUMNS if decimals else Proof.TOO_WEAK
                yield _candidate(proof, (False, True, count), first, second)


def _angle_at(columns: Sequence[Column], start: int, count: int) -> Coordinate | None:
    """An angle in this many columns, with any hemisphere before or after them."""
    before = [column for column in columns[start : start + 1] if column.hemisphere_axis]
    end = start + len(before) + count
    numbers = tuple(columns[start + len(before) : end])
    after = [column for column in columns[end : end + 1] if column.hemisphere_axis]
    if len(numbers) < count or numbers[0].size > 180:
        return None
    if not all(c.is_whole for c in numbers[:-1]) or not all(c.fits_sixty for c in numbers[1:]):
        return None
    return Coordinate(numbers, next(iter(before + after), None))


def _height(candidate: Candidate, columns: Sequence[Column]) -> Column | None:
    """The column named for heights, or with no header the number that follows the pair."""
    used = candidate.columns
    numbers = [column for column in columns if column.is_plain and column not in used]
    if not any(column.headings for column in columns):
        following = max(column.index for column in used) + 1
        return next((c for c in numbers if c.index == following and c.size < _HIGHEST), None)
    words = set(used[0].heading.others)
    named = [
        column
        for column in numbers
        if column.heading.direction is Direction.UP and words.issuperset(column.heading.others)
    ]
    # X and Y go with H or Z, and a latitude with an altitude.
    lettered = used[0].heading.certainty is Certainty.LETTER
    named.sort(key=lambda column: (column.heading.certainty is Certainty.LETTER) != lettered)
    return next(iter(named), None)

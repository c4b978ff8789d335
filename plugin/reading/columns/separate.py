"""Finding the columns that together make one point, by their names and their values."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ...crs.model import Crs
from ...files.cell_values import GRID_DIGITS, SEVERAL_DECIMALS
from ...files.headings import Certainty, Direction, heading_of
from .candidates import Candidate, Coordinate, Proof
from .contents import AXES, Column
from .coordinates import coordinates_in, may_be_cut_short, qualifier
from .order import area_box, fits_area, sample_pairs

_PARTNERS = ({Direction.NORTH, Direction.EAST}, {Direction.X, Direction.Y})
_LEAST_GRID_NUMBER = 10 ** (GRID_DIGITS - 1)
_LARGEST_GRID_NUMBER = 1e8
_HIGHEST = 12_000
_MOST_COMPARED = 40
_WORD = re.compile(r"\b(?!col|field|var|unnamed)[^\W\d]{2}")


def separate_candidates(columns: Sequence[Column], default: Crs) -> list[Candidate]:
    coordinates = coordinates_in(columns)
    found = [
        named._replace(proof=Proof.TOO_WEAK)
        if named.proof > Proof.FAULTY_STRINGS and may_be_cut_short(named.coordinates, columns)
        else named
        for named in _named(coordinates, default)
    ]
    found += _lettered(_unused(coordinates, found))
    found += _neighbours(_unused(coordinates, found), len(columns), default)
    if not any(column.headings for column in columns):
        found += _sexagesimal_run(columns)
        return [c._replace(height=_following_height(c, columns)) for c in found]
    upward = [column for column in columns if column.heading.direction is Direction.UP]
    heights = [column for column in upward if column.is_plain or column.is_empty]
    return [candidate._replace(height=_named_height(candidate, heights)) for candidate in found]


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
    matching = [pair for pair in pairs if qualifier(pair[0].main) == qualifier(pair[1].main)]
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
    lettered = coordinate.hemisphere and not coordinate.hemisphere.is_empty
    if coordinate.main.is_marked or len(coordinate.numbers) > 1 or lettered:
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
            convincing = detail >= needed and not _are_measurements(first, second, default)
            proof = Proof.BARE_COLUMNS if convincing else Proof.TOO_WEAK
            yield _candidate(proof, (False, first.is_marked and second.is_marked, detail), *pair)
        elif smaller >= _LEAST_GRID_NUMBER and larger < _LARGEST_GRID_NUMBER:
            fits = fits_area(sample_pairs(first, second), default, grid=True)
            proof = Proof.BARE_COLUMNS if fits or detail > 1 else Proof.TOO_WEAK
            yield _candidate(proof, (fits, True, detail), *pair)


def _are_measurements(first: Column, second: Column, default: Crs) -> bool:
    """Whether two columns are named for something else, and only their decimals speak for them."""
    if not all(_WORD.search(" ".join(column.heading.others)) for column in (first, second)):
        return False
    if first.is_marked or max(first.size, second.size) > 90:
        return False
    has_own_area = area_box(default, grid=False) is not None
    return not (has_own_area and fits_area(sample_pairs(first, second), default, grid=False))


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


def _following_height(candidate: Candidate, columns: Sequence[Column]) -> Column | None:
    """In a table with no header, the number that follows the pair, perhaps after a label as Z."""
    following = max(column.index for column in candidate.columns) + 1
    found = [column for column in columns[following : following + 2] if not _is_label(column)][:1]
    return next((column for column in found if column.is_plain and column.size < _HIGHEST), None)


def _is_label(column: Column) -> bool:
    """Whether every row has the same word for a height in it."""
    words = {cell.strip() for cell in column.cells} - {""}
    if len(words) != 1 or column.values:
        return False
    heading = heading_of(words.pop())
    return heading.direction is Direction.UP and not heading.others


def _named_height(candidate: Candidate, heights: Sequence[Column]) -> Column | None:
    """The column named for the heights of this pair, and not for those of trees or of walls."""
    used = candidate.columns
    words = set(used[0].heading.others)
    named = [c for c in heights if c not in used and words.issuperset(c.heading.others)]
    # X and Y go with H or Z, and a latitude with an altitude.
    lettered = used[0].heading.certainty is Certainty.LETTER
    named.sort(key=lambda column: (column.heading.certainty is Certainty.LETTER) != lettered)
    return min(named, key=lambda column: column.is_empty, default=None)

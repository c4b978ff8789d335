"""What the header and the first cells of one column show."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from statistics import median_high

from ...files import Table, cell_patterns
from ...files.cell_values import is_precise
from ...files.headings import Certainty, Direction, Heading, heading_of, words_of
from ...files.samples import cell_at
from ...notation.arrangement import ColumnRole
from ...notation.digit_tables import shape_of
from ...notation.evidence import Content, Evidence, Strength, weigh

AXES: dict[Direction | None, ColumnRole] = {
    Direction.NORTH: ColumnRole.NORTH,
    Direction.EAST: ColumnRole.EAST,
}

MOST_FOR_ORDER = 100
_MOST_WEIGHED = 30
_LONGEST_HEMISPHERE = 12
_DIGIT = re.compile(r"\d")
_FRACTION = re.compile(r"\d[.,٫/](\d+)\D*$")
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,20})?")
_TRIALS = 3
_NORTH_OR_SOUTH = re.compile(r"\b(?:n ?s|north south|bac nam|с ю)$")
_EAST_OR_WEST = re.compile(r"\b(?:e ?w|w e|east west|dong tay|в з)$")
_HEMISPHERE = re.compile(r"\bhem(?:i|is|isphere)?\b|ban cau|полушари|نیم ?کره")
_SIDE = re.compile(r"\b(?:ref|dir|direction|huong)$")


class Column:
    """``headings`` are the texts over it, from the top down."""

    def __init__(
        self, index: int, name: str, headings: tuple[str, ...], cells: Sequence[str]
    ) -> None:
        self.index, self.name, self.headings, self.cells = index, name, headings, cells
        self._filled = [cell for cell in cells if not cell_patterns.is_placeholder(cell[:50])]

    @cached_property
    def heading(self) -> Heading:
        """What all its headings say. The lowest has the last word on the direction."""
        whole = heading_of(" ".join(self.headings))
        own = heading_of(self.headings[-1]) if self.headings else whole
        if own.direction is Direction.UP:
            return own
        if own.direction and whole.direction is None:
            return own._replace(others=whole.others, position=whole.position)
        return whole._replace(unit=own.unit)

    @property
    def named_axis(self) -> ColumnRole | None:
        """North or east, if its name says so by more than one letter."""
        sure = self.heading.certainty > Certainty.LETTER
        return AXES.get(self.heading.direction) if sure else None

    @cached_property
    def _weighed(self) -> list[tuple[str, Evidence]]:
        """Some cells from all over the sample. One without a digit can hold no coordinate."""
        return [(cell, weigh_quickly(cell)) for cell in spread(self._with_digits, _MOST_WEIGHED)]

    @cached_property
    def _with_digits(self) -> list[str]:
        return list(filter(_DIGIT.search, self._filled))

    def evidence(self, *kinds: Content) -> list[Evidence]:
        return [evidence for _, evidence in self._weighed if evidence.content in kinds]

    def mostly(self, pattern: re.Pattern[str]) -> bool:
        fitting = sum(bool(pattern.fullmatch(cell.strip())) for cell, _ in self._weighed)
        return 2 * fitting > len(self._weighed)

    def rows_with(self, found: Sequence[Evidence]) -> float:
        """How many rows of the sample these weighed cells stand for."""
        return len(self._with_digits) * len(found) / max(len(self._weighed), 1)

    @cached_property
    def values(self) -> list[Evidence]:
        """Its single numbers and angles, if that is what it mostly holds."""
        found = [value for value in self.evidence(Content.NUMBER, Content.ANGLE) if value.numbers]
        return found if 2 * len(found) >= len(self._weighed) else []

    @cached_property
    def numbers(self) -> list[float]:
        """The value in each of some rows, which are the same for every column, or else NaN."""
        found = map(weigh_quickly, spread(self.cells, MOST_FOR_ORDER))
        single = (Content.NUMBER, Content.ANGLE)
        return [value.numbers[0] if value.content in single else math.nan for value in found]

    @cached_property
    def size(self) -> float:
        """The usual size of its values."""
        return median_high([abs(value.numbers[0]) for value in self.values] or [0.0])

    @cached_property
    def decimals(self) -> int:
        """How many its values usually have."""
        found = [_FRACTION.search(cell) for cell, _ in self._weighed]
        return median_high([len(match[1]) if match else 0 for match in found] or [0])

    @cached_property
    def is_plain(self) -> bool:
        """Whether it holds numbers, and no angles with marks."""
        return 2 * len(self.evidence(Content.NUMBER)) >= len(self.values) > 0

    @cached_property
    def is_whole(self) -> bool:
        """Whether it could hold the degrees or minutes of an angle that goes on elsewhere."""
        return bool(self.values) and all(
            value.numbers[0] == round(value.numbers[0]) for value in self.values
        )

    def goes_on_in(self, part: Column) -> bool:
        """Whether most of its numbers are whole, or else have nothing beside them in ``part``."""
        rows = [row for row in zip(self.numbers, part.numbers) if math.isfinite(row[0])]
        fitting = sum(number.is_integer() or math.isnan(rest) for number, rest in rows)
        return 3 * fitting >= 2 * len(rows) > 0

    @property
    def filled(self) -> int:
        """How many rows of the sample have a value."""
        return len(self._filled)

    @property
    def share(self) -> float:
        """The part of the sample's rows that have a value."""
        return self.filled / max(len(self.cells), 1)

    @property
    def is_empty(self) -> bool:
        """Whether it has no value in the sample. Marks such as ° are none."""
        return not self._filled

    @cached_property
    def is_marked(self) -> bool:
        """Whether it plainly holds angles, such as 21°01'42" or N21-01-42, and not codes."""
        marked = [
            cell
            for cell, evidence in self._weighed
            if evidence.content is Content.ANGLE and evidence.strength and is_precise(cell)
        ]
        return bool(self.values) and 2 * len(marked) >= len(self.values)

    @cached_property
    def fits_sixty(self) -> bool:
        fitting = sum(0 <= value.numbers[0] <= 60 for value in self.values)
        return 4 * fitting >= 3 * len(self.values) > 0

    @property
    def may_fit_sixty(self) -> bool:
        """Enough for a column that is named as minutes. Its faulty rows are then rejected."""
        return any(abs(value.numbers[0]) <= 60 for value in self.values)

    @property
    def has_signs(self) -> bool:
        return any(value.numbers[0] < 0 for value in self.values)

    @cached_property
    def axis(self) -> ColumnRole | None:
        """North or east, by the letters that its values have."""
        return _agreed([value.axis for value in self.values])

    @cached_property
    def hemisphere_axis(self) -> ColumnRole | None:
        """North or east, if it holds nothing but hemispheres, or is empty and named for them."""
        if self.is_empty:
            return _axis_of_hemispheres(self.name)
        cells = spread(self._filled, _MOST_WEIGHED)
        if 2 * len(self._with_digits) >= len(self._filled):
            return None
        if len(set(cells)) > 6 or any(len(cell.strip()) > _LONGEST_HEMISPHERE for cell in cells):
            return None
        found = {cell: weigh(cell) for cell in set(cells)}
        return _agreed(
            [found[c].axis if found[c].content is Content.HEMISPHERE else None for c in cells]
        )


def _axis_of_hemispheres(name: str) -> ColumnRole | None:
    """For a name such as N/S, lat_ref or hemisphere. The second of that name is the longitude's."""
    words = " ".join(words_of(name))
    if _NORTH_OR_SOUTH.search(words):
        return ColumnRole.NORTH
    if _EAST_OR_WEST.search(words):
        return ColumnRole.EAST
    heading = heading_of(name)
    if heading.certainty is Certainty.ANGLE:
        named = _HEMISPHERE.search(words) or _SIDE.search(words)
        return AXES.get(heading.direction) if named else None
    if _HEMISPHERE.search(words):
        return ColumnRole.EAST if words.endswith("2") else ColumnRole.NORTH
    return None


def columns_in(table: Table) -> list[Column]:
    rows = list(table.sample())
    return [
        Column(index, name, headings, [cell_at(row, index) for row in rows])
        for index, (name, headings) in enumerate(zip(table.names, table.headings))
    ]


def weigh_quickly(cell: str) -> Evidence:
    """The commonest cells need none of the grammar."""
    if _PLAIN_NUMBER.fullmatch(cell):
        return Evidence(Content.NUMBER, numbers=(float(cell),))
    return weigh(cell)


def spread(cells: Sequence[str], most: int) -> Sequence[str]:
    return cells[:: len(cells) // most + 1] if len(cells) > most else cells


def _agreed(axes: list[ColumnRole | None]) -> ColumnRole | None:
    counts = Counter(filter(None, axes))
    return next((axis for axis, count in counts.items() if 2 * count > len(axes)), None)


class PointTest:
    """Whether a text is like a point. To be quick, it goes by the first few texts of each shape."""

    def __init__(self) -> None:
        self._sure: set[bytes] = set()
        self._failures: Counter[bytes] = Counter()

    def __call__(self, text: str) -> bool:
        shape = shape_of(text)
        if shape in self._sure or self._failures[shape] >= _TRIALS:
            return shape in self._sure
        if len(self._sure) + len(self._failures) > 10_000:
            self._sure, self._failures = set(), Counter()
        evidence = weigh(text)
        # Such as 456;588590, which is what commas cut out of two numbers with decimal commas.
        labelled = evidence.ordered or evidence.xy
        fragment = evidence.strength is Strength.WEAK and not labelled and "." not in text
        if evidence.is_point and evidence.strength > Strength.NONE and not fragment:
            self._sure.add(shape)
        elif evidence.content is not Content.FAULTY:
            self._failures[shape] += 1
        return shape in self._sure

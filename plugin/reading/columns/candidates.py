"""The columns that might hold a table's points, and how good the evidence for each is."""

from __future__ import annotations

import re
from enum import IntEnum
from typing import NamedTuple

from ...files import cell_patterns
from ...files.headings import Certainty
from ...notation.arrangement import ColumnRole
from ...notation.evidence import Content, Evidence, Strength
from .contents import Column

_PADDED = re.compile(r"[-+]\d{2}[-+]\d{3}")
_UNPADDED = re.compile(r"[-+]\d+[.,]\d+(?:[ ,]{0,2}[-+]\d+[.,]\d+)(?:[ ,]{0,2}[-+][\d.,]+)?")
_ONE_DIGIT_EACH = re.compile(r"[-+]\d[.,]\d+[ ,]{0,2}[-+]\d[.,]\d+")
_DEVIATION = re.compile(r"(?i)\btol|offset|delta|deviation|error|dung sai|sai số|допуск|отклонени")
_REMARK = re.compile(r"(?i)remark|comment|\bnotes?\b|ghi chú|примечани|комментари|توضیح|ملاحظات")


class Proof(IntEnum):
    """From the worst evidence to the best."""

    TOO_WEAK = 0  # The user is asked.
    SHORT_STRINGS = 1  # +21.5 +105.5, which is read only if there is nothing else
    FAULTY_STRINGS = 2  # or a name alone. Reading them tells what is wrong with each.
    COARSE_STRINGS = 3  # N21E105, which may be the code of a tile
    BARE_COLUMNS = 4  # neighbours with several decimals or degree marks, and no name
    PADDED_STRINGS = 5  # +21+105
    BARE_PAIRS = 6  # 21.0285, 105.8542 in one cell, and no name
    LETTERED_COLUMNS = 7
    NAMED_COARSE_STRINGS = 8
    NAMED_COLUMNS = 9
    STRINGS = 10


class Coordinate(NamedTuple):
    """The columns of one coordinate."""

    numbers: tuple[Column, ...]  # the number, or the degrees and then any minutes and seconds
    hemisphere: Column | None = None

    @property
    def main(self) -> Column:
        return self.numbers[0]

    @property
    def columns(self) -> tuple[Column, ...]:
        return (*self.numbers, self.hemisphere) if self.hemisphere else self.numbers

    @property
    def axis(self) -> ColumnRole | None:
        """North or east, by the letters in its cells."""
        if self.hemisphere and not self.hemisphere.is_empty:
            return self.hemisphere.hemisphere_axis
        return self.main.axis


class Candidate(NamedTuple):
    """A column of strings, or else two coordinates in the table's order and any height."""

    proof: Proof
    merits: tuple[int, ...]  # which tell apart candidates of one proof
    rows: float  # of the sample, that have a point
    strings: Column | None = None
    coordinates: tuple[Coordinate, ...] = ()
    height: Column | None = None

    @property
    def is_iso_column(self) -> bool:
        """Whether its filled cells are mostly ISO strings, however many others are empty."""
        column = self.strings
        if column is None or self.proof is not Proof.STRINGS or _REMARK.search(column.name):
            return False
        return 2 * column.rows_with(column.evidence(Content.ISO, Content.FAULTY)) > column.filled

    @property
    def columns(self) -> list[Column]:
        found = [column for coordinate in self.coordinates for column in coordinate.columns]
        return [column for column in (self.strings, *found) if column]

    @property
    def names(self) -> str:
        return ", ".join(column.name for column in self.columns)


def ranked(candidates: list[Candidate]) -> list[Candidate]:
    """The best first. A remark that has a string now and then does not beat a full column."""
    candidates = [_beside_named_angles(candidate, candidates) for candidate in candidates]
    fullest = max((c.rows for c in candidates if c.proof >= Proof.BARE_PAIRS), default=0)

    def rank(candidate: Candidate) -> tuple[object, ...]:
        full = candidate.proof >= Proof.BARE_PAIRS and 3 * candidate.rows >= fullest
        # Among columns of ISO strings, a full one still comes before a sparse one.
        is_iso = candidate.is_iso_column
        merits = candidate.merits if candidate.proof else ()
        return (
            full or is_iso,
            candidate.proof,
            is_iso and full,
            is_iso,
            merits,
            round(candidate.rows),
        )

    return sorted(candidates, key=rank, reverse=True)


def _beside_named_angles(candidate: Candidate, candidates: list[Candidate]) -> Candidate:
    """Everyday points, such as those of the nearest port, yield to a latitude and a longitude."""
    column = candidate.strings
    if column is None or candidate.proof is not Proof.STRINGS:
        return candidate
    if 2 * len(column.evidence(Content.ISO)) >= len(column.evidence(Content.EVERYDAY)):
        return candidate
    for other in candidates:
        headings = [coordinate.main.heading for coordinate in other.coordinates]
        angles = all(heading.certainty is Certainty.ANGLE for heading in headings)
        # A position is likelier to be the row's own than capital_lat is.
        own = not (_is_named(column) and any(heading.others for heading in headings))
        if other.proof is Proof.NAMED_COLUMNS and angles and own:
            return candidate._replace(proof=Proof.NAMED_COARSE_STRINGS)
    return candidate


def _has_usual_name(column: Column) -> bool:
    return bool(column.headings) and cell_patterns.names_points(column.headings[-1])


def _is_named(column: Column) -> bool:
    heading = column.heading
    return _has_usual_name(column) or heading.position or len(heading.directions) == 2


def string_candidate(column: Column, *, alone: bool) -> Candidate | None:
    """``alone`` says that there is no other column, so that this one must be meant."""
    usual_name, named = _has_usual_name(column), _is_named(column)
    points = column.evidence(Content.ISO, Content.EVERYDAY)
    strong = [point for point in points if point.strength is Strength.STRONG or point.xy]
    weak = [point for point in points if point.strength is Strength.WEAK and not point.xy]
    faulty = [cell for cell in column.evidence(Content.FAULTY) if cell.strength]
    iso = sum(point.content is Content.ISO for point in strong or weak)
    if points and not named and _are_tolerances(column, points):
        proof = Proof.TOO_WEAK
    elif strong:
        self_evident = 2 * sum(point.ordered for point in strong) >= len(strong)
        proof = Proof.STRINGS if named or self_evident else Proof.BARE_PAIRS
    elif weak and named:
        proof = Proof.NAMED_COARSE_STRINGS
    elif weak and column.mostly(_PADDED):
        proof = Proof.PADDED_STRINGS
    elif weak:
        proof = Proof.COARSE_STRINGS if iso or alone else Proof.TOO_WEAK
    elif points and (alone or named) and column.mostly(_UNPADDED):
        proof = Proof.COARSE_STRINGS
    elif faulty or (points and named) or (usual_name and not column.values):
        proof = Proof.FAULTY_STRINGS
    elif points and column.mostly(_UNPADDED):
        proof = Proof.SHORT_STRINGS
    elif points:
        proof = Proof.TOO_WEAK
    else:
        return None
    # An export calls its own strings iso6709, and renames older ones to iso6709_2.
    ours = ("6709" in "".join(column.headings)) + (column.name == "iso6709")
    merits = (ours, named, 2 * iso >= len(strong or weak))
    return Candidate(proof, merits, column.rows_with(strong + weak + faulty), column)


def _are_tolerances(column: Column, points: list[Evidence]) -> bool:
    """Whether its signed pairs are like ``+0.5 -0.1``, or are named for something of the kind."""
    strong = any(point.strength is Strength.STRONG for point in points)
    if not strong and _DEVIATION.search(column.name):
        return column.mostly(_UNPADDED)
    below_one = all(abs(number) < 1 for point in points for number in point.numbers)
    return column.mostly(_ONE_DIGIT_EACH) and (below_one or not strong)

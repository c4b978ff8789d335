"""What every kind of table has in common."""

from __future__ import annotations

import re
import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from itertools import zip_longest
from types import MappingProxyType
from typing import Any, NamedTuple

from ..notation.messages import Iso6709Error, Message
from . import problems

MAX_CELL = 4 << 20
MAX_LINE = 4 * MAX_CELL
MAX_COLUMNS = 2000
BATCH_ROWS = 2000
SAMPLE_ROWS = 200

Row = list[Any]
IsPoint = Callable[[str], bool]
Cancelled = Callable[[], bool]

_MOST_COMMAS = 8
_MANY_MARKS = re.compile(r"([^\w\x00-\x7f]{128})")


class TableOptions(NamedTuple):
    """The user's choices. An empty one is detected."""

    columns: str = ""
    encoding: str = ""
    delimiter: str = ""
    sheet: str = ""
    coordinate_columns: str = ""
    order: str = ""


class Block(Sequence[Row]):
    """Rows of one width, held by column.

    A list for each row would cost more than all else in a large import, since Python's garbage
    collector then keeps searching the whole of QGIS's heap.
    """

    def __init__(self, columns: Sequence[Sequence[Any]]) -> None:
        self.columns = columns

    def __len__(self) -> int:
        return len(self.columns[0]) if self.columns else 0

    def __iter__(self) -> Iterator[Row]:
        return map(list, zip(*self.columns))

    def __getitem__(self, index: Any) -> Any:
        cells = [column[index] for column in self.columns]
        return Block(cells) if isinstance(index, slice) else cells


def columns_of(rows: Sequence[Row]) -> Sequence[Sequence[Any]]:
    """A short row gives ``None``."""
    return rows.columns if isinstance(rows, Block) else list(zip_longest(*rows))


def widths_of(rows: Sequence[Row]) -> set[int]:
    return {len(rows.columns)} if isinstance(rows, Block) else set(map(len, rows))


class Batch(NamedTuple):
    """Some rows, the lines on which they start, and why some of them must be rejected.

    ``texts`` has, by column, the lines on which a cell is text though it looks like a number.
    """

    lines: Sequence[int]
    rows: Sequence[Row]
    problems: dict[int, Message]
    progress: float
    texts: Mapping[int, set[int]] = MappingProxyType({})
    continued: Sequence[bool] = ()  # whether each row is of the same feature as the one before


class Table(ABC):
    """Rows that can be read again and again. No file stays open between two readings."""

    point_columns: tuple[int, ...] = ()  # empty until ``use``, unless the format says which
    joined = False  # whether they together make one point, rather than each holding strings
    tuples = False  # whether a string may be the plain numbers of an XML tuple
    titles: Sequence[str] = ()  # the lines of text above and between the rows
    stated_crs = ""  # the file's own words for a CRS or datum that it states for all its rows
    text_columns: Collection[int] = ()  # that the format says are text
    encoding = ""
    delimiter = ""
    sheets: tuple[str, ...] = ()
    sheet = ""

    def __init__(self) -> None:
        self.names: list[str] = []
        # The first whole reading adds to these, as only it sees every line.
        self.notes: list[Message] = []

    @abstractmethod
    def batches(self) -> Iterator[Batch]:
        """The rows of data, from the first."""

    @property
    def headings(self) -> Sequence[tuple[str, ...]]:
        """The texts over each column, from the top down. A column that has no name has none."""
        return [(name,) for name in self.names]

    def sample(self) -> Sequence[Row]:
        """The first rows of data."""
        return next((batch.rows[:SAMPLE_ROWS] for batch in self.batches() if batch.rows), [])

    def use(self, columns: tuple[int, ...], *, joined: bool) -> None:
        """Learn where the points are, so as to tell rows from remarks and see shifted cells."""
        self.point_columns, self.joined = columns, joined

    def note(self, message: Message) -> None:
        """Keep the first note of each kind."""
        if all(note.kind != message.kind for note in self.notes):
            self.notes.append(message)


def unique_names(names: Iterable[str], reserved: Iterable[str] = ()) -> list[str]:
    """Names that differ in more than case from each other and from ``reserved``.

    A blank becomes ``field_3``, by its place, and a repeat ``name_2``. No other name changes.
    """
    given = [name.strip() for name in names]
    used = {name.casefold() for name in reserved}
    spoken_for = {name.casefold() for name in given}
    counts: dict[str, int] = {}
    unique = []
    for place, original in enumerate(given, 1):
        name = stem = original or f"field_{place}"
        while name.casefold() in used or (name != original and name.casefold() in spoken_for):
            count = counts[stem.casefold()] = counts.get(stem.casefold(), 1) + 1
            name = f"{stem}_{count}"
        used.add(name.casefold())
        unique.append(name)
    return unique


def find_name(wanted: str, names: Sequence[str]) -> int | None:
    """The index of a name, in any case, or else of a number counted from 1."""
    wanted = composed(wanted).strip().casefold()
    for index, name in enumerate(names):
        if composed(name).strip().casefold() == wanted:
            return index
    if re.fullmatch("[0-9]{1,9}", wanted) and 0 < int(wanted) <= len(names):
        return int(wanted) - 1
    return None


def find_columns(
    wanted: str, names: Sequence[str], headings: Sequence[tuple[str, ...]] = ()
) -> tuple[int, ...]:
    """The indexes that a list of names or numbers stands for. A name may have commas in it."""
    full_names = [" ".join(texts) for texts in headings]
    pieces = re.split("([,;])", wanted)
    found = []
    start = 0
    while start < len(pieces):
        for end in range(min(len(pieces), start + 2 * _MOST_COMMAS + 1), start, -2):
            name = "".join(pieces[start:end])
            index = find_name(name, names)
            index = find_name(name, full_names) if index is None and name.strip() else index
            if index is not None:
                found.append(index)
                break
        else:
            if name.strip():
                raise problems.UNKNOWN_COLUMN.error(name=name.strip(), names=", ".join(names))
        start = end + 1
    if not found:
        raise problems.UNKNOWN_COLUMN.error(name=wanted.strip(), names=", ".join(names))
    return tuple(dict.fromkeys(found))


def composed(text: str) -> str:
    """The text as NFC. Sorting a run of marks takes quadratic time, so absurd runs go in pieces."""
    if unicodedata.is_normalized("NFC", text):
        return text
    return "".join(unicodedata.normalize("NFC", part) for part in _MANY_MARKS.split(text))


def too_long(line: int) -> Iso6709Error:
    return problems.TOO_LONG.error(line=line, limit=MAX_CELL >> 20)


def too_wide() -> Iso6709Error:
    return problems.TOO_MANY_COLUMNS.error(limit=MAX_COLUMNS)


def stop_if(cancelled: Cancelled) -> None:
    if cancelled():
        raise problems.CANCELLED.error()

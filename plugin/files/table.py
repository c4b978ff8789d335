"""What every kind of table has in common."""

from __future__ import annotations

import re
import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import zip_longest
from typing import Any, NamedTuple

from ..notation.messages import Iso6709Error, Message
from . import problems

MAX_CELL = 4 << 20
MAX_LINE = 4 * MAX_CELL
MAX_COLUMNS = 2000
BATCH_ROWS = 2000

Row = list[Any]
IsPoint = Callable[[str], bool]
Cancelled = Callable[[], bool]

_MANY_MARKS = re.compile(r"([^\w\x00-\x7f]{128})")


class TableOptions(NamedTuple):
    """The user's choices. An empty one is detected."""

    columns: str = ""
    encoding: str = ""
    delimiter: str = ""
    sheet: str = ""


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
    """Some rows, the lines on which they start, and why some of them must be rejected."""

    lines: Sequence[int]
    rows: Sequence[Row]
    problems: dict[int, Message]
    progress: float


class Table(ABC):
    """Rows that can be read again and again. No file stays open between two readings."""

    point_columns: tuple[int, ...] = ()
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


def find_columns(wanted: str, names: Sequence[str]) -> tuple[int, ...]:
    """The indexes that ``COLUMNS`` stands for."""
    whole = find_name(wanted, names)
    if whole is not None:
        return (whole,)
    found = []
    for part in [part for part in re.split("[,;]", wanted) if part.strip()] or [wanted]:
        index = find_name(part, names)
        if index is None:
            raise problems.UNKNOWN_COLUMN.error(name=part.strip(), names=", ".join(names))
        found.append(index)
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

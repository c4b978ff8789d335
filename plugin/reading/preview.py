"""The strings in a file's table, and a preview of what importing them would give."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem

from ..crs import WGS_84
from ..crs.definitions import from_code
from ..crs.transformer import Transformer
from ..files import Batch, Table, TableOptions, columns_of, open_table
from ..files.xml.reading import XmlTable
from ..host.tally import Tally
from ..notation.arrangement import Arrangement
from ..notation.messages import Message
from ..notation.parse import is_point
from ..register.lookup import Register, to_dated_crs
from .placing import Placer
from .reader import Reader, diagnose

PREVIEW_ROWS = 100


class PreviewRow(NamedTuple):
    """``problem`` rejects the row. Otherwise ``places`` has each of its points in WGS 84."""

    line: int
    cells: list[str]
    problem: Message | None
    places: list[tuple[float, float]]
    notes: list[Message]


class Preview(NamedTuple):
    table: Table
    rows: list[PreviewRow]


def arrangement_of(table: Table) -> Arrangement:
    return Arrangement(tuples=isinstance(table, XmlTable))


def strings_of(table: Table, batch: Batch) -> tuple[Sequence[int], list[int], list[str]]:
    """For each string: the index of its row, its column if there are several, and its text.

    Beside a filled cell an empty one is no string. A row with a problem gives one, left empty.
    """
    rows, (first, *others) = batch.rows, table.point_columns
    if not others:
        texts = list(columns_of(rows)[first]) if rows else []
        if not all(texts):
            texts = [text or "" for text in texts]
        for index in batch.problems:
            texts[index] = ""
        return range(len(rows)), [], texts
    found: list[tuple[int, int, str]] = []
    for index, row in enumerate(rows):
        cells = [(index, c, row[c]) for c in table.point_columns if c < len(row) and row[c]]
        filled = [cell for cell in cells if cell[2].strip() and index not in batch.problems]
        found += filled or [(index, first, "")]
    return [f[0] for f in found], [f[1] for f in found], [f[2] for f in found]


def preview(
    register: Register,
    transformer: Transformer,
    path: str,
    options: TableOptions,
    default_crs: QgsCoordinateReferenceSystem | str,
    strict: bool,
    cancelled: Callable[[], bool],
) -> Preview:
    """Raises ``Iso6709Error``."""
    table = open_table(path, options, is_point, cancelled)
    batch = next((batch for batch in table.batches() if batch.rows), Batch([], [], {}, 1))
    problems = {i: problem for i, problem in batch.problems.items() if i < PREVIEW_ROWS}
    batch = batch._replace(rows=batch.rows[:PREVIEW_ROWS], problems=problems)
    owners, _, texts = strings_of(table, batch)
    default = to_dated_crs(default_crs, register).crs
    reader = Reader(register, default, strict=strict, arrangement=arrangement_of(table))
    placer = Placer(reader, transformer, Tally(), from_code(WGS_84), details=True)
    placed = placer.place(texts)
    for index, failure in placed.failures.items():
        problems.setdefault(owners[index], diagnose(texts[index], failure))
    rows = [
        PreviewRow(line, [cell or "" for cell in cells], problems.get(index), [], [])
        for index, (line, cells) in enumerate(zip(batch.lines, batch.rows))
    ]
    for index, x, y, detail in zip(placed.rows, placed.xs, placed.ys, placed.details):
        rows[owners[index]].places.append((x, y))
        rows[owners[index]].notes.extend(detail.notes)
    return Preview(table, rows)

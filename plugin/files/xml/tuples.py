"""Features with tuples as a table."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain
from pathlib import Path

from ..records.datums import note_statements, statement, states_datum
from ..spool import composed_block
from ..table import (
    BATCH_ROWS,
    MAX_CELL,
    MAX_COLUMNS,
    Batch,
    Cancelled,
    Table,
    composed,
    too_wide,
    unique_names,
)
from .features import Entries, Features
from .parsing import Document


class TupleTable(Table):
    """A row for each tuple, and one to be rejected for each feature that has none."""

    tuples = True

    def __init__(self, path: Path, encoding: str, cancelled: Cancelled) -> None:
        super().__init__()
        found = self._found = Features(Document(path, encoding, cancelled))
        keys = (keys for name, keys in found.keys.items() if name in found.features)
        self._keys = list(dict.fromkeys(chain.from_iterable(keys)))
        if len(self._keys) >= MAX_COLUMNS:
            raise too_wide()
        # Children come first in the choice of names, so that what we write keeps its own.
        ranked = sorted(self._keys, key=lambda key: key.startswith("@"))
        given = [key[1:] if key.startswith(("@", "/")) else key for key in ranked]
        *names, point = unique_names([*map(composed, given), "position"])
        name_of = dict(zip(ranked, names))
        self.names = [*(name_of[key] for key in self._keys), point]
        self.point_columns = (len(self._keys),)
        if found.lacks_srs:
            stating = [index for index, name in enumerate(self.names) if states_datum(name)]
            rows = (row for batch in self.batches() for row in batch.rows) if stating else ()
            found_texts = (statement(self.names[i], row[i]) for row in rows for i in stating)
            note_statements(self, found_texts)

    @property
    def has_tuples(self) -> bool:
        return bool(self._found.features)

    def batches(self) -> Iterator[Batch]:
        pages = self._found.pages
        lines: list[int] = []
        columns: list[list[str]] = [[] for _ in self.names]
        continued: list[bool] = []
        size = 0
        for done, page in enumerate(pages, 1):
            continued += self._extend(lines, columns, Entries(*self._found.spool.get(page)))
            size += page.size
            if len(lines) >= BATCH_ROWS or size > MAX_CELL or done == len(pages):
                # A last few rows go with the batch before them.
                for start in range(0, len(lines), 2 * BATCH_ROWS):
                    some = slice(start, start + 2 * BATCH_ROWS)
                    block = composed_block([column[some] for column in columns])
                    yield Batch(
                        lines[some], block, {}, done / len(pages), continued=continued[some]
                    )
                lines, continued, columns, size = [], [], [[] for _ in self.names], 0

    def _extend(self, lines: list[int], columns: list[list[str]], entries: Entries) -> list[bool]:
        """Add a row for each point of those entries that have proved to give rows.

        Says of each row whether it is a later point of its entry.
        """
        owners = [index for index, count in enumerate(entries.point_counts) for _ in range(count)]
        kept = [row for row, i in enumerate(owners) if entries.names[i] in self._found.givers]
        lines += [entries.lines[row] for row in kept]
        columns[-1] += [entries.points[row] for row in kept]
        for key, column in zip(self._keys, columns):
            cells = entries.fields.get(key)
            column.extend([cells[owners[row]] for row in kept] if cells else [""] * len(kept))
        return [row > 0 and owners[row] == owners[row - 1] for row in kept]

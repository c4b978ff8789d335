"""A file's table as something to import."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import QgsField

from ..compat import make_field, to_qt
from ..files import Table, Types
from ..tables import holds_tuples, strings_of
from .reading import SURVEY_SHARE, Rows, Strings
from .run import Run


class TableStrings(Strings):
    must_yield = True
    reserved = ("fid",)  # A GeoPackage would take it as the key, and refuse text or repeats.

    def __init__(self, run: Run, table: Table) -> None:
        self._run, self._table = run, table
        self._types = Types(table)
        self.tuples = holds_tuples(table)

    def texts(self) -> Iterator[Sequence[str]]:
        for batch in self._table.batches():
            self._types.add(batch)
            yield strings_of(self._table, batch)[2]
            self._run.advance(SURVEY_SHARE * batch.progress)
        for note in self._table.notes:
            self._run.tally.note(note, 0)

    def fields(self, *, rejected: bool) -> tuple[list[QgsField], list[QgsField]]:
        """Rejected rows keep their cells as text, exactly as they were."""
        given = [make_field(c.name, "text" if rejected else c.kind) for c in self._types.columns()]
        return given, [make_field("iso_column")] if len(self._table.point_columns) > 1 else []

    def rows(self) -> Iterator[Rows]:
        columns = self._types.columns()
        dated = [index for index, column in enumerate(columns) if "date" in column.kind]
        for batch in self._table.batches():
            owners, origins, texts = strings_of(self._table, batch)
            values, given = self._types.convert(batch.rows), batch.rows
            for index in dated:
                for row in values:
                    row[index] = to_qt(row[index])
            if set(map(len, given)) != {len(columns)}:
                given = [row + [None] * (len(columns) - len(row)) for row in given]
            if not origins:
                yield Rows(batch.lines, texts, values, given, batch.problems)
            else:
                names: list[list[Any]] = [[columns[origin].name] for origin in origins]
                yield Rows(
                    [batch.lines[owner] for owner in owners],
                    texts,
                    [values[owner] + name for owner, name in zip(owners, names)],
                    [given[owner] + name for owner, name in zip(owners, names)],
                    {i: batch.problems[o] for i, o in enumerate(owners) if o in batch.problems},
                )
            self._run.advance(SURVEY_SHARE + (1 - SURVEY_SHARE) * batch.progress)

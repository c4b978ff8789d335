"""A file's table as something to import."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import QgsField

from ...files import Block, Table, TableOptions, Types, columns_of, open_table
from ...host.compat import make_field, to_qt
from ...notation.parse import is_point
from ...reading.preview import arrangement_of, strings_of
from ..outputs.destinations import protect_input
from ..run import Run
from .reading import FIRST_PASS_SHARE, ReadingJob, Rows, Strings


class FileJob(ReadingJob):
    def open(self, run: Run) -> Strings:
        path = run.input_path("INPUT")
        protect_input(run, path)
        options = TableOptions(
            run.text("COLUMNS"),
            run.text("ENCODING"),
            run.exact_text("DELIMITER"),  # which may be a tab
            run.text("SHEET"),
        )
        return TableStrings(run, open_table(path, options, is_point, run.feedback.isCanceled))


class TableStrings(Strings):
    must_yield = True

    def __init__(self, run: Run, table: Table) -> None:
        self._run, self._table = run, table
        self._types = Types(table)
        self.arrangement = arrangement_of(table)

    def texts(self) -> Iterator[Sequence[str]]:
        for batch in self._table.batches():
            self._types.add(batch)
            yield strings_of(self._table, batch)[2]
            self._run.advance(FIRST_PASS_SHARE * batch.progress)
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
            typed = list(self._types.convert(batch.rows).columns)
            for index in dated:
                typed[index] = list(map(to_qt, typed[index]))
            cells = list(columns_of(batch.rows))
            cells += [[None] * len(batch.rows)] * (len(columns) - len(cells))
            values, given = Block(typed), Block(cells)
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
            self._run.advance(FIRST_PASS_SHARE + (1 - FIRST_PASS_SHARE) * batch.progress)

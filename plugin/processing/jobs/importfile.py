"""A file's table as something to import."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from qgis.core import QgsField

from ...crs import WGS_84
from ...crs.definitions import from_code
from ...crs.model import Crs
from ...files import Block, Table, TableOptions, Types, columns_of
from ...host.compat import make_field, to_qt
from ...notation.messages import Iso6709Error, Message
from ...reading.columns.decision import Decision
from ...reading.columns.tables import open_and_decide
from ...reading.reader import Reader
from ...register.lookup import Register
from ..run import Run
from .reading import FIRST_PASS_SHARE, ReadingJob, Rows, Strings


class FileJob(ReadingJob):
    def open(self, run: Run) -> Strings:
        path = run.input_path("INPUT")
        options = TableOptions(
            run.text("COLUMNS"),
            run.text("ENCODING"),
            run.exact_text("DELIMITER"),  # which may be a tab
            run.text("SHEET"),
            run.text("COORDINATE_COLUMNS"),
            run.choice("ORDER") or "",
        )
        default = self.default.crs if self.default else from_code(WGS_84)
        table, decision = open_and_decide(path, options, default, run.feedback.isCanceled)
        if decision.problem:
            raise Iso6709Error(decision.problem)
        for note in decision.notes:
            run.tally.note(note, 0)
        return TableStrings(run, table, decision, self.register, default)


class TableStrings(Strings):
    must_yield = True

    def __init__(
        self, run: Run, table: Table, decision: Decision, register: Register, default: Crs
    ) -> None:
        self._run, self._table, self._decision = run, table, decision
        self._types = Types(table)
        self._grouped = bool(run.raw("GROUP_BY"))
        self.arrangement, self.crs = decision.arrangement, decision.crs
        self._reader = Reader(register, self.crs or default, arrangement=self.arrangement)

    def texts(self) -> Iterator[Sequence[str]]:
        for batch in map(self._decision.checked, self._table.batches()):
            owners, _, texts = self._decision.texts_of(batch)
            self._types.add(batch, partial(self._unreadable, owners, texts, batch.progress < 1))
            yield texts
            self._run.advance(FIRST_PASS_SHARE * batch.progress)
        self._types.finish(self._run.stop_if_cancelled)
        for note in self._table.notes:
            self._run.tally.note(note, 0)

    def _unreadable(self, owners: Sequence[int], texts: Sequence[str], more: bool) -> set[int]:
        """The rows that give no point, such as a footer. ``more`` says that the table goes on."""
        groups = self._reader.group(texts, self._run.stop_if_cancelled)
        read = [alike for alike in groups if not isinstance(alike.meaning, Message)]
        good = {index for alike in read for index in alike.rows}
        if self._grouped:  # A row with no point may head a shape, which then takes its fields.
            heads = {index - 1 for index in good if index} | ({len(texts) - 1} if more else set())
            good |= {index for index in heads if not texts[index].strip()}
        return set(owners) - {owners[index] for index in good}

    def fields(self, *, rejected: bool) -> tuple[list[QgsField], list[QgsField]]:
        """Rejected rows keep their cells as text, exactly as they were."""
        given = [make_field(c.name, "text" if rejected else c.kind) for c in self._types.columns()]
        return given, [make_field("iso_column")] if self._decision.has_several_strings else []

    def rows(self) -> Iterator[Rows]:
        columns = self._types.columns()
        dated = [index for index, column in enumerate(columns) if "date" in column.kind]
        for batch in map(self._decision.checked, self._table.batches()):
            owners, origins, texts = self._decision.texts_of(batch)
            faults = self._decision.swapped(texts, self._reader)
            typed = list(self._types.convert(batch.rows).columns)
            for index in dated:
                typed[index] = list(map(to_qt, typed[index]))
            cells = list(columns_of(batch.rows))
            cells += [[None] * len(batch.rows)] * (len(columns) - len(cells))
            values, given = Block(typed), Block(cells)
            if not origins:
                faults = {**faults, **batch.problems}
                yield Rows(batch.lines, texts, values, given, faults, batch.continued)
            else:
                names: list[list[Any]] = [[columns[origin].name] for origin in origins]
                faults.update(
                    {i: batch.problems[o] for i, o in enumerate(owners) if o in batch.problems}
                )
                yield Rows(
                    [batch.lines[owner] for owner in owners],
                    texts,
                    [values[owner] + name for owner, name in zip(owners, names)],
                    [given[owner] + name for owner, name in zip(owners, names)],
                    faults,
                )
            self._run.advance(FIRST_PASS_SHARE + (1 - FIRST_PASS_SHARE) * batch.progress)

"""Placed rows to the features of a point layer."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from typing import Any

from ...files import Block, columns_of
from ...host.compat import to_qt
from ...host.i18n import explain, say
from ...notation.messages import Kind, translatable
from ...reading.geometries import to_wkb
from ...reading.placing import Detail, Placed
from ...reading.reader import diagnose
from ...reading.rows import Rows
from ..outputs.sinks import Sink
from ..run import Run

DETAIL_FIELDS = {
    "iso_crs": "text",
    "iso_resolution": "real",
    "iso_epoch": "real",
    "iso_time": "text",
    "iso_datetime": "datetime",
    "iso_note": "text",
}
LONGEST_COPIED_SEQUENCE = 100

CELL_DIVIDED = Kind(
    "cell-divided",
    translatable(
        "Where a cell has more than {limit} points, each point keeps only its own part of the cell."
    ),
    warns=False,
)


class PointOutput:
    def __init__(self, run: Run, output: Sink | None, rejected: Sink, *, with_z: bool) -> None:
        self._tally, self._output, self._rejected = run.tally, output, rejected
        self._with_z = with_z

    def add(self, rows: Rows, placed: Placed) -> None:
        if placed.failures or rows.problems:
            self._reject(rows, placed)
        if self._output is None:
            return
        records = rows.values
        if placed.failures or placed.sequences:
            cells = columns_of(records)
            columns = [[column[index] for index in placed.rows] for column in cells]
            self._divide_cells(rows, placed, columns)
            records = Block(columns)
        if placed.details:
            records = Block([*columns_of(records), *detail_columns(placed.details)])
        self._output.add_rows(records, to_wkb(placed, with_z=self._with_z))
        self._tally.done += len(placed.rows)

    def finish(self) -> None:
        """No point waits for a later row."""

    def _reject(self, rows: Rows, placed: Placed) -> None:
        records = []
        for index, problem in sorted({**placed.failures, **rows.problems}.items()):
            problem = diagnose(rows.texts[index], problem)
            self._tally.reject(rows.numbers[index], problem)
            records.append([*rows.given[index], rows.numbers[index], explain(problem)])
        self._rejected.add_rows(records)

    def _divide_cells(self, rows: Rows, placed: Placed, columns: list[list[Any]]) -> None:
        """A copy of a long cell for each of its points would take the square of its size."""
        for row, spans in placed.sequences.items():
            if len(spans) <= LONGEST_COPIED_SEQUENCE or row in placed.failures:
                continue
            text, first = rows.texts[row], bisect_left(placed.rows, row)
            for column in columns:
                if isinstance(column[first], str) and text.strip() in column[first]:
                    column[first : first + len(spans)] = [text[start:end] for start, end in spans]
            self._tally.note(CELL_DIVIDED.note(limit=LONGEST_COPIED_SEQUENCE), len(spans))


def detail_columns(details: Sequence[Detail]) -> list[Sequence[Any]]:
    """A column for each of ``DETAIL_FIELDS``."""
    shared: dict[object, tuple[str, float | None, str | None]] = {}
    records = []
    for reading, epoch, notes in details:
        key = (reading.plan, *map(id, notes))
        if key not in shared:
            said = " ".join(map(say, notes)) or None
            shared[key] = (reading.crs.code or reading.crs.name, reading.resolution, said)
        crs, resolution, note = shared[key]
        time = reading.time
        moment = to_qt(reading.moment) if time else None
        records.append((crs, resolution, epoch, time.text if time else None, moment, note))
    return list(zip(*records))

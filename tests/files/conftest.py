"""Tables, read as an import reads them."""

import pytest

from iso6709_tools.plugin.crs import WGS_84
from iso6709_tools.plugin.crs.definitions import from_code
from iso6709_tools.plugin.files import TableOptions, Types
from iso6709_tools.plugin.notation.messages import Iso6709Error
from iso6709_tools.plugin.reading.columns.tables import open_and_decide


class Reading:
    """A table, read through as an import reads it."""

    def __init__(self, path, **options):
        self.table, decision = open_and_decide(
            str(path), TableOptions(**options), from_code(WGS_84)
        )
        if decision.problem:
            raise Iso6709Error(decision.problem)
        types = Types(self.table)
        for batch in self.table.batches():
            types.add(batch)
        types.finish()
        self.columns = [tuple(column) for column in types.columns()]
        self.names = [name for name, _ in self.columns]
        self.lines, self.rows, self.values, self.problems = [], [], [], {}
        for batch in self.table.batches():
            self.lines += batch.lines
            self.values += types.convert(batch.rows)
            self.rows += batch.rows
            self.problems.update({batch.lines[i]: p.code for i, p in batch.problems.items()})
        self.points = [row[self.table.point_columns[0]] for row in self.rows]
        self.notes = {
            note.code: note.render()
            for note in (*decision.notes, *self.table.notes)
            if note.kind.warns
        }


@pytest.fixture(scope="session")
def read(tmp_path_factory):
    """Read a path, or a file with this text or these bytes."""
    folder = tmp_path_factory.mktemp("tables")

    def read(content, name="table.csv", **options):
        if not isinstance(content, (str, bytes)):
            return Reading(content, **options)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return Reading(folder / name, **options)

    return read


@pytest.fixture(scope="session")
def refusal(read):
    """The error that reading ends in."""

    def refusal(content, name="table.csv", **options):
        with pytest.raises(Iso6709Error) as caught:
            read(content, name, **options)
        return caught.value

    return refusal

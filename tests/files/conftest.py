"""A lenient recogniser of strings, so that these tests stand apart from the parser."""

import re

import pytest

from iso6709_tools.plugin.files import TableOptions, Types, open_table
from iso6709_tools.plugin.notation.messages import Iso6709Error

NUMBER = r"[+-]\d+(?:[.,]\d+)?"
ANGLE = r"""\d+°(?:\d\d'(?:\d\d(?:[.,]\d+)?")?)?"""
# As in the parser, the terminator is optional and any text may follow it.
POINT = re.compile(
    rf"['=]?(?!\+99){NUMBER}(?:[ ,]?{NUMBER}){{1,2}}(?:CRS(?:\dd<.*>|[\w:]+))?(?:/.*)?"
    rf"|{ANGLE}[NS],? {ANGLE}[EW](?: [\d ]+(?:[.,]\d+)?m?)?"
)


def is_point(text):
    return bool(POINT.fullmatch(text.strip()))


class Reading:
    """A table, read through as an import reads it."""

    def __init__(self, path, **options):
        self.table = open_table(str(path), TableOptions(**options), is_point)
        types = Types(self.table)
        for batch in self.table.batches():
            types.add(batch)
        self.columns = [tuple(column) for column in types.columns()]
        self.names = [name for name, _ in self.columns]
        self.lines, self.rows, self.values, self.problems = [], [], [], {}
        for batch in self.table.batches():
            self.lines += batch.lines
            self.values += types.convert(batch.rows)
            self.rows += batch.rows
            self.problems.update({batch.lines[i]: p.code for i, p in batch.problems.items()})
        self.points = [row[self.table.point_columns[0]] for row in self.rows]
        self.notes = {note.code: note.render() for note in self.table.notes}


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

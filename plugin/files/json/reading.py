"""JSON and JSON Lines as a table."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from itertools import chain
from pathlib import Path
from typing import Any

from .. import problems as file_problems
from ..records import problems
from ..records.choosing import examine
from ..records.reading import table_of_records
from ..records.tree import Node
from ..table import MAX_LINE, Cancelled, Table, stop_if, too_long
from ..text.decoding import UNDECODED, TextFile, open_text
from .parsing import LargeArray, LargeObject, Stream, first_content, parse_line
from .values import Values

_LINES_SUFFIXES = (".jsonl", ".ndjson", ".jsonlines")
_SUFFIXES = (".json", ".geojson", ".geojsonl", ".geojsons", ".topojson", *_LINES_SUFFIXES)
_START = re.compile(r'(?:\[\s*){0,3}\{\s*"(?:[^"\\\n]|\\.){0,200}"\s*:')
_CHUNK = 1 << 18


def is_json(head: str, suffix: str) -> bool:
    """Lines such as ``[21.03, 105.85]`` are text, unless the file's name says otherwise."""
    head = head[first_content(head) :]
    is_named = suffix.lower() in _SUFFIXES
    return bool(_START.match(head)) or (is_named and head[:1] in ("[", "{"))


def open_json(path: Path, encoding: str, cancelled: Cancelled) -> Table:
    """The fields are known only at the end of a document, so opening one reads it through."""
    values = Values()
    tree = values.tree
    faults = tree.branch(tree.root, "faults", "")

    def on_piece() -> None:
        stop_if(cancelled)
        tree.flush()

    has_lines = _has_lines(path, encoding)
    with open_text(path, encoding) as file:
        if has_lines:
            values.add_items(
                _lines(file, encoding, values, faults, on_piece), tree.root, values.whole
            )
        else:
            _read_document(Stream(file, encoding, on_piece), values)
    tree.add(tree.root, values.whole)
    tree.flush()
    faulty = tree.kinds.pop(faults, None)
    if faulty and len(tree.kinds) == 1:
        raise problems.BAD_JSON.error(line=next(faulty.records())[2])
    findings = [examine(tree, kind, lambda _: False) for kind in tree.kinds.values()]
    table = table_of_records(tree, findings, faulty)
    table.encoding = encoding
    return table


def _has_lines(path: Path, encoding: str) -> bool:
    """Whether each line is a value: the first of several is one, or the file's name says so."""
    with open_text(path, encoding) as file:
        head = file.read(_CHUNK) + file.rest_of_line(_CHUNK)
    first, _, rest = head[first_content(head) :].partition("\n")
    if first_content(rest) == len(rest):
        return False
    try:
        parse_line(first)
    except ValueError:
        return path.suffix.lower() in _LINES_SUFFIXES and first.strip() not in ("[", "{")
    return True


def _lines(
    file: TextFile, encoding: str, values: Values, faults: Node, on_piece: Callable[[], None]
) -> Iterator[Any]:
    """The value of each line. One that has none is noted as a record of ``faults``."""
    while piece := file.read(_CHUNK):
        on_piece()
        rest = "" if piece.endswith("\n") else file.rest_of_line(MAX_LINE)
        if len(rest) == MAX_LINE:
            raise too_long(values.line + piece.count("\n") + 1)
        for line in (piece + rest).removesuffix("\n").split("\n"):
            values.line += 1
            if first_content(line) == len(line):
                continue
            if UNDECODED in line:
                raise file_problems.WRONG_ENCODING.error(line=values.line, name=encoding)
            try:
                value = parse_line(line)
            except ValueError:
                values.tree.add(faults, values.next_record(faults, values.whole))
            else:
                yield value


def _read_document(stream: Stream, values: Values) -> None:
    """One value, or several in a row, which are like the items of an array."""
    root, first = values.tree.root, stream.value()
    if isinstance(first, (LargeArray, LargeObject)) or not stream.peek():
        values.add(first, root, values.whole)
        later: list[Any] = []
    else:
        later = [first]
    values.add_items(
        chain(later, (stream.value() for _ in iter(stream.peek, ""))), root, values.whole
    )

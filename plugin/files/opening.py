"""Choosing the reader for a file."""

from __future__ import annotations

import functools
import re
from pathlib import Path

from ..notation.messages import Iso6709Error
from . import cell_patterns, problems
from .json.reading import is_json, open_json
from .records.problems import BAD_JSON, LAYER_FORMAT
from .table import Cancelled, IsPoint, Table, TableOptions
from .text.decoding import Encoding, find_encoding, is_binary, open_bytes, open_text
from .text.reading import TextTable
from .workbooks.opening import is_workbook
from .workbooks.reading import SheetTable
from .xml.reading import open_xml

_XML_START = re.compile(r"\s*<(?:\?xml|!--|!DOCTYPE|[^\W\d][\w.:-]*(?:\s+[\w:.-]+\s*=|/?>\s*<))")


def open_table(
    path: str, options: TableOptions, is_point: IsPoint, cancelled: Cancelled = lambda: False
) -> Table:
    """A text file, a workbook, XML or JSON as a table. ``is_point`` says whether a text parses."""
    file = Path(path)
    remembered = functools.lru_cache(maxsize=4096)(is_point)

    def parses(text: str) -> bool:
        return cell_patterns.may_be_point(text) and remembered(text)

    with open_bytes(file) as opened:
        is_archive = opened.read(4) == b"PK\x03\x04"
    if is_archive and file.suffix.lower() == ".kmz":
        raise LAYER_FORMAT.error(name="KMZ")
    if is_workbook(file):
        return SheetTable(file, options, parses, cancelled)
    encoding = find_encoding(file, options.encoding)
    with open_text(file, encoding.name) as text:
        head = text.read(4096)
    if is_archive or head.startswith("%PDF-") or is_binary(head):
        raise problems.BINARY_FILE.error()
    table: Table
    if _XML_START.match(head) or (file.suffix.lower() in (".xml", ".gml") and "<" in head):
        table = open_xml(file, encoding.name, options, cancelled)
    elif is_json(head, file.suffix):
        table = _open_json(file, encoding, cancelled)
    else:
        table = TextTable(file, encoding.name, options, parses, cancelled)
    if encoding.guessed:
        table.note(problems.GUESSED_ENCODING.note(name=encoding.name))
    return table


def _open_json(file: Path, encoding: Encoding, cancelled: Cancelled) -> Table:
    """In Shift-JIS and its like, half of a letter may be taken for a backslash."""
    try:
        return open_json(file, encoding.name, cancelled)
    except Iso6709Error as error:
        if error.message.kind is not BAD_JSON or not encoding.guessed:
            raise
        doubt = error.message.wrapped(problems.ENCODING_IN_DOUBT, name=encoding.name)
        raise Iso6709Error(doubt) from error

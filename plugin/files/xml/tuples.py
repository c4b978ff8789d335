"""Features with tuples, as in ISO 6709:2008 Annexes F and G."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain
from pathlib import Path

from ...notation.evidence import weigh
from .. import cell_patterns, problems
from ..records.choosing import is_standard
from ..records.datums import note_statements, states_datum
from ..records.spool import Page, Spool, composed_block
from ..records.tree import MAX_DEPTH
from ..table import (
    BATCH_ROWS,
    MAX_CELL,
    MAX_COLUMNS,
    Batch,
    Cancelled,
    Table,
    composed,
    too_long,
    too_wide,
    unique_names,
)
from .parsing import Document, field_name, local_name

# Tuples wait for the end of their feature, as fields may follow them, but not without bound.
_MOST_WAITING = 100_000
_MOST_NAMES = 50_000

_Point = tuple[int, str]  # its line and its text
# What may give rows: an element's name, line, fields (attributes are marked with "@") and tuples.
_Entry = tuple[str, int, dict[str, str], list[_Point]]


class _Element:
    __slots__ = ("attributes", "encloses_tuples", "fields", "line", "name", "srs", "tuples")

    def __init__(self, name: str, attributes: dict[str, str], line: int, srs: str) -> None:
        self.name = name
        self.attributes = attributes
        self.line = line
        self.srs = attributes.get("srsName", srs)
        self.fields: dict[str, str] = {}  # its children that have none of their own
        self.tuples: list[_Point] = []
        self.encloses_tuples = False

    @property
    def has_id(self) -> bool:
        return any(name == "id" or name.endswith(":id") for name in self.attributes)


class _Features:
    """One pass, which sets aside each element that has tuples, or may be a feature without."""

    def __init__(self, document: Document) -> None:
        self.spool = Spool()
        self.pages: list[Page] = []
        self.features: set[str] = set()
        self.keys: dict[str, dict[str, None]] = {}  # of the fields, by the element's name
        self.lacks_srs = False
        self._entries: list[_Entry] = []
        self._names: dict[str, str] = {}
        self._attribute_keys: dict[str, str] = {}
        self._open = [_Element("", {}, 0, "")]
        # The last start tag and its line, until it shows whether the element has children.
        self._pending: tuple[str, dict[str, str], int] | None = None
        self._expat, self._pieces = document.expat, document.pieces
        self._expat.StartElementHandler = self._start
        self._expat.EndElementHandler = self._end
        for _ in document.parse():
            self._flush()
        self._add(self._open[0])
        self._flush()

    def _flush(self) -> None:
        if self._entries:
            self.pages.append(self.spool.put(self._entries))
            self._entries = []
        if len(self._names) + len(self._attribute_keys) > _MOST_NAMES:
            raise too_wide()
        for element in self._open:
            if len(element.fields) > MAX_COLUMNS:
                raise too_wide()

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if self._pending:
            if len(self._open) >= MAX_DEPTH:
                raise problems.XML_TOO_DEEP.error(limit=MAX_DEPTH)
            self._open.append(_Element(*self._pending, self._open[-1].srs))
        name = self._names.get(tag) or self._names.setdefault(tag, local_name(tag))
        self._pending = name, attributes, self._expat.CurrentLineNumber
        self._pieces.clear()

    def _end(self, _: str) -> None:
        if self._pending is None:
            element = self._open.pop()
            parent = self._open[-1]
            if element.encloses_tuples:
                parent.encloses_tuples = True
            if element.tuples and self._only_wraps(element, parent):
                parent.tuples += element.tuples
                if len(parent.tuples) >= _MOST_WAITING:
                    self._add(parent)
            elif element.tuples or not element.encloses_tuples:
                self._add(element)
            return
        (name, attributes, line), self._pending = self._pending, None
        text, parent = "".join(self._pieces), self._open[-1]
        if name == "tuple":
            numbers, srs = " ".join(text.split()), attributes.get("srsName", parent.srs)
            parent.tuples.append((line, f"{numbers} <{srs}>" if numbers and srs else numbers))
            parent.encloses_tuples = True
            self.lacks_srs |= not srs
            if len(parent.tuples) >= _MOST_WAITING:
                self._add(parent)
        elif len(self._open) == 2 and not parent.has_id and _is_string(text):
            self._add_string(_Element(name, attributes, line, ""), text)
        elif attributes or name in parent.fields or name == "field":
            self._adopt(parent, _Element(name, attributes, line, ""), text)
        else:
            parent.fields[name] = text.strip()

    def _add_string(self, element: _Element, text: str) -> None:
        """A string in the root, beside the features, is a point of its own."""
        element.tuples = [(element.line, text.strip())]
        self._add(element)

    def _adopt(self, parent: _Element, child: _Element, text: str) -> None:
        """Keep a child's text or link. Repeated children are joined."""
        attributes = child.attributes
        if attributes.get("xml:space") != "preserve":
            text = text.strip()
        if not text and self._attribute_fields(child) and child.name != "field":
            self._add(child)  # It may be a feature that has lost its tuple.
        text = text or next((value for key, value in attributes.items() if "href" in key), "")
        name = attributes.get("name", "field") if child.name == "field" else child.name
        key = "/" + name if name.startswith(("@", "/")) else name
        before = parent.fields.get(key, "")
        if len(before) <= MAX_CELL:
            parent.fields[key] = f"{before} {text}" if before and text else before or text

    def _only_wraps(self, element: _Element, parent: _Element) -> bool:
        """Whether the element is a property that holds tuples, rather than a feature."""
        if element.name.startswith("GPL_"):
            return True
        if element.fields or len(self._open) == 1:
            return False
        if not element.attributes:
            return True
        if element.has_id:
            return False
        return not self._attribute_fields(element) or (parent.has_id and len(self._open) > 2)

    def _attribute_fields(self, element: _Element) -> dict[str, str]:
        fields = {}
        for attribute, value in element.attributes.items():
            key = self._attribute_keys.get(attribute)
            if key is None:
                name = "" if attribute == "srsName" else field_name(attribute)
                key = self._attribute_keys[attribute] = name and "@" + name
            if key:
                fields[key] = value
        return fields

    def _add(self, element: _Element) -> None:
        fields, tuples = element.fields, element.tuples
        if element.attributes:
            fields = {**self._attribute_fields(element), **fields}
        if not (fields or tuples):
            return
        if sum(map(len, fields.values())) > MAX_CELL:
            raise too_long(element.line)
        keys = self.keys.setdefault(element.name, {})
        if not fields.keys() <= keys.keys():
            keys.update(dict.fromkeys(fields))
        if tuples:
            self.features.add(element.name)
            element.tuples = []
        self._entries.append((element.name, element.line, fields, tuples))


def _is_string(text: str) -> bool:
    return cell_patterns.may_be_point(text) and is_standard(weigh(text.strip()))


class TupleTable(Table):
    """A row for each tuple, and one to be rejected for each feature that has none."""

    tuples = True

    def __init__(self, path: Path, encoding: str, cancelled: Cancelled) -> None:
        super().__init__()
        found = self._found = _Features(Document(path, encoding, cancelled))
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
            note_statements(self, (row[index] for row in rows for index in stating))

    @property
    def has_tuples(self) -> bool:
        return bool(self._found.features)

    def batches(self) -> Iterator[Batch]:
        rows: list[tuple[dict[str, str], int, str]] = []
        size = 0
        for done, page in enumerate(self._found.pages, 1):
            size += page.size
            rows += [
                (fields, *point)
                for name, line, fields, tuples in self._found.spool.get(page)
                if name in self._found.features
                for point in tuples or [(line, "")]
            ]
            if len(rows) >= BATCH_ROWS or size > MAX_CELL or done == len(self._found.pages):
                for start in range(0, len(rows), 2 * BATCH_ROWS):
                    yield self._batch(rows[start : start + 2 * BATCH_ROWS], done)
                rows, size = [], 0

    def _batch(self, rows: list[tuple[dict[str, str], int, str]], pages_done: int) -> Batch:
        all_fields, lines, points = zip(*rows)
        columns = [[fields.get(key, "") for fields in all_fields] for key in self._keys]
        progress = pages_done / len(self._found.pages)
        return Batch(lines, composed_block([*columns, points]), {}, progress)

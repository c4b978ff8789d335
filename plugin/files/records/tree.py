"""A document as kinds of record. Each path that repeats is a kind, and so is the whole."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain

from ..spool import Page, Spool
from ..table import BATCH_ROWS, MAX_CELL, too_long, too_wide

MAX_DEPTH = 256
SAMPLE_VALUES = 40
_MOST_PATHS = 50_000
_LONGEST_SAMPLE = 2000
_LONGEST_LIST = 32_000
_DIGIT = re.compile(r"\d")

Fields = dict[str, str]  # by the key of each value's path
# Its number in the document, the number of the record that it is in, its line, and its fields.
Record = tuple[int, int, int, Fields]


class Node:
    """A path in a document: all the elements, attributes or members that share their names."""

    def __init__(self, name: str, parent: Node | None, key: str) -> None:
        self.name = name
        self.parent = parent
        self.key = key
        self.depth: int = parent.depth + 1 if parent else 0
        self.children: dict[str, Node] = {}
        self.repeats = False
        self.is_attribute = False
        self.is_list = False  # whether it joins the values of a path that repeats
        self.is_quoted = False  # whether the format says that a value of it is text
        self.place: tuple[int, int] | None = None  # its number and line, if it is in no record
        self.last_within = -1  # the number of the element in which it was last seen

    def lineage(self) -> Iterator[Node]:
        """Itself and the paths that it is in, outwards."""
        node: Node | None = self
        while node:
            yield node
            node = node.parent

    @property
    def path(self) -> str:
        return "/".join(dict.fromkeys(n.name for n in [*self.lineage()][::-1] if n.name)) or "/"


class Kind:
    """The records of one path, and a sample of the values with a digit in each of their fields."""

    def __init__(self, node: Node, spool: Spool) -> None:
        self.node = node
        self.count = 0
        self.filled: Counter[str] = Counter()
        self.samples: dict[str, list[str]] = {}
        self.waiting: list[Record] = []
        self._spool = spool
        self._pages: list[Page] = []

    def flush(self) -> None:
        records, self.waiting = self.waiting, []
        self.count += len(records)
        all_fields = [record[3] for record in records]
        self.filled.update(chain.from_iterable(all_fields))
        for key, text in dict.fromkeys(chain.from_iterable(map(dict.items, all_fields))):
            sample = self.samples.get(key)
            if sample is None:
                sample = self.samples[key] = []
            if len(text) > _LONGEST_SAMPLE:
                if len(text) > MAX_CELL:
                    raise too_long(next(r[2] for r in records if r[3].get(key) == text))
                text = text[:_LONGEST_SAMPLE].rpartition("/")[0] + "/"
            if len(sample) < SAMPLE_VALUES and _DIGIT.search(text) and text not in sample:
                sample.append(text)
        for start in range(0, len(records), BATCH_ROWS):
            self._pages.append(self._spool.put(records[start : start + BATCH_ROWS]))

    def records(self) -> Iterator[Record]:
        return chain.from_iterable(map(self._spool.get, self._pages))


class Tree:
    """What a reader has found so far."""

    def __init__(self) -> None:
        self.root = Node("", None, "0")
        self.nodes = {self.root.key: self.root}
        self.kinds: dict[Node, Kind] = {}
        self._spool = Spool()

    def start_again(self) -> None:
        """Forget the records, but not which paths repeat."""
        self.kinds, self._spool = {}, Spool()
        for node in self.nodes.values():
            node.last_within, node.place = -1, None

    def branch(self, parent: Node, label: str, name: str) -> Node:
        """A new path. Its parent knows it by ``label``, and the user by ``name``."""
        if len(self.nodes) >= _MOST_PATHS:
            raise too_wide()
        node = parent.children[label] = Node(name, parent, str(len(self.nodes)))
        self.nodes[node.key] = node
        return node

    def list_beside(self, node: Node) -> Node:
        """The path under which a record holds all the values of one that repeats in it."""
        parent, label = node.parent or self.root, f"*{node.key}"
        found = parent.children.get(label)
        if found is None:
            found = self.branch(parent, label, node.name)
            found.is_list = True
        return found

    def add(self, node: Node, record: Record) -> None:
        kind = self.kinds.get(node)
        if kind is None:
            kind = self.kinds[node] = Kind(node, self._spool)
        kind.waiting.append(record)

    def flush(self) -> None:
        """Set the records aside. A reader does this after each piece of its file."""
        for kind in self.kinds.values():
            if kind.waiting:
                kind.flush()

    def outer(self, kind: Kind) -> Kind | None:
        """The kind of record that this kind is in."""
        return next((self.kinds[n] for n in [*kind.node.lineage()][1:] if n in self.kinds), None)


def join_to(fields: Fields, key: str, text: str, separator: str) -> None:
    """Add a value to a list. One that is too long to be a field ends in an ellipsis."""
    before = fields.get(key)
    if not before:
        fields[key] = text
    elif len(before) < _LONGEST_LIST:
        fields[key] = before + separator + text
    elif not before.endswith("…"):
        fields[key] = before + separator + "…"

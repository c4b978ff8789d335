"""Any XML as records: an element that repeats within its parent is one."""

from __future__ import annotations

from itertools import islice
from pathlib import Path

from .. import problems
from ..records.tree import MAX_DEPTH, Node, Record, Tree, join_to
from ..table import Cancelled
from .parsing import Document, field_name, local_name

_FIRST_PIECES = 1


class Elements:
    """Which elements repeat shows only as they do, so a surprise means another pass."""

    def __init__(self, path: Path, encoding: str, cancelled: Cancelled) -> None:
        self.tree = Tree()
        self.namespaces: set[str] = set()
        self._pass(Document(path, encoding, cancelled), _FIRST_PIECES)
        if self._pass(Document(path, encoding, cancelled)):
            self._pass(Document(path, encoding, cancelled))

    def _pass(self, document: Document, pieces: int | None = None) -> bool:
        """Returns whether more elements proved to repeat."""
        self.tree.start_again()
        self._expat, self._pieces = document.expat, document.pieces
        self._expat.StartElementHandler = self._start
        self._expat.EndElementHandler = self._end
        self._count = 0
        self._keeps_space = False
        self._last_with_attributes = 0
        self._repeating: set[Node] = set()
        whole: Record = (0, 0, 1, {})
        self._records = [whole]
        self._open = [(self.tree.root, 0)]  # each element's path, and its number
        self._texts: dict[int, list[str]] = {}  # of open elements, between their children
        for _ in islice(document.parse(), pieces):
            self.tree.flush()
        self.tree.add(self.tree.root, whole)
        self.tree.flush()
        for node in self._repeating:
            node.repeats = True
        return bool(self._repeating)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        parent, within = self._open[-1]
        if self._pieces:
            text = "".join(self._pieces)
            self._pieces.clear()
            if not text.isspace():
                self._texts.setdefault(within, []).append(text)
        if attributes and tag == "field" and "name" in attributes:
            tag = "=" + attributes.pop("name")
        node = parent.children.get(tag) or self._branch(parent, tag)
        number = self._count = self._count + 1
        if node.last_within == within and not node.repeats:
            self._repeating.add(node)
        node.last_within = within
        self._open.append((node, number))
        if node.repeats:
            self._records.append((number, self._records[-1][0], self._expat.CurrentLineNumber, {}))
        elif len(self._records) == 1:
            node.place = number, self._expat.CurrentLineNumber
        if attributes:
            self._keep_attributes(node, attributes)

    def _branch(self, parent: Node, tag: str) -> Node:
        if parent.depth >= MAX_DEPTH:
            raise problems.XML_TOO_DEEP.error(limit=MAX_DEPTH)
        name = tag[1:] if tag.startswith("=") else local_name(tag)
        node = parent.children.get(name) or self.tree.branch(parent, name, name)
        parent.children[tag] = node
        return node

    def _keep_attributes(self, element: Node, attributes: dict[str, str]) -> None:
        self._last_with_attributes = self._count
        fields = self._records[-1][3]
        for attribute, value in attributes.items():
            node = element.children.get("@" + attribute)
            if node is None:
                node = self.tree.branch(element, "@" + attribute, field_name(attribute))
                node.is_attribute = True
                if attribute.startswith("xmlns"):
                    self.namespaces.add(value)
            if node.name:
                fields[node.key] = value
            elif attribute == "xml:space":
                self._keeps_space = value == "preserve"

    def _end(self, _: str) -> None:
        node, number = self._open.pop()
        text = "".join(self._pieces)
        self._pieces.clear()
        is_leaf = number == self._count
        if not is_leaf and number in self._texts:
            text = "".join([*self._texts.pop(number), text])
        if self._keeps_space and is_leaf:
            self._keeps_space = False
        else:
            text = text.strip()
        record = self._records[-1]
        if text or (is_leaf and number != self._last_with_attributes):
            record[3][node.key] = text
        if node.repeats:
            self.tree.add(node, self._records.pop())
            if text:
                join_to(self._records[-1][3], self.tree.list_beside(node).key, text, " ")

"""Streaming XML as a series of finished elements, with tuples gathered under their features."""

from __future__ import annotations

import copy
from collections.abc import Iterator
from pathlib import Path
from xml.parsers import expat

from .. import problems
from ..table import MAX_CELL, MAX_COLUMNS, MAX_LINE, too_long
from ..text.decoding import UNDECODED, open_text

MAX_DEPTH = 256
_CHUNK = 1 << 16
# Tuples wait for the end of their feature, as fields may follow them, but not without bound.
_MOST_WAITING = 100_000
_NOT_FIELDS = ("xmlns", "xml:", "xsi:", "schemaLocation", "srsName", "srsDimension", "xlink:type")


class Element:
    """Names are local, since the examples of ISO 6709:2008 Annex F mix up their prefixes."""

    def __init__(self, name: str, attributes: dict[str, str], line: int, parent: Element | None):
        self.name = name.rpartition(":")[2]
        self.attributes = attributes
        self.line = line
        self.parent_name: str = parent.name if parent else ""
        self.srs: str = attributes.get("srsName", parent.srs if parent else "")
        self.text = ""
        self.is_leaf = True
        self.tuples: list[tuple[int, str]] = []  # the line and the point of each
        self.encloses_tuples = False
        self.children: dict[str, list[str]] = {}
        self.pieces: list[str] = []
        self.size = 0

    @property
    def has_id(self) -> bool:
        return any(name == "id" or name.endswith(":id") for name in self.attributes)

    def fields(self) -> dict[str, str]:
        """The attributes, marked with ``@``, and the text children, marked with ``/``."""
        fields = {
            "@" + ("gml_id" if name.endswith(":id") else name.rpartition(":")[2]): value
            for name, value in self.attributes.items()
            if not name.startswith(_NOT_FIELDS)
        }
        for name, values in self.children.items():
            fields["/" + name] = " ".join(values)
        return fields

    def adopt(self, child: Element) -> None:
        """Keep a child's text or link. Any element may prove to be a feature."""
        name = child.attributes.get("name", "field") if child.name == "field" else child.name
        value = child.text or next((v for k, v in child.attributes.items() if "href" in k), "")
        self.size += len(value)
        if self.size <= MAX_CELL and len(self.children) <= MAX_COLUMNS:
            values = self.children.setdefault(name, [])
            if value:
                values.append(value)


class Parser:
    """One pass over a document. An element with ``tuples`` is a feature."""

    def __init__(self, path: Path, encoding: str) -> None:
        self._path = path
        self._encoding = encoding
        self._open: list[Element] = []
        self._finished: list[Element] = []
        self._blank_lines = 0
        self._expat = expat.ParserCreate("utf-8")
        self._expat.buffer_text = True
        self._expat.StartDoctypeDeclHandler = self._refuse_doctype
        self._expat.StartElementHandler = self._start
        self._expat.EndElementHandler = self._end
        self._expat.CharacterDataHandler = self._characters

    def __iter__(self) -> Iterator[tuple[list[Element], float]]:
        """The elements that end in each piece of the file, and the progress."""
        fed = unfinished = 0
        with open_text(self._path, self._encoding) as file:
            while True:
                # expat scans an unfinished tag anew for each piece, so the pieces must grow.
                text = piece = file.read(max(_CHUNK, unfinished))
                if not fed:
                    text = piece.lstrip()
                    self._blank_lines += piece.count("\n", 0, len(piece) - len(text))
                fed += self._feed(text, last=not piece)
                finished, self._finished = self._finished, []
                yield finished, file.progress
                if not piece:
                    return
                # The index has 32 bits on Windows.
                unfinished = (fed - self._expat.CurrentByteIndex) % (1 << 31)
                if unfinished > MAX_LINE:
                    raise too_long(self._line)

    @property
    def _line(self) -> int:
        return self._expat.CurrentLineNumber + self._blank_lines

    def _feed(self, text: str, last: bool) -> int:
        data = text.encode("utf-8", "surrogatepass")
        try:
            self._expat.Parse(data, last)
        except expat.ExpatError as error:
            line = error.lineno + self._blank_lines
            if UNDECODED in text:
                raise problems.WRONG_ENCODING.error(line=line, name=self._encoding) from error
            raise problems.BAD_XML.error(line=line) from error
        return len(data)

    def _refuse_doctype(self, *_: object) -> None:
        raise problems.XML_DOCTYPE.error()

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        if len(self._open) >= MAX_DEPTH:
            raise problems.XML_TOO_DEEP.error(limit=MAX_DEPTH)
        if attributes and max(map(len, attributes.values())) > MAX_CELL:
            raise too_long(self._line)
        parent = self._open[-1] if self._open else None
        if parent:
            parent.is_leaf = False
        self._open.append(Element(name, attributes, self._line, parent))

    def _characters(self, text: str) -> None:
        element = self._open[-1]
        if element.is_leaf or not text.isspace():
            element.size += len(text)
            if element.size <= MAX_CELL:
                element.pieces.append(text)
            elif element.is_leaf:
                raise too_long(element.line)

    def _end(self, _: str) -> None:
        element = self._open.pop()
        text = "".join(element.pieces)
        element.text = text if element.attributes.get("xml:space") == "preserve" else text.strip()
        if element.name == "tuple" and element.is_leaf:
            numbers = " ".join(text.split())
            point = f"{numbers} <{element.srs}>" if numbers and element.srs else numbers
            element.tuples.append((element.line, point))
            element.encloses_tuples = True
        if self._open:
            parent = self._open[-1]
            parent.encloses_tuples |= element.encloses_tuples
            if element.tuples and _only_wraps(element, parent):
                parent.tuples += element.tuples
                if len(parent.tuples) >= _MOST_WAITING:
                    self._finished.append(copy.copy(parent))
                    parent.tuples = []
                return
            if element.is_leaf:
                parent.adopt(element)
        self._finished.append(element)


def _only_wraps(element: Element, parent: Element) -> bool:
    """Whether the element is a tuple or a property that holds one, rather than a feature."""
    if element.name == "tuple" or element.name.startswith("GPL_"):
        return True
    if element.children or element.has_id:
        return False
    return not element.fields() or (parent.has_id and bool(parent.parent_name))

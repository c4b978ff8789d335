"""Feeding a document to expat, piece by piece and within limits."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from xml.parsers import expat

from .. import problems
from ..table import MAX_CELL, MAX_LINE, Cancelled, stop_if, too_long
from ..text.decoding import UNDECODED, open_text

_CHUNK = 1 << 17
_NOT_FIELDS = ("xmlns", "xml:", "xsi:", "schemaLocation", "srsDimension", "xlink:type")


def local_name(name: str) -> str:
    """The examples of ISO 6709:2008 Annex F mix up their prefixes, so those are ignored."""
    return name.rpartition(":")[2]


def field_name(attribute: str) -> str:
    """The name of an attribute as a field, or nothing if it only serves XML itself."""
    if attribute.startswith(_NOT_FIELDS):
        return ""
    return "gml_id" if attribute.endswith(":id") else local_name(attribute)


class Document:
    """One pass over a file. ``pieces`` gathers the text since a handler last cleared it."""

    def __init__(self, path: Path, encoding: str, cancelled: Cancelled) -> None:
        self._path = path
        self._encoding = encoding
        self._cancelled = cancelled
        self.pieces: list[str] = []
        self.expat = expat.ParserCreate("utf-8")
        self.expat.buffer_text = True
        self.expat.StartDoctypeDeclHandler = _refuse_doctype
        self.expat.CharacterDataHandler = self.pieces.append

    def parse(self) -> Iterator[None]:
        """Pauses after each piece of the file."""
        fed = unfinished = 0
        with open_text(self._path, self._encoding) as file:
            while True:
                stop_if(self._cancelled)
                # expat scans an unfinished tag anew for each piece, so the pieces must grow.
                text = file.read(max(_CHUNK, unfinished))
                fed += self._feed(text if fed else _declaration_first(text), last=not text)
                # The index has 32 bits on Windows.
                unfinished = (fed - self.expat.CurrentByteIndex) % (1 << 31) if text else 0
                if unfinished > MAX_LINE or sum(map(len, self.pieces)) > MAX_CELL:
                    raise too_long(self.expat.CurrentLineNumber)
                yield
                if not text:
                    return

    def _feed(self, text: str, last: bool) -> int:
        data = text.encode("utf-8", "surrogatepass")
        try:
            self.expat.Parse(data, last)
        except expat.ExpatError as error:
            if UNDECODED in text:
                line, name = error.lineno, self._encoding
                raise problems.WRONG_ENCODING.error(line=line, name=name) from error
            raise problems.BAD_XML.error(line=error.lineno) from error
        return len(data)


def _declaration_first(text: str) -> str:
    """Blank lines before the declaration are moved after it, so that lines keep their numbers."""
    rest = text.lstrip()
    if not rest.startswith("<?xml"):
        return text
    return rest.replace("?>", "?>" + "\n" * text.count("\n", 0, len(text) - len(rest)), 1)


def _refuse_doctype(*_: object) -> None:
    raise problems.XML_DOCTYPE.error()

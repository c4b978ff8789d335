"""The texts of an .xlsx workbook, which its cells give by number."""

from __future__ import annotations

import re
import tempfile
import weakref
from array import array
from typing import IO
from xml.parsers import expat

from ..spool import NO_ROOM
from ..table import MAX_CELL
from . import problems
from .archive import Archive, local_name

MOST_STRINGS = 20_000_000
_BYTES_IN_MEMORY = 16 << 20
_BYTES_OF_EMPTY_STRING = 64
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")


def unescaped(text: str) -> str:
    """The text without escapes such as ``_x000D_``, and with line feeds for its line ends."""
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)
    # A character beyond the basic plane is escaped as two halves.
    text = text.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")
    return text.replace("\r\n", "\n").replace("\r", "\n")


class SharedStrings:
    """The first strings are held in memory, and the rest in a temporary file."""

    def __init__(self) -> None:
        self._first: list[str] = []
        self._held = 0
        self._rest: IO[bytes] | None = None
        self._offsets = array("Q", [0])

    def __getitem__(self, index: int) -> str:
        if 0 <= index < len(self._first):
            return self._first[index]
        if index < 0 or self._rest is None:
            raise IndexError(index)
        index -= len(self._first)
        start, end = self._offsets[index], self._offsets[index + 1]
        self._rest.seek(start)
        return self._rest.read(end - start).decode()

    def _add(self, text: str) -> None:
        if self._held < _BYTES_IN_MEMORY:
            self._held += len(text) + _BYTES_OF_EMPTY_STRING
            self._first.append(text)
            return
        if len(self._first) + len(self._offsets) > MOST_STRINGS:
            raise problems.TOO_LARGE.error()
        try:
            if self._rest is None:
                self._rest = tempfile.TemporaryFile()  # noqa: SIM115 - closed with this object
                weakref.finalize(self, self._rest.close)
            self._offsets.append(self._offsets[-1] + self._rest.write(text.encode()))
        except OSError as error:
            raise NO_ROOM.error() from error

    def load(self, archive: Archive, part: str) -> None:
        """The runs of a rich text are joined, and its phonetic guide is left out."""
        parser = expat.ParserCreate()
        pieces: list[str] = []
        is_phonetic = False

        def start(tag: str, _: dict[str, str]) -> None:
            nonlocal is_phonetic
            name = local_name(tag) if ":" in tag else tag
            if name == "t" and not is_phonetic:
                parser.CharacterDataHandler = pieces.append
            elif name == "rPh":
                is_phonetic = True

        def end(tag: str) -> None:
            nonlocal is_phonetic
            name = local_name(tag) if ":" in tag else tag
            if name == "t":
                parser.CharacterDataHandler = None
            elif name == "si":
                self._add(unescaped("".join(pieces)))
                pieces.clear()
            elif name == "rPh":
                is_phonetic = False

        parser.StartElementHandler = start
        parser.EndElementHandler = end
        for _ in archive.parse(part, parser):
            if sum(map(len, pieces)) > MAX_CELL:
                raise problems.TOO_LARGE.error()

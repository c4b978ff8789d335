"""The parts of a zipped workbook, unpacked piece by piece and within limits."""

from __future__ import annotations

import contextlib
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from xml.parsers import expat

from ...notation.messages import Iso6709Error
from ..table import MAX_LINE, Cancelled, stop_if
from ..text.decoding import open_bytes
from . import problems

LARGEST_PART = 4 << 30
# Real sheets pack to between a 5th and a 100th of their size.
HIGHEST_RATIO = 250
ALWAYS_UNPACKED = 32 << 20
_CHUNK = 1 << 16
_ENCRYPTED_FLAG = 1
# Only these can be unpacked a little at a time, and the formats allow no others.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError)


class Archive:
    """Parts are named in lower case and with forward slashes, whatever their writer did."""

    def __init__(self, path: Path, cancelled: Cancelled) -> None:
        self._path = path
        self._cancelled = cancelled
        with self._opened() as archive:
            self._parts = {_plain_name(part.filename): part for part in archive.infolist()}

    def __contains__(self, name: str) -> bool:
        return _plain_name(name) in self._parts

    @contextlib.contextmanager
    def _opened(self) -> Iterator[zipfile.ZipFile]:
        with open_bytes(self._path) as file:
            try:
                with zipfile.ZipFile(file) as archive:
                    yield archive
            except (*_ZIP_ERRORS, OSError) as error:
                raise problems.DAMAGED.error() from error

    def pieces(self, name: str, largest: int = LARGEST_PART) -> Iterator[tuple[bytes, float]]:
        """The bytes of a part, and the progress."""
        part = self._parts.get(_plain_name(name))
        if part is None or part.compress_type not in _METHODS:
            raise problems.DAMAGED.error()
        if part.flag_bits & _ENCRYPTED_FLAG:
            raise problems.ENCRYPTED.error()
        # zipfile gives no more than the stated size, so that size can be trusted.
        packed = min(part.compress_size, self._path.stat().st_size)
        if part.file_size > min(largest, max(ALWAYS_UNPACKED, HIGHEST_RATIO * packed)):
            raise problems.TOO_LARGE.error()
        done = 0
        for piece in self._unpacked(part):
            stop_if(self._cancelled)
            done += len(piece)
            yield piece, done / part.file_size

    def _unpacked(self, part: zipfile.ZipInfo) -> Iterator[bytes]:
        with self._opened() as archive, archive.open(part) as file:
            while piece := file.read(_CHUNK):
                yield piece

    def parse(
        self, name: str, parser: expat.XMLParserType, largest: int = LARGEST_PART
    ) -> Iterator[float]:
        """Feed a part to a parser, and give the progress after each piece."""
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = _refuse_doctype
        fed = unfinished = 0
        waiting = b""
        for piece, progress in self.pieces(name, largest):
            waiting += piece
            # expat scans an unfinished tag anew for each piece, so the pieces must grow.
            if len(waiting) < unfinished:
                continue
            _feed(parser, waiting, last=False)
            fed, waiting = fed + len(waiting), b""
            # The index has 32 bits on Windows.
            unfinished = (fed - parser.CurrentByteIndex) % (1 << 31)
            if unfinished > MAX_LINE:
                raise problems.TOO_LARGE.error()
            yield progress
        _feed(parser, waiting, last=True)
        yield 1.0

    def tags(self, name: str) -> Iterator[tuple[str, dict[str, str]]]:
        """The start tags of a small part and their attributes, all by their local names."""
        found: list[tuple[str, dict[str, str]]] = []
        parser = expat.ParserCreate()
        parser.StartElementHandler = lambda tag, attributes: found.append((tag, attributes))
        for _ in self.parse(name, parser, largest=2 * ALWAYS_UNPACKED):
            for tag, attributes in found:
                yield local_name(tag), {local_name(key): attributes[key] for key in attributes}
            found.clear()


def local_name(name: str) -> str:
    return name.rpartition(":")[2]


def _plain_name(name: str) -> str:
    return name.replace("\\", "/").lstrip("/").lower()


def _refuse_doctype(*_: object) -> None:
    raise problems.DAMAGED.error()


def _feed(parser: expat.XMLParserType, data: bytes, last: bool) -> None:
    """The handlers leave it to this function to report a number or an index that is none."""
    try:
        parser.Parse(data, last)
    except Iso6709Error:
        raise
    except (expat.ExpatError, ValueError, LookupError) as error:
        raise problems.DAMAGED.error() from error

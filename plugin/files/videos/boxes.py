"""The tags of an MP4, MOV or 3GP file, found by seeking from box to box."""

from __future__ import annotations

import io
import re
import struct
from collections.abc import Iterator
from enum import Enum, auto
from typing import BinaryIO, NamedTuple

from . import problems

FIRST_BOXES = (b"ftyp", b"moov", b"mdat", b"free", b"skip", b"wide", b"pnot", b"uuid")

_MOST_BOXES = 200_000
_MOST_TAGS = 200
_LONGEST_VALUE = 1 << 17
_LONGEST_XMP = 1 << 22
_XYZ = (b"\xa9xyz", b"@xyz")
_XMP_UUID = bytes.fromhex("be7acfcb97a942e89c71999491e3afac")
# None, Macintosh's "unspecified", and the packed letters of "und" and "eng".
_DEFAULT_LANGUAGES = (0, 0x7FFF, 0x55C4, 0x15C7)
_KEY = re.compile(rb"(?s)(.*?)(-[a-z]{2,3}(?:[-_][A-Za-z]{2})?)?")
_TELEMETRY = (b"gpmd", b"camm", b"djmd")
# The boxes to look into, by their parent.
_CONTAINERS = {
    b"": (b"moov",),
    b"moov": (b"udta", b"trak"),
    b"trak": (b"udta", b"mdia"),
    b"mdia": (b"minf",),
    b"minf": (b"stbl",),
}


class Source(Enum):
    """Where a value was found."""

    APPLE_PLACE = auto()
    XYZ = auto()
    LOCATION_KEY = auto()
    LOCI = auto()
    XMP = auto()
    APPLE_TIME = auto()
    MOVIE_HEADER = auto()
    TELEMETRY = auto()


_KEYS = {
    b"com.apple.quicktime.location.ISO6709": Source.APPLE_PLACE,
    b"location.ISO6709": Source.APPLE_PLACE,
    b"location": Source.LOCATION_KEY,
    b"com.apple.quicktime.creationdate": Source.APPLE_TIME,
}


class Tag(NamedTuple):
    source: Source
    value: bytes
    translated: bool = False  # whether it is marked as being for another language than English

    @property
    def text(self) -> str:
        encoding = "utf-16" if self.value.startswith(b"\xfe\xff") else "utf-8"
        return self.value.decode(encoding, "replace").partition("\0")[0].strip()


class _Box(NamedTuple):
    kind: bytes
    start: int  # of the content
    end: int


def read_tags(file: BinaryIO) -> list[Tag]:
    """The tags that we use, in the order of the file. May raise ``struct.error``."""
    return _Reader(file).tags()


class _Reader:
    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._size = file.seek(0, io.SEEK_END)
        self._count = 0
        self._tags: list[Tag] = []

    def tags(self) -> list[Tag]:
        if self._read(4, 8) not in FIRST_BOXES:
            raise problems.DAMAGED_VIDEO.error()
        seen: dict[bytes, _Box] = {}
        with_tags = []
        position = 0
        while position + 8 <= self._size:
            box = self._box(position, self._size)
            whole = b"moov" in seen and b"mdat" in seen
            if box.end > self._size or box.end < box.start:
                # Some cameras append data of their own, which is no box.
                if whole and box.kind not in (b"mdat", b"moof"):
                    break
                raise (
                    problems.CUT_VIDEO if box.end > self._size else problems.DAMAGED_VIDEO
                ).error()
            if whole and self._count > _MOST_BOXES // 2:
                break
            if box.kind == b"uuid" or (box.kind == b"moov" and b"moov" not in seen):
                with_tags.append(box)
            seen.setdefault(box.kind, box)
            position = box.end
        if b"moov" not in seen or b"mdat" not in seen:
            raise problems.CUT_VIDEO.error()
        for box in with_tags:
            self._collect(box, b"")
        return self._tags

    def _read(self, start: int, end: int, longest: int = _LONGEST_VALUE) -> bytes:
        self._file.seek(start)
        return self._file.read(max(min(end - start, longest), 0))

    def _box(self, position: int, limit: int) -> _Box:
        self._count += 1
        if self._count > _MOST_BOXES:
            raise problems.DAMAGED_VIDEO.error()
        head = self._read(position, position + 16).ljust(16, b"\xff")
        size, kind, large_size = struct.unpack(">I4sQ", head)
        if size == 1:
            return _Box(kind, position + 16, position + large_size)
        return _Box(kind, position + 8, position + size if size else limit)

    def _children(self, position: int, end: int) -> Iterator[_Box]:
        while position + 8 <= end:
            box = self._box(position, end)
            if not box.start <= box.end <= end:
                raise problems.DAMAGED_VIDEO.error()
            yield box
            position = box.end

    def _keep(self, source: Source, value: bytes, translated: bool = False) -> None:
        if len(self._tags) >= _MOST_TAGS:
            raise problems.DAMAGED_VIDEO.error()
        self._tags.append(Tag(source, value, translated))

    def _collect(self, box: _Box, parent: bytes) -> None:
        kind, start, end = box
        if kind in _CONTAINERS.get(parent, ()):
            for child in self._children(start, end):
                self._collect(child, kind)
        elif kind == b"meta":
            self._collect_items(box)
        elif kind == b"mvhd":
            self._keep(Source.MOVIE_HEADER, self._read(start, end))
        elif kind == b"loci":
            self._keep(Source.LOCI, self._read(start, end))
        elif kind in _XYZ:
            # A length and a language come first. Some drones write no true length.
            value = self._read(start, end)
            length, language = struct.unpack_from(">HH", value)
            text = value[4 : 4 + length] if length else value[4:]
            self._keep(Source.XYZ, text, language not in _DEFAULT_LANGUAGES)
        elif kind == b"XMP_":
            self._keep(Source.XMP, self._read(start, end, _LONGEST_XMP))
        elif kind == b"uuid" and self._read(start, start + 16) == _XMP_UUID:
            self._keep(Source.XMP, self._read(start + 16, end, _LONGEST_XMP))
        elif kind == b"stsd" and self._read(start + 12, start + 16) in _TELEMETRY:
            self._keep(Source.TELEMETRY, b"")

    def _collect_items(self, meta: _Box) -> None:
        # MP4 starts this box with a version and flags. QuickTime does not.
        start = meta.start + 4 * (self._read(meta.start, meta.start + 4) == bytes(4))
        parts = {box.kind: box for box in self._children(start, meta.end)}
        if b"ilst" not in parts:
            return
        wanted = dict.fromkeys(_XYZ, (Source.XYZ, False))
        if b"keys" in parts:
            entries = self._children(parts[b"keys"].start + 8, parts[b"keys"].end)
            for number, entry in enumerate(entries, 1):
                key = _KEY.fullmatch(self._read(entry.start, entry.end, 64))
                if key and key[1] in _KEYS:
                    wanted[number.to_bytes(4, "big")] = _KEYS[key[1]], bool(key[2])
        for item in self._children(parts[b"ilst"].start, parts[b"ilst"].end):
            if item.kind in wanted:
                source, has_suffix = wanted[item.kind]
                for box in self._children(item.start, item.end):
                    if box.kind == b"data":
                        value = self._read(box.start, box.end)
                        is_default = int.from_bytes(value[6:8], "big") in _DEFAULT_LANGUAGES
                        self._keep(source, value[8:], has_suffix or not is_default)

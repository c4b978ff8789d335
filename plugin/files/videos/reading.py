"""The place and time in MP4, MOV and 3GP files, found by seeking from box to box."""

from __future__ import annotations

import datetime
import io
import os
import re
import struct
from collections.abc import Iterator
from decimal import Context, Decimal
from pathlib import Path
from typing import BinaryIO, NamedTuple

from .. import problems
from ..text.decoding import open_bytes

VIDEO_SUFFIXES = (".mp4", ".m4v", ".mov", ".qt", ".3gp", ".3gpp", ".3g2")

_FIRST_BOXES = (b"ftyp", b"moov", b"mdat", b"free", b"skip", b"wide", b"pnot", b"uuid")
_XYZ = b"\xa9xyz"
_APPLE_PLACE = b"com.apple.quicktime.location.ISO6709"
_APPLE_TIME = b"com.apple.quicktime.creationdate"
_PLACES = (_APPLE_PLACE, _XYZ, b"location")
_MOST_BOXES = 200_000
_LONGEST_VALUE = 1 << 17
_EPOCH = datetime.datetime(1904, 1, 1, tzinfo=datetime.timezone.utc)
_TIME = re.compile(r"(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.\d+)?(?:(Z)|([+-]\d\d):?(\d\d))?")


class Video(NamedTuple):
    text: str
    recorded: datetime.datetime | None


class _Box(NamedTuple):
    kind: bytes
    start: int  # of the content
    end: int


def find_videos(folder: Path, recursive: bool) -> Iterator[Path]:
    """The videos by name, each folder's before those of its subfolders."""

    def refuse(error: OSError) -> None:
        raise problems.CANNOT_LIST.error(path=error.filename) from error

    for place, folders, names in os.walk(folder, onerror=refuse):
        # Cards and disks carry folders of the system's, which may be closed to the user.
        hidden = (".", "$", "System Volume Information", "lost+found")
        folders[:] = sorted(name for name in folders if recursive and not name.startswith(hidden))
        for name in sorted(names):
            # macOS leaves a "._" file of its own beside each file on a card.
            if name.lower().endswith(VIDEO_SUFFIXES) and not name.startswith("._"):
                yield Path(place, name)


def read_video(path: Path) -> Video:
    with open_bytes(path) as file:
        try:
            tags = _Reader(file).tags()
            texts = (_text(tags[key]) for key in _PLACES if key in tags)
            text = next(filter(None, texts), "") or _loci(tags.get(b"loci"))
            if not text:
                raise problems.NO_PLACE.error()
            return Video(text, _stated_time(tags) or _header_time(tags.get(b"mvhd")))
        except struct.error as error:
            raise problems.DAMAGED_VIDEO.error() from error


class _Reader:
    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._size = file.seek(0, io.SEEK_END)
        self._count = 0
        self._tags: dict[bytes, bytes] = {}

    def tags(self) -> dict[bytes, bytes]:
        """The values that we use, by box type or by key."""
        if self._read(4, 8) not in _FIRST_BOXES:
            raise problems.DAMAGED_VIDEO.error()
        seen: dict[bytes, _Box] = {}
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
            seen.setdefault(box.kind, box)
            position = box.end
        if b"moov" not in seen or b"mdat" not in seen:
            raise problems.CUT_VIDEO.error()
        self._collect(seen[b"moov"], (b"udta", b"trak"))
        return self._tags

    def _read(self, start: int, end: int) -> bytes:
        self._file.seek(start)
        return self._file.read(max(min(end - start, _LONGEST_VALUE), 0))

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

    def _collect(self, parent: _Box, containers: tuple[bytes, ...]) -> None:
        for box in self._children(parent.start, parent.end):
            if box.kind in containers:
                self._collect(box, (b"udta",) if box.kind == b"trak" else ())
            elif box.kind == b"meta":
                self._collect_items(box)
            elif box.kind in (b"mvhd", b"loci", _XYZ) and box.kind not in self._tags:
                value = self._read(box.start, box.end)
                if box.kind == _XYZ:
                    # A length and a language come first. Some drones write no true length.
                    length, _ = struct.unpack_from(">HH", value)
                    value = value[4 : 4 + length] if length else value[4:]
                self._tags[box.kind] = value

    def _collect_items(self, meta: _Box) -> None:
        # MP4 starts this box with a version and flags. QuickTime does not.
        start = meta.start + 4 * (self._read(meta.start, meta.start + 4) == bytes(4))
        parts = {box.kind: box for box in self._children(start, meta.end)}
        if b"ilst" not in parts:
            return
        keys = {_XYZ: _XYZ}
        if b"keys" in parts:
            entries = self._children(parts[b"keys"].start + 8, parts[b"keys"].end)
            for number, entry in enumerate(entries, 1):
                key = self._read(entry.start, min(entry.end, entry.start + 64))
                keys[number.to_bytes(4, "big")] = key
        for item in self._children(parts[b"ilst"].start, parts[b"ilst"].end):
            key = keys.get(item.kind, b"")
            if key in (*_PLACES, _APPLE_TIME):
                for box in self._children(item.start, item.end):
                    if box.kind == b"data" and key not in self._tags:
                        self._tags[key] = self._read(box.start + 8, box.end)


def _text(value: bytes) -> str:
    encoding = "utf-16" if value.startswith(b"\xfe\xff") else "utf-8"
    return value.decode(encoding, "replace").partition("\0")[0].strip()


def _loci(value: bytes | None) -> str:
    """3GPP TS 26.244: a language, a name, a role, then longitude, latitude and altitude."""
    if value is None:
        return ""
    name = re.match(rb"(?s).{6}(?:(?:\xfe\xff|\xff\xfe)(?:..)*?\0\0|[^\0]*\0)", value)
    if not name:
        raise problems.DAMAGED_VIDEO.error()
    _, longitude, latitude, altitude = struct.unpack_from(">Biii", value, name.end())
    if abs(latitude) > 90 << 16 or abs(longitude) > 180 << 16:
        raise problems.DAMAGED_VIDEO.error()
    # The box has no way to leave the altitude out, so writers that have none put zero.
    height = _fixed_point(altitude, 1, 0) if altitude else ""
    return f"{_fixed_point(latitude, 2, 5)}{_fixed_point(longitude, 3, 5)}{height}/"


def _fixed_point(number: int, digits: int, decimals: int) -> str:
    """A 16.16 number in full, with at least so many digits before and after the point."""
    exact = Context(prec=30).divide(Decimal(abs(number)), Decimal(1 << 16))
    whole, _, fraction = f"{exact:f}".partition(".")
    text = f"{whole.zfill(digits)}.{fraction.ljust(decimals, '0')}".rstrip(".")
    return ("-" if number < 0 else "+") + text


def _stated_time(tags: dict[bytes, bytes]) -> datetime.datetime | None:
    """Apple's own time, which survives trimming and has the zone of the place."""
    found = _TIME.fullmatch(_text(tags.get(_APPLE_TIME, b"")))
    if not found:
        return None
    zone = "+00:00" if found[2] else f"{found[3]}:{found[4]}" if found[3] else ""
    try:
        return datetime.datetime.fromisoformat(found[1] + zone)
    except ValueError:
        return None


def _header_time(header: bytes | None) -> datetime.datetime | None:
    if not header:
        return None
    (seconds,) = struct.unpack_from(">Q" if header[0] == 1 else ">I", header, 4)
    return _EPOCH + datetime.timedelta(seconds=seconds) if 0 < seconds < 1 << 36 else None

"""The place and time at which a video was recorded."""

from __future__ import annotations

import datetime
import re
import struct
from pathlib import Path
from typing import NamedTuple

from ...notation.messages import Message
from ..text.decoding import open_bytes
from . import problems
from .boxes import Source, Tag, read_tags
from .finding import HEAD_SIZE, other_container
from .places import choose_place

_EPOCH = datetime.datetime(1904, 1, 1, tzinfo=datetime.timezone.utc)
_TIME = re.compile(r"(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.\d+)?(?:(Z)|([+-]\d\d):?(\d\d))?")


class Video(NamedTuple):
    text: str
    recorded: datetime.datetime | None
    warning: Message | None = None


def read_video(path: Path) -> Video:
    with open_bytes(path) as file:
        if container := other_container(file.read(HEAD_SIZE)):
            raise problems.OTHER_CONTAINER.error(name=container)
        try:
            tags = read_tags(file)
            text, others = choose_place(tags)
            first = {tag.source: tag for tag in reversed(tags)}
            recorded = _stated_time(first.get(Source.APPLE_TIME))
            recorded = recorded or _header_time(first.get(Source.MOVIE_HEADER))
        except struct.error as error:
            raise problems.DAMAGED_VIDEO.error() from error
    if not others:
        return Video(text, recorded)
    warning = problems.TAGS_DISAGREE.note(name=path.name, text=text, others=", ".join(others))
    return Video(text, recorded, warning)


def _stated_time(tag: Tag | None) -> datetime.datetime | None:
    """Apple's own time, which survives trimming and has the zone of the place."""
    found = _TIME.fullmatch(tag.text if tag else "")
    if not found:
        return None
    zone = "+00:00" if found[2] else f"{found[3]}:{found[4]}" if found[3] else ""
    try:
        return datetime.datetime.fromisoformat(found[1] + zone)
    except ValueError:
        return None


def _header_time(tag: Tag | None) -> datetime.datetime | None:
    header = tag.value if tag else b""
    if not header:
        return None
    (seconds,) = struct.unpack_from(">Q" if header[0] == 1 else ">I", header, 4)
    return _EPOCH + datetime.timedelta(seconds=seconds) if 0 < seconds < 1 << 36 else None

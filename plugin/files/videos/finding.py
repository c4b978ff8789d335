"""Telling the videos in a folder from its other files."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from pathlib import Path

from ...notation.messages import Iso6709Error
from .. import problems
from ..text.decoding import open_bytes

HEAD_SIZE = 1024

# A file with such a name is listed whatever it holds, so that a damaged one is not passed over.
_SUFFIXES = (
    *(".mp4", ".m4v", ".mov", ".qt", ".3gp", ".3gpp", ".3g2", ".lrv", ".lrf", ".360", ".insv"),
    *(".mkv", ".webm", ".avi", ".wmv", ".flv", ".mpg", ".mpeg", ".m2ts", ".mxf", ".ogv", ".dv"),
)
# Photos and sound recordings are made of the same boxes as MP4.
_NOT_VIDEO_BRAND = re.compile(rb"hei[cxms]|hev[cxms]|m[is]f1|avi[fs]|crx |jp[2x] |[MF]4[ABP] ")
_QUICKTIME_START = re.compile(rb"(?s).{4}moov.{4}(?:mvhd|cmov)|\0\0\0\x08wide.{4}mdat")
_OTHER_CONTAINERS = {
    "WebM": rb"\x1aE\xdf\xa3.{0,60}webm",
    "Matroska": rb"\x1aE\xdf\xa3",
    "AVI": rb"RIFF.{4}AVI ",
    "Windows Media": rb"0&\xb2u\x8ef\xcf\x11",
    "Flash": rb"FLV\x01",
    "MPEG": rb"\0\0\x01[\xba\xb3]",
    "MPEG-TS": rb"(?=.{0,400}\xff{4})(?:G.{187}){4}",
    "AVCHD": rb"(?=.{0,400}\xff{4})(?:.{4}G.{187}){4}",
    "MXF": rb"\x06\x0e\+4\x02\x05\x01\x01",
    "Ogg": rb"OggS.{0,200}\x80theora",
    "DV": rb"\x1f\x07\0[\x3f\xbf]",
}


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
            if not name.startswith("._") and _is_video(Path(place, name)):
                yield Path(place, name)


def other_container(head: bytes) -> str:
    """The name of the format, if a file that starts so is a video whose tags we do not read."""
    if head[4:8] == b"ftyp":
        return ""
    matching = (name for name, start in _OTHER_CONTAINERS.items() if re.match(start, head, re.S))
    return next(matching, "")


def _is_video(path: Path) -> bool:
    if path.name.lower().endswith(_SUFFIXES):
        return True
    try:
        with open_bytes(path) as file:
            head = file.read(HEAD_SIZE)
    except Iso6709Error:
        return False
    if head[4:8] == b"ftyp":
        return not _NOT_VIDEO_BRAND.match(head, 8)
    return bool(_QUICKTIME_START.match(head) or other_container(head))

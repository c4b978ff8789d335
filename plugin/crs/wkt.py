"""Checks a user's WKT before PROJ sees it."""

from __future__ import annotations

import re

from ..notation.scanner import POINT_LIMIT
from . import problems

_DEPTH_LIMIT = 16
_START = re.compile(r"[A-Za-z_]*(?:CRS|CS)\s*[\[(]", re.IGNORECASE)
_FIRST_VERSION = re.compile(r"[A-Za-z_]*CS\s*[\[(]", re.IGNORECASE)
_QUOTED = re.compile(r'"[^"]*"|“[^”]*”')
# The ways in which WKT can make PROJ run a PROJ string or open a file.
_FILE_NODE = re.compile(r"(?:EXTENSION|PARAMETERFILE|MODEL)\s*[\[(]", re.IGNORECASE)
_PROJ_TEXT = re.compile(
    r"""\b(?:proj|init)\s*=|(?:METHOD|PROJECTION)\s*[\[(]\s*["“](?:PROJ[ -]|custom_proj4)""",
    re.IGNORECASE,
)
_REMARK = re.compile(r',REMARK\["(?:[^"]|"")*"\]')


def is_wkt(text: str) -> bool:
    return _START.match(text) is not None


def is_first_version(text: str) -> bool:
    return _FIRST_VERSION.match(text) is not None


def check(text: str) -> None:
    if len(text) > POINT_LIMIT or text.count("“") > 200:
        raise problems.DEEP_WKT.error()
    skeleton = _QUOTED.sub("", text)
    depth = 0
    for bracket in re.finditer(r"[][()]", skeleton):
        depth += 1 if bracket[0] in "[(" else -1
        if depth > _DEPTH_LIMIT:
            raise problems.DEEP_WKT.error()
        if depth == 0 and skeleton[bracket.end() :].strip():  # PROJ would ignore the rest.
            raise problems.BAD_WKT.error(detail=skeleton[bracket.start() :])
    if depth or not is_wkt(text) or re.search("[\0\ud800-\udfff]", text):
        raise problems.BAD_WKT.error(detail="")
    if _FILE_NODE.search(text) or _PROJ_TEXT.search(text):
        raise problems.UNSAFE_WKT.error()


def for_writing(text: str) -> str:
    """The WKT without its remarks, if we would read it back."""
    text = _REMARK.sub("", text)
    check(text)
    return text

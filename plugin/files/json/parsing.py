"""JSON as a stream. A small value is parsed whole, and a large one is gone through in turn.

A number is given as the bytes of its text, so that it keeps its digits and is no string.
"""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterator
from typing import Any

from .. import problems as file_problems
from ..records import problems
from ..records.tree import MAX_DEPTH
from ..table import MAX_LINE, too_long
from ..text.decoding import UNDECODED, TextFile

_WINDOW = 1 << 18
# Also passed over: RFC 7464's record separator, comments, and the fence of JSON copied from a page.
_BLANKS = re.compile(r"(?s)(?:[\s\x1e]+|(?://|```)[^\n]*|/\*.*?(?:\*/|\Z))*")
_STRING = re.compile(r'(?s)"[^"\\]*(?:\\.[^"\\]*)*"')
_DECODER = json.JSONDecoder(
    parse_float=str.encode, parse_int=str.encode, parse_constant=lambda _: None, strict=False
)


class LargeArray:
    def __init__(self, values: Iterator[Any]) -> None:
        self._values = values

    def __iter__(self) -> Iterator[Any]:
        return self._values


class LargeObject:
    def __init__(self, members: Iterator[tuple[str, Any]]) -> None:
        self._members = members

    def items(self) -> Iterator[tuple[str, Any]]:
        return self._members


def first_content(text: str, start: int = 0) -> int:
    """The index of the first character that is neither blank nor in a comment."""
    blanks = _BLANKS.match(text, start)
    return blanks.end() if blanks else start


def parse_line(text: str) -> Any:
    """Raises ``ValueError``."""
    try:
        return _DECODER.decode(text.strip(" \t\n\x1e").removesuffix(","))
    except RecursionError as error:
        raise ValueError from error


class Stream:
    """A large value must be gone through to its end before the next is asked for."""

    def __init__(self, file: TextFile, encoding: str, on_piece: Callable[[], None]) -> None:
        self._file = file
        self._encoding = encoding
        self._on_piece = on_piece
        self._text = ""
        self._at = 0
        self._lines_before = 0
        self._is_whole = False

    @property
    def _line(self) -> int:
        return self._lines_before + self._text.count("\n", 0, self._at) + 1

    def _read_on(self, size: int) -> None:
        self._on_piece()
        piece = self._file.read(size)
        self._lines_before = self._line - 1
        self._text, self._at = self._text[self._at :] + piece, 0
        self._is_whole = not piece
        if UNDECODED in piece:
            self._at = self._text.index(UNDECODED)
            raise file_problems.WRONG_ENCODING.error(line=self._line, name=self._encoding)

    def peek(self) -> str:
        """The next character that is not blank, or nothing at the end."""
        while True:
            at = first_content(self._text, self._at)
            if self._is_whole or len(self._text) - at >= _WINDOW:
                self._at = at
                return self._text[at : at + 1]
            if at - self._at > MAX_LINE:
                raise too_long(self._line)
            self._read_on(max(_WINDOW, at - self._at))

    def _take(self, allowed: str) -> str:
        character = self.peek()
        if not character or character not in allowed:
            raise problems.BAD_JSON.error(line=self._line)
        self._at += 1
        return character

    def value(self, depth: int = 0) -> Any:
        first = self.peek()
        while True:
            try:
                value, self._at = _DECODER.raw_decode(self._text, self._at)
            except (ValueError, RecursionError) as error:
                if depth >= MAX_DEPTH:
                    raise problems.JSON_TOO_DEEP.error(limit=MAX_DEPTH) from error
                if first == "[":
                    return LargeArray(self._values(depth + 1))
                if first == "{":
                    return LargeObject(self._members(depth + 1))
                if first != '"' or self._is_whole or _STRING.match(self._text, self._at):
                    raise problems.BAD_JSON.error(line=self._line) from error
                if len(self._text) - self._at > MAX_LINE:
                    raise too_long(self._line) from error
                self._read_on(len(self._text))
            else:
                return value

    def _values(self, depth: int) -> Iterator[Any]:
        self._take("[")
        while self.peek() != "]":
            yield self.value(depth)
            if self._take(",]") == "]":
                return
        self._take("]")

    def _members(self, depth: int) -> Iterator[tuple[str, Any]]:
        self._take("{")
        while self.peek() == '"':
            name = self.value(depth)
            self._take(":")
            yield name, self.value(depth)
            if self._take(",}") == "}":
                return
        self._take("}")

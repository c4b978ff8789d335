"""What every written format has in common."""

from __future__ import annotations

import datetime
import json
import re
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Sequence
from typing import IO, Any

from ..notation.messages import Kind, Message
from . import problems
from .table import Row

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_TO_ESCAPE = re.compile('[\x00-\x1f&<>"\ud800-\udfff\ufffe\uffff]')
_ESCAPES = str.maketrans(
    {
        "&": "&amp;",
        "<": "&lt;",
        ">": "&gt;",
        '"': "&quot;",
        "\r": "&#13;",
        "\n": "&#10;",
        "\t": "&#9;",
    }
)


class Output(ABC):
    """A file that is being written."""

    def __init__(self, file: IO[bytes], names: Sequence[str], point_column: int, safe: bool):
        self._file = file
        self._names = names
        self._point_column = point_column
        self._safe = safe
        self._counts: Counter[Kind] = Counter()

    @property
    def notes(self) -> list[Message]:
        """What had to be changed so far."""
        return [kind.note(count=count) for kind, count in self._counts.items() if count]

    def begin(self) -> None:  # noqa: B027
        """Write what comes before the rows."""

    @abstractmethod
    def write(self, rows: Sequence[Row]) -> None:
        """Write rows of plain values, one for each name."""

    def end(self) -> None:  # noqa: B027
        """Write what comes after the rows."""

    def _put(self, text: str) -> None:
        self._file.write(text.encode("utf-8", "replace"))

    def _escaped(self, text: str) -> str:
        """The text for an XML element or attribute."""
        if not _TO_ESCAPE.search(text):
            return text
        text, count = _NOT_IN_XML.subn("\ufffd", text)
        self._counts[problems.REPLACED_CHARACTERS] += count
        return text.translate(_ESCAPES)


def as_text(value: Any) -> str:
    if isinstance(value, str):
        return value
    if value is None or value != value:
        return ""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, (datetime.datetime, datetime.time)):
        in_milliseconds = value.microsecond and not value.microsecond % 1000
        return value.isoformat(timespec="milliseconds" if in_milliseconds else "auto")
    if isinstance(value, (bytes, bytearray)):
        return value.hex()
    if isinstance(value, (list, tuple, dict)):
        return json.dumps(value, ensure_ascii=False, default=as_text)
    return str(value)

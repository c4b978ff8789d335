"""Rows set aside while a file is read, so that it need be parsed only once."""

from __future__ import annotations

import json
import re
import tempfile
import weakref
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..notation.messages import Kind, translatable
from .table import Block, composed

NO_ROOM = Kind(
    "no-temporary-room",
    translatable("There is no room in the temporary folder to hold the file's rows."),
)

_BYTES_IN_MEMORY = 8 << 20
_SURROGATE = re.compile("[\ud800-\udfff]")


class Page(NamedTuple):
    start: int
    size: int


class Spool:
    """Pages of plain values. They go to a temporary file, which lasts as long as this object."""

    def __init__(self) -> None:
        self._file = tempfile.SpooledTemporaryFile(_BYTES_IN_MEMORY)  # noqa: SIM115
        self._size = 0
        weakref.finalize(self, self._file.close)

    def put(self, values: object) -> Page:
        text = json.dumps(values, ensure_ascii=False, check_circular=False, separators=(",", ":"))
        try:
            data = text.encode()
        except UnicodeEncodeError:
            data = _SURROGATE.sub("\ufffd", text).encode()
        page = Page(self._size, len(data))
        try:
            self._file.seek(page.start)
            self._size += self._file.write(data)
            self._file.flush()
        except OSError as error:
            raise NO_ROOM.error() from error
        return page

    def get(self, page: Page) -> Any:
        self._file.seek(page.start)
        return json.loads(self._file.read(page.size))


def composed_block(columns: Sequence[Sequence[str]]) -> Block:
    return Block([c if "".join(c).isascii() else list(map(composed, c)) for c in columns])

"""Choosing the writer for a file."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Sequence
from pathlib import Path

from . import problems
from .output import Output
from .replacement import replacing
from .text.writing import CsvOutput, PlainOutput
from .workbooks.parts import SheetLayout
from .workbooks.writing import LaidOutSheet, XlsxOutput, open_sheet
from .xml.writing import XmlOutput

_FORMATS: dict[str, type[Output]] = {
    ".csv": CsvOutput,
    ".txt": PlainOutput,
    ".xlsx": XlsxOutput,
    ".xml": XmlOutput,
}


@contextlib.contextmanager
def open_output(
    path: Path,
    names: Sequence[str],
    point_column: int,
    *,
    safe: bool = True,
    layout: SheetLayout | None = None,
) -> Iterator[Output]:
    """A file in the format of its suffix. If the block raises, ``path`` stays as it was.

    ``layout`` is for workbooks, and other formats ignore it.
    """
    writer = _FORMATS.get(path.suffix.lower())
    if writer is None:
        raise problems.UNKNOWN_FORMAT.error(names=", ".join(_FORMATS))
    with replacing(path) as temporary:
        opened = open_sheet(temporary, layout) if writer is XlsxOutput else temporary.open("wb")
        with opened as file:
            output: Output
            if layout and writer is XlsxOutput:
                output = LaidOutSheet(file, names, layout)
            else:
                output = writer(file, names, point_column, safe)
            output.begin()
            yield output
            output.end()

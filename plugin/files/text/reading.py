"""Delimited and plain text files."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path

from .. import problems
from ..data_rows import RowTable
from ..layout import find_layout
from ..samples import Sample, is_enough, mentions_coordinates
from ..table import (
    MAX_CELL,
    MAX_COLUMNS,
    MAX_LINE,
    SAMPLE_ROWS,
    Batch,
    Cancelled,
    IsPoint,
    TableOptions,
    composed,
    stop_if,
    too_long,
    too_wide,
)
from .decoding import UNDECODED, TextFile, open_text
from .delimiters import Separator, chosen_separator, find_separator
from .splitting import Splitter

BLOCK = 1 << 17
_SAMPLE_SIZE = 1 << 18
_SAMPLE_LINES = 5000
_LATER_SAMPLES = 20
_OPENS_CELL = re.compile(r'(^|[,;\t|])"[^"]*$')
_SEPARATOR_LINE = re.compile(r'(?i)"?sep=([^"\n\0])"?[,;\t ]*(?=\n|$)')


class _Blocks:
    """A file in blocks of whole lines, and what kinds of trouble have come up in them so far."""

    def __init__(self, file: TextFile) -> None:
        self._file = file
        self.separator = ""
        self.irregular = False

    def __iter__(self) -> Iterator[str]:
        line = 1
        while block := self._file.read(BLOCK):
            rest = "" if block.endswith("\n") else self._file.rest_of_line(MAX_LINE)
            if len(rest) >= MAX_LINE:
                raise too_long(line + block.count("\n"))
            block = (block + rest).removesuffix("\n")
            if line == 1 and (found := _SEPARATOR_LINE.match(block)):
                self.separator, block = found[1], block[found.end() :]
            self.irregular = self.irregular or (
                len(block) > MAX_CELL
                or UNDECODED in block
                or not unicodedata.is_normalized("NFC", block)
            )
            line += block.count("\n") + 1
            yield block


class TextTable(RowTable):
    def __init__(
        self,
        path: Path,
        encoding: str,
        options: TableOptions,
        is_point: IsPoint,
        cancelled: Cancelled,
    ) -> None:
        self._path = path
        self.encoding = encoding
        with open_text(path, encoding) as file:
            blocks = _Blocks(file)
            for text in _samples(iter(blocks), cancelled):
                if options.delimiter:
                    self._separator = chosen_separator(options.delimiter, text, is_point)
                elif blocks.separator:
                    self._separator = Separator(blocks.separator)
                else:
                    self._separator = find_separator(text, is_point)
                sample = self._sample(text)
                if is_enough(sample, is_point):
                    break
        self.delimiter = self._separator.name
        self._spaced = bool(self._separator.spacing)
        wanted = options.coordinate_columns or options.columns
        super().__init__(find_layout(sample, wanted, is_point, self.delimiter == ","), is_point)

    def _sample(self, text: str) -> Sample:
        splitter = Splitter([self._separator.prepared(text)], self._separator.character)
        batches = map(self._mended, splitter.batches())
        return {line: row for batch in batches for line, row in zip(batch.lines, batch.rows)}

    def _all_rows(self) -> Iterator[Batch]:
        with open_text(self._path, self.encoding) as file:
            blocks = _Blocks(file)
            prepared = map(self._separator.prepared, blocks)
            for batch in Splitter(prepared, self._separator.character, self._is_row).batches():
                mended = self._mended(batch) if blocks.irregular else batch
                yield mended._replace(progress=file.progress)

    def _is_row(self, line: str) -> bool:
        cells = line.split(self._separator.character or "\n", self._layout.width)
        unquoted = [cell.strip('"') for cell in cells]
        return len(cells) >= self._layout.width and self._has_point(unquoted)

    def _mended(self, batch: Batch) -> Batch:
        """The batch as NFC, with a problem for each row that has undecodable bytes."""
        batch = batch._replace(rows=list(batch.rows))
        for index, row in enumerate(batch.rows):
            text = "\n".join(row)
            if len(text) > MAX_CELL and max(map(len, row)) > MAX_CELL:
                raise too_wide() if len(row) > MAX_COLUMNS else too_long(batch.lines[index])
            if UNDECODED in text:
                batch.problems[index] = problems.WRONG_ENCODING.note(
                    line=batch.lines[index], name=self.encoding
                )
            if not text.isascii():
                row[:] = [composed(cell.replace(UNDECODED, "\ufffd")) for cell in row]
        return batch


def _samples(blocks: Iterator[str], cancelled: Cancelled) -> Iterator[str]:
    """The first lines, and then the same with more and more later lines that may hold strings."""
    lines: list[str] = []
    rows = size = 0
    rest: list[str] = []
    for block in blocks:
        for line in block.split("\n"):
            enough = rows >= SAMPLE_ROWS or (size > _SAMPLE_SIZE and rows > 3)
            if enough or size > MAX_CELL or len(lines) > _SAMPLE_LINES:
                rest.append(line)
                continue
            lines.append(line)
            size += len(line) + 1
            rows += line[:1] != "#" and bool(line.strip(" \t,;|"))
        if rest:
            break
    rest = _close_quoted_cell(lines, rest, blocks)
    yield "\n".join(lines)
    tries = 0
    for block in chain(["\n".join(rest)], blocks):
        stop_if(cancelled)
        if mentions_coordinates(block):
            lines += islice(filter(mentions_coordinates, block.split("\n")), 20)
            yield "\n".join(lines)
            tries += 1
            if tries == _LATER_SAMPLES or sum(map(len, lines)) > MAX_CELL:
                return


def _close_quoted_cell(lines: list[str], rest: list[str], blocks: Iterator[str]) -> list[str]:
    """If the lines end within a quoted cell, add the rest of it. Gives the lines that remain."""
    last = max((index for index, line in enumerate(lines) if '"' in line), default=None)
    opening = None if last is None else _OPENS_CELL.search(lines[last][-_SAMPLE_SIZE:])
    if last is None or not opening:
        return rest
    text = "\n".join(rest)
    while '"' not in text and len(text) <= MAX_CELL and (block := next(blocks, None)):
        text += "\n" + block
    rest = text.split("\n")
    if '"' in text:
        count = text.count("\n", 0, text.index('"')) + 1
        lines += rest[:count]
        return rest[count:]
    # Lines that lack the delimiter are no rows after an unclosed quote, but parts of a vast cell.
    if len(text) > MAX_CELL and 2 * sum(opening[1] in line for line in rest) < len(rest):
        raise too_long(last + 1)
    return rest

"""Delimited and plain text files."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path

from .. import cell_patterns, problems
from ..data_rows import RowTable
from ..layout import Sample, cell_at, find_layout
from ..table import (
    MAX_CELL,
    MAX_COLUMNS,
    MAX_LINE,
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
from .delimiters import chosen_delimiter, find_delimiter
from .splitting import Splitter

BLOCK = 1 << 16
SAMPLE_ROWS = 200
_SAMPLE_SIZE = 1 << 18
_SAMPLE_LINES = 5000
_LATER_SAMPLES = 20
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
                    self.delimiter = chosen_delimiter(options.delimiter)
                else:
                    self.delimiter = blocks.separator or find_delimiter(text, is_point)
                sample = self._sample(text)
                if any(map(is_point, chain.from_iterable(sample.values()))):
                    break
        layout = find_layout(sample, options.columns, is_point, self.delimiter == ",")
        super().__init__(layout, is_point)

    def _sample(self, text: str) -> Sample:
        batches = map(self._mended, Splitter([text], self.delimiter).batches())
        return {line: row for batch in batches for line, row in zip(batch.lines, batch.rows)}

    def _all_rows(self) -> Iterator[Batch]:
        with open_text(self._path, self.encoding) as file:
            blocks = _Blocks(file)
            for batch in Splitter(blocks, self.delimiter, self._is_row).batches():
                mended = self._mended(batch) if blocks.irregular else batch
                yield mended._replace(progress=file.progress)

    def _is_row(self, line: str) -> bool:
        cells = line.split(self.delimiter or "\n", self._layout.width)
        return len(cells) >= self._layout.width and self._is_point(
            cell_at(cells, self.point_columns[0]).strip('"')
        )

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
    yield "\n".join(lines)
    tries = 0
    for block in chain(["\n".join(rest)], blocks):
        stop_if(cancelled)
        if cell_patterns.mentions_string(block):
            lines += islice(filter(cell_patterns.mentions_string, block.split("\n")), 20)
            yield "\n".join(lines)
            tries += 1
            if tries == _LATER_SAMPLES or sum(map(len, lines)) > MAX_CELL:
                return

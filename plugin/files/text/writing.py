"""Writing CSV and plain text."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from ...notation.parse import is_point
from .. import problems
from ..output import Output, as_text
from ..table import Row, columns_of

_FORMULA = re.compile(r"[\t\r]|\s*[=+\-@＝＋－＠]")
_NUMBER = re.compile(r" *[+-]?[0-9]+(?:[.,][0-9]+)?(?:[eE][+-]?[0-9]+)? *")
# A point string stays as it is, if it lacks all that a formula needs to call or to link anything.
_ACTIVE = re.compile(r"[(|!=（｜！＝]")
_SUM = re.compile(r"(?:\s*[+-][0-9]{1,2}(?:[.,][0-9]*)?)+\s*")
_MAY_BE_FORMULA = re.compile(r"\0[\s=+\-@＝＋－＠]")
# Other delimiters are quoted too, as a spreadsheet may split at them and find a formula.
_NEED_QUOTES = ',"\n\r;\t'
_NEEDS_QUOTES = re.compile(f"[{_NEED_QUOTES}]")


class CsvOutput(Output):
    """RFC 4180 in UTF-8, with the byte order mark by which Excel knows it."""

    def begin(self) -> None:
        self._put("\ufeff" + ",".join(self._cells(self._names, self._safe)) + "\r\n")

    def write(self, rows: Sequence[Row]) -> None:
        columns = [
            self._cells(values, self._safe and index != self._point_column)
            for index, values in enumerate(columns_of(rows))
        ]
        if len(columns) == 1:
            columns = [[cell or '""' for cell in columns[0]]]
        if rows:
            self._put("\r\n".join(map(",".join, zip(*columns))) + "\r\n")

    def _cells(self, values: Sequence[Any], guard: bool) -> Sequence[str]:
        types = set(map(type, values))
        if types <= {int, float}:
            numbers = list(map(str, values))
            if "nan" not in numbers:
                return numbers
        cells = values if types == {str} else list(map(as_text, values))
        text = "\0" + "\0".join(cells)
        if guard and _MAY_BE_FORMULA.search(text):
            cells = [
                self._guarded(cell) if isinstance(value, str) else cell
                for value, cell in zip(values, cells)
            ]
        if any(character in text for character in _NEED_QUOTES):
            return [_quoted(cell) if _NEEDS_QUOTES.search(cell) else cell for cell in cells]
        return cells

    def _guarded(self, cell: str) -> str:
        if not _FORMULA.match(cell) or _NUMBER.fullmatch(cell) or _is_point_string(cell):
            return cell
        self._counts[problems.MADE_SAFE] += 1
        return "'" + cell


def _is_point_string(cell: str) -> bool:
    return not (_ACTIVE.search(cell) or _SUM.fullmatch(cell)) and is_point(cell)


def _quoted(cell: str) -> str:
    return '"' + cell.replace('"', '""') + '"'


class PlainOutput(Output):
    """The strings alone, one to a line."""

    def write(self, rows: Sequence[Row]) -> None:
        self._put("".join([f"{row[self._point_column] or ''}\n" for row in rows]))

"""Giving a type to each column whose every value can take it without loss."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable, Sequence
from itertools import zip_longest
from typing import Any, NamedTuple

from .table import Batch, Block, Row, Table, columns_of, unique_names, widths_of


class Column(NamedTuple):
    name: str
    kind: str


class _Form(NamedTuple):
    """One way to write the values of a type."""

    kind: str
    misfit: re.Pattern[str]  # finds a line feed that is followed by anything else
    read: Callable[[str], Any]


def _form(kind: str, value: str, read: Callable[[str], Any]) -> _Form:
    return _Form(kind, re.compile(rf"\n(?!(?:{value})\n| *(?:(?:{value}) *)?\n|\Z)"), read)


def _real(mark: str) -> str:
    exponent = "[eE][+-][0-9]{1,2}"
    return (
        rf"[+-]?(?:{_WHOLE})?{mark}[0-9]{{1,20}}(?:[eE][+-]?[0-9]{{1,2}})?"
        rf"|-?(?:{_WHOLE})(?:{exponent})?"
    )


def _moment(text: str) -> datetime.datetime:
    return datetime.datetime.fromisoformat(text.strip().replace("/", "-"))


# A leading zero or plus, or more digits than a double holds, marks an identifier.
_WHOLE = "[1-9][0-9]{0,14}|0"
_DAY = "[0-9]{4}(?:-[0-9]{2}-|/[0-9]{2}/)[0-9]{2}"
_CLOCK = r"[0-9]{2}:[0-9]{2}:[0-9]{2}(?:\.[0-9]{3})?"
_INTEGER = _form("integer", f"-?(?:{_WHOLE})", int)
_WITH_POINT = _form("real", _real(r"\."), float)
_WITH_COMMA = _form("real", _real(","), lambda text: float(text.replace(",", ".")))
_DATE = _form("date", _DAY, lambda text: _moment(text).date())
_DATETIME = _form("datetime", f"{_DAY}(?:[T ]{_CLOCK})?", _moment)
_FORMS = (_INTEGER, _WITH_POINT, _WITH_COMMA, _DATE, _DATETIME)
# A mark that cannot be a thousands separator.
_DECIMAL_MARK = re.compile(r"[.,](?:(?![0-9]{3}\s)|(?<=[0-9]{4}.)|(?<![0-9].)|(?<=[^0-9]0.))")


class Types:
    """Feed it every batch of a table, and then it converts rows."""

    def __init__(self, table: Table) -> None:
        self._names = table.names
        # Semicolons are the delimiter where the comma is the decimal mark.
        self._foreign = _WITH_POINT if table.delimiter == ";" else _WITH_COMMA
        self._possible: list[tuple[_Form, ...]] = [
            () if index in table.point_columns else _FORMS for index in range(len(table.names))
        ]
        self._filled: set[int] = set()
        self._surely_decimal: set[int] = set()

    def add(self, batch: Batch) -> None:
        """Rows with a problem widen the table, but their cells may have shifted, so set no type."""
        rows = batch.rows
        self._possible += [_FORMS] * (max(widths_of(rows), default=0) - len(self._possible))
        if batch.problems:
            rows = [row for index, row in enumerate(rows) if index not in batch.problems]
        if any(self._possible):
            for index, cells in enumerate(columns_of(rows)):
                if self._possible[index]:
                    self._narrow(index, list(filter(None, cells)))

    def _narrow(self, index: int, cells: list[str]) -> None:
        text = "\n" + "\n".join(cells) + "\n"
        if text.isspace():
            return
        self._filled.add(index)
        forms = self._possible[index] if text.count("\n") == len(cells) + 1 else ()
        if _INTEGER in forms and not _INTEGER.misfit.search(text):
            self._possible[index] = _FORMS[:3]
            return
        self._possible[index] = tuple(form for form in forms if _fits(form, text, cells))
        if self._foreign in self._possible[index] and _DECIMAL_MARK.search(text):
            self._surely_decimal.add(index)

    def _chosen(self) -> list[_Form | None]:
        chosen: list[_Form | None] = []
        for index, forms in enumerate(self._possible):
            form = forms[0] if forms and index in self._filled else None
            unclear = form is self._foreign and index not in self._surely_decimal
            chosen.append(None if unclear else form)
        return chosen

    def columns(self) -> list[Column]:
        names = unique_names([*self._names, *[""] * (len(self._possible) - len(self._names))])
        return [
            Column(name, form.kind if form else "text") for name, form in zip(names, self._chosen())
        ]

    def convert(self, rows: Sequence[Row]) -> Block:
        """New rows of typed values. In a row with a problem, a cell of another type is ``None``."""
        columns = zip_longest(self._chosen(), columns_of(rows), fillvalue=None)
        converted = [_converted(form, cells or [None] * len(rows)) for form, cells in columns]
        return Block(converted)


def _fits(form: _Form, text: str, cells: list[str]) -> bool:
    if form.misfit.search(text):
        return False
    # A pattern cannot tell that there is no 30 February.
    return form.kind == "real" or all(
        _or_none(form, cell) is not None for cell in set(cells) if cell.strip()
    )


def _converted(form: _Form | None, cells: Sequence[Any]) -> Sequence[Any]:
    if form is None:
        return cells if all(cells) else [cell or None for cell in cells]
    try:
        if all(cells):
            return list(map(form.read, cells))
        return [form.read(cell) if cell else None for cell in cells]
    except ValueError:
        return [_or_none(form, cell) for cell in cells]


def _or_none(form: _Form, cell: str | None) -> Any:
    try:
        return form.read(cell) if cell and len(cell.strip()) < 64 else None
    except ValueError:
        return None

"""Giving a type to each column whose every value can take it without loss."""

from __future__ import annotations

import datetime
import re
from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from functools import cached_property
from itertools import islice, zip_longest
from typing import Any, NamedTuple

from .spellings import Spellings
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
_WHOLE = "[0-9]{1,15}"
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
_LEADING_ZERO = re.compile(r"\n[ +-]*0[0-9]")
_TO_ONES = bytes.maketrans(b"0123456789", b"1" * 10)


class _Cells:
    """The filled cells of one column of a batch."""

    def __init__(self, column: Sequence[str | None]) -> None:
        self.cells = list(filter(None, column))
        self.text = "\n" + "\n".join(self.cells) + "\n"

    @cached_property
    def shapes(self) -> str:
        """The different cells once every digit is a 1. Numbers have few, which is quick."""
        ones = self.text.encode("ascii", "replace").translate(_TO_ONES)
        return "\n" + b"\n".join(set(ones.split(b"\n"))).decode() + "\n"

    def fitting(self, forms: tuple[_Form, ...]) -> tuple[_Form, ...]:
        if self.text.count("\n") != len(self.cells) + 1:
            return ()
        return tuple(form for form in forms if self._fit(form))

    def _fit(self, form: _Form) -> bool:
        if form.misfit.search(self.shapes):
            return False
        if form.kind in ("integer", "real"):
            return not self._has_leading_zero
        # A pattern cannot tell that there is no 30 February.
        return all(_or_none(form, cell) is not None for cell in set(self.cells) if cell.strip())

    @cached_property
    def _has_leading_zero(self) -> bool:
        may_have = any(start in self.text for start in ("\n0", "-0", "+0", " 0"))
        return may_have and bool(_LEADING_ZERO.search(self.text))


class Types:
    """Feed it every batch of a table and let it finish. Then it converts rows."""

    def __init__(self, table: Table) -> None:
        self._table = table
        # Semicolons are the delimiter where the comma is the decimal mark.
        self._foreign = _WITH_POINT if table.delimiter == ";" else _WITH_COMMA
        texts = {*table.text_columns, *(() if table.joined else table.point_columns)}
        self._possible: list[tuple[_Form, ...]] = [
            () if index in texts else _FORMS for index in range(len(table.names))
        ]
        self._spellings: dict[int, Spellings] = defaultdict(Spellings)
        self._batches = 0
        self._watched: dict[int, int] = {}  # the batch from which a column's numbers are remembered
        self._filled: set[int] = set()
        self._surely_decimal: set[int] = set()

    def add(self, batch: Batch, rejected: Callable[[], Collection[int]] = tuple) -> None:
        """Rows that will be rejected, such as a footer, widen the table but set no type.

        Their indexes are asked for only when a column is about to lose a type.
        """
        self._possible += [_FORMS] * (max(widths_of(batch.rows), default=0) - len(self._possible))
        cells = self._typed_cells(batch, batch.problems)
        forms = self._narrowed(batch, cells, batch.problems)
        if any(forms[index] != self._possible[index] for index in forms) and (more := rejected()):
            left_out = {*batch.problems, *more}
            cells = self._typed_cells(batch, left_out)
            forms = self._narrowed(batch, cells, left_out)
        for index, column in cells.items():
            self._possible[index] = forms[index]
            self._filled.add(index)
            in_doubt = forms[index][:1] == (self._foreign,) and index not in self._surely_decimal
            if in_doubt and _DECIMAL_MARK.search(column.text):
                self._surely_decimal.add(index)
            if any(form.kind == "real" for form in forms[index]):
                self._watch(index, column)
        self._batches += 1

    def _watch(self, index: int, column: _Cells) -> None:
        spellings = self._spellings[index]
        spellings.look_at(column.text, column.shapes)
        if spellings.may_coincide:
            self._watched.setdefault(index, self._batches)
            spellings.remember(column.text)

    def finish(self, interrupt: Callable[[], None] = lambda: None) -> None:
        """After the last batch: keep as text each column in which two texts are one number.

        The batches before the first that gave cause to watch a column are read once more.
        """
        chosen = self._chosen()
        watched = {
            index: first
            for index, first in self._watched.items()
            if (form := chosen[index]) and form.kind == "real"
        }
        earlier = islice(self._table.batches(), max(watched.values(), default=0))
        for number, batch in enumerate(earlier):
            interrupt()
            for index, column in self._typed_cells(batch, batch.problems).items():
                if number < watched.get(index, 0):
                    form = self._possible[index][0]
                    numbers = [cell for cell in column.cells if _or_none(form, cell) is not None]
                    self._spellings[index].remember("\n".join(numbers))
        for index in watched:
            if self._spellings[index].coincide():
                self._possible[index] = ()

    def _typed_cells(self, batch: Batch, left_out: Collection[int]) -> dict[int, _Cells]:
        if not any(self._possible):
            return {}
        rows = batch.rows
        if left_out:
            rows = [row for index, row in enumerate(rows) if index not in left_out]
        columns = enumerate(columns_of(rows))
        found = {index: _Cells(column) for index, column in columns if self._possible[index]}
        return {index: cells for index, cells in found.items() if not cells.text.isspace()}

    def _narrowed(
        self, batch: Batch, cells: dict[int, _Cells], left_out: Collection[int]
    ) -> dict[int, tuple[_Form, ...]]:
        """The forms that each column could still have."""
        forms = {index: cells[index].fitting(self._possible[index]) for index in cells}
        if batch.texts:
            lines = {line for index, line in enumerate(batch.lines) if index not in left_out}
            forms.update({index: () for index in forms if lines & batch.texts.get(index, set())})
        return forms

    def _chosen(self) -> list[_Form | None]:
        chosen: list[_Form | None] = []
        for index, forms in enumerate(self._possible):
            form = forms[0] if forms and index in self._filled else None
            unclear = form is self._foreign and index not in self._surely_decimal
            chosen.append(None if unclear else form)
        return chosen

    def columns(self) -> list[Column]:
        names = unique_names(
            [*self._table.names, *[""] * (len(self._possible) - len(self._table.names))]
        )
        return [
            Column(name, form.kind if form else "text") for name, form in zip(names, self._chosen())
        ]

    def convert(self, rows: Sequence[Row]) -> Block:
        """New rows of typed values. In a row with a problem, a cell of another type is ``None``."""
        columns = zip_longest(self._chosen(), columns_of(rows), fillvalue=None)
        converted = [_converted(form, cells or [None] * len(rows)) for form, cells in columns]
        return Block(converted)


def _converted(form: _Form | None, cells: Sequence[Any]) -> Sequence[Any]:
    if form is None:
        return cells if all(cells) else [cell or None for cell in cells]
    try:
        if form is _WITH_COMMA and all(cells):  # One replacement is much quicker than one a cell.
            return list(map(float, _with_points(cells)))
        if all(cells):
            return list(map(form.read, cells))
        return [form.read(cell) if cell else None for cell in cells]
    except ValueError:
        return [_or_none(form, cell) for cell in cells]


def _with_points(cells: Sequence[str]) -> list[str]:
    """Raises ``ValueError`` if a cell has several lines."""
    texts = "\n".join(cells).replace(",", ".").split("\n")
    if len(texts) != len(cells):
        raise ValueError
    return texts


def _or_none(form: _Form, cell: str | None) -> Any:
    try:
        return form.read(cell) if cell and len(cell.strip()) < 64 else None
    except ValueError:
        return None

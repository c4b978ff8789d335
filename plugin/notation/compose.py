"""Lays a point's text out once, as a template, and fills that in for columns of values."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import count
from typing import Any, NamedTuple, Union

from .angles import degree_digits
from .bind import shows_direction
from .digits import Exact, Failures, NumberFormat, Spelling
from .messages import Iso6709Error, Notation
from .model import Axis, Coordinate, Part, Role, Text, Value

_LOOKS_GROUPED = re.compile(r" -?[1-9][0-9]{0,2}\.[0-9]{3}[a-zA-Z]+$")


class _Blank(NamedTuple):
    """A place for one column's numbers or, without a format, its times or epochs."""

    column: int
    number_format: NumberFormat | None = None


class _Item(NamedTuple):
    """One of a point's values, and the column that will give it."""

    column: int
    value: Value
    axis: Axis


class _Component(NamedTuple):
    items: list[_Item]
    epoch: _Blank | None
    identifier: str


_Pieces = list[Union[str, _Blank]]


class Template:
    """The text of every point that is like ``parts``: in its axes, digits and identifiers.

    A 2008 notation takes one part, and only ``human-2008`` takes ``mark``. With no notation, the
    text is the plain numbers of an XML tuple, and then its identifier in brackets.
    """

    def __init__(self, notation: Notation | None, parts: Sequence[Part], mark: str = ".") -> None:
        components = _components(parts)
        self._height_mark = ""
        if notation is None:
            pieces = _xml_tuple(components[0])
        elif notation is Notation.MACHINE_2008:
            pieces = _machine_2008(components[0])
        elif notation is Notation.MACHINE_2022:
            pieces = _machine_2022(components)
        elif notation is Notation.HUMAN_2022:
            pieces = _human_2022(components)
        else:
            items = _latitude_first(components[0])
            if mark != "." and not any(map(_has_decimals, items[:2])):
                mark, self._height_mark = ".", mark
            pieces = _spaced(_human(item, mark, labelled=False) for item in items)
        self._blanks = [piece for piece in pieces if isinstance(piece, _Blank)]
        self._pattern = "".join(
            piece.replace("%", "%%") if isinstance(piece, str) else "%s" for piece in pieces
        )

    def fill(self, columns: Sequence[Any]) -> tuple[list[str], Failures]:
        """The text of each row, and the rows whose text is void because a number is at fault.

        There is a column for each value of the parts, in their order, and then one for each part
        that has an epoch. Numbers are floats or ``Exact``, and times and epochs are texts.
        """
        failures: Failures = {}
        filled = [
            number_format.write(columns[column], failures) if number_format else columns[column]
            for column, number_format in self._blanks
        ]
        texts = list(map(self._pattern.__mod__, zip(*filled)))
        return list(map(self._marked, texts)) if self._height_mark else texts, failures

    def fill_one(self, columns: Sequence[Any]) -> str:
        """The text of columns that have one row. Raises ``Iso6709Error``."""
        failures: Failures = {}
        filled = []
        for column, number_format in self._blanks:
            values = columns[column]
            filled.append(
                number_format.write_one(values, 0, failures) if number_format else values[0]
            )
        if failures:
            raise Iso6709Error(failures[0])
        text = self._pattern % tuple(filled)
        return self._marked(text) if self._height_mark else text

    def _marked(self, text: str) -> str:
        """With the user's mark, unless beside whole angles 6,990m could be read as thousands."""
        return text if _LOOKS_GROUPED.search(text) else text.replace(".", self._height_mark)


def compose(notation: Notation, parts: Sequence[Part], mark: str = ".") -> str:
    """The text of the values that ``parts`` hold. Raises ``Iso6709Error``."""
    columns = [
        [value.text]
        if isinstance(value, Text)
        else Exact([value.value.numerator], value.value.denominator)
        for part in parts
        for value in part.values
    ]
    epochs = [[part.epoch] for part in parts if part.epoch]
    return Template(notation, parts, mark).fill_one([*columns, *epochs])


def _components(parts: Sequence[Part]) -> list[_Component]:
    columns = count()
    items = [[_Item(next(columns), *pair) for pair in zip(p.values, p.axes)] for p in parts]
    return [
        _Component(own, _Blank(next(columns)) if part.epoch else None, part.identifier)
        for own, part in zip(items, parts)
    ]


def _machine_2008(component: _Component) -> _Pieces:
    name = component.identifier
    name = f"<{name}>" if "/" in name else name
    items = _latitude_first(component)
    numbers = [piece for item in items for piece in _machine(item, by_compass=True)]
    return [*numbers, name and f"CRS{name}", "/"]


def _machine_2022(components: Sequence[_Component]) -> _Pieces:
    pieces: _Pieces = []
    for items, epoch, identifier in components:
        pieces += [piece for item in items for piece in _machine(item, by_compass=False)]
        pieces += ["@", epoch] if epoch else []
        pieces.append(f"CRS{len(items)}d<{identifier}>")
    return [*pieces, "/"]


def _human_2022(components: Sequence[_Component]) -> _Pieces:
    """Coordinates, then the epoch and times, then the identifiers in the same order (6.2.1)."""
    components = sorted(components, key=lambda c: all(i.axis.role is Role.TIME for i in c.items))
    items = [item for component in components for item in component.items]
    epochs: list[_Pieces] = [["@", component.epoch] for component in components if component.epoch]
    names: list[_Pieces] = [[f"<{component.identifier}>"] for component in components]
    numbers = [_human(item) for item in items if isinstance(item.value, Coordinate)]
    times = [_human(item) for item in items if isinstance(item.value, Text)]
    return _spaced([*numbers, *epochs[:1], *times, *names])


def _xml_tuple(component: _Component) -> _Pieces:
    numbers: list[_Pieces] = [
        [_Blank(column, NumberFormat(axis, value, Spelling()))]
        for column, value, axis in component.items
        if isinstance(value, Coordinate)
    ]
    return _spaced([*numbers, [f"<{component.identifier}>"]])


def _machine(item: _Item, *, by_compass: bool) -> _Pieces:
    column, value, axis = item
    if isinstance(value, Text):
        return ["{", _Blank(column), "}"]
    spelling = Spelling(("+", "-"), degree_digits(axis) if axis.in_degrees else 1)
    return [_Blank(column, NumberFormat(axis, value, spelling, by_compass=by_compass))]


def _human(item: _Item, mark: str = ".", *, labelled: bool = True) -> _Pieces:
    column, value, axis = item
    if isinstance(value, Text):
        return ["{", _Blank(column), "}"]
    if axis.angular:
        letters = ("N", "S") if axis.role is Role.LATITUDE else ("E", "W")
        spelling = Spelling(("", ""), 1, (axis.unit.symbol, "'", '"'), letters, mark)
        return [_Blank(column, NumberFormat(axis, value, spelling, by_compass=True))]
    label = axis.abbreviation or ("Ht" if axis.direction == "up" else "")
    if not shows_direction(label, axis):
        label += f"({axis.direction})"
    number = _Blank(column, NumberFormat(axis, value, Spelling(mark=mark)))
    return [number, axis.unit.symbol, label if labelled else ""]


def _latitude_first(component: _Component) -> list[_Item]:
    return sorted(component.items, key=lambda item: list(Role).index(item.axis.role))


def _has_decimals(item: _Item) -> bool:
    return isinstance(item.value, Coordinate) and item.value.decimals > 0


def _spaced(words: Iterable[_Pieces]) -> _Pieces:
    pieces: _Pieces = []
    for word in words:
        pieces += [" ", *word]
    return pieces[1:]

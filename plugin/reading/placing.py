"""Reads batches of strings, and puts their points into one target CRS."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from ..crs import problems as crs_problems
from ..crs.model import Crs, Points, Vertical
from ..crs.transformer import Transformer
from ..host.tally import Tally, is_warning
from ..notation import problems as syntax
from ..notation.columns import Column, Key, group_alike
from ..notation.messages import Iso6709Error, Message, Notation
from . import problems
from .reader import Reader, Reading

_LAYOUT_LIMIT = 4096
# These depend on which digits a string has, and not just on how many.
_BY_VALUE = (syntax.NEGATIVE_ZERO, syntax.PADDED, syntax.MIXED_FORMS)


class Detail(NamedTuple):
    """``reading`` may be that of a like string: trust all of it but its numbers and epoch."""

    reading: Reading
    epoch: float | None
    notes: tuple[Message, ...]


class Placed(NamedTuple):
    """The points in the order of the text. ``rows`` gives the index of each one's string."""

    rows: Sequence[int]
    xs: Sequence[float]
    ys: Sequence[float]
    zs: Sequence[float]  # NaN where there is no height
    details: Sequence[Detail]
    failures: dict[int, Message]


class _Layout(NamedTuple):
    reading: Reading
    columns: list[Column]
    epoch: slice | None


class _Pile:
    """Points of one CRS. A later point of a sequence has a fraction added to its row."""

    def __init__(self) -> None:
        self.rows: list[float] = []
        self.readings: list[Reading] = []
        self.columns: tuple[list[float], ...] = ([], [], [], [])

    def add(self, rows: Sequence[float], reading: Reading, points: Points) -> None:
        self.rows += rows
        self.readings += [reading] * len(rows)
        for column, more in zip(self.columns, points[1:]):
            column.extend(more or ())


_Piles = dict[tuple[Crs, bool], _Pile]


class Placer:
    def __init__(
        self,
        reader: Reader,
        transformer: Transformer,
        tally: Tally,
        target: Crs,
        epoch: float | None = None,
        *,
        details: bool = False,
        needs_heights: bool = False,
        interrupt: Callable[[], None] = lambda: None,
    ) -> None:
        """``interrupt`` may raise. It is called before each step that might be slow.

        ``needs_heights`` is for a format that cannot mark a height as missing.
        """
        self._needs_heights = needs_heights
        self._interrupt = interrupt
        self._reader, self._transformer, self._tally = reader, transformer, tally
        self._target, self._epoch, self._details = target, epoch, details
        self._layouts: dict[Key, _Layout] = {}
        self._verticals: list[Vertical] = []  # the different datums that the placed heights have

    @property
    def vertical(self) -> Vertical | None:
        """The datum of the heights so far, if they all have the same."""
        return self._verticals[0] if len(self._verticals) == 1 else None

    def place(self, texts: Sequence[str]) -> Placed:
        piles: _Piles = {}
        failures: dict[int, Message] = {}
        for key, rows, alike in group_alike(texts):
            done = 0
            while done < len(rows) and key not in self._layouts:
                readings = self._read(rows[done], alike[done], piles, failures)
                self._learn(key, alike[done], readings)
                done += 1
            if done < len(rows):
                for row in _read_alike(self._layouts[key], rows[done:], alike[done:], piles):
                    self._read(row, texts[row], piles, failures)
        return self._move(piles, failures)

    def place_readings(self, readings: Sequence[Reading]) -> Placed:
        """The points of one text that has been read already."""
        piles: _Piles = {}
        _pile_up(0, readings, piles)
        return self._move(piles, {})

    def _read(
        self, row: int, text: str, piles: _Piles, failures: dict[int, Message]
    ) -> list[Reading]:
        self._interrupt()
        try:
            readings = self._reader.read(text)
            _pile_up(row, readings, piles)
        except Iso6709Error as error:
            failures[row] = error.message
            return []
        return readings

    def _learn(self, key: Key, text: str, readings: list[Reading]) -> None:
        """Keep a string's layout, if all that could differ in a like one is in its columns."""
        if len(readings) != 1:
            return
        (reading,), (mask, _) = readings, key
        notation = reading.location.notation
        epoch = slice(mask.index("@") + 1, len(mask)) if "@" in mask else None
        if (
            notation.human
            or any(axis.backwards for axis in reading.crs.axes)
            or any(note.kind in _BY_VALUE for note in reading.tolerated)
            or any(coordinate.span[1] > len(mask) for coordinate, _ in reading.coordinates)
            or not mask.count("+") == len(reading.slots) == len(reading.coordinates)
            or reading.epoch != (text[epoch] if epoch else "")
        ):
            return
        if len(self._layouts) >= _LAYOUT_LIMIT:
            self._layouts.clear()
        padding = notation is Notation.MACHINE_2008
        columns = [Column.of(*pair, padding=padding) for pair in reading.slots]
        self._layouts[key] = _Layout(reading, columns, epoch)

    def _move(self, piles: _Piles, failures: dict[int, Message]) -> Placed:
        results = []
        for (crs, _), pile in piles.items():
            self._interrupt()
            xs, ys, zs, epochs = pile.columns
            points = Points(crs, xs, ys, zs or None, epochs or None)
            moved = self._transformer.move(points, self._target, self._epoch)
            if self._needs_heights and not zs:
                moved.failures.update(dict.fromkeys(range(len(xs)), problems.GAP_NOT_HELD.note()))
            if epochs and self._epoch is None and self._target.ground.datum.dynamic:
                moved.notes[problems.EPOCH_NOT_KEPT.note()] = range(len(xs))
            for index in sorted(moved.failures):
                failures.setdefault(int(pile.rows[index]), moved.failures[index])
            results.append((pile, moved))
        rows: list[float] = []
        columns: tuple[list[float], ...] = ([], [], [])
        details: list[Detail] = []
        for pile, (points, _, notes) in results:
            lost = {
                i for i, row in enumerate(pile.rows if failures else ()) if int(row) in failures
            }
            if len(lost) == len(pile.rows):
                continue
            self._count(pile, notes, lost)
            rows += pile.rows
            for column, more in zip(columns, points[1:4]):
                column.extend(more or [math.nan] * len(pile.rows))
            if self._details:
                details += _describe(pile, notes)
        if failures or rows != sorted(rows):
            kept = [index for index, row in enumerate(rows) if int(row) not in failures]
            order = sorted(kept, key=rows.__getitem__)
            rows, *rest = ([column[index] for index in order] for column in (rows, *columns))
            columns, details = tuple(rest), details and [details[index] for index in order]
        return Placed(list(map(int, rows)), columns[0], columns[1], columns[2], details, failures)

    def _count(self, pile: _Pile, notes: dict[Message, Sequence[int]], lost: set[int]) -> None:
        readings = pile.readings
        if lost:
            readings = [reading for index, reading in enumerate(readings) if index not in lost]
        for _, same in groupby(readings, key=id):
            reading, *others = same
            for note in (*reading.tolerated, *reading.warnings):
                self._tally.note(note, 1 + len(others))
        for note, indices in notes.items():
            if count := len(indices) - (len(lost.intersection(indices)) if lost else 0):
                self._tally.note(note, count)
        vertical = readings[0].crs.vertical
        if not any(note.kind is crs_problems.HEIGHT_UNCHANGED for note in notes):
            vertical = vertical and (self._target.vertical or vertical)
        if vertical and not any(map(vertical.shares_datum, self._verticals)):
            self._verticals.append(vertical)
            if len(self._verticals) > 1:
                first = self._verticals[0].label
                self._tally.note(problems.MIXED_HEIGHTS.note(first=first, other=vertical.label), 0)


def _pile(piles: _Piles, reading: Reading) -> _Pile:
    return piles.setdefault((reading.crs, bool(reading.epoch)), _Pile())


def _pile_up(row: int, readings: Sequence[Reading], piles: _Piles) -> None:
    points = [reading.points() for reading in readings]
    for index, reading in enumerate(readings):
        _pile(piles, reading).add([row + index / len(readings)], reading, points[index])


def _read_alike(
    layout: _Layout, rows: Sequence[int], texts: Sequence[str], piles: _Piles
) -> Iterable[int]:
    """Pile up the plain ones of some like strings, and give the rows of the others."""
    doubtful: set[int] = set()
    xs, ys, *zs = (column.read(texts, doubtful) for column in layout.columns)
    epochs = [float(text[layout.epoch]) for text in texts] if layout.epoch else None
    points = Points(layout.reading.crs, xs, ys, zs[0] if zs else None, epochs)
    others = [rows[index] for index in sorted(doubtful)]
    if doubtful:
        plain = [index for index in range(len(rows)) if index not in doubtful]
        points, rows = points.select(plain), [rows[index] for index in plain]
    if rows:
        _pile(piles, layout.reading).add(rows, layout.reading, points)
    return others


def _describe(pile: _Pile, notes: dict[Message, Sequence[int]]) -> list[Detail]:
    own = [(*reading.tolerated, *reading.warnings) for reading in pile.readings]
    for note in filter(is_warning, notes):
        for index in notes[note]:
            own[index] += (note,)
    epochs: Sequence[float | None] = pile.columns[3] or [None] * len(own)
    return list(map(Detail, pile.readings, epochs, own))

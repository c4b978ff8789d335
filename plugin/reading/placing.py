"""Reads a column of texts, and puts their points into one target CRS."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache, partial
from typing import Any, NamedTuple

import numpy as np

from ..crs import problems as crs_problems
from ..crs.batch import Batch
from ..crs.model import Crs, Points, Vertical
from ..crs.pipelines import Column
from ..crs.transformer import Transformer
from ..host.tally import Tally, is_warning
from ..notation.messages import Iso6709Error, Message, Span
from . import problems
from .points import PointPlan, Reading
from .reader import LikeTexts, Reader

_MOVES_KEPT = 64


class Detail(NamedTuple):
    reading: Reading
    epoch: float | None
    notes: tuple[Message, ...]


class Placed(NamedTuple):
    """The points in the order of the texts. ``rows`` gives the index of each one's text."""

    rows: Sequence[int]
    xs: Sequence[float]
    ys: Sequence[float]
    zs: Sequence[float]  # NaN where there is no height
    details: Sequence[Detail]
    failures: dict[int, Message]
    sequences: dict[int, Sequence[Span]]  # where each point stands, in a text that has several


class _Gathered:
    """Points that go to the target together: of one CRS, and all with an epoch or all without."""

    def __init__(self, crs: Crs, *, with_readings: bool) -> None:
        self.crs = crs
        self.rows: list[int] = []
        self.ordinals: list[int] = []  # each point's place in its text
        self.notes: list[tuple[range, tuple[Message, ...]]] = []  # of each run of like points
        self.readings: list[Reading] | None = [] if with_readings else None
        self._columns: tuple[list[float], ...] = ([], [], [], [])

    def add(self, alike: LikeTexts, ordinal: int, plan: PointPlan) -> None:
        run = range(len(self.rows), len(self.rows) + len(alike.rows))
        self.notes.append((run, plan.tolerated + plan.warnings))
        self.rows += alike.rows
        self.ordinals += [ordinal] * len(alike.rows)
        if self.readings is not None:
            self.readings += [Reading(plan, text) for text in alike.texts]
        for column, more in zip(self._columns, plan.points(alike)[1:]):
            column += more or ()

    @property
    def points(self) -> Points:
        xs, ys, zs, epochs = self._columns
        return Points(self.crs, xs, ys, zs or None, epochs or None)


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
        self._reader, self._tally = reader, tally
        self._move_from = lru_cache(_MOVES_KEPT)(
            partial(transformer.prepare, target=target, epoch=epoch)
        )
        self._target, self._epoch, self._details = target, epoch, details
        self._verticals: list[Vertical] = []  # the different datums that the placed heights have

    @property
    def vertical(self) -> Vertical | None:
        """The datum of the heights so far, if they all have the same."""
        return self._verticals[0] if len(self._verticals) == 1 else None

    def place(self, texts: Sequence[str]) -> Placed:
        return self.place_groups(self._reader.group(texts, self._interrupt))

    def point(self, reading: Reading) -> tuple[float, ...]:
        """One point alone: x and y, and z if it has a height. Raises ``Iso6709Error``."""
        plan = reading.plan
        moved = self._move(plan.crs, *reading.columns())
        if moved.failures:
            raise Iso6709Error(moved.failures[0])
        for note in (*plan.tolerated, *plan.warnings, *moved.notes):
            self._tally.note(note)
        if not moved.zs:
            return moved.xs[0], moved.ys[0]
        self._note_vertical(plan.crs, moved.notes)
        return moved.xs[0], moved.ys[0], moved.zs[0]

    def place_groups(self, groups: Iterable[LikeTexts]) -> Placed:
        failures: dict[int, Message] = {}
        sequences: dict[int, Sequence[Span]] = {}
        batches = _gather(groups, failures, sequences, with_readings=self._details)
        results = []
        for batch in batches:
            self._interrupt()
            moved = self._move(*batch.points)
            results.append((batch, moved))
            for index in sorted(moved.failures):
                row, failure = batch.rows[index], moved.failures[index]
                if row in sequences:  # Say which of the text's points it is.
                    failure = failure._replace(span=sequences[row][batch.ordinals[index]])
                failures.setdefault(row, failure)
        rows: list[int] = []
        ordinals: list[int] = []
        columns: tuple[list[Any], ...] = ([], [], [], [])
        for batch, moved in results:
            lost = {i for i, row in enumerate(batch.rows) if row in failures} if failures else set()
            if len(lost) == len(batch.rows):
                continue
            self._count(batch, moved.notes, lost)
            rows += batch.rows
            ordinals += batch.ordinals
            zs = moved.zs or [math.nan] * len(batch.rows)
            details = _describe(batch, moved.notes) if self._details else ()
            for column, more in zip(columns, (moved.xs, moved.ys, zs, details)):
                column += more
        if failures or sequences or rows != sorted(rows):
            order = np.lexsort((ordinals, rows)).tolist()
            order = [index for index in order if rows[index] not in failures] if failures else order
            rows = [rows[index] for index in order]
            columns = tuple(column and [column[index] for index in order] for column in columns)
        return Placed(rows, columns[0], columns[1], columns[2], columns[3], failures, sequences)

    def _move(
        self, source: Crs, xs: Column, ys: Column, zs: Column | None, epochs: Column | None
    ) -> Batch:
        moved = self._move_from(source).carry(xs, ys, zs, epochs)
        if self._needs_heights and not zs:
            moved.failures.update(dict.fromkeys(range(len(xs)), problems.GAP_NOT_HELD.note()))
        if epochs and self._epoch is None and self._target.ground.datum.dynamic:
            moved.notes[problems.EPOCH_NOT_KEPT.note()] = range(len(xs))
        return moved

    def _count(self, batch: _Gathered, notes: dict[Message, Sequence[int]], lost: set[int]) -> None:
        own = [(note, run) for run, said in batch.notes for note in said]
        for note, indices in (*own, *notes.items()):
            if count := len(indices) - (len(lost.intersection(indices)) if lost else 0):
                self._tally.note(note, count)
        self._note_vertical(batch.crs, notes)

    def _note_vertical(self, source: Crs, notes: Iterable[Message]) -> None:
        vertical = source.vertical
        if not any(note.kind is crs_problems.HEIGHT_UNCHANGED for note in notes):
            vertical = vertical and (self._target.vertical or vertical)
        if vertical and not any(map(vertical.shares_datum, self._verticals)):
            self._verticals.append(vertical)
            if len(self._verticals) > 1:
                first = self._verticals[0].label
                self._tally.note(problems.MIXED_HEIGHTS.note(first=first, other=vertical.label), 0)


def _gather(
    groups: Iterable[LikeTexts],
    failures: dict[int, Message],
    sequences: dict[int, Sequence[Span]],
    *,
    with_readings: bool,
) -> list[_Gathered]:
    """The points by their CRS. Fills in the refused rows, and those with several points."""
    batches: dict[tuple[Crs, bool], _Gathered] = {}
    for alike in groups:
        plans = alike.meaning
        try:
            if isinstance(plans, Message):
                raise Iso6709Error(plans)
            for plan in plans:
                plan.check_place()
        except Iso6709Error as error:
            failures.update(dict.fromkeys(alike.rows, error.message))
            continue
        if len(plans) > 1:
            sequences.update(dict.fromkeys(alike.rows, tuple(plan.location.span for plan in plans)))
        for ordinal, plan in enumerate(plans):
            key = (plan.crs, plan.epoch is not None)
            if key not in batches:
                batches[key] = _Gathered(plan.crs, with_readings=with_readings)
            batches[key].add(alike, ordinal, plan)
    return list(batches.values())


def _describe(batch: _Gathered, notes: dict[Message, Sequence[int]]) -> list[Detail]:
    own = [said for run, said in batch.notes for _ in run]
    for note in filter(is_warning, notes):
        for index in notes[note]:
            own[index] += (note,)
    epochs: Sequence[float | None] = batch.points.epochs or [None] * len(own)
    return list(map(Detail, batch.readings or (), epochs, own))

"""A move from one CRS to another: decided once, as a list of steps, and then run on any points."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..notation.messages import Iso6709Error, Message
from .batch import Batch, Notes, Stage, Step
from .model import Crs, Points
from .pipelines import Column


class Moved(NamedTuple):
    """Every point keeps its index. The coordinates of one that failed mean nothing."""

    points: Points
    failures: dict[int, Message]
    notes: Notes


class _Itinerary(NamedTuple):
    steps: Sequence[Step]
    notes: Notes  # what holds for every point, as it would be said of one


class Move:
    """Get one from ``Transformer.prepare``, and keep it. It may be shared between threads."""

    def __init__(self, source: Crs, target: Crs, plan: Callable[..., Stage]) -> None:
        """``plan`` gives the steps for points with or without ``heights`` and ``epochs``."""
        self.source, self.target = source, target
        self._plan = plan
        self._itineraries: dict[tuple[bool, bool], _Itinerary] = {}

    def run(
        self, xs: Column, ys: Column, zs: Column | None = None, epochs: Column | None = None
    ) -> Moved:
        """The points in the target CRS. The columns are not changed, but may be handed back.

        Where the target has no vertical axis, z is in metres up.
        """
        if not xs:
            return Moved(Points(self.target, xs, ys), {}, {})
        batch = self.carry(xs, ys, zs, epochs)
        points = Points(self.target, batch.xs, batch.ys, batch.zs or None, epochs)
        return Moved(points, batch.failures, batch.notes)

    def carry(self, xs: Column, ys: Column, zs: Column | None, epochs: Column | None) -> Batch:
        """What ``run`` gives, as the last step left it. For one point, packing it up costs much."""
        kind = (bool(zs), bool(epochs))
        steps, standing = self._itineraries.get(kind) or self._decide(kind)
        count = len(xs)
        # A copy need not hash the messages again.
        notes: Notes = standing.copy() if count == 1 else dict.fromkeys(standing, range(count))
        batch = Batch(xs, ys, zs or (), epochs, notes)
        for step in steps:
            step(batch)
        return batch

    def _decide(self, kind: tuple[bool, bool]) -> _Itinerary:
        try:
            steps, notes = self._plan(heights=kind[0], epochs=kind[1])
        except Iso6709Error as error:
            steps, notes = [_refuse(error.message)], []
        itinerary = self._itineraries[kind] = _Itinerary(steps, dict.fromkeys(notes, range(1)))
        return itinerary


def _refuse(failure: Message) -> Step:
    def refuse(batch: Batch) -> None:
        batch.failures = dict.fromkeys(range(len(batch.xs)), failure)

    return refuse

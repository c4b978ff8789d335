"""Points on their way from one CRS to another."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..notation.messages import Message
from .pipelines import Column

Notes = dict[Message, Sequence[int]]


class Batch:
    """The columns as the last step left them, and what has been found so far, by index."""

    __slots__ = ("epochs", "failures", "notes", "xs", "ys", "zs")

    def __init__(
        self, xs: Column, ys: Column, zs: Column, epochs: Column | None, notes: Notes
    ) -> None:
        self.xs = xs
        self.ys = ys
        self.zs = zs  # empty where the points have no heights
        self.epochs = epochs
        self.notes = notes
        self.failures: dict[int, Message] = {}

    def note(self, message: Message, indices: Sequence[int]) -> None:
        if indices:
            earlier = self.notes.get(message)
            self.notes[message] = sorted({*earlier, *indices}) if earlier else indices


Step = Callable[[Batch], None]


class Stage(NamedTuple):
    """Some steps of a move, and what holds for every point that takes them."""

    steps: Sequence[Step] = ()
    notes: Sequence[Message] = ()

"""Which of two bare numbers is north."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...crs.areas import Box, box_of
from ...crs.model import Crs
from ...notation.arrangement import Order
from ...notation.messages import Kind, Message
from . import problems
from .contents import Column

Pair = tuple[float, float]

_WORLD = Box(-180, 360, -90, 90)
# A survey often strays beyond its zone's area. These margins are in degrees and in metres.
_MARGINS = {False: 3.0, True: 300_000.0}


class Clues(NamedTuple):
    """All that bears on the order of two numbers, from the weightiest."""

    names: tuple[str | Message, str | Message]
    by_letters: Order
    chosen: Order
    by_header: Order
    pairs: Sequence[Pair]
    grid: bool
    headed_x_and_y: bool


def to_order(choice: str | None) -> Order:
    """What a value of ``ORDER`` stands for."""
    choices = {order.value: order for order in Order}
    if choice and choice not in choices:
        raise problems.UNKNOWN_ORDER.error(choices=", ".join(choices))
    return choices.get(choice or "", Order.AUTO)


def find_order(clues: Clues, crs: Crs) -> tuple[Order, Message]:
    """The order and its reason. It is ``AUTO``, with a refusal, if the user must say."""

    def because(reason: Kind, order: Order, **more: object) -> tuple[Order, Message]:
        north, east = clues.names if order is Order.NORTH_FIRST else clues.names[::-1]
        return order, reason.note(north=north, east=east, **more)

    for order, reason in (
        (clues.by_letters, problems.ORDER_BY_LETTERS),
        (clues.chosen, problems.ORDER_AS_CHOSEN),
        (clues.by_header, problems.ORDER_BY_HEADER),
    ):
        if order is not Order.AUTO:
            return because(reason, order)
    counts = [_Fits.of(clues.pairs, box) for box in _boxes(crs, grid=clues.grid)]
    for fits in counts:
        if fits.order is not Order.AUTO and (clues.grid or len(clues.pairs) > 1):
            label = crs.ground.label if clues.grid else crs.ground.base.label
            return because(problems.ORDER_BY_AREA, fits.order, crs=label)
    first, second = clues.names
    if clues.grid and counts and 2 * counts[-1].neither > len(clues.pairs):
        label = crs.ground.label
        return Order.AUTO, problems.OUTSIDE_EITHER_WAY.note(crs=label, first=first, second=second)
    if clues.grid or clues.headed_x_and_y or counts[-1].leans_east_first:
        return Order.AUTO, problems.UNCLEAR_ORDER.note(first=first, second=second)
    return because(problems.ORDER_ASSUMED, Order.NORTH_FIRST)


class _Fits(NamedTuple):
    """How many pairs fall in an area in one order alone, in both, and in neither."""

    north_first: int
    east_first: int
    both: int
    neither: int

    @classmethod
    def of(cls, pairs: Sequence[Pair], box: Box) -> _Fits:
        found = [(box.holds(second, first), box.holds(first, second)) for first, second in pairs]
        return cls(*map(found.count, ((True, False), (False, True), (True, True), (False, False))))

    @property
    def order(self) -> Order:
        """The one in which most pairs fit, if hardly any do in the other."""
        fewer, more = sorted((self.north_first, self.east_first))
        hardly_any = 4 * (fewer + self.both) <= more or (fewer, self.both) == (1, 0)
        # Or every pair fits it, and those that fit the other too are the fewer.
        always = more > 2 and not (fewer or self.neither)
        if more <= fewer + self.both or more < self.neither or not (hardly_any or always):
            return Order.AUTO
        return Order.NORTH_FIRST if more == self.north_first else Order.EAST_FIRST

    @property
    def leans_east_first(self) -> bool:
        """Places all over the world, longitude first, mostly fit the other order too."""
        return self.east_first > 2 and self.east_first > 4 * self.north_first


def area_box(crs: Crs, *, grid: bool) -> Box | None:
    """The CRS's area in grid coordinates or in angles, unless it is the whole world."""
    if crs.horizontal is None or (grid and not crs.horizontal.projected):
        return None
    return box_of(crs.horizontal if grid else crs.horizontal.base, crs.area)


def _boxes(crs: Crs, *, grid: bool) -> Iterator[Box]:
    """From the tightest to the loosest."""
    if box := area_box(crs, grid=grid):
        yield box
        margin = _MARGINS[grid] / (crs.ground.axes[0].metres if grid else 1)
        sides = box.x_min - margin, box.x_max + margin, box.y_min - margin, box.y_max + margin
        yield Box(*sides, box.period)
    if not grid:
        yield _WORLD


def fits_area(pairs: Sequence[Pair], crs: Crs, *, grid: bool) -> bool:
    """Whether most pairs fall in or near the CRS's own area, in either order."""
    boxes = [box for box in _boxes(crs, grid=grid) if box is not _WORLD]
    return bool(boxes) and 2 * _Fits.of(pairs, boxes[-1]).neither < len(pairs)


def sample_pairs(first: Column, second: Column) -> list[Pair]:
    """The numbers of the rows that have both."""
    pairs = zip(first.numbers, second.numbers)
    return [pair for pair in pairs if math.isfinite(sum(pair)) and any(pair)]

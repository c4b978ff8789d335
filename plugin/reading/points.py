"""A point that has been understood: the plan for its shape of text, and its own numbers."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime
from fractions import Fraction
from typing import Any, NamedTuple

from ..crs import problems as crs_problems
from ..crs.model import Crs, Points
from ..notation.messages import Message, Notation, Span
from ..notation.model import Axis, Coordinate, Location, Part, Text, Value
from ..notation.plans import Alike
from ..notation.times import names_iso_8601, to_datetime


class Time(NamedTuple):
    text: str
    calendar: str


class PointPlan:
    """All that like texts share of one point. ``crs`` has the axes of all the ``parts``, in order.

    The values in ``parts`` show where numbers stand and in what form. A text's own numbers come
    from ``points``, or from a ``Reading``.
    """

    def __init__(
        self,
        location: Location,
        parts: Sequence[Part],
        epochs: Sequence[Text | None],
        systems: Sequence[Crs],
        crs: Crs,
        tolerated: Sequence[Message],
        warnings: Sequence[Message],
    ) -> None:
        """``epochs`` and ``systems`` have an item for each part."""
        self.location, self.notation = location, location.notation
        self.parts, self.epochs, self.systems, self.crs = tuple(parts), epochs, tuple(systems), crs
        self.tolerated, self.warnings = tuple(tolerated), tuple(warnings)
        pairs = list(zip((value for part in parts for value in part.values), crs.axes))
        self.coordinates = [(value, axis) for value, axis in pairs if isinstance(value, Coordinate)]
        used = [pair for pair in self.coordinates if pair[1].slot is not None]
        # The coordinates that give x, y and z, in that order.
        self.slots = sorted(used, key=lambda pair: pair[1].slot or 0)
        # The first time, with the name of its calendar.
        self.time = next(((value, a.name) for value, a in pairs if isinstance(value, Text)), None)
        # The epoch of the component that gives the place, or failing that any other's.
        placed = [e for e, part in zip(epochs, parts) if e and any(a.slot == 0 for a in part.axes)]
        self.epoch = next(filter(None, (*placed, *epochs)), None)

    @property
    def resolutions(self) -> list[Fraction]:
        """The metres that the last digit of x, y and z stands for."""
        return [coordinate.resolution(axis) for coordinate, axis in self.slots]

    @property
    def resolution(self) -> float | None:
        return float(max(self.resolutions[:2])) if self.slots else None

    def points(self, alike: Alike[Any]) -> Points:
        """This point of each of some like texts, in its own CRS."""
        self.check_place()
        xs, ys, *zs = (alike.floats(coordinate.numeral) for coordinate, _ in self.slots)
        years = [float(text_in(text, self.epoch)) for text in alike.texts] if self.epoch else None
        return Points(self.crs, xs, ys, zs[0] if zs else None, years)

    def check_place(self) -> None:
        if self.crs.horizontal is None:
            raise crs_problems.NO_POSITION.error(crs=self.crs.label)


def text_in(text: str, value: Text) -> str:
    """A like text's own time or epoch. One that had to be tidied is the same in all of them."""
    return value.text if value.tidied else text[value.span[0] : value.span[1]]


class Reading(NamedTuple):
    """One point of one text."""

    plan: PointPlan
    text: str

    @property
    def location(self) -> Location:
        return self.plan.location

    @property
    def notation(self) -> Notation:
        return self.plan.notation

    @property
    def span(self) -> Span:
        """The characters of the text that give this point."""
        return self.plan.location.span

    @property
    def crs(self) -> Crs:
        return self.plan.crs

    @property
    def systems(self) -> tuple[Crs, ...]:
        return self.plan.systems

    @property
    def tolerated(self) -> tuple[Message, ...]:
        return self.plan.tolerated

    @property
    def warnings(self) -> tuple[Message, ...]:
        return self.plan.warnings

    @property
    def resolutions(self) -> list[Fraction]:
        return self.plan.resolutions

    @property
    def resolution(self) -> float | None:
        return self.plan.resolution

    @property
    def parts(self) -> tuple[Part, ...]:
        return tuple(
            part._replace(
                values=tuple(map(self._own, part.values)),
                epoch=text_in(self.text, epoch) if epoch else "",
            )
            for part, epoch in zip(self.plan.parts, self.plan.epochs)
        )

    @property
    def coordinates(self) -> list[tuple[Coordinate, Axis]]:
        return [(c.read_as(c.numeral, self.text), axis) for c, axis in self.plan.coordinates]

    @property
    def slots(self) -> list[tuple[Coordinate, Axis]]:
        return [(c.read_as(c.numeral, self.text), axis) for c, axis in self.plan.slots]

    @property
    def epoch(self) -> str:
        return text_in(self.text, self.plan.epoch) if self.plan.epoch else ""

    @property
    def year(self) -> float | None:
        """The epoch as a number."""
        return float(self.epoch) if self.plan.epoch else None

    @property
    def time(self) -> Time | None:
        time = self.plan.time
        return Time(text_in(self.text, time[0]), time[1]) if time else None

    @property
    def moment(self) -> datetime | None:
        time = self.time
        return to_datetime(time.text) if time and names_iso_8601(time.calendar) else None

    def columns(self) -> tuple[list[float], list[float], list[float] | None, list[float] | None]:
        """Its x, y, z and epoch in its own CRS, each as a column of one row."""
        plan, text = self
        plan.check_place()
        x, y, *z = [c.numeral.count_in(text) / c.numeral.steps for c, _ in plan.slots]
        return [x], [y], z or None, [float(text_in(text, plan.epoch))] if plan.epoch else None

    def points(self) -> Points:
        return Points(self.crs, *self.columns())

    def _own(self, value: Value) -> Value:
        if isinstance(value, Text):
            return value._replace(text=text_in(self.text, value))
        return value.read_as(value.numeral, self.text)

"""Chooses the operations between two CRSs.

QGIS chooses, with the project's transformations, so points land where the map draws them. The
register's transformations and EPSG:6960 step in where the project has made no choice.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from .choices import Choices, forms_of
from .model import Crs, Horizontal
from .operations import Operation, ask_qgis, convert, enter_site, leave_site
from .pipelines import NOTHING, join, steps_of
from .regions import size
from .ties import Helmert, vn2000_to_wgs84


class Router:
    def __init__(self, choices: Choices, helmerts: Sequence[Helmert]) -> None:
        self._choices, self._helmerts = choices, helmerts

    def route(self, source: Crs, target: Crs) -> list[Operation]:
        """The legs from one CRS's horizontal part to the other's."""
        *wholes, grounds = product(forms_of(source), forms_of(target))
        for ends in wholes:
            if self._choices.has(*ends):
                return [_horizontal_part(self._ask(*ends), *grounds)]
        return self._legs(*grounds)

    def _legs(self, source: Horizontal, target: Horizontal) -> list[Operation]:
        if source == target:
            return []
        if source.site:
            return [leave_site(source), *self._legs(source.site.grid, target)]
        if target.site:
            return [*self._legs(source, target.site.grid), enter_site(target)]
        if source.datum == target.datum or self._choices.has(source, target):
            return [self._ask(source, target)]
        start, end = source.base, target.base
        middle = self._change_datum(start, end)
        if not middle:
            return [self._ask(source, target)]
        legs = [*convert(source, start), *middle, *convert(end, target)]
        shift = middle[0]
        if len(middle) > 1 or len(legs) == 1 or shift.regions:
            return legs
        # One pipeline is quicker than three, and makes one line in the log.
        name = " + ".join(leg.name for leg in legs if leg.pipeline != NOTHING or leg is shift)
        pipeline = join(step for leg in legs for step in steps_of(leg.pipeline))
        return [replace(shift, source=source, target=target, name=name, pipeline=pipeline)]

    def _change_datum(self, start: Horizontal, end: Horizontal) -> list[Operation]:
        """The legs between two geographic CRSs, or none where QGIS's default should decide."""
        if self._choices.has(start, end):
            return [self._ask(start, end)]
        if leg := self._from_register(start, end) or _apply(vn2000_to_wgs84(), start, end):
            return [leg]
        if not self._helmerts or not self._ask(start, end).ballpark:
            return []
        # A site's datum is tied to one known datum, and reaches the others through it.
        for helmert in self._helmerts:
            others = self._without(helmert)
            for hub in (helmert.source, helmert.target):
                legs = []
                if helmert.pipeline(start, hub) and (leg := self._from_register(start, hub)):
                    legs = [leg, *others._legs(hub, end)]
                elif helmert.pipeline(hub, end) and (leg := self._from_register(hub, end)):
                    legs = [*others._legs(start, hub), leg]
                if legs and not any(leg.ballpark for leg in legs):
                    return legs
        return []

    def _from_register(self, start: Horizontal, end: Horizontal) -> Operation | None:
        fitting = [helmert for helmert in self._helmerts if helmert.pipeline(start, end)]
        fitting.sort(key=lambda helmert: size(helmert.bounds))
        regions = [leg for helmert in fitting if (leg := _apply(helmert, start, end))]
        if len(regions) < 2:
            return regions[0] if regions else None
        usual = self._without(fitting[0])._legs(start, end)
        usable = len(usual) == 1 and not usual[0].ballpark
        accuracies = [leg.accuracy for leg in regions if leg.accuracy is not None]
        return Operation(
            start,
            end,
            " | ".join(leg.name for leg in regions),
            " | ".join(leg.pipeline for leg in regions),
            max(accuracies) if len(accuracies) == len(regions) else None,
            None,
            chosen=True,
            regions=tuple(regions),
            elsewhere=usual[0] if usable else None,
        )

    def _without(self, helmert: Helmert) -> Router:
        """A router that has none of the register's transformations between these two datums."""
        others = [other for other in self._helmerts if other.datums != helmert.datums]
        return Router(self._choices, others)

    def _ask(self, source: Horizontal, target: Horizontal) -> Operation:
        return ask_qgis(source, target, self._choices.context(source, target))


def _apply(helmert: Helmert, start: Horizontal, end: Horizontal) -> Operation | None:
    pipeline = helmert.pipeline(start, end)
    if pipeline is None:
        return None
    return Operation(
        start,
        end,
        helmert.name,
        pipeline,
        helmert.accuracy,
        helmert.bounds,
        chosen=helmert is not vn2000_to_wgs84(),
        backwards=helmert.source.datum != start.datum,
    )


def _horizontal_part(leg: Operation, source: Horizontal, target: Horizontal) -> Operation:
    """Of the project's choice for a compound or 3D CRS."""
    steps = [step for step in steps_of(leg.pipeline) if "+proj=vgridshift" not in step]
    pipeline = join([word for word in step if not word.startswith("+z_")] for step in steps)
    return replace(leg, source=source, target=target, pipeline=pipeline)

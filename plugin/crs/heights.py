"""Moves heights between vertical datums, by a register's offsets and where PROJ really can.

A geoid model gives ellipsoidal heights on one geodetic datum. So it is applied on that datum, and
our own route takes the ellipsoidal height to or from there. Left to itself, PROJ would pick other
datum shifts than the one that moves the point, and the difference can be over 100 m.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from ..host.compat import quiet_gdal
from ..notation.messages import Iso6709Error
from . import WGS_84, problems
from .batch import Batch, Stage, Step
from .database import geoid_crss
from .definitions import from_code, spatial_reference
from .legs import follow
from .model import Crs, Horizontal, Surface, Vertical
from .operations import Operation, convert, run_all
from .pipelines import GdalPipeline
from .regions import Regions, size
from .ties import VerticalOffset

Route = Callable[[Crs, Crs], list[Operation]]
# The offsets on a way. Each stretch has all those that join one pair of datums.
Stretches = list[list[VerticalOffset]]


class Way(NamedTuple):
    """From one vertical datum to another: offsets, then perhaps PROJ, and then offsets again."""

    before: Stretches
    by_proj: Step | None
    after: Stretches


def find_way(
    source: Crs, target: Crs, route: Route, offsets: Sequence[VerticalOffset]
) -> Way | None:
    """The way that ``change_heights`` takes, for a description of it."""
    old, new = source.vertical, target.vertical
    return _Planner(source, target, route, False).way(old, new, offsets) if old and new else None


def change_heights(
    source: Crs, target: Crs, route: Route, offsets: Sequence[VerticalOffset], *, times: bool
) -> Stage:
    """From the source's vertical datum to the target's, in metres up, at the source's x and y.

    A height that cannot go the whole way stays as it was.
    """
    old, new = source.vertical, target.vertical
    if old is None or new is None or old.shares_datum(new):
        return Stage()
    ends = {"source": old.label, "target": new.label}
    done, unchanged = problems.HEIGHT_OPERATION.note(**ends), problems.HEIGHT_UNCHANGED.note(**ends)
    way = _Planner(source, target, route, times).way(old, new, offsets)
    if way is None:
        return Stage(notes=[unchanged])
    links = [_add_offset(source.ground, stretch) for stretch in way.before]
    links += [way.by_proj] if way.by_proj else []
    links += [_add_offset(source.ground, stretch) for stretch in way.after]

    def change(batch: Batch) -> None:
        given = batch.zs
        for link in links:
            link(batch)
        if math.isfinite(sum(batch.zs)):
            batch.notes[done] = range(len(given))
            return
        moved = list(map(math.isfinite, batch.zs))
        batch.zs = [z if good else own for z, own, good in zip(batch.zs, given, moved)]
        batch.note(done, [index for index, good in enumerate(moved) if good])
        batch.note(unchanged, [index for index, good in enumerate(moved) if not good])

    return Stage([change])


class _Planner:
    """Finds the links of a change. Each link changes only z, to infinity where it fails."""

    def __init__(self, source: Crs, target: Crs, route: Route, times: bool) -> None:
        self._source, self._target, self._route, self._times = source, target, route, times

    def way(self, old: Vertical, new: Vertical, offsets: Sequence[VerticalOffset]) -> Way | None:
        if Surface.UNKNOWN in (old.surface, new.surface):
            return None
        offsets = [*offsets, *(offset.reverse for offset in offsets if offset.reversible)]
        ahead = _reach(old, offsets)
        for reached, way in ahead:
            if reached.shares_datum(new):
                return Way(way, None, [])
        behind = _reach(new, [offset.reverse for offset in offsets])
        for (first, before), (last, back) in product(ahead, behind):
            if link := self._by_proj(first, last):
                after = [[offset.reverse for offset in stretch] for stretch in reversed(back)]
                return Way(before, link, after)
        return None

    def _by_proj(self, old: Vertical, new: Vertical) -> Step | None:
        possible = False
        for place in self._places(old, new):
            pipeline = _vertical_pipeline(place.ground, old, new)
            possible = possible or pipeline is not None
            if link := pipeline and self._at(place, pipeline, old, new):
                return link
        # QGIS knows no shift between the geoid's datum and the ellipsoid's, but PROJ may.
        place = self._source if old.surface is Surface.ELLIPSOID else self._target
        if not possible or place.ground.site:
            return None
        pipeline = _vertical_pipeline(place.ground, old, new)
        return self._at(place, pipeline, old, new) if pipeline else None

    def _places(self, old: Vertical, new: Vertical) -> Iterator[Crs]:
        """Where the change might be made. Best is an end that a geoid model is made for."""
        codes = [code for end in (old, new) if end.own for code in geoid_crss(end.datum)]
        homes = [from_code(code).ground for code in codes]
        ends = [self._source, self._target]
        for end in reversed(ends) if new.surface is Surface.ELLIPSOID else ends:
            if not end.ground.site and any(home.datum == end.ground.datum for home in homes):
                yield end
        yield from (home.crs for home in homes[:1])
        yield from_code(WGS_84)

    def _at(self, place: Crs, pipeline: GdalPipeline, old: Vertical, new: Vertical) -> Step | None:
        """The link that goes to ``place`` for the change, and on to the target's ellipsoid."""
        from_ellipsoid, to_ellipsoid = (end.surface is Surface.ELLIPSOID for end in (old, new))
        try:
            there = self._route(self._source, place)
            onward = self._route(place, self._target) if to_ellipsoid else []
        except Iso6709Error:
            return None
        if any(leg.ballpark for leg in (there if from_ellipsoid else onward)):
            return None
        arrive = follow(there, heights=from_ellipsoid, times=self._times)
        leave = follow(onward, heights=True, times=self._times)
        carrying = arrive.notes if from_ellipsoid else leave.notes
        before, after = old.native.metres, new.native.metres

        def link(batch: Batch) -> None:
            # An operation that only finds the place in the geoid grid needs no mention.
            notes = batch.notes if from_ellipsoid else {}
            aside = Batch(batch.xs, batch.ys, batch.zs, batch.epochs, notes)
            for step in arrive.steps:
                step(aside)
            zs = pipeline.run(aside.xs, aside.ys, [z / before for z in aside.zs])[2]
            aside.zs, aside.notes = [z * after for z in zs], batch.notes
            for step in leave.steps:
                step(aside)
            batch.zs = aside.zs
            batch.notes.update(dict.fromkeys(carrying, range(len(zs))))

        return link


def _reach(start: Vertical, offsets: Sequence[VerticalOffset]) -> list[tuple[Vertical, Stretches]]:
    """Each datum that the offsets lead to, with the way there. The nearest come first."""
    found: list[tuple[Vertical, Stretches]] = [(start, [])]
    for here, way in found:
        leaving = [offset for offset in offsets if offset.source.shares_datum(here)]
        for offset in leaving:
            if not any(offset.target.shares_datum(known) for known, _ in found):
                stretch = [other for other in leaving if other.datums == offset.datums]
                found.append((offset.target, [*way, stretch]))
    return found


def _add_offset(horizontal: Horizontal, stretch: list[VerticalOffset]) -> Step:
    offsets = sorted(stretch, key=lambda offset: size(offset.bounds))
    to_angles = convert(horizontal, horizontal.geographic)
    regions = Regions(horizontal.geographic, [offset.bounds for offset in offsets])
    ends = {"source": offsets[0].source.label, "target": offsets[0].target.label}
    notes = [problems.operation_note(offset.name, offset.accuracy, **ends) for offset in offsets]

    def add_offset(batch: Batch) -> None:
        xs, ys = run_all(to_angles, batch.xs, batch.ys)
        shares, left = regions.share_out(xs, ys)
        batch.note(problems.OUTSIDE_REGIONS.note(**ends), left)
        for index in left:
            shares[regions.nearest(xs[index], ys[index])].append(index)
        zs = list(batch.zs)
        for offset, note, share in zip(offsets, notes, shares):
            batch.note(note, sorted(share))
            for index in share:
                zs[index] += offset.rise
        batch.zs = zs

    return add_offset


@lru_cache(maxsize=256)
def _vertical_pipeline(place: Horizontal, old: Vertical, new: Vertical) -> GdalPipeline | None:
    """QGIS leaves a height as it is when a geoid grid is missing. GDAL can be told to fail."""
    with quiet_gdal():
        try:
            ends = [spatial_reference(place.crs.with_height(end)) for end in (old, new)]
        except RuntimeError:
            return None
    return GdalPipeline.between(*ends)

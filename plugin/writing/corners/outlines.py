"""Numbers the corners of geometries, and gives each its coordinates, its side and its string."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ...crs import problems as crs_problems
from ...crs.layers import DatedCrs
from ...crs.model import UNKNOWN_HEIGHT, Crs, Horizontal, Points, Surface, Vertical
from ...notation.messages import Message
from ...notation.model import Axis
from ...reading.shapes.columns import x_is_north
from .. import problems as writing_problems
from ..arcs import straighten
from ..batch import Times, rows_by_key
from ..geometries import GeometryWriter
from ..vertices import may_have_arcs, paths_of
from ..writer import Writer
from . import problems
from .measures import Measures

_HALF_WORLD = 20_100_000  # metres


class Path(NamedTuple):
    """A ring or a line. ``ring`` is 1 for an outer ring and for a line, and more for a hole."""

    part: int
    ring: int
    corners: range  # their indexes in the outline
    closed: bool
    encloses: bool  # whether it is a polygon's


class Outline(NamedTuple):
    """One feature's corners. x and y are as QGIS holds them in the table's CRS."""

    paths: Sequence[Path]
    xs: Sequence[float]
    ys: Sequence[float]
    norths: Sequence[float]
    easts: Sequence[float]
    heights: Sequence[float | None]  # metres up
    sides: Sequence[float | None]  # metres to the next corner. A line's end has none.
    texts: Sequence[str]

    @property
    def encloses(self) -> bool:
        return any(path.encloses for path in self.paths)

    @property
    def perimeter(self) -> float:
        """Of all the rings, holes too. For a line it is the length."""
        return math.fsum(filter(None, self.sides))


class CornerWriter:
    """The table is in the writer's target CRS, or else the layer's, whatever the notation."""

    def __init__(
        self, writer: Writer, dated_crs: DatedCrs, *, has_z: bool, areas: bool = True
    ) -> None:
        """With ``areas``, a polygon that has no true area is warned of. Raises ``Iso6709Error``."""
        self._areas = areas
        self.writer, self.has_z = writer, has_z
        self._strings = GeometryWriter(writer, dated_crs)
        self._source, self._epoch = dated_crs.crs, writer.text_format.epoch or dated_crs.epoch
        self.crs = (writer.target or dated_crs.crs).ground
        self.epoch = writer.target_epoch if writer.target else self._epoch
        self.vertical: Vertical | None = None
        if has_z:
            self._source, self.vertical = _heights(writer, dated_crs.crs)
        self.measures = Measures(self.crs)
        by_slot = {axis.slot: axis for axis in self.crs.axes}
        self._north = 0 if x_is_north(self.crs) else 1
        self.north_axis, self.east_axis = by_slot[self._north], by_slot[1 - self._north]

    @property
    def sides_note(self) -> Message:
        return (problems.ON_GRID if self.crs.projected else problems.ON_ELLIPSOID).note()

    def write(
        self, geometries: Iterable[QgsGeometry], times: Times = ()
    ) -> list[Outline | Message]:
        """The corners of each geometry, or why it has none."""
        given = array("d"), array("d"), array("d")
        ends: list[int] = []
        geometries = list(geometries)
        shapes = [self._add_corners(geometry, given, ends) for geometry in geometries]
        counts = [paths[-1].corners.stop if paths else 0 for paths in shapes]
        if not ends:
            return [writing_problems.NO_GEOMETRY.note()] * len(shapes)
        times = [time for time, count in zip(times, counts) for _ in range(count)]
        texts: list[Any] = self._strings.write_points(*given, times)
        xs, ys, heights, failures = self._move(*given)
        if Message in map(type, texts):
            failures.update({i: text for i, text in enumerate(texts) if type(text) is Message})
        for index in failures:
            xs[index] = ys[index] = 0.0
        sides: list[Any] = self.measures.sides(xs, ys, ends)
        if self.crs.projected and self.crs != self._source.horizontal and max(sides) > _HALF_WORLD:
            jumps = [i for i, side in enumerate(sides) if side > _HALF_WORLD]
            failures = {**dict.fromkeys(jumps, problems.JUMPS.note(crs=self.crs.label)), **failures}
        norths = _in_table((xs, ys)[self._north], self.north_axis)
        easts = _in_table((ys, xs)[self._north], self.east_axis)
        results: list[Outline | Message] = []
        for paths, count, stop in zip(shapes, counts, accumulate(counts)):
            start = stop - count
            failed = [i for i in range(start, stop) if i in failures] if failures else ()
            if failed:
                corner = failed[0] - start + 1
                results.append(failures[failed[0]].wrapped(problems.AT_CORNER, corner=corner))
            elif paths:
                for path in paths:
                    if not path.closed:
                        sides[start + path.corners[-1]] = None
                columns: list[list[Any]] = [xs, ys, norths, easts, heights, sides, texts]
                results.append(Outline(paths, *[column[start:stop] for column in columns]))
            else:
                results.append(writing_problems.NO_GEOMETRY.note())
        self._warn([pair for pair in zip(results, geometries) if isinstance(pair[0], Outline)])
        return results

    def area(self, outline: Outline) -> float | None:
        """In square metres, less the holes. A line has none."""
        areas = [
            self.measures.area(outline.xs[start:stop], outline.ys[start:stop]) * (-1 if hole else 1)
            for start, stop, hole in (
                (path.corners.start, path.corners.stop, path.ring > 1)
                for path in outline.paths
                if path.encloses
            )
        ]
        return sum(areas) if areas else None

    def _warn(self, written: Sequence[tuple[Any, QgsGeometry]]) -> None:
        tally = self.writer.tally
        for outline, _ in written[:1]:
            if self.measures.distorts(outline.xs[0], outline.ys[0]):
                tally.note(problems.DISTORTED.note(crs=self.crs.label), 0)
        for outline, geometry in written if self._areas else ():
            if outline.encloses and not geometry.isGeosValid():
                tally.note(problems.INVALID.note(corner=outline.texts[0]), 0)

    def _add_corners(
        self, geometry: QgsGeometry, columns: tuple[array[float], ...], ends: list[int]
    ) -> list[Path]:
        """Adds the corners to ``columns``, and to ``ends`` the index of each one's next."""
        writer, (xs, ys, zs), first = self.writer, columns, len(ends)
        wkb = geometry.asWkb().data()
        if may_have_arcs(wkb):
            wkb = straighten(geometry, self._source, writer.resolution, writer.tally).asWkb().data()
        paths: list[Path] = []
        for numbers, step, has_z, ring in paths_of(wkb):
            count, last = len(numbers) // step, len(numbers) - step
            if not count:
                continue
            # A line that ends above its start, such as a ramp, needs both those corners.
            compared = 3 if has_z and not ring and not math.isnan(numbers[2]) else 2
            repeats = count > 2 and numbers[:compared] == numbers[last : last + compared]
            count -= repeats
            xs += numbers[0 : count * step : step]
            ys += numbers[1 : count * step : step]
            if self.has_z:
                zs.extend(numbers[2 : count * step : step] if has_z else [math.nan] * count)
            start = len(ends)
            ends += range(start + 1, start + count)
            ends.append(start)
            part = (paths[-1].part if paths else 0) + (ring <= 1 or not paths)
            corners = range(start - first, start - first + count)
            paths.append(Path(part, max(ring, 1), corners, repeats or ring > 0, ring > 0))
        return paths

    def _move(
        self, xs: Sequence[float], ys: Sequence[float], zs: Sequence[float]
    ) -> tuple[list[float], list[float], list[float | None], dict[int, Message]]:
        """x, y and the height in the table's CRS, and why some corners have none."""
        count = len(xs)
        points = Points(
            self._source, xs, ys, zs or None, [self._epoch] * count if self._epoch else None
        )
        if not math.isnan(sum(zs)):
            return self._move_alike(points)
        new_xs, new_ys = [0.0] * count, [0.0] * count
        heights: list[float | None] = [None] * count
        failures = {}
        for rows in rows_by_key(map(math.isnan, zs)):
            some = points.select(rows)
            some_xs, some_ys, some_heights, faults = self._move_alike(
                some._replace(zs=None) if math.isnan(zs[rows[0]]) else some
            )
            failures.update({rows[index]: fault for index, fault in faults.items()})
            for row, x, y, height in zip(rows, some_xs, some_ys, some_heights):
                new_xs[row], new_ys[row], heights[row] = x, y, height
        return new_xs, new_ys, heights, failures

    def _move_alike(
        self, points: Points
    ) -> tuple[list[float], list[float], list[float | None], dict[int, Message]]:
        writer, flat = self.writer, self.crs.crs
        target = flat.with_height(self.vertical) if self.vertical and points.zs else flat
        moved, failures, notes = writer.transformer.move(points, target, writer.target_epoch)
        heights: list[float | None] = [*moved.zs] if moved.zs else [None] * len(points.xs)
        # The strings bring every other note. But in 2008 they never enter the grid.
        grid_only = writer.target and writer.text_format.latitude_first and self.crs.projected
        for note, rows in notes.items():
            if note.kind is crs_problems.HEIGHT_UNCHANGED:
                writer.tally.note(problems.HEIGHT_EMPTY.note(), len(rows))
                for row in rows:
                    heights[row] = None
            elif grid_only and self.crs != self._source.horizontal and note == self._outside:
                writer.tally.note(note, len(rows))
        return list(moved.xs), list(moved.ys), heights, dict(failures)

    @property
    def _outside(self) -> Message:
        return crs_problems.OUTSIDE.note(crs=self.crs.label)


def _heights(writer: Writer, source: Crs) -> tuple[Crs, Vertical]:
    """The source with the datum of its Z, and the datum of the table's heights.

    A Z of no known datum passes unchanged. Without a geoid grid, heights keep their own datum.
    """
    naming = writer.naming(source, True)
    said = (source.vertical, writer.vertical and writer.vertical.vertical, naming.target.vertical)
    if not any(vertical and vertical.surface is not Surface.UNKNOWN for vertical in said):
        return source.with_height(source.vertical or UNKNOWN_HEIGHT), UNKNOWN_HEIGHT
    own, wanted = naming.source.vertical or UNKNOWN_HEIGHT, naming.target.vertical
    reached = wanted and _can_change(writer, naming.target.ground.base, own, wanted)
    return naming.source, (wanted if wanted and reached else own).in_metres_up


def _can_change(writer: Writer, crs: Horizontal, own: Vertical, wanted: Vertical) -> bool:
    """Tried in the middle of the CRS's area, as the table names its datum before its first row."""
    area = crs.bounds
    x, y = (area.west + area.width / 2, (area.south + area.north) / 2) if area else (0, 0)
    point = Points(crs.crs.with_height(own), [x], [y], [0.0])
    notes = writer.transformer.move(point, crs.crs.with_height(wanted)).notes
    return all(note.kind is not crs_problems.HEIGHT_UNCHANGED for note in notes)


def _in_table(values: list[float], axis: Axis) -> list[float]:
    """An angle is given in degrees north or east, within half a turn. A length stays as it is."""
    if not axis.angular:
        return values
    degrees = np.array(values) * (1 if axis.in_degrees else math.degrees(axis.unit.factor))
    degrees = np.where(np.abs(degrees) > 180, (degrees + 180) % 360 - 180, degrees)
    return list((-degrees if axis.backwards else degrees).tolist())

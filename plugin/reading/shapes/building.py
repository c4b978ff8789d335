"""Makes a line or a polygon from the rows of one shape, or says why there is none."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ...crs.model import Horizontal
from ...notation.messages import Iso6709Error, Message
from ..reader import diagnose
from . import problems
from .antimeridian import MapEdge
from .columns import Geometry
from .corners import Coordinates, Corners
from .crossings import find_fault
from .grouping import Group
from .marks import Piece, pieces_of
from .rings import Path, Position, from_wkb, lines_wkb, nest, polygons_wkb, split_rings

_IDENTIFIER = re.compile("<[^<>]*>")  # It may hold slashes that end no point.
_POINT_END = re.compile(r"[/／]\s*|[\r\n]\s*")


class Shape(NamedTuple):
    """A multi-line or a multi-polygon. If ``wkb`` is None, all its rows are rejected.

    ``causes`` then has the problem of each faulty row, by its number, with the shape's own first.
    """

    group: Group
    wkb: bytes | None
    causes: dict[int, Message]
    warnings: Sequence[Message] = ()

    @property
    def geometry(self) -> QgsGeometry:
        return from_wkb(self.wkb) if self.wkb else QgsGeometry()

    @property
    def problem(self) -> Message | None:
        """The cause, without the characters that it is about, as it holds for every row."""
        return next((cause._replace(span=None) for cause in self.causes.values()), None)

    @property
    def numbers(self) -> list[int]:
        return [batch.rows.numbers[row] for batch, row in self.rows()]

    def rows(self) -> Iterator[tuple[Corners, int]]:
        return ((stretch.batch, row) for stretch in self.group.stretches for row in stretch.rows)


class ShapeBuilder:
    def __init__(self, geometry: Geometry, crs: Horizontal, *, with_z: bool) -> None:
        self._polygons = geometry is Geometry.POLYGONS
        self._crs, self._edge = crs, MapEdge(crs)
        self._dimensions = 3 if with_z else 2

    def build(self, group: Group) -> Shape:
        corners = group.without_heading()
        corners = corners.without_closing_name() if self._polygons else corners
        if causes := _bad_corners(corners):
            return Shape(group, None, causes)
        warnings = [problems.GROUP_AGAIN.note()] if group.repeated else []
        for batch, start, stop in group.stretches:
            if batch.edited and (edited := batch.edited.intersection(range(start, stop))):
                warnings.append(problems.EDITED.note(row=batch.rows.numbers[min(edited)]))
        try:
            wkb = self._wkb(corners, warnings)
        except Iso6709Error as error:
            return Shape(group, None, {_first_number(group): _named(error.message, group)})
        return Shape(group, wkb, {}, [_named(warning, group) for warning in warnings])

    def _wkb(self, group: Group, warnings: list[Message]) -> bytes:
        blocks = [stretch.batch.coordinates[stretch.corners] for stretch in group.stretches]
        coordinates = blocks[0] if len(blocks) == 1 else np.concatenate(blocks)
        xs = coordinates[:, 0].tolist()
        positions = list(zip(xs, coordinates[:, 1].tolist()))
        pieces = pieces_of(group.stretches)
        if self._polygons:
            pieces = [ring for piece in pieces for ring in _rings(piece, positions)]
        paths = [self._path(piece, coordinates, positions) for piece in pieces]
        if self._edge.may_cross(xs):
            paths = self._edge.join(paths, warnings, rings=self._polygons)
        if not self._polygons:
            return lines_wkb(paths, self._dimensions)
        wkb = polygons_wkb(_parts(pieces, paths), self._dimensions)
        if fault := find_fault(from_wkb(wkb), paths, self._crs):
            warnings.append(fault)
        return wkb

    def _path(self, piece: Piece, coordinates: Coordinates, positions: list[Position]) -> Path:
        start, stop = piece.corners.start, piece.corners.stop
        different = len(set(positions[start:stop]))
        if self._polygons and different < 3:
            raise problems.SHORT_RING.error(corner=start + 1, count=different)
        if different < 2:
            raise problems.SHORT_LINE.error(corner=start + 1)
        corners = coordinates[start:stop]
        if self._polygons or (piece.closed and positions[start] != positions[stop - 1]):
            corners = np.concatenate([corners, corners[:1]])
        return Path(start, corners)


def _rings(piece: Piece, positions: list[Position]) -> list[Piece]:
    """The piece's rings, without their closing corners."""
    start, stop = piece.corners.start, piece.corners.stop
    if piece.ring is None:
        return [Piece(ring, piece.part) for ring in split_rings(positions, start, stop)]
    closes = stop - start > 1 and positions[start] == positions[stop - 1]
    return [piece._replace(corners=range(start, stop - 1)) if closes else piece]


def _parts(pieces: list[Piece], paths: list[Path]) -> list[list[Path]]:
    """``iso_ring`` says which rings are holes. Without it, their places do."""
    if len(paths) == 1:
        return [paths]
    parts: list[list[Path]] = []
    for _, members in groupby(zip(pieces, paths), key=lambda member: member[0].part):
        numbered: list[dict[int, Path]] = []
        unnumbered = []
        for piece, path in members:
            if piece.ring is None:
                unnumbered.append(path)
            elif numbered and piece.ring not in numbered[-1]:
                numbered[-1][piece.ring] = path
            else:
                numbered.append({piece.ring: path})
        parts += [[rings[number] for number in sorted(rings)] for rings in numbered]
        parts += nest(unnumbered) if unnumbered else []
    return parts


def _bad_corners(group: Group) -> dict[int, Message]:
    if not any(stretch.batch.failures for stretch in group.stretches):
        return {}
    causes, before = {}, 0
    for stretch in group.stretches:
        batch = stretch.batch
        for row in stretch.rows:
            if failure := batch.failures.get(row):
                text, number = batch.rows.texts[row], batch.rows.numbers[row]
                counted = batch.counts and batch.counts[row] and not _points_before(text, failure)
                corner = (
                    batch.counts[row] if counted else before + _points_before(text, failure) + 1
                )
                cause = diagnose(text, failure).wrapped(
                    problems.BAD_CORNER, corner=corner, row=number
                )
                causes[number] = _named(cause, group)
            before += max(batch.starts[row + 1] - batch.starts[row], 1)
    return causes


def _points_before(text: str, failure: Message) -> int:
    """How many points of a sequence stand before the faulty one."""
    if failure.span is None:
        return 0
    start = _IDENTIFIER.sub("", text[: failure.span[0]]).partition("<")[0]
    return len(_POINT_END.findall(start.lstrip()))


def _first_number(group: Group) -> int:
    first = group.stretches[0]
    return first.batch.rows.numbers[first.start]


def _named(message: Message, group: Group) -> Message:
    if group.name:
        return message.wrapped(problems.IN_GROUP, name=group.name)
    return message.wrapped(problems.FROM_ROW, row=_first_number(group))

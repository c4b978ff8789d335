"""Draws a shape with its numbered corners, north up, as SVG."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from html import escape

import numpy as np

from ..host.i18n import tr
from ..notation.model import LATITUDE
from ..writing.corners.listings import Listing
from ..writing.corners.outlines import CornerWriter, Outline, Path

_WIDTH, _HEIGHT, _MARGIN, _FOOT = 440, 330, 34, 16
_LABEL_DISTANCE, _SIDE_DISTANCE = 12, 8
_LETTER, _LINE = 7, 12  # the room that a digit of a label takes
_SHORTEST_LABELLED_SIDE = 64
_MOST_MARKED_CORNERS = 300

Spot = tuple[float, float]


def draw(listing: Listing, corners: CornerWriter) -> str:
    """A number that would cover another is left out, as on an arc."""
    outline = listing.outline
    spots, scale = _fit(outline, corners)
    rings, lines = (
        " ".join(_trace(path, spots) for path in outline.paths if path.encloses == encloses)
        for encloses in (True, False)
    )
    room, numbers, dots = _Room(), [], []
    for path in outline.paths:
        for index, (x, y) in zip(path.corners, _number_places(path, spots)):
            label = str(index + 1)
            numbered = room.take(x, y, len(label))
            if numbered:
                numbers.append(f'<text x="{x:.0f}" y="{y + 4:.0f}">{label}</text>')
            if numbered or len(spots) <= _MOST_MARKED_CORNERS:
                dots.append("M{:.1f} {:.1f}h.01".format(*spots[index]))
    lengths = [row[-2] for row in listing.rows]
    sides = [text for path in outline.paths for text in _side_labels(path, spots, lengths, room)]
    return (
        f'<svg viewBox="0 0 {_WIDTH} {_HEIGHT}" role="img" aria-label="{escape(listing.title)}" '
        'text-anchor="middle" font-size="12" direction="ltr">'
        '<g stroke="#000" stroke-width="1.2" stroke-linejoin="round">'
        f'<path d="{rings}" fill="#eef3f8" fill-rule="evenodd"/><path d="{lines}" fill="none"/>'
        f'<path d="{"".join(dots)}" stroke-width="4.5" stroke-linecap="round"/></g>'
        f'<g font-weight="bold">{"".join(numbers)}</g><g font-size="10">{"".join(sides)}</g>'
        f"{_north_arrow()}{_scale_bar(scale, corners.writer.mark)}</svg>"
    )


class _Room:
    """The cells of the drawing that labels have taken."""

    def __init__(self) -> None:
        self._taken: set[tuple[int, int]] = set()

    def take(self, x: float, y: float, letters: int) -> bool:
        reach, half = letters * _LETTER / 2, _LINE / 2 - 1
        cells = [
            (column, row)
            for column in range(int(x - reach) // 4, int(x + reach) // 4 + 1)
            for row in range(int(y - half) // 4, int(y + half) // 4 + 1)
        ]
        free = self._taken.isdisjoint(cells)
        if free:
            self._taken.update(cells)
        return free


def _fit(outline: Outline, corners: CornerWriter) -> tuple[list[Spot], float]:
    """Each corner's place in the drawing, and the drawing's units to a metre."""
    east, north = np.array(outline.easts), np.array(outline.norths)
    if corners.crs.projected:
        metres, ways = corners.east_axis.metres, (corners.east_axis, corners.north_axis)
        polar = ways[0].direction == ways[1].direction
        east *= -metres if ways[0].direction == "west" else metres
        north *= -metres if ways[1].direction == "south" and not polar else metres
    else:
        east = np.unwrap(np.radians(east)) * math.degrees(LATITUDE.metres)
        east *= math.cos(math.radians((north.min() + north.max()) / 2))
        north *= LATITUDE.metres
    width, height = _WIDTH - 2 * _MARGIN, _HEIGHT - 2 * _MARGIN - _FOOT
    scale = 1 / (float(max(np.ptp(east) / width, np.ptp(north) / height)) or 1)
    xs = _WIDTH / 2 + (east - (east.min() + east.max()) / 2) * scale
    ys = (_HEIGHT - _FOOT) / 2 - (north - (north.min() + north.max()) / 2) * scale
    return list(zip(xs.tolist(), ys.tolist())), scale


def _trace(path: Path, spots: Sequence[Spot]) -> str:
    corners = spots[path.corners.start : path.corners.stop]
    return "M" + " ".join(f"{x:.1f} {y:.1f}" for x, y in corners) + "Z" * path.closed


def _outward_normals(path: Path, spots: Sequence[Spot]) -> list[Spot]:
    """For the side from each corner, the way out of the shape. That of a hole leads into it."""
    starts = spots[path.corners.start : path.corners.stop]
    sides = list(zip(starts, [*starts[1:], starts[0]]))
    turn = math.copysign(1, sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in sides))
    normals = []
    for (x0, y0), (x1, y1) in sides:
        length = math.hypot(x1 - x0, y1 - y0) or 1
        normals.append((turn * (y1 - y0) / length, turn * (x0 - x1) / length))
    return normals


def _number_places(path: Path, spots: Sequence[Spot]) -> Iterator[Spot]:
    """Just outside each ring, between the two sides that meet at the corner."""
    after = _outward_normals(path, spots)
    before = [after[-1], *after[:-1]]
    if not path.closed:
        before[0], after[-1] = after[0], before[-1]
    for index, (x0, y0), (x1, y1) in zip(path.corners, before, after):
        size, (x, y) = math.hypot(x0 + x1, y0 + y1), spots[index]
        across, down = ((x0 + x1) / size, (y0 + y1) / size) if size > 1e-6 else (0, -1)
        wider = (len(str(index + 1)) - 1) * _LETTER / 2
        yield x + across * (_LABEL_DISTANCE + wider), y + down * _LABEL_DISTANCE


def _side_labels(
    path: Path, spots: Sequence[Spot], lengths: Sequence[str], room: _Room
) -> Iterator[str]:
    """The length along each side that is long enough to bear it."""
    ends = [*path.corners[1:], path.corners[0]]
    for start, end, (across, down) in zip(path.corners, ends, _outward_normals(path, spots)):
        (x0, y0), (x1, y1), text = spots[start], spots[end], lengths[start]
        shortest = max(_SHORTEST_LABELLED_SIDE, (len(text) + 3) * _LETTER)
        if not text or math.hypot(x1 - x0, y1 - y0) < shortest:
            continue
        x, y = (x0 + x1) / 2 + across * _SIDE_DISTANCE, (y0 + y1) / 2 + down * _SIDE_DISTANCE
        if room.take(x, y, 1):
            angle = (math.degrees(math.atan2(y1 - y0, x1 - x0)) + 90) % 180 - 90
            place = f"translate({x:.0f} {y:.0f}) rotate({angle:.0f})"
            yield f'<text y="3.5" transform="{place}">{text}</text>'


def _north_arrow() -> str:
    x = _WIDTH - 9
    letter = escape(tr("N"))
    return f'<text x="{x}" y="11">{letter}</text><path d="M{x} 15l5 20l-5-5l-5 5z"/>'


def _scale_bar(scale: float, mark: str) -> str:
    """The longest round length that fits in a quarter of the drawing."""
    most = _WIDTH / 4 / scale
    power = 10.0 ** math.floor(math.log10(most))
    metres = max(step * power for step in (1, 2, 5) if step == 1 or step * power <= most)
    text = f"{metres / 1000:g} km" if metres >= 1000 else f"{metres:g} m".replace(".", mark)
    length, y = metres * scale, _HEIGHT - 4
    return (
        f'<path d="M{_MARGIN} {y - 5}v5h{length:.1f}v-5" fill="none" stroke="#000"/>'
        f'<text x="{_MARGIN + length / 2:.0f}" y="{y - 4}" font-size="10">{text}</text>'
    )

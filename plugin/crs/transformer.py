"""Takes points from one CRS to another, and says all that is doubtful about the result."""

from __future__ import annotations

from functools import lru_cache, partial

from qgis.core import QgsCoordinateTransformContext

from .batch import Notes
from .choices import Choices
from .itinerary import plan
from .model import Crs, Horizontal, Points
from .moves import Move, Moved
from .routes import Router
from .ties import Helmert, Tie, VerticalOffset

__all__ = ["Move", "Moved", "Notes", "Transformer", "shared_transformer"]

_CACHED = 1024
_SHARED_LIMIT = 8

_shared: list[Transformer] = []


class Transformer:
    """Keeps the moves that it has prepared."""

    def __init__(self, context: QgsCoordinateTransformContext, ties: tuple[Tie, ...]) -> None:
        """``ties`` are the transformations of the user's register."""
        self.context = QgsCoordinateTransformContext(context)
        self.ties = ties
        self._helmerts = [tie for tie in ties if isinstance(tie, Helmert)]
        self._offsets = [tie for tie in ties if isinstance(tie, VerticalOffset)]
        self.route = lru_cache(_CACHED)(Router(Choices(context), self._helmerts).route)
        self._moves = lru_cache(_CACHED)(self._prepare)

    def prepare(
        self,
        source: Crs,
        target: Crs,
        epoch: float | None = None,
        *,
        strict_epoch: bool = False,
    ) -> Move:
        """The move to ``target``, whose coordinates are meant to be of ``epoch``. Never raises.

        With ``strict_epoch``, a point that cannot be brought from its own epoch to ``epoch`` fails,
        where otherwise it would get a warning.
        """
        return self._moves(source, target, epoch, strict_epoch)

    def move(self, points: Points, target: Crs, epoch: float | None = None) -> Moved:
        """Prepare and run in one call."""
        source, xs, ys, zs, epochs = points
        return self._moves(source, target, epoch, False).run(xs, ys, zs, epochs)

    def is_tied(self, horizontal: Horizontal) -> bool:
        """Whether one of the register's transformations starts or ends on this CRS's datum."""
        ends = (end for helmert in self._helmerts for end in (helmert.source, helmert.target))
        return any(end.datum == horizontal.datum and not end.code for end in ends)

    def _prepare(self, source: Crs, target: Crs, epoch: float | None, strict_epoch: bool) -> Move:
        decide = partial(
            plan, source, target, epoch, self.route, self._offsets, strict_epoch=strict_epoch
        )
        return Move(source, target, decide)


def shared_transformer(
    context: QgsCoordinateTransformContext, ties: tuple[Tie, ...]
) -> Transformer:
    """A transformer that outlives the call, for callers that come with one point at a time."""
    for transformer in tuple(_shared):
        if transformer.ties == ties and transformer.context == context:
            return transformer
    transformer = Transformer(context, ties)
    _shared[:] = [transformer, *_shared[: _SHARED_LIMIT - 1]]
    return transformer

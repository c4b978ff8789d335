"""A first pass over the strings, for what a layer must know before its first feature."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from ..crs import WGS_84
from ..crs.definitions import from_code
from ..crs.layers import DatedCrs
from ..crs.transformer import Transformer
from ..host.tally import Tally
from ..notation.digit_tables import shape_of, shapes_of
from ..notation.messages import Iso6709Error, Message
from .placing import Placer
from .reader import LikeTexts, Reader

_SHAPE_LIMIT = 4096
# The shape of a machine string with just two numbers, or of an empty cell.
_FLAT = re.compile(rb"(?:[-+][0.]+){2}(?:@[0.]+)?(?:CRS0d<[^<>]*>|CRS[^/<]*)?/?|")


class FirstPass:
    """Finds the first good string's CRS, and whether any good string has a height."""

    def __init__(
        self,
        reader: Reader,
        transformer: Transformer,
        target: DatedCrs | None,
        interrupt: Callable[[], None],
    ) -> None:
        self._reader, self._transformer, self._target = reader, transformer, target
        self._interrupt = interrupt
        self._placer: Placer | None = None
        self._flat: set[bytes] = set()
        self.heights = False

    @property
    def found(self) -> bool:
        return self._placer is not None

    @property
    def dated_crs(self) -> DatedCrs:
        return self._target or DatedCrs(from_code(WGS_84))

    def add(self, texts: Sequence[str]) -> None:
        if self._placer is None:
            any(map(self._try_first, texts))
        if self._placer and not self.heights and (unclear := self._unclear(texts)):
            groups = filter(self._has_heights, self._reader.group(unclear, self._interrupt))
            self.heights = any(self._placer.place_groups([alike]).rows for alike in groups)

    def _unclear(self, texts: Sequence[str]) -> list[str]:
        """The texts, less those whose shape is known to have room for just two numbers."""
        shapes = shapes_of(texts)
        unclear = {shape for shape in set(shapes) - self._flat if not _FLAT.fullmatch(shape)}
        return [text for text, shape in zip(texts, shapes) if shape in unclear] if unclear else []

    def _has_heights(self, alike: LikeTexts) -> bool:
        plans = alike.meaning
        if isinstance(plans, Message):
            return False
        if len(self._flat) < _SHAPE_LIMIT and len(plans) == 1 and len(plans[0].coordinates) == 2:
            self._flat.add(shape_of(alike.texts[0]))
        return any(len(plan.slots) > 2 for plan in plans)

    def _try_first(self, text: str) -> bool:
        self._interrupt()
        try:
            readings = self._reader.read(text)
            dated_crs = self._target or DatedCrs.holding(readings[0].crs, readings[0].year)
            placer = Placer(
                self._reader, self._transformer, Tally(), *dated_crs, interrupt=self._interrupt
            )
            for reading in readings:
                placer.point(reading)
        except Iso6709Error:
            return False
        self._target, self._placer = dated_crs, placer
        return True

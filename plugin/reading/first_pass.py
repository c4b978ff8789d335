"""A first pass over the strings, for what a layer must know before its first feature."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from ..crs import WGS_84
from ..crs.definitions import from_code
from ..crs.layers import DatedCrs
from ..crs.transformer import Transformer
from ..host.tally import Tally
from ..notation.digit_tables import shapes_of
from ..notation.messages import Iso6709Error, Message
from .placing import Placer
from .reader import LikeTexts, Reader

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
        if self._placer is None or self.heights or all(map(_FLAT.fullmatch, set(shapes_of(texts)))):
            return
        groups = filter(_has_heights, self._reader.group(texts, self._interrupt))
        self.heights = bool(self._placer.place_groups(groups, texts).rows)

    def _try_first(self, text: str) -> bool:
        self._interrupt()
        try:
            readings = self._reader.read(text)
            dated_crs = self._target or DatedCrs.holding(readings[0].crs, readings[0].year)
            placer = Placer(
                self._reader, self._transformer, Tally(), *dated_crs, interrupt=self._interrupt
            )
            if placer.place_readings(readings).failures:
                return False
        except Iso6709Error:
            return False
        self._target, self._placer = dated_crs, placer
        return True


def _has_heights(alike: LikeTexts) -> bool:
    plans = alike.meaning
    return not isinstance(plans, Message) and any(len(plan.slots) > 2 for plan in plans)

"""A first pass over the strings, for what a layer must know before its first feature."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ..crs import WGS_84
from ..crs.definitions import from_code
from ..crs.layers import DatedCrs
from ..crs.transformer import Transformer
from ..host.tally import Tally
from ..notation.columns import maybe_3d
from ..notation.messages import Iso6709Error
from .placing import Placer
from .reader import Reader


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
        if self._placer and not self.heights and (candidates := maybe_3d(texts)):
            self.heights = any(z == z for z in self._placer.place(candidates).zs)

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

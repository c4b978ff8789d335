"""A batch of an input's rows, as an import takes them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..notation.messages import Message


class Rows(NamedTuple):
    """One entry for each string. ``given`` is what is kept of a row that is rejected."""

    numbers: Sequence[int]
    texts: Sequence[str]
    values: Sequence[list[Any]]
    given: Sequence[list[Any]]
    problems: Mapping[int, Message]
    continued: Sequence[bool] = ()  # whether each is of the same XML feature as the one before

    @property
    def sound_texts(self) -> Sequence[str]:
        """The texts to place. That of a row with a problem is left empty, even if it reads."""
        if not self.problems:
            return self.texts
        return ["" if index in self.problems else text for index, text in enumerate(self.texts)]

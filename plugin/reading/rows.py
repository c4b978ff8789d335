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

"""Reads and writes many machine strings at once, where only their digits and signs differ.

This is a short cut, never a second opinion. The layout comes from a string that went the general
way, and every number that a rule might apply to is sent back there as doubtful.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from .angles import degree_digits
from .model import Axis, Role


def _limit(axis: Axis) -> float:
    if not axis.angular:
        return 1e15
    return float(axis.half_turn) / (2 if axis.role is Role.LATITUDE else 1)


def _between(values: Sequence[float], least: float, most: float) -> bool:
    """Whether the size of every value lies strictly between the two."""
    low, high = min(values), max(values)
    nearest = low if low > 0 else min(map(abs, values))
    return least < nearest and max(high, -low) < most


_NUMBER = re.compile(r"[-+][0-9]+(?:\.([0-9]+))?")


def write_alike(
    sample: str, axes: Sequence[Axis], columns: Sequence[Sequence[float]], doubtful: set[int]
) -> list[str]:
    """Strings like ``sample``, which starts with one decimal number for each of ``axes``."""
    template, position = "", 0
    for axis, values, match in zip(axes, columns, _NUMBER.finditer(sample)):
        decimals, position = len(match[1] or ""), match.end()
        width = 1 + degree_digits(axis) + bool(decimals) + decimals if axis.in_degrees else 1
        template += f"%+0{width}.{decimals}f"
        # Near zero the sign may be wrong, and near the limit an angle may have to wrap.
        step = 10.0**-decimals
        most = _limit(axis) - step
        if not _between(values, step, most):
            doubtful.update(
                index
                for index, size in enumerate(map(abs, values))
                if size >= most or (size <= step and f"{values[index]:+}"[0] == "-")
            )
    template += sample[position:].replace("%", "%%")
    return list(map(template.__mod__, zip(*columns)))

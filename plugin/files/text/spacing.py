"""The ways in which spaces set cells apart. Each turns the spaces between cells into tabs."""

from __future__ import annotations

import re
from collections.abc import Callable

from ..cell_values import ANGLE_PATTERN

Spacing = Callable[[str], str]

_MARGINS = re.compile(r"(?m)^[ \t]+|(?<![ \t])[ \t]+$")
_WIDE_GAP = re.compile(r"[ \t]{2,}")
_GAP = re.compile(r"[ \t]+")
_QUOTED_OR_WORD = re.compile(r'"[^"]{0,1000}"(?!\S)|\S+')
_LABEL = re.compile(
    r"(?m)^(\S.{0,80}?)(?<! [NS])(?<![ \t])[ \t]{1,200}"
    r"(?=(?:[NS] ?)?[-+]?\d{1,3}(?:[.,]\d{1,20})? ?[°º˚]|[-+]\d{2}"
    r"|[XХ] ?[=:]|-?\d{1,3}\.\d{3,20}, )"
)
_WORDS = r"[^\W\d]\S*(?: (?![NSEW] ?\d)[^\W\d]\S*)*"
_MARKED_ANGLE = rf"(?=(?:[NSEW] ?)?\S{{1,20}}[°º˚]){ANGLE_PATTERN}(?!\S)"
_ANGLE_OR_WORDS = re.compile(rf"{_MARKED_ANGLE}|{_WORDS}|\S+")
# A name goes on through a unit in brackets, and through the second word of "Vĩ độ" and its like.
_NAME = re.compile(r"(?i)\S+(?: (?:độ|điểm|hiệu|chú|جغرافیایی)(?!\S))*(?: ?\([^()]{1,20}\))?")
_DIGIT = re.compile(r"\d")


def _without_margins(block: str) -> str:
    has_any = any(mark in f"\n{block}\n" for mark in ("\n ", " \n", "\n\t", "\t\n"))
    return _MARGINS.sub("", block) if has_any else block


def aligned(block: str) -> str:
    """Two spaces or more, so that a cell may have single ones."""
    return _WIDE_GAP.sub("\t", _without_margins(block))


def every_space(block: str) -> str:
    """Any run of spaces, but for those in quotation marks."""
    if ' "' in block or '\n"' in f"\n{block}":
        return "\n".join("\t".join(_QUOTED_OR_WORD.findall(line)) for line in block.split("\n"))
    block = _without_margins(block)
    return _GAP.sub("\t", block) if "  " in block or "\t" in block else block.replace(" ", "\t")


def labelled(block: str) -> str:
    """A label, and then a string that may have spaces of its own."""
    return _LABEL.sub("\\1\t", _without_margins(block))


def between_values(block: str) -> str:
    """Any space but those within an angle, or between the words of a name."""
    return "\n".join(
        "\t".join((_ANGLE_OR_WORDS if _DIGIT.search(line) else _NAME).findall(line))
        for line in block.split("\n")
    )


SPACINGS: tuple[Spacing, ...] = (aligned, labelled, every_space, between_values)

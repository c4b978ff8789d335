"""One coordinate as it is written: its numbers, with their sign, letter, label and unit."""

from __future__ import annotations

import re
from enum import Enum, auto
from typing import NamedTuple

from ..messages import Span
from .words import NUMBER, Sentence, Token

_AXES = {"N": "Lat", "S": "Lat", "E": "Lon", "W": "Lon", "O": "Lon", "Lat": "Lat", "Lon": "Lon"}


class Style(Enum):
    """What sets the parts of an angle apart."""

    PLAIN = auto()  # 21.5, or 2130 beside a letter
    MARKS = auto()  # 21°30'
    LOOSE = auto()  # 21 30 or 21°30, where a number might belong to something else
    JOINED = auto()  # 21:30 or 21-30
    DOTS = auto()  # 21.30.00
    COMMAS = auto()  # 21,30.0N, as XMP has it


_N = NUMBER
_ANGLES = [
    (re.compile(pattern), style)
    for pattern, style in (
        (rf"({_N}e?|\.9)", Style.PLAIN),
        (rf"({_N}) ?°(?:[ -]?({_N}) ?'(?:[ -]?({_N}) ?['\"])?)?", Style.MARKS),
        (rf"(9) ?° ?(9) ?' ?({_N})", Style.MARKS),
        (rf"(9) ({_N})'(?: ?({_N})\")?", Style.MARKS),
        (r"(9°\.9)", Style.MARKS),
        (r"(9)° ?(9'\.9)", Style.MARKS),
        (r"(9)° ?(9)' ?(9\"\.9)", Style.MARKS),
        (rf"(9)(?: ?° ?| )({_N})(?: ({_N})\"?)?", Style.LOOSE),
        *((rf"(9){mark}({_N})(?:{mark}({_N}))?", Style.JOINED) for mark in ":-_"),
        (rf"(9)\.(9)\.({_N})", Style.DOTS),
        (r"(9),(9\.9)", Style.COMMAS),
        (r"(9),(9),(9(?:\.9)?)", Style.COMMAS),
    )
]
_AROUND = re.compile(
    r"""(?P<before>(?:[LHZ]\ ?){0,2}) (?P<sign>[-+]?) (?P<body>[.9](?:[^LHZu]*[9°'"e])?)
    (?:\ ?(?P<unit>u))? (?P<after>(?:\ ?[LHZ]|[-,]H){0,2})""",
    re.VERBOSE,
)
PLAIN_NUMBER = re.compile(r"([0-9]*)(?:([.,])([0-9]+))?(?:[eE]([-+]?[0-9]+))?")
GROUPED_NUMBER = re.compile(r"([0-9]{1,3}([ .,'])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)([.,])([0-9]+))?")
_DIGITS = re.compile("[0-9]+")


class Term(NamedTuple):
    """Places count in the scanner's text."""

    place: Span
    numbers: tuple[Span, ...]  # one, or degrees and minutes, or those and seconds
    style: Style
    sign: str = ""
    letter: Token | None = None
    label: str = ""  # Lat, Lon, N (northing), E (easting), X, Y or Z (a height)
    unit: str = ""
    mark: str = ""  # the decimal mark, where its column shows it

    @property
    def axis(self) -> str:
        """``Lat`` or ``Lon``, if its letter or label says so. A northing counts as a latitude."""
        return _AXES.get(self.letter.meaning if self.letter else self.label, "")

    @property
    def contradicts_itself(self) -> bool:
        return _AXES.get(self.label, self.axis) != self.axis

    def number(self, text: str, index: int = -1) -> str:
        return text[slice(*self.numbers[index])]

    def width(self, text: str) -> int:
        """The whole digits of its first number, where thousands are plainly set off."""
        number = self.number(text, 0)
        grouped = None if PLAIN_NUMBER.fullmatch(number) else GROUPED_NUMBER.fullmatch(number)
        if grouped and self.style is Style.PLAIN:
            return len(grouped[1].replace(grouped[2], ""))
        return len(number) - len(number.lstrip("0123456789"))

    def decimals(self, text: str) -> int:
        runs = _DIGITS.findall(self.number(text))
        return len(runs[1]) if len(runs) > 1 else 0


def find_angle(text: str, sentence: Sentence, first: int, last: int) -> Term | None:
    """The angle that the tokens from ``first`` up to ``last`` make, if they make one."""
    around = _AROUND.fullmatch(sentence.symbols, first, last)
    if not around or around["unit"]:
        return None
    for pattern, style in _ANGLES:
        if body := pattern.fullmatch(sentence.symbols, *around.span("body")):
            groups = [index for index, part in enumerate(body.groups(), 1) if part]
            numbers = tuple(sentence.place(*body.span(index)) for index in groups)
            wholes = [sentence.tokens[body.start(index)] for index in groups[1:]]
            if any(whole.end - whole.start > 2 for whole in wholes):
                return None
            term = _term(sentence, around, numbers, style)
            if not term or term.label == "Z" or (len(numbers) > 1 and term.width(text) > 3):
                return None
            return None if style is Style.COMMAS and not around["after"] else term
    return None


def find_length(text: str, sentence: Sentence, first: int, last: int) -> Term | None:
    """The same for a grid coordinate or a height."""
    around = _AROUND.fullmatch(sentence.symbols, first, last)
    if not around:
        return None
    if "Z" in around["after"] and not around["unit"]:  # 17z is a zoom level, and 12h a time.
        return None
    place = sentence.place(*around.span("body"))
    if not (PLAIN_NUMBER.fullmatch(text, *place) or GROUPED_NUMBER.fullmatch(text, *place)):
        return None
    return _term(sentence, around, (place,), Style.PLAIN)


def _term(
    sentence: Sentence, around: re.Match[str], numbers: tuple[Span, ...], style: Style
) -> Term | None:
    symbols, tokens = sentence
    beside = [*range(*around.span("before")), *range(*around.span("after"))]
    letters = [tokens[index] for index in beside if symbols[index] == "H"]
    labels = [tokens[index].meaning or "Z" for index in beside if symbols[index] in "LZ"]
    if len(letters) > 1 or len(labels) > 1:
        return None
    return Term(
        sentence.place(*around.span()),
        numbers,
        style,
        around["sign"],
        letters[0] if letters else None,
        labels[0] if labels else "",
        tokens[around.start("unit")].meaning if around["unit"] else "",
    )


def plain_term(match: re.Match[str], group: int | str, label: str = "") -> Term:
    """The number in a group of a match on the scanner's text, with any sign before it."""
    start, end = match.span(group)
    sign = match[group][0] if match[group][0] in "+-" else ""
    return Term((start, end), ((start + len(sign), end),), Style.PLAIN, sign, label=label)

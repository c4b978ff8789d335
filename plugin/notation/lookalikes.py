"""Texts that fit the machine form only by chance: names, single angles, telephone numbers."""

from __future__ import annotations

import re

from . import problems
from .angles import padded, reaches_sixty
from .candidates import offer, replaced
from .model import LATITUDE, LONGITUDE, Location
from .scanner import Scanner

_TELEPHONE = re.compile(r"\+[0-9]{1,3}(?:[-. ]?\([0-9]{1,4}\) ?[0-9]*)?(?:[- ][0-9]{1,12}){1,6}")
_TELEPHONE_DIGITS = range(8, 16)
_ENDS_LONG = re.compile(r"[0-9]{4}$")
# N1-1, S2+050 and S01E01, but not the tile N21E105.
_NAME = re.compile(r"[NS][0-9]{1,2}(?:[-+]|[EW][0-9]{1,2}(?![0-9.,]))", re.IGNORECASE)
_HYPHENATED = re.compile(r"[-+][0-9]{1,2}-[0-9]{1,2}(?![0-9])")
_AFTER_SLASH = re.compile("(?<=[0-9]/)[0-9]")
_LAST_DIGITS = re.compile("[0-9]{1,20}$")


def is_telephone(text: str) -> bool:
    return bool(_TELEPHONE.fullmatch(text)) and sum(map(str.isdigit, text)) in _TELEPHONE_DIGITS


def refuse_lookalike(scanner: Scanner, location: Location) -> None:
    """For a 2008 string with no CRS and no terminator at its end, which would remove the doubt."""
    text = scanner.folded(location.span)
    latitude, longitude, *height = location.components[0].coordinates
    if is_telephone(text) and _ENDS_LONG.search(text):
        raise problems.TELEPHONE.error(location.span)
    if _NAME.match(text):
        raise problems.ONE_ANGLE.error(location.span)
    if _HYPHENATED.match(text) and scanner.done and not reaches_sixty(longitude, scanner.questions):
        string = f"{padded(latitude, LATITUDE)}{padded(longitude, LONGITUDE)}/"
        raise offer(problems.ONE_ANGLE.note(location.span), [] if height else [string])


def refuse_decimal_slash(scanner: Scanner, location: Location) -> None:
    """For digits straight after a terminator, which may be the last number's decimals."""
    component = location.components[-1]
    if component.identifiers or component.coordinates[-1].decimals:
        return
    if scanner.peek(_AFTER_SLASH):
        slash = scanner.span(scanner.position - 1, scanner.position)
        mended = replaced(scanner.questions.text, {slash: "."})
        raise offer(
            problems.DECIMAL_SLASH.note(slash), [mended] if scanner.peek(_LAST_DIGITS) else []
        )

"""The plain numbers of an XML tuple (2008 Annex G)."""

from __future__ import annotations

import re

from .messages import Notation
from .model import Component, Location
from .scanner import POINT_LIMIT, Scanner

_TUPLE = re.compile(r"((?:[-+]?[0-9][-+0-9.,Ee]* ){1,4})(?:<(.+)>)?")
_TUPLE_NUMBER = re.compile(r"([-+]?)([0-9]+)(?:[.,]([0-9]+))?(?:[Ee]([-+]?[0-9]{1,2}))?")


def parse_tuple(scanner: Scanner) -> Location | None:
    """The numbers, if the text has them with spaces between, and then any ``<srsName>``."""
    if scanner.end > POINT_LIMIT:
        return None
    match = _TUPLE.fullmatch(scanner.text if scanner.text.endswith(">") else scanner.text + " ")
    if not match or len(match[1].split()) < 2 - bool(match[2]):
        return None
    values = []
    for word in re.finditer(r"\S+", match[1]):
        digits = word[0].replace(".", "") if "," in word[0].partition(".")[2] else word[0]
        number = _TUPLE_NUMBER.fullmatch(digits)
        if not number:
            return None
        sign, whole, fraction, exponent = number.groups("")
        value = scanner.scaled(scanner.number(whole, fraction, *word.span()), int(exponent or 0))
        values.append(value.negated() if sign == "-" else value)
    identifiers = (scanner.verbatim(*match.span(2)),) if match[2] else ()
    component = Component(tuple(values), identifiers)
    span = (0, len(scanner.questions.text))
    return Location(Notation.HUMAN_2022, (component,), (), span, unlabelled=True)

"""The position in a receiver's NMEA 0183 sentence."""

from __future__ import annotations

import re
from functools import reduce
from operator import xor

from ..arrangement import Order
from ..model import Text
from ..scanner import Scanner
from . import problems
from .points import Point, angular_point
from .terms import Term, plain_term
from .words import Token

_SENTENCE = re.compile(r"\$[A-Z]{2}(?P<type>[A-Z]{3}),[^*]*(?P<checksum>\*[0-9A-Fa-f]{2})?")
_POSITION = (
    r"(?P<lat>[0-9]{4}(?:\.[0-9]+)?),(?P<north>[NS]),"
    r"(?P<lon>[0-9]{5}(?:\.[0-9]+)?),(?P<east>[EW])"
)
_ALTITUDE = r"(?:,[^,]*,[^,]*,(?P<height>-?[0-9]+(?:\.[0-9]+)?)(?=,))?"
# A status of V, a mode of N and a quality of 0 each mean that there was no fix.
_FIELDS = {
    "GGA": re.compile(rf",[^,]*,{_POSITION}(?:,(?P<quality>[0-9]){_ALTITUDE})?"),
    "GNS": re.compile(rf",[^,]*,{_POSITION},(?:(?P<void>N+)(?=,)|[A-Z]*){_ALTITUDE}"),
    "RMC": re.compile(rf",[^,]*,(?:A|(?P<void>V)),{_POSITION}"),
    "GLL": re.compile(rf",{_POSITION}(?:,[^,]*,(?P<void>V))?"),
}


def read_nmea(scanner: Scanner, start: int, end: int) -> Point | None:
    """None if the text is no sentence. Raises ``Iso6709Error``."""
    sentence = _SENTENCE.fullmatch(scanner.text, start, end)
    if not sentence:
        return None
    questions, span = scanner.questions, scanner.span(start, end)
    scanner.ignore(start, end)
    if sentence["checksum"] and not questions.passes(span, _adds_up):
        raise problems.CHECKSUM.error(span)
    fields = _FIELDS.get(sentence["type"])
    match = fields and fields.match(scanner.text, sentence.end("type"), end)
    if not match:
        empty = fields and ",,,," in sentence[0]
        raise (problems.NO_FIX if empty else problems.NO_NMEA_POSITION).error(span)
    found = match.groupdict()
    if found.get("void") or (found.get("quality") and _is_zero(scanner, match, "quality")):
        raise problems.NO_FIX.error(span)
    terms = [_angle(match, "lat", "north"), _angle(match, "lon", "east")]
    if found.get("height"):
        terms.append(plain_term(match, "height"))
    return angular_point(scanner, terms, Order.NORTH_FIRST)._replace(crs=Text("EPSG:4326", span))


def _angle(match: re.Match[str], number: str, letter: str) -> Term:
    return plain_term(match, number)._replace(
        letter=Token(*match.span(letter), match[letter], vietnamese=False)
    )


def _is_zero(scanner: Scanner, match: re.Match[str], group: str) -> bool:
    return scanner.questions.is_zero(scanner.number(match[group], "", *match.span(group)).numeral)


def _adds_up(sentence: str) -> bool:
    body, _, checksum = sentence[1:].partition("*")
    return f"{reduce(xor, map(ord, body), 0):02X}" == checksum.upper()

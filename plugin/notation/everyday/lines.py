"""What stands around a point in a line of text: brackets, a tool's key, the name of a datum."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..arrangement import Order
from ..messages import Span
from ..scanner import Scanner
from .words import LATITUDE_WORDS, LONGITUDE_WORDS, read_sentence

LINE_LIMIT = 4096
FILE_NAME = r"[\w-]{1,100}\.[a-zA-Z][a-zA-Z0-9]{2,3}[: ]"

_KEY_LIMIT = 300
_SUFFIX_LIMIT = 40
_CLOSING = {"(": ")", "[": "]", "{": "}", '"': '"', "'": "'", "«": "»"}
_DATUM = (
    r"EPSG:? ?[0-9]{4,5}|(?:WGS|VN|HN|NAD|ETRS|ITRF|GDA|JGD|ED|OSGB|SAD|SIRGAS|CGCS|GCJ|BD|GSK"
    r"|ГСК|СК|SK|ПЗ|PZ|Pulkovo)[-_ ]?[0-9]{2,4}"
)
_DATUM_IN_KEY = re.compile(rf"(?<![^\W_])(?:{_DATUM})(?![0-9])", re.IGNORECASE)
_DATUM_AFTER = re.compile(rf"[ ,;]+({_DATUM})$|[ ,;]*[(\[]({_DATUM})[)\]]$", re.IGNORECASE)
_ORDERS = {
    order: re.compile(rf"(?:{first})[\W_]*(?:{second})(?![^\W\d_])", re.IGNORECASE)
    for order, first, second in (
        (Order.NORTH_FIRST, LATITUDE_WORDS, LONGITUDE_WORDS),
        (Order.EAST_FIRST, LONGITUDE_WORDS, LATITUDE_WORDS),
    )
}
_KEY_END = re.compile(r"(?<![0-9])[:=]|[:=](?=[\s\"'+-])")
_STARTS_KEY = re.compile(rf"[^\W\d_]|[\"'\[©./]|{FILE_NAME}")
COORDINATE = re.compile(r"[0-9][.,][0-9]+(?!\.)|°")
_QUOTED_KEY = re.compile(r"""(["'])[^"']*\1 ?:""")
_ZOOM_OR_ACCURACY = re.compile(r",[0-9]{1,2}(?:\.[0-9]+)?z$|,? \(?± ?[0-9.,]+ ?(?:m|м|ft)\)?$")
_WORD_FOR_POSITION = re.compile(
    r"(?i:gps|coordinates|coords|location|position|t(?:ọa|oạ|oa) (?:độ|do)|координаты|مختصات) "
)
_LAST_BRACKET = re.compile(r"\(([^()]*)\)\W*$")
_ABOUT_NUMBERS = re.compile("[^?]*[HL][^?]*")
_OF_A_LINK = re.compile(r"://|[?&]\w+=$")  # Each site has its own order.
_IN_ANGLE_BRACKETS = re.compile(r"<[^<>]{1,200}>")
_ELEMENT = re.compile(r"<([\w:.-]+)>([^<>]*)</\1>")
# After a word, and not after a number that may be the string's own first one.
_STRING_AFTER_WORD = re.compile(
    r"[^\W\d_]{2}[\w.]{0,100}\s{1,100}(?=[-+][0-9][0-9.]*[-+][0-9][^/]*/)"
)


class Inside(NamedTuple):
    """A part of a line that may be a point, and what the rest of the line says of it."""

    start: int
    end: int
    order: Order = Order.AUTO
    datum: Span | None = None
    # Whether the rest may be saying something of bare numbers that we do not understand.
    needs_letters: bool = False


def unwrapped(text: str, start: int, end: int) -> Span:
    """Without the spaces, brackets and quotes around it, or the punctuation after it."""
    while start < end:
        first, last = text[start], text[end - 1]
        if last.isspace() or last in ",;" or (last == "." and not text[end - 2].isdigit()):
            end -= 1
        elif _is_enclosed(text, start, end):
            start, end = start + 1, end - 1
        elif first.isspace() or first in "=@" or (first == "'" and not _is_key(text, start, end)):
            start += 1
        else:
            break
    return start, end


def _is_enclosed(text: str, start: int, end: int) -> bool:
    if end - start > 1 and _CLOSING.get(text[start]) == text[end - 1]:
        return not _is_key(text, start, end)
    return _IN_ANGLE_BRACKETS.fullmatch(text, start, end) is not None


def _is_key(text: str, start: int, end: int) -> bool:
    """Whether a quote at the start closes before a colon, as that of a JSON key does."""
    return _QUOTED_KEY.match(text, start, end) is not None


def without_suffix(text: str, inside: Inside) -> Inside:
    """Set apart what follows the point, such as the datum in ``21.0285, 105.8542 (WGS 84)``."""
    start, end = inside[:2]
    if text.endswith(".", start, end):  # the end of a sentence
        end -= 1
    near_end = max(start, end - _SUFFIX_LIMIT)
    if last := _ZOOM_OR_ACCURACY.search(text, near_end, end):  # as in 21.0285,105.8542,17z
        end = last.start()
    match = _DATUM_AFTER.search(text, near_end, end)
    if not match or inside.datum:
        return inside._replace(end=end)
    start, end = unwrapped(text, start, match.start())
    return inside._replace(start=start, end=end, datum=match.span(match.lastindex or 0))


def after_keys(scanner: Scanner, start: int, end: int) -> Iterator[Inside]:
    """Each rest of the line that follows something like a key, the longest first."""
    text = scanner.text
    if element := _ELEMENT.fullmatch(text, start, end):
        yield Inside(*unwrapped(text, *element.span(2)), needs_letters=True)
    if not _STARTS_KEY.match(text, start, end):
        return
    limit = min(end, start + _KEY_LIMIT)
    key_ends = [match.end() for match in _KEY_END.finditer(text, start, limit)]
    key_ends += [
        m.end() for pattern in _ORDERS.values() for m in pattern.finditer(text, start, limit)
    ]
    if word := _STRING_AFTER_WORD.search(text, start, end):
        key_ends.append(word.end())
    if word := _WORD_FOR_POSITION.match(text, start, end):
        key_ends.append(word.end())
    for key_end in sorted(set(key_ends)):
        orders = [order for order, names in _ORDERS.items() if names.search(text, start, key_end)]
        datum = _DATUM_IN_KEY.search(text, start, key_end)
        first, last = unwrapped(text, key_end, end)
        if COORDINATE.search(text, start, key_end) and not text.endswith("/", first, last):
            return
        # “x,y” and “Position (S, W)” say something of the numbers. “Position” does not.
        bracket = _LAST_BRACKET.search(text, start, key_end)
        words = read_sentence(text, *(bracket.span(1) if bracket else (start, key_end)))
        technical = bool(
            _ABOUT_NUMBERS.fullmatch(words.symbols) or _OF_A_LINK.search(text, start, key_end)
        )
        yield Inside(
            first,
            last,
            orders[0] if orders else Order.AUTO,
            datum.span() if datum else None,
            technical and not orders,
        )

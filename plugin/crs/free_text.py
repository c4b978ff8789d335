"""A CRS named in words (2022 6.3). All that the words say is honoured, or they are refused."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

from ..notation.messages import Iso6709Error
from ..notation.scanner import FOLD
from . import problems, vn2000
from .catalogue import codes_aliased, every_name
from .definitions import from_code, twin_3d
from .identifiers import AUTHORITIES, COMMON_NAMES, Hint, built_in, choose, complementary
from .model import Crs, Surface, calendar, combine
from .vn2000 import search_key

# Gives the CRS of the user's register whose name has this search key.
OwnNames = Callable[[str], "Crs | None"]

_CODE = re.compile(
    r"\b({}) ?:? ?([0-9]+(?:\+[0-9]+)?|(?<=:)\w+(?:\.\w+)*)\b".format("|".join(AUTHORITIES)),
    re.IGNORECASE,
)
_WORD = re.compile(r"[^\W_]+")
_PHRASE_END = re.compile(r"[][()/,;:+]| - ")
_PLUS = re.compile(r"(?<!CH1903)\+", re.IGNORECASE)
_UTM_ZONE = re.compile(r"\bUTM[ _-]*(?:zone[ _-]*)?([0-9]{1,2})(?![0-9])", re.IGNORECASE)
_VN_2000_ZONE = re.compile(r"VN[-_ ]?2000 ?:([^][()/,;+\0]+)", re.IGNORECASE)
_TIME = ("time", "t")
_ELLIPSOIDAL = ("ellipsoidalheight", "ellipsoidalheights", "ellipsoidheight")
_LONGEST_NAME = 24  # words
_GAP = "\0"  # stands where a code was


class _Mention(NamedTuple):
    """A name in the text, with every CRS that it may stand for."""

    key: str
    meanings: list[Crs]


def by_alias(name: str, hint: Hint) -> Crs | None:
    """By one of the other or former names that EPSG lists."""
    codes = codes_aliased(name)
    return choose([from_code(code) for code in codes], name, hint) if codes else None


def by_codes(text: str, hint: Hint, own: OwnNames) -> Crs | None:
    """The CRS whose codes stand inside the text (example 3), with what its words add."""
    codes = list(dict.fromkeys(f"{m[1]}:{m[2]}".upper() for m in _CODE.finditer(text)))
    if not codes:
        return None
    parts = [built_in(code, hint) or from_code(code) for code in codes[:3]]
    if len(codes) > 3 or not complementary(parts):
        raise problems.AMBIGUOUS_CRS.error(name=text, choices=", ".join(codes))
    words = _CODE.sub(_GAP, text.translate(FOLD))
    for mention in _mentions(words, own):
        parts = _reconciled(parts, mention, text)
    for piece in _PLUS.split(words) if _PLUS.search(words) else ():
        parts = _with_piece(parts, piece, text, own)
    crs = combine(parts)
    zone = _UTM_ZONE.search(words)
    real = _UTM_ZONE.search(crs.name)
    if zone and not (int(zone[1]) == int(real[1]) if real else _is_grid(crs)):
        raise problems.CONFLICTING_NAME.error(name=text, said=zone[0], crs=crs.label)
    return crs


def _is_grid(crs: Crs) -> bool:
    return bool(crs.horizontal and crs.horizontal.projected)


def _mentions(words: str, own: OwnNames) -> Iterator[_Mention]:
    """The names in the text. Of several that start at one word, the longest counts."""
    for zone in _VN_2000_ZONE.finditer(words):
        try:
            yield _Mention(search_key(zone[0]), [vn2000.find_zone(zone[1].strip())])
        except Iso6709Error:
            continue  # What follows the colon is no zone, or one that the code must settle.
    phrases = {search_key(phrase) for phrase in _PHRASE_END.split(words.replace(_GAP, ","))}
    for stretch in words.split(_GAP):
        found = _WORD.findall(stretch)
        keys = list(map(search_key, found))
        start = 0
        while start < len(keys):
            for end in range(min(len(keys), start + _LONGEST_NAME), start, -1):
                key = "".join(keys[start:end])
                # Tokyo and Lisbon are CRSs, but not in "our Tokyo office".
                everyday = key.isalpha() and end == start + 1 and not found[start].isupper()
                if (key in phrases or not everyday) and (meanings := _meanings(key, own)):
                    yield _Mention(key, meanings)
                    break
            else:
                end = start + 1
            start = end


def _meanings(key: str, own: OwnNames) -> list[Crs]:
    if crs := own(key):
        return [crs]
    return [from_code(code) for code in _codes_by_key().get(key, ())]


@cache
def _codes_by_key() -> dict[str, list[str]]:
    codes: dict[str, dict[str, None]] = {}
    short = [*COMMON_NAMES.items(), ("hondau", vn2000.HON_DAU), ("hondauheight", vn2000.HON_DAU)]
    for name, code in (*short, *every_name()):
        key = search_key(name)
        if len(key) > 2 and not key.isdecimal():
            codes.setdefault(key, {})[code] = None
        if name.endswith(" height") and "+" not in name:  # People say EGM96 for EGM96 height.
            codes.setdefault(key.removesuffix("height"), {})[code] = None
    return {key: list(found) for key, found in codes.items()}


def _reconciled(parts: list[Crs], mention: _Mention, text: str) -> list[Crs]:
    """The parts, with the mentioned CRS if it gives what they lack. Raises if they conflict."""
    crs = combine(parts)
    if any(_agrees(meaning, crs, mention.key) for meaning in mention.meanings):
        return parts
    # A name adds a part only where it leaves no doubt which.
    named = [one for one in mention.meanings if search_key(one.name).startswith(mention.key)]
    flat = [one for one in named or mention.meanings if len(one.axes) < 3]
    candidates = flat or named or mention.meanings
    for meaning in candidates if len(candidates) == 1 else ():
        if meaning.horizontal and meaning.vertical and meaning.vertical.own:
            # A compound name, of which the code may give either half.
            halves = [meaning.ground.crs, meaning.vertical.own._replace(vertical=meaning.vertical)]
            lacking = [half for half in halves if not _agrees(half, crs, mention.key)]
        else:
            lacking = [meaning]
        if len(lacking) == 1 and complementary([*parts, *lacking]):
            return [*lacking, *parts] if lacking[0].horizontal else [*parts, *lacking]
    said = mention.meanings[0].label
    raise problems.AMBIGUOUS_CRS.error(name=text, choices=f"{said}, {crs.label}")


def _agrees(meaning: Crs, crs: Crs, key: str) -> bool:
    """Whether a name says nothing that ``crs`` does not."""
    if meaning.horizontal is None and meaning.vertical is None:
        return True
    return _same_ground(meaning, crs, key) and _same_heights(meaning, crs, key)


def _same_ground(meaning: Crs, crs: Crs, key: str) -> bool:
    said, real = meaning.horizontal, crs.horizontal
    if said is None or real is None:
        return said is None
    if said.projected:
        return said == real
    # A datum's name also stands for its grids, and for a realization such as NAD83(2011).
    return said.datum == real.datum or search_key(real.base.name).startswith(key)


def _same_heights(meaning: Crs, crs: Crs, key: str) -> bool:
    said, real = meaning.vertical, crs.vertical
    if said is None or said.own is None:
        return True
    if real is None or not said.shares_datum(real):
        return False
    directed = "height" in key or "depth" in key
    same_way = not directed or said.axis.direction == real.axis.direction
    return same_way and said.axis.metres in (1, real.axis.metres)


def _with_piece(parts: list[Crs], piece: str, text: str, own: OwnNames) -> list[Crs]:
    """What a plus adds must be known, since it is a component of the CRS."""
    key, crs = search_key(piece), combine(parts)
    if _GAP in piece or not key or any(_mentions(piece, own)):
        return parts
    if key in _TIME:
        return [*parts, calendar()] if complementary([*parts, calendar()]) else parts
    if key in _ELLIPSOIDAL and crs.vertical and crs.vertical.surface is Surface.ELLIPSOID:
        return parts
    if key in _ELLIPSOIDAL and len(crs.axes) == 2 and (twin := twin_3d(crs.ground)):
        return [twin]
    if key in search_key(crs.name):
        return parts
    raise problems.CONFLICTING_NAME.error(name=text, said=piece.strip(" ()"), crs=crs.label)

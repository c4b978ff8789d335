"""Two coordinates and any height in one text: where one ends and the next begins."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, Optional

from .. import problems as syntax
from ..arrangement import Arrangement, Order
from ..candidates import offer
from ..messages import Iso6709Error, Kind
from ..scanner import Scanner
from . import problems
from .points import Point, angular_point, grid_point
from .terms import GROUPED_NUMBER, Style, Term, find_angle, find_length
from .words import Sentence, read_sentence

_Finder = Callable[[str, Sentence, int, int], Optional[Term]]

_SEPARATOR = re.compile(r" ?[,;/] ?| - |, ; | |")
_LONGEST_SEPARATOR = 4
_BOUNDARY = re.compile(r"""[HL].|.[HLZ]|[°'"][-+9]""")  # where no separator is needed
_SEVERAL_DECIMALS = 4


class _Cut(NamedTuple):
    """One way to cut a text into terms, with the symbols that stand between them."""

    terms: tuple[Term, ...]
    separators: tuple[str, ...]


def read_pair(scanner: Scanner, start: int, end: int, arrangement: Arrangement) -> Point | None:
    """None if the text is not a pair at all. Raises ``Iso6709Error`` if it is a faulty one."""
    text, order = scanner.text, arrangement.order
    sentence = read_sentence(text, start, end)
    if "?" in sentence.symbols:
        return None
    cuts = [c for c in _cuts(text, sentence, find_length) if _is_grid(text, c, arrangement.grid)]
    if cuts:
        return _only_point(scanner, cuts, lambda terms: grid_point(scanner, terms, order))
    cuts = [cut for cut in _cuts(text, sentence, find_angle) if _is_sound(text, cut)]
    if arrangement.grid:  # Bare numbers that are no lengths must not turn into angles.
        cuts = [cut for cut in cuts if cut.terms[0].axis or cut.terms[0].style is Style.MARKS]
    if not cuts:
        return None
    if doubt := _doubt(text, cuts[0], order):
        points = _points(_readings(cuts[0]), lambda terms: angular_point(scanner, terms, order))
        spelt = [point.spelt() for point in points if isinstance(point, Point)]
        if not spelt:
            return None
        if cuts[0].terms[2:] and find_angle(text, sentence, 0, len(sentence.symbols)):
            raise offer(syntax.ONE_ANGLE.note(scanner.span(start, end)), spelt[:1])
        raise offer(doubt.note(scanner.span(start, end)), spelt)
    return _only_point(scanner, cuts, lambda terms: angular_point(scanner, terms, order))


def near_miss(scanner: Scanner, start: int, end: int) -> Iso6709Error | None:
    """What keeps two angles from being a pair, where it is one plain thing."""
    sentence = read_sentence(scanner.text, start, end)
    for cut in () if "?" in sentence.symbols else _cuts(scanner.text, sentence, find_angle):
        first, second, *height = cut.terms
        if not cut.separators[0]:
            continue
        if first.axis and second.axis:
            if _are_unlike(first, second):
                return scanner.error(problems.UNLIKE_ANGLES, start, end)
            if height and not (height[0].unit or height[0].label):
                return scanner.error(syntax.HEIGHT_UNIT, *height[0].place)
        elif (first.letter or second.letter) and not (height or _are_unlike(first, second)):
            return scanner.error(syntax.LONE_LETTER, *(second if first.axis else first).place)
    return None


def _cuts(text: str, sentence: Sentence, find: _Finder) -> Iterator[_Cut]:
    count = len(sentence.symbols)
    endings: list[tuple[int, tuple[str, ...], tuple[Term, ...]]] = [(count, (), ())]
    gaps = list(_gaps(sentence.symbols))
    for start, end in gaps:
        height = find_length(text, sentence, end, count)
        if height and not height.letter and height.label in ("", "Z"):
            endings.append((start, (sentence.symbols[start:end],), (height,)))
    for start, end in gaps:
        first = find(text, sentence, 0, start)
        for last, separators, heights in endings if first else ():
            second = find(text, sentence, end, last) if end < last else None
            if first and second:
                yield _Cut((first, second, *heights), (sentence.symbols[start:end], *separators))


def _gaps(symbols: str) -> Iterator[tuple[int, int]]:
    """Each run of symbols that could stand between two terms."""
    for start in range(1, len(symbols)):
        if symbols[start] in " ,;/":
            for end in range(start + 1, min(start + _LONGEST_SEPARATOR + 1, len(symbols))):
                if symbols[end] != " " and _SEPARATOR.fullmatch(symbols, start, end):
                    yield start, end
        elif _BOUNDARY.match(symbols, start - 1):
            yield start, start


def _is_grid(text: str, cut: _Cut, expected: bool) -> bool:
    """Whether this is a sound way to cut the text into lengths, and they cannot be angles."""
    first, second = pair = cut.terms[:2]
    labels = {term.label for term in pair}
    named = [bool(term.axis or term.label) for term in pair]
    numbers = "".join(term.number(text) for term in cut.terms)
    if any(named) != all(named) or labels & {"Z", "Lat", "Lon"} or labels in ({"X"}, {"Y"}):
        return False
    if not all(named) and (
        set(cut.separators) not in ({" "}, {","}, {", "}, {";"}, {"; "}, {" ; "}, {" , "})
        or (cut.separators[0] in (" ", ",") and cut.separators[0] in numbers)
    ):
        return False
    if all(named) and cut.terms[2:] and not (cut.terms[2].unit or cut.terms[2].label):
        return False
    if expected or labels == {"N", "E"} or all(term.unit for term in pair):
        return True
    widths = [term.width(text) for term in pair]
    if first.letter and second.letter:
        # N210142 E1055115 is packed. But no latitude is longer, and N=210142 names an axis.
        as_names = all(text[term.letter.end - 1] in ":=" for term in pair if term.letter)
        north = widths[first.axis != "Lat"]
        return north > 6 or (as_names and min(widths) > 4)
    packed = widths[0] in (4, 6) and widths[1] in (3, 5, 7)
    if any(term.sign == "+" for term in pair) or (packed and all(term.sign for term in pair)):
        return False  # a faulty string, such as +4060 -07500
    return max(widths) > 4 and min(widths) > 2


def _is_sound(text: str, cut: _Cut) -> bool:
    """Whether a person might have written two angles so."""
    first, second, *height = cut.terms
    pair = first, second
    if _are_unlike(first, second) or {first.label, second.label} & {"N", "E"}:
        return False
    plain = all(term.style is Style.PLAIN for term in pair)
    if height and not (height[0].unit or height[0].label) and (first.axis or not plain):
        return False
    if _is_bearing(first, second):
        return False
    if first.axis and second.axis:
        # Without a gap, 1N2E and E1S2 are names, and +21N+105E is a damaged string.
        long = any(term.decimals(text) or term.width(text) > 3 for term in pair)
        return bool(cut.separators[0]) or not plain or (long and not second.sign)
    if first.axis or second.axis:
        return False
    return {first.label, second.label} in ({""}, {"X", "Y"}) and _is_sound_when_bare(text, cut)


def _is_bearing(first: Term, second: Term) -> bool:
    """N45°30'15"E 120.50 is a direction and a distance, as deeds and traverses give them."""
    leading = all(term.letter and term.letter.start == term.place[0] for term in (first, second))
    return leading and first.style is not Style.PLAIN and second.style is Style.PLAIN


def _is_sound_when_bare(text: str, cut: _Cut) -> bool:
    first, second, *height = cut.terms
    pair, separator = (first, second), cut.separators[0]
    if {first.sign, second.sign} == {"+", ""} or separator == " - ":
        return False  # A sign may have been lost.
    if not (separator or second.label or second.style is Style.MARKS):
        return False
    if first.sign and second.sign and max(term.width(text) for term in pair) > 3:
        return False  # The standard's rules for packed angles have had their say.
    if first.style is second.style is Style.MARKS:
        return True
    if Style.DOTS in (first.style, second.style) or len(first.numbers) != len(second.numbers):
        return False
    decimals = [term.decimals(text) for term in pair]
    if len(first.numbers) == 2 and not (any(decimals) or first.sign or second.sign):
        return False  # as 10:30 11:45 or 01 23 45 06
    if "/" in separator and not all(decimals):
        return False
    commas = ["," in term.number(text) for term in cut.terms]
    if separator == "," and any(commas):  # only as in 21,0285,105,8542
        return commas == [True, True] and max(decimals) >= _SEVERAL_DECIMALS
    if all(decimals) and commas[0] != commas[1] and ";" not in separator:
        return False
    return not height or len(set(cut.separators)) == 1 or (all(decimals) and not any(commas[:2]))


def _are_unlike(first: Term, second: Term) -> bool:
    """In 7 21.5 N 105.5 E the 7 may be the row's number, and not the degrees."""
    loose = {first.style, second.style} & {Style.LOOSE, Style.COMMAS}
    return bool(loose) and len(first.numbers) != len(second.numbers)


def _doubt(text: str, cut: _Cut, order: Order) -> Kind | None:
    """Why plain numbers may be something other than a pair. A column's order dispels some doubt."""
    first, second, *height = cut.terms
    if first.axis or first.label or second.sign == "+" or first.style is not Style.PLAIN:
        return None
    if second.style is not Style.PLAIN or (height and (height[0].unit or height[0].label)):
        return None
    whole, separator = [not term.decimals(text) for term in (first, second)], cut.separators[0]
    alone = order is Order.AUTO
    if height:
        if all(whole) and separator in (" ", ",") and not second.sign:  # 41 25 01
            return problems.UNCLEAR_NUMBERS
        numbered = alone and whole == [True, False] and not first.sign  # 7 21.5 105.5
        return problems.UNCLEAR_NUMBERS if numbered else None
    if second.sign:
        return None
    grouped = GROUPED_NUMBER.fullmatch(text, first.numbers[0][0], second.place[1])
    if (separator == "," and all(whole)) or (alone and grouped):  # -33,151 or 1,120.50
        return problems.NUMBER_OR_PAIR
    if alone and separator == " " and whole[0] and second.width(text) <= 2:  # 41 25.117
        return problems.NUMBER_OR_PAIR
    return None


def _readings(cut: _Cut) -> list[Sequence[Term]]:
    """The terms as they stand, and without a first one that may only number the row."""
    return [cut.terms, cut.terms[1:]] if cut.terms[2:] and not cut.terms[0].sign else [cut.terms]


def _points(
    readings: Sequence[Sequence[Term]], make: Callable[[Sequence[Term]], Point]
) -> list[Point | Iso6709Error]:
    results: list[Point | Iso6709Error] = []
    for terms in readings:
        try:
            results.append(make(terms))
        except Iso6709Error as error:
            results.append(error)
    return results


def _only_point(
    scanner: Scanner, cuts: Sequence[_Cut], make: Callable[[Sequence[Term]], Point]
) -> Point:
    results = _points([cut.terms for cut in cuts], make)
    points = {
        tuple(coordinate.numeral for coordinate in result.coordinates): result
        for result in results
        if isinstance(result, Point)
    }
    if len(points) > 1:
        span = scanner.span(cuts[0].terms[0].place[0], cuts[0].terms[-1].place[1])
        raise offer(problems.UNCLEAR_NUMBERS.note(span), map(Point.spelt, points.values()))
    result = next(iter(points.values()), results[0])
    if isinstance(result, Iso6709Error):
        raise result
    return result

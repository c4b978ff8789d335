"""The numbers of a term, as an angle or as a length."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .. import problems as syntax
from ..angles import reaches_sixty
from ..messages import Span
from ..model import Angles, Coordinate
from ..numerals import sexagesimal
from ..scanner import Scanner
from . import problems
from .terms import GROUPED_NUMBER, PLAIN_NUMBER, Term

# A mark may stand before the decimals, as in 42".5
_NUMBER = re.compile(r"([0-9]*)[^0-9.,eE]*(?:[.,]([0-9]+))?(?:[eE]([-+]?[0-9]+))?")
_OTHER_MARK = {",": ".", ".": ","}
_DECIMAL_MARK = re.compile(r"[.,](?=[0-9]+$)")


def read_angle(scanner: Scanner, term: Term) -> Coordinate:
    """The angle's size, without its sign or letter. Packed digits are left as they are."""
    parts = [_number(scanner, place) for place in term.numbers]
    for part in parts[:-1]:
        if part.decimals:
            raise syntax.INNER_FRACTION.error(part.span)
    for part, (start, end) in zip(parts[1:], term.numbers[1:]):
        if reaches_sixty(part, scanner.questions):
            raise syntax.SIXTY.error(part.span, value=scanner.text[start:end])
    if len(parts) == 1:
        return parts[0]._replace(span=scanner.span(*term.place))
    angle = parts[0]._replace(
        decimals=parts[-1].decimals,
        angles=list(Angles)[len(parts) - 1],
        span=scanner.span(*term.place),
    )
    return angle.read_as(sexagesimal([part.numeral for part in parts]), scanner.questions.text)


def read_lengths(
    scanner: Scanner, terms: Sequence[Term], angles: Sequence[Term] = ()
) -> list[Coordinate]:
    """Signed lengths. The point's other numbers show whether 6,990 has decimals or thousands."""
    if not terms:
        return []
    text = scanner.text
    decimal = {mark for angle in angles for mark in _DECIMAL_MARK.findall(angle.number(text))}
    decimal.update(term.mark for term in terms if term.mark)
    grouping = set()
    readings = [_readings(scanner, term) for term in terms]
    for plain, grouped in readings:
        if plain and not grouped:
            decimal.update(plain[2] or "")
        elif grouped and not plain:
            grouping.add(grouped[2])
            decimal.update(grouped[3] or _OTHER_MARK.get(grouped[2], ""))
    lengths = []
    for term, (plain, grouped) in zip(terms, readings):
        (place,) = term.numbers
        if plain and grouped:
            mark = grouped[2]
            if mark in grouping and mark not in decimal:
                plain = None
            elif (decimal == {","}) != (mark == ","):
                raise scanner.error(syntax.UNCLEAR_MARK, *place, text=plain[0])
        if grouped and not plain:
            length = scanner.number(grouped[1].replace(grouped[2], ""), grouped[4] or "", *place)
        else:
            length = _number(scanner, place)
        length = length._replace(unit=term.unit, span=scanner.span(*term.place))
        lengths.append(length.negated() if term.sign == "-" else length)
    return lengths


def _readings(scanner: Scanner, term: Term) -> tuple[re.Match[str] | None, re.Match[str] | None]:
    """The number with its mark as a decimal one, and with its marks setting off thousands."""
    start, end = term.numbers[0]
    plain = PLAIN_NUMBER.fullmatch(scanner.text, start, end)
    grouped = GROUPED_NUMBER.fullmatch(scanner.text, start, end)
    if plain and grouped and scanner.is_zero_at(start):  # 0,990
        return plain, None
    return plain, grouped


def _number(scanner: Scanner, place: Span) -> Coordinate:
    match = _NUMBER.fullmatch(scanner.text, *place)
    if not match:
        raise scanner.error(syntax.UNEXPECTED, *place, text=scanner.text[slice(*place)])
    whole, fraction, exponent = match.groups("")
    number = scanner.number(whole, fraction, *place)
    if not exponent:
        return number
    if int(exponent) > number.decimals:  # as when a spreadsheet shows 2325539 as 2.33E+06
        raise scanner.error(problems.ROUNDED, *place)
    return scanner.scaled(number, int(exponent))

"""Splits a text into points: as a string of the standard if it is one, or else as people write."""

from __future__ import annotations

import re

from . import problems
from .arrangement import ALONE, Arrangement, Order
from .candidates import candidates, keeping
from .everyday.cells import read_cells
from .everyday.lines import FILE_NAME
from .everyday.reading import read_everyday
from .everyday.refusals import explain, faulty_pair, other_thing
from .messages import Iso6709Error, Notation
from .model import Location, Numbers
from .questions import Questions
from .scanner import Scanner
from .standard import noted, read_standard
from .tuples import parse_tuple

CELL_LIMIT = 4 * 1024 * 1024

# The standard's refusals that leave no room for another form, and those that name a true cause.
_DAMAGE = {
    kind.code for kind in (problems.SIXTY, problems.INNER_FRACTION, problems.AFTER_TERMINATOR)
}
_OUT_OF_RANGE = {problems.LATITUDE_RANGE.code, problems.LONGITUDE_RANGE.code}
_PLAIN_FAULTS = _OUT_OF_RANGE | {
    problems.DECIMAL_SLASH.code,
    problems.ONE_ANGLE.code,
    problems.TELEPHONE.code,
    problems.EXPONENT.code,
    problems.EXTRA_COORDINATE.code,
    problems.SIGN_AND_LETTER.code,
    problems.UNCLEAR_MARK.code,
}
# It starts as a string does, and has what only a string has.
_MEANT_AS_STRING = re.compile(
    rf"(?!{FILE_NAME})"
    r"""\s{0,9}(?:="|['=])?[-+NSEW]?\.?[0-9](?:.*(?:CRS|<|/\s*$)|[0-9.,]*\+[0-9])"""
)
_LACKS_ONLY_A_SIGN = re.compile(
    r".*\+|.*/$|[-0-9.,]*[.,][0-9]+ ?-[0-9.,]+$|-?[0-9]+(?:[.,][0-9]+)*$"
)
_SIGNED_NUMBERS = re.compile(r"\s*[-+NS][0-9.,]+(?:[\s,]+[-+EW][0-9.,]+){1,2}\s*")


def parse(text: str, arrangement: Arrangement = ALONE) -> list[Location]:
    """The points of a text, in any notation or everyday form. Raises ``Iso6709Error``."""
    return split(Questions(text), arrangement)


def split(questions: Questions, arrangement: Arrangement) -> list[Location]:
    """The same as ``parse``, for a caller that keeps the questions to make a plan."""
    text = questions.text
    if len(text) > CELL_LIMIT:
        raise problems.TOO_LONG.error((0, len(text)), limit=CELL_LIMIT)
    try:
        locations = _locations(questions, arrangement)
    except Iso6709Error as error:
        if candidates(error.message):  # Even if none is left, that is true of this text alone.
            questions.hold((0, len(text)))
        raise keeping(error, _is_readable) from None
    if len(locations) > 1:
        locations[0] = noted(locations[0], problems.SEQUENCE.note(locations[1].span))
    return locations


def is_point(text: str) -> bool:
    """Whether a text has the syntax of an ISO 6709 string, whatever CRS it names."""
    try:
        return len(text) <= CELL_LIMIT and bool(read_standard(Scanner(Questions(text))))
    except Iso6709Error:
        return False


def _locations(questions: Questions, arrangement: Arrangement) -> list[Location]:
    if arrangement.roles:
        return [read_cells(Scanner(questions).with_decimal_slashes(), arrangement)]
    if arrangement.tuples and (location := parse_tuple(Scanner(questions))):
        return [location]
    locations = _standard_or_everyday(questions, arrangement)
    return [_counted_back(one, questions.text, arrangement.negative) for one in locations]


def _counted_back(location: Location, text: str, negative: tuple[bool, bool]) -> Location:
    """Bare angles as south or west, where their header says so and they have no sign."""
    if not (any(negative) and location.bare and location.numbers is Numbers.DEGREES):
        return location
    (component,) = location.components
    coordinates = tuple(
        value.negated() if back and text[value.span[0]].isdigit() else value
        for value, back in zip(component.coordinates, (*negative, False))
    )
    return location._replace(components=(component._replace(values=coordinates),))


def _is_readable(text: str) -> bool:
    try:
        return bool(_standard_or_everyday(Questions(text), ALONE))
    except Iso6709Error:
        return False


def _standard_or_everyday(questions: Questions, arrangement: Arrangement) -> list[Location]:
    scanner = _afresh(questions)
    lengths = arrangement.grid and _SIGNED_NUMBERS.fullmatch(scanner.text)
    turned = arrangement.order is Order.EAST_FIRST
    try:
        locations = read_standard(scanner)
    except Iso6709Error as error:
        fault = error
        if not lengths and _is_damaged_string(scanner, fault):
            raise
    else:
        if not (lengths or (turned and any(location.bare for location in locations))):
            return locations
        fault = problems.NOT_A_BARE_PAIR.error(locations[0].span).within(scanner.notation)
    try:
        found = read_everyday(_afresh(questions).with_decimal_slashes(), arrangement)
    except Iso6709Error as error:
        plainer = fault.code in _OUT_OF_RANGE and not (turned or lengths)
        raise (fault if plainer else _in_notation(error, fault)) from None
    if not found:
        raise _true_cause(_afresh(questions), fault)
    return found


def _is_damaged_string(scanner: Scanner, fault: Iso6709Error) -> bool:
    """Such a text is never rescued as an everyday one."""
    if fault.code in _DAMAGE or _MEANT_AS_STRING.match(scanner.text):
        return True
    # The human form never has a / between its angles.
    in_human_form = scanner.notation.human and "/" not in scanner.text
    return in_human_form and fault.code == problems.SIGN_AND_LETTER.code


def _afresh(questions: Questions) -> Scanner:
    """A scanner for another try. Digits that an earlier try took for values may be a name's."""
    questions.hold((0, len(questions.text)))
    return Scanner(questions)


def _true_cause(scanner: Scanner, fault: Iso6709Error) -> Iso6709Error:
    """The standard's own complaint, unless the text is plainly not an attempt at a string."""
    cause = explain(scanner, other_thing)
    if fault.code == problems.NO_LONGITUDE.code and cause and cause.code == problems.ONE_ANGLE.code:
        return fault
    if cause and cause.code != fault.code:
        return _in_notation(cause, fault)
    if fault.code in _PLAIN_FAULTS:
        return fault
    if cause := explain(scanner, faulty_pair):
        return fault if cause.code == fault.code else _in_notation(cause, fault)
    text = scanner.text.strip()
    if fault.code == problems.MISSING_SIGN.code and not _LACKS_ONLY_A_SIGN.match(text):
        whole = scanner.error(problems.NOT_A_POINT, 0, scanner.end, text=text)
        return _in_notation(whole, fault)
    return fault


def _in_notation(error: Iso6709Error, fault: Iso6709Error) -> Iso6709Error:
    """What breaks a rule gets the clause of the notation that the text came nearest to."""
    if error.message.notation or not error.message.kind.rule:
        return error
    return error.within(fault.message.notation or Notation.MACHINE_2008)

"""The true cause, for a text that is no point but can be recognised as something else."""

from __future__ import annotations

import re
from collections.abc import Callable

from .. import problems as syntax
from ..candidates import offer
from ..lookalikes import is_telephone
from ..messages import Iso6709Error
from ..scanner import Scanner
from . import problems
from .lines import LINE_LIMIT, after_keys, unwrapped
from .pairs import near_miss
from .terms import Style, find_angle
from .words import read_sentence

_BAND = "[C-HJ-NP-X]"
_SYSTEMS = {
    "MGRS": rf"(?i:[0-9]{{1,2}} ?{_BAND} ?[A-HJ-NP-Z][A-HJ-NP-V] ?[0-9]{{1,5}} ?[0-9]{{1,5}})",
    "Plus Code": r"(?i:(?=[0-9]*[A-Z])[0-9CFGHJMPQRVWX]{4,8}\+[0-9CFGHJMPQRVWX]{0,7}(?:[ ,].*)?)",
    "Maidenhead": r"[A-R]{2}[0-9]{2}(?i:[a-x]{2})(?:[0-9]{2})?",
    "GEOREF": r"[A-HJ-NP-Z][A-HJ-M][A-HJ-NP-Q]{2} ?(?:[0-9]{2}){2,5}",
    # Digits and letters by turns set it apart from a word with a number.
    "Geohash": r"(?![ns][0-9]+[ew][0-9]+$)(?=.*[0-9][a-z])(?=.*[a-z].*[a-z])[0-9b-hjkmnp-z]{5,12}",
}
_UTM = re.compile(
    rf"(?:UTM ?)?(?:zone ?)?[0-9]{{1,2}} ?{_BAND}[ ,:]+(?:E ?)?[0-9]{{6,7}}(?:\.[0-9]+)? ?m? ?E?"
    r"[ ,;]+(?:N ?)?[0-9]{5,8}(?:\.[0-9]+)? ?m? ?N?",
    re.IGNORECASE,
)
# 21001'42" for 21°01'42", where a raised zero has lost its formatting.
_ZERO_FOR_MARK = re.compile(r"(?<![0-9°.,])[0-9]{1,3}([0-9])[0-9]{2}(?=(?:[.,][0-9]+)? ?')")


def explain(
    scanner: Scanner, find: Callable[[Scanner, int, int], Iso6709Error | None]
) -> Iso6709Error | None:
    """The first cause that ``find`` has for the whole text, or for what follows a key in it."""
    if scanner.end > LINE_LIMIT:
        return None
    start, end = unwrapped(scanner.text, 0, scanner.end)
    places = [(start, end), *(inside[:2] for inside in after_keys(scanner, start, end))]
    return next(filter(None, (find(scanner, *place) for place in places)), None)


def other_thing(scanner: Scanner, start: int, end: int) -> Iso6709Error | None:
    """A telephone number, a single angle, or a reference in a system that we do not read."""
    text = scanner.text[start:end]
    if is_telephone(text):
        return scanner.error(syntax.TELEPHONE, start, end)
    if _UTM.fullmatch(text):
        return scanner.error(problems.UTM_REFERENCE, start, end)
    sentence = read_sentence(scanner.text, start, end)
    angle = find_angle(scanner.text, sentence, 0, len(sentence.symbols))
    if angle and (angle.axis or angle.style is not Style.PLAIN):
        return scanner.error(syntax.ONE_ANGLE, start, end)
    for system, pattern in _SYSTEMS.items():
        if re.fullmatch(pattern, text):
            return scanner.error(problems.OTHER_SYSTEM, start, end, system=system)
    return None


def faulty_pair(scanner: Scanner, start: int, end: int) -> Iso6709Error | None:
    return _zero_for_mark(scanner, start, end) or near_miss(scanner, start, end)


def _zero_for_mark(scanner: Scanner, start: int, end: int) -> Iso6709Error | None:
    matches = list(_ZERO_FOR_MARK.finditer(scanner.text, start, end))
    zeros = [match.start(1) for match in matches]
    angles = len(zeros) + scanner.text.count("°", start, end)
    if not (zeros and angles == 2 and all(map(scanner.is_zero_at, zeros))):
        return None
    mended = list(scanner.text)
    for zero in zeros:
        mended[zero] = "°"
    problem = problems.ZERO_FOR_MARK.note(scanner.span(*matches[0].span()))
    return offer(problem, ["".join(mended[start:end])])

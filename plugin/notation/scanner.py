"""A cursor over a user's text, which sees look-alike characters as the standard ones."""

from __future__ import annotations

import copy
import re
import urllib.parse
from collections.abc import Sequence
from fractions import Fraction

from . import problems
from .messages import Iso6709Error, Kind, Message, Notation, Span
from .model import Component, Coordinate, Location, Text
from .numerals import Numeral
from .questions import Questions

POINT_LIMIT = 64 * 1024
_VALUE_LIMIT = 32
_WHOLE_DIGIT_LIMIT = 15
_DECIMAL_LIMIT = 1000

_INVISIBLE = re.compile("[\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
_LOOK_ALIKES = {
    "-": "\u2212\u2010\u2011\u2012\u2013\u2014\u2015\ufe63",
    " ": "\u00a0\u2002\u2003\u2007\u2009\u202f\u3000",
    ".": "\u066b",
    ",": "\u060c",
    "°": "\u00ba\u02da",
    "'": "\u2032\u2018\u2019\u02b9\u00b4",
    '"': "\u2033\u201c\u201d\u02ba",
}
# One character for one, so that positions hold.
FOLD = {ord(other): plain for plain, others in _LOOK_ALIKES.items() for other in others}
FOLD.update({0xFF01 + index: chr(0x21 + index) for index in range(94)})
FOLD.update({zero + digit: str(digit) for zero in (0x660, 0x6F0) for digit in range(10)})

SPACE = re.compile(r"\s+")
_EPOCH = re.compile(r"@([0-9]{1,4}(?:\.[0-9]{1,20})?)(?![0-9.,])")
_WKT_START = re.compile(r'\s*[A-Za-z_]+\s*[\[(]\s*(?:"|SOURCECRS)')
_QUOTE_OR_END = re.compile('[">]')
_DIGITS = re.compile("[0-9]+")
_WORD = re.compile(r"\S{1,20}|\s")
_DECIMAL_SLASH = re.compile(r"(?<![\d./٫])([۰-۹]+)/(?=[۰-۹]+(?![\d./٫]))")
# A link's escapes, but for those of digits. A plus is a space unless it is a number's sign.
_ESCAPE = re.compile(
    r"(?i:%[CD][0-9A-F]%[89AB][0-9A-F]|%E[0-9A-F](?:%[89AB][0-9A-F]){2}|%[24-7][0-9A-F]|%3[A-F])"
    r"|(?<![=:/@])\+"
)


class Scanner:
    """Positions count in ``text``. Spans count in the original, for showing to the user."""

    def __init__(self, questions: Questions) -> None:
        self.questions = questions
        original = questions.text
        self._source = original if original.isascii() else _INVISIBLE.sub("", original)
        self._shifted = len(self._source) < len(original)  # whether positions differ from spans
        self._offsets: Sequence[int] = range(len(original) + 1)
        self.notes: dict[str, Message] = {}
        if self._shifted:
            hidden = {match.start() for match in _INVISIBLE.finditer(original)}
            self._offsets = [index for index in self._offsets if index not in hidden]
            self.notes[problems.CHARACTERS.code] = problems.CHARACTERS.note(
                (min(hidden), min(hidden) + 1)
            )
        self.text = self._source if self._source.isascii() else self._source.translate(FOLD)
        self.position = 0
        self.start = 0
        self.end = len(self.text)
        self._compared = 0
        self.notation = Notation.MACHINE_2008

    @property
    def done(self) -> bool:
        return self.position >= self.end

    def span(self, start: int, end: int) -> Span:
        if not self._shifted:
            return start, end
        first = self._offsets[start]
        return first, self._offsets[end - 1] + 1 if end > start else first

    def folded(self, span: Span) -> str:
        """A part of the original, as the scanner sees it."""
        part = self.questions.text[slice(*span)]
        return part if part.isascii() else _INVISIBLE.sub("", part).translate(FOLD)

    def part(self, start: int, end: int) -> Scanner:
        """A scanner for just this much of the text."""
        part = copy.copy(self)
        part.position = part.start = part._compared = start
        part.end, part.notes = end, {}
        return part

    def unescaped(self) -> Scanner:
        """A scanner that sees each escape of a link, such as ``%2C``, as its character."""
        plain = self.part(0, self.end)
        pieces, offsets, position = [], list[int](), 0
        for escape in _ESCAPE.finditer(self.text):
            character = urllib.parse.unquote_plus(escape[0])[0].translate(FOLD)
            pieces += [
                self.text[position : escape.start()],
                "?" if character.isdigit() else character,
            ]
            offsets += self._offsets[position : escape.start() + 1]
            position = escape.end()
        plain.text = plain._source = "".join(pieces) + self.text[position:]
        plain._offsets = [*offsets, *self._offsets[position:]]
        plain.end, plain._shifted = len(plain.text), True
        return plain

    def with_decimal_slashes(self) -> Scanner:
        """A scanner that sees a lone / between Persian digits as the decimal mark that it is."""
        plain = self.part(0, self.end)
        if not self._source.isascii():
            plain.text = _DECIMAL_SLASH.sub(r"\1.", self._source).translate(FOLD)
        return plain

    def peek(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        return pattern.match(self.text, self.position, self.end)

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        match = pattern.match(self.text, self.position, self.end)
        if match:
            self.advance(match.end())
        return match

    def advance(self, position: int) -> None:
        self.position = position
        if position - self.start > POINT_LIMIT:
            raise self.error(problems.TOO_LONG, self.start, position, limit=POINT_LIMIT)

    def tolerate(self, kind: Kind, start: int, end: int, **arguments: object) -> None:
        self.notes.setdefault(kind.code, kind.note(self.span(start, end), **arguments))

    def error(self, kind: Kind, start: int, end: int, **arguments: object) -> Iso6709Error:
        return kind.error(self.span(start, end), **arguments)

    def unexpected(self, kind: Kind = problems.UNEXPECTED) -> Iso6709Error:
        """An error about the word at the cursor."""
        word = self.peek(_WORD)
        end = word.end() if word else self.position
        return self.error(kind, self.position, end, text=self._source[self.position : end])

    def number(self, whole: str, fraction: str, start: int, end: int) -> Coordinate:
        """The unsigned number with these digits, which are the first between the positions."""
        if len(whole) > _WHOLE_DIGIT_LIMIT or len(fraction) > _DECIMAL_LIMIT:
            raise self.error(problems.TOO_MANY_DIGITS, start, end)
        runs = self._plain_runs(whole, fraction, start, end)
        runs = runs or self._digit_runs(start, end, len(whole) + len(fraction))
        for run in runs:
            self.questions.set_free(run)
        numeral = Numeral.of(runs, len(fraction))
        value = Fraction(int(whole + fraction), numeral.steps)
        span = self.span(start, end)
        return Coordinate(value, len(fraction), span=span, width=len(whole), numeral=numeral)

    def scaled(self, number: Coordinate, power: int) -> Coordinate:
        """The number times a power of ten."""
        numeral = number.numeral.times(10 ** max(power, 0), 10 ** max(-power, 0))
        scaled = number._replace(decimals=max(number.decimals - power, 0))
        return scaled.read_as(numeral, self.questions.text)

    def is_zero_at(self, position: int) -> bool:
        """Whether the digit there is a zero."""
        return self.questions.is_zero(Numeral.of([self.span(position, position + 1)]))

    def ignore(self, start: int, end: int) -> None:
        """Say that the digits here mean nothing, as those of a map link's zoom level."""
        self.questions.set_free(self.span(start, end))

    def negate(self, coordinate: Coordinate) -> Coordinate:
        if self.questions.is_zero(coordinate.numeral):
            note = problems.NEGATIVE_ZERO.note(coordinate.span)
            self.notes.setdefault(note.code, note)
        return coordinate.negated()

    def verbatim(self, start: int, end: int) -> Text:
        """Free text, in which look-alike characters mean themselves."""
        self._compare(start)
        self._compared = end
        text = self._source[start:end]
        if text != text.strip():
            self.tolerate(problems.SPACING, start, end)
        return Text(text.strip(), self.span(start, end))

    def time(self) -> Text | None:
        """A ``{time}``, if one is at the cursor."""
        time = self.bracketed("{", "}")
        return time and self._set_free(time)

    def epoch(self) -> Text | None:
        if not self.text.startswith("@", self.position, self.end):
            return None
        match = self.take(_EPOCH)
        if not match:
            raise self.unexpected(problems.BAD_EPOCH)
        return self._set_free(Text(match[1], self.span(*match.span(1))))

    def bracketed(self, opening: str, closing: str) -> Text | None:
        """A ``{time}`` or an ``<identifier>``, if one is at the cursor."""
        start = self.position
        if not self.text.startswith(opening, start, self.end):
            return None
        end = self._find(closing, start + 1)
        if end < 0:
            raise self.error(problems.UNCLOSED, start, self.end, bracket=closing)
        self.advance(end + 1)
        inside = self.verbatim(start + 1, end)
        if not inside.text:
            raise self.error(problems.EMPTY_BRACKETS, start, end + 1)
        return inside._replace(bracketed=True)

    def finish(self, components: Sequence[Component]) -> Location:
        """Close the point that ends at the cursor, and get ready for the next."""
        if sum([len(c.values) + len(c.identifiers) for c in components]) > _VALUE_LIMIT:
            raise self.error(
                problems.TOO_MANY_VALUES, self.start, self.position, limit=_VALUE_LIMIT
            )
        self._compare(self.position)
        notes = tuple(note._replace(notation=self.notation) for note in self.notes.values())
        span = self.span(self.start, self.position)
        self.notes = {}
        self.start = self.position
        return Location(self.notation, tuple(components), notes, span)

    def _plain_runs(self, whole: str, fraction: str, start: int, end: int) -> list[Span]:
        """Where the digits stand in the usual case: a sign, digits, one mark and digits."""
        first = start if self.text[start].isdigit() else start + 1
        mark = first + len(whole)
        last = mark + 1 + len(fraction) if fraction else mark
        if self._shifted or last != end or not whole:
            return []
        return [(first, mark), (mark + 1, last)] if fraction else [(first, mark)]

    def _digit_runs(self, start: int, end: int, count: int) -> list[Span]:
        """Where the first ``count`` digits between two positions stand in the original."""
        runs: list[Span] = []
        for match in _DIGITS.finditer(self.text, start, end):
            first, last = match.start(), min(match.end(), match.start() + count)
            count -= last - first
            run = self.span(first, last)
            if run[1] - run[0] > last - first:  # An invisible character stands between the digits.
                runs += [self.span(place, place + 1) for place in range(first, last)]
            elif first < last:
                runs.append(run)
        return runs

    def _set_free(self, value: Text) -> Text:
        """A like text may have another value here, if it can be cut out just as it stands."""
        if self.questions.text[slice(*value.span)] != value.text:
            return value._replace(tidied=True)
        self.questions.set_free(value.span)
        return value

    def _find(self, closing: str, start: int) -> int:
        if closing != ">" or not _WKT_START.match(self._source, start):
            return self.text.find(closing, start, self.end)
        quoted = False  # A quoted WKT name may hold the closing bracket.
        for match in _QUOTE_OR_END.finditer(self._source, start, self.end):
            if match[0] == '"':
                quoted = not quoted
            elif not quoted:
                return match.start()
        return -1

    def _compare(self, end: int) -> None:
        start, self._compared = self._compared, end
        if self._source[start:end] != self.text[start:end]:
            first = next(i for i in range(start, end) if self._source[i] != self.text[i])
            self.tolerate(problems.CHARACTERS, first, first + 1)

"""Understands a shape of text once, and finds all the texts that the result holds for."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from itertools import compress
from typing import Generic, TypeVar

import numpy as np

from . import problems
from .digit_tables import Array, DigitTable, shape_of, shapes_of
from .messages import Iso6709Error, Message, Span
from .numerals import Numeral
from .questions import Exceeds, Questions

Meaning = TypeVar("Meaning")

_FEW = 12  # Fewer texts than this are quicker one by one than as a table of digits.
_SIFTINGS = 4
_VARIANTS = 16
_SHAPES_MET = 8192
# The plans that are kept may stand for this many characters, each for at least a hundred.
_CAPACITY = 200_000
_DIGITS = re.compile(r"\d(?:.*\d)?", re.DOTALL)  # from the first to the last


class Plan(Generic[Meaning]):
    """What the rules made of a text, and what another of its shape needs for that to hold."""

    def __init__(self, meaning: Meaning | Message, questions: Questions) -> None:
        self.meaning = meaning  # or why the text is refused
        self.answers = questions.answers
        text = questions.text
        found = (_DIGITS.search(text, *span) for span in questions.held())
        self.held = tuple([match.span() for match in found if match])

    def answers_fit(self, text: str) -> bool:
        for question, answer in self.answers.items():  # noqa: SIM110 (twice as quick as all())
            if question.answer(text) is not answer:
                return False
        return True


class Alike(Generic[Meaning]):
    """Some texts that one plan holds for, and the index of each in its column.

    ``meaning`` is a message if they are refused.
    """

    def __init__(
        self,
        meaning: Meaning | Message,
        rows: Sequence[int],
        texts: Sequence[str],
        table: DigitTable | None = None,
    ) -> None:
        self.meaning, self.rows, self.texts = meaning, rows, texts
        self._table = table or (DigitTable(texts) if len(texts) >= _FEW else None)

    def counts(self, numeral: Numeral) -> list[int]:
        """Each text's exact number, in the numeral's steps."""
        if self._table:
            return list(self._table.counts(numeral).tolist())
        return [numeral.count_in(text) for text in self.texts]

    def floats(self, numeral: Numeral) -> list[float]:
        if self._table:
            return self._table.floats(numeral)
        return [numeral.count_in(text) / numeral.steps for text in self.texts]


class Plans(Generic[Meaning]):
    """A bounded store of plans. ``understand`` has the rules, and raises ``Iso6709Error``."""

    def __init__(self, understand: Callable[[Questions], Meaning]) -> None:
        self._understand = understand
        # By shape, by where the held digits stand, and by what they are.
        self._kept: dict[bytes, dict[tuple[Span, ...], dict[str, tuple[Plan[Meaning], ...]]]] = {}
        self._size = 0
        self._met: set[int] = set()  # the hashes of shapes

    def meaning_of(self, text: str) -> Meaning:
        """Raises ``Iso6709Error``."""
        meaning = self._plan(shape_of(text), text).meaning
        if isinstance(meaning, Message):
            raise Iso6709Error(meaning)
        return meaning

    def group(
        self, texts: Sequence[str], interrupt: Callable[[], None] = lambda: None
    ) -> Iterator[Alike[Meaning]]:
        """Each text in one group. ``interrupt`` may raise, and is called before each slow step."""
        for shape, rows, shaped in _split(shapes_of(texts), range(len(texts)), texts):
            interrupt()
            if len(rows) > 1:
                self._meet(shape)
            yield from self._sift(shape, rows, shaped, interrupt, _SIFTINGS)

    def _sift(
        self,
        shape: bytes,
        rows: Sequence[int],
        texts: Sequence[str],
        interrupt: Callable[[], None],
        rounds: int,
    ) -> Iterator[Alike[Meaning]]:
        """Take out all that fit the first text's plan. A few rounds leave only the odd ones."""
        if len(rows) < _FEW or not rounds:
            yield from self._one_by_one(shape, rows, texts, interrupt)
            return
        plan, table = self._plan(shape, texts[0]), DigitTable(texts)
        fits = _fitting(plan, table, texts)
        if fits.all():
            yield Alike(plan.meaning, rows, texts, table)
            return
        taken, left = fits.tolist(), (~fits).tolist()
        yield Alike(plan.meaning, list(compress(rows, taken)), list(compress(texts, taken)))
        rows, texts = list(compress(rows, left)), list(compress(texts, left))
        # Those that name one CRS stay together. A refusal may hold all digits, which groups none.
        held = () if isinstance(plan.meaning, Message) else plan.held
        for _, some_rows, some in _split([_digits_at(held, text) for text in texts], rows, texts):
            yield from self._sift(shape, some_rows, some, interrupt, rounds - 1)

    def _one_by_one(
        self, shape: bytes, rows: Sequence[int], texts: Sequence[str], interrupt: Callable[[], None]
    ) -> Iterator[Alike[Meaning]]:
        plans = []
        for text in texts:
            interrupt()
            plans.append(self._plan(shape, text))
        for plan, some_rows, some in _split(plans, rows, texts):
            yield Alike(plan.meaning, some_rows, some)

    def _plan(self, shape: bytes, text: str) -> Plan[Meaning]:
        for held, by_digits in self._kept.get(shape, {}).items():
            for plan in by_digits.get(_digits_at(held, text), ()):
                if plan.answers_fit(text):
                    return plan
        return self._learn(shape, text)

    def _meet(self, shape: bytes) -> bool:
        """Whether the shape has been met before.

        Only then is a plan worth keeping: Python's garbage collector goes through all that is kept,
        again and again, and a file may have no two texts alike.
        """
        known = hash(shape) in self._met
        if len(self._met) >= _SHAPES_MET:
            self._met = set()
        self._met.add(hash(shape))
        return known

    def _learn(self, shape: bytes, text: str) -> Plan[Meaning]:
        questions = Questions(text)
        meaning: Meaning | Message
        try:
            meaning = self._understand(questions)
        except Iso6709Error as error:
            meaning = error.message
            hold_quoted(questions, [meaning])
        plan = Plan(meaning, questions)
        if self._meet(shape) and len(text) <= _CAPACITY // 10:
            if self._size > _CAPACITY:
                self._kept, self._size = {}, 0
            self._size += max(len(text), 100)
            # What another thread may be going through is replaced, and never changed.
            by_place = self._kept.get(shape, {})
            by_digits, digits = by_place.get(plan.held, {}), _digits_at(plan.held, text)
            by_digits[digits] = (*by_digits.get(digits, ()), plan)[-_VARIANTS:]
            self._kept[shape] = {**by_place, plan.held: by_digits}
        return plan


def hold_quoted(questions: Questions, messages: Sequence[Message]) -> None:
    """A message that may quote the text's numbers is true of that very text alone."""
    if any(map(_may_quote_numbers, messages)):
        questions.hold((0, len(questions.text)))


def _may_quote_numbers(message: Message) -> bool:
    if message.kind.rule in (problems.REGISTERED, problems.DEFINED):
        return False  # It is about a CRS's name, which is held anyway.
    return any(
        _may_quote_numbers(value) if isinstance(value, Message) else _DIGITS.search(str(value))
        for _, value in message.arguments
    )


def _digits_at(held: Sequence[Span], text: str) -> str:
    digits = ""
    for start, end in held:
        digits += text[start:end]
    return digits


def _fitting(plan: Plan[Meaning], table: DigitTable, texts: Sequence[str]) -> Array:
    """Whether the first text's plan holds for each of these texts of its shape."""
    fits = table.like_the_first(plan.held) if plan.held else np.ones(len(texts), bool)
    for question, answer in plan.answers.items():
        if isinstance(question, Exceeds):
            fits &= (abs(table.counts(question.numeral)) > question.limit) == answer
        else:
            (start, end), test = question
            fits &= np.array([test(text[start:end]) for text in texts]) == answer
    return fits


Key = TypeVar("Key", bound=Hashable)


def _split(
    keys: list[Key], rows: Sequence[int], texts: Sequence[str]
) -> Iterator[tuple[Key, Sequence[int], Sequence[str]]]:
    """Each different key, with the rows and texts that have it."""
    if keys and keys[0] == keys[-1] and keys.count(keys[0]) == len(keys):
        yield keys[0], rows, texts
        return
    places = defaultdict(list)
    for place, key in enumerate(keys):
        places[key].append(place)
    for key, found in places.items():
        yield key, [rows[place] for place in found], [texts[place] for place in found]

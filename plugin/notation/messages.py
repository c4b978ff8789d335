"""Messages as a code with arguments, and the one error type that carries them."""

from __future__ import annotations

from collections.abc import Callable
from enum import Enum
from typing import NamedTuple

Span = tuple[int, int]

_LONGEST_ARGUMENT = 200


class Notation(str, Enum):
    """The four ways to write a point. The values are the public choices of ``NOTATION``."""

    MACHINE_2008 = "2008"
    MACHINE_2022 = "2022"
    HUMAN_2008 = "human-2008"
    HUMAN_2022 = "human-2022"

    @property
    def human(self) -> bool:
        return self in (Notation.HUMAN_2008, Notation.HUMAN_2022)

    @property
    def edition(self) -> int:
        return int(self.value[-4:])


class Rule(NamedTuple):
    """A requirement: its clause and its abstract test in each notation, in ``Notation``'s order."""

    clauses: tuple[str, str, str, str]
    tests: tuple[str, str, str, str]


def translatable(text: str) -> str:
    """Mark a text for the translation files. It is translated where it is shown."""
    return text


class Kind(NamedTuple):
    """One thing that we may have to say. The template is English, with ``{named}`` fields.

    A note that only says what was done has ``warns`` off.
    """

    code: str
    template: str
    rule: Rule | None = None
    warns: bool = True

    def note(self, span: Span | None = None, /, **arguments: object) -> Message:
        return Message(self, tuple(arguments.items()), span)

    def error(self, span: Span | None = None, /, **arguments: object) -> Iso6709Error:
        return Iso6709Error(self.note(span, **arguments))


class Message(NamedTuple):
    """A kind with its arguments, and the characters of the user's text that it is about."""

    kind: Kind
    arguments: tuple[tuple[str, object], ...] = ()
    span: Span | None = None
    notation: Notation | None = None

    @property
    def code(self) -> str:
        return self.kind.code

    @property
    def clause(self) -> str | None:
        """The clause that the text breaks, such as ``2008 H.2.2``."""
        if self.kind.rule is None or self.notation is None:
            return None
        clause = self.kind.rule.clauses[list(Notation).index(self.notation)]
        return f"{self.notation.edition} {clause}"

    @property
    def test(self) -> str | None:
        """The abstract test that the text fails, such as ``A.1.2.4``."""
        if self.kind.rule is None or self.notation is None:
            return None
        return self.kind.rule.tests[list(Notation).index(self.notation)]

    def wrapped(self, outer: Kind, **arguments: object) -> Message:
        """This message as the ``{problem}`` of a longer one, with its own code, rule and place."""
        kind = self.kind._replace(template=outer.template)
        return self._replace(kind=kind, arguments=(("problem", self), *arguments.items()))

    def render(
        self, translate: Callable[[str], str] = translatable, embed: Callable[[str], str] = str
    ) -> str:
        """The sentence. An argument may be a message itself; any other is shortened to fit."""
        values = {
            name: value.render(translate, embed)
            if isinstance(value, Message)
            else embed(_shorten(str(value)))
            for name, value in self.arguments
        }
        return translate(self.kind.template).format_map(values)


def _shorten(text: str) -> str:
    if len(text) <= _LONGEST_ARGUMENT:
        return text
    half = _LONGEST_ARGUMENT // 2
    return f"{text[:half]}…{text[-half:]}"


class Iso6709Error(ValueError):
    """Anything that we refuse: a string, a point, a CRS, a file or a register."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message

    def __str__(self) -> str:
        return self.message.render()

    @property
    def code(self) -> str:
        """A stable name for the cause."""
        return self.message.code

    @property
    def position(self) -> int | None:
        """The index of the first faulty character, counted from 0."""
        return None if self.message.span is None else self.message.span[0]

    @property
    def clause(self) -> str | None:
        return self.message.clause

    def within(self, notation: Notation, span: Span | None = None) -> Iso6709Error:
        """The same error in a known notation, at ``span`` unless it has a place already."""
        message = self.message
        return Iso6709Error(message._replace(notation=notation, span=message.span or span))

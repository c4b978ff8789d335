"""The texts that a refused text may mean, which a message lists and a user can pick from."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from . import problems
from .messages import Iso6709Error, Message, Span

_NAMES = ("first", "second")


def offer(problem: Message, texts: Iterable[str]) -> Iso6709Error:
    """The refusal, with up to two whole texts that could each be read without doubt."""
    named = dict(zip(_NAMES, dict.fromkeys(texts)))
    if not named:
        return Iso6709Error(problem)
    kind = problems.ONE_CANDIDATE if len(named) == 1 else problems.TWO_CANDIDATES
    return Iso6709Error(problem.wrapped(kind, **named))


def candidates(message: Message) -> tuple[str, ...]:
    """The texts that a refusal offers, however it has been wrapped since."""
    arguments = dict(message.arguments)
    templates = (problems.ONE_CANDIDATE.template, problems.TWO_CANDIDATES.template)
    if message.kind.template in templates:
        return tuple(str(arguments[name]) for name in _NAMES if name in arguments)
    inner = arguments.get("problem")
    return candidates(inner) if isinstance(inner, Message) else ()


def keeping(error: Iso6709Error, is_sound: Callable[[str], bool]) -> Iso6709Error:
    """A refusal that ``offer`` made, with only the candidates that pass a test."""
    texts, problem = candidates(error.message), dict(error.message.arguments).get("problem")
    if not (texts and isinstance(problem, Message)):
        return error
    return offer(problem._replace(notation=error.message.notation), filter(is_sound, texts))


def replaced(text: str, changes: dict[Span, str]) -> str:
    """The text with other characters in some places."""
    for (start, end), new in sorted(changes.items(), reverse=True):
        text = text[:start] + new + text[end:]
    return text

"""Translation of texts and messages."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QLocale

from ..notation.messages import Message

CONTEXT = "Iso6709Tools"
_ARABIC_SCRIPT = re.compile("[\u0621-\u06ff]")
_rewording: ContextVar[Callable[[str], str]] = ContextVar("rewording", default=str)


def language() -> str:
    """The two letters of the language that QGIS speaks. ``locale`` alone misses ``--lang``."""
    application = QgsApplication.instance()
    started_in = application.translation() if isinstance(application, QgsApplication) else ""
    return str(started_in or QgsApplication.locale())[:2]


def tr(text: str) -> str:
    """Translate a literal, or a text that was marked with ``translatable``."""
    # PyQt5 takes only ASCII as a str here.
    translated = str(QCoreApplication.translate(CONTEXT, text.encode()))
    # QGIS lays text out from the left even in Persian, which would scramble a sentence's parts.
    return f"\u202b{translated}\u202c" if _ARABIC_SCRIPT.search(translated) else translated


def right_to_left() -> bool:
    """A translation says how it is written by what it makes of "LTR"."""
    return tr("LTR") == "RTL"


def left_to_right(text: str) -> str:
    """A string, code or number, kept in its order inside a right-to-left sentence."""
    return f"\u202a{text}\u202c" if right_to_left() else text


def say(message: Message) -> str:
    """A message in the user's language, as plain text."""
    reword = _rewording.get()
    return message.render(lambda template: reword(tr(template)), left_to_right)


@contextmanager
def reworded(reword: Callable[[str], str]) -> Iterator[None]:
    """In this block and thread, ``say`` passes our own words, never a user's, through a filter."""
    token = _rewording.set(reword)
    try:
        yield
    finally:
        _rewording.reset(token)


def explain(message: Message) -> str:
    """A message with the place in the text that it is about."""
    if message.span is None:
        return say(message)
    return tr("{problem} (character {position})").format(
        problem=say(message), position=message.span[0] + 1
    )


def decimal_mark() -> str:
    """The user's mark for ``human-2008``. The Arabic one would not go with Latin digits."""
    return "," if QLocale().decimalPoint() == "," else "."

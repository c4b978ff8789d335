"""Builds a page that needs no other file. Every text that goes in is escaped here."""

from __future__ import annotations

import html
from collections.abc import Iterable, Sequence
from typing import NamedTuple, Union

from ..host.i18n import right_to_left
from ..notation.messages import Span

_STYLE = """
body { font-family: sans-serif; max-width: 62em; margin: 2em auto; padding: 0 1em;
  color: #1c2530; background: #fff; line-height: 1.4 }
h2 { border-bottom: 2px solid #2f7fc1; margin-top: 1.6em }
table { border-collapse: collapse; width: 100%; margin: .6em 0 }
th, td { border: 1px solid #ccd4dc; padding: .3em .6em; text-align: start; vertical-align: top }
th { background: #eef3f8 } tbody th { width: 14em; font-weight: normal }
code { white-space: pre-wrap; overflow-wrap: anywhere }
.fault { background: #ffd2cc; color: #8c1400; text-decoration: underline }
.good { color: #17702d } .bad { color: #b3260c } .absent { color: #66717c; font-style: italic }
"""
_CONTEXT = 150
PAGE_END = "\n</body></html>\n"


class Code(NamedTuple):
    """A string or an identifier, always left to right, with its faulty characters marked."""

    text: str
    span: Span | None = None


class Status(NamedTuple):
    text: str
    kind: str  # good, bad or absent


Cell = Union[str, int, Code, Status]


def marked(text: str, span: Span | None, attributes: str = 'class="fault"') -> str:
    """The text as HTML. A long one is cut down to the surroundings of the span."""
    start, end = span or (len(text), len(text))
    before, fault, after = text[:start], text[start:end], text[end:]
    if span is None:
        return html.escape(text)
    if len(before) > _CONTEXT:
        before = f"…{before[-_CONTEXT:]}"
    fault, after = (t if len(t) <= _CONTEXT else f"{t[:_CONTEXT]}…" for t in (fault, after))
    inside = html.escape(fault) or "&nbsp;"
    return f"{html.escape(before)}<span {attributes}>{inside}</span>{html.escape(after)}"


def _cell(cell: Cell) -> str:
    if isinstance(cell, Code):
        return f'<code dir="ltr">{marked(*cell)}</code>'
    if isinstance(cell, Status):
        return f'<span class="{cell.kind}">{html.escape(cell.text)}</span>'
    return html.escape(str(cell))


def page_start(title: str, style: str) -> str:
    direction = "rtl" if right_to_left() else "ltr"
    return (
        f'<!DOCTYPE html>\n<html dir="{direction}"><head><meta charset="utf-8">'
        f"<title>{html.escape(title)}</title><style>{style}</style></head>\n<body>\n"
    )


class Page:
    def __init__(self, title: str) -> None:
        self._title = title
        self._parts: list[str] = []
        self.heading(title, 1)

    def heading(self, text: str, level: int = 2) -> None:
        self._parts.append(f"<h{level}>{html.escape(text)}</h{level}>")

    def paragraph(self, cell: Cell) -> None:
        self._parts.append(f"<p>{_cell(cell)}</p>")

    def table(self, head: Sequence[str], rows: Iterable[Sequence[Cell]]) -> None:
        titles = "".join(f"<th>{html.escape(title)}</th>" for title in head)
        body = "\n".join(
            f"<tr>{''.join(f'<td>{_cell(cell)}</td>' for cell in row)}</tr>" for row in rows
        )
        self._parts.append(f"<table><thead><tr>{titles}</tr></thead>\n{body}</table>")

    def facts(self, rows: Iterable[tuple[str, Cell]]) -> None:
        body = "\n".join(
            f"<tr><th>{html.escape(label)}</th><td>{_cell(cell)}</td></tr>" for label, cell in rows
        )
        self._parts.append(f"<table><tbody>{body}</tbody></table>")

    def body(self) -> str:
        return "\n".join(self._parts)

    def html(self) -> str:
        return page_start(self._title, _STYLE) + self.body() + PAGE_END

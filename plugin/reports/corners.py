"""A corner table as a page to print, and as a copy to paste into a document."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Sequence
from html import escape
from pathlib import Path
from typing import IO, Any

from ..files import replacing
from ..host.compat import to_plain
from ..writing.corners.listings import CornerTable, Listing, make_listing
from ..writing.corners.outlines import CornerWriter, Outline
from ..writing.corners.wording import Wording
from .corners_drawing import draw
from .page import PAGE_END, page_start

_STYLE = """
@page { size: A4; margin: 15mm }
body { font: 11pt "Times New Roman", Times, serif; color: #000; background: #fff;
  max-width: 180mm; margin: 2em auto }
[dir=rtl] body { font-family: Tahoma, "DejaVu Sans", sans-serif }
h1 { font-size: 15pt; text-align: center; text-transform: uppercase; margin: 0 0 .3em }
h2 { font-size: 12pt; margin: 0 0 .3em }
p { margin: .1em 0; text-align: center }
section { margin-top: 1.5em }
section + section { border-top: 1px solid #888; padding-top: 1.5em }
.summary { display: table; width: 100%; table-layout: fixed; margin-bottom: .6em;
  page-break-inside: avoid; page-break-after: avoid }
.summary > div { display: table-cell; vertical-align: top }
.summary > div + div { width: 58% }
svg { width: 100%; height: 84mm; font-family: Arial, sans-serif }
table { border-collapse: collapse; width: 100% }
tr { page-break-inside: avoid }
th, td { border: 1px solid #000; padding: .15em .4em }
.facts th, .facts td { border: 0; border-bottom: 1px solid #ccc; text-align: left;
  vertical-align: top; overflow-wrap: anywhere }
.facts th { font-weight: normal; width: 48% }
[dir=rtl] .facts th, [dir=rtl] .facts td { text-align: right }
.size td { font-weight: bold }
.corners { font-size: 10pt }
.corners thead th { background: #eee }
.corners thead th:first-child { width: 4em }
.corners thead th:nth-last-child(2) { width: 8em }
.corners tbody th { font-style: italic; font-weight: normal }
.corners td { direction: ltr; white-space: nowrap; text-align: right }
.corners td:first-child, .corners td:nth-last-child(3) { text-align: center }
.corners td:last-child { font: 7.5pt monospace; text-align: left; white-space: normal;
  word-break: break-all }
.crs { display: none; font-size: 9pt }
@media print {
  .crs { display: block }
  body { margin: 0 }
  section { page-break-inside: avoid }
  section:first-of-type { page-break-inside: auto }
}
"""


class CornerPage:
    """A page that is being written, shape by shape."""

    def __init__(self, file: IO[str], corners: CornerWriter, labels: Sequence[str]) -> None:
        self._file, self._corners, self._labels = file, corners, labels
        self._wording, self._count = Wording(corners), 0
        title = self._wording.title
        file.write(f"{page_start(title, _STYLE)}<h1>{_text(title)}</h1>\n")
        subtitles = list(map(_text, self._wording.subtitles()))
        file.writelines(f"<p>{line}</p>\n" for line in subtitles)
        # A later shape may be printed on a sheet of its own, which must name the CRS too.
        self._reminder = f'<p class="crs">{"<br>".join(subtitles[:-1])}</p>'

    def add(self, attributes: Sequence[Sequence[Any]], outlines: Sequence[Outline]) -> None:
        columns = [to_plain(list(column)) for column in attributes]
        for index, outline in enumerate(outlines):
            self._count += 1
            fields = zip(self._labels, (column[index] for column in columns))
            listing = make_listing(self._corners, self._wording, self._count, fields, outline)
            facts = _facts(listing.fields, "") + _facts(listing.sizes, ' class="size"')
            self._file.write(
                f'<section><div class="summary"><div><h2>{_text(listing.title)}</h2>'
                f'<table class="facts">{facts}</table></div>\n'
                f"<div>{draw(listing, self._corners)}</div></div>\n"
                f'<table class="corners">{_rows(listing)}</table>'
                f"{self._reminder if self._count > 1 else ''}</section>\n"
            )


@contextlib.contextmanager
def open_page(path: Path, corners: CornerWriter, labels: Sequence[str]) -> Iterator[CornerPage]:
    """``labels`` name the features' fields. If the block raises, ``path`` stays as it was."""
    with (
        replacing(path) as temporary,
        temporary.open("w", encoding="utf-8", errors="replace") as file,
    ):
        yield CornerPage(file, corners, labels)
        file.write(PAGE_END)


def as_html(table: CornerTable) -> str:
    """For a word processor, which takes a table's look from its attributes and not from styles."""
    parts = [f"<p><b>{_text(table.title)}</b><br>{'<br>'.join(map(_text, table.subtitles))}</p>"]
    look = 'border="1" cellspacing="0" cellpadding="3" style="border-collapse: collapse"'
    for listing in table.listings:
        facts = "<br>".join(map(_text, _fact_lines(listing)))
        parts.append(f"<p><b>{_text(listing.title)}</b><br>{facts}</p>")
        parts.append(f"<table {look}>{_rows(listing)}</table>")
    return page_start(table.title, "") + "\n".join(parts) + PAGE_END


def as_text(table: CornerTable) -> str:
    """With tabs between the cells. No line starts with a user's text, which could be a formula."""
    lines = [table.title, *table.subtitles]
    for listing in table.listings:
        facts = "; ".join(" ".join(line.split()) for line in _fact_lines(listing))
        lines += ["", f"{listing.title}. {facts}", "\t".join(listing.headings)]
        for section in listing.sections:
            lines += [section.title] if section.title else []
            lines += map("\t".join, section.rows)
    return "\n".join(lines) + "\n"


def _text(text: str) -> str:
    """The page has its own direction, and QtWebKit drops a text that is marked with one."""
    return escape(text[1:-1] if text.startswith("\u202b") and text.endswith("\u202c") else text)


def _fact_lines(listing: Listing) -> list[str]:
    return [f"{label}: {value}" for label, value in (*listing.fields, *listing.sizes)]


def _facts(facts: Sequence[tuple[str, str]], attributes: str) -> str:
    return "".join(
        f"<tr{attributes}><th>{_text(label)}</th><td><bdi>{_text(value)}</bdi></td></tr>"
        for label, value in facts
    )


def _rows(listing: Listing) -> str:
    headings = "".join(f"<th>{_text(heading)}</th>" for heading in listing.headings)
    lines = [f"<thead><tr>{headings}</tr></thead><tbody>"]
    for title, rows in listing.sections:
        if title:
            lines.append(f'<tr><th colspan="{len(listing.headings)}">{_text(title)}</th></tr>')
        # Only the string, which comes last, can hold a mark of HTML's.
        lines += (
            f"<tr><td>{'</td><td>'.join(row[:-1])}</td><td>{escape(row[-1])}</td></tr>"
            for row in rows
        )
    return "\n".join(lines) + "</tbody>"

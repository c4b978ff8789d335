"""Writing features in the layout of ISO 6709:2008 Annex F."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..output import Output, as_text
from ..table import Row

_HEAD = """<?xml version="1.0" encoding="UTF-8"?>
<Features xmlns:gpl="http://www.isotc211.org/2006/gpl" xmlns:gml="http://www.opengis.net/gml/3.2">
"""
# Names that every XML parser takes, and that mean nothing in this layout.
_PLAIN_NAME = re.compile(
    r"(?![Xx][Mm][Ll]|GPL_|(?:tuple|field|member|Features?)$)[A-Za-z_][A-Za-z0-9_.-]*"
)


class XmlPoint(NamedTuple):
    """The tuples of a feature, each as numbers in the axis order of the CRS."""

    srs_name: str
    tuples: tuple[str, ...]


class XmlOutput(Output):
    def begin(self) -> None:
        self._written = 0
        self._tags = [self._tag(index, name) for index, name in enumerate(self._names)]
        self._put(_HEAD)

    def _tag(self, index: int, name: str) -> tuple[str, str]:
        """What the start tag and the end tag hold."""
        if _PLAIN_NAME.fullmatch(name):
            return name, name
        if index == self._point_column:
            return "position", "position"
        return f'field name="{self._escaped(name)}"', "field"

    def write(self, rows: Sequence[Row]) -> None:
        lines = []
        for row in rows:
            self._written += 1
            lines.append(f'  <member>\n    <Feature gml:id="f{self._written}">\n')
            for index, ((start, end), value) in enumerate(zip(self._tags, row)):
                if index != self._point_column:
                    text = as_text(value)
                    space = "" if text == text.strip() else ' xml:space="preserve"'
                    lines.append(f"      <{start}{space}>{self._escaped(text)}</{end}>\n")
            if row[self._point_column]:
                lines += self._position(row[self._point_column])
            lines.append("    </Feature>\n  </member>\n")
        self._put("".join(lines))

    def _position(self, point: XmlPoint) -> list[str]:
        name, _ = self._tags[self._point_column]
        srs_name = self._escaped(point.srs_name)
        tuples = (
            "        <gpl:GPL_CoordinateTuple>\n"
            f'          <gpl:tuple srsName="{srs_name}">{self._escaped(numbers)}</gpl:tuple>\n'
            "        </gpl:GPL_CoordinateTuple>\n"
            for numbers in point.tuples
        )
        return [f"      <{name}>\n", *tuples, f"      </{name}>\n"]

    def end(self) -> None:
        self._put("</Features>\n")

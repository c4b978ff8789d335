"""Gathering the tuples of ISO 6709:2008 Annexes F and G under their features."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

from ...notation.evidence import weigh
from .. import cell_patterns, problems
from ..records.choosing import is_standard
from ..records.tree import MAX_DEPTH
from ..spool import Page, Spool
from ..table import MAX_CELL, MAX_COLUMNS, too_long, too_wide
from .parsing import Document, field_name, local_name

# Tuples wait for the end of their feature, as fields may follow them, but not without bound.
_MOST_WAITING = 100_000
_MOST_NAMES = 50_000

_Point = tuple[int, str]  # its line and its text
# What may give rows: an element's name, line, fields (attributes are marked with "@") and tuples.
_Entry = tuple[str, int, dict[str, str], list[_Point]]


class Entries(NamedTuple):
    """Some elements and their fields, and then their points. One with no tuple has an empty one."""

    names: Sequence[str]
    point_counts: Sequence[int]
    fields: dict[str, list[str]]
    lines: Sequence[int]
    points: Sequence[str]


class _Element:
    __slots__ = ("attributes", "encloses_tuples", "fields", "line", "name", "srs", "tuples")

    def __init__(self, name: str, attributes: dict[str, str], line: int, srs: str) -> None:
        self.name = name
        self.attributes = attributes
        self.line = line
        self.srs = attributes.get("srsName", srs) if attributes else srs
        self.fields: dict[str, str] = {}  # its children that have none of their own
        self.tuples: list[_Point] = []
        self.encloses_tuples = False

    @property
    def has_id(self) -> bool:
        return any(name == "id" or name.endswith(":id") for name in self.attributes)


class Features:
    """One pass, which sets aside each element that has tuples, or may be a feature without."""

    def __init__(self, document: Document) -> None:
        self.spool = Spool()
        self.pages: list[Page] = []
        self.features: set[str] = set()
        self.keys: dict[str, dict[str, None]] = {}  # of the fields, by the element's name
        self.lacks_srs = False
        self._entries: list[_Entry] = []
        self._holders: dict[str, str] = {}  # of strings outside features, with their parents
        self._names: dict[str, str] = {}
        self._attribute_keys: dict[str, str] = {}
        self._open = [_Element("", {}, 0, "")]
        # The last start tag and its line, until it shows whether the element has children.
        self._pending: tuple[str, dict[str, str], int] | None = None
        self._expat, self._pieces = document.expat, document.pieces
        self._expat.StartElementHandler = self._start
        self._expat.EndElementHandler = self._end
        for _ in document.parse():
            self._flush()
        self._add(self._open[0])
        self._flush()
        holders = {name for name, owner in self._holders.items() if owner not in self.features}
        self.givers = self.features | holders  # the names of the entries that give rows

    def _flush(self) -> None:
        if self._entries:
            self.pages.append(self.spool.put(_by_column(self._entries)))
            self._entries = []
        if len(self._names) + len(self._attribute_keys) > _MOST_NAMES:
            raise too_wide()
        if any(len(element.fields) > MAX_COLUMNS for element in self._open):
            raise too_wide()

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if self._pending:
            if len(self._open) >= MAX_DEPTH:
                raise problems.XML_TOO_DEEP.error(limit=MAX_DEPTH)
            self._open.append(_Element(*self._pending, self._open[-1].srs))
        name = self._names.get(tag) or self._names.setdefault(tag, local_name(tag))
        self._pending = name, attributes, self._expat.CurrentLineNumber
        self._pieces.clear()

    def _end(self, _: str) -> None:
        if self._pending is None:
            element = self._open.pop()
            parent = self._open[-1]
            if element.encloses_tuples:
                parent.encloses_tuples = True
            if element.tuples and self._only_wraps(element, parent):
                parent.tuples += element.tuples
                if len(parent.tuples) >= _MOST_WAITING:
                    self._add(parent)
            elif element.tuples:
                self._add(element)
            elif element.fields or element.attributes:
                self._add_other(element)
            return
        (name, attributes, line), self._pending = self._pending, None
        text, parent = "".join(self._pieces), self._open[-1]
        if name == "tuple":
            numbers, srs = " ".join(text.split()), attributes.get("srsName", parent.srs)
            parent.tuples.append((line, f"{numbers} <{srs}>" if numbers and srs else numbers))
            parent.encloses_tuples = True
            self.lacks_srs |= not srs
            if len(parent.tuples) >= _MOST_WAITING:
                self._add(parent)
        elif len(self._open) == 2 and not parent.has_id and _is_string(text):
            self._add_string(_Element(name, attributes, line, ""), text)
        elif attributes or name in parent.fields or name == "field":
            self._adopt(parent, _Element(name, attributes, line, ""), text)
        else:
            parent.fields[name] = text.strip()

    def _add_other(self, element: _Element) -> None:
        """It may prove to be a feature that lacks its tuple. If not, its strings are points."""
        if not element.encloses_tuples:
            self._add(element)
        for key, text in element.fields.items() if element.name not in self.features else ():
            name = f"{element.name}/{key}"
            if name in self._holders or _is_string(text):
                self._holders[name] = element.name
                self._entries.append((name, element.line, {}, [(element.line, text)]))

    def _add_string(self, element: _Element, text: str) -> None:
        """A string in the root, beside the features, is a point of its own."""
        element.tuples = [(element.line, text.strip())]
        self._add(element)

    def _adopt(self, parent: _Element, child: _Element, text: str) -> None:
        """Keep a child's text or link. Repeated children are joined."""
        attributes = child.attributes
        if attributes.get("xml:space") != "preserve":
            text = text.strip()
        if not text and self._attribute_fields(child) and child.name != "field":
            self._add(child)  # It may be a feature that has lost its tuple.
        text = text or next((value for key, value in attributes.items() if "href" in key), "")
        name = attributes.get("name", "field") if child.name == "field" else child.name
        key = "/" + name if name.startswith(("@", "/")) else name
        before = parent.fields.get(key, "")
        if len(before) <= MAX_CELL:
            parent.fields[key] = f"{before} {text}" if before and text else before or text

    def _only_wraps(self, element: _Element, parent: _Element) -> bool:
        """Whether the element is a property that holds tuples, rather than a feature."""
        if element.name.startswith("GPL_"):
            return True
        if element.fields or len(self._open) == 1:
            return False
        if not element.attributes:
            return True
        if element.has_id:
            return False
        return not self._attribute_fields(element) or (parent.has_id and len(self._open) > 2)

    def _attribute_fields(self, element: _Element) -> dict[str, str]:
        fields = {}
        for attribute, value in element.attributes.items():
            key = self._attribute_keys.get(attribute)
            if key is None:
                name = "" if attribute == "srsName" else field_name(attribute)
                key = self._attribute_keys[attribute] = name and "@" + name
            if key:
                fields[key] = value
        return fields

    def _add(self, element: _Element) -> None:
        fields, tuples = element.fields, element.tuples
        if element.attributes:
            fields = {**self._attribute_fields(element), **fields}
        if not (fields or tuples):
            return
        if sum(map(len, fields.values())) > MAX_CELL:
            raise too_long(element.line)
        keys = self.keys.setdefault(element.name, {})
        if not fields.keys() <= keys.keys():
            keys.update(dict.fromkeys(fields))
        if tuples:
            self.features.add(element.name)
            element.tuples = []
        self._entries.append((element.name, element.line, fields, tuples))


def _is_string(text: str) -> bool:
    return cell_patterns.mentions_string(text[:200]) and is_standard(weigh(text.strip()))


def _by_column(entries: list[_Entry]) -> Entries:
    names, lines, all_fields, tuples = zip(*entries)
    keys = dict.fromkeys(chain.from_iterable(all_fields))
    if len(keys) > MAX_COLUMNS:
        raise too_wide()
    points = [found or [(line, "")] for line, found in zip(lines, tuples)]
    point_lines, texts = zip(*chain.from_iterable(points))
    columns = {key: [fields.get(key, "") for fields in all_fields] for key in keys}
    return Entries(names, list(map(len, points)), columns, point_lines, texts)

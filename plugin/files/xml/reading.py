"""XML as a table: tuples as in ISO 6709:2008 Annexes F and G, and elements that hold strings."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from .. import cell_patterns, problems
from ..table import (
    BATCH_ROWS,
    MAX_CELL,
    MAX_COLUMNS,
    Batch,
    Cancelled,
    IsPoint,
    Row,
    Table,
    TableOptions,
    composed,
    find_columns,
    stop_if,
    too_long,
    too_wide,
    unique_names,
)
from .parsing import Element, Parser


class XmlTable(Table):
    """The fields are known only at the end of a document, so opening one reads it through."""

    def __init__(
        self,
        path: Path,
        encoding: str,
        options: TableOptions,
        is_point: IsPoint,
        cancelled: Cancelled,
    ) -> None:
        super().__init__()
        self._path = path
        self.encoding = encoding
        self._features: set[str] = set()
        self._holders: set[str] = set()
        self._keys = self._first_pass(is_point, cancelled)
        if len(self._keys) >= MAX_COLUMNS:
            raise too_wide()
        # Children come first in the choice of names, so that what we write keeps its own.
        ranked = sorted(self._keys, key=lambda key: key[0] == "@")
        *names, point = unique_names([*(composed(key[1:]) for key in ranked), "position"])
        name_of = dict(zip(ranked, names))
        self.names = [*(name_of[key] for key in self._keys), point]
        self.point_columns = (len(self._keys),)
        if options.columns.strip():
            self.point_columns = find_columns(options.columns, self.names)

    def _first_pass(self, is_point: IsPoint, cancelled: Cancelled) -> list[str]:
        """Learn which elements give rows, and return the keys of their fields."""
        keys: dict[str, dict[str, str]] = {}
        sound: set[tuple[str, str]] = set()
        faulty: set[tuple[str, str]] = set()
        root = None
        for elements, _ in Parser(self._path, self.encoding):
            stop_if(cancelled)
            for element in elements:
                place, text = (element.parent_name, element.name), element.text
                if element.tuples and not element.parent_name:
                    root = element
                elif element.tuples:
                    self._features.add(element.name)
                elif place not in sound and is_point(text):
                    sound.add(place)
                elif cell_patterns.looks_like_string(text):
                    faulty.add(place)
                if element.attributes or element.children:
                    keys.setdefault(element.name, {}).update(dict.fromkeys(element.fields(), ""))
        places = sound if sound or root or self._features else faulty
        if root and root.has_id:
            self._features.add(root.name)
        self._holders = {name for parent, name in places if parent not in self._features}
        if not (root or self._features or self._holders):
            raise problems.NO_STRINGS.error()
        givers = self._features | self._holders
        found = [key for name in keys if name in givers for key in keys[name]]
        if root:
            found += [key for key in keys.get(root.name, ()) if key[1:] not in self._holders]
        return list(dict.fromkeys(found))

    def batches(self) -> Iterator[Batch]:
        for elements, progress in Parser(self._path, self.encoding):
            found = (row for element in elements for row in self._rows(element))
            while some := list(islice(found, BATCH_ROWS)):
                yield Batch([line for line, _ in some], [row for _, row in some], {}, progress)

    def _rows(self, element: Element) -> Iterator[tuple[int, Row]]:
        points = element.tuples
        if not points and not element.encloses_tuples:
            holds = element.name in self._holders and element.parent_name not in self._features
            if holds and (element.text or element.is_leaf):
                points = [(element.line, element.text)]
            elif element.name in self._features and (element.attributes or element.children):
                points = [(element.line, "")]
        if points:
            if element.size > MAX_CELL:
                raise too_long(element.line)
            fields = element.fields()
            cells = [composed(fields.get(key, "")) for key in self._keys]
            for line, point in points:
                yield line, [*cells, composed(point)]

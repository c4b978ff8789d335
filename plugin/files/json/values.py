"""JSON values as records: each item of an array is one, and nested members are its fields."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import chain
from typing import Any

from ...notation.evidence import Strength, weigh
from ..headings import names_both_coordinates
from ..records import problems
from ..records.tree import MAX_DEPTH, Fields, Node, Record, Tree, join_to
from .parsing import LargeArray, LargeObject

_ITEMS = "[]"
_FIRST_MEMBERS = 8
_SMALL_EXPONENT = re.compile(r"[eE][+-]?0?[0-9]$")
_LAYER_TYPES = {"FeatureCollection": "GeoJSON", "Topology": "TopoJSON"}
_SHAPES = ("MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon")


class Values:
    """Adds what it is given to a tree."""

    def __init__(self) -> None:
        self.tree = Tree()
        self.line = 0  # of the present value, in JSON Lines. Elsewhere, records are counted
        self._count = 0
        self._counts: dict[Node, int] = {}
        self.whole: Record = (0, 0, 1, {})

    def next_record(self, node: Node, around: Record) -> Record:
        self._count += 1
        place = self._counts[node] = self._counts.get(node, 0) + 1
        return self._count, around[0], self.line or place, {}

    def _child(self, parent: Node, label: str, name: str) -> Node:
        if parent.depth >= MAX_DEPTH:
            raise problems.JSON_TOO_DEEP.error(limit=MAX_DEPTH)
        return parent.children.get(label) or self.tree.branch(parent, label, name)

    def add(self, value: Any, node: Node, record: Record) -> None:
        """Make the value of a path a field of the record, or several, or records within it."""
        if isinstance(value, (dict, LargeObject)):
            self._add_object(value, node, record)
        elif isinstance(value, list) and (pair := _pair(value)):
            record[3][node.key] = pair
        elif isinstance(value, (list, LargeArray)):
            self.add_items(value, node, record)
        else:
            node.is_quoted |= isinstance(value, str)
            record[3][node.key] = _text(value)

    def _add_object(self, value: dict[str, Any] | LargeObject, node: Node, record: Record) -> None:
        fields = record[3]
        if isinstance(value, dict) and "type" in value and _add_geometry(value, node, fields):
            return
        if isinstance(value, dict) and (rows := _rows_of_columns(value)):
            self.add_items(rows, node, record)
            return
        members: Iterable[tuple[str, Any]] = value.items()
        if record is self.whole:
            first, members = _peeked(iter(members))
            if _are_records(first):
                self._add_named_items(members, node, record)
                return
            members = _with_headers(map(_refuse_layer, members))
        for name, member in members:
            child = node.children.get(":" + name) or self._child(node, ":" + name, name)
            if type(member) is str:
                child.is_quoted = True
                fields[child.key] = member
            elif type(member) is bytes:
                fields[child.key] = _number(member)
            else:
                self.add(member, child, record)

    def add_items(self, values: Iterable[Any], parent: Node, around: Record) -> None:
        node = self._child(parent, _ITEMS, parent.name)
        node.repeats = True
        header: list[str] | None = None
        for value in values:
            if isinstance(value, list) and _is_row(value):
                if header is None and _is_header(value):
                    header = value
                    continue
                header = header or []
                names = chain(header, (f"field_{n + 1}" for n in range(len(header), len(value))))
                value = dict(zip(names, value))
            elif header and isinstance(value, list) and len(value) == len(header):
                value = dict(zip(header, value))
            record = self.next_record(node, around)
            self.add(value, node, record)
            self.tree.add(node, record)
            if parent.name and (text := record[3].get(node.key)):
                join_to(around[3], self.tree.list_beside(node).key, text, ", ")

    def _add_named_items(
        self, members: Iterable[tuple[str, Any]], parent: Node, around: Record
    ) -> None:
        node = self._child(parent, _ITEMS, parent.name)
        node.repeats = True
        key = self._child(node, "key", "key")
        for name, value in members:
            record = self.next_record(node, around)
            self.add(name, key, record)
            self.add(value, node, record)
            self.tree.add(node, record)


def _text(value: str | bytes | bool | None) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    return _number(value) if isinstance(value, bytes) else value or ""


def _number(digits: bytes) -> str:
    """Programs write a northing as 2.3260123E6, and a coordinate has no exponent."""
    text = digits.decode()
    return f"{Decimal(text):f}" if _SMALL_EXPONENT.search(text) else text


def _pair(values: list[Any]) -> str:
    """Two or three numbers are one value, which may be a point."""
    if len(values) in (2, 3) and all(isinstance(value, bytes) for value in values):
        return ", ".join(map(_number, values))
    return ""


def _is_row(values: list[Any]) -> bool:
    """Whether an array within an array is a row of cells."""
    is_flat = not any(isinstance(value, (list, dict)) for value in values)
    if not values or not is_flat or (len(values) == 2 and _pair(values)):
        return False
    return not all(map(_is_point, values[:2]))


def _is_header(values: list[Any]) -> bool:
    are_words = all(isinstance(value, str) and not weigh(value).numbers for value in values)
    return are_words and len(set(values)) == len(values)


def _is_point(value: Any) -> bool:
    text = _pair(value) if isinstance(value, list) else value
    if not isinstance(text, str):
        return False
    evidence = weigh(text)
    return evidence.is_point and evidence.strength is Strength.STRONG


def _peeked(members: Iterator[tuple[str, Any]]) -> tuple[list[Any], Iterator[tuple[str, Any]]]:
    """The first values, and all the members again."""
    first = []
    for member in members:
        first.append(member)
        if len(first) == _FIRST_MEMBERS or isinstance(member[1], (LargeArray, LargeObject)):
            break
    return [value for _, value in first], chain(first, members)


def _are_records(values: list[Any]) -> bool:
    """Whether an object's members are like records, each under a name of its own."""
    values = [value for value in values if value is not None]
    if len(values) < 2:
        return False
    if all(isinstance(value, list) and value and not _pair(value) for value in values):
        return _are_records([value[0] for value in values])
    if all(isinstance(value, dict) and value for value in values):
        names = values[0].keys()
        return all(2 * len(names & value.keys()) > min(len(names), len(value)) for value in values)
    return all(map(_is_point, values))


def _rows_of_columns(value: dict[str, Any]) -> list[dict[str, Any]]:
    """The records of an object such as {"lat": [21.5, 22.5], "lon": [105.5, 106.5]}."""
    if not isinstance(next(iter(value.values()), None), (list, dict)):
        return []
    if not all(isinstance(member, (list, dict)) for member in value.values()):
        return []
    columns = [dict(enumerate(m)) if isinstance(m, list) else m for m in value.values()]
    keys = columns[0].keys()
    numbered = all(isinstance(key, int) or key.isdecimal() for key in keys)
    if not (numbered and all(c.keys() == keys for c in columns) and names_both_coordinates(value)):
        return []
    return [{name: column[key] for name, column in zip(value, columns)} for key in keys]


def _with_headers(members: Iterable[tuple[str, Any]]) -> Iterator[tuple[str, Any]]:
    """Put the names of a member "columns" over the rows of a later member "data"."""
    header = None
    for name, value in members:
        if name in ("columns", "fields") and isinstance(value, list) and _is_header(value):
            header = value
        if header and name in ("data", "rows") and isinstance(value, (list, LargeArray)):
            yield name, LargeArray(chain([header], value))
        else:
            yield name, value


def _refuse_layer(member: tuple[str, Any]) -> tuple[str, Any]:
    name, value = member
    if name == "type" and isinstance(value, str) and value in _LAYER_TYPES:
        raise problems.LAYER_FORMAT.error(name=_LAYER_TYPES[value])
    if name == "geometryType" and isinstance(value, str) and value.startswith("esriGeometry"):
        raise problems.LAYER_FORMAT.error(name="Esri JSON")
    return member


def _add_geometry(value: dict[str, Any], node: Node, fields: Fields) -> bool:
    """A GeoJSON point in a record becomes WKT, which has its longitude first too."""
    kind, coordinates = value["type"], value.get("coordinates")
    is_geometry = isinstance(coordinates, list) and kind in ("Point", *_SHAPES)
    if (kind == "Feature" and "geometry" in value) or (is_geometry and not node.name):
        raise problems.LAYER_FORMAT.error(name="GeoJSON")
    if not isinstance(coordinates, list) or not is_geometry:
        return False
    numbers = _pair(coordinates).replace(",", "") if kind == "Point" else ""
    tag = "POINT Z" if len(coordinates) == 3 else "POINT"
    fields[node.key] = f"{tag} ({numbers})" if numbers else f"GeoJSON {kind}"
    return True

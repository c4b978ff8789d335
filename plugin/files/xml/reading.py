"""XML as a table: features with tuples, elements that hold strings, or any other records."""

from __future__ import annotations

import re
from pathlib import Path

from ..records import problems
from ..records.choosing import examine, main_kind
from ..records.reading import table_of_records, table_of_strings
from ..records.tree import Node
from ..table import Cancelled, Table, TableOptions, stop_if
from ..text.decoding import open_text
from ..workbooks import problems as workbook_problems
from .elements import Elements
from .tuples import TupleTable

_CHUNK = 1 << 20
_LONGEST_TAG = 200
_TUPLE = re.compile(r"tuple(?<=[<:]tuple)[\s/>]")
_COMMENT = re.compile(r"(?s)<!--.*?(?:-->|\Z)")
_START_TAG = re.compile(r"<(?:[\w.-]+:)?([\w.-]+)")
_LAYER_ROOTS = {"gpx": "GPX", "osm": "OpenStreetMap"}
_WORKBOOKS = {
    "urn:schemas-microsoft-com:office:spreadsheet": "XML Spreadsheet 2003",
    "application/vnd.oasis.opendocument.spreadsheet": ".fods",
}
_GML = "http://www.opengis.net/gml"
# KML has its longitudes first, GML follows its srsName, and an envelope is no place at all.
_GEOMETRY = {"coordinates", "coord", "pos", "posList", "lowerCorner", "upperCorner"}
_SHAPES = {"Point", "LineString", "LinearRing", "Box", "Envelope", "LineStringSegment", "Track"}


def open_xml(path: Path, encoding: str, options: TableOptions, cancelled: Cancelled) -> Table:
    """The fields are known only at the end of a document, so opening one reads it through."""
    root = _root_name(path, encoding)
    if root in _LAYER_ROOTS:
        raise problems.LAYER_FORMAT.error(name=_LAYER_ROOTS[root])
    table: Table | None = None
    if _mentions_tuples(path, encoding, cancelled):
        features = TupleTable(path, encoding, cancelled)
        table = features if features.has_tuples else None
    table = table or _table_of_elements(Elements(path, encoding, cancelled), options.columns)
    table.encoding = encoding
    return table


def _root_name(path: Path, encoding: str) -> str:
    with open_text(path, encoding) as file:
        head = file.read(8192)
    root = _START_TAG.search(_COMMENT.sub("", head))
    for mark, name in _WORKBOOKS.items():
        if root and root[1] in ("Workbook", "document") and mark in head:
            raise workbook_problems.OTHER_FORMAT.error(name=name)
    return root[1] if root else ""


def _mentions_tuples(path: Path, encoding: str, cancelled: Cancelled) -> bool:
    tail = ""
    with open_text(path, encoding) as file:
        while piece := file.read(_CHUNK):
            stop_if(cancelled)
            if _TUPLE.search(tail + piece):
                return True
            tail = piece[-_LONGEST_TAG:]
    return False


def _table_of_elements(elements: Elements, wanted: str) -> Table:
    tree = elements.tree
    layer_format = _layer_format(elements)

    def is_geometry(node: Node) -> bool:
        return bool(layer_format) and node.name in _GEOMETRY

    findings = [examine(tree, kind, is_geometry) for kind in tree.kinds.values()]
    main = main_kind(findings)
    holders = [node for found in findings for node in found.standard]
    if layer_format and not holders:
        raise problems.LAYER_FORMAT.error(name=layer_format)
    if not (main.points or main.coordinates):
        holders = [node for found in findings for node in found.doubtful]
    elif not (main.standard or layer_format):
        holders = []
    if not holders:
        return table_of_records(tree, findings)
    names = {node.name for node in holders}
    chosen = {name for name in names if name.casefold() == wanted.strip().casefold()}
    table = table_of_strings(tree, findings, chosen or names)
    if layer_format:
        table.note(problems.GEOMETRY_IGNORED.note(name=layer_format))
    return table


def _layer_format(elements: Elements) -> str:
    """The name of the format, if the document has geometry that QGIS reads."""
    nodes = elements.tree.nodes.values()
    geometries = [node for node in nodes if node.name in _GEOMETRY and node.parent]
    is_kml = any(node.name == "kml" for node in nodes if node.depth == 1)
    if is_kml or any(outer.name == "Placemark" for g in geometries for outer in g.lineage()):
        return "KML"
    has_gml = any(name.startswith(_GML) for name in elements.namespaces)
    for node in geometries:
        siblings = node.parent.children if node.parent else {}
        is_in_shape = node.parent is not None and node.parent.name in _SHAPES
        if f"gml:{node.name}" in siblings or (is_in_shape and (has_gml or "@srsName" in siblings)):
            return "GML"
    return ""

"""Builds a GeoPackage's spatial index from whole nodes, as GDAL does from 3.8 on.

SQLite takes longer to add a point to an R*Tree than we take to read and store it. So the tree is
packed here, by sorting and tiling, in the layout that SQLite's ext/rtree/rtree.c describes.
"""

from __future__ import annotations

import math
import sqlite3
import struct
from collections.abc import Iterable
from typing import TYPE_CHECKING

import numpy as np

from ..postgres import quoted

# A node is its depth (in the root only), its count of cells, and the cells.
_HEAD = struct.Struct(">HH")
_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])  # west, east, south, north
_ROOT = 1
_SORTED_AT_ONCE = 200_000

_NODE_SIZE = "SELECT length(data) FROM {nodes}"
_PUT_PAIR = "INSERT OR REPLACE INTO {table} VALUES (?, ?)"
_PUT_BOX = "INSERT INTO {table} VALUES (?, ?, ?, ?, ?)"
_EMPTY = "DELETE FROM {table}"

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Cells = NDArray[np.void]


class SpatialIndex:
    """Fills an index that is there, and empty."""

    def __init__(self, database: sqlite3.Connection, name: str) -> None:
        self._database, self._name = database, name
        (self._size,) = database.execute(_NODE_SIZE.format(nodes=self._part("node"))).fetchone()
        self._capacity = (self._size - _HEAD.size) // _CELL.itemsize
        self._next_node = _ROOT + 1
        self._waiting: list[Cells] = []
        self._waiting_count = 0
        self._leaves: list[Cells] = []
        try:
            database.execute(_EMPTY.format(table=self._part("rowid")))
            self._may_pack = True
        except sqlite3.OperationalError:  # Some builds of SQLite keep the nodes to themselves.
            self._may_pack = False

    def add(self, keys: NDArray[np.int64], boxes: NDArray[np.float64]) -> None:
        if not self._may_pack:
            rows = zip(keys.tolist(), *boxes.T.tolist())
            self._database.executemany(_PUT_BOX.format(table=quoted(self._name)), rows)
            return
        if self._waiting_count >= _SORTED_AT_ONCE:
            self._leaves.append(self._pack(self._take_waiting(), "rowid"))
        cells = np.empty(len(keys), _CELL)
        cells["id"] = keys
        # Single precision must not make a box smaller.
        outwards = np.array([-np.inf, np.inf] * 2, np.float32)
        with np.errstate(over="ignore"):
            cells["box"] = np.nextafter(boxes.astype(np.float32), outwards)
        self._waiting.append(cells)
        self._waiting_count += len(cells)

    def finish(self) -> None:
        if not self._may_pack:
            return
        cells, depth = self._take_waiting(), 0
        if self._leaves or len(cells) > self._capacity:
            cells, depth = _joined([*self._leaves, self._pack(cells, "rowid")]), 1
        while len(cells) > self._capacity:
            cells, depth = self._pack(cells, "parent"), depth + 1
        self._put("node", [(_ROOT, self._node(cells, depth))])
        self._put("parent" if depth else "rowid", [(key, _ROOT) for key in cells["id"].tolist()])

    def _take_waiting(self) -> Cells:
        cells, self._waiting, self._waiting_count = _joined(self._waiting), [], 0
        return cells

    def _pack(self, cells: Cells, links: str) -> Cells:
        """Store the cells in new nodes, and give a cell for each node."""
        starts = np.arange(0, len(cells), self._capacity)
        parents = np.empty(len(starts), _CELL)
        if not len(cells):
            return parents
        per_strip = self._capacity * math.ceil(math.sqrt(len(starts)))
        boxes, places = cells["box"].astype(np.float32), np.arange(len(cells))
        order = np.argsort(boxes[:, 0])
        order = order[np.lexsort((boxes[order, 2], places // per_strip))]
        tiled, boxes = cells[order], boxes[order]
        parents["id"] = self._next_node + np.arange(len(starts))
        parents["box"][:, 0::2] = np.minimum.reduceat(boxes[:, 0::2], starts)
        parents["box"][:, 1::2] = np.maximum.reduceat(boxes[:, 1::2], starts)
        nodes = (self._node(tiled[start : start + self._capacity]) for start in starts.tolist())
        self._put("node", zip(parents["id"].tolist(), nodes))
        owners = np.empty(len(cells), np.int64)
        owners[order] = self._next_node + places // self._capacity
        self._put(links, zip(cells["id"].tolist(), owners.tolist()))
        self._next_node += len(starts)
        return parents

    def _node(self, cells: Cells, depth: int = 0) -> bytes:
        return (_HEAD.pack(depth, len(cells)) + cells.tobytes()).ljust(self._size, b"\0")

    def _put(self, part: str, pairs: Iterable[tuple[int, object]]) -> None:
        self._database.executemany(_PUT_PAIR.format(table=self._part(part)), pairs)

    def _part(self, part: str) -> str:
        return quoted(f"{self._name}_{part}")


def _joined(parts: list[Cells]) -> Cells:
    """numpy's own joining would change the byte order."""
    return np.frombuffer(b"".join(part.tobytes() for part in parts), _CELL)

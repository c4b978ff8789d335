"""The records of a document as one table, with the fields of the records that they are in."""

from __future__ import annotations

import heapq
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain
from operator import itemgetter
from typing import NamedTuple

from ...notation.messages import Message
from .. import cell_patterns
from ..headings import Direction, heading_of
from ..spool import Page, Spool, composed_block
from ..table import (
    BATCH_ROWS,
    MAX_CELL,
    MAX_COLUMNS,
    Batch,
    Block,
    Table,
    columns_of,
    too_wide,
    unique_names,
)
from . import problems
from .choosing import Findings
from .datums import note_statements, statement, states_datum
from .naming import field_names
from .tree import Kind, Node, Record, Tree

_ABSENT = ""  # the key of no path
_LABEL = "element"  # the column that says which of several strings a row has

_Row = tuple[int, int, list[str]]  # its record's number, its line, and its cells


class _View(NamedTuple):
    """One way in which a kind of record gives a row."""

    holder: Node | None  # the path of its string, if that goes to the column "position"
    nodes: dict[str, Node]  # by the name of the column


class RecordTable(Table):
    """``holders`` are paths of strings. Without any, the columns of the points are yet to be found.

    ``faults`` are lines that could not be parsed. Each gives a row to be rejected.
    """

    def __init__(
        self,
        tree: Tree,
        findings: Sequence[Findings],
        kinds: Sequence[Kind],
        holders: Sequence[Node] = (),
        faults: Kind | None = None,
    ) -> None:
        super().__init__()
        self._tree, self._faults = tree, faults
        self._spool = Spool()
        self._pages: list[Page] | None = None
        self._holders = set(holders)
        self._holder_names = list(dict.fromkeys(node.name for node in holders))
        self._positions = {node for found in findings for node in found.points + found.coordinates}
        self._kinds_within = Counter(node for kind in kinds for node in kind.node.lineage())
        self._views = {kind: self._views_of(kind) for kind in kinds}
        views = list(chain.from_iterable(self._views.values()))
        self._columns = list(dict.fromkeys(name for view in views for name in view.nodes))
        if len(self._columns) >= MAX_COLUMNS:
            raise too_wide()
        ours = [_LABEL] * (len(self._holder_names) > 1) + ["position"] * bool(holders)
        self.names = [*unique_names(self._columns, reserved=ours), *ours]
        if _LABEL in ours:
            self.note(problems.SEVERAL_ELEMENTS.note(names=", ".join(self._holder_names)))
        if holders:
            self.point_columns = (len(self.names) - 1,)
        self.text_columns = self._quoted_numbers(views)
        note_statements(self, self._statements())

    @property
    def headings(self) -> Sequence[tuple[str, ...]]:
        """The column of strings also answers to the name of their element."""
        headings = [(name,) for name in self.names]
        if len(self._holder_names) == 1:
            headings[-1] = (self._holder_names[0],)
        return headings

    def _outer_kinds(self, kind: Kind) -> Iterator[Kind]:
        outer = self._tree.outer(kind)
        while outer:
            yield outer
            outer = self._tree.outer(outer)

    def _nodes(self, kind: Kind) -> list[Node]:
        return [self._tree.nodes[key] for key in kind.samples]

    def _views_of(self, kind: Kind) -> list[_View]:
        nodes = self._inherited(kind) + self._nodes(kind)
        holders: list[Node | None] = [node for node in nodes if node in self._holders]
        nodes = [
            node
            for node in nodes
            if node not in self._holders and not (node.is_list and node.name in self._holder_names)
        ]
        views = []
        for holder in holders or [None]:
            kept = [n for n in nodes if n.parent is holder or n.parent not in self._holders]
            centre = kind.node
            if holder:
                centre = holder.parent if holder.is_attribute and holder.parent else holder
            views.append(_View(holder, dict(zip(field_names(kept, centre), kept))))
        return views

    def _inherited(self, kind: Kind) -> list[Node]:
        """The fields of the records around it. Of the document's own, only its siblings count."""
        nodes: list[Node] = []
        for outer in self._outer_kinds(kind):
            found = self._nodes(outer)
            if outer.node is self._tree.root:
                is_value = kind.node.key in kind.samples
                found = [node for node in found if is_value and node.parent is kind.node.parent]
            nodes[:0] = [
                node
                for node in found
                if node not in self._positions and node not in self._holders
                if not (node.is_list and node.name == kind.node.name)
            ]
        return nodes

    def _quoted_numbers(self, views: list[_View]) -> set[int]:
        """Numbers in quotation marks stay text. JSON has no other way to write a date."""
        samples = {key: s for kind in self._tree.kinds.values() for key, s in kind.samples.items()}
        return {
            self._columns.index(name)
            for view in views
            for name, node in view.nodes.items()
            if node.is_quoted and any(map(cell_patterns.is_number, samples[node.key]))
        }

    def _statements(self) -> Iterator[str]:
        """For each record, the statement of a datum that is nearest to it."""
        for kind, views in self._views.items():
            around = [node for k in (kind, *self._outer_kinds(kind)) for node in self._nodes(k)]
            stating = [node for node in around if _states_datum(node)]
            for view in views if stating else ():
                near = set((view.holder or kind.node).lineage())
                ranked = sorted(stating, key=lambda node: _remoteness(node, near))
                nodes = [node for node in ranked if _concerns(node, view.holder, self._holders)]
                last = None
                for *_, fields in self._with_outer_fields(kind):
                    texts = [fields.get(node.key, "") for node in nodes]
                    if texts != last:
                        last = texts
                        found = (statement(node.name, text) for node, text in zip(nodes, texts))
                        yield next(filter(None, found), "")

    def _with_outer_fields(self, kind: Kind, with_empty: bool = False) -> Iterator[Record]:
        """``with_empty`` adds each outer record that has none of this kind in it."""
        outer = self._tree.outer(kind)
        if outer is None:
            yield from kind.records()
            return
        records = kind.records()
        record = next(records, None)
        for around in self._with_outer_fields(outer):
            number, fields = around[0], around[3]
            if with_empty and (record is None or record[1] != number):
                yield around
            while record and record[1] == number:
                yield (*record[:3], {**fields, **record[3]}) if fields else record
                record = next(records, None)

    def _should_have_points(self, kind: Kind) -> bool:
        """Whether the record around this kind has no points but these, so none is a fault."""
        outer = self._tree.outer(kind)
        if outer is None or outer.node is self._tree.root:
            return False
        return self._kinds_within[outer.node] == 1

    def _rows(self, kind: Kind) -> Iterator[_Row]:
        plans = []
        for holder, nodes in self._views[kind]:
            keys = [nodes[name].key if name in nodes else _ABSENT for name in self._columns]
            label = [holder.name if holder else ""] * (len(self._holder_names) > 1)
            plans.append((keys, label, holder.key if holder else _ABSENT, holder and holder.place))
        for number, _, line, fields in self._with_outer_fields(
            kind, self._should_have_points(kind)
        ):
            # Beside a string, an empty element is no row.
            filled = [plan for plan in plans if fields.get(plan[2])] if len(plans) > 1 else plans
            for keys, label, holder_key, own_place in filled or plans[:1]:
                cells = [fields.get(key, "") for key in keys]
                if self._holders:
                    cells += [*label, fields.get(holder_key, "")]
                yield (*own_place, cells) if own_place else (number, line, cells)

    def batches(self) -> Iterator[Batch]:
        """An import goes through the rows twice, and the second time need not assemble them."""
        if self._pages is not None:
            for lines, columns, faulty, progress in map(self._spool.get, self._pages):
                yield Batch(lines, Block(columns), _faults(lines, faulty), progress)
            return
        pages = []
        for batch in self._assembled():
            lines, rows, faults, progress, *_ = batch
            pages.append(self._spool.put((lines, columns_of(rows), list(faults), progress)))
            yield batch
        self._pages = pages

    def _assembled(self) -> Iterator[Batch]:
        sources = [self._rows(kind) for kind in self._views]
        if self._faults:
            sources.append((number, line, []) for number, _, line, _ in self._faults.records())
        total = sum(kind.count * len(views) for kind, views in self._views.items())
        done = size = 0
        rows: list[_Row] = []
        for row in heapq.merge(*sources, key=itemgetter(0)):
            rows.append(row)
            size += sum(map(len, row[2]))
            if len(rows) >= BATCH_ROWS or size > MAX_CELL:
                done += len(rows)
                yield self._batch(rows, min(done / total, 1))
                rows, size = [], 0
        if rows:
            yield self._batch(rows, 1)

    def _batch(self, rows: list[_Row], progress: float) -> Batch:
        _, lines, cells = zip(*rows)
        faults = _faults(lines, [index for index, row in enumerate(cells) if not row])
        blank = [""] * len(self.names)
        columns = list(zip(*(row or blank for row in cells)))
        return Batch(lines, composed_block(columns), faults, progress)


def _faults(lines: Sequence[int], indexes: list[int]) -> dict[int, Message]:
    return {index: problems.BAD_JSON.note(line=lines[index]) for index in indexes}


def _states_datum(node: Node) -> bool:
    """``<datum>``, or what is inside it, as in ``<crs code="4326"/>``."""
    if node.name in ("name", "code", "value", "id", "href") and node.parent:
        return any(states_datum(outer.name) for outer in [*node.lineage()][1:3])
    return states_datum(node.name)


def _concerns(node: Node, holder: Node | None, holders: set[Node]) -> bool:
    """The attribute of another string, or of a height, says nothing of this point."""
    element = node.parent
    if element is None or element is holder or not node.is_attribute:
        return True
    return element not in holders and heading_of(element.name).direction is not Direction.UP


def _remoteness(node: Node, near: set[Node]) -> tuple[int, int]:
    return next((-n.depth, steps) for steps, n in enumerate(node.lineage()) if n in near)

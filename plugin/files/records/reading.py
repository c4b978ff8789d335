"""From the records of a document to the table of those that have points."""

from __future__ import annotations

from collections.abc import Sequence

from .. import problems as file_problems
from ..table import Table
from . import problems
from .choosing import Findings, main_kind
from .table import RecordTable
from .tree import Kind, Node, Tree


def table_of_records(tree: Tree, findings: Sequence[Findings], faults: Kind | None = None) -> Table:
    """The main kind of record and its like, with their columns yet to be chosen."""
    findings = [found for found in findings if found.kind.samples]
    if not findings:
        raise file_problems.NO_STRINGS.error()
    main = main_kind(findings)
    # The document's own position is a centre or a query, rather than one more of its records.
    alike = [
        found
        for found in findings
        if found is main
        or (found.names and found.names == main.names and found.kind.node is not tree.root)
    ]
    kinds = [found.kind for found in alike]
    table = RecordTable(tree, findings, kinds, faults=faults)
    return _with_note(table, main.kind.node, findings, set(kinds))


def table_of_strings(tree: Tree, findings: Sequence[Findings], names: set[str]) -> Table:
    """A row for each element of these names, so that a faulty string is rejected."""
    holders = [node for node in tree.nodes.values() if node.name in names and not node.is_list]
    held = {node.key for node in holders}
    kinds = [
        kind
        for kind in tree.kinds.values()
        if kind.node.key in held or not held.isdisjoint(kind.samples)
    ]
    own = {key for kind in kinds for key in (kind.node.key, *kind.samples)}
    holders = [node for node in holders if node.key in own]
    table = RecordTable(tree, findings, kinds, holders)
    return _with_note(table, holders[0], findings, set(kinds))


def _with_note(table: Table, read: Node, findings: Sequence[Findings], kinds: set[Kind]) -> Table:
    unread = [found for found in findings if found.kind not in kinds]
    paths = [node.path for found in unread for node in found.points or found.coordinates]
    if paths:
        table.note(problems.OTHER_RECORDS.note(name=read.path, names=", ".join(paths)))
    return table

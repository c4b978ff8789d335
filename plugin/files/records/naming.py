"""Names for the fields of nested records: as short as they can be, and yet distinct."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from ..table import composed, unique_names
from .tree import Node

# These attributes hold what their element names.
_VALUES = ("value", "href")


def field_names(nodes: Sequence[Node], centre: Node) -> list[str]:
    """Of two fields of one name, the nearer to ``centre`` keeps it, and the other is prefixed."""
    around = {node: steps for steps, node in enumerate(centre.lineage())}

    def distance(node: Node) -> tuple[int, int]:
        return next((around[n], steps) for steps, n in enumerate(node.lineage()) if n in around)

    filled = set(nodes)
    names = {node: _short_name(node, centre, filled) for node in nodes}
    namesakes = defaultdict(list)
    for node in nodes:
        namesakes[names[node].casefold()].append(node)
    for group in namesakes.values():
        nearest, *others = sorted(group, key=distance)
        is_tie = bool(others) and distance(others[0]) == distance(nearest)
        for node in group if is_tie else others:
            if not (is_tie and node.parent is nearest.parent is others[0].parent):
                names[node] = _prefixed(names[node], node)
    return unique_names(composed(names[node]) for node in nodes)


def _short_name(node: Node, centre: Node, filled: set[Node]) -> str:
    element = node.parent
    if not node.is_attribute or element is None or element is centre:
        return node.name
    if element in filled:
        return f"{element.name}_{node.name}"
    return element.name if node.name in _VALUES and not element.repeats else node.name


def _prefixed(name: str, node: Node) -> str:
    outer = (
        n.name for n in node.lineage() if n.name and n.name not in (node.name, *name.split("_"))
    )
    prefix = next(outer, "")
    return f"{prefix}_{name}" if prefix else name

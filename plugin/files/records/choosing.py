"""Which records of a document are its points, by the evidence of their values and names."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ...notation.evidence import Content, Evidence, Strength, weigh
from .. import cell_patterns
from ..headings import Direction, heading_of, names_both_coordinates, names_coordinate
from .tree import SAMPLE_VALUES, Kind, Node, Tree


class Findings(NamedTuple):
    """The fields of a kind of record that may hold its points."""

    kind: Kind
    standard: list[Node]  # ISO 6709 strings that need nothing else to be read
    points: list[Node]  # whole points in any form
    coordinates: list[Node]  # named as one coordinate of a pair
    doubtful: list[Node]  # faulty strings, or coarse ones with nothing else beside them
    numbers: int  # how many fields have decimal numbers or weak points

    @property
    def names(self) -> frozenset[str]:
        return frozenset(node.name for node in self.points or self.coordinates)


def is_standard(evidence: Evidence) -> bool:
    strong = evidence.strength is Strength.STRONG
    return strong and evidence.content is Content.ISO and evidence.ordered


def examine(tree: Tree, kind: Kind, is_ignored: Callable[[Node], bool]) -> Findings:
    nodes = [tree.nodes[key] for key in kind.samples]
    nodes = [node for node in nodes if not node.is_list and not is_ignored(node)]
    weighed = {
        node: [weigh(text) for text in kind.samples[node.key] if cell_patterns.may_be_point(text)]
        for node in nodes
    }
    coordinates = _named_coordinates([node for node in nodes if kind.samples[node.key]])
    elements = [node for node in nodes if not node.is_attribute]

    def is_doubtful(node: Node, evidence: Evidence) -> bool:
        is_weak = evidence.content is Content.ISO and evidence.ordered and bool(evidence.strength)
        return evidence.content is Content.FAULTY or (is_weak and elements == [node])

    def fields_with(test: Callable[[Node, Evidence], bool]) -> list[Node]:
        """A stray point among remarks does not count beside a field that is full of them."""
        counts = {}
        for node in nodes:
            count = sum(test(node, evidence) for evidence in weighed[node])
            is_partial = len(kind.samples[node.key]) == SAMPLE_VALUES
            counts[node] = count * (kind.filled[node.key] / SAMPLE_VALUES if is_partial else 1)
        rivals = [min(kind.filled[n.key], len(kind.samples[n.key])) for n in coordinates]
        most = max([*counts.values(), *rivals], default=0)
        return [node for node in nodes if 4 * counts[node] > most]

    return Findings(
        kind,
        fields_with(lambda _, evidence: is_standard(evidence)),
        fields_with(_is_point),
        coordinates,
        fields_with(is_doubtful),
        sum(
            any(evidence.is_point and evidence.strength for evidence in weighed[node]) * 2
            or any("." in t and cell_patterns.is_number(t) for t in kind.samples[node.key])
            for node in nodes
        ),
    )


def _named_coordinates(nodes: list[Node]) -> list[Node]:
    """Beside ``lat`` and ``lon``, a member ``n`` is no northing."""
    headings = {node: heading_of(_label(node)) for node in nodes if names_coordinate(_label(node))}
    level = {node: h.certainty for node, h in headings.items() if h.direction is not Direction.UP}
    for certainty in sorted(set(level.values()), reverse=True):
        named = [node for node in level if level[node] >= certainty]
        if names_both_coordinates(map(_label, named)):
            return named
    return []


def _is_point(node: Node, evidence: Evidence) -> bool:
    heading = heading_of(node.name)
    is_named = heading.position or len(heading.directions) == 2
    return evidence.is_point and evidence.strength + is_named >= Strength.STRONG


def _label(node: Node) -> str:
    """In ``<lat value="21"/>`` it is the element that says what the number is."""
    return node.parent.name if node.parent and node.name in ("value", "") else node.name


def main_kind(findings: list[Findings]) -> Findings:
    """Of the kinds with the best evidence, the one with most records."""
    return max(
        findings,
        key=lambda found: (
            bool(found.points or found.coordinates),
            bool(found.points or found.coordinates or found.doubtful),
            bool(found.points or found.coordinates or found.doubtful or found.numbers > 1),
            found.kind.count,
            bool(found.standard),
            found.kind.node.depth,
        ),
    )

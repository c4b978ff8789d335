"""Writes the very numbers of texts that were read, with no transformation."""

from __future__ import annotations

from collections.abc import Sequence

from ..host.i18n import decimal_mark
from ..notation.compose import Template
from ..notation.digits import Exact, Failures
from ..notation.messages import Notation
from ..notation.model import Coordinate, Part, Text
from .points import PointPlan, text_in
from .reader import LikeTexts


def exact_column(alike: LikeTexts, coordinate: Coordinate) -> Exact:
    return Exact(alike.counts(coordinate.numeral), coordinate.numeral.steps)


def text_column(alike: LikeTexts, value: Text) -> list[str]:
    return [text_in(text, value) for text in alike.texts]


def restate(
    alike: LikeTexts, plan: PointPlan, notation: Notation, parts: Sequence[Part]
) -> tuple[list[str], Failures]:
    """One point of each text, and the indices of those that cannot be written.

    ``parts`` are the plan's, with the identifiers and digits to write. An epoch in one of them
    replaces the text's own.
    """
    columns: list[object] = [
        text_column(alike, value) if isinstance(value, Text) else exact_column(alike, value)
        for part in plan.parts
        for value in part.values
    ]
    dated = []
    for part, own in zip(parts, plan.epochs):
        if part.epoch:
            columns.append([part.epoch] * len(alike.texts))
        elif own:
            columns.append(text_column(alike, own))
        dated.append(part._replace(epoch=own.text) if own else part)
    return Template(notation, dated, decimal_mark()).fill(columns)

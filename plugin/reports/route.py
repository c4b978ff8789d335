"""Describes the operations that we would use between two CRSs, for places and for heights."""

from __future__ import annotations

from ..crs import WGS_84, problems
from ..crs.definitions import from_code
from ..crs.heights import find_way
from ..crs.model import Crs, Horizontal, Vertical
from ..crs.operations import Operation
from ..crs.regions import size
from ..crs.ties import VerticalOffset
from ..crs.transformer import Transformer
from ..host.i18n import say, tr
from ..notation.messages import Iso6709Error
from .elements import (
    bounds_text,
    number,
    quantity,
)
from .page import Cell, Code, Page, Status


def describe_route(
    page: Page, source: Crs, target: Crs, transformer: Transformer
) -> list[Operation] | None:
    try:
        legs = transformer.route(source, target)
    except Iso6709Error as error:
        page.paragraph(Status(say(error.message), "bad"))
        return None
    if not legs:
        page.paragraph(tr("The two have the same horizontal CRS."))
    for leg in legs:
        if leg.regions:
            _describe_regions(page, leg)
        else:
            _describe_leg(page, leg)
    if any("EPSG:6960" in one.name for leg in legs for one in (leg, leg.elsewhere) if one):
        page.paragraph(
            tr(
                "EPSG:6960 has the official parameters of Decision 05/2007/QĐ-BTNMT, although "
                "EPSG's text on its scope says otherwise."
            )
        )
    return legs


def _describe_regions(page: Page, leg: Operation) -> None:
    page.paragraph(tr("Each point takes the first of these whose area holds it."))
    for region in leg.regions:
        _describe_leg(page, region)
    if leg.elsewhere:
        page.paragraph(tr("A point outside them all takes this one, with a warning."))
        _describe_leg(page, leg.elsewhere)
    else:
        page.paragraph(tr("A point outside them all takes the nearest, with a warning."))


def _describe_leg(page: Page, leg: Operation) -> None:
    page.facts(
        [
            (tr("Name"), Status(leg.name, "bad" if leg.ballpark else "good")),
            *_validity(leg),
            (tr("Chosen by"), tr("the project or the register") if leg.chosen else tr("default")),
            ("PROJ", Code(leg.pipeline)),
        ]
    )


def _validity(operation: Operation | VerticalOffset) -> list[tuple[str, Cell]]:
    accuracy = quantity(operation.accuracy, "m")
    return [
        (tr("Source CRS"), _label(operation.source)),
        (tr("Target CRS"), _label(operation.target)),
        (tr("Accuracy"), accuracy or Status(tr("not stated"), "absent")),
        *([(tr("Area"), bounds_text(operation.bounds))] if operation.bounds else []),
    ]


def describe_heights(page: Page, source: Crs, target: Crs, transformer: Transformer) -> list[str]:
    """Returns the names of the register's offsets that are used."""
    old, new = source.vertical, target.vertical
    if old is None or new is None:
        return []
    page.heading(tr("Heights"), 3)
    if old.shares_datum(new):
        moves = old.own is None and source.ground.datum != target.ground.datum
        page.paragraph(
            tr("An ellipsoidal height is transformed together with its point.")
            if moves
            else tr("The heights have the same datum. Only their unit or direction can change.")
        )
        return []
    if not source.horizontal:  # Any place serves to find the way between two vertical CRSs.
        source, target = (from_code(WGS_84).with_height(end) for end in (old, new))
    offsets = [tie for tie in transformer.ties if isinstance(tie, VerticalOffset)]
    way = find_way(source, target, transformer.route, offsets)
    if way is None:
        unchanged = problems.HEIGHT_UNCHANGED.note(source=old.label, target=new.label)
        page.paragraph(Status(say(unchanged), "bad"))
        return []
    names = [_describe_offsets(page, stretch) for stretch in way.before]
    if way.by_proj:
        start = _label(way.before[-1][0].target if way.before else old)
        end = _label(way.after[0][0].source if way.after else new)
        text = tr(
            "PROJ takes heights from {source} to {target}, where it has an operation or grid."
        )
        page.paragraph(text.format(source=start, target=end))
    return names + [_describe_offsets(page, stretch) for stretch in way.after]


def _describe_offsets(page: Page, stretch: list[VerticalOffset]) -> str:
    offsets = sorted(stretch, key=lambda offset: size(offset.bounds))
    if len(offsets) > 1:
        page.paragraph(tr("Each point takes the first of these whose area holds it."))
    for offset in offsets:
        rise = (tr("A height gains"), Code(f"{number(offset.rise)} m"))
        page.facts([(tr("Name"), Status(offset.name, "good")), *_validity(offset), rise])
    if len(offsets) > 1:
        page.paragraph(tr("A point outside them all takes the nearest, with a warning."))
    return " | ".join(offset.name for offset in offsets)


def _label(end: Horizontal | Vertical) -> str:
    return end.label if isinstance(end.label, str) else say(end.label)

"""The steps that take points along a route, and what is to be said of each operation."""

from __future__ import annotations

from collections.abc import Sequence

from ..notation.messages import Message
from . import checks, problems
from .batch import Batch, Stage, Step
from .operations import Operation
from .pipelines import NOTHING
from .regions import Regions


def follow(legs: Sequence[Operation], *, heights: bool, times: bool) -> Stage:
    """``heights`` says that z is ellipsoidal, and moves with its point."""
    steps: list[Step] = []
    notes: list[Message] = []
    for leg in legs:
        if leg.regions:
            steps.append(_by_region(leg, heights, times))
            continue
        steps += [*checks.fitting_operation(leg), *_run(leg, heights, times)]
        notes.append(_describe(leg))
        if heights and leg.neglects_heights and not leg.ballpark:
            notes.append(problems.FLAT_OPERATION.note(name=leg.name))
    return Stage(steps, notes)


def _describe(leg: Operation) -> Message:
    ends = {"source": leg.source.label, "target": leg.target.label}
    if leg.ballpark:
        return problems.BALLPARK.note(**ends)
    return problems.operation_note(leg.name, leg.accuracy, **ends)


def _run(leg: Operation, heights: bool, times: bool) -> list[Step]:
    if leg.pipeline == NOTHING:
        return []
    run = leg.runner(heights=heights, times=times).run

    def with_heights(batch: Batch) -> None:
        batch.xs, batch.ys, batch.zs = run(batch.xs, batch.ys, batch.zs, batch.epochs)

    def without_heights(batch: Batch) -> None:
        batch.xs, batch.ys, _ = run(batch.xs, batch.ys, None, batch.epochs)

    return [with_heights if heights else without_heights]


def _by_region(leg: Operation, heights: bool, times: bool) -> Step:
    # The bounds are tested on one side of the shift, so that a point near a border comes back by
    # the transformation that it went by.
    first = leg.regions[0]
    areas = [region.bounds for region in leg.regions]
    regions = Regions(leg.target if first.backwards else leg.source, areas)
    stages = [Stage(_run(one, heights, times), [_describe(one)]) for one in leg.regions]
    usual = leg.elsewhere and follow([leg.elsewhere], heights=heights, times=times)
    ends = {"source": leg.source.label, "target": leg.target.label}

    def by_region(batch: Batch) -> None:
        xs, ys = first.run(batch.xs, batch.ys)[:2] if first.backwards else (batch.xs, batch.ys)
        shares, left = regions.share_out(xs, ys)
        if usual:
            batch.note(problems.OUTSIDE_REGIONS_USUAL.note(**ends), left)
            _run_part(usual, batch, left)
        else:
            batch.note(problems.OUTSIDE_REGIONS.note(**ends), left)
            for index in left:
                shares[regions.nearest(xs[index], ys[index])].append(index)
        for stage, share in zip(stages, shares):
            _run_part(stage, batch, sorted(share))

    return by_region


def _run_part(stage: Stage, batch: Batch, indices: list[int]) -> None:
    """Take some of the batch's points through a stage."""
    if not indices:
        return
    columns = [list(column or ()) for column in (batch.xs, batch.ys, batch.zs, batch.epochs)]
    xs, ys, zs, epochs = (column and [column[index] for index in indices] for column in columns)
    part = Batch(xs, ys, zs, epochs, dict.fromkeys(stage.notes, range(len(indices))))
    for step in stage.steps:
        step(part)
    for column, values in zip(columns, (part.xs, part.ys, part.zs)):
        for index, value in zip(indices, values):
            column[index] = value
    batch.xs, batch.ys, batch.zs, _ = columns
    for note, found in part.notes.items():
        batch.note(note, [indices[place] for place in found])

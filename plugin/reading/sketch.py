"""The points or shapes that the start of a table would give, for a map beside its preview."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY

from ..crs import WGS_84
from ..crs.definitions import from_code
from ..crs.layers import DatedCrs, for_layer
from ..crs.transformer import Transformer
from ..files import Batch, Table
from ..files.table import BATCH_ROWS
from ..host.tally import Tally, is_doubt
from ..notation.messages import Message
from ..register.lookup import Register
from .first_pass import FirstPass
from .placing import Placer
from .preview import Preview
from .problems import DEFAULT_CRS
from .reader import Reader, diagnose
from .rows import Rows
from .shapes import Geometry, Shape, ShapeColumns, likely_group, make_shapes
from .shapes import problems as shape_problems


class Wishes(NamedTuple):
    """What is to be made. None leaves a choice to the table, and an empty ``group_by`` is none."""

    geometry: Geometry | None = None
    group_by: str | None = None
    strict: bool = False
    target: QgsCoordinateReferenceSystem | None = None


class Sketch(NamedTuple):
    """``places`` and ``shapes`` are in WGS 84, and lack whatever has no place there."""

    geometry: Geometry
    group_by: str  # as chosen, or the likely one. Points do not use it.
    rows: int  # how many were looked at
    whole: bool  # whether they are the whole table
    features: int  # how many they would give
    # The index of each rejected string's row, and the cause. In JSON, rows may share a line.
    rejected: Sequence[tuple[int, Message]]
    warnings: Sequence[Message]
    places: Sequence[QgsPointXY]
    shapes: Sequence[QgsGeometry] = ()
    problem: Message | None = None  # why this geometry cannot be made


def sketch(
    register: Register, transformer: Transformer, preview: Preview, wishes: Wishes
) -> Sketch:
    """For a preview that has no problem. Rows are judged in the layer's CRS, as on import."""
    decision, names = preview.decision, preview.table.names
    start, whole = _start_of(preview.table)
    reader = Reader(
        register, decision.assumed, strict=wishes.strict, arrangement=decision.arrangement
    )
    owners, rows = _rows_of(decision.checked(start), preview, reader)
    target = None if wishes.target is None else for_layer(DatedCrs.of(wishes.target))
    tally, wgs_84 = Tally(), from_code(WGS_84)
    first_pass = FirstPass(reader, transformer, target, lambda: None)
    first_pass.add(rows.texts)
    placed = Placer(reader, transformer, tally, *first_pass.dated_crs).place(rows.sound_texts)
    failures = {**placed.failures, **rows.problems}
    good_texts = rows._replace(problems=failures).sound_texts
    on_map = Placer(reader, transformer, Tally(), wgs_84).place(good_texts)

    group_by = wishes.group_by
    if group_by is None:
        index = None if placed.sequences else likely_group(names, rows.given, decision.columns)
        group_by = "" if index is None else names[index]
    columns = ShapeColumns.find(names, group_by)
    found = Sketch(
        wishes.geometry or _likely_geometry(columns, rows.given),
        group_by,
        len(start.rows),
        whole,
        len(placed.rows),
        [(owners[i], diagnose(rows.texts[i], cause)) for i, cause in failures.items()],
        list(filter(needs_attention, tally.warnings)),
        list(map(QgsPointXY, on_map.xs, on_map.ys)),
    )
    if found.geometry is Geometry.POINTS:
        return found
    if decision.has_several_strings:
        return found._replace(problem=shape_problems.SEVERAL_COLUMNS.note())
    # The last shape may go on in rows that were not looked at.
    complete = slice(None if whole else -1)
    shapes = make_shapes(rows, placed, first_pass.dated_crs.crs, found.geometry, columns)
    drawn = make_shapes(rows, on_map, wgs_84, found.geometry, columns)
    return _with_shapes(found, shapes[complete], drawn[complete])


def needs_attention(note: Message) -> bool:
    """Whether a note doubts a point's place. A window shows the default CRS, so that is no news."""
    return is_doubt(note) and note.kind is not DEFAULT_CRS


def _start_of(table: Table) -> tuple[Batch, bool]:
    start = Batch([], [], {}, 0)
    for batch in table.batches():
        if len(start.rows) >= BATCH_ROWS and batch.rows:
            return start, False
        faults = {len(start.rows) + index: fault for index, fault in batch.problems.items()}
        lines, rows = [*start.lines, *batch.lines], [*start.rows, *batch.rows]
        start = Batch(lines, rows, {**start.problems, **faults}, batch.progress)
    return start, True


def _rows_of(batch: Batch, preview: Preview, reader: Reader) -> tuple[Sequence[int], Rows]:
    """An entry for each string, with the index of its row in the batch."""
    batch = preview.decision.checked(batch)
    owners, _, texts = preview.decision.texts_of(batch)
    faults = preview.decision.swapped(texts, reader)
    faults.update({i: batch.problems[o] for i, o in enumerate(owners) if o in batch.problems})
    width = len(preview.table.names)
    cells = [[*batch.rows[o], *[None] * (width - len(batch.rows[o]))] for o in owners]
    return owners, Rows([batch.lines[owner] for owner in owners], texts, cells, cells, faults)


def _likely_geometry(columns: ShapeColumns, cells: Sequence[list[Any]]) -> Geometry:
    """Only a corner table says what it is: the last corner of a line has no side."""
    if columns.corner is None or columns.side is None:
        return Geometry.POINTS
    sides = [row[columns.side] for row in cells]
    if not any(sides):
        return Geometry.POINTS
    return Geometry.POLYGONS if all(sides) else Geometry.LINES


def _with_shapes(found: Sketch, shapes: list[Shape], drawn: list[Shape]) -> Sketch:
    rejected = dict(found.rejected)
    for shape in shapes:
        if problem := shape.problem:
            for (_, row), line in zip(shape.rows(), shape.numbers):
                rejected[row] = shape.causes.get(line, problem)
    return found._replace(
        features=sum(shape.wkb is not None for shape in shapes),
        rejected=list(rejected.items()),
        warnings=[*(note for shape in shapes for note in shape.warnings), *found.warnings],
        shapes=[shape.geometry for shape in drawn if shape.wkb],
    )

"""The points or shapes that the start of a table would give, for a map beside its preview."""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import QgsGeometry, QgsPointXY

from ..crs import WGS_84
from ..crs.definitions import from_code
from ..crs.transformer import Transformer
from ..files import Batch, Table
from ..files.table import BATCH_ROWS
from ..host.tally import IN_ROW, Tally
from ..notation.messages import Kind, Message, translatable
from ..register.lookup import Register
from .placing import Placer
from .preview import Preview
from .reader import Reader
from .rows import Rows
from .shapes import Geometry, Shape, ShapeColumns, likely_group, make_shapes
from .shapes import problems as shape_problems

NO_GOOD_ROW = Kind("no-good-row", translatable("No row can be read. {problem}"))


class Wishes(NamedTuple):
    """What is to be made. None leaves a choice to the table, and an empty ``group_by`` is none."""

    geometry: Geometry | None = None
    group_by: str | None = None
    strict: bool = False


class Sketch(NamedTuple):
    """All is in WGS 84. ``rejected`` has the cause of each row by its line."""

    geometry: Geometry
    group_by: str  # as chosen, or the likely one. Points do not use it.
    rows: int  # how many were looked at
    whole: bool  # whether they are the whole table
    places: list[QgsPointXY]
    shapes: list[QgsGeometry]
    rejected: dict[int, Message]
    warnings: list[Message]
    problem: Message | None = None  # why the import would give nothing


def sketch(
    register: Register, transformer: Transformer, preview: Preview, wishes: Wishes
) -> Sketch:
    """For a preview that has no problem."""
    decision, names = preview.decision, preview.table.names
    start, whole = _start_of(preview.table)
    reader = Reader(
        register, decision.assumed, strict=wishes.strict, arrangement=decision.arrangement
    )
    owners, _, texts = decision.texts_of(start)
    faults = decision.swapped(texts, reader)
    faults.update({i: start.problems[o] for i, o in enumerate(owners) if o in start.problems})
    cells = [[*start.rows[o], *[None] * (len(names) - len(start.rows[o]))] for o in owners]
    rows = Rows([start.lines[owner] for owner in owners], texts, cells, cells, faults)
    wgs_84 = from_code(WGS_84)
    placed = Placer(reader, transformer, Tally(), wgs_84).place(rows.sound_texts)

    group_by = wishes.group_by
    if group_by is None:
        index = None if placed.sequences else likely_group(names, cells, decision.columns)
        group_by = "" if index is None else names[index]
    columns = ShapeColumns.find(names, group_by)
    geometry = wishes.geometry or _likely_geometry(columns, cells)
    places = list(map(QgsPointXY, placed.xs, placed.ys))
    rejected = {rows.numbers[i]: cause for i, cause in {**placed.failures, **faults}.items()}
    found = Sketch(geometry, group_by, len(start.rows), whole, places, [], rejected, [])
    if whole and rejected and not (places or _any_reads(reader, texts)):
        line = min(rejected)
        cause = IN_ROW.note(row=line, problem=rejected[line])
        return found._replace(problem=NO_GOOD_ROW.note(problem=cause))
    if geometry is Geometry.POINTS:
        return found
    if decision.has_several_strings:
        return found._replace(problem=shape_problems.SEVERAL_COLUMNS.note())
    shapes = make_shapes(rows, placed, wgs_84, geometry, columns)
    # The last shape may go on in rows that were not looked at.
    return _with_shapes(found, shapes if whole else shapes[:-1])


def _start_of(table: Table) -> tuple[Batch, bool]:
    start = Batch([], [], {}, 0)
    for batch in table.batches():
        if len(start.rows) >= BATCH_ROWS and batch.rows:
            return start, False
        faults = {len(start.rows) + index: fault for index, fault in batch.problems.items()}
        lines, rows = [*start.lines, *batch.lines], [*start.rows, *batch.rows]
        start = Batch(lines, rows, {**start.problems, **faults}, batch.progress)
    return start, True


def _any_reads(reader: Reader, texts: list[str]) -> bool:
    """A point may have a place in its own CRS, though it has none in WGS 84."""
    return not all(isinstance(alike.meaning, Message) for alike in reader.group(texts))


def _likely_geometry(columns: ShapeColumns, cells: list[list[str | None]]) -> Geometry:
    """Only a corner table says what it is: the last corner of a line has no side."""
    if columns.corner is None or columns.side is None:
        return Geometry.POINTS
    side = columns.side
    if not any(row[side] for row in cells):
        return Geometry.POINTS
    return Geometry.POLYGONS if all(row[side] for row in cells) else Geometry.LINES


def _with_shapes(found: Sketch, shapes: list[Shape]) -> Sketch:
    for shape in shapes:
        if problem := shape.problem:
            found.rejected.update({n: shape.causes.get(n, problem) for n in shape.numbers})
        else:
            found.shapes.append(shape.geometry)
            found.warnings.extend(shape.warnings)
    return found

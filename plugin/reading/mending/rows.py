"""Rejected rows, read again after each change just as their import read them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsPoint

from ...crs.layers import DatedCrs
from ...crs.model import Crs
from ...crs.transformer import Transformer
from ...files import Batch
from ...host.tally import Tally, is_doubt
from ...notation.messages import Message
from ...register.lookup import Register
from .. import problems
from ..columns.decision import Decision
from ..columns.problems import FITS_OTHER_ORDER
from ..placing import Detail, Placed, Placer
from ..reader import Reader, diagnose
from ..rows import Rows
from ..shapes import Geometry, Shape, ShapeColumns, rebuild_shape
from ..validation import Validator
from .corrections import Cells, Correction, guesses

_MOST_TRIED = 500

Place = tuple[float, float]  # in the layer's CRS


class State(Enum):
    FAULTY = "faulty"
    WAITING = "waiting"  # sound itself, in a shape that has a faulty row
    READY = "ready"
    LEFT_OUT = "left out"


class Method(NamedTuple):
    """How the import read its rows, and what it made of them."""

    register: Register
    transformer: Transformer
    decision: Decision
    default: Crs
    target: DatedCrs
    strict: bool = False
    geometry: Geometry = Geometry.POINTS
    shape_columns: ShapeColumns = ShapeColumns()


class _Draft(NamedTuple):
    """All that the user can change of a row."""

    cells: Cells
    vouched: bool = False  # whether to take it in spite of a doubt
    left_out: bool = False


@dataclass(eq=False)
class Row:
    number: int
    given: Cells
    columns: tuple[int, ...]  # those that hold its point
    cause: str  # as the import gave it
    shape: int | None = None  # the number of its shape's first row
    attributes: Sequence[object] = ()  # the values of ``given``, if they came from a layer

    draft: _Draft = field(init=False)
    state: State = field(init=False, default=State.FAULTY)
    problem: Message | None = field(init=False, default=None)  # None where only ``cause`` tells
    place: Place | None = field(init=False, default=None)
    notes: Sequence[Message] = field(init=False, default=())
    # Its text reads, but the file's reader refused the row, as for a quote that was not closed.
    suspect: bool = field(init=False, default=False)

    def __post_init__(self) -> None:
        self.draft = _Draft(self.given)

    @property
    def cells(self) -> Cells:
        return self.draft.cells

    @property
    def point_cells(self) -> Cells:
        return tuple(self.cells[column] for column in self.columns)

    def with_point(self, cells: Cells) -> Cells:
        changes = dict(zip(self.columns, cells))
        return tuple(changes.get(column, cell) for column, cell in enumerate(self.cells))


class Suggestion(NamedTuple):
    correction: Correction
    cells: Cells  # of the point's columns
    place: Place
    notes: Sequence[Message]


class Mended(NamedTuple):
    """A row's points, or the one shape of several rows. The first row gives the fields."""

    rows: Sequence[Row]
    geometries: Sequence[QgsGeometry]
    details: Sequence[Detail] = ()
    shape: Shape | None = None


class Mending:
    def __init__(self, method: Method, rows: Iterable[Row]) -> None:
        self.method, self.rows = method, list(rows)
        decision = method.decision
        self._assumed = decision.crs or method.default
        self._reader = Reader(
            method.register, self._assumed, strict=method.strict, arrangement=decision.arrangement
        )
        self._history: list[dict[Row, _Draft]] = []
        self._typing_in: tuple[Row, int] | None = None
        self._judge(self.rows)
        self._find_suspects()

    @property
    def makes_shapes(self) -> bool:
        return self.method.geometry is not Geometry.POINTS

    @property
    def can_undo(self) -> bool:
        return bool(self._history)

    def count(self, *states: State) -> int:
        return sum(row.state in states for row in self.rows)

    def edit(self, row: Row, column: int, text: str) -> None:
        """Edits of one cell in a row are undone together."""
        if text == row.cells[column]:
            return
        drafts = {row: _Draft((*row.cells[:column], text, *row.cells[column + 1 :]))}
        (self._apply if self._typing_in == (row, column) else self._change)(drafts)
        self._typing_in = (row, column)

    def leave_out(self, rows: Iterable[Row], *, left_out: bool = True) -> None:
        """For a row that is no point, such as a table's total. It stays in the list."""
        self._change({row: row.draft._replace(left_out=left_out) for row in rows})

    def add_corner(self, after: Row) -> Row:
        """An empty row in the same shape. Undoing it leaves it out."""
        columns = self.method.shape_columns
        kept = (columns.group, columns.part, columns.ring)
        blank = tuple(cell if column in kept else "" for column, cell in enumerate(after.cells))
        row = Row(after.number, blank, after.columns, "", after.shape)
        row.draft = _Draft(blank, left_out=True)
        self.rows.insert(self.rows.index(after) + 1, row)
        self.leave_out([row], left_out=False)
        return row

    def undo(self) -> list[Row]:
        """Gives the rows that were changed back."""
        drafts = self._history.pop() if self._history else {}
        self._apply(drafts)
        return list(drafts)

    def suggestions(self, row: Row) -> list[Suggestion]:
        return self._suggestions([row])[row]

    def count_like(self, row: Row, correction: Correction) -> int:
        """How many rows ``like`` gives. Of very many, all that have the cause are counted."""
        alike = len(self._alike(row))
        return alike if alike > _MOST_TRIED else len({row, *self.like(row, correction)})

    def like(self, row: Row, correction: Correction) -> dict[Row, Suggestion]:
        """The rows with this row's cause that the same correction mends beyond doubt."""
        found = {}
        for other, suggestions in self._suggestions(self._alike(row)).items():
            same = [each for each in suggestions if each.correction is correction]
            if len(same) == 1:
                found[other] = same[0]
        return found

    def take(self, suggestions: dict[Row, Suggestion]) -> None:
        self._change(
            {
                row: _Draft(row.with_point(cells), correction is Correction.AS_IT_STANDS)
                for row, (correction, cells, *_) in suggestions.items()
            }
        )

    def mended(self, tally: Tally) -> tuple[list[Mended], Placer]:
        """All that is ready, and the placer, which knows the datum of its heights."""
        placer, rows = self._placer(tally), [row for row in self.rows if row.state is State.READY]
        if self.makes_shapes:
            shapes = [(group, self._shape(group, placer)) for group in _by_shape(rows)]
            for _, shape in shapes:
                for warning in shape.warnings:
                    tally.note(warning, 0)
            return [Mended(group, [shape.geometry], (), shape) for group, shape in shapes], placer
        placed = placer.place(self._texts_of(rows))
        points, details = defaultdict(list), defaultdict(list)
        for index, x, y, z, detail in zip(*placed[:5]):
            points[index].append(QgsGeometry(QgsPoint(x, y, z)))  # A z of NaN makes it flat.
            details[index].append(detail)
        return [Mended([rows[index]], points[index], details[index]) for index in points], placer

    def remove(self, rows: Iterable[Row]) -> None:
        """Forget rows that have joined their layer, and what was left out of their shapes."""
        gone = set(rows)
        shapes = {row.shape for row in gone} - {None}
        gone.update(row for row in self.rows if row.shape in shapes)
        self.rows = [row for row in self.rows if row not in gone]
        steps = ({r: d for r, d in step.items() if r not in gone} for step in self._history)
        self._history = list(filter(None, steps))

    def _alike(self, row: Row) -> list[Row]:
        cause = _cause(row)
        return [each for each in self.rows if each.state is State.FAULTY and _cause(each) == cause]

    def _change(self, drafts: dict[Row, _Draft]) -> None:
        self._history.append({row: row.draft for row in drafts})
        self._apply(drafts)

    def _apply(self, drafts: dict[Row, _Draft]) -> None:
        self._typing_in = None
        for row, draft in drafts.items():
            row.draft = draft
        shapes = {row.shape for row in drafts} - {None}
        self._judge([row for row in self.rows if row in drafts or row.shape in shapes])

    def _find_suspects(self) -> None:
        """A sound row of a shape has the cause of a faulty one, or else it has its own."""
        suspects = []
        for group in _by_shape(self.rows):
            causes = [row.cause for row in group if row.state is State.FAULTY]
            for row in group:
                row.suspect = row.state is not State.FAULTY and not any(
                    row.cause in cause for cause in causes
                )
            suspects += group if any(row.suspect for row in group) else []
        self._judge(suspects)

    def _judge(self, rows: Sequence[Row]) -> None:
        """``rows`` has all the rows of each shape that it touches."""
        texts = self._texts_of(rows)
        placed = self._placer(Tally()).place(texts)
        firsts, swapped = (
            self._first_points(placed),
            self.method.decision.swapped(texts, self._reader),
        )
        for index, row in enumerate(rows):
            problem = None if row.draft.vouched else swapped.get(index)
            problem = problem or placed.failures.get(index)
            row.problem = problem and diagnose(texts[index], problem)
            row.place, row.notes = (None, ()) if problem else firsts[index]
            faulty = problem or (row.suspect and row.draft == _Draft(row.given))
            sound = State.FAULTY if faulty else State.READY
            row.state = State.LEFT_OUT if row.draft.left_out else sound
        if self.makes_shapes:
            for group in _by_shape(row for row in rows if row.state is not State.LEFT_OUT):
                self._judge_shape(group)

    def _judge_shape(self, rows: Sequence[Row]) -> None:
        if all(row.state is State.READY for row in rows):
            shape = self._shape(rows, self._placer(Tally()))
            rows[0].notes = [*rows[0].notes, *shape.warnings]
            for row in rows:
                if row.number in shape.causes:
                    row.state, row.problem = State.FAULTY, shape.causes[row.number]
        if any(row.state is State.FAULTY for row in rows):
            for row in rows:
                row.state = State.WAITING if row.state is State.READY else row.state

    def _shape(self, rows: Sequence[Row], placer: Placer) -> Shape:
        method, texts, cells = self.method, self._texts_of(rows), [list(r.cells) for r in rows]
        corners = Rows([row.number for row in rows], texts, cells, cells, {})
        return rebuild_shape(
            corners, placer.place(texts), method.target.crs, method.geometry, method.shape_columns
        )

    def _suggestions(self, rows: Sequence[Row]) -> dict[Row, list[Suggestion]]:
        tried = [(row, *guess) for row in rows for guess in self._guesses(row)]
        texts = self._texts([cells for _, _, cells in tried])
        firsts = self._first_points(self._placer(Tally()).place(texts))
        swapped = self.method.decision.swapped(texts, self._reader)
        found: dict[Row, list[Suggestion]] = {row: [] for row in rows}
        for index, (row, correction, cells) in enumerate(tried):
            sound = index not in swapped or correction is Correction.AS_IT_STANDS
            if sound and index in firsts:
                place, notes = firsts[index]
                if all(place != other.place for other in found[row]):
                    found[row].append(Suggestion(correction, cells, place, notes))
        return found

    def _guesses(self, row: Row) -> Iterator[tuple[Correction, Cells]]:
        if row.state is not State.FAULTY:
            return
        cells, problem, roles = row.point_cells, row.problem, self.method.decision.roles
        if problem is not None:
            others = guesses(cells, list(roles.values()), problem)
            yield from (guess for guess in others if guess[1] != cells)
            if problem.kind.template == problems.STRICT.template and not roles:
                yield from ((Correction.STANDARD, (text,)) for text in self._standard(cells[0]))
        if problem is None or problem.kind is FITS_OTHER_ORDER:
            yield Correction.AS_IT_STANDS, cells

    def _standard(self, text: str) -> Iterator[str]:
        register, transformer, decision, *_ = self.method
        validator = Validator(register, transformer, self._assumed, decision.arrangement)
        for judged in validator.judge([text]):
            yield from filter(None, judged.suggestions)

    def _first_points(self, placed: Placed) -> dict[int, tuple[Place, Sequence[Message]]]:
        """Where each text's first point is, and what doubts there are of that."""
        # An assumed CRS is news only in a layer of another datum, whose strings named theirs.
        is_usual = self._assumed.ground.base == self.method.target.crs.ground.base
        known = problems.DEFAULT_CRS if is_usual else None
        found: dict[int, tuple[Place, Sequence[Message]]] = {}
        for index, x, y, detail in zip(placed.rows, placed.xs, placed.ys, placed.details):
            if index not in found:
                notes = [note for note in detail.notes if is_doubt(note) and note.kind is not known]
                found[index] = ((x, y), notes)
        return found

    def _placer(self, tally: Tally) -> Placer:
        method = self.method
        return Placer(self._reader, method.transformer, tally, *method.target, details=True)

    def _texts_of(self, rows: Sequence[Row]) -> list[str]:
        return self._texts([row.point_cells for row in rows])

    def _texts(self, points: Sequence[Cells]) -> list[str]:
        if not points:
            return []
        decision = self.method.decision._replace(columns=tuple(range(len(points[0]))))
        return decision.texts_of(Batch(range(len(points)), list(map(list, points)), {}, 0)).texts


def _cause(row: Row) -> str:
    return row.problem.code if row.problem else row.cause


def _by_shape(rows: Iterable[Row]) -> list[list[Row]]:
    """The rows of each shape. A row of points stands alone."""
    groups = defaultdict(list)
    for row in rows:
        groups[row if row.shape is None else row.shape].append(row)
    return list(groups.values())

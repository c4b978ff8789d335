"""Choosing the columns of a file's table that hold its points."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice

from ...crs.model import Crs
from ...files import Table, TableOptions, cell_patterns, open_table
from ...files import problems as file_problems
from ...files.header_line import is_corner_header
from ...files.samples import cell_at
from ...files.table import Cancelled, find_columns, stop_if
from ...notation.evidence import Content
from ...notation.messages import Iso6709Error, Message
from . import problems
from .arranging import Setting, arrange_coordinates, arrange_strings, arrange_tuples
from .candidates import Candidate, Proof, ranked, string_candidate
from .contents import Column, PointTest, columns_in
from .coordinates import chosen_candidate
from .decision import Decision
from .order import to_order
from .separate import separate_candidates
from .units import grid_units, height_units, other_unit

_MOST_BATCHES = 10


def open_and_decide(
    path: str, options: TableOptions, default: Crs, cancelled: Cancelled = lambda: False
) -> tuple[Table, Decision]:
    """Raises ``Iso6709Error`` if the file has no table. Any other refusal is in the decision."""
    table = open_table(path, options, PointTest(), cancelled)
    try:
        decision = _decide(table, options, default, cancelled)
    except Iso6709Error as error:
        return table, Decision(problem=error.message)
    table.use(decision.columns, joined=bool(decision.roles))
    return table, decision._replace(arrangement=decision.arrangement._replace(tuples=table.tuples))


def _decide(table: Table, options: TableOptions, default: Crs, cancelled: Cancelled) -> Decision:
    columns = columns_in(table)
    setting = Setting(default, to_order(options.order), table.titles, columns, table.stated_crs)
    setting = setting._replace(semicolons=table.delimiter == ";")
    together, apart = options.coordinate_columns.strip(), options.columns.strip()
    if together and apart:
        raise problems.BOTH_KINDS_OF_COLUMNS.error()
    if together or apart:
        chosen = [columns[i] for i in find_columns(together or apart, table.names, table.headings)]
        if together and (len(chosen) > 1 or chosen[0].values):
            return arrange_coordinates(chosen_candidate(chosen), setting)
        if len(chosen) > 1 and all(column.values for column in chosen):
            raise problems.NOT_WHOLE_STRINGS.error(names=", ".join(c.name for c in chosen))
        return arrange_strings(chosen, setting)
    if table.tuples and table.point_columns:
        return arrange_tuples([columns[index] for index in table.point_columns], setting)
    if table.point_columns:
        return arrange_strings([columns[index] for index in table.point_columns], setting)
    if is_corner_header(table.names) and "iso_side" in table.names[:-1]:
        # The corner's string follows its side, unless a later export added another.
        later = columns[table.names.index("iso_side") + 1 :]
        strings = next((column for column in later[::-1] if column.name == "iso6709"), later[0])
        if strings.evidence(Content.ISO):
            return arrange_strings([strings], setting)
    return _find(_with_late_strings(columns, table, cancelled), setting)


def _with_late_strings(columns: list[Column], table: Table, cancelled: Cancelled) -> list[Column]:
    """A column that is named for strings, but empty at first, is judged by its later cells."""
    late = [c for c in columns if c.is_empty and cell_patterns.names_points(c.name)]
    if not late or any(column.evidence(Content.ISO) for column in columns):
        return columns
    columns, notes = list(columns), list(table.notes)
    for batch in islice(table.batches(), _MOST_BATCHES):
        stop_if(cancelled)
        for column in late:
            cells = [cell_at(row, column.index) for row in batch.rows]
            later = Column(column.index, column.name, column.headings, cells)
            if columns[column.index] is column and later.evidence(Content.ISO):
                columns[column.index] = later
    table.notes = notes  # Only a reading that knows the columns can tell what is skipped.
    return columns


def _find(columns: Sequence[Column], setting: Setting) -> Decision:
    strings = [string_candidate(column, alone=len(columns) == 1) for column in columns]
    candidates = ranked([*filter(None, strings), *separate_candidates(columns, setting.default)])
    if not candidates or candidates[0].proof <= Proof.FAULTY_STRINGS:
        _refuse_if_mangled(columns)
    if not candidates:
        raise file_problems.NO_STRINGS.error()
    best, *others = candidates
    if best.strings:
        if best.proof is Proof.TOO_WEAK:
            raise problems.WEAK_STRINGS.error(name=best.names)
        decision = arrange_strings([best.strings], setting)
    else:
        rivals = [other for other in others if _is_rival(best, other)]
        if best.proof is Proof.TOO_WEAK or rivals:
            names = dict.fromkeys(c.name for found in (best, *rivals) for c in found.columns)
            raise problems.WEAK_COORDINATES.error(names=", ".join(names))
        decision = _in_stated_units(best, setting)
    return decision._replace(notes=(*_choice_notes(best, others, len(columns)), *decision.notes))


def _in_stated_units(candidate: Candidate, setting: Setting) -> Decision:
    """Arrange separate columns, without reading any in another unit than the table gives it."""
    decision = arrange_coordinates(candidate, setting)
    crs, grid = decision.assumed, decision.arrangement.grid
    if decision.problem or crs is None:
        return decision
    problem = other_unit(candidate, crs, grid=grid)
    across = grid_units(setting.columns, crs) if grid else None
    if across and (unit := across.usual_other):
        problem = problems.UNIT_IN_COLUMN.note(name=across.column.name, unit=unit)
    upward = height_units(setting.columns, crs) if candidate.height else None
    if candidate.height and upward and (unit := upward.usual_other):
        heights, name = candidate.height.name, upward.column.name
        note = problems.HEIGHTS_IN_OTHER_UNIT.note(name=name, unit=unit, heights=heights)
        decision = arrange_coordinates(candidate._replace(height=None), setting)
        decision, upward = decision._replace(notes=(*decision.notes, note)), None
    return decision._replace(problem=problem, units=tuple(filter(None, (across, upward))))


def _is_rival(best: Candidate, other: Candidate) -> bool:
    """Whether nothing but their places tells two unnamed pairs apart."""
    if best.proof is not Proof.BARE_COLUMNS or other[:2] != best[:2]:
        return False
    return best.height not in other.columns


def _refuse_if_mangled(columns: Sequence[Column]) -> None:
    """Say so if a spreadsheet has made numbers or errors of all the strings."""
    if any(map(cell_patterns.looks_like_string, (cell for c in columns for cell in c.cells))):
        return
    for column in columns:
        cells = [cell.strip() for cell in column.cells if cell.strip()]
        named = any(map(cell_patterns.names_points, column.headings[-1:]))
        spoiled = cells if named and all(map(cell_patterns.is_number, cells)) else []
        for cell in (*filter(cell_patterns.is_sheet_error, cells), *spoiled):
            raise file_problems.MANGLED.error(text=cell)


def _choice_notes(best: Candidate, others: list[Candidate], width: int) -> list[Message]:
    """Which columns were taken, and which others the user may have meant."""
    others = [o for o in others if o.proof >= Proof.BARE_PAIRS and 4 * o.rows > best.rows]
    notes = []
    if best.strings:
        weak = (Proof.SHORT_STRINGS, Proof.COARSE_STRINGS, Proof.PADDED_STRINGS)
        if best.proof in weak and width > 1:
            notes.append(problems.GUESSED_STRINGS.note(name=best.names))
        elif width > 1:
            notes.append(problems.STRINGS_IN.note(name=best.names))
    elif best.proof is Proof.BARE_COLUMNS and width > 2:
        notes.append(problems.GUESSED_COLUMNS.note(names=best.names))
    else:
        notes.append(problems.COORDINATES_IN.note(names=best.names))
    if strings := ", ".join(other.names for other in others if other.strings):
        notes.append(problems.OTHER_COLUMNS.note(name=best.names, names=strings))
    pairs = [o for o in others if o.coordinates and not {*o.columns} & {*best.columns}]
    # An export keeps its old coordinates beside its strings, and that needs no warning.
    if best.strings and best.strings.evidence(Content.ISO):
        pairs = [pair for pair in pairs if pair.columns[0].share > best.strings.share]
    if pairs:
        notes.append(problems.OTHER_COORDINATES.note(names="; ".join(p.names for p in pairs)))
    return notes

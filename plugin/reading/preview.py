"""What importing a file would give, and the options that stand for a user's corrections."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem

from ..crs import WGS_84
from ..crs.definitions import from_code
from ..crs.transformer import Transformer
from ..files import Batch, Table, TableOptions
from ..host.tally import Tally
from ..notation.arrangement import ColumnRole, Order
from ..notation.messages import Message
from ..register.lookup import Register, to_dated_crs
from .columns import problems
from .columns.decision import Decision
from .columns.tables import open_and_decide
from .placing import Placer
from .reader import Reader, diagnose

PREVIEW_ROWS = 100
_NORTH = [role for role in ColumnRole if role.name.startswith("NORTH")]
_EAST = [role for role in ColumnRole if role.name.startswith("EAST")]
_OPPOSITE = dict(zip(_NORTH + _EAST, _EAST + _NORTH))

# What a column gives to the point. None stands for whole strings.
Roles = Mapping[int, "ColumnRole | None"]


class PreviewRow(NamedTuple):
    """``problem`` rejects the row. Otherwise ``places`` has each of its points in WGS 84.

    Both are empty if the table as a whole is refused.
    """

    line: int
    cells: list[str]
    problem: Message | None
    places: list[tuple[float, float]]
    notes: list[Message]


class Preview(NamedTuple):
    table: Table
    rows: list[PreviewRow]
    decision: Decision
    options: TableOptions

    @property
    def problem(self) -> Message | None:
        """Why the table as a whole cannot be imported yet."""
        return self.decision.problem

    @property
    def notes(self) -> list[Message]:
        """What was decided and why, and then what there is to say of the file."""
        return [*self.decision.notes, *self.table.notes]

    @property
    def roles(self) -> Roles:
        """The columns in use, by index."""
        return self.decision.roles or dict.fromkeys(self.decision.columns)

    @property
    def needs_order(self) -> bool:
        """Whether ``problem`` is only that the user must say which coordinate is north."""
        asking = (problems.UNCLEAR_ORDER, problems.OUTSIDE_EITHER_WAY)
        return self.problem is not None and self.problem.kind in asking

    @property
    def can_swap(self) -> bool:
        """Whether the order is open to choice, as it is not where the texts give their own."""
        return self.decision.bare

    def swapped(self) -> TableOptions:
        """The options that exchange north and east."""
        if not self.decision.roles:
            east_first = self.decision.arrangement.order is Order.EAST_FIRST
            return self.ordered(Order.NORTH_FIRST if east_first else Order.EAST_FIRST)
        roles = {index: _OPPOSITE.get(role, role) for index, role in self.decision.roles.items()}
        return self.with_roles(roles)

    def ordered(self, order: Order) -> TableOptions:
        """The options that say which of the two coordinates comes first."""
        return self.options._replace(order=order.value)

    def with_roles(self, roles: Roles) -> TableOptions:
        """The options that give columns these roles. With none, they are detected again.

        Raises ``Iso6709Error`` if the roles do not make a point yet.
        """
        parts = {role: index for index, role in roles.items() if role}
        if not parts:
            order = self.options.order if roles and not self.decision.roles else ""
            listed = self._listed(sorted(roles))
            return self.options._replace(columns=listed, coordinate_columns="", order=order)
        north, east = ([role in parts for role in side] for side in (_NORTH[:3], _EAST[:3]))
        complete = north == east and north[0] and north == sorted(north, reverse=True)
        if len(parts) < len(roles) or not complete:
            raise problems.INCOMPLETE_ROLES.error()
        listed = self._listed([parts[role] for role in ColumnRole if role in parts])
        order = Order.NORTH_FIRST.value
        return self.options._replace(columns="", coordinate_columns=listed, order=order)

    def _listed(self, columns: list[int]) -> str:
        """By name, with semicolons between them if commas could be taken for part of one."""
        has_commas = any("," in name for name in self.table.names)
        return (";" if has_commas else ",").join(self.table.names[index] for index in columns)


def preview(
    register: Register,
    transformer: Transformer,
    path: str,
    options: TableOptions,
    default_crs: QgsCoordinateReferenceSystem | str,
    strict: bool,
    cancelled: Callable[[], bool],
) -> Preview:
    """Raises ``Iso6709Error`` only if there is no table to show."""
    default = to_dated_crs(default_crs, register).crs
    table, decision = open_and_decide(path, options, default, cancelled)
    batch = _first_rows(table)
    rows = [
        PreviewRow(line, [cell or "" for cell in cells], None, [], [])
        for line, cells in zip(batch.lines, batch.rows)
    ]
    if decision.problem is None:
        arrangement = decision.arrangement
        reader = Reader(register, decision.crs or default, strict=strict, arrangement=arrangement)
        rows = _with_places(rows, batch, decision, reader, transformer)
    return Preview(table, rows, decision, options)


def _first_rows(table: Table) -> Batch:
    batch = next((batch for batch in table.batches() if batch.rows), Batch([], [], {}, 1))
    faults = {index: fault for index, fault in batch.problems.items() if index < PREVIEW_ROWS}
    return batch._replace(rows=batch.rows[:PREVIEW_ROWS], problems=faults)


def _with_places(
    rows: list[PreviewRow],
    batch: Batch,
    decision: Decision,
    reader: Reader,
    transformer: Transformer,
) -> list[PreviewRow]:
    batch = decision.checked(batch)
    owners, _, texts = decision.texts_of(batch)
    placed = Placer(reader, transformer, Tally(), from_code(WGS_84), details=True).place(texts)
    failures = {**placed.failures, **decision.swapped(texts, reader)}
    faults = dict(batch.problems)
    for index, failure in failures.items():
        faults.setdefault(owners[index], diagnose(texts[index], failure))
    for index, x, y, detail in zip(placed.rows, placed.xs, placed.ys, placed.details):
        if index not in failures:
            rows[owners[index]].places.append((x, y))
            rows[owners[index]].notes.extend(detail.notes)
    return [row._replace(problem=faults.get(index)) for index, row in enumerate(rows)]

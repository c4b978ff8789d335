"""Given the columns that hold the points: their order and their CRS."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...crs.model import Crs
from ...files.headings import Certainty, Direction, heading_of, words_of
from ...notation.arrangement import Arrangement, ColumnRole, Order
from ...notation.evidence import Content, weigh
from ...notation.messages import Message
from . import named_crs, problems, row_crs
from .candidates import Candidate, Coordinate
from .contents import AXES, MOST_FOR_ORDER, Column, spread
from .decision import Decision
from .order import Clues, area_box, find_order, sample_pairs
from .separate import is_grid

_ROLES = {
    ColumnRole.NORTH: (ColumnRole.NORTH, ColumnRole.NORTH_MINUTES, ColumnRole.NORTH_SECONDS),
    ColumnRole.EAST: (ColumnRole.EAST, ColumnRole.EAST_MINUTES, ColumnRole.EAST_SECONDS),
}
_HEMISPHERES = {
    ColumnRole.NORTH: ColumnRole.NORTH_HEMISPHERE,
    ColumnRole.EAST: ColumnRole.EAST_HEMISPHERE,
}
_NEGATIVE = {
    ColumnRole.NORTH: ("S", problems.SOUTH_BY_HEADER),
    ColumnRole.EAST: ("W", problems.WEST_BY_HEADER),
}
_X_AND_Y = {Direction.X, Direction.Y}
_DECIMAL_COMMA = re.compile(r"\d,(?!\d{3}\b)\d|\b0,\d")
# The / of "E/W" sets nothing apart.
_BETWEEN_HALVES = re.compile(r"[,;]|/(?! ?(?i:[nsew]|south|west)\b)|(?<=\)) (?=\w)")


class Setting(NamedTuple):
    """What is known beside the columns themselves."""

    default: Crs
    order: Order = Order.AUTO
    titles: Sequence[str] = ()
    columns: Sequence[Column] = ()  # all the table's, of which one may give each row's CRS
    stated: str = ""  # the file's words for its CRS, which count as a header's would
    semicolons: bool = False  # whether they are the delimiter, as where commas mark decimals


def arrange_strings(columns: Sequence[Column], setting: Setting) -> Decision:
    """For columns in which each cell is a whole point. Only their bare pairs need an order."""
    found = [
        evidence
        for column in columns
        for evidence in column.evidence(Content.ISO, Content.EVERYDAY)
    ]
    if not all(evidence.ordered for evidence in found):
        # More rows are needed to see where the points fall.
        more = (cell for column in columns for cell in spread(column.cells, MOST_FOR_ORDER))
        found = [evidence for evidence in map(weigh, more) if evidence.is_point] or found
    bare = [evidence for evidence in found if not evidence.ordered and len(evidence.numbers) > 1]
    # Labels may give the order of grid numbers, but never their CRS.
    unplaced = [e for e in found if e.grid or not e.ordered]
    grid = 2 * sum(evidence.grid for evidence in unplaced) > len(unplaced)
    bare = [evidence for evidence in bare if evidence.grid == grid]
    directions = {column.heading.directions for column in columns}
    headed = next(iter(directions)) if len(directions) == 1 else ()
    by_header = _order_of(*map(AXES.get, headed)) if len(headed) == 2 else Order.AUTO
    order = by_header if setting.order is Order.AUTO else setting.order
    decision = Decision(tuple(c.index for c in columns), Arrangement(order, grid=grid))
    decision = _with_crs(decision, columns, setting)
    # Strings that name their own CRS are in no conflict with the table's words.
    cells = [cell for column in columns for cell in column.cells if cell.strip()]
    if 2 * sum("CRS" in cell or "<" in cell for cell in cells) > len(cells):
        decision = decision._replace(notes=tuple(n for n in decision.notes if not n.kind.warns))
    if decision.problem is None and bare:
        clues = Clues(
            (problems.FIRST_NUMBER.note(), problems.SECOND_NUMBER.note()),
            Order.AUTO,
            setting.order,
            by_header,
            [(e.numbers[0], e.numbers[1]) for e in bare if any(e.numbers[:2])],
            grid,
            set(headed) == _X_AND_Y or any(evidence.xy for evidence in bare),
        )
        order, reason = find_order(clues, decision.crs or setting.default)
        if not grid and all(min(pair) >= 0 for pair in clues.pairs):
            decision = _with_header_hemispheres(decision, columns)
        if len(bare) == 1 and reason.kind is problems.ORDER_ASSUMED:
            return decision._replace(bare=True)  # The reader warns of one pair, or offers the swap.
        decision = _with_order(decision, order, reason)
    if decision.problem and 2 * len(unplaced) <= len(found):
        # A few such rows among good strings are rejected one by one.
        return decision._replace(arrangement=Arrangement(order), problem=None, needs_crs=False)
    return decision


def _with_header_hemispheres(decision: Decision, columns: Sequence[Column]) -> Decision:
    """Follow a header such as "Lat (N), Long (W)", unless the other columns' headers differ."""
    halves = [_negative_halves(column) for column in columns]
    if len({frozenset(found) for found in halves}) > 1:
        names = [column.name for column, found in zip(columns, halves) if found]
        notes = [problems.HEMISPHERE_UNUSED.note(name=name) for name in names]
        return decision._replace(notes=(*decision.notes, *notes))
    notes = [_NEGATIVE[axis][1].note(name=half) for axis, half in halves[0].items()]
    negative = ColumnRole.NORTH in halves[0], ColumnRole.EAST in halves[0]
    arrangement = decision.arrangement._replace(negative=negative)
    return decision._replace(arrangement=arrangement, notes=(*decision.notes, *notes))


def _negative_halves(column: Column) -> dict[ColumnRole, str]:
    """The parts of a name for both coordinates that count south or west."""
    halves = _BETWEEN_HALVES.split(column.name) if len(column.heading.directions) == 2 else []
    headings = {half.strip(): heading_of(half) for half in halves}
    return {AXES[h.direction]: half for half, h in headings.items() if h.negative}


def arrange_tuples(columns: Sequence[Column], setting: Setting) -> Decision:
    """For XML tuples, whose CRS gives their order."""
    decision = Decision(tuple(column.index for column in columns), Arrangement(setting.order))
    return _with_crs(decision, columns, setting)


def arrange_coordinates(candidate: Candidate, setting: Setting) -> Decision:
    """For columns that together make one point."""
    pair = first, second = candidate.coordinates
    mains = [first.main, second.main]
    named = named_crs.header_crs(_mentions_over(mains, setting), setting.default, grid=True)
    grid = is_grid(pair, named or setting.default)
    decision = _with_crs(Decision(arrangement=Arrangement(grid=grid)), mains, setting)
    directions = [main.heading.direction for main in mains]
    axes = [AXES.get(direction) for direction in directions]
    clues = Clues(
        (first.main.name, second.main.name),
        _order_of(first.axis, second.axis),
        setting.order,
        _order_of(*(axes if all(axes) else [main.named_axis for main in mains])),
        sample_pairs(*mains),
        grid,
        set(directions) == _X_AND_Y,
    )
    order, reason = find_order(clues, decision.crs or setting.default)
    if decision.problem is None or order is not Order.AUTO:
        decision = _with_order(decision, order, reason)
    decision = decision._replace(bare=clues.by_letters is Order.AUTO)
    if candidate.height and _has_decimal_commas(candidate.height, mains, setting):
        decision = decision._replace(arrangement=decision.arrangement._replace(decimal_comma=True))
    north, east = pair[::-1] if order is Order.EAST_FIRST else pair
    if grid and decision.assumed and _are_packed_angles(north.main, east.main, decision.assumed):
        names = f"{first.main.name}, {second.main.name}"
        decision = decision._replace(
            problem=decision.problem or problems.TOO_LARGE_FOR_DEGREES.note(names=names)
        )
    return _with_roles(decision, north, east, candidate.height, setting.columns)


def _has_decimal_commas(height: Column, mains: Sequence[Column], setting: Setting) -> bool:
    """Whether 5,210 has decimals, where its own row's coordinates have none to show it."""
    if any("." in cell for column in (height, *mains) for cell in column.cells):
        return False
    shown = any(map(_DECIMAL_COMMA.search, height.cells))
    return shown or (setting.semicolons and not any("," in c for m in mains for c in m.cells))


def _are_packed_angles(north: Column, east: Column, crs: Crs) -> bool:
    """Whether a latitude and a longitude are like 210142 and 1055115, and no places on the grid."""
    box, pairs = area_box(crs, grid=True), sample_pairs(north, east)
    if box is None or any(c.heading.certainty is not Certainty.ANGLE for c in (north, east)):
        return False
    return bool(pairs) and all(
        not box.holds(x, y) and _is_packed(y, 90) and _is_packed(x, 180) for y, x in pairs
    )


def _is_packed(number: float, most_degrees: int) -> bool:
    degrees, rest = divmod(abs(number), 10_000)
    return degrees <= most_degrees and max(divmod(rest, 100)) < 60


def _order_of(first: ColumnRole | None, second: ColumnRole | None) -> Order:
    """The order that two axes show. One of them may be unknown."""
    north_first = first is ColumnRole.NORTH or second is ColumnRole.EAST
    east_first = first is ColumnRole.EAST or second is ColumnRole.NORTH
    if north_first == east_first:
        return Order.AUTO
    return Order.NORTH_FIRST if north_first else Order.EAST_FIRST


def _with_order(decision: Decision, order: Order, reason: Message) -> Decision:
    if order is Order.AUTO:
        return decision._replace(problem=reason)
    arrangement = decision.arrangement._replace(order=order)
    return decision._replace(arrangement=arrangement, notes=(*decision.notes, reason), bare=True)


def _mentions_over(columns: Sequence[Column], setting: Setting) -> list[named_crs.Mention]:
    headings = [" ".join(column.headings) for column in columns]
    return named_crs.mentions(headings) or named_crs.mentions([setting.stated])


def _with_crs(decision: Decision, columns: Sequence[Column], setting: Setting) -> Decision:
    """A header's CRS is used. A title's is only offered, and a conflict with it is told."""
    grid = decision.arrangement.grid
    in_header = _mentions_over(columns, setting)
    named = named_crs.header_crs(in_header, setting.default, grid=grid)
    datums = {named_crs.datum_words(" ".join(column.headings)) for column in columns}
    if decision.columns and len(datums) > 1:
        named = None  # One default must serve all the columns of strings.
    found = [*in_header, *named_crs.mentions(setting.titles)]
    in_cells = row_crs.mentions_in_cells(setting.columns)
    offer = named_crs.offers([*found, *in_cells]) if grid else None
    crs = named or setting.default
    decision = decision._replace(crs=named, assumed=crs, offered=offer.systems if offer else ())
    if grid and not (crs.horizontal and crs.horizontal.projected):
        names = ", ".join(column.name for column in columns)
        problem = problems.NEEDS_GRID.note(names=names)
        if all(column.heading.certainty is Certainty.ANGLE for column in columns):
            problem = problems.TOO_LARGE_FOR_DEGREES.note(names=names)
        if offer:
            problem = problems.NEEDS_OFFERED_GRID.note(
                names=names, text=offer.text, crs=offer.labels
            )
        return decision._replace(problem=problem, needs_crs=True)
    notes: list[Message | None] = []
    if named:
        used = named.ground if grid else named.ground.base
        reason = problems.CRS_AS_STATED if setting.stated else problems.CRS_BY_HEADER
        notes.append(reason.note(crs=used.label))
    elif setting.stated and not in_header:
        notes.append(problems.STATED_CRS_UNKNOWN.note(text=setting.stated, crs=crs.label))
    else:
        # A header that agrees with the default settles the datum, whatever a title says.
        settled = not grid and any(mention.certain for mention in in_header)
        in_title = None if settled else named_crs.conflict(found, crs, grid=grid)
        notes.append(named_crs.conflict(in_header, crs, grid=grid) or in_title)
    notes += [named_crs.conflict([mention], crs, grid=grid) for mention in in_cells]
    zone = row_crs.zone_column(setting.columns, crs) if grid else None
    return decision._replace(notes=tuple(filter(None, notes)), zone=zone)


def _counts_back(
    coordinate: Coordinate, pair: Sequence[Coordinate], columns: Sequence[Column]
) -> bool:
    """Whether its header makes it south or west. Those of lat_s and lon_s, or of a box, do not."""
    main = coordinate.main
    if not main.heading.negative or main.axis or main.has_signs:
        return False
    endings = {tuple(words_of(one.main.name)[-1:]) for one in pair}
    others = [column for column in columns if column not in coordinate.columns]
    opposite = {"north", "east"}
    is_edge = any(
        c.heading.direction is main.heading.direction and opposite.intersection(words_of(c.name))
        for c in others
    )
    return endings != {("s",)} and not is_edge


def _with_roles(
    decision: Decision,
    north: Coordinate,
    east: Coordinate,
    height: Column | None,
    columns: Sequence[Column],
) -> Decision:
    roles: dict[int, ColumnRole] = {}
    letters: dict[ColumnRole, str] = {}
    notes = list(decision.notes)
    for axis, coordinate in ((ColumnRole.NORTH, north), (ColumnRole.EAST, east)):
        roles.update(zip((column.index for column in coordinate.numbers), _ROLES[axis]))
        main = coordinate.main
        if coordinate.hemisphere:
            roles[coordinate.hemisphere.index] = _HEMISPHERES[axis]
        elif not decision.arrangement.grid and _counts_back(coordinate, (north, east), columns):
            letters[_HEMISPHERES[axis]], kind = _NEGATIVE[axis]
            notes.append(kind.note(name=main.name))
    if height:
        roles[height.index] = ColumnRole.HEIGHT
        notes.append(problems.HEIGHT_IN.note(name=height.name))
    blank = any(one.hemisphere and one.hemisphere.is_empty for one in (north, east))
    return decision._replace(
        columns=tuple(roles),
        arrangement=decision.arrangement._replace(
            order=Order.NORTH_FIRST, roles=(*roles.values(), *letters), blank_hemispheres=blank
        ),
        letters=tuple(letters.values()),
        notes=tuple(notes),
    )

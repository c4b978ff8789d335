"""What a register's transformation entries mean, once their two CRSs are known."""

from __future__ import annotations

from ..crs.model import Crs, Horizontal, Site
from ..crs.pipelines import join, steps_of
from ..crs.ties import Helmert, Tie, VerticalOffset, similarity_pipeline
from ..notation.model import Role
from . import entries, problems
from .entries import Entry

# The slot of an axis that points this way, and the sign that turns it east or north.
_DIRECTIONS = {"east": (0, 1), "west": (0, -1), "north": (1, 1), "south": (1, -1)}


def title(entry: Entry) -> str:
    return f"{entry.name} ({entry.id})"


def between_datums(entry: Entry, source: Crs, target: Crs) -> Tie:
    definition = entry.definition
    validity = (definition.get("accuracy"), entry.bounds, definition.get("reversible", True))
    if entry.method == entries.HELMERT:
        return Helmert(
            title(entry),
            source.ground.base,
            target.ground.base,
            tuple(definition["translation"]),
            tuple(definition.get("rotation", ())),
            definition.get("scale", 0),
            definition.get("convention", ""),
            *validity,
        )
    old, new = source.vertical, target.vertical
    if not (old and old.own and new and new.own) or old.shares_datum(new):
        raise problems.NOT_TWO_VERTICALS.error()
    # EPSG counts an offset along the target's axis.
    rise = -definition["offset"] if new.axis.direction == "down" else definition["offset"]
    return VerticalOffset(title(entry), old, new, rise, *validity)


def site_grid(entry: Entry, site: Crs, target: Crs) -> Crs:
    """The engineering CRS ``site``, given its place on the earth by the similarity ``entry``."""
    ways = [_DIRECTIONS.get(axis.direction, (-1, 0)) for axis in site.axes]
    lengths = all(axis.role is Role.LENGTH for axis in site.axes)
    if site.horizontal or not lengths or sorted(slot for slot, _ in ways) != [0, 1]:
        raise problems.NOT_A_SITE.error(crs=site.label)
    grid = target.horizontal
    if not (grid and grid.projected and _directions(grid) == ["east", "north"]):
        raise problems.NOT_A_GRID.error(crs=target.label)
    axes = tuple(axis._replace(slot=slot) for axis, (slot, _) in zip(site.axes, ways))
    # From the site's own units and directions to the grid's.
    factors = {
        slot: sign * axis.metres / grid.axes[0].metres for axis, (slot, sign) in zip(axes, ways)
    }
    parameters = (
        entry.definition[key] for key in ("easting", "northing", "bearing", "scale_factor")
    )
    pipeline = join(
        [
            *steps_of(f"+proj=affine +s11={factors[0]!r} +s22={factors[1]!r}"),
            *steps_of(similarity_pipeline(*parameters)),
        ]
    )
    narrower = entry.bounds if entry.bounds != site.bounds else None
    tie = Site(title(entry), grid, pipeline, entry.definition.get("accuracy"), narrower)
    bounds = site.bounds or grid.bounds
    horizontal = Horizontal(
        site.code, site.wkt, site.name, axes, grid.datum, bounds, True, grid.base, tie
    )
    return site._replace(axes=axes, horizontal=horizontal).noting(*target.notes)


def _directions(horizontal: Horizontal) -> list[str]:
    return [axis.direction for axis in sorted(horizontal.axes, key=lambda axis: axis.slot or 0)]

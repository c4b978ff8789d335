"""The WKT of the two kinds of CRS that a survey office defines for itself."""

from __future__ import annotations

NORTH_FIRST, EAST_FIRST = "north-first", "east-first"
UNITS = {"metre": 1, "foot": 0.3048, "US survey foot": 1200 / 3937}
_AXES = {
    NORTH_FIRST: 'AXIS["northing (X)",north],AXIS["easting (Y)",east]',
    EAST_FIRST: 'AXIS["easting (X)",east],AXIS["northing (Y)",north]',
    "up": 'AXIS["gravity-related height (H)",up]',
    "down": 'AXIS["depth (D)",down]',
}


def site_grid(name: str, origin: str, order: str, unit: str) -> str:
    datum = f"EDATUM[{_quoted(origin)}]"
    return f"ENGCRS[{_quoted(name)},{datum},CS[Cartesian,2],{_AXES[order]},{_unit(unit)}]"


def vertical(name: str, mark: str, direction: str, unit: str) -> str:
    """Datums are told apart by name, and two sites may each have a "Bench mark 1"."""
    datum = f"VDATUM[{_quoted(f'{mark} ({name})')}]"
    return f"VERTCRS[{_quoted(name)},{datum},CS[vertical,1],{_AXES[direction]},{_unit(unit)}]"


def _unit(name: str) -> str:
    return f'LENGTHUNIT["{name}",{UNITS[name]!r}]'


def _quoted(text: str) -> str:
    """PROJ takes curly quotation marks for straight ones, so they are doubled too."""
    for mark in '"“”':
        text = text.replace(mark, '"')
    return '"' + text.replace('"', '""') + '"'

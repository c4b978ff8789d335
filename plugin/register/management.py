"""Changes a register's entries (ISO/TS 19127 clause 6, ISO 19135).

Each change gives new contents or raises. Nothing is ever deleted.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Mapping
from datetime import date
from itertools import count
from pathlib import Path
from typing import Any

from ..crs.model import Bounds
from . import entries, problems
from .entries import Contents, Entry, Event
from .locking import locked
from .lookup import Register
from .rules import check, datum_type

__all__ = [
    "add",
    "check",
    "clarify",
    "complete",
    "draft_tie",
    "edit",
    "free_id",
    "retire",
    "supersede",
]


def complete(register: Register, entry: Entry) -> Entry:
    """The entry with the datum type, and failing its own the area, that its definition gives."""
    if entry.kind != entries.CRS:
        return entry._replace(bounds=entry.bounds or _common_area(register, entry))
    crs = register.define(entry)
    bounds = crs.area
    heights = crs.vertical.own.area if crs.vertical and crs.vertical.own else None
    if bounds and heights and not entry.bounds:
        bounds = bounds.overlap(heights) or bounds
    return entry._replace(datum_type=datum_type(crs), bounds=bounds)


def _common_area(register: Register, entry: Entry) -> Bounds | None:
    source, target = (register.resolve(name).area for name in entry.references)
    return source.overlap(target) if source and target else source or target


def draft_tie(register: Register, entry: Entry) -> Entry | None:
    """The start of a transformation from an entry, if it has a datum of its own to be tied."""
    if (entry.kind, entry.status) != (entries.CRS, entries.VALID) or "wkt" not in entry.definition:
        return None
    crs = register.define(entry)
    if crs.horizontal and crs.horizontal.site:
        return None  # It has its one similarity.
    kinds = {"engineering": entries.SIMILARITY, "vertical": entries.VERTICAL_OFFSET}
    definition = {"source_crs": entry.id, "method": kinds.get(datum_type(crs), entries.HELMERT)}
    name = f"{entry.id} tie (1)"
    return Entry(
        free_id(register.contents, name) if register.entry(name) else name,
        entries.TRANSFORMATION,
        definition,
        scope=entry.scope,
        area=entry.area,
        bounds=entry.bounds,
    )


def add(contents: Contents, entry: Entry, note: str = "") -> Contents:
    entry = entry._replace(status=entries.VALID, successor="", history=(_event("added", note),))
    return _accepted(contents._replace(entries=(*contents.entries, entry)), entry)


def clarify(contents: Contents, entry: Entry, note: str = "") -> Contents:
    """Change an entry's words and area, but not what its identifier and aliases mean."""
    old = _valid(contents, entry.id)
    same = (old.kind, old.definition) == (entry.kind, entry.definition)
    if not same or not set(old.aliases) <= set(entry.aliases):
        raise problems.SUBSTANTIVE.error()
    history = (*old.history, _event("clarified", note))
    entry = entry._replace(status=old.status, successor="", history=history)
    contents = _accepted(_put(contents, entry), entry)
    if entry.bounds != old.bounds:
        for dependent in _dependents(contents, entry):
            _accepted(contents, dependent)
    return contents


def supersede(contents: Contents, name: str, successor: Entry, note: str = "") -> Contents:
    """Replace an entry. Each one that depends on it gets a successor too, built on the new one."""
    old = _valid(contents, name)
    if successor.kind != old.kind:
        raise problems.BAD_ELEMENT.error(element="kind")
    affected = _affected(contents, old)
    names = {old.id: successor.id}
    for entry in affected[1:]:
        names[entry.id] = free_id(contents, entry.id, set(names.values()))
    register = Register(contents)
    added = [successor._replace(status=entries.VALID, successor="")] + [
        entry._replace(
            id=names[entry.id], aliases=(), definition=_repoint(register, entry.definition, names)
        )
        for entry in affected[1:]
    ]
    for entry in affected:
        history = (*entry.history, _event("superseded", note if entry is old else old.id))
        ended = entry._replace(
            status=entries.SUPERSEDED, successor=names[entry.id], history=history
        )
        contents = _put(contents, ended)
    added = [entry._replace(history=(_event("added", note),)) for entry in added]
    return _accepted(contents._replace(entries=(*contents.entries, *added)), *added)


def retire(contents: Contents, name: str, note: str = "") -> Contents:
    """Withdraw an entry, and with it those that depend on it."""
    old = _valid(contents, name)
    for entry in _affected(contents, old):
        history = (*entry.history, _event("retired", note if entry is old else old.id))
        contents = _put(contents, entry._replace(status=entries.RETIRED, history=history))
    return contents


def edit(path: Path, change: Callable[[Contents], Contents]) -> None:
    """Apply a change to the file as it is now, which a colleague may have changed too."""
    with locked(path):
        entries.save(path, change(entries.load(path) if path.exists() else Contents(path.stem)))


def _accepted(contents: Contents, *changed: Entry) -> Contents:
    entries.validate(contents)
    register = Register(contents)
    for entry in changed:
        for problem in check(register, entry):
            raise problems.IN_ENTRY.error(entry=entry.id, problem=problem)
    # An older plugin would use the first of several regional transformations everywhere.
    if any(entry.method == entries.HELMERT for entry in changed):
        pairs = [tie.datums for tie in register.transformations]
        if len(set(pairs)) < len(pairs):
            return contents._replace(version=entries.VERSION)
    return contents


def _valid(contents: Contents, name: str) -> Entry:
    entry = Register(contents).entry(name)
    if entry is None or entry.status != entries.VALID:
        raise problems.NOT_VALID.error(name=name)
    return entry


def _put(contents: Contents, entry: Entry) -> Contents:
    return contents._replace(
        entries=tuple(entry if e.id == entry.id else e for e in contents.entries)
    )


def _dependents(contents: Contents, entry: Entry) -> list[Entry]:
    register = Register(contents)
    return [
        other
        for other in contents.entries
        if other.status == entries.VALID and entry in map(register.entry, other.references)
    ]


def _affected(contents: Contents, entry: Entry) -> list[Entry]:
    """The entry, and then all that depend on it, however remotely."""
    found = [entry]
    for current in found:
        found += [other for other in _dependents(contents, current) if other not in found]
    return found


def _repoint(
    register: Register, definition: Mapping[str, Any], names: Mapping[str, str]
) -> dict[str, Any]:
    result = dict(definition)
    for key, value in definition.items():
        if key == "components":
            result[key] = [_repoint(register, part, names) for part in value]
        elif key in entries.REFERENCE_KEYS and (entry := register.entry(value)):
            result[key] = names.get(entry.id, value)
    return result


def free_id(contents: Contents, name: str, taken: Collection[str] = ()) -> str:
    """``ED50 to ETRS89 (1)`` is followed by ``(2)``, as in Annex C."""
    register = Register(contents)
    stem = re.sub(r" \([0-9]+\)$", "", name)
    candidates = (f"{stem} ({number})" for number in count(2))
    return next(new for new in candidates if not (register.entry(new) or new in taken))


def _event(action: str, note: str) -> Event:
    return Event(date.today().isoformat(), action, note)

"""Checks a register's entries (ISO/TS 19127 clause 7) and changes them (clause 6, ISO 19135).

Each change gives new contents or raises. Nothing is ever deleted.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Mapping
from datetime import date
from itertools import count
from pathlib import Path
from typing import Any

from ..crs.identifiers import Hint, built_in
from ..crs.model import Crs
from ..notation.messages import Iso6709Error, Message
from . import entries, problems
from .entries import Contents, Entry, Event
from .lookup import Register

_MANDATORY = ("name", "source", "scope", "area", "bounds")


def check(register: Register, entry: Entry) -> list[Message]:
    """All that is wrong with one of the register's entries."""
    missing = [key for key in _MANDATORY if not getattr(entry, key)]
    if entry.kind == entries.CRS:
        missing += ["datum_type"] * (not entry.datum_type)
    else:
        missing += [key for key in ("version", "accuracy") if entry.definition.get(key, "") == ""]
    found = [problems.BAD_ELEMENT.note(element=key) for key in missing]
    found += [problems.SHADOWS.note(name=n) for n in (entry.id, *entry.aliases) if _is_built_in(n)]
    if entry.successor and not register.entry(entry.successor):
        found.append(problems.BAD_ELEMENT.note(element="successor"))
    if entry.status == entries.VALID:
        used = filter(None, map(register.entry, entry.references))
        found += [problems.NOT_VALID.note(name=e.id) for e in used if e.status != entries.VALID]
    try:
        checker = _check_crs if entry.kind == entries.CRS else _check_transformation
        found += checker(register, entry)
    except Iso6709Error as error:
        found.append(error.message)
    return found


def datum_type(crs: Crs) -> str:
    return "geodetic" if crs.horizontal else "vertical" if crs.vertical else "engineering"


def complete(register: Register, entry: Entry) -> Entry:
    """The entry with the datum type, and failing its own the area, that its definition gives."""
    if entry.kind != entries.CRS:
        return entry
    crs = register.define(entry)
    return entry._replace(datum_type=datum_type(crs), bounds=crs.area)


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
    entries.save(path, change(entries.load(path) if path.exists() else Contents(path.stem)))


def _check_crs(register: Register, entry: Entry) -> list[Message]:
    crs = register.define(entry)
    found = []
    if entry.datum_type and entry.datum_type != datum_type(crs):
        found.append(problems.DATUM_TYPE.note(actual=datum_type(crs)))
    # A registered projected CRS's area lies within its projection's, and its base's is the datum's.
    limits = [register.resolve(name) for name in entry.references]
    if crs.horizontal:
        limits += [crs.horizontal.crs, crs.horizontal.base.crs]
    return found + _check_area(entry, limits)


def _check_transformation(register: Register, entry: Entry) -> list[Message]:
    helmert = register.helmert(entry)
    datums = {helmert.source.datum, helmert.target.datum}
    found = [] if len(datums) == 2 else [problems.SAME_DATUM.note()]
    if entry.status == entries.VALID:
        found += [
            problems.RIVAL.note(other=other.name)
            for other in register.transformations
            if other != helmert and {other.source.datum, other.target.datum} == datums
        ]
    return found + _check_area(entry, [register.resolve(name) for name in entry.references])


def _check_area(entry: Entry, limits: list[Crs]) -> list[Message]:
    for crs in limits:
        if entry.bounds and crs.area and not crs.area.contains(entry.bounds):
            return [problems.AREA_RULE.note(crs=crs.label)]
    return []


def _is_built_in(name: str) -> bool:
    try:
        return built_in(name, Hint(free_text=True)) is not None
    except Iso6709Error:
        return True  # It has a built-in form, if no meaning yet.


def _accepted(contents: Contents, *changed: Entry) -> Contents:
    entries.validate(contents)
    register = Register(contents)
    for entry in changed:
        for problem in check(register, entry):
            raise problems.IN_ENTRY.error(entry=entry.id, problem=problem)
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

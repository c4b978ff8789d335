"""Looks identifiers up: in the built-in register first, then in the user's."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Mapping
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ..crs import free_text, identifiers
from ..crs import problems as crs_problems
from ..crs.catalogue import name_key
from ..crs.definitions import from_wkt
from ..crs.identifiers import Hint
from ..crs.layers import DatedCrs
from ..crs.model import Crs, calendar
from ..crs.ties import Tie
from ..crs.vn2000 import search_key
from ..crs.wkt import is_wkt
from ..notation.messages import Iso6709Error
from ..notation.times import names_iso_8601
from . import entries, problems, transformations
from .entries import Contents, Entry

_PLAIN = Hint()
_EMPTY = Contents()
_NESTING_LIMIT = 32
_NAME_LIMIT = 1000


class Register:
    """Safe to share between threads, since it never changes."""

    def __init__(self, contents: Contents = _EMPTY) -> None:
        self.contents = contents
        self._entries = {
            name_key(name): entry
            for entry in contents.entries
            for name in (entry.id, *entry.aliases)
        }
        self._similarities = [e for e in contents.entries if e.method == entries.SIMILARITY]
        self._cached = lru_cache(maxsize=4096)(self._resolve)

    def entry(self, name: str) -> Entry | None:
        return self._entries.get(name_key(name))

    def resolve(self, identifier: str, hint: Hint = _PLAIN) -> Crs:
        identifier = identifier.strip()
        # Normalising a long run of combining marks would take quadratic time.
        if len(identifier) > _NAME_LIMIT and not is_wkt(identifier):
            raise crs_problems.UNKNOWN_CRS.error(name=identifier)
        return self._cached(identifier, hint, ())

    @cached_property
    def transformations(self) -> tuple[Tie, ...]:
        """The valid ones between datums. A site grid carries its own."""
        return tuple(
            self.tie(entry)
            for entry in self.contents.entries
            if entry.status == entries.VALID
            and entry.method in (entries.HELMERT, entries.VERTICAL_OFFSET)
        )

    def tie(self, entry: Entry) -> Tie:
        try:
            return transformations.between_datums(entry, *map(self.resolve, entry.references))
        except Iso6709Error as error:
            raise problems.IN_ENTRY.error(entry=entry.id, problem=error.message) from None

    def similarities(self, site: Entry) -> list[Entry]:
        """The transformations that tie a site grid to a projected CRS, of any status."""
        return [
            entry
            for entry in self._similarities
            if self.entry(entry.definition["source_crs"]) == site
        ]

    def _resolve(self, identifier: str, hint: Hint, within: tuple[str, ...]) -> Crs:
        """``within`` lists the entries whose definitions led here."""
        if names_iso_8601(identifier):
            return calendar(identifier)
        if crs := identifiers.built_in(identifier, hint):
            return crs
        entry = self.entry(identifier)
        if entry and entry.kind == entries.CRS:
            return self.define(entry, within)
        if crs := self._read_pair(identifier, within):
            return crs
        if hint.free_text and (crs := self._read_text(identifier, hint)):
            return crs
        raise crs_problems.UNKNOWN_CRS.error(name=identifier)

    def _read_pair(self, text: str, within: tuple[str, ...]) -> Crs | None:
        """A horizontal and a vertical CRS joined by ``+``, of which one or both are entries."""
        for plus in re.finditer(r"\+", text) if self._entries else ():
            first, second = text[: plus.start()].strip(), text[plus.end() :].strip()
            # The second may leave out its register, if that is the first's or EPSG.
            spellings = [second, f"{first.partition(':')[0]}:{second}"]
            second = next(filter(self.entry, spellings), "EPSG:" * second.isdecimal() + second)
            if ":" in first and ":" in second and (self.entry(first) or self.entry(second)):
                with contextlib.suppress(Iso6709Error):
                    parts = [self._single(name, within) for name in (first, second)]
                    return identifiers.compound(parts, text)
        return None

    def _single(self, name: str, within: tuple[str, ...]) -> Crs:
        if "+" in name and not self.entry(name):
            raise crs_problems.UNKNOWN_CRS.error(name=name)
        crs = self._cached(name, _PLAIN, within)
        if crs.horizontal or crs.vertical is None or not self.entry(name):
            return crs
        return crs._replace(vertical=crs.vertical._replace(own=crs))  # to be written by this name

    @cached_property
    def _crs_entries(self) -> dict[str, Entry]:
        found = self._entries.items()
        return {search_key(name): entry for name, entry in found if entry.kind == entries.CRS}

    def _own_crs(self, key: str) -> Crs | None:
        return self.define(self._crs_entries[key]) if key in self._crs_entries else None

    def _read_text(self, text: str, hint: Hint) -> Crs | None:
        """One of EPSG's aliases, a code somewhere inside, or names joined by ``+``."""
        if crs := free_text.by_alias(text, hint) or free_text.by_codes(text, hint, self._own_crs):
            return crs
        names = [name.strip() for name in text.split("+")]
        if not 1 < len(names) < 4:
            return None
        spatial = [name for name in names if name.lower() not in ("time", "t")]
        if len(spatial) > 1:
            hint = hint._replace(dimension=2)
        try:
            parts = [self.resolve(name, hint) if name in spatial else calendar() for name in names]
        except Iso6709Error:
            return None
        return identifiers.compound(parts, text)

    def define(self, entry: Entry, within: tuple[str, ...] = ()) -> Crs:
        if entry.id in within or len(within) > _NESTING_LIMIT:
            raise problems.CIRCULAR.error(name=entry.id)
        parts = [self._component(part, (*within, entry.id)) for part in entry.components]
        crs = identifiers.compound(parts, entry.id)
        name = entry.name or entry.id
        crs = crs._replace(code=entry.id, name=name, bounds=entry.bounds or crs.bounds, whole=True)
        crs = self._tied(entry, _with_vertical_area(crs), (*within, entry.id))
        if entry.status == entries.SUPERSEDED:
            return crs.noting(problems.SUPERSEDED.note(name=entry.id, successor=entry.successor))
        if entry.status == entries.RETIRED:
            return crs.noting(problems.RETIRED.note(name=entry.id))
        return crs

    def _tied(self, entry: Entry, crs: Crs, within: tuple[str, ...]) -> Crs:
        """A site grid that is no longer valid keeps the place that it last had."""
        ties = self.similarities(entry)
        valid = [tie for tie in ties if tie.status == entries.VALID]
        for tie in valid[:1] if valid or entry.status == entries.VALID else ties[-1:]:
            try:
                grid = self._cached(tie.definition["target_crs"], _PLAIN, within)
                return transformations.site_grid(tie, crs, grid)
            except Iso6709Error as error:
                raise problems.IN_ENTRY.error(entry=tie.id, problem=error.message) from None
        return crs

    def _component(self, part: Mapping[str, Any], within: tuple[str, ...]) -> Crs:
        if "time" in part:
            return calendar(part["time"])
        crs = from_wkt(part["wkt"]) if "wkt" in part else self._cached(part["code"], _PLAIN, within)
        order = part.get("axis_order")
        if order is None:
            return crs
        if sorted(order) != list(range(1, len(crs.axes) + 1)):
            raise problems.BAD_ELEMENT.error(element="axis_order")
        return crs._replace(axes=tuple(crs.axes[number - 1] for number in order))


def _with_vertical_area(crs: Crs) -> Crs:
    """A vertical CRS of the register's own is used in its entry's area, and written by its name."""
    vertical = crs.vertical
    if crs.horizontal or not (crs.bounds and vertical and vertical.own) or vertical.own.code:
        return crs
    own = vertical.own._replace(bounds=vertical.own.bounds or crs.bounds)
    if len(crs.axes) == 1:
        own = own._replace(code=crs.code, name=crs.name)
    return crs._replace(vertical=vertical._replace(own=own))


def open_register(path: str | None) -> Register:
    """The built-in register, with the user's file if one is named."""
    if not path:
        return _opened(None, None)
    try:
        status = Path(path).stat()
    except OSError as error:
        raise problems.REGISTER_UNREADABLE.error(path=path, detail=error.strerror) from None
    return _opened(path, (status.st_mtime_ns, status.st_size, status.st_ino))


@lru_cache(maxsize=8)
def _opened(path: str | None, _stamp: object) -> Register:
    return Register(entries.load(Path(path))) if path else Register()


def to_dated_crs(value: QgsCoordinateReferenceSystem | str, register: Register) -> DatedCrs:
    """What a QGIS CRS stands for, or any identifier that we read."""
    if isinstance(value, QgsCoordinateReferenceSystem):
        return DatedCrs.of(value)
    value = str(value)
    if value.upper().startswith("USER:") and value[5:].isdecimal():
        return DatedCrs.of(QgsCoordinateReferenceSystem(value))
    return DatedCrs(register.resolve(value))


def to_vertical(identifier: str, register: Register) -> Crs:
    crs = register.resolve(identifier)
    if crs.vertical is None or len(crs.axes) > 1:
        raise crs_problems.NOT_VERTICAL.error(crs=crs.label)
    return crs

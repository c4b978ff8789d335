"""What an entry must have to be accepted (ISO/TS 19127 clause 7 and Annex B)."""

from __future__ import annotations

import math

from ..crs.identifiers import Hint, built_in
from ..crs.model import Bounds, Crs, Horizontal
from ..crs.operations import convert, run_all
from ..crs.ties import Helmert
from ..notation.messages import Iso6709Error, Message
from ..notation.model import DEGREE
from . import entries, problems, transformations
from .entries import Entry
from .lookup import Register
from .wkt_rules import check_wkt, is_blank

_MANDATORY_TEXTS = ("name", "source", "scope", "area")


def check(register: Register, entry: Entry) -> list[Message]:
    """All that is wrong with one of the register's entries."""
    found = [problems.BAD_ELEMENT.note(element=key) for key in _missing(entry)]
    found += [problems.SHADOWS.note(name=n) for n in (entry.id, *entry.aliases) if _is_built_in(n)]
    if entry.successor and not register.entry(entry.successor):
        found.append(problems.BAD_ELEMENT.note(element="successor"))
    if entry.status == entries.VALID:
        used = filter(None, map(register.entry, entry.references))
        found += [problems.NOT_VALID.note(name=e.id) for e in used if e.status != entries.VALID]
    try:
        if entry.kind == entries.CRS:
            return found + _check_crs(register, entry)
        checker = _check_similarity if entry.method == entries.SIMILARITY else _check_tie
        found += checker(register, entry)
        found += _check_area(entry, [register.resolve(name) for name in entry.references])
    except Iso6709Error as error:
        found.append(error.message)
    return found


def datum_type(crs: Crs) -> str:
    if crs.horizontal:
        return "engineering" if crs.horizontal.site else "geodetic"
    return "vertical" if crs.vertical else "engineering"


def _missing(entry: Entry) -> list[str]:
    missing = [key for key in _MANDATORY_TEXTS if is_blank(getattr(entry, key))]
    given = {"bounds": entry.bounds is not None, "aliases": not any(map(is_blank, entry.aliases))}
    if entry.kind == entries.CRS:
        given["datum_type"] = bool(entry.datum_type)
        given["time"] = not any(is_blank(p["time"]) for p in entry.components if "time" in p)
    else:
        given["version"] = not is_blank(entry.definition.get("version", ""))
        given["accuracy"] = "accuracy" in entry.definition
    return missing + [key for key, present in given.items() if not present]


def _check_crs(register: Register, entry: Entry) -> list[Message]:
    crs = register.define(entry)
    found = [note for part in entry.components if "wkt" in part for note in check_wkt(part["wkt"])]
    if not found and crs.horizontal and not _places_points(crs.horizontal, entry.bounds):
        found.append(problems.IMPOSSIBLE_NUMBERS.note())
    if entry.datum_type and entry.datum_type != datum_type(crs):
        found.append(problems.DATUM_TYPE.note(actual=datum_type(crs)))
    # A registered projected CRS's area lies within its projection's, and its base's is the datum's.
    limits = [register.resolve(name) for name in entry.references]
    if crs.horizontal and not crs.horizontal.site:
        limits += [crs.horizontal.crs, crs.horizontal.base.crs]
    if crs.vertical and crs.vertical.own:
        limits.append(crs.vertical.own)
    return found + _check_area(entry, limits)


def _places_points(horizontal: Horizontal, bounds: Bounds | None) -> bool:
    """PROJ reads any number, such as a scale factor of zero, and fails only when it computes."""
    if not 0 < horizontal.datum.semi_minor <= horizontal.datum.semi_major:
        return False
    if horizontal.code or bounds is None or not horizontal.projected:
        return True
    base = horizontal.base
    scale = DEGREE / base.axes[0].unit.factor
    x = (bounds.west + bounds.width / 2 - base.datum.prime_meridian) * scale
    y = (bounds.south + bounds.north) / 2 * scale
    try:
        xs, ys = run_all(convert(base, horizontal), [x], [y])
    except Iso6709Error:
        return False
    return math.isfinite(xs[0] + ys[0])


def _check_tie(register: Register, entry: Entry) -> list[Message]:
    tie = register.tie(entry)
    if isinstance(tie, Helmert) and len(tie.datums) < 2:
        return [problems.SAME_DATUM.note()]
    return [
        problems.RIVAL.note(other=other.name)
        for other in (register.transformations if entry.status == entries.VALID else ())
        if other.name != tie.name and (other.datums, other.bounds) == (tie.datums, tie.bounds)
    ]


def _check_similarity(register: Register, entry: Entry) -> list[Message]:
    name = entry.definition["source_crs"]
    site = register.entry(name)
    if site is None or site.kind != entries.CRS:
        return [problems.NOT_A_SITE.note(crs=name)]
    return [
        problems.TIED_ALREADY.note(other=transformations.title(other))
        for other in register.similarities(site)
        if other.id != entry.id and other.status == entry.status == entries.VALID
    ]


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

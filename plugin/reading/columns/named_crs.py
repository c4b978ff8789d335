"""The CRSs that a table's headers and titles name."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...crs import WGS_84, vn2000
from ...crs.definitions import from_code
from ...crs.model import Crs
from ...files.headings import words_of
from ...notation.messages import Iso6709Error, Message
from . import problems

_LONGEST = 400
_MOST_TITLES = 60
_DATUMS = {
    re.compile(rf"(?i)(?<![^\W\d_]){name}(?!\d)".replace(" ", r"[-–_ ]{0,3}")): code
    for name, code in (
        ("wgs (?:19)?84", WGS_84),
        ("vn 2000", vn2000.GEOGRAPHIC),
        ("(?:hn|hanoi|hà nội) (?:19)?72", "EPSG:4147"),
        ("indian 1960", "EPSG:4131"),
        ("(?:ск|sk|pulkovo|пулково) (?:19)?42", "EPSG:4284"),
        ("(?:ск|sk|pulkovo|пулково) (?:19)?95", "EPSG:4200"),
        ("(?:гск|gsk) 2011", "EPSG:7683"),
        ("etrs 89", "EPSG:4258"),
        ("ed 50", "EPSG:4230"),
        ("nad 83", "EPSG:4269"),
        ("nad 27", "EPSG:4267"),
        ("gda 94", "EPSG:4283"),
        ("gda 2020", "EPSG:7844"),
        ("jgd 2000", "EPSG:4612"),
        ("jgd 2011", "EPSG:6668"),
    )
}
_CODE = re.compile(r"(?i)(?<![a-z])epsg[-:_ ]{0,3}([0-9]{4,6})(?!\d)")
# An S may be the southern hemisphere or a band of the northern, so only N counts.
_UTM = re.compile(r"(?i)utm[-_ ,(]{0,3}(?:zone|múi|зона)?[-_ ]?([0-9]{1,2}) ?N(?![^\W_])")
_MERIDIAN = re.compile(
    r"(?i)(?:kinh tuy[ếe]n|\bktt|\bkt\b|meridian|\bcm\b|\bl[0o]\b|меридиан|vn[-_ ]?2000:)\D{0,24}?"
    r"(?P<degrees>1[01][0-9])(?:[.,](?P<fraction>[0-9]{1,2})(?![0-9'’′])"
    r"|(?: ?(?:[°º˚⁰o0d.-]|độ) ?| )(?P<minutes>[0-5][0-9]))?"
)
_SIX_DEGREES = re.compile(r"(?i)m[úu]i(?: chi[ếe]u)?\W{0,3}6|6 ?(?:°|-?degree) zone|0[.,]9996")
_SIX_DEGREE_ZONES = {105.0: "48", 111.0: "49"}


class Mention(NamedTuple):
    """Some words of the table, and the CRSs that they may stand for."""

    text: str
    systems: tuple[Crs, ...]
    certain: bool = True  # A province's name is only a hint.

    @property
    def labels(self) -> str:
        return " / ".join(crs.label for crs in self.systems)


def datum_words(text: str) -> tuple[str, ...]:
    """The codes of the CRSs that a header names outright."""
    codes = [f"EPSG:{number}" for number in _CODE.findall(text[:_LONGEST])]
    return (*codes, *(code for name, code in _DATUMS.items() if name.search(text[:_LONGEST])))


def mentions(texts: Sequence[str]) -> list[Mention]:
    """From the most exact to the least: codes, zones, provinces and then datums."""
    texts = [text[:_LONGEST] for text in texts[:_MOST_TITLES]]
    datums = [
        Mention(match[0], (from_code(code),))
        for text in texts
        for name, code in _DATUMS.items()
        if (match := name.search(text))
    ]
    datum_codes = {mention.systems[0].code for mention in datums}
    found = [_coded(match) for text in texts for match in _CODE.finditer(text)]
    found += [_utm(match, datum_codes) for text in texts for match in _UTM.finditer(text)]
    if datum_codes <= {vn2000.GEOGRAPHIC, WGS_84}:
        wide = any(map(_SIX_DEGREES.search, texts))
        found += [_meridian(match, wide) for text in texts for match in _MERIDIAN.finditer(text)]
        found.append(_province(texts))
    return [*filter(None, found), *datums]


def _coded(match: re.Match[str]) -> Mention | None:
    try:
        crs = from_code(f"EPSG:{match[1]}")
    except Iso6709Error:
        return None
    return Mention(match[0], (crs,)) if crs.horizontal and not crs.geocentric else None


def _utm(match: re.Match[str], datums: set[str]) -> Mention | None:
    zone = match[1].zfill(2)
    if datums == {vn2000.GEOGRAPHIC} and zone in vn2000.UTM_ZONES:
        return Mention(match[0], (from_code(vn2000.UTM_ZONES[zone]),))
    if datums <= {WGS_84} and 1 <= int(zone) <= 60:
        return Mention(match[0], (from_code(f"EPSG:326{zone}"),), certain=bool(datums))
    return None


def _meridian(match: re.Match[str], wide: bool) -> Mention | None:
    meridian = float(f"{match['degrees']}.{match['fraction'] or 0}")
    meridian += int(match["minutes"] or 0) / 60
    code = vn2000.zones().get(meridian)
    if wide and meridian in _SIX_DEGREE_ZONES:
        code = vn2000.UTM_ZONES[_SIX_DEGREE_ZONES[meridian]]
    return Mention(match[0], (from_code(code),)) if code else None


def _province(texts: Sequence[str]) -> Mention | None:
    """Communes share names with provinces, so one that is called a province or city comes first."""
    text = f" {' '.join(word for text in texts for word in words_of(text))} "
    text = text.replace(" hcm ", " ho chi minh ").replace(" tphcm ", " tp ho chi minh ")
    found = []
    for province in vn2000.provinces():
        name = " ?".join(words_of(province.name))
        for match in re.finditer(rf" (?:(tinh|pho|tp)|(xa|phuong|huyen|duong))? ?{name} ", text):
            if not match[2]:
                found.append((bool(match[1]), match.start(), province.name))
    if not found:
        return None
    name = max(found)[2]
    # Cadastral maps may keep the meridians that its parts had before they were merged.
    named = [p for p in vn2000.provinces() if p.name == name][::-1]
    parts = [p for p in vn2000.provinces() if p.merged_into == name]
    codes = dict.fromkeys(province.code for province in named + parts)
    return Mention(name, tuple(map(from_code, codes)), certain=False)


def header_crs(found: Sequence[Mention], default: Crs, *, grid: bool) -> Crs | None:
    """The CRS that a header gives its column, unless the default is that or a fuller form of it."""
    certain = [mention.systems[0] for mention in found if mention.certain]
    if len({crs.ground.base for crs in certain}) > 1:
        return None
    named = next((crs for crs in certain if crs.ground.projected or not grid), None)
    if named is None or default.horizontal is None:
        return named
    same = named.ground == default.ground if grid else named.ground.base == default.ground.base
    return None if same else named


def offers(found: Sequence[Mention]) -> Mention | None:
    """The likeliest projected CRSs."""
    return next((mention for mention in found if mention.systems[0].ground.projected), None)


def conflict(found: Sequence[Mention], crs: Crs, *, grid: bool) -> Message | None:
    """A warning if the table suggests another CRS than the one in which it is read."""
    if crs.horizontal is None:
        return None
    used = crs.ground if grid else crs.ground.base
    certain = [mention for mention in found if mention.certain]
    disagreeing = []
    if all(mention.systems[0].ground.base != used.base for mention in certain):
        disagreeing = certain
    zone = offers(found) if grid else None
    if zone and all(system.ground != used for system in zone.systems):
        in_a_province_zone = used.code in vn2000.zones().values()
        disagreeing = [zone] if zone.certain or in_a_province_zone else disagreeing
    if not disagreeing:
        return None
    first = disagreeing[0]
    named = first.labels if grid else first.systems[0].ground.base.label
    return problems.CRS_CONFLICT.note(text=first.text, named=named, crs=used.label)

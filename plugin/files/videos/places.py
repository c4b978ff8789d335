"""The place of a video, out of the several that its tags may give."""

from __future__ import annotations

import re
import struct
from decimal import Context, Decimal
from typing import NamedTuple

from . import problems
from .boxes import Source, Tag
from .xmp import xmp_place

# Of tags that agree, the earlier of these has the fuller string.
_FULLEST_FIRST = (Source.APPLE_PLACE, Source.XYZ, Source.LOCATION_KEY, Source.LOCI, Source.XMP)
# Phones round to four decimals, and a loci box to a 65,536th of a degree.
_SAME_PLACE = 0.00011
_ANGLES = re.compile(r"([+-]?)(\d{1,7})(\.\d*)?(?:[ ,]+|(?=[+-]))([+-]?)(\d{1,7})(\.\d*)?")


class _Place(NamedTuple):
    tag: Tag
    text: str
    degrees: tuple[float, float] | None  # good enough to compare tags. The reader has the last word

    def agrees_with(self, other: _Place) -> bool:
        if self.degrees is None or other.degrees is None:
            return self.text == other.text
        return all(abs(a - b) <= _SAME_PLACE for a, b in zip(self.degrees, other.degrees))


def choose_place(tags: list[Tag]) -> tuple[str, list[str]]:
    """The string to import, and those of the tags that disagree with it."""
    texts = [(tag, _text(tag)) for tag in tags if tag.source in _FULLEST_FIRST]
    places = [_Place(tag, text, _degrees(text)) for tag, text in texts if text]
    if not places:
        has_track = any(tag.source is Source.TELEMETRY for tag in tags)
        raise (problems.ONLY_TELEMETRY if has_track else problems.NO_PLACE).error()
    fixes = [place for place in places if place.degrees != (0, 0)]
    if not fixes:
        raise problems.NO_FIX.error()
    # Of several loci boxes ExifTool takes the first, and of other equals the last.
    first_loci = [place for place in fixes if place.tag.source is Source.LOCI][:1]
    taken = max([*first_loci, *reversed(fixes)], key=_precedence)
    agreeing = [place for place in fixes if place.agrees_with(taken)]
    fullest = min(agreeing, key=lambda p: (_FULLEST_FIRST.index(p.tag.source), p is not taken))
    others = [place.text for place in places if not place.agrees_with(taken)]
    return fullest.text, list(dict.fromkeys(others))


def _precedence(place: _Place) -> tuple[bool, ...]:
    """ExifTool's order for its GPSPosition."""
    source, _, translated = place.tag
    return (
        place.degrees is not None,
        source is Source.LOCI,
        source in (Source.APPLE_PLACE, Source.XYZ),
        source is Source.XMP,
        not translated,
    )


def _text(tag: Tag) -> str:
    if tag.source is Source.LOCI:
        return _loci(tag.value)
    return xmp_place(tag.value) if tag.source is Source.XMP else tag.text


def _degrees(text: str) -> tuple[float, float] | None:
    found = _ANGLES.match(text)
    if not found:
        return None
    parts = found.groups("")
    return _angle(parts[:3], degree_digits=2), _angle(parts[3:], degree_digits=3)


def _angle(parts: tuple[str, ...], degree_digits: int) -> float:
    """Digits after those of the degrees are minutes and seconds."""
    sign, whole, fraction = parts
    units = [whole[:degree_digits], *re.findall("..?", whole[degree_digits:])]
    units[-1] += fraction
    size: float = sum(float(unit) / 60**place for place, unit in enumerate(units))
    return -size if sign == "-" else size


def _loci(value: bytes) -> str:
    """3GPP TS 26.244: a language, a name, a role, then longitude, latitude and altitude."""
    name = re.match(rb"(?s).{6}(?:(?:\xfe\xff|\xff\xfe)(?:..)*?\0\0|[^\0]*\0)", value)
    if not name:
        raise problems.DAMAGED_VIDEO.error()
    _, longitude, latitude, altitude = struct.unpack_from(">Biii", value, name.end())
    if abs(latitude) > 90 << 16 or abs(longitude) > 180 << 16:
        raise problems.DAMAGED_VIDEO.error()
    # The box has no way to leave the altitude out, so writers that have none put zero.
    height = _fixed_point(altitude, 1, 0) if altitude else ""
    return f"{_fixed_point(latitude, 2, 5)}{_fixed_point(longitude, 3, 5)}{height}/"


def _fixed_point(number: int, digits: int, decimals: int) -> str:
    """A 16.16 number in full, with at least so many digits before and after the point."""
    exact = Context(prec=30).divide(Decimal(abs(number)), Decimal(1 << 16))
    whole, _, fraction = f"{exact:f}".partition(".")
    text = f"{whole.zfill(digits)}.{fraction.ljust(decimals, '0')}".rstrip(".")
    return ("-" if number < 0 else "+") + text

"""The position in an XMP packet, where editors and some drones put it."""

from __future__ import annotations

import contextlib
import re
from fractions import Fraction
from xml.parsers import expat

_EXIF = "http://ns.adobe.com/exif/1.0/ "
_DJI = "http://www.dji.com/drone-dji/1.0/ "
_RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns# RDF"
_NUMBER = r"\d{1,20}(?:\.\d{0,20})?"
# XMP's own forms are "21,1.71N" and "21,1,42.6N". Many programs write signed degrees instead.
_ANGLE = re.compile(rf"([+-]?)({_NUMBER})(?:,({_NUMBER}))?(?:,({_NUMBER}))? ?([NSEW]?)")
_HEIGHT = re.compile(rf"([+-]?{_NUMBER})(?:/([1-9]\d{{0,20}}))?")


def xmp_place(packet: bytes) -> str:
    """The position as an ISO 6709 string, or nothing. One that is faulty is given as it stands."""
    found = _properties(packet)
    latitude, longitude = found.get(_EXIF + "GPSLatitude"), found.get(_EXIF + "GPSLongitude")
    if not (latitude and longitude):
        latitude = found.get(_DJI + "GpsLatitude")
        longitude = found.get(_DJI + "GpsLongitude") or found.get(_DJI + "GpsLongtitude")
    if not (latitude and longitude):
        return ""
    north = _degrees(latitude, found.get(_EXIF + "GPSLatitudeRef", ""), "NS")
    east = _degrees(longitude, found.get(_EXIF + "GPSLongitudeRef", ""), "EW")
    if north is None or east is None or abs(north) > 90 or abs(east) > 180:
        return f"XMP ({latitude}; {longitude})"
    text = _trimmed(f"{north:+012.8f}") + _trimmed(f"{east:+013.8f}")
    if height := _HEIGHT.fullmatch(found.get(_EXIF + "GPSAltitude", "")):
        metres = float(Fraction(height[1]) / int(height[2] or 1))
        is_below = found.get(_EXIF + "GPSAltitudeRef") == "1"
        text += _trimmed(f"{-abs(metres) if is_below else metres:+.3f}")
    return text + "/"


def _trimmed(number: str) -> str:
    return number.rstrip("0").rstrip(".")


def _degrees(text: str, reference: str, letters: str) -> float | None:
    found = _ANGLE.fullmatch(text)
    if not found:
        return None
    degrees, minutes, seconds = (float(part or 0) for part in found.group(2, 3, 4))
    letter = found[5] or reference[:1]
    if max(minutes, seconds) >= 60 or letter not in letters:
        return None
    size = degrees + minutes / 60 + seconds / 3600
    return -size if found[1] == "-" or letter == letters[1] else size


def _properties(packet: bytes) -> dict[str, str]:
    """The simple properties of the video itself, without those of a place that it shows."""
    found: dict[str, str] = {}
    path: list[str] = []

    def start(name: str, attributes: dict[str, str]) -> None:
        if path[-1:] == [_RDF]:
            found.update(attributes)
        elif path[-2:-1] == [_RDF]:
            found[name] = ""
        path.append(name)

    def characters(text: str) -> None:
        if path[-3:-2] == [_RDF] and len(found[path[-1]]) < 100:
            found[path[-1]] += text

    def refuse_doctype(*_: object) -> None:
        raise expat.ExpatError

    parser = expat.ParserCreate("utf-8", " ")
    parser.StartDoctypeDeclHandler = refuse_doctype
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: path.pop()
    parser.CharacterDataHandler = characters
    # A packet may be padded with anything. What stands before a fault is sound.
    with contextlib.suppress(expat.ExpatError):
        parser.Parse(packet, True)
    unfinished = set(path)
    return {name: text.strip() for name, text in found.items() if name not in unfinished}

"""ISO/TS 19127 Table B.1, for a CRS that an entry defines in full.

PROJ insists on the numbers of an ellipsoid and on each axis's direction and unit. But it takes a
blank name, any method, and zero for a parameter that is missing or misspelt.
"""

from __future__ import annotations

from collections.abc import Iterator

from ..crs import wkt
from ..crs.database import method_parameters
from ..crs.definitions import Document, document_of, from_wkt, projection_text
from ..notation.messages import Message
from . import problems

# The parts that need a name, by their keys in PROJJSON and their keywords in WKT.
_NAMED = {
    "datum": "DATUM",
    "datum_ensemble": "ENSEMBLE",
    "ellipsoid": "ELLIPSOID",
    "prime_meridian": "PRIMEM",
    "conversion": "CONVERSION",
    "method": "METHOD",
    "parameters": "PARAMETER",
    "unit": "UNIT",
}


def is_blank(text: str) -> bool:
    return not any(character.isalnum() for character in text)


def check_wkt(text: str) -> list[Message]:
    if from_wkt(text).code:
        return []  # It is a CRS of PROJ's database, whose record stands for all of it.
    document = document_of(text)
    unnamed = dict.fromkeys(_unnamed(document))
    if wkt.is_first_version(text):
        unnamed.pop("CONVERSION", None)  # WKT 1 has no place for its name.
    found = [problems.UNNAMED.note(element=keyword) for keyword in unnamed]
    for key, part in _parts(document, "crs"):
        if key != "base_crs" and part.get("type") == "ProjectedCRS":
            found += _check_projection(part)
    return found


def _parts(value: object, key: str) -> Iterator[tuple[str, Document]]:
    """Every object in a PROJJSON, with the key that it stands under."""
    if isinstance(value, list):
        for item in value:
            yield from _parts(item, key)
    elif isinstance(value, dict):
        yield key, value
        for inner_key, inner in value.items():
            yield from _parts(inner, inner_key)


def _unnamed(document: Document) -> Iterator[str]:
    for key, part in _parts(document, "crs"):
        name = part.get("name", "").strip().lower()
        blank = is_blank(name) or name == "unnamed"  # PROJ's word for an empty name
        if key == "axis" and blank and is_blank(part.get("abbreviation", "")):
            yield "AXIS"
        # Datums are told apart by their names, so two unknown ones would pass for one.
        elif key in _NAMED and (blank or (key == "datum" and name.startswith("unknown"))):
            yield _NAMED[key]
        elif key == "crs" and blank and part["type"] != "BoundCRS":
            yield "CRS"


def _check_projection(crs: Document) -> list[Message]:
    conversion = crs["conversion"]
    method, given = conversion["method"]["name"], conversion.get("parameters", [])
    text = projection_text(crs)
    if not text:
        return [problems.UNKNOWN_PROJECTION.note(method=method)]
    expected = method_parameters(method)
    names = {name.lower() for name in expected}
    found = [
        problems.UNKNOWN_PARAMETER.note(name=parameter["name"], method=method)
        for parameter in given
        if parameter["name"].lower() not in names and projection_text(_vary(crs, parameter)) == text
    ]
    present = {parameter["name"].lower() for parameter in given}
    if len(present) < len(expected):
        lacking = [name for name in expected if name.lower() not in present]
        found += [problems.MISSING_PARAMETER.note(name=name) for name in lacking]
    return found


def _vary(crs: Document, parameter: Document) -> Document:
    """The CRS with another value for one parameter, to see whether PROJ takes notice."""
    conversion = crs["conversion"]
    varied = {**parameter, "value": parameter["value"] + 0.25}
    parameters = [varied if one is parameter else one for one in conversion["parameters"]]
    return {**crs, "conversion": {**conversion, "parameters": parameters}}

"""The file format of a user's register, which ``docs/register.md`` describes."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ..crs.catalogue import name_key
from ..crs.identifiers import AUTHORITIES
from ..crs.model import Bounds
from ..files import replacing
from ..notation.messages import Iso6709Error
from . import problems

FORMAT = "iso6709-register"
# A file stays of version 1, which older plugins read, until it holds what they would misread.
FIRST_VERSION, VERSION = 1, 2
CRS, TRANSFORMATION = "crs", "transformation"
VALID, SUPERSEDED, RETIRED = "valid", "superseded", "retired"
DATUM_TYPES = ("geodetic", "vertical", "engineering")
REFERENCE_KEYS = ("code", "source_crs", "target_crs")
HELMERT, SIMILARITY, VERTICAL_OFFSET = "helmert", "similarity", "vertical_offset"
CONVENTIONS = ("position_vector", "coordinate_frame")

_SIZE_LIMIT = 64 * 1024 * 1024
_ID = re.compile(r"[^\s:<>/](?:[^:<>/\x00-\x1f]*[^\s:<>/])?:[^\s:<>/][^:<>/\x00-\x1f]*(?<!\s)")
_RESERVED = {name_key(name) for name in (*AUTHORITIES, "VN-2000", "VN2000", "ISO", "CRS", "URN")}


class Event(NamedTuple):
    date: str
    action: str
    note: str = ""


class Entry(NamedTuple):
    """A CRS or a transformation, with the elements of ISO/TS 19127 Tables B.1 to B.3."""

    id: str
    kind: str
    definition: Mapping[str, Any]
    name: str = ""
    aliases: tuple[str, ...] = ()
    source: str = ""
    scope: str = ""
    area: str = ""
    bounds: Bounds | None = None
    datum_type: str = ""
    remarks: str = ""
    status: str = VALID
    successor: str = ""
    history: tuple[Event, ...] = ()

    @property
    def components(self) -> Sequence[Mapping[str, Any]]:
        components: Sequence[Mapping[str, Any]] = self.definition.get(
            "components", [self.definition]
        )
        return components

    @property
    def method(self) -> str:
        """Of a transformation. A CRS has none."""
        return str(self.definition.get("method", HELMERT)) if self.kind == TRANSFORMATION else ""

    @property
    def references(self) -> list[str]:
        """The identifiers that the definition depends on."""
        return [part[key] for part in self.components for key in REFERENCE_KEYS if key in part]


class Contents(NamedTuple):
    title: str = ""
    owner: str = ""
    entries: tuple[Entry, ...] = ()
    version: int = FIRST_VERSION


def load(path: Path) -> Contents:
    try:
        with path.open("rb") as file:
            data = file.read(_SIZE_LIMIT)
        document = json.loads(data, object_pairs_hook=_without_repeats)
        if not isinstance(document, dict) or document.get("format") != FORMAT:
            raise problems.NOT_A_REGISTER.error()
        version = document.get("version")
        if not (isinstance(version, int) and version > VERSION):
            return _contents(document)
    except Iso6709Error as error:
        raise problems.REGISTER_UNREADABLE.error(path=path, detail=error.message) from None
    except (OSError, ValueError, RecursionError) as error:
        detail = error.strerror if isinstance(error, OSError) else error
        raise problems.REGISTER_UNREADABLE.error(path=path, detail=detail) from None
    raise problems.REGISTER_NEWER.error(path=path, version=version)


def validate(contents: Contents) -> dict[str, Any]:
    """The JSON for the contents, if we would read it back."""
    entries = [to_json(entry) for entry in contents.entries]
    document = {
        "format": FORMAT,
        "version": VERSION if any(map(_is_new, contents.entries)) else contents.version,
        "title": contents.title,
        "owner": contents.owner,
        "entries": entries,
    }
    _contents(document)
    return document


def save(path: Path, contents: Contents) -> None:
    document = validate(contents)
    with replacing(path) as temporary:
        temporary.write_bytes(json.dumps(document, ensure_ascii=False, indent=2).encode() + b"\n")


def to_json(entry: Entry) -> dict[str, Any]:
    document = {**entry._asdict(), "history": [event._asdict() for event in entry.history]}
    return {k: list(v) if isinstance(v, tuple) else v for k, v in document.items() if v}


def from_json(document: Any) -> Entry:
    _expect(document, _ENTRY, required=("id", "kind", "definition"))
    if not _ID.fullmatch(document["id"]):
        raise problems.BAD_ID.error()
    if name_key(document["id"].partition(":")[0]) in _RESERVED:
        raise problems.SHADOWS.error(name=document["id"])
    if (document.get("status") == SUPERSEDED) != bool(document.get("successor")):
        raise problems.BAD_ELEMENT.error(element="successor")
    definition = document["definition"]
    if document["kind"] == TRANSFORMATION:
        _check_transformation(definition)
    else:
        _check_crs(definition)
    for event in document.get("history", ()):
        _expect(event, dict.fromkeys(Event._fields, _text), required=("date", "action"))
    return Entry(**document)._replace(
        aliases=tuple(document.get("aliases", ())),
        bounds=Bounds(*document["bounds"]) if "bounds" in document else None,
        history=tuple(Event(**event) for event in document.get("history", ())),
    )


def _contents(document: dict[str, Any]) -> Contents:
    _expect(document, _REGISTER, required=("version", "entries"))
    entries = []
    names: set[str] = set()
    for number, item in enumerate(document["entries"], 1):
        try:
            entry = from_json(item)
            for name in (entry.id, *entry.aliases):
                if name_key(name) in names:
                    raise problems.TAKEN.error(name=name)
                names.add(name_key(name))
        except Iso6709Error as error:
            which = item.get("id", number) if isinstance(item, dict) else number
            raise problems.IN_ENTRY.error(entry=which, problem=error.message) from None
        entries.append(entry)
    title, owner = document.get("title", ""), document.get("owner", "")
    return Contents(title, owner, tuple(entries), document["version"])


def _is_new(entry: Entry) -> bool:
    return "method" in entry.definition


def _check_crs(definition: dict[str, Any]) -> None:
    if "components" in definition:
        _expect(definition, {"components": lambda v: isinstance(v, list) and 0 < len(v) < 5})
    for part in definition.get("components", [definition]):
        _expect(part, _COMPONENT)
        if len(part.keys() - {"axis_order"}) != 1:
            raise problems.BAD_ELEMENT.error(element="code / wkt / time")


def _check_transformation(definition: dict[str, Any]) -> None:
    method = definition.get("method", HELMERT)
    if not isinstance(method, str) or method not in _PARAMETERS:
        raise problems.UNKNOWN_METHOD.error(method=method, choices=", ".join(_PARAMETERS))
    required = ["source_crs", "target_crs", *_REQUIRED[method]]
    if method == HELMERT and ("rotation" in definition or "scale" in definition):
        required += ["rotation", "scale", "convention"]
    _expect(definition, {**_TRANSFORMATION, **_PARAMETERS[method]}, required)


def _expect(
    document: Any, tests: Mapping[str, Callable[[Any], bool]], required: Sequence[str] = ()
) -> None:
    """An unknown key is an error, since a misspelt ``axis_order`` would misplace points."""
    if not isinstance(document, dict):
        raise problems.BAD_ELEMENT.error(element=document)
    for key in (*document, *required):
        if key not in tests:
            raise problems.UNKNOWN_ELEMENT.error(element=key)
        if key not in document or not tests[key](document[key]):
            raise problems.BAD_ELEMENT.error(element=key)


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    document: dict[str, Any] = {}
    for key, value in pairs:
        if key in document:
            raise problems.BAD_ELEMENT.error(element=key)
        document[key] = value
    return document


def _text(value: Any) -> bool:
    return isinstance(value, str) and not re.search("[\ud800-\udfff]", value)


def _number(value: Any) -> bool:
    return type(value) in (int, float) and abs(value) < 1e15 and math.isfinite(value)


def _list_of(test: Callable[[Any], bool], length: int | None = None) -> Callable[[Any], bool]:
    return lambda v: isinstance(v, list) and length in (None, len(v)) and all(map(test, v))


def _one_of(*choices: Any) -> Callable[[Any], bool]:
    return lambda value: value in choices


def _bounds(value: Any) -> bool:
    if not _list_of(_number, 4)(value):
        return False
    west, south, east, north = value
    return bool(max(abs(west), abs(east)) <= 180 and -90 <= south <= north <= 90)


_REGISTER = {
    **dict.fromkeys(("format", "title", "owner"), _text),
    "version": _one_of(FIRST_VERSION, VERSION),
    "entries": _list_of(lambda _: True),
}
_ENTRY = {
    **dict.fromkeys(("id", "name", "source", "scope", "area", "remarks", "successor"), _text),
    "kind": _one_of(CRS, TRANSFORMATION),
    "definition": lambda value: isinstance(value, dict),
    "aliases": _list_of(_text),
    "bounds": _bounds,
    "datum_type": _one_of(*DATUM_TYPES),
    "status": _one_of(VALID, SUPERSEDED, RETIRED),
    "history": _list_of(lambda _: True),
}
_COMPONENT = {
    **dict.fromkeys(("code", "wkt", "time"), _text),
    "axis_order": _list_of(lambda value: type(value) is int),
}
_TRANSFORMATION = {
    **dict.fromkeys(("source_crs", "target_crs", "version", "method"), _text),
    "accuracy": lambda value: _number(value) and value >= 0,
}
_REVERSIBLE = {"reversible": lambda value: isinstance(value, bool)}
_PARAMETERS: dict[str, dict[str, Callable[[Any], bool]]] = {
    HELMERT: {
        **dict.fromkeys(("translation", "rotation"), _list_of(_number, 3)),
        "scale": _number,
        "convention": _one_of(*CONVENTIONS),
        **_REVERSIBLE,
    },
    SIMILARITY: {
        **dict.fromkeys(("easting", "northing"), _number),
        "bearing": lambda value: _number(value) and abs(value) <= 360,
        # Narrow enough to refuse a difference in parts per million.
        "scale_factor": lambda value: _number(value) and 0.9 <= value <= 1.1,
    },
    VERTICAL_OFFSET: {"offset": _number, **_REVERSIBLE},
}
_REQUIRED = {
    HELMERT: ["translation"],
    SIMILARITY: list(_PARAMETERS[SIMILARITY]),
    VERTICAL_OFFSET: ["offset"],
}

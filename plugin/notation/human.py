"""Splits the human forms of 2008 (Annex D) and 2022 (clause 6), and what people make of them."""

from __future__ import annotations

import re
from typing import NamedTuple

from . import problems
from .angles import check_angle, reaches_sixty, read_angles
from .candidates import offer, replaced
from .messages import Notation
from .model import (
    LATITUDE,
    LONGITUDE,
    SEA_LEVEL,
    Angles,
    Component,
    Coordinate,
    Location,
    Text,
    Value,
)
from .numerals import sexagesimal
from .scanner import SPACE, Scanner
from .units import LENGTHS, split_suffix

_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_ANGLE = re.compile(
    rf"""(?:(?P<before>[NSEW])\ *)? (?P<sign>[-+])?
    (?P<degrees>{_NUMBER})\ *(?P<mark>°|deg)
    (?:\ *(?P<minutes>{_NUMBER})\ *'(?!') (?:\ *(?P<seconds>{_NUMBER})\ *(?:"|''))?)?
    (?(before)|(?:\ *(?P<after>[NSEW])(?![A-Z]))?)
    (?P<axis>\ ?(?P<label>Lat|Lon)g?\b)?""",
    re.VERBOSE | re.IGNORECASE | re.ASCII,
)
_LENGTH = re.compile(
    r"""(?P<sign>[-+])?
    (?P<number>[0-9]{1,3}(?:\ [0-9]{3}){1,4}(?:[.,][0-9]+)?(?=\ ?(?:m|ft)) | [0-9]+(?:[.,][0-9]+)*)
    (?P<gap>\ (?=[A-Za-z]))? (?P<suffix>[^\W\d_]*)
    (?:(?P<apart>\ )(?P<label>[ENWSXYZHhD]|Ht|Lat|Lon)(?![\w]))?
    (?:\((?P<direction>[A-Za-z]+)\))?
    (?P<sea>\ (?:Above|(?P<below>Below))\ Sea\ Level)?""",
    re.VERBOSE,
)
_FORMS = {form.value: form for form in Angles}
_EXPONENT = re.compile(r"(?<=[0-9][Ee])[-+]?[0-9]+")
_GAP = re.compile(r"[^\S\r\n]*(?:[,;][^\S\r\n]*)?")
_LINE_END = re.compile(r"[\r\n]")
_DECIMAL_MARK = re.compile(r"[0-9]([.,])[0-9]")
_GROUPED = re.compile(r"([0-9]{1,3}(?:([.,])[0-9]{3})(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
_PLAIN = re.compile(r"([0-9]+)(?:[.,]([0-9]+))?")


class _Marks(NamedTuple):
    """What the point has used its full stops and commas for so far."""

    of_angles: set[str]
    decimal: set[str]
    grouping: set[str]


def parse_human(scanner: Scanner) -> Location:
    """One point, up to the end of its line."""
    first = scanner.position
    line_end = _LINE_END.search(scanner.text, first, scanner.end)
    named = scanner.text.find("<", first, line_end.start() if line_end else scanner.end) >= 0
    scanner.notation = Notation.HUMAN_2022 if named else Notation.HUMAN_2008
    values: list[Value] = []
    identifiers: list[Text] = []
    epoch = None
    marks = _Marks(set(), set(), set())
    while True:
        start = scanner.position
        if identifier := scanner.bracketed("<", ">"):
            identifiers.append(identifier)
        elif identifiers:
            raise scanner.unexpected()
        elif not epoch and (found := scanner.epoch()):
            epoch = found
        else:
            values.append(scanner.time() or _coordinate(scanner, marks))
            if named and "," in scanner.text[start : scanner.position]:
                scanner.tolerate(problems.CHARACTERS, start, scanner.position)
        if _at_end(scanner):
            break
    component = Component(tuple(values), tuple(identifiers), epoch)
    span = scanner.span(first, scanner.position)
    if not values:
        raise problems.NO_LONGITUDE.error(span)
    _check_letters(scanner, component.coordinates)
    if not identifiers:
        if epoch or len(component.coordinates) < len(values):
            raise problems.NO_IDENTIFIER.error(span)
        component = Component(_point_2008(scanner, component.coordinates))
    return scanner.finish([component])


def _at_end(scanner: Scanner) -> bool:
    start = scanner.position
    scanner.take(_GAP)
    ended = scanner.done or scanner.peek(_LINE_END) is not None
    if scanner.text[start : scanner.position] != ("" if ended else " "):
        scanner.tolerate(problems.SPACING, start, scanner.position)
    if ended:
        scanner.take(SPACE)
    return ended


def _coordinate(scanner: Scanner, marks: _Marks) -> Coordinate:
    if match := scanner.take(_ANGLE):
        marks.of_angles.update(_DECIMAL_MARK.findall(match[0]))
        return _angle(scanner, match)
    if match := scanner.take(_LENGTH):
        if exponent := scanner.peek(_EXPONENT):
            raise scanner.error(problems.EXPONENT, match.start(), exponent.end())
        return _length(scanner, match, marks)
    raise scanner.unexpected()


def _angle(scanner: Scanner, match: re.Match[str]) -> Coordinate:
    given = [name for name in _FORMS if match[name]]
    parts: list[Coordinate] = []
    for name in given:
        span = match.span(name)
        whole, _, fraction = match[name].replace(",", ".").partition(".")
        part = scanner.number(whole, fraction, *span)
        if fraction and name != given[-1]:
            raise scanner.error(problems.INNER_FRACTION, *span)
        if parts and reaches_sixty(part, scanner.questions):
            raise scanner.error(problems.SIXTY, *span, value=match[name])
        if parts and len(whole) != 2:
            scanner.tolerate(problems.UNPADDED, *span)
        parts.append(part)
    letter = match["before"] or match["after"] or ""
    _note_looks(scanner, match, letter)
    letter = letter.upper()
    if match["sign"] and letter and (match["sign"] == "-" or letter in "SW"):
        sign = scanner.span(*match.span("sign"))
        agreeing = (match["sign"] == "-") == (letter in "SW")
        unsigned = [replaced(scanner.questions.text, {sign: ""})] if agreeing else []
        raise offer(problems.SIGN_AND_LETTER.note(scanner.span(*match.span())), unsigned)
    label = {"N": "Lat", "S": "Lat", "E": "Lon", "W": "Lon"}.get(letter, "")
    named = (match["label"] or label).title()
    if label and named != label:
        raise scanner.error(problems.WRONG_LETTER, *match.span())
    numeral = sexagesimal([part.numeral for part in parts])
    coordinate = Coordinate(
        numeral.value_in(scanner.questions.text),
        parts[-1].decimals,
        _FORMS[given[-1]],
        scanner.span(*match.span()),
        unit="°",
        label=named,
        lettered=bool(letter),
        numeral=numeral,
    )
    negative = match["sign"] == "-" or letter in ("S", "W")
    return scanner.negate(coordinate) if negative else coordinate


def _note_looks(scanner: Scanner, match: re.Match[str], letter: str) -> None:
    span = match.span()
    if " " in match[0].removesuffix(match["axis"] or ""):
        scanner.tolerate(problems.SPACING, *span)
    if match["mark"] != "°" or "''" in match[0]:
        scanner.tolerate(problems.CHARACTERS, *span)
    if letter.islower():
        scanner.tolerate(problems.LETTER_CASE, *span)
    # 2022 6.2.2 lets an axis abbreviation stand where there is no hemisphere letter.
    if match["before"] or (match["sign"] and letter) or not (letter or match["label"]):
        scanner.tolerate(problems.HEMISPHERES, *span)


def _length(scanner: Scanner, match: re.Match[str], marks: _Marks) -> Coordinate:
    unit, label = split_suffix(match["suffix"])
    if label and match["label"]:
        raise scanner.error(problems.UNEXPECTED, *match.span("label"), text=match["label"])
    label = label or match["label"] or ""
    if match["gap"] or match["apart"]:
        scanner.tolerate(problems.SPACING, *match.span())
    if match["sea"]:
        scanner.tolerate(problems.LABELS, *match.span("sea"))
    # A latitude or longitude cannot reach a thousand, so its mark is decimal.
    angular = unit not in LENGTHS and bool(unit or label)
    whole, fraction = _digits(scanner, match, None if angular else marks)
    coordinate = scanner.number(whole, fraction, *match.span())._replace(
        unit=unit, label=label, direction=SEA_LEVEL if match["sea"] else match["direction"] or ""
    )
    if match["sign"] == "-" and (match["below"] or (angular and label in ("N", "S", "E", "W"))):
        raise scanner.error(problems.SIGN_AND_LETTER, *match.span())
    return scanner.negate(coordinate) if match["sign"] == "-" or match["below"] else coordinate


def _digits(scanner: Scanner, match: re.Match[str], marks: _Marks | None) -> tuple[str, str]:
    """The whole and decimal digits of a number that may be grouped in thousands."""
    text = match["number"]
    plain = _PLAIN.fullmatch(text.replace(" ", ""))
    grouped = _GROUPED.fullmatch(text)
    if grouped and scanner.is_zero_at(match.start("number")):  # 0,990
        grouped = None
    if marks is not None:
        if plain and grouped:  # 6,990 or 6.990
            mark, shown = grouped[2], marks.of_angles
            if mark == "," and shown == {"."}:
                plain = None
            elif shown != {mark} and (mark == "," or shown == {","}):
                plain = grouped = None
        if plain:
            marks.decimal.update(_DECIMAL_MARK.findall(text))
        elif grouped:
            marks.grouping.add(grouped[2])
        if marks.decimal & marks.grouping:  # 2.300.000mN 580.000mE
            plain = grouped = None
    if plain:
        return plain[1], plain[2] or ""
    if not grouped:
        raise scanner.error(problems.UNCLEAR_MARK, *match.span("number"), text=text)
    scanner.tolerate(problems.CHARACTERS, *match.span("number"))
    return grouped[1].replace(grouped[2], ""), grouped[3] or ""


def _check_letters(scanner: Scanner, coordinates: list[Coordinate]) -> None:
    angles = [coordinate for coordinate in coordinates if coordinate.unit == "°"]
    labels = [angle.label for angle in angles]
    # In 45° W 75° the letter could belong to either number.
    if any(labels) and not all(labels):
        raise problems.LONE_LETTER.error(angles[labels.index("")].span)
    for angle in angles:
        if angle.label:
            check_angle(angle, LATITUDE if angle.label == "Lat" else LONGITUDE, scanner.questions)


def _point_2008(scanner: Scanner, coordinates: list[Coordinate]) -> tuple[Coordinate, ...]:
    """Latitude, longitude, and a height in metres up."""
    angles = [_degrees(scanner, coordinate) for coordinate in coordinates[:2]]
    if len(angles) < 2:
        raise problems.NO_LONGITUDE.error(angles[0].span)
    if len(coordinates) > 3:
        raise problems.EXTRA_COORDINATE.error(coordinates[3].span)
    labels = [angle.label for angle in angles]
    if labels == ["Lon", "Lat"]:
        scanner.notes[problems.AXIS_ORDER.code] = problems.AXIS_ORDER.note(angles[0].span)
        angles.reverse()
    elif labels not in (["Lat", "Lon"], ["", ""]):
        raise problems.WRONG_LETTER.error(angles[1].span)
    if labels == ["", ""] or any(angle.unit != "°" for angle in coordinates[:2]):
        read_angles(list(zip(angles, (LATITUDE, LONGITUDE))), scanner.questions, [], packed=False)
    for height in coordinates[2:]:
        if height.unit not in LENGTHS:
            raise problems.HEIGHT_UNIT.error(height.span)
        if height.label not in ("", "Ht", "H", "h") or height.direction not in (
            "",
            "up",
            SEA_LEVEL,
        ):
            raise problems.NO_IDENTIFIER.error(height.span)
    return (*angles, *coordinates[2:])


def _degrees(scanner: Scanner, coordinate: Coordinate) -> Coordinate:
    """An angle, which may lack its degree mark if it has a letter: ``21.0285N``."""
    if coordinate.unit == "°":
        return coordinate
    if coordinate.unit:
        raise problems.NO_IDENTIFIER.error(coordinate.span)
    if coordinate.label not in ("N", "S", "E", "W"):
        raise problems.WRONG_LETTER.error(coordinate.span)
    latitude = coordinate.label in "NS"
    if coordinate.width > (2 if latitude else 3):  # 0130N may be 1°30'
        raise problems.UNCLEAR_FORMS.error(coordinate.span)
    scanner.notes[problems.LABELS.code] = problems.LABELS.note(coordinate.span)
    angle = coordinate._replace(unit="°", label="Lat" if latitude else "Lon")
    return scanner.negate(angle) if coordinate.label in "SW" else angle

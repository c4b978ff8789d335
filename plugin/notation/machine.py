"""Splits the machine strings of 2008 (Annex H) and 2022 (clause 5)."""

from __future__ import annotations

import re
from typing import NamedTuple

from . import problems
from .angles import exchanged, read_angles
from .candidates import offer
from .messages import Iso6709Error, Message, Notation
from .model import LATITUDE, LONGITUDE, Component, Coordinate, Location, Text, Value
from .scanner import SPACE, Scanner

# A comma is a decimal mark before a digit, and a separator otherwise.
_NUMBER = re.compile(r"([-+NSEWnsew])(?=\.?[0-9])([0-9]*)(?:(\.|,(?=[0-9]))([0-9]*))?")
_SEPARATOR = re.compile(r"\s*,\s*(?=[-+NSEWnsew])|\s+")
_FOLLOWS_AT_ONCE = re.compile("[-+C/]")
_EXPONENT = re.compile(r"[Ee](?:[-+][0-9]+|[0-9]{1,2}(?![0-9]|[.,][0-9]))")
_UNSIGNED = re.compile(r"[,;]?\s*([0-9]+(?:[.,][0-9]+)?)")
_SIGN = re.compile(r"[-+]")
_LETTER = re.compile(r"[NSEWnsew](?![A-Za-z])")
_DELIMITER = re.compile(r"(?i:CRS([0-9])d)")
_CRS = re.compile(r"(?i:CRS)")
_NAME = re.compile(r"[^/]*")
_TERMINATOR = re.compile("/")


class _Item(NamedTuple):
    value: Value
    sign: str = "+"
    mark: str | None = None


def parse_machine(scanner: Scanner) -> Location:
    """One point, through its terminator if it has one."""
    scanner.notation = Notation.MACHINE_2008
    items, epoch = _values(scanner)
    timed = any(isinstance(item.value, Text) for item in items)
    if epoch or timed or scanner.peek(_DELIMITER):
        scanner.notation = Notation.MACHINE_2022
        components = [_component(scanner, items, epoch)]
        while not (scanner.done or scanner.peek(_TERMINATOR)):
            components.append(_component(scanner, *_values(scanner)))
    else:
        components = [_point_2008(scanner, items)]
    if not scanner.take(_TERMINATOR):
        if not scanner.done:
            raise scanner.unexpected()
        scanner.tolerate(problems.NO_TERMINATOR, scanner.position, scanner.position)
    return scanner.finish(components)


def _values(scanner: Scanner) -> tuple[list[_Item], Text | None]:
    """Everything up to a CRS or the terminator."""
    items: list[_Item] = []
    while item := _item(scanner, items):
        items.append(item)
    epoch = scanner.epoch()
    if epoch:
        scanner.notation = Notation.MACHINE_2022
        _skip(scanner, SPACE)
    if not items or not (scanner.done or scanner.peek(_CRS) or scanner.peek(_TERMINATOR)):
        raise _diagnose(scanner, bool(items))
    return items, epoch


def _item(scanner: Scanner, before: list[_Item]) -> _Item | None:
    """The next number or time, with any separator before it."""
    if before and not scanner.peek(_FOLLOWS_AT_ONCE):
        _skip(scanner, _SEPARATOR)
        # +50e1 is an exponent, while N50e1 and +50E001 go on with a longitude.
        if before[-1].sign not in "NS" and (exponent := scanner.peek(_EXPONENT)):
            raise scanner.error(problems.EXPONENT, *exponent.span())
    match = scanner.take(_NUMBER)
    if not match:
        if time := scanner.time():
            scanner.notation = Notation.MACHINE_2022
        return _Item(time) if time else None
    sign, whole, mark, fraction = match.groups()
    if sign.islower():
        scanner.tolerate(problems.LETTER_CASE, *match.span(1))
    if mark and not (whole and fraction):
        scanner.tolerate(problems.BARE_POINT, *match.span(3))
    sign = sign.upper()
    coordinate = scanner.number(whole, fraction or "", *match.span())
    return _Item(scanner.negate(coordinate) if sign in "-SW" else coordinate, sign, mark)


def _diagnose(scanner: Scanner, started: bool) -> Iso6709Error:
    if unsigned := scanner.peek(_UNSIGNED):
        return scanner.error(problems.MISSING_SIGN, *unsigned.span(1), text=unsigned[1])
    if sign := scanner.peek(_SIGN):
        return scanner.error(problems.MISSING_NUMBER, *sign.span())
    if started and (letter := scanner.peek(_LETTER)):
        return scanner.error(problems.SIGN_AND_LETTER, *letter.span())
    at_start = scanner.position == scanner.start
    return scanner.unexpected(problems.NOT_A_POINT if at_start else problems.UNEXPECTED)


def _skip(scanner: Scanner, pattern: re.Pattern[str]) -> None:
    if match := scanner.take(pattern):
        scanner.tolerate(problems.SPACING, *match.span())


def _component(scanner: Scanner, items: list[_Item], epoch: Text | None) -> Component:
    span = (items[0].value.span[0], items[-1].value.span[1])
    delimiter = scanner.take(_DELIMITER)
    _skip(scanner, SPACE)
    identifier = scanner.bracketed("<", ">")
    if not (delimiter and identifier):
        raise problems.NO_DELIMITER.error(span)
    _skip(scanner, SPACE)
    if delimiter[0] != f"CRS{delimiter[1]}d":
        scanner.tolerate(problems.LETTER_CASE, *delimiter.span())
    if delimiter[1] not in "1234":
        raise scanner.error(problems.BAD_DIMENSION, *delimiter.span())
    for item in items:
        if item.sign not in "+-":
            raise problems.SIGNS_ONLY.error(item.value.span)
        if item.mark == ",":
            raise problems.FULL_STOP_ONLY.error(item.value.span)
    if len(items) != int(delimiter[1]):
        raise scanner.error(
            problems.DELIMITER_COUNT, *delimiter.span(), delimiter=delimiter[0], count=len(items)
        )
    return Component(tuple(item.value for item in items), (identifier,), epoch)


def _point_2008(scanner: Scanner, items: list[_Item]) -> Component:
    numbers = [item.value for item in items if isinstance(item.value, Coordinate)]
    if len(items) < 2:
        raise problems.NO_LONGITUDE.error(numbers[0].span)
    if len(items) > 3:
        raise problems.EXTRA_COORDINATE.error(numbers[3].span)
    if items[0].sign in "EW" and items[1].sign in "NS":
        problem = problems.LONGITUDE_FIRST.note(numbers[0].span).wrapped(problems.SWAPPED)
        raise offer(problem, [exchanged(numbers[0], numbers[1], scanner.questions, repad=False)])
    for item, signs in zip(items, ("+-NS", "+-EW", "+-")):
        if item.sign not in signs:
            raise problems.WRONG_LETTER.error(item.value.span)
    notes: list[Message] = []
    pair = list(zip(numbers, (LATITUDE, LONGITUDE)))
    numbers[:2] = read_angles(pair, scanner.questions, notes, packed=True)
    name = _crs_name(scanner)
    if len(numbers) == 3 and not name:
        notes.append(problems.UNNAMED_HEIGHT.note(numbers[2].span))
    scanner.notes.update({note.code: note for note in notes})
    return Component(tuple(numbers), (name,) if name else ())


def _crs_name(scanner: Scanner) -> Text | None:
    keyword = scanner.take(_CRS)
    if not keyword:
        return None
    if keyword[0] != "CRS":
        scanner.tolerate(problems.LETTER_CASE, *keyword.span())
    _skip(scanner, SPACE)
    if name := scanner.bracketed("<", ">"):
        _skip(scanner, SPACE)
        return name
    start = scanner.position
    scanner.take(_NAME)
    name = scanner.verbatim(start, scanner.position)
    if name.text:
        return name
    scanner.tolerate(problems.EMPTY_CRS, *keyword.span())
    return None

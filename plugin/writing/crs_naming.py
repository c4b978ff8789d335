"""Decides which CRSs a point is written in, and how they are named."""

from __future__ import annotations

from typing import NamedTuple

from ..crs import WGS_84, vn2000
from ..crs import problems as crs_problems
from ..crs.definitions import from_code, from_wkt, full_wkt, twin_3d
from ..crs.identifiers import write_identifier, write_urn
from ..crs.model import ELLIPSOIDAL, UNKNOWN_HEIGHT, Crs, Horizontal, Surface, Vertical, combine
from ..notation.messages import Iso6709Error, Message, Notation
from ..notation.model import Form, Part, Role
from ..notation.text_format import TextFormat, ZUnits
from . import problems


class Naming(NamedTuple):
    """Move points that are in ``source`` to ``target``, then fill in the values of ``parts``."""

    source: Crs
    target: Crs
    parts: tuple[Part, ...]
    notes: tuple[Message, ...]


def name_crss(
    source: Crs,
    target: Crs | None,
    label: Crs | None,
    text_format: TextFormat,
    *,
    has_z: bool,
    own_height: bool = False,
) -> Naming:
    """``label`` is ``VERTICAL_CRS``. With ``own_height``, the target's vertical CRS is not used."""
    wanted = target or source
    notes: list[Message] = []
    horizontal = wanted.ground
    if text_format.latitude_first and (horizontal.projected or not horizontal.code):
        horizontal = horizontal.base
    vertical, assumed = None, False
    if has_z:
        own, assumed = _own_height(source, wanted, label, text_format.z_units, notes)
        if own is not source.vertical:
            source = source.with_height(own)
        vertical = wanted.vertical if target and not own_height else None
        if vertical is None or vertical.surface is Surface.UNKNOWN:
            vertical = own
    elif wanted.geocentric and not text_format.latitude_first:
        raise crs_problems.NEEDS_HEIGHT.error(crs=wanted.label)
    if text_format.notation is Notation.HUMAN_2008 and not text_format.xml:
        systems = [_unnamed(horizontal, vertical, notes)]
    else:
        systems = _systems(wanted, horizontal, vertical, text_format, assumed=assumed)
    result = combine(systems)._replace(notes=wanted.notes if target else ())
    parts = _parts(systems, result, wanted, text_format)
    if has_z and result.vertical is None:
        left_out = problems.HEIGHT_LEFT_OUT if assumed else problems.ELLIPSOIDAL_LEFT_OUT
        notes.append(left_out.note(crs=horizontal.label))
    elif assumed:
        notes.append(problems.ASSUMED_HEIGHT.note(heights=own.label))
        if own.surface is Surface.ELLIPSOID:  # It gets that label, but never the datum's shift.
            source, result = _of_unknown_datum(source), _of_unknown_datum(result)
    return Naming(source, result, parts, tuple(notes))


def _of_unknown_datum(crs: Crs) -> Crs:
    return crs._replace(vertical=crs.vertical and UNKNOWN_HEIGHT._replace(axis=crs.vertical.axis))


def _own_height(
    source: Crs, wanted: Crs, label: Crs | None, z_units: ZUnits, notes: list[Message]
) -> tuple[Vertical, bool]:
    """What z is measured from, and whether that is only our assumption."""
    given = source.vertical
    named = label and label.vertical and label.vertical._replace(own=label)
    if given and given.surface is not Surface.UNKNOWN:
        if named and not named.shares_datum(given):
            notes.append(problems.OWN_HEIGHT.note(own=given.label, other=named.label))
        if z_units is ZUnits.VERTICAL_CRS and given.own and given.metres != given.native.metres:
            notes.append(problems.OWN_Z_UNITS.note())
        return given, False
    known = wanted.vertical and wanted.vertical.surface is not Surface.UNKNOWN
    vertical = named or (wanted.vertical if known else None) or ELLIPSOIDAL
    if given:
        return vertical._replace(axis=given.axis), not named
    if z_units is ZUnits.VERTICAL_CRS:
        return vertical, not named
    if vertical.metres != 1:
        notes.append(problems.Z_CONVERTED.note(crs=vertical.label))
    return vertical.in_metres_up, not named


def _systems(
    wanted: Crs,
    horizontal: Horizontal,
    vertical: Vertical | None,
    text_format: TextFormat,
    *,
    assumed: bool,
) -> list[Crs]:
    """The CRS of each component."""
    timed = any(axis.role is Role.TIME for axis in wanted.axes)
    if (
        wanted.whole
        and (wanted.horizontal, wanted.vertical) == (horizontal, vertical)
        and all(axis.slot is not None or axis.role is Role.TIME for axis in wanted.axes)
        and not (wanted.geocentric and text_format.latitude_first)
        and (text_format.holds_time or not timed)
    ):
        return [wanted]
    plain = wanted.whole and len(wanted.axes) == 2 and wanted.horizontal == horizontal
    flat = wanted if plain else horizontal.crs
    if vertical and vertical.own:
        return [flat, vertical.own._replace(vertical=vertical.native)]
    if vertical is None:
        return [flat]
    if twin := twin_3d(horizontal):
        return [twin]
    # Any CRS may have a third axis (2022 5.1), but without a code only WKT can say so.
    as_wkt = text_format.form is Form.WKT or not (flat.code or assumed)
    if as_wkt and not text_format.latitude_first:
        return [from_wkt(full_wkt(horizontal.crs.with_height(ELLIPSOIDAL)))]
    return [flat]


def _unnamed(horizontal: Horizontal, vertical: Vertical | None, notes: list[Message]) -> Crs:
    crs = horizontal.crs.with_height(vertical.in_metres_up) if vertical else horizontal.crs
    if horizontal.datum != from_code(WGS_84).ground.datum:
        notes.append(problems.CRS_NOT_WRITTEN.note(crs=horizontal.label))
    if vertical and vertical.own:
        notes.append(problems.CRS_NOT_WRITTEN.note(crs=vertical.label))
    return crs


def _parts(
    systems: list[Crs], whole: Crs, wanted: Crs, text_format: TextFormat
) -> tuple[Part, ...]:
    form = text_format.form or Form.SHORT
    if text_format.xml:
        return (Part((), whole.axes, write_urn(whole)),)
    if not text_format.latitude_first:
        return tuple(Part((), crs.axes, write_identifier(crs, form)) for crs in systems)
    axes = tuple(sorted(whole.axes, key=lambda axis: list(Role).index(axis.role)))
    human = text_format.notation.human
    if len(systems) > 1:  # Only codes can be joined by a plus.
        whole = combine([whole.ground.base.crs, _registered(systems[1])])
    elif whole.code in ("OGC:CRS84", "OGC:CRS84h"):
        whole = from_code(WGS_84 if len(axes) == 2 else "EPSG:4979")
    if not (axes[0].in_degrees and (human or whole.code)):
        shift = vn2000.missing_shift(wanted.ground)
        raise Iso6709Error(shift or problems.NO_2008_NAME.note(crs=wanted.label))
    if human:
        return (Part((), axes),)
    if form is Form.WKT:
        raise problems.NO_2008_WKT.error()
    common = form is Form.SHORT and whole.code in (WGS_84, "EPSG:4979")
    return (Part((), axes, "WGS_84" if common else write_identifier(whole, form)),)


def _registered(vertical: Crs) -> Crs:
    """A vertical CRS under its own code, where a register has given it a working name."""
    return from_wkt(vertical.wkt)

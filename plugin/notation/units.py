"""The symbols that the human form puts after a number (2022 6.2.3, 6.2.4)."""

from __future__ import annotations

import math

from .model import DEGREE, DEGREES, METRE, Unit

# Sizes and abbreviations are EPSG's.
_ANGULAR = (DEGREES, Unit("grad", DEGREE * 0.9, "g"), Unit("radian", 1.0, "rad"))
_LINEAR = (
    METRE,
    Unit("kilometre", 1000.0, "km"),
    Unit("centimetre", 0.01, "cm"),
    Unit("foot", 0.3048, "ft"),
    Unit("US survey foot", 1200 / 3937, "ftUS"),
    Unit("Clarke's foot", 0.3047972654, "ftCla"),
    Unit("Gold Coast foot", 0.304799710181509, "ftGC"),
    Unit("British foot (Sears 1922)", 0.304799471538676, "ftSe"),
    Unit("British foot (1936)", 0.3048007491, "ftBr"),
    Unit("Indian yard", 0.914398530744441, "ydInd"),
    Unit("British yard (Sears 1922)", 0.914398414616029, "ydSe"),
    Unit("British chain (Sears 1922)", 20.1167651215526, "chSe"),
    Unit("link", 0.201168, "lk"),
    Unit("Clarke's link", 0.201166195164, "lkCla"),
    Unit("German legal metre", 1.0000135965, "GLM"),
)
_OTHER_SPELLINGS = {"gon": "g", "grad": "g", "gr": "g"}

LENGTHS = {unit.symbol: unit for unit in _LINEAR}
_SYMBOLS = sorted([*LENGTHS, "g", "rad", *_OTHER_SPELLINGS], key=len, reverse=True)


def make_unit(name: str, factor: float, *, angular: bool) -> Unit:
    """A unit with its symbol, known by its size, since WKT may call it anything."""
    for unit in _ANGULAR if angular else _LINEAR:
        if math.isclose(unit.factor, factor, rel_tol=1e-8):
            return unit
    return Unit(name, factor)


def split_suffix(suffix: str) -> tuple[str, str]:
    """``ftUSE`` gives the symbol ``ftUS`` and the axis label ``E``."""
    for symbol in _SYMBOLS:
        if suffix.startswith(symbol):
            return _OTHER_SPELLINGS.get(symbol, symbol), suffix[len(symbol) :]
    return "", suffix

"""The choices that say how a point is written."""

from __future__ import annotations

import math
from enum import Enum
from typing import NamedTuple, TypeVar

from . import problems
from .messages import Notation
from .model import Angles, Form

DEFAULT_RESOLUTION = 0.01
FINEST_RESOLUTION = 1e-9

Choice = TypeVar("Choice", bound=Enum)


class ZUnits(str, Enum):
    """What a layer's bare z is in. The values are the public choices of ``Z_UNITS``."""

    METRES_UP = "metres-up"
    VERTICAL_CRS = "vertical-crs"  # the unit and direction of the CRS that labels it


class TextFormat(NamedTuple):
    """What is left as None takes the default, or in a conversion stays as the string has it."""

    notation: Notation = Notation.MACHINE_2008
    angles: Angles | None = None
    resolution: float | None = None
    form: Form | None = None
    epoch: float | None = None
    xml: bool = False  # plain numbers and a srsName, whatever the notation
    z_units: ZUnits = ZUnits.METRES_UP

    @classmethod
    def of(
        cls,
        notation: str | None = None,
        angles: str | None = None,
        resolution: float | None = None,
        form: str | None = None,
        epoch: float | None = None,
        z_units: str | None = None,
    ) -> TextFormat:
        """From the public choices, checked."""
        if resolution is not None and not FINEST_RESOLUTION <= resolution < math.inf:
            raise problems.BAD_RESOLUTION.error()
        if epoch is not None and not 1 <= epoch < 10_000:
            raise problems.BAD_EPOCH.error()
        return cls(
            _choose(Notation, notation) or Notation.MACHINE_2008,
            _choose(Angles, angles),
            resolution,
            _choose(Form, form),
            epoch,
            z_units=_choose(ZUnits, z_units) or ZUnits.METRES_UP,
        )

    @property
    def default_angles(self) -> Angles:
        if self.xml:
            return Angles.DEGREES
        return self.angles or (Angles.SECONDS if self.notation.human else Angles.DEGREES)

    @property
    def latitude_first(self) -> bool:
        """Whether this is a 2008 string, which has latitude and longitude whatever the CRS."""
        return self.notation.edition == 2008 and not self.xml

    @property
    def holds_time(self) -> bool:
        return self.notation.edition == 2022 and not self.xml


def epoch_text(epoch: float | None) -> str:
    return "" if epoch is None else f"{epoch:.9f}".rstrip("0").rstrip(".")


def _choose(choices: type[Choice], value: str | None) -> Choice | None:
    if not value:
        return None
    try:
        return choices(str(getattr(value, "value", value)).lower())
    except ValueError:
        names = ", ".join(choice.value for choice in choices)
        raise problems.BAD_CHOICE.error(value=value, choices=names) from None

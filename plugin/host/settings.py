"""The user's options, kept in QGIS's settings. The keys and their values are a stored format."""

from __future__ import annotations

import math
from typing import NamedTuple

from qgis.core import QgsSettings

from ..notation.messages import Notation
from ..notation.model import Angles, Form
from ..notation.text_format import DEFAULT_RESOLUTION, FINEST_RESOLUTION, TextFormat

GROUP = "iso6709_tools"
PROJECT_CRS = ""

_CHOICES = {"notation": Notation, "angles": Angles, "identifier": Form}


class Settings(NamedTuple):
    notation: str = Notation.MACHINE_2008.value
    angles: str = ""  # empty for the notation's default
    identifier: str = Form.SHORT.value
    resolution: float = DEFAULT_RESOLUTION
    follow_scale: bool = False
    crs: str = PROJECT_CRS  # any identifier that we read
    province: str = ""  # the name under which the VN-2000 zone was chosen
    zone: str = ""
    vertical_crs: str = ""
    default_crs: str = "EPSG:4326"
    register: str = ""

    @classmethod
    def load(cls) -> Settings:
        """A value that makes no sense gives way to the default."""
        store = QgsSettings()
        values: dict[str, object] = {}
        for name, default in cls._field_defaults.items():
            text = str(store.value(f"{GROUP}/{name}", default))
            if name == "resolution":
                values[name] = _resolution(text)
            elif name == "follow_scale":
                values[name] = text.lower() == "true"
            elif name not in _CHOICES or text in list(_CHOICES[name]):
                values[name] = text
        return cls(**values)  # type: ignore[arg-type]

    def save(self) -> None:
        store = QgsSettings()
        for name, value in self._asdict().items():
            store.setValue(f"{GROUP}/{name}", value)

    @property
    def text_format(self) -> TextFormat:
        return TextFormat.of(self.notation, self.angles, self.resolution, self.identifier)


def register_path() -> str:
    return str(QgsSettings().value(f"{GROUP}/register", ""))


def _resolution(text: str) -> float:
    try:
        value = float(text)
    except ValueError:
        return DEFAULT_RESOLUTION
    return value if FINEST_RESOLUTION <= value < math.inf else DEFAULT_RESOLUTION

"""The user's options, kept in QGIS's settings. The keys and their values are a stored format."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

from qgis.core import QgsSettings

from ..notation.messages import Notation
from ..notation.model import Angles, Form
from ..notation.text_format import DEFAULT_RESOLUTION, FINEST_RESOLUTION, TextFormat

GROUP = "iso6709_tools"
AUTOMATIC = ""  # as the notation: 2022 for a survey grid, and otherwise 2008
PROJECT_CRS = ""
LAYER_CRS = "layer"  # only for an export

_EXPORT_GROUP = f"{GROUP}/export"
_EXPORT_KEYS = ("notation", "angles", "identifier", "resolution", "crs", "province", "zone")
_FOLDER_KEY = f"{_EXPORT_GROUP}/folder"
_OFFER_KEY = f"{GROUP}/offer_points"
_CHOICES = {
    "notation": [AUTOMATIC, *Notation],
    "angles": ["", *Angles],
    "identifier": list(Form),
}


class Settings(NamedTuple):
    notation: str = AUTOMATIC
    angles: str = ""  # empty for the notation's default
    identifier: str = Form.SHORT.value
    resolution: float = DEFAULT_RESOLUTION
    follow_scale: bool = False
    crs: str = PROJECT_CRS  # any identifier that we read
    province: str = ""  # the name under which the VN-2000 zone was chosen
    zone: str = ""
    vertical_crs: str = ""  # of heights that have none, where they lie in its area
    default_crs: str = "EPSG:4326"
    register: str = ""

    @classmethod
    def load(cls) -> Settings:
        """A value that makes no sense gives way to the default."""
        return cls()._with_stored(GROUP, cls._fields)

    def save(self) -> None:
        store = QgsSettings()
        for name, value in self._asdict().items():
            store.setValue(f"{GROUP}/{name}", value)

    def for_export(self) -> Settings:
        """These settings, with what the user has chosen otherwise in the export dialog."""
        return self._with_stored(_EXPORT_GROUP, _EXPORT_KEYS)

    def save_for_export(self, usual: Settings) -> None:
        """Keep what differs from the ``usual`` settings, which stay as they are."""
        store, own, other = QgsSettings(), self._asdict(), usual._asdict()
        for name in _EXPORT_KEYS:
            if own[name] == other[name]:
                store.remove(f"{_EXPORT_GROUP}/{name}")
            else:
                store.setValue(f"{_EXPORT_GROUP}/{name}", own[name])

    @property
    def text_format(self) -> TextFormat:
        return TextFormat.of(self.notation, self.angles, self.resolution, self.identifier)

    def _with_stored(self, group: str, names: Iterable[str]) -> Settings:
        store, values = QgsSettings(), self._asdict()
        for name in names:
            text = str(store.value(f"{group}/{name}", values[name]))
            if name == "resolution":
                values[name] = _resolution(text)
            elif name == "follow_scale":
                values[name] = text.lower() == "true"
            elif name not in _CHOICES or text in _CHOICES[name]:
                values[name] = text
        return Settings(**values)


def register_path() -> str:
    return str(QgsSettings().value(f"{GROUP}/register", ""))


def export_folder() -> str:
    """Where the last export went, if there was one."""
    return str(QgsSettings().value(_FOLDER_KEY, ""))


def remember_export_folder(folder: str) -> None:
    QgsSettings().setValue(_FOLDER_KEY, folder)


def offers_points() -> bool:
    """Whether to offer points when a table of strings is added to QGIS."""
    return str(QgsSettings().value(_OFFER_KEY, "true")).lower() != "false"


def set_offers_points(*, offered: bool) -> None:
    QgsSettings().setValue(_OFFER_KEY, offered)


def _resolution(text: str) -> float:
    try:
        value = float(text)
    except ValueError:
        return DEFAULT_RESOLUTION
    return value if FINEST_RESOLUTION <= value < math.inf else DEFAULT_RESOLUTION

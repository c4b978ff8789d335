"""The user's current choices, which every tool and window shares."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...plugin.host.settings import Settings

if TYPE_CHECKING:
    from ...plugin.codec import Codec


class Choices(QObject):
    changed = pyqtSignal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.settings = Settings.load()

    def update(self, **changes: Any) -> None:
        self.settings = self.settings._replace(**changes)
        self.settings.save()
        self.changed.emit()

    def codec(self) -> Codec:
        """Raises ``Iso6709Error`` if the register cannot be read."""
        from ...plugin.codec import Codec

        return Codec(QgsProject.instance().transformContext(), self.settings.register)

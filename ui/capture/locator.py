"""Takes a string in QGIS's locator bar to its point."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeedback,
    QgsLocatorContext,
    QgsLocatorFilter,
    QgsLocatorResult,
)

from ...plugin.host.i18n import explain, tr
from ...plugin.host.resources import icon
from ...plugin.host.settings import Settings
from ...plugin.notation.messages import Iso6709Error


class Locator(QgsLocatorFilter):
    def __init__(self, go_to: Callable[[str], None]) -> None:
        super().__init__()
        self._go_to = go_to
        self.setUseWithoutPrefix(True)

    def clone(self) -> Locator:
        return Locator(self._go_to)

    def name(self) -> str:
        return "iso6709"

    def displayName(self) -> str:
        return tr("Go to ISO 6709 point")

    def prefix(self) -> str:
        return "iso"

    def priority(self) -> QgsLocatorFilter.Priority:
        return QgsLocatorFilter.Priority.Highest

    def fetchResults(self, text: str, context: QgsLocatorContext, _feedback: QgsFeedback) -> None:
        """On a worker thread, so it only reads. Without the prefix, other text is left alone."""
        from ...plugin.codec import Codec
        from ...plugin.notation.parse import is_point

        if not (is_point(text) or (context.usingPrefix and text.strip())):
            return
        result = QgsLocatorResult()
        # The text travels as the label, since ``userData`` differs between releases of QGIS.
        result.filter, result.displayString, result.score = self, text, 1.0
        result.icon = icon("plugin")
        settings = Settings.load()
        try:
            codec = Codec(QgsCoordinateTransformContext(), settings.register)
            result.description = codec.reader(settings.default_crs).read(text)[0].crs.label
        except Iso6709Error as error:
            result.description = explain(error.message)
        self.resultFetched.emit(result)

    def triggerResult(self, result: QgsLocatorResult) -> None:
        self._go_to(result.displayString)

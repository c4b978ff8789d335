"""Takes coordinates in QGIS's locator bar to their point."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from qgis.core import QgsFeedback, QgsLocatorContext, QgsLocatorFilter, QgsLocatorResult, QgsProject

from ...plugin.host.i18n import tr
from ...plugin.host.resources import icon
from ...plugin.host.settings import Settings


class Locator(QgsLocatorFilter):
    def __init__(self, go_to: Callable[[str], None]) -> None:
        super().__init__()
        self._go_to = go_to
        # QGIS makes a clone for each search, on the main thread, where the project may be asked.
        project = QgsProject.instance()
        self._context, self._project_crs = project.transformContext(), project.crs()
        self.setUseWithoutPrefix(True)

    def clone(self) -> Locator:
        return Locator(self._go_to)

    def name(self) -> str:
        return "iso6709"

    def displayName(self) -> str:
        return tr("Go to coordinates (ISO 6709)")

    def prefix(self) -> str:
        return "iso"

    def priority(self) -> QgsLocatorFilter.Priority:
        return QgsLocatorFilter.Priority.Highest

    def fetchResults(self, text: str, context: QgsLocatorContext, _feedback: QgsFeedback) -> None:
        """On a worker thread, so it only reads."""
        for rank, (label, description) in enumerate(self._answers(text, context.usingPrefix)):
            result = QgsLocatorResult()
            # The text travels as the label, since ``userData`` differs between releases of QGIS.
            result.filter, result.displayString, result.description = self, label, description
            result.icon, result.score = icon("plugin"), 1 / (rank + 1)
            self.resultFetched.emit(result)

    def triggerResult(self, result: QgsLocatorResult) -> None:
        self._go_to(result.displayString)

    def _answers(self, text: str, prefixed: bool) -> Iterator[tuple[str, str]]:
        """Without the prefix, a text that is not plainly meant as a point is left alone."""
        from ...plugin.notation.evidence import Content, weigh

        evidence = weigh(text)
        like_a_string = evidence.content in (Content.ISO, Content.FAULTY) and evidence.strength
        meant = like_a_string or evidence.content is Content.EVERYDAY
        if not (text.strip() if prefixed else meant):
            return
        from ..common.wording import explain
        from .readings import Interpreter

        interpreter = Interpreter(Settings.load(), self._context, self._project_crs)
        found = interpreter.understand(text)
        if found.readings:
            yield text, interpreter.describe(found)
        yield from found.offers
        if found.problem and not found.offers:
            yield text, explain(found.problem)

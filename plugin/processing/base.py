"""What all the algorithms share: their texts, their errors and their log."""

from __future__ import annotations

import html
from collections.abc import Mapping
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtGui import QIcon

from ..i18n import explain, tr
from ..notation.messages import Iso6709Error, translatable
from ..resources import icon
from .run import CANCELLED, Run

GROUPS = {
    "read": translatable("Read strings"),
    "write": translatable("Write strings"),
    "check": translatable("Check and describe"),
}


class Algorithm(QgsProcessingAlgorithm):
    NAME: ClassVar[str]
    TITLE: ClassVar[str]
    GROUP: ClassVar[str]
    HELP: ClassVar[str]
    EXAMPLE: ClassVar[str]

    def prepare_run(self, run: Run) -> None:
        """On the main thread, take what is needed from the project."""

    def perform(self, run: Run) -> dict[str, Any]:
        """On a worker thread, do the work and give the results."""
        raise NotImplementedError

    def createInstance(self) -> Algorithm:
        return type(self)()

    def name(self) -> str:
        return self.NAME

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return tr(GROUPS[self.GROUP])

    def icon(self) -> QIcon:
        return icon("plugin")

    def tags(self) -> list[str]:
        return ["iso6709", "vn-2000", *tr("coordinates,latitude,longitude,string").split(",")]

    def shortHelpString(self) -> str:
        example = html.escape(self.EXAMPLE).replace("\n", "<br>")
        text = html.escape(tr(self.HELP), quote=False)
        return f"{text}\n<b>{tr('Example')}</b>\n<code dir='ltr'>{example}</code>"

    def prepareAlgorithm(
        self,
        parameters: Mapping[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> bool:
        # PyQGIS would turn an exception here into a traceback. The run itself reports it well.
        self._failure: Iso6709Error | None = None
        try:
            self.prepare_run(Run(self, parameters, context, feedback))
        except Iso6709Error as error:
            self._failure = error
        return True

    def processAlgorithm(
        self,
        parameters: Mapping[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        run = Run(self, parameters, context, feedback)
        try:
            if self._failure:
                raise self._failure
            return self.perform(run)
        except Iso6709Error as error:
            if error.code == CANCELLED:
                return {}
            raise QgsProcessingException(explain(error.message)) from None
        finally:
            run.write_log()

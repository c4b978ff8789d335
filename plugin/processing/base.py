"""What all the algorithms share: their texts, their errors and their log."""

from __future__ import annotations

import html
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtGui import QIcon

from ..host.i18n import explain, tr
from ..host.resources import icon
from ..notation.messages import Iso6709Error, translatable

if TYPE_CHECKING:
    from .run import Job, Run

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

    _job: Job | Iso6709Error

    def make_job(self, run: Run) -> Job:
        """The work of one run. Its module is imported here, so that QGIS starts without it."""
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
        from .run import Run

        try:
            self._job = self.make_job(Run(self, parameters, context, feedback))
        except Iso6709Error as error:
            self._job = error  # Raised here, PyQGIS would show it as a traceback.
        return True

    def processAlgorithm(
        self,
        parameters: Mapping[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        from .run import Run

        run = Run(self, parameters, context, feedback)
        try:
            if isinstance(self._job, Iso6709Error):
                raise self._job
            return self._job.perform(run)
        except Iso6709Error as error:
            if run.feedback.isCanceled():
                return {}
            raise QgsProcessingException(explain(error.message)) from None
        finally:
            run.write_log()

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, _feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        if not isinstance(self._job, Iso6709Error):
            self._job.conclude(context)
        return {}

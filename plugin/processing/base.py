"""What all the algorithms share: their texts, their errors and their log."""

from __future__ import annotations

import html
from collections.abc import Mapping
from pathlib import Path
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
from ..notation.messages import Iso6709Error, Message, translatable

if TYPE_CHECKING:
    from .outputs.sources import Sources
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

    _prepared: tuple[Job, Sources] | Message  # or why the run cannot start
    _done: tuple[Job, list[Path]] | None = None  # with the files of its layers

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
        from .outputs.sources import Sources
        from .run import Run

        run = Run(self, parameters, context, feedback)
        try:
            self._prepared = (self.make_job(run), Sources(run))
        except Iso6709Error as error:
            self._prepared = error.message  # Raised here, PyQGIS would show it as a traceback.
        return True

    def processAlgorithm(
        self,
        parameters: Mapping[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        from .outputs.problems import CANCELLED
        from .run import Run

        # The job is not kept longer than it is needed, or it would keep the input open.
        prepared, self._prepared = self._prepared, CANCELLED.note()
        run = Run(self, parameters, context, feedback)
        try:
            if isinstance(prepared, Message):
                raise Iso6709Error(prepared)
            job, sources = prepared
            run.placeholders = sources.placeholders
            results = run.delivery.perform(run, job.perform, sources)
            self._done = (job, run.delivery.replaced)
            return results
        except Iso6709Error as error:
            if run.feedback.isCanceled():
                run.feedback.reportError(explain(CANCELLED.note()))
                return {}
            raise QgsProcessingException(explain(error.message)) from None
        finally:
            run.write_log()

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, _feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        from .outputs.project import reload_layers

        done, self._done = self._done, None
        if done is not None:
            job, files = done
            reload_layers(context, files)
            job.conclude(context)
        return {}

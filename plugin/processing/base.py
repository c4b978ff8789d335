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
        from .run import Run

        outcome = self._perform(Run(self, parameters, context, feedback))
        if isinstance(outcome, Message):
            # PyQGIS never frees an exception, which would keep the input's files open.
            del parameters, context
            raise QgsProcessingException(explain(outcome))
        return outcome

    def _perform(self, run: Run) -> dict[str, Any] | Message:
        """The results, or why there are none."""
        from .outputs.problems import CANCELLED

        prepared = self._prepared
        del self._prepared  # A job holds its input open.
        if isinstance(prepared, Message):
            return prepared
        job, sources = prepared
        run.placeholders = sources.placeholders
        try:
            results = run.delivery.perform(run, job.perform, sources)
        except Iso6709Error as error:
            if not run.feedback.isCanceled():
                return error.message
            run.feedback.reportError(explain(CANCELLED.note()))
            return {}
        finally:
            run.write_log()
        self._done = (job, run.delivery.replaced)
        return results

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

"""One run of an algorithm: the values of its parameters, its progress and its log."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from itertools import takewhile
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsProperty,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.core import QgsProcessingFeatureSourceDefinition as Selection

from ..crs import problems as crs_problems
from ..crs.identifiers import Hint
from ..crs.layers import DatedCrs
from ..crs.model import Crs
from ..crs.transformer import Transformer
from ..files import problems as file_problems
from ..files import replacing
from ..host.compat import UNSET, to_python
from ..host.settings import register_path
from ..host.tally import Tally
from ..notation.messages import Iso6709Error
from ..register.lookup import Register, open_register, to_dated_crs
from ..reports.page import Page
from . import problems
from .outputs.delivery import Delivery

BATCH = 500  # So few features stay in the processor's cache from one step to the next.
# Texts are read by shape, and a larger batch has more of each. Only light features allow one.
_LIGHT, _BATCH_OF_TEXTS = (QgsWkbTypes.Type.Point, QgsWkbTypes.Type.NoGeometry), 2000


class Job(ABC):
    """The work of one run."""

    def __init__(self, run: Run) -> None:  # noqa: B027
        """On the main thread, take what is needed from the project."""

    @abstractmethod
    def perform(self, run: Run) -> dict[str, Any]:
        """On a worker thread, do the work and give the results."""

    def conclude(self, context: QgsProcessingContext) -> None:  # noqa: B027
        """On the main thread again, if the work was done."""


class Run:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: Mapping[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.feedback = feedback or QgsProcessingFeedback()
        self.tally = Tally()
        self.delivery = Delivery()
        self.placeholders: Mapping[int, str] = {}  # see ``Sources``

    def flag(self, name: str) -> bool:
        return bool(self.algorithm.parameterAsBoolean(self.parameters, name, self.context))

    def exact_text(self, name: str) -> str:
        """The text with its spaces, which ``text`` would take for empty."""
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context))

    def input_path(self, name: str) -> str:
        return str(self.algorithm.parameterAsFile(self.parameters, name, self.context))

    def output_path(self, name: str) -> str:
        return str(self.algorithm.parameterAsFileOutput(self.parameters, name, self.context))

    def qgis_crs(self, name: str) -> QgsCoordinateReferenceSystem:
        return self.algorithm.parameterAsCrs(self.parameters, name, self.context)

    def raw(self, name: str) -> Any:
        """The value as it was passed, or None if it is empty."""
        value = to_python(self.parameters.get(name))
        if isinstance(value, QgsProperty):
            value = to_python(value.value(self.context.expressionContext())[0])
        if isinstance(value, QgsCoordinateReferenceSystem) and not value.isValid():
            return None
        return None if isinstance(value, str) and not value.strip() else value

    def text(self, name: str) -> str:
        value = self.raw(name)
        if isinstance(value, QgsCoordinateReferenceSystem):
            return str(value.authid() or value.toWkt())
        if isinstance(value, (list, tuple)):
            return ",".join(map(str, value))
        if isinstance(value, (str, int, Path)):
            return str(value)
        return self.exact_text(name)

    def number(self, name: str) -> float | None:
        if self.raw(name) is None:
            return None
        return float(self.algorithm.parameterAsDouble(self.parameters, name, self.context))

    def choice(self, name: str) -> str | None:
        """QGIS would take a wrong choice for the default, without a word."""
        return None if self.raw(name) is None else self.text(name)

    def register(self) -> Register:
        return open_register(self.text("REGISTER") or register_path())

    def transformer(self, register: Register) -> Transformer:
        return Transformer(self.context.transformContext(), register.transformations)

    def dated_crs(self, name: str, register: Register) -> DatedCrs | None:
        """A CRS parameter, which takes our identifiers as well as all that QGIS takes."""
        value = self.raw(name)
        if value is None:
            return None
        if isinstance(value, (str, int)):
            try:
                return to_dated_crs(value, register)
            except Iso6709Error as error:
                qgis_only = (crs_problems.UNKNOWN_CRS, crs_problems.UNSAFE_WKT)
                if error.message.kind not in qgis_only or not self.qgis_crs(name).isValid():
                    raise
        return DatedCrs.of(self.qgis_crs(name))

    def named_crs(self, name: str, register: Register) -> Crs:
        """A text parameter that holds an identifier, which is never passed on to QGIS."""
        value = self.raw(name)
        if isinstance(value, QgsCoordinateReferenceSystem) or self.text(name).startswith("USER:"):
            return to_dated_crs(value, register).crs
        return register.resolve(self.text(name), Hint(free_text=True))

    def source(self) -> QgsProcessingFeatureSource:
        source = self.algorithm.parameterAsSource(self.parameters, "INPUT", self.context)
        if source is None:
            raise QgsProcessingException(
                self.algorithm.invalidSourceError(self.parameters, "INPUT")
            )
        # Vertices can be written whether or not they make a valid polygon.
        source.setInvalidGeometryCheck(QgsFeatureRequest.InvalidGeometryCheck.GeometryNoCheck)
        return source

    def layer(self) -> QgsVectorLayer | None:
        """The layer behind the input, even where only its selection is used. Main thread only."""
        value = self.raw("INPUT")
        parameters = {"INPUT": value.source if isinstance(value, Selection) else value}
        return self.algorithm.parameterAsVectorLayer(parameters, "INPUT", self.context)

    def field_index(self, name: str, source: QgsProcessingFeatureSource) -> int:
        index = int(source.fields().lookupField(self.text(name)))
        if index < 0:
            raise problems.NO_FIELD.error(name=self.text(name))
        return index

    def features(
        self,
        source: QgsProcessingFeatureSource,
        request: QgsFeatureRequest | None = None,
        share: tuple[float, float] = (0, 1),
        *,
        for_texts: bool = False,
    ) -> Iterator[tuple[range, list[QgsFeature]]]:
        """Batches of features with their row numbers. Each overwrites the features of the last.

        ``share`` is their part of the progress. ``for_texts`` is for a job that reads a field.
        """
        request, given = request or QgsFeatureRequest(), self.raw("INPUT")
        if isinstance(given, Selection) and given.selectedFeaturesOnly:
            request.addOrderBy("$id")  # A selection would come in another order each time.
        features = source.getFeatures(request)
        total, done = max(source.featureCount(), 1), 0
        is_light = QgsWkbTypes.flatType(source.wkbType()) in _LIGHT
        size = _BATCH_OF_TEXTS if for_texts and is_light and total > BATCH else BATCH
        pool = [QgsFeature() for _ in range(size)]
        while batch := list(takewhile(features.nextFeature, pool)):
            if self.placeholders:
                self._clear_placeholders(batch)
            yield range(done + 1, done + len(batch) + 1), batch
            done += len(batch)
            self.advance(share[0] + (share[1] - share[0]) * min(done / total, 1))

    def _clear_placeholders(self, features: list[QgsFeature]) -> None:
        """A feature that is not saved yet has no key, but "Autogenerate" or the like."""
        for feature in features:
            for index, value in enumerate(feature.attributes() if feature.id() < 0 else ()):
                if isinstance(value, UNSET) or (value and value == self.placeholders.get(index)):
                    feature.setAttribute(index, None)

    def advance(self, progress: float) -> None:
        self.feedback.setProgress(100 * progress)
        self.stop_if_cancelled()

    def stop_if_cancelled(self) -> None:
        if self.feedback.isCanceled():
            raise file_problems.CANCELLED.error()

    def save_report(self, page: Page) -> dict[str, str]:
        """Write the page, if it was asked for, and give the result that names it."""
        path = self.output_path("REPORT")
        if not path:
            return {}
        with replacing(Path(path)) as temporary:
            temporary.write_bytes(page.html().encode(errors="replace"))
        return {"REPORT": path}

    def write_log(self) -> None:
        for line, warning in self.tally.lines():
            (self.feedback.pushWarning if warning else self.feedback.pushInfo)(line)

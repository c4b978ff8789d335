"""The features to write, with the choices for writing them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from ...plugin.codec import Codec
from ...plugin.crs.layers import DatedCrs
from ...plugin.host.settings import LAYER_CRS, Settings
from ...plugin.notation.messages import Message
from ...plugin.writing.geometries import write_geometries
from ...plugin.writing.writer import Result, Writer
from ..common.heights import NO_DATUM, UNANSWERED, Heights, source_crs
from ..common.notices import Action
from ..common.targets import format_and_target
from ..common.tasks import Jobs, Outcome, Results

_BATCH = 1000


class Selection(NamedTuple):
    """Its methods raise ``Iso6709Error``."""

    layer: QgsVectorLayer
    selected_only: bool
    settings: Settings
    heights: Heights | None  # None where the layer has none, or its CRS explains them
    keeps_bare_z: bool = False  # for an output that can hold a height with no datum

    @property
    def size(self) -> int:
        layer = self.layer
        return int(layer.selectedFeatureCount() if self.selected_only else layer.featureCount())

    @property
    def flattened(self) -> bool:
        """A height whose datum is not known would be written as something that it is not."""
        return self.heights is not None and not (self.heights.kept or self.keeps_bare_z)

    @property
    def warnings(self) -> list[Message]:
        unanswered = self.heights is not None and self.heights.datum == UNANSWERED
        return [NO_DATUM.note(layer=self.layer.name())] if unanswered and self.flattened else []

    def crs(self, codec: Codec) -> DatedCrs:
        return source_crs(self.layer, codec, self.heights)

    def writer(self, codec: Codec) -> Writer:
        return codec.writer(*format_and_target(codec, self.settings, self.crs(codec).crs))

    def check(self, codec: Codec) -> None:
        """Raises for choices that no feature could be written with."""
        writer, crs = self.writer(codec), self.crs(codec).crs
        writer.naming(crs, crs.geocentric or bool(writer.target and writer.target.geocentric))

    def batches(self, limit: int | None = None) -> Iterator[list[QgsFeature]]:
        """In the layer's order."""
        features = self.layer.getFeatures(self._request(limit))
        while batch := list(islice(features, _BATCH)):
            for feature in batch if self.flattened else ():
                geometry = feature.geometry()
                if not geometry.isNull():
                    geometry.get().dropZValue()
                    feature.setGeometry(geometry)
            yield batch

    def strings(self, codec: Codec, limit: int | None = None) -> Iterator[Result]:
        writer, crs = self.writer(codec), self.crs(codec)
        for batch in self.batches(limit):
            yield from write_geometries(writer, crs, [feature.geometry() for feature in batch])

    def parameters(self, codec: Codec) -> Results:
        """The same choices, for an algorithm. The datum of heights comes with the layer."""
        settings = self.settings
        target = settings.crs or QgsProject.instance().crs()
        return {
            "NOTATION": self.writer(codec).text_format.notation.value,
            "ANGLES": settings.angles or None,
            "RESOLUTION": settings.resolution,
            "IDENTIFIER": settings.identifier,
            "TARGET_CRS": None if settings.crs == LAYER_CRS else target,
            "REJECTED": "memory:",
        }

    def run(
        self,
        jobs: Jobs,
        algorithm_id: str,
        parameters: Results,
        done: Callable[[Outcome], object],
        remedies: Sequence[Action],
    ) -> None:
        """Starts an algorithm on these features."""
        layer, name, crs = self.layer, self.layer.name(), self.layer.crs()
        if not self.flattened:
            source = QgsProcessingFeatureSourceDefinition(layer.id(), self.selected_only)
            parameters = {**parameters, "INPUT": source}
            jobs.start(algorithm_id, parameters, done, reads=layer, remedies=remedies)
            return

        def write(outcome: Outcome) -> None:
            flat = outcome.take_layer("OUTPUT")
            flat.setName(name)
            flat.setCrs(crs)
            jobs.start(algorithm_id, {**parameters, "INPUT": flat}, done, remedies=remedies)

        # QGIS's own algorithm would take a selection in no fixed order.
        source = layer.materialize(self._request()) if self.selected_only else layer
        dropping = {"INPUT": source, "DROP_Z_VALUES": True, "OUTPUT": "memory:"}
        jobs.start("native:dropmzvalues", dropping, write, reads=layer, remedies=remedies)

    def _request(self, limit: int | None = None) -> QgsFeatureRequest:
        request = QgsFeatureRequest()
        if self.selected_only:
            request.setFilterFids(sorted(self.layer.selectedFeatureIds())[:limit]).addOrderBy("$id")
        elif limit:
            request.setLimit(limit)
        return request

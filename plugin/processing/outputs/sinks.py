"""The layers that a run writes."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Sequence
from itertools import repeat
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingUtils,
    QgsWkbTypes,
)

from ...crs.layers import DatedCrs, remember_heights
from ...files import unique_names
from ...host.compat import make_field
from ...host.i18n import explain
from ...notation.messages import Message
from ..run import Run
from . import problems
from .destinations import Destination

NO_GEOMETRY = QgsWkbTypes.Type.NoGeometry


def extend_fields(
    run: Run, given: Iterable[QgsField], ours: Sequence[QgsField], reserved: Sequence[str] = ()
) -> QgsFields:
    """Our fields keep their names, which scripts rely on. One of the user's gives way."""
    copies = [QgsField(field) for field in given]
    names = unique_names(
        [field.name() for field in copies], [*reserved, *(field.name() for field in ours)]
    )
    fields = QgsFields()
    for field, name in zip(copies, names):
        if name != field.name().strip():
            run.tally.note(problems.RENAMED.note(old=field.name(), new=name), 0)
            field.setName(name)
        fields.append(field)
    for field in ours:
        fields.append(field)
    return fields


class Sink:
    """An output layer. If the user did not ask for it, it takes rows and drops them."""

    def __init__(
        self,
        run: Run,
        name: str,
        given: Iterable[QgsField],
        ours: Sequence[QgsField],
        geometry: Any = NO_GEOMETRY,
        crs: QgsCoordinateReferenceSystem | None = None,
        *,
        keeps_fid: bool = True,
    ) -> None:
        """Without ``keeps_fid``, a field called ``fid`` cannot be the key, and so gives way."""
        self.destination = Destination.of(run, name)
        given, reserved = list(given), [] if keeps_fid else ["fid"]
        if self.destination.is_database:
            reserved += ["geom"] if geometry != NO_GEOMETRY else []
            reserved += [f.name() for f in given if f.name().lower() == "fid" and not f.isNumeric()]
        fields = extend_fields(run, given, ours, reserved)
        crs = crs or QgsCoordinateReferenceSystem()
        self._sink, self.id = run.algorithm.parameterAsSink(
            run.parameters, name, run.context, fields, geometry, crs
        )
        if self._sink is None and name == "OUTPUT":
            raise QgsProcessingException(run.algorithm.invalidSinkError(run.parameters, name))
        self._fields = fields
        self._features: list[QgsFeature] = []
        self._geometries: list[QgsGeometry] = []

    @classmethod
    def like(
        cls, run: Run, name: str, source: QgsProcessingFeatureSource, ours: Sequence[QgsField]
    ) -> Sink:
        """The source's own fields and geometry, with ours after them."""
        return cls(run, name, source.fields(), ours, source.wkbType(), source.sourceCrs())

    def add_rows(self, rows: Sequence[list[Any]], wkbs: Iterable[bytes] = ()) -> None:
        """Features are reused, and ``map`` keeps the loops out of Python, for speed."""
        while len(self._features) < len(rows):
            self._features.append(QgsFeature(self._fields))
            self._geometries.append(QgsGeometry())
        features = self._features[: len(rows)]
        deque(map(QgsFeature.setAttributes, features, rows), 0)
        if wkbs:
            deque(map(QgsGeometry.fromWkb, self._geometries, wkbs), 0)
            deque(map(QgsFeature.setGeometry, features, self._geometries), 0)
        self._add(features)

    def add_extended(self, features: list[QgsFeature], *columns: Sequence[Any]) -> None:
        """The source's features, with one more attribute from each column."""
        count = self._fields.count()
        deque(map(QgsFeature.resizeAttributes, features, repeat(count)), 0)
        for index, column in enumerate(columns, count - len(columns)):
            deque(map(QgsFeature.setAttribute, features, repeat(index), column), 0)
        self._add(features)

    def close(self) -> None:
        sink, self._sink = self._sink, None
        if sink is not None and not sink.flushBuffer():
            raise problems.NOT_SAVED.error(detail=sink.lastError())

    def _add(self, features: list[QgsFeature]) -> None:
        if self._sink is None or not features:
            return
        if not self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise problems.NOT_SAVED.error(detail=self._sink.lastError())


def restore_crs(context: QgsProcessingContext, name: str, dated_crs: DatedCrs) -> None:
    """Give a new layer what its sink dropped: the epoch, and the datum of its heights."""
    layer = context.getMapLayer(name)
    if layer is None and context.willLoadLayerOnCompletion(name):
        layer = QgsProcessingUtils.mapLayerFromString(name, context)
    if layer is None:
        return
    # A file's own CRS stands otherwise, since a format such as KML transforms what it is given.
    code = dated_crs.qgis.authid()
    if layer.providerType() == "memory" or (code and layer.crs().authid() == code):
        layer.setCrs(dated_crs.qgis)
    if dated_crs.crs.vertical and not dated_crs.crs.whole:
        remember_heights(layer, dated_crs.crs.vertical)


def rejection_fields() -> list[QgsField]:
    return [make_field("iso_row", "integer"), make_field("iso_problem")]


def sift(
    run: Run, rejected: Sink, rows: Sequence[int], features: list[QgsFeature], results: list[Any]
) -> tuple[list[QgsFeature], list[Any]]:
    """Send the features whose result is a message to ``rejected``, and give the others."""
    if Message in set(map(type, results)):
        bad = [index for index, result in enumerate(results) if isinstance(result, Message)]
        for index in bad:
            run.tally.reject(rows[index], results[index])
        rejected.add_extended(
            [features[index] for index in bad],
            [rows[index] for index in bad],
            [explain(results[index]) for index in bad],
        )
        features = [f for f, result in zip(features, results) if not isinstance(result, Message)]
        results = [result for result in results if not isinstance(result, Message)]
    run.tally.done += len(results)
    return features, results


def finish(run: Run, count: str, output: Any, rejected: Sink) -> dict[str, Any]:
    """Close the rejected rows, and give the results that every reader and writer has."""
    rejected.close()
    results = {"OUTPUT": output, count: run.tally.done, "REJECTED_COUNT": run.tally.rejected}
    return {**results, "REJECTED": rejected.id} if rejected.id else results

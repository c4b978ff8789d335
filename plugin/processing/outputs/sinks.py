"""The layers that a run writes."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Sequence
from itertools import repeat
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingUtils,
    QgsWkbTypes,
)

from ...crs.layers import DatedCrs, remember_heights
from ...files import unique_names
from ...host.compat import kind_of, make_field, to_plain
from ...host.i18n import explain
from ...notation.messages import Message
from ..run import Run
from . import formats, problems
from .checks.record import Schema
from .destinations import Destination
from .drafts.appending import AppendingDraft
from .drafts.draft import Draft
from .drafts.files import FileDraft
from .drafts.geopackage import GeoPackageDraft
from .drafts.memory import MemoryDraft
from .drafts.servers import PostgresDraft, ServerDraft

NO_GEOMETRY = QgsWkbTypes.Type.NoGeometry
_MOST_KEYLESS = 50_000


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
            is_key = field.name() == "fid" and _is_whole(field)  # as every GeoPackage has
            kind = problems.RENAMED_KEY if is_key else problems.RENAMED
            run.tally.note(kind.note(old=field.name(), new=name), 0)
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
        where = self.destination = Destination.of(run, name)
        given, reserved = list(given), [] if keeps_fid else ["fid"]
        if where.is_database:
            reserved += [where.geometry_column] if geometry != NO_GEOMETRY else []
        if where.driver in formats.DATABASES:
            reserved += [f.name() for f in given if f.name().lower() == "fid" and not _is_whole(f)]
        fields = extend_fields(run, given, ours, reserved)
        self._delivery = run.delivery
        self._key = _key_of(where, fields)
        self._keyless: list[QgsFeature] = []
        self._draft: Draft | None = None
        self.id = ""
        if where.text:
            schema = Schema(fields, geometry, crs or QgsCoordinateReferenceSystem())
            self._draft = _kind_of_draft(where, schema)(run, name, where, schema)
            self._delivery.drafts.append(self._draft)
            with self._draft.explaining():
                self._draft.open()
            self.id = self._draft.id
        elif name == "OUTPUT":
            raise QgsProcessingException(run.algorithm.invalidSinkError(run.parameters, name))

    @classmethod
    def like(
        cls, run: Run, name: str, source: QgsProcessingFeatureSource, ours: Sequence[QgsField]
    ) -> Sink:
        """The source's own fields and geometry, with ours after them."""
        return cls(run, name, source.fields(), ours, source.wkbType(), source.sourceCrs())

    def add_rows(self, rows: Sequence[list[Any]], wkbs: Iterable[bytes] = ()) -> None:
        """Rows of attributes, with a geometry for each if the layer has any."""
        if self._draft is None or not len(rows):
            return
        if self._key >= 0:
            self._add(self._draft.as_features(rows, wkbs))
            return
        with self._draft.explaining():
            self._draft.add_rows(rows, wkbs)

    def add_extended(self, features: list[QgsFeature], *columns: Sequence[Any]) -> None:
        """The source's features, with one more attribute from each column."""
        if self._draft is None or not features:
            return
        width = self._draft.schema.fields.count()
        deque(map(QgsFeature.resizeAttributes, features, repeat(width)), 0)
        for index, column in enumerate(columns, width - len(columns)):
            deque(map(QgsFeature.setAttribute, features, repeat(index), column), 0)
        self._add(features)

    def close(self) -> None:
        """Say that it is complete. It is checked and put in place when the run ends."""
        if self._draft is not None:
            self._key = -1
            self._add(self._keyless)
            self._delivery.finished.add(self._draft.name)
        self._draft = None

    def _add(self, features: list[QgsFeature]) -> None:
        """A row with no key yet waits until the end, or it would take the key of a later one."""
        if self._key >= 0 and len(self._keyless) < _MOST_KEYLESS:
            keys = to_plain([feature[self._key] for feature in features])
            if None in keys:
                self._keyless += [QgsFeature(f) for f, key in zip(features, keys) if key is None]
                features = [f for f, key in zip(features, keys) if key is not None]
        if self._draft is not None and features:
            with self._draft.explaining():
                self._draft.add(features)


def _key_of(where: Destination, fields: QgsFields) -> int:
    """The index of the field that a GeoPackage will take for its key, or -1."""
    names = [name.lower() for name in fields.names()]
    return names.index("fid") if where.driver == formats.GEOPACKAGE and "fid" in names else -1


def _is_whole(field: QgsField) -> bool:
    """A shapefile holds a long integer as a real of 20 digits with no decimals."""
    is_long = field.isNumeric() and (field.length(), field.precision()) == (20, 0)
    return kind_of(field) == "integer" or bool(is_long)


def _kind_of_draft(where: Destination, schema: Schema) -> type[Draft]:
    if where.provider == "memory":
        return MemoryDraft
    if where.appends:
        return AppendingDraft
    if where.path is None:
        return PostgresDraft if where.provider == "postgres" else ServerDraft
    is_bulk = where.driver == formats.GEOPACKAGE and GeoPackageDraft.takes(schema)
    return GeoPackageDraft if is_bulk else FileDraft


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

"""One import's rejected rows, together with the layer that they are to join."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from qgis.core import (
    QgsFeature,
    QgsFields,
    QgsMemoryProviderUtils,
    QgsProject,
    QgsVectorLayer,
)

from ...plugin.crs import WGS_84
from ...plugin.crs.layers import DatedCrs
from ...plugin.crs.model import Crs
from ...plugin.crs.transformer import Transformer
from ...plugin.files import Batch, TableOptions
from ...plugin.host.compat import make_field, to_text
from ...plugin.host.settings import register_path
from ...plugin.host.tally import Tally
from ...plugin.processing.jobs.reading import INPUT_CHANGED
from ...plugin.reading.columns.decision import Decision
from ...plugin.reading.columns.fields import decide_field
from ...plugin.reading.columns.tables import open_and_decide
from ...plugin.reading.mending import Mending, Method, Row, State
from ...plugin.reading.mending.values import decimal_marks
from ...plugin.reading.shapes import Geometry, ShapeColumns
from ...plugin.register.lookup import open_register, to_dated_crs
from ..common.tasks import Import, Results
from .joining import Joined, Joiner

_OURS = ("iso_shape", "iso_row", "iso_problem")


class _Input(NamedTuple):
    decision: Decision
    decimal_marks: Sequence[str] = ()


class Session:
    """It outlives its window, so that closing that loses nothing."""

    def __init__(self, done: Import) -> None:
        """Raises ``Iso6709Error`` if the input can no longer be read as the import read it."""
        parameters, self.layer, self._rejected = done
        register = open_register(parameters.get("REGISTER") or register_path())
        default = to_dated_crs(parameters.get("DEFAULT_CRS") or WGS_84, register).crs
        self._from_layer = "FIELD" in parameters
        decision, marks = (_of_field if self._from_layer else _of_file)(parameters, default)
        geometry = Geometry.of(parameters.get("GEOMETRY"))
        self._ours = _OURS[geometry is Geometry.POINTS :]
        self.names: list[str] = self._rejected.fields().names()[: -len(self._ours)]
        if max(decision.columns) >= len(self.names):
            raise INPUT_CHANGED.error()
        group_by = "" if geometry is Geometry.POINTS else parameters.get("GROUP_BY") or ""
        self._method = Method(
            register,
            Transformer(QgsProject.instance().transformContext(), register.transformations),
            decision,
            default,
            DatedCrs.of_layer(self.layer),
            bool(parameters.get("STRICT")),
            geometry,
            ShapeColumns.find(self.names, group_by),
        )
        self._joiner = Joiner(self.layer, marks, details=bool(parameters.get("DETAILS")))

    @cached_property
    def mending(self) -> Mending:
        """Made when it is first wanted, as there may be very many rows."""
        return Mending(self._method, map(self._row, self._rejected.getFeatures()))

    @property
    def unmended(self) -> int:
        """The rows that are neither in the layer nor left out."""
        return len(self.mending.rows) - self.mending.count(State.LEFT_OUT)

    @property
    def is_settled(self) -> bool:
        return "mending" in vars(self) and not self.unmended

    def join(self, tally: Tally) -> Joined:
        """Add all that is ready to the layer."""
        mended, placer = self.mending.mended(tally)
        joined = self._joiner.join(mended, placer.vertical, tally)
        self.mending.remove(joined.rows)
        return joined

    def as_table(self, causes: Sequence[str]) -> QgsVectorLayer:
        """The rows as they now stand, each with its cause."""
        fields = QgsFields()
        for name in self.names:
            fields.append(make_field(name))
        fields.append(make_field("iso_row", "integer"))
        fields.append(make_field("iso_problem"))
        features = [QgsFeature(fields) for _ in causes]
        for feature, row, cause in zip(features, self.mending.rows, causes):
            feature.setAttributes([*(cell or None for cell in row.cells), row.number, cause])
        table = QgsMemoryProviderUtils.createMemoryLayer("", fields)
        table.dataProvider().addFeatures(features)
        return table

    def _row(self, feature: QgsFeature) -> Row:
        values, width = feature.attributes(), len(self.names)
        cells, ours = tuple(map(to_text, values[:width])), dict(zip(self._ours, values[width:]))
        columns = self._method.decision.columns
        if self._method.decision.has_several_strings:  # The last cell names the row's column.
            columns = (self.names.index(cells[-1]),) if cells[-1] in self.names else columns[:1]
        attributes = values[:width] if self._from_layer else ()
        shape = ours.get("iso_shape")
        return Row(ours["iso_row"], cells, columns, ours["iso_problem"], shape, attributes)


def _of_file(parameters: Results, default: Crs) -> _Input:
    options = TableOptions(*(parameters.get(name.upper()) or "" for name in TableOptions._fields))
    table, decision = open_and_decide(parameters["INPUT"], options, default)
    if decision.problem:
        raise INPUT_CHANGED.error()
    sample = next((batch for batch in table.batches() if batch.rows), Batch([], [], {}, 1))
    return _Input(decision, decimal_marks(sample, table.delimiter))


def _of_field(parameters: Results, default: Crs) -> _Input:
    table = parameters["INPUT"]
    index = table.fields().lookupField(parameters["FIELD"])
    decision = decide_field(table, index, parameters.get("ORDER"), default)
    return _Input(decision._replace(columns=(index,)))

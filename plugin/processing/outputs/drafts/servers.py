"""A table on a database server, written under another name beside the old one."""

from __future__ import annotations

import contextlib
import os
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeature,
    QgsProviderRegistry,
    QgsVectorLayerExporter,
)
from qgis.PyQt import sip

from ....notation.messages import Iso6709Error, Message
from .. import formats, postgres, problems
from ..checks.layers import check_layer
from .draft import FAST_INSERT, Draft

if TYPE_CHECKING:
    from ..delivery import Plan


class ServerDraft(Draft):
    """For a server whose tables we cannot rename: the checked draft is copied over the old."""

    _exporter: Any = None

    def open(self) -> None:
        self.id = f"{self.destination.provider}://{self.destination.uri}"
        self.uri = QgsDataSourceUri(self.destination.uri)
        self.table = f"iso6709_draft_{os.urandom(6).hex()}"
        self.cleaning.callback(self._drop)
        self.cleaning.callback(self._close)
        self._create(self.table)

    def add(self, features: list[QgsFeature]) -> None:
        self._write(features)
        self.record.add(features)

    def check(self) -> list[Message]:
        return self._check(self.table)

    def join(self, plan: Plan) -> None:
        plan.commits.append(self._copy_over_the_old)

    def refusal(self, detail: str) -> Iso6709Error:
        password = self.uri.password()
        detail = detail.rpartition("ERROR:")[2].partition("CONTEXT:")[0]
        return super().refusal(detail.replace(password, "…") if password else detail)

    def _address(self, table: str) -> str:
        uri = QgsDataSourceUri(self.uri)
        column = self.destination.geometry_column if self.schema.is_spatial else ""
        uri.setDataSource(uri.schema(), table, column, "", uri.keyColumn())
        uri.setUseEstimatedMetadata(False)
        return str(uri.uri(False))

    def _create(self, table: str) -> None:
        definition = self.destination.definition
        options = definition.createOptions if definition else {}
        self._exporter = QgsVectorLayerExporter(
            self._address(table), self.destination.provider, *self.schema, True, options
        )
        if self._exporter.errorMessage():
            raise self.refusal(self._exporter.errorMessage())

    def _write(self, features: list[QgsFeature]) -> None:
        if not (self._exporter.addFeatures(features, FAST_INSERT) and self._exporter.flushBuffer()):
            raise self.refusal(self._exporter.errorMessage())

    def _check(self, table: str) -> list[Message]:
        self._close()
        with formats.opened(self._address(table), self.destination.provider) as layer:
            if not layer.isValid():
                raise problems.UNREADABLE.error()
            return check_layer(self.run, self.destination, self.record, layer)

    def _copy_over_the_old(self) -> None:
        self._create(self.uri.table())
        with formats.opened(self._address(self.table), self.destination.provider) as layer:
            places = list(map(layer.fields().lookupField, self.schema.fields.names()))
            for feature in layer.getFeatures():
                feature.setAttributes([feature[place] for place in places])
                if not self._exporter.addFeature(feature, FAST_INSERT):
                    raise self.refusal(self._exporter.errorMessage())
        self._write([])
        self._check(self.uri.table())

    def _close(self) -> None:
        exporter, self._exporter = self._exporter, None
        if exporter is not None:
            sip.delete(exporter)

    def _drop(self) -> None:
        metadata = QgsProviderRegistry.instance().providerMetadata(self.destination.provider)
        with contextlib.suppress(*postgres.REFUSALS):  # It may be gone, or renamed.
            connection = metadata.createConnection(self.destination.uri, {})
            connection.dropVectorTable(self.uri.schema(), self.table)


class PostgresDraft(ServerDraft):
    """The draft takes the old table's name, in one transaction."""

    def open(self) -> None:
        self._target = postgres.identify(QgsDataSourceUri(self.destination.uri))
        uri = QgsDataSourceUri(self.destination.uri)
        uri.setSchema(self._target.schema)
        self.destination = self.destination._replace(uri=uri.uri(False))
        # For some codes, such as EPSG:4979, QGIS has a number of its own that PostGIS lacks.
        authority, _, code = self.schema.crs.authid().partition(":")
        self._code = 0
        if authority == "EPSG" and self.schema.crs.postgisSrid() != int(code):
            self._code = int(code) if self.schema.is_spatial else 0
            self.schema = self.schema._replace(crs=QgsCoordinateReferenceSystem())
        super().open()

    def check(self) -> list[Message]:
        if self._code:
            self._close()
            postgres.set_srid(self.uri, self.table, self.destination.geometry_column, self._code)
        return super().check()

    def join(self, plan: Plan) -> None:
        plan.add_swap(self.uri, self._target, self.table)

    def _drop(self) -> None:
        with contextlib.suppress(Iso6709Error):
            table = postgres.quoted(self._target.schema, self.table)
            postgres.execute(self.uri, f"DROP TABLE IF EXISTS {table}")

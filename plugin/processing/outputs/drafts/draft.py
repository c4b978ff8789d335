"""What all drafts have in common."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsGeometry,
    QgsProcessingContext,
    QgsWkbTypes,
)

from ....host.i18n import tr
from ....notation.messages import Iso6709Error, Message
from .. import problems
from ..checks.record import Record, Schema
from ..destinations import Destination

if TYPE_CHECKING:
    from ...run import Run
    from ..delivery import Plan

FAST_INSERT = QgsFeatureSink.Flag.FastInsert
_ASIDE = re.compile(r"~iso6709-\w+[/\\]new[/\\]")
# As SQLite and PostgreSQL say it.
_REPEATED_KEY = re.compile(r"UNIQUE constraint failed: .*\.(\w+)|Key \((.*?)\)=.* already exists")
_EMPTY_KEY = re.compile(r'null value in column "(.*?)" of relation "iso6709_draft_')


class Draft(ABC):
    """An output layer that is being written. Until it is delivered, nothing old is touched."""

    id: str  # what the run gives as its result

    def __init__(self, run: Run, name: str, destination: Destination, schema: Schema) -> None:
        self.run, self.name, self.destination, self.schema = run, name, destination, schema
        self.id = destination.text
        self.record = Record(schema)
        self.cleaning = ExitStack()
        self.cleaning.callback(self.record.close)
        self._pool: list[QgsFeature] = []
        self._geometries: list[QgsGeometry] = []

    @abstractmethod
    def open(self) -> None:
        """Make the empty layer. ``discard`` is called even if this fails."""

    @abstractmethod
    def add(self, features: list[QgsFeature]) -> None:
        """The caller may reuse the features afterwards."""

    @abstractmethod
    def check(self) -> list[Message]:
        """Close it and read it back. Give a note for each change that is no loss."""

    @abstractmethod
    def join(self, plan: Plan) -> None:
        """Add the steps that put it in place."""

    def discard(self) -> None:
        """Remove whatever is left aside."""
        self.cleaning.close()

    def add_rows(self, rows: Sequence[list[Any]], wkbs: Iterable[bytes]) -> None:
        self.add(self.as_features(rows, wkbs))

    def as_features(self, rows: Sequence[list[Any]], wkbs: Iterable[bytes]) -> list[QgsFeature]:
        """The features are reused, and ``map`` keeps the loops out of Python."""
        pool = self._pool
        pool += [QgsFeature(self.schema.fields) for _ in range(len(rows) - len(pool))]
        self._geometries += [QgsGeometry() for _ in range(len(rows) - len(self._geometries))]
        features = pool[: len(rows)]
        deque(map(QgsFeature.setAttributes, features, rows), 0)
        if wkbs:
            deque(map(QgsGeometry.fromWkb, self._geometries, wkbs), 0)
            deque(map(QgsFeature.setGeometry, features, self._geometries), 0)
        return features

    def announce(self) -> None:
        """Have QGIS load it when the run is over, if the user asked for that."""
        definition = self.destination.definition
        if definition is None or definition.destinationProject is None:
            return
        details = QgsProcessingContext.LayerDetails(
            definition.destinationName or self._title(), definition.destinationProject, self.name
        )
        self.run.context.addLayerToLoadOnCompletion(self.id, details)

    def _title(self) -> str:
        """An import's output is called "Points", even where the points are joined."""
        title = str(self.run.algorithm.parameterDefinition(self.name).description())
        shapes = {
            QgsWkbTypes.GeometryType.LineGeometry: tr("Lines"),
            QgsWkbTypes.GeometryType.PolygonGeometry: tr("Polygons"),
        }
        is_import = title == tr("Points")
        return (
            shapes.get(QgsWkbTypes.geometryType(self.schema.geometry), title)
            if is_import
            else title
        )

    @contextmanager
    def explaining(self) -> Iterator[None]:
        """Say which output an error is about, unless it names its file already."""
        try:
            yield
        except Iso6709Error as error:
            if {"path", "output"} & dict(error.message.arguments).keys():
                raise
            message = error.message.wrapped(problems.NOT_WRITTEN, output=self.destination.label)
            raise Iso6709Error(message) from None

    def refusal(self, detail: str) -> Iso6709Error:
        """The error for what QGIS or GDAL said when it would not write."""
        repeated = _REPEATED_KEY.search(detail)
        if repeated:
            return problems.REPEATED_KEY.error(field=repeated[1] or repeated[2])
        empty = _EMPTY_KEY.search(detail)
        if empty:
            return problems.EMPTY_KEY.error(field=empty[1])
        is_limited = self.destination.driver and not self.destination.is_database
        kind = problems.FORMAT_REFUSES if is_limited else problems.NOT_SAVED
        return kind.error(detail=" ".join(_ASIDE.sub("", detail).split()))

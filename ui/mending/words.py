"""What the window says of a row, and of the place where it would land."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsDistanceArea,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)

from ...plugin.crs import WGS_84
from ...plugin.host.i18n import left_to_right, tr
from ...plugin.notation.messages import Kind, Message, translatable
from ...plugin.reading.columns.problems import FITS_OTHER_ORDER
from ...plugin.reading.mending import Row, State
from ..common.wording import import_wording

# The import's own sentence goes on to a parameter, which is of no use for one row.
ROW_SWAPPED = Kind(
    "row-swapped",
    translatable("This row falls in the area of {crs} only with its two coordinates swapped."),
)
_NEAR_METRES = 2000


class Words:
    def __init__(self, layer: QgsVectorLayer) -> None:
        self._layer, self._wording = layer, import_wording()
        wgs_84 = QgsCoordinateReferenceSystem(WGS_84)
        self._to_wgs_84 = QgsCoordinateTransform(layer.crs(), wgs_84, QgsProject.instance())
        self._ruler = QgsDistanceArea()
        self._ruler.setEllipsoid("WGS84")

    def verdict(self, row: Row) -> str:
        if row.state is State.LEFT_OUT:
            return tr("Left out.")
        if row.state is State.FAULTY or row.place is None:
            return self._cause(row)
        waits = tr("This corner is sound. Its shape waits for another row.")
        start = waits if row.state is State.WAITING else tr("Ready.")
        return " ".join([start, self.place(row.place), *self.doubts(row.place, row.notes)])

    def place(self, place: tuple[float, float]) -> str:
        try:
            point = self._to_wgs_84.transform(*place)
        except QgsCsException:
            return ""
        latitude = f"{abs(point.y()):.5f}°{'S' if point.y() < 0 else 'N'}"
        longitude = f"{abs(point.x()):.5f}°{'W' if point.x() < 0 else 'E'}"
        return tr("It lies at {place}.").format(place=left_to_right(f"{latitude} {longitude}"))

    def doubts(self, place: tuple[float, float], notes: Sequence[Message]) -> list[str]:
        metres = self._stray(*place)
        far = tr("That is {distance} km from the rest of the layer.")
        lines = [far.format(distance=round(metres / 1000))] if metres else []
        return lines + list(map(self._wording.say, notes))

    def _stray(self, x: float, y: float) -> float:
        """How far a place is from the layer, if that is more than the layer's own size."""
        if self._layer.featureCount() < 2:
            return 0
        box = self._layer.extent()
        west, south, east, north = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
        try:
            size = self._metres((west, south), (east, north))
            away = self._metres((x, y), (min(max(x, west), east), min(max(y, south), north)))
        except QgsCsException:
            return 0
        return away if away > max(size, _NEAR_METRES) else 0

    def _metres(self, *ends: tuple[float, float]) -> float:
        points = [self._to_wgs_84.transform(QgsPointXY(*end)) for end in ends]
        return float(self._ruler.measureLine(points))

    def _cause(self, row: Row) -> str:
        problem = row.problem
        if problem is None:
            return row.cause
        said = self._wording.say(problem)
        is_as_imported = row.place is None and row.cells == row.given
        if is_as_imported and row.cause and said not in row.cause:
            return row.cause  # The file's reader knew more of it than its text shows.
        if problem.kind is FITS_OTHER_ORDER:
            return self._wording.say(problem._replace(kind=ROW_SWAPPED))
        return said

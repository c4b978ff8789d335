"""Moves heights between vertical datums, where PROJ really can."""

from __future__ import annotations

import math

from ..host.compat import quiet_gdal
from .definitions import spatial_reference
from .model import Horizontal, Surface, Vertical
from .pipelines import Column, GdalPipeline


class HeightChange:
    """From one surface to another at the same place, in metres up.

    QGIS leaves a height as it is when a geoid grid is missing, and does not say so. GDAL can be
    told to fail instead.
    """

    def __init__(self, place: Horizontal, source: Vertical, target: Vertical) -> None:
        self._scales = source.native.metres, target.native.metres
        self._pipeline = None
        if Surface.UNKNOWN in (source.surface, target.surface):
            return
        with quiet_gdal():
            ends = [spatial_reference(place.crs.with_height(end)) for end in (source, target)]
        self._pipeline = GdalPipeline.between(*ends)

    def run(self, xs: Column, ys: Column, zs: Column) -> tuple[Column, list[int]]:
        """The heights, and the indices of those that had to stay as they were."""
        if self._pipeline is None:
            return zs, list(range(len(zs)))
        before, after = self._scales
        moved = self._pipeline.run(xs, ys, [z / before for z in zs])[2]
        stayed = [index for index, z in enumerate(moved) if not math.isfinite(z)]
        return [new * after if math.isfinite(new) else old for new, old in zip(moved, zs)], stayed

    @property
    def possible(self) -> bool:
        return self._pipeline is not None

"""How a QGIS layer or project stands for one of our CRSs, and the other way round."""

from __future__ import annotations

import math
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer

from ..notation.messages import Iso6709Error
from . import problems
from .catalogue import listings
from .definitions import from_qgis, from_wkt, twin_3d
from .model import ELLIPSOIDAL, Crs, Surface, Vertical, qgis_crs

# Before 3.38, QGIS drops the vertical part of a compound CRS that has no code of its own.
_VERTICAL_PROPERTY = "iso6709_tools/vertical_crs"
_UNITS_PROPERTY = "iso6709_tools/z_units"
_OWN_UNITS = "vertical-crs"


class DatedCrs(NamedTuple):
    """A CRS that points are held in, with the epoch of their coordinates."""

    crs: Crs
    epoch: float | None = None

    @classmethod
    def of(cls, crs: QgsCoordinateReferenceSystem) -> DatedCrs:
        epoch = crs.coordinateEpoch()
        return cls(from_qgis(crs), epoch if math.isfinite(epoch) else None)

    @classmethod
    def holding(cls, crs: Crs, epoch: float | None = None) -> DatedCrs:
        """The nearest thing to a string's CRS that a layer can have."""
        if crs.whole and not crs.geocentric and crs.code.upper() in listings():
            return cls(crs._replace(notes=()), epoch)
        flat, vertical = crs.ground.mapped.crs, crs.vertical
        if vertical is None or vertical.surface is Surface.UNKNOWN:
            return cls(flat, epoch)
        if vertical.surface is Surface.ELLIPSOID:
            return cls(twin_3d(flat.ground) or flat.with_height(ELLIPSOIDAL), epoch)
        return cls(flat.with_height(vertical.in_metres_up), epoch)

    @classmethod
    def of_layer(cls, layer: QgsMapLayer) -> DatedCrs:
        """With the vertical CRS that the layer may have beside its CRS."""
        dated_crs = cls.of(layer.crs())
        vertical = None if dated_crs.crs.vertical else _layer_heights(layer)
        return (
            dated_crs._replace(crs=dated_crs.crs.with_height(vertical)) if vertical else dated_crs
        )

    @property
    def qgis(self) -> QgsCoordinateReferenceSystem:
        crs = self.crs if self.crs.whole else self.crs.ground.crs
        if crs.horizontal and crs.horizontal.site:
            raise problems.SITE_NOT_MAPPED.error(crs=crs.label, grid=crs.horizontal.mapped.label)
        original = crs.horizontal.original if crs.horizontal and not crs.vertical else None
        result = QgsCoordinateReferenceSystem(original or qgis_crs(crs.code, crs.wkt))
        if self.epoch is not None:
            result.setCoordinateEpoch(self.epoch)
        return result


def for_layer(dated_crs: DatedCrs) -> DatedCrs:
    """A target that was asked for, as a layer can have it."""
    crs = dated_crs.crs
    registered = crs.whole and (not crs.code or crs.code.upper() in listings())
    return dated_crs if registered and crs.horizontal else DatedCrs.holding(*dated_crs)


def remember_heights(layer: QgsMapLayer, vertical: Vertical, *, own_units: bool = False) -> None:
    """Z is in metres up, or with ``own_units`` in the vertical CRS's unit and direction."""
    if vertical.own:
        layer.setCustomProperty(_VERTICAL_PROPERTY, vertical.own.wkt)
    elif vertical.surface is Surface.ELLIPSOID:
        layer.setCustomProperty(_VERTICAL_PROPERTY, Surface.ELLIPSOID.value)
    if own_units:
        layer.setCustomProperty(_UNITS_PROPERTY, _OWN_UNITS)
    else:
        layer.removeCustomProperty(_UNITS_PROPERTY)


def forget_heights(layer: QgsMapLayer) -> None:
    layer.removeCustomProperty(_VERTICAL_PROPERTY)
    layer.removeCustomProperty(_UNITS_PROPERTY)


def _layer_heights(layer: QgsMapLayer) -> Vertical | None:
    if hasattr(layer, "verticalCrs") and layer.verticalCrs().isValid():
        return from_qgis(layer.verticalCrs()).vertical
    text = str(layer.customProperty(_VERTICAL_PROPERTY, ""))
    if text == Surface.ELLIPSOID.value:
        return ELLIPSOIDAL
    try:
        stored = from_wkt(text)
    except Iso6709Error:
        return None
    if layer.customProperty(_UNITS_PROPERTY) == _OWN_UNITS:
        return stored.vertical
    return stored.vertical and stored.vertical.in_metres_up

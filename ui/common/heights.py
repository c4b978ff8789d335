"""What a layer's Z is measured from. The user says it once, and the layer remembers."""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...plugin.codec import Codec
from ...plugin.crs import WGS_84
from ...plugin.crs.height_datums import is_used_at
from ...plugin.crs.layers import DatedCrs, forget_heights, remember_heights
from ...plugin.crs.model import ELLIPSOIDAL, Surface, Vertical
from ...plugin.host.settings import Settings
from ...plugin.notation.messages import Kind, translatable
from ...plugin.register.lookup import to_vertical

# What may stand for a datum, besides the identifier of a vertical CRS.
UNANSWERED, ELLIPSOID, LEFT_OUT = "", "ellipsoid", "left-out"

NO_DATUM = Kind(
    "no-height-datum",
    translatable("The heights of {layer} are left out until you say what they are measured from."),
)
OWN_DATUM = Kind(
    "layer-height-datum",
    translatable("The CRS of {layer} already says what its heights are: {heights}."),
)

_LEFT_OUT_PROPERTY = "iso6709_tools/heights_left_out"


class Heights(NamedTuple):
    """An answer about a layer whose CRS does not give one."""

    datum: str = UNANSWERED
    native: bool = False  # whether Z is in the datum's own unit and direction, not metres up

    @classmethod
    def of(cls, layer: QgsVectorLayer, codec: Codec, settings: Settings) -> Heights:
        """The layer's answer, or else that of the options. Raises ``Iso6709Error``."""
        if str(layer.customProperty(_LEFT_OUT_PROPERTY)).lower() == "true":
            return cls(LEFT_OUT)
        vertical = DatedCrs.of_layer(layer).crs.vertical
        if vertical and vertical.own:
            return cls(vertical.own.code or vertical.own.wkt, vertical.metres != 1)
        if vertical and vertical.surface is Surface.ELLIPSOID:
            return cls(ELLIPSOID)
        return cls(usual_datum(codec, settings, place_of(layer)) if settings.vertical_crs else "")

    @property
    def kept(self) -> bool:
        return self.datum not in (UNANSWERED, LEFT_OUT)

    def vertical(self, codec: Codec) -> Vertical | None:
        """Raises ``Iso6709Error``."""
        if not self.kept:
            return None
        if self.datum == ELLIPSOID:
            return ELLIPSOIDAL
        crs = to_vertical(self.datum, codec.register)
        vertical = crs.vertical and crs.vertical._replace(own=crs)
        return vertical and (vertical.native if self.native else vertical.in_metres_up)

    def crs_of(self, layer: QgsVectorLayer, codec: Codec) -> DatedCrs:
        """The layer's CRS, as it would be with this answer. Raises ``Iso6709Error``."""
        flat, vertical = DatedCrs.of(layer.crs()), self.vertical(codec)
        return flat._replace(crs=flat.crs.with_height(vertical)) if vertical else flat

    def remember(self, layer: QgsVectorLayer, codec: Codec) -> None:
        """Raises ``Iso6709Error``."""
        vertical, before = self.vertical(codec), _stored(layer)
        forget_heights(layer)
        layer.removeCustomProperty(_LEFT_OUT_PROPERTY)
        if vertical:
            remember_heights(layer, vertical, own_units=self.native)
        elif self.datum == LEFT_OUT:
            layer.setCustomProperty(_LEFT_OUT_PROPERTY, True)
        if _stored(layer) != before:
            QgsProject.instance().setDirty(True)


def has_bare_z(layer: QgsVectorLayer) -> bool:
    """Whether the layer has a Z that its CRS says nothing about. Raises ``Iso6709Error``."""
    if not QgsWkbTypes.hasZ(layer.wkbType()):
        return False
    if hasattr(layer, "verticalCrs") and layer.verticalCrs().isValid():
        return False
    return DatedCrs.of(layer.crs()).crs.vertical is None


def layer_heights(layer: QgsVectorLayer, codec: Codec, settings: Settings) -> Heights | None:
    """None for a layer about which there is nothing to ask. Raises ``Iso6709Error``."""
    return Heights.of(layer, codec, settings) if has_bare_z(layer) else None


def source_crs(layer: QgsVectorLayer, codec: Codec, heights: Heights | None) -> DatedCrs:
    return DatedCrs.of_layer(layer) if heights is None else heights.crs_of(layer, codec)


def usual_datum(codec: Codec, settings: Settings, place: QgsPointXY | None) -> str:
    """The datum in the options, but only in its own part of the world. ``place`` is in WGS 84."""
    if not settings.vertical_crs or place is None:
        return UNANSWERED
    code = to_vertical(settings.vertical_crs, codec.register).code
    return settings.vertical_crs if is_used_at(code, place.x(), place.y()) else UNANSWERED


def place_of(layer: QgsVectorLayer) -> QgsPointXY | None:
    """The middle of a layer in WGS 84, if it has one."""
    if layer.featureCount() == 0:
        return None
    wgs_84 = QgsCoordinateReferenceSystem(WGS_84)
    try:
        return QgsCoordinateTransform(layer.crs(), wgs_84, QgsProject.instance()).transform(
            layer.extent().center()
        )
    except QgsCsException:
        return None


def _stored(layer: QgsVectorLayer) -> dict[str, object]:
    return {key: layer.customProperty(key) for key in layer.customPropertyKeys()}

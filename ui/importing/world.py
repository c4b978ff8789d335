"""The countries and provinces that come with QGIS. Some builds have none."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGeometry,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsRectangle,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor, QImage, QPainter

_LIGHT = {"sea": "#d6e6f2", "land": "#f4f1e6", "border": "#b0a98f", "text": "#4a4638"}
_DARK = {"sea": "#1d2a35", "land": "#3b3d3a", "border": "#787a70", "text": "#e0e0d8"}
_COUNTRIES, _PROVINCES = "countries", "states_provinces"
_WIDEST_WITH_PROVINCES = 12  # degrees
# Natural Earth gives three of Vietnam's provinces the names of their regions, and misspells others.
_MISNAMED = {
    "Đông Nam Bộ": "Đồng Nai",
    "Đông Bắc": "Bắc Kạn",
    "Đồng Bằng Sông Hồng": "Hưng Yên",
    "Hồ Chí Minh city": "Hồ Chí Minh",
    "Ha Noi": "Hà Nội",
    "Ha Tinh": "Hà Tĩnh",
    "Son La": "Sơn La",
    "Lai Chau": "Lai Châu",
    "Can Tho": "Cần Thơ",
    "Hau Giang": "Hậu Giang",
    "Quàng Nam": "Quảng Nam",
    "Ðong Tháp": "Đồng Tháp",
}
_ASKED_PLACES = 25
_COAST = 0.03  # degrees by which the coarse coastline may be out


class World:
    """It keeps no layer open, since one that outlived QGIS's providers would crash it."""

    def __init__(self, *, dark: bool) -> None:
        self._colours = _DARK if dark else _LIGHT

    def draw(self, settings: QgsMapSettings) -> QImage:
        """``settings`` has the size and the extent, in degrees."""
        close = settings.visibleExtent().width() < _WIDEST_WITH_PROVINCES
        layer = self._layer(_PROVINCES) if close else None
        if layer is None:
            layer = self._layer(_COUNTRIES)
        settings.setLayers([] if layer is None else [layer])
        settings.setBackgroundColor(QColor(self._colours["sea"]))
        image = QImage(settings.deviceOutputSize(), QImage.Format.Format_ARGB32_Premultiplied)
        image.setDevicePixelRatio(settings.devicePixelRatio())
        image.fill(settings.backgroundColor())
        painter = QPainter(image)
        QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
        painter.end()
        return image

    def provinces_of(self, places: Sequence[QgsPointXY]) -> list[str]:
        """Where some of the places lie, the commonest first. The sea has an empty name."""
        provinces = self._layer(_PROVINCES) if places else None
        if provinces is None:
            return []
        step = max(len(places) // _ASKED_PLACES, 1)
        # Neighbours, such as a parcel's corners, need only one look.
        asked = Counter((round(p.x(), 3), round(p.y(), 3)) for p in places[::step])
        names: Counter[str] = Counter()
        for (x, y), count in asked.items():
            names[_name_at(provinces, x, y)] += count
        return [name for name, _ in names.most_common()]

    def _layer(self, name: str) -> QgsVectorLayer | None:
        path = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
        if not path.is_file():
            return None
        options = QgsVectorLayer.LayerOptions(False)  # without its stored style
        layer = QgsVectorLayer(f"{path}|layername={name}", name, "ogr", options)
        if not layer.isValid() or layer.fields().lookupField("name") < 0:
            return None
        style = {"color": self._colours["land"], "outline_color": self._colours["border"]}
        layer.renderer().setSymbol(QgsFillSymbol.createSimple(style))
        text, labels = QgsTextFormat(), QgsPalLayerSettings()
        text.setSize(8)
        text.setColor(QColor(self._colours["text"]))
        labels.fieldName, labels.isExpression = _name_expression(), True
        labels.setFormat(text)
        labels.thinningSettings().setMinimumFeatureSize(8)
        layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
        layer.setLabelsEnabled(True)
        return layer


def _name_expression() -> str:
    cases = " ".join(f"WHEN name = '{old}' THEN '{new}'" for old, new in _MISNAMED.items())
    return f"CASE {cases} ELSE name END"


def _name_at(layer: QgsVectorLayer, x: float, y: float) -> str:
    point = QgsGeometry.fromPointXY(QgsPointXY(x, y))
    around = QgsRectangle(x - _COAST, y - _COAST, x + _COAST, y + _COAST)
    features = layer.getFeatures(QgsFeatureRequest(around))
    found = [(each.geometry().distance(point), str(each["name"] or "")) for each in features]
    distance, name = min(found, default=(0, ""))
    return _MISNAMED.get(name, name) if distance <= _COAST else ""

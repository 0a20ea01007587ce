"""Plain styles for faults and volcanoes, which lie over the maps."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)


def fault_lines(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": "black", "width": "0.2"})))


def volcano_marks(layer: QgsVectorLayer) -> None:
    look = {"name": "triangle", "color": "#ffd92f", "outline_color": "black", "size": "2.2"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))


def site_marks(layer: QgsVectorLayer) -> None:
    look = {"color": "white", "outline_color": "black", "size": "1.6"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))


def outlines(layer: QgsVectorLayer) -> None:
    look = {"style": "no", "outline_color": "#404040", "outline_width": "0.25"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))


def style_if_plain(layer: QgsMapLayer) -> None:
    """Without a saved style, lines are drawn as faults and points as volcanoes, not in a random colour."""
    if not layer.loadDefaultStyle()[1] and isinstance(layer, QgsVectorLayer) and layer.isSpatial():
        types = QgsWkbTypes.GeometryType
        styles = {types.PointGeometry: volcano_marks, types.PolygonGeometry: outlines}
        styles.get(layer.geometryType(), fault_lines)(layer)

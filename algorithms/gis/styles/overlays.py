"""Plain styles for faults and volcanoes, which lie over the maps."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.io.tables.vocabulary import meaning


def fault_lines(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": "black", "width": "0.2"})))


def volcano_marks(layer: QgsVectorLayer) -> None:
    look = {"name": "triangle", "color": "#ffd92f", "outline_color": "black", "size": "2.2"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))


def site_marks(layer: QgsVectorLayer) -> None:
    look = {"color": "white", "outline_color": "black", "size": "1.6"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))


def point_marks(layer: QgsVectorLayer, columns: Sequence[str]) -> None:
    """Points with velocities are stations. Others are taken for volcanoes."""
    are_stations = {"ve", "vn"} <= {meaning(name).role for name in columns}
    (site_marks if are_stations else volcano_marks)(layer)


def outlines(layer: QgsVectorLayer) -> None:
    look = {"style": "no", "outline_color": "#404040", "outline_width": "0.25"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))


def style_if_plain(layer: QgsMapLayer) -> None:
    """Without a saved style, lines are drawn as faults, and nothing in a random colour."""
    if not layer.loadDefaultStyle()[1] and isinstance(layer, QgsVectorLayer) and layer.isSpatial():
        types = QgsWkbTypes.GeometryType
        if layer.geometryType() == types.PointGeometry:
            point_marks(layer, layer.fields().names())
        else:
            (outlines if layer.geometryType() == types.PolygonGeometry else fault_lines)(layer)

"""Plain styles for faults and volcanoes, which lie over the maps."""

from __future__ import annotations

from qgis.core import QgsFillSymbol, QgsLineSymbol, QgsMarkerSymbol, QgsSingleSymbolRenderer, QgsVectorLayer


def fault_lines(layer: QgsVectorLayer) -> None:
    layer.setRenderer(
        QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": "black", "width": "0.25"}))
    )


def volcano_marks(layer: QgsVectorLayer) -> None:
    look = {"name": "triangle", "color": "#ffd92f", "outline_color": "black", "size": "2.2"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))


def outlines(layer: QgsVectorLayer) -> None:
    look = {"style": "no", "outline_color": "#404040", "outline_width": "0.25"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))

"""Layers drawn to a PNG with their legend, as QGIS itself draws them."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayerTree,
    QgsLayerTreeModel,
    QgsLegendRenderer,
    QgsLegendSettings,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsProject,
    QgsRectangle,
    QgsRenderContext,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter

_DOTS_PER_MM = 4.5


def conformal_crs(layer: QgsMapLayer) -> QgsCoordinateReferenceSystem:
    """For a layer in degrees, a CRS in which angles look right. A map of half the world stays in degrees."""
    extent = layer.extent()
    if not layer.crs().isGeographic() or extent.width() > 120:
        return layer.crs()
    centre = extent.center()
    return QgsCoordinateReferenceSystem.fromProj(
        f"+proj=stere +lon_0={centre.x():.1f} +lat_0={centre.y():.1f} +datum=WGS84 +units=m"
    )


def extent_in(layer: QgsMapLayer, crs: QgsCoordinateReferenceSystem) -> QgsRectangle:
    return QgsCoordinateTransform(layer.crs(), crs, QgsProject.instance()).transformBoundingBox(layer.extent())


def draw(layers: Sequence[QgsMapLayer], path: Path | str, width: int = 1100) -> None:
    """The first layer is on top. The last sets the view."""
    settings, crs = QgsMapSettings(), conformal_crs(layers[-1])
    extent = extent_in(layers[-1], crs)
    height = round(width * min(max(extent.height() / max(extent.width(), 1e-9), 0.3), 1.2))
    settings.setLayers(layers)
    settings.setDestinationCrs(crs)
    settings.setOutputSize(QSize(width, height))
    settings.setOutputDpi(25.4 * _DOTS_PER_MM)
    settings.setExtent(extent)

    tree = QgsLayerTree()
    for layer in layers:
        tree.addLayer(layer)
    model = QgsLayerTreeModel(tree)
    legend = QgsLegendRenderer(model, _legend_settings())
    size = legend.minimumSize() * _DOTS_PER_MM
    image = QImage(width + round(size.width()) + 10, max(height, round(size.height())), QImage.Format.Format_RGB32)
    image.setDotsPerMeterX(round(1000 * _DOTS_PER_MM))
    image.setDotsPerMeterY(round(1000 * _DOTS_PER_MM))
    image.fill(QColor("white"))
    painter = QPainter(image)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setClipRect(0, 0, width, height)
    QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
    painter.setClipping(False)
    painter.translate(width, 0)
    painter.scale(_DOTS_PER_MM, _DOTS_PER_MM)
    context = QgsRenderContext.fromMapSettings(settings)
    context.setPainter(painter)
    legend.drawLegend(context)
    painter.end()
    if not image.save(str(path)):
        raise OSError(f"{path} could not be written")


def _legend_settings() -> QgsLegendSettings:
    settings = QgsLegendSettings()
    for part, weight in (("Subgroup", QFont.Weight.Bold), ("SymbolLabel", QFont.Weight.Normal)):
        settings.rstyle(getattr(QgsLegendStyle.Style, part)).setFont(QFont("DejaVu Sans", 8, weight))
    return settings

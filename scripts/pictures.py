"""Layers drawn to a PNG with their legend, as QGIS itself draws them."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import checkout  # noqa: F401 - makes the package importable
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayerTree,
    QgsLayerTreeModel,
    QgsLegendRenderer,
    QgsLegendSettings,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsRenderContext,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QSize, QSizeF
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter

from gnss_strain.algorithms.gis.styles import overlays

_DOTS_PER_MM = 4.5


def opened(path: Path | str, name: str = "") -> QgsMapLayer:
    """With the style that was saved beside it."""
    kind = QgsRasterLayer if Path(path).suffix == ".tif" else QgsVectorLayer
    layer = kind(str(path), name or Path(path).stem.replace("_", " ").capitalize())
    if not layer.isValid() or not layer.isSpatial():
        raise SystemExit(f"{path} could not be opened as a map layer.")
    return layer


def overlay(path: Path | str) -> QgsMapLayer:
    """Lines and points without a style of their own are drawn as faults and volcanoes."""
    layer, types = opened(path), QgsWkbTypes.GeometryType
    styles = {types.LineGeometry: overlays.fault_lines, types.PointGeometry: overlays.volcano_marks}
    if (
        isinstance(layer, QgsVectorLayer)
        and not layer.loadDefaultStyle()[1]
        and layer.geometryType() in styles
    ):
        styles[layer.geometryType()](layer)
    return layer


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
    return QgsCoordinateTransform(layer.crs(), crs, QgsProject.instance()).transformBoundingBox(
        layer.extent()
    )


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
        node = tree.addLayer(layer)
        if isinstance(layer, QgsRasterLayer) and len(layer.renderer().legendSymbologyItems()) > 2:
            QgsMapLayerLegendUtils.setLegendNodeSymbolSize(node, 1, QSizeF(5, 30))
    model = QgsLayerTreeModel(tree)
    legend = QgsLegendRenderer(model, _legend_settings())
    size = legend.minimumSize() * _DOTS_PER_MM
    image = QImage(
        width + round(size.width()) + 10, max(height, round(size.height())), QImage.Format.Format_RGB32
    )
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
        style = settings.style(getattr(QgsLegendStyle.Style, part))
        style.setFont(QFont("DejaVu Sans", 8, weight))
        settings.setStyle(getattr(QgsLegendStyle.Style, part), style)
    return settings

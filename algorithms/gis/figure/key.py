"""What stands under the map: the colour bar, the reference cross, the scale bar and the legend."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsFillSymbol,
    QgsGradientFillSymbolLayer,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsRasterLayer,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QPointF, QRectF
from qgis.PyQt.QtGui import QColor

from ...core.runtime.arrays import round_number
from ...report import colours
from ..styles.axes import pair_symbol
from ..translation import tr
from .layers import CROSS, head_size
from .page import Page, Point, box, font, literal, text_format
from .view import View

_BAR = (62.0, 3.0)
_TIP = 3.0
_MOST_CLASSES = 24  # a layer with more is only named


def colour_bar(page: Page, corner: Point, layer: QgsRasterLayer, threshold: float | None) -> None:
    """A pointed end says that values pass it. With a `threshold`, the veil is explained underneath."""
    shader = layer.renderer().shader().rasterShaderFunction()
    low, high, ramp = shader.minimumValue(), shader.maximumValue(), shader.sourceColorRamp()
    (width, height), left, top = _BAR, corner[0] + _TIP, corner[1] + 4.5
    gradient = QgsGradientFillSymbolLayer.create({"color_type": "1"})
    gradient.setColorRamp(ramp.clone())
    gradient.setReferencePoint1(QPointF(0, 0.5))
    gradient.setReferencePoint2(QPointF(1, 0.5))
    bar = _fill(QColor(0, 0, 0, 0))
    bar.insertSymbolLayer(0, gradient)
    items = [
        page.text(layer.name(), corner, width + 2 * _TIP, centred=True),
        page.shape(box(left, top, width, height), bar),
    ]
    ends = [(left + width, _TIP, ramp.color(1)), *[(left, -_TIP, ramp.color(0))] * (low < 0)]
    for x, reach, colour in ends:
        items.append(page.shape([(x, top), (x + reach, top + height / 2), (x, top + height)], _fill(colour)))
    for value in _ticks(low, high):
        x = left + width * (value - low) / (high - low)
        items.append(page.line([(x, top + height), (x, top + height + 1)]))
        items.append(page.text(f"{value:g}".replace("-", "−"), (x - 8, top + height + 1.2), 16, centred=True))
    if threshold is not None:
        words = tr("E < {threshold:g}: not reliable", threshold=threshold)
        items.append(page.shape(box(left, top + 9, 5, height), _fill(QColor(colours.VEIL))))
        items.append(page.text(f"{words} (E = |{tr('value')}| / σ)", (left + 6.5, top + 9), width - 3))
    page.group(tr("Colour bar"), items)


def reference_cross(page: Page, corner: Point, rate: float, unit: str) -> None:
    """Sized on the page like the map's own, so it holds at any scale."""
    (left, top), half, width = corner, CROSS / 2, 50
    x, y = left + half, top + 6
    items = [
        page.line([(x - half, y), (x + half, y)], pair_symbol(True, True, head_size("1"), on_page=True)),
        page.line([(x, y - half), (x, y + half)], pair_symbol(False, True, head_size("1"), on_page=True)),
    ]
    words = tr(
        "{rate:g} {unit} or more\nOutward: extension\nInward: contraction\nPale: not reliable",
        rate=rate,
        unit=unit,
    )
    page.group(tr("Reference cross"), [*items, page.text(words, (left + CROSS + 2, top), width - CROSS - 2)])


def scale_bar(page: Page, corner: Point, frame: QgsLayoutItemMap, view: View) -> None:
    """True at the middle of the map, whatever the project's ellipsoid."""
    bar = QgsLayoutItemScaleBar(page.layout)
    bar.setLinkedMap(frame)
    bar.setId(tr("Scale bar"))
    bar.setTextFormat(text_format())
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)
    bar.setMapUnitsPerScaleBarUnit(view.units_per_km)
    bar.setUnitLabel("km")
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    km_per_mm = view.rectangle.width() / view.units_per_km / view.size[0]
    bar.setUnitsPerSegment(round_number(15 * km_per_mm) * view.units_per_km)
    bar.setHeight(1.2)
    bar.setLabelBarSpace(1)
    page.add(bar, QRectF(*corner, 1, 1))
    bar.update()
    bar.resizeToMinimumWidth()


def legend(
    page: Page, corner: Point, width: float, frame: QgsLayoutItemMap, layers: Sequence[QgsMapLayer]
) -> None:
    item = QgsLayoutItemLegend(page.layout)
    item.setId(tr("Legend"))
    item.setLinkedMap(frame)
    item.setAutoUpdateModel(False)
    item.setBackgroundEnabled(False)
    item.setBoxSpace(0)
    item.setColumnSpace(6)
    item.setSplitLayer(True)
    item.setSymbolHeight(3)
    for part in (QgsLegendStyle.Style.Subgroup, QgsLegendStyle.Style.SymbolLabel):
        style = item.style(part)
        if hasattr(style, "setTextFormat"):  # since QGIS 3.30
            style.setTextFormat(text_format())
        else:
            style.setFont(font())
        style.setMargin(QgsLegendStyle.Side.Top, 1)
        item.setStyle(part, style)
    tree = item.model().rootGroup()
    tree.removeAllChildren()
    for layer in layers:
        node = tree.addLayer(layer)
        if len(item.model().layerLegendNodes(node)) > _MOST_CLASSES:
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, [])
        node.setCustomProperty("legend/title-label", literal(layer.name()))
        item.model().refreshLayerLegend(node)
    for columns in (3, 2, 1):
        item.setColumnCount(columns)
        size = QgsLegendRenderer(item.model(), item.legendSettings()).minimumSize()
        if size.width() <= width:
            break
    page.add(item, QRectF(QPointF(*corner), size))


def _ticks(low: float, high: float) -> list[float]:
    """Even steps that reach both ends: halves where there are two signs, else quarters, thirds or fifths."""
    parts = [4] if low < 0 else [n for n in (4, 5, 3) if np.isclose(round_number(high / n), high / n)] or [4]
    return np.linspace(low, high, parts[0] + 1).round(12).tolist()


def _fill(colour: QColor) -> QgsFillSymbol:
    symbol = QgsFillSymbol.createSimple({"outline_color": "black", "outline_width": "0.15"})
    symbol.setColor(colour)
    return symbol

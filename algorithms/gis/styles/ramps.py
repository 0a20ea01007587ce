"""Raster styles: colour ramps, and the veil over unreliable cells."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np
from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsRasterLayer,
    QgsRasterShader,
    QgsScientificNumericFormat,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...core.runtime.arrays import Array
from ...report import colours
from ..translation import tr

# Styles the layer, given a sample of the values of the band that is shown.
Style = Callable[[QgsRasterLayer, Array], None]

_Item = QgsColorRampShader.ColorRampItem


def diverging(layer: QgsRasterLayer, sample: Array) -> None:
    """Centred on zero: negative blue, positive red."""
    limit = colours.colour_limit(sample)
    _draw(layer, colour_ramp(-limit, limit, colours.DIVERGING))


def sequential(layer: QgsRasterLayer, sample: Array) -> None:
    _draw(layer, colour_ramp(0, colours.colour_limit(sample), colours.SEQUENTIAL))


def doubt(layer: QgsRasterLayer, sample: Array) -> None:
    """For sigmas and disagreement, in colours that cannot be taken for strain."""
    _draw(layer, colour_ramp(0, colours.colour_limit(sample), colours.DOUBT))


def lengths(layer: QgsRasterLayer, sample: Array) -> None:
    """As `doubt`, for values that are nowhere near zero."""
    low, high = np.percentile(sample, [2, 95]) if len(sample) else (0, 1)
    _draw(layer, colour_ramp(float(low), float(max(high, 1.1 * low)), colours.DOUBT))


def veil(layer: QgsRasterLayer, sample: Array, threshold: float) -> None:
    mist = QColor(colours.VEIL)
    mist.setAlphaF(colours.VEIL_OPACITY)
    # A class includes its upper end, and E at the threshold is reliable.
    below = threshold - 1e-6 * max(threshold, 1)
    items = [
        _Item(below, mist, tr("E < {threshold:g}: not reliable", threshold=threshold)),
        _Item(np.inf, QColor(255, 255, 255, 0), tr("E ≥ {threshold:g}: reliable", threshold=threshold)),
    ]
    colouring = QgsColorRampShader(0, 2 * threshold, None, QgsColorRampShader.Type.Discrete)
    colouring.setColorRampItemList(items)
    _draw(layer, colouring)


def show_band(layer: QgsRasterLayer, number: int) -> None:
    renderer = layer.renderer()
    (getattr(renderer, "setInputBand", None) or renderer.setBand)(number)  # renamed in QGIS 3.38


def colour_ramp(low: float, high: float, names: Sequence[str]) -> QgsColorRampShader:
    shares, shades = np.linspace(0, 1, len(names)).tolist(), [QColor(name) for name in names]
    stops = [QgsGradientStop(*stop) for stop in zip(shares[1:-1], shades[1:-1])]
    ramp = QgsGradientColorRamp(shades[0], shades[-1], False, stops)
    values = np.linspace(low, high, len(names)).tolist()
    items = [_Item(value, shade, f"{value:.3g}") for value, shade in zip(values, shades)]
    colouring = QgsColorRampShader(low, high, ramp)
    if not 1e-3 <= high < 1e6:
        legend, numbers = QgsColorRampLegendNodeSettings(), QgsScientificNumericFormat()
        numbers.setNumberDecimalPlaces(1)
        legend.setNumericFormat(numbers)
        colouring.setLegendSettings(legend)
    colouring.setColorRampItemList(items)
    return colouring


def _draw(layer: QgsRasterLayer, colouring: QgsColorRampShader) -> None:
    low, high = colouring.minimumValue(), colouring.maximumValue()
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(colouring)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)

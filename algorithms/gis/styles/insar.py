"""The look of line-of-sight rates."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsGraduatedSymbolRenderer,
    QgsMapUnitScale,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererRange,
    QgsUnitTypes,
    QgsVectorLayer,
)

from ...core.runtime.arrays import Array
from ...report import colours


@dataclass(frozen=True)
class RateDots:
    """Squares that tile the ground: blue below `middle`, and red above."""

    column: str
    middle: float
    reach: float
    size: float | str  # km, or an expression for them

    @classmethod
    def of(cls, column: str, values: Array, size: float | str, *, centred: bool = False) -> RateDots:
        """A track's zero is arbitrary, so its colours are centred on its median."""
        middle = 0 if centred else round(float(np.median(values)))
        return cls(column, middle, colours.colour_limit(values - middle), size)

    def __call__(self, layer: QgsVectorLayer) -> None:
        steps = (self.middle + self.reach * np.linspace(-5, 5, len(colours.DIVERGING) - 1) / 6).tolist()
        between = [f"{low:.3g} … {high:.3g}" for low, high in zip(steps, steps[1:])]
        labels = [f"< {steps[0]:.3g}", *between, f"> {steps[-1]:.3g}"]
        classes = zip([-1e9, *steps], [*steps, 1e9], map(self._square, colours.DIVERGING), labels)
        ranges = [QgsRendererRange(*each) for each in classes]
        layer.setRenderer(QgsGraduatedSymbolRenderer(self.column, ranges))

    def _square(self, colour: str) -> QgsMarkerSymbol:
        square = QgsMarkerSymbol.createSimple({"name": "square", "color": colour, "outline_style": "no"})
        square.setSizeUnit(QgsUnitTypes.RenderUnit.RenderMetersInMapUnits)
        bounds = QgsMapUnitScale()
        bounds.minSizeMMEnabled, bounds.minSizeMM = True, 0.5
        square.setSizeMapUnitScale(bounds)
        square.setDataDefinedSize(QgsProperty.fromExpression(f"1000 * {self.size}"))
        return square

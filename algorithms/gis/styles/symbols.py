"""Small builders that the vector styles share."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import (
    QgsMapUnitScale,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsUnitTypes,
    QgsVectorLayer,
)


def set_rules(layer: QgsVectorLayer, rules: Iterable[tuple[str, str, QgsSymbol]]) -> None:
    """Each rule is a legend label, a filter expression and a symbol."""
    root = QgsRuleBasedRenderer.Rule(None)
    for label, condition, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=condition, label=label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def arrowhead(
    placement: str, colour: str, size: str, *, backward: bool = False, on_page: bool = False
) -> QgsMarkerLineSymbolLayer:
    """At the `firstvertex` or `lastvertex`.

    Its size is an expression: in mm `on_page`, and else in metres on the ground, capped on the screen.
    """
    head = QgsMarkerSymbol.createSimple(
        {
            "name": "filled_arrowhead",
            "color": colour,
            "outline_color": "white",
            "outline_width": "0.06",
            "size": "3",
        }
    )
    head.setAngle(180 if backward else 0)
    if not on_page:
        head.setSizeUnit(QgsUnitTypes.RenderUnit.RenderMetersInMapUnits)
        bounds = QgsMapUnitScale()
        bounds.maxSizeMMEnabled, bounds.maxSizeMM = True, 3.0
        head.setSizeMapUnitScale(bounds)
    head.setDataDefinedSize(QgsProperty.fromExpression(size))
    line = QgsMarkerLineSymbolLayer.create({"placement": placement, "rotate": "1"})
    line.setSubSymbol(head)
    return line

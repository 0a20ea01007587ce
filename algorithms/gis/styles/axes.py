"""Principal axes as arrow pairs: red outward for extension, blue inward for contraction."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import (
    QgsLineSymbol,
    QgsMapLayer,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsVectorLayer,
)

from ...report.colours import CONTRACTION, EXTENSION
from ..translation import tr
from .symbols import arrowhead, set_rules


@dataclass(frozen=True)
class ArrowPairs:
    rate: float  # nanostrain/yr; this and any larger rate is drawn at full length
    length: float  # km

    def __call__(self, layer: QgsVectorLayer) -> None:
        labels = {
            (True, True): tr("Extension"),
            (False, True): tr("Contraction"),
            (True, False): tr("Extension, not reliable"),
            (False, False): tr("Contraction, not reliable"),
        }
        head = f'{450 * self.length:g} * sqrt(min(1, abs("rate") / {self.rate:g}))'
        rules = [
            (
                label,
                f'"rate" {">=" if outward else "<"} 0 AND "reliable" = {reliable:d}',
                pair_symbol(outward, reliable, head),
            )
            for (outward, reliable), label in labels.items()
        ]
        set_rules(layer, rules)
        scale = tr(
            "Longest pairs: {length:.3g} km = {rate:g} nanostrain/yr or more",
            length=self.length,
            rate=self.rate,
        )
        # Every axis is drawn by it, with no ink, so that a legend filtered by its map keeps it.
        unseen = QgsLineSymbol.createSimple({"line_style": "no"})
        layer.renderer().rootRule().appendChild(QgsRuleBasedRenderer.Rule(unseen, label=scale))


def copy_scale(source: QgsMapLayer, target: QgsMapLayer) -> None:
    """The legend's line on the scale, which must follow the lines' lengths."""
    for theirs, mine in zip(_scale_rules(source), _scale_rules(target)):
        mine.setLabel(theirs.label())
        target.setRenderer(target.renderer().clone())  # redraws the legend


def _scale_rules(layer: QgsMapLayer) -> list[QgsRuleBasedRenderer.Rule]:
    if not holds_axes(layer) or not isinstance(layer.renderer(), QgsRuleBasedRenderer):
        return []
    rules = layer.renderer().rootRule().children()
    return [rule for rule in rules if rule.filterExpression() in ("", "FALSE")][-1:]


def holds_axes(layer: QgsMapLayer) -> bool:
    ours = {"axis", "rate", "s_rate", "azimuth", "reliable"}
    return isinstance(layer, QgsVectorLayer) and ours <= set(layer.fields().names())


def pair_symbol(outward: bool, reliable: bool, head: str, *, on_page: bool = False) -> QgsLineSymbol:
    """`head` is an expression for the size of the heads, as `arrowhead` takes it."""
    colour = EXTENSION if outward else CONTRACTION
    symbol = QgsLineSymbol.createSimple({"color": colour, "width": "0.3", "capstyle": "flat"})
    symbol.appendSymbolLayer(arrowhead("firstvertex", colour, head, backward=outward, on_page=on_page))
    symbol.appendSymbolLayer(arrowhead("lastvertex", colour, head, backward=not outward, on_page=on_page))
    if reliable:
        # Or red would vanish on strong extension, and blue on strong contraction.
        halo = {"color": "255,255,255,170", "width": "0.6", "capstyle": "flat"}
        symbol.insertSymbolLayer(0, QgsSimpleLineSymbolLayer.create(halo))
    symbol.setOpacity(1 if reliable else 0.35)
    return symbol

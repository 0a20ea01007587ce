"""Principal axes as arrow pairs: red outward for extension, blue inward for contraction."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsLineSymbol, QgsRuleBasedRenderer, QgsSimpleLineSymbolLayer, QgsVectorLayer

from ...core.colours import CONTRACTION, EXTENSION
from ..translation import tr
from .symbols import arrowhead, set_rules


@dataclass(frozen=True)
class ArrowPairs:
    rate: float  # nanostrain/yr; this and any larger rate is drawn at full length
    length: float  # km

    def __call__(self, layer: QgsVectorLayer) -> None:
        kinds = [
            (tr("Extension"), '"rate" >= 0 AND "reliable" = 1', EXTENSION, True, 1.0),
            (tr("Contraction"), '"rate" < 0 AND "reliable" = 1', CONTRACTION, False, 1.0),
            (tr("Extension, not reliable"), '"rate" >= 0 AND "reliable" = 0', EXTENSION, True, 0.35),
            (tr("Contraction, not reliable"), '"rate" < 0 AND "reliable" = 0', CONTRACTION, False, 0.35),
        ]
        set_rules(layer, [(label, condition, self._symbol(*look)) for label, condition, *look in kinds])
        scale = tr(
            "Longest pairs: {length:.3g} km = {rate:g} nanostrain/yr or more",
            length=self.length,
            rate=self.rate,
        )
        layer.renderer().rootRule().appendChild(
            QgsRuleBasedRenderer.Rule(None, filterExp="FALSE", label=scale)
        )

    def _symbol(self, colour: str, outward: bool, opacity: float) -> QgsLineSymbol:
        symbol = QgsLineSymbol.createSimple({"color": colour, "width": "0.3", "capstyle": "flat"})
        metres = f'{450 * self.length:g} * sqrt(min(1, abs("rate") / {self.rate:g}))'
        symbol.appendSymbolLayer(arrowhead("firstvertex", colour, metres, backward=outward))
        symbol.appendSymbolLayer(arrowhead("lastvertex", colour, metres, backward=not outward))
        if opacity == 1:
            # Or red would vanish on strong extension, and blue on strong contraction.
            halo = {"color": "255,255,255,170", "width": "0.6", "capstyle": "flat"}
            symbol.insertSymbolLayer(0, QgsSimpleLineSymbolLayer.create(halo))
        symbol.setOpacity(opacity)
        return symbol

"""Stations and poles in the colour of their block."""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsMarkerSymbol, QgsSymbol, QgsVectorLayer

from ..translation import tr
from .arrows import Arrows
from .symbols import set_rules

# Okabe and Ito's colours for the colour-blind, less the yellow, and then some more.
_COLOURS = (
    *("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"),
    *("#882255", "#999933", "#332288", "#888888", "#8c510a"),
)


def arrows(layer: QgsVectorLayer, count: int, scale: float) -> None:
    _by_block(layer, count, lambda colour: Arrows(scale, colour=colour).symbol(layer))
    layer.renderer().rootRule().children()[0].setLabel(
        f"{tr('Block {name}', name=1)} ({Arrows(scale).scale_label()})"
    )


def poles(layer: QgsVectorLayer, count: int) -> None:
    look = {"name": "star", "outline_color": "black", "size": "4"}
    _by_block(layer, count, lambda colour: QgsMarkerSymbol.createSimple({**look, "color": colour}))


def _by_block(layer: QgsVectorLayer, count: int, symbol: Callable[[str], QgsSymbol]) -> None:
    """With more blocks than colours, the colours come round again."""
    rules, step = [], len(_COLOURS)
    for index, colour in enumerate(_COLOURS[:count]):
        name = f"{index + 1}, {index + 1 + step}, …" if index + step < count else index + 1
        rules.append((tr("Block {name}", name=name), f'("block" - 1) % {step} = {index}', symbol(colour)))
    set_rules(layer, rules)

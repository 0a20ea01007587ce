"""The look of fault segments, profiles and zones."""

from __future__ import annotations

from qgis.core import QgsFillSymbol, QgsLineSymbol, QgsMarkerSymbol, QgsVectorLayer

from ...report.colours import CONTRACTION, EXTENSION
from ..translation import tr
from .symbols import set_rules

# From Okabe and Ito's colours for the colour-blind.
RIGHT_LATERAL, LEFT_LATERAL = "#009e73", "#e69f00"
_NEUTRAL = "#404040"


def fault_senses(layer: QgsVectorLayer) -> None:
    """Colour for the sense; bold where reliable, and thin where not."""
    senses = [
        ("opening", EXTENSION, tr("Opening"), tr("Opening, not reliable")),
        ("closing", CONTRACTION, tr("Closing"), tr("Closing, not reliable")),
        ("right-lateral", RIGHT_LATERAL, tr("Right-lateral"), tr("Right-lateral, not reliable")),
        ("left-lateral", LEFT_LATERAL, tr("Left-lateral"), tr("Left-lateral, not reliable")),
    ]
    sure, unsure = [], []
    for sense, colour, label, doubtful_label in senses:
        sure.append((label, f'"sense" = \'{sense}\' AND "reliable" = 1', line_symbol(colour, 0.8, 1)))
        unsure.append(
            (doubtful_label, f'"sense" = \'{sense}\' AND "reliable" = 0', line_symbol(colour, 0.25, 0.6))
        )
    set_rules(layer, [*sure, *unsure, (tr("No value"), '"sense" IS NULL', line_symbol("#999999", 0.15, 1))])


def profile_points(layer: QgsVectorLayer) -> None:
    def dot(colour: str, size: str) -> QgsMarkerSymbol:
        return QgsMarkerSymbol.createSimple({"color": colour, "outline_style": "no", "size": size})

    rules = [
        (tr("On the map"), '"dilat" IS NOT NULL', dot(_NEUTRAL, "1")),
        (tr("No value"), '"dilat" IS NULL', dot("#999999", "0.5")),
    ]
    set_rules(layer, rules)


def zone_outlines(layer: QgsVectorLayer) -> None:
    """Unfilled, so that the raster shows through."""
    outline = QgsFillSymbol.createSimple({"style": "no", "outline_color": _NEUTRAL, "outline_width": "0.4"})
    set_rules(layer, [(tr("Zone"), "", outline)])


def line_symbol(colour: str, width: float, opacity: float) -> QgsLineSymbol:
    symbol = QgsLineSymbol.createSimple({"color": colour, "width": str(width), "capstyle": "flat"})
    symbol.setOpacity(opacity)
    return symbol

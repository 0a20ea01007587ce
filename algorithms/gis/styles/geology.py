"""The look of faults' slip rates and of volcanoes' states."""

from __future__ import annotations

from qgis.core import QgsFeatureRequest, QgsLineSymbol, QgsMarkerSymbol, QgsVectorLayer

from ...core.analysis.geology import RESOLVED_ABOVE
from ...report.colours import CONTRACTION, EXTENSION
from ..translation import tr
from .analysis import LEFT_LATERAL, RIGHT_LATERAL, line_symbol
from .symbols import set_rules

_SPEED = 'sqrt("dextral" ^ 2 + "opening" ^ 2)'
_WIDTHS = ((0, 2, 0.35), (2, 10, 0.7), (10, None, 1.3))  # mm on the page, for rates between these
_GREY = "#999999"


def slip_rates(layer: QgsVectorLayer) -> None:
    """Colour for the sense, width for the rate, and dots for creep. Pale where either is in doubt."""
    along = 'abs("dextral") >= abs("opening")'
    senses = [
        (tr("Right-lateral"), RIGHT_LATERAL, f'{along} AND "dextral" >= 0'),
        (tr("Left-lateral"), LEFT_LATERAL, f'{along} AND "dextral" < 0'),
        (tr("Opening"), EXTENSION, f'NOT ({along}) AND "opening" > 0'),
        (tr("Closing"), CONTRACTION, f'NOT ({along}) AND "opening" < 0'),
    ]
    sure = f'"resolved" > {RESOLVED_ABOVE} AND if({along}, "rel_dextral", "rel_opening") >= 2'
    rules = []
    for label, colour, sense in senses:
        for low, high, width in reversed(_WIDTHS):
            rates = f"≥ {low}" if high is None else f"{low} … {high}"
            within = f"{_SPEED} >= {low}" + ("" if high is None else f" AND {_SPEED} < {high}")
            rules.append(
                (f"{label}, {rates}", f"{sure} AND {sense} AND {within}", line_symbol(colour, width, 1))
            )
    dots = {
        "color": "black",
        "width": "0.6",
        "capstyle": "round",
        "use_custom_dash": "1",
        "customdash": "0.01;1.2",
    }
    rules += [
        (
            tr("Unresolved, or E < 2"),
            f'"dextral" IS NOT NULL AND NOT coalesce({sure}, false)',
            line_symbol("#606060", 0.25, 0.5),
        ),
        (tr("Not fitted"), '"dextral" IS NULL', line_symbol(_GREY, 0.1, 0.5)),
        (tr("Creep"), '"rel_creep" >= 2', QgsLineSymbol.createSimple(dots)),
    ]
    set_rules(layer, rules)


def volcano_states(layer: QgsVectorLayer) -> None:
    def mark(shape: str, fill: str, outline: str, size: float, angle: int = 0) -> QgsMarkerSymbol:
        look = {
            "name": shape,
            "color": fill,
            "outline_color": outline,
            "size": str(size),
            "angle": str(angle),
        }
        return QgsMarkerSymbol.createSimple({**look, "outline_width": "0.25"})

    clear = "0,0,0,0"
    rules = [
        (tr("Inflating"), "\"state\" = 'inflating'", mark("triangle", "#e31a1c", "white", 4)),
        (tr("Deflating"), "\"state\" = 'deflating'", mark("triangle", "#1f5fd0", "white", 4, 180)),
        (tr("Quiet"), "\"state\" = 'quiet'", mark("triangle", "white", "black", 2.4)),
        (tr("Unseen"), "coalesce(\"state\", 'unseen') = 'unseen'", mark("cross2", clear, "#606060", 1.6)),
        (tr("Stations nearby were discounted"), '"discounted" > 0', mark("circle", clear, "black", 5)),
    ]
    set_rules(layer, rules)
    likeliest_on_top = QgsFeatureRequest.OrderByClause('coalesce("chance", 0)')
    layer.renderer().setOrderBy(QgsFeatureRequest.OrderBy([likeliest_on_top]))
    layer.renderer().setOrderByEnabled(True)

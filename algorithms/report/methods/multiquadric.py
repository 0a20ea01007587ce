"""What the report shows of `multiquadric`."""

from __future__ import annotations

import numpy as np

from ...core.estimators.multiquadric.method import Variant
from ...core.fitting.planar import PlaneField
from ...core.runtime.messages import Text, msg
from ...core.runtime.progress import Progress
from ..exhibits import Exhibit, Listing
from .shared import GAP_NOTE, error_plot

_LABELS: dict[str, tuple[Text, Text]] = {
    "lambda_e": (msg("Generalisation error against λ, east"), "λ (km²)"),
    "lambda_n": (msg("Generalisation error against λ, north"), "λ (km²)"),
    "nodes": (msg("Generalisation error against the number of nodes"), msg("Nodes")),
    "smoothing": (msg("Generalisation error against the smoothing factor"), "δ (km)"),
}


def of_fit(field: PlaneField, progress: Progress) -> list[Exhibit]:
    """The table is Peng's Table 2."""
    curves, surfaces = field.findings.diagnostics(progress)
    rows: list[list[Text | float]] = []
    for variant, surface in surfaces.items():
        name = msg("Tikhonov (Peng)") if variant is Variant.TIKHONOV else msg("Hardy")
        label = msg("{form} (used)", form=name) if surface is field.surface else name
        for part, own, left_out in zip((msg("East"), msg("North")), surface.residuals.T, surface.left_out.T):
            sizes = np.abs(own).mean(), np.abs(own).max(), own.std(), np.abs(left_out).mean()
            rows.append([label, part, len(surface.basis.nodes), *sizes])
    header = [
        *(msg("Form"), msg("Component"), msg("Nodes")),
        *(msg("Mean absolute residual"), msg("Largest residual"), msg("Standard deviation")),
        msg("Mean leave-one-out error"),
    ]
    return [
        *(error_plot(*_LABELS[name], curve) for name, curve in curves.items()),
        Listing(msg("Hardy's and Peng's forms compared (mm/yr)"), header, rows),
        GAP_NOTE,
    ]

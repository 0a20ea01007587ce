"""The colours and value ranges that map layers and reports share."""

from __future__ import annotations

import numpy as np

from ..core.runtime.arrays import Array

# From Cynthia Brewer's ColorBrewer schemes RdBu, YlOrBr and Purples.
DIVERGING = ("#2166ac", "#67a9cf", "#d1e5f0", "#f7f7f7", "#fddbc7", "#ef8a62", "#b2182b")
SEQUENTIAL = ("#ffffe5", "#fee391", "#fe9929", "#cc4c02", "#662506")
DOUBT = ("#fcfbfd", "#dadaeb", "#9e9ac8", "#6a51a3", "#3f007d")
EXTENSION, CONTRACTION = "#a50f15", "#08306b"
VEIL, VEIL_OPACITY = "#e0e0e0", 0.7

_STEPS = np.array([1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10])


def colour_limit(values: Array) -> float:
    """A round end for a scale. The largest twentieth may pass it, so one volcano cannot wash out the map."""
    sizes = np.abs(values[np.isfinite(values)])
    typical = float(np.percentile(sizes, 95)) if len(sizes) else 0.0
    typical = typical if typical > 1e-30 else 1.0
    decade = 10 ** np.floor(np.log10(typical))
    return float(f"{_STEPS[_STEPS * decade >= typical * (1 - 1e-9)][0] * decade:.3g}")

"""What both collocations tell the user about a fit."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.euler import pole_summary
from ...runtime.messages import Message, msg
from .kriging import Kriging
from .likelihood import Model

# Noise alone lowers the deviance by this much less than one time in twenty: χ² with 3 degrees of freedom.
_LEAST_EVIDENCE = 7.8


def has_signal(model: Model) -> bool:
    return model.evidence >= _LEAST_EVIDENCE


def signal_warnings(model: Model) -> list[Message]:
    if has_signal(model):
        return []
    return [
        msg(
            "There is no correlated signal: once the trend is removed, neighbouring stations are no more "
            "alike than noise would make them. The network shows no strain beyond that trend, so do not "
            "read patterns into the map. Denser stations or longer records are needed."
        )
    ]


def summary(kriging: Kriging) -> dict[str, Any]:
    """For `Findings.chosen`."""
    model = kriging.model
    return {
        "noise_mm_yr": float(np.sqrt(model.variance)),
        "tau_mm_yr": model.noise.tau,
        "correlated_signal": has_signal(model),
        **pole_summary(kriging.euler_vector()[0]),
    }

"""The ITRF2014 plate motion model (Altamimi et al. 2017, doi:10.1093/gji/ggx136)."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError

# Geocentric Euler vectors in milliarcseconds a year.
PLATES = {
    "ANTA": (-0.248, -0.324, 0.675),
    "ARAB": (1.154, -0.136, 1.444),
    "AUST": (1.510, 1.182, 1.215),
    "EURA": (-0.085, -0.531, 0.770),
    "INDI": (1.154, -0.005, 1.454),
    "NAZC": (-0.333, -1.544, 1.623),
    "NOAM": (0.024, -0.694, -0.063),
    "NUBI": (0.099, -0.614, 0.733),
    "PCFC": (-0.409, 1.047, -2.169),
    "SOAM": (-0.270, -0.301, -0.140),
    "SOMA": (-0.121, -0.794, 0.884),
}


def plate_vector(code: str) -> Array:
    """In rad/Myr. The code may be in any letter case."""
    vector = PLATES.get(code.strip().upper())
    if vector is None:
        raise InputError(
            "The ITRF2014 plate model has no plate '{code}'. Give one of {codes} as 'Plate' (PLATE), "
            "or use the frame of a pole.",
            code=code,
            codes=list(PLATES),
        )
    return np.radians(vector) / 3.6

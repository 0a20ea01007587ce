"""How far the methods' strain rates lie from one another."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..field import VelocityField
from ..kinematics import evaluate
from ..progress import SILENT, Progress
from ..quantities import UNITS

BANDS = {
    "spread": UNITS["exx"],
    "spread_dilat": UNITS["dilat"],
    "spread_shear": UNITS["shear"],
    "methods": "1",
}
_COMPARED = ("exx", "eyy", "exy", "dilat", "shear")


def spread(
    fields: Sequence[VelocityField], lon: Array, lat: Array, progress: Progress = SILENT
) -> dict[str, Array]:
    """Standard deviations among the fields that have a value, by the names of `BANDS`. NaN without two.

    That of the whole tensor is measured like the second invariant.
    """
    values = np.empty((len(fields), len(_COMPARED), len(lon)))
    for index, share in progress.split(range(len(fields))):
        quantities = evaluate(fields[index], lon, lat, errors=False, progress=share)
        values[index] = [quantities[name] for name in _COMPARED]
    count = np.isfinite(values[:, 0]).sum(axis=0)
    enough = np.where(count >= 2, count, np.nan)
    deviations = values - np.nansum(values, axis=0) / enough
    exx, eyy, exy, dilat, shear = np.nansum(deviations**2, axis=0) / (enough - 1)
    return dict(zip(BANDS, (np.sqrt(exx + eyy + 2 * exy), np.sqrt(dilat), np.sqrt(shear), enough)))
